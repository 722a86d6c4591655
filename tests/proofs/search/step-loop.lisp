; dlx_search keeps the search invariant, and what it finds is an exact cover.
(in-package "ACL2")
(include-book "step")
(local (include-book "../shared/lemmas"))

(loop-frame search-loop-frame 5 (c.search-loop1 fuel d c steps wanted f advancing)
            (dlx.solutions dlx.fresh dlx.open dlx.hints dlx.hint dlx.top dlx.trail dlx.fan
             dlx.fan_count dlx.forks dlx.suspect))

(local (defthm search-loop-counts
  (implies (and (natp (dlx.solutions d)) (natp steps) (natp wanted))
           (let* ((after (c.search-loop1 fuel d c steps wanted f advancing))
                  (count (dlx.solutions (mv-nth 5 after))))
             (and (integerp count) (<= (dlx.solutions d) count)
                  (<= count (+ (dlx.solutions d) steps))
                  (or (equal wanted 0) (<= count (+ (dlx.solutions d) wanted))))))
  :hints (("Goal" :in-theory (enable c.search-loop1)
                  :induct (c.search-loop1 fuel d c steps wanted f advancing)))
  :rule-classes nil))

(local (defthm search-loop-keeps
  (implies (and (at-step advancing d c p) (natp (dlx.fresh d)) (natp steps))
           (seq ((mv returned outcome left wanted1 advancing1 d1 c1)
                 (c.search-loop1 fuel d c steps wanted (p.features p) advancing))
                (and (at-step advancing1 d1 c1 p)
                     (natp (dlx.fresh d1))
                     (<= (dlx.fresh d1) (+ (dlx.fresh d) (* 8192 steps)))
                     (implies returned
                              (and (not advancing1)
                                   (or (equal outcome *DLX_COMPLETE*)
                                       (and (equal outcome *DLX_FOUND*) (at-solution d1 p))))))))
  :hints (("Goal" :in-theory (enable (:i c.search-loop1))
                  :induct (c.search-loop1 fuel d c steps wanted (p.features p) advancing)
                  :expand ((:free (advancing wanted steps f)
                                  (c.search-loop1 fuel d c steps wanted f advancing)))))
  :rule-classes nil))

(call-frame search-frame 1 (c.search d c steps wanted f)
            (dlx.solutions dlx.fresh dlx.open dlx.hints dlx.hint dlx.top dlx.trail dlx.fan
             dlx.fan_count dlx.forks dlx.suspect dlx.advancing))

(local (defthm solution-ignores-direction
  (equal (at-solution (!dlx.advancing v d) p) (at-solution d p))
  :hints (("Goal" :in-theory (enable at-solution)))))

(defthm search-effect
  (implies (and (at-step (dlx.advancing d) d c p) (natp (dlx.fresh d)) (natp (dlx.solutions d))
                (natp steps) (natp wanted))
           (seq ((mv outcome d1 c1) (c.search d c steps wanted (p.features p)))
                (and (at-step (dlx.advancing d1) d1 c1 p)
                     (natp outcome) (<= outcome *DLX_COMPLETE*)
                     (implies (equal outcome *DLX_FOUND*) (at-solution d1 p))
                     (natp (dlx.fresh d1))
                     (<= (dlx.fresh d1) (+ (dlx.fresh d) (* 8192 steps)))
                     (integerp (dlx.solutions d1))
                     (<= (dlx.solutions d) (dlx.solutions d1))
                     (<= (dlx.solutions d1) (+ (dlx.solutions d) steps))
                     (or (equal wanted 0) (<= (dlx.solutions d1) (+ (dlx.solutions d) wanted))))))
  :hints (("Goal" :in-theory (enable c.search) :do-not-induct t
                  :use ((:instance search-loop-keeps (fuel (fuel)) (d (!dlx.advancing nil d))
                                   (advancing (dlx.advancing d)))
                        (:instance search-loop-counts (fuel (fuel)) (d (!dlx.advancing nil d))
                                   (advancing (dlx.advancing d)) (f (p.features p))))))
  :rule-classes nil)

