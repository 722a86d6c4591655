; What dlx_prices.h reads and writes, and that it keeps within its guards.
(in-package "ACL2")
(include-book "price")
(include-book "../spare/same")
(include-book "../dance/guards")
(local (include-book "../list/arena"))
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (times-minus fold-factors fold-terms)
                       (cdllp logand logior dlx_pricer.labels nth update-nth))))

; The spare slots.

(defthm ref-of-cost-is-a-ref
  (implies (and (natp label) (< label 8191)) (refp (ref-of-cost label)))
  :hints (("Goal" :in-theory (enable ref-of-cost refp))))

(defthm ref-of-tax-is-a-ref
  (implies (and (refp h) (< 0 h)) (refp (ref-of-tax h)))
  :hints (("Goal" :in-theory (enable ref-of-tax refp))))

(defthmd ref-of-cost-in-code
  (implies (and (natp label) (< label 8191))
           (equal (shl (+ 8190 (- label)) 3) (ref-of-cost label)))
  :hints (("Goal" :in-theory (enable ref-of-cost shl-is-product))))

(defthmd ref-of-tax-in-code
  (equal (+ 65528 (- h)) (ref-of-tax h))
  :hints (("Goal" :in-theory (enable ref-of-tax))))

(theory-invariant (incompatible (:definition ref-of-tax) (:rewrite ref-of-tax-in-code)))

(local (defthm slot-in-range
  (implies (refp x) (and (< (element-at x 8) 8191) (equal (remainder (div x 2) 4) 0)))
  :hints (("Goal" :use ref-is-in-range))))

(local (defthm field-is-typed
  (implies (and (cdllp c) (refp x) (member f '(0 1 2 3 4 5))) (unsigned-byte-p 16 (rd f x c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable unsigned-byte-p type-of-cdll.node.prev type-of-cdll.node.next
                                      type-of-cdll.node.lane0 type-of-cdll.node.lane1
                                      type-of-cdll.upper.lane2 type-of-cdll.upper.lane3)
           :use ((:instance type-of-cdll.node.prev (i (element-at x 8)))
                 (:instance type-of-cdll.node.next (i (element-at x 8)))
                 (:instance type-of-cdll.node.lane0 (i (element-at x 8)))
                 (:instance type-of-cdll.node.lane1 (i (element-at x 8)))
                 (:instance type-of-cdll.upper.lane2 (i (element-at x 8)))
                 (:instance type-of-cdll.upper.lane3 (i (element-at x 8))))))))

(defthmd prices-field-range
  (implies (and (cdllp c) (refp x) (member f '(0 1 2 3 4 5)))
           (and (integerp (rd f x c)) (rationalp (rd f x c)) (acl2-numberp (rd f x c))
                (<= 0 (rd f x c)) (<= (rd f x c) 65535)))
  :rule-classes
  (:rewrite
   (:linear :corollary (implies (and (cdllp c) (refp x) (member f '(0 1 2 3 4 5)))
                                (and (<= 0 (rd f x c)) (<= (rd f x c) 65535)))))
  :hints (("Goal" :use field-is-typed :in-theory (disable member-equal))))

(defthm same-matrix-after-price-write
  (implies (and (same-matrix nodes c0 c) (refp x) (<= (* 8 nodes) x) (member f '(0 1 2 3 4 5))
                (unsigned-byte-p 16 v))
           (same-matrix nodes c0 (wr f x v c)))
  :hints (("Goal" :in-theory (disable same-matrix-after-spare-write unsigned-byte-p)
           :use (refp (:instance element-at-when-aligned (size 8))
                 (:instance same-matrix-after-spare-write (c1 c0) (c2 c) (i (element-at x 8)))))))

(defthm arena-after-price-write
  (implies (and (cdllp c) (refp x) (member f '(0 1 2 3 4 5)) (unsigned-byte-p 16 v))
           (cdllp (wr f x v c)))
  :hints (("Goal" :in-theory (disable same-matrix-after-price-write unsigned-byte-p member-equal)
           :use (:instance same-matrix-after-price-write (nodes 0) (c0 c)))))

; Costs.

(local (in-theory (enable prices-field-range ref-of-cost-in-code ref-of-tax-in-code)))

(local (defthm two-lanes
  (implies (and (natp x) (< x 65536) (natp y))
           (equal (logior x (shl y 16)) (+ x (* 65536 y))))
  :hints (("Goal" :in-theory (e/d (shl-is-product) (logior-of-lanes))
           :use (:instance logior-of-lanes (n 16))))))

(local (defthm high-lane
  (implies (and (natp y) (< y 65536)) (< (shl y 16) 4294967296))
  :hints (("Goal" :in-theory (enable shl-is-product)))))

(local (defthm assoc-of-costs
  (equal (assoc label (costs-below count c))
         (and (natp label) (< label (nfix count))
              (cons label (+ (lane2 (ref-of-cost label) c)
                             (* 65536 (lane3 (ref-of-cost label) c))))))
  :hints (("Goal" :in-theory (enable costs-below)))))

(defthm label-cost-is-natural
  (natp (label-cost label costs))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable label-cost))))

(defthm label-cost-is-small
  (<= (label-cost label costs) 4294967295)
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable label-cost))))

(defthm cost_of-is-label-cost
  (implies (and (cdllp c) (natp label) (natp (dlx_pricer.labels k))
                (or (<= (dlx_pricer.labels k) label) (< label 8191)))
           (equal (c.cost_of k c label) (label-cost label (costs-in k c))))
  :hints (("Goal" :in-theory (enable c.cost_of label-cost))))

(defthm costs-after-other-write
  (implies (member f '(0 1 2 3)) (equal (costs-below count (wr f x v c)) (costs-below count c)))
  :hints (("Goal" :in-theory (enable costs-below))))

(defthm put_cost-keeps-matrix
  (implies (and (same-matrix nodes c0 c) (natp nodes) (natp label) (< (+ label nodes) 8191)
                (unsigned-byte-p 32 cost))
           (same-matrix nodes c0 (c.put_cost c label cost)))
  :hints (("Goal" :in-theory (enable c.put_cost) :use ref-of-cost)))

(local (defthm refs-of-costs-differ
  (implies (and (natp a) (natp b)) (equal (equal (ref-of-cost a) (ref-of-cost b)) (equal a b)))
  :hints (("Goal" :in-theory (enable ref-of-cost)))))

(defthm label-cost-after-put_cost
  (implies (and (natp label) (< label 8191) (unsigned-byte-p 32 cost) (natp other) (< other 8191))
           (equal (label-cost other (costs-below count (c.put_cost c label cost)))
                  (if (and (equal other label) (< label (nfix count)))
                      cost
                    (label-cost other (costs-below count c)))))
  :hints (("Goal" :in-theory (enable c.put_cost label-cost))))

; Taxes.

(local (defthm high-bits-are-few
  (implies (natp x) (<= (remainder x 2048) 2047))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable remainder-by-div)))))

