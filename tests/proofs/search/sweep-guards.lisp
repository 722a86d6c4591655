; The guards of hide_rivals_at, hide_rivals and commit's loop.
(in-package "ACL2")
(include-book "advance-commit")
(include-book "../trail/moves-cover")
(include-book "../dance/guards-cover")
(include-book "../dance/lane-types")

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count avoided-is-absent waiting queued forced-after
                           claim-effect dance-round dance-whole-round dance-ready dance-closing
                           fork-count fan-count)))

(defmacro ghost-of (index call)
  `(mv-nth ,index (,(packn (list (car call) '-witness)) ,@(cdr call))))

(local (defthm even-place
  (implies (and (natp at) (integerp (* 1/2 at))) (equal (remainder at 2) 0))
  :hints (("Goal" :in-theory (enable remainder-when-even)))))

(local (defthm turn-can-cover
  (implies (and (tracks dlx cdll rs p) (equal features (p.features p))
                (tidy (cons x pending) 0 0 rs p) (waiting (cons x pending) rs p))
           (let ((header (lane0 x cdll)))
             (and (refp x) (refp header) (< (shl (dlx.primaries dlx) 3) 65528)
                  (implies (if (primaryp header (dlx.primaries dlx) features)
                               (not (and (equal features 2) (< (lane0 header cdll) 32768)))
                             (equal (lane0 header cdll) x))
                           (dance-can-cover (fuel) (next header cdll) header features dlx cdll)))))
  :hints (("Goal" :use ((:instance turn-facts (d dlx) (c cdll))
                        (:instance moves-can-cover (header (item-of x))
                                   (pending (cons x pending))))))
  :rule-classes nil))

(verify-guards c.hide_rivals_at
  :hints (("Goal" :in-theory (e/d (can-take-turn turning) (sweep-tracks-parts))
                  :use (:instance turn-can-cover (x entry) (rs (records-of dlx))
                                  (pending (ghost-of 0 (can-take-turn dlx cdll entry features)))
                                  (p (ghost-of 2 (can-take-turn dlx cdll entry features)))))))

(local (defthm turns-go-on
  (implies (and (turning t (cons x (append l pending)) base f d c p)
                (pathp (neighbour x (p.layout p)) l to (p.layout p)) (< (len l) fuel))
           (seq ((mv alive d1 c1) (c.hide_rivals_at d c x f))
                (and (refp x) (refp (right x c)) (< 0 fuel) (can-take-turn d c x f)
                     (implies (and alive (not (equal (right x c) to)))
                              (can-take-turns (+ -1 fuel) d1 c1 (right x c) to f)))))
  :hints (("Goal" :in-theory (disable hide_rivals_at-effect) :do-not-induct t
                  :use ((:instance turn-is-at-entry (pending (append l pending)))
                        (:instance neighbour-is-node (m (p.layout p)))
                        (:instance can-take-turn-suff (pending (append l pending)))
                        (:instance hide_rivals_at-effect (pending (append l pending)))
                        (:instance can-take-turns-suff (fuel (+ -1 fuel)) (l (cdr l))
                                   (x (right x c)) (d (mv-nth 1 (c.hide_rivals_at d c x f)))
                                   (c (mv-nth 2 (c.hide_rivals_at d c x f)))))))
  :rule-classes nil))

(local (defthm turns-guards
  (implies (can-take-turns fuel d c x to f)
           (seq ((mv alive d1 c1) (c.hide_rivals_at d c x f))
                (and (refp x) (refp (right x c)) (< 0 fuel) (can-take-turn d c x f)
                     (implies (and alive (not (equal (right x c) to)))
                              (can-take-turns (+ -1 fuel) d1 c1 (right x c) to f)))))
  :hints (("Goal" :in-theory nil
                  :use (can-take-turns
                        (:instance turns-go-on (l (ghost-of 0 (can-take-turns fuel d c x to f)))
                                   (pending (ghost-of 1 (can-take-turns fuel d c x to f)))
                                   (base (ghost-of 2 (can-take-turns fuel d c x to f)))
                                   (p (ghost-of 3 (can-take-turns fuel d c x to f)))))))
  :rule-classes nil))

(verify-guards c.hide_rivals-loop1
  :hints (("Goal" :use (:instance turns-guards (fuel fuel%) (d dlx) (c cdll) (x entry)
                                  (f features)))))

(verify-guards c.hide_rivals)

(local (defthm commit-can-take-turns
  (implies (and (committing fuel x at last from skipping base f d c p) (not skipping))
           (can-take-turns (fuel) d c from x f))
  :hints (("Goal" :in-theory (e/d (committing) (binary-append pathp))
                  :use ((:instance rest-of-option-is-path (to x)
                                   (pending (queued (* 1/2 at) base p)))
                        (:instance can-take-turns-suff (fuel (fuel)) (x from) (to x)
                                   (l (cdr (rest-of-option from x p)))
                                   (pending (queued (* 1/2 at) base p))))))
  :rule-classes nil))

(local (defmacro commit-loop-needs ()
  '(seq ((mv alive d1 c1) (commit-turns))
        (record (nth (+ 1 (* 1/2 at)) (trail d1)))
        (y (- record (remainder record 8)))
        (and (not (zp fuel))
             (or skipping (can-take-turns (fuel) d c from x f))
             (implies (and alive (not (equal at last)))
                      (and (can-go-on (+ -1 fuel) d1 c1 y f (+ 2 at) last y nil)
                           (integerp (* 1/2 at)) (< at 16380) (natp record) (refp y)))))))

(local (defthm commit-loop-goes-on
  (implies (committing fuel x at last from skipping base f d c p) (commit-loop-needs))
  :hints (("Goal" :in-theory (enable can-go-on-suff)
                  :use (commit-gives-turns commit-can-take-turns
                        (:instance commit-goes-on (d1 (mv-nth 1 (commit-turns)))
                                   (c1 (mv-nth 2 (commit-turns)))))))
  :rule-classes nil))

(local (defthm commit-loop-guards
  (implies (can-go-on fuel d c x f at last from skipping) (commit-loop-needs))
  :hints (("Goal" :in-theory nil
                  :use ((:instance can-go-on (entry x))
                        (:instance commit-loop-goes-on
                         (base (ghost-of 0 (can-go-on fuel d c x f at last from skipping)))
                         (p (ghost-of 1 (can-go-on fuel d c x f at last from skipping)))))))
  :rule-classes nil))

(verify-guards c.commit-loop1
  :hints (("Goal" :use (:instance commit-loop-guards (fuel fuel%) (d dlx) (c cdll) (x entry)
                                  (f features)))))
