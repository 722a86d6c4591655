; What the readers of dlx_bound.h return, in terms of the trail.
(in-package "ACL2")
(include-book "bound-drift")
(include-book "price-sums")

(local (in-theory (e/d (items-in-code taxed-sizes prices-field-range)
                       (cdllp dlx_pricer.labels dlx.items nth update-nth gone claims legal
                        same-matrix-is-priced avoided-is-absent))))

(local (defthm header-is-primary
  (implies (and (refp h) (< 0 h)) (equal (< (* 8 (p.primaries p)) h) (not (primary-itemp h p))))
  :hints (("Goal" :in-theory (enable primary-itemp)))))

; An option.

(defthm is_taxed-is-pays-tax
  (implies (and (taxed d c p) (mirrors c rs p) (is-entry x))
           (equal (c.is_taxed d c x) (pays-tax x p)))
  :hints (("Goal" :in-theory (enable c.is_taxed pays-tax colour))))

(local (defthm tax-of-entry
  (implies (and (taxed d c p) (is-entry x))
           (equal (item-tax (item-of x) (taxes-below (p.items p) c)) (c.tax_of c (item-of x))))
  :hints (("Goal" :in-theory (enable tax_of-is-item-tax)))))

(local (defun round-induction (fuel net x l taxes p)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel net x)
    (round-induction (1- fuel)
                     (if (pays-tax x p) (- net (item-tax (item-of x) taxes)) net)
                     (car l) (cdr l) taxes p))))

(local (defthm round-takes-taxes
  (implies (and (taxed d c p) (mirrors c rs p) (is-entry x) (integerp net) (natp fuel)
                (pathp (neighbour x (p.layout p)) l first (p.layout p)) (< (len l) fuel))
           (equal (mv-nth 0 (c.net_of-loop1 fuel d c first net x))
                  (- net (taxes-on (cons x l) (taxes-below (p.items p) c) p))))
  :rule-classes nil
  :hints (("Goal" :induct (round-induction fuel net x l (taxes-below (p.items p) c) p)
           :in-theory (enable taxes-on) :expand (c.net_of-loop1 fuel d c first net x)))))

(defthm net_of-is-option-net
  (implies (and (priced k d c p) (mirrors c rs p) (is-entry x))
           (equal (c.net_of k d c x) (option-net x (costs-in k c) (taxes-in d c) p)))
  :hints (("Goal" :in-theory (e/d (c.net_of option-net option-cost) (option-facts mirrors-entry))
           :do-not-induct t
           :use (priced mirrors-entry (:instance option-facts (m (p.layout p)))
                 (:instance cost_of-is-label-cost (label (lane3 x c)))
                 (:instance round-takes-taxes (fuel (fuel)) (first x) (l (others-of x))
                            (net (* 256 (c.cost_of k c (lane3 x c)))))))))

(local (defthm neighbour-has-the-leader
  (implies (and (problemp p) (is-entry x))
           (let ((y (neighbour x (p.layout p))))
             (and (equal (leader y p) (leader x p))
                  (implies (primary-itemp (item-of y) p) (<= y (leader x p))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable neighbour) :do-not-induct t
           :use ((:instance mates-share-leader (y (neighbour x (p.layout p))))
                 (:instance leader-is-last (y (neighbour x (p.layout p)))))))))

(local (defthm no-primary-follows
  (implies (and (taxed d c p) (is-entry x) (<= (leader x p) x))
           (not (mv-nth 0 (c.is_last_primary-loop1 fuel d c x))))
  :hints (("Goal" :in-theory (enable c.is_last_primary-loop1)
           :induct (c.is_last_primary-loop1 fuel d c x))
          (in-each-case :use neighbour-has-the-leader))))

(defthm leader-is_last_primary
  (implies (and (taxed d c p) (is-entry x) (equal (leader x p) x)) (c.is_last_primary d c x))
  :hints (("Goal" :in-theory (enable c.is_last_primary))))

; An item.

(defthm primary-is_open
  (implies (and (taxed d c p) (mirrors c rs p) (primary-itemp h p))
           (equal (c.is_open d c h) (not (spent h rs p))))
  :hints (("Goal" :in-theory (e/d (c.is_open spent margin) (header-is-primary)) :do-not-induct t
           :use (primary-itemp primary-bounds column-length-bounds))))

(defthm secondary-is_open
  (implies (and (taxed d c p) (mirrors c rs p) (headerp h (p.layout p)) (< 0 h)
                (not (primary-itemp h p)))
           (and (equal (c.is_open d c h)
                       (and (equal (owner h rs p) 0) (< 0 (column-length h rs p))))
                (equal (c.most_uses d c h) 1)
                (equal (c.fewest_uses d c h) 0)))
  :hints (("Goal" :in-theory (enable c.is_open c.most_uses c.fewest_uses) :do-not-induct t
           :use column-length-bounds)))

(local (defthm slack-of-entry
  (implies (and (problemp p) (is-entry x) (primary-itemp (item-of x) p))
           (equal (lane2 x (p.arena p))
                  (- (upper-bound (item-of x) p) (lower-bound (item-of x) p))))
  :hints (("Goal" :in-theory (enable problemp ready-node) :do-not-induct t
           :use (nodes-ready-necc node-by-ref)))))

(defthm uses-of-open-primary
  (implies (and (taxed d c p) (mirrors c rs p) (primary-itemp h p) (not (spent h rs p)))
           (and (equal (c.most_uses d c h) (- (upper-bound h p) (uses h rs p)))
                (equal (c.fewest_uses d c h) (nfix (- (lower-bound h p) (uses h rs p))))))
  :hints (("Goal" :in-theory (e/d (c.most_uses c.fewest_uses spent closedp) (header-is-primary))
           :do-not-induct t :use (primary-itemp primary-bounds column-empty))))
