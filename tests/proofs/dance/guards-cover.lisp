; The guards of cover, cover_others, purify and uncover.
(in-package "ACL2")
(include-book "guards-hide")

(local (in-theory (disable wr-sort-refs wr-sort-fields wr-unchanged)))

; What a write to a link or a margin leaves alone.

(local (defthm among-append
  (equal (dance-among x (append a b)) (or (dance-among x a) (dance-among x b)))))

(local (defthm mates-of-wr
  (implies (member field '(0 1 2))
           (equal (dance-mates l (wr field x v c)) (dance-mates l c)))
  :hints (("Goal" :in-theory (disable dance-round)))))

(local (defmacro keeps-items (name function &rest arguments)
  `(defthm ,name
     (and (implies (member field '(0 1))
                   (equal (,function ,@arguments l (wr field x v c)) (,function ,@arguments l c)))
          (implies (and (refp x) (not (dance-among x l)))
                   (equal (,function ,@arguments l (wr 2 x v c)) (,function ,@arguments l c))))
     :hints (("Goal" :induct (len l))))))

(local (keeps-items tally-of-wr dance-tally h))
(local (keeps-items spares-of-other-wr dance-spares h))
(local (keeps-items apart-of-wr dance-apart))

(local (defthm options-apart-of-wr
  (and (implies (member field '(0 1))
                (equal (dance-options-apart l (wr field x v c)) (dance-options-apart l c)))
       (implies (and (refp x) (not (dance-among x (dance-mates l c))))
                (equal (dance-options-apart l (wr 2 x v c)) (dance-options-apart l c))))
  :hints (("Goal" :induct (len l) :in-theory (disable dance-round dance-apart)))))

(local (defthm stocked-of-link
  (implies (and (dance-stocked move l w k f c) (member field '(0 1)) (refp x) (refp v)
                (not (dance-among v w)))
           (dance-stocked move l w k f (wr field x v c)))
  :hints (("Goal" :induct (len l) :in-theory (disable dance-affords dance-tally)))))

(local (defthm stocked-of-margin
  (implies (and (dance-stocked move l w k f c) (refp h) (not (dance-among h l))
                (dance-affords move v (dance-tally h l c)))
           (dance-stocked move l w k f (wr 2 h v c)))
  :hints (("Goal" :induct (len l)))))

(local (defun nexts (w c)
  (and (consp w) (cons (and (refp (car w)) (next (car w) c)) (nexts (cdr w) c)))))

(local (defthm nexts-of-wr
  (and (implies (member field '(0 2)) (equal (nexts w (wr field x v c)) (nexts w c)))
       (implies (and (refp x) (not (dance-among x w)))
                (equal (nexts w (wr 1 x v c)) (nexts w c))))))

; The invariant within one option: l is yet to move, then the options of `later`, and the column w
; still has the links ns.
(local (defund-nx pending (move l later w ns k f c)
  (and (dance-stocked move (append l (dance-mates later c)) w k f c)
       (dance-options-apart later c)
       (equal (nexts w c) ns))))

(local (defthm pending-after-drop
  (implies (and (pending :drop (cons x l) later w ns k f c) (equal k (dlx.primaries d)) (natp k))
           (pending :drop l later w ns k f (mv-nth 2 (c.drop d c x f))))
  :hints (("Goal" :in-theory (enable pending c.drop c.cdll_unlink) :do-not-induct t))))

(local (defthm pending-after-undrop
  (implies (and (pending :undrop (cons x l) later nil ns k f c)
                (equal k (dlx.primaries d)) (natp k))
           (pending :undrop l later nil ns k f (c.undrop d c x f)))
  :hints (("Goal" :in-theory (enable pending c.undrop c.cdll_relink) :do-not-induct t))))

(local (defthm never-lost
  (implies (not (refp x)) (not (pending move (cons x l) later w ns k f c)))
  :hints (("Goal" :in-theory (enable pending)))))

(local (defthm drop-keeps-options
  (let ((dropped (mv-nth 2 (c.drop d c x f))) (undropped (c.undrop d c x f)))
    (and (equal (right y dropped) (right y c))
         (equal (right y undropped) (right y c))
         (equal (dance-round fuel from to dropped) (dance-round fuel from to c))
         (equal (dance-round fuel from to undropped) (dance-round fuel from to c))))
  :hints (("Goal" :in-theory (enable c.drop c.undrop c.cdll_unlink c.cdll_relink)
                  :do-not-induct t))))

(local (defmacro keeps-solver (name d1 &rest hints)
  `(defthm ,name
     (and (equal (dlx.primaries ,d1) (dlx.primaries d))
          (equal (dlx.top ,d1) (dlx.top d))
          (implies (dance-hintp (dlx.hints d)) (dance-hintp (dlx.hints ,d1))))
     :hints (("Goal" ,@hints)))))

(local (keeps-solver drop-keeps-solver (mv-nth 1 (c.drop d c x f)) :in-theory (enable c.drop)))
(local (keeps-solver hide-loop-keeps-solver (mv-nth 2 (c.hide-loop1 fuel d c to f alive from))
                     :in-theory (enable c.hide-loop1)
                     :induct (c.hide-loop1 fuel d c to f alive from)))
(local (keeps-solver hide-keeps-solver (mv-nth 1 (c.hide d c x f)) :in-theory (enable c.hide)))

(local (defthm record-keeps-hints
  (equal (dlx.hints (c.record d x kind)) (dlx.hints d))
  :hints (("Goal" :in-theory (enable c.record dlx.hints !dlx.top)))))

(local (defthm pending-after-hide-loop
  (implies (and (pending :drop (dance-round fuel from to c) later w ns k f c)
                (equal k (dlx.primaries d)) (natp k))
           (pending :drop nil later w ns k f (mv-nth 3 (c.hide-loop1 fuel d c to f alive from))))
  :hints (("Goal" :in-theory (enable c.hide-loop1)
                  :induct (c.hide-loop1 fuel d c to f alive from)
                  :expand (dance-round fuel from to c)))))

(local (defthm pending-after-unhide-loop
  (implies (and (pending :undrop (dance-round fuel from to c) later nil ns k f c)
                (equal k (dlx.primaries d)) (natp k))
           (pending :undrop nil later nil ns k f (mv-nth 1 (c.unhide-loop1 fuel d c to f from))))
  :hints (("Goal" :in-theory (enable c.unhide-loop1)
                  :induct (c.unhide-loop1 fuel d c to f from)
                  :expand (dance-round fuel from to c)))))

; From one option to the next.

(local (defthm stocked-is-ready
  (implies (and (dance-stocked move (append a b) w k f c) (dance-apart a c)
                (member move '(:drop :undrop)))
           (dance-ready move a k f c))
  :hints (("Goal" :induct (len a) :in-theory (enable dance-entry-ok)))))

(local (defthm stocked-suffix
  (implies (dance-stocked move (append a b) w k f c) (dance-stocked move b w k f c))
  :hints (("Goal" :induct (len a) :in-theory (disable dance-affords dance-tally)))))

(local (defthm stocked-for-shorter-column
  (implies (dance-stocked move l (cons x w) k f c) (dance-stocked move l w k f c))
  :hints (("Goal" :induct (len l) :in-theory (disable dance-affords dance-tally)))))

(local (defthm column-by-nexts
  (implies (equal (nexts (dance-column fuel from h c) c1) (nexts (dance-column fuel from h c) c))
           (equal (dance-column fuel from h c1) (dance-column fuel from h c)))
  :hints (("Goal" :induct (dance-column fuel from h c)))
  :rule-classes nil))

(local (in-theory (disable dance-round dance-stocked dance-apart dance-ready dance-column
                           dance-hidden)))

(local (defthm cover-starts
  (implies (dance-can-cover fuel x h f d c)
           (and (posp fuel) (refp x) (natp (dlx.top d)) (integerp (* 1/2 (dlx.top d)))
                (natp (dlx.primaries d)) (< (shl (dlx.primaries d) 3) 65528)
                (dance-hintp (dlx.hints d))))
  :hints (("Goal" :in-theory (enable dance-can-cover) :expand (dance-column fuel x h c)))
  :rule-classes :forward-chaining))

(local (defthm cover-can-hide
  (implies (and (dance-can-cover fuel x h f d c) (not (equal x h)))
           (and (<= (dlx.top d) 16378)
                (dance-ready :drop (dance-round 8589934592 (right x c) x c) (dlx.primaries d) f c)))
  :hints (("Goal" :in-theory (enable dance-can-cover) :expand (dance-column fuel x h c)))))

(local (defthm cover-skips
  (implies (and (dance-can-cover fuel x h f d c) (not (equal x h)))
           (dance-can-cover (1- fuel) (next x c) h f d c))
  :hints (("Goal" :in-theory (enable dance-can-cover) :expand (dance-column fuel x h c)
                  :use (:instance stocked-suffix (move :drop) (k (dlx.primaries d))
                        (a (dance-round (fuel) (right x c) x c))
                        (b (dance-mates (dance-column (1- fuel) (next x c) h c) c))
                        (w (dance-column fuel x h c)))))))

(local (defthm pending-after-hide
  (implies (and (pending :drop (dance-round (fuel) (right x c) x c) later w ns k f c)
                (equal k (dlx.primaries d)) (natp k))
           (pending :drop nil later w ns k f (mv-nth 2 (c.hide d c x f))))
  :hints (("Goal" :in-theory (enable c.hide)))
  :rule-classes nil))

(local (defthm cover-hides
  (let ((after (c.hide (c.record d x 0) c x f)))
    (implies (and (dance-can-cover fuel x h f d c) (not (equal x h)))
             (dance-can-cover (1- fuel) (next x (mv-nth 2 after)) h f
                              (mv-nth 1 after) (mv-nth 2 after))))
  :hints (("Goal" :in-theory (enable dance-can-cover pending) :expand (dance-column fuel x h c)
                  :do-not-induct t
                  :use ((:instance pending-after-hide (d (c.record d x 0)) (k (dlx.primaries d))
                                   (later (dance-column (1- fuel) (next x c) h c))
                                   (w (dance-column fuel x h c))
                                   (ns (nexts (dance-column fuel x h c) c)))
                        (:instance column-by-nexts (fuel (1- fuel)) (from (next x c))
                                   (c1 (mv-nth 2 (c.hide (c.record d x 0) c x f)))))))))

(local (defthm cover-goes-to-a-ref
  (implies (and (dance-can-cover fuel x h f d c) (not (equal x h)))
           (and (refp (next x c)) (refp (next x (mv-nth 2 (c.hide (c.record d x 0) c x f))))))
  :hints (("Goal" :use (cover-hides cover-skips) :in-theory (disable cover-hides cover-skips)))
  :rule-classes ((:forward-chaining :trigger-terms ((dance-can-cover fuel x h f d c))))))

(local (defthm lanes-are-natural
  (and (implies (and (cdll.node.lane0p l) (natp i) (< i (len l))) (natp (nth i l)))
       (implies (and (cdll.upper.lane2p l) (natp i) (< i (len l))) (natp (nth i l))))
  :rule-classes nil))

(defthm lane-is-natural
  (implies (and (cdllp c) (refp x)) (and (natp (lane0 x c)) (natp (lane2 x c))))
  :hints (("Goal" :in-theory (e/d (cdllp rd) (nth))
                  :use ((:instance lanes-are-natural (l (nth 2 c)) (i (element-at x 8)))
                        (:instance lanes-are-natural (l (nth 4 c)) (i (element-at x 8))))))
  :rule-classes ((:rewrite :corollary (implies (and (cdllp c) (refp x))
                                               (and (rationalp (lane0 x c))
                                                    (acl2-numberp (lane0 x c))
                                                    (acl2-numberp (lane2 x c)))))))

(local (defthm ref-has-a-slot
  (implies (refp x) (and (integerp (* 1/8 x)) (<= 0 (* 1/8 x)) (< (* 1/8 x) 8191)))
  :hints (("Goal" :in-theory (enable refp)))))

; The guards of cover, cover_others, purify: under their contracts they stay in range and end.
(verify-guards c.cover-loop1)
(verify-guards c.cover)
(verify-guards c.cover_others-loop1)
(verify-guards c.cover_others)
(verify-guards c.purify-loop1)
(verify-guards c.purify)

(local (defthm pending-after-unhide
  (implies (and (pending :undrop (dance-round (fuel) (right x c) x c) later nil nil k f c)
                (equal k (dlx.primaries d)) (natp k))
           (pending :undrop nil later nil nil k f (c.unhide d c x f)))
  :hints (("Goal" :in-theory (enable c.unhide)))
  :rule-classes nil))

(local (defthm uncover-starts
  (implies (dance-can-uncover fuel top f d c)
           (and (posp fuel) (natp top) (<= top 16380) (integerp (* 1/2 top))
                (natp (nth (* 1/2 top) (trail d)))
                (natp (dlx.primaries d)) (< (shl (dlx.primaries d) 3) 65528)
                (dance-hintp (dlx.hints d))))
  :hints (("Goal" :in-theory (enable dance-can-uncover) :expand (dance-hidden fuel top d)))
  :rule-classes :forward-chaining))

(local (defthm uncover-unhides
  (let ((x (nth (* 1/2 top) (trail d))))
    (implies (and (dance-can-uncover fuel top f d c) (equal (remainder x 8) 0))
             (and (refp x)
                  (dance-ready :undrop (dance-round (fuel) (right x c) x c) (dlx.primaries d) f c)
                  (dance-can-uncover (1- fuel) (- top 2) f d (c.unhide d c x f)))))
  :hints (("Goal" :in-theory (e/d (dance-can-uncover pending) (nth))
                  :expand (dance-hidden fuel top d) :do-not-induct t
                  :use (:instance pending-after-unhide (x (nth (* 1/2 top) (trail d)))
                                  (k (dlx.primaries d))
                                  (later (dance-hidden (1- fuel) (- top 2) d)))))
  :rule-classes nil))

(local (defthm trail-slot-of-top
  (implies (and (natp top) (integerp (* 1/2 top))) (equal (element-at top 2) (* 1/2 top)))
  :hints (("Goal" :in-theory (enable element-at-when-aligned)))))

; The guards of uncover: under its contract it stays in range and ends.
(verify-guards c.uncover-loop1
  :hints (("Goal" :in-theory (e/d (remainder-when-even) (nth)) :do-not-induct t
                  :use (:instance uncover-unhides (fuel fuel%) (f features) (d dlx) (c cdll)))))

(local (defthm uncover-ends-in-range
  (implies (dance-can-uncover fuel top f d c)
           (unsigned-byte-p 32 (mv-nth 0 (c.uncover-loop1 fuel d c f top))))
  :hints (("Goal" :in-theory (e/d (c.uncover-loop1) (nth))
                  :induct (c.uncover-loop1 fuel d c f top))
          (and stable-under-simplificationp '(:use uncover-unhides)))
  :rule-classes nil))

(verify-guards c.uncover
  :hints (("Goal" :use (:instance uncover-ends-in-range (fuel (fuel)) (top (dlx.top dlx))
                                  (f features) (d dlx) (c cdll)))))
