; A step of the search for cheap solutions weighs, or makes a move of the search.
(in-package "ACL2")
(include-book "weigh")
(include-book "levy-pick")
(include-book "../seek/complete")
(include-book "../seek/ending")

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e equal) (:e natp)
                                    (:e posp) (:e expt) (:e <) natp-compound-recognizer)
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

; Steps have led from k, d and c to k1, d1 and c1, with this outcome. `stepped` says that there was
; at least one. An arbitrary solution s is ahead until it is found, or is lost for being too dear.
(defund-nx cheap-ran (stepped outcome s ceiling k d c k1 d1 c1 p)
  (let ((claims (claims (records-of d1) p)) (costs (costs-in k c)))
    (and (cheap-goes-on k c k1 d1 c1 p) (counts-passes k1)
         (natp outcome) (<= outcome *DLX_COMPLETE*)
         (or (equal outcome *DLX_COMPLETE*)
             (<= (+ (cheap-measure k1 d1) (if stepped 1 0)) (cheap-measure k d)))
         (implies (equal outcome *DLX_FOUND*)
                  (and (exact-cover claims (respared c1 p)) (< (dlx_pricer.cost k1) ceiling)
                       (implies (labelled p) (equal (dlx_pricer.cost k1) (price claims costs p)))))
         (implies (and (labelled p) (matrix-solution s p))
                  (cond ((and (equal outcome *DLX_FOUND*) (same-set s claims))
                         (and (is-ahead d) (not (is-ahead d1))))
                        ((is-ahead d1) (and (is-ahead d) (not (equal outcome *DLX_COMPLETE*))))
                        (t (implies (is-ahead d) (<= ceiling (price s costs p)))))))))

(defthm cheap-measure-is-natural
  (implies (counts-passes k) (natp (cheap-measure k d)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-measure measure-left-is-natural unsigned-byte-p
                                     integer-range-p))))

; Dropping hints.

