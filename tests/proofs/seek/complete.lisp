; dlx_seek counts each solution once. It starts over only while all of them are still ahead.
(in-package "ACL2")
(include-book "loop")
(include-book "../complete/search")

(local (in-theory (disable claims gone charged legal member-equal matrix-solutions count-ahead)))

; A fork keeps ahead just the solutions that were.

(local (defthm fork-keeps-ahead
  (implies (and (may-fork-at x d c p) (matrix-solution s p))
           (let ((d1 (mv-nth 0 (c.dlx_fork_at d c x))))
             (iff (ahead s (dlx.advancing d1) (records-of d1) p)
                  (ahead s (dlx.advancing d) (records-of d) p))))
  :rule-classes nil
  :hints ((let ((d1 '(mv-nth 0 (c.dlx_fork_at d c x))))
            `(:in-theory '(ahead may-fork-at (:e subsetp-equal) (:e member-equal) (:e natp))
              :use (fork-parts fork-is-poised fork-is-committed seek-searching-parts
                    ,(seek-of-commit 'commit-keeps-solution)
                    (:instance choice-facts (kind 6) (rs (records-of d)))
                    (:instance seek-searching-parts (d ,d1) (c (mv-nth 1 (c.dlx_fork_at d c x))))
                    (:instance rule-of-taking (kind 6) (h (item-of x)) (rs (records-of d)))
                    (:instance grown-adds-none (rs (records-of ,d1)) (base (seek-fork-trail))
                               (kinds '(0 4)))))))))

(local (defthm fork-keeps-count
  (implies (and (may-fork-at x d c p) (matrix-solutions l p))
           (let ((d1 (mv-nth 0 (c.dlx_fork_at d c x))))
             (equal (count-ahead l (dlx.advancing d1) (records-of d1) p)
                    (count-ahead l (dlx.advancing d) (records-of d) p))))
  :rule-classes nil
  :hints (("Goal" :induct (len l) :in-theory (enable matrix-solutions count-ahead))
          (in-each-case :use (:instance fork-keeps-ahead (s (car l)))))))

; The count.

(defmacro seek-accounts (d p)
  `(+ (dlx.solutions ,d) (count-ahead l (dlx.advancing ,d) (records-of ,d) ,p)))

(local (defthm move-counts-exactly
  (implies (and (seek-moves outcome steps wanted d c d1 c1 p)
                (matrix-solutions l p) (catalogue l p))
           (and (equal (seek-accounts d1 p) (seek-accounts d p))
                (implies (equal outcome *DLX_COMPLETE*)
                         (equal (count-ahead l (dlx.advancing d1) (records-of d1) p) 0))))
  :rule-classes nil
  :hints (`(:in-theory '(seek-moves seek-searching posp natp)
            :use ((:instance search-counts-exactly ,(car *seek-move*) (rs (records-of d)))
                  (:instance fork-is-committed ,@*seek-move*)
                  (:instance fork-keeps-count ,@*seek-move*))))))

(defthm seek-counts-all-at-top
  (implies (matrix-solutions l p) (equal (count-ahead l t nil p) (len l)))
  :hints (("Goal" :induct (len l) :in-theory (enable matrix-solutions count-ahead))
          (in-each-case :use (:instance all-are-ahead-at-first (s (car l))))))

; l lists the solutions of p, with its own features and as COUNTED.
(defund-nx seek-listed (l p)
  (and (matrix-solutions l p) (catalogue l p)
       (matrix-solutions l (seek-counted p)) (catalogue l (seek-counted p))))

(defthm seek-listed-parts
  (implies (seek-listed l p)
           (and (matrix-solutions l (seek-matrix k p)) (catalogue l (seek-matrix k p))))
  :hints (("Goal" :in-theory '(seek-listed seek-matrix))))

; Each of the solutions l is counted or ahead.
(defund-nx seek-counting (l k d p) (equal (seek-accounts d (seek-matrix k p)) (len l)))

(defmacro seek-counts-all (outcome k d)
  `(and (seek-counting l ,k ,d p)
        (implies (equal ,outcome *DLX_COMPLETE*) (equal (dlx.solutions ,d) (len l)))))

(local (defthm turn-counts-exactly
  (implies (and (seek-may-turn) (seek-listed l p) (seek-counting l k d p))
           (and (seek-has-turned) (seek-counts-all (seek-moved 0) (seek-moved 1) (seek-moved 2))))
  :rule-classes nil
  :hints (`(:in-theory (enable seek-counting) :do-not-induct t
            :use ,(seek-turn-facts '(move-counts-exactly))))))

(defthm-of-seek seek-counts-exactly (and (seek-listed l p) (seek-counting l k d p))
  (seek-counts-all outcome k1 d1)
  turn-counts-exactly)

; One solution at a time.

(defthm move-reports-once
  (implies (and (seek-moves outcome steps wanted d c d1 c1 p) (equal wanted 1)
                (matrix-solution s p))
           (let ((after (ahead s (dlx.advancing d1) (records-of d1) p)))
             (and (equal (if (ahead s (dlx.advancing d) (records-of d) p) 1 0)
                         (+ (if (and (equal outcome *DLX_FOUND*)
                                     (same-set s (claims (records-of d1) p)))
                                1
                              0)
                            (if after 1 0)))
                  (implies (equal outcome *DLX_COMPLETE*) (not after)))))
  :rule-classes nil
  :hints (`(:in-theory '(seek-moves seek-searching posp natp)
            :use ((:instance search-reports-each-once ,(car *seek-move*) (rs (records-of d)))
                  (:instance fork-keeps-ahead ,@*seek-move*)))))

(defund-nx seek-solution (s p) (and (matrix-solution s p) (matrix-solution s (seek-counted p))))

(defthm seek-solution-parts
  (implies (seek-solution s p)
           (and (matrix-solution s (seek-matrix k p)) (ahead s t nil (seek-matrix k p))))
  :hints (("Goal" :in-theory '(seek-solution seek-matrix)
           :use (:instance all-are-ahead-at-first (p (seek-matrix k p))))))

(defund-nx seek-ahead (s k d p) (ahead s (dlx.advancing d) (records-of d) (seek-matrix k p)))
(defund-nx seek-shows (s k d p) (same-set s (claims (records-of d) (seek-matrix k p))))

; Until something is found, s is ahead.
(defmacro seek-misses-none (k d) `(implies (equal (dlx.solutions ,d) 0) (seek-ahead s ,k ,d p)))

(defmacro seek-reports (outcome k1 d1)
  `(and (if (and (equal ,outcome *DLX_FOUND*) (seek-shows s ,k1 ,d1 p))
            (and (seek-ahead s k d p) (not (seek-ahead s ,k1 ,d1 p)))
          (iff (seek-ahead s ,k1 ,d1 p) (seek-ahead s k d p)))
        (implies (equal ,outcome *DLX_COMPLETE*) (not (seek-ahead s ,k1 ,d1 p)))
        (seek-misses-none ,k1 ,d1)))

(local (defthm turn-reports-once
  (implies (and (seek-may-turn) (equal wanted 1) (seek-solution s p) (seek-misses-none k d))
           (and (seek-has-turned)
                (seek-reports (seek-moved 0) (seek-moved 1) (seek-moved 2))
                (or (equal (seek-moved 0) *DLX_FOUND*)
                    (equal (dlx.solutions (seek-moved 2)) (dlx.solutions d)))))
  :rule-classes nil
  :hints (`(:in-theory (enable seek-ahead seek-shows) :do-not-induct t
            :use ,(seek-turn-facts '(move-reports-once))))))

; A solution is ahead until the one call that finds it.
(defthm-of-seek seek-reports-each-once
  (and (equal wanted 1) (seek-solution s p) (seek-misses-none k d))
  (seek-reports outcome k1 d1)
  turn-reports-once)
