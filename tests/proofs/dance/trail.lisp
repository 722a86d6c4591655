; What uncover does, and what one recorded hide does to the work that uncover has before it.
(in-package "ACL2")
(include-book "hide")

(local (in-theory (e/d (element-at-when-aligned) (nth update-nth))))

(defmacro hiddenp (record) `(equal (remainder ,record 8) 0))
(defmacro top-record (d) `(dlx.trail (element-at (dlx.top ,d) 2) ,d))

; The top is aligned, and the first record stops uncover.
(defund-nx trailp (d)
  (and (natp (dlx.top d))
       (integerp (* 1/2 (dlx.top d)))
       (not (hiddenp (nth 0 (trail d))))))

(defmacro trail-fits (d) `(< (dlx.top ,d) 16382))

; The top and the arena that uncover leaves.
(defun unwound (top records k f c)
  (declare (xargs :measure (nfix top)))
  (if (or (zp top) (not (hiddenp (nth (* 1/2 top) records))))
      (list top c)
    (unwound (- top 2) records k f (unhidden (nth (* 1/2 top) records) k f c))))

(local (defthm uncover-loop-unwinds
  (implies (and (natp top) (integerp (* 1/2 top)) (natp fuel) (< top fuel)
                (not (hiddenp (nth 0 (trail d)))))
           (equal (c.uncover-loop1 fuel d c f top)
                  (unwound top (trail d) (dlx.primaries d) f c)))
  :hints (("Goal" :in-theory (enable c.uncover-loop1) :induct (c.uncover-loop1 fuel d c f top))
          (and stable-under-simplificationp '(:cases ((equal top 0) (equal top 1)))))))

(defmacro unwinding (d c f) `(unwound (dlx.top ,d) (trail ,d) (dlx.primaries ,d) ,f ,c))

(defthm uncover-effect
  (implies (and (trailp d) (trail-fits d))
           (and (equal (dlx.top (mv-nth 0 (c.uncover d c f))) (mv-nth 0 (unwinding d c f)))
                (equal (mv-nth 1 (c.uncover d c f)) (mv-nth 1 (unwinding d c f)))))
  :hints (("Goal" :in-theory (enable c.uncover trailp))))

(defthm nothing-to-unwind
  (implies (and (trailp d) (not (hiddenp (top-record d))))
           (equal (unwinding d c f) (list (dlx.top d) c)))
  :hints (("Goal" :in-theory (enable trailp))))

(local (defthm unwound-ignores-scratch
  (implies (and (natp i) (integerp (* 1/2 top)) (< (* 1/2 top) i))
           (equal (unwound top (update-nth i v records) k f c) (unwound top records k f c)))
  :hints (("Goal" :induct (unwound top records k f c)
                  :expand (unwound top (update-nth i v records) k f c)))))

; The state d1, c1 comes of d, c by hiding options of the column h: it keeps the invariant, any
; other open column g and any record i already on the trail, and it unwinds to the same state.
(defund-nx extends (d c d1 c1 m f h g i)
  (and (matrixp m c1)
       (trailp d1)
       (equal (dlx.primaries d1) (dlx.primaries d))
       (<= (dlx.top d) (dlx.top d1))
       (implies (and (openp g m c) (not (equal g h))) (openp g m c1))
       (implies (and (natp i) (<= (* 2 i) (dlx.top d)))
                (equal (dlx.trail i d1) (dlx.trail i d)))
       (equal (unwinding d1 c1 f) (unwinding d c f))))

(defthm extends-reflexive
  (implies (and (matrixp m c) (trailp d)) (extends d c d c m f h g i))
  :hints (("Goal" :in-theory (enable extends))))

(defthmd extends-transitive
  (implies (and (extends d c d1 c1 m f h g i) (extends d1 c1 d2 c2 m f h g i))
           (extends d c d2 c2 m f h g i))
  :hints (("Goal" :in-theory (e/d (extends) (unwound nothing-to-unwind)))))

(defthm trailp-of-recorded-hide
  (implies (trailp d) (trailp (mv-nth 1 (c.hide (c.record d x 0) c x f))))
  :hints (("Goal" :in-theory (enable trailp))))

(defthm recorded-hide-extends
  (implies (and (matrixp m c) (trailp d) (entryp x m) (whole x m c))
           (let ((after (c.hide (c.record d x 0) c x f)))
             (extends d c (mv-nth 1 after) (mv-nth 2 after) m f (column x m) g i)))
  :hints (("Goal" :in-theory (enable extends trailp)
                  :expand ((:free (records k c) (unwound (+ 2 (dlx.top d)) records k f c))))))
