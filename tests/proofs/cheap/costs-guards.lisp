; The functions that set and read costs and taxes keep within their guards.
(in-package "ACL2")
(include-book "costs")
(include-book "levy-guards")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (fold-factors shl-is-product) (cdllp gone claims legal))))

(local (defthm ready-sizes
  (implies (is-ready d c) (and (<= (dlx.nodes d) 8191) (< (dlx.items d) (dlx.nodes d))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable is-ready ready describes)))))

(verify-guards c.dlx_costs_begin)
(verify-guards c.dlx_set_cost-loop1)
(verify-guards c.dlx_set_cost)
(verify-guards c.slots_needed)
(verify-guards c.check_prices :hints (("Goal" :in-theory (enable c.slots_needed))))
(verify-guards c.dlx_cost)

(local (in-theory (enable c.check_prices c.slots_needed)))

(verify-guards c.dlx_costs_finish)
(verify-guards c.dlx_set_tax :hints (("Goal" :in-theory (enable refp))))
(verify-guards c.dlx_tax :hints (("Goal" :in-theory (enable refp))))

(local (in-theory (disable c.check_prices)))

(local (defthm levy-may-go-on
  (implies (and (is-ready d c) (cdllp c) (natp (dlx_pricer.labels k))
                (equal (c.check_prices k d) *DLX_OK*))
           (seq ((mv bound c1) (c.appraise k d c))
                (and (can-appraise k d c) (can-tax d c1)
                     (dance-between (- *LOSSES_MAX*) bound *GAINS_MAX*))))
  :rule-classes nil
  :hints ((let ((p '(p (is-ready-witness d c))))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t :in-theory (enable is-ready may-price ready)
                   :use ((:instance checked-is-priced ,p) (:instance can-appraise-suff ,p)
                         (:instance appraise-is-in-range ,p)
                         (:instance can-tax-suff ,p (c (mv-nth 1 (c.appraise k d c)))))))))))

(verify-guards c.dlx_levy
  :hints (("Goal" :use (:instance levy-may-go-on (k dlx_pricer) (d dlx) (c cdll)))
          (and stable-under-simplificationp '(:in-theory (enable c.check_prices)))))
