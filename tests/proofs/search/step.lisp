; Each step of the search keeps its invariant, and a solution that it counts is an exact cover.
(in-package "ACL2")
(include-book "../code/dlx_search-code")
(include-book "backtrack")
(include-book "choose-effect")
(include-book "advance-commit")

(local (in-theory (disable gone claims charged open-count legal len holds-records fan-count
                           fork-count all-met turned min fans-are-positive)))

; The states within a step, with the trail read back from d.

(defund-nx at-step (advancing d c p)
  (between-steps advancing d c (records-of d) p))

(defund-nx at-advance (h d c p)
  (let ((rs (records-of d)))
    (and (tracks d c rs p) (counts-forks d rs p) (settled rs) (advanceable h rs p))))

(defund-nx at-commit (x settled d c p)
  (poised x settled d c (records-of d) p))

(defund-nx at-solution (d p)
  (exact-cover (claims (records-of d) p) p))

(defthm between-is-at-step
  (implies (between-steps advancing d c rs p) (at-step advancing d c p))
  :hints (("Goal" :in-theory (enable at-step between-steps) :use records-of-tracked))
  :rule-classes nil)

(local (defthm poised-is-at-commit
  (implies (poised x settled d c rs p) (and (at-commit x settled d c p) (refp x) (not (equal x 0))))
  :hints (("Goal" :in-theory '(at-commit legal)
                  :use (poised records-of-holder record-parts (:instance node-by-ref (x 0))
                        (:instance choice-facts (kind (caar rs)) (rs (cdr rs))))))
  :rule-classes nil))

(defthm step-keeps-scalars
  (and (equal (records-of (!dlx.solutions v d)) (records-of d))
       (equal (records-of (!dlx.tried v d)) (records-of d))
       (equal (records-of (!dlx.fresh v d)) (records-of d))
       (equal (records-of (!dlx.advancing v d)) (records-of d)))
  :hints (("Goal" :in-theory (enable records-of))))

(defthm at-step-of-scalars
  (and (equal (at-step advancing (!dlx.solutions v d) c p) (at-step advancing d c p))
       (equal (at-step advancing (!dlx.tried v d) c p) (at-step advancing d c p))
       (equal (at-step advancing (!dlx.fresh v d) c p) (at-step advancing d c p))
       (equal (at-step advancing (!dlx.advancing v d) c p) (at-step advancing d c p))
       (equal (at-solution (!dlx.solutions v d) p) (at-solution d p))
       (equal (at-solution (!dlx.tried v d) p) (at-solution d p)))
  :hints (("Goal" :in-theory '(at-step at-solution between-steps tracks-by-parts counts-forks
                               step-keeps-scalars solver-ok-of-updates (:e natp)
                               frames-of-!dlx.solutions frames-of-!dlx.solutions-by-index
                               frames-of-!dlx.tried frames-of-!dlx.tried-by-index
                               frames-of-!dlx.fresh frames-of-!dlx.fresh-by-index
                               frames-of-!dlx.advancing frames-of-!dlx.advancing-by-index))))

(defthm step-may-turn-back
  (implies (at-step t d c p) (at-step nil d c p))
  :hints (("Goal" :in-theory (enable at-step between-steps))))

(defthm step-goes-on
  (implies (and (at-step advancing d c p) advancing) (at-step t d c p))
  :hints (("Goal" :in-theory (enable at-step between-steps)))
  :rule-classes :forward-chaining)

