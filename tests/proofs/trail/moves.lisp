; The search meets the contracts of hide, unhide, drop, undrop and next_survivor.
(in-package "ACL2")
(include-book "frames")
(include-book "legal-cover")
(include-book "replay")
(include-book "../dance/guards-hide")
(include-book "../shared/hints")

(local (in-theory (disable dance-round dance-column gone claims charged legal)))

(defthm moves-sized
  (implies (problemp p) (< (* 8 (p.primaries p)) 65528)))

(defthm moves-margin-bounds
  (implies (and (problemp p) (legal rs p) (primary-itemp h p))
           (and (< (column-length h rs p) (margin h rs p)) (<= (margin h rs p) 65534)))
  :hints (("Goal" :in-theory (enable margin) :use primary-bounds))
  :rule-classes ((:linear :trigger-terms ((margin h rs p)))))

(defthm moves-margin-is-integer
  (integerp (margin h rs p))
  :hints (("Goal" :in-theory (enable margin column-length)))
  :rule-classes :type-prescription)

(defthmd moves-round
  (implies (and (matrixp m c) (entryp x m))
           (equal (dance-round 8589934592 (neighbour x m) x c) (true-list-fix (others x m))))
  :hints (("Goal" :in-theory (disable option-facts)
                  :use (option-facts (:instance round-is-path (fuel (fuel)) (from (neighbour x m))
                                                (l (others x m)) (to x))))))

(defthmd moves-spares
  (implies (and (matrixp m c) (apartp l m) (headerp h m) (avoids h l m))
           (dance-spares h (true-list-fix l) c)))

(local (in-theory (enable moves-round moves-spares)))

(local (defthm entry-can-move
  (implies (and (mirrors c rs p) (is-entry x) (member move '(:drop :undrop)))
           (dance-entry-ok move x (p.primaries p) (p.features p) c))
  :hints (("Goal" :in-theory (enable dance-entry-ok)))))

(local (defthm entries-can-move
  (implies (and (mirrors c rs p) (apartp l (p.layout p)) (member move '(:drop :undrop)))
           (dance-ready move (true-list-fix l) (p.primaries p) (p.features p) c))
  :hints (("Goal" :induct (len l) :in-theory (disable member-equal)))))

; After a legal trail, hide, drop and their inverses meet their contracts.
(defthm moves-can-hide
  (implies (and (problemp p) (legal rs p) (solver-ok dlx p) (equal features (p.features p))
                (equal cdll (replay rs p)) (is-entry entry))
           (and (dance-can-go-round :drop) (dance-can-go-round :undrop)
                (dance-can :drop (list entry)) (dance-can :undrop (list entry))))
  :hints (("Goal" :use mirrors-of-replay :in-theory (disable mirrors-of-replay)))
  :rule-classes nil)

; A walk down a column.

; Live entries of the column h, in ascending order from `least` up.
(defun live-run (l h least rs p)
  (or (endp l)
      (and (is-entry (car l))
           (equal (item-of (car l)) h)
           (not (member (car l) (gone rs p)))
           (<= least (car l))
           (live-run (cdr l) h (1+ (car l)) rs p))))

(local (defthm live-run-from-earlier
  (implies (and (live-run l h later rs p) (<= least later)) (live-run l h least rs p))))

(local (defthm walk-is-live-run
  (implies (and (mirrors c rs p) (nodep x (p.layout p)) (equal (item-of x) h) (linked x c)
                (posp fuel) (or (equal x h) (< (- 65528 x) fuel)))
           (live-run (dance-column fuel x h c) h x rs p))
  :hints (("Goal" :induct (dance-column fuel x h c)
                  :in-theory (e/d ((:i dance-column)) (mirrors-linked links-stay-in-column))
                  :expand ((:free (x h) (dance-column fuel x h c))))
          (in-each-case :use (mirrors-linked
                              (:instance links-stay-in-column (m (p.layout p)))
                              (:instance column-ascends (m (p.layout p))))
                        :expand ((:free (h) (dance-column fuel x h c))
                                 (:free (fuel h) (dance-column fuel h h c)))))
  :rule-classes nil))

(defthmd column-is-live-run
  (implies (and (mirrors c rs p) (nodep x (p.layout p)) (equal (item-of x) h) (linked x c))
           (live-run (dance-column 8589934592 (next x c) h c) h 0 rs p))
  :hints (("Goal" :in-theory (disable mirrors-linked links-stay-in-column)
                  :use ((:instance links-stay-in-column (m (p.layout p)))
                        (:instance walk-is-live-run (fuel (fuel)) (x (next x c)))))))

(defthm moves-owner-is-ref
  (implies (and (problemp p) (legal rs p)) (refp (owner h rs p)))
  :hints (("Goal" :use owner-facts)))

(local (defthm entries-are-legible
  (implies (and (mirrors c rs p) (apartp l (p.layout p)))
           (dance-legible (true-list-fix l) (p.primaries p) (p.features p) c))
  :hints (("Goal" :induct (len l)))))

(local (defthm options-are-legible
  (implies (and (mirrors c rs p) (live-run l h least rs p))
           (dance-options-legible l (p.primaries p) (p.features p) c))
  :hints (("Goal" :induct (live-run l h least rs p)))))

; From any live node of a column, next_survivor meets its contract.
(defthm moves-can-seek
  (implies (and (mirrors cdll rs p) (solver-ok dlx p) (equal features (p.features p))
                (nodep from (p.layout p)) (equal (item-of from) header) (linked from cdll))
           (and (dance-refp from) (dance-can-seek (fuel) (dance-at cdll.node.next from))))
  :hints (("Goal" :use (:instance column-is-live-run (c cdll) (x from) (h header))))
  :rule-classes nil)
