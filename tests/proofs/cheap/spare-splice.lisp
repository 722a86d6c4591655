; An arena made of one arena's matrix and another's spare slots.
(in-package "ACL2")
(include-book "../spare/same")
(include-book "../dance/memory")
(local (include-book "../shared/lemmas"))

(defund spare-splice (n a b)
  (if (zp n) b (cons (car a) (spare-splice (1- n) (cdr a) (cdr b)))))

(defund with-spare (nodes c spare)
  (list* (spare-splice nodes (nth 0 c) (nth 0 spare)) (spare-splice nodes (nth 1 c) (nth 1 spare))
         (spare-splice nodes (nth 2 c) (nth 2 spare)) (spare-splice nodes (nth 3 c) (nth 3 spare))
         (spare-splice nodes (nth 4 c) (nth 4 spare)) (spare-splice nodes (nth 5 c) (nth 5 spare))
         (nthcdr 6 c)))

(local (in-theory (enable spare-splice)))

(local (defun splice-induction (n i a b c)
  (if (zp n) (list i a b c) (splice-induction (1- n) (1- i) (cdr a) (cdr b) (cdr c)))))

(local (defthm nth-of-splice
  (implies (natp i)
           (equal (nth i (spare-splice n a b)) (if (< i (nfix n)) (nth i a) (nth i b))))
  :hints (("Goal" :induct (splice-induction n i a b c)))))

(local (defthm update-of-splice
  (implies (and (natp i) (natp n) (< i n))
           (equal (update-nth i v (spare-splice n a b)) (spare-splice n (update-nth i v a) b)))
  :hints (("Goal" :induct (splice-induction n i a b c)))))

(local (defthm splice-twice
  (and (equal (spare-splice n (spare-splice n a b) c) (spare-splice n a c))
       (equal (spare-splice n a (spare-splice n b c)) (spare-splice n a c)))
  :hints (("Goal" :induct (splice-induction n i a b c)))))

(local (defthm take-of-splice
  (equal (take n (spare-splice n a b)) (take n a))))

(local (defthm splice-of-the-same
  (implies (and (equal (take n a) (take n b)) (<= n (len b))) (equal (spare-splice n a b) b))))

(local (defthm len-of-splice
  (implies (<= n (len b)) (equal (len (spare-splice n a b)) (len b)))))

(local (defun words-below (n l)
  (or (zp n) (and (unsigned-byte-p 16 (car l)) (words-below (1- n) (cdr l))))))

(local (defthm arrays-are-alike
  (and (equal (cdll.node.nextp l) (cdll.node.prevp l))
       (equal (cdll.node.lane0p l) (cdll.node.prevp l))
       (equal (cdll.node.lane1p l) (cdll.node.prevp l))
       (equal (cdll.upper.lane2p l) (cdll.node.prevp l))
       (equal (cdll.upper.lane3p l) (cdll.node.prevp l)))))

(local (defthm splice-is-typed
  (implies (and (words-below n a) (cdll.node.prevp b)) (cdll.node.prevp (spare-splice n a b)))))

(local (defthm typed-are-words
  (implies (and (cdll.node.prevp l) (<= n (len l))) (words-below n l))))

(local (defthm typed-element
  (implies (and (cdll.node.prevp l) (natp i) (< i (len l))) (unsigned-byte-p 16 (nth i l)))))

(local (defun first-misfit (l)
  (if (and (consp l) (unsigned-byte-p 16 (car l))) (1+ (first-misfit (cdr l))) 0)))

(local (defthm words-by-misfit
  (implies (or (<= n (first-misfit l)) (unsigned-byte-p 16 (nth (first-misfit l) l)))
           (words-below n l))
  :rule-classes nil))

(local (defthm nthcdr-of-update
  (implies (and (natp i) (natp n) (< i n)) (equal (nthcdr n (update-nth i v l)) (nthcdr n l)))))

(local (defthm cells-of-cons
  (implies (syntaxp (quotep n))
           (and (equal (nth n (cons a b)) (if (zp n) a (nth (1- n) b)))
                (equal (nthcdr n (cons a b)) (if (zp n) (cons a b) (nthcdr (1- n) b)))
                (equal (update-nth n v (cons a b))
                       (if (zp n) (cons v b) (cons a (update-nth (1- n) v b))))))))

(local (defthm whole-list (equal (nthcdr 0 l) l)))

