; The functions of dlx_levy.h change only taxes, drifts and the pricer's tuning.
(in-package "ACL2")
(include-book "bound-drift")
(include-book "../code/dlx_levy-code")
(local (include-book "../shared/bits"))

(local (in-theory (e/d (ref-of-tax-in-code items-in-code)
                       (cdllp dlx.items nth update-nth gone claims legal))))

; The arena c is c0, but for its taxes and drifts.
(defund-nx retaxed (c0 c p)
  (and (same-matrix (p.nodes p) c0 c) (equal (nth 4 c) (nth 4 c0)) (equal (nth 5 c) (nth 5 c0))))

(local (defthm retaxed-is-reflexive
  (implies (cdllp c) (retaxed c c p))
  :hints (("Goal" :in-theory (enable retaxed)))))

(local (defthm retaxed-costs
  (implies (retaxed c0 c p) (equal (costs-below count c) (costs-below count c0)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable retaxed costs-below rd) :induct (costs-below count c)))))

(local (defthm costs-are-not-written
  (implies (and (member f '(0 1 2 3)) (member g '(4 5))) (equal (nth g (wr f x v c)) (nth g c)))
  :hints (("Goal" :in-theory (enable wr)))))

(local (defthm put_tax-retaxes
  (implies (and (retaxed c0 c p) (refp h) (< 0 h) (<= (+ h (* 8 (p.nodes p))) 65528) (integerp tax))
           (retaxed c0 (c.put_tax c h tax) p))
  :hints (("Goal" :in-theory (enable retaxed))
          (and stable-under-simplificationp '(:in-theory (enable c.put_tax))))))

(local (defthm put_slope-retaxes
  (implies (and (retaxed c0 c p) (refp h) (< 0 h) (<= (+ h (* 8 (p.nodes p))) 65528)
                (integerp slope))
           (retaxed c0 (c.put_slope c h slope) p))
  :hints (("Goal" :in-theory (enable retaxed c.put_slope as-unsigned)))))

(defthm quotient-is-integer
  (integerp (c.quotient x y))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable c.quotient))))

(defthmd arithmetic-stays-whole
  (implies (integerp x)
           (and (integerp (- x))
                (implies (integerp y) (and (integerp (+ x y)) (integerp (* x y)))))))

(local (in-theory (enable arithmetic-stays-whole)))

(defthmd remainder-is-below-divisor
  (implies (and (natp x) (posp y)) (< (remainder x y) y))
  :rule-classes :linear
  :hints (("Goal" :in-theory (e/d (remainder-by-div) (div-bounds)) :use div-bounds)))

(defthm shortfall-is-small
  (implies (and (cdllp c) (refp h) (< 0 h) (refp (next h c)))
           (and (integerp (c.shortfall d c h))
                (<= -63 (c.shortfall d c h)) (<= (c.shortfall d c h) 65535)))
  :rule-classes
  ((:rewrite :corollary (implies (and (cdllp c) (refp h) (< 0 h) (refp (next h c)))
                                 (integerp (c.shortfall d c h))))
   (:linear :corollary (implies (and (cdllp c) (refp h) (< 0 h) (refp (next h c)))
                                (and (<= -63 (c.shortfall d c h))
                                     (<= (c.shortfall d c h) 65535)))))
  :hints (("Goal" :in-theory (enable c.shortfall c.fewest_uses c.most_uses as-signed
                                     prices-field-range remainder-is-below-divisor))))

(local (defthm retaxed-is-taxed
  (implies (and (retaxed c0 c p) (taxed d c0 p)) (taxed d c p))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(retaxed same-matrix-is-priced)))))

(local (defthm items-when-taxed
  (implies (taxed d c p) (equal (dlx.items d) (p.items p)))
  :hints (("Goal" :in-theory '(taxed)))))

(local (defmacro pass-retaxes (name index loop)
  `(defthm ,name
     (implies (and (retaxed c0 c p) (taxed d c0 p) (posp h) (integerp (* 1/8 h)))
              (retaxed c0 (mv-nth ,index ,loop) p))
     :hints (("Goal" :in-theory (enable ,(car loop)) :induct ,loop)
             (in-each-case :use header-in-pass)))))

(local (pass-retaxes surveying-retaxes 2 (c.survey-loop1 fuel d c squares h)))
(local (pass-retaxes moving-retaxes 1 (c.move_taxes-loop1 fuel d c step h)))
(local (pass-retaxes forgetting-retaxes 1 (c.forget_taxes-loop2 fuel d c h)))

(local (defthm levy-retaxes
  (implies (and (retaxed c0 c p) (taxed d c0 p))
           (and (retaxed c0 (mv-nth 1 (c.survey d c)) p)
                (retaxed c0 (c.move_taxes d c aim squares) p)
                (retaxed c0 (c.move_later_taxes d c bound spare squares) p)
                (retaxed c0 (mv-nth 1 (c.forget_taxes k d c)) p)))
  :hints (("Goal" :in-theory (enable c.survey c.move_taxes c.move_later_taxes c.forget_taxes)))))

(local (defthm first-taxes-retax
  (implies (and (retaxed c0 c p) (taxed d c0 p))
           (retaxed c0 (mv-nth 2 (c.move_first_taxes k d c bound)) p))
  :hints (("Goal" :in-theory (enable c.move_first_taxes)))))

; What stays as it was, when c0 becomes `after`.
(defmacro taxes-keep (after c0)
  `(and (same-matrix (p.nodes p) ,c0 ,after)
        (cdllp ,after)
        (taxed d ,after p)
        (implies (priced other d ,c0 p) (priced other d ,after p))
        (equal (costs-below count ,after) (costs-below count ,c0))))

(local (defthm retaxed-keeps
  (implies (and (retaxed c0 c p) (taxed d c0 p)) (taxes-keep c c0))
  :rule-classes nil
  :hints (("Goal" :in-theory '(same-matrix-is-priced same-matrix-is-of-arenas)
           :use (retaxed retaxed-costs)))))

(defmacro only-taxes (name after &rest hypotheses)
  `(defthm ,name
     (implies (and (taxed d c p) ,@hypotheses) (taxes-keep ,after c))
     :hints (("Goal" :do-not-induct t :use (:instance retaxed-keeps (c0 c) (c ,after))))))

(only-taxes survey-keeps (mv-nth 1 (c.survey d c)))
(only-taxes move_later_taxes-keeps (c.move_later_taxes d c bound spare squares))
(only-taxes move_first_taxes-keeps (mv-nth 2 (c.move_first_taxes k d c bound)))
(only-taxes forget_taxes-keeps (mv-nth 1 (c.forget_taxes k d c)))
(only-taxes put_tax-keeps (c.put_tax c h tax)
            (refp h) (< 0 h) (<= h (* 8 (p.items p))) (integerp tax))
(only-taxes put_slope-keeps (c.put_slope c h slope)
            (refp h) (< 0 h) (<= h (* 8 (p.items p))) (integerp slope))

(defthm levy-keeps-labels
  (and (equal (dlx_pricer.labels (mv-nth 0 (c.forget_taxes k d c))) (dlx_pricer.labels k))
       (equal (dlx_pricer.labels (mv-nth 1 (c.move_first_taxes k d c bound)))
              (dlx_pricer.labels k)))
  :hints (("Goal" :in-theory (enable c.forget_taxes c.move_first_taxes))))
