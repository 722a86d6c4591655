; The guards of the translated functions, beyond their C types.
(in-package "ACL2")
(include-book "../list/contracts")
(include-book "../dance/contracts")
(include-book "../builder/contracts")
