; Each step of the C follows the rules, and so keeps the count of the solutions l that are ahead.
(in-package "ACL2")
(include-book "rules")
(include-book "shapes")
(include-book "commit")
(include-book "../search/step")

(local (in-theory (union-theories '((:i len) count-ahead matrix-solutions times-listed
                                    mv-nth-of-cons (:e zp) (:e binary-+) (:e subsetp-equal)
                                    (:t count-ahead) (:t times-listed))
                                  (theory 'ground-zero))))
(local (in-theory (disable mv-nth member-equal subsetp-equal)))

(defund-nx to-come (l advancing d p) (count-ahead l advancing (records-of d) p))
(defund-nx catalogued (l d p) (times-listed (claims (records-of d) p) l))

(defmacro ahead-in (advancing d) `(ahead s ,advancing (records-of ,d) p))

; Proves `before` and `after`, each (advancing state), to have the same solutions ahead: first for
; one solution s, with the hint, and then for the list. A `counting` step takes off the claims.
(defmacro keeps-ahead (name hypotheses before after counting &rest hint)
  `(encapsulate ()
     (local (defthm for-one
       (implies (and ,@hypotheses (matrix-solution s p))
                ,(if counting
                     `(if (same-set s (claims (records-of ,(cadr after)) p))
                          (and (ahead-in ,@before) (not (ahead-in ,@after)))
                        (iff (ahead-in ,@after) (ahead-in ,@before)))
                   `(iff (ahead-in ,@after) (ahead-in ,@before))))
       :rule-classes nil
       :hints (("Goal" :do-not-induct t ,@hint))))
     (defthm ,name
       (implies (and ,@hypotheses (matrix-solutions l p))
                (equal (to-come l ,@after p)
                       ,(if counting
                            `(- (to-come l ,@before p) (catalogued l ,(cadr after) p))
                          `(to-come l ,@before p))))
       :hints (("Goal" :induct (len l) :in-theory (enable to-come catalogued))
               (in-each-case :use (:instance for-one (s (car l))))))))

(local (defthm step-parts
  (implies (at-step advancing d c p)
           (let ((rs (records-of d)))
             (and (tracks d c rs p) (counts-forks d rs p) (problemp p) (legal rs p)
                  (equal (dlx.forks d) (fork-count rs p))
                  (equal (dlx.open d) (open-count (all-primaries p) rs p)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(at-step between-steps tracks counts-forks)))))

(local (defthm records-after-turning
  (implies (back-at x d c rs p) (equal (records-of d) rs))
  :rule-classes nil
  :hints (("Goal" :in-theory '(back-at poised between-steps tracks) :use records-of-holder))))

(defmacro backed (n) `(mv-nth ,n (c.backtrack d c (p.features p))))

(keeps-ahead turning-keeps-ahead ((at-step nil d c p) (not (equal (dlx.forks d) 0)))
  (nil d) (t (backed 1)) nil
  :in-theory '(has-fork)
  :use ((:instance step-parts (advancing nil)) (:instance rule-of-turning (rs (records-of d)))
        (:instance backtrack-turns (rs (records-of d)) (f (p.features p)))
        (:instance records-after-turning (x (backed 0)) (d (backed 1)) (c (backed 2))
                   (rs (turned (records-of d) p)))))

(defthm nothing-comes-without-a-fork
  (implies (and (at-step nil d c p) (equal (dlx.forks d) 0)) (equal (to-come l nil d p) 0))
  :hints (("Goal" :induct (len l) :in-theory (enable to-come))
          (in-each-case :use ((:instance step-parts (advancing nil))
                              (:instance rule-of-turning (s (car l)) (rs (records-of d)))))))

(local (defthm closed-is-spent
  (implies (and (equal (open-count l rs p) 0) (member h l)) (spent h rs p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable open-count (:t open-count) spent member-equal)
           :induct (len l)))))

(keeps-ahead closing-counts-one ((at-step t d c p) (equal (dlx.open d) 0)) (t d) (nil d) t
  :in-theory '(all-spent member-of-all-primaries)
  :use ((:instance step-parts (advancing t)) (:instance rule-of-counting (rs (records-of d)))
        (:instance closed-is-spent (l (all-primaries p)) (rs (records-of d))
                   (h (all-spent-witness (records-of d) p)))))

(local (defthm choose-facts
  (implies (at-step t d c p)
           (let ((rs (records-of d)) (rs1 (records-of (step-chosen 1))) (h (step-chosen 0)))
             (and (tracks (step-chosen 1) (step-chosen 2) rs1 p) (problemp p) (legal rs1 p)
                  (grown rs1 rs '(1))
                  (equal (claims rs1 p) (claims rs p)) (equal (gone rs1 p) (gone rs p))
                  (or (equal h 0) (primary-itemp h p)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(eligible sweep-tracks-parts choose-only-retires)
           :use ((:instance step-parts (advancing t))
                 (:instance choose-effect (rs (records-of d)) (f (p.features p)))
                 (:instance choose-only-grows (rs (records-of d)))
                 (:instance records-of-tracked (d (step-chosen 1)) (c (step-chosen 2))
                            (rs (choose-trail d c (records-of d) p))))))))

(local (defthm choosing-keeps-one
  (implies (at-step t d c p) (equal (ahead-in t (step-chosen 1)) (ahead-in t d)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(ahead (:t waits) (:e subsetp-equal))
           :use (choose-facts
                 (:instance grown-adds-none (rs (records-of (step-chosen 1))) (base (records-of d))
                            (kinds '(1)))
                 (:instance extends-by-lists (rs1 (records-of (step-chosen 1)))
                            (rs (records-of d))))))))

(keeps-ahead choosing-keeps-ahead ((at-step t d c p)) (t d) (t (step-chosen 1)) nil
  :use choosing-keeps-one)

(local (defthm root-means-spent
  (implies (and (at-step t d c p) (equal (step-chosen 0) 0))
           (all-spent (records-of (step-chosen 1)) p))
  :rule-classes nil
  :hints ((let ((h '(all-spent-witness (records-of (step-chosen 1)) p)))
            `(:in-theory '(all-spent spent closedp uses column-length)
              :use (choose-facts (:instance step-parts (advancing t))
                    (:instance choose-misses-none (g ,h) (rs (records-of d)) (f (p.features p)))
                    (:instance charged-item-is-spent (h ,h) (rs (records-of d)))))))))

(keeps-ahead root-counts-one ((at-step t d c p) (equal (step-chosen 0) 0))
  (t d) (nil (step-chosen 1)) t
  :use (choose-facts choosing-keeps-one root-means-spent
                     (:instance rule-of-counting (rs (records-of (step-chosen 1))))))

(keeps-ahead dead-end-keeps-ahead
  ((at-step t d c p) (not (equal (step-chosen 0) 0))
   (< (lane0 (step-chosen 0) (step-chosen 2)) 8192))
  (t d) (nil (step-chosen 1)) nil
  :in-theory '(ahead)
  :use (choose-facts choosing-keeps-one
        (:instance advance-by-cases (h (step-chosen 0)) (d (step-chosen 1)) (c (step-chosen 2))
                   (rs (records-of (step-chosen 1))))
        (:instance solution-is-no-dead-end (h (step-chosen 0))
                   (rs (records-of (step-chosen 1))))))

(keeps-ahead advancing-keeps-ahead ((at-advance h d c p)) (t d) (t (step-advanced 1)) nil
  :in-theory '(at-advance at-commit poised)
  :use (step-advance (:instance advance-records (rs (records-of d)) (f (p.features p)))
        (:instance rule-of-advancing (rs (records-of d)) (f (p.features p))
                   (rs1 (records-of (step-advanced 1))))))

(defmacro committed (n) `(mv-nth ,n (c.commit d c x settled (p.features p))))

(keeps-ahead committing-keeps-ahead ((at-commit x settled d c p) (natp (dlx.fresh d)))
  (t d) ((committed 0) (committed 1)) nil
  :in-theory '(at-commit ahead (:e subsetp-equal))
  :use (step-commit
        (:instance step-parts (advancing (committed 0)) (d (committed 1)) (c (committed 2)))
        (:instance commit-only-grows (rs (records-of d)) (f (p.features p)))
        (:instance commit-keeps-solution (rs (records-of d)) (f (p.features p)))
        (:instance grown-adds-none (rs (records-of (committed 1))) (base (records-of d))
                   (kinds '(0 4)))))

(defthm to-come-of-scalars
  (and (equal (to-come l advancing (!dlx.solutions v d) p) (to-come l advancing d p))
       (equal (to-come l advancing (!dlx.tried v d) p) (to-come l advancing d p))
       (equal (to-come l advancing (!dlx.fresh v d) p) (to-come l advancing d p))
       (equal (to-come l advancing (!dlx.advancing v d) p) (to-come l advancing d p))
       (equal (catalogued l (!dlx.solutions v d) p) (catalogued l d p))
       (equal (catalogued l (!dlx.tried v d) p) (catalogued l d p))
       (equal (catalogued l (!dlx.advancing v d) p) (catalogued l d p)))
  :hints (("Goal" :in-theory '(to-come catalogued step-keeps-scalars))))

(defthm to-come-is-boolean
  (implies (and (syntaxp (symbolp advancing)) advancing)
           (equal (to-come l advancing d p) (to-come l t d p)))
  :hints (("Goal" :in-theory (enable to-come ahead) :induct (len l))))

(local (defthm solution-is-listed
  (implies (and (catalogue l p) (at-step advancing d c p) (at-solution d p))
           (equal (catalogued l d p) 1))
  :rule-classes nil
  :hints (("Goal" :in-theory '(catalogued at-solution)
           :use (step-parts (:instance catalogue-necc (rs (records-of d))))))))

(defthm counted-solution-is-listed
  (implies (and (catalogue l p) (at-step t d c p))
           (and (implies (equal (dlx.open d) 0) (equal (catalogued l d p) 1))
                (implies (and (not (equal (dlx.open d) 0)) (equal (step-chosen 0) 0))
                         (equal (catalogued l (step-chosen 1) p) 1))))
  :hints (("Goal" :in-theory nil
           :use (step-when-closed step-choose (:instance solution-is-listed (advancing t))
                 (:instance solution-is-listed (advancing t) (d (step-chosen 1))
                            (c (step-chosen 2)))))))
