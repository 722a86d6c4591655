; The seeker runs: with each set of features it starts over, finds what there is, and completes.
(in-package "ACL2")
(include-book "allowed")

; The results of the calls; and at their end, whether it has started over, and the features.
(defun seek-results (primaries secondaries calls)
  (declare (xargs :guard (and (unsigned-byte-p 32 primaries) (unsigned-byte-p 32 secondaries)
                              (seek-allowed-callsp calls))
                  :verify-guards nil))
  (with-local-stobj dlx_seeker
    (mv-let (results dlx_seeker)
      (with-local-stobj dlx
        (mv-let (results dlx_seeker dlx)
          (with-local-stobj cdll
            (mv-let (results dlx_seeker dlx cdll)
              (seek-allowed-run primaries secondaries calls dlx_seeker dlx cdll)
              (mv (list results (< 0 (dlx_seeker.runs dlx_seeker)) (dlx.features dlx))
                  dlx_seeker dlx)))
          (mv results dlx_seeker)))
      results)))

; The labels of each solution that was shown, in ascending order.
(defun seek-labels-shown (results)
  (declare (xargs :mode :program))
  (cond ((endp results) nil)
        ((consp (car results))
         (cons (merge-sort-lexorder (strip-cars (cdar results))) (seek-labels-shown (cdr results))))
        (t (seek-labels-shown (cdr results)))))

; With no patience, asks for each solution and one more. The order in which they come is free.
(defun seek-finds (solutions features primaries secondaries calls)
  (declare (xargs :mode :program))
  (let* ((seeks (make-list (1+ (len solutions)) :initial-element '(:seek 1000 1)))
         (all (seek-results primaries secondaries
                            `(,@calls (:seek-start 0) ,@seeks (:seek-start 0) (:seek-stop))))
         (results (nthcdr (len calls) (first all))))
    (and (equal (first results) *DLX_OK*)
         (equal (merge-sort-lexorder (seek-labels-shown results)) solutions)
         (equal (nthcdr (len seeks) results) (list *DLX_COMPLETE* *DLX_OUT_OF_ORDER* nil))
         (equal (rest all) (list t features)))))

(assert-event
 (seek-finds '((1 3) (2 4)) 0 0 0
             '((:fours 8 ((1 0 1 2 3) (2 0 1 2 4) (3 4 5 6 7) (4 3 5 6 7) (5 0 3 4 7))))))

; Primary items A and B, and a secondary item S. The options are A S:1, A S:2, B S:1 and B.
(defconst *seek-example*
  '((:option 1) (:entry 0 0) (:entry 2 1) (:end) (:option 2) (:entry 0 0) (:entry 2 2) (:end)
    (:option 3) (:entry 1 0) (:entry 2 1) (:end) (:option 4) (:entry 1 0) (:end) (:finish)))

(assert-event (seek-finds '((1 3) (1 4) (2 4)) 1 2 1 *seek-example*))
(assert-event (seek-finds '((1 3) (1 3 4) (1 4) (2 4)) 2 2 1 `((:bounds 1 1 2) ,@*seek-example*)))
