; Facts of lists and numbers that several books need. All are disabled: a book includes this one
; locally, and enables those that it wants.
(in-package "ACL2")

; Numbers

(defthmd fold-terms
  (implies (syntaxp (and (quotep a) (quotep b))) (equal (+ a (+ b x)) (+ (+ a b) x))))

(defthmd fold-factors
  (implies (syntaxp (and (quotep a) (quotep b))) (equal (* a (* b x)) (* (* a b) x))))

(defthmd times-minus
  (equal (* a (- b)) (- (* a b)))
  :hints (("Goal" :use (:instance distributivity (x a) (y b) (z (- b)))
           :in-theory (disable distributivity))))

(defthm integers-are-apart
  (implies (and (integerp a) (integerp b) (< a b)) (<= (+ 1 a) b))
  :rule-classes nil)

(defthmd denominator-of-integer (implies (integerp x) (equal (denominator x) 1)))

(defthmd power-is-integer
  (implies (natp n) (integerp (expt 2 n)))
  :rule-classes :type-prescription)

; Lists

(defthmd append-associates (equal (append (append a b) c) (append a b c)))

(defthmd length-of-append (equal (len (append a b)) (+ (len a) (len b))))

(defthmd subset-of-longer (implies (subsetp a b) (subsetp a (cons x b))))

(defthmd subset-of-itself (subsetp a a) :hints (("Goal" :in-theory (enable subset-of-longer))))

(defthmd subsetp-of-append (equal (subsetp (append a b) l) (and (subsetp a l) (subsetp b l))))

(defthmd update-nth-twice (equal (update-nth i v (update-nth i w l)) (update-nth i v l)))
