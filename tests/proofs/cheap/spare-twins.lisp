; *Twins* are problems that differ only in their spare slots. A trail means the same to both.
(in-package "ACL2")
(include-book "../spare/same")
(include-book "../complete/ahead")
(local (include-book "../trail/legal-cover"))

(defund-nx twins (p q)
  (and (problemp p) (problemp q)
       (equal (p.layout q) (p.layout p)) (equal (p.primaries q) (p.primaries p))
       (equal (p.items q) (p.items p)) (equal (p.nodes q) (p.nodes p))
       (equal (p.features q) (p.features p))
       (same-matrix (p.nodes p) (p.arena p) (p.arena q))))

(defthm twins-are-problems
  (implies (twins p q) (and (problemp p) (problemp q) (cdllp (p.arena p)) (cdllp (p.arena q))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(twins same-matrix))))

(local (in-theory (disable cdllp)))

; Each term has the same value for q as for p.
(defun twins-equalities (terms)
  (and (consp terms)
       (cons `(equal ,(subst 'q 'p (car terms)) ,(car terms)) (twins-equalities (cdr terms)))))

(defmacro twins-agree (name hypotheses terms &rest hints)
  `(defthm ,name
     (implies (and (twins p q) ,@hypotheses) (and ,@(twins-equalities terms)))
     :hints (("Goal" ,@hints))))

(twins-agree twins-parts ()
  ((p.layout p) (p.primaries p) (p.items p) (p.nodes p) (p.features p))
  :in-theory '(twins))

(twins-agree twins-nodes ((nodep x (p.layout p)) (member f '(0 1 2 3 4 5)))
  ((rd f x (p.arena p)))
  :in-theory (e/d (twins) (twins-parts))
  :use (node-by-ref (:instance element-at-when-aligned (size 8)) refp
        (:instance same-matrix-reads-alike (nodes (p.nodes p)) (c1 (p.arena p)) (c2 (p.arena q))
                   (i (element-at x 8)))))

(twins-agree twins-items () ((primary-itemp h p) (all-primaries p) (all-entries p))
  :in-theory (enable primary-itemp all-primaries all-entries))

(twins-agree twins-tally () ((tally h l p) (some-primary l p)) :induct (len l))
(twins-agree twins-last-in () ((last-in h l p)) :induct (len l))
(twins-agree twins-trail () ((gone rs p) (claims rs p) (charged rs p)) :induct (len rs))
(twins-agree twins-none-gone () ((none-gone l rs p)) :induct (len l))

(local (in-theory (disable gone claims charged tally last-in none-gone)))

(twins-agree twins-counts () ((uses h rs p) (column-length h rs p) (owner h rs p))
  :in-theory (enable uses column-length owner))

(twins-agree twins-bounds ((primary-itemp h p)) ((upper-bound h p) (lower-bound h p))
  :in-theory (enable upper-bound lower-bound))

(twins-agree twins-margin ((primary-itemp h p)) ((closedp h rs p) (spent h rs p) (margin h rs p))
  :in-theory (e/d (closedp spent margin) (nfix)))

(twins-agree twins-taken () ((takenp h rs p) (duep h pending rs p))
  :in-theory (enable takenp duep))

(twins-agree twins-reachable () ((reachable x pending swept from rs p))
  :in-theory (enable reachable))

(twins-agree twins-colour ((nodep x (p.layout p))) ((colour x p)) :in-theory (enable colour))

(twins-agree twins-clashes ((legal rs p) (nodep x (p.layout p))) ((clashes x rs p))
  :in-theory (enable clashes takenp) :do-not-induct t
  :use ((:instance owner-facts (h (item-of x)))
        (:instance claims-are-entries (x (owner (item-of x) rs p)))))

(twins-agree twins-none-clash ((legal rs p) (apartp l (p.layout p)))
  ((none-clash l rs p) (clashes-are-reachable l pending swept from rs p))
  :induct (len l))

(local (in-theory (disable none-clash clashes-are-reachable)))

; The same for a quantified predicate: each twin's witness is put to the other.
(defun twins-at-witness (variables witness index)
  (and (consp variables)
       (cons `(,(car variables) (mv-nth ,index ,witness))
             (twins-at-witness (cdr variables) witness (1+ index)))))

(defmacro twins-agree-on-all (name hypotheses term variables &optional (lemma '-necc))
  (let* ((rule (packn (list (car term) lemma)))
         (of-p (cons (packn (list (car term) '-witness)) (cdr term)))
         (of-q (subst 'q 'p of-p))
         (at-p (if (cdr variables) (twins-at-witness variables of-p 0) `((,@variables ,of-p)))))
    `(twins-agree ,name ,hypotheses (,term)
       :do-not-induct t
       :use (,(car term) (:instance ,(car term) (p q)) (:instance ,rule (p q) ,@at-p)
             (:instance ,rule ,@(if (cdr variables)
                                    (twins-at-witness variables of-q 0)
                                  `((,@variables ,of-q))))))))

(local (in-theory (disable member-equal legal)))

(twins-agree-on-all twins-tidy ((legal rs p)) (tidy pending swept from rs p) (x))
(twins-agree-on-all twins-covered ((legal rs p)) (covered h rs p) (x))

(twins-agree twins-may-record ((legal rs p)) ((may-record kind x rs p))
  :in-theory (enable may-record) :do-not-induct t)

(twins-agree twins-legal () ((legal rs p)) :in-theory (enable legal) :induct (len rs))

; Solutions.

(twins-agree-on-all twins-spared () (spared s rs p) (x))
(twins-agree twins-extends () ((extends s rs p)) :in-theory (enable extends))
(twins-agree-on-all twins-later-branch () (under-later-branch s x rs p) (y) -suff)
(twins-agree twins-waits () ((waits s rs p)) :in-theory (enable waits-at) :induct (len rs))
(twins-agree twins-ahead () ((ahead s advancing rs p)) :in-theory (enable ahead))

(twins-agree-on-all twins-whole-options () (whole-options s p) (x y))
(twins-agree-on-all twins-within-bounds () (within-bounds l p) (h))

(local (defthm whole-options-are-nodes
  (implies (and (whole-options s p) (member x s)) (nodep x (p.layout p)))
  :hints (("Goal" :use whole-options-necc))))

(local (twins-agree-on-all twins-colours ((whole-options l p)) (colours-agree l p) (x y)))

(twins-agree twins-solution () ((matrix-solution s p))
  :in-theory (enable matrix-solution exact-cover) :cases ((whole-options s p)))
