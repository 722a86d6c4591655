; What a solution that extends the trail has yet to choose, and how often that pays each tax.
(in-package "ACL2")
(include-book "bound-reads")

(local (in-theory (disable cdllp gone claims legal same-matrix-is-priced avoided-is-absent
                           some-primary stray shared)))

(defund unchosen (s rs p) (set-difference-equal s (claims rs p)))

(defthm member-of-unchosen
  (iff (member x (unchosen s rs p)) (and (member x s) (not (member x (claims rs p)))))
  :hints (("Goal" :in-theory (enable unchosen))))

(local (defthm difference-is-distinct
  (implies (no-duplicatesp s) (no-duplicatesp (unchosen s rs p)))
  :hints (("Goal" :in-theory (enable unchosen) :induct (len s))
          (in-each-case :use (:instance member-of-unchosen (x (car s)) (s (cdr s)))))))

(defthm unchosen-is-distinct
  (implies (matrix-solution s p) (no-duplicatesp (unchosen s rs p)))
  :hints (("Goal" :use solution-is-bounded)))

(defthm unchosen-is-whole
  (implies (on-course) (whole-options (unchosen s rs p) p))
  :hints ((let* ((witness '(whole-options-witness (unchosen s rs p) p))
                 (pair `((x (mv-nth 0 ,witness)) (y (mv-nth 1 ,witness)))))
            `(:in-theory '(whole-options member-of-unchosen)
              :use ((:instance solution-has-options ,@pair)
                    (:instance mate-is-unclaimed ,@pair))))))

(local (defmacro both-parts () '(append (unchosen s rs p) (claims rs p))))

(local (defthm solution-is-in-two-parts
  (implies (on-course)
           (and (no-duplicatesp s) (no-duplicatesp (both-parts))
                (subsetp s (both-parts)) (subsetp (both-parts) s)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (solution-is-bounded (:instance extends-at (x (stray (both-parts) s)))
                 (:instance distinct-by-shared (a (unchosen s rs p)) (b (claims rs p)))
                 (:instance subsetp-by-stray (a s) (b (both-parts)))
                 (:instance subsetp-by-stray (b s) (a (both-parts))))))))

(defthm price-of-solution
  (implies (on-course)
           (equal (price s costs p)
                  (+ (price (claims rs p) costs p) (price (unchosen s rs p) costs p))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (solution-is-in-two-parts (:instance price-of-same-set (a s) (b (both-parts)))))))

(local (defthm tally-of-unchosen
  (implies (on-course) (equal (tally h (unchosen s rs p) p) (- (tally h s p) (uses h rs p))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable uses)
           :use (solution-is-in-two-parts (:instance tally-of-subset (a s) (b (both-parts)))
                 (:instance tally-of-subset (b s) (a (both-parts))))))))

(defun all-live (l rs p)
  (or (endp l) (and (is-entry (car l)) (not (member (car l) (gone rs p))) (all-live (cdr l) rs p))))

(local (defthm part-is-live
  (implies (and (on-course) (subsetp l (unchosen s rs p))) (all-live l rs p))
  :rule-classes nil
  :hints (("Goal" :induct (len l))
          (in-each-case :use (:instance unclaimed-entry-survives (x (car l)))))))

(defthm unchosen-is-live
  (implies (on-course) (all-live (unchosen s rs p) rs p))
  :hints (("Goal" :in-theory nil
           :use ((:instance part-is-live (l (unchosen s rs p)))
                 (:instance subsetp-by-stray (a (unchosen s rs p)) (b (unchosen s rs p)))))))

(defthm column-has-live-entries
  (implies (and (problemp p) (legal rs p) (all-live l rs p) (< 0 (tally h l p)))
           (< 0 (column-length h rs p)))
  :rule-classes nil
  :hints (("Goal" :induct (len l))
          (in-each-case :use (:instance live-entry-counts (x (car l))))))

; The entries of l that pay the tax of h.
(defun payers (h l p)
  (cond ((endp l) nil)
        ((and (equal (item-of (car l)) h) (pays-tax (car l) p)) (cons (car l) (payers h (cdr l) p)))
        (t (payers h (cdr l) p))))

(local (defthm member-of-payers
  (iff (member x (payers h l p)) (and (member x l) (equal (item-of x) h) (pays-tax x p)))))

(local (defthm payers-are-distinct
  (implies (no-duplicatesp l) (no-duplicatesp (payers h l p)))))

(local (defthm payers-of-primary
  (implies (primary-itemp h p) (equal (len (payers h l p)) (tally h l p)))
  :hints (("Goal" :in-theory (enable pays-tax)))))

(local (defthm first-two
  (and (implies (< 0 (len l)) (member (car l) l))
       (implies (and (< 1 (len l)) (no-duplicatesp l))
                (and (member (cadr l) l) (not (equal (car l) (cadr l))))))
  :rule-classes nil))

(defmacro uses-to-come (h) `(len (payers ,h (unchosen s rs p) p)))

(local (defthm secondary-is-paid-once
  (implies (and (on-course) (not (primary-itemp h p)) (< 0 (uses-to-come h)))
           (and (equal (uses-to-come h) 1) (equal (owner h rs p) 0) (< 0 (column-length h rs p))))
  :rule-classes nil
  :hints ((let ((l '(payers h (unchosen s rs p) p)))
            `(:do-not-induct t
              :in-theory (e/d (pays-tax clashes takenp) (payers member-equal len))
              :use ((:instance first-two (l ,l)) matrix-solution (:instance exact-cover (l s))
                    (:instance colours-agree-necc (l s) (x (car ,l)) (y (cadr ,l)))
                    (:instance solution-has-options (x (car ,l)))
                    (:instance live-entry-counts (x (car ,l)))
                    (:instance unclaimed-entry-is-welcome (x (car ,l)))))))))

(local (defthm primary-is-paid-within-bounds
  (implies (and (on-course) (primary-itemp h p))
           (and (<= (- (lower-bound h p) (uses h rs p)) (uses-to-come h))
                (<= (uses-to-come h) (- (upper-bound h p) (uses h rs p)))
                (implies (spent h rs p) (equal (uses-to-come h) 0))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable spent closedp)
           :use (tally-of-unchosen solution-is-bounded
                 (:instance column-has-live-entries (l (unchosen s rs p))))))))

(defthm uses-to-come-are-bounded
  (implies (and (taxed d c p) (mirrors c rs p) (on-course) (headerp h (p.layout p)) (< 0 h))
           (if (c.is_open d c h)
               (and (natp (c.fewest_uses d c h)) (<= (c.fewest_uses d c h) (uses-to-come h))
                    (natp (c.most_uses d c h)) (<= (uses-to-come h) (c.most_uses d c h)))
             (and (equal (uses-to-come h) 0)
                  (implies (primary-itemp h p) (equal (tally h (unchosen s rs p) p) 0)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :cases ((primary-itemp h p))
           :use (secondary-is-paid-once primary-is-paid-within-bounds))))
