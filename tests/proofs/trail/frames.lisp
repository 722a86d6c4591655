; The solver's own part of the search invariant, and how the kernels keep it.
(in-package "ACL2")
(include-book "state")
(include-book "fields")
(include-book "../dance/guards")
(include-book "../shared/hints")
(local (include-book "../shared/bits"))

; What `tracks` asks of d, whatever the trail.
(defund-nx solver-ok (d p)
  (and (describes d p)
       (hints-ok d p)
       (or (equal (dlx.suspect d) 0) (primary-itemp (dlx.suspect d) p))
       (natp (dlx.width d))
       (< (dlx.width d) 8191)))

(defthmd tracks-by-parts
  (equal (tracks d c rs p)
         (and (problemp p) (legal rs p) (solver-ok d p)
              (equal c (replay rs p))
              (equal (dlx.top d) (* 2 (len rs)))
              (holds-records rs (trail d))
              (equal (dlx.open d) (open-count (all-primaries p) rs p))))
  :hints (("Goal" :in-theory '(tracks solver-ok (:t legal) (:t holds-records)))))

(defthm solver-ok-parts
  (implies (solver-ok d p)
           (and (describes d p) (hints-ok d p) (dance-hintp (dlx.hints d))
                (natp (dlx.width d)) (< (dlx.width d) 8191)))
  :hints (("Goal" :in-theory (enable solver-ok describes hints-ok)))
  :rule-classes :forward-chaining)

(defthm solver-ok-sizes
  (implies (solver-ok d p)
           (and (equal (dlx.primaries d) (p.primaries p)) (equal (dlx.features d) (p.features p))))
  :hints (("Goal" :in-theory (enable solver-ok describes))))

(defthm frames-last-primary
  (equal (shl (p.primaries p) 3) (* 8 (p.primaries p)))
  :hints (("Goal" :in-theory (enable shl-is-product))))

(defthm frames-primaryp
  (implies (and (problemp p) (is-entry x))
           (equal (primaryp (item-of x) (p.primaries p) (p.features p))
                  (primary-itemp (item-of x) p)))
  :hints (("Goal" :in-theory (e/d (problemp ready-node primaryp primary-itemp) (column-facts))
                  :use (nodes-ready-necc (:instance nodes-ready-necc (x (item-of x)))
                        (:instance column-facts (m (p.layout p)))))))

; The trail.

(defthm frames-fold-factors
  (implies (syntaxp (and (quotep a) (quotep b))) (equal (* a (* b x)) (* (* a b) x))))

(defthm frames-slot-of-top
  (implies (and (natp top) (integerp (* 1/2 top))) (equal (element-at top 2) (* 1/2 top)))
  :hints (("Goal" :in-theory (enable element-at-when-aligned))))

(defthm holds-records-of-scratch
  (implies (and (natp i) (< (len rs) i))
           (equal (holds-records rs (update-nth i v records)) (holds-records rs records))))

(defthm holds-records-of-record
  (implies (and (holds-records rs (trail d)) (equal (dlx.top d) (* 2 (len rs))))
           (holds-records (cons (cons kind x) rs) (trail (c.record d x kind))))
  :hints (("Goal" :do-not-induct t)))

(defthm holds-records-of-update
  (implies (and (holds-records rs records) (equal i (1+ (len rs))) (equal v (+ x kind)))
           (holds-records (cons (cons kind x) rs) (update-nth i v records))))

(defthm holds-records-of-cdr
  (implies (holds-records rs records) (holds-records (cdr rs) records)))

; The hints.

(defthm hintp-is-even
  (implies (dance-hintp at) (integerp (* 1/2 at)))
  :hints (("Goal" :in-theory (enable dance-hintp remainder-by-div)
                  :cases ((equal at (* 2 (div at 2))))))
  :rule-classes (:rewrite :forward-chaining))

(local (defthm hints-name-items-of-update
  (implies (and (hints-name-items n hints p) (primary-itemp h p))
           (hints-name-items n (update-nth i h hints) p))))

(local (defthm next-hint-place
  (implies (dance-hintp at) (equal (remainder (+ 2 at) 512) (if (equal at 510) 0 (+ 2 at))))
  :hints (("Goal" :in-theory (e/d (remainder-by-div) (div-bounds))
                  :use (:instance div-bounds (x (+ 2 at)) (y 512))
                  :cases ((< (* 1/2 at) 255) (< 255 (* 1/2 at))))
          (and stable-under-simplificationp '(:cases ((equal (div (+ 2 at) 512) 0)))))))

; Both d and the first n of its hints are in order.
(local (defun-nx in-order (n d p)
  (and (solver-ok d p) (hints-name-items n (nth *dlx.hint* d) p))))

(local (defthm in-order-of-hint
  (implies (and (in-order n d p) (primary-itemp h p)) (in-order n (c.hint d h) p))
  :hints (("Goal" :in-theory (enable solver-ok describes hints-ok c.hint)
                  :use (:instance next-hint (at (dlx.hints d)))
                  :expand ((:free (l) (hints-name-items (+ 1 (* 1/2 (dlx.hints d))) l p)))))))

(local (defthm in-order-has-primaries
  (implies (in-order n d p) (equal (dlx.primaries d) (p.primaries p)))))

(local (in-theory (disable in-order)))

(local (defthm in-order-of-drop
  (implies (and (in-order n d p) (problemp p) (is-entry x) (equal (lane0 x c) (item-of x)))
           (in-order n (mv-nth 1 (c.drop d c x (p.features p))) p))
  :hints (("Goal" :in-theory (e/d (c.drop) (frames-primaryp)) :use frames-primaryp))))

; What the loops over an option need of the arena: the entries' items and their ring.
(local (defun reads-as (l p c)
  (or (endp l)
      (and (is-entry (car l))
           (equal (lane0 (car l) c) (item-of (car l)))
           (equal (right (car l) c) (neighbour (car l) (p.layout p)))
           (reads-as (cdr l) p c)))))

(local (defthm matrix-reads-as
  (implies (and (matrixp (p.layout p) c) (apartp l (p.layout p))) (reads-as l p c))))

(local (defthm reads-as-of-wr
  (and (implies (member field '(0 1 5)) (equal (reads-as l p (wr field h v c)) (reads-as l p c)))
       (implies (and (reads-as l p c) (layoutp (p.layout p)) (nodep x (p.layout p)))
                (reads-as l p (wr 2 (item-of x) v c))))
  :hints (("Goal" :induct (len l)))))

(local (defthm problem-has-layout
  (implies (problemp p) (layoutp (p.layout p)))
  :hints (("Goal" :in-theory (enable problemp)))
  :rule-classes :forward-chaining))

(local (defthm reads-as-of-dropped
  (implies (and (reads-as l p c) (problemp p) (is-entry x) (equal (lane0 x c) (item-of x)))
           (reads-as l p (dropped x k f c)))
  :hints (("Goal" :in-theory (enable dropped c.cdll_unlink) :do-not-induct t))))

(local (defun-nx hide-induction (fuel x l alive d c f)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel x alive d c)
    (seq ((mv kept d1 c1) (c.drop d c x f))
         (hide-induction (1- fuel) (right x c) (cdr l) (and kept alive) d1 c1 f)))))

(local (defthm in-order-of-hide-loop
  (implies (and (in-order n d p) (problemp p) (pathp x l to (p.layout p)) (reads-as l p c))
           (in-order n (mv-nth 2 (c.hide-loop1 fuel d c to (p.features p) alive x)) p))
  :hints (("Goal" :induct (hide-induction fuel x l alive d c (p.features p))
                  :expand ((:free (x to) (c.hide-loop1 fuel d c to (p.features p) alive x)))))
  :rule-classes nil))

(local (defthm in-order-of-hide
  (implies (and (in-order n d p) (problemp p) (matrixp (p.layout p) c) (is-entry x))
           (in-order n (mv-nth 1 (c.hide d c x (p.features p))) p))
  :hints (("Goal" :in-theory (enable c.hide)
                  :use (:instance in-order-of-hide-loop (fuel (fuel)) (to x) (alive t)
                                  (x (right x c)) (l (others-of x)))))))

; One turn of unclaim's loop.
(local (defmacro turn (index) `(mv-nth ,index (c.unclaim-loop1 1 d c to hinting f open x))))

(local (defthm unclaim-loop-by-turns
  (implies (not (zp fuel))
           (equal (mv-nth 2 (c.unclaim-loop1 fuel d c to hinting f open x))
                  (if (equal (right x c) to)
                      (turn 2)
                    (mv-nth 2 (c.unclaim-loop1 (1- fuel) (turn 2) (turn 3) to hinting f (turn 0)
                                               (right x c))))))
  :hints (("Goal" :expand ((:free (to hinting f) (c.unclaim-loop1 fuel d c to hinting f open x))
                           (:free (to hinting f) (c.unclaim-loop1 1 d c to hinting f open x))
                           (:free (d c to hinting f open x)
                                  (c.unclaim-loop1 0 d c to hinting f open x)))))
  :rule-classes nil))

(local (defthm in-order-of-turn
  (implies (and (in-order n d p) (problemp p) (is-entry x) (equal (lane0 x c) (item-of x))
                (equal f (p.features p)))
           (in-order n (turn 2) p))
  :hints (("Goal" :use frames-primaryp :in-theory (disable frames-primaryp)
                  :expand ((:free (fuel d c to hinting f open x)
                                  (c.unclaim-loop1 fuel d c to hinting f open x)))))))

(local (defthm reads-as-of-turn
  (implies (and (reads-as l p c) (problemp p) (is-entry x) (equal (lane0 x c) (item-of x)))
           (reads-as l p (turn 3)))
  :hints (("Goal" :in-theory (disable reads-as wr-sort-fields wr-unchanged)
                  :expand ((:free (fuel d c to hinting f open x)
                                  (c.unclaim-loop1 fuel d c to hinting f open x)))))))

(local (defun-nx unclaim-induction (fuel d c to hinting f open x l)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel d c open x)
    (unclaim-induction (1- fuel) (turn 2) (turn 3) to hinting f (turn 0) (right x c) (cdr l)))))

(local (defthm in-order-of-unclaim-loop
  (implies (and (in-order n d p) (problemp p) (equal f (p.features p))
                (pathp (right x c) l to (p.layout p)) (reads-as (cons x l) p c)
                (natp fuel) (< (len l) fuel))
           (in-order n (mv-nth 2 (c.unclaim-loop1 fuel d c to hinting f open x)) p))
  :hints (("Goal" :induct (unclaim-induction fuel d c to hinting f open x l))
          (in-each-case
           :in-theory (disable reads-as-of-turn)
           :use (unclaim-loop-by-turns reads-as-of-turn)))
  :rule-classes nil))

(local (defthm solver-ok-is-in-order
  (iff (in-order 0 d p) (solver-ok d p))
  :hints (("Goal" :in-theory (enable in-order)))))

; What keeps solver-ok.

(defthm solver-ok-of-updates
  (and (equal (solver-ok (!dlx.solutions v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.tried v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.phase v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.advancing v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.top v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.forks v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.open v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.fresh v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.fan_count v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.fan i v d) p) (solver-ok d p))
       (equal (solver-ok (!dlx.trail i v d) p) (solver-ok d p))
       (equal (solver-ok (c.record d x kind) p) (solver-ok d p))
       (equal (solver-ok (mv-nth 1 (c.claim d c x f)) p) (solver-ok d p))
       (equal (solver-ok (mv-nth 0 (c.uncover d c f)) p) (solver-ok d p))
       (implies (solver-ok d p) (solver-ok (!dlx.hints 0 d) p))
       (implies (and (solver-ok d p) (primary-itemp h p)) (solver-ok (!dlx.suspect h d) p)))
  :hints (("Goal" :in-theory (e/d (solver-ok describes hints-ok) (solver-ok-parts)))))

(defthm solver-ok-of-hint
  (implies (and (solver-ok d p) (primary-itemp h p)) (solver-ok (c.hint d h) p))
  :hints (("Goal" :use (:instance in-order-of-hint (n 0)))))

(defmacro moving-entry ()
  '(and (solver-ok d p) (problemp p) (matrixp (p.layout p) c) (is-entry x)
        (equal f (p.features p))))

(defthm solver-ok-of-drop
  (implies (moving-entry) (solver-ok (mv-nth 1 (c.drop d c x f)) p))
  :hints (("Goal" :use (:instance in-order-of-drop (n 0)))))

(defthm solver-ok-of-hide
  (implies (moving-entry) (solver-ok (mv-nth 1 (c.hide d c x f)) p))
  :hints (("Goal" :use (:instance in-order-of-hide (n 0)))))

(defthm solver-ok-of-unclaim
  (implies (moving-entry) (solver-ok (mv-nth 0 (c.unclaim d c x hinting f)) p))
  :hints (("Goal" :in-theory (e/d (c.unclaim) (option-facts))
                  :use ((:instance option-facts (m (p.layout p)))
                        (:instance in-order-of-unclaim-loop (n 0) (fuel (fuel)) (to x)
                                   (open (dlx.open d)) (l (others-of x)))))))

(local (defthm solver-ok-of-fewer-hints
  (implies (and (in-order (* 1/2 at) d p) (dance-hintp at)) (solver-ok (!dlx.hints at d) p))
  :hints (("Goal" :in-theory (enable in-order solver-ok describes hints-ok)))))

(local (defthm all-hints-are-in-order
  (implies (solver-ok d p) (in-order (* 1/2 (dlx.hints d)) d p))
  :hints (("Goal" :in-theory (enable in-order solver-ok hints-ok)))))

; Advance forgets the hints that come of unlinking the option that it takes.
(defthm solver-ok-of-restored-hints
  (implies (and (moving-entry) (matrixp (p.layout p) c1) (equal at (dlx.hints d)))
           (solver-ok (!dlx.hints at (mv-nth 1 (c.drop (mv-nth 1 (c.hide d c x f)) c1 x f))) p)))
