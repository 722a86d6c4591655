; The guards of dlx_seek.
(in-package "ACL2")
