; One option at a time: unhide undoes hide.
(in-package "ACL2")
(include-book "drop")
(include-book "../shared/hints")
(local (include-book "../shared/lemmas"))

(defun drop-all (l k f c)
  (if (endp l) c (drop-all (cdr l) k f (dropped (car l) k f c))))

(defun undrop-all (l k f c)
  (if (endp l) c (undrop-all (cdr l) k f (undropped (car l) k f c))))

; The loop of unhide, freed of the solver's state.
(defun undrop-round (fuel from to k f c)
  (declare (xargs :measure (nfix fuel)))
  (if (or (zp fuel) (equal from to))
      c
    (undrop-round (1- fuel) (right from c) to k f (undropped from k f c))))

(defund unhidden (x k f c)
  (undrop-round (fuel) (right x c) x k f c))

; Going right from `from` in the arena visits just l before it reaches `to`.
(defun walkp (from l to c)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (equal from to)
    (and (equal from (car l))
         (not (equal from to))
         (walkp (right from c) (cdr l) to c))))

(defthm path-is-walk
  (implies (and (pathp from l to m) (matrixp m c) (apartp l m))
           (walkp from l to c)))

(local (defthm walkp-of-drop
  (and (equal (walkp from l to (dropped x k f c)) (walkp from l to c))
       (equal (walkp from l to (undropped x k f c)) (walkp from l to c)))))

(local (defun-nx walk-induction (fuel from l alive d c f)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel from alive d c)
    (let ((after (c.drop d c from f)))
      (walk-induction (1- fuel) (right from c) (cdr l) (and (mv-nth 0 after) alive)
                      (mv-nth 1 after) (mv-nth 2 after) f)))))

(local (defthm hide-loop-drops-all
  (implies (and (walkp from l to c) (natp fuel) (< (len l) fuel))
           (equal (mv-nth 3 (c.hide-loop1 fuel d c to f alive from))
                  (drop-all l (dlx.primaries d) f c)))
  :hints (("Goal" :induct (walk-induction fuel from l alive d c f)
                  :expand ((:free (from to) (c.hide-loop1 fuel d c to f alive from)))))))

(local (defthm hide-loop-frame
  (let ((d1 (mv-nth 2 (c.hide-loop1 fuel d c to f alive from))))
    (and (equal (dlx.primaries d1) (dlx.primaries d))
         (equal (dlx.top d1) (dlx.top d))
         (equal (trail d1) (trail d))))
  :hints (("Goal" :in-theory (enable c.hide-loop1)))))

(defthm hide-frame
  (let ((d1 (mv-nth 1 (c.hide d c x f))))
    (and (equal (dlx.primaries d1) (dlx.primaries d))
         (equal (dlx.top d1) (dlx.top d))
         (equal (trail d1) (trail d))))
  :hints (("Goal" :in-theory (enable c.hide))))

(defthm hide-effect
  (implies (and (matrixp m c) (entryp x m))
           (equal (mv-nth 2 (c.hide d c x f))
                  (drop-all (others x m) (dlx.primaries d) f c)))
  :hints (("Goal" :in-theory (e/d (c.hide) (option-facts hide-loop-drops-all))
                  :use (option-facts
                        (:instance hide-loop-drops-all (fuel (fuel)) (from (neighbour x m))
                                   (l (others x m)) (to x) (alive t))))))

(local (defthm unhide-loop-effect
  (equal (mv-nth 1 (c.unhide-loop1 fuel d c to f from))
         (undrop-round fuel from to (dlx.primaries d) f c))
  :hints (("Goal" :in-theory (enable c.unhide-loop1)))))

(defthm unhide-effect
  (equal (c.unhide d c x f) (unhidden x (dlx.primaries d) f c))
  :hints (("Goal" :in-theory (enable c.unhide unhidden))))

(local (defun undrop-induction (fuel from l k f c)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (list fuel from c)
    (undrop-induction (1- fuel) (right from c) (cdr l) k f (undropped from k f c)))))

(local (defthmd round-undrops-all
  (implies (and (walkp from l to c) (natp fuel) (< (len l) fuel))
           (equal (undrop-round fuel from to k f c) (undrop-all l k f c)))
  :hints (("Goal" :induct (undrop-induction fuel from l k f c)))))

(defthm avoided-is-absent
  (implies (avoids (column x m) l m) (not (member x l))))

(defthm all-linked-of-dropped
  (implies (and (matrixp m c) (entryp x m) (linked x c) (apartp l m)
                (all-linked l c) (not (member x l)))
           (all-linked l (dropped x k f c))))

