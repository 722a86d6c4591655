; The moves of a legal trail neither read nor write the spare slots, and keep each field in 16 bits.
(in-package "ACL2")
(include-book "spare-splice")
(include-book "../trail/replay")
(local (include-book "../trail/legal-cover"))

(local (in-theory (disable cdllp unsigned-byte-p nthcdr gone claims charged none-gone none-clash)))

(local (defthm node-is-below
  (implies (and (problemp p) (nodep x (p.layout p))) (and (refp x) (< x (* 8 (p.nodes p)))))
  :hints (("Goal" :use node-by-ref))))

; The fields that the moves count in. They write to the others only what they have read.
(local (defund is-counter (f x p)
  (or (and (equal f 2) (headerp x (p.layout p))) (and (equal f 5) (primary-itemp x p)))))

(local (defun-sk rest-is-typed (c p)
  (forall (f x) (implies (and (member f '(0 1 2 3 4 5)) (refp x) (not (is-counter f x p)))
                         (unsigned-byte-p 16 (rd f x c))))
  :rewrite :direct))

(local (in-theory (disable rest-is-typed rest-is-typed-necc)))

(local (defund all-but-counters-typed (c p)
  (and (equal (nthcdr 6 c) (nthcdr 6 (p.arena p))) (rest-is-typed c p))))

(local (defthm field-is-natural
  (implies (member f '(0 1 2 3 4 5)) (natp f))
  :rule-classes :forward-chaining))

(local (defthm typed-after-write
  (implies (and (all-but-counters-typed c p) (refp y) (member g '(0 1 2 3 4 5))
                (or (is-counter g y p) (unsigned-byte-p 16 v)))
           (all-but-counters-typed (wr g y v c) p))
  :hints (("Goal" :in-theory (e/d (all-but-counters-typed marks-of-wr rest-is-typed-necc)
                                  (member-equal))
           :use (:instance rest-is-typed (c (wr g y v c)))
           :cases ((equal g (mv-nth 0 (rest-is-typed-witness (wr g y v c) p))))))))

(local (defthm link-is-typed
  (implies (and (all-but-counters-typed c p) (refp x) (member f '(0 1 3 4)))
           (unsigned-byte-p 16 (rd f x c)))
  :hints (("Goal" :in-theory (enable all-but-counters-typed is-counter rest-is-typed-necc)))))

; `after` is what a move makes of c.
(local (defmacro minds-the-matrix (name hypotheses after &rest hints)
  `(defthm ,name
     (implies (and (problemp p) ,@hypotheses)
              (and (equal ,(subst '(with-spare (p.nodes p) c spare) 'c after)
                          (with-spare (p.nodes p) ,after spare))
                   (implies (all-but-counters-typed c p) (all-but-counters-typed ,after p))))
     :hints (("Goal" ,@hints)))))

(local (minds-the-matrix dropped-minds ((matrixp (p.layout p) c) (is-entry x))
  (dropped x k f c)
  :in-theory (enable dropped c.cdll_unlink is-counter)))

(local (minds-the-matrix drop-all-minds
  ((matrixp (p.layout p) c) (apartp l (p.layout p)) (all-linked l c))
  (drop-all l k f c)
  :induct (drop-all l k f c)))

(local (minds-the-matrix retire-minds ((listed h (p.layout p) c))
  (c.retire c h)
  :in-theory (enable c.retire listed)))

(local (minds-the-matrix claimed-minds ((is-entry x) (headerp h (p.layout p)) (not (equal h 0)))
  (claimed x h (p.primaries p) (p.features p) c)
  :in-theory (enable claimed is-counter)))

(local (minds-the-matrix claim-all-minds ((apartp l (p.layout p)))
  (claim-all l (p.layout p) (p.primaries p) (p.features p) c)
  :in-theory (enable claim-all)
  :induct (claim-all l (p.layout p) (p.primaries p) (p.features p) c)))

(local (in-theory (disable drop-all claim-all)))

(local (minds-the-matrix moved-minds ((legal rs p) (may-record kind x rs p) (equal c (replay rs p)))
  (moved kind x p c)
  :in-theory (enable moved may-record on-agenda) :do-not-induct t
  :use ((:instance mirrors-all-linked (l (option-of x))))))

(local (minds-the-matrix played-minds
  ((legal rs p) (may-record kind x rs p) (equal c (replay rs p)))
  (played kind x p c)
  :in-theory (e/d (played) (moved-minds)) :do-not-induct t :use (moved-minds choice-facts)))

; The matrix of p, with other spare slots.
(local (defund-nx differs-by (spare p q)
  (and (equal (p.layout q) (p.layout p)) (equal (p.primaries q) (p.primaries p))
       (equal (p.features q) (p.features p))
       (equal (p.arena q) (with-spare (p.nodes p) (p.arena p) spare)))))

(local (defthm played-alike
  (implies (differs-by spare p q) (equal (played kind x q c) (played kind x p c)))
  :hints (("Goal" :in-theory '(differs-by played moved)))))

(local (defthm replay-differs
  (implies (and (problemp p) (legal rs p) (differs-by spare p q))
           (equal (replay rs q) (with-spare (p.nodes p) (replay rs p) spare)))
  :rule-classes nil
  :hints (("Goal" :induct (len rs) :in-theory (enable replay))
          (and stable-under-simplificationp '(:in-theory (enable differs-by))))))

(defthm replay-ignores-spare-slots
  (implies (and (problemp p) (legal rs p) (same-matrix (p.nodes p) (p.arena p) (p.arena q))
                (equal (p.layout q) (p.layout p)) (equal (p.primaries q) (p.primaries p))
                (equal (p.features q) (p.features p)))
           (equal (replay rs q) (with-spare (p.nodes p) (replay rs p) (p.arena q))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable differs-by with-spare-of-same-matrix)
           :use (:instance replay-differs (spare (p.arena q))))))

(local (defthm replay-types-the-rest
  (implies (and (problemp p) (legal rs p) (cdllp (p.arena p)))
           (all-but-counters-typed (replay rs p) p))
  :hints (("Goal" :induct (len rs) :in-theory (enable replay))
          (and stable-under-simplificationp
               '(:in-theory (enable all-but-counters-typed rest-is-typed field-is-a-word))))))

(local (defthm node-is-a-word
  (implies (nodep x m) (unsigned-byte-p 16 x))
  :hints (("Goal" :in-theory (enable nodep refp unsigned-byte-p)))))

(local (defthm primary-counts-are-typed
  (implies (and (problemp p) (legal rs p) (primary-itemp h p))
           (and (unsigned-byte-p 16 (lane0 h (replay rs p)))
                (unsigned-byte-p 16 (lane3 h (replay rs p)))))
  :hints (("Goal" :in-theory (enable unsigned-byte-p margin) :do-not-induct t
           :use (primary-bounds column-length-bounds)))))

(local (defthm counter-is-typed
  (implies (and (problemp p) (legal rs p) (is-counter f x p))
           (unsigned-byte-p 16 (rd f x (replay rs p))))
  :hints (("Goal" :in-theory (e/d (is-counter) (replay-margin replay-room)) :do-not-induct t
           :cases ((equal x 0) (primary-itemp x p))
           :use ((:instance owner-facts (h x))
                 (:instance claims-are-entries (x (owner x rs p))))))))

(local (defthm replay-types-the-matrix
  (implies (and (problemp p) (legal rs p) (cdllp (p.arena p)))
           (and (matrix-is-typed n (replay rs p))
                (equal (nthcdr 6 (replay rs p)) (nthcdr 6 (p.arena p)))))
  :hints (("Goal" :in-theory '(all-but-counters-typed matrix-is-typed counter-is-typed)
           :use (replay-types-the-rest
                 (:instance rest-is-typed-necc (c (replay rs p))
                            (f (mv-nth 0 (matrix-is-typed-witness n (replay rs p))))
                            (x (mv-nth 1 (matrix-is-typed-witness n (replay rs p))))))))))

(defthm replay-keeps-spare-slots
  (implies (and (problemp p) (legal rs p) (cdllp (p.arena p)))
           (equal (with-spare (p.nodes p) (replay rs p) (p.arena p)) (replay rs p)))
  :rule-classes nil
  :hints (("Goal" :use (:instance replay-ignores-spare-slots (q p)))))

(defthm replay-is-typed
  (implies (and (problemp p) (legal rs p) (cdllp (p.arena p))) (cdllp (replay rs p)))
  :hints (("Goal" :use (replay-keeps-spare-slots
                        (:instance with-spare-is-typed (n (p.nodes p)) (c (replay rs p))
                                   (spare (p.arena p)))))))