; The search that one turn of the loop of dlx_search makes.
(defmacro burst (n d c)
  `(mv-nth ,n (c.search (!dlx.fresh 0 ,d) ,c (min steps 65536) wanted (dlx.features ,d))))

(defund still-wanted (wanted found) (if (< 0 wanted) (- wanted found) wanted))

(defthm still-wanted-is-natural
  (implies (and (natp wanted) (integerp found) (or (equal wanted 0) (<= found wanted)))
           (and (integerp (still-wanted wanted found)) (<= 0 (still-wanted wanted found))))
  :hints (("Goal" :in-theory (enable still-wanted))))

(defthm burst-size
  (implies (natp steps)
           (and (natp (min steps 65536)) (<= (min steps 65536) steps)
                (implies (< 0 steps) (< 0 (min steps 65536)))))
  :rule-classes nil)

(defthmd features-by-step
  (implies (at-step advancing d c p) (equal (dlx.features d) (p.features p)))
  :hints (("Goal" :use step-has-features)))

(defthm bursts-go-on
  (implies (and (at-step (dlx.advancing d) d c p) (not (zp fuel)) (< 0 steps) (natp wanted))
           (equal (c.dlx_search-loop1 fuel d c steps wanted *DLX_PAUSED*)
                  (let ((d1 (burst 1 d c)))
                    (c.dlx_search-loop1
                     (1- fuel) (!dlx.tried (+ (dlx.tried d1) (dlx.fresh d1)) d1) (burst 2 d c)
                     (- steps (min steps 65536))
                     (still-wanted wanted (- (dlx.solutions d1) (dlx.solutions d)))
                     (burst 0 d c)))))
  :hints (("Goal" :in-theory (enable c.search_plain c.search_coloured c.search_counted still-wanted)
                  :use (:instance step-has-features (advancing (dlx.advancing d)))
                  :expand (c.dlx_search-loop1 fuel d c steps wanted *DLX_PAUSED*)))
  :rule-classes nil)

(defthmd bursts-stop
  (implies (or (zp fuel) (not (equal outcome *DLX_PAUSED*)) (<= steps 0))
           (equal (c.dlx_search-loop1 fuel d c steps wanted outcome)
                  (list steps wanted outcome d c)))
  :hints (("Goal" :in-theory (enable c.dlx_search-loop1))))

(defun-nx burst-induction (fuel d c steps wanted outcome)
  (declare (xargs :measure (nfix fuel)))
  (if (or (zp fuel) (not (equal outcome *DLX_PAUSED*)) (<= steps 0))
      (list d c wanted)
    (let ((d1 (burst 1 d c)))
      (burst-induction (1- fuel) (!dlx.tried (+ (dlx.tried d1) (dlx.fresh d1)) d1) (burst 2 d c)
                       (- steps (min steps 65536))
                       (still-wanted wanted (- (dlx.solutions d1) (dlx.solutions d)))
                       (burst 0 d c)))))

(local (in-theory (enable times-minus)))

(local (defthm bursts-keep
  (implies (and (at-step (dlx.advancing d) d c p) (natp (dlx.solutions d)) (natp steps)
                (natp wanted) (implies (equal outcome *DLX_FOUND*) (at-solution d p)))
           (seq ((mv left wanted1 outcome1 d1 c1)
                 (c.dlx_search-loop1 fuel d c steps wanted outcome))
                (and (at-step (dlx.advancing d1) d1 c1 p)
                     (equal (dlx.phase d1) (dlx.phase d))
                     (implies (equal outcome1 *DLX_FOUND*) (at-solution d1 p))
                     (natp (dlx.solutions d1))
                     (<= (dlx.solutions d1) (+ (dlx.solutions d) steps))
                     (<= (dlx.tried d1) (+ (dlx.tried d) (* 8192 steps))))))
  :hints (("Goal" :induct (burst-induction fuel d c steps wanted outcome) :do-not-induct t)
          ("Subgoal *1/2" :in-theory (disable min)
                          :use (bursts-go-on burst-size
                                (:instance features-by-step (advancing (dlx.advancing d)))
                                (:instance search-effect (d (!dlx.fresh 0 d))
                                           (steps (min steps 65536)))))
          ("Subgoal *1/1" :in-theory (enable c.dlx_search-loop1)))
  :rule-classes nil))

(defthm searching-is-at-step
  (implies (searching d c rs p)
           (and (equal (dlx.phase d) *DLX_SEARCHING*) (at-step (dlx.advancing d) d c p)))
  :hints (("Goal" :in-theory (enable searching)
                  :use (:instance between-is-at-step (advancing (dlx.advancing d)))))
  :rule-classes nil)

(defmacro defthm-of-search (name claim)
  `(defthm ,name
     (implies (and (searching d c rs p) (natp (dlx.solutions d)) (natp steps) (natp wanted))
              (seq ((mv outcome d1 c1) (c.dlx_search d c steps wanted)) ,claim))
     :hints (("Goal" :in-theory (enable c.dlx_search searching at-step at-solution)
                     :use (searching-is-at-step
                           (:instance bursts-keep (fuel (fuel)) (outcome *DLX_PAUSED*)))))
     :rule-classes nil))

; dlx_search keeps the search invariant, for the same problem.
(defthm-of-search search-keeps-searching
  (and (searching d1 c1 (records-of d1) p) (natp (dlx.solutions d1))))

; After DLX_FOUND, the options on the trail are an exact cover.
(defthm-of-search search-finds-exact-cover
  (implies (equal outcome *DLX_FOUND*) (exact-cover (claims (records-of d1) p) p)))

; A step adds at most 1 to `solutions`, and 8192 to `tried`.
(defthm-of-search search-counts-slowly
  (and (<= (dlx.solutions d1) (+ (dlx.solutions d) steps))
       (<= (dlx.tried d1) (+ (dlx.tried d) (* 8192 steps)))))
