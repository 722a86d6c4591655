; What hide_rivals_at and hide_rivals do to the search invariant.
(in-package "ACL2")
(include-book "sweep-walk")
(include-book "../code/dlx_advance-code")

(call-frame frames-of-hide_rivals_at 1 (c.hide_rivals_at d c x f)
            (dlx.top dlx.trail dlx.hints dlx.hint))
(loop-frame frames-of-hide_rivals-loop 3 (c.hide_rivals-loop1 fuel d c to f x)
            (dlx.top dlx.trail dlx.hints dlx.hint))
(call-frame frames-of-hide_rivals 1 (c.hide_rivals d c x to f)
            (dlx.top dlx.trail dlx.hints dlx.hint))

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count avoided-is-absent waiting fork-count)))

(defthm sweep-closed-margin
  (implies (and (problemp p) (legal rs p) (primary-itemp h p))
           (iff (< (margin h rs p) 32768) (not (closedp h rs p))))
  :hints (("Goal" :in-theory (enable margin) :use primary-bounds))
  :rule-classes nil)

(defthm turn-facts
  (implies (and (tracks d c rs p) (waiting (cons x pending) rs p))
           (let ((h (item-of x)))
             (and (is-entry x) (member x (claims rs p)) (waiting pending rs p)
                  (equal (lane0 x c) h) (equal (right x c) (neighbour x (p.layout p)))
                  (equal (lane2 x c) (colour x p))
                  (if (primary-itemp h p)
                      (and (iff (sweeps x rs p) (not (and (counted) (< (lane0 h c) 32768))))
                           (or (counted) (not (member h (charged rs p)))))
                    (iff (sweeps x rs p) (equal (lane0 h c) x))))))
  :hints (("Goal" :in-theory (enable tracks-by-parts sweeps colour closedp uses)
                  :expand (waiting (cons x pending) rs p)
                  :use (claims-are-entries
                        (:instance entry-facts (m (p.layout p)))
                        (:instance primary-bounds (h (item-of x)))
                        (:instance sweep-closed-margin (h (item-of x))))))
  :rule-classes nil)

(defthm turn-by-cases
  (implies (and (tracks d c rs p) (waiting (cons x pending) rs p) (equal f (p.features p)))
           (equal (c.hide_rivals_at d c x f)
                  (cond ((not (sweeps x rs p)) (list t d c))
                        ((or (primary-itemp (item-of x) p) (equal (colour x p) 0))
                         (c.cover_others d c (item-of x) x f))
                        (t (c.purify d c (item-of x) (colour x p) f)))))
  :hints (("Goal" :in-theory (enable c.hide_rivals_at) :use turn-facts))
  :rule-classes nil)

