; The guards of dlx_levy.h.
(in-package "ACL2")
(include-book "dlx_bound-contracts")

(defun-sk can-tax (d c) (exists (p) (taxed d c p)))

(in-theory (disable can-tax can-tax-suff))

(defmacro levy-can-tax () '(bound-assumes (can-tax dlx cdll)))
(defmacro levy-item () '(and (dance-refp header) (< 0 header)))
(defmacro levy-bound () '(dance-between (- *LOSSES_MAX*) bound *GAINS_MAX*))

; A pass over the items has come to `header`.
(defmacro levy-in-pass ()
  '(and (dance-between 8 header 65528) (integerp (* 1/8 header)) (< (- 65536 header) fuel%)))

(contract c.quotient (and (< (- (expt 2 63)) x) (< 0 divisor)))
(contract c.slope_of (levy-item))
(contract c.put_slope (levy-item))
(contract c.shortfall (and (levy-item) (bound-can-read (dance-at cdll.node.next header))))
(contract c.survey-loop1 (and (levy-can-tax) (levy-in-pass) (<= squares (* 32768 header))))
(contract c.survey (levy-can-tax))
(contract c.move_taxes-loop1 (and (levy-can-tax) (levy-in-pass) (dance-between 0 step (expt 2 45))))
(contract c.move_taxes (levy-can-tax))
(contract c.forget_taxes-loop1
          (and (<= (dlx_pricer.labels dlx_pricer) 8191) (< (nfix (- 8191 label)) fuel%)))
(contract c.forget_taxes-loop2 (and (< (dlx.items dlx) 8191) (levy-in-pass)))
(contract c.forget_taxes (and (<= (dlx_pricer.labels dlx_pricer) 8191) (< (dlx.items dlx) 8191)))
(contract c.move_first_taxes (and (levy-can-tax) (levy-bound)))
(contract c.move_later_taxes (and (levy-can-tax) (levy-bound)))
(contract c.pick_tight_item-loop1 (and (< (dlx.primaries dlx) 8191) (levy-in-pass)))
(contract c.pick_tight_item (< (dlx.primaries dlx) 8191))
(contract c.pick_cheap_entry-loop1
          (and (bound-assumes (is-in-priced-column entry header dlx_pricer dlx cdll))
               (< (if (equal entry header) 0 (- 65536 entry)) fuel%)))
(contract c.pick_cheap_entry
          (bound-assumes (is-in-priced-column header header dlx_pricer dlx cdll)))
