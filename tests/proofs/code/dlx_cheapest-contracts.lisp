; The guards of dlx_cheapest.c.
(in-package "ACL2")
(include-book "dlx_search-contracts")

; Setting and reading costs and taxes.

(contract c.dlx_set_cost-loop1
          (and (< label 8191) (< (nfix (- 8191 (dlx_pricer.labels dlx_pricer))) fuel%)))
(contract c.check_prices (or (not (equal (dlx.phase dlx) *DLX_READY*)) (<= (dlx.nodes dlx) 8191)))
(contract c.dlx_costs_finish (invariant-if *DLX_READY* is-ready))
(contract c.dlx_set_tax (invariant-if *DLX_READY* is-ready))
(contract c.dlx_tax (invariant-if *DLX_READY* is-ready))
(contract c.dlx_levy (invariant-if *DLX_READY* is-ready))
