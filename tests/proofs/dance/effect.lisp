; Which entries cover, cover_others and purify unlink. The laws of undoing would also hold of moves
; that did nothing.
(in-package "ACL2")
(include-book "cover")

; The one of l that is in the column h, or nil.
(defun entry-in (h l m)
  (cond ((endp l) nil)
        ((equal (column (car l) m) h) (car l))
        (t (entry-in h (cdr l) m))))

; The entry of y's option, other than y, that is in the column h; or nil.
(defund partner (y h m)
  (entry-in h (others y m) m))

(local (defthm entry-in-facts
  (implies (and (entry-in h l m) (apartp l m))
           (and (nodep (entry-in h l m) m) (member (entry-in h l m) l)
                (equal (column (entry-in h l m) m) h) (not (equal (entry-in h l m) h))))
  :hints (("Goal" :induct (len l)))))

(local (defthm avoided-column
  (implies (and (avoids h l m) (member x l)) (not (equal (column x m) h)))))

(local (defthm entry-in-is-unique
  (implies (and (apartp l m) (member x l)) (equal (entry-in (column x m) l m) x))))

(local (defthm partner-facts
  (implies (and (partner y h m) (layoutp m) (entryp y m))
           (and (nodep (partner y h m) m) (equal (column (partner y h m) m) h)
                (not (equal (partner y h m) h))))
  :hints (("Goal" :in-theory (enable partner)))))

(local (defthm no-node-is-nil
  (not (nodep nil m))
  :hints (("Goal" :in-theory (enable nodep)))))

(local (defthm option-mates-are-partners
  (implies (and (layoutp m) (entryp x m) (entryp y m))
           (iff (member y (others x m)) (equal (partner y (column x m) m) x)))
  :hints (("Goal" :in-theory (e/d (partner) (entry-in-facts))
                  :use ((:instance agree-member (l (others x m)))
                        (:instance agree-member (l (others y m)) (x y) (y x))
                        (:instance entry-in-facts (h (column x m)) (l (others y m))))))))

; A column has just one chain, so a walk along it passes over no live entry.

(defthmd prev-descends
  (implies (and (matrixp m c) (entryp z m) (linked z c)) (< (prev z c) z))
  :hints (("Goal" :use (:instance column-ascends (x (prev z c))))))

(local (defun chain-induction (x z m c)
  (declare (xargs :measure (nfix z)))
  (cond ((not (and (natp z) (natp x) (natp (prev z c)) (< (prev z c) z))) m)
        ((< x z) (list (chain-induction x (prev z c) m c) (chain-induction (prev z c) x m c)))
        (t (chain-induction x (prev z c) m c)))))

(defthmd walk-misses-nothing
  (implies (and (matrixp m c) (nodep x m) (linked x c) (entryp z m) (linked z c)
                (equal (column x m) (column z m)) (or (equal x (column z m)) (< x z)))
           (and (not (equal (next x c) (column z m))) (<= (next x c) z)))
  :hints (("Goal" :induct (chain-induction x z m c))
          (and stable-under-simplificationp
               '(:use (prev-descends (:instance links-stay-in-column (x z))
                       (:instance links-are-mutual (x z)))
                 :in-theory (disable links-stay-in-column links-are-mutual)
                 :cases ((equal x (prev z c)))))))

; The walk, now at x, has yet to come to y's partner.
(local (defund due (y h x m c)
  (and (partner y h m) (linked (partner y h m) c) (not (equal x h)) (<= x (partner y h m)))))

(local (defthmd due-at-next
  (implies (and (matrixp m c) (entryp x m) (linked x c) (entryp y m) (equal h (column x m)))
           (iff (due y h (next x c) m c)
                (and (due y h x m c) (not (equal (partner y h m) x)))))
  :hints (("Goal" :in-theory (e/d (due) (partner-facts))
                  :use (column-ascends partner-facts
                        (:instance walk-misses-nothing (z (partner y h m))))))))

