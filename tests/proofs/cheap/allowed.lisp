; Any calls of dlx_cheapest.h, in any order, meet the guards of the functions that they call.
(in-package "ACL2")
(include-book "driver")
(include-book "guards")
(include-book "../allowed/guards")

(local (defthm labels-of-writes
  (and (equal (dlx_pricer.labels (c.dlx_costs_begin k)) 0)
       (equal (dlx_pricer.passes (c.dlx_costs_begin k)) (dlx_pricer.passes k))
       (equal (dlx_pricer.features (c.dlx_costs_begin k)) (dlx_pricer.features k))
       (equal (dlx_pricer.labels (!dlx_pricer.slots v k)) (dlx_pricer.labels k))
       (equal (dlx_pricer.passes (!dlx_pricer.slots v k)) (dlx_pricer.passes k))
       (equal (dlx_pricer.features (!dlx_pricer.slots v k)) (dlx_pricer.features k)))
  :hints (`(:in-theory (enable c.dlx_costs_begin !dlx_pricer.labels !dlx_pricer.slots
                               ,@*cheap-fields*)))))

(local (in-theory (union-theories '(mv-nth-of-cons labels-of-writes seek-counted-parts
                                    parts-of-respared)
                                  (theory 'ground-zero))))
(local (in-theory (disable mv-nth nth)))

(local (defmacro cheap-state (k d c) `(or (may-price ,k ,d ,c p) (cheap-busy ,k ,d ,c p))))

(local (defthm pricing-keeps-busy
  (implies (cheap-busy k d c p)
           (seq ((mv k c) (pricing-call call k d c)) (cheap-busy k d c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable pricing-call c.dlx_set_cost c.dlx_costs_finish c.dlx_set_tax
                                     c.dlx_levy c.check_prices cheap-busy)
           :use ((:instance cheap-searching-parts (p (seek-counted p)))
                 (:instance cheap-searching-by-labels (p (seek-counted p))
                            (k1 (!dlx_pricer.slots (c.slots_needed k d) k))))))))

(local (defthm beginning-keeps-state
  (implies (cheap-state k d c) (cheap-state (c.dlx_costs_begin k) d c))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable may-price cheap-busy cheap-searching pricing priced)))))

(local (defthm searching-keeps-state
  (implies (cheap-state k d c)
           (and (seq ((mv status k d c) (c.dlx_cheapest_start k d c)) (cheap-state k d c))
                (seq ((mv d c) (c.dlx_cheapest_stop k d c)) (cheap-state k d c))
                (seq ((mv outcome k d c) (c.dlx_cheapest k d c steps ceiling))
                     (implies (natp ceiling) (cheap-state k d c)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-calls-out-of-order)
           :use (cheapest_start-effect cheapest_stop-effect cheapest-keeps-busy)))))

(local (defthm call-keeps-the-matrix
  (implies (and (cheap-allowed-callp call) (cheap-state k d c))
           (seq ((mv result k d c) (cheap-allowed-call call k d c)) (cheap-state k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-allowed-call cheap-allowed-callp pricing-call
                                     costs-have-32-bits)
           :do-not-induct t :expand ((:free (n) (nth n call)) (:free (n) (nth n (cdr call)))
                                     (:free (n) (nth n (cddr call))))
           :use (pricing-keeps-idle pricing-keeps-busy beginning-keeps-state
                 (:instance searching-keeps-state (steps (nth 1 call)) (ceiling (nth 2 call))))))))

(local (defmacro its-problem () '(cheap-allowed-state-witness k d c)))

(local (defthm cheap-call-keeps-state
  (implies (and (cheap-allowed-callp call) (cheap-allowed-state k d c))
           (seq ((mv result k d c) (cheap-allowed-call call k d c)) (cheap-allowed-state k d c)))
  :hints ((let ((call '(cheap-allowed-call call k d c)))
            `(:in-theory nil
              :use (cheap-allowed-state (:instance call-keeps-the-matrix (p (its-problem)))
                    (:instance cheap-allowed-state-suff (p (its-problem)) (k (mv-nth 1 ,call))
                               (d (mv-nth 2 ,call)) (c (mv-nth 3 ,call)))))))))

(local (defthm busy-is-readable
  (implies (and (cheap-busy k d c p) (build-consecutive (p.layout p)))
           (and (equal (dlx.phase d) *DLX_SEARCHING*) (in-search d c) (in-pricing k d c)
                (allowed-searching d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-busy seek-searching)
           :use ((:instance cheap-searching-parts (p (seek-counted p)))
                 (:instance cheap-searching-as-respared (p (seek-counted p)))
                 (:instance allowed-when-searching (rs (records-of d))
                            (p (respared c (seek-counted p)))))))))

(local (defthm state-meets-cheap-contracts
  (implies (cheap-allowed-state k d c)
           (seq ((mv outcome k1 d1 c1) (c.dlx_cheapest k d c steps ceiling))
                (and (if (equal (dlx.phase d) *DLX_READY*)
                         (is-ready d c)
                       (and (equal (dlx.phase d) *DLX_SEARCHING*) (in-search d c)
                            (in-pricing k d c)))
                     (implies (and (natp ceiling) (equal outcome *DLX_FOUND*))
                              (allowed-searching d1 c1)))))
  :rule-classes nil
  :hints ((let ((p '(p (its-problem))) (call '(c.dlx_cheapest k d c steps ceiling)))
            `(:use (cheap-allowed-state (:instance idle-is-ready ,p) (:instance busy-is-readable ,p)
                    (:instance is-ready-suff (p (respared c (its-problem))))
                    (:instance cheap-calls-out-of-order ,p) (:instance cheapest-keeps-busy ,p)
                    (:instance busy-is-readable ,p (k (mv-nth 1 ,call)) (d (mv-nth 2 ,call))
                               (c (mv-nth 3 ,call)))))))))

(verify-guards cheap-allowed-call
  :hints (("Goal" :in-theory (enable cheap-allowed-callp allowed-counts-last allowed-choices-begin)
           :use (:instance state-meets-cheap-contracts (k dlx_pricer) (d dlx) (c cdll)
                           (steps (nth 1 call)) (ceiling (nth 2 call))))))

(verify-guards cheap-allowed-calls :hints (("Goal" :in-theory (enable cheap-allowed-callsp))))

(local (defthm finished-may-be-priced
  (implies (and (allowed-state d c) (equal (dlx.phase d) *DLX_READY*) (cdllp c) (dlx_pricerp k))
           (cheap-allowed-state k d c))
  :hints (("Goal" :in-theory (enable allowed-state allowed-ready may-price same-matrix-is-reflexive)
           :use (labels-of-pricer-are-natural (:instance ready (p (allowed-ready-witness d c)))
                 (:instance cheap-allowed-state-suff (p (allowed-ready-witness d c))))))))

(verify-guards cheap-allowed-builds
  :hints (("Goal" :in-theory (enable allowed-callsp allowed-call-keeps-state))))

; The result: asking nothing of the state, the driver meets every guard below it.
(verify-guards cheap-allowed-run
  :hints (("Goal" :in-theory (enable allowed-begin-gives-state))))
