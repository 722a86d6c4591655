; appraise returns no more than it costs to complete the trail to any solution, whatever the taxes.
(in-package "ACL2")
(include-book "bound-guards")
(include-book "bound-rest")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (items-in-code taxed-sizes times-minus)
                       (cdllp dlx_pricer.labels dlx.items nth update-nth gone claims legal
                        same-matrix-is-priced avoided-is-absent some-primary primary-is_open
                        secondary-is_open uses-of-open-primary))))

; How far the net of x is below 0, if x leads its option.
(local (defund deficit (x costs taxes p)
  (if (equal (leader x p) x) (nfix (- (option-net x costs taxes p))) 0)))

; One column. These are the deficits of the entries l in the column h, from the ref `from` on.

(local (defun deficits (l h from costs taxes p)
  (if (endp l)
      0
    (+ (if (and (equal (item-of (car l)) h) (<= from (car l))) (deficit (car l) costs taxes p) 0)
       (deficits (cdr l) h from costs taxes p)))))

(local (defthm deficits-by-one
  (implies (and (mirrors c rs p) (all-live l rs p) (no-duplicatesp l) (nodep x (p.layout p))
                (not (member x (gone rs p))) (equal (item-of x) h))
           (<= (deficits l h x costs taxes p)
               (+ (if (member x l) (deficit x costs taxes p) 0)
                  (if (equal (next x c) h) 0 (deficits l h (next x c) costs taxes p)))))
  :rule-classes nil
  :hints (("Goal" :induct (len l))
          (in-each-case :use (:instance column-skips-none (m (p.layout p)) (y (car l)))))))

(local (defthm entry-is-weighed
  (implies (and (priced k d c p) (mirrors c rs p) (is-entry x))
           (<= (deficit x (costs-in k c) (taxes-in d c) p)
               (if (c.is_last_primary d c x) (nfix (- (c.net_of k d c x))) 0)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable deficit)))))

(local (defthm column-pass-finds-deficits
  (implies (and (priced k d c p) (mirrors c rs p) (all-live l rs p) (no-duplicatesp l)
                (primary-itemp h p) (nodep x (p.layout p)) (not (member x (gone rs p)))
                (equal (item-of x) h) (natp losses) (<= losses *LOSSES_MAX*)
                (natp fuel) (< (if (equal x h) 0 (- 65536 x)) fuel))
           (let ((sum (mv-nth 0 (c.appraise-loop2 fuel k d c losses h x))))
             (or (equal sum *LOSSES_MAX*)
                 (<= (+ losses (if (equal x h) 0 (deficits l h x (costs-in k c) (taxes-in d c) p)))
                     sum))))
  :rule-classes nil
  :hints (("Goal" :induct (c.appraise-loop2 fuel k d c losses h x)
           :in-theory (e/d (c.appraise-loop2 c.capped) (deficits all-live member-equal)))
          (in-each-case
           :use (entry-is-weighed primary-itemp (:instance column-ascends (m (p.layout p)))
                 (:instance column-pass-adds-losses (fuel (1- fuel)) (losses *LOSSES_MAX*)
                            (c (c.note_bargain d c x)) (x (next x c)))
                 (:instance deficits-by-one (costs (costs-in k c)) (taxes (taxes-in d c))))))))

(local (defthm entries-follow-headers
  (implies (and (problemp p) (is-entry x)) (< (item-of x) x))
  :rule-classes nil
  :hints (("Goal" :use node-by-ref))))

(local (defthm header-is-not-live
  (implies (and (all-live l rs p) (equal (item-of h) h)) (not (member h l)))))

(local (defthm only-primaries-have-deficits
  (implies (and (problemp p) (all-live l rs p)
                (or (not (primary-itemp h p)) (equal (tally h l p) 0)))
           (equal (deficits l h h costs taxes p) 0))
  :rule-classes nil
  :hints (("Goal" :induct (len l) :in-theory (enable deficit))
          (in-each-case :use ((:instance leader-is-a-mate (x (car l)))
                              (:instance entries-follow-headers (x (car l))))))))

