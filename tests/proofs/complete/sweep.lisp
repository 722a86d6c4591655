; Hiding the rivals of the claims loses no solution, and meets no dead end while there is one.
(in-package "ACL2")
(include-book "extends")
(include-book "../search/sweep")
(local (include-book "../shared/lemmas"))

(local (in-theory (disable gone claims charged legal none-clash none-gone hides-by holds-records
                           open-count drop-all avoided-is-absent waiting record-effect)))

; Hide fails only if a margin falls below TIGHT.

(local (defun ample (l k f m c)
  (or (endp l)
      (and (or (not (primaryp (column (car l) m) k f)) (< 8192 (lane0 (column (car l) m) c)))
           (ample (cdr l) k f m c)))))

(local (defthm ample-of-dropped
  (implies (and (matrixp m c) (entryp x m) (apartp l m) (avoids (column x m) l m))
           (equal (ample l k f m (dropped x k f c)) (ample l k f m c)))
  :hints (("Goal" :in-theory (enable dropped) :induct (len l)))))

(local (defthm ample-drop-lives
  (implies (and (matrixp m c) (entryp x m)
                (or (not (primaryp (column x m) (dlx.primaries d) f))
                    (< 8192 (lane0 (column x m) c))))
           (mv-nth 0 (c.drop d c x f)))
  :hints (("Goal" :in-theory (e/d (c.drop) (header-facts))
                  :use (:instance header-facts (x (column x m)))))
  :rule-classes nil))

(local (defun-nx drops-induction (fuel x l d c f)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel x d c)
    (seq ((mv alive d1 c1) (c.drop d c x f))
         (drops-induction (1- fuel) (right x c) (cdr l) d1 c1 f)))))

(local (defthm ample-loop-lives
  (implies (and (matrixp m c) (pathp x l to m) (apartp l m) (all-linked l c)
                (ample l (dlx.primaries d) f m c))
           (mv-nth 0 (c.hide-loop1 fuel d c to f t x)))
  :hints (("Goal" :induct (drops-induction fuel x l d c f) :do-not-induct t
                  :in-theory (enable avoided-is-absent)
                  :expand ((:free (x to) (c.hide-loop1 fuel d c to f t x))))
          (and stable-under-simplificationp
               '(:use ((:instance ample-drop-lives (x (car l)))
                       (:instance matrixp-of-dropped (x (car l)) (k (dlx.primaries d)))))))
  :rule-classes nil))

(local (defthm margin-of-hidden
  (equal (margin h (cons (cons 0 x) rs) p) (- (margin h rs p) (tally h (others-of x) p)))
  :hints (("Goal" :in-theory (e/d (margin column-length tidy-lists-of-record) (nfix))))))

(local (defthm rival-leaves-margin
  (implies (and (on-course (cons (cons 0 x) rs)) (member y (others-of x))
                (primary-itemp (item-of y) p))
           (< 8192 (margin (item-of y) rs p)))
  :hints (("Goal" :use (:instance solution-is-no-dead-end (h (item-of y))
                                  (rs (cons (cons 0 x) rs)))))
  :rule-classes nil))

