; What follows from list-has-ring, how to establish it a slot at a time, and cdll_init.
(in-package "ACL2")
(include-book "nodes")
(include-book "rings")
(include-book "../shared/hints")

(defthm member-is-slot
  (implies (and (list-slots-p x) (member-equal s x)) (list-slotp s)))

(defthm ring-shape
  (implies (list-has-ring x c)
           (and (cdllp c) (list-slots-p x) (no-duplicatesp-equal x)
                (<= (cdll.lowest_free c) 8191)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable list-has-ring))))

(defthm ring-counters
  (implies (list-has-ring x c)
           (and (equal (cdll.count c) (len x)) (equal (cdll.head c) (if (consp x) (car x) 0))))
  :hints (("Goal" :in-theory (enable list-has-ring))))

(local (defthm each-slot-ok
  (implies (and (list-slots-ok n x c) (natp n) (natp s) (< s n)) (list-slot-ok s x c))
  :hints (("Goal" :in-theory (enable list-slots-ok natp)))))

(defthm slot-of-ring-ok
  (implies (and (list-has-ring x c) (list-slotp s)) (list-slot-ok s x c))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable list-has-ring))))

(defund bad-slot (n x cdll)
  (declare (xargs :stobjs cdll :verify-guards nil))
  (cond ((zp n) 0) ((list-slot-ok (1- n) x cdll) (bad-slot (1- n) x cdll)) (t (1- n))))

(defthm bad-slot-is-slot
  (implies (<= n 8191) (list-slotp (bad-slot n x c)))
  :hints (("Goal" :in-theory (enable bad-slot list-slotp))))

(defthm slots-ok-if-none-is-bad
  (implies (list-slot-ok (bad-slot n x c) x c) (list-slots-ok n x c))
  :hints (("Goal" :in-theory (enable bad-slot list-slots-ok))))

(defthmd has-ring-by-parts
  (implies (and (cdllp c) (list-slots-p x) (no-duplicatesp-equal x)
                (equal (cdll.count c) (len x)) (equal (cdll.head c) (if (consp x) (car x) 0))
                (<= (cdll.lowest_free c) 8191) (list-slots-ok 8191 x c))
           (list-has-ring x c))
  :hints (("Goal" :in-theory (enable list-has-ring))))

(defthm linked-slot
  (implies (and (list-has-ring x c) (member-equal s x))
           (and (list-used s c) (not (list-removed s c))
                (list-refp (cdll.node.prev s c)) (list-refp (cdll.node.next s c))
                (member-equal (list-prev s c) x) (member-equal (list-next s c) x)
                (equal (list-prev (list-next s c) c) s) (equal (list-next (list-prev s c) c) s)
                (equal (list-successor s x) (list-next s c))))
  :hints (("Goal" :use (slot-of-ring-ok successor-is-member) :do-not-induct t
           :in-theory (e/d (list-slot-ok) (successor-is-member)))))

(defthm removed-slot
  (implies (and (list-has-ring x c) (list-removed s c) (list-slotp s))
           (and (list-used s c) (not (member-equal s x))
                (list-refp (cdll.node.prev s c)) (list-refp (cdll.node.next s c))))
  :hints (("Goal" :use slot-of-ring-ok :in-theory (enable list-slot-ok))))

(defthm marks-say-linked
  (implies (and (list-has-ring x c) (list-used s c) (not (list-removed s c)) (list-slotp s))
           (member-equal s x))
  :rule-classes nil
  :hints (("Goal" :use slot-of-ring-ok :in-theory (enable list-slot-ok))))

(defthm lowest-free-slot
  (implies (and (list-has-ring x c) (not (equal (cdll.lowest_free c) 8191)))
           (and (list-slotp (cdll.lowest_free c))
                (not (list-used (cdll.lowest_free c) c))
                (not (list-removed (cdll.lowest_free c) c))
                (not (member-equal (cdll.lowest_free c) x))))
  :hints (("Goal" :use (:instance slot-of-ring-ok (s (cdll.lowest_free c)))
           :in-theory (enable list-slot-ok list-slotp))))

