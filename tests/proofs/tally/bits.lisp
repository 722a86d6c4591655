; Keys as sets of bits: what testing, adding and subtracting a mask do to each bit.
(in-package "ACL2")
(include-book "../code/prelude")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(defund tally-limbp (x) (and (natp x) (< x (expt 2 48))))

(defthm tally-limb-is-natural
  (implies (tally-limbp x) (natp x))
  :rule-classes :compound-recognizer
  :hints (("Goal" :in-theory (enable tally-limbp))))

(defthm tally-limb-is-small
  (implies (tally-limbp x) (< x 281474976710656))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-limbp))))

(defund tally-bit (n x) (not (equal (logand x (shl 1 n)) 0)))

(defun tally-mask (bits mask)
  (if (endp bits) mask (tally-mask (cdr bits) (logior mask (shl 1 (car bits))))))

(defun tally-bitsp (bits)
  (or (endp bits) (and (natp (car bits)) (< (car bits) 48) (tally-bitsp (cdr bits)))))

(defun tally-has-all (bits x)
  (or (endp bits) (and (tally-bit (car bits) x) (tally-has-all (cdr bits) x))))

(defun tally-has-none (bits x)
  (or (endp bits) (and (not (tally-bit (car bits) x)) (tally-has-none (cdr bits) x))))

; A number is its lowest bit and its half.

(local (in-theory (e/d (fold-factors fold-terms times-minus power-is-integer) (floor))))

(local (defthm power-is-positive
  (< 0 (expt 2 n))
  :rule-classes (:type-prescription :linear)))

(local (defund odd (x) (not (equal x (* 2 (div x 2))))))

(local (defthm floor-is-div
  (implies (natp x) (equal (floor x 2) (div x 2)))
  :hints (("Goal" :in-theory (enable div floor)))))

(local (defthm evenp-is-not-odd
  (implies (natp x) (equal (evenp x) (not (odd x))))
  :hints (("Goal" :in-theory (enable odd) :cases ((equal (* 1/2 x) (div x 2)))))))

(local (in-theory (disable evenp)))

(local (defthm logand-with-zero
  (equal (logand x 0) 0)
  :hints (("Goal" :in-theory (enable binary-logand)))))

(local (defthm logand-is-natural
  (implies (and (natp x) (natp y)) (natp (logand x y)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable binary-logand)))))

(local (defthm logand-by-halves
  (implies (and (natp x) (natp y))
           (equal (logand x y)
                  (+ (* 2 (logand (div x 2) (div y 2))) (if (and (odd x) (odd y)) 1 0))))
  :rule-classes nil
  :hints (("Goal" :expand ((logand x y))))))

(local (defthm halves-of-logand
  (implies (and (natp x) (natp y))
           (and (equal (div (logand x y) 2) (logand (div x 2) (div y 2)))
                (equal (odd (logand x y)) (and (odd x) (odd y)))))
  :hints (("Goal" :use logand-by-halves :in-theory (enable odd)
           :cases ((equal (div (logand x y) 2) (logand (div x 2) (div y 2))))))))

(local (defun bit-of (n x) (if (zp n) (odd x) (bit-of (1- n) (div x 2)))))
(local (defun halves (n x y) (if (zp n) (list x y) (halves (1- n) (div x 2) (div y 2)))))

(local (defthm halves-of-double
  (implies (natp x) (and (equal (div (* 2 x) 2) x) (not (odd (* 2 x)))))
  :hints (("Goal" :in-theory (enable odd) :cases ((equal (div (* 2 x) 2) x))))))

(local (defthm bit-by-halves
  (implies (and (natp n) (natp x)) (equal (tally-bit n x) (bit-of n x)))
  :hints (("Goal" :induct (bit-of n x) :in-theory (enable tally-bit shl-is-product))
          (in-each-case :use (:instance logand-by-halves (y (expt 2 n)))))))

(local (defthm bit-of-logand
  (implies (and (natp x) (natp y)) (equal (bit-of n (logand x y)) (and (bit-of n x) (bit-of n y))))
  :hints (("Goal" :induct (halves n x y)))))

(local (defthm bit-of-zero (not (bit-of n 0))))

(local (defthm halves-of-sum
  (implies (and (natp x) (natp y) (not (and (odd x) (odd y))))
           (and (equal (div (+ x y) 2) (+ (div x 2) (div y 2)))
                (equal (odd (+ x y)) (or (odd x) (odd y)))))
  :hints (("Goal" :in-theory (enable odd)
           :cases ((equal (div (+ x y) 2) (+ (div x 2) (div y 2))))))))

(local (defthm bit-of-sum
  (implies (and (natp x) (natp y) (equal (logand x y) 0))
           (equal (bit-of n (+ x y)) (or (bit-of n x) (bit-of n y))))
  :hints (("Goal" :induct (halves n x y)) (in-each-case :use logand-by-halves))))

(local (defthm logand-is-less
  (implies (and (natp x) (natp y)) (and (<= 0 (logand x y)) (<= (logand x y) x)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable binary-logand odd)))))

