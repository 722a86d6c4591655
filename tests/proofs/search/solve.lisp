; Any calls that search a finished matrix.
(in-package "ACL2")
(include-book "../caller")
(include-book "step-loop")
(include-book "step-stop")
(include-book "start")
(include-book "../readers/solution")

(local (defun-sk solving (d c p)
  (exists (rs) (or (ready d c p) (and (searching d c rs p) (natp (dlx.solutions d)))))))

(local (in-theory (union-theories '(solve-call (:t nfix) (:e natp) (:e equal) mv-nth-of-cons (:e zp)
                                    (:e binary-+) natp-compound-recognizer)
                                  (theory 'minimal-theory))))

(local (in-theory (disable mv-nth)))

(defthm phases
  (and (implies (ready d c p) (equal (dlx.phase d) *DLX_READY*))
       (implies (searching d c rs p) (and (equal (dlx.phase d) *DLX_SEARCHING*) (tracks d c rs p))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable ready searching between-steps))))

(defthmd idle-when-ready
  (implies (equal (dlx.phase d) *DLX_READY*)
           (and (equal (c.dlx_stop d c) (list d c))
                (equal (c.dlx_search d c steps wanted) (list *DLX_IDLE* d c))))
  :hints (("Goal" :in-theory (enable c.dlx_stop c.dlx_search))))

(local (in-theory (enable idle-when-ready)))

(local (defthm ready-is-solving
  (implies (ready d c p) (solving d c p))
  :hints (("Goal" :use solving-suff))))

(local (defthm stop-gives-ready
  (implies (solving d c p) (seq ((mv d c) (c.dlx_stop d c)) (ready d c p)))
  :hints (("Goal" :expand (solving d c p)
           :use (phases (:instance stop-restores-arena (rs (solving-witness d c p))))))))

(local (defthm first-start-is-solving
  (implies (ready d c p) (seq ((mv status d c) (c.dlx_start d c)) (solving d c p)))
  :rule-classes nil
  :hints (("Goal" :use (start-gives-searching
                        (:instance solving-suff (rs nil) (d (mv-nth 1 (c.dlx_start d c)))
                                   (c (mv-nth 2 (c.dlx_start d c)))))))))

(local (defthm start-is-solving
  (implies (solving d c p) (seq ((mv status d c) (c.dlx_start d c)) (solving d c p)))
  :hints (("Goal" :use (start-after-stop
                        (:instance first-start-is-solving (d (mv-nth 0 (c.dlx_stop d c)))
                                   (c (mv-nth 1 (c.dlx_stop d c)))))))))

(local (defthm search-is-solving
  (implies (and (solving d c p) (natp steps) (natp wanted))
           (seq ((mv outcome d c) (c.dlx_search d c steps wanted))
                (and (solving d c p)
                     (implies (and (equal outcome *DLX_FOUND*) (build-consecutive (p.layout p)))
                              (and (exact-cover (report-solution d c) p)
                                   (tracks d c (records-of d) p))))))
  :hints ((let* ((call '(c.dlx_search d c steps wanted))
                 (after `((d (mv-nth 1 ,call)) (c (mv-nth 2 ,call))
                          (rs (records-of (mv-nth 1 ,call))))))
            (and (equal id *initial-clause-id*)
                 `(:expand (solving d c p)
                   :use (phases
                         (:instance search-keeps-searching (rs (solving-witness d c p)))
                         (:instance search-finds-exact-cover (rs (solving-witness d c p)))
                         (:instance phases ,@after) (:instance solving-suff ,@after)
                         (:instance report-reads-a-cover ,@after))))))))

(local (defthm calls-are-solving
  (implies (solving d c p) (seq ((mv d c) (solve-calls calls d c)) (solving d c p)))
  :hints (("Goal" :in-theory (enable solve-calls)))))

; After the calls, what a successful dlx_search shows its caller is an exact cover of the matrix p,
; and dlx_stop gives back the arena of p.
(defmacro solve-soundly (d c)
  `(seq ((mv d c) (solve-calls searches ,d ,c))
        ((mv outcome d c) (c.dlx_search d c steps wanted))
        (and (implies (equal outcome *DLX_FOUND*)
                      (and (exact-cover (report-solution d c) p) (tracks d c (records-of d) p)))
             (equal (mv-nth 1 (c.dlx_stop d c)) (p.arena p)))))

(local (defthm stop-gives-arena
  (implies (solving d c p) (equal (equal (mv-nth 1 (c.dlx_stop d c)) (p.arena p)) t))
  :hints (("Goal" :in-theory (e/d (ready) (stop-gives-ready)) :use stop-gives-ready))))

(defthm solve-from-ready
  (implies (and (ready d c p) (build-consecutive (p.layout p)) (natp steps) (natp wanted))
           (solve-soundly d c))
  :rule-classes nil)
