; The layout that dance/matrix asks for, read off the builder's options and rings.
(in-package "ACL2")
(include-book "options")
(include-book "../dance/matrix")
(local (include-book "../shared/lemmas"))

(defun build-span (a b)
  (declare (xargs :measure (nfix (- 65536 (nfix a)))))
  (and (refp a) (< a b) (cons a (build-span (+ 8 a) b))))

(defund build-rest (x s e) (append (build-span (+ 8 x) e) (build-span s x)))

(defun build-rows (l h n c)
  (and (consp l)
       (let* ((x (car l)) (e (build-end x n c)))
         (cons (list* x (build-col x h c) (and (< h x) (build-rest x (build-start e c) e)))
               (build-rows (cdr l) h n c)))))

(defund build-table (h n c) (build-rows (build-span 0 n) h n c))

(local (defthm member-of-span
  (implies (build-aligned a) (iff (member x (build-span a b)) (build-within x a b)))))

(local (defthm member-of-append
  (iff (member x (append a b)) (or (member x a) (member x b)))))

(local (defthm row-of-node
  (equal (assoc x (build-rows l h n c))
         (and (member x l)
              (let ((e (build-end x n c)))
                (list* x (build-col x h c) (and (< h x) (build-rest x (build-start e c) e))))))
  :hints (("Goal" :in-theory (disable build-end)))))

(defthm build-table-nodes
  (equal (nodep x (build-table h n c)) (and (refp x) (< x n)))
  :hints (("Goal" :in-theory (enable nodep build-table))))

(defthm build-table-rows
  (implies (and (refp x) (< x n))
           (and (equal (column x (build-table h n c)) (build-col x h c))
                (equal (others x (build-table h n c))
                       (and (< h x)
                            (build-rest x (build-start (build-end x n c) c) (build-end x n c))))))
  :hints (("Goal" :in-theory (enable column others build-table))))

; In the layout m, the refs from s up to e are one option.
(defun-sk build-option (s e m)
  (forall (x y)
    (implies (build-within x s e)
             (and (entryp x m) (equal (others x m) (build-rest x s e))
                  (implies (and (build-within y s e) (not (equal x y)))
                           (not (equal (column x m) (column y m))))))))

(in-theory (disable build-option build-option-necc))

(defthm build-option-entry
  (implies (and (build-option s e m) (build-within x s e))
           (and (nodep x m) (not (equal (column x m) x)) (equal (others x m) (build-rest x s e))))
  :hints (("Goal" :use build-option-necc)))

(local (defthm option-columns
  (implies (and (build-option s e m) (build-within x s e) (build-within y s e) (not (equal x y)))
           (not (equal (column x m) (column y m))))
  :hints (("Goal" :use build-option-necc))))

(local (defthm first-of-rest
  (implies (and (refp s) (<= e 65528) (build-within x s e) (equal (others x m) (build-rest x s e)))
           (equal (neighbour x m) (if (< (+ 8 x) e) (+ 8 x) s)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable neighbour build-rest) :do-not-induct t
           :expand ((build-span (+ 8 x) e) (build-span s x))))))

(defthm build-option-neighbour
  (implies (and (build-option s e m) (refp s) (<= e 65528) (build-within x s e))
           (equal (neighbour x m) (if (< (+ 8 x) e) (+ 8 x) s)))
  :hints (("Goal" :use first-of-rest)))

(local (defthm path-up-to
  (implies (and (build-option s e m) (refp s) (<= e 65528) (build-aligned a) (<= s a) (<= a x)
                (build-within x s e))
           (pathp a (build-span a x) x m))
  :hints (("Goal" :induct (build-span a x))
          (and stable-under-simplificationp '(:use (:instance build-gap-at-least (x a) (y x)))))))

(local (defthm path-round
  (implies (and (build-option s e m) (refp s) (<= e 65528) (build-aligned a) (< x a) (< a e)
                (build-within x s e))
           (pathp a (append (build-span a e) (build-span s x)) x m))
  :hints (("Goal" :induct (build-span a e)))))

(local (defthm length-of-span
  (implies (and (build-aligned a) (build-aligned b) (<= a b))
           (<= (* 8 (len (build-span a b))) (- b a)))
  :rule-classes :linear
  :hints (("Goal" :induct (build-span a b)))))

(local (in-theory (enable length-of-append)))

(local (defthm length-of-rest
  (implies (and (build-within x s e) (refp s) (build-aligned e) (<= e 65528))
           (< (len (build-rest x s e)) 8191))
  :hints (("Goal" :in-theory (enable build-rest) :do-not-induct t))))

(local (defun all-within (l s e)
  (or (endp l) (and (build-within (car l) s e) (all-within (cdr l) s e)))))

(local (defthm within-of-append
  (equal (all-within (append a b) s e) (and (all-within a s e) (all-within b s e)))))

(local (defthm within-of-span
  (implies (and (<= s a) (<= b e)) (all-within (build-span a b) s e))))

(local (defthm span-has-no-duplicates
  (implies (build-aligned a) (no-duplicatesp (build-span a b)))))

(local (defthm spans-have-no-duplicates
  (implies (and (build-aligned a) (build-aligned s) (<= x a))
           (no-duplicatesp (append (build-span a e) (build-span s x))))
  :hints (("Goal" :induct (build-span a e)))))

(local (defthm rest-facts
  (implies (and (refp s) (build-within x s e))
           (and (all-within (build-rest x s e) s e) (no-duplicatesp (build-rest x s e))
                (iff (member y (build-rest x s e)) (and (build-within y s e) (not (equal y x))))))
  :hints (("Goal" :in-theory (enable build-rest) :do-not-induct t))))

(local (defthm option-avoids
  (implies (and (build-option s e m) (build-within x s e) (all-within l s e) (not (member x l)))
           (avoids (column x m) l m))))

(local (defthm option-apart
  (implies (and (build-option s e m) (all-within l s e) (no-duplicatesp l)) (apartp l m))))

(local (defthm option-subset
  (implies (and (refp s) (build-within x s e) (all-within l s e))
           (subsetp l (cons x (build-rest x s e))))))

(local (defthm option-agrees
  (implies (and (build-option s e m) (refp s) (build-within x s e) (all-within l s e)
                (not (member x l)))
           (agree l x m))))

(local (defthm option-is-laid-out
  (implies (and (build-option s e m) (refp s) (build-aligned e) (<= e 65528) (build-within x s e)
                (headerp (column x m) m))
           (laid-out x m))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable laid-out) :do-not-induct t)
          (and stable-under-simplificationp
               '(:in-theory (enable build-rest) :expand ((build-span (+ 8 x) e))
                 :use (:instance path-round (a (+ 8 x))))))))

