; The guards of dlx_seek.c: under the seeker's invariant it stays in range, and ends.
(in-package "ACL2")
(include-book "loop")
(include-book "../search/step-guards")
(local (include-book "../dance/lane-types"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (times-minus)
                       (gone claims charged open-count legal len holds-records fan-count fork-count
                        fans-are-positive member-equal min))))

(local (defmacro its-problem () '(in-seek-witness k d c)))

; The hint for a lemma about (k d c), of the formals.
(local (defmacro of-the-formals (lemma &rest more)
  `'(:do-not-induct t :use (:instance ,lemma (k dlx_seeker) (d dlx) (c cdll)) ,@more)))

(verify-guards c.may_start_over)
(verify-guards c.dlx_seek_start)

(local (defthm seeker-may-stop
  (implies (in-seek k d c)
           (and (in-search d c) (equal (dlx.phase d) *DLX_SEARCHING*)
                (<= (dlx_seeker.runs k) (dlx_seeker.rounds k))
                (seq ((mv d1 c1) (c.dlx_stop d c))
                     (and (is-ready (!dlx.features 2 d1) c1) (equal (dlx.phase d1) *DLX_READY*)))))
  :rule-classes nil
  :hints ((let ((d1 '(!dlx.features 2 (mv-nth 0 (c.dlx_stop d c))))
                (c1 '(mv-nth 1 (c.dlx_stop d c))))
            `(:in-theory '(in-seek frames-of-!dlx.features)
              :use ((:instance seek-stop-readies (p (its-problem)))
                    (:instance seeking-parts (p (its-problem)))
                    (:instance seeking (p (its-problem)))
                    (:instance ready (d ,d1) (c ,c1) (p (seek-counted (its-problem))))
                    (:instance is-ready-suff (d ,d1) (c ,c1) (p (seek-counted (its-problem))))))))))

(verify-guards c.dlx_seek_stop :hints ((of-the-formals seeker-may-stop)))
(verify-guards c.start_over :hints ((of-the-formals seeker-may-stop)))

(local (defthm asking-stays-in-seek
  (implies (in-seek k d c) (in-seek (mv-nth 1 (c.is_end_in_sight k d c)) d c))
  :hints (("Goal" :expand (in-seek k d c)
           :use (:instance in-seek-suff (k (mv-nth 1 (c.is_end_in_sight k d c)))
                           (p (its-problem)))))))

(verify-guards c.end_round :hints ((of-the-formals seeker-may-stop)))

(local (defthm hint-may-drop
  (implies (in-search d c)
           (let ((at (+ -2 (dlx.hints d))))
             (and (dance-hintp (dlx.hints d))
                  (implies (< 0 (dlx.hints d))
                           (and (dance-hintp at) (< (element-at at 2) 256)
                                (refp (nth (element-at at 2) (nth *dlx.hint* d)))
                                (in-search (!dlx.hints at d) c))))))
  :rule-classes nil
  :hints ((let ((ghosts '((rs (mv-nth 0 (in-search-witness d c)))
                          (p (mv-nth 1 (in-search-witness d c))))))
            `(:in-theory (e/d (primary-itemp between-steps) (dropped-hint-keeps-search))
              :expand (in-search d c)
              :use ((:instance choose-takes-hint ,@ghosts) (:instance searching ,@ghosts)
                    (:instance dropped-hint-keeps-search ,@ghosts)
                    (:instance choose-hint-before (at (dlx.hints d)))
                    (:instance in-search-suff ,@ghosts
                               (d (!dlx.hints (+ -2 (dlx.hints d)) d)))))))))

(verify-guards c.dlx_is_at_fork-loop1
  :hints (("Goal" :use (:instance hint-may-drop (d dlx) (c cdll)))))

(local (defthm hints-stay-numbers
  (implies (acl2-numberp (dlx.hints d))
           (acl2-numberp (dlx.hints (c.dlx_is_at_fork-loop1 fuel d c))))
  :hints (("Goal" :in-theory (enable c.dlx_is_at_fork-loop1)))))

(verify-guards c.dlx_is_at_fork)

(local (defthm forks-are-few
  (<= (fork-count rs p) (len rs))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable fork-count len)))))

(local (defthm fork-has-its-needs
  (implies (may-fork-at x d c p)
           (and (refp x) (refp (lane0 x c)) (<= (dlx.forks d) 8190)
                (can-take (seek-forking) c x 2)
                (can-commit (seek-taken 0) (seek-taken 1) x nil 2)
                (natp (dlx.fresh (seek-committed 1))) (<= (dlx.fresh (seek-committed 1)) 8192)))
  :rule-classes nil
  :hints (`(:in-theory (enable counts-forks)
            :use (fork-parts fork-is-poised may-fork-at seek-searching-parts
                  ,(seek-of-commit 'commit-effect) ,(seek-of-commit 'can-commit-suff)
                  (:instance forks-are-few (rs (records-of d)))
                  (:instance can-take-suff (d (seek-forking)) (f 2) (rs (records-of d))))))))

