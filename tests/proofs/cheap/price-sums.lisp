; The price of whole options is the sum of their nets and of the taxes on their entries.
(in-package "ACL2")
(include-book "prices")
(include-book "../complete/extends")

(local (in-theory (disable avoided-is-absent)))

; Leaders.

(local (defthm last-primary-is-last
  (implies (and (member x l) (natp x) (primary-itemp (item-of x) p)) (<= x (last-primary l p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable last-primary)))))

(local (defthm last-primary-is-in
  (let ((x (last-primary l p)))
    (or (equal x 0) (and (member x l) (primary-itemp (item-of x) p))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable last-primary)))))

(local (defthm entry-is-not-root
  (implies (and (problemp p) (is-entry x)) (posp x))
  :rule-classes nil
  :hints (("Goal" :use node-by-ref))))

(local (defthm some-primary-has-last
  (implies (and (problemp p) (apartp l (p.layout p)) (some-primary l p)) (< 0 (last-primary l p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable last-primary apartp) :induct (len l))
          (in-each-case :use (:instance entry-is-not-root (x (car l)))))))

(defthm leader-is-last
  (implies (and (problemp p) (is-entry x) (member y (option-of x)) (primary-itemp (item-of y) p))
           (<= y (leader x p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable leader) :do-not-induct t
           :use ((:instance mate-facts (m (p.layout p)))
                 (:instance last-primary-is-last (x y) (l (option-of x)))))))

(defthm leader-is-a-mate
  (implies (and (problemp p) (is-entry x)
                (or (some-primary (option-of x) p) (not (equal (leader x p) 0))))
           (and (member (leader x p) (option-of x)) (primary-itemp (item-of (leader x p)) p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(leader problem-parts option-is-apart)
           :use ((:instance last-primary-is-in (l (option-of x)))
                 (:instance some-primary-has-last (l (option-of x)))))))

(defthm mates-share-leader
  (implies (and (problemp p) (is-entry x) (member y (option-of x)))
           (equal (leader y p) (leader x p)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance mate-facts (m (p.layout p)))
                 leader-is-a-mate (:instance leader-is-a-mate (x y))
                 (:instance mates-share-option (m (p.layout p)) (z (leader x p)))
                 (:instance mates-share-option (m (p.layout p)) (z (leader y p)))
                 (:instance leader-is-last (y (leader y p)))
                 (:instance leader-is-last (x y) (y (leader x p)))))))

; A sum over a set does not depend on the order.

(local (defun both-shorter (a b) (if (endp a) b (both-shorter (cdr a) (remove1 (car a) b)))))

(local (defthm member-of-remove1
  (implies (no-duplicatesp b)
           (iff (member y (remove1 x b)) (and (member y b) (not (equal y x)))))))

(local (defthm remove1-is-distinct (implies (no-duplicatesp b) (no-duplicatesp (remove1 x b)))))

(local (defthm subset-of-remove1
  (implies (and (subsetp a b) (no-duplicatesp b) (not (member x a))) (subsetp a (remove1 x b)))))

(local (defthm remove1-is-a-subset
  (implies (and (subsetp b a) (no-duplicatesp b) (consp a)) (subsetp (remove1 (car a) b) (cdr a)))
  :hints (("Goal" :do-not-induct t
           :use ((:instance subsetp-by-stray (a (remove1 (car a) b)) (b (cdr a)))
                 (:instance member-by-subset (a b) (b a)
                            (x (stray (remove1 (car a) b) (cdr a)))))))))

