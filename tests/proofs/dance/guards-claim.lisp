; The guards of claim and unclaim.
(in-package "ACL2")
(include-book "guards")
(local (include-book "../shared/lemmas"))

(local (defthm relief-is-dance-relief
  (implies (and (integerp room) (integerp slack))
           (equal (c.relief room slack) (dance-relief room slack)))
  :hints (("Goal" :in-theory (enable c.relief)))))

(local (defthm lane-holds-numbers
  (implies (and (cdll.node.lane0p l) (natp i) (< i (len l))) (acl2-numberp (nth i l)))))

(local (defthm lane0-is-a-number
  (implies (and (cdllp c) (refp x)) (acl2-numberp (lane0 x c)))
  :hints (("Goal" :in-theory (e/d (cdllp rd) (nth))))))

(local (defthm closing-of-header
  (implies (and (member field '(2 5)) (refp h) (dance-spares h l c))
           (equal (dance-closing l k f (wr field h v c)) (dance-closing l k f c)))))

; With no arithmetic library, the one remainder is bounded by trying every margin.

(local (defun remainders-are-small (from bits)
  (declare (xargs :measure (nfix bits)))
  (if (zp bits)
      (< (remainder from 8192) 8192)
    (and (remainders-are-small from (1- bits))
         (remainders-are-small (+ from (expt 2 (1- bits))) (1- bits))))))

(local (in-theory (enable power-is-integer)))

(local (defthmd each-remainder-is-small
  (implies (and (remainders-are-small from bits) (natp bits) (integerp from) (integerp x)
                (<= from x) (< x (+ from (expt 2 bits))))
           (< (remainder x 8192) 8192))
  :hints (("Goal" :induct (remainders-are-small from bits) :expand (expt 2 bits)))))

(local (defthm remainder-is-small
  (implies (and (posp x) (<= x 65536)) (< (remainder x 8192) 8192))
  :hints (("Goal" :use (:instance each-remainder-is-small (from 1) (bits 16))))
  :rule-classes :linear))

(local (defthm whole-round-of-wr
  (implies (member field '(0 1 2 5))
           (equal (dance-whole-round fuel from to (wr field x v c))
                  (dance-whole-round fuel from to c)))))

(local (defthm whole-round-starts-at-a-ref
  (implies (dance-ready move (dance-whole-round fuel from to c) k f c)
           (and (refp from) (posp fuel)))
  :rule-classes :forward-chaining))

(local (defthm round-goes-on
  (implies (not (equal from to))
           (equal (dance-round fuel from to c) (dance-whole-round fuel from to c)))
  :hints (("Goal" :expand (dance-round fuel from to c)))))

(local (in-theory (e/d (dance-entry-ok) (dance-round dance-whole-round))))

(verify-guards c.claim-loop1
  :hints (("Goal" :expand (dance-whole-round fuel% entry first cdll) :do-not-induct t)))

(verify-guards c.unclaim-loop1
  :hints (("Goal" :expand (dance-whole-round fuel% entry first cdll) :do-not-induct t)))

(local (defthm claim-loop-leaves-open-in-range
  (let ((entries (dance-whole-round fuel x first c)) (k (dlx.primaries d))
        (open1 (mv-nth 1 (c.claim-loop1 fuel d c first f rivals open x))))
    (implies (and (dance-ready :claim entries k f c) (natp k)
                  (dance-between (dance-closing entries k f c) open 8191))
             (and (integerp open1) (<= 0 open1) (< open1 4294967296))))
  :hints (("Goal" :induct (c.claim-loop1 fuel d c first f rivals open x)
                  :in-theory (e/d ((:i c.claim-loop1)) (dance-relief))
                  :expand ((:free (first) (dance-whole-round fuel x first c))
                           (:free (first f) (c.claim-loop1 fuel d c first f rivals open x)))))))

(local (defthm unclaim-loop-leaves-open-in-range
  (let ((entries (dance-whole-round fuel x first c)) (k (dlx.primaries d))
        (open1 (mv-nth 0 (c.unclaim-loop1 fuel d c first hinting f open x))))
    (implies (and (dance-ready :unclaim entries k f c) (natp k)
                  (dance-between 0 open (- 65535 (len entries))))
             (and (integerp open1) (<= 0 open1) (< open1 4294967296))))
  :hints (("Goal" :induct (c.unclaim-loop1 fuel d c first hinting f open x)
                  :in-theory (e/d ((:i c.unclaim-loop1)) (dance-relief))
                  :expand ((:free (first) (dance-whole-round fuel x first c))
                           (:free (first hinting f)
                                  (c.unclaim-loop1 fuel d c first hinting f open x)))))))

; The guards of claim, unclaim: under their contracts they stay in range and end.
(verify-guards c.claim)
(verify-guards c.unclaim)
