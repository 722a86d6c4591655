; The functions of dlx_bound.h keep within their guards, and their results are in range.
(in-package "ACL2")
(include-book "bound-drift")
(local (include-book "../shared/bits"))

(local (in-theory (e/d (ref-of-tax-in-code prices-field-range items-in-code taxed-sizes)
                       (cdllp dlxp dlx_pricerp dlx_pricer.labels dlx.items nth update-nth gone
                        claims legal same-matrix-is-priced))))

; How a caller meets the contracts.

(defthm priced-meets-contracts
  (implies (priced k d c p)
           (and (can-appraise k d c)
                (implies (is-entry x) (is-priced-entry x k d c))
                (implies (and (nodep x (p.layout p)) (equal (item-of x) h))
                         (is-in-priced-column x h k d c))))
  :hints (("Goal" :in-theory nil
           :use (can-appraise-suff is-priced-entry-suff
                 (:instance is-in-priced-column-suff (header h))))))

(defthm taxed-meets-contracts
  (implies (and (taxed d c p) (is-entry x)) (is-taxed-entry x d c))
  :hints (("Goal" :use is-taxed-entry-suff)))

(local (defthm slot-in-range
  (implies (refp x)
           (and (< (element-at x 8) 8191) (equal (remainder (div x 2) 4) 0) (integerp (* 1/8 x))))
  :hints (("Goal" :use (ref-is-in-range refp)))))

(local (defthm ref-is-a-number
  (implies (refp x) (and (integerp x) (rationalp x) (acl2-numberp x) (<= 0 x)))))

(local (defthm integers-stay-integers
  (and (implies (and (integerp x) (integerp y)) (integerp (+ x y)))
       (implies (integerp x) (integerp (- x))))))

(local (defthm sizes-are-natural
  (implies (dlxp d) (and (natp (dlx.primaries d)) (natp (dlx.items d))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable dlxp dlx.primaries dlx.items)))))

(local (defthm last-header-is-small
  (implies (and (natp n) (< n 8191)) (< (shl n 3) 4294967296))
  :hints (("Goal" :in-theory (enable shl-is-product)))))

; An item.

(verify-guards c.is_taxed)
(verify-guards c.is_open)
(verify-guards c.most_uses)

(defthm most_uses-is-small
  (implies (and (cdllp c) (refp h)) (and (natp (c.most_uses d c h)) (<= (c.most_uses d c h) 65535)))
  :rule-classes
  ((:type-prescription :corollary (implies (and (cdllp c) (refp h)) (natp (c.most_uses d c h))))
   (:rewrite :corollary (implies (and (cdllp c) (refp h)) (integerp (c.most_uses d c h))))
   (:linear :corollary (implies (and (cdllp c) (refp h))
                                (and (<= 0 (c.most_uses d c h)) (<= (c.most_uses d c h) 65535)))))
  :hints (("Goal" :in-theory (enable c.most_uses))))

(verify-guards c.fewest_uses)

(defthm fewest_uses-is-small
  (implies (and (cdllp c) (refp h) (refp (next h c)))
           (and (natp (c.fewest_uses d c h)) (<= (c.fewest_uses d c h) 65535)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.fewest_uses))))

(verify-guards c.capped)

; An option.

(verify-guards c.is_last_primary-loop1
  :hints (("Goal" :expand (is-taxed-entry entry dlx cdll))))
(verify-guards c.is_last_primary)

