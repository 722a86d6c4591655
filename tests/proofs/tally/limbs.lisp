; A spare slot holds two limbs, and writing them leaves the matrix alone.
(in-package "ACL2")
(include-book "places")
(include-book "../code/dlx_ways-code")
(include-book "../spare/same")
(local (include-book "../list/arena"))
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (fold-factors times-minus) (nth update-nth take nthcdr))))

(defthm tally-readers
  (implies (refp x)
           (and (equal (c.front_limb c x) (tally-front x c))
                (equal (c.back_limb c x) (tally-back x c))))
  :hints (("Goal" :in-theory (enable c.front_limb c.back_limb c.limb_of tally-front tally-back
                                     tally-limb))))

(defthm tally-wrap-is-wrap
  (equal (c.wrap tl place) (tally-wrap place (tally.capacity tl)))
  :hints (("Goal" :in-theory (enable c.wrap tally-wrap))))

(defthm tally-way-is-ref
  (equal (c.way tl at) (tally-old tally-ref (at)))
  :hints (("Goal" :in-theory (enable c.way tally-ref))))

; What a limb keeps of a number.
(defun tally-low (x) (- x (* (expt 2 48) (div x (expt 2 48)))))

(local (defthm limb-of-lanes
  (implies (and (natp x) (< x 65536) (natp y) (< y 65536) (natp z))
           (equal (tally-limb x y z) (+ x (* 65536 y) (* 4294967296 z))))
  :hints (("Goal" :in-theory (e/d (tally-limb shl-is-product) (logior-of-lanes))
           :use ((:instance logior-of-lanes (n 16))
                 (:instance logior-of-lanes (n 32) (x (+ x (* 65536 y))) (y z)))))))

(local (defthm shift-by-nothing
  (implies (natp x) (equal (shr x 0) x))
  :hints (("Goal" :in-theory (enable shr shl) :use (:instance shl-is-product (n 0))))))

(local (defthm lanes-follow
  (implies (natp x)
           (and (equal (div (div x 65536) 65536) (div x 4294967296))
                (equal (div (div x 4294967296) 65536) (div x 281474976710656))))
  :hints (("Goal" :cases ((< (div (div x 65536) 65536) (div x 4294967296))
                          (< (div (div x 4294967296) 65536) (div x 281474976710656)))))))

(defthm tally-lane-is-small
  (implies (natp (double-rewrite x)) (and (<= 0 (logand x 65535)) (< (logand x 65535) 65536)))
  :rule-classes :linear)

(local (defthm limb-of-its-lanes
  (implies (natp x)
           (equal (tally-limb (logand (shr x 0) 65535) (logand (shr x 16) 65535)
                              (logand (shr x 32) 65535))
                  (tally-low x)))
  :hints (("Goal" :in-theory (disable lowest-lane))
          (and stable-under-simplificationp '(:in-theory (enable lowest-lane))))))

(defthm tally-low-is-limb
  (implies (natp x) (tally-limbp (tally-low x)))
  :hints (("Goal" :in-theory (enable tally-limbp))))

(defthm tally-low-of-limb
  (implies (tally-limbp x) (equal (tally-low x) x))
  :hints (("Goal" :cases ((equal (div x (expt 2 48)) 0)))))

(in-theory (disable tally-low))
(local (in-theory (disable lowest-lane shr-is-div shift-by-nothing limb-of-lanes)))

(defthm tally-limbs-after-put
  (implies (and (refp x) (refp y) (natp front) (natp back))
           (and (equal (tally-front x (c.put_limbs c y front back))
                       (if (equal x y) (tally-low front) (tally-front x c)))
                (equal (tally-back x (c.put_limbs c y front back))
                       (if (equal x y) (tally-low back) (tally-back x c)))))
  :hints (("Goal" :in-theory (enable c.put_limbs tally-front tally-back))))

(defthm tally-other-limbs-after-put
  (implies (and (refp x) (refp y) (not (equal x y)))
           (and (equal (tally-front x (c.put_limbs c y front back)) (tally-front x c))
                (equal (tally-back x (c.put_limbs c y front back)) (tally-back x c))))
  :hints (("Goal" :in-theory (enable c.put_limbs tally-front tally-back))))

; The arena c is `old` below the ref `base`, and has kept its type.
(defund-nx tally-keeps (base old c)
  (and (equal (all-but-spare-slots (* 1/8 base) c) (all-but-spare-slots (* 1/8 base) old))
       (implies (cdllp old) (cdllp c))))

(defthm tally-keeps-at-first (tally-keeps base c c)
  :hints (("Goal" :in-theory (enable tally-keeps))))

(defthm tally-keeps-is-same-matrix
  (implies (and (tally-keeps (* 8 nodes) old c) (cdllp old) (natp nodes))
           (same-matrix nodes old c))
  :hints (("Goal" :in-theory (enable tally-keeps same-matrix))))

(local (defthm take-before-update
  (implies (and (natp i) (<= n i)) (equal (take n (update-nth i v l)) (take n l)))
  :hints (("Goal" :in-theory (enable take update-nth)))))

(local (defthm nthcdr-after-update
  (implies (and (natp i) (natp n) (< i n)) (equal (nthcdr n (update-nth i v l)) (nthcdr n l)))
  :hints (("Goal" :in-theory (enable nthcdr update-nth)))))

(local (defthm write-keeps-the-rest
  (implies (and (refp x) (<= base x) (member f '(0 1 2 3 4 5)))
           (equal (all-but-spare-slots (* 1/8 base) (wr f x v c))
                  (all-but-spare-slots (* 1/8 base) c)))
  :hints (("Goal" :in-theory (enable all-but-spare-slots wr refp element-at-when-aligned)))))

(local (defthm put-keeps-the-type
  (implies (and (cdllp c) (refp x)) (cdllp (c.put_limbs c x front back)))
  :hints (("Goal" :in-theory (e/d (c.put_limbs ref-is-in-range) (accessors-by-ref cdllp))))))

(defthm tally-put-keeps
  (implies (and (tally-keeps base old c) (refp x) (<= base x))
           (tally-keeps base old (c.put_limbs c x front back)))
  :hints (("Goal" :in-theory (e/d (tally-keeps) (cdllp)))
          (and stable-under-simplificationp '(:in-theory (e/d (c.put_limbs) (cdllp))))))

(local (defthm same-below
  (implies (and (equal (take n a) (take n b)) (natp n) (natp i) (< i n))
           (equal (nth i a) (nth i b)))
  :rule-classes nil
  :hints (("Goal" :induct (list (nth i a) (nth i b) (take n a)) :in-theory (enable nth take)))))

(defthmd tally-kept-is-read-alike
  (implies (and (tally-keeps base old c) (syntaxp (not (equal old c))) (build-aligned base)
                (refp x) (< x base) (member f '(0 1 2 3 4 5)))
           (equal (rd f x c) (rd f x old)))
  :hints (("Goal" :in-theory (e/d (tally-keeps all-but-spare-slots rd refp build-aligned
                                   element-at-when-aligned)
                                  (cdllp))
           :use (:instance same-below (n (* 1/8 base)) (i (* 1/8 x))
                           (a (nth f c)) (b (nth f old))))))
