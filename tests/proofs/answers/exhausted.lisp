; From any state that is ready, however it came to be, a search answers the problem of its matrix.
(in-package "ACL2")
(include-book "catalogue")
(include-book "../search/step-stop")
(include-book "../search/start")
(include-book "../complete/search")
(include-book "../search/solve")

(local (defthm all-count-at-first
  (implies (matrix-solutions l p) (equal (count-ahead l t nil p) (len l)))
  :hints (("Goal" :induct (len l))
          (and stable-under-simplificationp
               '(:use (:instance all-are-ahead-at-first (s (car l))))))))

(local (defthm among-is-listed
  (equal (times-among places sets) (times-listed places sets))
  :hints (("Goal" :in-theory (enable same-set)))))

(local (defthm same-set-commutes
  (iff (same-set a b) (same-set b a))
  :rule-classes nil
  :hints (("Goal" :in-theory '(same-set)))))

; Each solution of the matrix is counted or ahead.
(local (defun-sk counting (l d c p)
  (exists (rs) (or (ready d c p)
                   (and (searching d c rs p) (natp (dlx.solutions d))
                        (equal (+ (dlx.solutions d) (count-ahead l (dlx.advancing d) rs p))
                               (len l)))))))

(local (in-theory (union-theories '(idle-when-ready
                                    solve-call (:t nfix) (:e natp) (:e equal) mv-nth-of-cons (:e zp)
                                    (:e binary-+) natp-compound-recognizer (:t len) (:t count-ahead)
                                    car-cons cdr-cons all-count-at-first)
                                  (theory 'minimal-theory))))

(local (in-theory (disable mv-nth)))

; The count.

(local (defthm ready-is-counting
  (implies (ready d c p) (counting l d c p))
  :hints (("Goal" :use counting-suff))))

(local (defthm stop-gives-ready
  (implies (counting l d c p) (seq ((mv d c) (c.dlx_stop d c)) (ready d c p)))
  :hints (("Goal" :expand (counting l d c p)
           :use (phases (:instance stop-restores-arena (rs (counting-witness l d c p))))))))

(local (defthm start-is-afresh
  (implies (counting l d c p)
           (seq ((mv status d c) (c.dlx_start d c))
                (and (searching d c nil p) (equal (dlx.advancing d) t)
                     (equal (dlx.solutions d) 0))))
  :rule-classes nil
  :hints (("Goal" :use (start-after-stop
                        (:instance start-gives-searching (d (mv-nth 0 (c.dlx_stop d c)))
                                   (c (mv-nth 1 (c.dlx_stop d c)))))))))

(local (defthm start-is-counting
  (implies (and (counting l d c p) (matrix-solutions l p))
           (seq ((mv status d c) (c.dlx_start d c)) (counting l d c p)))
  :hints (("Goal" :use (start-is-afresh
                        (:instance counting-suff (rs nil) (d (mv-nth 1 (c.dlx_start d c)))
                                   (c (mv-nth 2 (c.dlx_start d c)))))))))

(local (defthm search-is-counting
  (implies (and (counting l d c p) (matrix-solutions l p) (catalogue l p)
                (natp steps) (natp wanted))
           (seq ((mv outcome d c) (c.dlx_search d c steps wanted))
                (and (counting l d c p)
                     (implies (equal outcome *DLX_COMPLETE*) (equal (dlx.solutions d) (len l))))))
  :hints ((let ((call '(c.dlx_search d c steps wanted)) (rs '(rs (counting-witness l d c p))))
            (and (equal id *initial-clause-id*)
                 `(:expand (counting l d c p)
                   :use (phases (:instance search-keeps-searching ,rs)
                         (:instance search-counts-exactly ,rs)
                         (:instance counting-suff (d (mv-nth 1 ,call)) (c (mv-nth 2 ,call))
                                    (rs (records-of (mv-nth 1 ,call)))))))))))

(local (defthm calls-are-counting
  (implies (and (counting l d c p) (matrix-solutions l p) (catalogue l p))
           (seq ((mv d c) (solve-calls calls d c)) (counting l d c p)))
  :hints (("Goal" :in-theory (enable solve-calls)))))

; What is shown.

; The places of the options that `collect` keeps.
(local (defun-nx collect-places (budgets problem d c rs p)
  (if (endp budgets)
      nil
    (seq ((mv outcome d c) (c.dlx_search d c (nfix (car budgets)) 1))
         (more (collect-places (cdr budgets) problem d c (records-of d) p))
         (cond ((equal outcome *DLX_COMPLETE*) nil)
               ((equal outcome *DLX_FOUND*) (cons (found-places problem d p) more))
               (t more))))))

(local (defthm search-shows-a-solution
  (implies (and (is-the-problem problem p) (searching d c rs p) (natp (dlx.solutions d))
                (natp steps))
           (seq ((mv outcome d c) (c.dlx_search d c steps 1))
                (found (found-places problem d p))
                (and (searching d c (records-of d) p) (natp (dlx.solutions d))
                     (implies (equal outcome *DLX_FOUND*)
                              (and (solutionp found problem)
                                   (equal (options-at found (problem.options problem)) (shown d c))
                                   (implies (solutionp places problem)
                                            (iff (same-set (lift-solution places)
                                                           (claims (records-of d) p))
                                                 (same-set found places))))))))
  :rule-classes nil
  :hints ((let* ((call '(c.dlx_search d c steps 1))
                 (after `((d (mv-nth 1 ,call)) (c (mv-nth 2 ,call))
                          (rs (records-of (mv-nth 1 ,call))))))
            `(:in-theory (enable at-cover solution-is-below)
              :use ((:instance search-keeps-searching (wanted 1))
                    (:instance search-finds-exact-cover (wanted 1)) (:instance phases ,@after)
                    (:instance found-is-a-solution ,@after) (:instance claims-are-the-found ,@after)
                    (:instance same-set-commutes (a places)
                               (b (found-places problem (mv-nth 1 ,call) p)))))))))

(local (defmacro defthm-of-collect (name claim &rest instances)
  `(defthm ,name
     (implies (and (is-the-problem problem p) (searching d c rs p) (natp (dlx.solutions d)))
              (seq ((mv complete kept) (collect budgets d c))
                   (sets (collect-places budgets problem d c rs p))
                   ,claim))
     :rule-classes nil
     :hints (("Goal" :induct (collect-places budgets problem d c rs p) :do-not-induct t
              :in-theory (enable collect collect-places are-solutions times-listed endp
                                 solution-is-lifted))
             (and stable-under-simplificationp
                  '(:use ((:instance search-shows-a-solution (steps (nfix (car budgets))))
                          ,@instances)))))))

(local (defthm-of-collect collected-are-solutions (are-solutions kept sets problem)))

(local (defthm-of-collect collected-are-those-ahead
  (implies (and complete (solutionp places problem))
           (equal (times-listed places sets)
                  (if (ahead (lift-solution places) (dlx.advancing d) rs p) 1 0)))
  (:instance search-reports-each-once (steps (nfix (car budgets))) (s (lift-solution places)))))

(local (defthm collected-are-all
  (implies (and (is-the-problem problem p) (searching d c nil p) (equal (dlx.solutions d) 0)
                (equal (dlx.advancing d) t))
           (seq ((mv complete kept) (collect budgets d c))
                (implies complete (lists-the-solutions kept problem))))
  :rule-classes nil
  :hints ((let* ((sets '(collect-places budgets problem d c nil p))
                 (places `(has-each-solution-once-witness ,sets problem)))
            `(:in-theory (enable has-each-solution-once among-is-listed solution-is-lifted)
              :use ((:instance collected-are-solutions (rs nil))
                    (:instance collected-are-those-ahead (rs nil) (places ,places))
                    (:instance all-are-ahead-at-first (s (lift-solution ,places)))
                    (:instance lists-the-solutions-suff (sets ,sets)
                               (answers (mv-nth 1 (collect budgets d c))))))))))

; From ready to the answers.

(defmacro exhausts (problem)
  `(seq ((mv d c) (solve-calls searches d c))
        (and (seq ((mv outcome d c) (c.dlx_search d c steps wanted))
                  (implies (and (natp steps) (natp wanted) (equal outcome *DLX_COMPLETE*))
                           (equal (dlx.solutions d) (len (all-solutions ,problem)))))
             (seq ((mv started d c) (c.dlx_start d c))
                  ((mv complete kept) (collect budgets d c))
                  (implies complete (lists-the-solutions kept ,problem))))))

(defthm ready-is-exhausted
  (implies (and (ready d c p) (is-the-problem problem p)) (exhausts problem))
  :rule-classes nil
  :hints ((let* ((l '(l (lift-all (all-solutions problem) problem p)))
                 (searched '(solve-calls searches d c))
                 (after `((d (mv-nth 0 ,searched)) (c (mv-nth 1 ,searched))))
                 (started `(c.dlx_start (mv-nth 0 ,searched) (mv-nth 1 ,searched))))
            `(:in-theory (e/d (all-solutions-are-lifted all-solutions-are-a-catalogue
                               len-of-lift-all)
                              (search-is-counting))
              :use ((:instance search-is-counting ,l ,@after)
                    (:instance start-is-afresh ,l ,@after)
                    (:instance collected-are-all (d (mv-nth 1 ,started))
                               (c (mv-nth 2 ,started))))))))

(defthm ready-again-after-stop
  (implies (and (ready d c p) (is-the-problem problem p))
           (seq ((mv d c) (solve-calls searches d c)) ((mv d c) (c.dlx_stop d c)) (ready d c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (all-solutions-are-lifted all-solutions-are-a-catalogue)
                                  (stop-gives-ready))
           :use (:instance stop-gives-ready (l (lift-all (all-solutions problem) problem p))
                           (d (mv-nth 0 (solve-calls searches d c)))
                           (c (mv-nth 1 (solve-calls searches d c)))))))
