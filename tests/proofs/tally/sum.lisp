; put_sum appends a way to the new ones, and leaves the old ones that are still to be read.
(in-package "ACL2")
(include-book "limbs")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (fold-factors times-minus) (nth update-nth build-gap))))

(defthm tally-sum-keeps-fields
  (implies (and (natp i) (not (equal i *dlx_tally.next_size*)))
           (equal (nth i (mv-nth 0 (c.put_sum tl c place size key one other))) (nth i tl)))
  :hints (("Goal" :in-theory (enable c.put_sum))))

(local (defmacro low-ref () '(+ (tally.base tl) place)))
(local (defmacro high-ref () '(+ (tally.base tl) (tally-wrap (+ 8 place) (tally.capacity tl)))))
(local (defmacro refs-are-fit ()
  '(and (refp (low-ref))
        (implies (equal size 16) (and (refp (high-ref)) (not (equal (high-ref) (low-ref))))))))

(local (defthm sum-keeps-other-slots
  (implies (and (refs-are-fit) (refp x) (not (equal x (low-ref)))
                (implies (equal size 16) (not (equal x (high-ref)))))
           (seq ((mv tl new) (c.put_sum tl c place size key one other))
                (and (equal (tally-front x new) (tally-front x c))
                     (equal (tally-back x new) (tally-back x c)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.put_sum) (tally-limbs-after-put tally-readers))))))

(defthm tally-addend-limbs
  (implies (and (tally-sized tl) (tally-addendp at tl c) (< at (tally.used tl)))
           (let ((x (tally-old tally-ref (at))) (y (tally-old tally-ref ((+ 8 at)))))
             (and (refp x) (tally-limbp (tally-back x c))
                  (if (equal (tally.size tl) 16)
                      (and (refp y) (tally-limbp (tally-front y c)) (tally-limbp (tally-back y c))
                           (equal (tally-addend at tl c)
                                  (+ (tally-back x c) (* (expt 2 48) (tally-front y c))
                                     (* (expt 2 96) (tally-back y c)))))
                    (equal (tally-addend at tl c) (tally-back x c))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-addend tally-count))))

(defthm tally-no-addend
  (implies (<= (tally.used tl) at) (equal (tally-addend at tl c) 0))
  :hints (("Goal" :in-theory (enable tally-addend))))

(local (defthm limb-by-size
  (implies (and (natp x) (< x (expt 2 48))) (equal (tally-low x) x))
  :hints (("Goal" :use tally-limbp))))

(local (defthm no-carry
  (implies (and (natp x) (< x (expt 2 48))) (equal (div x 281474976710656) 0))
  :hints (("Goal" :cases ((< (div x (expt 2 48)) 1))))))

(local (defthm sum-is-written
  (let ((sum (+ (tally-addend one tl c) (tally-addend other tl c))))
    (implies (and (refs-are-fit) (tally-sized tl) (tally-addendp one tl c)
                  (tally-addendp other tl c) (tally-limbp key)
                  (or (equal size 16)
                      (and (equal size 8) (equal (tally.size tl) 8) (< sum (expt 2 48)))))
             (seq ((mv after c) (c.put_sum tl c place size key one other))
                  (middle (if (equal size 16) (tally-front (high-ref) c) 0))
                  (high (if (equal size 16) (tally-back (high-ref) c) 0))
                  (and (equal (tally-front (low-ref) c) key)
                       (tally-limbp (tally-back (low-ref) c))
                       (tally-limbp middle) (tally-limbp high)
                       (equal (+ (tally-back (low-ref) c) (* (expt 2 48) middle)
                                 (* (expt 2 96) high))
                              (tally-capped sum))
                       (equal (tally.next_size after)
                              (if (and (equal size 8) (<= (expt 2 47) sum))
                                  16
                                (tally.next_size tl)))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (c.put_sum) (tally-whole-gap build-aligned-is-ref tally-ref-is-spare))
           :use ((:instance tally-addend-limbs (at one)) (:instance tally-addend-limbs (at other))))
          (and stable-under-simplificationp
               '(:in-theory (e/d (tally-low tally-limbp) (tally-whole-gap)))))))

; put_sum, as the merge calls it.
(defund-nx tally-emit (tl c made size key one other)
  (c.put_sum tl c (tally-wrap (+ (tally-start) made) (tally.capacity tl)) size key one other))

(defmacro tally-emitted (n) `(mv-nth ,n (tally-emit tl c made size key one other)))

(defthm tally-emit-keeps-fields
  (implies (and (natp i) (not (equal i *dlx_tally.next_size*)))
           (equal (nth i (tally-emitted 0)) (nth i tl)))
  :hints (("Goal" :in-theory (enable tally-emit))))

(defun tally-has-room (made size tl)
  (and (tally-sized tl) (tally-whole made size) (<= (+ made size) (tally.capacity tl))))

(local (defthm refs-of-place
  (implies (tally-has-room made size tl)
           (let ((place (tally-wrap (+ (tally-start) made) (tally.capacity tl))))
             (and (equal (low-ref) (tally-new tally-ref (made)))
                  (implies (equal size 16)
                           (equal (high-ref) (tally-new tally-ref ((+ 8 made))))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-ref tally-wrap)))))

(local (defmacro at-place (lemma &rest more)
  `'(:instance ,lemma (place (tally-wrap (+ (tally-start) made) (tally.capacity tl))) ,@more)))

(local (defthm new-refs-are-fit
  (implies (tally-has-room made size tl)
           (let ((x (tally-new tally-ref (made))) (y (tally-new tally-ref ((+ 8 made)))))
             (and (refp x) (<= (tally.base tl) x) (<= (tally.base tl) y)
                  (implies (equal size 16) (and (refp y) (not (equal y x)))))))
  :rule-classes nil
  :hints ((and stable-under-simplificationp '(:in-theory (enable tally-ref))))))

(local (in-theory (disable tally-has-room)))

(defthm tally-emit-keeps
  (implies (and (tally-keeps base old c) (equal base (tally.base tl)) (tally-has-room made size tl))
           (tally-keeps base old (tally-emitted 1)))
  :hints (("Goal" :use (refs-of-place new-refs-are-fit) :do-not-induct t
           :in-theory (e/d (tally-emit c.put_sum) (tally-readers)))))

(local (defthm emit-keeps-other-slots
  (implies (and (tally-has-room made size tl) (refp x) (not (equal x (tally-new tally-ref (made))))
                (or (not (equal size 16)) (not (equal x (tally-new tally-ref ((+ 8 made)))))))
           (and (equal (tally-front x (tally-emitted 1)) (tally-front x c))
                (equal (tally-back x (tally-emitted 1)) (tally-back x c))))
  :hints (`(:in-theory '(tally-emit)
            :use (refs-of-place new-refs-are-fit ,(at-place sum-keeps-other-slots))))))

(defthm tally-emit-writes-a-way
  (let ((sum (+ (tally-addend one tl c) (tally-addend other tl c))))
    (implies (and (tally-has-room made size tl) (tally-addendp one tl c) (tally-addendp other tl c)
                  (tally-limbp key)
                  (or (equal size 16)
                      (and (equal size 8) (equal (tally.size tl) 8) (< sum (expt 2 48)))))
             (and (equal (tally-new tally-key (made) (tally-emitted 1)) key)
                  (equal (tally-new tally-count (made size) (tally-emitted 1)) (tally-capped sum))
                  (equal (tally.next_size (tally-emitted 0))
                         (if (and (equal size 8) (<= (expt 2 47) sum)) 16 (tally.next_size tl))))))
  :rule-classes nil
  :hints (`(:in-theory '(tally-emit tally-key tally-count (:e expt) (:e tally-limbp) tally-has-room)
            :use (refs-of-place new-refs-are-fit ,(at-place sum-is-written)))))

(local (in-theory (enable tally-has-room)))

(local (defthm emit-keeps-an-old-way
  (implies (and (tally-has-room made size tl) (tally-whole at (tally.size tl))
                (< at (tally.used tl))
                (<= (+ (tally.used tl) made size) (+ (tally.capacity tl) at)))
           (and (equal (tally-old tally-key (at) (tally-emitted 1)) (tally-old tally-key (at) c))
                (equal (tally-old tally-count (at (tally.size tl)) (tally-emitted 1))
                       (tally-old tally-count (at (tally.size tl)) c))))
  :hints (("Goal" :in-theory (enable tally-key tally-count) :do-not-induct t
           :cases ((equal size 16))))))

(defthm tally-nothing-past-the-end
  (implies (<= used at) (equal (tally-read at used size first base capacity c) nil))
  :hints (("Goal" :in-theory (enable tally-read))))

(defthm tally-emit-keeps-old-ways
  (implies (and (tally-has-room made size tl) (tally-whole at (tally.size tl))
                (<= (+ (tally.used tl) made size) (+ (tally.capacity tl) at)))
           (equal (tally-old tally-read (at (tally.used tl) (tally.size tl)) (tally-emitted 1))
                  (tally-ways-from at)))
  :hints (("Goal" :induct (tally-ways-from at)
           :in-theory (enable tally-read))))

(local (defthm emit-keeps-a-new-way
  (implies (and (tally-has-room made size tl) (tally-whole at size) (< at made))
           (and (equal (tally-new tally-key (at) (tally-emitted 1)) (tally-new tally-key (at) c))
                (equal (tally-new tally-count (at size) (tally-emitted 1))
                       (tally-new tally-count (at size) c))))
  :hints (("Goal" :in-theory (enable tally-key tally-count) :do-not-induct t
           :cases ((equal size 16))))))

(defthm tally-emit-appends
  (implies (and (tally-has-room made size tl) (tally-whole at size) (<= at made))
           (equal (tally-new tally-read (at (+ made size) size) (tally-emitted 1))
                  (append (tally-new tally-read (at made size) c)
                          (list (cons (tally-new tally-key (made) (tally-emitted 1))
                                      (tally-new tally-count (made size) (tally-emitted 1)))))))
  :hints (("Goal" :induct (tally-new tally-read (at made size) c) :in-theory (enable tally-read))))
