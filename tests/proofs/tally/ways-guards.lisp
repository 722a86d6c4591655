; The guards of dlx_ways.h hold.
(in-package "ACL2")
(include-book "advance")
(local (include-book "../list/arena"))
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (ref-is-in-range) (nth update-nth build-gap cdllp lowest-lane))))

(verify-guards c.limb_of :hints (("Goal" :in-theory (enable shl-is-product))))
(verify-guards c.front_limb :hints (("Goal" :in-theory (disable accessors-by-ref))))
(verify-guards c.back_limb :hints (("Goal" :in-theory (disable accessors-by-ref))))

(local (defthm fields-have-their-size
  (implies (dlx_tallyp tl)
           (and (unsigned-byte-p 32 (tally.capacity tl)) (natp (tally.visited tl))))
  :rule-classes :forward-chaining))

(local (in-theory (disable dlx_tallyp)))

(verify-guards c.put_limbs)
(verify-guards c.wrap)
(verify-guards c.way :hints (("Goal" :in-theory (enable tally-wrap))))

(local (defthm ref-has-its-size
  (implies (and (tally-ringp first base capacity) (natp at) (< at 65536))
           (and (natp (tally-ref at first base capacity))
                (< (tally-ref at first base capacity) 4294967296)))
  :rule-classes ((:rewrite :corollary
                  (implies (and (tally-ringp first base capacity) (natp at) (< at 65536))
                           (and (integerp (tally-ref at first base capacity))
                                (<= 0 (tally-ref at first base capacity))
                                (< (tally-ref at first base capacity) 4294967296)))))
  :hints (("Goal" :in-theory (enable tally-ref tally-wrap)))))

(verify-guards c.next_way-loop1
  :hints (("Goal" :do-not-induct t :expand ((:free (tl c) (tally-ways-from at))))))

(verify-guards c.next_way)

(local (defthm wrap-is-less
  (implies (natp capacity) (<= (tally-wrap place capacity) place))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable tally-wrap)))))

(local (defthm place-is-in-the-ring
  (implies (and (tally-ringp first base capacity) (build-aligned place) (< place capacity))
           (refp (+ base (tally-wrap (+ 8 place) capacity))))
  :hints (("Goal" :use (:instance tally-ref-is-spare (first place) (at 8))
           :in-theory (e/d (tally-ref tally-ringp) (tally-ref-is-spare)))
          (and stable-under-simplificationp
               '(:use (:instance build-gap-at-least (x place) (y capacity)))))))

(verify-guards c.put_sum
  :hints (("Goal" :do-not-induct t :in-theory (disable tally-front-is-key)
           :use ((:instance tally-addend-limbs (at one) (tl dlx_tally) (c cdll))
                 (:instance tally-addend-limbs (at other) (tl dlx_tally) (c cdll))))))

(local (in-theory (disable tally-at tally-stopped tally-whole-gap)))

(local (defthm at-any-bound
  (implies (tally-at at (tally-bound size) tl c) (tally-at at *tally-most* tl c))
  :hints (("Goal" :in-theory (enable tally-at tally-bound)))))

(local (defthm next-way-has-its-size
  (implies (tally-at at *tally-most* tl c)
           (let ((next (c.next_way tl c at mask wanted)))
             (and (integerp next) (<= 0 next) (< next 4294967296))))
  :hints (("Goal" :use (:instance tally-next-way-stops (most *tally-most*))
           :in-theory (enable tally-at tally-stopped) :do-not-induct t))))

(local (defthm sum-is-emit
  (equal (c.put_sum tl c (tally-wrap (+ made (tally-start)) (tally.capacity tl)) size key one other)
         (tally-emit tl c made size key one other))
  :hints (("Goal" :in-theory (enable tally-emit)))))

(local (defthm cursor-gives-an-addend
  (implies (and (tally-stopped at mask wanted most tl c) (< at (tally.used tl)))
           (and (natp (tally-addend at tl c)) (tally-limbp (tally-old tally-key (at) c))
                (equal (logand (tally-old tally-key (at) c) mask) wanted)))
  :rule-classes ((:forward-chaining :trigger-terms ((tally-stopped at mask wanted most tl c))))
  :hints (("Goal" :use tally-cursor-gives))))

(local (defthm cursor-may-move
  (implies (and (tally-stopped at mask wanted (tally-bound size) tl c) (< at (tally.used tl))
                (tally-is-clear at))
           (tally-at (+ at (tally.size tl)) *tally-most* (tally-emitted 0) (tally-emitted 1)))
  :hints (("Goal" :do-not-induct t :in-theory (disable tally-has-room)
           :use ((:instance tally-cursor-gives (most (tally-bound size)))
                 (:instance tally-cursor-outlasts-emit (most (tally-bound size))
                            (at (+ at (tally.size tl)))))))))

(verify-guards c.leave_or_take-loop1
  :hints (("Goal" :do-not-induct t :in-theory (enable tally-left tally-taken tally-moved-on))
          (and stable-under-simplificationp
               (let ((round '(:instance tally-round-keeps-merging (tl dlx_tally) (c cdll))))
                 `(:use (,round (,@round (leaving (tally.used dlx_tally)))
                         (,@round (taking (tally.used dlx_tally)))
                         (:instance tally-keys-of-round (tl dlx_tally) (c cdll))))))))

(local (defthm ring-holds-ways
  (implies (tally-holds tl c) (tally-at 0 *tally-most* tl c))
  :hints (("Goal" :in-theory (enable tally-holds tally-at)))))

(verify-guards c.leave_or_take
  :hints (("Goal" :do-not-induct t
           :use ((:instance tally-merge-begins (tl dlx_tally) (c cdll))
                 (:instance tally-merge-makes-few (tl dlx_tally) (c cdll))
                 (:instance tally-sizes (at (tally.used dlx_tally))
                            (size (tally.size dlx_tally)))))))
