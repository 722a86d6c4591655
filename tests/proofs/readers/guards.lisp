; The guards of dlx_report.c, each under its contract.
(in-package "ACL2")
(include-book "../code/dlx_report-code")
(include-book "../dance/guards")
(local (include-book "../dance/lane-types"))
(local (include-book "../shared/bits"))

(local (in-theory (e/d (report-placep element-at-when-aligned remainder-when-even)
                       (nth dlx.fan))))

(local (defthm typed-element
  (and (implies (and (dlx.trailp l) (natp i) (< i (len l))) (unsigned-byte-p 16 (nth i l)))
       (implies (and (dlx.fanp l) (natp i) (< i (len l))) (unsigned-byte-p 16 (nth i l))))
  :hints (("Goal" :in-theory (enable nth)))))

(local (defthm typed-record
  (implies (and (dlxp d) (natp i) (< i 8191)) (unsigned-byte-p 16 (nth i (trail d))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (dlxp trail) (unsigned-byte-p))))))

(local (defthm record-is-natural
  (implies (and (dlxp d) (natp i) (< i 8191)) (natp (nth i (trail d))))
  :rule-classes
  (:type-prescription
   (:rewrite :corollary
    (implies (and (dlxp d) (natp i) (< i 8191))
             (and (integerp (nth i (trail d))) (rationalp (nth i (trail d)))
                  (acl2-numberp (nth i (trail d))) (not (< (nth i (trail d)) 0))))))
  :hints (("Goal" :use typed-record))))

(local (defthm record-is-small
  (implies (and (dlxp d) (natp i) (< i 8191)) (< (nth i (trail d)) 65536))
  :rule-classes :linear
  :hints (("Goal" :use typed-record))))

(local (defthm top-is-natural
  (implies (dlxp d) (natp (dlx.top d)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable dlxp dlx.top)))))

(local (defthm kind-is-small
  (implies (natp x) (and (<= (remainder x 8) x) (< (remainder x 8) 8)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable remainder-by-div)))))

(verify-guards c.dlx_next_choice-loop1)
(verify-guards c.dlx_next_choice)

(verify-guards c.dlx_label)

(local (defthm ends-at-a-ref
  (implies (report-ends entry c) (refp entry))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable report-ends)))))

(verify-guards c.dlx_first_entry-loop1 :hints (("Goal" :expand (report-ends entry cdll))))

(local (defthm last-entry-is-a-ref
  (implies (report-ends entry c) (refp (c.dlx_first_entry-loop1 fuel c entry)))
  :hints (("Goal" :in-theory (enable c.dlx_first_entry-loop1)
           :induct (c.dlx_first_entry-loop1 fuel c entry) :expand (report-ends entry c)))))

(verify-guards c.dlx_first_entry)

(verify-guards c.dlx_next_entry)

(local (defthm slot-is-whole
  (implies (refp x) (integerp (* 1/8 x)))
  :hints (("Goal" :in-theory (enable refp)))))

(verify-guards c.dlx_entry_item)
(verify-guards c.dlx_entry_colour :hints (("Goal" :in-theory (enable shl-is-product))))

(verify-guards c.distance-loop1
  :hints (("Goal" :expand ((:free (n) (report-reaches n ref to cdll))))))
(verify-guards c.distance :hints (("Goal" :in-theory (enable report-measurable))))

(local (defthm steps-are-bounded
  (implies (and (report-reaches (- 65536 steps) ref to c) (posp steps) (<= steps 65536))
           (let ((all (mv-nth 0 (c.distance-loop1 fuel c to steps ref))))
             (and (posp all) (<= all 65536))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.distance-loop1)
           :induct (c.distance-loop1 fuel c to steps ref)
           :expand ((:free (n) (report-reaches n ref to c)))))))