(local (defthm turn-sweeps
  (implies (and (tracks d c rs p) (waiting (cons x pending) rs p) (equal f (p.features p))
                (tidy (cons x pending) 0 0 rs p) (sweeps x rs p))
           (let ((h (item-of x)) (pending (cons x pending)))
             (sweep-ends-well (c.hide_rivals_at d c x f))))
  :hints (("Goal" :use (turn-by-cases (:instance sweeps)
                        (:instance waiting (pending (cons x pending))) claims-are-entries
                        (:instance cover_others-keeps-search (h (item-of x))
                                   (pending (cons x pending)))
                        (:instance purify-keeps-search (h (item-of x)) (colour (colour x p))
                                   (pending (cons x pending)))
                        sweeper-facts)
                  :in-theory (union-theories '(column-facts sweep-tracks-parts)
                                             (theory 'tidy-rules))))
  :rule-classes nil))

(local (defthm turn-is-over
  (implies (and (hides-by h rs1 rs p) (hides-by nil rs base p) (problemp p) (legal rs1 p)
                (waiting (cons x pending) rs p) (sweeps x rs p)
                (implies alive (tidy (cons x pending) (item-of x) 65536 rs1 p)))
           (and (hides-by nil rs1 base p) (waiting pending rs1 p)
                (equal (fork-count rs1 p) (fork-count rs p)) (equal (fan-count rs1) (fan-count rs))
                (implies alive (tidy pending 0 0 rs1 p))))
  :hints (("Goal" :in-theory (theory 'tidy-rules)
                  :use (hides-by-transitive (:instance turn-ends (rs rs1))
                        (:instance waiting (pending (cons x pending)) (rs rs1))
                        (:instance hides-keep-claims (rs rs1) (base rs))
                        (:instance hides-keep-items (rs rs1) (base rs))
                        (:instance hides-keep-waiting (rs rs1) (base rs)
                                   (pending (cons x pending))))))
  :rule-classes nil))

(defthm hide_rivals_at-effect
  (implies (turning t (cons x pending) base f d c p)
           (let ((after (c.hide_rivals_at d c x f)))
             (turning (mv-nth 0 after) pending base f (mv-nth 1 after) (mv-nth 2 after) p)))
  :hints (("Goal" :in-theory '(turning counts-forks sweep-tracks-parts (:e natp) (:e zp) (:e equal)
                               (:e binary-+) frames-of-hide_rivals_at mv-nth-of-cons car-cons
                               cdr-cons frames-of-hide_rivals_at-by-index)
                  :cases ((sweeps x (records-of d) p)))
          ("Subgoal 2" :use ((:instance turn-by-cases (rs (records-of d)))
                             (:instance turn-passes (rs (records-of d)))
                             (:instance waiting (pending (cons x pending)) (rs (records-of d)))))
          ("Subgoal 1" :use ((:instance turn-sweeps (rs (records-of d)))
                             (:instance turn-is-over (h (item-of x)) (rs (records-of d))
                                        (alive (mv-nth 0 (c.hide_rivals_at d c x f)))
                                        (rs1 (records-of
                                              (mv-nth 1 (c.hide_rivals_at d c x f)))))))))

(defthm neighbour-is-node
  (implies (and (layoutp m) (entryp x m)) (nodep (neighbour x m) m))
  :hints (("Goal" :in-theory (e/d (neighbour) (option-facts)) :use option-facts))
  :rule-classes nil)

(defthm turn-is-at-entry
  (implies (turning t (cons x pending) base f d c p)
           (and (is-entry x) (equal (right x c) (neighbour x (p.layout p))) (problemp p)))
  :hints (("Goal" :in-theory '(turning sweep-tracks-parts)
                  :use (:instance turn-facts (rs (records-of d)))))
  :rule-classes nil)

(local (defthm dead-end-forgets
  (implies (turning alive pending base f d c p) (turning nil other base f d c p))
  :hints (("Goal" :in-theory (enable turning)))
  :rule-classes nil))

(defthm turning-is-boolean
  (implies (and alive (syntaxp (not (quotep alive))))
           (equal (turning alive pending base f d c p) (turning t pending base f d c p)))
  :hints (("Goal" :in-theory '(turning))))

(local (defun-nx turns-induction (fuel d c f x l)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel d c x)
    (seq ((mv alive d c) (c.hide_rivals_at d c x f))
         (turns-induction (1- fuel) d c f (car l) (cdr l))))))

(local (defthm hide_rivals-loop-effect
  (implies (and (turning t (cons x (append l pending)) base f d c p)
                (pathp (neighbour x (p.layout p)) l to (p.layout p)) (natp fuel) (< (len l) fuel))
           (let ((after (c.hide_rivals-loop1 fuel d c to f x)))
             (and (turning (not (mv-nth 0 after)) pending base f
                           (mv-nth 3 after) (mv-nth 4 after) p)
                  (not (mv-nth 1 after)))))
  :hints (("Goal" :induct (turns-induction fuel d c f x l) :do-not-induct t
                  :in-theory (disable hide_rivals_at-effect)
                  :expand ((:free (to) (c.hide_rivals-loop1 fuel d c to f x))))
          (and stable-under-simplificationp
               '(:use ((:instance turn-is-at-entry (pending (append l pending)))
                       (:instance hide_rivals_at-effect (pending (append l pending)))
                       (:instance dead-end-forgets (alive nil) (other pending)
                                  (pending (append l pending))
                                  (d (mv-nth 1 (c.hide_rivals_at d c x f)))
                                  (c (mv-nth 2 (c.hide_rivals_at d c x f))))))))
  :rule-classes nil))

(defthm rest-of-option-is-path
  (implies (and (starts-option from to p) (problemp p))
           (let ((l (cdr (rest-of-option from to p))))
             (and (equal (append (rest-of-option from to p) pending) (cons from (append l pending)))
                  (pathp (neighbour from (p.layout p)) l to (p.layout p))
                  (< (len l) 8191))))
  :hints (("Goal" :in-theory (e/d (starts-option rest-of-option) (option-facts))
                  :use (:instance option-facts (x to) (m (p.layout p)))))
  :rule-classes nil)

(defthm turning-has-problem
  (implies (turning alive pending base f d c p) (problemp p))
  :hints (("Goal" :in-theory (enable turning)))
  :rule-classes :forward-chaining)

; Each entry of the option has its turn, unless there is a dead end first.
(defthm hide_rivals-effect
  (implies (and (turning t (append (rest-of-option from to p) pending) base f d c p)
                (starts-option from to p))
           (let ((after (c.hide_rivals d c from to f)))
             (turning (mv-nth 0 after) pending base f (mv-nth 1 after) (mv-nth 2 after) p)))
  :hints (("Goal" :in-theory (e/d (c.hide_rivals) (binary-append pathp))
                  :use (rest-of-option-is-path
                        (:instance hide_rivals-loop-effect (fuel (fuel)) (x from)
                                   (l (cdr (rest-of-option from to p)))))))
  :rule-classes nil)
