; The columns while the matrix is built: rings that ascend from their headers.
; Throughout, h is the ref of the last header and n is the first ref that is not in use.
(in-package "ACL2")
(include-book "../dance/memory")
(local (include-book "../shared/lemmas"))

(in-theory (disable wr-sort-refs wr-sort-fields wr-unchanged))

(defund build-aligned (x) (and (natp x) (integerp (* 1/8 x))))

(defthm build-aligned-is-natural
  (implies (build-aligned x) (natp x))
  :rule-classes :compound-recognizer
  :hints (("Goal" :in-theory (enable build-aligned))))

(defthm build-ref-is-aligned
  (implies (refp x) (and (build-aligned x) (< x 65528)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable build-aligned refp))))

(defthm build-aligned-is-ref
  (implies (and (build-aligned x) (< x 65528)) (refp x))
  :hints (("Goal" :in-theory (enable build-aligned refp))))

(local (in-theory (enable fold-factors)))

(defthm build-fold-terms
  (implies (syntaxp (and (quotep a) (quotep b))) (equal (+ a (+ b x)) (+ (+ a b) x))))

(defthm build-aligned-steps
  (and (implies (build-aligned x) (build-aligned (+ 8 x)))
       (implies (and (build-aligned x) (< 0 x)) (build-aligned (+ -8 x)))
       (implies (natp x) (build-aligned (* 8 x))))
  :hints (("Goal" :in-theory (enable build-aligned) :cases ((< (* 1/8 x) 1)))))

(defthm build-gap
  (implies (and (syntaxp (not (quotep x))) (build-aligned x) (build-aligned y))
           (equal (< y (+ 8 x)) (<= y x)))
  :hints (("Goal" :in-theory (enable build-aligned)
           :use (:instance integers-are-apart (a (* 1/8 x)) (b (* 1/8 y))))))

(defthm build-gap-at-least
  (implies (and (build-aligned x) (build-aligned y) (< x y)) (<= x (+ -8 y)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable build-aligned)
           :use (:instance integers-are-apart (a (* 1/8 x)) (b (* 1/8 y))))))

; While an option is dropped, the refs from lo up to hi are already out of their columns.
(defun build-live (x lo hi n) (and (refp x) (< x n) (or (< x lo) (<= hi x))))

(defund build-col (x h c) (if (<= x h) x (lane0 x c)))

(defthm build-col-of-wr
  (implies (and (refp x) (refp z) (natp f))
           (equal (build-col x h (wr f z v c))
                  (if (and (equal f 2) (equal x z) (< h z)) v (build-col x h c))))
  :hints (("Goal" :in-theory (enable build-col) :cases ((equal f 2)))))

(defthm build-col-of-header
  (implies (<= x h) (equal (build-col x h c) x))
  :hints (("Goal" :in-theory (enable build-col))))

(defun build-node (x h lo hi n c)
  (and (build-live (prev x c) lo hi n) (build-live (next x c) lo hi n)
       (equal (next (prev x c) c) x) (equal (prev (next x c) c) x)
       (equal (build-col (prev x c) h c) (build-col x h c))
       (equal (build-col (next x c) h c) (build-col x h c))
       (refp (build-col x h c)) (<= (build-col x h c) h)
       (or (equal (next x c) (build-col x h c)) (< x (next x c)))
       (or (< h x) (and (integerp (lane0 x c)) (integerp (lane3 x c))))))

(defun-sk build-rings (h lo hi n c)
  (forall x (implies (build-live x lo hi n) (build-node x h lo hi n c))))

(in-theory (disable build-rings build-rings-necc))