(local (defthm distance-is-bounded
  (implies (report-measurable from to c)
           (and (posp (c.distance c from to)) (<= (c.distance c from to) 65536)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.distance report-measurable)
           :use (:instance steps-are-bounded (fuel (fuel)) (steps 1) (ref (next from c)))))))

(local (defthm product-grows
  (implies (and (natp q) (posp a)) (<= q (* a q)))
  :rule-classes nil
  :hints (("Goal" :use (:instance positive (x (1- a)) (y q))))))

(local (defthm part-of-product
  (implies (and (natp q) (posp a) (posp b) (<= (* (+ -1 a b) q) share))
           (and (<= q (* a q)) (<= (* a q) share)))
  :rule-classes nil
  :hints (("Goal" :use (product-grows (:instance product-grows (a b)))))))

; The shares of the options tried and of the one in hand are no more than the whole.
(local (defthm shares-add-up
  (implies (and (natp share) (posp a) (posp b))
           (let ((q (div share (+ -1 a b)))) (and (<= q (* a q)) (<= (* a q) share))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable div-bounds)
           :use ((:instance div-bounds (x share) (y (+ -1 a b)))
                 (:instance part-of-product (q (div share (+ -1 a b)))))))))

(local (defthm share-shrinks
  (implies (and (natp share) (posp n)) (<= (div share n) share))
  :rule-classes :linear
  :hints (("Goal" :use (:instance shares-add-up (a n) (b 1))))))

(local (defthm in-column-by-ref
  (equal (report-in-column x c)
         (and (refp x) (report-measurable (lane0 x c) x c) (report-measurable x (lane0 x c) c)))
  :hints (("Goal" :in-theory (enable report-in-column)))))

; The hint for the record at the place `at`, if it is a BRANCH.
(local (defmacro weigh-the-branch ()
  '(and stable-under-simplificationp
        (let* ((record '(nth (* 1/2 at) (trail dlx)))
               (entry `(+ ,record (- (remainder ,record 8))))
               (header `(lane0 ,entry cdll)))
          `(:use ((:instance distance-is-bounded (c cdll) (from ,header) (to ,entry))
                  (:instance distance-is-bounded (c cdll) (from ,entry) (to ,header))
                  (:instance shares-add-up (a (c.distance cdll ,header ,entry))
                             (b (c.distance cdll ,entry ,header)))))))))

(verify-guards c.dlx_progress-loop1
  :hints (("Goal" :expand (report-weighable at fans dlx cdll) :do-not-induct t
           :in-theory (disable div-bounds))
          (weigh-the-branch)))

(local (defthm shares-stay-within-the-whole
  (implies (and (dlxp dlx) (report-weighable at fans dlx cdll) (natp at) (natp fans)
                (natp behind) (natp share) (<= (+ behind share) #x40000000))
           (let ((all (mv-nth 0 (c.dlx_progress-loop1 fuel dlx cdll behind share fans at))))
             (and (natp all) (<= all #x40000000))))
  :rule-classes nil
  :hints (("Goal" :induct (c.dlx_progress-loop1 fuel dlx cdll behind share fans at)
           :expand ((report-weighable at fans dlx cdll)
                    (:free (share) (c.dlx_progress-loop1 fuel dlx cdll behind share fans at)))
           :do-not-induct t :in-theory (e/d ((:i c.dlx_progress-loop1)) (div-bounds)))
          (weigh-the-branch))))

(defthm progress-is-within-the-whole
  (implies (and (dlxp dlx) (report-weighable 0 0 dlx cdll))
           (and (natp (c.dlx_progress dlx cdll)) (<= (c.dlx_progress dlx cdll) #x40000000)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_progress)
           :use (:instance shares-stay-within-the-whole (fuel (fuel)) (at 0) (fans 0) (behind 0)
                           (share #x40000000)))))

; The guards of dlx_report.c: under their contracts its functions stay in range, and end.
(verify-guards c.dlx_progress :hints (("Goal" :in-theory (enable dlxp))))
