; What it is for an arena to hold the options that were given, and the writes that keep it so.
; Throughout, k is the ref of the last primary header.
(in-package "ACL2")
(include-book "../specification")
(include-book "../builder/rings")
(local (include-book "../shared/lemmas"))

; The (item . colour) at a ref.
(defun entry-at (x k c)
  (cons (+ -1 (* 1/8 (lane0 x c))) (if (<= (lane0 x c) k) 0 (lane2 x c))))

; The entries lie at the refs from x up to e. RIGHT of the final one is `last`.
(defun entries-stored (entries label x e last k c)
  (if (endp entries)
      (and (null entries) (equal x e))
    (and (refp x)
         (refp (lane0 x c))
         (equal (car entries) (entry-at x k c))
         (equal (lane3 x c) label)
         (equal (right x c) (if (consp (cdr entries)) (+ 8 x) last))
         (entries-stored (cdr entries) label (+ 8 x) e last k c))))

(defund past (option x) (+ x (* 8 (len (cdr option)))))

(defun options-stored (options x e k c)
  (if (endp options)
      (equal x e)
    (and (consp (cdar options))
         (entries-stored (cdar options) (caar options) x (past (car options) x) x k c)
         (options-stored (cdr options) (past (car options) x) e k c))))

(defthm past-is-natural
  (implies (natp x) (natp (past option x)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable past))))

(defthm past-is-later
  (implies (natp x) (<= x (past option x)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable past))))

(defthm end-of-entries
  (implies (and (entries-stored entries label x e last k c) (natp x))
           (equal (+ x (* 8 (len entries))) e))
  :rule-classes nil)

(defthm entries-run-forward
  (implies (entries-stored entries label x e last k c) (<= x e))
  :rule-classes :forward-chaining)

(defthm options-run-forward
  (implies (options-stored options x e k c) (<= x e))
  :rule-classes :forward-chaining)

; Writes elsewhere.

(defmacro spares (f z x e)
  `(or (equal ,f 0) (equal ,f 1) (and (natp ,f) (refp ,z) (or (< ,z ,x) (<= ,e ,z)))))

(local (defthm read-elsewhere
  (implies (and (refp x) (refp z) (not (equal x z)) (natp f) (natp g))
           (equal (rd f x (wr g z v c)) (rd f x c)))
  :hints (("Goal" :cases ((equal f g))))))

(defthm entries-stored-of-wr
  (implies (and (entries-stored entries label x e last k c) (spares f z x e))
           (entries-stored entries label x e last k (wr f z v c)))
  :hints (("Goal" :induct (entries-stored entries label x e last k c))))

(defthm options-stored-of-wr
  (implies (and (options-stored options x e k c) (spares f z x e))
           (options-stored options x e k (wr f z v c)))
  :hints (("Goal" :induct (options-stored options x e k c))))

(defun-sk entries-kept (from to c old)
  (forall x (implies (and (refp x) (<= from x) (< x to))
                     (and (equal (lane0 x c) (lane0 x old)) (equal (right x c) (right x old))
                          (equal (lane2 x c) (lane2 x old)) (equal (lane3 x c) (lane3 x old))))))

(in-theory (disable entries-kept entries-kept-necc))

(local (defthm entries-stored-when-same
  (implies (and (entries-kept from to c old) (entries-stored entries label x e last k old)
                (<= from x) (<= e to))
           (entries-stored entries label x e last k c))
  :hints (("Goal" :induct (entries-stored entries label x e last k old))
          (and stable-under-simplificationp '(:use entries-kept-necc)))))

(defthmd options-stored-when-same
  (implies (and (entries-kept from e c old) (options-stored options x e k old) (<= from x))
           (options-stored options x e k c))
  :hints (("Goal" :induct (options-stored options x e k old))))

; Adding an entry, and closing an option.

(defthm one-more-entry
  (implies (and (entries-stored entries label x e e k c) (refp e) (refp (lane0 e c))
                (equal entry (entry-at e k c)) (equal (lane3 e c) label)
                (equal (right e c) (+ 8 e)) (equal next (+ 8 e)))
           (entries-stored (append entries (list entry)) label x next next k c))
  :hints (("Goal" :induct (entries-stored entries label x e e k c) :in-theory (disable entry-at))))

(local (defthm entries-have-room
  (implies (and (entries-stored entries label x e last k c) (consp entries))
           (and (refp (+ -8 e)) (<= (+ 8 x) e)))
  :rule-classes :forward-chaining))

(defthm entries-closed
  (implies (and (entries-stored entries label x e e k c) (consp entries) (equal z (+ -8 e)))
           (entries-stored entries label x e last k (wr 3 z last c)))
  :hints (("Goal" :induct (entries-stored entries label x e e k c))))

(defthm one-more-option
  (implies (and (options-stored options x s k c) (natp s) (< s e)
                (entries-stored (cdr option) (car option) s e s k c))
           (options-stored (append options (list option)) x e k c))
  :rule-classes nil
  :hints (("Goal" :induct (options-stored options x s k c))
          (and stable-under-simplificationp
               '(:in-theory (enable past)
                 :use (:instance end-of-entries (entries (cdr option)) (label (car option)) (x s)
                                 (last s))))))
