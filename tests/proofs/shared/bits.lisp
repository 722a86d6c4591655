; Division, shifts and bitwise operations, from first principles: no arithmetic library is at hand.
(in-package "ACL2")
(include-book "../code/prelude")
(include-book "hints")
(local (include-book "lemmas"))

(local (in-theory (enable times-minus)))

(local (defthm minus-times (equal (* (- x) y) (- (* x y)))))

(local (defthm commute-in-product
  (equal (* x y z) (* y x z))
  :hints (("Goal" :use (associativity-of-* (:instance associativity-of-* (x y) (y x)))
           :in-theory (disable associativity-of-*)))))

(local (defthm fold-product
  (implies (syntaxp (and (quotep x) (quotep y))) (equal (* x y z) (* (* x y) z)))))

(local (defthm cancel-product
  (implies (and (rationalp x) (not (equal x 0))) (equal (* x (/ x) y) (fix y)))
  :hints (("Goal" :use (:instance associativity-of-* (y (/ x)) (z y))
           :in-theory (disable associativity-of-* commute-in-product)))))

(local (defthm ratio-below-one
  (implies (and (natp n) (posp d) (< n d)) (< (* (/ d) n) 1))
  :hints (("Goal" :use (:instance positive (x (/ d)) (y (- d n)))))))

(local (defthm quotient-bounds
  (implies (and (natp n) (posp d))
           (and (<= (nonnegative-integer-quotient n d) (* n (/ d)))
                (< (* n (/ d)) (+ 1 (nonnegative-integer-quotient n d)))))
  :rule-classes nil
  :hints (("Goal" :induct (nonnegative-integer-quotient n d)))))

(local (defthm numerator-is-product
  (implies (rationalp q) (equal (* q (denominator q)) (numerator q)))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable rational-implies2)
           :use ((:instance rational-implies2 (x q))
                 (:instance cancel-product (x (denominator q)) (y (numerator q))))))))

(local (in-theory (enable denominator-of-integer)))

(local (defthm whole-ratio
  (implies (rationalp q)
           (and (iff (integerp q) (equal (denominator q) 1))
                (implies (integerp q) (equal (numerator q) q))))
  :rule-classes nil
  :hints (("Goal" :use numerator-is-product))))

