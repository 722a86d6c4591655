; Unclaim undoes claim.
(in-package "ACL2")
(include-book "matrix")
(include-book "../shared/hints")

(local (defthm relief-is-integer
  (integerp (c.relief room slack))
  :hints (("Goal" :in-theory (enable c.relief)))
  :rule-classes :type-prescription))

; What each does for one entry x, of the column h.

(defund claimed (x h k f c)
  (cond ((not (primaryp h k f)) (if (equal (lane0 h c) 0) (wr 2 h x c) c))
        ((not (equal f 2)) (wr 2 h (+ (lane0 h c) 32768) c))
        (t (wr 2 h (+ (lane0 h c) (c.relief (1- (lane3 h c)) (lane2 x c)))
               (wr 5 h (1- (lane3 h c)) c)))))

(defund unclaimed (x h k f c)
  (cond ((not (primaryp h k f)) (if (equal (lane0 h c) x) (wr 2 h 0 c) c))
        ((not (equal f 2)) (wr 2 h (- (lane0 h c) 32768) c))
        (t (wr 2 h (- (lane0 h c) (c.relief (lane3 h c) (lane2 x c)))
               (wr 5 h (1+ (lane3 h c)) c)))))

(defun claim-all (l m k f c)
  (if (endp l) c (claim-all (cdr l) m k f (claimed (car l) (column (car l) m) k f c))))

(defun unclaim-all (l m k f c)
  (if (endp l) c (unclaim-all (cdr l) m k f (unclaimed (car l) (column (car l) m) k f c))))

; How many of the entries' items count as having the room given.
(defun with-room (n l m k f c)
  (if (endp l)
      0
    (+ (if (and (primaryp (column (car l) m) k f)
                (or (not (equal f 2)) (equal (lane3 (column (car l) m) c) n)))
           1
         0)
       (with-room n (cdr l) m k f c))))

; None of the entries owns its secondary item yet.
(defun own-nothing (l m k f c)
  (or (endp l)
      (and (or (primaryp (column (car l) m) k f)
               (not (equal (lane0 (column (car l) m) c) (car l))))
           (own-nothing (cdr l) m k f c))))

(defthm matrixp-of-claimed
  (implies (and (matrixp m c) (headerp h m) (integerp x))
           (and (matrixp m (claimed x h k f c)) (matrixp m (unclaimed x h k f c))))
  :hints (("Goal" :in-theory (e/d (claimed unclaimed) (header-facts))
                  :use (:instance header-facts (x h)))))

(defthm other-headers-stay
  (implies (and (refp g) (refp h) (not (equal g h)) (member field '(2 5)))
           (and (equal (rd field g (claimed x h k f c)) (rd field g c))
                (equal (rd field g (unclaimed x h k f c)) (rd field g c))))
  :hints (("Goal" :in-theory (enable claimed unclaimed))))

(local (defthm with-room-of-claimed
  (implies (and (layoutp m) (apartp l m) (refp h) (avoids h l m))
           (and (equal (with-room n l m k f (claimed x h k f c)) (with-room n l m k f c))
                (equal (with-room n l m k f (unclaimed x h k f c)) (with-room n l m k f c))))))

; The loops, in terms of one entry's work.

(local (defthm claim-loop-step
  (implies (and (matrixp m c) (entryp x m) (not (zp fuel)))
           (equal (c.claim-loop1 fuel d c first f rivals open x)
                  (let* ((h (column x m))
                         (k (dlx.primaries d))
                         (c1 (claimed x h k f c))
                         (closes (equal (with-room 1 (list x) m k f c) 1))
                         (open (if closes (1- open) open))
                         (rivals (cond ((not closes) rivals)
                                       ((equal f 2) (+ rivals (remainder (1+ (lane0 h c)) 8192)))
                                       (t (+ rivals (- (lane0 h c) 8191))))))
                    (if (equal (neighbour x m) first)
                        (list rivals open first c1)
                      (c.claim-loop1 (1- fuel) d c1 first f rivals open (neighbour x m))))))
  :hints (("Goal" :in-theory (enable claimed)
                  :expand (c.claim-loop1 fuel d c first f rivals open x)))
  :rule-classes nil))

(local (defun-nx claim-induction (fuel d c f rivals open x l m)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel d c rivals open x)
    (let* ((h (column x m))
           (k (dlx.primaries d))
           (closes (equal (with-room 1 (list x) m k f c) 1)))
      (claim-induction (1- fuel) d (claimed x h k f c) f
                       (cond ((not closes) rivals)
                             ((equal f 2) (+ rivals (remainder (1+ (lane0 h c)) 8192)))
                             (t (+ rivals (- (lane0 h c) 8191))))
                       (if closes (1- open) open) (car l) (cdr l) m)))))

