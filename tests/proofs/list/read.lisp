; The functions that walk the list and change nothing.
(in-package "ACL2")
(include-book "remove")

(in-theory (enable natp nfix))

(defthm long-enough-is-consp (implies (<= 1 (len x)) (consp x))
  :hints (("Goal" :in-theory (enable len))))

(defthm consp-has-length (implies (consp x) (< 0 (len x))) :rule-classes :type-prescription)

; The position that n steps from the head reach, for n up to the length.
(defun position-after (n length direction)
  (cond ((or (zp n) (>= n length)) 0)
        ((equal direction *CDLL_FORWARD*) n)
        (t (- length n))))

(defund slot-after (n x direction) (nth (position-after n (len x) direction) x))

(defthm nth-of-zero (equal (nth 0 x) (car x)) :hints (("Goal" :in-theory (enable nth))))

(defthm slot-after-is-member
  (implies (consp x) (member-equal (slot-after n x direction) x))
  :hints (("Goal" :in-theory (enable slot-after))))

(defthm slot-after-none (equal (slot-after 0 x direction) (car x))
  :hints (("Goal" :in-theory (enable slot-after))))

(defthm prev-of-nth
  (implies (and (list-has-ring x c) (natp n) (< n (len x)))
           (equal (list-prev (nth n x) c) (nth (if (zp n) (1- (len x)) (1- n)) x)))
  :hints (("Goal" :do-not-induct t :in-theory (disable next-of-nth linked-slot)
           :use ((:instance next-of-nth (n (if (zp n) (1- (len x)) (1- n))))
                 (:instance linked-slot (s (nth (if (zp n) (1- (len x)) (1- n)) x)))))))

(defthm neighbours-of-head
  (implies (and (list-has-ring x c) (consp x))
           (equal (list-prev (car x) c) (nth (1- (len x)) x)))
  :hints (("Goal" :use (:instance prev-of-nth (n 0)) :in-theory (disable prev-of-nth))))

(local (defthm step-by-slots
  (implies (and (list-has-ring x c) (member-equal s x))
           (equal (c.step c (shl s 3) direction)
                  (shl (if (equal direction 0) (list-next s c) (list-prev s c)) 3)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.step)))))

(local (defthm neighbour-advances
  (implies (and (list-has-ring x c) (natp n) (< n (len x)))
           (equal (let ((s (slot-after n x direction)))
                    (if (equal direction 0) (list-next s c) (list-prev s c)))
                  (slot-after (1+ n) x direction)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable slot-after) :do-not-induct t
           :use (:instance next-of-nth (n 0))))))

(defthm step-advances
  (implies (and (list-has-ring x c) (natp n) (< n (len x)))
           (equal (c.step c (shl (slot-after n x direction) 3) direction)
                  (shl (slot-after (1+ n) x direction) 3)))
  :hints (("Goal" :do-not-induct t :in-theory (disable ref-of-slot link-by-slot)
           :use (neighbour-advances (:instance step-by-slots (s (slot-after n x direction)))))))

(local (defun count-to (fuel n) (if (zp fuel) n (count-to (1- fuel) (1+ n)))))

(local (defthm walk-loop-arrives
  (implies (and (list-has-ring x c) (natp i) (natp n) (<= i n) (<= n (len x))
                (natp fuel) (< (- n i) fuel))
           (equal (mv-nth 0 (c.walk-loop1 fuel c n direction (shl (slot-after i x direction) 3) i))
                  (shl (slot-after n x direction) 3)))
  :hints (("Goal" :induct (count-to fuel i) :in-theory (disable link-by-slot)
           :expand (:free (n ref) (c.walk-loop1 fuel c n direction ref i))))))

(defthm walk-arrives
  (implies (and (list-has-ring x c) (consp x) (natp n) (<= n (len x)))
           (equal (c.walk c n direction) (shl (slot-after n x direction) 3)))
  :hints (("Goal" :in-theory (e/d (c.walk) (walk-loop-arrives link-by-slot))
           :use (:instance walk-loop-arrives (i 0) (fuel (fuel))))))

(defthm sequence-shape
  (implies (list-well-formed c)
           (and (equal (len (list-sequence c)) (len (list-ring c)))
                (equal (consp (list-sequence c)) (consp (list-ring c))))))

(local (defthm car-of-values
  (implies (consp x) (equal (car (list-values x c)) (list-value (car x) c)))))

; On a well-formed list, ln, is_empty and is_full tell its length.
(defthm length-refines
  (implies (list-well-formed c)
           (let ((length (len (list-sequence c))))
             (and (equal (c.cdll_ln c) length)
                  (equal (c.cdll_is_empty c) (equal length 0))
                  (equal (c.cdll_is_full c) (equal length 8191)))))
  :hints (("Goal" :in-theory (enable c.cdll_ln c.cdll_is_full))))

; On a well-formed list, nth and nth_prev index it forward and backward.
(defthm nth-refines
  (implies (and (list-well-formed c) (natp j))
           (let ((x (list-sequence c)))
             (and (equal (c.cdll_nth c j) (if (< j (len x)) (nth j x) *list-no-value*))
                  (equal (c.cdll_nth_prev c j)
                         (if (< j (len x))
                             (nth (if (equal j 0) 0 (- (len x) j)) x)
                           *list-no-value*)))))
  :hints (("Goal" :in-theory (enable c.cdll_nth c.cdll_nth_prev slot-after) :do-not-induct t)))