(local (defthm rival-is-ample
  (implies (and (mirrors c rs p) (on-course (cons (cons 0 x) rs))
                (subsetp l (others-of x)) (apartp l (p.layout p)))
           (ample l (p.primaries p) (p.features p) (p.layout p) c))
  :hints (("Goal" :induct (len l))
          (and stable-under-simplificationp '(:use (:instance rival-leaves-margin (y (car l))))))
  :rule-classes nil))

(defthm hide-of-absent-lives
  (implies (and (tracks d c rs p) (equal f (p.features p)) (may-record 0 x rs p)
                (matrix-solution s p) (extends s rs p) (not (member x s)))
           (and (mv-nth 0 (c.hide (c.record d x 0) c x f)) (extends s (cons (cons 0 x) rs) p)))
  :hints (("Goal" :in-theory (e/d (c.hide tracks-by-parts subset-of-itself) (mirrors-of-replay))
                  :expand ((legal (cons (cons 0 x) rs) p) (none-gone (option-of x) rs p))
                  :do-not-induct t
                  :use (extends-of-hidden mirrors-of-replay (:instance removal-facts (kind 0))
                        (:instance mirrors-all-linked (l (others-of x)))
                        (:instance rival-is-ample (l (others-of x)))
                        (:instance ample-loop-lives (m (p.layout p)) (fuel (fuel)) (to x)
                                   (d (c.record d x 0)) (x (neighbour x (p.layout p)))
                                   (l (others-of x))))))
  :rule-classes nil)

; What a sweep hides clashes with a claim, and so is not in the solution.

(local (in-theory (disable member-equal hide-effect)))

(local (defthm rival-clashes
  (implies (and (aims mode argument pending (item-of x) rs p) (not (equal mode :cover))
                (takenp (item-of x) rs p) (problemp p) (legal rs p) (is-entry x)
                (not (passes mode argument x (replay rs p))))
           (clashes x rs p))
  :hints (("Goal" :in-theory (enable aims passes clashes sweeps colour)))
  :rule-classes nil))

(local (defthm rival-is-absent
  (implies (and (striding fuel mode argument pending h f x d c rs base p) (not (equal x h))
                (not (equal mode :cover)) (takenp h rs p) (not (passes mode argument x c))
                (matrix-solution s p) (extends s rs p))
           (and (mv-nth 0 (c.hide (c.record d x 0) c x f)) (extends s (cons (cons 0 x) rs) p)))
  :hints (("Goal" :in-theory '(swept-to sweep-tracks-parts)
                  :use (stride-parts tracked-arena aim-is-true rival-clashes hide-of-absent-lives
                        unclaimed-entry-is-welcome)))
  :rule-classes nil))

(local (defthm stride-has-records
  (implies (striding fuel mode argument pending h f x d c rs base p) (equal (records-of d) rs))
  :hints (("Goal" :in-theory '(striding) :use records-of-tracked))
  :rule-classes nil))

; The move is no dead end, and the solution is still below the trail.
(defmacro stays-on-course (call)
  `(and (mv-nth 0 ,call) (extends s (records-of (mv-nth 1 ,call)) p)))

(local (defthm stroll-keeps-solution
  (implies (and (striding fuel mode argument pending h f x d c rs base p)
                (not (equal mode :cover)) (takenp h rs p) (matrix-solution s p) (extends s rs p))
           (stays-on-course (stroll fuel mode argument h f x d c rs)))
  :hints (("Goal" :induct (stroll fuel mode argument h f x d c rs) :do-not-induct t
                  :in-theory (enable stroll stride-past stride-hides))
          (and (access clause-id id :case-lst) '(:use (rival-is-absent stride-has-records))))
  :rule-classes nil))

(local (defthm column-keeps-solution
  (implies (and (tracks d c rs p) (equal f (p.features p)) (tidy pending 0 0 rs p)
                (headerp h (p.layout p)) (aims mode argument pending h rs p)
                (not (equal mode :cover)) (takenp h rs p) (matrix-solution s p) (extends s rs p))
           (stays-on-course (stroll (fuel) mode argument h f (next h c) d c rs)))
  :hints (("Goal" :in-theory (enable swept-to)
                  :use (sweep-starts
                        (:instance stride-on (fuel (fuel)) (x h) (from 0) (base rs))
                        (:instance stroll-keeps-solution (fuel (fuel)) (x (next h c)) (base rs)))))
  :rule-classes nil))

(local (defmacro sweeping ()
  '(and (tracks d c rs p) (equal f (p.features p)) (tidy pending 0 0 rs p)
        (is-entry x) (equal h (item-of x)) (member x (claims rs p)) (sweeps x rs p)
        (duep h pending rs p) (takenp h rs p) (matrix-solution s p) (extends s rs p))))

(local (defthm cover_others-keeps-solution
  (implies (and (sweeping) (or (primary-itemp h p) (equal (colour x p) 0)))
           (stays-on-course (c.cover_others d c h x f)))
  :hints (("Goal" :in-theory (enable c.cover_others aims)
                  :use ((:instance column-keeps-solution (mode :others) (argument x))
                        (:instance cover_others-is-walk (fuel (fuel)) (argument x)
                                   (x (next h c))))))
  :rule-classes nil))

(local (defthm purify-keeps-solution
  (implies (and (sweeping) (not (primary-itemp h p)) (not (equal (colour x p) 0)))
           (stays-on-course (c.purify d c h (colour x p) f)))
  :hints (("Goal" :in-theory (enable c.purify aims sweeps)
                  :use ((:instance column-keeps-solution (mode :purify) (argument (colour x p)))
                        (:instance purify-is-walk (fuel (fuel)) (argument (colour x p))
                                   (x (next h c))))))
  :rule-classes nil))

(defthm hide_rivals_at-keeps-solution
  (implies (and (turning t (cons x pending) base f d c p)
                (matrix-solution s p) (extends s (records-of d) p))
           (stays-on-course (c.hide_rivals_at d c x f)))
  :hints (("Goal" :in-theory '(turning sweep-tracks-parts mv-nth-of-cons (:e zp) (:e binary-+))
                  :use ((:instance turn-by-cases (rs (records-of d)))
                        (:instance turn-facts (rs (records-of d)))
                        (:instance sweeper-facts (rs (records-of d)))
                        (:instance cover_others-keeps-solution (rs (records-of d)) (h (item-of x))
                                   (pending (cons x pending)))
                        (:instance purify-keeps-solution (rs (records-of d)) (h (item-of x))
                                   (pending (cons x pending))))))
  :rule-classes nil)

(local (defun-nx rivals-induction (fuel d c f x l)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel d c x)
    (seq ((mv alive d c) (c.hide_rivals_at d c x f))
         (rivals-induction (1- fuel) d c f (car l) (cdr l))))))

(local (defthm hide_rivals-loop-keeps-solution
  (implies (and (turning t (cons x (append l pending)) base f d c p)
                (pathp (neighbour x (p.layout p)) l to (p.layout p))
                (matrix-solution s p) (extends s (records-of d) p))
           (let ((after (c.hide_rivals-loop1 fuel d c to f x)))
             (and (not (mv-nth 0 after)) (extends s (records-of (mv-nth 3 after)) p))))
  :hints (("Goal" :induct (rivals-induction fuel d c f x l) :do-not-induct t
                  :in-theory (disable hide_rivals_at-effect)
                  :expand ((:free (to) (c.hide_rivals-loop1 fuel d c to f x))))
          (and stable-under-simplificationp
               '(:use ((:instance turn-is-at-entry (pending (append l pending)))
                       (:instance hide_rivals_at-effect (pending (append l pending)))
                       (:instance hide_rivals_at-keeps-solution (pending (append l pending)))))))
  :rule-classes nil))

(defthm hide_rivals-keeps-solution
  (implies (and (turning t (append (rest-of-option from to p) pending) base f d c p)
                (starts-option from to p) (matrix-solution s p) (extends s (records-of d) p))
           (stays-on-course (c.hide_rivals d c from to f)))
  :hints (("Goal" :in-theory (e/d (c.hide_rivals) (binary-append pathp))
                  :use (rest-of-option-is-path
                        (:instance hide_rivals-loop-keeps-solution (fuel (fuel)) (x from)
                                   (l (cdr (rest-of-option from to p)))))))
  :rule-classes nil)
