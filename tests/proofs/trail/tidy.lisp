; How to prove `tidy`, and that it holds at the start and through the records that claim nothing.
(in-package "ACL2")
(include-book "legal-cover")

; What tidy says of the entry x and of one entry y of its option.
(defund tidy-at (x y pending swept from rs p)
  (implies (and (is-entry x) (reachable x pending swept from rs p))
           (if (member x (claims rs p))
               (not (and (counted) (primary-itemp (item-of x) p)))
             (and (not (member x (charged rs p)))
                  (implies (member y (option-of x))
                           (and (not (member y (gone rs p)))
                                (implies (clashes y rs p)
                                         (reachable y pending swept from rs p))))))))

(defun offender (l pending swept from rs p)
  (cond ((endp l) nil)
        ((or (member (car l) (gone rs p))
             (and (clashes (car l) rs p) (not (reachable (car l) pending swept from rs p))))
         (car l))
        (t (offender (cdr l) pending swept from rs p))))

(local (defthm offender-offends
  (let ((y (offender l pending swept from rs p)))
    (or (and (none-gone l rs p) (clashes-are-reachable l pending swept from rs p))
        (and (member y l)
             (or (member y (gone rs p))
                 (and (clashes y rs p) (not (reachable y pending swept from rs p)))))))
  :rule-classes nil))

(local (defthm clash-is-reachable
  (implies (and (clashes-are-reachable l pending swept from rs p) (member y l) (clashes y rs p))
           (reachable y pending swept from rs p))
  :rule-classes nil))

(defthm tidy-everywhere
  (implies (tidy pending swept from rs p) (tidy-at x y pending swept from rs p))
  :hints (("Goal" :in-theory '(tidy-at)
                  :use (tidy-necc
                        (:instance none-gone-member (x y) (l (option-of x)))
                        (:instance clash-is-reachable (l (option-of x))))))
  :rule-classes nil)

(defthm tidy-by-witness
  (let ((x (tidy-witness pending swept from rs p)))
    (implies (tidy-at x (offender (option-of x) pending swept from rs p) pending swept from rs p)
             (tidy pending swept from rs p)))
  :hints (("Goal" :in-theory '(tidy tidy-at)
                  :use (:instance offender-offends
                                  (l (option-of (tidy-witness pending swept from rs p))))))
  :rule-classes nil)