(defmacro sums-a-set (sum table)
  `(progn
     (defthm ,(packn (list sum '-of-append))
       (equal (,sum (append a b) ,table p) (+ (,sum a ,table p) (,sum b ,table p)))
       :hints (("Goal" :in-theory (enable ,sum))))
     (local (defthm ,(packn (list sum '-of-remove1))
       (implies (member x b)
                (equal (,sum (remove1 x b) ,table p)
                       (- (,sum b ,table p) (,sum (list x) ,table p))))
       :hints (("Goal" :in-theory (enable ,sum)))))
     (defthm ,(packn (list sum '-of-same-set))
       (implies (and (no-duplicatesp a) (no-duplicatesp b) (subsetp a b) (subsetp b a))
                (equal (,sum a ,table p) (,sum b ,table p)))
       :rule-classes nil
       :hints (("Goal" :in-theory (enable ,sum) :induct (both-shorter a b))))))

(defthm option-cost-is-natural
  (natp (option-cost x costs p))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable option-cost))))

(defthm price-is-natural
  (natp (price l costs p))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable price))))

(defthm taxes-on-is-integer
  (integerp (taxes-on l taxes p))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable taxes-on))))

(defthm option-net-is-integer
  (integerp (option-net x costs taxes p))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable option-net))))

(sums-a-set price costs)
(sums-a-set taxes-on taxes)

(local (defthm same-sets-by-strays
  (implies (and (iff (member (stray a b) a) (member (stray a b) b))
                (iff (member (stray b a) a) (member (stray b a) b)))
           (and (subsetp a b) (subsetp b a)))
  :rule-classes nil
  :hints (("Goal" :in-theory nil
           :use (subsetp-by-stray (:instance subsetp-by-stray (a b) (b a)))))))

; One option.

(defthm mates-share-net
  (implies (and (problemp p) (labelled p) (is-entry x) (member y (option-of x)))
           (and (equal (option-cost y costs p) (option-cost x costs p))
                (equal (option-net y costs taxes p) (option-net x costs taxes p))))
  :rule-classes nil
  :hints ((let ((sets '((a (option-of x)) (b (option-of y)))))
            `(:in-theory (e/d (option-net option-cost) (stray subsetp-equal)) :do-not-induct t
              :use (labelled-necc (:instance mate-facts (m (p.layout p)))
                    (:instance taxes-on-of-same-set ,@sets) (:instance same-sets-by-strays ,@sets)
                    (:instance mates-share-option (m (p.layout p))
                               (z (stray (option-of x) (option-of y))))
                    (:instance mates-share-option (m (p.layout p))
                               (z (stray (option-of y) (option-of x)))))))))

(local (defthm taxes-on-are-small
  (<= (- (* (expt 2 42) (len l))) (taxes-on l taxes p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable taxes-on)))))

(defthm option-net-is-small
  (implies (and (problemp p) (is-entry x)) (< (option-net x costs taxes p) (expt 2 56)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (option-net option-cost) (option-facts)) :do-not-induct t
           :use ((:instance option-facts (m (p.layout p)))
                 (:instance taxes-on-are-small (l (option-of x)))))))

(local (defthm price-of-mates
  (implies (and (problemp p) (is-entry x) (subsetp l (option-of x)) (no-duplicatesp l))
           (equal (price l costs p)
                  (if (member (leader x p) l) (option-cost (leader x p) costs p) 0)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable price) :induct (len l))
          (in-each-case :use (:instance mates-share-leader (y (car l)))))))

(defthm price-of-option
  (implies (and (problemp p) (labelled p) (is-entry x) (some-primary (option-of x) p))
           (equal (price (option-of x) costs p) (option-cost x costs p)))
  :hints (("Goal" :do-not-induct t :in-theory (disable stray subsetp-equal some-primary)
           :use (leader-is-a-mate (:instance mates-share-net (y (leader x p)))
                 (:instance subsetp-by-stray (a (option-of x)) (b (option-of x)))
                 (:instance price-of-mates (l (option-of x)))))))

; Whole options.

(defun nets-of (l costs taxes p)
  (if (endp l)
      0
    (+ (if (equal (leader (car l) p) (car l)) (option-net (car l) costs taxes p) 0)
       (nets-of (cdr l) costs taxes p))))

; The options that the entries l lead.
(local (defun led (l p)
  (cond ((endp l) nil)
        ((equal (leader (car l) p) (car l)) (append (option-of (car l)) (led (cdr l) p)))
        (t (led (cdr l) p)))))

