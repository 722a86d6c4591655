; The arena as six fields that are read and written by ref, and the laws of reading and writing.
(in-package "ACL2")
(include-book "../code/code")
(local (include-book "../shared/lemmas"))

; A ref is aligned, and names one of the 8191 nodes.
(defund refp (x)
  (and (natp x) (< x 65528) (integerp (* 1/8 x))))

(defund rd (field x c)
  (nth (element-at x 8) (nth field c)))

(defund wr (field x v c)
  (update-nth field (update-nth (element-at x 8) v (nth field c)) c))

(defmacro prev (x c) `(rd 0 ,x ,c))
(defmacro next (x c) `(rd 1 ,x ,c))
(defmacro lane0 (x c) `(rd 2 ,x ,c)) ; ITEM, MARGIN or OWNER
(defmacro right (x c) `(rd 3 ,x ,c))
(defmacro lane2 (x c) `(rd 4 ,x ,c)) ; LEFT, COLOUR or SLACK
(defmacro lane3 (x c) `(rd 5 ,x ,c)) ; ROOM or LABEL

; The part of cdllp that the laws need: the arrays have their real size.
(defund shapep (c)
  (and (equal (len c) 11)
       (equal (len (nth 0 c)) 8191) (equal (len (nth 1 c)) 8191) (equal (len (nth 2 c)) 8191)
       (equal (len (nth 3 c)) 8191) (equal (len (nth 4 c)) 8191) (equal (len (nth 5 c)) 8191)))

(defthm refp-is-natural
  (implies (refp x) (and (integerp x) (<= 0 x)))
  :hints (("Goal" :in-theory (enable refp)))
  :rule-classes :compound-recognizer)

(local (in-theory (enable fold-factors denominator-of-integer)))

(local (defthm numerator-of-integer
  (implies (integerp x) (equal (numerator x) x))
  :hints (("Goal" :use rational-implies2 :in-theory (disable rational-implies2)))))

(local (defthm floor-when-exact
  (implies (integerp (/ x y)) (equal (floor x y) (/ x y)))))

(local (in-theory (disable floor)))

(defthmd element-at-when-aligned
  (implies (and (natp x) (posp size) (integerp (/ x size)))
           (equal (element-at x size) (/ x size)))
  :hints (("Goal" :in-theory (enable element-at div))))

(local (defthm slot-of-ref
  (implies (refp x) (equal (element-at x 8) (* 1/8 x)))
  :hints (("Goal" :in-theory (enable refp element-at-when-aligned)))))

(local (defthm half-of-ref
  (implies (integerp (* 1/8 x)) (integerp (* 1/2 x)))
  :hints (("Goal" :use (:instance (:theorem (implies (integerp k) (integerp (* 4 k))))
                                  (k (* 1/8 x)))))))

(defthm upper-slot
  (implies (refp x) (equal (element-at (div x 2) 4) (element-at x 8)))
  :hints (("Goal" :in-theory (enable refp element-at div))))

(defthmd remainder-when-even
  (implies (and (natp x) (integerp (* 1/2 x)))
           (equal (remainder x 2) 0))
  :hints (("Goal" :in-theory (enable remainder))))

(defthmd ref-is-in-range
  (implies (refp x)
           (and (< (element-at x 8) 8191) (equal (remainder (div x 2) 4) 0) (< x 65528)))
  :hints (("Goal" :in-theory (enable refp div remainder))))

(defthm kind-of-ref
  (implies (refp x) (equal (remainder x 8) 0))
  :hints (("Goal" :in-theory (enable refp remainder))))

(local (in-theory (enable update-nth-twice)))

(local (defthm update-nth-swap
  (implies (not (equal (nfix i) (nfix j)))
           (equal (update-nth i v (update-nth j w l)) (update-nth j w (update-nth i v l))))
  :rule-classes ((:rewrite :loop-stopper ((i j))))))

(local (defthm update-nth-unchanged
  (implies (< (nfix i) (len l)) (equal (update-nth i (nth i l) l) l))))

(local (in-theory (disable nth update-nth)))

(defthm rd-of-wr-other-field
  (implies (not (equal (nfix f) (nfix g)))
           (equal (rd f x (wr g y v c)) (rd f x c)))
  :hints (("Goal" :in-theory (enable rd wr))))

(defthm rd-of-wr
  (implies (and (refp x) (refp y))
           (equal (rd f x (wr f y v c)) (if (equal x y) v (rd f x c))))
  :hints (("Goal" :in-theory (enable rd wr refp))))

(defthm wr-of-wr
  (equal (wr f x v (wr f x w c)) (wr f x v c))
  :hints (("Goal" :in-theory (enable wr))))