(local (defthm round-goes-on
  (implies (can-go-round-taxes fuel net x first d c)
           (let ((p (mv-nth 0 (can-go-round-taxes-witness fuel net x first d c))))
             (and (taxed d c p) (is-entry x) (< 0 fuel) (< (abs net) (expt 2 56))
                  (implies (and (not (equal (neighbour x (p.layout p)) first)) (taxed d c1 p)
                                (<= (abs net1) (+ (abs net) (expt 2 42))))
                           (can-go-round-taxes (+ -1 fuel) net1 (neighbour x (p.layout p)) first d
                                               c1)))))
  :rule-classes nil
  :hints ((let* ((witness '(can-go-round-taxes-witness fuel net x first d c))
                 (p `(mv-nth 0 ,witness)))
            `(:do-not-induct t :in-theory (disable abs)
              :expand ((can-go-round-taxes fuel net x first d c)
                       (:free (from m) (pathp from (mv-nth 1 ,witness) first m)))
              :use (:instance can-go-round-taxes-suff (p ,p) (l (cdr (mv-nth 1 ,witness))) (c c1)
                              (fuel (+ -1 fuel)) (net net1) (x (neighbour x (p.layout ,p)))))))))

(local (defthm round-starts
  (implies (and (taxed d c p) (is-entry x) (natp net) (<= net (expt 2 40)))
           (can-go-round-taxes 8589934592 net x x d c))
  :hints (("Goal" :in-theory (disable option-facts)
           :use ((:instance option-facts (m (p.layout p)))
                 (:instance can-go-round-taxes-suff (fuel 8589934592) (first x)
                            (l (others-of x))))))))

(verify-guards c.net_of-loop1
  :hints ((let ((now '((fuel fuel%) (x entry) (d dlx) (c cdll) (c1 cdll))))
            `(:do-not-induct t
              :use ((:instance round-goes-on ,@now (net1 net))
                    (:instance round-goes-on ,@now
                               (net1 (- net (c.tax_of cdll (lane0 entry cdll))))))))))

(defthm priced-cost_of
  (implies (and (priced k d c p) (natp label))
           (and (equal (c.cost_of k c label) (label-cost label (costs-in k c)))
                (implies (< label (dlx_pricer.labels k)) (< label 8191))))
  :hints (("Goal" :in-theory (enable priced) :cases ((< label 8191)))))

(verify-guards c.net_of
  :hints (("Goal" :expand (is-priced-entry first dlx_pricer dlx cdll) :do-not-induct t)))

(verify-guards c.note_bargain-loop1
  :hints ((let ((now '((fuel fuel%) (x entry) (d dlx) (c cdll) (net 0) (net1 0)))
                (slot '(ref-of-tax (lane0 entry cdll))))
            `(:do-not-induct t :in-theory (disable rd-of-wr)
              :use ((:instance round-goes-on ,@now (c1 cdll))
                    (:instance round-goes-on ,@now
                               (c1 (wr 3 ,slot (+ 1 (right ,slot cdll)) cdll))))))))

(verify-guards c.note_bargain :hints (("Goal" :expand (is-taxed-entry first dlx cdll))))

(local (defthm sum-is-small
  (implies (and (can-go-round-taxes fuel net x first d c) (integerp net))
           (let ((sum (mv-nth 0 (c.net_of-loop1 fuel d c first net x))))
             (and (integerp sum) (< (abs sum) (+ (expt 2 56) (expt 2 42))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.net_of-loop1) :induct (c.net_of-loop1 fuel d c first net x))
          (in-each-case
           :use ((:instance round-goes-on (c1 c) (net1 net))
                 (:instance round-goes-on (c1 c) (net1 (- net (c.tax_of c (lane0 x c))))))))))

(defthm net_of-is-small
  (implies (and (priced k d c p) (is-entry x))
           (and (integerp (c.net_of k d c x))
                (< (- (expt 2 57)) (c.net_of k d c x)) (< (c.net_of k d c x) (expt 2 57))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.net_of)
           :use (:instance sum-is-small (fuel (fuel)) (first x)
                           (net (* 256 (c.cost_of k c (lane3 x c))))))))

; The whole matrix.

(local (in-theory (disable ref-of-tax-in-code)))

(verify-guards c.appraise-loop2
  :hints ((let ((p '(is-in-priced-column-witness entry header dlx_pricer dlx cdll)))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t :in-theory (enable c.capped)
                   :expand (is-in-priced-column entry header dlx_pricer dlx cdll)
                   :use ((:instance net_of-is-small (k dlx_pricer) (d dlx) (c cdll) (x entry)
                                    (p ,p))
                         (:instance column-ascends (m (p.layout ,p)) (c cdll) (x entry))
                         (:instance priced-meets-contracts (k dlx_pricer) (d dlx) (p ,p) (h header)
                                    (c (c.note_bargain dlx cdll entry)) (x (next entry cdll)))))))))

(defthm column-pass-adds-losses
  (implies (and (priced k d c p) (nodep x (p.layout p)) (equal (item-of x) h)
                (natp losses) (<= losses *LOSSES_MAX*))
           (let ((sum (mv-nth 0 (c.appraise-loop2 fuel k d c losses h x))))
             (and (integerp sum) (<= losses sum) (<= sum *LOSSES_MAX*))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.appraise-loop2 c.capped)
           :induct (c.appraise-loop2 fuel k d c losses h x))
          (in-each-case :use net_of-is-small)))

(local (defthm product-is-small
  (implies (and (integerp a) (<= (abs a) (expt 2 42)) (natp n) (<= n 65535))
           (and (integerp (* a n))
                (if (< a 0)
                    (and (<= (- (expt 2 58)) (* a n)) (<= (* a n) 0))
                  (and (<= 0 (* a n)) (<= (* a n) (expt 2 58))))))
  :rule-classes nil
  :hints (("Goal" :nonlinearp t))))

; The gains and the losses, after an item's tax on its uses.
(defund-nx gains-at (gains h d c)
  (if (< (c.tax_of c h) 0)
      gains
    (c.capped (+ gains (* (c.tax_of c h) (c.fewest_uses d c h))) *GAINS_MAX*)))

(defund-nx losses-at (losses h d c)
  (if (< (c.tax_of c h) 0)
      (c.capped (- losses (* (c.tax_of c h) (c.most_uses d c h))) *LOSSES_MAX*)
    losses))

(local (defthm tax-on-uses-is-small
  (implies (and (taxed d c p) (nodep h (p.layout p)) (< 0 h))
           (let ((most (* (c.tax_of c h) (c.most_uses d c h)))
                 (fewest (* (c.tax_of c h) (c.fewest_uses d c h))))
             (and (integerp most) (integerp fewest) (integerp (c.fewest_uses d c h))
                  (if (< (c.tax_of c h) 0)
                      (and (<= (- (expt 2 58)) most) (<= most 0))
                    (and (<= 0 fewest) (<= fewest (expt 2 58)))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (fewest_uses-is-small
                 (:instance product-is-small (a (c.tax_of c h)) (n (c.fewest_uses d c h)))
                 (:instance product-is-small (a (c.tax_of c h)) (n (c.most_uses d c h))))))))

(defthm open-item-keeps-range
  (implies (and (priced k d c p) (nodep h (p.layout p)) (equal (item-of h) h) (< 0 h)
                (natp gains) (<= gains *GAINS_MAX*) (natp losses) (<= losses *LOSSES_MAX*))
           (let* ((first (losses-at losses h d c))
                  (sum (mv-nth 0 (c.appraise-loop2 (fuel) k d c first h (next h c)))))
             (and (natp (gains-at gains h d c)) (<= (gains-at gains h d c) *GAINS_MAX*)
                  (integerp first) (<= losses first) (<= first sum)
                  (integerp sum) (<= sum *LOSSES_MAX*))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable gains-at losses-at c.capped) :do-not-induct t
           :use (tax-on-uses-is-small
                 (:instance column-pass-adds-losses (fuel (fuel)) (x (next h c))
                            (losses (losses-at losses h d c)))))))

(verify-guards c.appraise-loop1
  :hints ((let* ((p '(can-appraise-witness dlx_pricer dlx cdll))
                 (now `((p ,p) (h header) (d dlx) (c cdll))))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t :in-theory (enable gains-at losses-at)
                   :expand (can-appraise dlx_pricer dlx cdll)
                   :use ((:instance header-in-pass (p ,p) (h header))
                         (:instance tax-on-uses-is-small ,@now)
                         (:instance open-item-keeps-range ,@now (k dlx_pricer))
                         (:instance can-appraise-suff (p ,p) (k dlx_pricer) (d dlx)
                                    (c (mv-nth 2 (c.appraise-loop2
                                                  (fuel) dlx_pricer dlx cdll
                                                  (losses-at losses header dlx cdll) header
                                                  (next header cdll)))))))))))

; The same pass, with no cases but whether the item is open.
(defun-nx pass-induction (fuel k d c gains losses h)
  (declare (xargs :measure (nfix fuel)))
  (cond ((or (zp fuel) (< (shl (dlx.items d) 3) h)) (list gains losses c))
        ((not (c.is_open d c h)) (pass-induction (1- fuel) k d c gains losses (+ 8 h)))
        (t (let ((column (c.appraise-loop2 (fuel) k d c (losses-at losses h d c) h (next h c))))
             (pass-induction (1- fuel) k d (mv-nth 2 column) (gains-at gains h d c)
                             (mv-nth 0 column) (+ 8 h))))))

(defthm pass-by-one
  (equal (c.appraise-loop1 fuel k d c gains losses h)
         (cond ((or (zp fuel) (< (shl (dlx.items d) 3) h)) (list gains losses h c))
               ((not (c.is_open d c h)) (c.appraise-loop1 (1- fuel) k d c gains losses (+ 8 h)))
               (t (let ((column
                         (c.appraise-loop2 (fuel) k d c (losses-at losses h d c) h (next h c))))
                    (c.appraise-loop1 (1- fuel) k d (mv-nth 2 column) (gains-at gains h d c)
                                      (mv-nth 0 column) (+ 8 h))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable gains-at losses-at)
           :expand (c.appraise-loop1 fuel k d c gains losses h))))

(defthm pass-keeps-range
  (implies (and (priced k d c p) (posp h) (integerp (* 1/8 h))
                (natp gains) (<= gains *GAINS_MAX*) (natp losses) (<= losses *LOSSES_MAX*))
           (let ((sums (c.appraise-loop1 fuel k d c gains losses h)))
             (and (natp (mv-nth 0 sums)) (<= (mv-nth 0 sums) *GAINS_MAX*)
                  (integerp (mv-nth 1 sums)) (<= losses (mv-nth 1 sums))
                  (<= (mv-nth 1 sums) *LOSSES_MAX*))))
  :rule-classes nil
  :hints (("Goal" :induct (pass-induction fuel k d c gains losses h))
          (in-each-case :use (pass-by-one header-in-pass open-item-keeps-range))))

(verify-guards c.appraise
  :hints (("Goal" :use (:instance can-appraise (k dlx_pricer) (d dlx) (c cdll)))
          (and stable-under-simplificationp
               '(:use (:instance pass-keeps-range (fuel (fuel)) (k dlx_pricer) (d dlx) (c cdll)
                                 (gains 0) (losses 0) (h 8)
                                 (p (can-appraise-witness dlx_pricer dlx cdll)))))))

(defthm appraise-is-in-range
  (implies (priced k d c p)
           (let ((bound (mv-nth 0 (c.appraise k d c))))
             (and (integerp bound) (<= (- *LOSSES_MAX*) bound) (<= bound *GAINS_MAX*))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.appraise)
           :use (:instance pass-keeps-range (fuel (fuel)) (gains 0) (losses 0) (h 8)))))
