; weigh gives up a subtree, or excludes options, only at the loss of solutions that are too dear.
(in-package "ACL2")
(include-book "fields")
(include-book "trim")
(include-book "levy")
(include-book "bound")
(include-book "price-trail")
(include-book "../complete/rules")
(include-book "../ending/steps")
(local (include-book "../shared/lemmas"))

(local (in-theory (disable gone claims charged legal member-equal cdllp grown)))

; The arena and the bound after a pass, and what the ceiling leaves above that bound.

(defmacro weighed-bound () '(mv-nth 0 (c.appraise k d c)))
(defmacro weighed-arena () '(mv-nth 1 (c.survey d (mv-nth 1 (c.appraise k d c)))))
(defmacro weighed-spare ()
  '(- (* *DLX_TAX_UNIT* (as-signed (- (1- ceiling) (c.cost_of_trail k d c)) 64)) (weighed-bound)))

(local (defthm surveying-keeps-taxes
  (equal (taxes-below count (mv-nth 2 (c.survey-loop1 fuel d c squares h))) (taxes-below count c))
  :hints (("Goal" :induct (c.survey-loop1 fuel d c squares h)
           :in-theory (e/d (c.survey-loop1 c.put_slope) (logand))))))

(local (defthm survey-keeps-taxes
  (equal (taxes-below count (mv-nth 1 (c.survey d c))) (taxes-below count c))
  :hints (("Goal" :in-theory (enable c.survey)))))

(defthm pass-keeps-cheap-searching
  (implies (cheap-searching k d c p)
           (and (cheap-searching k d (weighed-arena) p)
                (equal (costs-in k (weighed-arena)) (costs-in k c))
                (equal (taxes-in d (weighed-arena)) (taxes-in d c))))
  :rule-classes nil
  :hints ((let ((c1 '(mv-nth 1 (c.appraise k d c))))
            `(:in-theory '(survey-keeps-taxes)
              :use (cheap-searching-parts (:instance write-keeps-cheap-searching (c1 ,c1))
                    (:instance appraise-keeps (count (dlx_pricer.labels k)))
                    (:instance appraise-keeps (count (dlx.items d)))
                    (:instance survey-keeps (c ,c1) (count (dlx_pricer.labels k)))
                    (:instance write-keeps-cheap-searching (c ,c1) (c1 (weighed-arena))))))))

(local (defthm moving-taxes-keeps-searching
  (let ((c1 (c.move_later_taxes d c bound spare squares)))
    (implies (cheap-searching k d c p)
             (and (cheap-searching k d c1 p) (equal (costs-in k c1) (costs-in k c)))))
  :hints (("Goal" :in-theory '(move_later_taxes-keeps)
           :use (cheap-searching-parts
                 (:instance write-keeps-cheap-searching
                            (c1 (c.move_later_taxes d c bound spare squares))))))))

(local (defthm search-may-turn-back
  (implies (seek-searching d c p) (seek-searching (!dlx.advancing nil d) c p))
  :hints (("Goal" :in-theory (enable seek-searching-is-at-step) :cases ((dlx.advancing d))))))

(local (defthm turning-back-keeps-searching
  (implies (cheap-searching k d c p) (cheap-searching k (!dlx.advancing nil d) c p))
  :hints (("Goal" :in-theory '(search-may-turn-back)
           :use (cheap-searching-as-respared
                 (:instance move-keeps-cheap-searching (d1 (!dlx.advancing nil d)) (c1 c)))))))

; What any number of steps keep.
(defund-nx cheap-goes-on (k c k1 d1 c1 p)
  (and (cheap-searching k1 d1 c1 p)
       (equal (dlx_pricer.labels k1) (dlx_pricer.labels k))
       (equal (dlx_pricer.features k1) (dlx_pricer.features k))
       (equal (costs-in k c1) (costs-in k c))))

(defmacro may-weigh ()
  '(and (cheap-searching k d c p) (dlx.advancing d) (settled (records-of d))))

(local (defthm weigh-by-cases
  (implies (may-weigh)
           (seq ((mv k1 d1 c1) (c.weigh k d c ceiling))
                (passes (dlx_pricer.passes k1))
                (and (cheap-goes-on k c k1 d1 c1 p)
                     (equal (dlx.solutions d1) (dlx.solutions d))
                     (equal (dlx.tried d1) (dlx.tried d))
                     (if (<= ceiling (c.cost_of_trail k d c))
                         (and (equal passes (dlx_pricer.passes k)) (not (dlx.advancing d1)))
                       (and (equal passes (1- (dlx_pricer.passes k)))
                            (iff (dlx.advancing d1) (<= 0 (weighed-spare)))))
                     (if (dlx.advancing d1)
                         (trims (records-of d1) (records-of d) (weighed-spare)
                                (costs-in k c) (taxes-in d c) p)
                       (equal (records-of d1) (records-of d))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory '(c.weigh cheap-goes-on dlx_pricer.passes-is-apart trim-frame
                        turning-back-keeps-searching moving-taxes-keeps-searching
                        frames-of-!dlx.advancing frames-read-dlx.advancing step-keeps-scalars
                        mv-nth-of-cons (:e zp) (:e binary-+) (:e unary--) commutativity-of-*
                        commutativity-of-+ return-last the-check)
           :expand ((:free (rs spare costs taxes) (trims rs rs spare costs taxes p)))
           :use (pass-keeps-cheap-searching
                 (:instance trim-effect (c (weighed-arena)) (spare (weighed-spare))
                            (k (!dlx_pricer.passes (1- (dlx_pricer.passes k)) k))))))))

; The work that is left: the trail's measure, and then the passes.

(defmacro counts-passes (k) `(unsigned-byte-p 32 (dlx_pricer.passes ,k)))

(defund-nx cheap-measure (k d) (+ (* (expt 2 32) (measure-now d)) (dlx_pricer.passes k)))

(local (defthm trims-are-growth
  (implies (trims rs base spare costs taxes p) (grown rs base '(2)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable grown member-equal)))))

(defthm weigh-effect
  (implies (and (may-weigh) (counts-passes k) (< 0 (dlx_pricer.passes k)))
           (seq ((mv k1 d1 c1) (c.weigh k d c ceiling))
                (and (cheap-goes-on k c k1 d1 c1 p) (counts-passes k1)
                     (equal (dlx.solutions d1) (dlx.solutions d))
                     (equal (dlx.tried d1) (dlx.tried d))
                     (< (cheap-measure k1 d1) (cheap-measure k d)))))
  :rule-classes nil
  :hints ((let* ((call '(c.weigh k d c ceiling)) (rs1 `(records-of (mv-nth 1 ,call))))
            `(:in-theory '(cheap-measure measure-left cheap-goes-on unsigned-byte-p integer-range-p
                           (:e expt) measure-is-natural)
              :use (weigh-by-cases
                    (:instance cheap-searching-parts (k (mv-nth 0 ,call)) (d (mv-nth 1 ,call))
                               (c (mv-nth 2 ,call)))
                    (:instance search-measure (advancing (dlx.advancing d)) (rs (records-of d)))
                    (:instance search-measure (advancing t) (rs (records-of d)))
                    (:instance measure-falls-on-turning-back (rs (records-of d)))
                    (:instance trims-are-growth (rs ,rs1) (base (records-of d))
                               (spare (weighed-spare)) (costs (costs-in k c))
                               (taxes (taxes-in d c)))
                    (:instance measure-of-grown (rs ,rs1) (base (records-of d)) (kinds '(2))
                               (advancing (dlx.advancing (mv-nth 1 ,call)))))))))

; The solutions that are lost.

(local (defthm trims-add-none
  (implies (and (trims rs base spare costs taxes p) (legal rs p))
           (and (equal (claims rs p) (claims base p))
                (iff (waits s rs p) (waits s base p))
                (implies (extends s rs p) (extends s base p))))
  :rule-classes nil
  :hints (("Goal" :induct (trims rs base spare costs taxes p) :in-theory (enable waits-at))
          (in-each-case :expand ((legal rs p) (claims rs p))
                        :use (:instance extends-of-cdr (kind 2) (x (cdar rs)) (rs (cdr rs)))))))

; An option of s that has been excluded since `base`, if there is one.
(local (defun trimmed-from (s rs base)
  (cond ((or (equal rs base) (endp rs)) nil)
        ((member (top-subject rs) s) (top-subject rs))
        (t (trimmed-from s (cdr rs) base)))))

(local (defthm trims-lose-the-dear
  (let ((x (trimmed-from s rs base)))
    (implies (and (trims rs base spare costs taxes p) (legal rs p) (problemp p)
                  (matrix-solution s p) (extends s base p) (not (extends s rs p)))
             (and (member x s) (not (member x (claims base p)))
                  (< spare (option-net x costs taxes p)))))
  :rule-classes nil
  :hints (("Goal" :induct (trims rs base spare costs taxes p) :in-theory (enable (:e member-equal)))
          (in-each-case
           :expand (legal rs p)
           :use ((:instance extends-of-excluded (x (cdar rs)) (rs (cdr rs)))
                 (:instance removal-facts (kind 2) (x (cdar rs)) (rs (cdr rs)))
                 (:instance trims-add-none (rs (cdr rs))))))))

(defthm cheap-trail-is-priced
  (implies (and (cheap-searching k d c p) (labelled p))
           (equal (c.cost_of_trail k d c) (price (claims (records-of d) p) (costs-in k c) p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(tracks)
           :use (cheap-searching-as-respared cheap-searching-parts
                 (:instance cost_of_trail-is-price (rs (records-of d)))))))

(defmacro is-ahead (d) `(ahead s (dlx.advancing ,d) (records-of ,d) p))

(defthm weigh-loses-the-dear
  (implies (and (may-weigh) (labelled p) (matrix-solution s p)
                (natp ceiling) (<= ceiling *DLX_NO_CEILING*))
           (let ((d1 (mv-nth 1 (c.weigh k d c ceiling))))
             (if (is-ahead d1)
                 (is-ahead d)
               (implies (is-ahead d) (<= ceiling (price s (costs-in k c) p))))))
  :rule-classes nil
  :hints ((let* ((call '(c.weigh k d c ceiling))
                 (rs1 `(records-of (mv-nth 1 ,call)))
                 (trimmed `((rs ,rs1) (base (records-of d)) (spare (weighed-spare))
                            (costs (costs-in k c)) (taxes (taxes-in d c)))))
            `(:in-theory '(ahead cheap-goes-on as-signed natp price-is-natural (:e expt)
                           (:e binary-+) (:e binary-*) option-net-is-integer distributivity
                           times-minus)
              :use (weigh-by-cases cheap-searching-parts cheap-trail-is-priced
                    (:instance cheap-searching-parts (k (mv-nth 0 ,call)) (d (mv-nth 1 ,call))
                               (c (mv-nth 2 ,call)))
                    (:instance trims-add-none ,@trimmed) (:instance trims-lose-the-dear ,@trimmed)
                    (:instance appraise-is-a-lower-bound (rs (records-of d)))
                    (:instance appraise-and-net-are-a-lower-bound (rs (records-of d))
                               (x (trimmed-from s ,rs1 (records-of d)))))))))
