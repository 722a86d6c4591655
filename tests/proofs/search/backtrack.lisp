; Backtrack goes back to the latest fork, and records the way on from it.
(in-package "ACL2")
(include-book "backtrack-undo")
(include-book "../code/dlx_advance-contracts")
(include-book "../shared/hints")
(local (include-book "../trail/tidy"))

(local (in-theory (disable gone claims charged none-clash none-gone open-count shed legal)))

; The latest record has another way on.
(defund-nx at-fork (rs p)
  (or (equal (top-kind rs) *taken*)
      (and (equal (top-kind rs) *branch*)
           (not (equal (next (top-subject rs) (replay (cdr rs) p)) (item-of (top-subject rs)))))))

; The trail that backtrack leaves.
(defun-nx turned (rs p)
  (cond ((endp rs) nil)
        ((not (at-fork rs p)) (turned (cdr rs) p))
        ((equal (top-kind rs) *taken*) (cons (cons *excluded* (top-subject rs)) (cdr rs)))
        (t (cons (cons *branch* (next (top-subject rs) (replay (cdr rs) p))) (cdr rs)))))

(local (defthm next-after-retire
  (equal (next y (c.retire c h)) (next y c))
  :hints (("Goal" :in-theory (enable c.retire rd !cdll.node.lane1 !cdll.upper.lane2 wr)))))

(defthm next-after-branch
  (and (equal (next y (moved 5 x p c)) (next y c))
       (equal (next y (replay (cons (cons 5 x) rs) p)) (next y (replay rs p))))
  :hints (("Goal" :in-theory (e/d (replay-of-cons played moved) (claim-all)))))

(defthm next-may-branch
  (implies (and (problemp p) (legal rs p) (may-record 5 x rs p))
           (let ((y (next x (replay rs p))))
             (and (refp x) (refp y) (equal (item-of y) (item-of x))
                  (equal (lane0 x (replay (cons (cons 5 x) rs) p)) (item-of x))
                  (implies (not (equal y (item-of x)))
                           (and (not (equal y 0))
                                (may-record 5 y rs p)
                                (equal (moved 5 y p c) (moved 5 x p c)))))))
  :hints (("Goal" :in-theory (e/d (may-record moved) (replay-matrix links-are-mutual))
                  :use (replay-matrix (:instance node-by-ref (x 0))
                        (:instance replay-matrix (rs (cons (cons 5 x) rs)))
                        (:instance links-are-mutual (m (p.layout p)) (c (replay rs p))))))
  :rule-classes nil)

(defthm tracks-top
  (implies (tracks d c rs p)
           (and (problemp p) (legal rs p) (solver-ok d p) (equal (dlx.top d) (* 2 (len rs)))
                (<= (len rs) 8190) (implies (consp rs) (consp (car rs)))))
  :hints (("Goal" :in-theory '(tracks-by-parts) :use (trail-is-short legal)))
  :rule-classes nil)

(defthm record-in-hand
  (implies (tracks d c rs p)
           (let ((record (nth (element-at (dlx.top d) 2) (trail d))))
             (and (natp record)
                  (equal (remainder record 8) (if (consp rs) (top-kind rs) 3))
                  (implies (consp rs) (equal (- record (remainder record 8)) (top-subject rs))))))
  :hints (("Goal" :in-theory (e/d (tracks) (holds-records))
                  :use (:instance record-at-top (records (trail d)))))
  :rule-classes nil)

; What the loop of backtrack does at a fork.
(defund-nx switched (kind x d c f)
  (seq (y (next x c))
       ((mv d c) (c.unclaim (!dlx.hints 0 d) c x t f))
       (d (!dlx.forks (- (dlx.forks d) (if (or (equal kind 6) (equal (next y c) (lane0 x c))) 1 0))
                      d))
       (d (!dlx.trail (element-at (dlx.top d) 2) (if (equal kind 6) (+ 2 x) (+ 5 y)) d))
       (mv t (if (equal kind 6) 0 y) d c)))

(defthm fork-is-seen
  (implies (and (tracks d c rs p) (consp rs))
           (let ((kind (top-kind rs)) (x (top-subject rs)))
             (and (refp x)
                  (implies (equal kind 6) (counted))
                  (iff (at-fork rs p)
                       (or (equal kind 6)
                           (and (equal kind 5) (not (equal (next x c) (lane0 x c)))))))))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts at-fork) (next-after-branch holds-records len))
                  :expand (legal rs p)
                  :use (record-parts
                        (:instance next-after-branch (x (cdar rs)) (y (cdar rs)) (rs (cdr rs)))
                        (:instance next-may-branch (x (cdar rs)) (rs (cdr rs)))
                        (:instance fan-may-be-hidden (kind 6) (x (cdar rs)) (rs (cdr rs))))))
  :rule-classes nil)