(local (defthm floor-by-one
  (implies (rationalp q) (and (<= (floor q 1) q) (< q (+ 1 (floor q 1)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable nonnegative-integer-quotient)
           :use (whole-ratio
                 (:instance quotient-bounds (n (numerator q)) (d (denominator q)))
                 (:instance quotient-bounds (n (- (numerator q))) (d (denominator q)))
                 (:instance rational-implies2 (x q)))
           :cases ((equal (- q) (nonnegative-integer-quotient (- (numerator q))
                                                              (denominator q))))))))

(local (defthm floor-of-ratio (equal (floor (* x (/ y)) 1) (floor x y)) :rule-classes nil))
(local (defthm floor-is-integer (integerp (floor x y)) :rule-classes :type-prescription))
(local (in-theory (disable floor)))

(local (defthm floor-of-integer
  (implies (integerp q) (equal (floor q 1) q))
  :hints (("Goal" :use floor-by-one))))

(local (defthm scale-inequality
  (implies (and (rationalp a) (rationalp b) (posp y) (< a b)) (< (* y a) (* y b)))
  :rule-classes nil
  :hints (("Goal" :use (:instance positive (x y) (y (- b a)))))))

(local (defthm floor-bounds
  (implies (and (integerp x) (posp y))
           (and (<= (* y (floor x y)) x) (< x (+ y (* y (floor x y))))))
  :rule-classes ((:linear :trigger-terms ((floor x y))))
  :hints (("Goal" :use (floor-of-ratio
                        (:instance floor-by-one (q (* x (/ y))))
                        (:instance scale-inequality (a (floor x y)) (b (* x (/ y))))
                        (:instance scale-inequality (a (* x (/ y))) (b (+ 1 (floor x y)))))
           :cases ((equal (floor x y) (* x (/ y))))))))

(local (defthm floor-is-natural
  (implies (and (natp x) (posp y)) (<= 0 (floor x y)))
  :hints (("Goal" :use (floor-of-ratio (:instance floor-by-one (q (* x (/ y)))))))))

(defthm div-bounds
  (implies (and (natp x) (posp y))
           (and (<= (* y (div x y)) x) (< x (+ y (* y (div x y))))))
  :rule-classes ((:linear :trigger-terms ((div x y))))
  :hints (("Goal" :use floor-bounds :in-theory (enable div))))

(defthmd remainder-by-div
  (implies (and (natp x) (posp y)) (equal (remainder x y) (- x (* y (div x y)))))
  :hints (("Goal" :use floor-bounds :in-theory (enable remainder div))))

(local (in-theory (enable power-is-integer)))

(defthmd shl-is-product
  (implies (and (natp x) (natp n)) (equal (shl x n) (* (expt 2 n) x)))
  :hints (("Goal" :in-theory (enable shl))))

(defthm shr-is-div
  (implies (and (natp x) (member n '(16 32 48))) (equal (shr x n) (div x (expt 2 n))))
  :hints (("Goal" :in-theory (enable shr div) :use (:instance floor-of-ratio (y (expt 2 n))))))

; A number is its lowest bit and its half.

(local (defund half (x) (floor x 2)))
(local (defund odd (x) (not (equal x (* 2 (half x))))))

(local (defthm half-bounds
  (implies (integerp x) (and (<= (* 2 (half x)) x) (<= x (+ 1 (* 2 (half x))))))
  :rule-classes ((:linear :trigger-terms ((half x))))
  :hints (("Goal" :in-theory (enable half)))))

(local (defthm half-of-sum
  (implies (and (integerp x) (integerp y))
           (and (equal (half (+ x (* 2 y))) (+ (half x) y))
                (equal (odd (+ x (* 2 y))) (odd x))))
  :hints (("Goal" :in-theory (enable odd) :cases ((equal (half (+ x (* 2 y))) (+ (half x) y)))))))

(local (defthm half-of-double
  (implies (integerp y) (and (equal (half (* 2 y)) y) (not (odd (* 2 y)))))
  :hints (("Goal" :use (:instance half-of-sum (x 0)) :in-theory (disable half-of-sum)))))

(local (defthm half-of-lognot
  (implies (integerp x)
           (and (equal (half (lognot x)) (lognot (half x)))
                (equal (odd (lognot x)) (not (odd x)))))
  :hints (("Goal" :in-theory (enable odd) :cases ((equal (half (lognot x)) (lognot (half x))))))))

(local (defthm evenp-by-half
  (implies (integerp x) (equal (evenp x) (not (odd x))))
  :hints (("Goal" :in-theory (enable odd half) :use (:instance floor-of-ratio (y 2))
           :cases ((integerp (* 1/2 x)))))))

(local (defthm floor-is-half (equal (floor x 2) (half x))
  :hints (("Goal" :in-theory (enable half)))))

(local (defthm logand-of-constants
  (and (equal (logand 0 x) 0) (equal (logand x 0) 0)
       (implies (integerp x) (and (equal (logand -1 x) x) (equal (logand x -1) x))))))

(local (in-theory (disable evenp lognot)))

(local (defthm half-of-logand
  (implies (and (integerp x) (integerp y))
           (and (equal (half (logand x y)) (logand (half x) (half y)))
                (equal (odd (logand x y)) (and (odd x) (odd y)))))
  :hints (("Goal" :expand ((logand x y)) :in-theory (disable binary-logand)))))

(in-theory (disable binary-logand))

(local (defthm half-of-logior
  (implies (and (integerp x) (integerp y))
           (and (equal (half (logior x y)) (logior (half x) (half y)))
                (equal (odd (logior x y)) (or (odd x) (odd y)))))))

(local (defthm logior-of-zero
  (implies (integerp x) (and (equal (logior 0 x) x) (equal (logior x 0) x)))
  :hints (("Goal" :in-theory (enable lognot)))))

(in-theory (disable binary-logior))

(local (defthm equal-by-halves
  (implies (and (integerp x) (integerp y) (equal (half x) (half y)) (equal (odd x) (odd y)))
           (equal x y))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable odd)))))

(local (defun bit-of (n x) (if (zp n) (odd x) (bit-of (1- n) (half x)))))
(local (defun fits (n x) (if (zp n) (equal x 0) (fits (1- n) (half x)))))
(local (defun up (n x) (if (zp n) (ifix x) (* 2 (up (1- n) x)))))
(local (defun ones (n) (if (zp n) 0 (+ 1 (* 2 (ones (1- n)))))))
(local (defun halves (n x y) (if (zp n) (list x y) (halves (1- n) (half x) (half y)))))
(local (defun both-down (n k x) (if (or (zp n) (zp k)) x (both-down (1- n) (1- k) (half x)))))

(local (defthmd up-is-product
  (implies (and (natp n) (integerp x)) (equal (up n x) (* (expt 2 n) x)))))

(local (defthmd fits-is-range
  (implies (and (natp n) (integerp x)) (equal (fits n x) (and (<= 0 x) (< x (expt 2 n)))))
  :hints (("Goal" :induct (fits n x)) (in-each-case :cases ((< x (expt 2 n)))))))

(local (defthm bit-of-logic
  (implies (and (integerp x) (integerp y))
           (and (equal (bit-of n (logand x y)) (and (bit-of n x) (bit-of n y)))
                (equal (bit-of n (logior x y)) (or (bit-of n x) (bit-of n y)))))
  :hints (("Goal" :induct (halves n x y)))))

(local (defthm logic-fits
  (implies (and (integerp x) (integerp y) (fits n x) (fits n y))
           (and (fits n (logand x y)) (fits n (logior x y))))
  :hints (("Goal" :induct (halves n x y)))))

(local (defthm bit-of-zero (not (bit-of n 0))))

(local (defthm bit-of-power
  (implies (and (natp n) (natp k)) (equal (bit-of n (up k 1)) (equal n k)))
  :hints (("Goal" :induct (both-down n k x) :expand ((up k 1))))))

(local (defthm logand-is-not-zero
  (implies (and (integerp x) (integerp y)
                (or (and (odd x) (odd y)) (not (equal (logand (half x) (half y)) 0))))
           (not (equal (logand x y) 0)))
  :hints (("Goal" :use half-of-logand :in-theory (disable half-of-logand)))))

(local (defthm logand-with-power
  (implies (integerp x) (equal (equal (logand x (up n 1)) 0) (not (bit-of n x))))
  :hints (("Goal" :induct (bit-of n x))
          (in-each-case
           :use ((:instance equal-by-halves (x (logand x (up n 1))) (y 0))
                 (:instance equal-by-halves (x (logand x 1)) (y 0)))))))

(local (defthm half-of-complement
  (implies (and (integerp x) (integerp y))
           (and (equal (half (+ 1 (- x) (* 2 y))) (- y (half x)))
                (equal (odd (+ 1 (- x) (* 2 y))) (not (odd x)))))
  :hints (("Goal" :in-theory (enable odd)
           :cases ((equal (half (+ 1 (- x) (* 2 y))) (- y (half x))))))))

(local (defthm commute-in-sum (equal (+ x y z) (+ y x z))))

(local (defthm bit-of-complement
  (implies (and (natp k) (natp n) (< k n) (integerp x))
           (equal (bit-of k (- (ones n) x)) (not (bit-of k x))))
  :rule-classes nil
  :hints (("Goal" :induct (both-down n k x) :expand ((ones n))))))

(local (defun first-difference (n x y)
  (if (and (not (zp n)) (equal (odd x) (odd y)))
      (+ 1 (first-difference (1- n) (half x) (half y)))
    0)))

(local (defthm equal-by-bits
  (let ((k (first-difference n x y)))
    (implies (and (natp n) (integerp x) (integerp y) (fits n x) (fits n y) (not (equal x y)))
             (and (< k n) (not (equal (bit-of k x) (bit-of k y))))))
  :rule-classes nil
  :hints (("Goal" :induct (first-difference n x y))
          (in-each-case :use equal-by-halves))))

(local (defthm logior-of-disjoint
  (implies (and (integerp x) (fits n x) (integerp y))
           (and (equal (logior x (up n y)) (+ x (up n y)))
                (equal (logior (up n y) x) (+ x (up n y)))))
  :rule-classes nil
  :hints (("Goal" :induct (fits n x))
          (in-each-case
           :use ((:instance equal-by-halves (x (logior x (up n y))) (y (+ x (up n y))))
                 (:instance equal-by-halves (x (logior (up n y) x)) (y (+ x (up n y)))))))))

(local (defthm logand-with-ones
  (implies (and (integerp x) (fits n x) (integerp y))
           (equal (logand (+ x (up n y)) (ones n)) x))
  :rule-classes nil
  :hints (("Goal" :induct (fits n x))
          (in-each-case
           :use (:instance equal-by-halves (x (logand (+ x (up n y)) (ones n))) (y x))))))

; Lanes of a value

(defthm logior-of-lanes
  (implies (and (natp n) (natp x) (< x (expt 2 n)) (natp y))
           (and (equal (logior x (shl y n)) (+ x (shl y n)))
                (equal (logior (shl y n) x) (+ x (shl y n)))))
  :hints (("Goal" :use logior-of-disjoint
           :in-theory (enable shl-is-product up-is-product fits-is-range))))

(defthm lowest-lane
  (implies (natp x) (equal (logand x 65535) (- x (* 65536 (div x 65536)))))
  :hints (("Goal" :in-theory (enable up-is-product fits-is-range)
           :use (:instance logand-with-ones
                           (n 16) (x (- x (* 65536 (div x 65536)))) (y (div x 65536))))))

; Words of marks

(defthm logic-of-words
  (implies (and (unsigned-byte-p 32 x) (unsigned-byte-p 32 y))
           (and (unsigned-byte-p 32 (logand x y)) (unsigned-byte-p 32 (logior x y))))
  :hints (("Goal" :use (:instance logic-fits (n 32))
           :in-theory (e/d (fits-is-range) (logic-fits fits)))))

(local (defthm shl-of-one
  (implies (natp n) (equal (shl 1 n) (up n 1)))
  :hints (("Goal" :in-theory (enable shl-is-product up-is-product)))))

(local (defthm power-is-positive (< 0 (up n 1)) :rule-classes :linear))

(local (defthm powers-grow
  (implies (and (natp k) (natp n) (< k n)) (< (up k 1) (up n 1)))
  :rule-classes nil
  :hints (("Goal" :induct (both-down n k x)))))

(defthm mask-bounds
  (implies (and (natp k) (< k 32)) (and (< 0 (shl 1 k)) (< (shl 1 k) 4294967296)))
  :rule-classes :linear
  :hints (("Goal" :use (:instance powers-grow (n 32)))))

(local (defthm bit-of-word-complement
  (implies (and (natp k) (< k 32) (integerp x))
           (equal (bit-of k (+ 4294967295 (- x))) (not (bit-of k x))))
  :hints (("Goal" :use (:instance bit-of-complement (n 32))))))

(local (in-theory (disable up bit-of fits first-difference)))

(defthm test-after-set
  (implies (and (integerp w) (natp j) (natp k))
           (equal (equal (logand (logior w (shl 1 k)) (shl 1 j)) 0)
                  (and (not (equal j k)) (equal (logand w (shl 1 j)) 0)))))

(defthm test-after-clear
  (implies (and (integerp w) (natp j) (< j 32) (natp k))
           (equal (equal (logand (logand w (+ 4294967295 (- (shl 1 k)))) (shl 1 j)) 0)
                  (or (equal j k) (equal (logand w (shl 1 j)) 0)))))

(defthm test-of-zero (equal (logand 0 x) 0))

(defthm clear-after-set
  (implies (and (unsigned-byte-p 32 w) (natp k) (< k 32) (equal (logand w (shl 1 k)) 0))
           (equal (logand (logior w (shl 1 k)) (+ 4294967295 (- (shl 1 k)))) w))
  :hints (("Goal"
           :use (mask-bounds
                 (:instance logic-of-words (x w) (y (shl 1 k)))
                 (:instance logic-of-words (x (logior w (shl 1 k))) (y (- 4294967295 (shl 1 k))))
                 (:instance equal-by-bits (n 32) (y w)
                            (x (logand (logior w (shl 1 k)) (- 4294967295 (shl 1 k))))))
           :in-theory (e/d (fits-is-range) (logic-of-words mask-bounds)))))
