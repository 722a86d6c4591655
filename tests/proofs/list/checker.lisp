; cdll_is_well_formed decides list-well-formed, and an add is refused only when no slot is free.
(in-package "ACL2")
(include-book "edit")
(include-book "../shared/hints")
(local (include-book "../shared/lemmas"))

(local (defthm slot-by-any-bounds (implies (and (natp s) (< s 8191)) (list-slotp s))
  :hints (("Goal" :in-theory (enable list-slotp)))))

(local (defthm past-the-slots (implies (<= 8191 s) (not (list-slotp s)))))

(local (in-theory (enable len member-equal no-duplicatesp-equal list-slots-p)))
(local (in-theory (disable neighbours-of-head long-enough-is-consp)))

; What slots_are_sound computes

(defmacro define-from (name body)
  `(defun ,name (from cdll)
     (declare (xargs :stobjs cdll :verify-guards nil :measure (nfix (- 8191 (nfix from)))))
     ,body))

(defmacro sound-slot (s c)
  `(if (list-used ,s ,c)
       (and (list-links-ok ,s ,c) (not (equal (list-value ,s ,c) *list-no-value*)))
     (not (list-removed ,s ,c))))

(define-from sound-from
  (or (not (list-slotp from)) (and (sound-slot from cdll) (sound-from (1+ from) cdll))))

(define-from linked-from
  (cond ((not (list-slotp from)) nil)
        ((and (list-used from cdll) (not (list-removed from cdll)))
         (cons from (linked-from (1+ from) cdll)))
        (t (linked-from (1+ from) cdll))))

(define-from free-from
  (cond ((not (list-slotp from)) 8191)
        ((list-used from cdll) (free-from (1+ from) cdll))
        (t from)))

(local (defthm free-from-is-first
  (implies (and (natp from) (<= from 8191))
           (and (natp (free-from from c)) (<= from (free-from from c)) (<= (free-from from c) 8191)
                (implies (< (free-from from c) 8191) (not (list-used (free-from from c) c)))
                (implies (and (list-slotp u) (<= from u) (not (list-used u c)))
                         (<= (free-from from c) u))))
  :rule-classes nil
  :hints (("Goal" :induct (free-from from c)))))

(local (defthm free-from-bound
  (implies (and (natp from) (<= from 8191)) (<= from (free-from from c)))
  :rule-classes :linear))

(local (defthm links-check-is-exact
  (implies (and (cdllp c) (list-slotp s))
           (equal (c.has_links_in_range c (shl s 3)) (list-links-ok s c)))
  :hints (("Goal" :in-theory (enable c.has_links_in_range list-refp)))))

(local (defthm slots-loop-computes
  (implies (and (cdllp c) (natp slot) (natp fuel) (< (- 8191 slot) fuel)
                (natp linked) (natp free) (<= free 8191))
           (let ((result (c.slots_are_sound-loop1 fuel c linked free slot)))
             (and (iff (mv-nth 0 result) (not (sound-from slot c)))
                  (not (mv-nth 1 result))
                  (implies (sound-from slot c)
                           (and (equal (mv-nth 2 result) (+ linked (len (linked-from slot c))))
                                (equal (mv-nth 3 result) (min free (free-from slot c))))))))
  :hints (("Goal" :in-theory (enable c.slots_are_sound-loop1)
           :induct (c.slots_are_sound-loop1 fuel c linked free slot)))))

(local (defthm slots-check-computes
  (implies (cdllp c)
           (iff (c.slots_are_sound c)
                (and (sound-from 0 c) (equal (cdll.count c) (len (linked-from 0 c)))
                     (equal (cdll.lowest_free c) (free-from 0 c)))))
  :hints (("Goal" :in-theory (enable c.slots_are_sound)
           :use (:instance free-from-is-first (from 0))))))

(local (defthm member-of-linked
  (implies (natp from)
           (iff (member-equal u (linked-from from c))
                (and (list-slotp u) (<= from u) (list-used u c) (not (list-removed u c)))))
  :hints (("Goal" :induct (linked-from from c)))))

(local (defthm linked-are-distinct (no-duplicatesp-equal (linked-from from c))))

(local (defthm each-is-sound
  (implies (and (sound-from from c) (natp from) (list-slotp u) (<= from u)) (sound-slot u c))
  :rule-classes nil
  :hints (("Goal" :induct (sound-from from c)))))

; Counting

(local (defun take-out (x y) (if (endp x) y (take-out (cdr x) (remove1-equal (car x) y)))))

(local (defthm subset-of-remove1
  (implies (and (subsetp-equal x y) (not (member-equal s x)) (no-duplicatesp-equal y))
           (subsetp-equal x (remove1-equal s y)))))

