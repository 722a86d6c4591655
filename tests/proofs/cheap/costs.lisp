; Setting costs and taxes keeps the matrix, and each label has the cost that it was last given.
(in-package "ACL2")
(include-book "costs-caller")
(include-book "levy")
(include-book "../trail/fields")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (fold-factors) (cdllp dlx_pricer.labels !dlx_pricer.labels !dlx_pricer.slots
                                       gone claims legal))))

(local (defthm labels-after-writes
  (and (equal (dlx_pricer.labels (!dlx_pricer.labels v k)) v)
       (equal (dlx_pricer.labels (!dlx_pricer.slots v k)) (dlx_pricer.labels k)))
  :hints (("Goal" :in-theory (enable dlx_pricer.labels !dlx_pricer.labels !dlx_pricer.slots)))))

; The matrix is ready, in an arena c that may have other spare slots than that of p.
(defund-nx may-price (k d c p)
  (and (ready d (p.arena p) p) (same-matrix (p.nodes p) (p.arena p) c)
       (natp (dlx_pricer.labels k))))

(local (defthm may-price-parts
  (implies (may-price k d c p)
           (and (problemp p) (cdllp c) (same-matrix (p.nodes p) (p.arena p) c)
                (natp (dlx_pricer.labels k)) (ready d (p.arena p) p)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(may-price ready describes same-matrix-is-of-arenas)))))

