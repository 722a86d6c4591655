; On a matrix that is the problem, any calls of dlx_seek.h answer as the specification does.
(in-package "ACL2")
(include-book "complete")
(include-book "ending")
(include-book "../answers/catalogue")

; The matrix is the same problem as COUNTED.

(local (defthm bounds-when-counted
  (implies (has-all-bounds bounds p) (has-all-bounds bounds (seek-counted p)))
  :hints (("Goal" :in-theory '(has-bounds seek-counted-parts seek-counted-bounds)
           :use ((:instance has-all-bounds (p (seek-counted p)))
                 (:instance has-all-bounds-necc
                            (item (has-all-bounds-witness bounds (seek-counted p)))))))))

(defthm problem-when-counted
  (implies (is-the-problem problem p) (is-the-problem problem (seek-counted p)))
  :hints (("Goal" :in-theory '(is-the-problem has-options seek-counted-parts bounds-when-counted
                               seek-counted-is-a-problem))))

(local (defthm problem-when-sought
  (and (implies (is-the-problem problem p) (is-the-problem problem (seek-matrix k p)))
       (equal (p.items (seek-matrix k p)) (p.items p)))
  :hints (("Goal" :in-theory '(seek-matrix problem-when-counted seek-counted-parts)))))

(local (defthm lifting-when-counted
  (equal (lift-all sets problem (seek-counted p)) (lift-all sets problem p))
  :hints (("Goal" :in-theory (disable lifted problem.options)))))

(local (defmacro its-solutions () '(lift-all (all-solutions problem) problem p)))

(local (defthm solutions-are-listed
  (implies (is-the-problem problem p) (seek-listed (its-solutions) p))
  :rule-classes nil
  :hints (("Goal" :in-theory '(seek-listed problem-when-counted lifting-when-counted)
           :use (all-solutions-are-lifted all-solutions-are-a-catalogue
                 (:instance all-solutions-are-lifted (p (seek-counted p)))
                 (:instance all-solutions-are-a-catalogue (p (seek-counted p))))))))

(local (defthm solution-is-sought
  (implies (and (is-the-problem problem p) (solutionp places problem))
           (seek-solution (lift-solution places) p))
  :hints (("Goal" :in-theory '(seek-solution problem-when-counted seek-counted-parts)
           :use (solution-is-lifted (:instance solution-is-lifted (p (seek-counted p))))))))

(local (defthm among-is-listed
  (equal (times-among places sets) (times-listed places sets))
  :hints (("Goal" :in-theory (enable same-set)))))

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e natp) (:e equal)
                                    (:t nfix) natp-compound-recognizer car-cons cdr-cons (:t len)
                                    unicity-of-0 fix problem-when-sought solution-is-sought)
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

; Any calls.

(local (defund-nx in-order (l k d c p)
  (or (ready d c p) (and (seeking k d c p) (seek-counting l k d p)))))

(local (defthm calls-out-of-order
  (and (implies (ready d c p)
                (and (equal (c.dlx_seek_stop k d c) (list d c))
                     (equal (c.dlx_seek k d c steps wanted) (list *DLX_IDLE* k d c))))
       (implies (seeking k d c p)
                (equal (c.dlx_seek_start k d c patience) (list *DLX_OUT_OF_ORDER* k d c))))
  :hints (("Goal" :in-theory (enable c.dlx_seek_stop c.dlx_seek c.dlx_seek_start ready)
           :use seeking-parts))))

(local (defthm stop-gives-ready
  (implies (in-order l k d c p) (seq ((mv d c) (c.dlx_seek_stop k d c)) (ready d c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable in-order seek-stop-effect)))))

(local (defthm start-keeps-order
  (implies (and (in-order l k d c p) (seek-listed l p) (natp patience))
           (seq ((mv status k d c) (c.dlx_seek_start k d c patience)) (in-order l k d c p)))
  :hints (("Goal" :in-theory (enable in-order seek-counting seek-listed-parts
                                     seek-counts-all-at-top)
           :use seek-start-effect))))

(local (defthm seek-keeps-order
  (implies (and (in-order l k d c p) (seek-listed l p) (natp steps) (natp wanted))
           (seq ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                (and (in-order l k d c p)
                     (implies (equal outcome *DLX_FOUND*) (seeking k d c p))
                     (seek-found-a-cover outcome k d)
                     (implies (equal outcome *DLX_COMPLETE*) (equal (dlx.solutions d) (len l))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable in-order) :use (seek-keeps-seeking seek-counts-exactly)))))

(local (defthm call-keeps-order
  (implies (and (in-order l k d c p) (seek-listed l p))
           (seq ((mv k d c) (seek-call call k d c)) (in-order l k d c p)))
  :hints (("Goal" :in-theory (enable seek-call)
           :expand (in-order l k (mv-nth 0 (c.dlx_seek_stop k d c))
                             (mv-nth 1 (c.dlx_seek_stop k d c)) p)
           :use (stop-gives-ready
                 (:instance seek-keeps-order (steps (nfix (second call)))
                            (wanted (nfix (third call)))))))))

(local (defthm calls-keep-order
  (implies (and (in-order l k d c p) (seek-listed l p))
           (seq ((mv k d c) (seek-calls calls k d c)) (in-order l k d c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seek-calls)))))

; What is shown.

(local (defmacro its-places (k d) `(found-places problem ,d (seek-matrix ,k p))))

(local (defthm cover-is-shown
  (implies (and (is-the-problem problem p) (seeking k d c p) (seek-found-a-cover *DLX_FOUND* k d))
           (let ((found (its-places k d)))
             (and (solutionp found problem)
                  (equal (options-at found (problem.options problem)) (shown d c))
                  (implies (solutionp places problem)
                           (iff (seek-shows (lift-solution places) k d p)
                                (same-set found places))))))
  :rule-classes nil
  :hints ((let ((now '((p (seek-matrix k p)) (rs (records-of d)))))
            `(:in-theory (enable at-cover solution-is-below seek-shows same-set)
              :use (seeking-parts (:instance found-is-a-solution ,@now)
                    (:instance claims-are-the-found ,@now)))))))

; The places of the options that seek-collect keeps.
(local (defun-nx collected (budgets problem k d c p)
  (declare (xargs :hints (("Goal" :in-theory (theory 'ground-zero)))))
  (if (endp budgets)
      nil
    (seq ((mv outcome k d c) (c.dlx_seek k d c (nfix (car budgets)) 1))
         (more (collected (cdr budgets) problem k d c p))
         (cond ((equal outcome *DLX_COMPLETE*) nil)
               ((equal outcome *DLX_FOUND*) (cons (its-places k d) more))
               (t more))))))

(local (defmacro next-found (n) `(mv-nth ,n (c.dlx_seek k d c (nfix (car budgets)) 1))))

(local (defmacro defthm-of-collected (name claim &rest instances)
  `(defthm ,name
     (implies (and (is-the-problem problem p) (seeking k d c p))
              (seq ((mv complete kept) (seek-collect budgets k d c))
                   (sets (collected budgets problem k d c p))
                   (s (lift-solution places))
                   ,claim))
     :rule-classes nil
     :hints (("Goal" :induct (collected budgets problem k d c p) :do-not-induct t
              :in-theory (enable seek-collect collected are-solutions times-listed endp))
             (in-each-case
              :use ((:instance seek-keeps-seeking (steps (nfix (car budgets))) (wanted 1))
                    (:instance cover-is-shown (k (next-found 1)) (d (next-found 2))
                               (c (next-found 3)))
                    ,@instances))))))

(local (defthm-of-collected collected-solve (are-solutions kept sets problem)))

(local (defthm-of-collected collected-were-ahead
  (implies (and complete (solutionp places problem) (seek-misses-none k d))
           (equal (times-listed places sets) (if (seek-ahead s k d p) 1 0)))
  (:instance seek-reports-each-once (steps (nfix (car budgets))) (wanted 1)
             (s (lift-solution places)))))

(local (defthm collected-are-each-once
  (implies (and (is-the-problem problem p) (seeking k d c p) (seek-is-at-top d))
           (seq ((mv complete kept) (seek-collect budgets k d c))
                (implies complete (lists-the-solutions kept problem))))
  :rule-classes nil
  :hints ((let ((sets '(collected budgets problem k d c p)))
            `(:in-theory (enable has-each-solution-once among-is-listed seek-ahead
                                 seek-solution-parts)
              :use (collected-solve
                    (:instance collected-were-ahead
                               (places (has-each-solution-once-witness ,sets problem)))
                    (:instance lists-the-solutions-suff (sets ,sets)
                               (answers (mv-nth 1 (seek-collect budgets k d c))))))))))

; All that is claimed of the seeker, from the state d and c that dlx_finish left.

(defmacro seek-answers (problem)
  `(seq (finished c)
        (features (dlx.features d))
        ((mv k d c) (seek-calls searches k d c))
        (and (seq ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                  ((mv stopped arena) (c.dlx_seek_stop k d c))
                  (implies (and (natp steps) (natp wanted))
                           (and (implies (equal outcome *DLX_FOUND*) (solves (shown d c) ,problem))
                                (implies (equal outcome *DLX_COMPLETE*)
                                         (equal (dlx.solutions d) (len (all-solutions ,problem))))
                                (equal arena finished)
                                (equal (dlx.features stopped) features))))
             (seq ((mv d c) (c.dlx_seek_stop k d c))
                  ((mv started k d c) (c.dlx_seek_start k d c patience))
                  ((mv complete kept) (seek-collect budgets k d c))
                  (implies (natp patience)
                           (and (implies complete (lists-the-solutions kept ,problem))
                                (implies (and (all-slices slices) (<= (enough-calls) (len slices)))
                                         (equal (mv-nth 0 (seek-in-slices slices k d c))
                                                *DLX_COMPLETE*))))))))

(local (defthm one-seek-is-answered
  (implies (and (is-the-problem problem p) (in-order (its-solutions) k d c p)
                (natp steps) (natp wanted))
           (seq ((mv outcome k d c) (c.dlx_seek k d c steps wanted))
                ((mv stopped arena) (c.dlx_seek_stop k d c))
                (and (implies (equal outcome *DLX_FOUND*) (solves (shown d c) problem))
                     (implies (equal outcome *DLX_COMPLETE*)
                              (equal (dlx.solutions d) (len (all-solutions problem))))
                     (equal arena (p.arena p)) (equal (dlx.features stopped) (p.features p)))))
  :rule-classes nil
  :hints ((let* ((call '(c.dlx_seek k d c steps wanted))
                 (after `((k (mv-nth 1 ,call)) (d (mv-nth 2 ,call)) (c (mv-nth 3 ,call)))))
            `(:in-theory (enable len-of-lift-all ready describes)
              :use (solutions-are-listed (:instance seek-keeps-order (l (its-solutions)))
                    (:instance stop-gives-ready (l (its-solutions)) ,@after)
                    (:instance cover-is-shown ,@after)
                    (:instance solves-suff (options (shown (mv-nth 2 ,call) (mv-nth 3 ,call)))
                               (places (its-places (mv-nth 1 ,call) (mv-nth 2 ,call))))))))))

(defthm ready-matrix-is-sought
  (implies (and (ready d c p) (is-the-problem problem p)) (seek-answers problem))
  :rule-classes nil
  :hints ((let* ((calls '(seek-calls searches k d c))
                 (k `(mv-nth 0 ,calls))
                 (after `((k ,k) (d (mv-nth 1 ,calls)) (c (mv-nth 2 ,calls))))
                 (stop `(c.dlx_seek_stop ,k (mv-nth 1 ,calls) (mv-nth 2 ,calls)))
                 (start `(c.dlx_seek_start ,k (mv-nth 0 ,stop) (mv-nth 1 ,stop) patience))
                 (started `((k (mv-nth 1 ,start)) (d (mv-nth 2 ,start)) (c (mv-nth 3 ,start)))))
            `(:in-theory '(describes)
              :use (solutions-are-listed ready (:instance in-order (l (its-solutions)))
                    (:instance calls-keep-order (l (its-solutions)) (calls searches))
                    (:instance one-seek-is-answered ,@after)
                    (:instance stop-gives-ready (l (its-solutions)) ,@after)
                    (:instance seek-start-effect (k ,k) (d (mv-nth 0 ,stop)) (c (mv-nth 1 ,stop)))
                    (:instance collected-are-each-once ,@started)
                    (:instance seek-ends ,@started))))))

(defthm ready-again-after-seek-stop
  (implies (and (ready d c p) (is-the-problem problem p))
           (seq ((mv k d c) (seek-calls searches k d c))
                ((mv d c) (c.dlx_seek_stop k d c))
                (ready d c p)))
  :rule-classes nil
  :hints ((let ((calls '(seek-calls searches k d c)))
            `(:in-theory nil
              :use (solutions-are-listed (:instance in-order (l (its-solutions)))
                    (:instance calls-keep-order (l (its-solutions)) (calls searches))
                    (:instance stop-gives-ready (l (its-solutions)) (k (mv-nth 0 ,calls))
                               (d (mv-nth 1 ,calls)) (c (mv-nth 2 ,calls))))))))
