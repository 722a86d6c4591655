; What cover, cover_others and purify do to the search invariant.
(in-package "ACL2")
(include-book "sweep-trail")
(include-book "../trail/replay-columns")
(include-book "../trail/replay-undo")
(include-book "../shared/hints")

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count drop-all avoided-is-absent)))

(defthm tracks-of-hide
  (implies (and (tracks d c rs p) (may-record 0 x rs p) (equal f (p.features p)))
           (let ((after (c.hide (c.record d x 0) c x f)))
             (tracks (mv-nth 1 after) (mv-nth 2 after) (cons (cons 0 x) rs) p)))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts replay-of-cons played moved) (record-effect))
                  :use ((:instance removal-facts (kind 0)) (:instance record-effect (kind 0))
                        (:instance holds-records-of-record (kind 0))
                        (:instance hide-effect (m (p.layout p)) (d (c.record d x 0)))))))

; How far a sweep has got when it stands at the node x.
(defund sweep-place (x h)
  (if (equal x h) 65536 x))

(defthm next-ends-gap
  (implies (and (problemp p) (legal rs p) (nodep x (p.layout p)) (not (member x (gone rs p)))
                (equal h (item-of x)) (equal from (if (equal x h) 0 (1+ x))))
           (let ((y (next x (replay rs p))))
             (and (nodep y (p.layout p)) (equal (item-of y) h) (not (member y (gone rs p)))
                  (<= from (sweep-place y h)) (gap h from (sweep-place y h) rs p))))
  :hints (("Goal" :in-theory (e/d (gap sweep-place) (links-stay-in-column next-is-not-gone))
                  :use ((:instance next-is-not-gone (c (replay rs p)))
                        (:instance links-stay-in-column (m (p.layout p)) (c (replay rs p)))
                        (:instance column-ascends (m (p.layout p)) (c (replay rs p)))
                        (:instance column-skips-none (m (p.layout p)) (c (replay rs p))
                                   (y (gap-witness h from (sweep-place (next x (replay rs p)) h)
                                                   rs p))))))
  :rule-classes nil)

; The three loops as one. The argument is cover_others's chosen entry, or purify's colour.

(defund-nx passes (mode argument x c)
  (case mode
    (:others (equal x argument))
    (:purify (equal (cdll.upper.lane2 (element-at (div x 2) 4) c) argument))
    (t nil)))

(defund-nx stroll (fuel mode argument h f x d c rs)
  (declare (xargs :measure (nfix fuel)))
  (cond ((or (zp fuel) (equal x h)) (list t d c rs))
        ((passes mode argument x c) (stroll (1- fuel) mode argument h f (next x c) d c rs))
        (t (seq ((mv alive d c) (c.hide (c.record d x 0) c x f))
                (rs (cons (cons 0 x) rs))
                (if (or alive (equal mode :cover))
                    (stroll (1- fuel) mode argument h f (next x c) d c rs)
                  (list nil d c rs))))))

(local (in-theory (enable stroll)))