(defthm step-has-features
  (implies (at-step advancing d c p)
           (and (equal (dlx.features d) (p.features p)) (member (p.features p) '(0 1 2))))
  :hints (("Goal" :in-theory '(at-step between-steps tracks describes problemp)))
  :rule-classes nil)

(defthm step-back
  (implies (and (at-step nil d c p) (not (equal (dlx.forks d) 0)))
           (seq ((mv x d1 c1) (c.backtrack d c (p.features p)))
                (and (refp x)
                     (implies (equal x 0) (at-step t d1 c1 p))
                     (implies (not (equal x 0)) (at-commit x t d1 c1 p)))))
  :hints (("Goal" :in-theory (e/d (back-at has-fork) (backtrack-turns))
                  :use ((:instance at-step (advancing nil))
                        (:instance between-steps (advancing nil) (rs (records-of d)))
                        (:instance backtrack-turns (rs (records-of d)) (f (p.features p)))
                        (:instance between-is-at-step (advancing t) (rs (turned (records-of d) p))
                                   (d (mv-nth 1 (c.backtrack d c (p.features p))))
                                   (c (mv-nth 2 (c.backtrack d c (p.features p)))))
                        (:instance poised-is-at-commit (settled t) (rs (turned (records-of d) p))
                                   (x (mv-nth 0 (c.backtrack d c (p.features p))))
                                   (d (mv-nth 1 (c.backtrack d c (p.features p))))
                                   (c (mv-nth 2 (c.backtrack d c (p.features p)))))))))

(defthm step-when-closed
  (implies (and (at-step t d c p) (equal (dlx.open d) 0)) (at-solution d p))
  :hints (("Goal" :in-theory (enable at-step between-steps at-solution tracks-by-parts))))

(local (defthm eligible-is-advanceable
  (implies (and (tracks d c rs p) (eligible h rs p))
           (and (refp h) (natp (lane0 h c)) (implies (<= 8192 (lane0 h c)) (advanceable h rs p))))
  :hints (("Goal" :in-theory (enable tracks-by-parts eligible advanceable)
                  :use (primary-itemp moves-margin-bounds)))
  :rule-classes nil))

(defmacro step-chosen (n) `(mv-nth ,n (c.choose d c (p.features p))))

(defthm step-choose
  (implies (and (at-step t d c p) (not (equal (dlx.open d) 0)))
           (seq ((mv h d1 c1) (c.choose d c (p.features p)))
                (and (at-step t d1 c1 p) (refp h)
                     (implies (equal h 0) (at-solution d1 p))
                     (implies (not (equal h 0))
                              (and (acl2-numberp (lane0 h c1)) (rationalp (lane0 h c1))
                                   (implies (<= 8192 (lane0 h c1)) (at-advance h d1 c1 p)))))))
  :hints (("Goal" :in-theory (enable at-step between-steps at-solution at-advance counts-forks)
                  :do-not-induct t
                  :use ((:instance choose-effect (rs (records-of d)) (f (p.features p)))
                        (:instance legal-exact-cover (rs (choose-trail d c (records-of d) p)))
                        (:instance records-of-tracked (d (step-chosen 1)) (c (step-chosen 2))
                                   (rs (choose-trail d c (records-of d) p)))
                        (:instance eligible-is-advanceable (h (step-chosen 0)) (d (step-chosen 1))
                                   (c (step-chosen 2)) (rs (choose-trail d c (records-of d) p)))))))

(defmacro step-advanced (n) `(mv-nth ,n (c.advance d c h (p.features p))))

(defthm step-advance
  (implies (at-advance h d c p)
           (and (at-commit (next h c) (step-advanced 0) (step-advanced 1) (step-advanced 2) p)
                (refp (next h c)) (not (equal (next h c) 0))))
  :hints (("Goal" :in-theory '(at-advance)
                  :use ((:instance advance-effect (rs (records-of d)) (f (p.features p)))
                        (:instance poised-is-at-commit (x (next h c)) (settled (step-advanced 0))
                                   (d (step-advanced 1)) (c (step-advanced 2))
                                   (rs (records-of (step-advanced 1))))))))

(defthm step-has-entry
  (seq ((mv h d1 c1) (c.choose d c (p.features p)))
       (implies (at-advance h d1 c1 p) (and (refp (next h c1)) (not (equal (next h c1) 0)))))
  :hints (("Goal" :in-theory nil
                  :use (:instance step-advance (h (step-chosen 0)) (d (step-chosen 1))
                                  (c (step-chosen 2))))))

(defthm step-commit
  (implies (and (at-commit x settled d c p) (natp (dlx.fresh d)))
           (seq ((mv alive d1 c1) (c.commit d c x settled (p.features p)))
                (and (at-step alive d1 c1 p) (natp (dlx.fresh d1)))))
  :hints (("Goal" :in-theory (enable at-commit at-step)
                  :use (:instance commit-effect (rs (records-of d)) (f (p.features p))))))

(defthm step-tries-few
  (implies (and (at-commit x settled d c p) (natp (dlx.fresh d)))
           (<= (dlx.fresh (mv-nth 1 (c.commit d c x settled (p.features p))))
               (+ 8192 (dlx.fresh d))))
  :hints (("Goal" :in-theory (enable at-commit)
                  :use (:instance commit-effect (rs (records-of d)) (f (p.features p)))))
  :rule-classes ((:linear :trigger-terms
                          ((dlx.fresh (mv-nth 1 (c.commit d c x settled (p.features p))))))))
