; Each step of a sweep keeps `tidy`.
(in-package "ACL2")
(include-book "tidy")
(include-book "../code/dlx_advance-contracts")

(local (in-theory (theory 'tidy-rules)))

; The column has no live entry from `from` to just before `to`.
(defun-sk gap (h from to rs p)
  (forall x (implies (and (is-entry x) (equal (item-of x) h) (<= from x) (< x to))
                     (member x (gone rs p)))))

(in-theory (disable gap gap-necc))

(keeps-tidy sweep-starts ((problemp p))
  (pending 0 0 rs) (pending h 0 rs)
  (("Goal" :use (:instance mate-facts (x z) (m (p.layout p)))))
  :rule-classes nil)

(keeps-tidy sweep-crosses-gap ((problemp p) (gap h from to rs p) (<= from to))
  (pending h from rs) (pending h to rs)
  (("Goal" :use ((:instance mate-facts (x z) (m (p.layout p))) (:instance gap-necc (x y)))))
  :rule-classes nil)

(keeps-tidy sweep-skips
  ((problemp p) (legal rs p) (is-entry x) (or (member x (claims rs p)) (not (clashes x rs p))))
  (pending h x rs) (pending h (1+ x) rs)
  (("Goal" :use ((:instance mate-facts (x z) (m (p.layout p))) (:instance claims-are-whole (x z)))))
  :rule-classes nil)

(local (defthm reach-after-hide
  (implies (and (nodep y (p.layout p)) (nodep x (p.layout p)))
           (iff (reachable y pending (item-of x) (+ 1 x) (cons (cons 0 x) rs) p)
                (and (reachable y pending (item-of x) x rs p) (not (member y (option-of x))))))))

(keeps-tidy sweep-hides ((problemp p) (is-entry x))
  (pending (item-of x) x rs) (pending (item-of x) (1+ x) (cons (cons 0 x) rs))
  (("Goal" :in-theory (disable reachable)
           :use ((:instance mate-facts (x z) (m (p.layout p)))
                 (:instance mates-go-together (m (p.layout p))))))
  :rule-classes nil)

; The claimed entry's column is to be swept when its turn comes.
(defund sweeps (x rs p)
  (if (primary-itemp (item-of x) p)
      (closedp (item-of x) rs p)
    (equal (owner (item-of x) rs p) x)))

(local (defthm due-after-turn
  (implies (and (problemp p) (legal rs p) (takenp h rs p))
           (iff (duep h (cons x pending) rs p)
                (or (and (equal h (item-of x)) (sweeps x rs p)) (duep h pending rs p))))
  :hints (("Goal" :in-theory (enable duep takenp sweeps tally) :use owner-facts))))

(keeps-tidy turn-passes ((problemp p) (legal rs p) (not (sweeps x rs p)))
  ((cons x pending) 0 0 rs) (pending 0 0 rs)
  (("Goal" :cases ((takenp (item-of z) rs p))))
  :rule-classes nil)

(defthm sweeper-facts
  (implies (and (sweeps x rs p) (problemp p) (is-entry x))
           (and (takenp (item-of x) rs p) (duep (item-of x) (cons x pending) rs p)))
  :hints (("Goal" :in-theory (enable duep takenp sweeps tally) :use node-by-ref)))

(local (defthm reach-after-sweep
  (implies (and (problemp p) (legal rs p) (nodep y (p.layout p))
                (takenp (item-of x) rs p) (not (duep (item-of x) pending rs p)))
           (iff (reachable y (cons x pending) (item-of x) 65536 rs p)
                (reachable y pending 0 0 rs p)))
  :hints (("Goal" :cases ((takenp (item-of y) rs p))))))

(keeps-tidy sweep-ends
  ((problemp p) (legal rs p) (takenp (item-of x) rs p) (not (duep (item-of x) pending rs p)))
  ((cons x pending) (item-of x) 65536 rs) (pending 0 0 rs)
  (("Goal" :in-theory (disable reachable) :use (:instance mate-facts (x z) (m (p.layout p)))))
  :rule-classes nil)

(defthm turn-ends
  (implies (and (tidy (cons x pending) (item-of x) 65536 rs p) (problemp p) (legal rs p)
                (waiting (cons x pending) rs p) (sweeps x rs p))
           (tidy pending 0 0 rs p))
  :hints (("Goal" :in-theory (enable duep sweeps takenp)
                  :expand ((:free (x) (waiting (cons x pending) rs p)))
                  :use (sweep-ends claims-are-entries node-by-ref)))
  :rule-classes nil)

; Which entries a sweep may hide.

(defthm rival-is-unclaimed
  (implies (and (tidy pending swept from rs p) (problemp p) (legal rs p)
                (is-entry x) (reachable x pending swept from rs p)
                (member chosen (claims rs p)) (sweeps chosen rs p)
                (equal (item-of chosen) (item-of x)) (not (equal x chosen))
                (or (primary-itemp (item-of x) p) (equal (colour chosen p) 0)))
           (not (member x (claims rs p))))
  :hints (("Goal" :in-theory (e/d (uses sweeps shares-colour)
                                  (reachable clashes-are-reachable uses-within-bound))
                  :use (tidy-necc
                        (:instance claims-share-colours (y x))
                        (:instance tally-of-two (y chosen) (l (claims rs p)))
                        (:instance uses-within-bound (h (item-of x)))
                        (:instance primary-bounds (h (item-of x))))))
  :rule-classes nil)

(defthm colour-decides
  (implies (and (problemp p) (legal rs p) (not (primary-itemp (item-of x) p))
                (equal colour (colour (owner (item-of x) rs p) p)) (not (equal colour 0)))
           (if (equal (colour x p) colour)
               (not (clashes x rs p))
             (not (member x (claims rs p)))))
  :hints (("Goal" :in-theory (enable clashes shares-colour)
                  :use (:instance claims-share-colours (y x))))
  :rule-classes nil)

; The options that cover has met, on its way to `covered`.
(defun-sk covered-below (h from rs p)
  (forall x (implies (and (is-entry x) (equal (item-of x) h) (< x from)
                          (not (member x (gone rs p))))
                     (and (member (cons *hidden* x) rs)
                          (not (member x (claims rs p)))
                          (none-clash (option-of x) rs p)))))

(in-theory (disable covered-below covered-below-necc))

(defthm covering-starts
  (covered-below h 0 rs p)
  :hints (("Goal" :in-theory (enable covered-below))))

(defthm covering-crosses-gap
  (implies (and (covered-below h from rs p) (gap h from to rs p)) (covered-below h to rs p))
  :hints (("Goal" :expand (covered-below h to rs p)
                  :use ((:instance covered-below-necc (x (covered-below-witness h to rs p)))
                        (:instance gap-necc (x (covered-below-witness h to rs p))))))
  :rule-classes nil)

(defthm covering-hides
  (implies (and (covered-below h x rs p) (is-entry x) (not (member x (claims rs p)))
                (none-clash (option-of x) rs p))
           (covered-below h (1+ x) (cons (cons 0 x) rs) p))
  :hints (("Goal" :expand (covered-below h (1+ x) (cons (cons 0 x) rs) p)
                  :use (:instance covered-below-necc (from x)
                                  (x (covered-below-witness h (1+ x) (cons (cons 0 x) rs) p)))))
  :rule-classes nil)

(defthm covering-ends
  (implies (covered-below h 65536 rs p) (covered h rs p))
  :hints (("Goal" :in-theory (enable covered)
                  :use (:instance covered-below-necc (from 65536) (x (covered-witness h rs p))))))
