; The guards of dlx_cheapest.c, and the invariant that holds between two steps of its search.
(in-package "ACL2")
(include-book "dlx_fork-contracts")
(include-book "dlx_bound-contracts")
(include-book "dlx_report-contracts")

; Setting and reading costs and taxes.

(contract c.dlx_set_cost-loop1
          (and (< label 8191) (< (nfix (- 8191 (dlx_pricer.labels dlx_pricer))) fuel%)))
(contract c.check_prices (or (not (equal (dlx.phase dlx) *DLX_READY*)) (<= (dlx.nodes dlx) 8191)))
(contract c.dlx_costs_finish (invariant-if *DLX_READY* is-ready))
(contract c.dlx_set_tax (invariant-if *DLX_READY* is-ready))
(contract c.dlx_tax (invariant-if *DLX_READY* is-ready))
(contract c.dlx_levy (invariant-if *DLX_READY* is-ready))

; The search.

; The matrix p has the spare slots of c, and they have room for the prices.
(defund-nx pricing (k d c p)
  (and (seek-searching d c p) (counted) (cdllp (p.arena p)) (priced k d c p)))

; The trail is settled, so any live option of an open item may be excluded.
(defund-nx trimming (k d c p) (and (pricing k d c p) (settled (records-of d))))

; A walk down the column h has come to x.
(defund-nx trimming-at (x h k d c p)
  (and (trimming k d c p) (primary-itemp h p)
       (or (equal x h)
           (and (not (closedp h (records-of d) p)) (is-entry x) (equal (item-of x) h)
                (not (member x (gone (records-of d) p)))))))

(defun-sk in-pricing (k d c) (exists (p) (pricing k d c p)))
(defun-sk can-trim (k d c) (exists (p) (trimming k d c p)))
(defun-sk can-trim-at (x h k d c) (exists (p) (trimming-at x h k d c p)))

(in-theory (disable in-pricing in-pricing-suff can-trim can-trim-suff can-trim-at can-trim-at-suff))

(defmacro cheap-given (relation &rest arguments)
  `(non-exec (ec-call (,relation ,@arguments dlx_pricer dlx cdll))))

(contract c.dlx_cheapest_start (invariant-if *DLX_READY* is-ready))
(contract c.dlx_cheapest_stop (invariant-if *DLX_SEARCHING* in-search))
(contract c.cost_of_trail-loop1
          (and (cheap-given in-pricing)
               (if (equal c 0)
                   (< 0 fuel%)
                 (and (integerp (* 1/2 c)) (<= c (dlx.top dlx)) (< (- 16384 c) fuel%)
                      (<= cost (* (expt 2 32) c))))))
(contract c.cost_of_trail (cheap-given in-pricing))
(contract c.trim-loop2
          (and (cheap-given can-trim-at entry header)
               (< (if (equal entry header) 0 (- 65536 entry)) fuel%)))
(contract c.trim-loop1
          (and (cheap-given can-trim) (dance-between 8 header 65528) (integerp (* 1/8 header))
               (< (- 65536 header) fuel%)))
(contract c.trim (cheap-given can-trim))
(contract c.weigh
          (and (cheap-given can-trim) (< 0 (dlx_pricer.passes dlx_pricer))
               (<= ceiling *DLX_NO_CEILING*)))
(contract c.cheapest_step
          (and (cheap-given in-pricing) (<= ceiling *DLX_NO_CEILING*) (seek-counts-last 1)))
(contract c.dlx_cheapest-loop1
          (and (cheap-given in-pricing) (< steps fuel%) (seek-counts-last steps)))
(contract c.dlx_cheapest
          (or (not (equal (dlx.phase dlx) *DLX_SEARCHING*))
              (and (cheap-given in-pricing) (seek-counts-last steps))))
