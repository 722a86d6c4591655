; A program that searches with dlx_cheapest.h. k is the pricer.
(in-package "ACL2")
(include-book "../caller")
(include-book "../code/dlx_cheapest-code")

; All that is asked of a pricer. The costs of more labels than this would not fit in any arena.
(defun-nx has-labels (k) (and (natp (dlx_pricer.labels k)) (<= (dlx_pricer.labels k) 8191)))

; What the options cost together. Each is (label . entries).
(defun-nx total-cost (options k c)
  (if (endp options) 0 (+ (c.dlx_cost k c (caar options)) (total-cost (cdr options) k c))))

; A call is (:start), (:stop) or (:search steps ceiling).
(defund-nx cheapest-call (call k d c)
  (case (first call)
    (:start (seq ((mv status k d c) (c.dlx_cheapest_start k d c)) (mv k d c)))
    (:stop (seq ((mv d c) (c.dlx_cheapest_stop k d c)) (mv k d c)))
    (otherwise (seq ((mv outcome k d c)
                     (c.dlx_cheapest k d c (nfix (second call)) (nfix (third call))))
                    (mv k d c)))))

(defun-nx cheapest-calls (calls k d c)
  (if (endp calls)
      (mv k d c)
    (seq ((mv k d c) (cheapest-call (car calls) k d c)) (cheapest-calls (cdr calls) k d c))))

; Here a slice is the (steps . ceiling) of one call of dlx_cheapest.

(defun all-take-steps (slices)
  (or (endp slices) (and (posp (caar slices)) (all-take-steps (cdr slices)))))

(defun under-every-ceiling (cost slices)
  (or (endp slices) (and (< cost (nfix (cdar slices))) (under-every-ceiling cost (cdr slices)))))

; Makes a call for each slice, and keeps what is shown. Returns whether it came to DLX_COMPLETE, and
; what it kept.
(defun-nx cheapest-collect (slices k d c)
  (if (endp slices)
      (mv nil nil)
    (seq ((mv outcome k d c) (c.dlx_cheapest k d c (nfix (caar slices)) (nfix (cdar slices))))
         (if (equal outcome *DLX_COMPLETE*)
             (mv t nil)
           (seq ((mv complete kept) (cheapest-collect (cdr slices) k d c))
                (mv complete (if (equal outcome *DLX_FOUND*) (cons (shown d c) kept) kept)))))))

; Makes a call with each budget of steps, and lowers the ceiling to each cost that is found. Returns
; whether it came to DLX_COMPLETE, and the last that was shown; or `best`, if none was.
(defun-nx minimise (budgets ceiling best k d c)
  (if (endp budgets)
      (mv nil best)
    (seq ((mv outcome k d c) (c.dlx_cheapest k d c (nfix (car budgets)) ceiling))
         (cond ((equal outcome *DLX_COMPLETE*) (mv t best))
               ((equal outcome *DLX_FOUND*)
                (minimise (cdr budgets) (dlx_pricer.cost k) (shown d c) k d c))
               (t (minimise (cdr budgets) ceiling best k d c))))))
