; What is proved of the seeker, with no definition but those of the specification, the callers and
; the translated C. The seeker k may hold anything at first.
(in-package "ACL2")
(include-book "../specification")
(include-book "caller")
(local (include-book "solver"))

(local (in-theory nil))

; Whatever calls of dlx_seek.h are made, in or out of order: after DLX_FOUND, the readers show a
; solution of the problem that was given. And dlx_seek_stop gives back the arena and the features
; that dlx_finish left.
(defthm seeker-is-sound
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d finished) (c.dlx_finish d c))
                (features (dlx.features d))
                ((mv k d c) (seek-calls searches k d finished))
                ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                ((mv stopped arena) (c.dlx_seek_stop k d c))
                (implies (equal status *DLX_OK*)
                         (and (implies (equal outcome *DLX_FOUND*)
                                       (solves (shown d c) (problem-of primaries accepted)))
                              (equal arena finished)
                              (equal (dlx.features stopped) features)))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-sought)))

(defthm seeker-is-sound-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d finished) (c.dlx_finish d c))
                (features (dlx.features d))
                ((mv k d c) (seek-calls searches k d finished))
                ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                ((mv stopped arena) (c.dlx_seek_stop k d c))
                (implies (equal status *DLX_OK*)
                         (and (implies (equal outcome *DLX_FOUND*)
                                       (solves (shown d c) (problem items nil options)))
                              (equal arena finished)
                              (equal (dlx.features stopped) features)))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-sought)))

; When it returns DLX_COMPLETE, `solutions` is the number of the problem's solutions, whatever its
; patience, and however often it started over.
(defthm seeker-counts-exactly
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv k d c) (seek-calls searches k d c))
                ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                (implies (and (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))
                         (equal (dlx.solutions d)
                                (len (all-solutions (problem-of primaries accepted)))))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-sought)))

(defthm seeker-counts-exactly-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp steps) (natp wanted))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv k d c) (seek-calls searches k d c))
                ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                (implies (and (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))
                         (equal (dlx.solutions d)
                                (len (all-solutions (problem items nil options)))))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-sought)))

; A caller who starts it afresh, and asks for one solution at a time until DLX_COMPLETE, is shown
; each solution once, and nothing else.
(defthm seeker-shows-each-solution-once
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp patience))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv k d c) (seek-calls searches k d c))
                ((mv d c) (c.dlx_seek_stop k d c))
                ((mv started k d c) (c.dlx_seek_start k d c patience))
                ((mv complete kept) (seek-collect budgets k d c))
                (implies (and (equal status *DLX_OK*) complete)
                         (lists-the-solutions kept (problem-of primaries accepted)))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-sought)))

(defthm seeker-shows-each-solution-once-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp patience))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv k d c) (seek-calls searches k d c))
                ((mv d c) (c.dlx_seek_stop k d c))
                ((mv started k d c) (c.dlx_seek_start k d c patience))
                ((mv complete kept) (seek-collect budgets k d c))
                (implies (and (equal status *DLX_OK*) complete)
                         (lists-the-solutions kept (problem items nil options)))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-sought)))

; Given enough calls, of at least a step each, it comes to DLX_COMPLETE.
(defthm seeker-ends
  (implies (and (cdllp c) (natp primaries) (natp secondaries)
                (natp patience) (all-slices slices) (<= (enough-calls) (len slices)))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv k d c) (seek-calls searches k d c))
                ((mv d c) (c.dlx_seek_stop k d c))
                ((mv started k d c) (c.dlx_seek_start k d c patience))
                ((mv outcome k d c) (seek-in-slices slices k d c))
                (implies (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-sought)))

(defthm seeker-ends-on-fours
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options) (all-fours options items)
                (natp patience) (all-slices slices) (<= (enough-calls) (len slices)))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv k d c) (seek-calls searches k d c))
                ((mv d c) (c.dlx_seek_stop k d c))
                ((mv started k d c) (c.dlx_seek_start k d c patience))
                ((mv outcome k d c) (seek-in-slices slices k d c))
                (implies (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))))
  :rule-classes nil
  :hints (("Goal" :use fours-are-sought)))
