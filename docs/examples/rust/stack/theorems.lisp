; A stack is a list, top first: push is cons, pop is cdr, top is car and has is member.
(in-package "ACL2")
(include-book "code")

(in-theory (e/d (c.stack_new c.stack_new-loop1 c.stack_push c.stack_pop c.stack_top c.stack_has
                 c.stack_has-loop1)
                (nth update-nth)))

(defthm items-are-integers
  (implies (and (stack.itemp items) (natp i) (< i (len items)))
           (and (integerp (nth i items)) (acl2-numberp (nth i items))))
  :hints (("Goal" :in-theory (enable nth))))

(defthm items-stay-items
  (implies (and (stack.itemp items) (signed-byte-p 32 item) (natp i) (< i (len items)))
           (stack.itemp (update-nth i item items)))
  :hints (("Goal" :in-theory (enable update-nth))))

; Nothing panics, and the loops end.
(verify-guards c.stack_new-loop1)
(verify-guards c.stack_new)
(verify-guards c.stack_push)
(verify-guards c.stack_pop)
(verify-guards c.stack_top)
(verify-guards c.stack_has-loop1)
(verify-guards c.stack_has)

(defun lowest (n items)
  (if (zp n) nil (cons (nth (1- n) items) (lowest (1- n) items))))

(defun-nx contents (stack)
  (lowest (stack.depth stack) (nth *stack.item* stack)))

(defthm lowest-ignores-what-is-above
  (implies (and (natp i) (<= n i))
           (equal (lowest n (update-nth i item items)) (lowest n items))))

(defthm filling-keeps-the-depth
  (equal (nth *stack.depth* (mv-nth 1 (c.stack_new-loop1 fuel stack i)))
         (nth *stack.depth* stack)))

(defthm new-is-empty
  (and (stack-ok (c.stack_new stack)) (equal (contents (c.stack_new stack)) nil)))

(defthm push-is-cons
  (implies (and (stackp stack) (stack-ok stack))
           (and (stack-ok (c.stack_push stack value))
                (equal (contents (c.stack_push stack value))
                       (if (< (stack.depth stack) 20)
                           (cons value (contents stack))
                         (contents stack))))))

(defthm pop-is-cdr
  (implies (and (stackp stack) (stack-ok stack))
           (and (stack-ok (c.stack_pop stack))
                (equal (contents (c.stack_pop stack)) (cdr (contents stack))))))

(defthm top-is-car
  (implies (stackp stack)
           (equal (c.stack_top stack otherwise)
                  (if (contents stack) (car (contents stack)) otherwise))))

(defthm the-loop-looks-at-the-lowest
  (implies (and (natp i) (natp fuel) (< i fuel))
           (let ((found (c.stack_has-loop1 fuel stack value i)))
             (and (iff (car found) (member value (lowest i (nth *stack.item* stack))))
                  (iff (mv-nth 1 found) (member value (lowest i (nth *stack.item* stack))))))))

(defthm has-is-member
  (implies (stackp stack)
           (iff (c.stack_has stack value) (member value (contents stack)))))
