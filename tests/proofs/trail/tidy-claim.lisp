; A claim keeps `tidy`, with the option's entries added to those that are pending.
(in-package "ACL2")
(include-book "tidy-sweep")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (tidy-lists-of-record tidy-member-of-cons)
                       (avoided-is-absent none-gone none-clash binary-append tally last-in
                        gone claims charged member-equal legal))))

(local (defthm choice-takes
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind))
           (let ((rs1 (cons (cons kind x) rs)) (pending1 (append pending (option-of x))))
             (if (takenp (item-of y) rs p)
                 (and (takenp (item-of y) rs1 p)
                      (iff (clashes y rs1 p) (clashes y rs p))
                      (iff (duep (item-of y) pending1 rs1 p) (duep (item-of y) pending rs p)))
               (implies (takenp (item-of y) rs1 p) (duep (item-of y) pending1 rs1 p)))))
  :hints (("Goal" :in-theory (enable takenp clashes duep closedp uses-of-record owner-of-record)
                  :use (choice-facts
                        (:instance owner-facts (h (item-of y)))
                        (:instance claims-are-whole (y (owner (item-of y) rs p)))
                        (:instance last-in-facts (h (item-of y)) (l (option-of x)))
                        (:instance none-clash-spares-closed (h (item-of y)) (l (option-of x))))))
  :rule-classes nil))


(local (keeps-tidy plain-claim
  ((problemp p) (legal rs p) (may-record 4 x rs p) (is-entry x) (not (counted)))
  (pending 0 0 rs) ((append pending (option-of x)) 0 0 (cons (cons 4 x) rs))
  (("Goal" :in-theory (theory 'tidy-rules)
           :use ((:instance choice-takes (kind 4)) (:instance choice-takes (kind 4) (y z))
                 (:instance mate-facts (x z) (m (p.layout p))))))
  :rule-classes nil))

(defthm tidy-of-forced
  (implies (and (tidy pending 0 0 rs p) (problemp p) (legal rs p) (may-record 4 x rs p))
           (tidy (append pending (option-of x)) 0 0 (cons (cons 4 x) rs) p))
  :hints (("Goal" :in-theory (enable may-record) :use plain-claim)))

(local (defthm append-nothing
  (equal (append nil l) l)
  :hints (("Goal" :in-theory (enable binary-append)))))

(local (defthm fan-reaches
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind) (is-fan kind)
                (refp y))
           (let ((rs1 (cons (cons kind x) rs)))
             (and (implies (reachable y (option-of x) 0 0 rs1 p)
                           (and (reachable y nil 0 0 rs p) (not (member y (option-of x)))))
                  (implies (and (clashes y rs1 p) (not (member y (gone rs1 p)))
                                (implies (clashes y rs p) (reachable y nil 0 0 rs p)))
                           (reachable y (option-of x) 0 0 rs1 p)))))
  :hints (("Goal" :in-theory (e/d (reachable) (tidy-member-of-cons))
                  :use (:instance choice-takes (pending nil))))
  :rule-classes nil))

(local (defthm mate-is-natural
  (implies (and (member y (option-of x)) (problemp p) (is-entry x)) (refp y))
  :hints (("Goal" :use (:instance mate-facts (m (p.layout p)))))
  :rule-classes nil))

(local (keeps-tidy fan-claim
  ((problemp p) (legal rs p) (may-record kind x rs p) (is-entry x) (is-choice kind) (is-fan kind))
  (nil 0 0 rs) ((option-of x) 0 0 (cons (cons kind x) rs))
  (("Goal" :in-theory (set-difference-theories (theory 'tidy-rules)
                                               '(reachable tidy-member-of-cons))
           :expand ((:free (z x) (member z (cons x (charged rs p))))
                    (:free (x) (member x (option-of x))))
           :use (fan-reaches (:instance fan-reaches (y z)) (:instance mate-is-natural (x z))
                 (:instance tidy-member-of-cons (x y) (y z) (l (others-of z)))
                 (:instance mates-go-together (m (p.layout p))))))
  :rule-classes nil))

(defthm tidy-of-fan
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind) (is-fan kind))
           (tidy (option-of x) 0 0 (cons (cons kind x) rs) p))
  :hints (("Goal" :in-theory nil :use (fan-claim may-exclude))))

(local (defthm covered-option-is-out
  (implies (and (covered (item-of y) rs p) (problemp p) (is-entry z) (member y (others-of z))
                (not (member y (gone rs p))))
           (member z (gone rs p)))
  :hints (("Goal" :use ((:instance covered-necc (h (item-of y)) (x y))
                        (:instance mate-facts (x z) (m (p.layout p)))
                        (:instance hidden-mates-are-gone (x y) (y z)))))
  :rule-classes nil))

