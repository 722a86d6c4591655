; The rules of the search, on trails alone. Each keeps ahead just the solutions that were, but for
; the rule that counts one. Which item is branched on, and when, is left free.
(in-package "ACL2")
(include-book "extends")
(include-book "../search/advance")
(include-book "../search/backtrack")
(include-book "../shared/hints")

(local (in-theory (disable gone claims charged legal none-clash none-gone avoided-is-absent hides-by
                           column-empty column-single)))

(local (defthm legal-parts
  (implies (and (legal rs p) (consp rs))
           (and (legal (cdr rs) p) (may-record (top-kind rs) (top-subject rs) (cdr rs) p)
                (consp (car rs))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable legal)))))

; Hiding, retiring and forcing leave nothing to come back for, and bring no solution back.
(defthm grown-adds-none
  (implies (and (grown rs base kinds) (subsetp kinds '(0 1 4)) (legal rs p))
           (and (legal base p)
                (iff (waits s rs p) (waits s base p))
                (implies (extends s rs p) (extends s base p))))
  :rule-classes nil
  :hints (("Goal" :induct (grown rs base kinds) :in-theory (enable waits-at))
          (and stable-under-simplificationp
               '(:use ((:instance extends-of-cdr (kind (caar rs)) (x (cdar rs)) (rs (cdr rs)))
                       (:instance member-by-subset (x (caar rs)) (a kinds) (b '(0 1 4))))))))

(defthm extends-by-lists
  (implies (and (equal (claims rs1 p) (claims rs p)) (equal (gone rs1 p) (gone rs p))
                (extends s rs p))
           (extends s rs1 p))
  :rule-classes nil
  :hints (("Goal" :in-theory nil
           :use ((:instance extends-by-witness (rs rs1))
                 (:instance extends-at (x (at-odds s rs1 p)))))))

; A solution that has the claims is down no other way.

(local (defthm later-branch-is-other
  (implies (and (problemp p) (legal rs p) (may-record 5 x rs p) (matrix-solution s p) (member x s)
                (is-entry y) (equal (item-of y) (item-of x)) (not (equal x y))
                (not (member y (gone rs p))) (subsetp (claims rs p) s))
           (not (member y s)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable may-record uses) :do-not-induct t
           :use ((:instance covered-necc (h (item-of x)))
                 (:instance covered-necc (h (item-of x)) (x y))
                 (:instance solution-is-bounded (h (item-of x)))
                 (:instance tally-of-subset (h (item-of x)) (b s)
                            (a (list* x y (claims rs p)))))))))

(local (defthm subset-of-rest
  (implies (subsetp (append a b) s) (subsetp b s))
  :rule-classes :forward-chaining))

(local (defthm record-does-not-wait
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (matrix-solution s p)
                (subsetp (claims (cons (cons kind x) rs) p) s))
           (and (subsetp (claims rs p) s) (not (waits-at s kind x rs p))))
  :rule-classes nil
  :hints ((let ((y '(under-later-branch-witness s x rs p)))
            (and (equal id *initial-clause-id*)
                 `(:in-theory (enable waits-at under-later-branch) :do-not-induct t
                   :expand ((:free (k x) (claims (cons (cons k x) rs) p))
                            (gone (cons (cons 2 x) rs) p))
                   :use (choice-facts (:instance later-branch-is-other (y ,y))
                         (:instance extends-at (rs (cons (cons 2 x) rs)))
                         (:instance extends-at (x ,y) (rs (cons (cons 5 ,y) rs))))))))))

(defthm claimant-does-not-wait
  (implies (and (problemp p) (legal rs p) (matrix-solution s p) (subsetp (claims rs p) s))
           (not (waits s rs p)))
  :rule-classes nil
  :hints (("Goal" :induct (len rs))
          (and stable-under-simplificationp
               '(:use (:instance record-does-not-wait (kind (caar rs)) (x (cdar rs))
                                 (rs (cdr rs)))))))

; Counting: when every item is spent, the one solution that extends the trail is its claims.

(local (defthm spent-stays-spent
  (implies (spent h rs p) (spent h (cons r rs) p))
  :hints (("Goal" :in-theory (enable spent closedp uses column-length gone claims)))))

(local (defthm charge-is-spent
  (implies (and (may-record kind x rs p) (problemp p) (primary-itemp h p)
                (equal h (if (equal kind 5) (item-of x) x)))
           (spent h (cons (cons kind x) rs) p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable may-record) :use primary-item-is-header :do-not-induct t)
          (and stable-under-simplificationp
               '(:in-theory (enable spent closedp uses-of-record))))))

(defthm charged-item-is-spent
  (implies (and (member h (charged rs p)) (problemp p) (legal rs p) (primary-itemp h p))
           (spent h rs p))
  :rule-classes nil
  :hints (("Goal" :induct (len rs) :in-theory (e/d (charged) (spent-stays-spent)))
          (in-each-case
           :use ((:instance charge-is-spent (kind (caar rs)) (x (cdar rs)) (rs (cdr rs)))
                 (:instance spent-stays-spent (r (car rs)) (rs (cdr rs)))))))

(defun-sk all-spent (rs p) (forall h (implies (primary-itemp h p) (spent h rs p))))

(in-theory (disable all-spent all-spent-necc))

(local (defun a-primary (l p)
  (if (or (endp l) (primary-itemp (item-of (car l)) p)) (car l) (a-primary (cdr l) p))))

(local (defthm a-primary-facts
  (implies (some-primary l p)
           (and (member (a-primary l p) l) (primary-itemp (item-of (a-primary l p)) p)))
  :rule-classes nil))

(local (defthm nothing-is-unclaimed
  (implies (and (on-course) (all-spent rs p) (member x s)) (member x (claims rs p)))
  :rule-classes nil
  :hints ((let ((y '(a-primary (option-of x) p)))
            `(:in-theory '(spent clashes takenp)
              :use ((:instance solution-has-options (y x))
                    (:instance solution-has-options (x ,y) (y x))
                    (:instance a-primary-facts (l (option-of x)))
                    (:instance mate-is-unclaimed (y ,y))
                    (:instance unclaimed-entry-is-welcome (x ,y))
                    (:instance live-entry-counts (x ,y))
                    (:instance all-spent-necc (h (item-of ,y)))))))))

(defthm rule-of-counting
  (implies (and (problemp p) (legal rs p) (matrix-solution s p) (all-spent rs p))
           (if (same-set s (claims rs p))
               (and (ahead s t rs p) (not (ahead s nil rs p)))
             (equal (ahead s nil rs p) (ahead s t rs p))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(ahead same-set)
           :use (claimant-does-not-wait extends extends-by-witness
                 (:instance member-by-subset (x (at-odds s rs p)) (a s) (b (claims rs p)))
                 (:instance member-by-subset (x (at-odds s rs p)) (b s) (a (claims rs p)))
                 (:instance subsetp-by-stray (a s) (b (claims rs p)))
                 (:instance nothing-is-unclaimed (x (stray s (claims rs p))))))))

; Turning back.

(local (defthm next-branch
  (implies (and (problemp p) (legal rs p) (may-record 5 x rs p))
           (let ((n (next x (replay rs p))))
             (and (implies (not (equal n (item-of x)))
                           (and (is-entry n) (equal (item-of n) (item-of x)) (< x n)
                                (not (member n (gone rs p)))))
                  (implies (and (is-entry y) (equal (item-of y) (item-of x)) (< x y)
                                (not (member y (gone rs p))))
                           (and (not (equal n (item-of x))) (or (equal n y) (< n y)))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance choice-facts (kind 5))
                 (:instance next-ends-gap (h (item-of x)) (from (1+ x)))
                 (:instance column-ascends (m (p.layout p)) (c (replay rs p)))
                 (:instance column-skips-none (m (p.layout p)) (c (replay rs p))))))))

(local (defthm later-by-next
  (implies (and (problemp p) (legal rs p) (may-record 5 x rs p))
           (let ((n (next x (replay rs p))))
             (iff (under-later-branch s x rs p)
                  (and (not (equal n (item-of x)))
                       (or (extends s (cons (cons 5 n) rs) p) (under-later-branch s n rs p))))))
  :rule-classes nil
  :hints ((let ((n '(next x (replay rs p))))
            `(:in-theory nil
              :use (under-later-branch (:instance under-later-branch (x ,n))
                    (:instance next-branch (y (under-later-branch-witness s x rs p)))
                    (:instance under-later-branch-suff (y ,n))
                    (:instance under-later-branch-suff (y (under-later-branch-witness s ,n rs p)))
                    (:instance under-later-branch-suff (x ,n)
                               (y (under-later-branch-witness s x rs p)))))))))

(defthm rule-of-turning
  (implies (and (problemp p) (legal rs p))
           (equal (ahead s nil rs p)
                  (and (not (equal (fork-count rs p) 0)) (ahead s t (turned rs p) p))))
  :rule-classes nil
  :hints (("Goal" :induct (len rs) :in-theory (enable ahead at-fork waits-at))
          (in-each-case
           :use (:instance later-by-next (x (cdar rs)) (rs (cdr rs))))))

; Branching on the column h, whose options are hidden between rs and rs1.

(local (defthm hiding-keeps-gone
  (implies (and (hides-by h rs1 rs p) (member w (gone rs p))) (member w (gone rs1 p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable hides-by) :induct (hides-by h rs1 rs p))
          (and stable-under-simplificationp '(:expand (gone rs1 p))))))

(local (defthm hidden-mate-is-the-branch
  (implies (and (on-course) (primary-itemp h p) (equal (uses h rs p) (1- (upper-bound h p)))
                (member y s) (not (member y (claims rs p))) (equal (item-of y) h)
                (is-entry z) (equal (item-of z) h) (not (member z (claims rs p)))
                (member w s) (member w (others-of z)))
           (equal z y))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance absent-option-is-absent (x z) (y w))
                 (:instance unclaimed-entries-have-room (x z)))))))

(local (defthm hiding-takes-the-branch
  (implies (and (hides-by h rs1 rs p) (legal rs1 p) (on-course) (primary-itemp h p)
                (equal (uses h rs p) (1- (upper-bound h p)))
                (member y s) (not (member y (claims rs p))) (equal (item-of y) h)
                (member w s) (member w (gone rs1 p)) (not (member w (gone rs p))))
           (member w (others-of y)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable (:i hides-by)) :induct (hides-by h rs1 rs p))
          (in-each-case
           :expand ((gone rs1 p) (:free (h) (hides-by h rs1 rs p)) (primary-itemp nil p))
           :use ((:instance hidden-mate-is-the-branch (z (cdar rs1)))
                 (:instance hides-keep-claims (rs (cdr rs1)) (base rs))
                 (:instance removal-facts (kind 0) (x (cdar rs1)) (rs (cdr rs1))))))))

(local (defmacro branch (y) `(cons (cons 5 ,y) rs1)))

(local (defthm lists-of-branch
  (and (equal (gone (branch y) p) (gone rs1 p))
       (equal (claims (branch y) p) (append (option-of y) (claims rs1 p))))
  :hints (("Goal" :in-theory (enable gone claims)))))

(local (defthm solution-is-under-its-branch
  (implies (and (hides-by h rs1 rs p) (legal rs1 p) (on-course) (primary-itemp h p)
                (equal (uses h rs p) (1- (upper-bound h p)))
                (member y s) (not (member y (claims rs p))) (equal (item-of y) h))
           (extends s (branch y) p))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance extends-by-witness (rs (branch y)))
                 (:instance hides-keep-claims (rs rs1) (base rs))
                 (:instance extends-at (x (at-odds s (branch y) p)))
                 (:instance solution-has-options (x y) (y (at-odds s (branch y) p)))
                 (:instance hiding-takes-the-branch (w (at-odds s (branch y) p))))))))

(local (defthm branch-is-under-the-trail
  (implies (and (hides-by h rs1 rs p) (problemp p) (legal rs p) (settled rs) (primary-itemp h p)
                (not (closedp h rs p)) (is-entry y) (equal (item-of y) h)
                (not (member y (gone rs1 p))) (extends s (branch y) p))
           (extends s rs p))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable reachable takenp)
           :use (extends-by-witness (:instance hides-keep-claims (rs rs1) (base rs))
                 (:instance hiding-keeps-gone (w y))
                 (:instance hiding-keeps-gone (w (at-odds s rs p)))
                 (:instance extends-at (rs (branch y)) (x (at-odds s rs p)))
                 (:instance tidy-necc (x y) (pending nil) (swept 0) (from 0))
                 (:instance claims-are-whole (x y) (y (at-odds s rs p)))
                 (:instance none-gone-member (l (option-of y)) (x (at-odds s rs p))))))))

(local (defthm first-is-least
  (implies (and (tracks d c rs p) (primary-itemp h p) (is-entry y) (equal (item-of y) h)
                (not (member y (gone rs p))))
           (or (equal (next h c) y) (< (next h c) y)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tracks-by-parts) :do-not-induct t
           :use ((:instance column-skips-none (m (p.layout p)) (x h)) (:instance node-by-ref (x 0))
                 (:instance next-ends-gap (x h) (from 0)))))))

(local (defthm one-is-needed
  (implies (and (advanceable h rs p) (needs-one h rs p) (problemp p) (legal rs p))
           (< (uses h rs p) (lower-bound h p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable advanceable needs-one margin closedp) :use primary-bounds))))

(local (defthm hides-are-growth
  (implies (hides-by h rs base p) (grown rs base '(0)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable hides-by)))))

(local (defund-nx branching (x h rs1 rs p)
  (and (problemp p) (legal rs p) (settled rs) (hides-by h rs1 rs p) (legal rs1 p)
       (primary-itemp h p) (not (closedp h rs p)) (is-entry x) (equal (item-of x) h)
       (not (member x (gone rs p)))
       (equal (uses h rs p) (1- (upper-bound h p))) (< (uses h rs p) (lower-bound h p)))))

(local (defthm branches-lose-none
  (let ((y (next-of h s rs p)))
    (implies (and (branching x h rs1 rs p) (matrix-solution s p) (extends s rs p))
             (and (is-entry y) (equal (item-of y) h) (not (member y (gone rs p)))
                  (not (member y (gone rs1 p))) (extends s (branch y) p))))
  :rule-classes nil
  :hints ((let ((y '(next-of h s rs p)))
            `(:in-theory '(branching primary-item-is-header)
              :use (needy-item-has-entry (:instance unclaimed-entry-survives (x ,y))
                    (:instance hides-keep-column (x ,y) (rs rs1) (base rs))
                    (:instance solution-is-under-its-branch (y ,y))))))))

(local (defthm branches-add-none
  (implies (and (branching x h rs1 rs p)
                (or (extends s (branch x) p) (under-later-branch s x rs1 p)))
           (extends s rs p))
  :rule-classes nil
  :hints (("Goal" :in-theory '(branching primary-item-is-header under-later-branch)
           :use ((:instance hides-keep-column (rs rs1) (base rs))
                 (:instance branch-is-under-the-trail (y x))
                 (:instance branch-is-under-the-trail
                            (y (under-later-branch-witness s x rs1 p))))))))

(local (defthm advance-is-branching
  (implies (and (may-advance) (needs-one h rs p) (hides-by h rs1 rs p) (legal rs1 p))
           (and (branching (next h c) h rs1 rs p) (equal (item-of (next h c)) h)
                (primary-itemp h p) (iff (waits s rs1 p) (waits s rs p))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(branching sweep-tracks-parts (:e subsetp-equal))
           :use (first-option-facts advanceable-counts one-is-needed
                 (:instance hides-are-growth (rs rs1) (base rs))
                 (:instance grown-adds-none (rs rs1) (base rs) (kinds '(0))))))))

(local (defthm rule-of-branching
  (implies (and (may-advance) (needs-one h rs p) (hides-by h rs1 rs p) (legal rs1 p)
                (matrix-solution s p))
           (equal (ahead s t (branch (next h c)) p) (ahead s t rs p)))
  :rule-classes nil
  :hints ((let ((x '(next h c)) (y '(next-of h s rs p)))
            `(:in-theory '(ahead waits-at car-cons cdr-cons (:e equal) (:t waits))
              :use (advance-is-branching (:instance waits (rs (branch ,x)))
                    (:instance branches-lose-none (x ,x)) (:instance branches-add-none (x ,x))
                    (:instance first-is-least (y ,y))
                    (:instance under-later-branch-suff (x ,x) (y ,y) (rs rs1))))))))

; Forcing an option, or taking it first and doing without it later.

(defthm rule-of-taking
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (matrix-solution s p)
                (member kind '(4 6 7)) (primary-itemp h p) (equal (item-of x) h)
                (or (equal kind 6) (equal (margin h rs p) 8192)))
           (equal (ahead s t (cons (cons kind x) rs) p) (ahead s t rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable ahead waits-at) :do-not-induct t
           :use (choice-facts tight-entry-is-needed extends-of-choice extends-of-excluded
                              extends-of-cdr (:instance extends-of-cdr (kind 2)) may-exclude))))

(defthm rule-of-advancing
  (implies (and (may-advance) (advanced rs1 (next h c) h rs p) (legal rs1 p) (matrix-solution s p))
           (equal (ahead s t rs1 p) (ahead s t rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable advanced) :do-not-induct t
           :use (first-option-facts (:instance legal-parts (rs rs1))
                 (:instance cons-car-cdr (x rs1))
                 (:instance rule-of-branching (rs1 (cdr rs1)))
                 (:instance rule-of-taking (kind (caar rs1)) (x (next h c)))))))
