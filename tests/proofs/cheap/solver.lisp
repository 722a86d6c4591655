; The search for cheap solutions from end to end: any calls that build a problem, and then any that
; search it.
(in-package "ACL2")
(include-book "answers")
(include-book "calls")
(include-book "ending")
(include-book "../seek/answers")
(include-book "../answers/finished")

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e equal)
                                    seek-counted-parts problem-when-counted)
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

(local (defthm busy-is-solving
  (implies (and (cheap-in-order k0 c0 k d c p) (cheap-busy k d c p) (is-the-problem problem p)
                (cdllp c0))
           (cheap-solving problem k0 c0 k d c (seek-counted p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-in-order cheap-busy cheap-solving)))))

; A call of dlx_cheapest from k, d and c, and then a stop.
(defmacro cheap-call-answers (problem)
  `(seq ((mv outcome k d c) (c.dlx_cheapest k d c steps ceiling))
        ((mv stopped arena) (c.dlx_cheapest_stop k d c))
        (implies (natp ceiling)
                 (and (implies (equal outcome *DLX_FOUND*)
                               (and (solves (shown d c) ,problem)
                                    (equal (dlx_pricer.cost k) (total-cost (shown d c) k0 priced))
                                    (< (dlx_pricer.cost k) ceiling)))
                      (same-matrix (dlx.nodes stopped) finished arena)
                      (implies (natp label)
                               (equal (c.dlx_cost k arena label) (c.dlx_cost k0 priced label)))
                      (equal (dlx.features stopped) features)))))

(local (defthm costs-read-alike
  (implies (and (cheap-in-order k0 c0 k d c p) (may-price k d c p) (cdllp c0) (natp label)
                (<= (dlx_pricer.labels k0) 8191))
           (equal (c.dlx_cost k c label) (c.dlx_cost k0 c0 label)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-in-order dlx_cost-is-label-cost)
           :use (may-price idle-is-ready)))))

(local (defthm one-call-is-answered
  (implies (and (cheap-in-order k0 priced k d c p) (is-the-problem problem p) (cdllp priced)
                (<= (dlx_pricer.labels k0) 8191)
                (equal finished (p.arena p)) (equal features (p.features p)))
           (cheap-call-answers problem))
  :rule-classes nil
  :hints ((let* ((call '(c.dlx_cheapest k d c steps ceiling))
                 (stop `(c.dlx_cheapest_stop (mv-nth 1 ,call) (mv-nth 2 ,call) (mv-nth 3 ,call)))
                 (stopped `((k (mv-nth 1 ,call)) (d (mv-nth 0 ,stop)) (c (mv-nth 1 ,stop)))))
            `(:use ((:instance cheap-in-order (c0 priced)) (:instance busy-is-solving (c0 priced))
                    cheap-calls-out-of-order (:instance cheapest-keeps-order (c0 priced))
                    (:instance cheapest-shows-a-solution (c0 priced) (p (seek-counted p)))
                    (:instance stop-leaves-it-idle (c0 priced) (k (mv-nth 1 ,call))
                               (d (mv-nth 2 ,call)) (c (mv-nth 3 ,call)))
                    (:instance costs-read-alike (c0 priced) ,@stopped)
                    (:instance may-price ,@stopped) (:instance idle-is-ready ,@stopped)))))))

; A search that is started from k, d and c.
(defmacro cheap-search-answers (problem)
  `(seq ((mv started k d c) (c.dlx_cheapest_start k d c))
        ((mv complete kept) (cheapest-collect slices k d c))
        ((mv settled best) (minimise budgets *DLX_NO_CEILING* :none k d c))
        (implies (equal started *DLX_OK*)
                 (and (implies complete (lists-the-cheap kept slices ,problem k0 priced))
                      (implies settled (is-a-cheapest best ,problem k0 priced))
                      (implies (and (all-take-steps slices) (<= (enough-calls) (len slices)))
                               complete)))))

(local (defthm one-search-is-answered
  (implies (and (cheap-in-order k0 priced k d c p) (is-the-problem problem p) (cdllp priced))
           (cheap-search-answers problem))
  :rule-classes nil
  :hints ((let* ((start '(c.dlx_cheapest_start k d c))
                 (now `((k (mv-nth 1 ,start)) (d (mv-nth 2 ,start)) (c (mv-nth 3 ,start)))))
            `(:in-theory '(cheap-busy)
              :use ((:instance cheapest_start-keeps-order (c0 priced))
                    (:instance busy-is-solving (c0 priced) ,@now)
                    (:instance collected-are-the-cheap (c0 priced) (p (seek-counted p)) ,@now)
                    (:instance minimise-finds-a-cheapest (c0 priced) (p (seek-counted p)) ,@now)
                    (:instance cheap-search-ends (p (seek-counted p)) ,@now)))))))

; All that is claimed, from the state d and c that dlx_finish left.
(defmacro cheap-answers (problem)
  `(seq (finished c)
        (features (dlx.features d))
        (implies (and (same-matrix (dlx.nodes d) finished priced) (has-labels k0))
                 (seq ((mv k d c) (cheapest-calls searches k0 d priced))
                      (and (cheap-call-answers ,problem) (cheap-search-answers ,problem))))))

(local (defthm ready-matrix-is-answered
  (implies (and (ready d c p) (is-the-problem problem p)) (cheap-answers problem))
  :rule-classes nil
  :hints ((let* ((calls '(cheapest-calls searches k0 d priced))
                 (now `((k (mv-nth 0 ,calls)) (d (mv-nth 1 ,calls)) (c (mv-nth 2 ,calls)))))
            `(:in-theory '(describes may-price has-labels same-matrix-is-of-arenas)
              :use (ready (:instance cheap-in-order (k k0) (c0 priced) (c priced))
                    (:instance cheapest-calls-keep-order (k k0) (c0 priced) (c priced)
                               (calls searches))
                    (:instance one-call-is-answered ,@now (finished c) (features (dlx.features d)))
                    (:instance one-search-is-answered ,@now)))))))

(local (in-theory nil))

(defmacro cheap-finished-answers (problem)
  `(seq ((mv status d c) (c.dlx_finish d c))
        (implies (equal status *DLX_OK*) (cheap-answers ,problem))))

(local (defthm finished-is-answered-cheaply
  (implies (finishes-as problem) (cheap-finished-answers problem))
  :rule-classes nil
  :hints (("Goal" :use (:instance ready-matrix-is-answered (p (build-problem d c))
                                  (d (mv-nth 1 (c.dlx_finish d c)))
                                  (c (mv-nth 2 (c.dlx_finish d c))))))))

(defthm calls-are-answered-cheaply
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                (cheap-finished-answers (problem-of primaries accepted))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:use (calls-are-finished
                    (:instance finished-is-answered-cheaply
                               (d (mv-nth 1 ,built)) (c (mv-nth 2 ,built))
                               (problem (problem-of primaries (mv-nth 0 ,built)))))))))
