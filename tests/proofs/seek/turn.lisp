; A turn of the loop of dlx_seek: it may start over, and then it makes a move of the search.
(in-package "ACL2")
(include-book "counted")
(include-book "order")
(include-book "outcome")
(include-book "fork")
(local (include-book "../search/start"))
(local (include-book "../search/step-stop"))

(local (in-theory (disable gone claims charged legal len member-equal)))

; Starting and stopping.

; The search of p has yet to take a step.
(defmacro seek-is-at-top (d) `(and (equal (records-of ,d) nil) (equal (dlx.advancing ,d) t)
                                   (equal (dlx.solutions ,d) 0)))

(local (defthm start-is-at-top
  (implies (ready d c p)
           (seq ((mv status d1 c1) (c.dlx_start d c))
                (and (equal status *DLX_OK*) (seek-searching d1 c1 p) (seek-is-at-top d1))))
  :rule-classes nil
  :hints (("Goal" :use (start-gives-searching
                        (:instance searching-is-seek-searching (d (mv-nth 1 (c.dlx_start d c)))
                                   (c (mv-nth 2 (c.dlx_start d c))) (rs nil)))))))

(defthm seek-start-effect
  (implies (and (ready d c p) (natp patience))
           (seq ((mv status k1 d1 c1) (c.dlx_seek_start k d c patience))
                (and (equal status *DLX_OK*) (seeking k1 d1 c1 p) (seek-is-at-top d1))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_seek_start seeking seek-matrix ready describes)
           :use start-is-at-top)))

(defthm seek-stop-readies
  (implies (seeking k d c p)
           (seq ((mv d1 c1) (c.dlx_stop d c))
                (and (equal (dlx.phase d) *DLX_SEARCHING*)
                     (ready (!dlx.features 2 d1) c1 (seek-counted p))
                     (ready (!dlx.features (dlx_seeker.features k) d1) c1 p))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(seeking)
           :use ((:instance seek-searching-parts (p (seek-matrix k p)))
                 (:instance stop-restores-arena (rs (records-of d)) (p (seek-matrix k p)))
                 (:instance seek-may-change-features (d (mv-nth 0 (c.dlx_stop d c)))
                            (c (mv-nth 1 (c.dlx_stop d c))))))))

(defthm seek-stop-effect
  (implies (seeking k d c p) (seq ((mv d1 c1) (c.dlx_seek_stop k d c)) (ready d1 c1 p)))
  :hints (("Goal" :in-theory (enable c.dlx_seek_stop) :use seek-stop-readies)))

; Starting over.

(local (defthm searching-ignores-tried
  (equal (seek-searching (!dlx.tried v d) c p) (seek-searching d c p))
  :hints (("Goal" :in-theory (enable seek-searching-is-at-step)))))

(defthm start_over-keeps-rounds
  (equal (dlx_seeker.rounds (mv-nth 0 (c.start_over k d c))) (dlx_seeker.rounds k))
  :hints (("Goal" :in-theory (enable c.start_over))))

(defthm asking-keeps-seeking
  (equal (seeking (mv-nth 1 (c.is_end_in_sight k d0 c0)) d c p) (seeking k d c p))
  :hints (("Goal" :in-theory (enable seeking seek-matrix))))

(local (defthm end_round-effect
  (implies (and (seeking k d c p) (< (dlx_seeker.rounds k) *ROUNDS_MAX*))
           (seq ((mv k1 d1 c1) (c.end_round k d c))
                (and (seeking k1 d1 c1 p) (equal (dlx.tried d1) (dlx.tried d))
                     (equal (dlx_seeker.rounds k1) (1+ (dlx_seeker.rounds k)))
                     (< (dlx_seeker.left k1) (expt 2 32))
                     (or (seek-is-at-top d1)
                         (and (equal d1 d) (equal (seek-matrix k1 p) (seek-matrix k p)))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.end_round c.start_over seeking seek-matrix)
           :use (seek-stop-readies
                 (:instance start-is-at-top (d (!dlx.features 2 (mv-nth 0 (c.dlx_stop d c))))
                            (c (mv-nth 1 (c.dlx_stop d c))) (p (seek-counted p))))))))

(defund-nx seek-renew (k d c)
  (if (and (equal (dlx_seeker.left k) 0) (c.may_start_over k d)) (c.end_round k d c) (mv k d c)))

; Either the search is as it was; or it had found nothing, and is at the top in a later round.
(defthm seek-renew-effect
  (implies (seeking k d c p)
           (seq ((mv k1 d1 c1) (seek-renew k d c))
                (and (seeking k1 d1 c1 p)
                     (equal (dlx.tried d1) (dlx.tried d))
                     (equal (dlx.solutions d1) (dlx.solutions d))
                     (<= (dlx_seeker.rounds k) (dlx_seeker.rounds k1))
                     (or (equal k1 k) (< (dlx_seeker.left k1) (expt 2 32)))
                     (or (and (equal d1 d) (equal (seek-matrix k1 p) (seek-matrix k p)))
                         (and (seek-is-at-top d1)
                              (equal (dlx_seeker.rounds k1) (1+ (dlx_seeker.rounds k))))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seek-renew c.may_start_over) :use end_round-effect)))

; The moves.

; From a state d0 that is d but for its hints: a call of dlx_search if x is 0, or else a fork.
(defun-sk seek-moves (outcome steps wanted d c d1 c1 p)
  (exists (d0 x)
    (and (seek-searching d0 c p) (posp steps) (natp wanted)
         (equal (records-of d0) (records-of d)) (equal (dlx.advancing d0) (dlx.advancing d))
         (equal (dlx.solutions d0) (dlx.solutions d)) (equal (dlx.tried d0) (dlx.tried d))
         (if (equal x 0)
             (seq ((mv outcome2 d2 c2) (c.dlx_search d0 c steps wanted))
                  (and (equal outcome outcome2) (equal d1 d2) (equal c1 c2)))
           (seq ((mv d2 c2) (c.dlx_fork_at d0 c x))
                (and (may-fork-at x d0 c p)
                     (equal outcome *DLX_PAUSED*) (equal d1 d2) (equal c1 c2)))))))

(in-theory (disable seek-moves seek-moves-suff))

; The state and the entry that a move starts from.
(defconst *seek-move*
  '((d (mv-nth 0 (seek-moves-witness outcome steps wanted d c d1 c1 p)))
    (x (mv-nth 1 (seek-moves-witness outcome steps wanted d c d1 c1 p)))))

(defthm move-has-stepped
  (implies (seek-moves outcome steps wanted d c d1 c1 p) (seek-has-stepped outcome steps d d1 c1 p))
  :rule-classes nil
  :hints (`(:in-theory (union-theories '(seek-moves) (theory 'ground-zero))
            :use ((:instance search-has-stepped ,(car *seek-move*))
                  (:instance seek-searching-parts ,(car *seek-move*))
                  (:instance fork-is-committed ,@*seek-move*)))))

