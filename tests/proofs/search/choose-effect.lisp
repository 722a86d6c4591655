; Choose retires the items that are finished with, and returns one that can take an option.
(in-package "ACL2")
(include-book "../code/dlx_choose-code")
(include-book "../trail/moves")
(include-book "../trail/tidy")
(include-book "../shared/hints")
(local (include-book "../trail/replay-undo"))

(local (in-theory (disable (:d gone) (:d claims) (:d charged) (:d legal) (:d open-count)
                           (:d holds-records))))

(loop-frame choose-hints-frame 2 (c.choose-loop1 fuel d c) (dlx.hints))
(loop-frame choose-scan-frame 5 (c.choose-loop2 fuel d c f best least h) (dlx.top dlx.trail))
(call-frame choose-frame 1 (c.choose d c f) (dlx.hints dlx.top dlx.trail))

; The item is on the agenda and has room, and is not both satisfied and out of options.
(defund eligible (h rs p)
  (and (primary-itemp h p)
       (not (member h (charged rs p)))
       (< (margin h rs p) 32768)
       (not (equal (margin h rs p) 24576))))

(defthmd tracked-parts
  (implies (tracks d c rs p)
           (and (problemp p) (legal rs p) (solver-ok d p) (mirrors c rs p)))
  :hints (("Goal" :in-theory (enable tracks-by-parts)))
  :rule-classes :forward-chaining)

(local (in-theory (enable tracked-parts)))

(defthm agenda-start-by-ref
  (equal (cdll.node.lane1 0 c) (right 0 c))
  :hints (("Goal" :use (:instance accessors-by-slot (x 0)))))

; The hints.

(defthm choose-hint-before
  (implies (and (dance-hintp at) (< 0 at)) (and (dance-hintp (- at 2)) (<= 2 at)))
  :hints (("Goal" :in-theory (e/d (dance-hintp remainder-when-even) (hintp-is-even))
                  :use hintp-is-even :cases ((< 0 (* 1/2 at)))))
  :rule-classes nil)

(defthm choose-takes-hint
  (implies (and (tracks d c rs p) (< 0 (dlx.hints d)))
           (and (tracks (!dlx.hints (+ -2 (dlx.hints d)) d) c rs p)
                (primary-itemp (nth (+ -1 (* 1/2 (dlx.hints d))) (nth *dlx.hint* d)) p)))
  :hints (("Goal" :in-theory (enable tracks describes hints-ok)
                  :use (:instance choose-hint-before (at (dlx.hints d))))))

(local (defthm tight-is-eligible
  (implies (and (problemp p) (legal rs p) (primary-itemp h p) (<= (margin h rs p) 8192))
           (eligible h rs p))
  :hints (("Goal" :in-theory (enable eligible margin closedp)
                  :use (primary-bounds charged-item-is-met)))))

(defthm choose-hints-effect
  (implies (tracks d c rs p)
           (seq ((mv returned h d1) (c.choose-loop1 fuel d c))
                (and (tracks d1 c rs p) (implies returned (eligible h rs p)))))
  :hints (("Goal" :in-theory (enable c.choose-loop1) :induct (c.choose-loop1 fuel d c))
          (and stable-under-simplificationp
               '(:use (choose-takes-hint (:instance choose-hint-before (at (dlx.hints d))))
                 :in-theory (disable choose-takes-hint))))
  :rule-classes nil)

; The scan of the agenda.

