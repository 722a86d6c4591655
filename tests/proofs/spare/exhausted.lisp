; The name by which tally/exact.lisp includes answers/exhausted.lisp.
(in-package "ACL2")
(include-book "../answers/exhausted")
