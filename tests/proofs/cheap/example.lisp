; The search for cheap solutions runs: it starts, finds what is under its ceiling, and completes.
(in-package "ACL2")
(include-book "allowed")

(defun cheap-results (primaries secondaries builds calls)
  (declare (xargs :verify-guards nil))
  (with-local-stobj dlx_pricer
    (mv-let (results dlx_pricer)
      (with-local-stobj dlx
        (mv-let (results dlx_pricer dlx)
          (with-local-stobj cdll
            (mv-let (results dlx_pricer dlx cdll)
              (cheap-allowed-run primaries secondaries builds calls dlx_pricer dlx cdll)
              (mv results dlx_pricer dlx)))
          (mv results dlx_pricer)))
      results)))

; The cost and the labels of each solution that was shown.
(defun cheap-shown (results)
  (declare (xargs :mode :program))
  (cond ((endp results) nil)
        ((consp (car results))
         (cons (cons (cadar results) (merge-sort-lexorder (strip-cars (cddar results))))
               (cheap-shown (cdr results))))
        (t (cheap-shown (cdr results)))))

; Primary items A and B, and a secondary item S. The options are A S:1, A S:2, B S:1 and B.
(defconst *cheap-example*
  '((:option 1) (:entry 0 0) (:entry 2 1) (:end) (:option 2) (:entry 0 0) (:entry 2 2) (:end)
    (:option 3) (:entry 1 0) (:entry 2 1) (:end) (:option 4) (:entry 1 0) (:end) (:finish)))

(defconst *cheap-example-prices*
  '((:begin) (:cost 1 5) (:cost 2 1) (:cost 3 2) (:cost 4 9) (:finish) (:tax 0 -700) (:levy)))

; Asks for each solution under the ceiling, and one more. The order in which they come is free.
(defun cheap-finds-just (solutions ceiling)
  (declare (xargs :mode :program))
  (let* ((searches (make-list (1+ (len solutions)) :initial-element `(:search 1000 ,ceiling)))
         (all (cheap-results 2 1 *cheap-example*
                             `(,@*cheap-example-prices* (:start) ,@searches (:stop))))
         (results (nthcdr (len *cheap-example-prices*) all)))
    (and (equal (first results) *DLX_OK*)
         (equal (merge-sort-lexorder (cheap-shown results)) solutions)
         (equal (nthcdr (len searches) results) (list *DLX_COMPLETE* nil)))))

(assert-event (cheap-finds-just '((7 1 3) (10 2 4) (14 1 4)) *DLX_NO_CEILING*))
(assert-event (cheap-finds-just '((7 1 3) (10 2 4)) 14))
(assert-event (cheap-finds-just '((7 1 3)) 8))
(assert-event (cheap-finds-just nil 7))
