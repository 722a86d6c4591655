; A call of dlx_cheapest is a run of steps.
(in-package "ACL2")
(include-book "step")

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e equal) (:e natp) (:e <)
                                    natp-compound-recognizer zp-compound-recognizer)
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

(local (defthm no-steps-run
  (implies (and (cheap-searching k d c p) (counts-passes k))
           (cheap-ran nil *DLX_PAUSED* s ceiling k d c k d c p))
  :hints (("Goal" :in-theory (enable cheap-ran cheap-goes-on cheap-advances cheap-finds
                                     cheap-accounts)))))

(local (defthm accounts-follow-on
  (implies (and (cheap-accounts *DLX_PAUSED* s ceiling costs d d1 p)
                (cheap-accounts outcome s ceiling costs d1 d2 p))
           (cheap-accounts outcome s ceiling costs d d2 p))
  :hints (("Goal" :in-theory (enable cheap-accounts)))))

(local (defthm runs-follow-on
  (implies (and (cheap-ran t *DLX_PAUSED* s ceiling k d c k1 d1 c1 p)
                (cheap-ran stepped outcome s ceiling k1 d1 c1 k2 d2 c2 p))
           (cheap-ran t outcome s ceiling k d c k2 d2 c2 p))
  :hints (("Goal" :in-theory (enable cheap-ran cheap-goes-on cheap-advances)))))

(defthm run-may-go-on
  (implies (cheap-ran stepped outcome s ceiling k d c k1 d1 c1 p)
           (and (cheap-searching k1 d1 c1 p) (counts-passes k1)
                (natp outcome) (<= outcome *DLX_COMPLETE*)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable cheap-ran cheap-goes-on cheap-advances))))

(defmacro lower-ceiling () '(if (< ceiling *DLX_NO_CEILING*) ceiling *DLX_NO_CEILING*))

(local (defthm loop-stops
  (implies (or (zp fuel) (not (equal outcome *DLX_PAUSED*)) (<= steps 0))
           (equal (c.dlx_cheapest-loop1 fuel k d c steps ceiling outcome)
                  (list steps outcome k d c)))
  :hints (("Goal" :expand (c.dlx_cheapest-loop1 fuel k d c steps ceiling outcome)))))

(local (defthm loop-runs
  (implies (and (cheap-searching k d c p) (counts-passes k) (natp ceiling)
                (equal outcome *DLX_PAUSED*))
           (seq ((mv left outcome1 k1 d1 c1)
                 (c.dlx_cheapest-loop1 fuel k d c steps ceiling outcome))
                (cheap-ran (and (not (zp fuel)) (< 0 steps)) outcome1 s (lower-ceiling)
                           k d c k1 d1 c1 p)))
  :rule-classes nil
  :hints (("Goal" :induct (c.dlx_cheapest-loop1 fuel k d c steps ceiling outcome) :do-not-induct t
           :in-theory (enable (:i c.dlx_cheapest-loop1)))
          (in-each-case
           :expand ((:free (outcome) (c.dlx_cheapest-loop1 fuel k d c steps ceiling outcome)))
           :cases ((equal (mv-nth 0 (c.cheapest_step k d c (lower-ceiling))) *DLX_PAUSED*))
           :use (:instance cheapest_step-runs (ceiling (lower-ceiling)))))))

(local (defthm higher-ceiling-is-none
  (implies (and (cheap-ran stepped outcome s (lower-ceiling) k d c k1 d1 c1 p) (problemp p))
           (cheap-ran stepped outcome s ceiling k d c k1 d1 c1 p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-ran cheap-finds cheap-accounts)
           :use (:instance solution-is-below-no-ceiling (costs (costs-in k c)))))))

(defthm dlx_cheapest-runs
  (implies (and (cheap-searching k d c p) (counts-passes k) (natp ceiling))
           (seq ((mv outcome k1 d1 c1) (c.dlx_cheapest k d c steps ceiling))
                (cheap-ran (< 0 steps) outcome s ceiling k d c k1 d1 c1 p)))
  :rule-classes nil
  :hints ((let ((call '(c.dlx_cheapest k d c steps ceiling)))
            `(:in-theory (enable c.dlx_cheapest (:e fuel))
              :use (cheap-searching-parts
                    (:instance loop-runs (fuel (fuel)) (outcome *DLX_PAUSED*))
                    (:instance higher-ceiling-is-none (stepped (< 0 steps))
                               (outcome (mv-nth 0 ,call)) (k1 (mv-nth 1 ,call))
                               (d1 (mv-nth 2 ,call)) (c1 (mv-nth 3 ,call))))))))
