; The tally's invariant, on lists alone, and that admit, leave_or_take and dismiss keep it.
(in-package "ACL2")
(include-book "weight")
(local (include-book "../shared/lemmas"))

(local (in-theory (disable nth update-nth tally-capped tally-choicep)))

; No key has a bit but these.
(defun-sk tally-within (bits ways)
  (forall n (implies (and (natp n) (not (member n bits))) (tally-lack n ways))))

(in-theory (disable tally-within tally-within-necc))

; The options are still to come, and the answer will be `count`. The keys have bits only for their
; items, and for those of the entries `loose`.
(defund tally-stands (count ways holder loose options k)
  (and (tally-waysp ways *tally-most*) (tally-ascends ways) (equal (len holder) 48)
       (tally-optionsp options k)
       (tally-within (tally-bits (append loose (entries-of options)) holder) ways)
       (equal (tally-capped (tally-weight ways holder options k)) count)))

(local (defthm member-of-append (iff (member x (append a b)) (or (member x a) (member x b)))))

(local (defthm lack-bit-48 (implies (tally-waysp ways most) (tally-lack 48 ways))))

; Proves (tally-within . new) at one arbitrary bit n, given (tally-within . old) there.
(local (defmacro within-law (name hypotheses old new &rest hints)
  `(encapsulate ()
     (local (defthm at-bit
       (implies (and (tally-within ,@old) ,@hypotheses (natp n) (not (member n ,(car new))))
                (tally-lack n ,(cadr new)))
       :rule-classes nil
       :hints (("Goal" :do-not-induct t ,@hints
                :use (:instance tally-within-necc (bits ,(car old)) (ways ,(cadr old)))))))
     (defthm ,name
       (implies (and (tally-within ,@old) ,@hypotheses) (tally-within ,@new))
       :rule-classes nil
       :hints (("Goal" :in-theory nil
                :use ((:instance tally-within (bits ,(car new)) (ways ,(cadr new)))
                      (:instance at-bit (n (tally-within-witness ,@new))))))))))

; admit

(local (defthm bits-after-seating
  (implies (and (tally-entriesp entries k) (member n (tally-bits entries holder)) (not (equal n 48))
                (equal (len holder) 48) (< (tally-seat item holder) 48) (natp item))
           (member n (tally-bits entries (tally-seated item holder))))
  :hints (("Goal" :induct (len entries))
          (and stable-under-simplificationp '(:in-theory (enable tally-seat))))))

(local (within-law within-after-seating
  ((tally-entriesp entries k) (tally-waysp ways *tally-most*) (equal (len holder) 48)
   (< (tally-seat item holder) 48) (natp item))
  ((tally-bits entries holder) ways) ((tally-bits entries (tally-seated item holder)) ways)
  :cases ((equal n 48))))

(local (defthm stands-after-seating
  (implies (and (tally-stands count ways holder nil options k) (natp item)
                (< (tally-seat item holder) 48))
           (tally-stands count ways (tally-seated item holder) nil options k))
  :hints (("Goal" :in-theory (enable tally-stands) :do-not-induct t
           :use ((:instance within-after-seating (entries (entries-of options)))
                 (:instance tally-within-necc (n (tally-place 0 holder))
                            (bits (tally-bits (entries-of options) holder))))
           :cases ((< (tally-place 0 holder) 48))))))

(local (defthm stands-after-admitting
  (implies (and (tally-stands count ways holder nil options k) (tally-entriesp entries k)
                (tally-admits entries holder))
           (tally-stands count ways (tally-admitted entries holder) nil options k))
  :hints (("Goal" :induct (tally-admitted entries holder)))))

; leave_or_take

(local (defun secondaries (entries k)
  (cond ((endp entries) nil)
        ((< (caar entries) k) (secondaries (cdr entries) k))
        (t (cons (car entries) (secondaries (cdr entries) k))))))

(local (defthm secondaries-are-some
  (and (implies (tally-entriesp entries k) (tally-entriesp (secondaries entries k) k))
       (implies (not (tally-among item entries))
                (not (tally-among item (secondaries entries k)))))))

(local (defthm among-has-its-bit
  (implies (tally-among item entries)
           (member (tally-bit-of item holder) (tally-bits entries holder)))))

(local (defthm what-is-not-closed
  (implies (and (member n (tally-bits entries holder)) (not (member n (tally-bits later holder)))
                (not (member n (tally-bits (secondaries entries k) holder))))
           (member n (tally-bits (tally-closing entries later k) holder)))
  :hints (("Goal" :induct (len entries)))))

(local (within-law within-after-option
  ((tally-waysp ways *tally-most*) (tally-held entries holder))
  ((tally-bits (append entries later) holder) ways)
  ((tally-bits (append (secondaries entries k) later) holder)
   (tally-advanced (tally-option) (tally-closed) ways))
  :cases ((member n (tally-bits entries holder)))))

(local (defthm stands-after-option
  (seq (entries (cdr first)) (later (entries-of options))
       (implies (and (tally-stands count ways holder nil (cons first options) k)
                     (tally-admits entries before) (tally-held entries holder))
                (tally-stands count (tally-advanced (tally-option) (tally-closed) ways) holder
                              (secondaries entries k) options k)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-stands) :do-not-induct t
           :use (:instance within-after-option (entries (cdr first))
                           (later (entries-of options)))))))

; dismiss

(local (within-law within-without-repeat ((member bit bits)) ((cons bit bits) ways) (bits ways)))

(local (within-law within-after-dropping
  ((tally-waysp ways *tally-most*) (natp bit) (< bit 48))
  ((cons bit bits) ways) (bits (tally-advanced (shl 1 bit) (shl 1 bit) ways))
  :cases ((equal n bit))))

(local (defthm stands-without-loose
  (let ((bit (tally-bit-of (car entry) holder)))
    (implies (and (tally-stands count ways holder (cons entry loose) options k)
                  (natp (car entry)) (< bit 48))
             (if (tally-among (car entry) (entries-of options))
                 (tally-stands count ways holder loose options k)
               (tally-stands count (tally-advanced (shl 1 bit) (shl 1 bit) ways) holder loose
                             options k))))
  :rule-classes nil
  :hints ((let ((bits '((bit (tally-bit-of (car entry) holder))
                        (bits (tally-bits (append loose (entries-of options)) holder)))))
            `(:in-theory (enable tally-stands) :do-not-induct t
              :use ((:instance within-without-repeat ,@bits)
                    (:instance within-after-dropping ,@bits)
                    (:instance tally-member-of-bits (item (car entry))
                               (entries (entries-of options)))))))))

