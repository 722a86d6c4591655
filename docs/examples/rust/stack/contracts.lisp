; What each function of stack.rs may assume.
(in-package "ACL2")
(include-book "state")

(defun stack-ok (stack)
  (declare (xargs :stobjs stack))
  (<= (stack.depth stack) 20))

(contract c.stack_new-loop1 (and (<= i 20) (< (- 20 i) fuel%)))
(contract c.stack_top (stack-ok stack))
(contract c.stack_has (stack-ok stack))
(contract c.stack_has-loop1 (and (<= i 20) (< i fuel%)))
