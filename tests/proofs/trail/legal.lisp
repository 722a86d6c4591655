; What follows from a legal trail alone: its sets of nodes have no repeats, and so are bounded.
(in-package "ACL2")
(include-book "legal-options")
(include-book "../shared/hints")

(defthm none-gone-member
  (implies (and (none-gone l rs p) (member x l)) (not (member x (gone rs p))))
  :rule-classes nil)

(defthm none-clash-member
  (implies (and (none-clash l rs p) (member x l)) (not (clashes x rs p)))
  :rule-classes nil)

(defthm choice-facts
  (implies (and (may-record kind x rs p) (is-choice kind))
           (and (is-entry x)
                (primary-itemp (item-of x) p)
                (not (member x (gone rs p)))
                (not (member x (claims rs p)))
                (none-clash (option-of x) rs p)))
  :hints (("Goal" :in-theory (e/d (may-record) (none-clash))
                  :use (:instance covered-necc (h (item-of x)))))
  :rule-classes nil)

(defthm removal-facts
  (implies (and (may-record kind x rs p) (member kind '(0 2 4 6 7)))
           (and (is-entry x)
                (not (member x (charged rs p)))
                (not (member x (claims rs p)))
                (none-gone (option-of x) rs p)))
  :hints (("Goal" :in-theory (e/d (may-record) (none-clash none-gone))))
  :rule-classes nil)

; Proves a claim about a legal rs by induction, with lemma instances for the latest record.
(defmacro defthm-by-records (name claim instances &rest more)
  `(defthm ,name ,claim
     :hints (("Goal" :induct (len rs) :do-not-induct t)
             ("Subgoal *1/2" :expand ((gone rs p) (claims rs p) (gone nil p) (claims nil p)))
             ("Subgoal *1/1" :expand ((legal rs p) (gone rs p) (claims rs p) (charged rs p))
                             :use ((:instance choice-facts (kind (caar rs)) (x (cdar rs))
                                              (rs (cdr rs)))
                                   (:instance removal-facts (kind (caar rs)) (x (cdar rs))
                                              (rs (cdr rs)))
                                   ,@instances)))
     ,@more))

(local (in-theory (disable none-clash none-gone avoided-is-absent
                           (:definition gone) (:definition claims))))

(defthm-by-records gone-are-entries
  (implies (and (member x (gone rs p)) (problemp p) (legal rs p))
           (and (nodep x (p.layout p)) (not (equal (item-of x) x))))
  ((:instance mate-facts (y x) (x (cdar rs)) (m (p.layout p)))))

(defthm-by-records claims-are-entries
  (implies (and (member x (claims rs p)) (problemp p) (legal rs p))
           (and (nodep x (p.layout p)) (not (equal (item-of x) x))))
  ((:instance mate-facts (y x) (x (cdar rs)) (m (p.layout p)))))

(in-theory (disable gone-are-entries claims-are-entries))

(defthmd charged-are-nodes
  (implies (and (member x (charged rs p)) (problemp p) (legal rs p))
           (and (nodep x (p.layout p)) (not (equal x 0))))
  :hints (("Goal" :induct (len rs) :in-theory (enable may-record))
          (in-each-case :expand (primary-itemp 0 p) :use ((:instance node-by-ref (x 0))))))

(defthm charged-distinct
  (implies (legal rs p) (no-duplicatesp (charged rs p)))
  :hints (("Goal" :induct (len rs) :in-theory (enable may-record))))

(defthm-by-records claims-are-whole
  (implies (and (member y (others-of x)) (problemp p) (legal rs p) (is-entry x))
           (iff (member y (claims rs p)) (member x (claims rs p))))
  ((:instance mates-go-together (z x) (x (cdar rs)) (m (p.layout p)))))

(in-theory (disable claims-are-whole))

(local (defthm unclaimed-option-is-new
  (implies (and (problemp p) (legal rs p) (is-entry x) (not (member x (claims rs p)))
                (no-duplicatesp (claims rs p)))
           (no-duplicatesp (append (others-of x) (claims rs p))))
  :hints (("Goal" :use ((:instance distinct-by-shared (a (others-of x)) (b (claims rs p)))
                        (:instance claims-are-whole (y (shared (others-of x) (claims rs p)))))))))

(defthm-by-records claims-distinct
  (implies (and (problemp p) (legal rs p)) (no-duplicatesp (claims rs p)))
  ())

(local (defthm whole-option-is-new
  (implies (and (none-gone (option-of x) rs p) (problemp p) (is-entry x)
                (no-duplicatesp (gone rs p)))
           (and (no-duplicatesp (append (others-of x) (gone rs p)))
                (not (member x (gone rs p)))))
  :hints (("Goal" :expand (none-gone (option-of x) rs p)
                  :use ((:instance distinct-by-shared (a (others-of x)) (b (gone rs p)))
                        (:instance none-gone-member (l (others-of x))
                                   (x (shared (others-of x) (gone rs p)))))))))

(defthm-by-records gone-distinct
  (implies (and (problemp p) (legal rs p)) (no-duplicatesp (gone rs p)))
  ())

(local (defthm len-of-charged
  (equal (len (charged rs p)) (len rs))))

(local (defthm first-slot
  (implies (and (natp x) (integerp (* 1/8 x)) (not (equal x 0))) (not (< (* 1/8 x) 1)))
  :hints (("Goal" :cases ((< 0 (* 1/8 x)))))))

; A legal trail fits in its array.
(defthm trail-is-short
  (implies (and (legal rs p) (problemp p)) (<= (len rs) 8190))
  :hints (("Goal" :in-theory (e/d (refp) (refs (refs) stray))
                  :use ((:instance len-of-subset (a (charged rs p)) (b (refs 1 (1- (p.nodes p)))))
                        (:instance subsetp-by-stray (a (charged rs p))
                                   (b (refs 1 (1- (p.nodes p)))))
                        (:instance charged-are-nodes
                                   (x (stray (charged rs p) (refs 1 (1- (p.nodes p))))))
                        (:instance node-by-ref
                                   (x (stray (charged rs p) (refs 1 (1- (p.nodes p)))))))))
  :rule-classes :linear)

(defthm gone-is-subset
  (implies (and (problemp p) (legal rs p)) (subsetp (gone rs p) (all-entries p)))
  :hints (("Goal" :use ((:instance subsetp-by-stray (a (gone rs p)) (b (all-entries p)))
                        (:instance gone-are-entries (x (stray (gone rs p) (all-entries p))))))))

(defthm column-length-bounds
  (implies (and (problemp p) (legal rs p))
           (and (<= 0 (column-length h rs p)) (<= (column-length h rs p) 8190)))
  :hints (("Goal" :in-theory (e/d (column-length) (tally-at-most-len))
                  :use ((:instance tally-of-subset (a (gone rs p)) (b (all-entries p)))
                        (:instance tally-at-most-len (l (all-entries p))))))
  :rule-classes :linear)

(defthm none-clash-spares-closed
  (implies (and (none-clash l rs p) (primary-itemp h p) (closedp h rs p))
           (equal (tally h l p) 0))
  :hints (("Goal" :in-theory (enable none-clash clashes takenp)))
  :rule-classes nil)

(defthmd uses-of-record
  (equal (uses h (cons (cons kind x) rs) p)
         (+ (if (is-choice kind) (tally h (option-of x) p) 0) (uses h rs p)))
  :hints (("Goal" :in-theory (enable uses claims))))

(local (defthm-by-records tally-within-bound
  (implies (and (problemp p) (legal rs p) (primary-itemp h p))
           (<= (tally h (claims rs p) p) (upper-bound h p)))
  ((:instance none-clash-spares-closed (l (option-of (cdar rs))) (rs (cdr rs)))
   (:instance closedp (rs (cdr rs)))
   (:instance uses (rs (cdr rs)))
   (:instance tally-of-option (x (cdar rs))))
  :rule-classes nil))

(defthm uses-within-bound
  (implies (and (problemp p) (legal rs p) (primary-itemp h p))
           (<= (uses h rs p) (upper-bound h p)))
  :hints (("Goal" :in-theory (enable uses) :use tally-within-bound))
  :rule-classes ((:linear :trigger-terms ((uses h rs p)))))

(defthmd charged-item-is-met
  (implies (and (member h (charged rs p)) (problemp p) (legal rs p) (primary-itemp h p))
           (<= (lower-bound h p) (uses h rs p)))
  :hints (("Goal" :induct (len rs) :in-theory (enable may-record uses claims))
          (in-each-case :use (primary-bounds primary-item-is-header))))

(defthm hidden-is-charged
  (implies (member (cons 0 x) rs) (member x (charged rs p))))

(defthmd hidden-mates-are-gone
  (implies (and (member (cons 0 x) rs) (member y (others-of x))) (member y (gone rs p)))
  :hints (("Goal" :in-theory (enable gone))))

(local (defthm hidden-is-left-alone
  (implies (and (member (cons 0 x) rs) (problemp p) (is-entry y)
                (none-gone (option-of y) rs p))
           (not (member x (others-of y))))
  :hints (("Goal" :expand (none-gone (option-of y) rs p)
                  :use (hidden-mates-are-gone
                        (:instance mate-facts (y x) (x y) (m (p.layout p))))))))

(defthm-by-records hidden-is-not-gone
  (implies (and (member (cons 0 x) rs) (problemp p) (legal rs p)) (not (member x (gone rs p))))
  ((:instance none-gone-member (l (option-of x)) (rs (cdr rs)))))

(defthmd branch-is-hidden
  (implies (and (member (cons 5 x) rs) (legal rs p)) (member (cons 0 x) rs))
  :hints (("Goal" :induct (len rs))
          (in-each-case :use ((:instance covered-necc (h (item-of x)) (rs (cdr rs)))
                              (:instance may-record (kind 5) (rs (cdr rs)))))))

(defthmd branch-is-entry
  (implies (and (member (cons 5 x) rs) (legal rs p))
           (and (nodep x (p.layout p)) (not (equal (item-of x) x))))
  :hints (("Goal" :induct (len rs))
          (in-each-case :use (:instance choice-facts (kind 5) (rs (cdr rs))))))

(defthm branch-is-not-gone
  (implies (and (member (cons 5 x) rs) (problemp p) (legal rs p)) (not (member x (gone rs p))))
  :hints (("Goal" :use branch-is-hidden)))