(local (defmacro retired (h) `(cons (cons 1 ,h) rs)))

(defund finished (h rs p)
  (or (<= 32768 (margin h rs p)) (and (counted) (equal (margin h rs p) 24576))))

(local (defthm finished-is-met
  (implies (and (finished h rs p) (problemp p) (legal rs p) (primary-itemp h p))
           (and (<= (lower-bound h p) (uses h rs p)) (spent h rs p)))
  :hints (("Goal" :in-theory (enable finished spent margin closedp) :use primary-bounds))
  :rule-classes nil))

(local (defthm unfinished-is-eligible
  (implies (and (on-agenda h rs p) (not (equal h 0)) (not (finished h rs p))
                (problemp p) (legal rs p))
           (eligible h rs p))
  :hints (("Goal" :in-theory (enable on-agenda finished eligible margin)))))

(local (defthm retiring-keeps-counts
  (and (equal (gone (retired h) p) (gone rs p))
       (equal (claims (retired h) p) (claims rs p))
       (equal (charged (retired h) p) (cons h (charged rs p)))
       (equal (uses g (retired h) p) (uses g rs p))
       (equal (spent g (retired h) p) (spent g rs p))
       (equal (margin g (retired h) p) (margin g rs p)))
  :hints (("Goal" :in-theory (enable gone claims charged uses spent margin closedp
                                     column-length)))))

(defthm retiring-keeps-others
  (implies (case-split (not (equal g h)))
           (and (equal (on-agenda g (cons (cons 1 h) rs) p) (on-agenda g rs p))
                (equal (eligible g (cons (cons 1 h) rs) p) (eligible g rs p))))
  :hints (("Goal" :in-theory (enable on-agenda eligible))))

(defthm retiring-is-tracked
  (implies (and (tracks d c rs p) (on-agenda h rs p) (not (equal h 0)) (finished h rs p))
           (tracks (c.record d h 1) (c.retire c h) (cons (cons 1 h) rs) p))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts on-agenda replay-of-cons played moved may-record)
                                  (record-effect))
                  :expand (legal (cons (cons 1 h) rs) p)
                  :use (finished-is-met holds-records-of-record
                        (:instance record-effect (x h) (kind 1))))))

(defthm agenda-step
  (implies (and (tracks d c rs p) (on-agenda h rs p))
           (and (on-agenda (right h c) rs p) (refp (right h c)) (refp (lane2 h c))
                (implies (not (equal h 0))
                         (and (primary-itemp h p) (not (equal (right h c) h))))
                (or (equal (right h c) 0) (< h (right h c)))
                (implies (and (choose-fuelled fuel h) (not (equal h 0)))
                         (choose-fuelled (1- fuel) (right h c)))))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts choose-fuelled) (agenda-right))
                  :use (agenda-right on-agenda)))
  :rule-classes nil)

(defthm choose-fuelled-facts
  (and (implies (zp fuel) (not (choose-fuelled fuel h)))
       (implies (refp h) (choose-fuelled 8589934592 h)))
  :hints (("Goal" :in-theory (enable choose-fuelled))))

; The trail after a scan from h that stops at the item `stop`, or at the root.
(defun-nx scanned (fuel c rs p stop h)
  (declare (xargs :measure (nfix fuel)))
  (cond ((or (zp fuel) (equal h 0) (equal h stop)) rs)
        ((finished h rs p)
         (scanned (1- fuel) (c.retire c h) (cons (cons *retired* h) rs) p stop (right h c)))
        (t (scanned (1- fuel) c rs p stop (right h c)))))

(defund-nx choose-trail (d c rs p)
  (seq ((mv returned hint d) (c.choose-loop1 (fuel) d c))
       (stop (mv-nth 4 (c.choose-loop2 (fuel) d c (p.features p) 0 32768 (right 0 c))))
       (if returned rs (scanned (fuel) c rs p stop (right 0 c)))))

(local (defthm scan-only-retires
  (let ((rs1 (scanned fuel c rs p stop h)))
    (and (equal (claims rs1 p) (claims rs p))
         (equal (gone rs1 p) (gone rs p))
         (equal (fork-count rs1 p) (fork-count rs p))
         (equal (fan-count rs1) (fan-count rs))))
  :hints (("Goal" :induct (scanned fuel c rs p stop h)))))

(defthm choose-only-retires
  (let ((rs1 (choose-trail d c rs p)))
    (and (equal (claims rs1 p) (claims rs p))
         (equal (gone rs1 p) (gone rs p))
         (equal (fork-count rs1 p) (fork-count rs p))
         (equal (fan-count rs1) (fan-count rs))))
  :hints (("Goal" :in-theory (enable choose-trail))))

; The rules of the scan, which are all that the rest of the book knows of it. It retires a finished
; item. It may settle for any other, or make it the best so far, or pass it if it is no better.
(local (defthm scan-step
  (implies (and (tracks d c rs p) (on-agenda h rs p) (not (zp fuel)) (equal f (p.features p)))
           (let ((after (c.choose-loop2 fuel d c f best least h)) (next (right h c)))
             (cond ((equal h 0) (equal after (list nil 0 best least h d c)))
                   ((finished h rs p)
                    (equal after (c.choose-loop2 (1- fuel) (c.record d h 1) (c.retire c h) f best
                                                 least next)))
                   (t (or (equal after (list t h best least h d c))
                          (equal after (c.choose-loop2 (1- fuel) d c f h (margin h rs p) next))
                          (and (<= least (margin h rs p))
                               (equal after (c.choose-loop2 (1- fuel) d c f best least next))))))))
  :hints (("Goal" :in-theory (enable finished on-agenda)
                  :expand ((:free (f h) (c.choose-loop2 fuel d c f best least h)))))
  :rule-classes nil))

(local (defun-nx scan-induction (fuel d c rs p best least h)
  (declare (xargs :measure (nfix fuel)))
  (cond ((or (zp fuel) (equal h 0)) (list d best least))
        ((finished h rs p)
         (scan-induction (1- fuel) (c.record d h 1) (c.retire c h) (retired h) p best least
                         (right h c)))
        (t (list (scan-induction (1- fuel) d c rs p best least (right h c))
                 (scan-induction (1- fuel) d c rs p h (margin h rs p) (right h c)))))))

; The scan is at h, and `best` is the root or an eligible item that it has passed.
(local (defund-nx scan-at (fuel d c rs p best least h)
  (and (tracks d c rs p) (on-agenda h rs p) (choose-fuelled fuel h)
       (if (equal best 0)
           (equal least 32768)
         (and (eligible best rs p) (or (equal h 0) (< best h)))))))

(local (defthm scan-goes-on
  (implies (and (scan-at fuel d c rs p best least h) (not (equal h 0)))
           (and (implies (finished h rs p)
                         (scan-at (1- fuel) (c.record d h 1) (c.retire c h) (retired h) p best least
                                  (right h c)))
                (scan-at (1- fuel) d c rs p best least (right h c))
                (implies (not (finished h rs p))
                         (scan-at (1- fuel) d c rs p h (margin h rs p) (right h c)))
                (or (equal (right h c) 0) (< h (right h c)))))
  :hints (("Goal" :in-theory (enable scan-at) :use agenda-step :cases ((equal best h))))
  :rule-classes nil))

(local (defthm scan-at-parts
  (implies (scan-at fuel d c rs p best least h)
           (and (tracks d c rs p) (on-agenda h rs p) (posp fuel)))
  :hints (("Goal" :in-theory (enable scan-at choose-fuelled)))
  :rule-classes :forward-chaining))

(local (defthm best-is-eligible
  (implies (and (scan-at fuel d c rs p best least h) (not (equal best 0))) (eligible best rs p))
  :hints (("Goal" :in-theory (enable scan-at)))))

(local (defmacro defthm-of-scan (name hypothesis claim &rest instances)
  `(defthm ,name
     (implies (and (scan-at fuel d c rs p best least h) (equal f (p.features p)) ,hypothesis)
              (let* ((after (c.choose-loop2 fuel d c f best least h))
                     (stop (mv-nth 4 after))
                     (chosen (if (mv-nth 0 after) (mv-nth 1 after) (mv-nth 2 after))))
                (declare (ignorable stop chosen))
                ,claim))
     :hints (("Goal" :induct (scan-induction fuel d c rs p best least h) :do-not-induct t
                     :do-not '(preprocess))
             (in-each-case :use (scan-step scan-goes-on ,@instances)))
     :rule-classes nil)))

(local (defthm-of-scan scan-stops-ahead t
  (or (equal stop 0) (and (not (equal h 0)) (<= h stop)))))

(local (defthm-of-scan scan-effect t
  (let ((rs1 (scanned fuel c rs p stop h)))
    (and (tracks (mv-nth 5 after) (mv-nth 6 after) rs1 p)
         (if (equal chosen 0) (equal best 0) (eligible chosen rs1 p))))
  (:instance scan-stops-ahead (fuel (1- fuel)) (h (right h c)))
  (:instance scan-stops-ahead (fuel (1- fuel)) (h (right h c)) (best h) (least (margin h rs p)))
  (:instance scan-stops-ahead (fuel (1- fuel)) (h (right h c)) (d (c.record d h 1))
             (c (c.retire c h)) (rs (retired h)))))

(local (defthm scan-keeps-settled
  (implies (and (scan-at fuel d c rs p best least h) (settled rs))
           (settled (scanned fuel c rs p stop h)))
  :hints (("Goal" :induct (scan-induction fuel d c rs p best least h))
          (and stable-under-simplificationp '(:use (agenda-step scan-goes-on))))
  :rule-classes nil))

(local (defthm scan-skips-none
  (implies (and (tracks d c rs p) (on-agenda h rs p) (on-agenda g rs p) (< h g))
           (and (not (equal (right h c) 0)) (<= (right h c) g)))
  :hints (("Goal" :in-theory (enable tracks-by-parts) :use agenda-skips-none))
  :rule-classes nil))

(local (defthm unfinished-beats-none
  (implies (and (scan-at fuel d c rs p 0 least h) (not (finished h rs p)))
           (< (margin h rs p) least))
  :hints (("Goal" :in-theory (enable scan-at finished)))
  :rule-classes nil))

(local (defthm-of-scan scan-finds-any (and (on-agenda g rs p) (not (equal h 0)) (<= h g))
  (implies (equal chosen 0) (and (<= (lower-bound g p) (uses g rs p)) (spent g rs p)))
  scan-skips-none finished-is-met unfinished-beats-none on-agenda scan-effect
  (:instance scan-effect (fuel (1- fuel)) (best h) (least (margin h rs p)) (h (right h c)))))

(local (defthm scan-starts
  (implies (tracks d c rs p) (scan-at 8589934592 d c rs p 0 32768 (right 0 c)))
  :hints (("Goal" :in-theory (enable scan-at) :use (:instance agenda-step (h 0))))))

(local (defun unmet (l rs p)
  (cond ((endp l) nil)
        ((< (uses (car l) rs p) (lower-bound (car l) p)) (car l))
        (t (unmet (cdr l) rs p)))))

(local (defthm all-met-by-unmet
  (or (all-met l rs p)
      (and (member (unmet l rs p) l)
           (< (uses (unmet l rs p) rs p) (lower-bound (unmet l rs p) p))))
  :hints (("Goal" :induct (len l)))
  :rule-classes nil))

(local (defthm root-is-not-eligible
  (not (eligible 0 rs p))
  :hints (("Goal" :in-theory (enable eligible primary-itemp)))))

(local (defthm scan-for-none
  (let ((after (c.choose-loop2 (fuel) d c f 0 32768 (right 0 c))))
    (implies (and (tracks d c rs p) (equal f (p.features p)) (primary-itemp g p)
                  (equal (if (mv-nth 0 after) (mv-nth 1 after) (mv-nth 2 after)) 0))
             (and (<= (lower-bound g p) (uses g rs p))
                  (or (member g (charged rs p)) (spent g rs p)))))
  :hints (("Goal" :use ((:instance scan-finds-any (fuel (fuel)) (best 0) (least 32768)
                                   (h (right 0 c)))
                        (:instance scan-skips-none (h 0)) (:instance charged-item-is-met (h g))
                        (:instance on-agenda (h g)) (:instance primary-itemp (h g)))))
  :rule-classes nil))

(local (defthm scan-keeps-uses
  (equal (uses g (scanned fuel c rs p stop h) p) (uses g rs p))
  :hints (("Goal" :in-theory (enable uses)))))

(local (defmacro hinted () '(mv-nth 2 (c.choose-loop1 (fuel) d c))))

; choose returns an item with room, or the root if all lower bounds are met.
(defthm choose-effect
  (implies (and (tracks d c rs p) (equal f (p.features p)))
           (seq ((mv h d1 c1) (c.choose d c f))
                (rs1 (choose-trail d c rs p))
                (and (tracks d1 c1 rs1 p)
                     (implies (settled rs) (settled rs1))
                     (if (equal h 0) (all-met (all-primaries p) rs1 p) (eligible h rs1 p)))))
  :hints (("Goal" :in-theory (e/d (c.choose choose-trail) (scanned all-met unmet)) :do-not-induct t
                  :use ((:instance choose-hints-effect (fuel (fuel)))
                        (:instance scan-effect (fuel (fuel)) (d (hinted)) (best 0) (least 32768)
                                   (h (right 0 c)))
                        (:instance scan-keeps-settled (fuel (fuel)) (best 0) (least 32768)
                                   (h (right 0 c))
                                   (stop (mv-nth 4 (c.choose-loop2 (fuel) (hinted) c f 0 32768
                                                                   (right 0 c)))))
                        (:instance all-met-by-unmet (l (all-primaries p))
                                   (rs (choose-trail d c rs p)))
                        (:instance scan-for-none (d (hinted))
                                   (g (unmet (all-primaries p) (choose-trail d c rs p) p))))))
  :rule-classes nil)

; It returns the root only if each item is off the agenda, or can take no option.
(defthm choose-misses-none
  (implies (and (tracks d c rs p) (equal f (p.features p)) (equal (mv-nth 0 (c.choose d c f)) 0)
                (primary-itemp g p))
           (or (member g (charged rs p)) (spent g rs p)))
  :hints (("Goal" :in-theory (enable c.choose) :do-not-induct t
                  :use ((:instance choose-hints-effect (fuel (fuel)))
                        (:instance scan-for-none (d (hinted))))))
  :rule-classes nil)

(in-theory (disable choose-takes-hint retiring-keeps-others retiring-is-tracked scanned))
