; What each function of deque.rs may assume.
(in-package "ACL2")
(include-book "state")

(defun deque-ok (deque)
  (declare (xargs :stobjs deque))
  (and (< (deque.front deque) 12) (<= (deque.length deque) 12)))

(contract c.deque_slot (and (deque-ok deque) (< position 12)))
(contract c.deque_get (deque-ok deque))
(contract c.deque_push_front (deque-ok deque))
(contract c.deque_push_back (deque-ok deque))
(contract c.deque_pop_front (deque-ok deque))
