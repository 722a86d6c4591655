; The records that choose and advance add to the trail.
(in-package "ACL2")
(include-book "ahead")
(include-book "../search/choose-effect")
(include-book "../search/advance")

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone
                           holds-records open-count avoided-is-absent drop-all record-effect)))

(local (defthm scan-only-grows
  (implies (grown rs base '(1)) (grown (scanned fuel c rs p stop h) base '(1)))
  :hints (("Goal" :in-theory (enable scanned) :induct (scanned fuel c rs p stop h)))))

(defthm choose-only-grows
  (grown (choose-trail d c rs p) rs '(1))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable choose-trail))))

(local (defthm hides-are-growth
  (implies (hides-by h rs base p) (grown rs base '(0)))))

(defthm advance-only-grows
  (implies (and (may-advance) (counts-forks d rs p))
           (let ((rs1 (records-of (mv-nth 1 (c.advance d c h f)))))
             (and (consp rs1) (grown (cdr rs1) rs '(0)))))
  :rule-classes nil
  :hints (("Goal" :use advance-records :in-theory (enable advanced))))
