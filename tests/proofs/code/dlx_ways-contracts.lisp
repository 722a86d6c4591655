; The guards of dlx_ways.
(in-package "ACL2")
