; While there is a solution, look_ahead finds no dead end, and forces only an option of it.
(in-package "ACL2")
(include-book "extends")
(include-book "../search/choose-ahead")
(include-book "../trail/replay-columns")

(local (in-theory (e/d (tracked-parts)
                       ((:d gone) (:d claims) (:d charged) (:d legal) dance-column
                        dance-options-legible none-clash member-equal))))

; The entry x is live, and in the column of y, but not after y.
(local (defund-nx up-to (x y c p)
  (and (is-entry x) (equal (item-of x) (item-of y)) (linked x c) (<= x y))))

(local (defthm next-is-up-to
  (implies (and (mirrors c rs p) (is-entry y) (linked y c)
                (or (equal x (item-of y)) (and (up-to x y c p) (not (equal x y)))))
           (up-to (next x c) y c p))
  :hints (("Goal" :in-theory (e/d (up-to) (mirrors-linked))
                  :use (:instance column-skips-none (m (p.layout p)))))))

(local (defthm up-to-is-entry
  (implies (and (up-to x y c p) (problemp p)) (not (equal x (item-of y))))
  :hints (("Goal" :in-theory (enable up-to)))
  :rule-classes nil))

(local (defthm survivor-loop-stops
  (implies (and (mirrors c rs p) (is-entry y) (linked y c) (c.survives d c y f) (up-to x y c p))
           (up-to (c.next_survivor-loop1 fuel d c h f x) y c p))
  :hints (("Goal" :induct (c.next_survivor-loop1 fuel d c h f x) :do-not-induct t
                  :in-theory (e/d (c.next_survivor-loop1) (mirrors-linked survives-effect)))
          (and stable-under-simplificationp '(:cases ((equal x y)))))
  :rule-classes nil))

(local (defthm survivor-is-not-missed
  (implies (and (mirrors c rs p) (is-entry y) (linked y c) (c.survives d c y f)
                (or (equal x (item-of y)) (and (up-to x y c p) (not (equal x y)))))
           (let ((z (c.next_survivor d c h x f)))
             (and (up-to z y c p) (not (equal z (item-of y))))))
  :hints (("Goal" :in-theory (e/d (c.next_survivor) (mirrors-linked survives-effect next-is-up-to))
                  :use (next-is-up-to (:instance up-to-is-entry (x (c.next_survivor d c h x f)))
                        (:instance survivor-loop-stops (fuel (fuel)) (x (next x c))))))
  :rule-classes nil))

(local (defthm solution-survives
  (implies (and (tracks d c rs p) (equal f (p.features p)) (matrix-solution s p) (extends s rs p)
                (member y s) (not (member y (claims rs p))))
           (and (mirrors c rs p) (is-entry y) (linked y c) (c.survives d c y f)))
  :hints (("Goal" :use (:instance unclaimed-entry-survives (x y))
                  :expand (none-clash (option-of y) rs p)))
  :rule-classes nil))

(local (defthm short-column-is-needy
  (implies (and (problemp p) (legal rs p) (primary-itemp h p)
                (< (margin h rs p) (if (counted) 16384 (+ 8192 *LONG_COLUMN*))))
           (< (uses h rs p) (lower-bound h p)))
  :hints (("Goal" :in-theory (enable margin closedp) :use primary-bounds))
  :rule-classes nil))

(local (defthm needy-item-has-survivor
  (implies (and (tracks d c rs p) (equal f (p.features p)) (matrix-solution s p) (extends s rs p)
                (primary-itemp h p) (< (uses h rs p) (lower-bound h p)))
           (let ((first (c.next_survivor d c h h f)))
             (and (not (equal first h))
                  (implies (equal (c.next_survivor d c h first f) h) (member first s)))))
  :hints (("Goal" :in-theory '(tracked-parts)
                  :use (needy-item-has-entry (:instance solution-survives (y (next-of h s rs p)))
                        (:instance survivor-is-not-missed (y (next-of h s rs p)) (x h))
                        (:instance survivor-is-not-missed (y (next-of h s rs p))
                                   (x (c.next_survivor d c h h f))))))
  :rule-classes nil))

(local (defthm look-at-item
  (implies (and (tracks d c rs p) (equal f (p.features p)) (matrix-solution s p) (extends s rs p)
                (or (equal h 0) (primary-itemp h p))
                (< (lane0 h c) (if (counted) 16384 (+ 8192 *LONG_COLUMN*))))
           (let ((first (c.next_survivor d c h h f)))
             (and (not (equal first h))
                  (implies (equal (c.next_survivor d c h first f) h) (member first s)))))
  :hints (("Goal" :use (needy-item-has-survivor short-column-is-needy)))
  :rule-classes nil))

(local (defthm root-margin-by-ref
  (equal (cdll.node.lane0 0 c) (lane0 0 c))
  :hints (("Goal" :use (:instance accessors-by-slot (x 0))))))

(local (defthm look_ahead-loop-keeps-solution
  (implies (and (tracks d c rs p) (equal f (p.features p)) (matrix-solution s p) (extends s rs p)
                (or (equal h 0) (primary-itemp h p)) (on-agenda next rs p))
           (let ((found (mv-nth 1 (c.look_ahead-loop1 fuel d c f h next))))
             (or (equal found 0) (member found s))))
  :hints (("Goal" :in-theory (e/d ((:i c.look_ahead-loop1))
                                  (tracked-parts mirrors-margin mirrors-root))
                  :induct (c.look_ahead-loop1 fuel d c f h next) :do-not-induct t)
          (and (access clause-id id :case-lst)
               '(:use (look-at-item (:instance agenda-step (h next)))
                 :expand ((:free (f h next) (c.look_ahead-loop1 fuel d c f h next))))))
  :rule-classes nil))

(local (defthm look_ahead-finds-member
  (implies (and (tracks d c rs p) (equal f (p.features p)) (matrix-solution s p) (extends s rs p))
           (let ((found (mv-nth 0 (c.look_ahead d c f))))
             (or (equal found 0) (member found s))))
  :hints (("Goal" :in-theory (enable c.look_ahead) :expand ((solver-ok d p) (on-agenda 0 rs p))
                  :use (tracks-by-parts (:instance agenda-step (h 0))
                        (:instance look_ahead-loop-keeps-solution (fuel (fuel)) (h (dlx.suspect d))
                                   (next (right 0 c))))))
  :rule-classes nil))

(local (defthm member-is-no-item
  (implies (and (problemp p) (matrix-solution s p) (member x s)) (< (* 8 (p.primaries p)) x))
  :hints (("Goal" :use (solution-has-options node-by-ref)))
  :rule-classes nil))

(defthm look_ahead-keeps-solution
  (implies (and (tracks d c rs p) (equal f (p.features p)) (matrix-solution s p) (extends s rs p))
           (seq ((mv found d1) (c.look_ahead d c f))
                (if (<= found (shl (dlx.primaries d1) 3))
                    (equal found 0)
                  (extends s (cons (cons *forced* found) rs) p))))
  :hints (("Goal" :use (look_ahead-finds-member
                        (:instance member-is-no-item (x (mv-nth 0 (c.look_ahead d c f))))
                        (:instance extends-of-choice (kind *forced*)
                                   (x (mv-nth 0 (c.look_ahead d c f)))))))
  :rule-classes nil)
