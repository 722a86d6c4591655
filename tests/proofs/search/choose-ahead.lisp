; Look_ahead returns the root, an item, or an entry whose option may be forced.
(in-package "ACL2")
(include-book "choose")
(include-book "../dance/guards-survives")
(include-book "../shared/hints")

(local (in-theory (e/d (tracked-parts)
                       ((:d gone) (:d claims) (:d charged) (:d legal) dance-column
                        dance-options-legible))))

(loop-frame look_ahead-loop-frame 4 (c.look_ahead-loop1 fuel d c f h next) (dlx.suspect))
(call-frame look_ahead-frame 1 (c.look_ahead d c f) (dlx.suspect))

; A survivor clashes with no claim.

(local (defthm closed-by-margin
  (implies (and (problemp p) (legal rs p) (primary-itemp h p))
           (equal (closedp h rs p) (<= 32768 (margin h rs p))))
  :hints (("Goal" :in-theory (enable margin) :use primary-bounds))
  :rule-classes nil))

(local (defthm survives-step
  (implies (and (mirrors c rs p) (solver-ok d p) (is-entry x) (not (equal x to)) (not (zp fuel)))
           (equal (c.survives-loop1 fuel d c to (p.features p) x)
                  (if (clashes x rs p)
                      (list t nil x)
                    (c.survives-loop1 (1- fuel) d c to (p.features p)
                                      (neighbour x (p.layout p))))))
  :hints (("Goal" :in-theory (enable clashes takenp colour)
                  :expand (c.survives-loop1 fuel d c to (p.features p) x)
                  :use ((:instance closed-by-margin (h (item-of x)))
                        (:instance owner-facts (h (item-of x))))))
  :rule-classes nil))

(local (defun path-induction (fuel x l m)
  (declare (xargs :measure (len l)))
  (if (endp l) (list fuel x) (path-induction (1- fuel) (neighbour x m) (cdr l) m))))

(local (defthm survives-loop-effect
  (implies (and (mirrors c rs p) (solver-ok d p) (pathp x l to (p.layout p))
                (apartp l (p.layout p)) (natp fuel) (< (len l) fuel))
           (seq ((mv returned result y) (c.survives-loop1 fuel d c to (p.features p) x))
                (iff (if returned result t) (none-clash l rs p))))
  :hints (("Goal" :induct (path-induction fuel x l (p.layout p)))
          (in-each-case
           :expand (:free (to f x) (c.survives-loop1 fuel d c to f x))
           :use survives-step))
  :rule-classes nil))

; survives is true just if the rest of the option clashes with no claim.
(defthm survives-effect
  (implies (and (mirrors c rs p) (solver-ok d p) (is-entry x) (equal f (p.features p)))
           (iff (c.survives d c x f) (none-clash (others-of x) rs p)))
  :hints (("Goal" :in-theory (e/d (c.survives) (option-facts))
                  :use ((:instance option-facts (m (p.layout p)))
                        (:instance survives-loop-effect (fuel (fuel)) (to x) (l (others-of x))
                                   (x (neighbour x (p.layout p))))))))

; The node y is live in the column h: it is the header, or a survivor.
(local (defund-nx stops-at (y h c rs p)
  (and (nodep y (p.layout p)) (equal (item-of y) h) (linked y c)
       (or (equal y h) (none-clash (others-of y) rs p)))))

(local (defthm survivor-loop-effect
  (implies (and (mirrors c rs p) (solver-ok d p) (equal f (p.features p))
                (nodep x (p.layout p)) (equal (item-of x) h) (linked x c)
                (posp fuel) (or (equal x h) (< (- 65528 x) fuel)))
           (stops-at (c.next_survivor-loop1 fuel d c h f x) h c rs p))
  :hints (("Goal" :induct (c.next_survivor-loop1 fuel d c h f x)
                  :in-theory (e/d ((:i c.next_survivor-loop1)) (mirrors-linked none-clash))
                  :expand ((:free (h f x) (c.next_survivor-loop1 fuel d c h f x))
                           (:free (h) (stops-at h h c rs p)) (:free (h) (stops-at x h c rs p))))
          (and stable-under-simplificationp
               '(:use ((:instance column-ascends (m (p.layout p)))
                       (:instance links-stay-in-column (m (p.layout p))))
                 :in-theory (disable mirrors-linked links-stay-in-column))))
  :rule-classes nil))