(local (defthm backtrack-loop-step
  (seq ((mv d1 c1) (c.uncover d c f))
       (implies (and (tracks d1 c1 rs p) (consp rs) (equal f (p.features p)) (not (zp fuel)))
                (equal (c.backtrack-loop1 fuel d c f)
                       (if (at-fork rs p)
                           (switched (top-kind rs) (top-subject rs) d1 c1 f)
                         (seq ((mv d2 c2) (c.undo d1 c1 (top-kind rs) (top-subject rs) f))
                              (c.backtrack-loop1 (1- fuel) d2 c2 f))))))
  :hints (("Goal" :in-theory (enable switched) :do-not-induct t
                  :expand ((:free (f) (c.backtrack-loop1 fuel d c f)))
                  :use ((:instance record-in-hand (d (mv-nth 0 (c.uncover d c f)))
                                   (c (mv-nth 1 (c.uncover d c f))))
                        (:instance fork-is-seen (d (mv-nth 0 (c.uncover d c f)))
                                   (c (mv-nth 1 (c.uncover d c f)))))))
  :rule-classes nil))

; What backtrack leaves, when it returns x.
(defund-nx back-at (x d c rs p)
  (if (equal x 0) (between-steps t d c rs p) (poised x t d c rs p)))

(defthm tracks-without-hints
  (implies (tracks d c rs p) (tracks (!dlx.hints 0 d) c rs p))
  :hints (("Goal" :in-theory (enable tracks-by-parts))))

(local (defthm switched-excludes
  (implies (and (tracks d c (cons (cons 6 x) rs) p) (counts-forks d (cons (cons 6 x) rs) p))
           (let ((after (switched 6 x d c (p.features p))))
             (back-at (mv-nth 1 after) (mv-nth 2 after) (mv-nth 3 after) (cons (cons 2 x) rs) p)))
  :hints (("Goal" :in-theory (e/d (switched back-at between-steps counts-forks tracks-by-parts
                                   fans-are-alike replay-of-cons played)
                                  (claim-all fans-are-positive))
                  :do-not-induct t
                  :use ((:instance settled-of-excluded)
                        (:instance unclaim-from-trail (d (!dlx.hints 0 d)) (kind 6) (hinting t)
                                   (f (p.features p))))))))

(local (defthm poised-at-branch
  (implies (and (problemp p) (solver-ok d p) (legal rs p) (may-record 5 x rs p)
                (equal c (moved 5 x p (replay rs p)))
                (equal (dlx.top d) (* 2 (+ 1 (len rs))))
                (holds-records (cons (cons 5 x) rs) (trail d))
                (equal (dlx.open d) (open-count (all-primaries p) rs p))
                (counts-forks d (cons (cons 5 x) rs) p))
           (poised x t d c (cons (cons 5 x) rs) p))
  :hints (("Goal" :in-theory (e/d (poised solver-ok) (holds-records))))))

(local (defthm switched-branches
  (implies (and (tracks d c (cons (cons 5 x) rs) p) (counts-forks d (cons (cons 5 x) rs) p)
                (at-fork (cons (cons 5 x) rs) p))
           (let ((after (switched 5 x d c (p.features p))))
             (back-at (mv-nth 1 after) (mv-nth 2 after) (mv-nth 3 after)
                      (cons (cons 5 (next x (replay rs p))) rs) p)))
  :hints (("Goal" :in-theory (e/d (switched back-at counts-forks tracks-by-parts at-fork)
                                  (fans-are-positive min holds-records-of-cdr))
                  :do-not-induct t
                  :use ((:instance next-may-branch (c (replay rs p)))
                        (:instance unclaim-from-trail (d (!dlx.hints 0 d)) (kind 5) (hinting t)
                                   (f (p.features p))))))))

(local (defthm switched-turns
  (implies (and (tracks d c rs p) (counts-forks d rs p) (at-fork rs p))
           (let ((after (switched (top-kind rs) (top-subject rs) d c (p.features p))))
             (back-at (mv-nth 1 after) (mv-nth 2 after) (mv-nth 3 after) (turned rs p) p)))
  :hints (("Goal" :in-theory (e/d (at-fork) (switched-excludes switched-branches))
                  :use ((:instance switched-excludes (x (cdar rs)) (rs (cdr rs)))
                        (:instance switched-branches (x (cdar rs)) (rs (cdr rs))))))
  :rule-classes nil))

