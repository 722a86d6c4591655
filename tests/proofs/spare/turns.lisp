; A finished matrix poses its problem through any turns, and a search of it then gives the answers.
(in-package "ACL2")
(include-book "caller")
(include-book "ready")
(include-book "../answers/exhausted")
(include-book "../answers/finished")
(include-book "../ending/search")
(include-book "../seek/answers")
(include-book "../tally/exact")

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e natp))
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

; All that a search asks of the state that it starts from.
(defun-sk poses (problem d c)
  (exists (p) (and (ready d c p) (is-the-problem problem p))))

(in-theory (disable poses poses-suff))

(defthm poses-ignores-spare-slots
  (implies (and (same-matrix (dlx.nodes d) c spare) (poses problem d c)) (poses problem d spare))
  :hints (("Goal" :expand (poses problem d c)
           :use ((:instance ready-ignores-spare-slots (p (poses-witness problem d c)))
                 (:instance poses-suff (c spare)
                            (p (moved-to spare (poses-witness problem d c))))))))

(local (defthm stop-poses-again
  (implies (poses problem d c)
           (seq ((mv d c) (solve-calls searches d c))
                ((mv d c) (c.dlx_stop d c))
                (poses problem d c)))
  :hints ((let* ((p '(p (poses-witness problem d c)))
                 (searched '(solve-calls searches d c))
                 (stopped `(c.dlx_stop (mv-nth 0 ,searched) (mv-nth 1 ,searched))))
            `(:expand (poses problem d c)
              :use ((:instance ready-again-after-stop ,p)
                    (:instance poses-suff ,p (d (mv-nth 0 ,stopped)) (c (mv-nth 1 ,stopped)))))))))

(local (defthm seek-stop-poses-again
  (implies (poses problem d c)
           (seq ((mv k d c) (seek-calls searches k d c))
                ((mv d c) (c.dlx_seek_stop k d c))
                (poses problem d c)))
  :hints ((let* ((p '(p (poses-witness problem d c)))
                 (sought '(seek-calls searches k d c))
                 (stopped `(c.dlx_seek_stop (mv-nth 0 ,sought) (mv-nth 1 ,sought)
                                            (mv-nth 2 ,sought))))
            `(:expand (poses problem d c)
              :use ((:instance ready-again-after-seek-stop ,p)
                    (:instance poses-suff ,p (d (mv-nth 0 ,stopped)) (c (mv-nth 1 ,stopped)))))))))

(local (defthm turns-pose-again
  (implies (poses problem d c) (seq ((mv d c) (take-turns turns d c)) (poses problem d c)))
  :hints (("Goal" :in-theory (enable take-turns) :induct (take-turns turns d c)))))

(defmacro poses-after-turns (problem)
  `(seq ((mv status d c) (c.dlx_finish d c))
        ((mv d c) (take-turns turns d c))
        (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                 (poses ,problem d spare))))

(local (defthm finished-poses
  (implies (finishes-as problem) (poses-after-turns problem))
  :rule-classes nil
  :hints (("Goal" :use (:instance poses-suff (p (build-problem d c))
                                  (d (mv-nth 1 (c.dlx_finish d c)))
                                  (c (mv-nth 2 (c.dlx_finish d c))))))))

(defthm calls-pose-their-problem
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                (poses-after-turns (problem-of primaries accepted))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory nil
              :use (calls-are-finished
                    (:instance finished-poses (d (mv-nth 1 ,built)) (c (mv-nth 2 ,built))
                               (problem (problem-of primaries (mv-nth 0 ,built)))))))))

(defthm fours-pose-their-problem
  (implies (and (cdllp c) (natp items) (< items 8191) (true-listp options)
                (all-fours options items))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                (poses-after-turns (problem items nil options))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory nil
              :use (fours-are-finished
                    (:instance finished-poses (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built))
                               (problem (problem items nil options))))))))

; The answers.

(local (defthm ready-is-answered
  (implies (and (ready d c p) (is-the-problem problem p) (natp steps) (natp wanted))
           (seq ((mv d1 c1) (solve-calls searches d c))
                ((mv outcome d1 c1) (c.dlx_search d1 c1 steps wanted))
                (and (implies (equal outcome *DLX_FOUND*) (solves (shown d1 c1) problem))
                     (equal (mv-nth 1 (c.dlx_stop d1 c1)) c))))
  :rule-classes nil
  :hints ((let* ((searched '(solve-calls searches d c))
                 (found `(c.dlx_search (mv-nth 0 ,searched) (mv-nth 1 ,searched) steps wanted)))
            `(:in-theory (enable shows-a-cover ready represents is-the-problem has-options)
              :use (solve-from-ready
                    (:instance has-all-bounds-necc (bounds (problem.bounds problem))
                               (item (suspect-item problem (mv-nth 1 ,found) (mv-nth 2 ,found))))
                    (:instance cover-solves-the-problem (d (mv-nth 1 ,found)) (c (mv-nth 2 ,found))
                               (rs (records-of (mv-nth 1 ,found))))))))))

(local (defthm ready-ends
  (implies (and (ready d c p) (all-slices slices) (<= (enough-calls) (len slices)))
           (seq ((mv started d c) (c.dlx_start d c))
                ((mv outcome d c) (search-in-slices slices d c))
                (equal outcome *DLX_COMPLETE*)))
  :rule-classes nil
  :hints (("Goal" :use (start-gives-searching
                        (:instance search-ends (rs nil) (d (mv-nth 1 (c.dlx_start d c)))
                                   (c (mv-nth 2 (c.dlx_start d c)))))))))

(defthm posed-is-answered
  (implies (and (poses problem d c) (natp steps) (natp wanted))
           (and (seq ((mv d1 c1) (solve-calls searches d c))
                     ((mv outcome d1 c1) (c.dlx_search d1 c1 steps wanted))
                     (and (implies (equal outcome *DLX_FOUND*) (solves (shown d1 c1) problem))
                          (equal (mv-nth 1 (c.dlx_stop d1 c1)) c)))
                (exhausts problem)
                (seq ((mv started d c) (c.dlx_start d c))
                     ((mv outcome d c) (search-in-slices slices d c))
                     (implies (and (all-slices slices) (<= (enough-calls) (len slices)))
                              (equal outcome *DLX_COMPLETE*)))))
  :rule-classes nil
  :hints ((let ((p '(p (poses-witness problem d c))))
            `(:in-theory '(poses)
              :use ((:instance ready-is-answered ,p) (:instance ready-is-exhausted ,p)
                    (:instance ready-ends ,p))))))

(defthm posed-is-sought
  (implies (poses problem d c) (seek-answers problem))
  :rule-classes nil
  :hints (("Goal" :in-theory '(poses)
           :use (:instance ready-matrix-is-sought (p (poses-witness problem d c))))))

(defthm posed-is-tallied
  (implies (and (poses problem d c) (dlx_tallyp tl) (natp slots)) (tally-is-right problem))
  :rule-classes nil
  :hints (("Goal" :in-theory '(poses)
           :use (:instance tally-is-right-when-ready (p (poses-witness problem d c))))))

; Hints that apply one of those three to the state after the turns.

(defun hint-after-turns (lemma poses problem d c)
  (let ((finished `(c.dlx_finish ,d ,c)))
    `(:use (,poses
            (:instance ,lemma (problem ,problem) (c spare)
                       (d (mv-nth 0 (take-turns turns (mv-nth 1 ,finished)
                                                (mv-nth 2 ,finished)))))))))

(defun after-calls-and-turns (lemma)
  (let* ((begun '(c.dlx_begin d c primaries secondaries))
         (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
    (hint-after-turns lemma 'calls-pose-their-problem `(problem-of primaries (mv-nth 0 ,built))
                      `(mv-nth 1 ,built) `(mv-nth 2 ,built))))

(defun after-fours-and-turns (lemma)
  (let* ((begun '(c.dlx_begin d c items 0))
         (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
    (hint-after-turns lemma 'fours-pose-their-problem '(problem items nil options)
                      `(mv-nth 0 ,built) `(mv-nth 1 ,built))))
