; What the builder's small steps and loops do to the links and margins that build-safe speaks of.
(in-package "ACL2")
(include-book "../list/nodes")
(include-book "fields")

(in-theory (enable c.at_most c.fits c.is_between_options unsigned-byte-p signed-byte-p
                   list-slotp list-links-ok))

(defthm build-ref-facts
  (implies (list-refp ref)
           (and (equal (remainder ref 8) 0) (equal (remainder (div ref 2) 4) 0)
                (< (div ref 8) 8191) (< ref 65536) (< ref 4294967296)))
  :hints (("Goal" :in-theory (enable list-refp remainder-by-div div-bounds)
           :cases ((< (* 4 (div ref 8)) (div ref 2))))))

(defthm build-ref-of-slot
  (implies (natp s) (equal (shl s 3) (* 8 s)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable shl-is-product))))

(defthm build-link-is-ref
  (implies (and (build-links n c) (natp n) (natp s) (< s n))
           (and (list-refp (cdll.node.prev s c)) (list-refp (cdll.node.next s c))))
  :hints (("Goal" :in-theory (enable build-links))))

(defthm build-fewer-links
  (implies (and (build-links n c) (natp n) (natp k) (<= k n)) (build-links k c))
  :hints (("Goal" :in-theory (enable build-links))))

(defthm build-one-more-link
  (implies (and (syntaxp (not (quotep n))) (natp n))
           (equal (build-links (+ 1 n) c) (and (list-links-ok n c) (build-links n c))))
  :hints (("Goal" :expand (build-links (+ 1 n) c))))

(defthm build-links-after-link
  (implies (and (build-links n c) (list-refp v))
           (and (build-links n (!cdll.node.prev j v c)) (build-links n (!cdll.node.next j v c))))
  :hints (("Goal" :in-theory (e/d (build-links) (build-fewer-links build-link-is-ref)))))

(defthm build-links-after-lane
  (and (equal (build-links n (!cdll.node.lane0 j v c)) (build-links n c))
       (equal (build-links n (!cdll.node.lane1 j v c)) (build-links n c))
       (equal (build-links n (!cdll.upper.lane2 j v c)) (build-links n c))
       (equal (build-links n (!cdll.upper.lane3 j v c)) (build-links n c)))
  :hints (("Goal" :in-theory (e/d (build-links) (build-fewer-links build-link-is-ref)))))

(defthm build-margin-bound
  (implies (and (build-margins n most c) (natp n) (posp s) (<= s n))
           (<= (cdll.node.lane0 s c) most))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable build-margins))))

(defthm build-looser-margins
  (implies (and (build-margins n most c) (<= most more)) (build-margins n more c))
  :hints (("Goal" :in-theory (enable build-margins))))

(defthm build-margins-after-other
  (and (equal (build-margins n most (!cdll.node.prev j v c)) (build-margins n most c))
       (equal (build-margins n most (!cdll.node.next j v c)) (build-margins n most c))
       (equal (build-margins n most (!cdll.node.lane1 j v c)) (build-margins n most c))
       (equal (build-margins n most (!cdll.upper.lane2 j v c)) (build-margins n most c))
       (equal (build-margins n most (!cdll.upper.lane3 j v c)) (build-margins n most c)))
  :hints (("Goal" :in-theory (enable build-margins))))

(defthm build-margins-after-margin
  (implies (and (build-margins n most c) (case-split (or (< n (nfix j)) (<= v most))))
           (build-margins n most (!cdll.node.lane0 j v c)))
  :hints (("Goal" :in-theory (enable build-margins))))

(defthm build-no-slots
  (and (build-links 0 c) (build-margins 0 most c))
  :hints (("Goal" :in-theory (enable build-links build-margins))))

(defthm build-one-more-margin
  (implies (and (syntaxp (not (quotep n))) (natp n))
           (equal (build-margins (+ 1 n) most c)
                  (and (<= (cdll.node.lane0 (+ 1 n) c) most) (build-margins n most c))))
  :hints (("Goal" :expand (build-margins (+ 1 n) most c))))

