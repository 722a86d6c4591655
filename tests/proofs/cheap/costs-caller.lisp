; A program that sets costs and taxes with dlx_cheapest.h. k is the pricer.
(in-package "ACL2")
(include-book "../caller")
(include-book "../code/dlx_cheapest-code")

; A call is (:cost label cost), (:finish), (:tax item tax) or (:levy).
(defund-nx pricing-call (call k d c)
  (let ((x (nfix (second call))) (y (third call)))
    (case (first call)
      (:cost (seq ((mv status k c) (c.dlx_set_cost k d c x y)) (mv k c)))
      (:finish (seq ((mv status k c) (c.dlx_costs_finish k d c)) (mv k c)))
      (:tax (seq ((mv status c) (c.dlx_set_tax k d c x (ifix y))) (mv k c)))
      (otherwise (seq ((mv more k c) (c.dlx_levy k d c)) (mv k c))))))

(defun-nx pricing-calls (calls k d c)
  (if (endp calls)
      (mv k c)
    (seq ((mv k c) (pricing-call (car calls) k d c)) (pricing-calls (cdr calls) k d c))))

(defun costs-have-32-bits (calls)
  (or (endp calls)
      (and (or (not (equal (caar calls) :cost)) (unsigned-byte-p 32 (third (car calls))))
           (costs-have-32-bits (cdr calls)))))

; The last cost that the calls give to the label; or `cost`, if they give none.
(defun last-cost-set (label calls cost)
  (cond ((endp calls) cost)
        ((and (equal (caar calls) :cost) (equal (nfix (second (car calls))) label))
         (last-cost-set label (cdr calls) (third (car calls))))
        (t (last-cost-set label (cdr calls) cost))))