(local (defthm due-at-start
  (implies (and (matrixp m c) (headerp h m) (entryp y m))
           (iff (due y h (next h c) m c)
                (and (partner y h m) (linked (partner y h m) c))))
  :hints (("Goal" :in-theory (enable due)
                  :use (:instance walk-misses-nothing (x h) (z (partner y h m)))))))

(local (defthm due-at-end
  (not (due y h h m c))
  :hints (("Goal" :in-theory (enable due)))))

(local (defthm due-at-partner
  (implies (and (walking h x m c) (not (equal x h)) (equal (partner y h m) x))
           (due y h x m c))
  :hints (("Goal" :in-theory (enable due walking)))))

(local (defthm due-after-skip
  (implies (and (walking h x m c) (not (equal x h)) (entryp y m))
           (iff (due y h (next x c) m c)
                (and (due y h x m c) (not (equal (partner y h m) x)))))
  :hints (("Goal" :in-theory (enable walking) :use due-at-next))))

(local (defthm hide-spares-the-column
  (implies (and (walking h x m c) (not (equal x h)))
           (let ((c1 (mv-nth 2 (c.hide d c x f))))
             (and (matrixp m c1)
                  (implies (and (nodep z m) (equal (column z m) h))
                           (equal (linked z c1) (linked z c))))))
  :hints (("Goal" :in-theory (e/d (walking) (option-mates-are-partners))
                  :use (walk-meets-whole-options
                        (:instance avoided-is-absent (x z) (l (others x m))))))
  :rule-classes nil))

(local (defthm linked-after-hide
  (implies (and (walking h x m c) (not (equal x h)) (entryp y m))
           (iff (linked y (mv-nth 2 (c.hide d c x f)))
                (and (linked y c) (not (equal (partner y h m) x)))))
  :hints (("Goal" :in-theory (enable walking) :use walk-meets-whole-options))))

(local (defthm colour-of-drop-all
  (equal (lane2 z (drop-all l k f c)) (lane2 z c))
  :hints (("Goal" :in-theory (enable dropped)))))

(local (defthm colour-after-hide
  (implies (and (walking h x m c) (not (equal x h)))
           (equal (lane2 z (mv-nth 2 (c.hide d c x f))) (lane2 z c)))
  :hints (("Goal" :in-theory (enable walking)))))

(local (in-theory (disable hide-effect)))

(local (defthm due-after-hide
  (implies (and (walking h x m c) (not (equal x h)) (entryp y m))
           (iff (due y h (next x (mv-nth 2 (c.hide d c x f))) m (mv-nth 2 (c.hide d c x f)))
                (and (due y h x m c) (not (equal (partner y h m) x)))))
  :hints (("Goal" :expand ((walking h x m c) (:free (h c) (due y h x m c)))
                  :in-theory (disable linked-after-hide)
                  :use ((:instance hide-spares-the-column (z x))
                        (:instance hide-spares-the-column (z (partner y h m)))
                        (:instance due-at-next (c (mv-nth 2 (c.hide d c x f)))))))))

; The refs ascend, so the fuel lasts.
(local (defund fuelled (fuel h x)
  (and (posp fuel) (or (equal x h) (< (- 65528 x) fuel)))))

(local (defthm node-is-small
  (implies (nodep x m) (< x 65528))
  :hints (("Goal" :in-theory (enable nodep refp)))
  :rule-classes :forward-chaining))

(local (defthmd fuelled-at-next
  (implies (and (fuelled fuel (column x m) x) (matrixp m c) (entryp x m))
           (fuelled (1- fuel) (column x m) (next x c)))
  :hints (("Goal" :in-theory (e/d (fuelled) (links-stay-in-column))
                  :use (column-ascends links-stay-in-column)))))

