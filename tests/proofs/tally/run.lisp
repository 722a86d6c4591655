; Any run of steps keeps the matrix, comes to an end, and at DLX_COMPLETE shows the futures.
(in-package "ACL2")
(include-book "step")
(include-book "start")
(include-book "standing")

(local (in-theory (disable nth update-nth build-gap tally-capped tally-dismissed tally-bits
                           tally-dismissed-holder tally-admits tally-admitted tally-closing)))

; What holds between any two calls, with these options to come.
(defund-nx tally-counting (count tl d c options old)
  (and (tally-keeps (* 8 (dlx.nodes d)) old c)
       (implies (tally.going tl)
                (and (tally-is-between)
                     (tally-stands count (tally-ways tl c) (tally.holder tl) nil options
                                   (dlx.primaries d))))))

(defund tally-answer (options k)
  (tally-capped (if (tally-reach k (entries-of options)) (tally-futures options nil k) 0)))

(local (defthm laid-are-options
  (implies (tally-all-laid options x k base old) (tally-optionsp options k))))

(defthm tally-given-are-options
  (implies (tally-is-given options d c) (tally-optionsp options (dlx.primaries d)))
  :hints (("Goal" :in-theory (enable tally-is-given))))

(defthm tally-start-is-counting
  (implies (and (tally-is-given options d c) (equal (len (tally.holder tl)) 48) (natp slots))
           (seq ((mv tl new) (c.dlx_tally_start tl d c slots))
                (tally-counting (tally-answer options (dlx.primaries d)) tl d new options c)))
  :hints ((let ((started '(c.dlx_tally_start tl d c slots)))
            `(:do-not-induct t :in-theory (e/d (tally-counting tally-answer) (tally-futures))
              :use (tally-starts
                    (:instance tally-has-options (tl (mv-nth 0 ,started)) (c (mv-nth 1 ,started))
                               (old c)))))))

(defthm tally-step-is-counting
  (implies (tally-counting count tl d c options old)
           (seq (over (tally-is-over tl d))
                ((mv outcome tl c) (c.dlx_tally_step tl d c))
                (and (tally-counting count tl d c (if over options (cdr options)) old)
                     (if over (tally-is-over tl d) (consp options))
                     (implies (equal outcome *DLX_COMPLETE*) (tally-shows count tl)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable tally-counting tally-is-over)
           :use (tally-has-options tally-step-takes-an-option
                 (:instance tally-stands-at-last (ways (tally-ways tl c)) (holder (tally.holder tl))
                            (k (dlx.primaries d)))
                 (:instance tally-stands-after-step (ways (tally-ways tl c))
                            (holder (tally.holder tl)) (k (dlx.primaries d)))))))

(local (in-theory (disable tally-step-when-over)))

(local (defun-nx options-after (steps tl d c options)
  (if (zp steps)
      options
    (seq (options (if (tally-is-over tl d) options (cdr options)))
         ((mv outcome tl c) (c.dlx_tally_step tl d c))
         (options-after (1- steps) tl d c options)))))

(local (defthm steps-are-counting
  (implies (tally-counting count tl d c options old)
           (seq ((mv after new) (tally-steps steps tl d c))
                (and (tally-counting count after d new (options-after steps tl d c options) old)
                     (implies (or (tally-is-over tl d) (< (len options) (nfix steps)))
                              (tally-is-over after d)))))
  :rule-classes nil
  :hints (("Goal" :induct (options-after steps tl d c options) :do-not-induct t)
          (and stable-under-simplificationp '(:use tally-step-is-counting)))))

(local (defthm options-take-room
  (implies (tally-all-laid options x k base old) (<= (+ x (* 8 (len options))) base))
  :rule-classes nil
  :hints (("Goal" :induct (tally-all-laid options x k base old) :in-theory (disable tally-laid))
          (and stable-under-simplificationp '(:expand (len (cdar options)))))))

(local (defthm options-are-few
  (implies (tally-is-given options d c) (< (len options) 8191))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-is-given) :do-not-induct t
           :use (:instance options-take-room (x (+ 8 (* 8 (dlx.items d)))) (k (dlx.primaries d))
                           (base (* 8 (dlx.nodes d))) (old c))))))

(local (defthm counting-keeps
  (implies (tally-counting count tl d c options old) (tally-keeps (* 8 (dlx.nodes d)) old c))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-counting)))))

(local (defthm outcome-when-over
  (implies (tally-is-over tl d)
           (equal (mv-nth 0 (c.dlx_tally_step tl d c))
                  (if (tally.going tl) *DLX_COMPLETE* *DLX_IDLE*)))
  :hints (("Goal" :in-theory (enable tally-step-when-over)))))

(defthm tally-run-is-right
  (implies (and (tally-is-given options d c) (equal (len (tally.holder tl)) 48) (natp slots))
           (seq ((mv outcome tl new) (tally-run slots steps tl d c))
                (and (tally-keeps (* 8 (dlx.nodes d)) c new)
                     (implies (<= 8191 (nfix steps))
                              (or (equal outcome *DLX_COMPLETE*) (equal outcome *DLX_IDLE*)))
                     (implies (equal outcome *DLX_COMPLETE*)
                              (tally-shows (tally-answer options (dlx.primaries d)) tl)))))
  :rule-classes nil
  :hints ((let* ((started '(c.dlx_tally_start tl d c slots))
                 (from `((mv-nth 0 ,started) d (mv-nth 1 ,started)))
                 (ghosts '((count (tally-answer options (dlx.primaries d))) (old c))))
            `(:do-not-induct t :in-theory (e/d (tally-run) (tally-steps options-after nfix))
              :use ((:instance steps-are-counting ,@ghosts (tl ,(first from)) (c ,(third from)))
                    (:instance tally-step-is-counting ,@ghosts
                               (options (options-after steps ,@from options))
                               (tl (mv-nth 0 (tally-steps steps ,@from)))
                               (c (mv-nth 1 (tally-steps steps ,@from)))))))))

(local (defthm steps-when-idle
  (implies (not (tally.going tl))
           (seq ((mv after new) (tally-steps steps tl d c))
                (and (not (tally.going after)) (equal new c))))
  :hints (("Goal" :in-theory (enable tally-step-when-over tally-is-over)))))

(defthm tally-run-declines
  (implies (or (not (equal (dlx.phase d) *DLX_READY*)) (equal (dlx.features d) 2))
           (seq ((mv outcome tl new) (tally-run slots steps tl d c))
                (and (equal outcome *DLX_IDLE*) (equal new c))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (enable tally-run tally-step-when-over tally-is-over))))
