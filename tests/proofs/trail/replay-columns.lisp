; A column's links tell whether it has no entry left, one, or more.
(in-package "ACL2")
(include-book "replay")
(include-book "legal")
(local (include-book "../dance/effect"))

(defthm column-skips-none
  (implies (and (matrixp m c) (nodep x m) (linked x c) (entryp y m) (linked y c)
                (equal (column x m) (column y m)) (or (equal x (column y m)) (< x y)))
           (and (not (equal (next x c) (column y m))) (<= (next x c) y)))
  :hints (("Goal" :use (:instance walk-misses-nothing (z y))))
  :rule-classes nil)

(local (defun in-column (h l p)
  (cond ((endp l) nil)
        ((equal (item-of (car l)) h) (cons (car l) (in-column h (cdr l) p)))
        (t (in-column h (cdr l) p)))))

(local (defthm in-column-facts
  (and (iff (member x (in-column h l p)) (and (member x l) (equal (item-of x) h)))
       (equal (tally h (in-column h l p) p) (tally h l p)))))

(local (defthm in-column-distinct
  (implies (no-duplicatesp l) (no-duplicatesp (in-column h l p)))))

; An entry of the column that is not among `out`, if there is one.
(local (defund spare (h out p) (stray (in-column h (all-entries p) p) out)))

(local (defthm spare-is-spare
  (implies (and (problemp p) (< (tally h out p) (tally h (all-entries p) p)))
           (let ((y (spare h out p)))
             (and (is-entry y) (equal (item-of y) h) (not (member y out)))))
  :hints (("Goal" :in-theory (enable spare)
                  :use ((:instance tally-of-subset (a (in-column h (all-entries p) p)) (b out))
                        (:instance subsetp-by-stray (a (in-column h (all-entries p) p)) (b out)))))
  :rule-classes nil))

(local (in-theory (disable gone legal)))

(defthm live-entry-counts
  (implies (and (problemp p) (legal rs p) (is-entry x) (not (member x (gone rs p))))
           (< 0 (column-length (item-of x) rs p)))
  :hints (("Goal" :in-theory (enable column-length)
                  :use (:instance tally-of-subset (h (item-of x)) (a (cons x (gone rs p)))
                                  (b (all-entries p)))))
  :rule-classes nil)

(defthm live-entries-count
  (implies (and (problemp p) (legal rs p) (is-entry x) (not (member x (gone rs p)))
                (is-entry y) (not (member y (gone rs p)))
                (not (equal x y)) (equal (item-of x) (item-of y)))
           (< 1 (column-length (item-of x) rs p)))
  :hints (("Goal" :in-theory (enable column-length)
                  :use (:instance tally-of-subset (h (item-of x)) (a (list* x y (gone rs p)))
                                  (b (all-entries p)))))
  :rule-classes nil)

(defthm next-is-not-gone
  (implies (and (mirrors c rs p) (nodep x (p.layout p)) (not (member x (gone rs p))))
           (not (member (next x c) (gone rs p))))
  :hints (("Goal" :in-theory (disable links-are-mutual)
                  :use (:instance links-are-mutual (m (p.layout p))))))

(defthm header-is-not-gone
  (implies (and (problemp p) (legal rs p) (equal (item-of h) h)) (not (member h (gone rs p))))
  :hints (("Goal" :use (:instance gone-are-entries (x h)))))

(defthm column-empty
  (implies (and (mirrors c rs p) (headerp h (p.layout p)))
           (equal (equal (next h c) h) (equal (column-length h rs p) 0)))
  :hints (("Goal" :use (column-length
                        (:instance live-entry-counts (x (next h c)))
                        (:instance spare-is-spare (out (gone rs p)))
                        (:instance column-skips-none (m (p.layout p)) (x h)
                                   (y (spare h (gone rs p) p))))
                  :cases ((< 0 (column-length h rs p))))))

(local (defthm next-is-natural
  (implies (and (mirrors c rs p) (nodep x (p.layout p))) (natp (next x c)))
  :hints (("Goal" :in-theory (disable links-stay-in-column)
                  :use (:instance links-stay-in-column (m (p.layout p)))))
  :rule-classes nil))

(defthm column-single
  (implies (and (mirrors c rs p) (headerp h (p.layout p)) (< 0 (column-length h rs p)))
           (equal (equal (next (next h c) c) h) (equal (column-length h rs p) 1)))
  :hints (("Goal" :use (column-length column-empty (:instance next-is-natural (x h))
                        (:instance live-entries-count (x (next h c)) (y (next (next h c) c)))
                        (:instance column-ascends (m (p.layout p)) (x (next h c)))
                        (:instance spare-is-spare (out (cons (next h c) (gone rs p))))
                        (:instance column-skips-none (m (p.layout p)) (x h)
                                   (y (spare h (cons (next h c) (gone rs p)) p)))
                        (:instance column-skips-none (m (p.layout p)) (x (next h c))
                                   (y (spare h (cons (next h c) (gone rs p)) p))))
                  :in-theory (disable column-empty (force)))))
