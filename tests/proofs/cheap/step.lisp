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

; What DLX_FOUND promises of the state k1, d1 and c1.
(defund-nx cheap-finds (outcome ceiling costs k1 d1 c1 p)
  (let ((claims (claims (records-of d1) p)))
    (implies (equal outcome *DLX_FOUND*)
             (and (exact-cover claims (respared c1 p)) (< (dlx_pricer.cost k1) ceiling)
                  (implies (labelled p) (equal (dlx_pricer.cost k1) (price claims costs p)))))))

; From d to d1, an arbitrary solution s is ahead until it is found, or is lost for being too dear.
(defund-nx cheap-accounts (outcome s ceiling costs d d1 p)
  (implies (and (labelled p) (matrix-solution s p))
           (cond ((and (equal outcome *DLX_FOUND*) (same-set s (claims (records-of d1) p)))
                  (and (is-ahead d) (not (is-ahead d1))))
                 ((is-ahead d1) (and (is-ahead d) (not (equal outcome *DLX_COMPLETE*))))
                 (t (implies (is-ahead d) (<= ceiling (price s costs p)))))))

(defund-nx cheap-advances (stepped outcome k d k1 d1)
  (and (counts-passes k1) (natp outcome) (<= outcome *DLX_COMPLETE*)
       (or (equal outcome *DLX_COMPLETE*)
           (<= (+ (cheap-measure k1 d1) (if stepped 1 0)) (cheap-measure k d)))))

; Steps have led from k, d and c to k1, d1 and c1. `stepped` says that there was at least one.
(defund-nx cheap-ran (stepped outcome s ceiling k d c k1 d1 c1 p)
  (and (cheap-goes-on k c k1 d1 c1 p)
       (cheap-advances stepped outcome k d k1 d1)
       (cheap-finds outcome ceiling (costs-in k c) k1 d1 c1 p)
       (cheap-accounts outcome s ceiling (costs-in k c) d d1 p)))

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

(defthmd cheapest_step-by-parts
  (equal (c.cheapest_step k d c ceiling)
         (if (cheap-weighs)
             (seq ((mv k d c) (c.weigh k (seek-picking) c ceiling)) (mv *DLX_PAUSED* k d c))
           (seq (k (cheap-renewed k d c))
                ((mv outcome d c) (cheap-move k d c))
                (cost (c.cost_of_trail k d c))
                (if (equal outcome *DLX_FOUND*)
                    (mv (if (< cost ceiling) outcome *DLX_PAUSED*) (!dlx_pricer.cost cost k) d c)
                  (mv outcome k d c)))))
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

(local (defmacro stepped (n) `(mv-nth ,n (c.cheapest_step k d c ceiling))))

; The pricer with which a step moves, and what the move returns.
(local (defmacro renewed () '(cheap-renewed k d c)))
(local (defmacro by-moving (n) `(mv-nth ,n (cheap-move (renewed) d c))))

(local (defmacro defthm-of-step (name claim rules weighing moving)
  `(encapsulate ()
     (local (defthm when-weighing
       (implies (and (cheap-may-step) (cheap-weighs)) ,claim)
       :rule-classes nil
       :hints (("Goal" :in-theory (enable cheapest_step-by-parts seek-is_at_fork-frame ,@rules)
                :use (cheap-at-fork ,@weighing)))))
     (local (defthm when-moving
       (implies (and (cheap-may-step) (not (cheap-weighs))) ,claim)
       :rule-classes nil
       :hints (("Goal" :in-theory (enable cheapest_step-by-parts dlx_pricer.cost-is-apart ,@rules)
                :use ((:instance cheap-move-effect (k (renewed))) ,@moving)))))
     (defthm ,name
       (implies (cheap-may-step) ,claim)
       :rule-classes nil
       :hints (("Goal" :in-theory nil :use (when-weighing when-moving)))))))

(local (defthm-of-step step-goes-on-cheaply
  (and (cheap-goes-on k c (stepped 1) (stepped 2) (stepped 3) p) (cheap-counts-one (stepped 2)))
  (cheap-goes-on)
  ((:instance weigh-effect (d (seek-picking))))
  ()))

(local (defthm dropping-hints-is-no-work
  (implies (equal (records-of (seek-picking)) (records-of d))
           (equal (measure-left advancing (seek-picking)) (measure-left advancing d)))
  :hints (("Goal" :in-theory '(measure-left)))))

(local (defthm-of-step step-advances
  (cheap-advances t (stepped 0) k d (stepped 1) (stepped 2))
  (cheap-advances cheap-measure unsigned-byte-p integer-range-p measure-left-is-natural)
  ((:instance weigh-effect (d (seek-picking))))
  (renewed-counts-passes)))

(local (defthm-of-step step-finds
  (cheap-finds (stepped 0) ceiling (costs-in k c) (stepped 1) (stepped 2) (stepped 3) p)
  (cheap-finds)
  ()
  ((:instance cheap-trail-is-priced (k (renewed)) (d (by-moving 1)) (c (by-moving 2))))))

(local (defthm-of-step step-accounts
  (implies (and (labelled p) (matrix-solution s p))
           (cheap-accounts (stepped 0) s ceiling (costs-in k c) d (stepped 2) p))
  (cheap-accounts)
  ((:instance weigh-loses-the-dear (d (seek-picking))))
  ((:instance cheap-move-reports (k (renewed)))
   (:instance cheap-trail-is-priced (k (renewed)) (d (by-moving 1)) (c (by-moving 2)))
   (:instance cover-has-its-price (l (claims (records-of (by-moving 1)) p))
              (q (respared (by-moving 2) p)) (costs (costs-in k c))))))

(local (defthm nothing-to-account-for
  (implies (not (and (labelled p) (matrix-solution s p)))
           (cheap-accounts outcome s ceiling costs d d1 p))
  :hints (("Goal" :in-theory (enable cheap-accounts)))))

(defthm cheapest_step-runs
  (implies (cheap-may-step)
           (seq ((mv outcome k1 d1 c1) (c.cheapest_step k d c ceiling))
                (and (cheap-ran t outcome s ceiling k d c k1 d1 c1 p) (cheap-counts-one d1))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(cheap-ran nothing-to-account-for)
           :use (step-goes-on-cheaply step-advances step-finds step-accounts))))
