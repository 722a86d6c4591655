; A search that comes to DLX_COMPLETE has counted, and shown, each solution of the problem once.
(in-package "ACL2")
(include-book "exhausted")
(include-book "finished")

(defmacro is-exhausted (problem)
  `(seq ((mv status d c) (c.dlx_finish d c))
        (implies (equal status *DLX_OK*) (exhausts ,problem))))

(local (defthm finished-is-exhausted
  (implies (finishes-as problem) (is-exhausted problem))
  :rule-classes nil
  :hints (("Goal" :in-theory nil
           :use (:instance ready-is-exhausted (p (build-problem d c))
                           (d (mv-nth 1 (c.dlx_finish d c))) (c (mv-nth 2 (c.dlx_finish d c))))))))

(defthm calls-are-exhausted
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                (is-exhausted (problem-of primaries accepted))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory nil
              :use (calls-are-finished
                    (:instance finished-is-exhausted (d (mv-nth 1 ,built)) (c (mv-nth 2 ,built))
                               (problem (problem-of primaries (mv-nth 0 ,built)))))))))

(defthm fours-are-exhausted
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options)
                (all-fours options items))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                (is-exhausted (problem items nil options))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory nil
              :use (fours-are-finished
                    (:instance finished-is-exhausted (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built))
                               (problem (problem items nil options))))))))