; On a well-formed list, hd and tl give the first and the last value.
(defthm ends-refine
  (implies (list-well-formed c)
           (let ((x (list-sequence c)))
             (and (equal (c.cdll_hd c) (if (consp x) (car x) *list-no-value*))
                  (equal (c.cdll_tl c) (if (consp x) (nth (1- (len x)) x) *list-no-value*)))))
  :hints (("Goal" :in-theory (enable c.cdll_hd c.cdll_tl slot-after) :do-not-induct t
           :cases ((equal (len (list-ring c)) 1)))))

; The least number of steps, from n up, that reaches v in the ordinary list x.
(defun depth-from (n v x direction)
  (declare (xargs :measure (nfix (- (len x) (nfix n)))))
  (cond ((not (and (natp n) (< n (len x)))) nil)
        ((equal (nth (position-after n (len x) direction) x) v) n)
        (t (depth-from (1+ n) v x direction))))

(defthm depth-is-in-range
  (implies (depth-from n v x direction) (< (depth-from n v x direction) (len x)))
  :rule-classes :linear)

(local (defthm value-after
  (implies (consp x)
           (equal (nth (position-after n (len x) direction) (list-values x c))
                  (list-value (slot-after n x direction) c)))
  :hints (("Goal" :in-theory (enable slot-after) :do-not-induct t))))

(local (defthm depth-loop-finds
  (implies (and (list-has-ring x c) (natp i) (<= i (len x)) (natp fuel) (< (- (len x) i) fuel))
           (let ((result (c.cdll_depth_of-loop1 fuel c v direction
                                                (shl (slot-after i x direction) 3) i)))
             (equal (and (mv-nth 0 result) (mv-nth 1 result))
                    (depth-from i v (list-values x c) direction))))
  :rule-classes nil
  :hints (("Goal" :induct (count-to fuel i) :in-theory (disable position-after list-values)
           :expand ((:free (v ref) (c.cdll_depth_of-loop1 fuel c v direction ref i))
                    (:free (v) (depth-from i v (list-values x c) direction)))))))

(local (defthm depth-loop-gives-number
  (implies (natp i) (mv-nth 1 (c.cdll_depth_of-loop1 fuel c v direction ref i)))
  :hints (("Goal" :in-theory (enable c.cdll_depth_of-loop1)))))

(defconst *nowhere* (1- (expt 2 32)))

; On a well-formed list, depth_of counts the steps to the first match.
(defthm depth-refines
  (implies (list-well-formed c)
           (equal (c.cdll_depth_of c v direction)
                  (or (depth-from 0 v (list-sequence c) direction) *nowhere*)))
  :hints (("Goal" :in-theory (enable c.cdll_depth_of) :do-not-induct t
           :use (:instance depth-loop-finds (i 0) (fuel (fuel)) (x (list-ring c))))
          (and stable-under-simplificationp
               '(:expand (:free (fuel) (c.cdll_depth_of-loop1 fuel c v direction 0 0))))))

; On a well-formed list, find gives the slot of the first match.
(defthm find-refines
  (implies (list-well-formed c)
           (equal (c.cdll_find c v direction)
                  (let ((depth (depth-from 0 v (list-sequence c) direction)))
                    (if depth (slot-after depth (list-ring c) direction) *nowhere*))))
  :hints (("Goal" :in-theory (e/d (c.cdll_find) (depth-from)) :do-not-induct t
           :use (:instance depth-is-in-range (n 0) (x (list-sequence c))))))

(local (defthm back-at-head
  (implies (and (no-duplicatesp-equal x) (posp n) (<= n (len x)))
           (equal (equal (slot-after n x direction) (car x)) (equal n (len x))))
  :hints (("Goal" :in-theory (e/d (slot-after) (index-of-nth)) :do-not-induct t
           :use (:instance index-of-nth (n (position-after n (len x) direction)))))))

(local (defthm count-loop-counts
  (implies (and (list-has-ring x c) (posp i) (<= i (len x)) (natp fuel) (< (- (len x) i) fuel))
           (equal (mv-nth 0 (c.cdll_ln_count-loop1 fuel c direction (shl (car x) 3) i
                                                   (shl (slot-after i x direction) 3)))
                  (len x)))
  :hints (("Goal" :induct (count-to fuel i)
           :expand (:free (head ref) (c.cdll_ln_count-loop1 fuel c direction head i ref)))
          (and stable-under-simplificationp '(:cases ((consp x)))))))

; On a well-formed list, ln_count gives the length, either way round.
(defthm ln-count-refines
  (implies (list-well-formed c) (equal (c.cdll_ln_count c direction) (len (list-sequence c))))
  :hints (("Goal" :in-theory (e/d (c.cdll_ln_count) (count-loop-counts step-advances link-by-slot))
           :use ((:instance count-loop-counts (i 1) (fuel (fuel)) (x (list-ring c)))
                 (:instance step-advances (n 0) (x (list-ring c)))))))
