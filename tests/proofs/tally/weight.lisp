; The *weight* of the ways is the sum of each count times the futures of its key. Neither leaving
; and taking an option, nor dropping a bit, changes it, up to the most that a count can be.
(in-package "ACL2")
(include-book "holder")
(local (include-book "../shared/lemmas"))

; The items of the entries that the key has, as entries without colour.
(defun tally-covered (key holder entries)
  (cond ((endp entries) nil)
        ((tally-bit (tally-bit-of (caar entries) holder) key)
         (cons (cons (caar entries) 0) (tally-covered key holder (cdr entries))))
        (t (tally-covered key holder (cdr entries)))))

(defund tally-worth (key holder options k)
  (tally-futures options (tally-covered key holder (entries-of options)) k))

(defun tally-weight (ways holder options k)
  (if (endp ways)
      0
    (+ (* (nfix (cdar ways)) (tally-worth (caar ways) holder options k))
       (tally-weight (cdr ways) holder options k))))

(local (in-theory (e/d (subset-of-longer subset-of-itself) (nth update-nth))))

; The merge.

(local (defthm capped-product
  (implies (and (natp a) (natp b) (natp w) (natp x) (natp y)
                (equal (tally-capped x) (tally-capped y)))
           (equal (tally-capped (+ (* (tally-capped (+ a b)) w) x))
                  (tally-capped (+ (* a w) (* b w) y))))
  :rule-classes nil
  :hints (("Goal" :cases ((equal w 0) (equal w 1) (< 1 w))
           :use (:instance positive (x (+ a b)) (y (1- w)))))))

(local (defthm weight-of-merged
  (implies (and (tally-waysp a *tally-most*) (tally-waysp b *tally-most*))
           (equal (tally-capped (tally-weight (tally-merged a b) holder options k))
                  (tally-capped (+ (tally-weight a holder options k)
                                   (tally-weight b holder options k)))))
  :hints (("Goal" :induct (tally-merged a b) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use (:instance capped-product (a (cdar a)) (b (cdar b))
                                 (w (tally-worth (caar a) holder options k))
                                 (x (tally-weight (tally-merged (cdr a) (cdr b)) holder options k))
                                 (y (+ (tally-weight (cdr a) holder options k)
                                       (tally-weight (cdr b) holder options k)))))))))

