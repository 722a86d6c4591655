; dismiss does to the tally what holder.lisp does to lists.
(in-package "ACL2")
(include-book "option")
(local (include-book "../shared/hints"))

(local (in-theory (disable nth update-nth build-gap tally-choicep)))

; One round of its loop.
(defund-nx tally-dismiss-one (item later k tl c)
  (seq (last (not (tally-among item later)))
       (bit (shl 1 (tally-bit-of item (tally.holder tl))))
       ((mv fits tl c) (if (and last (<= k item)) (c.leave_or_take tl c bit bit) (mv t tl c)))
       (if fits
           (seq (tl (if last
                        (update-nth *dlx_tally.holder* (tally-freed item (tally.holder tl)) tl)
                      tl))
                (mv t (!dlx_tally.done (+ 1 (tally.done tl)) tl) c))
         (mv nil tl c))))

(defmacro tally-can-dismiss-here ()
  '(and (tally-is-in-option) (tally-held entries (tally.holder tl)) (tally-holds tl c)))

(defthm tally-one-is-dismissed
  (implies (tally-can-dismiss-here)
           (seq (k (dlx.primaries d)) (holder (tally.holder tl))
                ((mv fits after new) (tally-dismiss-one (caar entries) later k tl c))
                (and (tally-keeps (tally.base tl) old new)
                     (equal (tally.base after) (tally.base tl))
                     (implies
                      fits
                      (and (tally-holds after new) (equal (len (tally.holder after)) 48)
                           (tally-held (cdr entries) (tally.holder after))
                           (equal (tally.done after) (+ 1 (tally.done tl)))
                           (equal (tally-dismissed-holder (cdr entries) later (tally.holder after))
                                  (tally-dismissed-holder entries later holder))
                           (equal (tally-dismissed (cdr entries) later k (tally.holder after)
                                                   (tally-ways after new))
                                  (tally-dismissed entries later k holder (tally-ways tl c))))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-dismiss-one) :do-not-induct t)))

(local (defthm dismiss-by-entries
  (implies (and (tally-can-dismiss-here) (posp fuel))
           (equal (c.dismiss-loop1 fuel tl d c first entry)
                  (seq ((mv fits tl c)
                        (tally-dismiss-one (caar entries) later (dlx.primaries d) tl c))
                       (cond ((not fits) (list t nil entry tl c))
                             ((consp (cdr entries))
                              (c.dismiss-loop1 (1- fuel) tl d c first (+ 8 entry)))
                             (t (list nil nil first tl c))))))
  :rule-classes nil
  :hints ((let ((new '(mv-nth 2 (tally-dismiss-one (caar entries) later (dlx.primaries d) tl c))))
            `(:expand (c.dismiss-loop1 fuel tl d c first entry) :do-not-induct t
              :in-theory (enable tally-dismiss-one)
              :use (tally-reads-an-entry (:instance tally-reads-an-entry (c ,new))))))))

(local (defun-nx dismissing (fuel tl c entry entries later k)
  (declare (xargs :measure (len entries)))
  (if (and (consp entries) (consp (cdr entries)))
      (seq ((mv fits tl c) (tally-dismiss-one (caar entries) later k tl c))
           (dismissing (1- fuel) tl c (+ 8 entry) (cdr entries) later k))
    (list fuel tl c entry))))

(defmacro tally-is-dismissed (done)
  `(and (tally-keeps (tally.base tl) old new) (equal (tally.base after) (tally.base tl))
        (implies ,done
                 (and (tally-holds after new) (equal (len (tally.holder after)) 48)
                      (equal (tally.done after) (+ (tally.done tl) (len entries)))
                      (equal (tally.holder after)
                             (tally-dismissed-holder entries later (tally.holder tl)))
                      (equal (tally-ways after new)
                             (tally-dismissed entries later (dlx.primaries d) (tally.holder tl)
                                              (tally-ways tl c)))))))

(local (defthm none-to-dismiss
  (implies (atom entries)
           (and (equal (tally-dismissed-holder entries later holder) holder)
                (equal (tally-dismissed entries later k holder ways) ways)))))

(local (defthm dismiss-loop-dismisses
  (implies (and (tally-can-dismiss-here) (natp fuel) (< (- 65536 entry) fuel))
           (seq ((mv full result last after new) (c.dismiss-loop1 fuel tl d c first entry))
                (and (not result) (tally-is-dismissed (not full)))))
  :rule-classes nil
  :hints (("Goal" :induct (dismissing fuel tl c entry entries later (dlx.primaries d))
           :do-not-induct t :in-theory (disable tally-dismissed tally-dismissed-holder tally-bits))
          (in-each-case :use (dismiss-by-entries tally-one-is-dismissed)))))

(defthm tally-dismiss-dismisses
  (implies (and (tally-in-option tl d c first first entries later old)
                (tally-held entries (tally.holder tl)) (tally-holds tl c))
           (seq ((mv fits after new) (c.dismiss tl d c first)) (tally-is-dismissed fits)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.dismiss) (tally-dismissed tally-dismissed-holder tally-bits))
           :do-not-induct t
           :use (:instance dismiss-loop-dismisses (fuel (fuel)) (entry first)))))