(defund build-complete (h n c)
  (and (shapep c) (build-aligned h) (build-aligned n) (< h n) (<= n 65528)
       (build-rings h 0 0 n c) (build-options h n c)))

(local (in-theory (e/d (build-complete) (build-end build-start))))

(local (defthm column-is-header
  (implies (and (build-rings h 0 0 n c) (refp x) (< x n))
           (and (refp (build-col x h c)) (<= (build-col x h c) h)))
  :rule-classes nil
  :hints (("Goal" :use (:instance build-rings-necc (lo 0) (hi 0))))))

(local (defthm column-of-entry
  (implies (< h x) (equal (build-col x h c) (lane0 x c)))
  :hints (("Goal" :in-theory (enable build-col)))))

(defthm build-table-has-option
  (implies (and (build-complete h n c) (refp z) (< h z) (< z n))
           (build-option (build-start (build-end z n c) c) (build-end z n c) (build-table h n c)))
  :rule-classes nil
  :hints ((let* ((e '(build-end z n c))
                 (s `(build-start ,e c))
                 (pair `(build-option-witness ,s ,e (build-table h n c))))
            `(:expand ((build-option ,s ,e (build-table h n c))) :do-not-induct t
              :use ((:instance build-option-of-entry (x z) (y (mv-nth 0 ,pair)))
                    (:instance column-is-header (x (mv-nth 0 ,pair)))
                    (:instance build-run-necc (s ,s) (e ,e) (last ,s)
                               (x (mv-nth 0 ,pair)) (y (mv-nth 1 ,pair))))))))

(local (defthm table-is-laid-out
  (implies (and (build-complete h n c) (refp x) (< x n)) (laid-out x (build-table h n c)))
  :hints (("Goal" :do-not-induct t
           :use ((:instance build-table-has-option (z x)) (:instance build-option-of-entry (y x))
                 column-is-header
                 (:instance option-is-laid-out (m (build-table h n c)) (e (build-end x n c))
                            (s (build-start (build-end x n c) c)))))
          (and stable-under-simplificationp '(:in-theory (enable laid-out))))))

(local (defthm right-is-neighbour
  (implies (and (build-complete h n c) (refp x) (< h x) (< x n))
           (equal (neighbour x (build-table h n c)) (right x c)))
  :hints (("Goal" :do-not-induct t
           :use ((:instance build-table-has-option (z x)) (:instance build-option-of-entry (y x))
                 (:instance build-run-necc (e (build-end x n c))
                            (s (build-start (build-end x n c) c))
                            (last (build-start (build-end x n c) c))))))))

(defthm build-all-linked
  (implies (and (build-complete h n c) (refp x) (< x n)) (linked x c))
  :hints (("Goal" :in-theory (enable linked) :use (:instance build-rings-necc (lo 0) (hi 0)))))

(local (defthm table-node-ok
  (implies (and (build-complete h n c) (refp x) (< x n)) (node-ok x (build-table h n c) c))
  :hints (("Goal" :in-theory (enable node-ok linked) :do-not-induct t :cases ((< h x))
           :use ((:instance build-rings-necc (lo 0) (hi 0))
                 (:instance build-rings-necc (lo 0) (hi 0) (x (next x c))))))))

; Each option lies in consecutive slots, which is how dlx_report.c finds its first entry.
(defun-sk build-in-option (x m)
  (exists (s e) (and (build-option s e m) (refp s) (build-aligned e) (<= e 65528)
                     (build-within x s e))))

(defun-sk build-consecutive (m)
  (forall x (implies (entryp x m) (build-in-option x m))))

(in-theory (disable build-in-option build-in-option-suff build-consecutive build-consecutive-necc))

(local (defthm table-entry-is-in-option
  (implies (and (build-complete h n c) (entryp x (build-table h n c)))
           (build-in-option x (build-table h n c)))
  :hints (("Goal" :do-not-induct t
           :use ((:instance build-table-has-option (z x)) (:instance build-option-of-entry (y x))
                 (:instance build-in-option-suff (m (build-table h n c)) (e (build-end x n c))
                            (s (build-start (build-end x n c) c))))))))

(defthm build-complete-is-consecutive
  (implies (build-complete h n c) (build-consecutive (build-table h n c)))
  :hints (("Goal" :in-theory '(build-consecutive table-entry-is-in-option))))

(defthm build-complete-is-matrix
  (implies (build-complete h n c) (matrixp (build-table h n c) c))
  :hints (("Goal" :in-theory (enable matrixp layoutp nodes-ok))))
