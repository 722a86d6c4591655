; After a build and any searches, a tally counts the solutions of the problem that was given.
(in-package "ACL2")
(include-book "run")
(include-book "matrix")
(include-book "../answers/finished")
(include-book "../answers/exhausted")

(local (defthm range-is-once
  (equal (equal range '(1 . 1)) (and (equal (car range) 1) (equal (cdr range) 1)))))

(local (defthm once-each-unless-counted
  (implies (and (problemp p) (has-all-bounds bounds p) (not (counted))
                (natp item) (< item (p.primaries p)))
           (equal (bounds-of item bounds) '(1 . 1)))
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (problemp ready-node has-bounds) (bounds-of))
           :use (has-all-bounds-necc (:instance nodes-ready-necc (x (+ 8 (* 8 item)))))))))

(local (defthm all-once-each
  (implies (and (problemp p) (has-all-bounds bounds p) (not (counted))
                (<= count (p.primaries p)))
           (tally-once-each count bounds))
  :hints (("Goal" :in-theory (disable bounds-of) :induct (tally-once-each count bounds)))))

(local (defthm ends-do-not-matter
  (and (equal (entries-of (true-list-fix options)) (entries-of options))
       (equal (tally-optionsp (true-list-fix options) k) (tally-optionsp options k)))))

(local (defthm futures-of-true-list
  (equal (tally-futures (true-list-fix options) chosen k) (tally-futures options chosen k))
  :hints (("Goal" :induct (tally-futures options chosen k)))))

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e natp) (:e equal))
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

(local (defthm answer-is-the-count
  (implies (and (ready d c p) (is-the-problem problem p) (not (equal (dlx.features d) 2)))
           (equal (tally-answer (tally-options p) (dlx.primaries d))
                  (min *tally-most* (len (all-solutions problem)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable ready describes is-the-problem has-options tally-answer
                                     tally-options tally-capped tally-rows-are-stored
                                     ends-do-not-matter futures-of-true-list (:t p.primaries) natp)
           :use (tally-solutions-are-futures tally-is-given-when-ready
                 (:instance tally-given-are-options (options (tally-options p)))
                 (:instance all-once-each (count (p.primaries p))
                            (bounds (problem.bounds problem))))))))

(defmacro tally-is-right (problem)
  `(seq ((mv outcome tl new) (tally-run slots steps tl d c))
        (and (implies (cdllp c) (same-matrix (dlx.nodes d) c new))
             (implies (<= 8191 (nfix steps))
                      (or (equal outcome *DLX_COMPLETE*) (equal outcome *DLX_IDLE*)))
             (implies (equal outcome *DLX_COMPLETE*)
                      (tally-shows (min *tally-most* (len (all-solutions ,problem))) tl)))))

(local (defthm holder-has-its-length
  (implies (dlx_tallyp tl) (equal (len (tally.holder tl)) 48))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable dlx_tallyp)))))

(defthm tally-is-right-when-ready
  (implies (and (implies (equal (dlx.phase d) *DLX_READY*) (ready d c p)) (is-the-problem problem p)
                (dlx_tallyp tl) (natp slots))
           (tally-is-right problem))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable is-the-problem has-options same-matrix-is-reflexive)
           :use (holder-has-its-length answer-is-the-count tally-run-declines
                 tally-is-given-when-ready
                 (:instance tally-is-given (options (tally-options p)))
                 (:instance tally-run-is-right (options (tally-options p)))
                 (:instance tally-keeps-is-same-matrix (nodes (dlx.nodes d)) (old c)
                            (c (mv-nth 2 (tally-run slots steps tl d c))))))))

; From end to end.

(defmacro tally-follows (problem)
  `(seq ((mv status d c) (c.dlx_finish d c))
        ((mv d c) (solve-calls searches d c))
        (implies (and (equal status *DLX_OK*) (dlx_tallyp tl) (natp slots))
                 (tally-is-right ,problem))))

(local (defthm finished-is-tallied
  (implies (finishes-as problem) (tally-follows problem))
  :rule-classes nil
  :hints ((let* ((p '(p (build-problem d c)))
                 (finished '(c.dlx_finish d c))
                 (searched `(solve-calls searches (mv-nth 1 ,finished) (mv-nth 2 ,finished))))
            `(:in-theory (enable idle-when-ready)
              :use ((:instance ready-again-after-stop ,p
                               (d (mv-nth 1 ,finished)) (c (mv-nth 2 ,finished)))
                    (:instance tally-is-right-when-ready ,p
                               (d (mv-nth 0 ,searched)) (c (mv-nth 1 ,searched)))))))))

(defthm calls-are-tallied
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                (tally-follows (problem-of primaries accepted))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory nil
              :use (calls-are-finished
                    (:instance finished-is-tallied (d (mv-nth 1 ,built)) (c (mv-nth 2 ,built))
                               (problem (problem-of primaries (mv-nth 0 ,built)))))))))

(defthm fours-are-tallied
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options)
                (all-fours options items))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                (tally-follows (problem items nil options))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory nil
              :use (fours-are-finished
                    (:instance finished-is-tallied (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built))
                               (problem (problem items nil options))))))))
