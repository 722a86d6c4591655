; dlx_search counts each solution once, and ends complete only when none is left.
(in-package "ACL2")
(include-book "steps")
(include-book "../search/step-loop")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (times-minus bursts-stop) (matrix-solutions))))

; The solutions l are accounted for between the state d, with `before` of them to come, and d1, with
; `after`. When `counting`, by `solutions`; otherwise one is wanted at a time, and is found.
(local (defmacro accounted (before after found complete)
  `(and (if counting
            (equal (+ (dlx.solutions d1) ,after) (+ (dlx.solutions d) ,before))
          (equal (+ (if ,found (catalogued l d1 p) 0) ,after) ,before))
        (implies ,complete (equal ,after 0)))))

(local (defmacro accountable ()
  '(and (matrix-solutions l p) (if counting (catalogue l p) (equal wanted 1)))))

(local (defthm loop-accounts
  (implies (and (at-step advancing d c p) (natp (dlx.fresh d)) (natp (dlx.solutions d))
                (accountable))
           (seq ((mv returned outcome left wanted1 advancing1 d1 c1)
                 (c.search-loop1 fuel d c steps wanted (p.features p) advancing))
                (and (accounted (to-come l advancing d p) (to-come l advancing1 d1 p)
                                (and returned (equal outcome *DLX_FOUND*))
                                (and returned (equal outcome *DLX_COMPLETE*)))
                     (implies returned (not advancing1))
                     (or counting (equal outcome *DLX_FOUND*) (not returned)
                         (equal outcome *DLX_COMPLETE*))
                     (or counting (and returned (equal outcome *DLX_FOUND*))
                         (equal (dlx.solutions d1) (dlx.solutions d))))))
  :hints (("Goal" :in-theory (enable (:i c.search-loop1)) :do-not-induct t
                  :induct (c.search-loop1 fuel d c steps wanted (p.features p) advancing)
                  :expand ((:free (advancing wanted steps f)
                                  (c.search-loop1 fuel d c steps wanted f advancing)))))
  :rule-classes nil))

(local (defthm burst-accounts
  (implies (and (at-step (dlx.advancing d) d c p) (natp (dlx.fresh d)) (natp (dlx.solutions d))
                (accountable))
           (seq ((mv outcome d1 c1) (c.search d c steps wanted (p.features p)))
                (and (accounted (to-come l (dlx.advancing d) d p)
                                (to-come l (dlx.advancing d1) d1 p)
                                (equal outcome *DLX_FOUND*) (equal outcome *DLX_COMPLETE*))
                     (or counting (equal outcome *DLX_FOUND*)
                         (equal (dlx.solutions d1) (dlx.solutions d))))))
  :hints (("Goal" :in-theory (enable c.search) :do-not-induct t
                  :use (:instance loop-accounts (fuel (fuel)) (d (!dlx.advancing nil d))
                                  (advancing (dlx.advancing d)))))
  :rule-classes nil))

(local (defthm bursts-account
  (implies (and (at-step (dlx.advancing d) d c p) (natp (dlx.solutions d)) (natp steps)
                (natp wanted) (accountable) (equal outcome *DLX_PAUSED*))
           (seq ((mv left wanted1 outcome1 d1 c1)
                 (c.dlx_search-loop1 fuel d c steps wanted outcome))
                (accounted (to-come l (dlx.advancing d) d p) (to-come l (dlx.advancing d1) d1 p)
                           (equal outcome1 *DLX_FOUND*) (equal outcome1 *DLX_COMPLETE*))))
  :hints (("Goal" :induct (burst-induction fuel d c steps wanted outcome) :do-not-induct t)
          (in-each-case
           :in-theory (e/d (still-wanted) (min))
           :use (bursts-go-on burst-size
                 (:instance features-by-step (advancing (dlx.advancing d)))
                 (:instance search-effect (d (!dlx.fresh 0 d)) (steps (min steps 65536)))
                 (:instance burst-accounts (d (!dlx.fresh 0 d)) (steps (min steps 65536))))))
  :rule-classes nil))

(local (defthm search-accounts
  (implies (and (searching d c rs p) (natp (dlx.solutions d)) (natp steps) (natp wanted)
                (accountable))
           (seq ((mv outcome d1 c1) (c.dlx_search d c steps wanted))
                (and (equal (records-of d) rs)
                     (accounted (to-come l (dlx.advancing d) d p)
                                (to-come l (dlx.advancing d1) d1 p)
                                (equal outcome *DLX_FOUND*) (equal outcome *DLX_COMPLETE*)))))
  :hints (("Goal" :in-theory (enable c.dlx_search searching between-steps) :do-not-induct t
                  :use (searching-is-at-step records-of-tracked
                        (:instance bursts-account (fuel (fuel)) (outcome *DLX_PAUSED*)))))
  :rule-classes nil))

(defthm all-are-ahead-at-first
  (implies (matrix-solution s p) (ahead s t nil p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable ahead) :use (:instance extends-by-witness (rs nil)))))

; With one wanted at a time, a solution is ahead until the one call that finds it.
(defthm search-reports-each-once
  (implies (and (searching d c rs p) (natp (dlx.solutions d)) (natp steps) (matrix-solution s p))
           (seq ((mv outcome d1 c1) (c.dlx_search d c steps 1))
                (rs1 (records-of d1))
                (and (equal (if (ahead s (dlx.advancing d) rs p) 1 0)
                            (+ (if (and (equal outcome *DLX_FOUND*) (same-set s (claims rs1 p)))
                                   1
                                 0)
                               (if (ahead s (dlx.advancing d1) rs1 p) 1 0)))
                     (implies (equal outcome *DLX_COMPLETE*)
                              (not (ahead s (dlx.advancing d1) rs1 p))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (union-theories '(to-come catalogued count-ahead times-listed
                                               matrix-solutions)
                                             (theory 'ground-zero))
           :use (:instance search-accounts (l (list s)) (wanted 1) (counting nil)))))

; The solutions that are counted, and those that are ahead, always make the same total.
(defthm search-counts-exactly
  (implies (and (searching d c rs p) (natp (dlx.solutions d)) (natp steps) (natp wanted)
                (matrix-solutions l p) (catalogue l p))
           (seq ((mv outcome d1 c1) (c.dlx_search d c steps wanted))
                (left (count-ahead l (dlx.advancing d1) (records-of d1) p))
                (and (equal (+ (dlx.solutions d1) left)
                            (+ (dlx.solutions d) (count-ahead l (dlx.advancing d) rs p)))
                     (implies (equal outcome *DLX_COMPLETE*) (equal left 0)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(to-come) :use (:instance search-accounts (counting t)))))