(local (defthm sizes-when-ready
  (implies (ready d c p)
           (and (equal (dlx.phase d) *DLX_READY*) (equal (dlx.nodes d) (p.nodes p))
                (equal (dlx.items d) (p.items p))))
  :hints (("Goal" :in-theory '(ready describes)))))

(defthm checked-is-priced
  (implies (and (may-price k d c p) (equal (c.check_prices k d) *DLX_OK*)) (priced k d c p))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (e/d (may-price ready describes c.check_prices c.slots_needed)
                                  (same-matrix-is-priced))
           :use ((:instance same-matrix-is-priced (c0 (p.arena p)))
                 (:instance priced (c (p.arena p))) (:instance taxed (c (p.arena p)))))))

; dlx_set_cost.

(local (defthm cost-by-count
  (implies (and (natp label) (natp count))
           (equal (label-cost label (costs-below count c))
                  (if (< label count) (label-cost label (costs-below (+ 1 label) c)) 0)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable costs-below label-cost) :induct (costs-below count c)))))

(local (defund stored-cost (label c) (label-cost label (costs-below (+ 1 label) c))))

(local (defthm stored-after-put
  (implies (and (natp label) (< label 8191) (unsigned-byte-p 32 cost) (natp other) (< other 8191))
           (equal (stored-cost other (c.put_cost c label cost))
                  (if (equal other label) cost (stored-cost other c))))
  :hints (("Goal" :in-theory (enable stored-cost)))))

(local (defthmd cost-is-stored
  (implies (and (cdllp c) (natp label) (natp (dlx_pricer.labels k)))
           (equal (c.dlx_cost k c label)
                  (if (and (< label 8191) (< label (dlx_pricer.labels k)))
                      (stored-cost label c)
                    0)))
  :hints (("Goal" :in-theory (enable c.dlx_cost stored-cost)
           :use (:instance cost-by-count (count (dlx_pricer.labels k)))))))

(local (defthm zeroing-effect
  (implies (and (same-matrix (p.nodes p) c0 c) (natp label) (< (+ label (p.nodes p)) 8191)
                (natp (dlx_pricer.labels k)) (natp fuel) (< (- label (dlx_pricer.labels k)) fuel)
                (natp other))
           (seq ((mv k1 c1) (c.dlx_set_cost-loop1 fuel k c label))
                (and (same-matrix (p.nodes p) c0 c1)
                     (equal (dlx_pricer.labels k1) (max (dlx_pricer.labels k) (+ 1 label)))
                     (implies (< other 8191)
                              (equal (stored-cost other c1)
                                     (if (and (<= (dlx_pricer.labels k) other) (<= other label))
                                         0
                                       (stored-cost other c)))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_set_cost-loop1)
           :induct (c.dlx_set_cost-loop1 fuel k c label)))))

; Unless the costs have outgrown the spare slots, the label has this cost.
(local (defund-nx has-cost (label cost k c p)
  (or (< 8191 (+ (dlx_pricer.labels k) (p.nodes p))) (equal (c.dlx_cost k c label) cost))))

(local (defthm set_cost-effect
  (implies (and (may-price k d c p) (natp label) (unsigned-byte-p 32 cost) (natp other))
           (seq ((mv status k1 c1) (c.dlx_set_cost k d c label cost))
                (and (may-price k1 d c1 p)
                     (implies (has-cost other old k c p)
                              (has-cost other (if (equal label other) cost old) k1 c1 p)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.dlx_set_cost may-price has-cost cost-is-stored)
                                  (put_cost-keeps-matrix))
           :do-not-induct t
           :use (may-price-parts
                 (:instance zeroing-effect (fuel (fuel)) (c0 (p.arena p)))
                 (:instance put_cost-keeps-matrix (nodes (p.nodes p)) (c0 (p.arena p))
                            (c (mv-nth 1 (c.dlx_set_cost-loop1 (fuel) k c label)))))))))

; The other calls.

(local (defthm item-has-a-header
  (implies (and (problemp p) (natp item) (< item (p.items p))) (refp (+ 8 (* 8 item))))
  :hints (("Goal" :in-theory (enable refp)))))

(local (defthm levy-keeps-costs
  (implies (taxed d c p)
           (let ((c1 (mv-nth 2 (c.move_first_taxes k d (mv-nth 1 (c.appraise k d c)) bound))))
             (and (same-matrix (p.nodes p) c c1)
                  (equal (costs-below count c1) (costs-below count c)))))
  :hints (("Goal" :in-theory '(same-matrix-is-transitive)
           :use (appraise-keeps
                 (:instance move_first_taxes-keeps (c (mv-nth 1 (c.appraise k d c)))))))))

(local (defthm taxing-keeps-costs
  (implies (and (may-price k d c p) (not (equal (car call) :cost)))
           (seq ((mv k1 c1) (pricing-call call k d c))
                (and (same-matrix (p.nodes p) c c1)
                     (equal (dlx_pricer.labels k1) (dlx_pricer.labels k))
                     (equal (costs-in k c1) (costs-in k c)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (enable pricing-call c.dlx_costs_finish c.dlx_set_tax c.dlx_levy
                              shl-is-product)))))

(local (defthm taxing-keeps-cost
  (implies (and (may-price k d c p) (natp label) (not (equal (car call) :cost)))
           (seq ((mv k1 c1) (pricing-call call k d c))
                (and (may-price k1 d c1 p)
                     (equal (has-cost label old k1 c1 p) (has-cost label old k c p)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable may-price has-cost c.dlx_cost)
           :use taxing-keeps-costs))))

(local (defthm call-sets-cost
  (implies (and (may-price k d c p) (natp label) (costs-have-32-bits (list call)))
           (seq ((mv k1 c1) (pricing-call call k d c))
                (and (may-price k1 d c1 p)
                     (implies (has-cost label old k c p)
                              (has-cost label (last-cost-set label (list call) old) k1 c1 p)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (e/d (pricing-call) (nfix))
           :use (taxing-keeps-cost
                 (:instance set_cost-effect (other label) (label (nfix (second call)))
                            (cost (third call))))))))

(defthm pricing-keeps-idle
  (implies (and (may-price k d c p) (costs-have-32-bits (list call)))
           (seq ((mv k c) (pricing-call call k d c)) (may-price k d c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '((:e natp)) :use (:instance call-sets-cost (label 0)))))

(local (defun-nx pricing-induction (calls label old k d c)
  (if (endp calls)
      (list old k c)
    (seq ((mv k c) (pricing-call (car calls) k d c))
         (pricing-induction (cdr calls) label (last-cost-set label (list (car calls)) old)
                            k d c)))))

(local (defthm calls-set-cost
  (implies (and (may-price k d c p) (natp label) (costs-have-32-bits calls)
                (has-cost label old k c p))
           (seq ((mv k1 c1) (pricing-calls calls k d c))
                (and (may-price k1 d c1 p)
                     (has-cost label (last-cost-set label calls old) k1 c1 p))))
  :rule-classes nil
  :hints (("Goal" :induct (pricing-induction calls label old k d c)
           :in-theory (disable nfix unsigned-byte-p))
          (in-each-case :use (:instance call-sets-cost (call (car calls)))))))

(defthm ready-costs-are-as-set
  (implies (and (ready d c p) (cdllp c) (natp label) (costs-have-32-bits calls))
           (seq ((mv k c1) (pricing-calls calls (c.dlx_costs_begin k) d c))
                (and (same-matrix (dlx.nodes d) c c1)
                     (implies (equal (mv-nth 0 (c.dlx_costs_finish k d c1)) *DLX_OK*)
                              (equal (c.dlx_cost k c1 label) (last-cost-set label calls 0))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (enable c.dlx_costs_begin c.dlx_costs_finish c.check_prices c.slots_needed
                              has-cost may-price ready describes cost-is-stored)
           :use (:instance calls-set-cost (old 0) (k (c.dlx_costs_begin k))))))
