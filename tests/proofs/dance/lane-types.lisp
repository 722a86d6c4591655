; In an arena of the right type, what is read at a ref has 16 bits.
(in-package "ACL2")
(include-book "memory")

(local (in-theory (e/d (element-at-when-aligned) (nth))))

(local (defthm typed-lane
  (implies (and (or (cdll.node.nextp l) (cdll.node.lane0p l) (cdll.node.lane1p l)
                    (cdll.upper.lane2p l))
                (natp i) (< i (len l)))
           (unsigned-byte-p 16 (nth i l)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (nth) (unsigned-byte-p))))))

(local (defthm typed-field
  (implies (and (cdllp c) (refp x) (member f '(1 2 3 4))) (unsigned-byte-p 16 (rd f x c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (cdllp rd refp) (unsigned-byte-p))
           :use (:instance typed-lane (l (nth f c)) (i (* 1/8 x)))))))

(defthm lane-is-16-bits
  (implies (and (cdllp c) (refp x) (member f '(1 2 3 4)))
           (and (integerp (rd f x c)) (rationalp (rd f x c)) (acl2-numberp (rd f x c))
                (<= 0 (rd f x c)) (< (rd f x c) 65536) (< (rd f x c) 4294967296)))
  :hints (("Goal" :use typed-field)))