(defthm links-are-one-to-one
  (implies (and (list-has-ring x c) (member-equal s x) (member-equal u x))
           (and (equal (equal (list-next s c) (list-next u c)) (equal s u))
                (equal (equal (list-prev s c) (list-prev u c)) (equal s u))))
  :hints (("Goal" :use (linked-slot (:instance linked-slot (s u))) :do-not-induct t
           :in-theory (disable linked-slot))))

(defthmd ring-links-agree
  (implies (and (list-has-ring x c) (member-equal s x) (member-equal u x))
           (equal (equal (list-next s c) u) (equal (list-prev u c) s)))
  :hints (("Goal" :use (linked-slot (:instance linked-slot (s u))) :do-not-induct t
           :in-theory (disable linked-slot))))

(defthm next-of-nth
  (implies (and (list-has-ring x c) (natp n) (< n (len x)))
           (equal (list-next (nth n x) c) (if (< (1+ n) (len x)) (nth (1+ n) x) (car x))))
  :hints (("Goal" :use successor-of-nth :do-not-induct t :in-theory (disable nth))))

; The ring is unique: it is what a walk from the head meets.

(local (defthm nthcdr-opens
  (implies (and (natp n) (< n (len x)))
           (equal (cons (nth n x) (nthcdr (1+ n) x)) (nthcdr n x)))
  :hints (("Goal" :in-theory (enable natp)))))

(local (defthm nthcdr-at-end
  (implies (and (true-listp x) (equal n (len x))) (not (nthcdr n x)))))

(local (defun count-up (k n) (if (zp k) n (count-up (1- k) (1+ n)))))

(local (defthm follow-from-nth
  (implies (and (list-has-ring x c) (natp k) (natp n) (equal (+ k n) (len x)))
           (equal (list-follow k (nth n x) c) (nthcdr n x)))
  :rule-classes nil
  :hints (("Goal" :induct (count-up k n) :in-theory (e/d (list-follow) (nth nthcdr nthcdr-opens)))
          (in-each-case :use nthcdr-opens :expand (list-follow k (nth n x) c)))))

(defthm ring-is-unique
  (implies (list-has-ring x c) (equal (list-ring c) x))
  :hints (("Goal" :use (:instance follow-from-nth (k (len x)) (n 0)) :do-not-induct t
           :in-theory (enable list-ring list-follow))))

(defthm has-ring-is-well-formed
  (implies (list-has-ring x c)
           (and (list-well-formed c) (equal (list-sequence c) (list-values x c))))
  :hints (("Goal" :in-theory (enable list-well-formed list-sequence))))

(defthm well-formed-has-ring
  (implies (list-well-formed c) (list-has-ring (list-ring c) c))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable list-well-formed))))

; With the ring of a well-formed list written as (list-ring c), this rule would loop.
(in-theory (disable ring-is-unique))

; cdll_init

(defthm arena-after-clearing
  (implies (and (cdllp c) (natp word)) (cdllp (mv-nth 1 (c.cdll_reserve-loop1 fuel c word))))
  :hints (("Goal" :in-theory (enable c.cdll_reserve-loop1))))

(local (defthm marks-after-clearing
  (implies (and (natp word) (natp i) (< i 256) (natp fuel) (< (- 256 word) fuel))
           (let ((cleared (mv-nth 1 (c.cdll_reserve-loop1 fuel c word))))
             (and (equal (cdll.used i cleared) (if (< i word) (cdll.used i c) 0))
                  (equal (cdll.removed i cleared) (if (< i word) (cdll.removed i c) 0)))))
  :hints (("Goal" :in-theory (enable c.cdll_reserve-loop1)
           :induct (c.cdll_reserve-loop1 fuel c word)))))

(defthm init-has-ring
  (implies (cdllp c)
           (and (list-has-ring nil (c.cdll_init c)) (equal (cdll.lowest_free (c.cdll_init c)) 0)))
  :hints (("Goal" :in-theory (enable c.cdll_init c.cdll_reserve c.cdll_reserve-loop2 list-has-ring
                                     list-slot-ok list-used list-removed))))

; Whatever the arena held, cdll_init makes it the empty list.
(defthm init-is-well-formed
  (implies (cdllp c)
           (and (list-well-formed (c.cdll_init c)) (equal (list-sequence (c.cdll_init c)) nil)))
  :hints (("Goal" :use init-has-ring :in-theory (disable init-has-ring))))
