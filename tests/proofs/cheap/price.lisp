; Costs, taxes and nets, apart from the arena that holds them. Definitions only.
(in-package "ACL2")
(include-book "../code/dlx_bound-code")

; The spare slots that hold a label's cost, and an item's tax and drift.
(defund ref-of-cost (label) (- 65520 (* 8 label)))
(defund ref-of-tax (header) (- 65528 header))

; The costs and the taxes in an arena, as tables by label and by header.

(defund costs-below (count c)
  (and (not (zp count))
       (let ((x (ref-of-cost (1- count))))
         (acons (1- count) (+ (lane2 x c) (* 65536 (lane3 x c))) (costs-below (1- count) c)))))

(defund-nx taxes-below (count c)
  (and (not (zp count))
       (acons (* 8 count) (c.tax_of c (* 8 count)) (taxes-below (1- count) c))))

(defmacro costs-in (k c) `(costs-below (dlx_pricer.labels ,k) ,c))
(defmacro taxes-in (d c) `(taxes-below (dlx.items ,d) ,c))

(defund label-cost (label costs)
  (let ((cost (cdr (assoc label costs)))) (if (unsigned-byte-p 32 cost) cost 0)))

(defund item-tax (header taxes)
  (let ((tax (cdr (assoc header taxes)))) (if (signed-byte-p 43 tax) tax 0)))

; An option is counted at its *leader*: its last entry of a primary item, or 0 if it has none.

(defund last-primary (l p)
  (cond ((endp l) 0)
        ((primary-itemp (item-of (car l)) p) (max (nfix (car l)) (last-primary (cdr l) p)))
        (t (last-primary (cdr l) p))))

(defund leader (x p) (last-primary (option-of x) p))

(defund option-cost (x costs p) (label-cost (lane3 x (p.arena p)) costs))

; The cost of the options whose entries are l.
(defund price (l costs p)
  (if (endp l)
      0
    (+ (if (equal (leader (car l) p) (car l)) (option-cost (car l) costs p) 0)
       (price (cdr l) costs p))))

(defund pays-tax (x p) (or (primary-itemp (item-of x) p) (equal (colour x p) 0)))

(defund taxes-on (l taxes p)
  (if (endp l)
      0
    (+ (if (pays-tax (car l) p) (item-tax (item-of (car l)) taxes) 0) (taxes-on (cdr l) taxes p))))

(defund option-net (x costs taxes p)
  (- (* *DLX_TAX_UNIT* (option-cost x costs p)) (taxes-on (option-of x) taxes p)))

; The entries of an option have one label.
(defun-sk labelled (p)
  (forall (x y) (implies (and (is-entry x) (member y (others-of x)))
                         (equal (lane3 y (p.arena p)) (lane3 x (p.arena p))))))

(in-theory (disable labelled labelled-necc))