(local (defthmd claim-loop-effect
  (implies (and (matrixp m c) (apartp (cons x l) m) (pathp (neighbour x m) l first m)
                (natp fuel) (< (len l) fuel) (integerp open))
           (let ((after (c.claim-loop1 fuel d c first f rivals open x)) (k (dlx.primaries d)))
             (and (equal (mv-nth 3 after) (claim-all (cons x l) m k f c))
                  (equal (mv-nth 1 after) (- open (with-room 1 (cons x l) m k f c))))))
  :hints (("Goal" :induct (claim-induction fuel d c f rivals open x l m))
          (in-each-case :use claim-loop-step))))

(local (defun-nx hinted (d c x h hinting f)
  (if (and (primaryp h (dlx.primaries d) f) hinting
           (<= (lane0 h (unclaimed x h (dlx.primaries d) f c)) 8192))
      (c.hint d h)
    d)))

(local (defthm unclaim-loop-step
  (implies (and (matrixp m c) (entryp x m) (not (zp fuel)) (integerp open))
           (equal (c.unclaim-loop1 fuel d c first hinting f open x)
                  (let ((d1 (hinted d c x (column x m) hinting f))
                        (c1 (unclaimed x (column x m) (dlx.primaries d) f c))
                        (open (+ open (with-room 0 (list x) m (dlx.primaries d) f c))))
                    (if (equal (neighbour x m) first)
                        (list open first d1 c1)
                      (c.unclaim-loop1 (1- fuel) d1 c1 first hinting f open (neighbour x m))))))
  :hints (("Goal" :in-theory (enable unclaimed)
                  :expand ((:free (hinting f)
                                  (c.unclaim-loop1 fuel d c first hinting f open x)))))
  :rule-classes nil))

(local (defthm primaries-of-hinted
  (equal (dlx.primaries (hinted d c x h hinting f)) (dlx.primaries d))))

(local (in-theory (disable hinted)))

(local (defun-nx unclaim-induction (fuel d c hinting f open x l m)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel d c open x)
    (unclaim-induction (1- fuel) (hinted d c x (column x m) hinting f)
                       (unclaimed x (column x m) (dlx.primaries d) f c) hinting f
                       (+ open (with-room 0 (list x) m (dlx.primaries d) f c))
                       (car l) (cdr l) m))))

(local (defthmd unclaim-loop-effect
  (implies (and (matrixp m c) (apartp (cons x l) m) (pathp (neighbour x m) l first m)
                (natp fuel) (< (len l) fuel) (integerp open))
           (let ((after (c.unclaim-loop1 fuel d c first hinting f open x)) (k (dlx.primaries d)))
             (and (equal (mv-nth 3 after) (unclaim-all (cons x l) m k f c))
                  (equal (mv-nth 0 after) (+ open (with-room 0 (cons x l) m k f c))))))
  :hints (("Goal" :induct (unclaim-induction fuel d c hinting f open x l m))
          (in-each-case :use unclaim-loop-step))))

; Both go round the same way, so claims on different items must commute.

(local (defthmd claims-commute
  (implies (and (refp g) (refp h) (not (equal g h)))
           (equal (claimed x g k f (claimed y h k f c)) (claimed y h k f (claimed x g k f c))))
  :hints (("Goal" :in-theory (e/d (claimed) (wr-unchanged))))))

(defthm first-claim-comes-last
  (implies (and (layoutp m) (apartp l m) (refp g) (avoids g l m))
           (equal (claim-all l m k f (claimed x g k f c)) (claimed x g k f (claim-all l m k f c))))
  :hints (("Goal" :induct (claim-all l m k f c))
          (in-each-case :use (:instance claims-commute (y (car l)) (h (column (car l) m))))))

