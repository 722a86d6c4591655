; What the builder's small steps and loops do to the rings and the options.
(in-package "ACL2")
(include-book "fields")
(include-book "layout")

(in-theory (enable c.at_most c.fits c.is_between_options c.set_header c.cdll_link_alone))

(encapsulate ()
  (local (include-book "../shared/bits"))
  (defthm build-shift
    (implies (natp x) (equal (shl x 3) (* 8 x)))
    :hints (("Goal" :in-theory (enable shl-is-product)))))

(defthm build-root-slot
  (equal (!cdll.upper.lane2 0 v c) (wr 4 0 v c))
  :hints (("Goal" :in-theory (enable wr !cdll.upper.lane2))))

(defthm build-alone-of-header
  (implies (and (build-alone n c) (refp g) (build-aligned n)
                (or (<= k n) (and (= g n) (= k (+ 8 n))))
                (integerp lower) (integerp upper))
           (build-alone k (c.set_header c g lower upper)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance build-alone (n k) (c (c.set_header c g lower upper)))
                 (:instance build-alone-necc
                            (x (build-alone-witness k (c.set_header c g lower upper))))))))

(defthm build-alone-of-owner
  (implies (and (build-alone n c) (refp g)) (build-alone n (wr 2 g 0 c)))
  :hints (("Goal" :expand (build-alone n (wr 2 g 0 c))
           :use (:instance build-alone-necc (x (build-alone-witness n (wr 2 g 0 c)))))))

(defthm build-shape-of-header
  (implies (and (shapep c) (refp g)) (shapep (c.set_header c g lower upper))))

(in-theory (disable c.set_header))

(defthm build-header-again
  (implies (and (build-alone n c) (refp g) (build-aligned n) (integerp lower) (integerp upper))
           (build-alone n (c.set_header c g lower upper)))
  :hints (("Goal" :use (:instance build-alone-of-header (k n)))))

(defthm build-one-more-header
  (implies (and (build-alone g c) (refp g) (equal k (+ 8 g)) (integerp lower) (integerp upper))
           (build-alone k (c.set_header c g lower upper)))
  :hints (("Goal" :use (:instance build-alone-of-header (n g)))))

(defthm build-no-headers (build-alone 0 c) :hints (("Goal" :in-theory (enable build-alone))))

(defthm build-primaries-alone
  (implies (and (shapep c) (natp item) (natp p) (<= item p) (< p 8191) (natp fuel)
                (< (- p item) fuel) (build-alone (+ 8 (* 8 item)) c))
           (let ((c (mv-nth 1 (c.dlx_begin-loop1 fuel c p item))))
             (and (shapep c) (build-alone (+ 8 (* 8 p)) c))))
  :hints (("Goal" :in-theory (enable c.dlx_begin-loop1) :induct (c.dlx_begin-loop1 fuel c p item))))

(defthm build-secondaries-alone
  (implies (and (shapep c) (natp item) (natp p) (natp s) (<= item (+ p s)) (< (+ p s) 8191)
                (natp fuel) (< (- (+ p s) item) fuel) (build-alone (+ 8 (* 8 item)) c)
                (equal n (+ 8 (* 8 (+ p s)))))
           (let ((c (mv-nth 1 (c.dlx_begin-loop2 fuel c p s item))))
             (and (shapep c) (build-alone n c))))
  :hints (("Goal" :in-theory (enable c.dlx_begin-loop2)
           :induct (c.dlx_begin-loop2 fuel c p s item))))

; Adding an entry

(defthm build-link-before
  (implies (and (refp n) (refp g))
           (equal (c.cdll_link_before c n g)
                  (wr 0 g n (wr 1 (prev g c) n (wr 1 n g (wr 0 n (prev g c) c))))))
  :hints (("Goal" :in-theory (enable c.cdll_link_before c.cdll_relink))))