(in-theory (enable c.set_header c.cdll_link_alone c.cdll_link_before c.cdll_relink c.cdll_unlink))

(defthm build-two-more-links
  (implies (and (syntaxp (not (quotep n))) (natp n))
           (equal (build-links (+ 2 n) c) (and (list-links-ok (+ 1 n) c) (build-links (+ 1 n) c))))
  :hints (("Goal" :expand (build-links (+ 2 n) c))))

(defthm build-primary-headers
  (implies (and (cdllp c) (natp item) (natp p) (<= item p) (< p 8191) (natp fuel)
                (< (- p item) fuel) (build-links (+ 1 item) c) (build-margins item 24576 c))
           (let ((c (mv-nth 1 (c.dlx_begin-loop1 fuel c p item))))
             (and (cdllp c) (build-links (+ 1 p) c) (build-margins p 24576 c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_begin-loop1) :induct (c.dlx_begin-loop1 fuel c p item))))

(defthm build-secondary-headers
  (implies (and (cdllp c) (natp item) (natp p) (natp s) (<= item (+ p s)) (< (+ p s) 8191)
                (natp fuel) (< (- (+ p s) item) fuel)
                (build-links (+ 1 item) c) (build-margins p 24576 c))
           (let ((c (mv-nth 1 (c.dlx_begin-loop2 fuel c p s item))))
             (and (cdllp c) (build-links (+ 1 p s) c) (build-margins p 24576 c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_begin-loop2)
           :induct (c.dlx_begin-loop2 fuel c p s item))))

(defthm build-drop-keeps-margins
  (equal (build-margins n most (mv-nth 1 (c.drop_option-loop1 fuel d c slot)))
         (build-margins n most c))
  :hints (("Goal" :in-theory (enable c.drop_option-loop1))))

(defthm build-drop-keeps-links
  (implies (and (cdllp c) (dlxp d) (natp slot)
                (or (< 8191 slot) (build-links (min (dlx.nodes d) 8191) c)))
           (let ((new (mv-nth 1 (c.drop_option-loop1 fuel d c slot))))
             (and (cdllp new) (implies (build-links n c) (build-links n new)))))
  :hints (("Goal" :in-theory (enable c.drop_option-loop1)
           :induct (c.drop_option-loop1 fuel d c slot))))

(defthm build-slot-after
  (implies (natp x) (equal (div (+ 8 x) 8) (+ 1 (div x 8))))
  :hints (("Goal" :in-theory (enable div-bounds) :cases ((< (div (+ 8 x) 8) (+ 1 (div x 8)))))))

(defthm build-ref-after
  (implies (and (list-refp last) (list-refp x) (< x last))
           (and (list-refp (+ 8 x)) (<= (+ 8 x) last) (< (+ 1 (div x 8)) 8191)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (list-refp remainder-by-div) (build-ref-facts))
           :cases ((< (div x 8) (div last 8))))))

(defthm build-agenda-keeps-types
  (implies (and (cdllp c) (list-refp last) (list-refp x))
           (cdllp (mv-nth 1 (c.dlx_finish-loop1 fuel c last x))))
  :hints (("Goal" :in-theory (enable c.dlx_finish-loop1) :induct (c.dlx_finish-loop1 fuel c last x))
          (and (equal (len (access clause-id id :case-lst)) 1) '(:use build-ref-after))))

(defthm build-reserve-keeps-types
  (implies (and (cdllp c) (natp word) (natp slots) (<= slots 8191))
           (cdllp (mv-nth 1 (c.cdll_reserve-loop2 fuel c slots word))))
  :hints (("Goal" :in-theory (enable c.cdll_reserve-loop2 div-bounds))))

(defthm build-clearing-keeps-types
  (implies (and (cdllp c) (natp word)) (cdllp (mv-nth 1 (c.cdll_reserve-loop1 fuel c word))))
  :hints (("Goal" :in-theory (enable c.cdll_reserve-loop1))))

(defthm build-word-index
  (implies (and (natp s) (<= s 8191)) (< (div s 32) 256))
  :hints (("Goal" :in-theory (enable div-bounds))))
