; Solver, seeker and tally still answer after a tally, or anything else, has used the spare slots.
(in-package "ACL2")
(include-book "../specification")
(include-book "../tally/caller")
(include-book "caller")
(local (include-book "turns"))
(local (include-book "example"))

(local (in-theory '(same-matrix-is-of-arenas (:e expt) (:e binary-+) nfix natp)))

; The four theorems of ../theorems.lisp, of searches that start from d and `arena`.
(defmacro solver-answers (problem arena)
  `(and (seq ((mv d c) (solve-calls searches d ,arena))
             ((mv outcome d c) (c.dlx_search d c steps wanted))
             (and (implies (equal outcome *DLX_FOUND*) (solves (shown d c) ,problem))
                  (equal (mv-nth 1 (c.dlx_stop d c)) ,arena)
                  (implies (equal outcome *DLX_COMPLETE*)
                           (equal (dlx.solutions d) (len (all-solutions ,problem))))))
        (seq ((mv d c) (solve-calls searches d ,arena))
             ((mv started d c) (c.dlx_start d c))
             ((mv complete kept) (collect budgets d c))
             (implies complete (lists-the-solutions kept ,problem)))
        (seq ((mv started d c) (c.dlx_start d ,arena))
             ((mv outcome d c) (search-in-slices slices d c))
             (implies (and (all-slices slices) (<= (enough-calls) (len slices)))
                      (equal outcome *DLX_COMPLETE*)))))

; The solver is sound, counts exactly, shows each solution once and ends, on any arena that has the
; same matrix as the one that dlx_finish left. Any turns, or none, may come first.
(defthm solver-ignores-spare-slots
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (take-turns turns d c))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (solver-answers (problem-of primaries accepted) spare))))
  :rule-classes nil
  :hints ((after-calls-and-turns 'posed-is-answered)))

(defthm solver-ignores-spare-slots-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (take-turns turns d c))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (solver-answers (problem items nil options) spare))))
  :rule-classes nil
  :hints ((after-fours-and-turns 'posed-is-answered)))

; The four theorems of ../seek/theorems.lisp, of a seeker that starts from d and `arena`.
(defmacro seeker-answers (problem arena)
  `(seq (features (dlx.features d))
        ((mv k d c) (seek-calls searches k d ,arena))
        (and (seq ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                  ((mv stopped restored) (c.dlx_seek_stop k d c))
                  (and (implies (equal outcome *DLX_FOUND*) (solves (shown d c) ,problem))
                       (equal restored ,arena)
                       (equal (dlx.features stopped) features)
                       (implies (equal outcome *DLX_COMPLETE*)
                                (equal (dlx.solutions d) (len (all-solutions ,problem))))))
             (seq ((mv d c) (c.dlx_seek_stop k d c))
                  ((mv started k d c) (c.dlx_seek_start k d c patience))
                  ((mv complete kept) (seek-collect budgets k d c))
                  ((mv outcome k d c) (seek-in-slices slices k d c))
                  (and (implies complete (lists-the-solutions kept ,problem))
                       (implies (and (all-slices slices) (<= (enough-calls) (len slices)))
                                (equal outcome *DLX_COMPLETE*)))))))

; So does the seeker, whatever k holds at first.
(defthm seeker-ignores-spare-slots
  (implies (and (cdllp c) (natp primaries) (natp secondaries)
                (natp steps) (natp wanted) (natp patience))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (take-turns turns d c))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (seeker-answers (problem-of primaries accepted) spare))))
  :rule-classes nil
  :hints ((after-calls-and-turns 'posed-is-sought)))

(defthm seeker-ignores-spare-slots-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp steps) (natp wanted) (natp patience))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (take-turns turns d c))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (seeker-answers (problem items nil options) spare))))
  :rule-classes nil
  :hints ((after-fours-and-turns 'posed-is-sought)))

; The three theorems of ../tally/theorems.lisp, of a tally that starts from d and `arena`.
(defmacro tally-answers (problem arena)
  `(seq ((mv outcome tl after) (tally-run slots steps tl d ,arena))
        (and (implies (equal outcome *DLX_COMPLETE*)
                      (tally-shows (min (1- (expt 2 144)) (len (all-solutions ,problem))) tl))
             (implies (<= 8191 steps)
                      (or (equal outcome *DLX_COMPLETE*) (equal outcome *DLX_IDLE*)))
             (same-matrix (dlx.nodes d) ,arena after))))

; So does a tally. What it leaves may be the arena of a further turn.
(defthm tally-ignores-spare-slots
  (implies (and (cdllp c) (dlx_tallyp tl) (natp primaries) (natp secondaries)
                (natp slots) (natp steps))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (take-turns turns d c))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (tally-answers (problem-of primaries accepted) spare))))
  :rule-classes nil
  :hints ((after-calls-and-turns 'posed-is-tallied)))

(defthm tally-ignores-spare-slots-on-fours
  (implies (and (cdllp c) (dlx_tallyp tl) (natp items) (< items 8191) (true-listp options)
                (all-fours options items) (natp slots) (natp steps))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (take-turns turns d c))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (tally-answers (problem items nil options) spare))))
  :rule-classes nil
  :hints ((after-fours-and-turns 'posed-is-tallied)))
