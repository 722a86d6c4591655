; The nodes and options of a problem, and how to count a column's entries in a list.
(in-package "ACL2")
(include-book "state")
(include-book "../shared/hints")

(defthm problem-parts
  (implies (problemp p)
           (and (matrixp (p.layout p) (p.arena p))
                (layoutp (p.layout p))
                (<= (p.primaries p) (p.items p))
                (< (p.items p) (p.nodes p))
                (<= (p.nodes p) 8191)))
  :hints (("Goal" :in-theory (enable problemp)))
  :rule-classes :forward-chaining)

; Sets.

(defthm member-of-appended
  (iff (member x (append a b)) (or (member x a) (member x b))))

(defthmd member-by-subset
  (implies (and (subsetp a b) (member x a)) (member x b)))

(defun stray (a b)
  (cond ((endp a) nil) ((member (car a) b) (stray (cdr a) b)) (t (car a))))

(defthmd subsetp-by-stray
  (implies (implies (member (stray a b) a) (member (stray a b) b))
           (subsetp a b)))

(defun shared (a b)
  (cond ((endp a) nil) ((member (car a) b) (car a)) (t (shared (cdr a) b))))

(local (defthm shared-is-shared
  (implies (intersectp a b) (and (member (shared a b) a) (member (shared a b) b)))))

(local (defthm distinct-when-disjoint
  (implies (and (no-duplicatesp a) (no-duplicatesp b) (not (intersectp a b)))
           (no-duplicatesp (append a b)))))

(defthmd distinct-by-shared
  (implies (and (no-duplicatesp a) (no-duplicatesp b)
                (not (and (member (shared a b) a) (member (shared a b) b))))
           (no-duplicatesp (append a b)))
  :hints (("Goal" :cases ((intersectp a b)))))

(local (in-theory (disable shared-is-shared distinct-when-disjoint)))

(defthm tally-of-append
  (equal (tally h (append a b) p) (+ (tally h a p) (tally h b p))))

(defthm tally-of-member
  (implies (member x l) (< 0 (tally (item-of x) l p)))
  :rule-classes :linear)

(defthm tally-at-most-len
  (<= (tally h l p) (len l))
  :rule-classes :linear)

(local (defthm size-of-remove1
  (implies (member x b)
           (and (equal (len (remove1 x b)) (1- (len b)))
                (equal (tally h (remove1 x b) p)
                       (- (tally h b p) (if (equal (item-of x) h) 1 0)))))))

(local (defthm subsetp-of-remove1
  (implies (and (subsetp a b) (not (member x a))) (subsetp a (remove1 x b)))))

(local (defun subset-induction (a b)
  (if (endp a) b (subset-induction (cdr a) (remove1 (car a) b)))))

(defthm tally-of-subset
  (implies (and (no-duplicatesp a) (subsetp a b)) (<= (tally h a p) (tally h b p)))
  :hints (("Goal" :induct (subset-induction a b)))
  :rule-classes nil)

(defthm len-of-subset
  (implies (and (no-duplicatesp a) (subsetp a b)) (<= (len a) (len b)))
  :hints (("Goal" :induct (subset-induction a b)))
  :rule-classes nil)

(defthm tally-of-two
  (implies (and (member x l) (member y l) (not (equal x y)) (equal (item-of x) (item-of y)))
           (< 1 (tally (item-of x) l p)))
  :hints (("Goal" :induct (len l))
          (in-each-case :use ((:instance tally-of-member (l (cdr l)))
                              (:instance tally-of-member (x y) (l (cdr l))))))
  :rule-classes nil)

; Nodes.

(defthm member-of-refs
  (implies (and (natp first) (natp count))
           (iff (member x (refs first count))
                (and (integerp x) (integerp (* 1/8 x))
                     (<= first (* 1/8 x)) (< (* 1/8 x) (+ first count)))))
  :hints (("Goal" :induct (refs first count))
          (in-each-case :cases ((equal (* 1/8 x) first)))))

(defthm refs-distinct
  (implies (and (natp first) (natp count)) (no-duplicatesp (refs first count))))

(defthm len-of-refs
  (equal (len (refs first count)) (nfix count)))

(defthm node-by-ref
  (implies (problemp p)
           (and (iff (nodep x (p.layout p)) (and (refp x) (< x (* 8 (p.nodes p)))))
                (implies (nodep x (p.layout p))
                         (and (iff (equal (item-of x) x) (<= x (* 8 (p.items p))))
                              (iff (equal (item-of x) 0) (equal x 0))))))
  :hints (("Goal" :in-theory '(problemp ready-node p.primaries p.items nfix refp-is-natural)
                  :use nodes-ready-necc))
  :rule-classes nil)

(local (defthm eighths
  (implies (and (integerp (* 1/8 x)) (integerp x) (integerp n))
           (iff (< (* 8 n) x) (<= (1+ n) (* 1/8 x))))
  :hints (("Goal" :cases ((< n (* 1/8 x)))))
  :rule-classes nil))

