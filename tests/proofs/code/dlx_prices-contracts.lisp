; The guards of dlx_prices.h.
(in-package "ACL2")
(include-book "../dance/contracts")

(contract c.cost_of (or (<= (dlx_pricer.labels dlx_pricer) label) (< label 8191)))
(contract c.put_cost (< label 8191))
(contract c.tax_of (and (dance-refp header) (< 0 header)))
(contract c.put_tax (and (dance-refp header) (< 0 header)))
