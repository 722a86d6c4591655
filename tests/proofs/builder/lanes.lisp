; The lanes while the matrix is built: each header's margin, slack and room, and each entry's slack.
; Throughout, k is the ref of the last primary header and f is the features.
(in-package "ACL2")
(include-book "effects")

; How many of the entries from a up to n are in the column g.
(defund build-count (g a n c)
  (declare (xargs :measure (nfix (- 65536 (nfix a)))))
  (if (and (refp a) (< a n))
      (+ (if (equal (lane0 a c) g) 1 0) (build-count g (+ 8 a) n c))
    0))

(defthm build-count-of-none
  (implies (<= n a) (equal (build-count g a n c) 0))
  :hints (("Goal" :in-theory (enable build-count))))

(defthm build-count-of-wr
  (implies (and (natp f) (or (not (equal f 2)) (and (refp z) (or (< z a) (<= n z)))))
           (equal (build-count g a n (wr f z v c)) (build-count g a n c)))
  :hints (("Goal" :in-theory (enable build-count))))

(defthm build-count-of-one-more
  (implies (and (build-aligned a) (refp n) (<= a n))
           (equal (build-count g a (+ 8 n) c)
                  (+ (build-count g a n c) (if (equal (lane0 n c) g) 1 0))))
  :hints (("Goal" :in-theory (enable (:i build-count)) :induct (build-count g a n c)
           :expand ((:free (a) (build-count g a (+ 8 a) c)) (build-count g a (+ 8 n) c)
                    (build-count g a n c)))))

