; One node at a time: unlink and relink, drop and undrop, retire and unretire.
(in-package "ACL2")
(include-book "matrix")

(defthm entry-is-not-alone
  (implies (and (matrixp m c) (entryp x m) (linked x c))
           (and (not (equal (next x c) x)) (not (equal (prev x c) x))))
  :hints (("Goal" :use (column-ascends links-are-mutual) :in-theory (disable links-are-mutual))))

; cdll_relink undoes cdll_unlink of a live entry.
(defthm relink-undoes-unlink
  (implies (and (matrixp m c) (entryp x m) (linked x c))
           (equal (c.cdll_relink (c.cdll_unlink c x) x) c))
  :hints (("Goal" :in-theory (enable c.cdll_relink c.cdll_unlink))))

(defthm lanes-of-unlink
  (implies (member f '(2 3 4 5))
           (equal (rd f y (c.cdll_unlink c x)) (rd f y c)))
  :hints (("Goal" :in-theory (enable c.cdll_unlink))))

(defthm links-of-unlink
  (implies (and (matrixp m c) (nodep x m) (refp y))
           (and (equal (next y (c.cdll_unlink c x))
                       (if (equal y (prev x c)) (next x c) (next y c)))
                (equal (prev y (c.cdll_unlink c x))
                       (if (equal y (next x c)) (prev x c) (prev y c)))))
  :hints (("Goal" :in-theory (enable c.cdll_unlink))))

(defthm linked-of-unlink
  (implies (and (matrixp m c) (entryp x m) (linked x c) (nodep y m))
           (equal (linked y (c.cdll_unlink c x))
                  (and (not (equal y x)) (linked y c))))
  :hints (("Goal" :expand ((linked y (c.cdll_unlink c x)) (linked y c))
                  :use ((:instance links-are-mutual) entry-is-not-alone))))

(local (defthm live-nodes-share-no-link
  (implies (and (matrixp m c) (nodep x m) (nodep y m) (linked x c) (linked y c))
           (and (equal (equal (prev x c) (prev y c)) (equal x y))
                (equal (equal (next x c) (next y c)) (equal x y))))
  :hints (("Goal" :use (links-are-mutual (:instance links-are-mutual (x y)))
                  :in-theory (disable links-are-mutual)))))

(local (defthm node-ok-of-unlink
  (implies (and (matrixp m c) (entryp x m) (linked x c) (nodep y m))
           (node-ok y m (c.cdll_unlink c x)))
  :hints (("Goal" :in-theory (enable node-ok)
                  :use (column-ascends (:instance column-ascends (x y)))))))

(local (defthm shapep-of-unlink
  (implies (and (matrixp m c) (nodep x m)) (shapep (c.cdll_unlink c x)))
  :hints (("Goal" :in-theory (enable c.cdll_unlink)))))

(keeps-matrix matrixp-of-unlink ((entryp x m) (linked x c)) (c.cdll_unlink c x) node-ok-of-unlink)

; What drop and undrop do to the arena, given the number k of primary items and the features f.

(defund-nx dropped (x k f c)
  (let ((h (lane0 x c)))
    (if (primaryp h k f)
        (wr 2 h (1- (lane0 h c)) (c.cdll_unlink c x))
      (c.cdll_unlink c x))))

(defund-nx undropped (x k f c)
  (let ((h (lane0 x c)))
    (if (primaryp h k f)
        (wr 2 h (1+ (lane0 h c)) (c.cdll_relink c x))
      (c.cdll_relink c x))))

(defthm drop-effect
  (let ((after (c.drop d c x f)))
    (and (equal (mv-nth 2 after) (dropped x (dlx.primaries d) f c))
         (equal (dlx.primaries (mv-nth 1 after)) (dlx.primaries d))
         (equal (dlx.top (mv-nth 1 after)) (dlx.top d))
         (equal (trail (mv-nth 1 after)) (trail d))))
  :hints (("Goal" :in-theory (enable c.drop dropped))))

(defthm undrop-effect
  (equal (c.undrop d c x f) (undropped x (dlx.primaries d) f c))
  :hints (("Goal" :in-theory (enable c.undrop undropped c.cdll_relink))))

(defthm right-of-drop
  (and (equal (right y (dropped x k f c)) (right y c))
       (equal (right y (undropped x k f c)) (right y c)))
  :hints (("Goal" :in-theory (enable dropped undropped c.cdll_relink))))

(local (defthm integer-sum
  (implies (and (integerp a) (integerp b)) (integerp (+ a b)))))

(local (defthm margin-comes-back
  (implies (acl2-numberp a) (equal (+ 1 -1 a) a))))

(defthm matrixp-of-dropped
  (implies (and (matrixp m c) (entryp x m) (linked x c))
           (matrixp m (dropped x k f c)))
  :hints (("Goal" :in-theory (enable dropped))))

(defthm linked-of-dropped
  (implies (and (matrixp m c) (entryp x m) (linked x c) (nodep y m))
           (equal (linked y (dropped x k f c))
                  (and (not (equal y x)) (linked y c))))
  :hints (("Goal" :in-theory (enable dropped))))

(defthm undropped-of-dropped
  (implies (and (matrixp m c) (entryp x m) (linked x c))
           (equal (undropped x k f (dropped x k f c)) c))
  :hints (("Goal" :in-theory (enable dropped undropped c.cdll_relink c.cdll_unlink))))

; undrop undoes drop of a live entry, which keeps the invariant.
(defthm undrop-undoes-drop
  (implies (and (matrixp m c) (entryp x m) (linked x c))
           (seq ((mv alive d1 c1) (c.drop d c x f))
                (and (matrixp m c1) (equal (c.undrop d1 c1 x f) c))))
  :rule-classes nil)

(local (defthmd columns-share-no-node
  (implies (and (matrixp m c) (nodep x m) (nodep y m) (not (equal (column x m) (column y m))))
           (and (not (equal (prev x c) (prev y c))) (not (equal (next x c) (next y c)))
                (not (equal x (prev y c))) (not (equal x (next y c)))
                (not (equal y (prev x c))) (not (equal y (next x c)))))
  :hints (("Goal" :use (links-stay-in-column (:instance links-stay-in-column (x y)))
                  :in-theory (disable links-stay-in-column)))))

(defthmd drops-commute
  (implies (and (matrixp m c) (entryp x m) (entryp y m)
                (not (equal (column x m) (column y m))))
           (equal (dropped x k f (dropped y k f c)) (dropped y k f (dropped x k f c))))
  :hints (("Goal" :in-theory (e/d (dropped c.cdll_unlink) (wr-unchanged))
                  :use columns-share-no-node)))

; The header is on the agenda: its neighbours there are headers that point back.
(defund listed (h m c)
  (and (headerp h m) (headerp (lane2 h c) m) (headerp (right h c) m)
       (equal (right (lane2 h c) c) h)
       (equal (lane2 (right h c) c) h)))

; unretire undoes retire of an item on the agenda.
(defthm unretire-undoes-retire
  (implies (and (matrixp m c) (listed h m c))
           (equal (c.unretire (c.retire c h) h) c))
  :hints (("Goal" :in-theory (enable listed c.retire c.unretire))))

; retire keeps the invariant, open columns and the other agenda items.
(defthm retire-keeps-matrix
  (implies (and (matrixp m c) (listed h m c))
           (and (matrixp m (c.retire c h))
                (implies (openp g m c) (openp g m (c.retire c h)))
                (implies (and (listed g m c) (not (equal g h))) (listed g m (c.retire c h)))))
  :hints (("Goal" :in-theory (enable listed c.retire)))
  :rule-classes nil)