(defthm tax_of-is-small
  (implies (and (cdllp c) (refp h) (< 0 h))
           (and (<= -4398046511104 (c.tax_of c h)) (<= (c.tax_of c h) 4398046511103)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable c.tax_of as-signed))))

(defthm tax_of-is-integer
  (integerp (c.tax_of c h))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable c.tax_of as-signed))))

(defthm item-tax-is-integer
  (integerp (item-tax h taxes))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable item-tax))))

(defthm item-tax-is-small
  (and (<= -4398046511104 (item-tax h taxes)) (<= (item-tax h taxes) 4398046511103))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable item-tax))))

(local (defthm assoc-of-taxes
  (implies (and (posp n) (natp count) (<= n count))
           (equal (assoc (* 8 n) (taxes-below count c)) (cons (* 8 n) (c.tax_of c (* 8 n)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable taxes-below)))))

(defthmd tax_of-is-item-tax
  (implies (and (cdllp c) (refp h) (< 0 h) (natp count) (<= h (* 8 count)))
           (equal (item-tax h (taxes-below count c)) (c.tax_of c h)))
  :hints (("Goal" :in-theory (enable item-tax)
           :use ((:instance refp (x h)) (:instance assoc-of-taxes (n (* 1/8 h)))))))

(defthm tax_of-after-other-write
  (implies (member f '(3 4 5)) (equal (c.tax_of (wr f x v c) h) (c.tax_of c h)))
  :hints (("Goal" :in-theory (enable c.tax_of))))

(defthm taxes-after-other-write
  (implies (member f '(3 4 5)) (equal (taxes-below count (wr f x v c)) (taxes-below count c)))
  :hints (("Goal" :in-theory (e/d (taxes-below) (member-equal)))))

(defthm put_tax-keeps-costs
  (equal (costs-below count (c.put_tax c h tax)) (costs-below count c))
  :hints (("Goal" :in-theory (enable c.put_tax))))

(defthm put_tax-keeps-matrix
  (implies (and (same-matrix nodes c0 c) (refp h) (< 0 h) (<= (+ h (* 8 nodes)) 65528)
                (integerp tax))
           (same-matrix nodes c0 (c.put_tax c h tax)))
  :hints (("Goal" :in-theory (enable c.put_tax as-unsigned))
          (and stable-under-simplificationp
               '(:in-theory (e/d (ref-of-tax) (ref-of-tax-in-code ref-of-tax-is-a-ref))
                 :use (:instance ref-of-tax-is-a-ref)))))

; Two arenas whose spare slots agree have the same costs and taxes.

(defun-sk spare-slots-agree (nodes c1 c2)
  (forall (f x) (implies (and (refp x) (<= (* 8 nodes) x) (member f '(0 1 2 3 4 5)))
                         (equal (rd f x c2) (rd f x c1))))
  :rewrite :direct)

(in-theory (disable spare-slots-agree spare-slots-agree-necc))

(local (defthm price-slots-are-spare
  (and (implies (and (natp label) (natp nodes) (< (+ label nodes) 8191))
                (<= (* 8 nodes) (ref-of-cost label)))
       (implies (<= (+ h (* 8 nodes)) 65528) (<= (* 8 nodes) (ref-of-tax h))))
  :hints (("Goal" :in-theory (e/d (ref-of-cost ref-of-tax) (ref-of-tax-in-code))))))

(local (defthm header-is-a-ref
  (implies (and (natp n) (< n 8191)) (refp (* 8 n)))
  :hints (("Goal" :in-theory (enable refp)))))

(defthm prices-lie-in-spare-slots
  (implies (and (spare-slots-agree nodes c1 c2) (posp nodes) (<= (+ count nodes) 8191))
           (and (equal (costs-below count c2) (costs-below count c1))
                (equal (taxes-below count c2) (taxes-below count c1))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable costs-below taxes-below c.tax_of spare-slots-agree-necc)
           :induct (costs-below count c1))))

; The guards.

(defthm labels-of-pricer-are-natural
  (implies (dlx_pricerp k) (natp (dlx_pricer.labels k)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable dlx_pricer.labels))))

(local (in-theory (disable dlx_pricerp)))

(verify-guards c.cost_of)
(verify-guards c.put_cost)
(verify-guards c.tax_of :hints (("Goal" :in-theory (enable as-signed))))
(verify-guards c.put_tax :hints (("Goal" :in-theory (enable as-unsigned))))
