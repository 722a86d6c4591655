; Rings as ordinary lists: what deleting and inserting do to each element's successor.
(in-package "ACL2")
(include-book "contracts")

(defun remove-at (n x) (if (zp n) (cdr x) (cons (car x) (remove-at (1- n) (cdr x)))))
(defun insert-at (n v x) (if (zp n) (cons v x) (cons (car x) (insert-at (1- n) v (cdr x)))))
(defun index-of (s x) (if (or (endp x) (equal s (car x))) 0 (1+ (index-of s (cdr x)))))

(defun insert-after (p s ring)
  (cond ((endp ring) nil)
        ((equal p (car ring)) (list* p s (cdr ring)))
        (t (cons (car ring) (insert-after p s (cdr ring))))))

(defthm slots-are-a-list
  (implies (list-slots-p ring) (true-listp ring))
  :rule-classes :forward-chaining)

(defthm len-is-zero (equal (equal (len x) 0) (atom x)))
(defthm len-is-positive (equal (< 0 (len x)) (consp x)))
(defthm len-is-one (equal (equal (1+ (len x)) 1) (atom x)))
(defthm car-is-member (implies (consp x) (member-equal (car x) x)))
(defthm nth-is-member (implies (and (natp n) (< n (len x))) (member-equal (nth n x) x)))

(local (defthm nth-is-no-outsider
  (implies (and (not (member-equal s x)) (natp n) (< n (len x))) (not (equal (nth n x) s)))))

(defthm index-of-nth
  (implies (and (no-duplicatesp-equal x) (natp n) (< n (len x))) (equal (index-of (nth n x) x) n)))

(local (defthm after-is-member
  (implies (not (equal (list-after s x end) end)) (member-equal (list-after s x end) (cdr x)))))

(defthm successor-is-member
  (implies (consp x) (member-equal (list-successor s x) x))
  :hints (("Goal" :in-theory (e/d (list-successor) (after-is-member))
           :use (:instance after-is-member (end (car x))))))

(local (defthm after-nth
  (implies (and (no-duplicatesp-equal x) (natp n) (< n (len x)))
           (equal (list-after (nth n x) x end) (if (< (1+ n) (len x)) (nth (1+ n) x) end)))
  :hints (("Goal" :induct (nth n x)))))

(defthmd successor-of-nth
  (implies (and (no-duplicatesp-equal x) (natp n) (< n (len x)))
           (equal (list-successor (nth n x) x) (if (< (1+ n) (len x)) (nth (1+ n) x) (car x))))
  :hints (("Goal" :in-theory (enable list-successor))))

; Deleting

(defthm member-of-remove1
  (implies (no-duplicatesp-equal x)
           (iff (member-equal u (remove1-equal s x)) (and (member-equal u x) (not (equal u s))))))

(defthm remove1-keeps-shape
  (and (implies (no-duplicatesp-equal x) (no-duplicatesp-equal (remove1-equal s x)))
       (implies (list-slots-p x) (list-slots-p (remove1-equal s x)))
       (implies (member-equal s x) (equal (len (remove1-equal s x)) (1- (len x))))))

(defthm head-of-remove1
  (implies (member-equal s x)
           (and (equal (consp (remove1-equal s x)) (not (equal (len x) 1)))
                (implies (not (equal (len x) 1))
                         (equal (car (remove1-equal s x))
                                (if (equal s (car x)) (list-successor s x) (car x))))))
  :hints (("Goal" :in-theory (enable list-successor) :do-not-induct t
           :expand ((remove1-equal s x) (remove1-equal s (cdr x))))))

(local (defthm after-is-not-outsider
  (implies (and (not (member-equal s (cdr x))) (not (equal s end)))
           (not (equal (list-after u x end) s)))))

(local (defthm after-of-remove1
  (implies (and (no-duplicatesp-equal x) (member-equal u x) (not (equal u s)) (not (equal s end)))
           (equal (list-after u (remove1-equal s x) end)
                  (if (equal (list-after u x end) s) (list-after s x end) (list-after u x end))))))

(local (defthm after-with-other-end
  (implies (not (member-equal s x))
           (equal (list-after u x end) (if (equal (list-after u x s) s) end (list-after u x s))))
  :rule-classes nil))

(defthm successor-of-remove1
  (implies (and (no-duplicatesp-equal x) (member-equal u x) (not (equal u s)))
           (equal (list-successor u (remove1-equal s x))
                  (if (equal (list-successor u x) s) (list-successor s x) (list-successor u x))))
  :hints (("Goal" :in-theory (e/d (list-successor) (after-of-remove1)) :do-not-induct t
           :use ((:instance after-of-remove1 (end (car x)))
                 (:instance after-with-other-end (x (cdr x)) (end (cadr x)))))))

; Inserting

(defthm member-of-insert
  (implies (member-equal p x)
           (iff (member-equal u (insert-after p s x)) (or (equal u s) (member-equal u x)))))

(defthm insert-keeps-head
  (and (equal (consp (insert-after p s x)) (consp x)) (equal (car (insert-after p s x)) (car x))))

