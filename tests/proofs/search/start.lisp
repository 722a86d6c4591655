; dlx_start, from a state that is ready, establishes the search invariant with an empty trail.
(in-package "ACL2")
(include-book "../code/dlx_search-code")
(include-book "../trail/frames")
(include-book "../shared/hints")
(local (include-book "../trail/tidy"))
(local (include-book "../dance/lane-types"))
(local (include-book "../shared/bits"))

(loop-frame start-loop-frame 1 (c.dlx_start-loop1 fuel d c h) (dlx.hints dlx.hint))

(local (defthm header-before
  (implies (and (refp h) (not (equal h 0))) (refp (+ -8 h)))
  :hints (("Goal" :in-theory (enable refp) :cases ((< (* 1/8 h) 1))))))

(local (defthm header-is-past-the-root
  (implies (and (refp h) (not (equal h 0))) (<= 8 h))
  :rule-classes :forward-chaining
  :hints (("Goal" :use header-before :in-theory (e/d (refp) (header-before))))))

(verify-guards c.dlx_start-loop1)

(local (defthm loop-keeps-solver-ok
  (implies (and (solver-ok d p) (refp h) (<= h (* 8 (p.primaries p))))
           (solver-ok (mv-nth 1 (c.dlx_start-loop1 fuel d c h)) p))
  :hints (("Goal" :in-theory (enable c.dlx_start-loop1 primary-itemp)
           :induct (c.dlx_start-loop1 fuel d c h)))))

(local (defthm sizes
  (implies (problemp p)
           (and (<= (p.primaries p) (p.items p)) (< (p.items p) (p.nodes p)) (<= (p.nodes p) 8191)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable problemp)))))

(local (defthm slot-is-ref
  (implies (and (natp i) (< i 8191)) (refp (* 8 i)))
  :hints (("Goal" :in-theory (enable refp)))))

(local (defthm item-is-open
  (implies (and (problemp p) (primary-itemp h p)) (not (closedp h nil p)))
  :hints (("Goal" :in-theory (enable problemp primary-itemp closedp uses ready-node)
           :use (:instance nodes-ready-necc (x h))))))

(local (defthm items-are-open
  (implies (and (problemp p) (posp first) (natp count) (<= (+ first count) (+ 1 (p.primaries p))))
           (equal (open-count (refs first count) nil p) count))
  :hints (("Goal" :in-theory (enable primary-itemp) :induct (refs first count))
          (in-each-case :use sizes))))

(local (defthm all-are-open
  (implies (problemp p) (equal (open-count (all-primaries p) nil p) (p.primaries p)))
  :hints (("Goal" :in-theory (enable all-primaries)))))

(local (defthm product-grows
  (implies (and (natp q) (posp a)) (<= q (* a q)))
  :rule-classes nil
  :hints (("Goal" :use (:instance positive (x (1- a)) (y q))))))

; The entries of a typical option.
(defthm start-mean-bounds
  (implies (and (natp entries) (posp options) (<= options entries))
           (and (<= 1 (div entries options)) (<= (div entries options) entries)))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable div-bounds) :cases ((equal (div entries options) 0))
           :use ((:instance div-bounds (x entries) (y options))
                 (:instance product-grows (a options) (q (div entries options)))))))

(local (defthm solver-ok-at-first
  (implies (and (describes d p) (equal (dlx.suspect d) 0) (natp width) (< width 8191))
           (solver-ok (!dlx.hints 0 (!dlx.width width d)) p))
  :hints (("Goal" :in-theory (enable solver-ok describes hints-ok)))))

(local (defthm nth-of-first-update (equal (nth 0 (update-nth 0 v l)) v)))

; dlx_start on a ready state begins a search, with an empty trail.
(defthm start-gives-searching
  (implies (ready d c p)
           (seq ((mv status d1 c1) (c.dlx_start d c))
                (and (equal status *DLX_OK*) (equal c1 c) (searching d1 c1 nil p)
                     (equal (dlx.advancing d1) t)
                     (equal (dlx.solutions d1) 0) (equal (dlx.tried d1) 0))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (c.dlx_start c.dlx_stop ready describes searching between-steps
                            tracks-by-parts counts-forks replay)
                           (div-bounds))
           :use (sizes
                 (:instance start-mean-bounds (options (dlx.options d))
                            (entries (+ -1 (dlx.nodes d) (- (dlx.items d)))))))))

(local (defthm stop-ends-the-search
  (not (equal (dlx.phase (mv-nth 0 (c.dlx_stop d c))) *DLX_SEARCHING*))
  :hints (("Goal" :in-theory (enable c.dlx_stop)))))

(local (defthm stop-outside-a-search
  (implies (not (equal (dlx.phase d) *DLX_SEARCHING*)) (equal (c.dlx_stop d c) (list d c)))
  :hints (("Goal" :in-theory (enable c.dlx_stop)))))

(defthm start-after-stop
  (equal (c.dlx_start d c) (seq ((mv d c) (c.dlx_stop d c)) (c.dlx_start d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_start))))