(local (defthm halves-of-difference
  (implies (and (natp x) (natp y) (<= y x) (or (odd x) (not (odd y))))
           (and (equal (div (- x y) 2) (- (div x 2) (div y 2)))
                (equal (odd (- x y)) (and (odd x) (not (odd y))))))
  :hints (("Goal" :in-theory (enable odd)
           :cases ((equal (div (- x y) 2) (- (div x 2) (div y 2))))))))

(defthm tally-subset-is-less
  (implies (and (equal (logand x y) y) (natp x) (natp y)) (<= y x))
  :rule-classes :forward-chaining)

(local (defthm bit-of-difference
  (implies (and (natp x) (natp y) (equal (logand x y) y))
           (equal (bit-of n (- x y)) (and (bit-of n x) (not (bit-of n y)))))
  :hints (("Goal" :induct (halves n x y))
          (in-each-case :use halves-of-logand :in-theory (disable halves-of-logand)))))

; A bit in which two numbers differ, if they do.
(defund tally-odd-bit (x y)
  (declare (xargs :measure (+ (nfix x) (nfix y))))
  (if (and (natp x) (natp y) (not (equal x y)) (equal (evenp x) (evenp y)))
      (+ 1 (tally-odd-bit (div x 2) (div y 2)))
    0))

(local (defthm equal-by-bits
  (let ((n (tally-odd-bit x y)))
    (implies (and (natp x) (natp y) (equal (bit-of n x) (bit-of n y))) (equal x y)))
  :rule-classes nil
  :hints (("Goal" :induct (tally-odd-bit x y) :in-theory (enable tally-odd-bit odd)))))

(local (defthm no-bit-past-the-end
  (implies (and (natp x) (natp n) (< x (expt 2 n))) (not (bit-of n x)))
  :hints (("Goal" :induct (bit-of n x)))))

(local (defthm disjoint-sum-fits
  (implies (and (natp x) (natp y) (natp n) (equal (logand x y) 0)
                (< x (expt 2 n)) (< y (expt 2 n)))
           (< (+ x y) (expt 2 n)))
  :rule-classes nil
  :hints (("Goal" :induct (halves n x y) :in-theory (enable odd))
          (in-each-case :use logand-by-halves))))

(defthm tally-limb-after-leaving
  (implies (and (equal (logand x closed) closed) (tally-limbp x) (natp closed))
           (tally-limbp (+ (- closed) x)))
  :hints (("Goal" :in-theory (enable tally-limbp))))

(defthm tally-limb-after-taking
  (implies (and (equal (logand x option) 0) (equal (logand option closed) closed)
                (tally-limbp x) (tally-limbp option) (natp closed))
           (tally-limbp (+ (- closed) option x)))
  :hints (("Goal" :in-theory (enable tally-limbp)
           :use (:instance disjoint-sum-fits (n 48) (y option)))))

(defthm tally-limb-lacks-bit-48
  (implies (tally-limbp x) (not (tally-bit 48 x)))
  :hints (("Goal" :in-theory (disable bit-of))))

(defthm tally-bit-of-zero (not (tally-bit n 0)) :hints (("Goal" :in-theory (enable tally-bit))))

(defthm tally-some-bit-is-set
  (implies (posp x) (tally-bit (tally-odd-bit x 0) x))
  :rule-classes nil
  :hints (("Goal" :use (:instance equal-by-bits (y 0)))))

(defthm tally-bit-of-disjoint
  (implies (and (equal (logand x y) 0) (tally-bit n y) (natp n) (natp x) (natp y))
           (not (tally-bit n x)))
  :hints (("Goal" :use bit-of-logand :in-theory (disable bit-of-logand))))

(defthm tally-bit-after-leaving
  (implies (and (equal (logand x closed) closed) (natp n) (natp x) (natp closed))
           (equal (tally-bit n (+ (- closed) x))
                  (and (tally-bit n x) (not (tally-bit n closed)))))
  :hints (("Goal" :use (:instance bit-of-difference (y closed))
           :in-theory (disable bit-of-difference))))

