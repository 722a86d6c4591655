; The ways as a list of (key . count), and the merge that puts an option to them.
(in-package "ACL2")
(include-book "bits")
(local (include-book "../shared/lemmas"))

(defconst *tally-most* (1- (expt 2 144)))

(defun tally-capped (count) (min *tally-most* count))

(defun tally-waysp (ways most)
  (if (atom ways)
      (null ways)
    (and (consp (car ways)) (tally-limbp (caar ways)) (natp (cdar ways)) (<= (cdar ways) most)
         (tally-waysp (cdr ways) most))))

; The ways whose keys have just `wanted` of `mask`, with `shift` added to each key.
(defun tally-moved (mask wanted shift ways)
  (cond ((endp ways) nil)
        ((equal (logand (caar ways) mask) wanted)
         (cons (cons (+ (caar ways) shift) (cdar ways)) (tally-moved mask wanted shift (cdr ways))))
        (t (tally-moved mask wanted shift (cdr ways)))))

(defun tally-merged (a b)
  (declare (xargs :measure (+ (len a) (len b))))
  (cond ((and (endp a) (endp b)) nil)
        ((or (endp b) (and (consp a) (< (caar a) (caar b))))
         (cons (car a) (tally-merged (cdr a) b)))
        ((or (endp a) (< (caar b) (caar a))) (cons (car b) (tally-merged a (cdr b))))
        (t (cons (cons (caar a) (tally-capped (+ (cdar a) (cdar b))))
                 (tally-merged (cdr a) (cdr b))))))

(defmacro tally-leavers (ways) `(tally-moved closed closed (- closed) ,ways))
(defmacro tally-takers (ways) `(tally-moved option 0 (+ (- closed) option) ,ways))

(defund tally-advanced (option closed ways) (tally-merged (tally-leavers ways) (tally-takers ways)))

; What leave_or_take may be given.
(defun tally-choicep (option closed)
  (and (tally-limbp option) (natp closed) (equal (logand option closed) closed)))

(local (in-theory (enable tally-advanced)))

; Types.

(defthm tally-ways-of-more-room
  (implies (and (tally-waysp ways less) (<= less most)) (tally-waysp ways most)))

(defthm tally-moved-are-ways
  (implies (and (tally-waysp ways most) (tally-choicep option closed))
           (and (tally-waysp (tally-leavers ways) most)
                (tally-waysp (tally-takers ways) most)))
  :hints (("Goal" :induct (len ways))))

; The order of the keys.

(defun tally-above (key ways)
  (or (endp ways) (and (< key (caar ways)) (tally-above key (cdr ways)))))

(defun tally-ascends (ways)
  (or (endp ways) (and (tally-above (caar ways) (cdr ways)) (tally-ascends (cdr ways)))))

(local (defthm above-what-is-less
  (implies (and (tally-above key ways) (<= less key)) (tally-above less ways))))

(local (defthm moved-are-above
  (implies (tally-above key ways)
           (tally-above (+ shift key) (tally-moved mask wanted shift ways)))))

(local (defthm moved-ascend
  (implies (tally-ascends ways) (tally-ascends (tally-moved mask wanted shift ways)))))

(local (defthm merged-are-above
  (implies (and (tally-above key a) (tally-above key b)) (tally-above key (tally-merged a b)))))

(local (defthm merged-ascend
  (implies (and (tally-ascends a) (tally-ascends b)) (tally-ascends (tally-merged a b)))
  :hints (("Goal" :induct (tally-merged a b)))))

(defthm tally-advanced-ascend
  (implies (tally-ascends ways) (tally-ascends (tally-advanced option closed ways))))

; A bit that no key has.

(defun tally-lack (bit ways)
  (or (endp ways) (and (not (tally-bit bit (caar ways))) (tally-lack bit (cdr ways)))))

(local (defthm merged-lack
  (implies (and (tally-lack bit a) (tally-lack bit b)) (tally-lack bit (tally-merged a b)))))

(local (defthm moved-lack
  (implies (and (tally-waysp ways most) (tally-choicep option closed) (natp bit))
           (and (implies (or (tally-bit bit closed) (tally-lack bit ways))
                         (tally-lack bit (tally-leavers ways)))
                (implies (if (tally-bit bit option) (tally-bit bit closed) (tally-lack bit ways))
                         (tally-lack bit (tally-takers ways)))))
  :rule-classes nil
  :hints (("Goal" :induct (len ways)))))

(defthm tally-advanced-lack
  (implies (and (tally-waysp ways *tally-most*) (tally-choicep option closed) (natp bit)
                (if (tally-bit bit option) (tally-bit bit closed) (tally-lack bit ways)))
           (tally-lack bit (tally-advanced option closed ways)))
  :hints (("Goal" :use (:instance moved-lack (most *tally-most*)))))

(local (defthm merged-are-ways
  (implies (and (tally-waysp a *tally-most*) (tally-waysp b *tally-most*))
           (tally-waysp (tally-merged a b) *tally-most*))))

(defthm tally-advanced-are-ways
  (implies (and (tally-waysp ways *tally-most*) (tally-choicep option closed))
           (tally-waysp (tally-advanced option closed ways) *tally-most*))
  :hints (("Goal" :use (:instance tally-moved-are-ways (most *tally-most*))
           :in-theory (disable tally-moved-are-ways))))
