; The item and the entry that are picked for a fork are fit for dlx_fork_at.
(in-package "ACL2")
(include-book "../code/dlx_levy-code")
(include-book "../code/dlx_fork-contracts")
(local (include-book "../trail/replay-columns"))
(local (include-book "../trail/tidy"))
(local (include-book "../shared/bits"))

(local (in-theory (disable gone claims charged legal none-gone none-clash member-equal)))

; The item has room, and an option that it can do without.
(defund can-branch (h rs p)
  (and (primary-itemp h p) (< 8192 (margin h rs p)) (< (margin h rs p) 32768)
       (not (equal (margin h rs p) 24576))))

(local (defthm header-is-primary
  (implies (and (problemp p) (posp h) (integerp (* 1/8 h)) (<= h (shl (p.primaries p) 3)))
           (primary-itemp h p))
  :hints (("Goal" :in-theory (enable primary-itemp refp shl-is-product)))))

(local (defund is-tightest (best least rs p)
  (or (equal best 0)
      (and (primary-itemp best p) (equal least (margin best rs p)) (not (equal least 24576))
           (< least 32768)))))

(local (defthm scan-keeps-tightest
  (implies (and (mirrors c rs p) (equal (dlx.primaries d) (p.primaries p))
                (posp h) (integerp (* 1/8 h)) (is-tightest best least rs p) (<= least 32768))
           (seq ((mv best least h) (c.pick_tight_item-loop1 fuel d c best least h))
                (is-tightest best least rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.pick_tight_item-loop1 is-tightest)
           :induct (c.pick_tight_item-loop1 fuel d c best least h)))))

(defthm picked-item-can-branch
  (implies (and (tracks d c rs p) (not (equal (c.pick_tight_item d c) 0)))
           (can-branch (c.pick_tight_item d c) rs p))
  :hints (("Goal" :in-theory (enable c.pick_tight_item can-branch is-tightest tracks describes)
           :use (:instance scan-keeps-tightest (fuel (fuel)) (best 0) (least 32768) (h 8)))))

(local (defthm branching-item-is-open
  (implies (and (problemp p) (legal rs p) (can-branch h rs p))
           (and (not (closedp h rs p)) (< 0 (column-length h rs p))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable can-branch margin)
           :use (primary-bounds column-length-bounds)))))

(local (defund is-live-in (h x rs p)
  (and (is-entry x) (equal (item-of x) h) (not (member x (gone rs p))))))

(local (defthm next-is-live
  (implies (and (mirrors c rs p) (is-live-in h x rs p) (not (equal (next x c) h)))
           (is-live-in h (next x c) rs p))
  :hints (("Goal" :in-theory (enable is-live-in)))))

(local (defthm walk-keeps-live
  (implies (and (mirrors c rs p) (is-live-in h best rs p) (or (equal x h) (is-live-in h x rs p)))
           (is-live-in h (mv-nth 0 (c.pick_cheap_entry-loop1 fuel k d c h best least x)) rs p))
  :hints (("Goal" :in-theory (enable c.pick_cheap_entry-loop1)
           :induct (c.pick_cheap_entry-loop1 fuel k d c h best least x)))))

(local (defthm picked-entry-is-live
  (implies (and (mirrors c rs p) (primary-itemp h p) (< 0 (column-length h rs p)))
           (is-live-in h (c.pick_cheap_entry k d c h) rs p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.pick_cheap_entry) :cases ((is-live-in h (next h c) rs p)))
          (and stable-under-simplificationp
               '(:in-theory (enable is-live-in) :use column-empty)))))

(local (defthm live-entry-may-be-taken
  (implies (and (problemp p) (counted) (settled rs) (primary-itemp h p) (not (closedp h rs p))
                (is-live-in h x rs p))
           (may-record *taken* x rs p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable is-live-in may-record reachable takenp) :do-not-induct t
           :use ((:instance tidy-whole (pending nil))
                 (:instance tidy-without-pending (swept 0) (from 0)))))))

(defthm picked-entry-may-fork
  (implies (and (seek-searching d c p) (dlx.advancing d) (counted) (settled (records-of d))
                (can-branch h (records-of d) p))
           (may-fork-at (c.pick_cheap_entry k d c h) d c p))
  :hints (("Goal" :do-not-induct t
           :in-theory '(may-fork-at seek-searching searching between-steps tracks can-branch
                        is-live-in)
           :use ((:instance mirrors-of-replay (rs (records-of d)))
                 (:instance branching-item-is-open (rs (records-of d)))
                 (:instance picked-entry-is-live (rs (records-of d)))
                 (:instance live-entry-may-be-taken (rs (records-of d))
                            (x (c.pick_cheap_entry k d c h)))))))
