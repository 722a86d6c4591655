; The guards of dlx_order.
(in-package "ACL2")
