; What each operation does to the length, and to the item at every position.
(in-package "ACL2")
(include-book "code")

(in-theory (e/d (c.deque_slot c.deque_get c.deque_push_front c.deque_push_back c.deque_pop_front
                 c.deque_pop_back)
                (nth update-nth)))

; Nothing panics.
(verify-guards c.deque_slot)
(verify-guards c.deque_get)
(verify-guards c.deque_push_front)
(verify-guards c.deque_push_back)
(verify-guards c.deque_pop_front)
(verify-guards c.deque_pop_back)

(defmacro law (name when call length item)
  `(defthm ,name
     (let ((length (deque.length deque)) (after ,call))
       (implies (and (dequep deque) (deque-ok deque) (natp i))
                (if ,when
                    (and (deque-ok after)
                         (equal (deque.length after) ,length)
                         (equal (c.deque_get after i none) ,item))
                  (equal after deque))))
     :rule-classes nil))

(law push-front-moves-the-rest-back (< length 12) (c.deque_push_front deque value) (1+ length)
     (if (= i 0) value (c.deque_get deque (1- i) none)))

(law push-back-leaves-the-rest (< length 12) (c.deque_push_back deque value) (1+ length)
     (if (= i length) value (c.deque_get deque i none)))

(law pop-front-moves-the-rest-up (< 0 length) (c.deque_pop_front deque) (1- length)
     (c.deque_get deque (1+ i) none))

(law pop-back-leaves-the-rest (< 0 length) (c.deque_pop_back deque) (1- length)
     (if (= i (1- length)) none (c.deque_get deque i none)))