(local (defthm later-survivor
  (implies (and (mirrors c rs p) (solver-ok d p) (equal f (p.features p))
                (nodep x (p.layout p)) (equal (item-of x) h) (linked x c))
           (stops-at (c.next_survivor d c h x f) h c rs p))
  :hints (("Goal" :in-theory (e/d (c.next_survivor) (mirrors-linked links-stay-in-column))
                  :use ((:instance links-stay-in-column (m (p.layout p)))
                        (:instance survivor-loop-effect (fuel (fuel)) (x (next x c))))))
  :rule-classes nil))

(local (defthm first-survivor
  (implies (and (mirrors c rs p) (solver-ok d p) (equal f (p.features p)) (primary-itemp h p))
           (stops-at (c.next_survivor d c h h f) h c rs p))
  :hints (("Goal" :in-theory (disable mirrors-linked) :use (:instance later-survivor (x h))))
  :rule-classes nil))

; The scan.

; What look_ahead may return.
(defund foreseen (x rs p)
  (or (equal x 0)
      (primary-itemp x p)
      (and (not (counted))
           (is-entry x)
           (primary-itemp (item-of x) p)
           (not (member x (gone rs p)))
           (none-clash (option-of x) rs p))))

(local (defthm suspect-is-tracked
  (implies (and (tracks d c rs p) (primary-itemp h p)) (tracks (!dlx.suspect h d) c rs p))
  :hints (("Goal" :in-theory (enable tracks-by-parts)))))

(local (defthm items-are-foreseen
  (and (foreseen 0 rs p) (implies (primary-itemp h p) (foreseen h rs p)))
  :hints (("Goal" :in-theory (enable foreseen)))))

(local (defthm survivor-is-foreseen
  (implies (and (tracks d c rs p) (equal f (p.features p)) (not (counted)) (primary-itemp h p)
                (< (margin h rs p) (+ 8192 *LONG_COLUMN*)))
           (foreseen (c.next_survivor d c h h f) rs p))
  :hints (("Goal" :in-theory (enable foreseen stops-at clashes takenp)
                  :use (first-survivor closed-by-margin)))))

(local (defthm agenda-holds-items
  (implies (and (on-agenda h rs p) (not (equal h 0))) (primary-itemp h p))
  :hints (("Goal" :in-theory (enable on-agenda)))))

(local (defthm agenda-goes-on
  (implies (and (tracks d c rs p) (on-agenda h rs p)) (on-agenda (right h c) rs p))
  :hints (("Goal" :use agenda-step))))

(local (defthm root-margin
  (implies (mirrors c rs p) (equal (cdll.node.lane0 0 c) 24576))
  :hints (("Goal" :use (:instance accessors-by-slot (x 0))))))

(local (defthm ahead-loop-effect
  (implies (and (tracks d c rs p) (equal f (p.features p))
                (or (equal h 0) (primary-itemp h p)) (on-agenda next rs p))
           (let ((after (c.look_ahead-loop1 fuel d c f h next)))
             (and (tracks (mv-nth 4 after) c rs p) (foreseen (mv-nth 1 after) rs p))))
  :hints (("Goal" :in-theory (enable (:i c.look_ahead-loop1))
                  :induct (c.look_ahead-loop1 fuel d c f h next)
                  :expand ((:free (f h next) (c.look_ahead-loop1 fuel d c f h next)))))
  :rule-classes nil))