(local (defthm fuel-lasts
  (implies (and (walking h x m c) (not (equal x h)) (fuelled fuel h x))
           (and (fuelled (1- fuel) h (next x c))
                (fuelled (1- fuel) h (next x (mv-nth 2 (c.hide d c x f))))))
  :hints (("Goal" :expand (walking h x m c)
                  :use (hide-spares-the-column fuelled-at-next
                        (:instance fuelled-at-next (c (mv-nth 2 (c.hide d c x f)))))))))

(local (defthm fuelled-is-positive
  (implies (zp fuel) (not (fuelled fuel h x)))
  :hints (("Goal" :in-theory (enable fuelled)))))

(local (defthm fuelled-at-start
  (implies (refp x) (fuelled 8589934592 h x))
  :hints (("Goal" :in-theory (enable fuelled)))))

(local (defthm walking-at-a-ref
  (implies (walking h x m c) (refp x))
  :hints (("Goal" :in-theory (enable walking)))
  :rule-classes :forward-chaining))

; The loop, if it goes the whole way, unlinks y just if its partner is due and is chosen.
(defmacro loop-unlinks (name loop index finished chosen)
  `(local (defthm ,name
     (implies (and (walking h x m c) (fuelled fuel h x) (entryp y m) ,finished)
              (iff (linked y (mv-nth ,index ,loop))
                   (and (linked y c) (not (and (due y h x m c) ,chosen)))))
     :hints (("Goal" :in-theory (enable ,(car loop)) :induct ,loop))
     :rule-classes nil)))

(loop-unlinks cover-loop-unlinks (c.cover-loop1 fuel d c h f x) 2 t t)

(loop-unlinks cover_others-loop-unlinks (c.cover_others-loop1 fuel d c h chosen f x) 4
  (not (mv-nth 0 (c.cover_others-loop1 fuel d c h chosen f x)))
  (not (equal (partner y h m) chosen)))

(loop-unlinks purify-loop-unlinks (c.purify-loop1 fuel d c h colour f x) 4
  (not (mv-nth 0 (c.purify-loop1 fuel d c h colour f x)))
  (not (equal (lane2 (partner y h m) c) colour)))

(local (defthm cover_others-returns-early-only-to-fail
  (not (mv-nth 1 (c.cover_others-loop1 fuel d c h chosen f x)))
  :hints (("Goal" :in-theory (enable c.cover_others-loop1)))))

(local (defthm purify-returns-early-only-to-fail
  (not (mv-nth 1 (c.purify-loop1 fuel d c h colour f x)))
  :hints (("Goal" :in-theory (enable c.purify-loop1)))))

; In c1, y is live just if it was in c, and has no live partner z in the column h that is chosen.
(defmacro unlinks-just (chosen)
  `(implies (and (matrixp m c) (headerp h m) (openp h m c) (entryp y m))
            (let ((z (partner y h m)))
              (iff (linked y c1) (and (linked y c) (not (and z (linked z c) ,chosen)))))))

; cover unlinks just the other entries of the options in an open column.
(defthm cover-unlinks
  (seq ((mv d1 c1) (c.cover d c h f))
       (unlinks-just t))
  :hints (("Goal" :in-theory (enable c.cover)
                  :use (:instance cover-loop-unlinks (fuel (fuel)) (x (next h c)))))
  :rule-classes nil)

; cover_others, if it succeeds, does that for all but the chosen one.
(defthm cover_others-unlinks
  (seq ((mv alive d1 c1) (c.cover_others d c h chosen f))
       (implies alive (unlinks-just (not (equal z chosen)))))
  :hints (("Goal" :in-theory (enable c.cover_others)
                  :use (:instance cover_others-loop-unlinks (fuel (fuel)) (x (next h c)))))
  :rule-classes nil)

; purify, if it succeeds, does that for just the options of other colours.
(defthm purify-unlinks
  (seq ((mv alive d1 c1) (c.purify d c h colour f))
       (implies alive (unlinks-just (not (equal (lane2 z c) colour)))))
  :hints (("Goal" :in-theory (enable c.purify)
                  :use (:instance purify-loop-unlinks (fuel (fuel)) (x (next h c)))))
  :rule-classes nil)