; The state in which run_step picks, and its item and entry.
(defmacro seek-picking () '(mv-nth 1 (c.dlx_is_at_fork d c)))
(defmacro seek-item () '(c.pick_item k (seek-picking) c))
(defmacro seek-entry () '(mv-nth 0 (c.pick_entry k (seek-picking) c (seek-item))))
(defmacro seek-forks () '(and (mv-nth 0 (c.dlx_is_at_fork d c)) (not (equal (seek-item) 0))))

(defthm run-picks-legally
  (implies (and (seek-searching d c p) (counted) (seek-forks))
           (and (may-fork-at (seek-entry) (seek-picking) c p)
                (can-pick-entry (seek-item) (seek-picking) c)
                (refp (seek-item)) (refp (seek-entry)) (not (equal (seek-entry) 0))))
  :rule-classes nil
  :hints ((let ((now '((d (seek-picking)) (rs (records-of d)))))
            `(:in-theory '(seek-is_at_fork-frame node-is-ref)
              :use (is_at_fork-effect (:instance seek-searching-parts (d (seek-picking)))
                    (:instance picked-item-has-a-choice ,@now)
                    (:instance picked-entry-is-live ,@now (h (seek-item)))
                    (:instance can-pick-entry-suff ,@now (h (seek-item)))
                    (:instance has-a-choice (h (seek-item)) (rs (records-of d)))
                    (:instance live-entry-of (h (seek-item)) (x (seek-entry)) (rs (records-of d)))
                    (:instance primary-itemp (h (seek-item))) (:instance node-by-ref (x 0))
                    (:instance live-entry-may-fork (d (seek-picking)) (h (seek-item))
                               (x (seek-entry))))))))

(defthm run_step-keeps-fields
  (seek-fields-kept (mv-nth 1 (c.run_step k d c wanted)))
  :hints (("Goal" :in-theory (enable c.run_step))))

(defthm run_step-moves
  (implies (and (seek-searching d c p) (counted) (natp wanted))
           (seq ((mv outcome k1 d1 c1) (c.run_step k d c wanted))
                (seek-moves outcome 1 wanted d c d1 c1 p)))
  :rule-classes nil
  :hints ((let ((step '(c.run_step k d c wanted)))
            `(:in-theory (enable c.run_step)
              :use (is_at_fork-effect run-picks-legally
                    (:instance seek-moves-suff (outcome (mv-nth 0 ,step)) (steps 1)
                               (d1 (mv-nth 2 ,step)) (c1 (mv-nth 3 ,step)) (d0 (seek-picking))
                               (x (if (seek-forks) (seek-entry) 0))))))))

; The steps that a turn takes.
(defund-nx seek-stride (k steps)
  (let ((left (dlx_seeker.left k)))
    (cond ((< 0 (dlx_seeker.runs k)) 1) ((and (< 0 left) (< left steps)) left) (t steps))))

(defund-nx seek-move (k d c steps wanted)
  (seq (stride (seek-stride k steps))
       ((mv outcome k d c)
        (if (< 0 (dlx_seeker.runs k))
            (c.run_step k d c wanted)
          (seq ((mv outcome d c) (c.dlx_search d c stride wanted)) (mv outcome k d c))))
       (left (dlx_seeker.left k))
       (mv outcome (!dlx_seeker.left (- left (if (< 0 left) stride 0)) k) d c)))

(local (defthm seek-move-moves
  (implies (and (seeking k d c p) (posp steps) (natp wanted))
           (seq ((mv outcome k1 d1 c1) (seek-move k d c steps wanted))
                (seek-moves outcome (seek-stride k steps) wanted d c d1 c1 (seek-matrix k p))))
  :rule-classes nil
  :hints ((let ((call '(c.dlx_search d c (seek-stride k steps) wanted)))
            `(:in-theory (enable seek-move seeking seek-matrix seek-stride)
              :use ((:instance run_step-moves (p (seek-counted p)))
                    (:instance seek-moves-suff (outcome (mv-nth 0 ,call)) (d0 d) (x 0)
                               (steps (seek-stride k steps)) (d1 (mv-nth 1 ,call))
                               (c1 (mv-nth 2 ,call)))))))))

(local (defthm seek-move-fields
  (implies (and (seeking k d c p) (posp steps))
           (seq ((mv outcome k1 d1 c1) (seek-move k d c steps wanted))
                (and (posp (seek-stride k steps)) (<= (seek-stride k steps) steps)
                     (equal (seek-matrix k1 p) (seek-matrix k p))
                     (equal (dlx_seeker.rounds k1) (dlx_seeker.rounds k))
                     (iff (seeking k1 d2 c2 p) (seek-searching d2 c2 (seek-matrix k p))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seek-move seeking seek-matrix seek-stride)))))

; A lemma about seek-moves, of the move that seek-move makes from the state (k d c).
(defun seek-of-move (lemma k d c)
  (let ((move `(seek-move ,k ,d ,c steps wanted)))
    `(:instance ,lemma (outcome (mv-nth 0 ,move)) (steps (seek-stride ,k steps)) (d ,d) (c ,c)
                (d1 (mv-nth 2 ,move)) (c1 (mv-nth 3 ,move)) (p (seek-matrix ,k p)))))

(defthm seek-move-effect
  (implies (and (seeking k d c p) (posp steps) (natp wanted))
           (seq ((mv outcome k1 d1 c1) (seek-move k d c steps wanted))
                (stride (seek-stride k steps))
                (and (seeking k1 d1 c1 p) (posp stride) (<= stride steps)
                     (equal (seek-matrix k1 p) (seek-matrix k p))
                     (equal (dlx_seeker.rounds k1) (dlx_seeker.rounds k))
                     (seek-moves outcome stride wanted d c d1 c1 (seek-matrix k p))
                     (seek-has-stepped outcome stride d d1 c1 (seek-matrix k p)))))
  :rule-classes nil
  :hints (`(:in-theory nil
            :use (seek-move-moves ,(seek-of-move 'move-has-stepped 'k 'd 'c)
                  (:instance seek-move-fields (d2 (mv-nth 2 (seek-move k d c steps wanted)))
                             (c2 (mv-nth 3 (seek-move k d c steps wanted))))))))
