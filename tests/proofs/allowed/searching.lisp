; allowed-state meets the contracts of the search, and the search keeps it, in any phase.
(in-package "ACL2")
(include-book "invariant")
(include-book "../search/step-guards")
(include-book "../readers/progress")

(local (defthm ready-is-safe
  (implies (ready d c p) (and (equal (dlx.phase d) *DLX_READY*) (build-safe d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable ready describes problemp build-safe)))))

(local (defthm searching-is-safe
  (implies (searching d c rs p) (and (equal (dlx.phase d) *DLX_SEARCHING*) (build-safe d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable searching build-safe)))))

(local (defthm count-is-natural (implies (dlxp d) (natp (dlx.solutions d))) :rule-classes nil))

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e equal))
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

(local (defthm idle
  (implies (not (equal (dlx.phase d) *DLX_SEARCHING*))
           (and (equal (c.dlx_stop d c) (list d c))
                (equal (c.dlx_search d c steps wanted) (list *DLX_IDLE* d c))
                (implies (not (equal (dlx.phase d) *DLX_READY*))
                         (equal (c.dlx_start d c) (list *DLX_OUT_OF_ORDER* d c)))))
  :hints (("Goal" :in-theory (enable c.dlx_stop c.dlx_search c.dlx_start)))))

(defthm allowed-when-ready
  (implies (and (ready d c p) (build-consecutive (p.layout p))) (allowed-state d c))
  :hints (("Goal" :in-theory (enable allowed-state) :use (ready-is-safe allowed-ready-suff))))

(defthm allowed-when-searching
  (implies (and (searching d c rs p) (build-consecutive (p.layout p)))
           (and (allowed-state d c) (allowed-searching d c)))
  :hints (("Goal" :in-theory (enable allowed-state)
           :use (searching-is-safe allowed-searching-suff))))

(local (defmacro its (n) `(mv-nth ,n (allowed-searching-witness d c))))

(defthm allowed-state-meets-contracts
  (implies (allowed-state d c)
           (and (build-safe d c)
                (implies (equal (dlx.phase d) *DLX_READY*) (is-ready d c))
                (implies (equal (dlx.phase d) *DLX_SEARCHING*)
                         (and (in-search d c) (report-weighable 0 0 d c)))))
  :hints (("Goal" :in-theory (enable allowed-state allowed-ready allowed-searching)
           :use ((:instance is-ready-suff (p (allowed-ready-witness d c)))
                 (:instance in-search-suff (rs (its 0)) (p (its 1)))
                 (:instance report-progress-is-allowed (rs (its 0)) (p (its 1)))))))

(defthm allowed-stop-keeps-state
  (implies (allowed-state d c)
           (seq ((mv d c) (c.dlx_stop d c))
                (and (allowed-state d c) (not (equal (dlx.phase d) *DLX_SEARCHING*)))))
  :hints (("Goal" :expand ((allowed-state d c) (allowed-searching d c))
           :use ((:instance stop-restores-arena (rs (its 0)) (p (its 1)))
                 (:instance ready-is-safe (p (its 1)) (d (mv-nth 0 (c.dlx_stop d c)))
                            (c (mv-nth 1 (c.dlx_stop d c))))))))

(local (defthm first-start-keeps-state
  (implies (and (allowed-state d c) (not (equal (dlx.phase d) *DLX_SEARCHING*)))
           (seq ((mv status d c) (c.dlx_start d c)) (allowed-state d c)))
  :rule-classes nil
  :hints (("Goal" :expand ((allowed-state d c) (allowed-ready d c))
           :use (:instance start-gives-searching (p (allowed-ready-witness d c)))))))

(defthm allowed-start-keeps-state
  (implies (allowed-state d c) (seq ((mv status d c) (c.dlx_start d c)) (allowed-state d c)))
  :hints (("Goal" :use (start-after-stop
                        (:instance first-start-keeps-state (d (mv-nth 0 (c.dlx_stop d c)))
                                   (c (mv-nth 1 (c.dlx_stop d c))))))))

(defthm allowed-search-keeps-state
  (implies (and (dlxp d) (allowed-state d c) (natp steps) (natp wanted))
           (seq ((mv outcome d c) (c.dlx_search d c steps wanted))
                (and (allowed-state d c)
                     (implies (equal outcome *DLX_FOUND*) (allowed-searching d c)))))
  :hints (("Goal" :expand ((allowed-state d c) (allowed-searching d c))
           :use (count-is-natural (:instance search-keeps-searching (rs (its 0)) (p (its 1)))))))
