; Neither `ready` nor the problem that a matrix stands for depends on the spare slots.
(in-package "ACL2")
(include-book "same")
(include-book "../answers/exact")

; The matrix p, in the arena c.
(defund moved-to (c p) (update-nth 5 c p))

(defthm parts-of-moved
  (let ((q (moved-to c p)))
    (and (equal (p.layout q) (p.layout p)) (equal (p.primaries q) (p.primaries p))
         (equal (p.items q) (p.items p)) (equal (p.nodes q) (p.nodes p))
         (equal (p.features q) (p.features p)) (equal (p.arena q) c)))
  :hints (("Goal" :in-theory '(moved-to p.layout p.primaries p.items p.nodes p.features p.arena
                               nth-update-nth (:e nfix) (:e equal)))))

(local (defund-nx may-move (c p)
  (and (problemp p) (same-matrix (p.nodes p) (p.arena p) c))))

(local (defthm may-move-a-problem
  (implies (may-move c p)
           (and (problemp p) (matrixp (p.layout p) (p.arena p)) (shapep c)
                (<= (p.primaries p) (p.items p)) (< (p.items p) (p.nodes p))
                (<= (p.nodes p) 8191)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(may-move problemp same-matrix cdllp shapep length)))))

(local (defthm slot-is-in-use
  (implies (and (refp x) (< x (* 8 n))) (< (element-at x 8) n))
  :hints (("Goal" :in-theory (enable refp element-at-when-aligned)))))

(local (defthm read-below-the-spare
  (implies (and (may-move c p) (refp x) (< x (* 8 (p.nodes p))) (member f '(0 1 2 3 4 5)))
           (equal (rd f x c) (rd f x (p.arena p))))
  :hints (("Goal" :in-theory (enable may-move)
           :use (:instance same-matrix-reads-alike (nodes (p.nodes p)) (c1 (p.arena p)) (c2 c)
                           (i (element-at x 8)))))))

(local (defthm read-of-node
  (implies (and (may-move c p) (nodep x (p.layout p)) (member f '(0 1 2 3 4 5)))
           (equal (rd f x c) (rd f x (p.arena p))))
  :hints (("Goal" :use node-by-ref))))

; The columns.

(local (defthm linked-alike
  (implies (and (may-move c p) (nodep x (p.layout p)))
           (equal (linked x c) (linked x (p.arena p))))
  :hints (("Goal" :in-theory (e/d (linked) (read-below-the-spare))))))

(local (defthm node-is-still-ok
  (implies (and (may-move c p) (nodep x (p.layout p))) (node-ok x (p.layout p) c))
  :hints (("Goal" :in-theory (e/d (node-ok) (read-below-the-spare))
           :use (:instance column-ascends (m (p.layout p)) (c (p.arena p)))))))

(local (defthm still-a-matrix
  (implies (may-move c p) (matrixp (p.layout p) c))
  :hints (("Goal" :use (:instance matrixp-by-witness (m (p.layout p)))))))

; The lanes.

(local (defthm columns-alike
  (let ((q (moved-to c p)))
    (and (equal (tally h l q) (tally h l p))
         (equal (all-entries q) (all-entries p))
         (equal (primary-itemp h q) (primary-itemp h p))))
  :hints (("Goal" :in-theory (enable all-entries primary-itemp) :induct (len l)))))

(local (defthm bounds-alike
  (implies (and (may-move c p) (refp h) (< h (* 8 (p.nodes p))))
           (and (equal (upper-bound h (moved-to c p)) (upper-bound h p))
                (equal (lower-bound h (moved-to c p)) (lower-bound h p))))
  :hints (("Goal" :in-theory (enable upper-bound lower-bound)))))

(local (defthm margin-alike
  (implies (and (may-move c p) (refp h) (< h (* 8 (p.nodes p))))
           (equal (margin h nil (moved-to c p)) (margin h nil p)))
  :hints (("Goal" :in-theory '(margin uses closedp column-length claims gone endp (:e consp)
                               bounds-alike columns-alike parts-of-moved)))))

(local (defthm node-is-as-ready
  (implies (and (may-move c p) (nodep x (p.layout p)))
           (equal (ready-node x (moved-to c p)) (ready-node x p)))
  :hints (("Goal" :use (node-by-ref (:instance node-by-ref (x (item-of x)))
                        (:instance column-facts (m (p.layout p))))
           :in-theory '(ready-node parts-of-moved columns-alike bounds-alike margin-alike
                        linked-alike read-of-node (:e member-equal) may-move-a-problem
                        matrix-parts)))))

(local (defthm still-a-problem
  (implies (may-move c p) (problemp (moved-to c p)))
  :hints (("Goal" :in-theory '(problemp parts-of-moved still-a-matrix node-is-as-ready
                               may-move-a-problem)
           :expand (nodes-ready (moved-to c p))
           :use (may-move-a-problem
                 (:instance nodes-ready-necc (x (nodes-ready-witness (moved-to c p)))))))))

; The problem.

(local (defthm entries-alike
  (implies (may-move c p) (entries-kept from (past-entries p) c (p.arena p)))
  :hints (("Goal" :in-theory (enable entries-kept)))))

(local (defthm still-has-options
  (implies (and (may-move c p) (has-options options p)) (has-options options (moved-to c p)))
  :hints (("Goal" :in-theory '(has-options parts-of-moved still-a-problem entries-alike)
           :use (:instance options-stored-when-same (from (first-entry p)) (x (first-entry p))
                           (e (past-entries p)) (k (* 8 (p.primaries p))) (old (p.arena p)))))))

(local (defthm has-bounds-alike
  (implies (and (may-move c p) (natp item) (< item (p.primaries p)))
           (equal (has-bounds item bounds (moved-to c p)) (has-bounds item bounds p)))
  :hints (("Goal" :in-theory (e/d (has-bounds) (bounds-of min))))))

(local (defthm still-has-bounds
  (implies (and (may-move c p) (has-all-bounds bounds p)) (has-all-bounds bounds (moved-to c p)))
  :hints (("Goal" :in-theory '(parts-of-moved has-bounds-alike)
           :expand (has-all-bounds bounds (moved-to c p))
           :use (:instance has-all-bounds-necc
                           (item (has-all-bounds-witness bounds (moved-to c p))))))))

(defthm moved-is-the-same-problem
  (implies (and (problemp p) (same-matrix (p.nodes p) (p.arena p) c))
           (and (problemp (moved-to c p))
                (implies (is-the-problem problem p) (is-the-problem problem (moved-to c p)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(is-the-problem parts-of-moved still-a-problem still-has-options
                               still-has-bounds)
           :use may-move)))

; So whatever follows from these two holds after a tally too.
(defthm ready-ignores-spare-slots
  (implies (and (ready d c p) (is-the-problem problem p) (same-matrix (dlx.nodes d) c spare))
           (and (ready d spare (moved-to spare p)) (is-the-problem problem (moved-to spare p))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(ready describes is-the-problem parts-of-moved still-a-problem
                               still-has-options still-has-bounds)
           :use (:instance may-move (c spare)))))
