; A matrix that is ready to search is also ready as COUNTED, with the same bounds and entries.
(in-package "ACL2")
(include-book "../code/dlx_seek-contracts")
(include-book "../trail/fields")
(local (include-book "../trail/legal-options"))

(defthm seek-counted-parts
  (and (equal (p.layout (seek-counted p)) (p.layout p))
       (equal (p.primaries (seek-counted p)) (p.primaries p))
       (equal (p.items (seek-counted p)) (p.items p))
       (equal (p.nodes (seek-counted p)) (p.nodes p))
       (equal (p.arena (seek-counted p)) (p.arena p))
       (equal (p.features (seek-counted p)) 2))
  :hints (("Goal" :in-theory (enable seek-counted p.layout p.primaries p.items p.nodes p.arena
                                     p.features))))

(local (defthm tally-when-counted (equal (tally h l (seek-counted p)) (tally h l p))))

(local (defthm entries-when-counted
  (and (equal (all-entries (seek-counted p)) (all-entries p))
       (equal (primary-itemp h (seek-counted p)) (primary-itemp h p)))
  :hints (("Goal" :in-theory '(all-entries primary-itemp seek-counted-parts)))))

(defthm seek-counted-bounds
  (and (equal (lower-bound h (seek-counted p)) (lower-bound h p))
       (equal (upper-bound h (seek-counted p)) (upper-bound h p)))
  :hints (("Goal" :in-theory '(lower-bound upper-bound seek-counted-parts tally-when-counted
                               entries-when-counted))))

(local (defthm margin-when-counted
  (implies (or (counted) (equal (lower-bound h p) 1))
           (equal (margin h nil (seek-counted p)) (margin h nil p)))
  :hints (("Goal" :in-theory (enable margin uses closedp column-length)))))

(local (defthm node-when-counted
  (implies (ready-node x p) (ready-node x (seek-counted p)))
  :hints (("Goal" :in-theory '(ready-node seek-counted-parts seek-counted-bounds
                               entries-when-counted)
           :use (:instance margin-when-counted (h x))))))

(defthm seek-counted-is-a-problem
  (implies (problemp p) (problemp (seek-counted p)))
  :hints (("Goal" :in-theory '(problemp seek-counted-parts node-when-counted (:e member-equal))
           :use ((:instance nodes-ready (p (seek-counted p)))
                 (:instance nodes-ready-necc (x (nodes-ready-witness (seek-counted p))))))))

; Between runs, the features are all that has to change.
(defthm seek-may-change-features
  (implies (and (problemp p) (ready d c (seek-matrix k p)))
           (and (ready (!dlx.features 2 d) c (seek-counted p))
                (ready (!dlx.features (p.features p) d) c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable ready describes seek-matrix))))
