; The claims of a legal trail are an exact cover, once every lower bound is met.
(in-package "ACL2")
(include-book "legal")
(include-book "../shared/hints")
(local (include-book "../shared/lemmas"))

(defthm last-in-of-append
  (equal (last-in h (append a b) p)
         (if (equal (tally h b p) 0) (last-in h a p) (last-in h b p))))

(defthm last-in-facts
  (if (equal (tally h l p) 0)
      (equal (last-in h l p) 0)
    (and (member (last-in h l p) l) (equal (item-of (last-in h l p)) h)))
  :hints (("Goal" :induct (len l)))
  :rule-classes nil)

(defthm owner-facts
  (implies (and (problemp p) (legal rs p))
           (if (equal (uses h rs p) 0)
               (equal (owner h rs p) 0)
             (and (not (equal (owner h rs p) 0))
                  (is-entry (owner h rs p))
                  (member (owner h rs p) (claims rs p))
                  (equal (item-of (owner h rs p)) h))))
  :hints (("Goal" :in-theory (enable owner uses)
                  :use ((:instance last-in-facts (l (claims rs p)))
                        (:instance node-by-ref (x 0))
                        (:instance claims-are-entries (x (owner h rs p))))))
  :rule-classes nil)

(defthmd owner-of-record
  (equal (owner h (cons (cons kind x) rs) p)
         (if (and (is-choice kind) (equal (uses h rs p) 0))
             (last-in h (option-of x) p)
           (owner h rs p)))
  :hints (("Goal" :in-theory (e/d (owner uses) (binary-append last-in)))))

(defthmd last-in-option
  (implies (and (member y (option-of x)) (problemp p) (is-entry x))
           (equal (last-in (item-of y) (option-of x) p) y))
  :hints (("Goal" :in-theory (disable tally last-in member-equal tally-of-option tally-of-member)
                  :use ((:instance last-in-facts (h (item-of y)) (l (option-of x)))
                        (:instance tally-of-member (x y) (l (option-of x)))
                        (:instance tally-of-option (h (item-of y)))
                        (:instance tally-of-two (x y) (y (last-in (item-of y) (option-of x) p))
                                   (l (option-of x)))))))

(defund shares-colour (y rs p)
  (or (equal y (owner (item-of y) rs p))
      (and (not (equal (colour y p) 0))
           (equal (colour y p) (colour (owner (item-of y) rs p) p)))))

(local (in-theory (disable none-clash none-gone tally last-in binary-append avoided-is-absent)))

(local (defthm shares-colour-step
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p)
                (member y (claims (cons (cons kind x) rs) p))
                (not (primary-itemp (item-of y) p))
                (implies (member y (claims rs p)) (shares-colour y rs p)))
           (shares-colour y (cons (cons kind x) rs) p))
  :hints (("Goal" :in-theory (enable shares-colour owner-of-record clashes takenp)
                  :use (choice-facts last-in-option
                        (:instance uses (h (item-of y)))
                        (:instance owner-facts (h (item-of y)))
                        (:instance tally-of-member (x y) (l (claims rs p)))
                        (:instance none-clash-member (x y) (l (option-of x))))))
  :rule-classes nil))

(defthmd claims-share-colours
  (implies (and (member y (claims rs p)) (problemp p) (legal rs p)
                (not (primary-itemp (item-of y) p)))
           (shares-colour y rs p))
  :hints (("Goal" :induct (len rs))
          ("Subgoal *1/1" :in-theory (disable claims)
                          :use (:instance shares-colour-step (kind (caar rs)) (x (cdar rs))
                                          (rs (cdr rs))))))

(defthm claims-colours-agree
  (implies (and (problemp p) (legal rs p)) (colours-agree (claims rs p) p))
  :hints (("Goal" :in-theory (enable colours-agree shares-colour)
                  :use ((:instance claims-share-colours
                                   (y (mv-nth 0 (colours-agree-witness (claims rs p) p))))
                        (:instance claims-share-colours
                                   (y (mv-nth 1 (colours-agree-witness (claims rs p) p))))))))

(defun all-met (headers rs p)
  (or (endp headers)
      (and (<= (lower-bound (car headers) p) (uses (car headers) rs p))
           (all-met (cdr headers) rs p))))

(local (defthm all-met-member
  (implies (and (all-met l rs p) (member h l)) (<= (lower-bound h p) (uses h rs p)))
  :rule-classes nil))

; A legal trail that meets every lower bound claims an exact cover.
(defthm legal-exact-cover
  (implies (and (problemp p) (legal rs p) (all-met (all-primaries p) rs p))
           (exact-cover (claims rs p) p))
  :hints (("Goal" :in-theory (e/d (exact-cover within-bounds uses) (uses-within-bound))
                  :use ((:instance uses-within-bound (h (within-bounds-witness (claims rs p) p)))
                        (:instance all-met-member (l (all-primaries p))
                                   (h (within-bounds-witness (claims rs p) p)))))))

(local (defthm closed-are-met
  (implies (and (problemp p) (subsetp l (all-primaries p)) (equal (open-count l rs p) 0))
           (all-met l rs p))
  :hints (("Goal" :in-theory (enable closedp) :induct (len l))
          (in-each-case :use (:instance primary-bounds (h (car l)))))))

(local (defthm charged-are-met
  (implies (and (problemp p) (legal rs p) (subsetp l (all-primaries p))
                (subsetp l (charged rs p)))
           (all-met l rs p))
  :hints (("Goal" :induct (len l))
          (in-each-case :use (:instance charged-item-is-met (h (car l)))))))

(local (in-theory (enable subset-of-itself)))

(defthm all-met-when-closed
  (implies (and (problemp p) (equal (open-count (all-primaries p) rs p) 0))
           (all-met (all-primaries p) rs p)))

(defthm all-met-when-charged
  (implies (and (problemp p) (legal rs p) (subsetp (all-primaries p) (charged rs p)))
           (all-met (all-primaries p) rs p)))
