; An exact cover of the matrix, as the readers show it, meets the specification's conditions.
(in-package "ACL2")
(include-book "../specification")
(include-book "../readers/solution")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (subset-of-longer subset-of-itself) (bounds-of))))

(defund-nx shows-a-cover (d c rs p)
  (and (tracks d c rs p) (build-consecutive (p.layout p)) (exact-cover (report-solution d c) p)))

(defthm cover-is-tracked
  (implies (shows-a-cover d c rs p)
           (and (tracks d c rs p) (build-consecutive (p.layout p)) (problemp p) (legal rs p)
                (equal (dlx.primaries d) (p.primaries p))
                (no-duplicatesp (report-solution d c))
                (within-bounds (report-solution d c) p)
                (colours-agree (report-solution d c) p)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(shows-a-cover exact-cover tracks describes))))

(local (defthm entry-is-shown
  (implies (and (shows-a-cover d c rs p) (member x (report-solution d c)))
           (and (is-entry x) (refp (item-of x)) (not (equal (item-of x) 0))
                (equal (c.dlx_entry_item c x) (+ -1 (* 1/8 (item-of x))))
                (equal (c.dlx_entry_colour d c x)
                       (if (primary-itemp (item-of x) p) 0 (colour x p)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable legal claims)
           :use ((:instance report-entry-is-read (cdll c)) claims-are-entries)))))

(local (in-theory (disable report-meets-the-claims report-reads-the-claims legal)))

(local (defthm times-is-tally
  (implies (and (shows-a-cover d c rs p) (subsetp l (report-solution d c)) (natp item))
           (equal (times-covered item (items-and-colours l d c)) (tally (+ 8 (* 8 item)) l p)))
  :hints (("Goal" :induct (len l))
          (and stable-under-simplificationp '(:use (:instance entry-is-shown (x (car l))))))))

(local (defthm solution-is-of-entries
  (implies (and (shows-a-cover d c rs p) (subsetp l (report-solution d c)))
           (subsetp l (all-entries p)))
  :hints (("Goal" :induct (len l))
          (and stable-under-simplificationp '(:use (:instance entry-is-shown (x (car l))))))))

(local (defthm tally-is-small
  (implies (shows-a-cover d c rs p) (< (tally h (report-solution d c) p) 8191))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance tally-of-subset (a (report-solution d c)) (b (all-entries p)))
                 (:instance tally-at-most-len (l (all-entries p))))
           :in-theory (disable tally-at-most-len)))))

; The matrix has the item's bounds, but that it cuts them down to 8191, which no column reaches.
(defund has-bounds (item bounds p)
  (let ((header (+ 8 (* 8 item))) (range (bounds-of item bounds)))
    (and (equal (lower-bound header p) (min (car range) 8191))
         (equal (upper-bound header p) (min (cdr range) 8191)))))

; One of the first `count` items whose bounds are not met, if there is any.
(defun unmet-item (count bounds entries)
  (cond ((zp count) nil)
        ((let ((times (times-covered (1- count) entries)) (range (bounds-of (1- count) bounds)))
           (and (<= (car range) times) (<= times (cdr range))))
         (unmet-item (1- count) bounds entries))
        (t (1- count))))

(local (defthm unmet-item-is-unmet
  (let* ((item (unmet-item count bounds entries)) (times (times-covered item entries)))
    (or (bounds-are-met count bounds entries)
        (and (natp item) (< item count)
             (or (< times (car (bounds-of item bounds))) (< (cdr (bounds-of item bounds)) times)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable times-covered)))))

(local (defthm item-is-within-bounds
  (implies (and (shows-a-cover d c rs p) (natp item) (< item (p.primaries p))
                (has-bounds item bounds p))
           (let ((times (times-covered item (items-and-colours (report-solution d c) d c))))
             (and (<= (car (bounds-of item bounds)) times)
                  (<= times (cdr (bounds-of item bounds))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable has-bounds primary-itemp)
           :use ((:instance tally-is-small (h (+ 8 (* 8 item))))
                 (:instance within-bounds-necc (h (+ 8 (* 8 item))) (l (report-solution d c))))))))

(defthm cover-meets-bounds
  (let* ((entries (items-and-colours (report-solution d c) d c))
         (item (unmet-item (p.primaries p) bounds entries)))
    (implies (and (shows-a-cover d c rs p)
                  (implies (and (natp item) (< item (p.primaries p))) (has-bounds item bounds p)))
             (bounds-are-met (p.primaries p) bounds entries)))
  :rule-classes nil
  :hints ((let ((entries '(items-and-colours (report-solution d c) d c)))
            `(:in-theory nil
              :use ((:instance unmet-item-is-unmet (count (p.primaries p)) (entries ,entries))
                    (:instance item-is-within-bounds
                               (item (unmet-item (p.primaries p) bounds ,entries))))))))

(local (defthm pair-may-share
  (implies (and (shows-a-cover d c rs p) (member x (report-solution d c))
                (member y (report-solution d c)) (not (equal x y))
                (<= (p.primaries p) (c.dlx_entry_item c x))
                (equal (c.dlx_entry_item c y) (c.dlx_entry_item c x)))
           (and (equal (c.dlx_entry_colour d c y) (c.dlx_entry_colour d c x))
                (not (equal (c.dlx_entry_colour d c x) 0))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable primary-itemp)
           :cases ((equal (item-of x) (item-of y)))
           :use (entry-is-shown (:instance entry-is-shown (x y))
                 (:instance colours-agree-necc (l (report-solution d c))))))))

(local (defthm entry-may-share
  (implies (and (shows-a-cover d c rs p) (member x (report-solution d c))
                (subsetp l (report-solution d c)) (not (member x l))
                (<= (p.primaries p) (c.dlx_entry_item c x)))
           (may-share (cons (c.dlx_entry_item c x) (c.dlx_entry_colour d c x))
                      (items-and-colours l d c)))
  :hints (("Goal" :induct (len l))
          (and stable-under-simplificationp '(:use (:instance pair-may-share (y (car l))))))))

(local (defthm entries-share-fairly
  (implies (and (shows-a-cover d c rs p) (subsetp l (report-solution d c)) (no-duplicatesp l))
           (secondaries-are-shared-fairly (p.primaries p) (items-and-colours l d c)))
  :hints (("Goal" :induct (len l)))))

(defthm cover-shares-fairly
  (implies (shows-a-cover d c rs p)
           (secondaries-are-shared-fairly (p.primaries p)
                                          (items-and-colours (report-solution d c) d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(cover-is-tracked subset-of-itself)
           :use (:instance entries-share-fairly (l (report-solution d c))))))
