; Any calls of dlx.h and dlx_seek.h, in any order, meet the guards of the functions that they call.
(in-package "ACL2")
(include-book "driver")
(include-book "guards")
(include-book "../allowed/guards")

(local (defthm begin-is-no-search
  (equal (dlx.phase (mv-nth 0 (c.dlx_begin d c primaries secondaries))) *DLX_ITEMS*)
  :hints (("Goal" :in-theory (enable c.dlx_begin)))))

(local (defthm fours-keep-the-phase
  (equal (dlx.phase (mv-nth 0 (allowed-add-fours options d c))) (dlx.phase d))
  :hints (("Goal" :in-theory (enable c.dlx_add_four)))))

; The other calls of dlx.h begin no search, and leave alone one that they do not end.
(local (defthm others-leave-the-search
  (seq ((mv result d1 c1) (allowed-call call d c))
       (implies (and (allowed-callp call) (not (member (car call) '(:start :search)))
                     (equal (dlx.phase d1) *DLX_SEARCHING*))
                (and (equal d1 d) (equal c1 c))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (c.dlx_set_bounds c.dlx_begin_option c.dlx_add_entry c.dlx_end_option
                            c.drop_option c.dlx_finish c.dlx_stop c.is_between_options)
                           (allowed-add-fours allowed-foursp))))))

(local (in-theory (union-theories '(mv-nth-of-cons) (theory 'ground-zero))))
(local (in-theory (disable mv-nth nth)))

(local (defthm idle-calls
  (and (implies (not (equal (dlx.phase d) *DLX_SEARCHING*))
                (and (equal (c.dlx_seek_stop k d c) (list d c))
                     (equal (c.dlx_seek k d c steps wanted) (list *DLX_IDLE* k d c))
                     (equal (c.dlx_search d c steps wanted) (list *DLX_IDLE* d c))))
       (implies (not (equal (dlx.phase d) *DLX_READY*))
                (equal (c.dlx_seek_start k d c patience) (list *DLX_OUT_OF_ORDER* k d c))))
  :hints (("Goal" :in-theory (enable c.dlx_seek_stop c.dlx_seek c.dlx_search c.dlx_seek_start)))))

(local (defthm seeking-gives-state
  (implies (and (seeking k d c p) (build-consecutive (p.layout p)))
           (and (seek-allowed-state plain k d c) (allowed-searching d c)))
  :hints (("Goal" :in-theory (enable seek-allowed-state seek-matrix seek-counted-parts
                                     seek-searching)
           :use (seek-allowed-seeking-suff seeking-parts
                 (:instance allowed-when-searching (rs (records-of d)) (p (seek-matrix k p))))))))

(local (defmacro its-problem () '(seek-allowed-seeking-witness k d c)))

(local (defthm state-meets-contracts
  (implies (seek-allowed-state plain k d c)
           (and (allowed-state d c)
                (implies (equal (dlx.phase d) *DLX_READY*) (is-ready d c))
                (implies (and (not plain) (equal (dlx.phase d) *DLX_SEARCHING*))
                         (and (in-seek k d c) (seeking k d c (its-problem))
                              (build-consecutive (p.layout (its-problem)))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seek-allowed-state seek-allowed-seeking)
           :use (allowed-state-meets-contracts (:instance in-seek-suff (p (its-problem))))))))

(local (defthm start-keeps-state
  (implies (and (seek-allowed-state plain k d c) (natp patience))
           (seq ((mv status k d c) (c.dlx_seek_start k d c patience))
                (seek-allowed-state (and plain (not (equal status *DLX_OK*))) k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seek-allowed-state allowed-state allowed-ready)
           :use (state-meets-contracts
                 (:instance seek-start-effect (p (allowed-ready-witness d c))))))))

(local (defthm stop-keeps-state
  (implies (seek-allowed-state nil k d c)
           (seq ((mv d c) (c.dlx_seek_stop k d c)) (seek-allowed-state nil k d c)))
  :hints ((let ((stopped '((d (mv-nth 0 (c.dlx_seek_stop k d c))) (p (its-problem))
                           (c (mv-nth 1 (c.dlx_seek_stop k d c))))))
            `(:in-theory (enable seek-allowed-state)
              :use ((:instance state-meets-contracts (plain nil))
                    (:instance seek-stop-effect (p (its-problem)))
                    (:instance ready ,@stopped) (:instance allowed-when-ready ,@stopped)))))))

(local (defthm seek-keeps-state
  (implies (and (seek-allowed-state nil k d c) (natp steps) (natp wanted))
           (seq ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                (and (seek-allowed-state nil k d c)
                     (implies (equal outcome *DLX_FOUND*) (allowed-searching d c)))))
  :hints (("Goal" :use ((:instance state-meets-contracts (plain nil))
                        (:instance seek-keeps-seeking (p (its-problem))))))))

; dlx_search may take steps of a seeker's search.
(local (defthm search-keeps-seeking
  (implies (and (seeking k d c p) (natp steps) (natp wanted))
           (seq ((mv outcome d c) (c.dlx_search d c steps wanted)) (seeking k d c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seeking)
           :use (:instance search-has-stepped (p (seek-matrix k p)))))))

(local (defthm search-call-keeps-state
  (implies (and (seek-allowed-state nil k d c) (allowed-callp call) (equal (car call) :search))
           (seq ((mv result d c) (allowed-call call d c)) (seek-allowed-state nil k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable allowed-call allowed-callp)
           :use ((:instance state-meets-contracts (plain nil))
                 (:instance search-keeps-seeking (p (its-problem)) (steps (nth 1 call))
                            (wanted (nth 2 call))))))))

(local (defthm other-call-keeps-state
  (implies (and (dlxp d) (cdllp c) (seek-allowed-state plain k d c) (allowed-callp call))
           (seq ((mv result d c) (allowed-call call d c))
                (seek-allowed-state (or plain (eq (car call) :start)) k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seek-allowed-state)
           :use (allowed-call-keeps-state others-leave-the-search search-call-keeps-state)))))

(local (defthm call-keeps-state
  (implies (and (dlxp d) (cdllp c) (seek-allowed-callp call) (seek-allowed-state plain k d c))
           (seq ((mv result plain k d c) (seek-allowed-call call plain k d c))
                (seek-allowed-state plain k d c)))
  :hints (("Goal" :in-theory (enable seek-allowed-call seek-allowed-callp)
           :use (other-call-keeps-state (:instance start-keeps-state (patience (nth 1 call))))))))

(verify-guards seek-allowed-call
  :hints (("Goal" :in-theory (enable seek-allowed-callp allowed-counts-last allowed-choices-begin)
           :use (:instance state-meets-contracts (k dlx_seeker) (d dlx) (c cdll)))))

(verify-guards seek-allowed-calls :hints (("Goal" :in-theory (enable seek-allowed-callsp))))

; The result: asking nothing of the state, the driver meets every guard below it.
(verify-guards seek-allowed-run
  :hints (("Goal" :in-theory (enable seek-allowed-state allowed-begin-gives-state
                                     begin-is-no-search))))
