; One column at a time: uncover undoes cover, cover_others and purify.
(in-package "ACL2")
(include-book "trail")

; The invariant of the three loops: x is live in the column h, and no option from x on is hidden.
(defund walking (h x m c)
  (and (matrixp m c) (nodep x m) (equal (column x m) h) (linked x c)
       (or (equal x h) (open-from h x m c))))

(local (defthmd open-from-later
  (implies (and (open-from h from m c) (<= from later)) (open-from h later m c))
  :hints (("Goal" :expand (open-from h later m c)
                  :use (:instance open-from-necc (header h)
                                  (x (open-from-witness h later m c)))))))

(defthm walk-starts
  (implies (and (matrixp m c) (headerp h m) (openp h m c))
           (walking h (next h c) m c))
  :hints (("Goal" :in-theory (enable walking)
                  :use ((:instance open-from-later (from 0) (later (next h c)))
                        (:instance column-ascends (x h))))))

(defthm walk-skips
  (implies (and (walking h x m c) (not (equal x h)))
           (walking h (next x c) m c))
  :hints (("Goal" :in-theory (enable walking)
                  :use (column-ascends (:instance open-from-later (from x) (later (next x c)))))))

(defthmd walk-meets-whole-options
  (implies (and (walking h x m c) (not (equal x h)))
           (whole x m c))
  :hints (("Goal" :in-theory (enable walking)
                  :use (:instance open-from-necc (header h) (from x)))))

(local (defthmd walk-goes-on
  (implies (and (matrixp m c) (entryp x m) (linked x c) (open-from (column x m) (1+ x) m c))
           (walking (column x m) (next x c) m c))
  :hints (("Goal" :in-theory (e/d (walking) (links-stay-in-column))
                  :use (column-ascends links-stay-in-column
                        (:instance open-from-later (h (column x m)) (from (1+ x))
                                   (later (next x c))))))))

(defthm walk-hides
  (implies (and (walking h x m c) (not (equal x h)))
           (walking h (next x (mv-nth 2 (c.hide d c x f))) m (mv-nth 2 (c.hide d c x f))))
  :hints (("Goal" :expand (walking h x m c)
                  :use (walk-meets-whole-options
                        (:instance avoided-is-absent (l (others x m)))
                        (:instance open-from-later (from x) (later (1+ x)))
                        (:instance walk-goes-on (c (mv-nth 2 (c.hide d c x f))))))))

(local (defthm walk-extends
  (implies (and (walking h x m c) (not (equal x h)) (trailp d))
           (let ((after (c.hide (c.record d x 0) c x f)))
             (extends d c (mv-nth 1 after) (mv-nth 2 after) m f h g i)))
  :hints (("Goal" :in-theory (e/d (walking) (hide-effect)) :use walk-meets-whole-options))))

(local (defthm walk-extends-further
  (let ((after (c.hide (c.record d x 0) c x f)))
    (implies (and (extends (mv-nth 1 after) (mv-nth 2 after) d2 c2 m f h g i)
                  (walking h x m c) (not (equal x h)) (trailp d))
             (extends d c d2 c2 m f h g i)))
  :hints (("Goal" :in-theory (disable hide-effect)
                  :use (:instance extends-transitive
                                  (d1 (mv-nth 1 (c.hide (c.record d x 0) c x f)))
                                  (c1 (mv-nth 2 (c.hide (c.record d x 0) c x f))))))))

(defthm walking-in-matrix
  (implies (walking h x m c) (matrixp m c))
  :hints (("Goal" :in-theory (enable walking)))
  :rule-classes :forward-chaining)

(local (in-theory (disable hide-effect unwound)))

; The loop, whose values hold the solver's state at the index given and then the arena, extends.
(defmacro loop-extends (name loop index)
  `(local (defthm ,name
     (implies (and (walking h x m c) (trailp d))
              (extends d c (mv-nth ,index ,loop) (mv-nth ,(1+ index) ,loop) m f h g i))
     :hints (("Goal" :in-theory (enable ,(car loop)) :induct ,loop)))))

(loop-extends cover-loop-extends (c.cover-loop1 fuel d c h f x) 1)
(loop-extends cover_others-loop-extends (c.cover_others-loop1 fuel d c h chosen f x) 3)
(loop-extends purify-loop-extends (c.purify-loop1 fuel d c h colour f x) 3)

(defmacro coverable (h m d c)
  `(and (matrixp ,m ,c) (trailp ,d) (headerp ,h ,m) (openp ,h ,m ,c)))

; cover of an open column keeps the invariant and the other open columns.
(defthm cover-extends
  (implies (coverable h m d c)
           (seq ((mv d1 c1) (c.cover d c h f))
                (extends d c d1 c1 m f h g i)))
  :hints (("Goal" :in-theory (enable c.cover)))
  :rule-classes nil)

; So does cover_others, even if it stops at a dead end.
(defthm cover_others-extends
  (implies (coverable h m d c)
           (seq ((mv alive d1 c1) (c.cover_others d c h chosen f))
                (extends d c d1 c1 m f h g i)))
  :hints (("Goal" :in-theory (enable c.cover_others)))
  :rule-classes nil)

; So does purify, even if it stops at a dead end.
(defthm purify-extends
  (implies (coverable h m d c)
           (seq ((mv alive d1 c1) (c.purify d c h colour f))
                (extends d c d1 c1 m f h g i)))
  :hints (("Goal" :in-theory (enable c.purify)))
  :rule-classes nil)

; Uncover takes d1, c1 back to the arena c and to the top of d.
(defun-nx uncover-restores (d c d1 c1 f)
  (seq ((mv d2 c2) (c.uncover d1 c1 f))
       (and (equal c2 c) (equal (dlx.top d2) (dlx.top d)))))

; Uncover does not stop between moves, so the first move must start above a record of another kind.
(defmacro at-mark (d) `(not (hiddenp (top-record ,d))))

(local (defthm extension-is-undone
  (implies (and (extends d c d1 c1 m f h g i) (trailp d) (at-mark d) (trail-fits d1))
           (uncover-restores d c d1 c1 f))
  :hints (("Goal" :in-theory (e/d (extends) (nothing-to-unwind)) :use nothing-to-unwind))))

(local (in-theory (disable uncover-restores)))

; uncover undoes cover of an open column, if the trail has room.
(defthm uncover-undoes-cover
  (seq ((mv d1 c1) (c.cover d c h f))
       (implies (and (coverable h m d c) (at-mark d) (trail-fits d1))
                (uncover-restores d c d1 c1 f)))
  :hints (("Goal" :use cover-extends))
  :rule-classes nil)

; Likewise for cover_others, even if it stops at a dead end.
(defthm uncover-undoes-cover_others
  (seq ((mv alive d1 c1) (c.cover_others d c h chosen f))
       (implies (and (coverable h m d c) (at-mark d) (trail-fits d1))
                (uncover-restores d c d1 c1 f)))
  :hints (("Goal" :use cover_others-extends))
  :rule-classes nil)

; Likewise for purify, even if it stops at a dead end.
(defthm uncover-undoes-purify
  (seq ((mv alive d1 c1) (c.purify d c h colour f))
       (implies (and (coverable h m d c) (at-mark d) (trail-fits d1))
                (uncover-restores d c d1 c1 f)))
  :hints (("Goal" :use purify-extends))
  :rule-classes nil)
