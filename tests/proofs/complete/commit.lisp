; Commit meets no dead end, and loses no solution, when the recorded choice is part of one.
(in-package "ACL2")
(include-book "commit-grows")
(include-book "look-ahead")
(include-book "sweep")

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count avoided-is-absent waiting queued forced-after
                           claim-effect record-effect)))

(local (defthm look-keeps-solution
  (implies (and (following first n spent f d c p)
                (matrix-solution s p) (extends s (records-of d) p))
           (seq ((mv found d1) (c.look_ahead d c f))
                (if (<= found (shl (dlx.primaries d1) 3))
                    (equal found 0)
                  (extends s (cons (cons *forced* found) (records-of d)) p))))
  :hints (("Goal" :in-theory nil
                  :use (following-facts (:instance look_ahead-keeps-solution (rs (records-of d))))))
  :rule-classes nil))

(local (defthm follow_claims-loop-keeps-solution
  (implies (and (following first n spent f d c p)
                (matrix-solution s p) (extends s (records-of d) p))
           (let ((after (c.follow_claims-loop1 fuel d c f)))
             (and (implies (mv-nth 0 after) (mv-nth 1 after))
                  (extends s (records-of (mv-nth 2 after)) p))))
  :hints (("Goal" :induct (c.follow_claims-loop1 fuel d c f) :do-not-induct t
                  :in-theory (enable c.follow_claims-loop1))
          (and stable-under-simplificationp '(:use (forcing-turn look-keeps-solution))))
  :rule-classes nil))

(defthm follow_claims-keeps-solution
  (implies (and (following first n spent f d c p)
                (matrix-solution s p) (extends s (records-of d) p))
           (stays-on-course (c.follow_claims d c f)))
  :hints (("Goal" :in-theory (enable c.follow_claims)
                  :use (:instance follow_claims-loop-keeps-solution (fuel (fuel)))))
  :rule-classes nil)

(local (defthm turns-keep-solution
  (implies (and (committing fuel x at last from skipping base f d c p)
                (matrix-solution s p) (extends s (records-of d) p))
           (stays-on-course (commit-turns)))
  :hints (("Goal" :in-theory (enable committing)
                  :use (:instance hide_rivals-keeps-solution (to x)
                                  (pending (queued (* 1/2 at) base p)))))
  :rule-classes nil))

(local (defthm commit-loop-keeps-solution
  (implies (and (committing fuel x at last from skipping base f d c p)
                (matrix-solution s p) (extends s (records-of d) p))
           (let ((after (c.commit-loop1 fuel d c x f at last from skipping)))
             (and (mv-nth 0 after) (mv-nth 1 after) (extends s (records-of (mv-nth 6 after)) p))))
  :hints (("Goal" :induct (c.commit-loop1 fuel d c x f at last from skipping)
                  :in-theory (enable (:i c.commit-loop1)) :do-not-induct t)
          (and (access clause-id id :case-lst)
               '(:use (commit-turn turns-keep-solution)
                 :expand ((:free (at last skipping)
                                 (c.commit-loop1 fuel d c x f at last from skipping))))))))

(local (defthm commit-rest-keeps-solution
  (implies (and (following (unsettled x settled p) n spent f d c p) (is-entry x) (equal at (* 2 n))
                alive (matrix-solution s p) (extends s (records-of d) p))
           (stays-on-course (commit-rest alive d c x settled f at)))
  :hints (("Goal" :in-theory (enable commit-rest) :use commit-starts-turns))
  :rule-classes nil))

(local (defthm record-keeps-solution
  (let ((rs1 (cons (cons kind x) rs)))
    (implies (and (poised x settled d c rs1 p) (equal f (p.features p)) (natp (dlx.fresh d))
                  (matrix-solution s p) (extends s rs1 p))
             (stays-on-course (c.commit d c x settled f))))
  :hints (("Goal" :use (commit-in-halves claims-are-followed first-claim-follows poised-facts
                        (:instance first-claim-keeps-records (rs (cons (cons kind x) rs)))
                        (:instance follow_claims-keeps-solution (first (unsettled x settled p))
                                   (n (+ 1 (len rs))) (spent (- (dlx.fresh d) (len rs)))
                                   (d (claimed-first 1)) (c (claimed-first 2)))
                        (:instance commit-rest-keeps-solution (n (+ 1 (len rs))) (at (dlx.top d))
                                   (spent (- (dlx.fresh d) (len rs)))
                                   (alive (followed 0)) (d (followed 1)) (c (followed 2))))))
  :rule-classes nil))

(defthm commit-keeps-solution
  (implies (and (poised x settled d c rs p) (equal f (p.features p)) (natp (dlx.fresh d))
                (matrix-solution s p) (extends s rs p))
           (seq ((mv alive d1 c1) (c.commit d c x settled f))
                (and alive (extends s (records-of d1) p))))
  :hints (("Goal" :in-theory nil
                  :use (poised-trail-has-record
                        (:instance record-keeps-solution (kind (top-kind rs)) (rs (cdr rs))))))
  :rule-classes nil)