(local (defthm subset-is-no-longer
  (implies (and (subsetp-equal x y) (no-duplicatesp-equal x) (no-duplicatesp-equal y))
           (<= (len x) (len y)))
  :rule-classes nil
  :hints (("Goal" :induct (take-out x y)))))

(local (in-theory (enable subset-of-longer)))
(local (in-theory (enable subset-of-itself)))

; A well-formed list passes.

(local (defthm ring-is-linked
  (implies (and (list-has-ring x c) (subsetp-equal y x)) (subsetp-equal y (linked-from 0 c)))
  :hints (("Goal" :induct (len y)))))

(local (defthm linked-are-in-ring
  (implies (list-has-ring x c) (and (subsetp-equal (linked-from from c) x) (sound-from from c)))
  :hints (("Goal" :induct (linked-from from c) :in-theory (enable list-slot-ok))
          (and stable-under-simplificationp
               '(:use (:instance slot-of-ring-ok (s from)))))))

(local (defthm ring-passes-slots-check
  (implies (list-has-ring x c) (c.slots_are_sound c))
  :hints (("Goal" :do-not-induct t :in-theory (e/d (list-slot-ok) (lowest-free-slot))
           :use (lowest-free-slot
                 (:instance subset-is-no-longer (y (linked-from 0 c)))
                 (:instance subset-is-no-longer (x (linked-from 0 c)) (y x))
                 (:instance free-from-is-first (from 0) (u (cdll.lowest_free c)))
                 (:instance slot-of-ring-ok (s (free-from 0 c))))))))

; What is_one_ring computes

(local (defun returns-in (left s head cdll)
  (declare (xargs :stobjs cdll :verify-guards nil))
  (or (zp left)
      (and (list-slotp s) (list-used s cdll) (not (list-removed s cdll))
           (equal (cdll.node.prev (list-next s cdll) cdll) (shl s 3))
           (iff (equal (list-next s cdll) head) (equal left 1))
           (returns-in (1- left) (list-next s cdll) head cdll)))))

(local (defthm used-slot-has-links
  (implies (and (sound-from 0 c) (list-slotp u) (list-used u c))
           (and (list-refp (cdll.node.next u c)) (list-refp (cdll.node.prev u c))))
  :hints (("Goal" :use (:instance each-is-sound (from 0))))))

(local (defthm ring-loop-is-false-if-it-returns
  (not (mv-nth 1 (c.is_one_ring-loop1 fuel c head ref left)))
  :hints (("Goal" :in-theory (enable c.is_one_ring-loop1)))))

(local (defthm refs-by-slots
  (implies (and (list-refp a) (list-refp b)) (equal (equal (div a 8) (div b 8)) (equal a b)))
  :hints (("Goal" :use ((:instance ref-of-slot (ref a)) (:instance ref-of-slot (ref b)))
           :in-theory (disable ref-of-slot)))))

(local (defthm ring-loop-computes
  (implies (and (sound-from 0 c) (list-refp ref) (list-refp head) (natp left) (natp fuel)
                (< left fuel))
           (iff (mv-nth 0 (c.is_one_ring-loop1 fuel c head ref left))
                (not (returns-in left (div ref 8) (div head 8) c))))
  :hints (("Goal" :in-theory (e/d (c.is_one_ring-loop1) (sound-from))
           :induct (c.is_one_ring-loop1 fuel c head ref left)))))

(local (in-theory (disable refs-by-slots)))

(local (defthm ring-check-computes
  (implies (and (cdllp c) (sound-from 0 c) (list-slotp (cdll.head c)))
           (iff (c.is_one_ring c) (returns-in (cdll.count c) (cdll.head c) (cdll.head c) c)))
  :hints (("Goal" :in-theory (e/d (c.is_one_ring) (sound-from)) :do-not-induct t))))

(local (defthm nth-is-head
  (implies (and (no-duplicatesp-equal x) (posp n) (< n (len x))) (not (equal (nth n x) (car x))))
  :hints (("Goal" :use index-of-nth :in-theory (disable index-of-nth) :do-not-induct t))))

(local (defthm back-link-by-slot
  (implies (and (list-has-ring x c) (member-equal u x) (equal (list-prev u c) s))
           (equal (equal (cdll.node.prev u c) (shl s 3)) t))))

(local (defun count-up (k n) (if (zp k) n (count-up (1- k) (1+ n)))))

(local (defthm ring-returns
  (implies (and (list-has-ring x c) (natp k) (natp n) (equal (+ k n) (len x)))
           (returns-in k (nth n x) (car x) c))
  :rule-classes nil
  :hints (("Goal" :induct (count-up k n) :in-theory (disable len member-equal prev-of-nth))
          (in-each-case :expand (returns-in k (nth n x) (car x) c)
         :use (:instance linked-slot (s (nth n x)))
         :in-theory (disable len member-equal prev-of-nth linked-slot)))))

(local (defthm checker-is-complete
  (implies (list-has-ring x c) (c.cdll_is_well_formed c))
  :hints (("Goal" :in-theory (e/d (c.cdll_is_well_formed) (slots-check-computes)) :do-not-induct t
           :cases ((consp x)) :use (:instance ring-returns (k (len x)) (n 0))))))

; An arena that passes is well-formed.

(local (in-theory (enable list-follow)))

(local (defun both-walk (m n s cdll)
  (declare (xargs :stobjs cdll :verify-guards nil))
  (if (zp m) (list n s) (both-walk (1- m) (1- n) (list-next s cdll) cdll))))

(local (defthm returns-only-once
  (implies (and (returns-in m s head c) (posp m) (integerp n) (< m n))
           (not (returns-in n s head c)))
  :hints (("Goal" :induct (both-walk m n s c) :expand (returns-in n s head c)))))

(local (defthm farther-is-not-met
  (implies (and (returns-in n u head c) (returns-in k s head c) (natp n) (< k n))
           (not (member-equal u (list-follow k s c))))
  :hints (("Goal" :induct (list-follow k s c)))))

(local (defthm walk-shape
  (implies (and (returns-in k s head c) (natp k))
           (and (no-duplicatesp-equal (list-follow k s c))
                (equal (len (list-follow k s c)) k)
                (list-slots-p (list-follow k s c))
                (subsetp-equal (list-follow k s c) (linked-from 0 c))))
  :hints (("Goal" :induct (list-follow k s c))
          (and stable-under-simplificationp
               '(:use (:instance farther-is-not-met (n k) (u s) (k (1- k)) (s (list-next s c))))))))

(local (defthm walk-start
  (implies (returns-in k s head c)
           (and (equal (consp (list-follow k s c)) (not (zp k)))
                (equal (car (list-follow k s c)) (if (zp k) nil s))))))

(local (defthm walk-goes-forward
  (implies (and (returns-in k s head c) (member-equal u (list-follow k s c)))
           (and (list-used u c) (not (list-removed u c))
                (equal (list-prev (list-next u c) c) u)
                (equal (list-after u (list-follow k s c) head) (list-next u c))))
  :rule-classes nil
  :hints (("Goal" :induct (list-follow k s c)))))

(local (defthm walk-goes-back
  (implies (and (returns-in k s head c) (posp k)
                (or (equal u head) (and (member-equal u (list-follow k s c)) (not (equal u s)))))
           (and (member-equal (list-prev u c) (list-follow k s c))
                (equal (list-next (list-prev u c) c) u)))
  :rule-classes nil
  :hints (("Goal" :induct (list-follow k s c)))))

(local (in-theory (disable list-follow returns-in sound-from linked-from free-from)))

(local (defthm walk-meets-every-linked
  (implies (and (returns-in k s head c) (equal k (len (linked-from 0 c)))
                (list-slotp u) (list-used u c) (not (list-removed u c)))
           (member-equal u (list-follow k s c)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (:instance subset-is-no-longer
                           (x (cons u (list-follow k s c))) (y (linked-from 0 c)))))))

(local (defthm passing-slot-ok
  (implies (and (returns-in k s s c) (sound-from 0 c) (equal k (len (linked-from 0 c)))
                (equal (cdll.lowest_free c) (free-from 0 c)) (list-slotp u))
           (list-slot-ok u (list-follow k s c) c))
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (list-slot-ok list-successor) (used-slot-has-links))
           :use ((:instance walk-meets-every-linked (head s))
                 (:instance walk-goes-forward (head s))
                 (:instance walk-goes-back (head s))
                 (:instance each-is-sound (from 0))
                 (:instance free-from-is-first (from 0)))))))

(local (defthm checker-is-sound
  (implies (and (cdllp c) (c.cdll_is_well_formed c)) (list-well-formed c))
  :hints (("Goal" :do-not-induct t
           :in-theory (enable c.cdll_is_well_formed list-well-formed list-ring has-ring-by-parts)
           :use (:instance free-from-is-first (from 0))))))

; On any arena, is_well_formed is true exactly when it is well-formed.
(defthm checker-is-exact
  (implies (cdllp c) (iff (c.cdll_is_well_formed c) (list-well-formed c)))
  :hints (("Goal" :cases ((list-well-formed c)))))

; A well-formed list has room exactly when some slot is not used.
(defthm room-is-a-free-slot
  (implies (list-well-formed c)
           (if (has-room c)
               (and (list-slotp (cdll.lowest_free c)) (not (list-used (cdll.lowest_free c) c)))
             (implies (list-slotp s) (list-used s c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable list-slot-ok) :do-not-induct t
           :use (:instance slot-of-ring-ok (x (list-ring c))))))
