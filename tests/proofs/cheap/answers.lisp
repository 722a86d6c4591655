; On a matrix that is the problem, the search for cheap solutions answers as the specification does.
(in-package "ACL2")
(include-book "specification")
(include-book "loop")
(include-book "price-options")
(include-book "../answers/catalogue")

; The caller's costs are those of the table.

(local (defthm stored-label-is-natural
  (implies (and (options-stored options first e k c) (cdllp c) (natp place) (< place (len options)))
           (natp (car (nth place options))))
  :rule-classes nil
  :hints (("Goal" :induct (start-of place options first)
           :in-theory (e/d (nth) (cdllp entries-stored entry-at)))
          (in-each-case
           :expand (entries-stored (cdar options) (caar options) first (past (car options) first)
                                   first k c)
           :use (:instance prices-field-range (f 5) (x first))))))

(local (defthm late-label-is-free
  (implies (and (natp count) (<= count label)) (not (assoc label (costs-below count c))))
  :hints (("Goal" :in-theory (enable costs-below)))))

(defthm dlx_cost-is-label-cost
  (implies (and (cdllp c) (natp label) (natp (dlx_pricer.labels k)) (<= (dlx_pricer.labels k) 8191))
           (equal (c.dlx_cost k c label) (label-cost label (costs-in k c))))
  :hints (("Goal" :in-theory (e/d (c.dlx_cost) (cdllp)))
          (and stable-under-simplificationp '(:in-theory (enable label-cost)))))

; The search is of the problem, and has the costs of k0 and c0.
(defund-nx cheap-solving (problem k0 c0 k d c p)
  (and (is-the-problem problem p) (cheap-searching k d c p) (counts-passes k) (cdllp c0)
       (equal (dlx_pricer.labels k) (dlx_pricer.labels k0))
       (equal (costs-in k0 c) (costs-in k0 c0))))

(local (defthm total-cost-by-table
  (implies (and (has-options options p) (cdllp (p.arena p)) (cdllp c)
                (natp (dlx_pricer.labels k)) (<= (dlx_pricer.labels k) 8191)
                (all-below places (len options)))
           (equal (total-cost (options-at places options) k c)
                  (labels-cost (options-at places options) (costs-in k c))))
  :rule-classes nil
  :hints (("Goal" :induct (len places) :in-theory (e/d (has-options) (cdllp options-stored)))
          (in-each-case
           :use (:instance stored-label-is-natural (place (car places)) (first (first-entry p))
                           (e (past-entries p)) (k (* 8 (p.primaries p))) (c (p.arena p)))))))

(local (defthm among-is-listed
  (equal (times-among places sets) (times-listed places sets))
  :hints (("Goal" :in-theory (enable same-set)))))

(local (defthm set-is-itself
  (same-set l l)
  :rule-classes nil
  :hints (("Goal" :in-theory '(same-set) :use (:instance subsetp-by-stray (a l) (b l))))))

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e natp) (:e equal) (:e <)
                                    (:t nfix) natp-compound-recognizer car-cons cdr-cons (:t len)
                                    unicity-of-0 fix endp)
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

(local (defmacro its-cost (places)
  `(total-cost (options-at ,places (problem.options problem)) k0 c0)))

(local (defthm solution-is-priced
  (implies (and (cheap-solving problem k0 c0 k d c p) (solutionp places problem))
           (let ((s (lift-solution places)))
             (and (matrix-solution s p) (equal (price s (costs-in k c) p) (its-cost places))
                  (natp (its-cost places)) (< (its-cost places) *DLX_NO_CEILING*))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-solving is-the-problem priced solution-is-below
                                     (:t p.nodes) price-is-natural)
           :use (cheap-searching cheap-searching-parts solution-is-lifted
                 (:instance solution-is-below-no-ceiling (s (lift-solution places))
                            (costs (costs-in k c)))
                 (:instance price-of-lifted (options (problem.options problem))
                            (costs (costs-in k c)))
                 (:instance total-cost-by-table (options (problem.options problem))
                            (k k0) (c c0)))))))

; One call.

(local (defmacro its-places (d c) `(found-places problem ,d (respared ,c p))))

(local (defthm cover-is-shown
  (let ((claims (claims (records-of d) p)) (found (its-places d c)))
    (implies (and (cheap-solving problem k0 c0 k d c p) (exact-cover claims (respared c p)))
             (and (solutionp found problem)
                  (equal (options-at found (problem.options problem)) (shown d c))
                  (implies (solutionp places problem)
                           (iff (same-set (lift-solution places) claims)
                                (same-set found places))))))
  :rule-classes nil
  :hints ((let ((now '((p (respared c p)) (rs (records-of d)))))
            `(:in-theory (enable cheap-solving at-cover solution-is-below same-set
                                 parts-of-respared respared-is-a-twin)
              :use (cheap-searching cheap-searching-as-respared
                    (:instance twins-trail (q (respared c p)) (rs (records-of d)))
                    (:instance found-is-a-solution ,@now)
                    (:instance claims-are-the-found ,@now)))))))

(local (defthm cover-is-priced
  (let ((claims (claims (records-of d) p)))
    (implies (and (cheap-solving problem k0 c0 k d c p) (exact-cover claims (respared c p)))
             (and (equal (price claims (costs-in k c) p) (total-cost (shown d c) k0 c0))
                  (natp (total-cost (shown d c) k0 c0)) (solves (shown d c) problem))))
  :rule-classes nil
  :hints ((let ((found '(places (its-places d c))))
            `(:use ((:instance cover-is-shown ,found) (:instance solution-is-priced ,found)
                    (:instance set-is-itself (l (its-places d c)))
                    (:instance solves-suff ,found (options (shown d c)))
                    (:instance cover-has-its-price (s (lift-solution (its-places d c)))
                               (l (claims (records-of d) p)) (q (respared c p))
                               (costs (costs-in k c)))))))))

(local (defund-nx to-be-shown (places problem d p)
  (ahead (lift-solution places) (dlx.advancing d) (records-of d) p)))

(local (defthm solving-is-labelled
  (implies (cheap-solving problem k0 c0 k d c p) (labelled p))
  :rule-classes nil
  :hints (("Goal" :in-theory '(cheap-solving is-the-problem options-are-labelled)))))

(local (defmacro called (n) `(mv-nth ,n (c.dlx_cheapest k d c steps ceiling))))
(local (defun after-the-call (lemma)
  `(:instance ,lemma (k (called 1)) (d (called 2)) (c (called 3)))))

(defthm cheapest-shows-a-solution
  (implies (and (cheap-solving problem k0 c0 k d c p) (natp ceiling))
           (seq ((mv outcome k1 d1 c1) (c.dlx_cheapest k d c steps ceiling))
                (cost (dlx_pricer.cost k1))
                (and (cheap-solving problem k0 c0 k1 d1 c1 p)
                     (implies (equal outcome *DLX_FOUND*)
                              (and (solves (shown d1 c1) problem)
                                   (equal cost (total-cost (shown d1 c1) k0 c0))
                                   (natp cost) (< cost ceiling))))))
  :rule-classes nil
  :hints (`(:in-theory (enable cheap-solving cheap-ran cheap-goes-on cheap-advances cheap-finds)
            :use (dlx_cheapest-runs solving-is-labelled ,(after-the-call 'cover-is-priced)))))

(local (defthm call-finds-places
  (implies (and (cheap-solving problem k0 c0 k d c p) (natp ceiling) (equal (called 0) *DLX_FOUND*))
           (let ((found (its-places (called 2) (called 3))))
             (and (solutionp found problem)
                  (equal (options-at found (problem.options problem))
                         (shown (called 2) (called 3))))))
  :rule-classes nil
  :hints (`(:in-theory (enable cheap-solving cheap-ran cheap-goes-on cheap-advances cheap-finds)
            :use (dlx_cheapest-runs ,(after-the-call 'cover-is-shown))))))

(local (defthm call-accounts
  (implies (and (cheap-solving problem k0 c0 k d c p) (natp ceiling) (solutionp places problem))
           (let ((before (to-be-shown places problem d p))
                 (after (to-be-shown places problem (called 2) p)))
             (cond ((and (equal (called 0) *DLX_FOUND*)
                         (same-set (its-places (called 2) (called 3)) places))
                    (and before (not after) (equal (its-cost places) (dlx_pricer.cost (called 1)))))
                   (after (and before (not (equal (called 0) *DLX_COMPLETE*))))
                   (t (implies before (<= ceiling (its-cost places)))))))
  :rule-classes nil
  :hints (`(:in-theory (enable cheap-solving cheap-ran cheap-goes-on cheap-advances cheap-finds
                               cheap-accounts to-be-shown)
            :use ((:instance dlx_cheapest-runs (s (lift-solution places)))
                  solving-is-labelled solution-is-priced ,(after-the-call 'cover-is-shown)
                  (:instance cover-has-its-price (s (lift-solution places))
                             (l (claims (records-of (called 2)) p)) (q (respared (called 3) p))
                             (costs (costs-in k c))))))))

(local (defthm all-are-to-be-shown
  (implies (and (cheap-solving problem k0 c0 k d c p) (seek-is-at-top d) (solutionp places problem))
           (to-be-shown places problem d p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable to-be-shown)
           :use (solution-is-priced
                 (:instance all-are-ahead-at-first (s (lift-solution places))))))))

; Collecting.

; The places of the options that cheapest-collect keeps.
(local (defun-nx collected (slices problem k d c p)
  (declare (xargs :hints (("Goal" :in-theory (theory 'ground-zero)))))
  (if (endp slices)
      nil
    (seq ((mv outcome k d c) (c.dlx_cheapest k d c (nfix (caar slices)) (nfix (cdar slices))))
         (more (collected (cdr slices) problem k d c p))
         (cond ((equal outcome *DLX_COMPLETE*) nil)
               ((equal outcome *DLX_FOUND*) (cons (its-places d c) more))
               (t more))))))

(local (defmacro defthm-of-collected (name claim lemma)
  `(defthm ,name
     (implies (cheap-solving problem k0 c0 k d c p)
              (seq ((mv complete kept) (cheapest-collect slices k d c))
                   (sets (collected slices problem k d c p))
                   ,claim))
     :rule-classes nil
     :hints (("Goal" :induct (collected slices problem k d c p) :do-not-induct t
              :in-theory (enable cheapest-collect collected are-solutions times-listed
                                 under-every-ceiling (:t times-listed)))
             (in-each-case
              :use ((:instance cheapest-shows-a-solution (steps (nfix (caar slices)))
                               (ceiling (nfix (cdar slices))))
                    (:instance ,lemma (steps (nfix (caar slices)))
                               (ceiling (nfix (cdar slices))))))))))

(local (defthm-of-collected collected-solve (are-solutions kept sets problem) call-finds-places))

(local (defthm-of-collected collected-were-ahead
  (implies (solutionp places problem)
           (let ((ahead (to-be-shown places problem d p)) (times (times-listed places sets)))
             (and (<= times (if ahead 1 0))
                  (implies (and complete ahead (under-every-ceiling (its-cost places) slices))
                           (equal times 1)))))
  call-accounts))

(defthm collected-are-the-cheap
  (implies (and (cheap-solving problem k0 c0 k d c p) (seek-is-at-top d))
           (seq ((mv complete kept) (cheapest-collect slices k d c))
                (implies complete (lists-the-cheap kept slices problem k0 c0))))
  :rule-classes nil
  :hints ((let* ((sets '(collected slices problem k d c p))
                 (places `(places (has-the-cheap-once-witness ,sets slices problem k0 c0))))
            `(:in-theory (enable has-the-cheap-once among-is-listed)
              :use (collected-solve (:instance collected-were-ahead ,places)
                    (:instance all-are-to-be-shown ,places)
                    (:instance lists-the-cheap-suff (sets ,sets) (k k0) (c c0)
                               (answers (mv-nth 1 (cheapest-collect slices k d c)))))))))

; Minimising.

(local (defund-nx sets-the-ceiling (best ceiling problem k0 c0)
  (if (equal best :none)
      (equal ceiling *DLX_NO_CEILING*)
    (and (solves best problem) (equal ceiling (total-cost best k0 c0))))))

(local (defthm none-solves-nothing
  (not (solves :none problem))
  :hints (("Goal" :in-theory (enable solves (:t options-at))))))

(local (defthm minimise-keeps-the-best
  (implies (and (cheap-solving problem k0 c0 k d c p) (natp ceiling)
                (sets-the-ceiling best ceiling problem k0 c0)
                (implies (solutionp places problem)
                         (or (to-be-shown places problem d p) (<= ceiling (its-cost places)))))
           (seq ((mv complete last) (minimise budgets ceiling best k d c))
                (least (if (equal last :none) *DLX_NO_CEILING* (total-cost last k0 c0)))
                (and (or (equal last :none) (solves last problem))
                     (implies (and complete (solutionp places problem))
                              (<= least (its-cost places))))))
  :rule-classes nil
  :hints (("Goal" :induct (minimise budgets ceiling best k d c) :do-not-induct t
           :in-theory (enable minimise sets-the-ceiling))
          (in-each-case
           :use ((:instance cheapest-shows-a-solution (steps (nfix (car budgets))))
                 (:instance call-accounts (steps (nfix (car budgets)))))))))

(defthm minimise-finds-a-cheapest
  (implies (and (cheap-solving problem k0 c0 k d c p) (seek-is-at-top d))
           (seq ((mv complete best) (minimise budgets *DLX_NO_CEILING* :none k d c))
                (implies complete (is-a-cheapest best problem k0 c0))))
  :rule-classes nil
  :hints ((let ((places '(places (is-a-cheapest-witness
                                  (mv-nth 1 (minimise budgets *DLX_NO_CEILING* :none k d c))
                                  problem k0 c0))))
            `(:in-theory (enable is-a-cheapest sets-the-ceiling)
              :use ((:instance all-are-to-be-shown ,places) (:instance solution-is-priced ,places)
                    (:instance minimise-keeps-the-best ,places (best :none)
                               (ceiling *DLX_NO_CEILING*)))))))