(verify-guards c.dlx_fork_at
  :hints (("Goal" :in-theory (enable can-fork-at member-equal)
           :use (:instance fork-has-its-needs (x entry) (d dlx) (c cdll)
                           (p (can-fork-at-witness entry dlx cdll))))))

(local (defthm run-has-its-needs
  (implies (and (seek-searching d c p) (counted) (natp wanted))
           (and (in-search d c) (in-search (seek-picking) c)
                (if (seek-forks)
                    (seq ((mv d1 c1) (c.dlx_fork_at (seek-picking) c (seek-entry)))
                         (and (can-pick-entry (seek-item) (seek-picking) c)
                              (refp (seek-item)) (refp (seek-entry))
                              (can-fork-at (seek-entry) (seek-picking) c)
                              (in-search d1 c1) (natp (dlx.solutions d1))))
                  (seq ((mv outcome d1 c1) (c.dlx_search (seek-picking) c 1 wanted))
                       (and (in-search d1 c1) (natp (dlx.solutions d1)))))))
  :rule-classes nil
  :hints ((let ((forked '(c.dlx_fork_at (seek-picking) c (seek-entry)))
                (searched '(c.dlx_search (seek-picking) c 1 wanted)))
            `(:in-theory '((:e natp))
              :use (is_at_fork-effect run-picks-legally seek-searching-parts
                    (:instance seek-searching-parts (d (seek-picking)))
                    (:instance can-fork-at-suff (d (seek-picking)) (x (seek-entry)))
                    (:instance fork-is-committed (d (seek-picking)) (x (seek-entry)))
                    (:instance search-has-stepped (d (seek-picking)) (steps 1))
                    (:instance seek-searching-parts (d (mv-nth 0 ,forked)) (c (mv-nth 1 ,forked)))
                    (:instance seek-searching-parts (d (mv-nth 1 ,searched))
                               (c (mv-nth 2 ,searched)))))))))

(verify-guards c.run_step
  :hints (("Goal" :in-theory (enable in-seek seeking seek-matrix) :do-not-induct t
           :use (:instance run-has-its-needs (k dlx_seeker) (d dlx) (c cdll)
                           (p (seek-counted (in-seek-witness dlx_seeker dlx cdll)))))))

(local (defthm turn-has-its-needs
  (implies (and (seek-may-turn) (< (dlx_seeker.left k) (expt 2 32)))
           (seq ((mv k0 d0 c0) (seek-renew k d c))
                ((mv outcome k1 d1 c1) (seek-move k0 d0 c0 steps wanted))
                (stride (seek-stride k0 steps))
                (found (- (dlx.solutions d1) (dlx.solutions d)))
                (and (in-seek k0 d0 c0) (in-search d0 c0) (in-seek k1 d1 c1)
                     (natp (dlx_seeker.runs k0)) (natp (dlx_seeker.left k0))
                     (< (dlx_seeker.left k0) (expt 2 32))
                     (equal (dlx.solutions d0) (dlx.solutions d))
                     (equal (dlx.tried d0) (dlx.tried d))
                     (natp outcome) (<= outcome *DLX_COMPLETE*) (natp (dlx.solutions d1))
                     (<= 0 found) (<= found stride) (or (equal wanted 0) (<= found wanted))
                     (<= (dlx.tried d1) (+ (dlx.tried d) (* 8192 stride))))))
  :rule-classes nil
  :hints ((let ((renewed '((k (seek-renewed 0)) (d (seek-renewed 1)) (c (seek-renewed 2)))))
            `(:in-theory nil
              :use (,@(seek-turn-facts nil) (:instance seeking ,@renewed)
                    (:instance seeking-parts ,@renewed) (:instance in-seek-suff ,@renewed)
                    (:instance in-seek-suff (k (seek-moved 1)) (d (seek-moved 2))
                               (c (seek-moved 3)))))))))

(verify-guards c.dlx_seek-loop1
  :hints (("Goal" :in-theory (enable seek-renew seek-move seek-stride c.may_start_over)
           :do-not-induct t
           :use ((:instance in-seek (k dlx_seeker) (d dlx) (c cdll))
                 (:instance turn-has-its-needs (k dlx_seeker) (d dlx) (c cdll)
                            (p (in-seek-witness dlx_seeker dlx cdll)))))))

(verify-guards c.dlx_seek)
