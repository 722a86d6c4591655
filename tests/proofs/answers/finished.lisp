; What dlx_finish accepts is ready, and is the whole of the problem that was given.
(in-package "ACL2")
(include-book "exact")
(include-book "fours")

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e natp))
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

(defmacro finishes-as (problem)
  `(seq (p (build-problem d c))
        ((mv status d c) (c.dlx_finish d c))
        (implies (equal status *DLX_OK*) (and (ready d c p) (is-the-problem ,problem p)))))

; The item whose bounds the matrix lacks, if there is any.
(local (defun-nx odd-item (problem d c)
  (has-all-bounds-witness (problem.bounds problem) (build-problem d c))))

(local (defthm built-problem-is-finished
  (implies (and (holds-given (odd-item problem d c) problem d c)
                (all-have-primaries (problem.options problem) (problem.primaries problem))
                (build-readied d c) (build-laned d c)
                (or (build-finishable d c) (not (c.is_between_options d))))
           (finishes-as problem))
  :rule-classes nil
  :hints (("Goal"
           :in-theory (enable odd-item ready represents is-the-problem has-options has-all-bounds)
           :use (:instance finished-matrix-is-the-problem (item (odd-item problem d c)))))))

(local (defthm primaries-are-given
  (equal (problem.primaries (given calls primaries bounds options open)) primaries)
  :hints (("Goal" :in-theory (enable given problem problem.primaries car-cons)))))

(defthm calls-are-finished
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                (finishes-as (problem-of primaries accepted))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (before `((d (mv-nth 0 ,begun)) (c (mv-nth 1 ,begun))))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun)))
                 (after `((d (mv-nth 1 ,built)) (c (mv-nth 2 ,built))))
                 (problem `(problem-of primaries (mv-nth 0 ,built))))
            `(:in-theory (enable problem-of build-is-build-calls begin-holds-problem
                                 build-arena-has-shape build-begin-is-ordered build-begin-is-laned
                                 build-calls-are-ordered build-calls-are-laned
                                 build-ordered-is-finishable)
              :use (build-gives-ready given-options-have-primaries
                    (:instance build-holds-given ,@before (bounds nil) (options nil) (open nil)
                               (item (odd-item ,problem (mv-nth 1 ,built) (mv-nth 2 ,built))))
                    (:instance built-problem-is-finished ,@after (problem ,problem)))))))

(local (defthm parts-are-given
  (and (equal (problem.primaries (problem primaries bounds options)) primaries)
       (equal (problem.options (problem primaries bounds options)) options))
  :hints (("Goal" :in-theory (enable problem problem.primaries problem.options car-cons
                                     cdr-cons)))))

(defthm fours-are-finished
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options)
                (all-fours options items))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                (finishes-as (problem items nil options))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (before `((d (mv-nth 0 ,begun)) (c (mv-nth 1 ,begun))))
                 (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun)))
                 (problem '(problem items nil options)))
            `(:in-theory (enable fours-have-headers build-after-begin build-arena-has-shape
                                 build-begin-is-ordered build-begin-is-laned
                                 build-fours-are-laned build-fours-are-finishable
                                 build-ordered-is-finishable)
              :use ((:instance add-fours-is-build-fours ,@before) fours-have-primaries
                    (:instance build-fours-give-ready (options (as-headers options)))
                    (:instance fours-hold-given
                               (item (odd-item ,problem (mv-nth 0 ,built) (mv-nth 1 ,built))))
                    (:instance built-problem-is-finished (d (mv-nth 0 ,built))
                               (c (mv-nth 1 ,built)) (problem ,problem)))))))