(local (defthm suspect-is-item
  (implies (tracks d c rs p) (or (equal (dlx.suspect d) 0) (primary-itemp (dlx.suspect d) p)))
  :hints (("Goal" :in-theory '(tracks)))
  :rule-classes nil))

(defthm look_ahead-foresees
  (implies (and (tracks d c rs p) (equal f (p.features p)))
           (seq ((mv x d1) (c.look_ahead d c f))
                (and (tracks d1 c rs p) (foreseen x rs p))))
  :hints (("Goal" :in-theory (enable c.look_ahead)
                  :use (suspect-is-item
                        (:instance ahead-loop-effect (fuel (fuel)) (h (dlx.suspect d))
                                   (next (right 0 c))))))
  :rule-classes nil)

(local (defthm foreseen-may-be-forced
  (implies (and (foreseen x rs p) (problemp p))
           (and (refp x)
                (implies (and (< (* 8 (p.primaries p)) x) (tidy pending 0 0 rs p))
                         (may-record *forced* x rs p))))
  :hints (("Goal" :in-theory (e/d (foreseen may-record clashes takenp) (none-gone))
                  :use (tidy-whole (:instance primary-itemp (h x)))))
  :rule-classes nil))

; An entry that look_ahead returns is of an option that may be claimed.
(defthm look_ahead-effect
  (implies (and (tracks d c rs p) (equal f (p.features p)))
           (seq ((mv x d1) (c.look_ahead d c f))
                (and (tracks d1 c rs p)
                     (refp x)
                     (implies (and (< (* 8 (p.primaries p)) x) (tidy pending 0 0 rs p))
                              (may-record *forced* x rs p)))))
  :hints (("Goal" :use (look_ahead-foresees
                        (:instance foreseen-may-be-forced (x (mv-nth 0 (c.look_ahead d c f)))))))
  :rule-classes nil)

; The guards.

(local (defthm survivor-guards
  (implies (and (tracks dlx cdll rs p) (equal features (p.features p)) (refp header)
                (<= header (* 8 (dlx.primaries dlx))) (< (lane0 header cdll) 16384))
           (let ((first (c.next_survivor dlx cdll header header features)))
             (and (refp first) (refp (c.next_survivor dlx cdll header first features))
                  (dance-can-seek (fuel) (next header cdll))
                  (dance-can-seek (fuel) (next first cdll)))))
  :hints (("Goal" :in-theory (e/d (stops-at) (mirrors-linked)) :cases ((equal header 0))
                  :use ((:instance primary-itemp (h header))
                        (:instance first-survivor (d dlx) (c cdll) (h header) (f features))
                        (:instance later-survivor (d dlx) (c cdll) (h header) (f features)
                                   (x (c.next_survivor dlx cdll header header features)))
                        (:instance moves-can-seek (from header))
                        (:instance moves-can-seek
                                   (from (c.next_survivor dlx cdll header header features))))))
  :rule-classes nil))

(local (defthm ahead-guards
  (implies (and (tracks d c rs p) (equal f (p.features p)) (on-agenda h rs p))
           (and (refp h) (<= h (* 8 (dlx.primaries d)))
                (refp (right h c)) (tracked-at (right h c) d c f)
                (implies (and (choose-fuelled fuel h) (not (equal h 0)))
                         (choose-fuelled (1- fuel) (right h c)))))
  :hints (("Goal" :in-theory (disable agenda-holds-items)
                  :use (agenda-step primary-itemp
                        (:instance tracked-at-suff (h (right h c)) (features f)))))
  :rule-classes nil))

(local (defmacro witness (index) `(mv-nth ,index (tracked-at-witness next dlx cdll features))))

(verify-guards c.look_ahead-loop1
  :hints (("Goal" :expand (tracked-at next dlx cdll features) :do-not-induct t
                  :in-theory (disable tracked-parts frames-last-primary)
                  :use ((:instance survivor-guards (rs (witness 0)) (p (witness 1)))
                        (:instance ahead-guards (d dlx) (c cdll) (f features) (h next) (fuel fuel%)
                                   (rs (witness 0)) (p (witness 1)))))))

(local (defthm start-guards
  (implies (and (tracks d c rs p) (equal f (p.features p)))
           (and (refp (dlx.suspect d)) (<= (dlx.suspect d) (* 8 (dlx.primaries d)))
                (refp (right 0 c)) (tracked-at (right 0 c) d c f)))
  :hints (("Goal" :in-theory (enable primary-itemp)
                  :use (suspect-is-item (:instance ahead-guards (h 0)))))
  :rule-classes nil))

; The guards of look_ahead: between any two moves it stays in range and ends.
(verify-guards c.look_ahead
  :hints (("Goal" :expand (tracked dlx cdll features) :in-theory (disable tracked-parts)
                  :use (:instance start-guards (d dlx) (c cdll) (f features)
                                  (rs (mv-nth 0 (tracked-witness dlx cdll features)))
                                  (p (mv-nth 1 (tracked-witness dlx cdll features)))))))
