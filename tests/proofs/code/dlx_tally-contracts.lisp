; The guards of dlx_tally.
(in-package "ACL2")