(defthm tally-bit-after-taking
  (implies (and (equal (logand x option) 0) (equal (logand option closed) closed)
                (natp n) (natp x) (natp option) (natp closed))
           (equal (tally-bit n (+ (- closed) option x))
                  (or (tally-bit n x) (and (tally-bit n option) (not (tally-bit n closed))))))
  :hints ((let* ((rest '(- option closed)) (m `(tally-odd-bit (logand x ,rest) 0)))
            `(:in-theory (disable bit-of-sum bit-of-difference)
              :use ((:instance bit-of-sum (y ,rest))
                    (:instance bit-of-difference (x option) (y closed))
                    (:instance bit-of-difference (x option) (y closed) (n ,m))
                    (:instance bit-of-logand (y option) (n ,m))
                    (:instance equal-by-bits (x (logand x ,rest)) (y 0)))))))

; Masks.

(local (defthm logand-is-negative
  (implies (and (integerp x) (integerp y) (< x 0) (< y 0)) (< (logand x y) 0))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable binary-logand floor)))))

(local (defthm logior-is-natural
  (implies (and (natp x) (natp y)) (natp (logior x y)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable binary-logior)))))

(local (defthm powers-grow
  (implies (and (natp k) (natp n) (< k n)) (< (expt 2 k) (expt 2 n)))
  :rule-classes nil
  :hints (("Goal" :induct (expt 2 n)))))

(defthm tally-single-bit-is-limb
  (implies (and (natp n) (< n 48)) (tally-limbp (shl 1 n)))
  :rule-classes (:rewrite (:forward-chaining :trigger-terms ((shl 1 n))))
  :hints (("Goal" :in-theory (enable tally-limbp shl-is-product)
           :use (:instance powers-grow (k n) (n 48)))))

(local (defthm bit-after-set
  (implies (and (natp x) (natp n) (natp k))
           (equal (bit-of n (logior x (shl 1 k))) (or (equal n k) (bit-of n x))))
  :hints (("Goal" :in-theory (e/d (tally-bit) (bit-by-halves))
           :use (bit-by-halves (:instance bit-by-halves (x (logior x (shl 1 k)))))))))

(local (defun high-part (n x) (if (zp n) x (high-part (1- n) (div x 2)))))

(local (defthm high-part-facts
  (implies (and (natp n) (natp x))
           (and (natp (high-part n x))
                (iff (equal (high-part n x) 0) (< x (expt 2 n)))
                (implies (natp k) (equal (bit-of k (high-part n x)) (bit-of (+ n k) x)))))
  :rule-classes nil
  :hints (("Goal" :induct (high-part n x) :expand ((bit-of (+ k n) x))))))

(defthm tally-limb-after-set
  (implies (and (tally-limbp x) (natp k) (< k 48)) (tally-limbp (logior x (shl 1 k))))
  :hints ((let* ((y '(logior x (shl 1 k))) (m `(tally-odd-bit (high-part 48 ,y) 0)))
            `(:in-theory (e/d (tally-limbp) (high-part bit-of))
              :use ((:instance high-part-facts (n 48) (k ,m))
                    (:instance high-part-facts (n 48) (k ,m) (x ,y))
                    (:instance equal-by-bits (x (high-part 48 ,y)) (y 0)))))))

(defthm tally-mask-is-limb
  (implies (and (tally-bitsp bits) (tally-limbp mask)) (tally-limbp (tally-mask bits mask)))
  :rule-classes (:rewrite (:forward-chaining :trigger-terms ((tally-mask bits mask)))))

(defthm tally-mask-is-natural
  (implies (natp mask) (natp (tally-mask bits mask)))
  :rule-classes :type-prescription)

(local (defthm bit-of-mask
  (implies (and (tally-bitsp bits) (natp mask) (natp n))
           (iff (bit-of n (tally-mask bits mask)) (or (member n bits) (bit-of n mask))))
  :hints (("Goal" :induct (tally-mask bits mask)))))

(defthm tally-bit-of-mask
  (implies (and (tally-bitsp bits) (natp n))
           (iff (tally-bit n (tally-mask bits 0)) (member n bits))))

(local (defthm bit-of-member
  (implies (and (member n bits) (natp n) (natp x))
           (and (implies (tally-has-all bits x) (bit-of n x))
                (implies (tally-has-none bits x) (not (bit-of n x)))))
  :rule-classes nil
  :hints (("Goal" :induct (len bits)))))

(local (defthm test-is-of-each-bit
  (implies (and (subsetp some bits) (tally-bitsp some) (tally-bitsp bits) (natp x))
           (let ((mask (tally-mask bits 0)))
             (and (implies (equal (logand x mask) mask) (tally-has-all some x))
                  (implies (equal (logand x mask) 0) (tally-has-none some x)))))
  :rule-classes nil
  :hints (("Goal" :induct (len some))
          (in-each-case :use (:instance bit-of-logand (n (car some)) (y (tally-mask bits 0)))
                        :in-theory (disable bit-of-logand)))))

(defthmd tally-test-of-mask
  (implies (and (tally-bitsp bits) (natp x))
           (let ((mask (tally-mask bits 0)))
             (and (equal (equal (logand x mask) mask) (tally-has-all bits x))
                  (equal (equal (logand x mask) 0) (tally-has-none bits x)))))
  :hints ((let* ((mask '(tally-mask bits 0)) (test `(logand x ,mask)))
            `(:in-theory (enable subset-of-itself)
              :use ((:instance test-is-of-each-bit (some bits))
                    (:instance equal-by-bits (x ,test) (y ,mask))
                    (:instance equal-by-bits (x ,test) (y 0))
                    (:instance bit-of-member (n (tally-odd-bit ,test ,mask)))
                    (:instance bit-of-member (n (tally-odd-bit ,test 0))))))))

(defthm tally-mask-of-subset
  (implies (and (subsetp some bits) (tally-bitsp some) (tally-bitsp bits))
           (tally-has-all some (tally-mask bits 0)))
  :hints (("Goal" :induct (len some))))

(defthmd tally-single-bit-is-mask
  (equal (tally-mask (list n) 0) (shl 1 n))
  :hints (("Goal" :in-theory (enable binary-logior binary-logand))))

(in-theory (disable binary-logand binary-logior))