(local (defthm column-is-weighed
  (implies (and (priced k d c p) (mirrors c rs p) (all-live l rs p) (no-duplicatesp l)
                (headerp h (p.layout p)) (natp losses) (<= losses *LOSSES_MAX*))
           (let ((sum (mv-nth 0 (c.appraise-loop2 (fuel) k d c losses h (next h c)))))
             (or (equal sum *LOSSES_MAX*)
                 (<= (+ losses (deficits l h h (costs-in k c) (taxes-in d c) p)) sum))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable deficits all-live links-stay-in-column)
           :use ((:instance links-stay-in-column (m (p.layout p)) (x h))
                 (:instance column-pass-finds-deficits (fuel (fuel)) (x (next h c)))
                 (:instance column-pass-adds-losses (fuel (fuel)) (x (next h c)))
                 (:instance only-primaries-have-deficits (costs (costs-in k c))
                            (taxes (taxes-in d c)))
                 (:instance deficits-by-one (x h) (costs (costs-in k c))
                            (taxes (taxes-in d c))))))))

; All the columns. These are the taxes less the deficits of the entries l, from the column h on.

(local (defun worth (l h costs taxes p)
  (if (endp l)
      0
    (+ (if (<= h (item-of (car l)))
           (- (taxes-on (list (car l)) taxes p) (deficit (car l) costs taxes p))
         0)
       (worth (cdr l) h costs taxes p)))))

(local (defthm headers-are-apart
  (implies (and (refp g) (natp h) (integerp (* 1/8 h)) (< h g)) (<= (+ 8 h) g))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable refp)
           :use (:instance integers-are-apart (a (* 1/8 h)) (b (* 1/8 g)))))))

(local (defthm worth-by-one
  (implies (and (problemp p) (all-live l rs p) (natp h) (integerp (* 1/8 h)))
           (equal (worth l h costs taxes p)
                  (+ (* (item-tax h taxes) (len (payers h l p)))
                     (- (deficits l h h costs taxes p))
                     (worth l (+ 8 h) costs taxes p))))
  :rule-classes nil
  :hints (("Goal" :induct (len l) :in-theory (enable taxes-on))
          (in-each-case :in-theory (e/d (taxes-on) (column-facts))
                        :use ((:instance headers-are-apart (g (item-of (car l))))
                              (:instance column-facts (m (p.layout p)) (x (car l)))
                              (:instance entries-follow-headers (x (car l))))))))

(local (defthm worth-past-the-items
  (implies (and (problemp p) (all-live l rs p) (< (* 8 (p.items p)) h))
           (equal (worth l h costs taxes p) 0))
  :rule-classes nil
  :hints (("Goal" :induct (len l)))))

(local (defthm tax-on-uses
  (implies (and (integerp tax) (natp fewest) (natp n) (natp most) (<= fewest n) (<= n most))
           (<= (* tax (if (< tax 0) most fewest)) (* tax n)))
  :rule-classes nil
  :hints (("Goal" :nonlinearp t))))

(local (in-theory (disable worth deficits all-live payers)))

