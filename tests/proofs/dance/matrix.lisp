; The matrix invariant, (matrixp m c), of an arena c.
;
; The ghost m is the layout, which no move changes. It maps each node in use to its column's header
; and, for an entry, the rest of its option in RIGHT order. Which entries are live needs no ghost:
; an entry is in its column just if its successor points back at it.
(in-package "ACL2")
(include-book "memory")

(defund nodep (x m) (and (refp x) (consp (assoc x m))))
(defund column (x m) (cadr (assoc x m)))
(defund others (x m) (cddr (assoc x m)))
(defmacro headerp (x m) `(and (nodep ,x ,m) (equal (column ,x ,m) ,x)))
(defmacro entryp (x m) `(and (nodep ,x ,m) (not (equal (column ,x ,m) ,x))))

(defund neighbour (x m)
  (if (consp (others x m)) (car (others x m)) x))

; Going right from `from` visits just the entries l before it reaches `to`.
(defun pathp (from l to m)
  (declare (xargs :measure (len l)))
  (if (endp l)
      (equal from to)
    (and (equal from (car l))
         (not (equal from to))
         (pathp (neighbour from m) (cdr l) to m))))

(defun avoids (header l m)
  (or (endp l)
      (and (not (equal (column (car l) m) header))
           (avoids header (cdr l) m))))

; Entries, all in different columns.
(defun apartp (l m)
  (or (endp l)
      (and (entryp (car l) m)
           (avoids (column (car l) m) (cdr l) m)
           (apartp (cdr l) m))))

; Each of l agrees with x about which entries make up their option.
(defun agree (l x m)
  (or (endp l)
      (and (member x (others (car l) m))
           (subsetp (others (car l) m) (cons x (others x m)))
           (agree (cdr l) x m))))

(defund laid-out (x m)
  (and (headerp (column x m) m)
       (or (equal (column x m) x)
           (and (pathp (neighbour x m) (others x m) x m)
                (< (len (others x m)) 8191)
                (avoids (column x m) (others x m) m)
                (apartp (others x m) m)
                (agree (others x m) x m)))))

(defund linked (x c)
  (equal (prev (next x c) c) x))

; Links stay within a column, which runs in the order of the refs, and a live node's are mutual.
(defund node-ok (x m c)
  (and (nodep (prev x c) m)
       (nodep (next x c) m)
       (equal (column (prev x c) m) (column x m))
       (equal (column (next x c) m) (column x m))
       (or (equal (next x c) (column x m)) (< x (next x c)))
       (implies (linked x c)
                (and (equal (next (prev x c) c) x) (linked (next x c) c)))
       (if (equal (column x m) x)
           (and (linked x c) (integerp (lane0 x c)) (integerp (lane3 x c)))
         (and (equal (lane0 x c) (column x m))
              (equal (right x c) (neighbour x m))))))

(defun-sk layoutp (m)
  (forall x (implies (nodep x m) (laid-out x m))))

(defun-sk nodes-ok (m c)
  (forall x (implies (nodep x m) (node-ok x m c))))

(defund matrixp (m c)
  (and (shapep c) (layoutp m) (nodes-ok m c)))

(defun all-linked (l c)
  (or (endp l) (and (linked (car l) c) (all-linked (cdr l) c))))

; The rest of the entry's option is live, so that it can be hidden.
(defmacro whole (x m c) `(all-linked (others ,x ,m) ,c))

(defun-sk open-from (header from m c)
  (forall x (implies (and (entryp x m) (equal (column x m) header) (<= from x) (linked x c))
                     (whole x m c)))
  :rewrite :direct)

; A column is open if none of the options in it is hidden.
(defmacro openp (header m c) `(open-from ,header 0 ,m ,c))

(in-theory (disable layoutp layoutp-necc nodes-ok nodes-ok-necc open-from open-from-necc))

; The invariant, fact by fact.

(defthm node-is-ref
  (implies (nodep x m) (refp x))
  :hints (("Goal" :in-theory (enable nodep)))
  :rule-classes :forward-chaining)

(defthm matrix-parts
  (implies (matrixp m c) (and (shapep c) (layoutp m)))
  :hints (("Goal" :in-theory (enable matrixp)))
  :rule-classes :forward-chaining)