; Proves (tidy . new) from (tidy . old), for an entry z and a y of its option, with these hints.
(defmacro keeps-tidy (name hypotheses old new hints &rest more)
  (let ((z `(tidy-witness ,@new p)))
    `(encapsulate ()
       (local (defthm tidy-step
         (implies (and ,@hypotheses ,@(and old `((tidy-at z y ,@old p)))) (tidy-at z y ,@new p))
         :hints ,hints
         :rule-classes nil))
       (defthm ,name
         (implies (and ,@(and old `((tidy ,@old p))) ,@hypotheses) (tidy ,@new p))
         :hints (("Goal"
                  :in-theory nil
                  :use ((:instance tidy-by-witness ,@(pairlis$ '(pending swept from rs)
                                                               (pairlis$ new nil)))
                        (:instance tidy-step (z ,z) (y (offender (option-of ,z) ,@new p)))
                        (:instance tidy-everywhere (x ,z) (y (offender (option-of ,z) ,@new p))
                                   ,@(pairlis$ '(pending swept from rs)
                                               (pairlis$ (or old new) nil))))))
         ,@more))))

(defthm unclaiming-record-frame
  (implies (not (is-choice kind))
           (let ((rs1 (cons (cons kind x) rs)))
             (and (equal (uses h rs1 p) (uses h rs p))
                  (equal (closedp h rs1 p) (closedp h rs p))
                  (equal (owner h rs1 p) (owner h rs p))
                  (equal (takenp h rs1 p) (takenp h rs p))
                  (equal (duep h pending rs1 p) (duep h pending rs p))
                  (equal (clashes h rs1 p) (clashes h rs p)))))
  :hints (("Goal" :in-theory (enable uses closedp owner takenp duep clashes))))

(defthm none-clash-of-unclaiming-record
  (implies (not (is-choice kind))
           (equal (none-clash l (cons (cons kind x) rs) p) (none-clash l rs p))))

(defthm clash-is-taken
  (implies (not (takenp (item-of x) rs p)) (not (clashes x rs p)))
  :hints (("Goal" :in-theory (enable clashes))))

(defthm nothing-is-due
  (not (duep h nil rs p))
  :hints (("Goal" :in-theory (enable duep))))

(local (defthm nothing-is-taken
  (implies (problemp p) (not (takenp h nil p)))
  :hints (("Goal" :in-theory (enable takenp closedp uses owner) :use primary-bounds))))

(defthmd tidy-member-of-cons
  (iff (member x (cons y l)) (or (equal x y) (member x l))))

(defthmd tidy-lists-of-record
  (let ((rs1 (cons (cons kind x) rs)))
    (and (equal (gone rs1 p)
                (cond ((equal kind 0) (append (others-of x) (gone rs p)))
                      ((is-fan kind) (append (option-of x) (gone rs p)))
                      (t (gone rs p))))
         (equal (claims rs1 p)
                (if (is-choice kind) (append (option-of x) (claims rs p)) (claims rs p)))
         (equal (charged rs1 p) (cons (if (equal kind 5) (item-of x) x) (charged rs p))))))

(defthm tidy-ref-is-small
  (implies (nodep x m) (< x 65536))
  :hints (("Goal" :in-theory (enable nodep refp)))
  :rule-classes :forward-chaining)

; The steps need little more than propositional reasoning.
(deftheory tidy-rules
  (union-theories (theory 'minimal-theory)
                  '(tidy-at reachable tidy-member-of-cons member-of-appended tidy-lists-of-record
                    unclaiming-record-frame none-clash-of-unclaiming-record clash-is-taken
                    nothing-is-due node-is-ref refp-is-natural tidy-ref-is-small problem-parts
                    (:e member-equal) (:t member-equal) (:t uses) (:t tally) (:t upper-bound)
                    (:t problemp) (:t nodep) (:t legal) (:t takenp) (:t clashes) (:t refp)
                    (:t primary-itemp) (:t layoutp) car-cons cdr-cons)))

(local (in-theory (e/d (tidy-at reachable) (avoided-is-absent none-gone none-clash))))

(keeps-tidy settled-at-start ((problemp p)) nil (nil 0 0 nil) nil)

(keeps-tidy tidy-of-retired ((problemp p) (primary-itemp h p))
  (pending swept from rs) (pending swept from (cons (cons 1 h) rs))
  (("Goal" :in-theory (theory 'tidy-rules) :use primary-item-is-header)))

(keeps-tidy tidy-of-excluded ((problemp p) (is-entry x))
  (pending swept from rs) (pending swept from (cons (cons 2 x) rs))
  (("Goal" :in-theory (theory 'tidy-rules) :use (:instance mates-go-together (m (p.layout p))))))

(defthm may-exclude
  (implies (and (may-record kind x rs p) (is-fan kind))
           (and (may-record 2 x rs p) (settled rs) (counted) (is-entry x)))
  :hints (("Goal" :in-theory (enable may-record)))
  :rule-classes nil)

(defthm settled-of-excluded
  (implies (and (problemp p) (legal (cons (cons 2 x) rs) p)) (settled (cons (cons 2 x) rs)))
  :hints (("Goal" :use (:instance may-exclude (kind 2)))))

; A reachable entry that is not in the solution can be hidden.
(defthm tidy-may-hide
  (implies (and (tidy pending swept from rs p) (is-entry x) (reachable x pending swept from rs p)
                (not (member x (claims rs p))))
           (may-record 0 x rs p))
  :hints (("Goal" :in-theory (e/d (may-record) (reachable clashes-are-reachable)) :use tidy-necc))
  :rule-classes nil)

(defthm open-item-is-unclaimed
  (implies (and (tidy pending swept from rs p) (problemp p) (is-entry x)
                (reachable x pending swept from rs p)
                (primary-itemp (item-of x) p) (not (closedp (item-of x) rs p)))
           (not (member x (claims rs p))))
  :hints (("Goal" :in-theory (e/d (closedp uses) (reachable clashes-are-reachable))
                  :use (tidy-necc (:instance primary-bounds (h (item-of x))))))
  :rule-classes nil)

(defthm tidy-whole
  (implies (and (tidy pending 0 0 rs p) (problemp p) (is-entry x) (not (member x (gone rs p)))
                (primary-itemp (item-of x) p) (not (closedp (item-of x) rs p)))
           (and (not (member x (claims rs p)))
                (not (member x (charged rs p)))
                (none-gone (option-of x) rs p)))
  :hints (("Goal" :in-theory (e/d (takenp) (clashes-are-reachable))
                  :use ((:instance tidy-necc (swept 0) (from 0))
                        (:instance open-item-is-unclaimed (swept 0) (from 0)))))
  :rule-classes nil)

(local (defthm reachable-clashes-are-none
  (implies (clashes-are-reachable l nil swept from rs p) (none-clash l rs p))
  :hints (("Goal" :in-theory (enable none-clash)))))

; With no sweep pending, what a walk meets could join the solution.
(defthm tidy-without-pending
  (implies (and (tidy nil swept from rs p) (is-entry x) (reachable x nil swept from rs p)
                (not (member x (claims rs p))))
           (none-clash (option-of x) rs p))
  :hints (("Goal" :in-theory (disable reachable clashes-are-reachable)
                  :use (:instance tidy-necc (pending nil))))
  :rule-classes nil)