(defthm build-entry-added
  (implies (and (shapep c) (build-rings h 0 0 n c) (build-options h s c) (build-run s n n c)
                (natp h) (build-aligned s) (refp n) (refp g) (<= g h) (< h s) (<= s n)
                (< (prev g c) s) (integerp v))
           (let ((c (wr 3 n (+ 8 n) (wr 2 g v (build-append n g c)))))
             (and (shapep c) (build-rings h 0 0 (+ 8 n) c) (build-options h s c)
                  (build-run s (+ 8 n) (+ 8 n) c))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)
          (and stable-under-simplificationp '(:in-theory (enable build-append)))))

; Dropping an option

(defthm build-unlink-effect
  (equal (c.cdll_unlink c k) (build-unlink k c))
  :hints (("Goal" :in-theory (enable c.cdll_unlink build-unlink))))

(local (defthm unlink-keeps-the-rest
  (implies (and (build-rings h lo k n c) (build-live k lo k n))
           (and (implies (shapep c) (shapep (build-unlink k c)))
                (implies (and (build-options h lo c) (build-aligned lo) (<= lo 65528) (natp h))
                         (build-options h lo (build-unlink k c)))))
  :hints (("Goal" :in-theory (enable build-unlink)))))

(defthm build-option-dropped
  (implies (and (shapep c) (build-rings h s (* 8 slot) (* 8 end) c) (build-options h s c)
                (equal end (min (dlx.nodes d) 8191)) (natp (dlx.nodes d))
                (natp h) (build-aligned s) (< h s) (natp slot) (<= s (* 8 slot)) (<= slot end)
                (natp fuel) (< (- end slot) fuel))
           (let ((c (mv-nth 1 (c.drop_option-loop1 fuel d c slot))))
             (and (shapep c) (build-rings h s (* 8 end) (* 8 end) c) (build-options h s c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.drop_option-loop1)
           :induct (c.drop_option-loop1 fuel d c slot))))

; Finishing

(defthm build-complete-of-agenda
  (implies (and (build-complete h n c) (refp g) (<= g h) (or (equal f 3) (equal f 4)))
           (build-complete h n (wr f g v c)))
  :hints (("Goal" :in-theory (enable build-complete))))

(defthm build-agenda-is-complete
  (implies (and (build-complete h n c) (refp last) (<= last h) (refp x))
           (build-complete h n (mv-nth 1 (c.dlx_finish-loop1 fuel c last x))))
  :hints (("Goal" :in-theory (enable c.dlx_finish-loop1) :induct (c.dlx_finish-loop1 fuel c last x))
          (and stable-under-simplificationp '(:use (:instance build-gap-at-least (y last))))))

(local (in-theory (disable nth update-nth)))

(local (defthm clearing-keeps-nodes
  (let ((new (mv-nth 1 (c.cdll_reserve-loop1 fuel c word))))
    (and (implies (member f '(0 1 2 3 4 5)) (equal (nth f new) (nth f c)))
         (implies (equal (len c) 11) (equal (len new) 11))))
  :hints (("Goal" :in-theory (enable c.cdll_reserve-loop1)))))

(local (defthm filling-keeps-nodes
  (let ((new (mv-nth 1 (c.cdll_reserve-loop2 fuel c slots word))))
    (and (implies (member f '(0 1 2 3 4 5)) (equal (nth f new) (nth f c)))
         (implies (equal (len c) 11) (equal (len new) 11))))
  :hints (("Goal" :in-theory (enable c.cdll_reserve-loop2)))))

(defthm build-reserve-keeps-nodes
  (and (implies (member f '(0 1 2 3 4 5)) (equal (rd f x (c.cdll_reserve c slots)) (rd f x c)))
       (implies (shapep c) (shapep (c.cdll_reserve c slots))))
  :hints (("Goal" :in-theory (enable c.cdll_reserve rd shapep))))

(defthm build-reserve-keeps-linked
  (equal (linked x (c.cdll_reserve c slots)) (linked x c))
  :hints (("Goal" :in-theory (enable linked))))

(local (defthm reserve-keeps-node
  (implies (and (matrixp m c) (nodep y m)) (node-ok y m (c.cdll_reserve c slots)))
  :hints (("Goal" :in-theory (enable node-ok) :use (:instance column-ascends (x y))))))

(keeps-matrix build-reserve-keeps-matrix () (c.cdll_reserve c slots) reserve-keeps-node)
