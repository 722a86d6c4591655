; The search for cheap solutions stays in range under its invariant, and each call of it ends.
(in-package "ACL2")
(include-book "loop")
(include-book "costs-guards")
(include-book "../seek/guards")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (times-minus)
                       (gone claims charged legal holds-records member-equal cdllp len))))

(local (defmacro of-the-formals (lemma &rest more)
  `'(:do-not-induct t :use (:instance ,lemma (k dlx_pricer) (d dlx) (c cdll)) ,@more)))

; Starting and stopping.

(local (defthm ready-as-counted
  (implies (is-ready d c) (and (is-ready (!dlx.features 2 d) c) (<= (dlx.nodes d) 8191)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable is-ready ready describes)
           :use (:instance is-ready-suff (d (!dlx.features 2 d))
                           (p (seek-counted (is-ready-witness d c))))))))

(verify-guards c.dlx_cheapest_start
  :hints (("Goal" :in-theory (enable c.check_prices)
           :use (:instance ready-as-counted (d dlx) (c cdll)))))

(verify-guards c.dlx_cheapest_stop)

; The cost of the trail.

(local (defthm choice-loop-ascends
  (implies (and (natp at) (integerp (* 1/2 at)))
           (seq ((mv returned next last) (c.dlx_next_choice-loop1 fuel d at))
                (implies returned
                         (and (integerp next) (integerp (* 1/2 next))
                              (<= at next) (<= next (dlx.top d))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_next_choice-loop1)
           :induct (c.dlx_next_choice-loop1 fuel d at)))))

(local (defthm next-choice-ascends
  (let ((next (c.dlx_next_choice d at)))
    (implies (and (natp at) (integerp (* 1/2 at)) (not (equal next 0)))
             (and (integerp next) (integerp (* 1/2 next)) (< at next) (<= next (dlx.top d)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_next_choice)
           :use (:instance choice-loop-ascends (fuel (fuel)) (at (+ 2 at)))))))

(local (defthm record-has-a-subject
  (implies (and (legal rs p) (holds-records rs (trail d)) (posp i) (<= i (len rs)))
           (let ((record (nth i (trail d))))
             (and (natp record) (refp (- record (remainder record 8))))))
  :rule-classes nil
  :hints (("Goal" :induct (len rs) :in-theory (enable len))
          (in-each-case :use report-latest-record :expand (legal rs p)))))

(local (defthm trail-is-readable
  (implies (in-pricing k dlx c)
           (and (report-placep (dlx.top dlx)) (natp (dlx.top dlx)) (<= (dlx.top dlx) 16380)
                (cdllp c) (natp (dlx_pricer.labels k)) (<= (dlx_pricer.labels k) 8191)
                (implies (and (posp at) (integerp (* 1/2 at)) (<= at (dlx.top dlx)))
                         (and (report-placep at) (report-choicep at dlx)
                              (unsigned-byte-p 16 (c.dlx_label dlx c at))))))
  :rule-classes nil
  :hints ((let ((p '(p (in-pricing-witness k dlx c))))
            `(:in-theory (enable in-pricing pricing priced taxed report-placep c.dlx_label
                                 prices-field-range)
              :do-not-induct t
              :use ((:instance seek-searching-parts ,p (d dlx))
                    (:instance tracks-by-parts ,p (d dlx) (rs (records-of dlx)))
                    (:instance record-has-a-subject ,p (d dlx) (rs (records-of dlx))
                               (i (* 1/2 at)))))))))

(local (defthm choice-has-a-cost
  (implies (and (in-pricing k d c) (posp at) (integerp (* 1/2 at)) (<= at (dlx.top d)))
           (unsigned-byte-p 32 (c.cost_of k c (c.dlx_label d c at))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable report-choicep) :do-not-induct t
           :use ((:instance trail-is-readable (dlx d))
                 (:instance cost_of-is-label-cost (label (c.dlx_label d c at))))))))

(local (in-theory (disable report-choicep cost_of-is-label-cost)))

(verify-guards c.cost_of_trail-loop1
  :hints (("Goal" :do-not-induct t
           :use ((:instance trail-is-readable (k dlx_pricer) (c cdll) (at c))
                 (:instance choice-has-a-cost (k dlx_pricer) (d dlx) (c cdll) (at c))
                 (:instance next-choice-ascends (d dlx) (at c))))))

(verify-guards c.cost_of_trail
  :hints (("Goal" :do-not-induct t
           :use ((:instance trail-is-readable (k dlx_pricer) (c cdll) (at 0))
                 (:instance next-choice-ascends (d dlx) (at 0))))))

(local (defthm trail-loop-is-small
  (implies (and (in-pricing k d c) (natp cost) (<= cost (expt 2 47))
                (or (equal at 0)
                    (and (posp at) (integerp (* 1/2 at)) (<= at (dlx.top d))
                         (<= cost (* (expt 2 32) at)))))
           (unsigned-byte-p 48 (mv-nth 0 (c.cost_of_trail-loop1 fuel k d c cost at))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.cost_of_trail-loop1) :do-not-induct t
           :induct (c.cost_of_trail-loop1 fuel k d c cost at))
          (in-each-case :use (choice-has-a-cost next-choice-ascends
                              (:instance trail-is-readable (dlx d) (at 0)))))))

(local (defthm trail-cost-is-small
  (implies (in-pricing k d c) (unsigned-byte-p 48 (c.cost_of_trail k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.cost_of_trail) :do-not-induct t
           :use ((:instance next-choice-ascends (at 0))
                 (:instance trail-loop-is-small (fuel (fuel)) (cost 0)
                            (at (c.dlx_next_choice d 0))))))))