(local (keeps-tidy branch-claim
  ((problemp p) (legal rs p) (may-record 5 x rs p) (is-entry x) (covered (item-of x) rs p)
   (member (cons 0 x) rs))
  (nil (item-of x) 65536 rs) ((option-of x) (item-of x) 65536 (cons (cons 5 x) rs))
  (("Goal" :in-theory (union-theories '(append-nothing column-facts) (theory 'tidy-rules))
           :use ((:instance choice-takes (pending nil) (kind 5))
                 (:instance choice-takes (pending nil) (kind 5) (y z))
                 (:instance hidden-mates-are-gone (y z))
                 covered-option-is-out)))
  :rule-classes nil))

(defthm tidy-of-branch
  (implies (and (problemp p) (legal rs p) (may-record 5 x rs p))
           (tidy (others-of x) 0 0 (cons (cons 5 x) rs) p))
  :hints (("Goal" :in-theory (enable takenp closedp duep uses-of-record legal)
                  :expand (tally (item-of x) (option-of x) p)
                  :use (branch-claim
                        (:instance may-record (kind 5))
                        (:instance covered-necc (h (item-of x)))
                        (:instance sweep-ends (pending (others-of x)) (rs (cons (cons 5 x) rs)))))))

; The pending entries keep waiting.

(local (defthm open-item-is-uncharged
  (implies (and (problemp p) (legal rs p) (not (counted)) (primary-itemp (item-of y) p)
                (not (clashes y rs p)))
           (not (member (item-of y) (charged rs p))))
  :hints (("Goal" :in-theory (enable clashes takenp closedp)
                  :use ((:instance charged-item-is-met (h (item-of y)))
                        (:instance primary-bounds (h (item-of y))))))))

(local (in-theory (enable subset-of-longer subset-of-itself)))

(local (defthm avoided-tally
  (implies (avoids h l (p.layout p)) (equal (tally h l p) 0))
  :hints (("Goal" :in-theory (enable tally)))))

(local (defthm option-waits
  (implies (and (problemp p) (legal rs p) (is-choice kind) (is-entry x)
                (subsetp l (option-of x)) (apartp l (p.layout p)) (none-clash l rs p)
                (or (not (equal kind 5)) (avoids (item-of x) l (p.layout p))))
           (waiting l (cons (cons kind x) rs) p))
  :hints (("Goal" :induct (len l) :in-theory (enable none-clash avoided-is-absent)))
  :rule-classes nil))

(defthm choice-waits
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind))
           (and (waiting (others-of x) (cons (cons kind x) rs) p)
                (implies (not (equal kind 5)) (waiting (option-of x) (cons (cons kind x) rs) p))))
  :hints (("Goal" :in-theory (disable waiting member-equal subsetp-equal)
                  :expand (none-clash (option-of x) rs p)
                  :use (choice-facts (:instance option-waits (l (option-of x)))
                                     (:instance option-waits (l (others-of x))))))
  :rule-classes nil)

(local (defthm claimed-item-is-spared
  (implies (and (member y (claims rs p)) (problemp p) (legal rs p) (may-record 4 x rs p))
           (and (not (member y (option-of x)))
                (not (equal (item-of y) x))
                (implies (primary-itemp (item-of y) p)
                         (equal (tally (item-of y) (option-of x) p) 0))))
  :hints (("Goal" :in-theory (enable may-record closedp uses)
                  :use (claims-are-whole
                        (:instance claims-are-entries (x y))
                        (:instance primary-bounds (h (item-of y)))
                        (:instance none-clash-spares-closed (h (item-of y)) (l (option-of x))))))
  :rule-classes nil))

(defthm waiting-of-forced
  (implies (and (waiting pending rs p) (problemp p) (legal rs p) (may-record 4 x rs p))
           (waiting (append pending (option-of x)) (cons (cons 4 x) rs) p))
  :hints (("Goal" :induct (len pending) :expand (append pending (option-of x)))
          ("Subgoal *1/2" :use (:instance choice-waits (kind 4)) :in-theory (disable waiting))
          ("Subgoal *1/1" :use (:instance claimed-item-is-spared (y (car pending))))))

(defthm waiting-of-hidden
  (implies (and (waiting pending rs p) (problemp p) (is-entry x))
           (waiting pending (cons (cons 0 x) rs) p)))
