; What is proved of the tally. The theorems are given in full, and use no definition but those of
; the specification, the callers, same-matrix and the translated C.
(in-package "ACL2")
(include-book "../specification")
(include-book "../caller")
(include-book "../spare/same")
(include-book "../shared/listing")
(include-book "caller")
(local (include-book "exact"))
(local (include-book "allowed"))
(local (include-book "example"))

(local (in-theory '((:e expt) (:e binary-+) nfix natp)))

; Whatever d, c and tl held, whatever calls built the problem and searched it, and however many
; slots the tally may use: if a step returns DLX_COMPLETE, `count` is the number of the problem's
; solutions, or all ones if there are more.
(defthm tally-counts-exactly
  (implies (and (cdllp c) (dlx_tallyp tl) (natp primaries) (natp secondaries) (natp slots))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d c))
                ((mv outcome tl c) (tally-run slots steps tl d c))
                (implies (and (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))
                         (tally-shows (min (1- (expt 2 144))
                                           (len (all-solutions (problem-of primaries accepted))))
                                      tl))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-tallied)))

(defthm tally-counts-exactly-on-fours
  (implies (and (cdllp c) (dlx_tallyp tl) (natp items) (< items 8191) (true-listp options)
                (all-fours options items) (natp slots))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d c))
                ((mv outcome tl c) (tally-run slots steps tl d c))
                (implies (and (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))
                         (tally-shows (min (1- (expt 2 144))
                                           (len (all-solutions (problem items nil options))))
                                      tl))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-tallied)))

; The 8192nd step, and each after it, returns DLX_COMPLETE or DLX_IDLE.
(defthm tally-ends
  (implies (and (cdllp c) (dlx_tallyp tl) (natp primaries) (natp secondaries) (natp slots)
                (natp steps) (<= 8191 steps))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d c))
                ((mv outcome tl c) (tally-run slots steps tl d c))
                (implies (equal status *DLX_OK*)
                         (or (equal outcome *DLX_COMPLETE*) (equal outcome *DLX_IDLE*)))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-tallied)))

(defthm tally-ends-on-fours
  (implies (and (cdllp c) (dlx_tallyp tl) (natp items) (< items 8191) (true-listp options)
                (all-fours options items) (natp slots) (natp steps) (<= 8191 steps))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d c) (solve-calls searches d c))
                ((mv outcome tl c) (tally-run slots steps tl d c))
                (implies (equal status *DLX_OK*)
                         (or (equal outcome *DLX_COMPLETE*) (equal outcome *DLX_IDLE*)))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-tallied)))

; A tally, finished or not, has changed nothing of the arena but its spare slots. `calls` may have
; numbers that no C type holds, so the theorem asks that the arena still has its type.
(defthm tally-keeps-the-matrix
  (implies (and (cdllp c) (dlx_tallyp tl) (natp primaries) (natp secondaries) (natp slots))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d before) (solve-calls searches d c))
                ((mv outcome tl after) (tally-run slots steps tl d before))
                (implies (and (equal status *DLX_OK*) (cdllp before))
                         (same-matrix (dlx.nodes d) before after))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-tallied)))

(defthm tally-keeps-the-matrix-on-fours
  (implies (and (cdllp c) (dlx_tallyp tl) (natp items) (< items 8191) (true-listp options)
                (all-fours options items) (natp slots))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv d before) (solve-calls searches d c))
                ((mv outcome tl after) (tally-run slots steps tl d before))
                (implies (and (equal status *DLX_OK*) (cdllp before))
                         (same-matrix (dlx.nodes d) before after))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-tallied)))

(certified tally-counts-exactly tally-counts-exactly-on-fours tally-ends tally-ends-on-fours
           tally-keeps-the-matrix tally-keeps-the-matrix-on-fours)

; A caller meets the tally's contracts: allowed-tally, in allowed.lisp, makes any calls of dlx.h,
; starts a tally and takes any number of steps. Its own guard asks only for the C types.
(certified allowed-tally)