(local (defthm price-by-led
  (equal (* *DLX_TAX_UNIT* (price l costs p))
         (+ (nets-of l costs taxes p) (taxes-on (led l p) taxes p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (price option-net) (binary-append)) :induct (len l)
           :expand (taxes-on nil taxes p)))))

(local (defthm member-of-option-by-leader
  (implies (and (problemp p) (is-entry x) (equal (leader x p) x))
           (iff (member y (option-of x)) (and (is-entry y) (equal (leader y p) x))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (mates-share-leader entry-is-not-root (:instance leader-is-a-mate (x y))
                 (:instance mate-facts (m (p.layout p)))
                 (:instance mate-facts (m (p.layout p)) (x y) (y x)))))))

(local (defthm leader-leads-itself
  (implies (and (problemp p) (is-entry x) (is-entry (leader x p)))
           (equal (leader (leader x p) p) (leader x p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(posp)
           :use (leader-is-a-mate (:instance entry-is-not-root (x (leader x p)))
                 (:instance mates-share-leader (y (leader x p))))))))

(local (defthm member-of-led
  (implies (and (problemp p) (subsetp l (all-entries p)))
           (iff (member y (led l p)) (and (is-entry y) (member (leader y p) l))))
  :hints (("Goal" :in-theory (disable binary-append) :induct (len l))
          (in-each-case :use ((:instance member-of-option-by-leader (x (car l)))
                              (:instance leader-leads-itself (x y)))))))

(local (defthm led-is-distinct
  (implies (and (problemp p) (subsetp l (all-entries p)) (no-duplicatesp l))
           (no-duplicatesp (led l p)))
  :hints (("Goal" :in-theory (disable binary-append shared) :induct (len l))
          (in-each-case
           :use ((:instance distinct-by-shared (a (option-of (car l))) (b (led (cdr l) p)))
                 (:instance member-of-option-by-leader (x (car l))
                            (y (shared (option-of (car l)) (led (cdr l) p)))))))))

(defthm whole-options-have-leaders
  (implies (and (problemp p) (whole-options l p))
           (iff (member y l) (and (is-entry y) (member (leader y p) l))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable some-primary)
           :use ((:instance whole-options-necc (s l) (x y) (y (leader y p)))
                 (:instance whole-options-necc (s l) (x (leader y p)))
                 (:instance leader-is-a-mate (x y)) (:instance entry-is-not-root (x (leader y p)))
                 (:instance mate-facts (m (p.layout p)) (x y) (y (leader y p)))))))

(defthm price-is-nets-and-taxes
  (implies (and (problemp p) (whole-options l p) (no-duplicatesp l))
           (equal (* *DLX_TAX_UNIT* (price l costs p))
                  (+ (nets-of l costs taxes p) (taxes-on l taxes p))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(member-of-led led-is-distinct member-of-all-entries)
           :use (price-by-led (:instance taxes-on-of-same-set (a l) (b (led l p)))
                 (:instance same-sets-by-strays (a l) (b (led l p)))
                 (:instance subsetp-by-stray (a l) (b (all-entries p)))
                 (:instance whole-options-have-leaders (y (stray l (all-entries p))))
                 (:instance whole-options-have-leaders (y (stray l (led l p))))
                 (:instance whole-options-have-leaders (y (stray (led l p) l)))))))

; The cost of options as the specification has them, each a label and its entries.
(defun labels-cost (options costs)
  (if (endp options) 0 (+ (label-cost (caar options) costs) (labels-cost (cdr options) costs))))

(local (defthm price-by-length
  (<= (price l costs p) (* (expt 2 32) (len l)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable price option-cost)))))

(defthm solution-is-below-no-ceiling
  (implies (and (problemp p) (matrix-solution s p)) (< (price s costs p) *DLX_NO_CEILING*))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable stray some-primary)
           :use (solution-is-bounded (:instance price-by-length (l s))
                 (:instance len-of-subset (a s) (b (all-entries p)))
                 (:instance subsetp-by-stray (a s) (b (all-entries p)))
                 (:instance solution-has-options (x (stray s (all-entries p))))))))