(local (defthm fewer-fans
  (implies (and (fans-are-positive n fans) (natp n) (natp m) (<= m n)) (fans-are-positive m fans))))

; The state d, c tracks a trail that holds a fork.
(defund-nx has-fork (d c rs p)
  (and (tracks d c rs p) (counts-forks d rs p) (not (equal (dlx.forks d) 0))))

(defthm uncover-keeps-fork
  (implies (and (has-fork d c rs p) (equal f (p.features p)))
           (seq ((mv d1 c1) (c.uncover d c f)) (has-fork d1 c1 (shed rs) p)))
  :hints (("Goal" :in-theory (e/d (has-fork counts-forks) (fork-count fan-count fewer-fans)))))

(local (defthm no-record-no-fork
  (implies (not (consp rs)) (equal (fork-count rs p) 0))))

(defthm has-fork-parts
  (implies (has-fork d c rs p)
           (and (tracks d c rs p) (counts-forks d rs p) (consp rs) (consp (car rs))
                (equal (dlx.top d) (* 2 (len rs))) (<= (len rs) 8190)))
  :hints (("Goal" :in-theory (e/d (has-fork counts-forks) (fork-count fan-count len min))
                  :use tracks-top :cases ((consp rs))))
  :rule-classes nil)

(defthm undo-keeps-fork
  (implies (and (has-fork d c rs p) (equal f (p.features p)) (not (at-fork rs p))
                (not (equal (top-kind rs) 0)))
           (seq ((mv d1 c1) (c.undo d c (top-kind rs) (top-subject rs) f))
                (has-fork d1 c1 (cdr rs) p)))
  :hints (("Goal" :in-theory (e/d (has-fork counts-forks at-fork) (fans-are-positive))
                  :do-not-induct t :expand ((fork-count rs p) (fan-count rs))
                  :use (has-fork-parts
                        (:instance undo-pops (kind (caar rs)) (x (cdar rs)) (rs (cdr rs)))))))

(local (defthm turned-of-shed
  (equal (turned (shed rs) p) (turned rs p))
  :hints (("Goal" :in-theory (enable shed at-fork)))
  :rule-classes nil))

(local (defun-nx backtrack-induction (fuel d c rs f)
  (declare (xargs :measure (nfix fuel)))
  (if (zp fuel)
      (list d c rs)
    (seq ((mv d c) (c.uncover d c f))
         ((mv d c) (c.undo d c (top-kind (shed rs)) (top-subject (shed rs)) f))
         (backtrack-induction (1- fuel) d c (cdr (shed rs)) f)))))

(local (defthm backtrack-loop-turns
  (implies (and (has-fork d c rs p) (natp fuel) (< (len rs) fuel))
           (let ((after (c.backtrack-loop1 fuel d c (p.features p))))
             (back-at (mv-nth 1 after) (mv-nth 2 after) (mv-nth 3 after) (turned rs p) p)))
  :hints (("Goal" :induct (backtrack-induction fuel d c rs (p.features p))
                  :in-theory (disable turned len))
          (in-each-case
           :expand ((turned (shed rs) p) (len (shed rs)))
           :use (turned-of-shed shed-is-shorter
                 (:instance backtrack-loop-step (f (p.features p)) (rs (shed rs)))
                 (:instance has-fork-parts (d (mv-nth 0 (c.uncover d c (p.features p))))
                            (c (mv-nth 1 (c.uncover d c (p.features p)))) (rs (shed rs)))
                 (:instance switched-turns (d (mv-nth 0 (c.uncover d c (p.features p))))
                            (c (mv-nth 1 (c.uncover d c (p.features p)))) (rs (shed rs))))))))

; backtrack keeps the invariant, and takes the latest fork's next way.
(defthm backtrack-turns
  (implies (and (has-fork d c rs p) (equal f (p.features p)))
           (seq ((mv x d1 c1) (c.backtrack d c f)) (back-at x d1 c1 (turned rs p) p)))
  :hints (("Goal" :in-theory (enable c.backtrack) :use has-fork-parts)))

(loop-frame frames-of-backtrack-loop 2 (c.backtrack-loop1 fuel d c f)
            (dlx.open dlx.hints dlx.hint dlx.top dlx.trail dlx.fan_count dlx.forks))

(call-frame frames-of-backtrack 1 (c.backtrack d c f)
            (dlx.open dlx.hints dlx.hint dlx.top dlx.trail dlx.fan_count dlx.forks))
