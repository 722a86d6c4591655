; The seeker from end to end: any calls that build a problem, and then any that seek in it.
(in-package "ACL2")
(include-book "answers")
(include-book "../answers/finished")

(local (in-theory nil))

(defmacro seek-finished-answers (problem)
  `(seq ((mv status d c) (c.dlx_finish d c))
        (implies (equal status *DLX_OK*) (seek-answers ,problem))))

(local (defthm finished-is-sought
  (implies (finishes-as problem) (seek-finished-answers problem))
  :rule-classes nil
  :hints (("Goal" :use (:instance ready-matrix-is-sought (p (build-problem d c))
                                  (d (mv-nth 1 (c.dlx_finish d c)))
                                  (c (mv-nth 2 (c.dlx_finish d c))))))))

(defthm calls-are-sought
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                (seek-finished-answers (problem-of primaries accepted))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:use (calls-are-finished
                    (:instance finished-is-sought (d (mv-nth 1 ,built)) (c (mv-nth 2 ,built))
                               (problem (problem-of primaries (mv-nth 0 ,built)))))))))

(defthm fours-are-sought
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options)
                (all-fours options items))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                (seek-finished-answers (problem items nil options))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:use (fours-are-finished
                    (:instance finished-is-sought (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built))
                               (problem (problem items nil options))))))))
