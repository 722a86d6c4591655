; The solver from end to end: any calls that build a problem, and then any that search it.
(in-package "ACL2")
(include-book "matrix")
(include-book "fours")
(include-book "../search/solve")

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e natp))
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

; The state after dlx_finish and the searches, and then after one more dlx_search.
(defmacro after-search (&rest body)
  `(seq ((mv status d finished) (c.dlx_finish d c))
        ((mv d c) (solve-calls searches d finished))
        ((mv outcome d c) (c.dlx_search d c steps wanted))
        ,@body))

(defmacro is-answered (problem)
  `(after-search
    (implies (equal status *DLX_OK*)
             (and (implies (equal outcome *DLX_FOUND*) (solves (shown d c) ,problem))
                  (equal (mv-nth 1 (c.dlx_stop d c)) finished)))))

(local (defun-nx suspect-after (problem d c searches steps wanted)
  (after-search (suspect-item problem d c))))

(local (defthm built-problem-is-answered
  (implies (and (holds-given (suspect-after problem d c searches steps wanted) problem d c)
                (build-readied d c) (build-laned d c)
                (or (build-finishable d c) (not (c.is_between_options d)))
                (natp steps) (natp wanted))
           (is-answered problem))
  :rule-classes nil
  :hints ((let* ((finished '(c.dlx_finish d c))
                 (searched `(solve-calls searches (mv-nth 1 ,finished) (mv-nth 2 ,finished)))
                 (found `(c.dlx_search (mv-nth 0 ,searched) (mv-nth 1 ,searched) steps wanted)))
            `(:in-theory (enable suspect-after shows-a-cover ready)
              :use ((:instance finished-matrix-is-the-problem
                               (item (suspect-after problem d c searches steps wanted)))
                    (:instance solve-from-ready (p (build-problem d c))
                               (d (mv-nth 1 ,finished)) (c (mv-nth 2 ,finished)))
                    (:instance cover-solves-the-problem (p (build-problem d c))
                               (d (mv-nth 1 ,found)) (c (mv-nth 2 ,found))
                               (rs (records-of (mv-nth 1 ,found))))))))))

(defthm calls-are-answered
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                (is-answered (problem-of primaries accepted))))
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
              :use (build-gives-ready
                    (:instance build-holds-given ,@before (bounds nil) (options nil) (open nil)
                               (item (suspect-after ,problem (mv-nth 1 ,built) (mv-nth 2 ,built)
                                                    searches steps wanted)))
                    (:instance built-problem-is-answered ,@after (problem ,problem)))))))

(defthm fours-are-answered
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                (is-answered (problem items nil options))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (before `((d (mv-nth 0 ,begun)) (c (mv-nth 1 ,begun))))
                 (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun)))
                 (problem '(problem items nil options)))
            `(:in-theory (enable fours-have-headers build-after-begin build-arena-has-shape
                                 build-begin-is-ordered build-begin-is-laned
                                 build-fours-are-laned build-fours-are-finishable
                                 build-ordered-is-finishable)
              :use ((:instance add-fours-is-build-fours ,@before)
                    (:instance build-fours-give-ready (options (as-headers options)))
                    (:instance fours-hold-given
                               (item (suspect-after ,problem (mv-nth 0 ,built) (mv-nth 1 ,built)
                                                    searches steps wanted)))
                    (:instance built-problem-is-answered (d (mv-nth 0 ,built))
                               (c (mv-nth 1 ,built)) (problem ,problem)))))))