(local (defthm stands-after-freeing
  (implies (and (tally-stands count ways holder loose options k) (tally-entriesp loose k)
                (natp item) (< (tally-bit-of item holder) 48)
                (not (tally-among item loose)) (not (tally-among item (entries-of options))))
           (tally-stands count ways (tally-freed item holder) loose options k))
  :hints (("Goal" :in-theory (enable tally-stands) :do-not-induct t
           :use (:instance tally-bits-after-freeing (entries (entries-of options)))))))

(local (defthm length-of-holder
  (implies (tally-stands count ways holder loose options k) (equal (len holder) 48))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-stands)))))

(local (defthm stands-after-dismissing
  (implies (and (tally-stands count ways holder (secondaries entries k) options k)
                (equal later (entries-of options))
                (tally-entriesp entries k) (tally-distinct entries) (tally-held entries holder))
           (tally-stands count (tally-dismissed entries later k holder ways)
                         (tally-dismissed-holder entries later holder) nil options k))
  :hints (("Goal" :induct (tally-dismissed entries later k holder ways) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use (:instance stands-without-loose (entry (car entries))
                                 (loose (secondaries (cdr entries) k))))))))

(defthm tally-stands-after-step
  (seq (entries (cdar options)) (later (entries-of (cdr options)))
       (implies (and (tally-stands count ways holder nil options k) (consp options)
                     (tally-admits entries holder))
                (seq (holder (tally-admitted entries holder))
                     (ways (tally-advanced (tally-option) (tally-closed) ways))
                     (tally-stands count (tally-dismissed entries later k holder ways)
                                   (tally-dismissed-holder entries later holder)
                                   nil (cdr options) k))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :cases ((and (tally-entriesp (cdar options) k) (tally-distinct (cdar options))))
           :use (:instance stands-after-option (first (car options)) (options (cdr options))
                           (before holder) (holder (tally-admitted (cdar options) holder))))
          (and stable-under-simplificationp '(:in-theory (enable tally-stands)))))

; The first state, and the last.

(local (defthm nothing-covered (equal (tally-covered 0 holder entries) nil)))

(defthm tally-stands-at-first
  (implies (and (equal (len holder) 48) (tally-optionsp options k))
           (and (tally-stands 0 nil holder nil options k)
                (tally-stands (tally-capped (tally-futures options nil k)) '((0 . 1))
                              holder nil options k)))
  :hints (("Goal" :in-theory (enable tally-stands tally-within tally-worth) :do-not-induct t)))

(local (defthm only-key-is-zero
  (implies (and (tally-within nil ways) (tally-waysp ways most) (consp ways))
           (and (equal (caar ways) 0) (implies (consp (cdr ways)) (equal (caadr ways) 0))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance tally-some-bit-is-set (x (caar ways)))
                 (:instance tally-some-bit-is-set (x (caadr ways)))
                 (:instance tally-within-necc (bits nil) (n (tally-odd-bit (caar ways) 0)))
                 (:instance tally-within-necc (bits nil) (n (tally-odd-bit (caadr ways) 0))))))))

(defthm tally-stands-at-last
  (implies (and (tally-stands count ways holder nil options k) (or (atom ways) (atom options)))
           (and (atom (cdr ways)) (equal count (if (consp ways) (cdar ways) 0))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-stands tally-worth tally-capped) :do-not-induct t
           :use (:instance only-key-is-zero (most *tally-most*)))))