(defthm build-count-is-small
  (implies (and (natp a) (<= a 65528)) (<= (* 8 (build-count g a n c)) (- 65528 a)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable build-count) :induct (build-count g a n c))
          (and stable-under-simplificationp
               '(:use (:instance build-gap-at-least (x a) (y 65528))))))

(defund build-bounded (margin slack upper length f)
  (and (natp slack) (posp upper) (<= slack upper) (<= upper 8191)
       (equal margin (+ length (if (equal slack upper) 24576 (+ 8192 slack (- upper)))))
       (or (equal f 2) (and (equal slack 0) (equal upper 1)))))

(defun build-lane (x k h f n c)
  (cond ((equal x 0) (and (equal (lane0 x c) 24576) (equal (right x c) 0)))
        ((<= x k)
         (and (equal (right x c) 0)
              (build-bounded (lane0 x c) (lane2 x c) (lane3 x c) (build-count x (+ 8 h) n c) f)))
        ((<= x h) (equal (lane0 x c) 0))
        (t (and (refp (lane0 x c)) (< 0 (lane0 x c)) (<= (lane0 x c) h)
                (implies (<= (lane0 x c) k) (equal (lane2 x c) (lane2 (lane0 x c) c)))))))

(defun-sk build-lanes (k h f n c)
  (forall x (implies (and (refp x) (< x n)) (build-lane x k h f n c))))

(in-theory (disable build-lanes build-lanes-necc))

; Proves (build-lanes k h . new) at one arbitrary node y, given the old lanes there and at `nodes`.
(defmacro build-lanes-law (name hypotheses new &key nodes enable)
  `(encapsulate ()
     (local (defthm at-node
       (implies (and (build-lanes k h f n c) (natp k) (build-aligned h) (<= k h) ,@hypotheses
                     (refp y) (< y ,(cadr new)))
                (build-lane y k h ,@new))
       :rule-classes nil
       :hints (("Goal" :do-not-induct t :in-theory (enable ,@enable)
                :use ,(pairlis-x1 :instance
                        (pairlis-x1 'build-lanes-necc
                          (pairlis$ (pairlis-x1 'x (pairlis$ (cons 'y nodes) nil)) nil)))))))
     (defthm ,name
       (implies (and (build-lanes k h f n c) (natp k) (build-aligned h) (<= k h) ,@hypotheses)
                (build-lanes k h ,@new))
       :hints (("Goal" :in-theory nil
                :use ((:instance build-lanes ,@(pairlis$ '(f n c) (pairlis$ new nil)))
                      (:instance at-node (y (build-lanes-witness k h ,@new)))))))))

(build-lanes-law build-lanes-of-wr
  ((or (equal i 0) (equal i 1)
       (and (natp i) (refp z) (< h z) (or (equal i 3) (equal i 5) (<= n z)))))
  (f n (wr i z v c)))

(defthm build-lanes-of-root
  (build-lanes k h f 8 (c.set_header c 0 0 0))
  :hints (("Goal" :in-theory (e/d (build-lanes c.set_header) ((:e element-at) (:e div)))
           :use (:instance build-gap-at-least (x 0)
                           (y (build-lanes-witness k h f 8 (c.set_header c 0 0 0)))))))

(build-lanes-law build-lanes-of-primary ((refp n) (< 0 n) (<= n k) (equal e (+ 8 n)))
  (f e (c.set_header c n 1 1)) :enable (c.set_header build-bounded))

(build-lanes-law build-lanes-of-secondary ((refp n) (< k n) (<= n h) (equal e (+ 8 n)))
  (f e (wr 2 n 0 (c.set_header c n 0 0))) :enable (c.set_header))

(build-lanes-law build-lanes-of-bounds
  ((equal n (+ 8 h)) (refp g) (< 0 g) (<= g k) (natp lower) (posp upper) (<= lower upper)
   (<= upper 8191) (or (equal e 2) (and (equal e f) (equal lower 1) (equal upper 1))))
  (e n (c.set_header c g lower upper)) :enable (c.set_header build-bounded))

(local (defthm one-more-in-the-column
  (implies (build-bounded margin slack upper length f)
           (build-bounded (+ 1 margin) slack upper (+ 1 length) f))
  :hints (("Goal" :in-theory (enable build-bounded)))))

(build-lanes-law build-lanes-of-entry
  ((refp n) (< h n) (refp g) (< 0 g) (<= g h) (equal e (+ 8 n))
   (equal w (+ (if (<= g k) 1 0) (lane0 g c))) (or (< k g) (equal v (lane2 g c))))
  (f e (wr 4 n v (wr 3 n r (wr 2 n g (wr 2 g w c))))))

(build-lanes-law build-lanes-of-bulk-entry
  ((refp n) (< h n) (refp g) (< 0 g) (<= g k) (equal e (+ 8 n)) (equal f 0))
  (f e (c.dlx_bulk_entry c n g r label)) :nodes (g) :enable (c.dlx_bulk_entry build-bounded))

(build-lanes-law build-lanes-of-owner
  ((refp g) (< k g) (<= g h) (equal v (+ 0 (lane0 g c))))
  (f n (wr 2 g v c)))

(defthm build-lanes-of-primaries
  (implies (and (build-lanes (* 8 p) h f (+ 8 (* 8 item)) c) (build-aligned h) (<= (* 8 p) h)
                (natp item) (natp p) (<= item p) (< p 8191) (natp fuel) (< (- p item) fuel))
           (build-lanes (* 8 p) h f (+ 8 (* 8 p)) (mv-nth 1 (c.dlx_begin-loop1 fuel c p item))))
  :hints (("Goal" :in-theory (enable c.dlx_begin-loop1) :induct (c.dlx_begin-loop1 fuel c p item))))

(defthm build-aligned-sum
  (implies (and (natp p) (natp s)) (build-aligned (+ (* 8 p) (* 8 s))))
  :hints (("Goal" :use (:instance build-aligned-steps (x (+ p s)))
           :in-theory (disable build-aligned-steps))))

(defthm build-lanes-of-secondaries
  (implies (and (build-lanes (* 8 p) h f (+ 8 (* 8 item)) c) (equal h (* 8 (+ p s)))
                (equal n (+ 8 h)) (natp item) (natp p) (natp s) (<= p item) (<= item (+ p s))
                (< (+ p s) 8191) (natp fuel) (< (- (+ p s) item) fuel))
           (build-lanes (* 8 p) h f n (mv-nth 1 (c.dlx_begin-loop2 fuel c p s item))))
  :hints (("Goal" :in-theory (enable c.dlx_begin-loop2)
           :induct (c.dlx_begin-loop2 fuel c p s item))))

(defthm build-lanes-of-drop
  (implies (and (build-lanes k h f n c) (natp k) (build-aligned h) (<= k h))
           (build-lanes k h f n (mv-nth 1 (c.drop_option-loop1 fuel d c slot))))
  :hints (("Goal" :in-theory (enable c.drop_option-loop1 build-unlink))))