(local (defmacro worth-from (h) `(worth (unchosen s rs p) ,h (costs-in k c) (taxes-in d c) p)))

(local (defmacro with-prices (name &rest more)
  `'(:instance ,name (l (unchosen s rs p)) (costs (costs-in k c)) (taxes (taxes-in d c)) ,@more)))

(local (defthm item-is-weighed
  (implies (and (priced k d c p) (mirrors c rs p) (matrix-solution s p) (extends s rs p)
                (posp h) (integerp (* 1/8 h)) (<= h (* 8 (p.items p)))
                (natp gains) (<= gains *GAINS_MAX*) (natp losses) (<= losses *LOSSES_MAX*))
           (let ((sum (mv-nth 0 (c.appraise-loop2 (fuel) k d c (losses-at losses h d c) h
                                                  (next h c)))))
             (if (c.is_open d c h)
                 (or (equal sum *LOSSES_MAX*)
                     (<= (+ (gains-at gains h d c) (- sum) (worth-from (+ 8 h)))
                         (+ gains (- losses) (worth-from h))))
               (equal (worth-from (+ 8 h)) (worth-from h)))))
  :rule-classes nil
  :hints ((and (equal id *initial-clause-id*)
               `(:do-not-induct t
                 :in-theory (enable gains-at losses-at c.capped tax_of-is-item-tax)
                 :use (header-in-pass uses-to-come-are-bounded open-item-keeps-range
                       ,(with-prices worth-by-one) ,(with-prices only-primaries-have-deficits)
                       (:instance column-is-weighed (l (unchosen s rs p))
                                  (losses (losses-at losses h d c)))
                       (:instance tax-on-uses (tax (c.tax_of c h)) (n (uses-to-come h))
                                  (fewest (c.fewest_uses d c h)) (most (c.most_uses d c h)))))))))

(local (defthm pass-is-a-bound
  (implies (and (priced k d c p) (mirrors c rs p) (matrix-solution s p) (extends s rs p)
                (posp h) (integerp (* 1/8 h)) (natp fuel) (< (- 65536 h) fuel)
                (natp gains) (<= gains *GAINS_MAX*) (natp losses) (<= losses *LOSSES_MAX*))
           (let ((sums (c.appraise-loop1 fuel k d c gains losses h)))
             (or (equal (mv-nth 1 sums) *LOSSES_MAX*)
                 (<= (- (mv-nth 0 sums) (mv-nth 1 sums)) (+ gains (- losses) (worth-from h))))))
  :rule-classes nil
  :hints (("Goal" :induct (pass-induction fuel k d c gains losses h))
          (let ((column '(c.appraise-loop2 (fuel) k d c (losses-at losses h d c) h (next h c))))
            (and (equal (car id) '(0 1)) (equal (len (cadr id)) 1) (equal (cddr id) 0)
                 `(:do-not-induct t
                   :use (pass-by-one header-in-pass open-item-keeps-range item-is-weighed
                         ,(with-prices worth-past-the-items)
                         (:instance pass-keeps-range (fuel (1- fuel)) (c (mv-nth 2 ,column))
                                    (gains (gains-at gains h d c)) (losses (mv-nth 0 ,column))
                                    (h (+ 8 h))))))))))

(local (defthm worth-is-at-most-price
  (implies (and (problemp p) (all-live l rs p))
           (<= (+ (worth l 8 costs taxes p)
                  (if (and (member x l) (equal (leader x p) x))
                      (nfix (option-net x costs taxes p))
                    0))
               (+ (nets-of l costs taxes p) (taxes-on l taxes p))))
  :rule-classes nil
  :hints (("Goal" :induct (len l) :in-theory (enable worth all-live taxes-on deficit))
          (in-each-case :use (:instance headers-are-apart (g (item-of (car l))) (h 0))))))

(local (defthm unchosen-leader-is-bounded
  (implies (and (priced k d c p) (mirrors c rs p) (matrix-solution s p) (extends s rs p))
           (<= (+ (mv-nth 0 (c.appraise k d c))
                  (if (and (member x (unchosen s rs p)) (equal (leader x p) x))
                      (nfix (option-net x (costs-in k c) (taxes-in d c) p))
                    0))
               (* *DLX_TAX_UNIT* (price (unchosen s rs p) (costs-in k c) p))))
  :rule-classes nil
  :hints ((let ((start '((fuel (fuel)) (gains 0) (losses 0) (h 8))))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t :in-theory (e/d (c.appraise) (nets-of))
                   :use ((:instance pass-is-a-bound ,@start) (:instance pass-keeps-range ,@start)
                         ,(with-prices worth-is-at-most-price)
                         ,(with-prices price-is-nets-and-taxes) solution-has-options
                         (:instance option-net-is-small (costs (costs-in k c))
                                    (taxes (taxes-in d c))))))))))

(defmacro price-to-come ()
  '(* *DLX_TAX_UNIT* (- (price s (costs-in k c) p) (price (claims rs p) (costs-in k c) p))))

(defthm appraise-is-a-lower-bound
  (implies (and (priced k d c p) (mirrors c rs p) (matrix-solution s p) (extends s rs p))
           (and (<= 0 (price-to-come)) (<= (mv-nth 0 (c.appraise k d c)) (price-to-come))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (unchosen-leader-is-bounded (:instance price-of-solution (costs (costs-in k c)))))))

; A solution that has yet to choose the option of x costs more by its net.
(defthm appraise-and-net-are-a-lower-bound
  (implies (and (priced k d c p) (mirrors c rs p) (matrix-solution s p) (extends s rs p)
                (labelled p) (member x s) (not (member x (claims rs p))))
           (<= (+ (mv-nth 0 (c.appraise k d c)) (option-net x (costs-in k c) (taxes-in d c) p))
               (price-to-come)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable member-equal)
           :use ((:instance unchosen-leader-is-bounded (x (leader x p)))
                 (:instance price-of-solution (costs (costs-in k c)))
                 solution-has-options leader-is-a-mate
                 (:instance mate-is-unclaimed (y (leader x p)))
                 (:instance mates-share-leader (y (leader x p)))
                 (:instance mates-share-net (y (leader x p)) (costs (costs-in k c))
                            (taxes (taxes-in d c)))))))
