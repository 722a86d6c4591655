; A measure of the work that a search has left, which falls as the trail grows or turns.
(in-package "ACL2")
(include-book "../complete/ahead")
(include-book "../search/backtrack")
(local (include-book "../shared/lemmas"))

(local (in-theory (enable times-minus fold-factors)))

; The measure is a numeral in base 2^18, with a digit for each of the 8190 places on the trail. The
; bottom is the most significant.
(defund measure-place (depth)
  (declare (xargs :measure (nfix (- 8190 (nfix depth)))))
  (if (< (nfix depth) 8190) (* 262144 (measure-place (1+ (nfix depth)))) 1))

(in-theory (disable (:e measure-place)))

; At least twice the ways on that a record has yet to take.
(defund measure-digit (record)
  (cond ((equal (car record) *taken*) 2)
        ((equal (car record) *branch*) (* 2 (nfix (- 65536 (nfix (cdr record))))))
        (t 0)))

(defun measure-of-trail (rs)
  (if (endp rs)
      0
    (+ (* (measure-digit (car rs)) (measure-place (len rs))) (measure-of-trail (cdr rs)))))

; A search that is advancing has the subtree below the trail to do as well.
(defund search-measure (advancing rs)
  (+ (if advancing (measure-place (len rs)) 0) (measure-of-trail rs)))

(in-theory (disable (:e search-measure)))

(defthm measure-is-natural
  (natp (search-measure advancing rs))
  :rule-classes :type-prescription)

(defthm measure-falls-on-turning-back
  (< (search-measure nil rs) (search-measure t rs))
  :hints (("Goal" :in-theory (enable search-measure)))
  :rule-classes nil)

(local (defthm product-is-monotone
  (implies (and (natp a) (natp b) (natp w) (<= a b)) (<= (* a w) (* b w)))
  :hints (("Goal" :nonlinearp t))
  :rule-classes nil))

(local (defthm product-has-slack
  (implies (and (natp a) (natp b) (posp w) (<= (+ 2 a) b)) (< (+ w (* a w)) (* b w)))
  :hints (("Goal" :nonlinearp t))
  :rule-classes nil))

(local (defthm digit-is-small
  (<= (measure-digit record) 131072)
  :hints (("Goal" :in-theory (enable measure-digit)))
  :rule-classes :linear))

(defthm measure-falls-by-record
  (implies (and (consp rs) (<= (len rs) 8190))
           (< (search-measure advancing rs) (search-measure t (cdr rs))))
  :hints (("Goal" :in-theory (enable search-measure) :do-not-induct t
                  :expand ((measure-place (len (cdr rs))) (measure-of-trail rs) (len rs))
                  :use (:instance product-is-monotone (a (measure-digit (car rs))) (b 131072)
                                  (w (measure-place (len rs))))))
  :rule-classes nil)

(local (defthm advancing-is-most
  (<= (search-measure advancing rs) (search-measure t rs))
  :hints (("Goal" :in-theory (enable search-measure)))
  :rule-classes nil))

(local (defthm growth-while-advancing
  (implies (and (grown rs base kinds) (<= (len rs) 8190))
           (<= (search-measure t rs) (search-measure t base)))
  :hints (("Goal" :induct (grown rs base kinds))
          (and stable-under-simplificationp
               '(:use (:instance measure-falls-by-record (advancing t)))))
  :rule-classes nil))

(defthm measure-of-grown
  (implies (and (grown rs base kinds) (<= (len rs) 8190))
           (<= (search-measure advancing rs) (search-measure t base)))
  :hints (("Goal" :in-theory nil :use (growth-while-advancing advancing-is-most)))
  :rule-classes nil)

(local (defthm lower-digit-is-less
  (implies (<= (+ 2 (measure-digit new)) (measure-digit (car rs)))
           (< (search-measure t (cons new (cdr rs))) (search-measure nil rs)))
  :hints (("Goal" :in-theory (enable search-measure) :do-not-induct t :cases ((consp rs))
                  :expand ((measure-of-trail rs) (len rs))
                  :use (:instance product-has-slack (a (measure-digit new))
                                  (b (measure-digit (car rs))) (w (measure-place (len rs))))))
  :rule-classes nil))

(local (defthm branches-ascend
  (implies (and (problemp p) (legal rs p) (may-record 5 x rs p))
           (let ((y (next x (replay rs p))))
             (and (natp x) (natp y) (< y 65528) (or (equal y (item-of x)) (< x y)))))
  :hints (("Goal" :in-theory '(refp natp may-record (:e equal))
                  :use (replay-matrix (:instance next-may-branch (c nil))
                        (:instance column-ascends (m (p.layout p)) (c (replay rs p))))))
  :rule-classes nil))

(local (defthm fork-is-lowered
  (implies (and (problemp p) (legal rs p) (at-fork rs p))
           (< (search-measure t (turned rs p)) (search-measure nil rs)))
  :hints (("Goal" :in-theory (e/d (at-fork measure-digit) (legal turned)) :do-not-induct t
                  :expand ((legal rs p) (turned rs p))
                  :use ((:instance branches-ascend (x (cdar rs)) (rs (cdr rs)))
                        (:instance lower-digit-is-less (new (car (turned rs p)))))))
  :rule-classes :linear))

(local (defthm popping-adds-nothing
  (<= (search-measure nil (cdr rs)) (search-measure nil rs))
  :hints (("Goal" :in-theory (enable search-measure)))
  :rule-classes :linear))

(local (defthm forks-are-below
  (implies (not (at-fork rs p)) (equal (fork-count (cdr rs) p) (fork-count rs p)))
  :hints (("Goal" :in-theory (enable at-fork) :expand (fork-count rs p) :do-not-induct t))
  :rule-classes nil))

(local (defthm empty-trail-has-no-fork
  (equal (fork-count nil p) 0)))

(defthm measure-of-turned
  (implies (and (problemp p) (legal rs p) (not (equal (fork-count rs p) 0)))
           (< (search-measure t (turned rs p)) (search-measure nil rs)))
  :hints (("Goal" :induct (len rs) :in-theory (disable turned fork-count legal))
          (and stable-under-simplificationp
               '(:use (fork-is-lowered forks-are-below)
                 :expand ((turned rs p) (fork-count rs p) (legal rs p)))))
  :rule-classes nil)

(local (defthm bounded-while-advancing
  (implies (<= (len rs) 8190) (<= (search-measure t rs) (measure-place 0)))
  :hints (("Goal" :induct (len rs))
          (and stable-under-simplificationp
               '(:use (:instance measure-falls-by-record (advancing t))
                 :in-theory (enable search-measure))))
  :rule-classes nil))

(defthm measure-is-bounded
  (implies (<= (len rs) 8190) (<= (search-measure advancing rs) (measure-place 0)))
  :hints (("Goal" :in-theory nil :use (bounded-while-advancing advancing-is-most)))
  :rule-classes nil)