; Proves (build-rings . new) by looking at one arbitrary node y, given the old rings at some nodes.
(defmacro build-rings-law (name hypotheses old new &rest nodes)
  (let ((instance (pairlis$ '(h lo hi n c) (pairlis$ old nil))))
    `(encapsulate ()
       (local (defthm at-node
         (implies (and (build-rings ,@old) ,@hypotheses (build-live y ,@(take 3 (cdr new))))
                  (build-node y ,@new))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :use ,(pairlis-x1 :instance
                          (pairlis-x1 'build-rings-necc
                            (pairlis-x2 (pairlis-x1 'x (pairlis$ (cons 'y nodes) nil))
                                        instance)))))))
       (defthm ,name
         (implies (and (build-rings ,@old) ,@hypotheses) (build-rings ,@new))
         :hints (("Goal" :in-theory nil
                  :use ((:instance build-rings ,@(pairlis$ '(h lo hi n c) (pairlis$ new nil)))
                        (:instance at-node (y (build-rings-witness ,@new))))))))))

(build-rings-law build-rings-of-lane
  ((refp z) (or (equal f 3) (equal f 4) (and (equal f 2) (integerp v) (<= z h))
                (and (equal f 5) (or (integerp v) (< h z)))))
  (h 0 0 n c) (h 0 0 n (wr f z v c)))

(defund build-append (n g c)
  (wr 2 n g (wr 0 g n (wr 1 (prev g c) n (wr 1 n g (wr 0 n (prev g c) c))))))

(local (in-theory (enable build-append)))

; With build-live closed, the proof has far fewer cases.
(encapsulate ()
  (local (defthm live-is-below
    (implies (build-live x lo hi n) (and (refp x) (< x n)))
    :rule-classes :forward-chaining))
  (local (defthm live-after-append
    (implies (refp n)
             (equal (build-live x 0 0 (+ 8 n)) (or (equal x n) (build-live x 0 0 n))))))
  (local (defthm below-is-live (implies (and (refp x) (< x n)) (build-live x 0 0 n))))
  (local (in-theory (disable build-live build-ref-is-aligned build-aligned-is-ref)))
  (build-rings-law build-rings-of-append
    ((refp n) (refp g) (natp h) (<= g h) (< h n))
    (h 0 0 n c) (h 0 0 (+ 8 n) (build-append n g c)) g))

(defund build-unlink (k c) (wr 0 (next k c) (prev k c) (wr 1 (prev k c) (next k c) c)))

(local (in-theory (enable build-unlink)))

(encapsulate ()
  (local (defthm live-is-ref
    (implies (build-live x lo hi n) (refp x))
    :rule-classes :forward-chaining))
  (local (defthm live-after-unlink
    (implies (and (refp k) (<= lo k))
             (equal (build-live x lo (+ 8 k) n) (and (build-live x lo k n) (not (equal x k)))))))
  (local (in-theory (disable build-live build-ref-is-aligned build-aligned-is-ref)))
  (build-rings-law build-rings-of-unlink
    ((build-live k lo k n) (< h k) (<= lo k))
    (h lo k n c) (h lo (+ 8 k) n (build-unlink k c)) k (prev k c)))

(build-rings-law build-rings-before-drop () (h 0 0 n c) (h s s n c))
(build-rings-law build-rings-after-drop ((<= s n)) (h s n n c) (h 0 0 s c))
(in-theory (disable build-rings-before-drop build-rings-after-drop))

(defthm build-ring-links
  (implies (and (build-rings h lo hi n c) (build-live x lo hi n))
           (and (refp (prev x c)) (refp (next x c)) (< (prev x c) n)
                (implies (<= x h) (integerp (lane0 x c)))))
  :hints (("Goal" :use build-rings-necc)))

(local (defun down-column (x n c)
  (declare (xargs :measure (nfix (- (nfix n) (nfix x)))))
  (if (and (natp x) (natp n) (natp (next x c)) (< x (next x c)) (< x n))
      (down-column (next x c) n c)
    x)))

; This is why one look at a header's PREV finds an item that is repeated.
(defthm build-last-is-greatest
  (implies (and (build-rings h 0 0 n c) (natp n) (refp x) (< x n))
           (<= x (prev (build-col x h c) c)))
  :rule-classes nil
  :hints (("Goal" :induct (down-column x n c))
          (and (equal (len (access clause-id id :case-lst)) 1)
               '(:use (:instance build-rings-necc (lo 0) (hi 0))))))

; Before the first option, each header is a ring by itself.
(defun-sk build-alone (n c)
  (forall x (implies (and (refp x) (< x n))
                     (and (equal (prev x c) x) (equal (next x c) x)
                          (integerp (lane0 x c)) (integerp (lane3 x c))))))

(in-theory (disable build-alone build-alone-necc))

(defthm build-alone-is-rings
  (implies (and (build-alone n c) (equal n (+ 8 h)) (build-aligned h)) (build-rings h 0 0 n c))
  :hints (("Goal" :expand ((:free (n) (build-rings h 0 0 n c)))
           :use (:instance build-alone-necc (x (build-rings-witness h 0 0 n c))))))
