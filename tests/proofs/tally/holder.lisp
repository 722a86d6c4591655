; Which bit an item has: `holder` as a list, and what admit and dismiss do to it.
(in-package "ACL2")
(include-book "futures")
(include-book "ways")
(local (include-book "../shared/lemmas"))

(defund tally-header (item) (+ 8 (* 8 (nfix item))))

(defthm tally-headers-differ
  (implies (and (natp a) (natp b)) (equal (equal (tally-header a) (tally-header b)) (equal a b)))
  :hints (("Goal" :in-theory (enable tally-header))))

(defund tally-place (header holder)
  (if (or (endp holder) (equal (car holder) header)) 0 (+ 1 (tally-place header (cdr holder)))))

(defmacro tally-bit-of (item holder) `(tally-place (tally-header ,item) ,holder))

(defun tally-bits (entries holder)
  (if (endp entries)
      nil
    (cons (tally-bit-of (caar entries) holder) (tally-bits (cdr entries) holder))))

(defmacro tally-held (entries holder) `(tally-bitsp (tally-bits ,entries ,holder)))

; The bit that admit finds for an item; 48 if there is none.
(defund tally-seat (item holder)
  (if (< (tally-bit-of item holder) 48) (tally-bit-of item holder) (tally-place 0 holder)))

(defund tally-seated (item holder) (update-nth (tally-seat item holder) (tally-header item) holder))
(defund tally-freed (item holder) (update-nth (tally-bit-of item holder) 0 holder))

(defun tally-admits (entries holder)
  (or (endp entries)
      (and (< (tally-seat (caar entries) holder) 48) (equal (cdar entries) 0)
           (tally-admits (cdr entries) (tally-seated (caar entries) holder)))))

(defun tally-admitted (entries holder)
  (if (endp entries) holder (tally-admitted (cdr entries) (tally-seated (caar entries) holder))))

(defthm tally-place-is-within
  (<= (tally-place header holder) (len holder))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable tally-place))))

(local (defthm holder-at-place
  (implies (< (tally-place header holder) (len holder))
           (equal (nth (tally-place header holder) holder) header))
  :hints (("Goal" :in-theory (enable tally-place)))))

(defthm tally-places-differ
  (implies (or (< (tally-place a holder) (len holder)) (< (tally-place b holder) (len holder)))
           (equal (equal (tally-place a holder) (tally-place b holder)) (equal a b)))
  :hints (("Goal" :in-theory (enable tally-place))))

(local (defthm place-after-update
  (implies (and (natp i) (< i (len holder)) (not (equal header (nth i holder))))
           (equal (tally-place header (update-nth i new holder))
                  (if (equal header new)
                      (min i (tally-place header holder))
                    (tally-place header holder))))
  :hints (("Goal" :in-theory (enable tally-place)))))

(local (defthm update-at-place
  (implies (< (tally-place header holder) (len holder))
           (equal (update-nth (tally-place header holder) header holder) holder))
  :hints (("Goal" :in-theory (enable tally-place)))))

(local (in-theory (disable nth update-nth)))

(defthm tally-holder-keeps-its-length
  (implies (equal (len holder) 48)
           (and (implies (< (tally-seat item holder) 48)
                         (equal (len (tally-seated item holder)) 48))
                (implies (< (tally-bit-of item holder) 48)
                         (equal (len (tally-freed item holder)) 48))))
  :hints (("Goal" :in-theory (enable tally-seated tally-freed))))

(defthm tally-bit-after-seating
  (implies (and (equal (len holder) 48) (< (tally-seat item holder) 48) (natp item) (natp other))
           (equal (tally-bit-of other (tally-seated item holder))
                  (if (equal other item) (tally-seat item holder) (tally-bit-of other holder))))
  :hints (("Goal" :in-theory (enable tally-seated tally-seat) :do-not-induct t)))

(defthm tally-bit-after-freeing
  (implies (and (equal (len holder) 48) (< (tally-bit-of item holder) 48) (natp item) (natp other)
                (not (equal other item)))
           (equal (tally-bit-of other (tally-freed item holder)) (tally-bit-of other holder)))
  :hints (("Goal" :in-theory (enable tally-freed) :do-not-induct t)))