(defmacro loop-is-walk (name mode call index alive)
  `(defthm ,name
     (let ((after ,call) (walked (stroll fuel ,mode argument h f x d c rs)))
       (and (equal (mv-nth ,index after) (mv-nth 1 walked))
            (equal (mv-nth ,(1+ index) after) (mv-nth 2 walked))
            (iff ,alive (mv-nth 0 walked))))
     :hints (("Goal" :induct (stroll fuel ,mode argument h f x d c rs)
                     :in-theory (enable passes)
                     :expand ((:free (x h argument) ,call))))
     :rule-classes nil))

(local (loop-is-walk cover-is-walk :cover (c.cover-loop1 fuel d c h f x) 1 t))
(loop-is-walk cover_others-is-walk :others (c.cover_others-loop1 fuel d c h argument f x) 3
              (or (not (mv-nth 0 after)) (mv-nth 1 after)))
(loop-is-walk purify-is-walk :purify (c.purify-loop1 fuel d c h argument f x) 3
              (or (not (mv-nth 0 after)) (mv-nth 1 after)))

(defund aims (mode argument pending h rs p)
  (case mode
    (:cover (and (null pending) (primary-itemp h p) (not (closedp h rs p))))
    (:others (and (member argument (claims rs p)) (sweeps argument rs p)
                  (equal (item-of argument) h) (duep h pending rs p)
                  (or (primary-itemp h p) (equal (colour argument p) 0))))
    (:purify (and (not (primary-itemp h p)) (duep h pending rs p)
                  (equal argument (colour (owner h rs p) p)) (not (equal argument 0))))
    (t nil)))

(local (defthm aims-of-hidden
  (equal (aims mode argument pending h (cons (cons 0 x) rs) p) (aims mode argument pending h rs p))
  :hints (("Goal" :in-theory (enable aims sweeps tidy-lists-of-record)))))

(local (defthm aim-is-reachable
  (implies (and (aims mode argument pending (item-of x) rs p) (not (member x (gone rs p))))
           (reachable x pending (item-of x) x rs p))
  :hints (("Goal" :in-theory (enable aims reachable takenp)))))

(local (defthm aim-spares-claims
  (implies (and (aims mode argument pending (item-of x) rs p) (problemp p) (legal rs p)
                (is-entry x) (reachable x pending (item-of x) x rs p)
                (tidy pending (item-of x) x rs p))
           (if (passes mode argument x (replay rs p))
               (and (not (equal mode :cover)) (or (member x (claims rs p)) (not (clashes x rs p))))
             (and (not (member x (claims rs p))) (implies (equal mode :cover) (null pending)))))
  :hints (("Goal" :in-theory (enable aims passes colour)
                  :cases ((equal mode :cover) (equal mode :others)))
          ("Subgoal 3" :use (:instance colour-decides (colour argument)))
          ("Subgoal 2" :use (:instance open-item-is-unclaimed (swept (item-of x)) (from x)))
          ("Subgoal 1" :use (:instance rival-is-unclaimed (swept (item-of x)) (from x)
                                       (chosen argument))))
  :rule-classes nil))

(defthm aim-is-true
  (implies (and (aims mode argument pending (item-of x) rs p) (problemp p) (legal rs p)
                (is-entry x) (not (member x (gone rs p))) (tidy pending (item-of x) x rs p))
           (if (passes mode argument x (replay rs p))
               (and (not (equal mode :cover)) (or (member x (claims rs p)) (not (clashes x rs p))))
             (and (may-record 0 x rs p)
                  (not (member x (claims rs p)))
                  (implies (equal mode :cover) (none-clash (option-of x) rs p)))))
  :hints (("Goal" :in-theory nil
                  :use (aim-is-reachable aim-spares-claims
                        (:instance tidy-may-hide (swept (item-of x)) (from x))
                        (:instance tidy-without-pending (swept (item-of x)) (from x)))))
  :rule-classes nil)

(defund swept-to (from mode pending h rs p)
  (and (tidy pending h from rs p) (implies (equal mode :cover) (covered-below h from rs p))))

(defund-nx striding (fuel mode argument pending h f x d c rs base p)
  (and (tracks d c rs p) (equal f (p.features p)) (hides-by h rs base p)
       (nodep x (p.layout p)) (equal (item-of x) h) (not (member x (gone rs p)))
       (aims mode argument pending h rs p)
       (swept-to (sweep-place x h) mode pending h rs p)
       (natp fuel) (< (- 65536 (sweep-place x h)) fuel)))

(defthm tracked-arena
  (implies (tracks d c rs p) (equal (replay rs p) c))
  :hints (("Goal" :in-theory '(tracks)))
  :rule-classes nil)

(defthm stride-on
  (implies (and (tracks d c rs p) (equal f (p.features p)) (hides-by h rs base p)
                (nodep x (p.layout p)) (equal (item-of x) h) (not (member x (gone rs p)))
                (aims mode argument pending h rs p)
                (equal from (if (equal x h) 0 (1+ x))) (swept-to from mode pending h rs p)
                (natp fuel) (< (- 65536 from) fuel))
           (striding fuel mode argument pending h f (next x c) d c rs base p))
  :hints (("Goal" :in-theory (union-theories '(striding swept-to sweep-tracks-parts)
                                             (theory 'minimal-theory))
                  :use (tracked-arena next-ends-gap
                        (:instance sweep-crosses-gap (to (sweep-place (next x c) h)))
                        (:instance covering-crosses-gap (to (sweep-place (next x c) h))))))
  :rule-classes nil)

(local (defthm place-of-entry
  (implies (not (equal x h)) (equal (sweep-place x h) x))
  :hints (("Goal" :in-theory (enable sweep-place)))))

(defthm sweep-passes
  (implies (and (swept-to x mode pending h rs p) (aims mode argument pending h rs p)
                (tracks d c rs p) (nodep x (p.layout p)) (equal (item-of x) h) (not (equal x h))
                (not (member x (gone rs p))))
           (if (passes mode argument x c)
               (swept-to (+ 1 x) mode pending h rs p)
             (and (may-record 0 x rs p) (swept-to (+ 1 x) mode pending h (cons (cons 0 x) rs) p))))
  :hints (("Goal" :in-theory '(swept-to sweep-tracks-parts)
                  :use (tracked-arena aim-is-true sweep-skips sweep-hides covering-hides)))
  :rule-classes nil)

(defthm stride-parts
  (implies (and (striding fuel mode argument pending h f x d c rs base p) (not (equal x h)))
           (and (tracks d c rs p) (equal f (p.features p)) (hides-by h rs base p)
                (nodep x (p.layout p)) (equal (item-of x) h) (not (member x (gone rs p)))
                (aims mode argument pending h rs p) (swept-to x mode pending h rs p)
                (natp (+ -1 fuel)) (< (- 65536 (+ 1 x)) (+ -1 fuel))))
  :hints (("Goal" :in-theory (enable striding)))
  :rule-classes nil)

(defthmd stride-past
  (implies (and (striding fuel mode argument pending h f x d c rs base p) (not (equal x h))
                (passes mode argument x c))
           (striding (+ -1 fuel) mode argument pending h f (next x c) d c rs base p))
  :hints (("Goal" :in-theory (theory 'minimal-theory)
                  :use (stride-parts sweep-passes
                        (:instance stride-on (fuel (1- fuel)) (from (1+ x)))))))

(local (in-theory (enable stride-past)))

(defthmd stride-hides
  (implies (and (striding fuel mode argument pending h f x d c rs base p) (not (equal x h))
                (not (passes mode argument x c)))
           (let ((after (c.hide (c.record d x 0) c x f)))
             (striding (+ -1 fuel) mode argument pending h f (next x (mv-nth 2 after))
                       (mv-nth 1 after) (mv-nth 2 after) (cons (cons 0 x) rs) base p)))
  :hints (("Goal" :in-theory (union-theories '(tracks-of-hide hides-by-one-more aims-of-hidden
                                               others-distinct sweep-tracks-parts)
                                             (theory 'tidy-rules))
                  :use (stride-parts sweep-passes
                        (:instance stride-on (fuel (1- fuel)) (from (1+ x))
                                   (d (mv-nth 1 (c.hide (c.record d x 0) c x f)))
                                   (c (mv-nth 2 (c.hide (c.record d x 0) c x f)))
                                   (rs (cons (cons 0 x) rs)))))))

(local (in-theory (enable stride-hides)))

; The walk has ended in the state d, c.
(local (defund-nx walked (alive mode pending h d c base p)
  (let ((rs (records-of d)))
    (and (tracks d c rs p) (hides-by h rs base p)
         (implies alive (swept-to 65536 mode pending h rs p))))))

(local (defthm stride-ends
  (implies (striding fuel mode argument pending h f x d c rs base p)
           (and (not (zp fuel))
                (walked nil mode pending h d c base p)
                (implies (equal x h) (walked t mode pending h d c base p))))
  :hints (("Goal" :in-theory (enable striding walked sweep-place) :use records-of-tracked))
  :rule-classes nil))

(local (defthm walk-effect
  (implies (striding fuel mode argument pending h f x d c rs base p)
           (let ((after (stroll fuel mode argument h f x d c rs)))
             (walked (mv-nth 0 after) mode pending h (mv-nth 1 after) (mv-nth 2 after) base p)))
  :hints (("Goal" :induct (stroll fuel mode argument h f x d c rs) :in-theory (disable hide-effect))
          (in-each-case
           :use (stride-ends
                 (:instance stride-ends (fuel (1- fuel)) (rs (cons (cons 0 x) rs))
                            (x (next x (mv-nth 2 (c.hide (c.record d x 0) c x f))))
                            (d (mv-nth 1 (c.hide (c.record d x 0) c x f)))
                            (c (mv-nth 2 (c.hide (c.record d x 0) c x f)))))))
  :rule-classes nil))

(local (defthm whole-walk
  (implies (and (tracks d c rs p) (equal f (p.features p)) (tidy pending 0 0 rs p)
                (headerp h (p.layout p)) (aims mode argument pending h rs p))
           (let ((after (stroll (fuel) mode argument h f (next h c) d c rs)))
             (walked (mv-nth 0 after) mode pending h (mv-nth 1 after) (mv-nth 2 after) rs p)))
  :hints (("Goal" :in-theory (e/d (swept-to) (stroll))
                  :use (sweep-starts
                        (:instance stride-on (fuel (fuel)) (x h) (from 0) (base rs))
                        (:instance walk-effect (fuel (fuel)) (x (next h c)) (base rs)))))
  :rule-classes nil))

(local (in-theory (e/d (walked swept-to aims) (stroll))))

; cover of an open item of a settled matrix hides all of its options.
(defthm cover-keeps-search
  (implies (and (tracks d c rs p) (equal f (p.features p)) (settled rs)
                (primary-itemp h p) (not (closedp h rs p)))
           (seq ((mv d1 c1) (c.cover d c h f))
                (rs1 (records-of d1))
                (and (tracks d1 c1 rs1 p) (hides-by h rs1 rs p)
                     (tidy nil h 65536 rs1 p) (covered h rs1 p))))
  :hints (("Goal" :in-theory (enable c.cover)
                  :use ((:instance whole-walk (mode :cover) (pending nil))
                        (:instance cover-is-walk (fuel (fuel)) (x (next h c))))))
  :rule-classes nil)

(defmacro sweep-ends-well (call)
  `(seq ((mv alive d1 c1) ,call)
        (rs1 (records-of d1))
        (and (tracks d1 c1 rs1 p) (hides-by h rs1 rs p)
             (implies alive (tidy pending h 65536 rs1 p)))))