(defthm matrixp-of-drop-all
  (implies (and (matrixp m c) (apartp l m) (all-linked l c))
           (matrixp m (drop-all l k f c)))
  :hints (("Goal" :induct (drop-all l k f c))))

(defthm linked-of-drop-all
  (implies (and (matrixp m c) (apartp l m) (all-linked l c) (nodep y m))
           (equal (linked y (drop-all l k f c))
                  (and (not (member y l)) (linked y c))))
  :hints (("Goal" :induct (drop-all l k f c))
          (in-each-case :use (:instance matrixp-of-dropped (x (car l))))))

; Unhide goes round in the same direction as hide, so the first drop must be able to come last.
(local (defthm first-drop-comes-last
  (implies (and (matrixp m c) (apartp l m) (all-linked l c)
                (entryp x m) (avoids (column x m) l m))
           (equal (drop-all l k f (dropped x k f c)) (dropped x k f (drop-all l k f c))))
  :hints (("Goal" :induct (drop-all l k f c))
          (in-each-case :use (:instance drops-commute (y (car l)))))))

(local (defthm undrop-all-of-drop-all
  (implies (and (matrixp m c) (apartp l m) (all-linked l c))
           (equal (undrop-all l k f (drop-all l k f c)) c))
  :hints (("Goal" :induct (len l))
          (in-each-case :use (:instance undropped-of-dropped (x (car l))
                                        (c (drop-all (cdr l) k f c)))))))

(defthm unhidden-of-drop-all
  (implies (and (matrixp m c) (entryp x m) (whole x m c))
           (equal (unhidden x k f (drop-all (others x m) k f c)) c))
  :hints (("Goal" :in-theory (e/d (unhidden) (option-facts matrixp-of-drop-all))
                  :use (option-facts
                        (:instance matrixp-of-drop-all (l (others x m)))
                        (:instance round-undrops-all (fuel (fuel)) (from (neighbour x m)) (to x)
                                   (l (others x m)) (c (drop-all (others x m) k f c)))))))

; unhide undoes hide of an entry whose option is otherwise live.
(defthm unhide-undoes-hide
  (implies (and (matrixp m c) (entryp x m) (whole x m c))
           (seq ((mv alive d1 c1) (c.hide d c x f))
                (equal (c.unhide d1 c1 x f) c)))
  :rule-classes nil)

; Options do not overlap, so hiding one leaves the rest whole.

(local (defthm member-of-subset
  (implies (and (subsetp a b) (member x a)) (member x b))))

(defthmd agree-member
  (implies (and (agree l x m) (member y l))
           (and (member x (others y m))
                (subsetp (others y m) (cons x (others x m))))))

(local (defthm options-are-disjoint
  (implies (and (member y (others z m)) (layoutp m) (entryp x m) (entryp z m)
                (not (equal z x)) (not (member z (others x m))))
           (not (member y (others x m))))
  :hints (("Goal" :in-theory (disable member-of-subset)
                  :use ((:instance agree-member (l (others x m)))
                        (:instance agree-member (l (others z m)) (x z))
                        (:instance member-of-subset (x z) (a (others y m))
                                   (b (cons x (others x m)))))))))

(local (in-theory (enable subset-of-longer subset-of-itself)))

(local (defthm other-options-stay-whole
  (implies (and (subsetp l (others z m)) (matrixp m c) (entryp x m) (whole x m c) (entryp z m)
                (not (equal z x)) (not (member z (others x m))) (apartp l m) (all-linked l c))
           (all-linked l (drop-all (others x m) k f c)))
  :hints (("Goal" :induct (len l)))))

(defthm open-from-of-drop-all
  (implies (and (matrixp m c) (entryp x m) (whole x m c) (open-from g from m c)
                (or (not (equal g (column x m))) (< x from)))
           (open-from g from m (drop-all (others x m) k f c)))
  :hints (("Goal" :expand (open-from g from m (drop-all (others x m) k f c))
                  :use ((:instance open-from-necc (header g)
                         (x (open-from-witness g from m (drop-all (others x m) k f c))))
                        (:instance other-options-stay-whole
                         (z (open-from-witness g from m (drop-all (others x m) k f c)))
                         (l (others (open-from-witness g from m (drop-all (others x m) k f c))
                                    m)))))))

; hide keeps the invariant and unlinks just the rest of the option.
(defthm hide-keeps-matrix
  (implies (and (matrixp m c) (entryp x m) (whole x m c))
           (seq ((mv alive d1 c1) (c.hide d c x f))
                (and (matrixp m c1)
                     (implies (nodep y m)
                              (iff (linked y c1) (and (linked y c) (not (member y (others x m))))))
                     (implies (and (openp g m c) (not (equal g (column x m))))
                              (openp g m c1)))))
  :rule-classes nil)
