; What a call of dlx_search does to the counts, and how its outcome follows from them.
(in-package "ACL2")
(include-book "../code/dlx_seek-contracts")
(include-book "../search/step-loop")
(local (include-book "../shared/lemmas"))

(local (in-theory (enable times-minus bursts-stop)))

(local (defmacro finds-the-wanted (found)
  `(iff ,found (and (< 0 wanted) (equal (dlx.solutions d1) (+ (dlx.solutions d) wanted))))))

(local (defthm loop-finds-the-wanted
  (implies (and (natp (dlx.solutions d)) (natp wanted))
           (seq ((mv returned outcome left wanted1 advancing1 d1 c1)
                 (c.search-loop1 fuel d c steps wanted f advancing))
                (finds-the-wanted (and returned (equal outcome *DLX_FOUND*)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.search-loop1)
           :induct (c.search-loop1 fuel d c steps wanted f advancing)))))

(local (defthm burst-finds-the-wanted
  (implies (and (natp (dlx.solutions d)) (natp wanted))
           (seq ((mv outcome d1 c1) (c.search d c steps wanted (p.features p)))
                (finds-the-wanted (equal outcome *DLX_FOUND*))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.search) :do-not-induct t
           :use (:instance loop-finds-the-wanted (fuel (fuel)) (d (!dlx.advancing nil d))
                           (advancing (dlx.advancing d)) (f (p.features p)))))))

(local (defthm bursts-find-the-wanted
  (implies (and (at-step (dlx.advancing d) d c p) (natp (dlx.solutions d)) (natp steps)
                (natp wanted) (equal outcome *DLX_PAUSED*))
           (seq ((mv left wanted1 outcome1 d1 c1)
                 (c.dlx_search-loop1 fuel d c steps wanted outcome))
                (and (natp outcome1) (<= outcome1 *DLX_COMPLETE*)
                     (<= (dlx.solutions d) (dlx.solutions d1))
                     (or (equal wanted 0) (<= (dlx.solutions d1) (+ (dlx.solutions d) wanted)))
                     (finds-the-wanted (equal outcome1 *DLX_FOUND*)))))
  :rule-classes nil
  :hints (("Goal" :induct (burst-induction fuel d c steps wanted outcome) :do-not-induct t)
          (in-each-case
           :in-theory (e/d (still-wanted) (min))
           :use (bursts-go-on burst-size
                 (:instance features-by-step (advancing (dlx.advancing d)))
                 (:instance search-effect (d (!dlx.fresh 0 d)) (steps (min steps 65536)))
                 (:instance burst-finds-the-wanted (d (!dlx.fresh 0 d))
                            (steps (min steps 65536))))))))

; At most `steps` steps have led from d to d1 and c1, with this outcome.
(defmacro seek-has-stepped (outcome steps d d1 c1 p)
  `(let ((found (- (dlx.solutions ,d1) (dlx.solutions ,d))))
     (and (seek-searching ,d1 ,c1 ,p) (natp (dlx.solutions ,d1))
          (natp ,outcome) (<= ,outcome *DLX_COMPLETE*)
          (<= 0 found) (<= found ,steps) (or (equal wanted 0) (<= found wanted))
          (<= (dlx.tried ,d1) (+ (dlx.tried ,d) (* 8192 ,steps)))
          (iff (equal ,outcome *DLX_FOUND*) (and (< 0 wanted) (equal found wanted)))
          (implies (equal ,outcome *DLX_FOUND*) (exact-cover (claims (records-of ,d1) ,p) ,p)))))

(defthm search-has-stepped
  (implies (and (seek-searching d c p) (natp steps) (natp wanted))
           (seq ((mv outcome d1 c1) (c.dlx_search d c steps wanted))
                (seek-has-stepped outcome steps d d1 c1 p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (seek-searching c.dlx_search) (claims)) :do-not-induct t
           :use ((:instance searching-is-at-step (rs (records-of d)))
                 (:instance search-keeps-searching (rs (records-of d)))
                 (:instance search-finds-exact-cover (rs (records-of d)))
                 (:instance search-counts-slowly (rs (records-of d)))
                 (:instance bursts-find-the-wanted (fuel (fuel)) (outcome *DLX_PAUSED*))))))
