; What is proved of firmware/core. The theorems about the solver's answers are given in full, and
; use no definition but those of the specification, the caller and the translated C. The folders
; seek, tally and spare each have a book like this one.
(in-package "ACL2")
(include-book "specification")
(include-book "caller")
(include-book "shared/listing")
(include-book "seek/theorems")
(include-book "tally/theorems")
(include-book "spare/theorems")
(include-book "cheap/theorems")
(include-book "cheap/costs-theorems")
(local (include-book "answers/sound"))
(local (include-book "answers/complete"))
(local (include-book "answers/example"))
(local (include-book "ending/solver"))
(local (include-book "allowed/guards"))
(local (include-book "seek/example"))
(local (include-book "tally/allowed"))
(local (include-book "cheap/example"))
(local (include-book "code/safety"))

(local (in-theory nil))

; Whatever d and c held, and whatever calls are made, in or out of order: if dlx_finish accepts, and
; a search then returns DLX_FOUND, the readers show a solution of the problem that was given. And
; dlx_stop gives back the arena that dlx_finish left.
(defthm solver-is-sound
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d finished) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d finished))
                ((mv outcome d c) (c.dlx_search d c steps wanted))
                (implies (equal status *DLX_OK*)
                         (and (implies (equal outcome *DLX_FOUND*)
                                       (solves (shown d c) (problem-of primaries accepted)))
                              (equal (mv-nth 1 (c.dlx_stop d c)) finished)))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-answered)))

; Each theorem has a twin, for a problem that is built with dlx_add_four.
(defthm solver-is-sound-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d finished) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d finished))
                ((mv outcome d c) (c.dlx_search d c steps wanted))
                (implies (equal status *DLX_OK*)
                         (and (implies (equal outcome *DLX_FOUND*)
                                       (solves (shown d c) (problem items nil options)))
                              (equal (mv-nth 1 (c.dlx_stop d c)) finished)))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-answered)))

; When a search returns DLX_COMPLETE, `solutions` is the number of the problem's solutions, however
; the search was paused, stopped or started again on the way.
(defthm solver-counts-exactly
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d c))
                ((mv outcome d c) (c.dlx_search d c steps wanted))
                (implies (and (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))
                         (equal (dlx.solutions d)
                                (len (all-solutions (problem-of primaries accepted)))))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-exhausted)))

(defthm solver-counts-exactly-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d c))
                ((mv outcome d c) (c.dlx_search d c steps wanted))
                (implies (and (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))
                         (equal (dlx.solutions d)
                                (len (all-solutions (problem items nil options)))))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-exhausted)))

; A caller who starts a search, and asks for one solution at a time until DLX_COMPLETE, is shown
; each solution once, and nothing else.
(defthm solver-shows-each-solution-once
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d c))
                ((mv started d c) (c.dlx_start d c))
                ((mv complete kept) (collect budgets d c))
                (implies (and (equal status *DLX_OK*) complete)
                         (lists-the-solutions kept (problem-of primaries accepted)))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-exhausted)))

(defthm solver-shows-each-solution-once-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options)
                (all-fours options items))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d c))
                ((mv started d c) (c.dlx_start d c))
                ((mv complete kept) (collect budgets d c))
                (implies (and (equal status *DLX_OK*) complete)
                         (lists-the-solutions kept (problem items nil options)))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-exhausted)))

; A search that is given enough calls, of at least a step each, comes to DLX_COMPLETE.
(defthm solver-ends
  (implies (and (cdllp c) (natp primaries) (natp secondaries)
                (all-slices slices) (<= (enough-calls) (len slices)))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv started d c) (c.dlx_start d c))
                ((mv outcome d c) (search-in-slices slices d c))
                (implies (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))))
  :rule-classes nil
  :hints (("Goal" :use calls-end)))

(defthm solver-ends-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (all-fours options items)
                (all-slices slices) (<= (enough-calls) (len slices)))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv started d c) (c.dlx_start d c))
                ((mv outcome d c) (search-in-slices slices d c))
                (implies (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))))
  :rule-classes nil
  :hints (("Goal" :use fours-end)))

(certified solver-is-sound solver-is-sound-on-fours
           solver-counts-exactly solver-counts-exactly-on-fours
           solver-shows-each-solution-once solver-shows-each-solution-once-on-fours
           solver-ends solver-ends-on-fours)

; In seek/theorems.lisp.
(certified seeker-is-sound seeker-is-sound-on-fours
           seeker-counts-exactly seeker-counts-exactly-on-fours
           seeker-shows-each-solution-once seeker-shows-each-solution-once-on-fours
           seeker-ends seeker-ends-on-fours)

; In tally/theorems.lisp.
(certified tally-counts-exactly tally-counts-exactly-on-fours tally-ends tally-ends-on-fours
           tally-keeps-the-matrix tally-keeps-the-matrix-on-fours)

; In spare/theorems.lisp.
(certified solver-ignores-spare-slots solver-ignores-spare-slots-on-fours
           seeker-ignores-spare-slots seeker-ignores-spare-slots-on-fours
           tally-ignores-spare-slots tally-ignores-spare-slots-on-fours)

; In cheap/theorems.lisp and cheap/costs-theorems.lisp.
(certified cheapest-is-sound cheapest-misses-none cheapest-is-cheapest cheapest-ends
           costs-are-as-set)

; The list. These are in list/, and speak of the definitions in list/contracts.lisp.
(certified init-is-well-formed always-well-formed refusal-changes-nothing checker-is-exact
           cns-refines cns1-refines snc-refines ins-refines rst-refines tsr-refines del-refines
           length-refines nth-refines ends-refine depth-refines find-refines ln-count-refines
           remove-accepts remove-refines restore-refines
           restore-after-remove-is-identity removals-undone-in-reverse)

; Every function and loop has verified guards.
(local (memory-safety))

; And a caller meets them: allowed-run, in allowed/driver.lisp, makes any calls of dlx.h in any
; order, and its own guard asks only that the arguments have their C types. seek-allowed-run, in
; seek/driver.lisp, adds those of dlx_seek.h. allowed-tally, in tally/allowed.lisp, ends in a tally.
; cheap-allowed-run, in cheap/driver.lisp, ends in any calls of dlx_cheapest.h.
(certified allowed-run seek-allowed-run allowed-tally cheap-allowed-run)
