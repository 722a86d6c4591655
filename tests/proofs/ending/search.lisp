; The search ends, however it is sliced.
(in-package "ACL2")
(include-book "../caller")
(include-book "steps")
(include-book "../shared/hints")
(local (include-book "../shared/lemmas"))

(local (in-theory (enable times-minus bursts-stop)))

(local (defthm bursts-lower
  (implies (and (at-step (dlx.advancing d) d c p) (natp (dlx.solutions d)) (natp steps)
                (natp wanted))
           (seq ((mv left wanted1 outcome1 d1 c1)
                 (c.dlx_search-loop1 fuel d c steps wanted outcome))
                (and (<= (measure-now d1) (measure-now d))
                     (implies (equal outcome *DLX_COMPLETE*) (equal outcome1 *DLX_COMPLETE*))
                     (implies (and (not (zp fuel)) (< 0 steps) (equal outcome *DLX_PAUSED*)
                                   (not (equal outcome1 *DLX_COMPLETE*)))
                              (< (measure-now d1) (measure-now d))))))
  :hints (("Goal" :induct (burst-induction fuel d c steps wanted outcome) :do-not-induct t
                  :in-theory (disable min))
          (in-each-case
           :use (bursts-go-on burst-size
                 (:instance features-by-step (advancing (dlx.advancing d)))
                 (:instance search-effect (d (!dlx.fresh 0 d)) (steps (min steps 65536)))
                 (:instance measure-falls-in-burst (d (!dlx.fresh 0 d))
                            (steps (min steps 65536))))))
  :rule-classes nil))

; dlx_search never raises the measure. Given a step, it lowers it or returns DLX_COMPLETE.
(defthm search-lowers-measure
  (implies (and (searching d c rs p) (natp (dlx.solutions d)) (natp steps) (natp wanted))
           (seq ((mv outcome d1 c1) (c.dlx_search d c steps wanted))
                (and (<= (measure-now d1) (measure-now d))
                     (implies (and (< 0 steps) (not (equal outcome *DLX_COMPLETE*)))
                              (< (measure-now d1) (measure-now d))))))
  :hints (("Goal" :in-theory (enable c.dlx_search) :do-not-induct t
                  :use (searching-is-at-step
                        (:instance bursts-lower (fuel (fuel)) (outcome *DLX_PAUSED*)))))
  :rule-classes nil)

(local (defun-nx slices-induction (slices d c rs)
  (if (endp slices)
      (list d c rs)
    (seq ((mv outcome d c) (c.dlx_search d c (caar slices) (cdar slices)))
         (slices-induction (cdr slices) d c (records-of d))))))

(local (defthm slices-outlast-measure
  (implies (and (searching d c rs p) (natp (dlx.solutions d)) (all-slices slices)
                (< (measure-now d) (len slices)))
           (equal (mv-nth 0 (search-in-slices slices d c)) *DLX_COMPLETE*))
  :hints (("Goal" :induct (slices-induction slices d c rs) :do-not-induct t
                  :expand (search-in-slices slices d c))
          (and stable-under-simplificationp
               '(:use ((:instance search-lowers-measure
                                  (steps (caar slices)) (wanted (cdar slices)))
                       (:instance search-keeps-searching
                                  (steps (caar slices)) (wanted (cdar slices)))))))
  :rule-classes nil))

(local (defthm calls-are-enough
  (< (measure-place 0) (enough-calls))
  :hints (("Goal" :in-theory (enable enough-calls (:e measure-place))))
  :rule-classes nil))

(defthm search-ends
  (implies (and (searching d c rs p) (natp (dlx.solutions d))
                (all-slices slices) (<= (enough-calls) (len slices)))
           (equal (mv-nth 0 (search-in-slices slices d c)) *DLX_COMPLETE*))
  :hints (("Goal" :in-theory '(searching between-steps measure-left)
                  :use (slices-outlast-measure calls-are-enough records-of-tracked tracks-top
                        (:instance measure-is-bounded (advancing (dlx.advancing d))))))
  :rule-classes nil)
