; The solver's theorems still hold after a tally, or anything else, has overwritten the spare slots.
(in-package "ACL2")
(include-book "../specification")
(include-book "caller")
(local (include-book "turns"))
(local (include-book "example"))

(local (in-theory nil))

; The four theorems of ../theorems.lisp, of searches that start from d and `arena`.
(defmacro solver-answers (problem arena)
  `(and (seq ((mv d c) (solve-calls searches d ,arena))
             ((mv outcome d c) (c.dlx_search d c steps wanted))
             (and (implies (equal outcome *DLX_FOUND*) (solves (shown d c) ,problem))
                  (equal (mv-nth 1 (c.dlx_stop d c)) ,arena)
                  (implies (equal outcome *DLX_COMPLETE*)
                           (equal (dlx.solutions d) (len (all-solutions ,problem))))))
        (seq ((mv d c) (solve-calls searches d ,arena))
             ((mv started d c) (c.dlx_start d c))
             ((mv complete kept) (collect budgets d c))
             (implies complete (lists-the-solutions kept ,problem)))
        (seq ((mv started d c) (c.dlx_start d ,arena))
             ((mv outcome d c) (search-in-slices slices d c))
             (implies (and (all-slices slices) (<= (enough-calls) (len slices)))
                      (equal outcome *DLX_COMPLETE*)))))

; The solver is sound, counts exactly, shows each solution once and ends, on any arena that has the
; same matrix as the one that dlx_finish left. Any turns, or none, may come first.
(defthm solver-ignores-spare-slots
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (take-turns turns d c))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (solver-answers (problem-of primaries accepted) spare))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun)))
                 (finished `(c.dlx_finish (mv-nth 1 ,built) (mv-nth 2 ,built))))
            `(:use (calls-pose-their-problem
                    (:instance posed-is-answered (problem (problem-of primaries (mv-nth 0 ,built)))
                               (d (mv-nth 0 (take-turns turns (mv-nth 1 ,finished)
                                                        (mv-nth 2 ,finished))))
                               (c spare)))))))

(defthm solver-ignores-spare-slots-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (take-turns turns d c))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (solver-answers (problem items nil options) spare))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun)))
                 (finished `(c.dlx_finish (mv-nth 0 ,built) (mv-nth 1 ,built))))
            `(:use (fours-pose-their-problem
                    (:instance posed-is-answered (problem (problem items nil options))
                               (d (mv-nth 0 (take-turns turns (mv-nth 1 ,finished)
                                                        (mv-nth 2 ,finished))))
                               (c spare)))))))