(defthm cheap-at-fork
  (implies (cheap-searching k d c p)
           (seq ((mv free d0) (c.dlx_is_at_fork d c))
                (and (cheap-searching k d0 c p) (equal (records-of d0) (records-of d))
                     (implies free (and (dlx.advancing d) (settled (records-of d)))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable twins-tidy)
           :use (cheap-searching-as-respared cheap-searching-parts
                 (:instance is_at_fork-effect (p (respared c p)))
                 (:instance move-keeps-cheap-searching (d1 (seek-picking)) (c1 c))))))

; The step, when it does not weigh.

(defmacro cheap-weighs () '(and (mv-nth 0 (c.dlx_is_at_fork d c)) (< 0 (dlx_pricer.passes k))))
(defmacro cheap-item () '(c.pick_tight_item (seek-picking) c))
(defmacro cheap-forks () '(and (mv-nth 0 (c.dlx_is_at_fork d c)) (not (equal (cheap-item) 0))))

; The pricer with which it moves.
(defund-nx cheap-renewed (k d c)
  (if (or (cheap-forks) (not (dlx.advancing d)))
      (let ((k (!dlx_pricer.has_turned (or (dlx_pricer.has_turned k) (not (dlx.advancing d))) k)))
        (!dlx_pricer.passes (c.passes_for k) k))
    k))

(defund-nx cheap-move (k d c)
  (if (cheap-forks)
      (seq ((mv d c) (c.dlx_fork_at (seek-picking) c
                                    (c.pick_cheap_entry k (seek-picking) c (cheap-item))))
           (mv *DLX_PAUSED* d c))
    (c.dlx_search (seek-picking) c 1 1)))

(defthm cheapest_step-by-parts
  (equal (c.cheapest_step k d c ceiling)
         (if (cheap-weighs)
             (seq ((mv k d c) (c.weigh k (seek-picking) c ceiling)) (mv *DLX_PAUSED* k d c))
           (seq (k (cheap-renewed k d c))
                ((mv outcome d c) (cheap-move k d c))
                (cost (c.cost_of_trail k d c))
                (if (equal outcome *DLX_FOUND*)
                    (mv (if (< cost ceiling) outcome *DLX_PAUSED*) (!dlx_pricer.cost cost k) d c)
                  (mv outcome k d c)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.cheapest_step cheap-renewed cheap-move
                                     seek-is_at_fork-frame dlx_pricer.cost-is-apart))))

(defthm cheap-renewed-keeps
  (let ((k1 (cheap-renewed k d0 c0)))
    (and (equal (cheap-searching k1 d c p) (cheap-searching k d c p))
         (equal (dlx_pricer.labels k1) (dlx_pricer.labels k))
         (equal (dlx_pricer.features k1) (dlx_pricer.features k))))
  :hints (("Goal" :in-theory (enable cheap-renewed dlx_pricer.passes-is-apart
                                     dlx_pricer.has_turned-is-apart))))

(local (defthm renewed-counts-passes
  (implies (counts-passes k) (counts-passes (cheap-renewed k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-renewed c.passes_for dlx_pricer.passes-is-apart
                                     (:e unsigned-byte-p))))))

(defthm cheap-picks-legally
  (implies (and (seek-searching d c p) (counted) (cheap-forks))
           (let ((x (c.pick_cheap_entry k (seek-picking) c (cheap-item))))
             (and (may-fork-at x (seek-picking) c p) (primary-itemp (cheap-item) p)
                  (refp x) (not (equal x 0)))))
  :rule-classes nil
  :hints ((let ((x '(x (c.pick_cheap_entry k (seek-picking) c (cheap-item)))))
            `(:in-theory '(seek-is_at_fork-frame can-branch node-is-ref may-fork-at
                           (:e member-equal))
              :use (is_at_fork-effect (:instance seek-searching-parts (d (seek-picking)))
                    (:instance picked-item-can-branch (d (seek-picking)) (rs (records-of d)))
                    (:instance picked-entry-may-fork (d (seek-picking)) (h (cheap-item)))
                    (:instance choice-facts (kind 6) ,x (rs (records-of d)))
                    (:instance node-by-ref (x 0)))))))

(local (defmacro made (n) `(mv-nth ,n (cheap-move k d c))))

(local (defthm cheap-move-moves
  (implies (and (seek-searching d c p) (counted))
           (seek-moves (made 0) 1 1 d c (made 1) (made 2) p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-move seek-is_at_fork-frame)
           :use (is_at_fork-effect cheap-picks-legally
                 (:instance seek-moves-suff (outcome (made 0)) (steps 1) (wanted 1)
                            (d1 (made 1)) (c1 (made 2)) (d0 (seek-picking))
                            (x (if (cheap-forks)
                                   (c.pick_cheap_entry k (seek-picking) c (cheap-item))
                                 0))))))))

(local (defun of-the-move (lemma)
  `(:instance ,lemma (outcome (made 0)) (steps 1) (wanted 1) (d1 (made 1)) (c1 (made 2))
              (p (respared c p)))))

(defmacro cheap-counts-one (d1)
  `(and (<= (dlx.solutions ,d1) (1+ (dlx.solutions d)))
        (<= (dlx.tried ,d1) (+ (dlx.tried d) 8192))))

(defthm cheap-move-effect
  (implies (cheap-searching k d c p)
           (seq ((mv outcome d1 c1) (cheap-move k d c))
                (and (cheap-searching k d1 c1 p) (equal (costs-in k c1) (costs-in k c))
                     (natp outcome) (<= outcome *DLX_COMPLETE*) (cheap-counts-one d1)
                     (or (equal outcome *DLX_COMPLETE*) (< (measure-now d1) (measure-now d)))
                     (implies (equal outcome *DLX_FOUND*)
                              (exact-cover (claims (records-of d1) p) (respared c1 p))))))
  :rule-classes nil
  :hints (`(:in-theory (enable twins-trail respared-twice pricing (:e binary-*))
            :use (cheap-searching-as-respared (:instance cheap-move-moves (p (respared c p)))
                  ,(of-the-move 'move-has-stepped) ,(of-the-move 'move-lowers)
                  (:instance move-keeps-cheap-searching (d1 (made 1)) (c1 (made 2)))
                  (:instance seek-searching-parts (d (made 1)) (c (made 2)) (p (respared c p)))
                  (:instance respared-by-tracked (d (made 1)) (c (made 2)) (p (respared c p))
                             (rs (records-of (made 1))))))))

(local (defthm cheap-move-reports
  (implies (and (cheap-searching k d c p) (matrix-solution s p))
           (if (and (equal (made 0) *DLX_FOUND*) (same-set s (claims (records-of (made 1)) p)))
               (and (is-ahead d) (not (is-ahead (made 1))))
             (and (iff (is-ahead (made 1)) (is-ahead d))
                  (implies (equal (made 0) *DLX_COMPLETE*) (not (is-ahead d))))))
  :rule-classes nil
  :hints (`(:in-theory (enable twins-trail twins-ahead twins-solution)
            :use (cheap-searching-as-respared (:instance cheap-move-moves (p (respared c p)))
                  ,(of-the-move 'move-reports-once))))))

(defthm cover-has-its-price
  (implies (and (matrix-solution s p) (exact-cover l q) (same-set s l))
           (equal (price s costs p) (price l costs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(matrix-solution exact-cover same-set)
           :use (:instance price-of-same-set (a s) (b l)))))

; The step.

(defmacro cheap-may-step ()
  '(and (cheap-searching k d c p) (counts-passes k) (natp ceiling) (<= ceiling *DLX_NO_CEILING*)))

(defmacro cheap-step-runs ()
  '(seq ((mv outcome k1 d1 c1) (c.cheapest_step k d c ceiling))
        (and (cheap-ran t outcome s ceiling k d c k1 d1 c1 p) (cheap-counts-one d1))))

(local (defthm weighing-step-runs
  (implies (and (cheap-may-step) (cheap-weighs)) (cheap-step-runs))
  :rule-classes nil
  :hints ((let ((call '(c.weigh k (seek-picking) c ceiling)))
            `(:in-theory (enable cheap-ran seek-is_at_fork-frame)
              :use (cheapest_step-by-parts cheap-at-fork cheap-measure-is-natural cheap-measure
                    (:instance cheap-measure (d (seek-picking)))
                    (:instance measure-left (advancing (dlx.advancing d)))
                    (:instance measure-left (advancing (dlx.advancing d)) (d (seek-picking)))
                    (:instance cheap-measure-is-natural (k (mv-nth 0 ,call)) (d (mv-nth 1 ,call)))
                    (:instance weigh-effect (d (seek-picking)))
                    (:instance weigh-loses-the-dear (d (seek-picking)))))))))

(local (defthm moving-step-runs
  (implies (and (cheap-may-step) (not (cheap-weighs))) (cheap-step-runs))
  :rule-classes nil
  :hints ((let* ((k '(k (cheap-renewed k d c)))
                 (call '(cheap-move (cheap-renewed k d c) d c))
                 (d1 `(mv-nth 1 ,call))
                 (c1 `(mv-nth 2 ,call)))
            `(:in-theory (enable cheap-ran cheap-goes-on cheap-measure dlx_pricer.cost-is-apart
                                 unsigned-byte-p integer-range-p measure-left-is-natural)
              :use (cheapest_step-by-parts renewed-counts-passes
                    (:instance cheap-move-effect ,k) (:instance cheap-move-reports ,k)
                    (:instance cheap-trail-is-priced ,k (d ,d1) (c ,c1))
                    (:instance cover-has-its-price (l (claims (records-of ,d1) p))
                               (q (respared ,c1 p)) (costs (costs-in k c)))))))))

(defthm cheapest_step-runs
  (implies (cheap-may-step) (cheap-step-runs))
  :rule-classes nil
  :hints (("Goal" :in-theory nil :use (weighing-step-runs moving-step-runs))))
