; The guards of drop, undrop, hide and unhide, and how the matrix invariant meets them.
(in-package "ACL2")
(include-book "guards")
(include-book "matrix")

(local (defthm slot-is-element
  (equal (div x 8) (element-at x 8))
  :hints (("Goal" :in-theory (enable element-at)))))

(local (defthm ref-is-list-ref
  (implies (refp x) (list-refp x))
  :hints (("Goal" :in-theory (enable list-refp)))))

(local (defthm links-are-16-bits
  (and (implies (cdll.node.prevp l) (< (nth i l) 65536))
       (implies (cdll.node.nextp l) (< (nth i l) 65536)))))

(local (defthm link-is-16-bits
  (implies (cdllp c) (and (< (prev x c) 65536) (< (next x c) 65536)))
  :hints (("Goal" :in-theory (e/d (cdllp rd) (nth))))))

; The list owns the contracts of these two.
(verify-guards c.cdll_unlink :hints (("Goal" :in-theory (enable list-refp))))
(verify-guards c.cdll_relink :hints (("Goal" :in-theory (enable list-refp))))

(local (in-theory (enable c.cdll_unlink c.cdll_relink dance-entry-ok)))

; The guards of drop, undrop, hide, unhide: under their contracts they stay in range and end.
(verify-guards c.drop)
(verify-guards c.undrop)

(local (defthm drop-leaves-the-rest-ready
  (implies (and (dance-entry-ok :drop x k f c) (dance-spares (lane0 x c) l c)
                (dance-ready :drop l k f c))
           (dance-ready :drop l k f (mv-nth 2 (c.drop d c x f))))
  :hints (("Goal" :in-theory (enable c.drop) :do-not-induct t))))

(local (defthm undrop-leaves-the-rest-ready
  (implies (and (dance-entry-ok :undrop x k f c) (dance-spares (lane0 x c) l c)
                (dance-ready :undrop l k f c))
           (dance-ready :undrop l k f (c.undrop d c x f)))
  :hints (("Goal" :in-theory (enable c.undrop) :do-not-induct t))))

(local (defthm drop-leaves-the-round
  (let ((dropped (mv-nth 2 (c.drop d c x f))) (undropped (c.undrop d c x f)))
    (and (equal (right y dropped) (right y c))
         (equal (right y undropped) (right y c))
         (equal (dance-round fuel from to dropped) (dance-round fuel from to c))
         (equal (dance-round fuel from to undropped) (dance-round fuel from to c))))
  :hints (("Goal" :in-theory (enable c.drop c.undrop) :do-not-induct t))))

(local (defthm drop-leaves-the-solver
  (let ((d1 (mv-nth 1 (c.drop d c x f))))
    (and (equal (dlx.primaries d1) (dlx.primaries d))
         (implies (dance-hintp (dlx.hints d)) (dance-hintp (dlx.hints d1)))))
  :hints (("Goal" :in-theory (enable c.drop)))))

(local (in-theory (disable dance-entry-ok)))

(verify-guards c.hide-loop1
  :hints (("Goal" :expand (dance-round fuel% other entry cdll) :do-not-induct t)))

(verify-guards c.unhide-loop1
  :hints (("Goal" :expand (dance-round fuel% other entry cdll) :do-not-induct t)))

(local (defthm ref-has-a-slot
  (implies (refp x) (and (integerp (* 1/8 x)) (<= 0 (* 1/8 x)) (< (* 1/8 x) 8191)))
  :hints (("Goal" :in-theory (enable refp)))))

(verify-guards c.hide :hints (("Goal" :in-theory (disable dance-round))))
(verify-guards c.unhide :hints (("Goal" :in-theory (disable dance-round))))

; The invariant does not bound the margins, so that much of the guards is left as a hypothesis.
(defun margins-between (low high l m k f c)
  (or (endp l)
      (and (or (not (primaryp (column (car l) m) k f))
               (dance-between low (lane0 (column (car l) m) c) high))
           (margins-between low high (cdr l) m k f c))))

(local (defun path-induction (fuel from l m)
  (declare (xargs :measure (len l)))
  (if (endp l) (list fuel from) (path-induction (1- fuel) (neighbour from m) (cdr l) m))))

(defthmd round-is-path
  (implies (and (pathp from l to m) (matrixp m c) (apartp l m) (refp to)
                (natp fuel) (< (len l) fuel))
           (equal (dance-round fuel from to c) (true-list-fix l)))
  :hints (("Goal" :induct (path-induction fuel from l m))))

(local (defthm apart-spares
  (implies (and (matrixp m c) (apartp l m) (headerp h m) (avoids h l m))
           (dance-spares h (true-list-fix l) c))))

(local (defthm apart-is-ready
  (implies (and (matrixp m c) (apartp l m) (natp k))
           (and (implies (margins-between 1 65535 l m k f c)
                         (dance-ready :drop (true-list-fix l) k f c))
                (implies (margins-between 0 65534 l m k f c)
                         (dance-ready :undrop (true-list-fix l) k f c))))
  :hints (("Goal" :in-theory (enable dance-entry-ok) :induct (len l)))))

; The invariant meets hide's and unhide's guards if no margin wraps.
(defthm matrix-meets-guards
  (let ((k (dlx.primaries dlx)))
    (implies (and (matrixp m cdll) (entryp entry m) (dance-sized k) (dance-hintp (dlx.hints dlx)))
             (and (implies (margins-between 1 65535 (others entry m) m k features cdll)
                           (dance-can-go-round :drop))
                  (implies (margins-between 0 65534 (others entry m) m k features cdll)
                           (dance-can-go-round :undrop)))))
  :hints (("Goal" :in-theory (disable option-facts round-is-path) :do-not-induct t
                  :use ((:instance option-facts (x entry))
                        (:instance round-is-path (fuel (fuel)) (from (neighbour entry m))
                                   (l (others entry m)) (to entry) (c cdll)))))
  :rule-classes nil)
