; What follows when a solution s extends the trail, and the records that keep it so.
(in-package "ACL2")
(include-book "ahead")
(include-book "../trail/legal-cover")

(local (in-theory (disable gone claims legal none-clash none-gone avoided-is-absent)))

(defmacro on-course (&optional (rs 'rs))
  `(and (problemp p) (legal ,rs p) (matrix-solution s p) (extends s ,rs p)))

(defthm solution-has-options
  (implies (and (matrix-solution s p) (member x s))
           (and (is-entry x) (some-primary (option-of x) p)
                (implies (member y (option-of x)) (member y s))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(matrix-solution) :use whole-options-necc)))

(defthm solution-is-bounded
  (implies (matrix-solution s p)
           (and (no-duplicatesp s)
                (implies (primary-itemp h p)
                         (and (<= (lower-bound h p) (tally h s p))
                              (<= (tally h s p) (upper-bound h p))))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(matrix-solution exact-cover)
           :use (:instance within-bounds-necc (l s)))))

(defthm extends-at
  (implies (extends s rs p)
           (and (implies (member x (claims rs p)) (member x s))
                (implies (and (member x s) (member x (gone rs p))) (member x (claims rs p)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(extends)
           :use (spared-necc (:instance member-by-subset (a (claims rs p)) (b s))))))

; An entry that shows that s does not extend the trail, if there is one.
(defund at-odds (s rs p)
  (if (subsetp (claims rs p) s) (spared-witness s rs p) (stray (claims rs p) s)))

(defthm extends-by-witness
  (let ((x (at-odds s rs p)))
    (implies (and (implies (member x (claims rs p)) (member x s))
                  (implies (and (member x s) (member x (gone rs p))) (member x (claims rs p))))
             (extends s rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(extends at-odds spared)
           :use (:instance subsetp-by-stray (a (claims rs p)) (b s)))))

; Counting the entries of s that are not claimed yet.

(local (defun less (a b)
  (cond ((endp a) nil) ((member (car a) b) (less (cdr a) b)) (t (cons (car a) (less (cdr a) b))))))

(local (defthm member-of-less (iff (member x (less a b)) (and (member x a) (not (member x b))))))

(local (defthm less-is-distinct (implies (no-duplicatesp a) (no-duplicatesp (less a b)))))

(local (defthm tally-of-disjoint
  (implies (and (no-duplicatesp a) (no-duplicatesp b)
                (not (and (member (shared a b) a) (member (shared a b) b)))
                (let ((x (stray (append a b) l))) (implies (member x (append a b)) (member x l))))
           (<= (+ (tally h a p) (tally h b p)) (tally h l p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(tally-of-append)
           :use (distinct-by-shared (:instance subsetp-by-stray (a (append a b)) (b l))
                                    (:instance tally-of-subset (a (append a b)) (b l)))))))

(local (defmacro rest-of-s () '(less s (claims rs p))))

(local (defthm unclaimed-count
  (implies (on-course) (equal (tally h (rest-of-s) p) (- (tally h s p) (uses h rs p))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (uses) (less stray shared)) :do-not-induct t
           :use (solution-is-bounded
                 (:instance extends-at (x (stray (append (rest-of-s) (claims rs p)) s)))
                 (:instance tally-of-disjoint (a (rest-of-s)) (b (claims rs p)) (l s))
                 (:instance subsetp-by-stray (a s) (b (append (rest-of-s) (claims rs p))))
                 (:instance tally-of-subset (a s) (b (append (rest-of-s) (claims rs p)))))))))

; The entry that s has in the column h besides the claims, if it has one.
(defun next-among (h l rs p)
  (cond ((endp l) nil)
        ((and (equal (item-of (car l)) h) (not (member (car l) (claims rs p)))) (car l))
        (t (next-among h (cdr l) rs p))))

(defund next-of (h s rs p) (next-among h s rs p))

(local (defthm next-of-facts
  (implies (< 0 (tally h (rest-of-s) p))
           (let ((y (next-of h s rs p)))
             (and (member y s) (not (member y (claims rs p))) (equal (item-of y) h))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable next-of) :induct (len s)))))

(local (in-theory (disable less stray shared)))

(defthm needy-item-has-entry
  (implies (and (on-course) (primary-itemp h p) (< (uses h rs p) (lower-bound h p)))
           (let ((y (next-of h s rs p)))
             (and (member y s) (not (member y (claims rs p))) (equal (item-of y) h))))
  :rule-classes nil
  :hints (("Goal" :use (next-of-facts unclaimed-count solution-is-bounded) :do-not-induct t)))

(defthm unclaimed-entries-have-room
  (let ((h (item-of x)))
    (implies (and (on-course) (primary-itemp h p) (member x s) (not (member x (claims rs p))))
             (and (< (uses h rs p) (upper-bound h p))
                  (implies (and (member y s) (not (member y (claims rs p))) (not (equal x y))
                                (equal (item-of y) h))
                           (< (1+ (uses h rs p)) (upper-bound h p))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable tally-of-member)
           :use ((:instance unclaimed-count (h (item-of x)))
                 (:instance solution-is-bounded (h (item-of x)))
                 (:instance tally-of-member (l (rest-of-s)))
                 (:instance tally-of-two (l (rest-of-s)))))))

; The column has room for what s still takes from it, beside a live entry x that s lacks, if any.
(local (defthm column-has-the-rest
  (implies (and (on-course) (or (not x) (and (is-entry x) (not (member x (gone rs p)))
                                             (not (member x s)) (equal (item-of x) h))))
           (<= (+ (if x 1 0) (- (tally h s p) (uses h rs p))) (column-length h rs p)))
  :rule-classes nil
  :hints ((let* ((out '(if x (cons x (gone rs p)) (gone rs p)))
                 (odd `(stray (append (rest-of-s) ,out) (all-entries p))))
            (and (equal id *initial-clause-id*)
                 `(:in-theory (enable column-length) :do-not-induct t
                   :use (unclaimed-count solution-is-bounded
                         (:instance tally-of-disjoint (a (rest-of-s)) (b ,out) (l (all-entries p)))
                         (:instance extends-at (x (shared (rest-of-s) ,out)))
                         (:instance solution-has-options (x ,odd) (y nil))
                         (:instance gone-are-entries (x ,odd)))))))))

(defthm solution-is-no-dead-end
  (implies (and (on-course) (primary-itemp h p)) (<= 8192 (margin h rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable margin closedp) :do-not-induct t
           :use (primary-bounds solution-is-bounded (:instance column-has-the-rest (x nil))))))

(defthm tight-entry-is-needed
  (implies (and (on-course) (primary-itemp h p) (equal (margin h rs p) 8192)
                (is-entry x) (equal (item-of x) h) (not (member x (gone rs p))))
           (member x s))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable margin closedp) :do-not-induct t
           :use (primary-bounds solution-is-bounded column-has-the-rest))))

(defthm unclaimed-entry-is-welcome
  (implies (and (on-course) (member x s) (not (member x (claims rs p))))
           (and (not (member x (gone rs p))) (not (clashes x rs p))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable clashes takenp closedp matrix-solution exact-cover)
           :do-not-induct t
           :use (extends-at (:instance unclaimed-entries-have-room (y x))
                 (:instance owner-facts (h (item-of x)))
                 (:instance extends-at (x (owner (item-of x) rs p)))
                 (:instance colours-agree-necc (l s) (y (owner (item-of x) rs p)))))))

(defthm mate-is-unclaimed
  (implies (and (on-course) (member x s) (not (member x (claims rs p))) (member y (option-of x)))
           (and (member y s) (not (member y (claims rs p)))))
  :rule-classes nil
  :hints (("Goal" :use (solution-has-options claims-are-whole) :do-not-induct t)))

(local (defun clashing (l rs p)
  (if (or (endp l) (clashes (car l) rs p)) (car l) (clashing (cdr l) rs p))))

(local (defthm none-clash-by-witness
  (or (none-clash l rs p) (and (member (clashing l rs p) l) (clashes (clashing l rs p) rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable none-clash) :induct (len l)))))

(defthm unclaimed-entry-survives
  (implies (and (on-course) (member x s) (not (member x (claims rs p))))
           (and (is-entry x) (not (member x (gone rs p))) (none-clash (option-of x) rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory nil
           :use (unclaimed-entry-is-welcome (:instance solution-has-options (y x))
                 (:instance none-clash-by-witness (l (option-of x)))
                 (:instance mate-is-unclaimed (y (clashing (option-of x) rs p)))
                 (:instance unclaimed-entry-is-welcome (x (clashing (option-of x) rs p)))))))

; One more record.

(defthm absent-option-is-absent
  (implies (and (problemp p) (matrix-solution s p) (is-entry x) (not (member x s))
                (member y (option-of x)))
           (not (member y s)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance mate-facts (m (p.layout p)))
                 (:instance solution-has-options (x y) (y x))))))

(defmacro extends-by-record (name hypotheses kind lemma)
  `(defthm ,name
     (implies (and (on-course) ,@hypotheses) (extends s (cons (cons ,kind x) rs) p))
     :rule-classes nil
     :hints ((let ((y '(at-odds s (cons (cons ,kind x) rs) p)))
               (and (equal id *initial-clause-id*)
                    `(:do-not-induct t
                      :expand ((:free (k) (gone (cons (cons k x) rs) p))
                               (:free (k) (claims (cons (cons k x) rs) p)))
                      :use ((:instance extends-by-witness (rs (cons (cons ,',kind x) rs)))
                            (:instance extends-at (x ,y))
                            (:instance ,',lemma (y ,y)))))))))

(extends-by-record extends-of-hidden ((is-entry x) (not (member x s))) 0 absent-option-is-absent)
(extends-by-record extends-of-excluded ((is-entry x) (not (member x s))) 2 absent-option-is-absent)
(extends-by-record extends-of-choice ((is-choice kind) (member x s)) kind solution-has-options)

; One record fewer. A branch is left out: its option was hidden before it was claimed.
(defthm extends-of-cdr
  (implies (and (may-record kind x rs p) (not (equal kind 5))
                (extends s (cons (cons kind x) rs) p))
           (extends s rs p))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :expand ((:free (k) (gone (cons (cons k x) rs) p))
                    (:free (k) (claims (cons (cons k x) rs) p)))
           :use (extends-by-witness removal-facts
                 (:instance none-gone-member (l (option-of x)) (x (at-odds s rs p)))
                 (:instance extends-at (rs (cons (cons kind x) rs)) (x (at-odds s rs p)))))))
