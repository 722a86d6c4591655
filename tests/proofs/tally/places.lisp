; The arithmetic of places in the ring.
(in-package "ACL2")
(include-book "ring")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (fold-factors times-minus) (build-gap))))

(defthm tally-whole-is-aligned
  (implies (tally-whole at size)
           (and (build-aligned at) (integerp size) (<= 8 size) (<= size 16)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-whole build-aligned))))

(defthm tally-sizes
  (implies (tally-whole at size) (or (equal size 8) (equal size 16)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-whole))))

(defthm tally-whole-steps
  (and (implies (tally-whole at size)
                (and (tally-whole (+ at size) size) (tally-whole (+ size at) size)))
       (implies (tally-whole at size) (tally-whole 0 size)))
  :hints (("Goal" :in-theory (enable tally-whole))))

(defthm tally-whole-gap
  (implies (and (tally-whole at size) (tally-whole used size) (< at used)) (<= (+ at size) used))
  :rule-classes ((:forward-chaining :match-free :all))
  :hints (("Goal" :in-theory (enable tally-whole)
           :use (:instance integers-are-apart (a (/ at size)) (b (/ used size))))))

(defthm tally-ring-parts
  (implies (tally-ringp first base capacity)
           (and (build-aligned first) (build-aligned base) (build-aligned capacity)
                (< first capacity) (<= (+ base capacity) 65528)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-ringp))))

(defthm tally-sum-is-aligned
  (implies (and (build-aligned x) (build-aligned y)) (build-aligned (+ x y)))
  :hints (("Goal" :in-theory (enable build-aligned))))

(defthm tally-wrap-is-aligned
  (implies (and (build-aligned place) (build-aligned capacity))
           (build-aligned (tally-wrap place capacity)))
  :hints (("Goal" :in-theory (enable build-aligned tally-wrap))))

(defthm tally-wrap-is-natural
  (implies (and (natp place) (natp capacity)) (natp (tally-wrap place capacity)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable tally-wrap))))

(defthm tally-wrap-is-within
  (implies (< place (* 2 capacity)) (< (tally-wrap place capacity) capacity))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable tally-wrap))))

(defthm tally-new-ring
  (implies (and (tally-ringp first base capacity) (build-aligned used) (<= used capacity))
           (tally-ringp (tally-wrap (+ first used) capacity) base capacity))
  :hints (("Goal" :in-theory (enable tally-ringp))))

(defthm tally-ref-is-spare
  (implies (and (tally-ringp first base capacity) (build-aligned at) (<= at capacity))
           (refp (tally-ref at first base capacity)))
  :hints (("Goal" :in-theory (enable tally-ref))))

(defthm tally-refs-differ
  (implies (and (tally-ringp first base capacity) (natp a) (natp b) (< a capacity) (< b capacity))
           (equal (equal (tally-ref a first base capacity) (tally-ref b first base capacity))
                  (equal a b)))
  :hints (("Goal" :in-theory (enable tally-ref tally-wrap))))

(defthm tally-new-ref-is-not-old
  (implies (and (tally-ringp first base capacity) (natp at) (natp made) (natp used)
                (< at used) (<= used capacity) (< (+ used made) (+ capacity at)))
           (not (equal (tally-ref at first base capacity)
                       (tally-ref made (tally-wrap (+ first used) capacity) base capacity))))
  :hints (("Goal" :in-theory (enable tally-ref tally-wrap))))
