; Commit takes a recorded choice to the invariant that holds between two steps.
(in-package "ACL2")
(include-book "advance-follow")

(loop-frame frames-of-commit-loop 6 (c.commit-loop1 fuel d c x f at last from skipping)
            (dlx.top dlx.trail dlx.hints dlx.hint))
(call-frame frames-of-commit 1 (c.commit d c x settled f)
            (dlx.top dlx.trail dlx.hints dlx.hint dlx.suspect dlx.fresh dlx.open))

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count avoided-is-absent waiting queued forced-after
                           claim-effect)))

(defmacro commit-turns ()
  '(if skipping (mv t d c) (c.hide_rivals d c from x f)))

(defthm commit-gives-turns
  (implies (committing fuel x at last from skipping base f d c p)
           (and (not (zp fuel))
                (seq ((mv alive d1 c1) (commit-turns))
                     (turning alive (queued (* 1/2 at) base p) base f d1 c1 p))))
  :hints (("Goal" :in-theory (enable committing)
                  :use (:instance hide_rivals-effect (to x) (pending (queued (* 1/2 at) base p)))))
  :rule-classes nil)

(local (defthm turning-holds-base
  (implies (turning alive pending base f d c p)
           (and (holds-records base (trail d)) (legal base p)))
  :hints (("Goal" :in-theory '(turning tracks)
                  :use (:instance hides-keep-records (h nil) (rs (records-of d))
                                  (records (trail d)))))
  :rule-classes nil))

(defthm commit-goes-on
  (implies (and (committing fuel x at last from skipping base f d c p) (not (equal at last))
                (turning t (queued (* 1/2 at) base p) base f d1 c1 p))
           (let* ((record (nth (+ 1 (* 1/2 at)) (trail d1))) (y (- record (remainder record 8))))
             (and (committing (+ -1 fuel) y (+ 2 at) last y nil base f d1 c1 p)
                  (natp at) (integerp (* 1/2 at)) (< at 16380) (natp record) (refp y))))
  :hints (("Goal" :in-theory (e/d (committing starts-option rest-of-option) (binary-append))
                  :use ((:instance turning-holds-base (alive t) (d d1) (c c1)
                                   (pending (queued (* 1/2 at) base p)))
                        (:instance next-in-queue (n (* 1/2 at)) (rs base) (records (trail d1))))))
  :rule-classes nil)

(local (defthm commit-stops
  (implies (and (committing fuel x at last from skipping base f d c p)
                (turning alive (queued (* 1/2 at) base p) base f d1 c1 p))
           (and (turning nil nil base f d1 c1 p)
                (implies (and alive (equal at last)) (turning t nil base f d1 c1 p))))
  :hints (("Goal" :in-theory (e/d (committing turning) (binary-append))))
  :rule-classes nil))

(defthm commit-turn
  (implies (committing fuel x at last from skipping base f d c p)
           (seq ((mv alive d1 c1) (commit-turns))
                (record (dlx.trail (element-at (+ 2 at) 2) d1))
                (y (- record (remainder record 8)))
                (and (not (zp fuel))
                     (cond ((not alive) (turning nil nil base f d1 c1 p))
                           ((equal at last) (turning t nil base f d1 c1 p))
                           (t (committing (+ -1 fuel) y (+ 2 at) last y nil base f d1 c1 p))))))
  :hints (("Goal" :use (commit-gives-turns
                        (:instance commit-stops (alive (mv-nth 0 (commit-turns)))
                                   (d1 (mv-nth 1 (commit-turns))) (c1 (mv-nth 2 (commit-turns))))
                        (:instance commit-goes-on (d1 (mv-nth 1 (commit-turns)))
                                   (c1 (mv-nth 2 (commit-turns)))))))
  :rule-classes nil)

(defthm commit-loop-effect
  (implies (committing fuel x at last from skipping base f d c p)
           (let ((after (c.commit-loop1 fuel d c x f at last from skipping)))
             (turning (and (mv-nth 0 after) (mv-nth 1 after)) nil base f
                      (mv-nth 6 after) (mv-nth 7 after) p)))
  :hints (("Goal" :induct (c.commit-loop1 fuel d c x f at last from skipping)
                  :in-theory (enable (:i c.commit-loop1)) :do-not-induct t)
          (and (access clause-id id :case-lst)
               '(:use commit-turn
                 :expand ((:free (at last skipping)
                                 (c.commit-loop1 fuel d c x f at last from skipping))))))
  :rule-classes nil)