(defthm insert-keeps-shape
  (implies (member-equal p x)
           (and (implies (and (no-duplicatesp-equal x) (not (member-equal s x)))
                         (no-duplicatesp-equal (insert-after p s x)))
                (implies (and (list-slots-p x) (list-slotp s)) (list-slots-p (insert-after p s x)))
                (equal (len (insert-after p s x)) (1+ (len x))))))

(local (defthm after-of-insert
  (implies (and (no-duplicatesp-equal x) (member-equal p x) (not (member-equal s x))
                (or (equal u s) (member-equal u x)))
           (equal (list-after u (insert-after p s x) end)
                  (cond ((equal u p) s)
                        ((equal u s) (list-after p x end))
                        (t (list-after u x end)))))
  :hints (("Goal" :induct (insert-after p s x)))))

(defthm successor-of-insert
  (implies (and (no-duplicatesp-equal x) (member-equal p x) (not (member-equal s x))
                (or (equal u s) (member-equal u x)))
           (equal (list-successor u (insert-after p s x))
                  (cond ((equal u p) s)
                        ((equal u s) (list-successor p x))
                        (t (list-successor u x)))))
  :hints (("Goal" :in-theory (enable list-successor) :do-not-induct t)))

(defthm insert-at-end
  (implies (and (true-listp x) (equal n (len x))) (equal (insert-at n v x) (append x (list v)))))

(defthm remove-at-end
  (implies (and (true-listp x) (natp n) (equal (1+ n) (len x))) (equal (remove-at n x) (take n x))))

(defthm insert-after-last
  (implies (and (no-duplicatesp-equal x) (true-listp x) (natp n) (equal (1+ n) (len x)))
           (equal (insert-after (nth n x) s x) (append x (list s))))
  :hints (("Goal" :induct (nth n x))))

; Turning the ring so that its last element comes first

(defthm member-of-append
  (iff (member-equal u (append x y)) (or (member-equal u x) (member-equal u y))))

(defthm append-keeps-shape
  (and (equal (len (append x y)) (+ (len x) (len y)))
       (equal (no-duplicatesp-equal (append x (list s)))
              (and (no-duplicatesp-equal x) (not (member-equal s x))))
       (implies (true-listp x)
                (equal (list-slots-p (append x y)) (and (list-slots-p x) (list-slots-p y))))))

(local (defthm after-of-append
  (implies (not (member-equal s x))
           (equal (list-after u (append x (list s)) end)
                  (if (member-equal u x) (list-after u x s) end)))))

(local (defthm car-of-append (equal (car (append x y)) (if (consp x) (car x) (car y)))))

(defthm successor-of-turned
  (implies (and (not (member-equal s x)) (member-equal u (cons s x)))
           (equal (list-successor u (append x (list s))) (list-successor u (cons s x))))
  :hints (("Goal" :in-theory (enable list-successor) :do-not-induct t)))

(defthm successor-of-only (equal (list-successor u (list s)) s)
  :hints (("Goal" :in-theory (enable list-successor))))

; Pigeonhole

(local (defun all-below (n x)
  (or (endp x) (and (natp (car x)) (< (car x) n) (all-below n (cdr x))))))

(local (defthm all-below-unless-top
  (implies (and (all-below n x) (integerp n) (equal m (1- n)) (not (member-equal m x)))
           (all-below m x))))

(local (defthm all-below-without-top
  (implies (and (all-below n x) (no-duplicatesp-equal x) (integerp n))
           (all-below (1- n) (remove1-equal (1- n) x)))))

(local (defun drop-tops (n x) (if (zp n) x (drop-tops (1- n) (remove1-equal (1- n) x)))))
(local (defthm len-of-remove1 (<= (len x) (1+ (len (remove1-equal s x)))) :rule-classes :linear))

(local (defthm pigeonhole
  (implies (and (natp n) (all-below n x) (no-duplicatesp-equal x)) (<= (len x) n))
  :rule-classes nil
  :hints (("Goal" :induct (drop-tops n x)))))

(local (defthm slots-are-below (implies (list-slots-p x) (all-below 8191 x))))

(defthm ring-fits
  (implies (and (list-slots-p x) (no-duplicatesp-equal x)) (<= (len x) 8191))
  :rule-classes :forward-chaining
  :hints (("Goal" :use (:instance pigeonhole (n 8191)))))

; Values

(defthm shape-of-values
  (and (equal (len (list-values x c)) (len x)) (equal (consp (list-values x c)) (consp x))))

(defthm nth-of-values
  (implies (and (natp n) (< n (len x))) (equal (nth n (list-values x c)) (list-value (nth n x) c))))

(defthm values-of-remove1
  (implies (member-equal s x)
           (equal (list-values (remove1-equal s x) c)
                  (remove-at (index-of s x) (list-values x c)))))

(defthm values-of-insert
  (implies (member-equal p x)
           (equal (list-values (insert-after p s x) c)
                  (insert-at (1+ (index-of p x)) (list-value s c) (list-values x c)))))

(defthm values-of-append
  (equal (list-values (append x y) c) (append (list-values x c) (list-values y c))))