(defthm column-facts
  (implies (and (layoutp m) (nodep x m))
           (and (nodep (column x m) m)
                (refp (column x m))
                (equal (column (column x m) m) (column x m))))
  :hints (("Goal" :in-theory (enable laid-out) :use layoutp-necc)))

(defthm option-facts
  (implies (and (layoutp m) (entryp x m))
           (and (pathp (neighbour x m) (others x m) x m)
                (< (len (others x m)) 8191)
                (avoids (column x m) (others x m) m)
                (apartp (others x m) m)
                (agree (others x m) x m)))
  :hints (("Goal" :in-theory (enable laid-out) :use layoutp-necc)))

(defthmd matrix-node
  (implies (and (matrixp m c) (nodep x m)) (node-ok x m c))
  :hints (("Goal" :in-theory (enable matrixp) :use nodes-ok-necc)))

(defmacro node-fact (name hypothesis fact &rest more)
  `(defthm ,name
     (implies (and (matrixp m c) (nodep x m) ,hypothesis) ,fact)
     :hints (("Goal" :in-theory (enable node-ok linked) :use matrix-node))
     ,@more))

(node-fact links-stay-in-column t
  (and (nodep (prev x c) m) (refp (prev x c)) (equal (column (prev x c) m) (column x m))
       (nodep (next x c) m) (refp (next x c)) (equal (column (next x c) m) (column x m))))

(node-fact links-are-mutual (linked x c)
  (and (equal (next (prev x c) c) x) (linked (prev x c) c)
       (equal (prev (next x c) c) x) (linked (next x c) c)))

(node-fact column-ascends (not (equal (next x c) (column x m)))
  (< x (next x c))
  :rule-classes nil)

(node-fact header-facts (equal (column x m) x)
  (and (linked x c)
       (integerp (lane0 x c)) (acl2-numberp (lane0 x c))
       (integerp (lane3 x c)) (acl2-numberp (lane3 x c))))

(node-fact entry-facts (not (equal (column x m) x))
  (and (equal (lane0 x c) (column x m)) (equal (right x c) (neighbour x m))))

(defthmd matrixp-by-witness
  (implies (and (shapep c) (layoutp m)
                (implies (nodep (nodes-ok-witness m c) m) (node-ok (nodes-ok-witness m c) m c)))
           (matrixp m c))
  :hints (("Goal" :in-theory (enable matrixp nodes-ok))))

; Proves (matrixp m new) from a lemma that an arbitrary node y is in order in the new arena.
(defmacro keeps-matrix (name hypotheses new lemma)
  `(defthm ,name
     (implies (and (matrixp m c) ,@hypotheses) (matrixp m ,new))
     :hints (("Goal" :in-theory (disable ,lemma)
                     :use ((:instance matrixp-by-witness (c ,new))
                           (:instance ,lemma (y (nodes-ok-witness m ,new))))))))

; The lanes of a header are no part of the columns.

(defthm linked-of-lane
  (implies (member f '(2 3 4 5))
           (equal (linked x (wr f h v c)) (linked x c)))
  :hints (("Goal" :in-theory (enable linked))))

(defthm all-linked-of-lane
  (implies (member f '(2 3 4 5))
           (equal (all-linked l (wr f h v c)) (all-linked l c))))

(local (defthm node-ok-of-lane
  (implies (and (matrixp m c) (headerp h m) (member f '(2 3 4 5)) (integerp v) (nodep y m))
           (node-ok y m (wr f h v c)))
  :hints (("Goal" :in-theory (enable node-ok) :use (:instance column-ascends (x y))))))

(keeps-matrix matrixp-of-lane ((headerp h m) (member f '(2 3 4 5)) (integerp v))
  (wr f h v c) node-ok-of-lane)

(defthm open-from-of-lane
  (implies (and (open-from g from m c) (member f '(2 3 4 5)))
           (open-from g from m (wr f h v c)))
  :hints (("Goal" :expand (open-from g from m (wr f h v c))
                  :in-theory (disable member-equal)
                  :use (:instance open-from-necc (header g)
                                  (x (open-from-witness g from m (wr f h v c)))))))