(local (defthm nth-of-rest
  (implies (and (natp i) (natp n)) (equal (nth i (nthcdr n l)) (nth (+ i n) l)))))

(local (defthm rest-of-list
  (implies (and (true-listp l) (natp n) (<= n (len l)))
           (and (true-listp (nthcdr n l)) (equal (len (nthcdr n l)) (- (len l) n))))))

(local (defthm rebuilt
  (implies (<= 6 (len c))
           (equal (list* (nth 0 c) (nth 1 c) (nth 2 c) (nth 3 c) (nth 4 c) (nth 5 c) (nthcdr 6 c))
                  c))
  :hints (("Goal" :expand ((:free (n c) (nth n c)) (:free (n c) (nthcdr n c)))))))

(local (in-theory (e/d (with-spare element-at-when-aligned)
                       (spare-splice nth nthcdr update-nth take unsigned-byte-p words-below
                        first-misfit cdll.node.prevp))))

(defthm rd-of-with-spare
  (implies (and (refp x) (natp n) (member f '(0 1 2 3 4 5)))
           (equal (rd f x (with-spare n c spare)) (if (< x (* 8 n)) (rd f x c) (rd f x spare))))
  :hints (("Goal" :in-theory (enable rd refp))))

(defthm wr-of-with-spare
  (implies (and (refp x) (natp n) (< x (* 8 n)) (member f '(0 1 2 3 4 5)))
           (equal (wr f x v (with-spare n c spare)) (with-spare n (wr f x v c) spare)))
  :hints (("Goal" :in-theory (enable wr refp))))

(defthm with-spare-twice
  (and (equal (with-spare n (with-spare n a b) c) (with-spare n a c))
       (equal (with-spare n a (with-spare n b c)) (with-spare n a c))))

(defthmd with-spare-of-same-matrix
  (implies (and (same-matrix n c1 c2) (<= n 8191)) (equal (with-spare n c1 c2) c2))
  :hints (("Goal" :in-theory (enable same-matrix all-but-spare-slots))))

(defthmd marks-of-wr
  (implies (member f '(0 1 2 3 4 5)) (equal (nthcdr 6 (wr f x v c)) (nthcdr 6 c)))
  :hints (("Goal" :in-theory (enable wr))))

(defthmd field-is-a-word
  (implies (and (cdllp c) (refp x) (member f '(0 1 2 3 4 5))) (unsigned-byte-p 16 (rd f x c)))
  :hints (("Goal" :in-theory (enable cdllp rd refp))))

(defthm with-spare-has-the-matrix
  (implies (and (cdllp c) (cdllp spare) (<= n 8191)) (same-matrix n c (with-spare n c spare)))
  :hints (("Goal" :in-theory (enable same-matrix all-but-spare-slots cdllp))))

(defun-sk matrix-is-typed (nodes c)
  (forall (f x) (implies (and (member f '(0 1 2 3 4 5)) (refp x) (< x (* 8 nodes)))
                         (unsigned-byte-p 16 (rd f x c)))))

(in-theory (disable matrix-is-typed matrix-is-typed-necc))

(local (defthm typed-matrix-has-words
  (implies (and (matrix-is-typed n c) (natp n) (<= n 8191) (member f '(0 1 2 3 4 5)))
           (words-below n (nth f c)))
  :hints (("Goal" :in-theory (e/d (rd refp fold-factors) (member-equal))
           :use ((:instance words-by-misfit (l (nth f c)))
                 (:instance matrix-is-typed-necc (nodes n) (x (* 8 (first-misfit (nth f c))))))))))

(local (defthm same-marks
  (implies (and (syntaxp (eq c 'c)) (equal (nthcdr 6 c) (nthcdr 6 spare)) (natp i) (<= 6 i))
           (equal (nth i c) (nth i spare)))
  :hints (("Goal" :in-theory (disable nth-of-rest)
           :use ((:instance nth-of-rest (i (- i 6)) (n 6) (l c))
                 (:instance nth-of-rest (i (- i 6)) (n 6) (l spare)))))))

(defthmd with-spare-is-typed
  (implies (and (matrix-is-typed n c) (cdllp spare) (equal (nthcdr 6 c) (nthcdr 6 spare))
                (natp n) (<= n 8191))
           (cdllp (with-spare n c spare)))
  :hints (("Goal" :in-theory (enable cdllp))))