(local (defthm settled-start
  (implies (and (problemp p) (is-entry x))
           (let ((from (if settled (neighbour x (p.layout p)) x)))
             (and (starts-option from x p)
                  (equal (append (if (and settled (equal from x)) nil (rest-of-option from x p)) l)
                         (append (unsettled x settled p) l)))))
  :hints (("Goal" :in-theory (e/d (starts-option rest-of-option unsettled neighbour)
                                  (others-distinct))
                  :expand (member x (others-of x))
                  :use (:instance others-distinct (m (p.layout p)))))
  :rule-classes nil))

(defthm following-facts
  (implies (following first n spent f d c p)
           (and (tracks d c (records-of d) p) (counts-forks d (records-of d) p)
                (equal f (p.features p))
                (natp n) (<= n (len (records-of d))) (<= (len (records-of d)) 8190)
                (integerp spent) (equal (dlx.fresh d) (+ spent (len (records-of d))))))
  :hints (("Goal" :in-theory (enable following)))
  :rule-classes nil)

(defthm commit-starts-turns
  (implies (and (following (unsettled x settled p) n spent f d c p) (is-entry x) (equal at (* 2 n)))
           (let ((from (if settled (right x c) x)))
             (and (committing (fuel) x at (dlx.top d) from (and settled (equal from x))
                              (records-of d) f d c p)
                  (refp from))))
  :hints (("Goal" :in-theory (e/d (following committing turning tracks-by-parts) (binary-append))
                  :use ((:instance settled-start (l (queued n (records-of d) p)))
                        (:instance entry-facts (m (p.layout p)))
                        (:instance neighbour-is-node (m (p.layout p))))))
  :rule-classes nil)

(local (defthm commit-ends
  (implies (and (following (unsettled x settled p) n spent f d c p) (is-entry x) (equal at (* 2 n)))
           (let* ((from (if settled (right x c) x))
                  (after (c.commit-loop1 (fuel) d c x f at (dlx.top d) from
                                         (and settled (equal from x)))))
             (between-steps (and (mv-nth 0 after) (mv-nth 1 after)) (mv-nth 6 after)
                            (mv-nth 7 after) (records-of (mv-nth 6 after)) p)))
  :hints (("Goal" :in-theory '(between-steps turning)
                  :use (commit-starts-turns
                        (:instance commit-loop-effect (fuel (fuel)) (last (dlx.top d))
                                   (from (if settled (right x c) x)) (base (records-of d))
                                   (skipping (and settled
                                                  (equal (if settled (right x c) x) x)))))))
  :rule-classes nil))

(defthm poised-facts
  (implies (poised x settled d c (cons (cons kind x) rs) p)
           (and (is-entry x) (equal (dlx.top d) (* 2 (+ 1 (len rs))))))
  :hints (("Goal" :in-theory (enable poised-by-parts) :use choice-facts))
  :rule-classes nil)

; The rest of commit, once the claims are made. `alive` is false if they met a dead end.
(defund-nx commit-rest (alive d c x settled f at)
  (cond ((not alive) (list nil d c))
        ((equal (dlx.open d) 0) (list t d c))
        (t (let* ((from (if settled (right x c) x))
                  (after (c.commit-loop1 (fuel) d c x f at (dlx.top d) from
                                         (and settled (equal from x)))))
             (list (and (mv-nth 0 after) (mv-nth 1 after)) (mv-nth 6 after) (mv-nth 7 after))))))

(local (in-theory (enable commit-rest)))