(defthm tally-bits-after-freeing
  (implies (and (tally-entriesp entries k) (not (tally-among item entries)) (natp item)
                (equal (len holder) 48) (< (tally-bit-of item holder) 48))
           (equal (tally-bits entries (tally-freed item holder)) (tally-bits entries holder))))

(defthm tally-bit-after-admitting
  (implies (and (tally-entriesp entries k) (tally-admits entries holder) (equal (len holder) 48)
                (natp item) (not (tally-among item entries)))
           (equal (tally-bit-of item (tally-admitted entries holder)) (tally-bit-of item holder))))

(defthm tally-admitted-are-held
  (implies (and (tally-entriesp entries k) (tally-distinct entries) (tally-admits entries holder)
                (equal (len holder) 48))
           (and (tally-held entries (tally-admitted entries holder))
                (equal (len (tally-admitted entries holder)) 48)))
  :hints (("Goal" :induct (tally-admitted entries holder))))

(defthm tally-bits-of-append
  (equal (tally-bits (append a b) holder) (append (tally-bits a holder) (tally-bits b holder))))

(defthm tally-member-of-bits
  (implies (and (tally-entriesp entries k) (natp item) (equal (len holder) 48)
                (or (< (tally-bit-of item holder) 48) (tally-held entries holder)))
           (iff (member (tally-bit-of item holder) (tally-bits entries holder))
                (tally-among item entries)))
  :hints (("Goal" :induct (len entries))))

(defthm tally-free-bit-is-of-no-item
  (implies (< (tally-place 0 holder) (len holder))
           (not (member (tally-place 0 holder) (tally-bits entries holder)))))

(defthm tally-closing-are-held
  (implies (tally-held entries holder) (tally-held (tally-closing entries later k) holder)))

(defthm tally-member-of-closing-bits
  (implies (and (tally-entriesp entries k) (natp item) (equal (len holder) 48)
                (tally-held entries holder))
           (iff (member (tally-bit-of item holder)
                        (tally-bits (tally-closing entries later k) holder))
                (tally-among item (tally-closing entries later k))))
  :hints (("Goal" :induct (len entries))))

(local (defthm closing-bits-are-some
  (subsetp (tally-bits (tally-closing entries later k) holder) (tally-bits entries holder))
  :hints (("Goal" :in-theory (enable subset-of-longer)))))

; What the step gives to leave_or_take.
(defmacro tally-option () '(tally-mask (tally-bits entries holder) 0))
(defmacro tally-closed () '(tally-mask (tally-bits (tally-closing entries later k) holder) 0))

(defthm tally-option-is-a-choice
  (implies (tally-held entries holder) (tally-choicep (tally-option) (tally-closed)))
  :hints (("Goal" :in-theory (enable tally-test-of-mask) :do-not-induct t)))

(defthm tally-single-bit
  (implies (and (natp n) (< n 48) (natp x))
           (and (equal (tally-bit x (shl 1 n)) (equal x n))
                (equal (equal (logand x (shl 1 n)) (shl 1 n)) (tally-bit n x))
                (equal (equal (logand x (shl 1 n)) 0) (not (tally-bit n x)))))
  :hints (("Goal" :in-theory (e/d (tally-single-bit-is-mask) (tally-mask tally-bit-of-mask))
           :use ((:instance tally-test-of-mask (bits (list n)))
                 (:instance tally-bit-of-mask (bits (list n)) (n x))))))

(defthm tally-single-bit-is-a-choice
  (implies (and (natp n) (< n 48)) (tally-choicep (shl 1 n) (shl 1 n))))

; The ways and the holder, after dismiss has gone through the entries.

(defun tally-dismissed-holder (entries later holder)
  (cond ((endp entries) holder)
        ((tally-among (caar entries) later) (tally-dismissed-holder (cdr entries) later holder))
        (t (tally-dismissed-holder (cdr entries) later (tally-freed (caar entries) holder)))))

(defun tally-dismissed (entries later k holder ways)
  (cond ((endp entries) ways)
        ((tally-among (caar entries) later) (tally-dismissed (cdr entries) later k holder ways))
        (t (let ((bit (shl 1 (tally-bit-of (caar entries) holder))))
             (tally-dismissed (cdr entries) later k (tally-freed (caar entries) holder)
                              (if (< (caar entries) k) ways (tally-advanced bit bit ways)))))))