(defthm claim-all-leaves-other-headers
  (implies (and (layoutp m) (apartp l m) (refp g) (avoids g l m) (member field '(2 5)))
           (equal (rd field g (claim-all l m k f c)) (rd field g c)))
  :hints (("Goal" :in-theory (disable first-claim-comes-last member-equal))))

(defthm matrixp-of-claim-all
  (implies (and (matrixp m c) (apartp l m)) (matrixp m (claim-all l m k f c)))
  :hints (("Goal" :in-theory (disable first-claim-comes-last))))

(local (defthm unclaimed-of-claimed
  (implies (and (matrixp m c) (headerp h m) (or (primaryp h k f) (not (equal (lane0 h c) x))))
           (equal (unclaimed x h k f (claimed x h k f c)) c))
  :hints (("Goal" :in-theory (e/d (claimed unclaimed) (header-facts))
                  :use (:instance header-facts (x h))))))

(defthm unclaim-all-of-claim-all
  (implies (and (matrixp m c) (apartp l m) (own-nothing l m k f c))
           (equal (unclaim-all l m k f (claim-all l m k f c)) c))
  :hints (("Goal" :induct (len l))
          (in-each-case :use (:instance unclaimed-of-claimed (x (car l)) (h (column (car l) m))
                                        (c (claim-all (cdr l) m k f c))))))

(local (defthm room-of-claimed
  (implies (and (refp h) (primaryp h k 2))
           (equal (lane3 h (claimed x h k 2 c)) (1- (lane3 h c))))
  :hints (("Goal" :in-theory (enable claimed)))))

(defthm the-same-items-reopen
  (implies (and (layoutp m) (apartp l m))
           (equal (with-room 0 l m k f (claim-all l m k f c)) (with-room 1 l m k f c)))
  :hints (("Goal" :induct (len l))))

(local (defthm open-from-of-claimed
  (implies (open-from g from m c) (open-from g from m (claimed x h k f c)))
  :hints (("Goal" :in-theory (enable claimed)))))

(local (defthm open-from-of-claim-all
  (implies (open-from g from m c) (open-from g from m (claim-all l m k f c)))))

(defmacro option (x m) `(cons ,x (others ,x ,m)))

(defthm option-is-apart
  (implies (and (layoutp m) (entryp x m)) (apartp (option x m) m)))

(local (in-theory (disable claim-all unclaim-all with-room own-nothing apartp)))

(defthm claim-effect
  (implies (and (matrixp m c) (entryp x m) (integerp (dlx.open d)))
           (let ((after (c.claim d c x f)) (k (dlx.primaries d)))
             (and (equal (mv-nth 2 after) (claim-all (option x m) m k f c))
                  (equal (mv-nth 1 after)
                         (!dlx.open (- (dlx.open d) (with-room 1 (option x m) m k f c)) d)))))
  :hints (("Goal" :in-theory (e/d (c.claim) (option-facts))
                  :use (option-facts
                        (:instance claim-loop-effect (fuel (fuel)) (first x) (l (others x m))
                                   (rivals 0) (open (dlx.open d)))))))

(defthmd unclaim-effect
  (implies (and (matrixp m c) (entryp x m) (integerp (dlx.open d)))
           (let ((after (c.unclaim d c x hinting f)) (k (dlx.primaries d)))
             (and (equal (mv-nth 1 after) (unclaim-all (option x m) m k f c))
                  (equal (dlx.open (mv-nth 0 after))
                         (+ (dlx.open d) (with-room 0 (option x m) m k f c))))))
  :hints (("Goal" :in-theory (e/d (c.unclaim) (option-facts))
                  :use (option-facts
                        (:instance unclaim-loop-effect (fuel (fuel)) (first x) (l (others x m))
                                   (open (dlx.open d)))))))

; claim keeps the invariant and every open column.
(defthm claim-keeps-matrix
  (implies (and (matrixp m c) (entryp x m) (integerp (dlx.open d)))
           (seq ((mv rivals d1 c1) (c.claim d c x f))
                (and (matrixp m c1) (implies (openp g m c) (openp g m c1)))))
  :rule-classes nil)

; unclaim undoes claim of an option that owns no secondary item yet.
(defthm unclaim-undoes-claim
  (implies (and (matrixp m c) (entryp x m) (integerp (dlx.open d))
                (own-nothing (option x m) m (dlx.primaries d) f c))
           (seq ((mv rivals d1 c1) (c.claim d c x f))
                ((mv d2 c2) (c.unclaim d1 c1 x hinting f))
                (and (equal c2 c) (equal (dlx.open d2) (dlx.open d)))))
  :hints (("Goal" :use (:instance unclaim-effect (d (mv-nth 1 (c.claim d c x f)))
                                  (c (mv-nth 2 (c.claim d c x f))))))
  :rule-classes nil)

(in-theory (disable other-headers-stay first-claim-comes-last))