(defthm member-of-all-entries
  (implies (problemp p) (iff (member x (all-entries p)) (is-entry x)))
  :hints (("Goal" :in-theory (enable all-entries refp)
                  :use (node-by-ref (:instance eighths (n (p.items p)))))))

(defthm member-of-all-primaries
  (implies (problemp p) (iff (member h (all-primaries p)) (primary-itemp h p)))
  :hints (("Goal" :in-theory (enable all-primaries primary-itemp refp)
                  :use ((:instance eighths (x h) (n 0))
                        (:instance eighths (x h) (n (p.primaries p)))))))

(defthm all-entries-distinct
  (implies (problemp p) (no-duplicatesp (all-entries p)))
  :hints (("Goal" :in-theory (enable all-entries))))

(defthm all-primaries-distinct
  (no-duplicatesp (all-primaries p))
  :hints (("Goal" :in-theory (enable all-primaries))))

(defthm len-of-all-entries
  (implies (problemp p) (equal (len (all-entries p)) (- (p.nodes p) (1+ (p.items p)))))
  :hints (("Goal" :in-theory (enable all-entries))))

(defthm len-of-all-primaries
  (equal (len (all-primaries p)) (p.primaries p))
  :hints (("Goal" :in-theory (enable all-primaries))))

(defthm primary-item-is-header
  (implies (and (primary-itemp h p) (problemp p))
           (and (nodep h (p.layout p)) (equal (item-of h) h)))
  :hints (("Goal" :in-theory (enable primary-itemp) :use (:instance node-by-ref (x h)))))

(defthm entry-has-an-item
  (implies (and (problemp p) (is-entry x)) (not (equal (item-of x) 0)))
  :hints (("Goal" :use node-by-ref)))

(defthm primary-bounds
  (implies (and (problemp p) (primary-itemp h p))
           (and (<= (lower-bound h p) (upper-bound h p))
                (<= 1 (upper-bound h p))
                (<= (upper-bound h p) 8191)
                (or (counted) (and (equal (lower-bound h p) 1) (equal (upper-bound h p) 1)))))
  :hints (("Goal" :in-theory '(problemp ready-node primary-itemp)
                  :use (primary-item-is-header (:instance nodes-ready-necc (x h)))))
  :rule-classes nil)

; Options.

(local (defthm tally-when-avoided
  (implies (avoids h l (p.layout p)) (equal (tally h l p) 0))))

(local (defthm apart-facts
  (implies (apartp l (p.layout p)) (<= (tally h l p) 1))
  :rule-classes nil))

(local (defthm apart-is-distinct
  (implies (apartp l m) (no-duplicatesp l))))

(local (defthm apart-member
  (implies (and (apartp l m) (avoids h l m) (member y l))
           (and (entryp y m) (not (equal (column y m) h))))
  :rule-classes nil))

(defthm tally-of-others
  (implies (and (layoutp (p.layout p)) (is-entry x))
           (equal (tally (item-of x) (others-of x) p) 0)))

(defthm tally-of-option
  (implies (and (layoutp (p.layout p)) (is-entry x)) (<= (tally h (option-of x) p) 1))
  :hints (("Goal" :use (:instance apart-facts (l (option-of x)))))
  :rule-classes :linear)

(defthm others-distinct
  (implies (and (layoutp m) (entryp x m))
           (and (no-duplicatesp (others x m)) (not (member x (others x m)))))
  :hints (("Goal" :use (:instance apart-is-distinct (l (option x m)))
                  :in-theory (disable apart-is-distinct))))

(defthmd mate-facts
  (implies (and (member y (others x m)) (layoutp m) (entryp x m))
           (and (nodep y m)
                (not (equal (column y m) y))
                (not (equal (column y m) (column x m)))
                (member x (others y m))))
  :hints (("Goal" :use ((:instance apart-member (l (others x m)) (h (column x m)))
                        (:instance agree-member (l (others x m)))))))

(defthmd mates-share-option
  (implies (and (member y (others x m)) (layoutp m) (entryp x m))
           (iff (member z (option y m)) (member z (option x m))))
  :hints (("Goal" :use (mate-facts
                        (:instance agree-member (l (others x m)))
                        (:instance agree-member (l (others y m)) (x y) (y x))
                        (:instance member-by-subset (x z) (a (others y m)) (b (option x m)))
                        (:instance member-by-subset (x z) (a (others x m)) (b (option y m)))))))

; An option holds both of two mates, or neither.
(defthm mates-go-together
  (implies (and (member y (others z m)) (layoutp m) (entryp x m) (entryp z m))
           (iff (member y (option x m)) (member z (option x m))))
  :hints (("Goal" :use ((:instance mate-facts (x z))
                        (:instance mates-share-option (z z))
                        (:instance mates-share-option (y z) (z y)))))
  :rule-classes nil)