(local (defthm commit-rest-effect
  (implies (and (following (unsettled x settled p) n spent f d c p) (is-entry x) (equal at (* 2 n)))
           (seq ((mv advancing d1 c1) (commit-rest alive d c x settled f at))
                (and (between-steps advancing d1 c1 (records-of d1) p)
                     (integerp (dlx.fresh d1))
                     (<= (+ spent n) (dlx.fresh d1))
                     (<= (dlx.fresh d1) (+ spent 8190)))))
  :hints (("Goal" :use (commit-ends (:instance following-facts (first (unsettled x settled p))))
                  :expand ((:free (a rs) (between-steps a d c rs p)))))
  :rule-classes nil))

(defmacro claimed-first (index)
  `(mv-nth ,index (c.claim (!dlx.fresh (+ 1 (dlx.fresh d)) d) c x f)))

(defmacro followed (index)
  `(mv-nth ,index
           (if (> (* (claimed-first 0) (dlx.width d))
                  (+ *LOOK_AHEAD_BASE* (* *LOOK_AHEAD_RATIO* (dlx.open (claimed-first 1)))))
               (c.follow_claims (claimed-first 1) (claimed-first 2) f)
             (list t (claimed-first 1) (claimed-first 2)))))

(defthm commit-in-halves
  (equal (c.commit d c x settled f)
         (commit-rest (followed 0) (followed 1) (followed 2) x settled f (dlx.top d)))
  :hints (("Goal" :in-theory (enable c.commit)))
  :rule-classes nil)

(defthm claims-are-followed
  (implies (and (poised x settled d c (cons (cons kind x) rs) p) (equal f (p.features p))
                (integerp (dlx.fresh d)))
           (following (unsettled x settled p) (+ 1 (len rs)) (- (dlx.fresh d) (len rs)) f
                      (followed 1) (followed 2) p))
  :hints (("Goal" :use first-claim-follows))
  :rule-classes nil)

(local (defmacro commit-claim (rs)
  `(implies (and (poised x settled d c ,rs p) (equal f (p.features p)) (natp (dlx.fresh d)))
            (seq ((mv advancing d1 c1) (c.commit d c x settled f))
                 (and (between-steps advancing d1 c1 (records-of d1) p)
                      (natp (dlx.fresh d1))
                      (<= (dlx.fresh d) (dlx.fresh d1))
                      (<= (dlx.fresh d1) (+ 8192 (dlx.fresh d))))))))

(local (defthm commit-of-record
  (commit-claim (cons (cons kind x) rs))
  :hints (("Goal" :in-theory (disable commit-rest)
                  :use (commit-in-halves claims-are-followed poised-facts
                        (:instance commit-rest-effect (n (+ 1 (len rs))) (at (dlx.top d))
                                   (spent (- (dlx.fresh d) (len rs)))
                                   (alive (followed 0)) (d (followed 1)) (c (followed 2))))))
  :rule-classes nil))

; commit claims the recorded option and gives back the search invariant.
(defthm commit-effect
  (implies (and (poised x settled d c rs p) (equal f (p.features p)) (natp (dlx.fresh d)))
           (seq ((mv advancing d1 c1) (c.commit d c x settled f))
                (and (between-steps advancing d1 c1 (records-of d1) p)
                     (natp (dlx.fresh d1))
                     (<= (dlx.fresh d) (dlx.fresh d1))
                     (<= (dlx.fresh d1) (+ 8192 (dlx.fresh d))))))
  :hints (("Goal" :in-theory nil
                  :use (poised-has-record
                        (:instance commit-of-record (kind (top-kind rs)) (rs (cdr rs))))))
  :rule-classes nil)

(local (defthm commit-loop-is-boolean
  (booleanp (mv-nth 1 (c.commit-loop1 fuel d c x f at last from skipping)))
  :hints (("Goal" :in-theory (enable c.commit-loop1)))
  :rule-classes :type-prescription))

(defthm commit-is-boolean
  (booleanp (mv-nth 0 (c.commit d c x settled f)))
  :hints (("Goal" :in-theory (enable c.commit)))
  :rule-classes (:rewrite :type-prescription))

(defthm advance-is-boolean
  (booleanp (mv-nth 0 (c.advance d c h f)))
  :hints (("Goal" :in-theory (enable c.advance)))
  :rule-classes (:rewrite :type-prescription))
