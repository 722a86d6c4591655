; A fork is a step of the search: it records a legal choice, and commits it.
(in-package "ACL2")
(include-book "../code/dlx_seek-code")
(include-book "../search/step")
(include-book "../complete/ahead")
(local (include-book "../complete/commit-grows"))

(local (in-theory (disable gone claims charged open-count legal len holds-records fan-count
                           fork-count none-gone none-clash member-equal min fans-are-positive)))

(defthm seek-searching-parts
  (implies (seek-searching d c p)
           (and (searching d c (records-of d) p) (tracks d c (records-of d) p)
                (problemp p) (legal (records-of d) p) (<= (len (records-of d)) 8190)
                (equal (dlx.phase d) *DLX_SEARCHING*) (natp (dlx.solutions d)) (in-search d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(seek-searching searching between-steps)
           :use ((:instance in-search-suff (rs (records-of d)))
                 (:instance tracks-top (rs (records-of d)))))))

(defthm searching-is-seek-searching
  (implies (and (searching d c rs p) (natp (dlx.solutions d)))
           (and (seek-searching d c p) (equal (records-of d) rs)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(seek-searching searching between-steps) :use records-of-tracked)))

(defthm seek-searching-is-at-step
  (equal (seek-searching d c p)
         (and (equal (dlx.phase d) *DLX_SEARCHING*) (at-step (dlx.advancing d) d c p)
              (natp (dlx.solutions d))))
  :hints (("Goal" :in-theory '(seek-searching searching at-step))))

; Dropping hints.

(frame seek-hint-loop-frame (c.dlx_is_at_fork-loop1 fuel d c) (dlx.hints)
       :in-theory (enable c.dlx_is_at_fork-loop1))
(call-frame seek-is_at_fork-frame 1 (c.dlx_is_at_fork d c) (dlx.hints))

(defthm dropped-hint-keeps-search
  (implies (and (searching d c rs p) (< 0 (dlx.hints d)))
           (searching (!dlx.hints (+ -2 (dlx.hints d)) d) c rs p))
  :hints (("Goal" :in-theory (enable searching between-steps counts-forks)
           :use choose-takes-hint)))

(local (defthm hint-loop-keeps-search
  (implies (searching d c rs p) (searching (c.dlx_is_at_fork-loop1 fuel d c) c rs p))
  :hints (("Goal" :in-theory (enable c.dlx_is_at_fork-loop1)))))

(defthm is_at_fork-effect
  (implies (seek-searching d c p)
           (seq ((mv free d1) (c.dlx_is_at_fork d c))
                (and (seek-searching d1 c p) (equal (records-of d1) (records-of d))
                     (implies free (and (dlx.advancing d) (settled (records-of d)))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.dlx_is_at_fork) (seek-searching-is-at-step))
           :use (seek-searching (:instance searching (rs (records-of d)))
                 (:instance between-steps (advancing (dlx.advancing d)) (rs (records-of d)))
                 (:instance searching-is-seek-searching (d (mv-nth 1 (c.dlx_is_at_fork d c)))
                            (rs (records-of d)))))))

; In a settled trail, any option of an item with a choice may be taken.
(defthm live-entry-may-fork
  (let ((rs (records-of d)))
    (implies (and (seek-searching d c p) (dlx.advancing d) (counted) (settled rs)
                  (has-a-choice h rs p) (live-entry-of h x rs p))
             (may-fork-at x d c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (may-fork-at has-a-choice live-entry-of may-record reachable
                                   takenp margin)
                                  (seek-searching-is-at-step))
           :do-not-induct t
           :use (seek-searching-parts primary-bounds
                 (:instance tidy-whole (pending nil) (rs (records-of d)))
                 (:instance tidy-without-pending (swept 0) (from 0) (rs (records-of d)))))))

; The state before take, the results of take, and the trail after it.
(defmacro seek-forking () '(!dlx.forks (+ 1 (dlx.forks d)) (!dlx.fresh 0 d)))
(defmacro seek-taken (n) `(mv-nth ,n (c.take (seek-forking) c x (lane0 (lane0 x c) c) 2)))
(defmacro seek-fork-trail () '(cons (cons *taken* x) (records-of d)))

(defthm fork-parts
  (implies (may-fork-at x d c p)
           (and (counted) (refp x) (refp (lane0 x c)) (< 8192 (lane0 (lane0 x c) c))
                (tracks (!dlx.fresh 0 d) c (records-of d) p)
                (counts-forks (!dlx.fresh 0 d) (records-of d) p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable may-fork-at at-step between-steps counts-forks tracked-parts)
           :use (:instance choice-facts (kind 6) (rs (records-of d))))
          (and stable-under-simplificationp
               '(:use (:instance may-exclude (kind 6) (rs (records-of d)))))))

(defthm fork-is-poised
  (implies (may-fork-at x d c p)
           (and (poised x nil (seek-taken 0) (seek-taken 1) (seek-fork-trail) p)
                (equal (dlx.fresh (seek-taken 0)) 0)))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable seek-searching-is-at-step)
           :use (fork-parts may-fork-at
                 (:instance take-effect (d (!dlx.fresh 0 d)) (d0 (seek-forking)) (kind 6)
                            (rs (records-of d)) (margin (lane0 (lane0 x c) c)))))))

(defmacro seek-committed (n) `(mv-nth ,n (c.commit (seek-taken 0) (seek-taken 1) x nil 2)))

; A lemma about commit, of the commit in a fork.
(defun seek-of-commit (lemma)
  `(:instance ,lemma (d (seek-taken 0)) (c (seek-taken 1)) (settled nil) (f 2)
              (rs (seek-fork-trail))))

(defthm fork-is-committed
  (implies (may-fork-at x d c p)
           (seq ((mv d1 c1) (c.dlx_fork_at d c x))
                (and (seek-searching d1 c1 p)
                     (equal (dlx.solutions d1) (dlx.solutions d))
                     (<= (dlx.tried d1) (+ (dlx.tried d) 8192))
                     (equal (dlx.advancing d1) (seek-committed 0))
                     (equal (records-of d1) (records-of (seek-committed 1)))
                     (grown (records-of d1) (seek-fork-trail) '(0 4)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.dlx_fork_at) (grown)) :do-not-induct t
           :use (fork-parts fork-is-poised may-fork-at
                 (:instance at-step (advancing (seek-committed 0)) (d (seek-committed 1))
                            (c (seek-committed 2)))))
          (and stable-under-simplificationp
               `(:use (,(seek-of-commit 'commit-effect) ,(seek-of-commit 'commit-only-grows))))))

(in-theory (disable seek-searching-is-at-step))
