; The functions of dlx_levy.h keep within their guards.
(in-package "ACL2")
(include-book "levy")
(include-book "bound-guards")
(include-book "../trail/fields")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (ref-of-tax-in-code prices-field-range ref-is-in-range fold-factors
                        remainder-is-below-divisor arithmetic-stays-whole)
                       (cdllp dlx.items nth update-nth gone claims legal))))

(local (defthm can-tax-sizes
  (implies (can-tax d c)
           (and (cdllp c) (natp (dlx.primaries d)) (< (dlx.primaries d) 8191)
                (natp (dlx.items d)) (< (dlx.items d) 8191)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable can-tax taxed)))))

(local (defthm header-in-code
  (implies (natp n) (equal (shl n 3) (* 8 n)))
  :hints (("Goal" :in-theory (enable shl-is-product)))))

(local (defthm aligned-is-a-ref
  (implies (and (natp h) (integerp (* 1/8 h)) (< h 65528)) (refp h))
  :hints (("Goal" :in-theory (enable refp)))))

(local (defthm ref-is-aligned
  (implies (refp h) (and (integerp (* 1/8 h)) (< h 65528)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(refp)))))

(local (defthm tax-slot-counts-down
  (implies (integerp h) (<= (+ h (ref-of-tax h)) 65528))
  :rule-classes ((:linear :trigger-terms ((ref-of-tax h))))
  :hints (("Goal" :in-theory (e/d (ref-of-tax) (ref-of-tax-in-code))))))

(local (defthm item-can-be-taxed
  (implies (and (can-tax d c) (posp h) (integerp (* 1/8 h)) (<= h (* 8 (dlx.items d))))
           (and (refp (next h c))
                (implies (integerp v)
                         (and (can-tax d (c.put_tax c h v)) (can-tax d (c.put_slope c h v))
                              (cdllp (c.put_slope c h v))))))
  :hints ((let ((p '(p (can-tax-witness d c))))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t :in-theory (enable taxed-sizes)
                   :use (can-tax (:instance header-in-pass ,p)
                         (:instance can-tax-suff ,p (c (c.put_tax c h v)))
                         (:instance can-tax-suff ,p (c (c.put_slope c h v))))))))))

(local (defthm can-tax-after-survey
  (implies (can-tax d c) (can-tax d (mv-nth 1 (c.survey d c))))
  :hints (("Goal" :use (can-tax (:instance can-tax-suff (p (can-tax-witness d c))
                                           (c (mv-nth 1 (c.survey d c)))))))))

; Slopes.

(verify-guards c.quotient :hints (("Goal" :nonlinearp t)))

(local (defthm quotient-is-near
  (implies (and (integerp x) (posp y))
           (and (<= (* y (c.quotient x y)) (+ x y)) (<= (- x y) (* y (c.quotient x y)))))
  :rule-classes ((:linear :trigger-terms ((c.quotient x y))))
  :hints (("Goal" :in-theory (e/d (c.quotient times-minus) (div-bounds))
           :use (div-bounds (:instance div-bounds (x (- x))))))))

(local (defthm as-signed-when-small
  (implies (and (< x (expt 2 (1- bits)))) (equal (as-signed x bits) x))
  :hints (("Goal" :in-theory (enable as-signed)))))

(local (defthm as-unsigned-when-natural
  (implies (<= 0 x) (equal (as-unsigned x bits) x))
  :hints (("Goal" :in-theory (enable as-unsigned)))))

(verify-guards c.slope_of)
(verify-guards c.put_slope)
(verify-guards c.shortfall :hints (("Goal" :in-theory (enable c.fewest_uses c.most_uses))))

(local (defthm slope-is-integer
  (integerp (c.slope_of c h))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable c.slope_of as-signed)))))

(local (defthm slope-is-small
  (implies (and (cdllp c) (refp h) (< 0 h))
           (and (<= -511 (c.slope_of c h)) (<= (c.slope_of c h) 512)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable c.slope_of)))))

(local (defthm product-is-small
  (implies (and (integerp x) (integerp y) (natp a) (natp b)
                (<= (- a) x) (<= x a) (<= (- b) y) (<= y b))
           (and (<= (- (* a b)) (* x y)) (<= (* x y) (* a b))))
  :rule-classes nil
  :hints (("Goal" :nonlinearp t :in-theory (enable times-minus) :cases ((< x 0))))))

(local (defthm square-is-small
  (implies (and (cdllp c) (refp h) (< 0 h))
           (<= (* (c.slope_of c h) (c.slope_of c h)) 262144))
  :rule-classes :linear
  :hints (("Goal" :use (:instance product-is-small (x (c.slope_of c h)) (y (c.slope_of c h))
                                  (a 512) (b 512))))))

(verify-guards c.survey-loop1)
(verify-guards c.survey :hints (("Goal" :in-theory (enable fuel))))

