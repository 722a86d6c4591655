; The guards of dlx_bulk.h, whose caller has to meet build-four-allowed.
(in-package "ACL2")
(include-book "safety")
(local (include-book "../shared/lemmas"))

(local (in-theory (enable nfix natp)))

(verify-guards c.dlx_bulk_entry)

(local (defund-nx ready (n p c)
  (and (cdllp c) (build-links n c) (build-margins p (+ 24576 n) c))))

(local (defund allowed (n p w right label)
  (and (natp n) (< n 8191) (natp p) (< p n) (list-refp w) (< 0 (div w 8)) (<= (div w 8) p)
       (unsigned-byte-p 16 right) (unsigned-byte-p 16 label))))

(local (defund-nx usable (w c)
  (and (list-sound-ref w c) (< (cdll.node.lane0 (div w 8) c) 65535))))

(local (defthm entry-step
  (implies (and (ready n p c) (allowed n p w right label))
           (and (usable w c) (ready (+ 1 n) p (c.dlx_bulk_entry c (shl n 3) w right label))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_bulk_entry ready allowed usable)))))

(local (defthm entry-is-allowed
  (implies (and (natp n) (< n 8191) (natp p) (< p n) (list-refp w) (< 0 (div w 8)) (<= (div w 8) p)
                (natp k) (< k 8191) (unsigned-byte-p 16 label))
           (allowed n p w (shl k 3) label))
  :hints (("Goal" :in-theory (enable allowed)))))

(local (defthm refs-of-later-slots
  (implies (and (natp n) (syntaxp (quotep k)) (member k '(8 16 24)))
           (equal (+ k (shl n 3)) (shl (+ (/ k 8) n) 3)))
  :hints (("Goal" :in-theory (enable shl-is-product)))))

; The four instances of entry-step, from the kth on.
(local (defun steps (k headers c d)
  (and (consp headers)
       (let ((n `(+ ,k (dlx.nodes ,d)))
             (right `(shl (+ ,(if (cdr headers) (+ 1 k) 0) (dlx.nodes ,d)) 3)))
         (cons `(:instance entry-step (c ,c) (n ,n) (p (dlx.primaries ,d))
                           (w ,(car headers)) (right ,right))
               (steps (+ 1 k) (cdr headers)
                      `(c.dlx_bulk_entry ,c (shl ,n 3) ,(car headers) ,right label) d))))))

(local (in-theory (enable fold-terms)))

(local (in-theory (disable build-one-more-link build-two-more-links build-one-more-margin
                           list-sound-ref build-margin-bound build-link-is-ref)))

(local (defthm four-steps
  (implies (and (dlxp d) (ready (dlx.nodes d) (dlx.primaries d) c) (unsigned-byte-p 16 label)
                (build-four-allowed w x y z d) (< (dlx.primaries d) (dlx.nodes d))
                (<= (+ 4 (dlx.nodes d)) 8191))
           (seq (n (dlx.nodes d))
                (c1 (c.dlx_bulk_entry c (shl n 3) w (shl (+ 1 n) 3) label))
                (c2 (c.dlx_bulk_entry c1 (shl (+ 1 n) 3) x (shl (+ 2 n) 3) label))
                (c3 (c.dlx_bulk_entry c2 (shl (+ 2 n) 3) y (shl (+ 3 n) 3) label))
                (c4 (c.dlx_bulk_entry c3 (shl (+ 3 n) 3) z (shl n 3) label))
                (and (usable w c) (usable x c1) (usable y c2) (usable z c3)
                     (ready (+ 4 n) (dlx.primaries d) c4))))
  :rule-classes nil
  :hints (`(:use ,(steps 0 '(w x y z) 'c 'd) :do-not-induct t))))

(local (in-theory (enable ready usable build-safe)))

(verify-guards c.dlx_add_four
  :hints (("Goal" :do-not-induct t)
          (and stable-under-simplificationp '(:use (:instance four-steps (d dlx) (c cdll))))))

; dlx_add_four, if its contract is met, keeps the builder's guard.
(defthm build-four-stays-safe
  (implies (and (build-sound d c) (build-four-allowed w x y z d) (unsigned-byte-p 16 label))
           (seq ((mv d c) (c.dlx_add_four d c label w x y z)) (build-sound d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_add_four) :use four-steps :do-not-induct t)))

; With build-begin-is-safe: a new problem of four items meets the hypotheses.
(defthm build-four-is-possible
  (build-four-allowed 8 16 24 32 (mv-nth 0 (c.dlx_begin d c 4 0)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_begin))))