(local (defthm weight-of-advanced
  (implies (and (tally-waysp ways *tally-most*) (tally-choicep option closed))
           (equal (tally-capped (tally-weight (tally-advanced option closed ways) holder options k))
                  (tally-capped (+ (tally-weight (tally-leavers ways) holder options k)
                                   (tally-weight (tally-takers ways) holder options k)))))
  :hints (("Goal" :in-theory '(tally-advanced weight-of-merged tally-moved-are-ways)))))

; One key, and one option.

(local (defthm shut-out-by-key
  (equal (may-share entry (tally-covered key holder entries))
         (not (and (tally-among (car entry) entries)
                   (tally-bit (tally-bit-of (car entry) holder) key))))))

(local (defthm shut-out-by-option
  (implies (tally-admits entries before)
           (equal (may-share entry entries) (not (tally-among (car entry) entries))))))

(local (defthm member-is-among (implies (member entry entries) (tally-among (car entry) entries))))

(local (defthm free-by-bits
  (implies (subsetp some entries)
           (let ((covered (tally-covered key holder (append entries later))))
             (and (equal (tally-all-free some covered)
                         (tally-has-none (tally-bits some holder) key))
                  (equal (tally-none-free some covered)
                         (tally-has-all (tally-bits some holder) key)))))
  :hints (("Goal" :induct (len some)))))

(local (defthm closing-is-a-subset (subsetp (tally-closing entries later k) entries)))

(local (defmacro is-admitted ()
  '(and (tally-entriesp entries k) (tally-admits entries before) (tally-held entries holder)
        (equal (len holder) 48))))

(local (defthm bits-of-new-keys
  (implies (and (natp n) (natp x) (natp closed))
           (and (implies (equal (logand x closed) closed)
                         (equal (tally-bit n (+ x (- closed)))
                                (and (tally-bit n x) (not (tally-bit n closed)))))
                (implies (and (equal (logand x option) 0) (equal (logand option closed) closed)
                              (natp option))
                         (equal (tally-bit n (+ x option (- closed)))
                                (or (tally-bit n x)
                                    (and (tally-bit n option) (not (tally-bit n closed))))))))))

(local (defthm alike-after-option
  (let ((covered (tally-covered key holder (append entries later)))
        (option (tally-option)) (closed (tally-closed)))
    (implies (and (is-admitted) (natp key) (subsetp some later) (tally-entriesp some k)
                  (equal (logand option closed) closed))
             (and (implies (equal (logand key closed) closed)
                           (tally-alike some covered
                                        (tally-covered (+ (- closed) key) holder later)))
                  (implies (equal (logand key option) 0)
                           (tally-alike some (append covered entries)
                                        (tally-covered (+ (- closed) option key) holder later))))))
  :rule-classes nil
  :hints (("Goal" :induct (len some) :do-not-induct t))))

(local (defthm worth-by-option
  (seq (entries (cdr first)) (later (entries-of options))
       (option (tally-option)) (closed (tally-closed))
       (implies (and (is-admitted) (natp key) (tally-optionsp options k))
                (equal (tally-worth key holder (cons first options) k)
                       (+ (if (equal (logand key closed) closed)
                              (tally-worth (+ (- closed) key) holder options k)
                            0)
                          (if (equal (logand key option) 0)
                              (tally-worth (+ (- closed) option key) holder options k)
                            0)))))
  :hints ((let* ((lists '((entries (cdr first)) (later (entries-of options))))
                 (covered `(let ,lists (tally-covered key holder (append entries later)))))
            (and (equal id *initial-clause-id*)
                 `(:in-theory (e/d (tally-worth tally-test-of-mask) (tally-option-is-a-choice))
                   :do-not-induct t
                   :use ((:instance alike-after-option ,@lists (some (entries-of options)))
                         (:instance tally-option-is-a-choice ,@lists)
                         (:instance tally-alike-have-the-same-futures (a ,covered)
                                    (b (let ,lists
                                         (tally-covered (- key (tally-closed)) holder later))))
                         (:instance tally-alike-have-the-same-futures
                                    (a (append ,covered (cdr first)))
                                    (b (let ,lists
                                         (tally-covered (+ key (tally-option) (- (tally-closed)))
                                                        holder later)))))))))))

(local (defthm weight-by-option
  (seq (entries (cdr first)) (later (entries-of options))
       (option (tally-option)) (closed (tally-closed))
       (implies (and (is-admitted) (tally-waysp ways *tally-most*) (tally-optionsp options k))
                (equal (tally-weight ways holder (cons first options) k)
                       (+ (tally-weight (tally-leavers ways) holder options k)
                          (tally-weight (tally-takers ways) holder options k)))))
  :hints (("Goal" :induct (len ways) :do-not-induct t))))

(defthm tally-option-keeps-weight
  (seq (entries (cdr first)) (later (entries-of options))
       (implies (and (tally-admits entries before) (tally-entriesp entries k)
                     (tally-held entries holder) (equal (len holder) 48)
                     (tally-waysp ways *tally-most*) (tally-optionsp options k))
                (equal (tally-capped
                        (tally-weight (tally-advanced (tally-option) (tally-closed) ways)
                                      holder options k))
                       (tally-capped (tally-weight ways holder (cons first options) k)))))
  :hints (("Goal" :in-theory '(weight-of-advanced weight-by-option tally-option-is-a-choice))))

; A bit that no later entry has.

(local (defthm covered-without-bit
  (implies (and (natp n) (< n 48) (natp key) (tally-bit n key)
                (not (member n (tally-bits entries holder))))
           (equal (tally-covered (+ key (- (shl 1 n))) holder entries)
                  (tally-covered key holder entries)))
  :hints (("Goal" :induct (len entries)))))

(local (defthm weight-without-bit
  (let ((option (shl 1 n)) (closed (shl 1 n)))
    (implies (and (natp n) (< n 48) (tally-waysp ways *tally-most*)
                  (not (member n (tally-bits (entries-of options) holder))))
             (equal (+ (tally-weight (tally-leavers ways) holder options k)
                       (tally-weight (tally-takers ways) holder options k))
                    (tally-weight ways holder options k))))
  :hints (("Goal" :induct (len ways) :do-not-induct t)
          (and stable-under-simplificationp
               '(:in-theory (enable tally-worth)
                 :use (:instance covered-without-bit (key (caar ways))
                                 (entries (entries-of options))))))))

(defthm tally-dropping-keeps-weight
  (implies (and (natp n) (< n 48) (tally-waysp ways *tally-most*)
                (not (member n (tally-bits (entries-of options) holder))))
           (equal (tally-capped (tally-weight (tally-advanced (shl 1 n) (shl 1 n) ways)
                                              holder options k))
                  (tally-capped (tally-weight ways holder options k))))
  :hints (("Goal" :use weight-without-bit
           :in-theory '(weight-of-advanced tally-single-bit-is-a-choice))))

; A change of the holder.

(local (defthm covered-after-freeing
  (implies (and (tally-entriesp entries k) (not (tally-among item entries)) (natp item)
                (equal (len holder) 48) (< (tally-bit-of item holder) 48))
           (equal (tally-covered key (tally-freed item holder) entries)
                  (tally-covered key holder entries)))))

(defthm tally-freeing-keeps-weight
  (implies (and (tally-entriesp (entries-of options) k) (natp item)
                (not (tally-among item (entries-of options)))
                (equal (len holder) 48) (< (tally-bit-of item holder) 48))
           (equal (tally-weight ways (tally-freed item holder) options k)
                  (tally-weight ways holder options k)))
  :hints (("Goal" :induct (len ways) :in-theory (enable tally-worth))))

(local (defthm covered-after-seating
  (implies (and (tally-entriesp entries k) (tally-limbp key) (natp item) (equal (len holder) 48)
                (< (tally-seat item holder) 48)
                (or (<= 48 (tally-place 0 holder)) (not (tally-bit (tally-place 0 holder) key))))
           (equal (tally-covered key (tally-seated item holder) entries)
                  (tally-covered key holder entries)))
  :hints (("Goal" :induct (len entries) :do-not-induct t)
          (and stable-under-simplificationp
               '(:in-theory (enable tally-seat) :cases ((equal (tally-bit-of item holder) 48)))))))

(defthm tally-seating-keeps-weight
  (implies (and (tally-entriesp (entries-of options) k) (tally-waysp ways *tally-most*) (natp item)
                (equal (len holder) 48) (< (tally-seat item holder) 48)
                (or (<= 48 (tally-place 0 holder)) (tally-lack (tally-place 0 holder) ways)))
           (equal (tally-weight ways (tally-seated item holder) options k)
                  (tally-weight ways holder options k)))
  :hints (("Goal" :induct (len ways) :in-theory (enable tally-worth))))