(local (defthm squares-are-few
  (implies (and (can-tax d c) (posp h) (integerp (* 1/8 h)) (<= h 65528) (natp squares)
                (<= squares (* 32768 h)))
           (unsigned-byte-p 32 (mv-nth 0 (c.survey-loop1 fuel d c squares h))))
  :hints (("Goal" :in-theory (enable c.survey-loop1) :induct (c.survey-loop1 fuel d c squares h)))))

(defthm survey-is-a-word
  (implies (can-tax d c) (unsigned-byte-p 32 (mv-nth 0 (c.survey d c))))
  :hints (("Goal" :in-theory (e/d (c.survey) (unsigned-byte-p)))))

; Taxes.

(local (defthm move-is-small
  (implies (and (cdllp c) (refp h) (< 0 h) (natp step) (<= step (expt 2 45)))
           (and (<= (- (expt 2 54)) (* step (c.slope_of c h)))
                (<= (* step (c.slope_of c h)) (expt 2 54))))
  :rule-classes :linear
  :hints (("Goal" :use (:instance product-is-small (x step) (y (c.slope_of c h))
                                  (a (expt 2 45)) (b 512))))))

(verify-guards c.move_taxes-loop1
  :hints (("Goal" :in-theory (enable c.fewest_uses c.most_uses))))

(local (defthm share-is-small
  (implies (and (natp y) (<= 128 y)) (<= (div 268435456 y) 2097152))
  :rule-classes :linear
  :hints (("Goal" :nonlinearp t))))

(verify-guards c.move_taxes
  :hints (("Goal" :in-theory (enable c.capped) :do-not-induct t
           :use (:instance product-is-small (x aim) (a (expt 2 40)) (b (expt 2 20))
                           (y (div (div 268435456 (+ 128 (div squares 2))) 2))))))

(local (defthm cost-is-small
  (implies (and (cdllp c) (natp label) (< label 8191) (natp (dlx_pricer.labels k)))
           (unsigned-byte-p 32 (c.cost_of k c label)))))

(verify-guards c.forget_taxes-loop1)
(verify-guards c.forget_taxes-loop2)

(local (defthm dearest-is-a-word
  (implies (and (cdllp c) (natp label) (natp (dlx_pricer.labels k)) (<= (dlx_pricer.labels k) 8191)
                (unsigned-byte-p 32 dearest))
           (unsigned-byte-p 32 (mv-nth 0 (c.forget_taxes-loop1 fuel k c dearest label))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.forget_taxes-loop1)
                                  (unsigned-byte-p cost_of-is-label-cost))))))

(verify-guards c.forget_taxes
  :hints (("Goal" :use (:instance dearest-is-a-word (fuel (fuel)) (k dlx_pricer) (c cdll)
                                  (dearest 1) (label 0)))))

(verify-guards c.move_first_taxes
  :hints (("Goal" :in-theory (disable survey-is-a-word) :do-not-induct t
           :use (:instance survey-is-a-word (d dlx) (c cdll)))))

(verify-guards c.move_later_taxes :hints (("Goal" :in-theory (enable c.capped))))

; Forks.

(verify-guards c.passes_for)
(verify-guards c.pick_tight_item-loop1)

(local (defthm least-is-a-number
  (implies (and (cdllp c) (natp least) (natp h) (integerp (* 1/8 h))
                (natp (dlx.primaries d)) (< (dlx.primaries d) 8191))
           (natp (mv-nth 1 (c.pick_tight_item-loop1 fuel d c best least h))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.pick_tight_item-loop1)))))

(verify-guards c.pick_tight_item
  :hints (("Goal" :use (:instance least-is-a-number (fuel (fuel)) (d dlx) (c cdll) (best 0)
                                  (least 32768) (h 8)))))

(local (defthm priced-column-goes-on
  (implies (is-in-priced-column x h k d c)
           (and (refp x) (refp h) (refp (next x c)) (is-in-priced-column (next x c) h k d c)
                (or (equal (next x c) h) (< x (next x c)))
                (or (equal x h)
                    (and (is-priced-entry x k d c) (signed-byte-p 64 (c.net_of k d c x))))))
  :rule-classes nil
  :hints ((let ((p '(is-in-priced-column-witness x h k d c)))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t :in-theory (disable column-facts)
                   :use ((:instance is-in-priced-column (header h))
                         (:instance column-facts (m (p.layout ,p)))
                         (:instance is-in-priced-column-suff (p ,p) (header h) (x (next x c)))
                         (:instance is-priced-entry-suff (p ,p)) (:instance net_of-is-small (p ,p))
                         (:instance column-ascends (m (p.layout ,p))))))))))

(verify-guards c.pick_cheap_entry-loop1
  :hints (("Goal" :use (:instance priced-column-goes-on (x entry) (h header) (k dlx_pricer) (d dlx)
                                  (c cdll)))))

(verify-guards c.pick_cheap_entry
  :hints (("Goal" :use (:instance priced-column-goes-on (x header) (h header) (k dlx_pricer) (d dlx)
                                  (c cdll)))))