(defthm cover_others-keeps-search
  (implies (and (tracks d c rs p) (equal f (p.features p)) (tidy pending 0 0 rs p)
                (is-entry x) (equal h (item-of x)) (member x (claims rs p)) (sweeps x rs p)
                (duep h pending rs p) (or (primary-itemp h p) (equal (colour x p) 0)))
           (sweep-ends-well (c.cover_others d c h x f)))
  :hints (("Goal" :in-theory (enable c.cover_others)
                  :use ((:instance whole-walk (mode :others) (argument x))
                        (:instance cover_others-is-walk (fuel (fuel)) (argument x)
                                   (x (next h c))))))
  :rule-classes nil)

(defthm purify-keeps-search
  (implies (and (tracks d c rs p) (equal f (p.features p)) (tidy pending 0 0 rs p)
                (headerp h (p.layout p)) (not (primary-itemp h p)) (duep h pending rs p)
                (equal colour (colour (owner h rs p) p)) (not (equal colour 0)))
           (sweep-ends-well (c.purify d c h colour f)))
  :hints (("Goal" :in-theory (enable c.purify)
                  :use ((:instance whole-walk (mode :purify) (argument colour))
                        (:instance purify-is-walk (fuel (fuel)) (argument colour)
                                   (x (next h c))))))
  :rule-classes nil)
