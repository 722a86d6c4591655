; cost_of_trail returns the price of the claims, which is the cost of the options that are shown.
(in-package "ACL2")
(include-book "bound-drift")
(include-book "price-sums")
(include-book "../readers/trail")
(include-book "../code/dlx_cheapest-code")

(local (in-theory (disable cdllp dlx_pricer.labels nth gone claims legal holds-records
                           some-primary same-matrix-is-priced avoided-is-absent member-equal)))

(local (defun-nx choices-cost (choices k d c)
  (if (endp choices)
      0
    (+ (c.cost_of k c (c.dlx_label d c (car choices))) (choices-cost (cdr choices) k d c)))))

(local (defthm cost_of-is-integer
  (integerp (c.cost_of k c label))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (e/d (c.cost_of) (logior))))))

(local (defun-nx sum-induction (fuel cost at k d c)
  (declare (xargs :measure (nfix fuel)))
  (let ((next (c.dlx_next_choice d at)))
    (if (or (zp fuel) (equal next 0))
        cost
      (sum-induction (1- fuel) (+ cost (c.cost_of k c (c.dlx_label d c next))) next k d c)))))

(local (defthm loop-sums-the-choices
  (implies (and (true-listp (report-choices at d)) (integerp cost) (natp fuel)
                (natp at) (< at 16384) (< (- 16384 at) fuel))
           (equal (mv-nth 0 (c.cost_of_trail-loop1 fuel k d c cost (c.dlx_next_choice d at)))
                  (+ cost (choices-cost (report-choices at d) k d c))))
  :rule-classes nil
  :hints (("Goal" :induct (sum-induction fuel cost at k d c)
           :expand ((report-choices at d)
                    (:free (next) (c.cost_of_trail-loop1 fuel k d c cost next)))))))

(local (defthm cost-of-more-choices
  (and (equal (choices-cost (append a b) k d c) (+ (choices-cost a k d c) (choices-cost b k d c)))
       (equal (labels-cost (chosen-options (append a b) d c) costs)
              (+ (labels-cost (chosen-options a d c) costs)
                 (labels-cost (chosen-options b d c) costs))))
  :hints (("Goal" :induct (len a)))))

(local (defthm latest-choice-is-priced
  (implies (and (priced k d c p) (mirrors c all p) (labelled p) (legal rs p) (consp rs)
                (holds-records rs (trail d)) (is-choice (top-kind rs)))
           (let ((label (c.dlx_label d c (* 2 (len rs))))
                 (cost (price (option-of (top-subject rs)) (costs-in k c) p)))
             (and (equal (c.cost_of k c label) cost)
                  (equal (label-cost label (costs-in k c)) cost))))
  :rule-classes nil
  :hints ((let ((x '(x (top-subject rs))))
            `(:do-not-induct t
              :in-theory (e/d (c.dlx_label option-cost prices-field-range) (len mirrors-entry))
              :expand ((legal rs p) (:free (x l) (some-primary (cons x l) p)))
              :use (report-latest-record priced (:instance mirrors-entry ,x (rs all))
                    (:instance prices-field-range ,x (f 5))
                    (:instance cost_of-is-label-cost (label (lane3 (top-subject rs) c)))
                    (:instance choice-facts (kind (top-kind rs)) ,x (rs (cdr rs)))))))))

(local (defthm places-are-priced
  (implies (and (priced k d c p) (mirrors c all p) (labelled p) (legal rs p)
                (holds-records rs (trail d)))
           (let ((cost (price (claims rs p) (costs-in k c) p)))
             (and (equal (choices-cost (report-places rs) k d c) cost)
                  (equal (labels-cost (chosen-options (report-places rs) d c) (costs-in k c))
                         cost))))
  :rule-classes nil
  :hints (("Goal" :induct (len rs))
          (in-each-case :use latest-choice-is-priced
                        :in-theory (disable binary-append price-of-option)
                        :expand ((legal rs p) (holds-records rs (trail d)) (claims rs p)
                                 (claims nil p) (:free (costs) (price nil costs p)))))))

(defthm cost_of_trail-is-price
  (implies (and (priced k d c p) (mirrors c rs p) (labelled p)
                (holds-records rs (trail d)) (equal (dlx.top d) (* 2 (len rs))))
           (and (equal (c.cost_of_trail k d c) (price (claims rs p) (costs-in k c) p))
                (equal (labels-cost (shown d c) (costs-in k c))
                       (price (claims rs p) (costs-in k c) p))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable c.cost_of_trail shown)
           :use (report-choices-are-places (:instance places-are-priced (all rs))
                 (:instance loop-sums-the-choices (fuel (fuel)) (cost 0) (at 0))))))