; Weighing.

(local (defthm weighing-has-its-needs
  (implies (can-trim k d c)
           (and (in-pricing k d c) (can-appraise k d c) (can-tax d (mv-nth 1 (c.appraise k d c)))
                (can-tax d (weighed-arena))
                (can-trim (!dlx_pricer.passes (1- (dlx_pricer.passes k)) k) d (weighed-arena))
                (unsigned-byte-p 48 (c.cost_of_trail k d c)) (integerp (weighed-bound))
                (<= (- *LOSSES_MAX*) (weighed-bound)) (<= (weighed-bound) *GAINS_MAX*)))
  :rule-classes nil
  :hints ((let ((p '(p (can-trim-witness k d c))))
            `(:in-theory '(can-trim trimming dlx_pricer.passes-is-apart appraise-keeps survey-keeps
                           priced-meets-contracts)
              :use (trail-cost-is-small (:instance pricing-is-cheap-searching ,p)
                    (:instance cheap-searching-parts ,p) (:instance appraise-is-in-range ,p)
                    (:instance pass-keeps-cheap-searching ,p)
                    (:instance can-tax-suff ,p (c (mv-nth 1 (c.appraise k d c))))
                    (:instance can-tax-suff ,p (c (weighed-arena)))
                    (:instance settled-search-can-trim ,p (c (weighed-arena))
                               (k (!dlx_pricer.passes (1- (dlx_pricer.passes k)) k)))))))))

(verify-guards c.weigh
  :hints ((of-the-formals weighing-has-its-needs :in-theory (enable as-signed))))

; Stepping.

(local (defthm picking-has-its-needs
  (implies (pricing k d c p)
           (and (in-search d c) (in-search (seek-picking) c) (< (dlx.primaries d) 8191)
                (implies (mv-nth 0 (c.dlx_is_at_fork d c)) (can-trim k (seek-picking) c))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(taxed problemp)
           :use (pricing-is-cheap-searching cheap-searching-parts cheap-at-fork
                 (:instance cheap-searching-parts (d (seek-picking)))
                 (:instance settled-search-can-trim (d (seek-picking))))))))

(local (defthm moving-has-its-needs
  (implies (pricing k d c p)
           (seq (k (cheap-renewed k d c))
                (x (c.pick_cheap_entry k (seek-picking) c (cheap-item)))
                ((mv outcome d1 c1) (cheap-move k d c))
                (and (natp outcome) (<= outcome *DLX_COMPLETE*) (in-pricing k d1 c1)
                     (unsigned-byte-p 48 (c.cost_of_trail k d1 c1))
                     (implies (cheap-forks)
                              (and (refp (cheap-item)) (refp x) (can-fork-at x (seek-picking) c)
                                   (is-in-priced-column (cheap-item) (cheap-item) k (seek-picking)
                                                        c))))))
  :rule-classes nil
  :hints ((let* ((k '(k (cheap-renewed k d c)))
                 (move '(cheap-move (cheap-renewed k d c) d c))
                 (after `(,k (d (mv-nth 1 ,move)) (c (mv-nth 2 ,move)))))
            `(:in-theory '(pricing cheap-renewed-keeps node-is-ref)
              :use (pricing-is-cheap-searching cheap-at-fork
                    (:instance cheap-move-effect ,k) (:instance cheap-picks-legally ,k)
                    (:instance cheap-searching-parts ,@after)
                    (:instance trail-cost-is-small ,@after)
                    (:instance cheap-searching-parts ,k (d (seek-picking)))
                    (:instance primary-item-is-header (h (cheap-item)))
                    (:instance is-in-priced-column-suff ,k (d (seek-picking)) (x (cheap-item))
                               (header (cheap-item)))
                    (:instance can-fork-at-suff (d (seek-picking))
                               (x (c.pick_cheap_entry (cheap-renewed k d c) (seek-picking) c
                                                      (cheap-item))))))))))

(verify-guards c.cheapest_step
  :hints ((let ((now '((k dlx_pricer) (d dlx) (c cdll)
                       (p (in-pricing-witness dlx_pricer dlx cdll)))))
            `(:in-theory (enable cheap-renewed cheap-move c.passes_for) :do-not-induct t
              :use ((:instance in-pricing ,@(butlast now 1)) (:instance picking-has-its-needs ,@now)
                    (:instance moving-has-its-needs ,@now))))))

(local (defthm step-has-its-needs
  (implies (and (in-pricing k d c) (counts-passes k) (natp ceiling))
           (seq ((mv outcome k1 d1 c1) (c.cheapest_step k d c (lower-ceiling)))
                (and (in-pricing k1 d1 c1) (natp outcome) (<= outcome *DLX_COMPLETE*)
                     (cheap-counts-one d1))))
  :rule-classes nil
  :hints ((let ((p '(p (in-pricing-witness k d c))) (step '(c.cheapest_step k d c (lower-ceiling))))
            `(:in-theory '(run-may-go-on (:e natp))
              :use (in-pricing (:instance pricing-is-cheap-searching ,p)
                    (:instance cheapest_step-runs ,p (ceiling (lower-ceiling)))
                    (:instance cheap-searching-parts ,p (k (mv-nth 1 ,step)) (d (mv-nth 2 ,step))
                               (c (mv-nth 3 ,step)))))))))

(verify-guards c.dlx_cheapest-loop1 :hints ((of-the-formals step-has-its-needs)))
(verify-guards c.dlx_cheapest)
