; Each step of the search lowers its measure.
(in-package "ACL2")
(include-book "measure")
(include-book "../search/step-loop")
(local (include-book "../complete/shapes"))
(local (include-book "../complete/commit-grows"))

; The measure, with the trail read back from d.
(defund-nx measure-left (advancing d)
  (search-measure advancing (records-of d)))

(defthm measure-left-is-natural
  (natp (measure-left advancing d))
  :hints (("Goal" :in-theory (enable measure-left)))
  :rule-classes :type-prescription)

(defthm measure-left-of-scalars
  (and (equal (measure-left advancing (!dlx.solutions v d)) (measure-left advancing d))
       (equal (measure-left advancing (!dlx.tried v d)) (measure-left advancing d))
       (equal (measure-left advancing (!dlx.fresh v d)) (measure-left advancing d))
       (equal (measure-left advancing (!dlx.advancing v d)) (measure-left advancing d)))
  :hints (("Goal" :in-theory '(measure-left step-keeps-scalars))))

(local (defthm left-while-advancing
  (implies (and (syntaxp (symbolp advancing)) advancing)
           (equal (measure-left advancing d) (measure-left t d)))
  :hints (("Goal" :in-theory '(measure-left search-measure)))))

(local (defthm turning-back-lowers
  (< (measure-left nil d) (measure-left t d))
  :hints (("Goal" :in-theory '(measure-left)
                  :use (:instance measure-falls-on-turning-back (rs (records-of d)))))
  :rule-classes ((:linear :trigger-terms ((measure-left nil d))))))

(local (defthm poised-trail
  (implies (poised x settled d c rs p) (and (equal (records-of d) rs) (<= (len rs) 8190)))
  :hints (("Goal" :in-theory '(poised) :use (records-of-holder trail-is-short)))
  :rule-classes nil))

(local (defthm tracked-trail
  (implies (tracks d c rs p)
           (and (equal (records-of d) rs) (<= (len rs) 8190) (problemp p) (legal rs p)))
  :hints (("Goal" :in-theory nil :use (records-of-tracked tracks-top)))
  :rule-classes nil))

(local (defmacro backed (n) `(mv-nth ,n (c.backtrack d c (p.features p)))))
(local (defmacro committed (n) `(mv-nth ,n (c.commit d c x settled (p.features p)))))

(local (defthm backtrack-lowers
  (implies (and (at-step nil d c p) (not (equal (dlx.forks d) 0)))
           (< (measure-left t (backed 1)) (measure-left nil d)))
  :hints (("Goal" :in-theory '(measure-left at-step between-steps back-at has-fork)
                  :use ((:instance backtrack-turns (rs (records-of d)) (f (p.features p)))
                        (:instance counts-forks (rs (records-of d)))
                        (:instance tracked-trail (rs (records-of d)))
                        (:instance measure-of-turned (rs (records-of d)))
                        (:instance tracked-trail (d (backed 1)) (c (backed 2))
                                   (rs (turned (records-of d) p)))
                        (:instance poised-trail (x (backed 0)) (settled t) (d (backed 1))
                                   (c (backed 2)) (rs (turned (records-of d) p))))))
  :rule-classes ((:linear :trigger-terms ((measure-left t (backed 1)))))))

(local (defthm choose-adds-nothing
  (implies (at-step t d c p) (<= (measure-left t (step-chosen 1)) (measure-left t d)))
  :hints (("Goal" :in-theory '(measure-left at-step between-steps)
                  :use ((:instance choose-effect (rs (records-of d)) (f (p.features p)))
                        (:instance choose-only-grows (rs (records-of d)))
                        (:instance tracked-trail (d (step-chosen 1)) (c (step-chosen 2))
                                   (rs (choose-trail d c (records-of d) p)))
                        (:instance measure-of-grown (advancing t) (base (records-of d)) (kinds '(1))
                                   (rs (choose-trail d c (records-of d) p))))))
  :rule-classes ((:linear :trigger-terms ((measure-left t (step-chosen 1)))))))

(local (defthm advance-lowers
  (implies (at-advance h d c p) (< (measure-left t (step-advanced 1)) (measure-left t d)))
  :hints (("Goal" :in-theory '(measure-left at-advance)
                  :use ((:instance advance-effect (rs (records-of d)) (f (p.features p)))
                        (:instance advance-only-grows (rs (records-of d)) (f (p.features p)))
                        (:instance poised-trail (x (next h c)) (settled (step-advanced 0))
                                   (d (step-advanced 1)) (c (step-advanced 2))
                                   (rs (records-of (step-advanced 1))))
                        (:instance len (x (records-of (step-advanced 1))))
                        (:instance measure-falls-by-record (advancing t)
                                   (rs (records-of (step-advanced 1))))
                        (:instance measure-of-grown (advancing t) (base (records-of d)) (kinds '(0))
                                   (rs (cdr (records-of (step-advanced 1))))))))
  :rule-classes ((:linear :trigger-terms ((measure-left t (step-advanced 1)))))))

(local (defthm commit-adds-nothing
  (implies (and (at-commit x settled d c p) (natp (dlx.fresh d)))
           (<= (measure-left advancing (committed 1)) (measure-left t d)))
  :hints (("Goal" :in-theory '(measure-left at-commit between-steps)
                  :use ((:instance commit-effect (rs (records-of d)) (f (p.features p)))
                        (:instance commit-only-grows (rs (records-of d)) (f (p.features p)))
                        (:instance tracked-trail (d (committed 1)) (c (committed 2))
                                   (rs (records-of (committed 1))))
                        (:instance measure-of-grown (base (records-of d)) (kinds '(0 4))
                                   (rs (records-of (committed 1)))))))
  :rule-classes ((:linear :trigger-terms ((measure-left advancing (committed 1)))))))

(local (defthm loop-lowers
  (implies (and (at-step advancing d c p) (natp (dlx.fresh d)))
           (seq ((mv returned outcome left wanted1 advancing1 d1 c1)
                 (c.search-loop1 fuel d c steps wanted (p.features p) advancing))
                (and (implies returned (not advancing1))
                     (<= (measure-left advancing1 d1) (measure-left advancing d))
                     (implies (and (not (zp fuel)) (< 0 steps)
                                   (not (and returned (equal outcome *DLX_COMPLETE*))))
                              (< (measure-left advancing1 d1) (measure-left advancing d))))))
  :hints (("Goal" :in-theory (enable (:i c.search-loop1)) :do-not-induct t
                  :induct (c.search-loop1 fuel d c steps wanted (p.features p) advancing)
                  :expand ((:free (advancing wanted steps f)
                                  (c.search-loop1 fuel d c steps wanted f advancing)))))
  :rule-classes nil))

(defmacro measure-now (d) `(measure-left (dlx.advancing ,d) ,d))

(defthm measure-falls-in-burst
  (implies (and (at-step (dlx.advancing d) d c p) (natp (dlx.fresh d)) (< 0 steps))
           (seq ((mv outcome d1 c1) (c.search d c steps wanted (p.features p)))
                (and (<= (measure-now d1) (measure-now d))
                     (or (equal outcome *DLX_COMPLETE*) (< (measure-now d1) (measure-now d))))))
  :hints (("Goal" :in-theory (enable c.search) :do-not-induct t
                  :use (:instance loop-lowers (fuel (fuel)) (d (!dlx.advancing nil d))
                                  (advancing (dlx.advancing d)))))
  :rule-classes nil)
