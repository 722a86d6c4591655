; The guards of dlx_search and dlx_start.
(in-package "ACL2")
(include-book "step-loop")
(include-book "step-stop")
(include-book "start")
(include-book "choose")
(include-book "advance-guards")

(local (in-theory (disable gone claims charged open-count legal len holds-records fan-count
                           fork-count fans-are-positive)))

(local (defmacro the-problem (advancing) `(mv-nth 1 (can-step-witness ,advancing dlx cdll))))

(local (defthm can-step-is-at-step
  (implies (can-step advancing dlx cdll)
           (and (at-step advancing dlx cdll (the-problem advancing))
                (equal (dlx.features dlx) (p.features (the-problem advancing)))))
  :hints (("Goal" :in-theory (enable can-step)
                  :use ((:instance between-is-at-step (d dlx) (c cdll) (p (the-problem advancing))
                                   (rs (mv-nth 0 (can-step-witness advancing dlx cdll))))
                        (:instance step-has-features (d dlx) (c cdll)
                                   (p (the-problem advancing))))))
  :rule-classes nil))

(local (defthm may-step
  (implies (and (at-step was d0 c0 p) (at-step advancing d c p)) (can-step advancing d c))
  :hints (("Goal" :in-theory (enable at-step)
                  :use (:instance can-step-suff (rs (records-of d)))))))

(local (defthm may-step-back
  (implies (and (at-step nil d c p) (not (equal (dlx.forks d) 0)))
           (can-backtrack d c (p.features p)))
  :hints (("Goal" :in-theory (enable at-step between-steps has-fork)
                  :use (:instance may-backtrack (rs (records-of d)) (f (p.features p)))))))

(local (defthm may-choose
  (implies (at-step t d c p) (tracked d c (p.features p)))
  :hints (("Goal" :in-theory (enable at-step between-steps)
                  :use (:instance tracked-suff (rs (records-of d)) (features (p.features p)))))))

(local (defthm step-may-advance
  (implies (at-advance h d c p) (can-advance d c h (p.features p)))
  :hints (("Goal" :in-theory (enable at-advance)
                  :use (:instance can-advance-suff (rs (records-of d)) (f (p.features p)))))))

(local (defthm may-commit
  (implies (and (at-commit x settled d c p) (< (dlx.fresh d) (expt 2 31)))
           (can-commit d c x settled (p.features p)))
  :hints (("Goal" :in-theory (enable at-commit)
                  :use (:instance can-commit-suff (rs (records-of d)) (f (p.features p)))))))

(local (defthm refs-are-numbers
  (implies (refp x) (and (acl2-numberp x) (rationalp x) (integerp x) (<= 0 x)))))

(local (defthm advancing-is-boolean
  (implies (booleanp advancing)
           (booleanp (mv-nth 4 (c.search-loop1 fuel d c steps wanted f advancing))))
  :hints (("Goal" :in-theory (enable c.search-loop1)))
  :rule-classes :type-prescription))

(local (in-theory (enable features-by-step)))

; The guards of dlx_search: under the search invariant it stays in range, and ends.
(verify-guards c.search-loop1
  :hints (("Goal" :do-not-induct t :use can-step-is-at-step)))

(local (in-theory (disable refs-are-numbers)))

(verify-guards c.search
  :hints (("Goal" :use (:instance can-step-is-at-step (advancing (dlx.advancing dlx))))))

(verify-guards c.search_plain)
(verify-guards c.search_coloured)
(verify-guards c.search_counted)

(local (defmacro its (n) `(mv-nth ,n (in-search-witness dlx cdll))))

(local (defthm in-search-is-at-step
  (implies (in-search dlx cdll)
           (and (searching dlx cdll (its 0) (its 1)) (equal (dlx.phase dlx) *DLX_SEARCHING*)
                (at-step (dlx.advancing dlx) dlx cdll (its 1))))
  :hints (("Goal" :in-theory (enable in-search)
                  :use (:instance searching-is-at-step (d dlx) (c cdll) (rs (its 0)) (p (its 1)))))
  :rule-classes nil))

(local (defthm may-search
  (implies (and (at-step was d0 c0 p) (at-step (dlx.advancing d) d c p)
                (equal (dlx.phase d) *DLX_SEARCHING*))
           (in-search d c))
  :hints (("Goal" :in-theory (enable at-step searching)
                  :use (:instance in-search-suff (rs (records-of d)))))))

(verify-guards c.dlx_search-loop1
  :hints (("Goal" :do-not-induct t
                  :in-theory (enable c.search_plain c.search_coloured c.search_counted)
                  :use (in-search-is-at-step
                        (:instance step-has-features (advancing (dlx.advancing dlx)) (d dlx)
                                   (c cdll) (p (its 1)))
                        (:instance search-effect (d (!dlx.fresh 0 dlx)) (c cdll) (p (its 1))
                                   (steps (min steps 65536)))))))

(verify-guards c.dlx_search)

(local (defthm stop-outside-a-search
  (implies (not (equal (dlx.phase d) *DLX_SEARCHING*)) (equal (c.dlx_stop d c) (list d c)))
  :hints (("Goal" :in-theory (enable c.dlx_stop)))))

(local (defmacro entries-of (d) `(+ -1 (dlx.nodes ,d) (- (dlx.items ,d)))))

(local (defund-nx sized (d)
  (and (natp (dlx.primaries d)) (< (dlx.primaries d) 8191) (refp (shl (dlx.primaries d) 3))
       (natp (dlx.items d)) (natp (dlx.nodes d)) (natp (dlx.options d))
       (< (dlx.items d) (dlx.nodes d)) (<= (dlx.nodes d) 8191)
       (implies (< 0 (dlx.options d))
                (and (<= 1 (div (entries-of d) (dlx.options d)))
                     (<= (div (entries-of d) (dlx.options d)) 8191))))))

(local (defthm ready-is-sized
  (implies (ready d c p) (sized d))
  :hints (("Goal" :in-theory (enable sized ready describes refp)
                  :use (:instance start-mean-bounds (options (dlx.options d))
                                  (entries (entries-of d)))))))

(local (defthm phase-is-a-number
  (implies (dlxp d) (acl2-numberp (dlx.phase (mv-nth 0 (c.dlx_stop d c)))))
  :hints (("Goal" :in-theory (enable c.dlx_stop)))))

(local (defthm stopped-is-sized
  (implies (and (or (not (equal (dlx.phase dlx) *DLX_SEARCHING*)) (in-search dlx cdll))
                (or (not (equal (dlx.phase dlx) *DLX_READY*)) (is-ready dlx cdll))
                (equal (dlx.phase (mv-nth 0 (c.dlx_stop dlx cdll))) *DLX_READY*))
           (sized (mv-nth 0 (c.dlx_stop dlx cdll))))
  :hints (("Goal" :in-theory (enable is-ready in-search)
                  :use (:instance stop-restores-arena (d dlx) (c cdll) (rs (its 0)) (p (its 1)))))
  :rule-classes nil))

; The guards of dlx_start: from a state that is ready or searching it stays in range, and ends.
(verify-guards c.dlx_start
  :hints (("Goal" :do-not-induct t :in-theory (e/d (sized) (stop-outside-a-search))
                  :use stopped-is-sized)))
