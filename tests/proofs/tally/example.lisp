; The tally runs: it comes to DLX_COMPLETE with narrow, wide and full counts, or gives up.
(in-package "ACL2")
(include-book "allowed")

; The last outcome, and the limbs of `count`.
(defun tally-results (primaries secondaries calls slots steps)
  (declare (xargs :guard (and (unsigned-byte-p 32 primaries) (unsigned-byte-p 32 secondaries)
                              (allowed-callsp calls) (unsigned-byte-p 32 slots) (natp steps))
                  :guard-hints (("Goal" :in-theory '(dlx_tally.count-length)))))
  (with-local-stobj dlx_tally
    (mv-let (results dlx_tally)
      (with-local-stobj dlx
        (mv-let (outcomes dlx_tally dlx)
          (with-local-stobj cdll
            (mv-let (outcomes dlx_tally dlx cdll)
              (allowed-tally primaries secondaries calls slots steps dlx_tally dlx cdll)
              (mv outcomes dlx_tally dlx)))
          (mv (list (ec-call (car (ec-call (last outcomes)))) (dlx_tally.count 0 dlx_tally)
                    (dlx_tally.count 1 dlx_tally) (dlx_tally.count 2 dlx_tally))
              dlx_tally)))
      results)))

; Items 0 and 1 are primary, and two options have the secondary item 2.
(defconst *tally-example*
  '((:option 1) (:entry 0 0) (:entry 2 0) (:end)
    (:option 2) (:entry 1 0) (:entry 2 0) (:end)
    (:option 3) (:entry 0 0) (:end)
    (:option 4) (:entry 1 0) (:end)
    (:option 5) (:entry 1 0) (:entry 0 0) (:end)
    (:finish)))

(assert-event (equal (len (all-solutions (problem-of 2 *tally-example*))) 4))
(assert-event (equal (tally-results 2 1 *tally-example* 100 6) (list *DLX_COMPLETE* 4 0 0)))

; After a search that is stopped; but not during one, nor with too few slots.
(assert-event
 (and (equal (tally-results 2 1 (append *tally-example* '((:start) (:search 1 0) (:stop))) 100 6)
             (list *DLX_COMPLETE* 4 0 0))
      (equal (car (tally-results 2 1 (append *tally-example* '((:start))) 100 6)) *DLX_IDLE*)
      (equal (car (tally-results 2 1 *tally-example* 2 6)) *DLX_IDLE*)))

; Each item has two options of its own, so there are 2^items solutions.
(defun tally-doubling (items)
  (if (zp items)
      '((:finish))
    (let ((option `((:option 0) (:entry ,(1- items) 0) (:end))))
      (append option option (tally-doubling (1- items))))))

(assert-event
 (let ((ones (1- (expt 2 48))))
   (and (equal (tally-results 60 0 (tally-doubling 60) 9 300) (list *DLX_COMPLETE* 0 4096 0))
        (equal (tally-results 143 0 (tally-doubling 143) 9 300)
               (list *DLX_COMPLETE* 0 0 (expt 2 47)))
        (equal (tally-results 145 0 (tally-doubling 145) 9 300)
               (list *DLX_COMPLETE* ones ones ones)))))
