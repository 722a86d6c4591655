; admit and closed_by do to the tally what holder.lisp does to lists.
(in-package "ACL2")
(include-book "advance")
(include-book "../code/dlx_tally-code")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (update-nth-twice) (nth update-nth build-gap tally-choicep))))

(local (defthm place-from
  (implies (natp i)
           (equal (tally-place header (nthcdr i holder))
                  (if (or (<= (len holder) i) (equal (nth i holder) header))
                      0
                    (+ 1 (tally-place header (nthcdr (+ 1 i) holder))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable nth tally-place) :induct (nthcdr i holder)))))

(local (defthm searching-the-holder
  (implies (and (equal (len (tally.holder tl)) 48) (natp bit) (<= bit 48) (natp fuel)
                (< (- 48 bit) fuel))
           (equal (c.bit_held_by-loop1 fuel tl header bit)
                  (+ bit (tally-place header (nthcdr bit (tally.holder tl))))))
  :hints (("Goal" :induct (c.bit_held_by-loop1 fuel tl header bit)
           :in-theory (e/d (c.bit_held_by-loop1) (nthcdr)))
          (in-each-case :use (:instance place-from (i bit) (holder (tally.holder tl)))))))

(defthm tally-bit-held-by-is-place
  (implies (equal (len (tally.holder tl)) 48)
           (equal (c.bit_held_by tl header) (tally-place header (tally.holder tl))))
  :hints (("Goal" :in-theory (enable c.bit_held_by))))

(defthm tally-header-is-primary
  (implies (and (natp item) (natp k)) (equal (< (shl k 3) (tally-header item)) (<= k item)))
  :hints (("Goal" :in-theory (enable tally-header shl-is-product))))

(defmacro tally-is-in-option () '(tally-in-option tl d c first entry entries later old))

(defthm tally-laid-are-entries
  (implies (tally-laid entries later x first k base old)
           (and (tally-entriesp entries k) (tally-distinct entries)))
  :rule-classes :forward-chaining)

(defthm tally-in-option-parts
  (implies (tally-is-in-option)
           (and (consp entries) (natp (caar entries)) (refp (tally-header (caar entries)))
                (refp entry) (refp first) (<= first entry)
                (natp (dlx.primaries d)) (< (dlx.primaries d) 8191)
                (equal (len (tally.holder tl)) 48) (tally-keeps (tally.base tl) old c)
                (tally-entriesp entries (dlx.primaries d)) (tally-distinct entries)
                (tally-entriesp (cdr entries) (dlx.primaries d)) (tally-distinct (cdr entries))
                (not (tally-among (caar entries) (cdr entries)))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-in-option) :do-not-induct t)))

(defthm tally-reads-an-entry
  (implies (tally-is-in-option)
           (let ((item (caar entries)))
             (and (equal (lane0 entry c) (tally-header item))
                  (equal (right entry c) (if (consp (cdr entries)) (+ 8 entry) first))
                  (equal (equal (next entry c) (tally-header item))
                         (not (tally-among item later)))
                  (equal (cdar entries) (if (< item (dlx.primaries d)) 0 (lane2 entry c))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-in-option tally-kept-is-read-alike) :do-not-induct t)))

; The loop goes on to the next entry, in a later state.
(defthm tally-in-option-goes-on
  (implies (and (tally-is-in-option) (equal (tally.base after) (tally.base tl))
                (equal (len (tally.holder after)) 48) (tally-keeps (tally.base tl) old new))
           (and (tally-in-option after d new first entry entries later old)
                (implies (consp (cdr entries))
                         (tally-in-option after d new first (+ 8 entry) (cdr entries) later old))))
  :hints (("Goal" :in-theory (enable tally-in-option) :do-not-induct t)))

(defthm tally-ring-is-apart
  (implies (member i (list *dlx_tally.holder* *dlx_tally.done* *dlx_tally.visited*
                           *dlx_tally.going* *dlx_tally.count*))
           (and (equal (tally-holds (update-nth i v tl) c) (tally-holds tl c))
                (equal (tally-ways (update-nth i v tl) c) (tally-ways tl c))))
  :hints (("Goal" :in-theory (enable tally-holds tally-ways))))

(defthm tally-holder-is-written
  (and (implies (equal bit (tally-seat item holder))
                (equal (update-nth bit (tally-header item) holder) (tally-seated item holder)))
       (equal (update-nth (tally-bit-of item holder) 0 holder) (tally-freed item holder)))
  :hints (("Goal" :in-theory (enable tally-seated tally-freed))))

(defthm tally-seat-is-found
  (implies (equal (len holder) 48)
           (equal (tally-seat item holder)
                  (if (equal (tally-bit-of item holder) 48)
                      (tally-place 0 holder)
                    (tally-bit-of item holder))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-seat))))

(local (defmacro has-fuel () '(and (natp fuel) (< (- 65536 entry) fuel))))

; admit

(local (defthm admit-by-entries
  (implies (and (tally-is-in-option) (posp fuel))
           (seq (item (caar entries))
                (bit (tally-seat item (tally.holder tl)))
                (after (update-nth *dlx_tally.holder* (tally-seated item (tally.holder tl)) tl))
                (more (logior option (shl 1 bit)))
                (equal (c.admit-loop1 fuel tl d c first option entry)
                       (cond ((not (and (< bit 48) (equal (cdar entries) 0)))
                              (list t 0 option entry tl))
                             ((consp (cdr entries))
                              (c.admit-loop1 (1- fuel) after d c first more (+ 8 entry)))
                             (t (list nil 0 more first after))))))
  :rule-classes nil
  :hints (("Goal" :expand (c.admit-loop1 fuel tl d c first option entry) :do-not-induct t
           :use (tally-reads-an-entry
                 (:instance tally-seat-is-found (item (caar entries))
                            (holder (tally.holder tl))))))))

(local (defun admitting (fuel tl option entry entries)
  (declare (xargs :measure (len entries)))
  (if (and (consp entries) (consp (cdr entries)))
      (admitting (1- fuel)
                 (update-nth *dlx_tally.holder* (tally-seated (caar entries) (tally.holder tl)) tl)
                 (logior option (shl 1 (tally-seat (caar entries) (tally.holder tl))))
                 (+ 8 entry) (cdr entries))
    (list fuel tl option entry))))

(local (defthm admit-loop-admits
  (implies (and (tally-is-in-option) (has-fuel))
           (seq (holder (tally-admitted entries (tally.holder tl)))
                ((mv refused result more last after) (c.admit-loop1 fuel tl d c first option entry))
                (if (tally-admits entries (tally.holder tl))
                    (and (not refused) (equal after (update-nth *dlx_tally.holder* holder tl))
                         (equal more (tally-mask (tally-bits entries holder) option)))
                  (and refused (equal result 0)))))
  :rule-classes nil
  :hints (("Goal" :induct (admitting fuel tl option entry entries) :do-not-induct t)
          (in-each-case :use admit-by-entries))))

(defthm tally-admit-admits
  (implies (tally-in-option tl d c first first entries later old)
           (seq (holder (tally-admitted entries (tally.holder tl)))
                ((mv option after) (c.admit tl d c first))
                (or (equal option 0)
                    (and (tally-admits entries (tally.holder tl))
                         (equal after (update-nth *dlx_tally.holder* holder tl))
                         (equal option (tally-option))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.admit) :do-not-induct t
           :use (:instance admit-loop-admits (fuel (fuel)) (option 0) (entry first)))))

; closed_by

(local (defun closing (fuel closed entry entries later k holder)
  (if (and (consp entries) (consp (cdr entries)))
      (closing (1- fuel)
               (if (and (< (caar entries) k) (not (tally-among (caar entries) later)))
                   (logior closed (shl 1 (tally-bit-of (caar entries) holder)))
                 closed)
               (+ 8 entry) (cdr entries) later k holder)
    (list fuel closed entry))))

(local (defthm closed-loop-closes
  (implies (and (tally-is-in-option) (has-fuel))
           (equal (mv-nth 0 (c.closed_by-loop1 fuel tl d c first closed entry))
                  (tally-mask (tally-bits (tally-closing entries later (dlx.primaries d))
                                          (tally.holder tl))
                              closed)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :induct (closing fuel closed entry entries later (dlx.primaries d) (tally.holder tl)))
          (in-each-case :use tally-reads-an-entry
                        :expand (c.closed_by-loop1 fuel tl d c first closed entry)))))

(defthm tally-closed-by-closes
  (implies (tally-in-option tl d c first first entries later old)
           (seq (k (dlx.primaries d)) (holder (tally.holder tl))
                (equal (c.closed_by tl d c first) (tally-closed))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.closed_by) :do-not-induct t
           :use (:instance closed-loop-closes (fuel (fuel)) (closed 0) (entry first)))))
