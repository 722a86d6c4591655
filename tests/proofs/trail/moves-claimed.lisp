; Where a legal trail's claimed entries can be charged, or still be live.
(in-package "ACL2")
(include-book "legal")

(local (in-theory (disable none-clash none-gone avoided-is-absent binary-append
                           (:definition gone) (:definition claims))))

(local (defthm records-charge-items
  (implies (and (may-record kind x rs p) (not (member kind '(0 2 4 6 7))) (problemp p))
           (let ((h (if (equal kind *branch*) (item-of x) x))) (equal (item-of h) h)))
  :hints (("Goal" :in-theory (enable may-record)))
  :rule-classes nil))

(local (defthm-by-records charged-is-spent
  (implies (and (member x (charged rs p)) (problemp p) (legal rs p) (is-entry x)
                (member y (others-of x)))
           (or (member y (gone rs p)) (member y (claims rs p))))
  ((:instance records-charge-items (kind (caar rs)) (x (cdar rs)) (rs (cdr rs))))
  :rule-classes nil))

(defthm-by-records charged-claim-is-primary
  (implies (and (member x (claims rs p)) (member x (charged rs p)) (problemp p) (legal rs p)
                (is-entry x))
           (primary-itemp (item-of x) p))
  ((:instance records-charge-items (kind (caar rs)) (x (cdar rs)) (rs (cdr rs)))
   (:instance charged-is-spent (y (cdar rs)) (rs (cdr rs)))
   (:instance mate-facts (y x) (x (cdar rs)) (m (p.layout p))))
  :rule-classes nil)

(local (defthm counted-choices
  (implies (and (may-record kind x rs p) (counted))
           (and (not (equal kind *forced*))
                (implies (and (equal kind *branch*) (member y (others-of x)))
                         (member y (gone rs p)))))
  :hints (("Goal" :in-theory (enable may-record)
                  :use (hidden-mates-are-gone (:instance covered-necc (h (item-of x))))))
  :rule-classes nil))

(defthm-by-records live-counted-claim-is-primary
  (implies (and (member x (claims rs p)) (not (member x (gone rs p))) (counted) (legal rs p))
           (primary-itemp (item-of x) p))
  ((:instance counted-choices (kind (caar rs)) (x (cdar rs)) (y x) (rs (cdr rs))))
  :rule-classes nil)
