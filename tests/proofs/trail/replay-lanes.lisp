; What dropping or claiming a list of entries does to each lane of the arena.
(in-package "ACL2")
(include-book "state")
(include-book "../shared/hints")

(defthm still-lanes-of-drop-all
  (implies (member field '(3 4 5))
           (and (equal (rd field y (dropped x k f c)) (rd field y c))
                (equal (rd field y (drop-all l k f c)) (rd field y c))))
  :hints (("Goal" :in-theory (enable dropped) :induct (drop-all l k f c))))

(local (defthm margin-of-dropped
  (implies (and (matrixp m c) (entryp x m) (refp h))
           (equal (lane0 h (dropped x k f c))
                  (if (and (equal (column x m) h) (primaryp h k f)) (1- (lane0 h c)) (lane0 h c))))
  :hints (("Goal" :in-theory (enable dropped)))))

(defthmd margin-of-drop-all
  (implies (and (matrixp (p.layout p) c) (apartp l (p.layout p)) (all-linked l c)
                (headerp h (p.layout p)))
           (equal (lane0 h (drop-all l k f c))
                  (if (primaryp h k f) (- (lane0 h c) (tally h l p)) (lane0 h c))))
  :hints (("Goal" :induct (drop-all l k f c))
          (in-each-case :use ((:instance margin-of-dropped (m (p.layout p)) (x (car l)))
                              (:instance header-facts (m (p.layout p)) (x h)))
                        :in-theory (disable margin-of-dropped header-facts))))

(defthm still-lanes-of-claim-all
  (implies (member field '(0 1 3 4))
           (equal (rd field y (claim-all l m k f c)) (rd field y c)))
  :hints (("Goal" :in-theory (enable claimed claim-all) :induct (claim-all l m k f c))))

(defthm claim-all-keeps-links
  (equal (linked y (claim-all l m k f c)) (linked y c))
  :hints (("Goal" :in-theory (enable linked))))

(local (defthm relief-is-integer
  (integerp (c.relief room slack))
  :hints (("Goal" :in-theory (enable c.relief)))
  :rule-classes :type-prescription))

(local (defthm claimed-keeps-matrix
  (implies (and (matrixp m c) (headerp h m) (integerp x)) (matrixp m (claimed x h k f c)))
  :hints (("Goal" :in-theory (e/d (claimed) (header-facts)) :use (:instance header-facts (x h))))))

(defthm claim-all-keeps-matrix
  (implies (and (matrixp m c) (apartp l m)) (matrixp m (claim-all l m k f c)))
  :hints (("Goal" :in-theory (enable claim-all))))

(local (defthm avoided-has-no-tally
  (implies (avoids h l (p.layout p)) (equal (tally h l p) 0))))

(defthmd apart-tally
  (implies (apartp l (p.layout p)) (<= (tally h l p) 1))
  :rule-classes :linear)

(defthmd last-in-is-in
  (implies (not (equal (tally h l p) 0))
           (and (member (last-in h l p) l) (equal (item-of (last-in h l p)) h))))

(local (defthm other-lanes-of-claimed
  (implies (and (refp g) (refp h) (not (equal g h)))
           (and (equal (lane0 g (claimed x h k f c)) (lane0 g c))
                (equal (lane3 g (claimed x h k f c)) (lane3 g c))))
  :hints (("Goal" :in-theory (enable claimed)))))

(local (defthm lanes-of-claimed
  (implies (refp h)
           (and (equal (lane3 h (claimed x h k f c))
                       (if (and (primaryp h k f) (equal f 2)) (1- (lane3 h c)) (lane3 h c)))
                (equal (lane0 h (claimed x h k f c))
                       (cond ((not (primaryp h k f)) (if (equal (lane0 h c) 0) x (lane0 h c)))
                             ((not (equal f 2)) (+ (lane0 h c) 32768))
                             (t (+ (lane0 h c) (c.relief (1- (lane3 h c)) (lane2 x c))))))))
  :hints (("Goal" :in-theory (enable claimed)))))

(local (defthm slack-of-claimed
  (equal (lane2 y (claimed x g k f c)) (lane2 y c))
  :hints (("Goal" :in-theory (enable claimed)))))

(defthmd headers-of-claim-all
  (implies (and (layoutp (p.layout p)) (apartp l (p.layout p)) (refp h))
           (let ((c1 (claim-all l (p.layout p) k f c)) (x (last-in h l p)))
             (and (equal (lane3 h c1)
                         (if (and (not (equal (tally h l p) 0)) (primaryp h k f) (equal f 2))
                             (1- (lane3 h c))
                           (lane3 h c)))
                  (equal (lane0 h c1)
                         (cond ((equal (tally h l p) 0) (lane0 h c))
                               ((not (primaryp h k f)) (if (equal (lane0 h c) 0) x (lane0 h c)))
                               ((not (equal f 2)) (+ (lane0 h c) 32768))
                               (t (+ (lane0 h c) (c.relief (1- (lane3 h c)) (lane2 x c)))))))))
  :hints (("Goal" :in-theory (enable claim-all) :induct (claim-all l (p.layout p) k f c))
          (in-each-case :cases ((equal h (item-of (car l)))))))