(defthm wr-sort-fields
  (implies (and (natp f) (natp g) (< g f))
           (equal (wr f x v (wr g y w c)) (wr g y w (wr f x v c))))
  :hints (("Goal" :in-theory (enable wr)))
  :rule-classes ((:rewrite :loop-stopper nil)))

(defthm wr-sort-refs
  (implies (and (refp x) (refp y) (case-split (not (equal x y))))
           (equal (wr f x v (wr f y w c)) (wr f y w (wr f x v c))))
  :hints (("Goal" :in-theory (e/d (wr refp) (update-nth-swap))
                  :use (:instance update-nth-swap (i (* 1/8 x)) (j (* 1/8 y)) (l (nth f c)))))
  :rule-classes ((:rewrite :loop-stopper ((x y)))))

(defthm wr-unchanged
  (implies (and (equal v (rd f x c)) (shapep c) (refp x) (member f '(0 1 2 3 4 5)))
           (equal (wr f x v c) c))
  :hints (("Goal" :in-theory (enable rd wr refp shapep))))

(defthm shapep-of-wr
  (implies (and (shapep c) (refp x) (member f '(0 1 2 3 4 5)))
           (shapep (wr f x v c)))
  :hints (("Goal" :in-theory (enable wr refp shapep))))

(defthm accessors-by-ref
  (and (equal (cdll.node.prev (element-at x 8) c) (prev x c))
       (equal (cdll.node.next (element-at x 8) c) (next x c))
       (equal (cdll.node.lane0 (element-at x 8) c) (lane0 x c))
       (equal (cdll.node.lane1 (element-at x 8) c) (right x c))
       (equal (cdll.upper.lane2 (element-at x 8) c) (lane2 x c))
       (equal (cdll.upper.lane3 (element-at x 8) c) (lane3 x c))
       (equal (!cdll.node.prev (element-at x 8) v c) (wr 0 x v c))
       (equal (!cdll.node.next (element-at x 8) v c) (wr 1 x v c))
       (equal (!cdll.node.lane0 (element-at x 8) v c) (wr 2 x v c))
       (equal (!cdll.node.lane1 (element-at x 8) v c) (wr 3 x v c))
       (equal (!cdll.upper.lane2 (element-at x 8) v c) (wr 4 x v c))
       (equal (!cdll.upper.lane3 (element-at x 8) v c) (wr 5 x v c)))
  :hints (("Goal" :in-theory (enable rd wr))))

(in-theory (disable cdll.node.prev cdll.node.next cdll.node.lane0 cdll.node.lane1
                    cdll.upper.lane2 cdll.upper.lane3
                    !cdll.node.prev !cdll.node.next !cdll.node.lane0 !cdll.node.lane1
                    !cdll.upper.lane2 !cdll.upper.lane3))

; Of the solver's own state d, the kernels depend on the number of primary items and on the trail.
(defund trail (d)
  (nth *dlx.trail* d))

(defund primaryp (header primaries features)
  (or (equal features 0) (<= header (shl primaries 3))))

(defthm is_primary-is-primaryp
  (equal (c.is_primary d h f) (primaryp h (dlx.primaries d) f))
  :hints (("Goal" :in-theory (enable c.is_primary primaryp))))

(defthm trail-slot
  (equal (dlx.trail i d) (nth i (trail d)))
  :hints (("Goal" :in-theory (enable trail))))

(defthm hint-frame
  (and (equal (dlx.primaries (c.hint d h)) (dlx.primaries d))
       (equal (dlx.top (c.hint d h)) (dlx.top d))
       (equal (trail (c.hint d h)) (trail d)))
  :hints (("Goal" :in-theory (enable c.hint trail))))

(defthm record-effect
  (and (equal (dlx.primaries (c.record d x kind)) (dlx.primaries d))
       (equal (dlx.top (c.record d x kind)) (+ 2 (dlx.top d)))
       (equal (trail (c.record d x kind))
              (update-nth (element-at (+ 2 (dlx.top d)) 2) (+ x kind) (trail d))))
  :hints (("Goal" :in-theory (enable c.record trail))))

(defthm scalar-updates
  (and (equal (dlx.top (!dlx.top v d)) v)
       (equal (dlx.open (!dlx.open v d)) v)
       (equal (dlx.primaries (!dlx.open v d)) (dlx.primaries d))))

(in-theory (disable dlx.primaries dlx.top dlx.open dlx.trail !dlx.top !dlx.open mv-nth))

(defthm mv-nth-of-cons
  (implies (syntaxp (quotep n))
           (equal (mv-nth n (cons a b)) (if (zp n) a (mv-nth (1- n) b))))
  :hints (("Goal" :in-theory (enable mv-nth))))
