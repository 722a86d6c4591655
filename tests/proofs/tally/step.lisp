; A step takes the next option, or reads the count.
(in-package "ACL2")
(include-book "dismiss")
(include-book "caller")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (update-nth-twice)
                       (nth update-nth build-gap tally-choicep tally-dismissed tally-bits
                        tally-dismissed-holder tally-admits tally-admitted tally-closing))))

(defthm tally-count-keeps-fields
  (implies (posp i) (equal (nth i (c.read_count tl c)) (nth i tl)))
  :hints (("Goal" :in-theory (enable c.read_count))))

(defthm tally-count-keeps-ring
  (and (equal (tally-holds (c.read_count tl c) c) (tally-holds tl c))
       (equal (tally-ways (c.read_count tl c) c) (tally-ways tl c)))
  :hints (("Goal" :in-theory (enable tally-holds tally-ways))))

(defthm tally-count-is-read
  (implies (and (tally-holds tl c) (atom (cdr (tally-ways tl c)))
                (equal count (if (consp (tally-ways tl c)) (cdar (tally-ways tl c)) 0)))
           (tally-shows count (c.read_count tl c)))
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (tally-holds tally-ways tally-shows c.read_count tally-count)
                           (tally-front-is-key))
           :expand ((:free (size used) (tally-old tally-read (0 used size) c))
                    (:free (used) (tally-old tally-read (8 used 8) c))
                    (:free (used) (tally-old tally-read (16 used 16) c)))
           :use ((:instance tally-sizes (at 0) (size (tally.size tl)))
                 (:instance tally-whole-gap (at 0) (used (tally.used tl)) (size 16))))))

(defthm tally-has-ways
  (implies (tally-holds tl c) (equal (consp (tally-ways tl c)) (not (equal (tally.used tl) 0))))
  :hints (("Goal" :in-theory (enable tally-holds tally-ways) :expand ((tally-ways-from 0)))))

(defmacro tally-is-between () '(tally-between tl d c options old))

(defthm tally-has-options
  (implies (tally-is-between)
           (and (equal (equal (tally.done tl) (dlx.nodes d)) (atom options))
                (tally-holds tl c) (tally-keeps (tally.base tl) old c) (natp (tally.done tl))
                (equal (len (tally.holder tl)) 48)
                (equal (tally.base tl) (* 8 (dlx.nodes d)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-between) :do-not-induct t
           :expand ((:free (x k base) (tally-all-laid options x k base old))
                    (:free (later x k base) (tally-laid (cdar options) later x x k base old))))))

(defthm tally-option-is-next
  (implies (and (tally-is-between) (consp options) (equal (tally.base after) (tally.base tl))
                (equal (len (tally.holder after)) 48))
           (let ((first (shl (tally.done tl) 3)))
             (tally-in-option after d c first first (cdar options) (entries-of (cdr options)) old)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-between tally-in-option shl-is-product) :do-not-induct t
           :expand ((:free (x k base) (tally-all-laid options x k base old))
                    (:free (later x k base) (tally-laid (cdar options) later x x k base old))))))

(local (defthm between-again
  (implies (and (tally-is-between) (consp options) (equal (tally.base after) (tally.base tl))
                (equal (len (tally.holder after)) 48) (tally-keeps (tally.base tl) old new)
                (tally-holds after new)
                (equal (tally.done after) (+ (tally.done tl) (len (cdar options)))))
           (tally-between after d new (cdr options) old))
  :hints (("Goal" :in-theory (enable tally-between) :do-not-induct t))))

(defthm tally-between-is-apart
  (and (implies (member i (list *dlx_tally.visited* *dlx_tally.going*))
                (equal (tally-between (update-nth i v tl) d c options old) (tally-is-between)))
       (equal (tally-between (c.read_count tl c) d c options old) (tally-is-between)))
  :hints (("Goal" :in-theory (enable tally-between))))

; The states in a step: before admit, before leave_or_take, and before dismiss.
(defmacro tally-in-step (result)
  `(seq (entries (cdar options)) (later (entries-of (cdr options))) (k (dlx.primaries d))
        (first (shl (tally.done tl) 3))
        (holder (tally-admitted entries (tally.holder tl)))
        (begun (update-nth *dlx_tally.visited* 0 tl))
        (admitted (update-nth *dlx_tally.holder* holder begun))
        ((mv fits advanced new) (c.leave_or_take admitted c (tally-option) (tally-closed)))
        ,result))

(defthm tally-step-admits
  (implies (and (tally-is-between) (consp options))
           (tally-in-step
            (and (tally-in-option begun d c first first entries later old)
                 (implies (not (equal (mv-nth 0 (c.admit begun d c first)) 0))
                          (and (tally-admits entries (tally.holder tl))
                               (equal (mv-nth 0 (c.admit begun d c first)) (tally-option))
                               (equal (mv-nth 1 (c.admit begun d c first)) admitted)
                               (equal (c.closed_by admitted d c first) (tally-closed))
                               (tally-held entries holder)
                               (tally-in-option admitted d c first first entries later old)
                               (tally-in-option advanced d new first first entries later old))))))
  :rule-classes nil
  :hints ((let ((in '((entries (cdar options)) (later (entries-of (cdr options)))
                      (first (shl (tally.done tl) 3)))))
            `(:do-not-induct t
              :use (tally-has-options
                    (:instance tally-option-is-next (after (tally-in-step begun)))
                    (:instance tally-admit-admits ,@in (tl (tally-in-step begun)))
                    (:instance tally-closed-by-closes ,@in (tl (tally-in-step admitted))))))))

(defund-nx tally-is-over (tl d)
  (or (not (tally.going tl)) (equal (tally.used tl) 0) (equal (tally.done tl) (dlx.nodes d))))

(defthm tally-step-when-over
  (implies (tally-is-over tl d)
           (equal (c.dlx_tally_step tl d c)
                  (let ((begun (update-nth *dlx_tally.visited* 0 tl)))
                    (if (tally.going tl)
                        (list *DLX_COMPLETE* (c.read_count begun c) c)
                      (list *DLX_IDLE* begun c)))))
  :hints (("Goal" :in-theory (enable tally-is-over c.dlx_tally_step))))

(defthm tally-step-takes-an-option
  (implies (and (tally-is-between) (not (tally-is-over tl d)))
           (tally-in-step
            (seq (ways (tally-advanced (tally-option) (tally-closed) (tally-ways tl c)))
                 ((mv outcome after new) (c.dlx_tally_step tl d c))
                 (and (consp options) (not (equal outcome *DLX_COMPLETE*))
                      (tally-keeps (tally.base tl) old new)
                      (implies (tally.going after)
                               (and (tally-between after d new (cdr options) old)
                                    (tally-admits entries (tally.holder tl))
                                    (equal (tally.holder after)
                                           (tally-dismissed-holder entries later holder))
                                    (equal (tally-ways after new)
                                           (tally-dismissed entries later k holder ways))))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable tally-is-over c.dlx_tally_step)
           :use (tally-has-options tally-step-admits
                 (:instance tally-dismiss-dismisses (entries (cdar options))
                            (later (entries-of (cdr options))) (first (shl (tally.done tl) 3))
                            (tl (tally-in-step advanced)) (c (tally-in-step new)))))))
