; A set of options solves the problem just if its entries are an exact cover of the matrix.
(in-package "ACL2")
(include-book "lift")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (subset-of-longer subset-of-itself fold-factors)
                       (entry-at member-of-all-entries bounds-of problem.primaries problem.bounds
                        problem.options))))

(defun-sk has-all-bounds (bounds p)
  (forall item (implies (and (natp item) (< item (p.primaries p))) (has-bounds item bounds p))))

(in-theory (disable has-all-bounds has-all-bounds-necc))

(defund-nx is-the-problem (problem p)
  (and (equal (problem.primaries problem) (p.primaries p))
       (has-options (problem.options problem) p)
       (has-all-bounds (problem.bounds problem) p)))

(local (defmacro are-entries (l) `(and (problemp p) (subsetp ,l (all-entries p)))))

; Bounds.

(local (defthm item-at-entry
  (implies (and (problemp p) (member x (all-entries p)))
           (equal (equal (car (entry-at x (* 8 (p.primaries p)) (p.arena p))) item)
                  (and (acl2-numberp item) (equal (item-of x) (+ 8 (* 8 item))))))
  :hints (("Goal" :use entry-in-matrix))))

(local (defthm times-is-tally
  (implies (and (are-entries l) (natp item))
           (equal (times-covered item (entries-in l)) (tally (+ 8 (* 8 item)) l p)))
  :hints (("Goal" :induct (len l)))))

(local (in-theory (disable item-at-entry)))

(local (defthm tally-is-small
  (implies (and (are-entries l) (no-duplicatesp l)) (< (tally h l p) 8191))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable tally-at-most-len)
           :use ((:instance tally-of-subset (a l) (b (all-entries p)))
                 (:instance tally-at-most-len (l (all-entries p))))))))

(local (defund item-is-met (item bounds entries)
  (let ((times (times-covered item entries)) (range (bounds-of item bounds)))
    (and (<= (car range) times) (<= times (cdr range))))))

(local (defthm bounds-are-alike
  (implies (and (are-entries l) (no-duplicatesp l) (has-all-bounds bounds p)
                (natp item) (< item (p.primaries p)) (equal h (+ 8 (* 8 item))))
           (and (primary-itemp h p)
                (iff (item-is-met item bounds (entries-in l))
                     (and (<= (lower-bound h p) (tally h l p))
                          (<= (tally h l p) (upper-bound h p))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable item-is-met has-bounds primary-itemp)
           :use (tally-is-small has-all-bounds-necc)))))

(local (defthm bounds-by-item
  (equal (bounds-are-met count bounds entries)
         (or (zp count)
             (and (item-is-met (1- count) bounds entries)
                  (bounds-are-met (1- count) bounds entries))))
  :rule-classes ((:definition :controller-alist ((bounds-are-met t nil nil))))
  :hints (("Goal" :in-theory (enable item-is-met)))))

(local (defthm each-item-is-met
  (implies (and (bounds-are-met count bounds entries) (natp count) (natp item) (< item count))
           (item-is-met item bounds entries))
  :rule-classes nil
  :hints (("Goal" :induct (refs first count)))))

(local (defthm item-of-header
  (implies (primary-itemp h p)
           (let ((item (+ -1 (* 1/8 h))))
             (and (natp item) (< item (p.primaries p)) (equal h (+ 8 (* 8 item))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable primary-itemp refp)))))

(local (defthm met-bounds-are-kept
  (implies (and (are-entries l) (no-duplicatesp l) (has-all-bounds bounds p)
                (bounds-are-met (p.primaries p) bounds (entries-in l)))
           (within-bounds l p))
  :rule-classes nil
  :hints ((let* ((h '(within-bounds-witness l p)) (item `(+ -1 (* 1/8 ,h))))
            `(:in-theory '(within-bounds (:t p.primaries) natp)
              :use ((:instance item-of-header (h ,h))
                    (:instance bounds-are-alike (h ,h) (item ,item))
                    (:instance each-item-is-met (item ,item) (count (p.primaries p))
                               (entries (entries-in l)))))))))

(local (defthm kept-bounds-are-met
  (implies (and (are-entries l) (no-duplicatesp l) (has-all-bounds bounds p) (within-bounds l p)
                (<= count (p.primaries p)))
           (bounds-are-met count bounds (entries-in l)))
  :rule-classes nil
  :hints (("Goal" :induct (refs first count) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use ((:instance bounds-are-alike (item (1- count)) (h (* 8 count)))
                       (:instance within-bounds-necc (h (* 8 count)))))))))

; Colours.

(local (defund get-on (x y p)
  (implies (and (equal (item-of x) (item-of y)) (not (primary-itemp (item-of x) p)))
           (and (equal (colour x p) (colour y p)) (not (equal (colour x p) 0))))))

(local (defun gets-on (x l p) (or (endp l) (and (get-on x (car l) p) (gets-on x (cdr l) p)))))

(local (defun all-get-on (l p)
  (or (endp l) (and (gets-on (car l) (cdr l) p) (all-get-on (cdr l) p)))))

(local (defthm sharing-is-getting-on
  (implies (and (are-entries l) (member x (all-entries p)))
           (let ((entry (entry-at x (* 8 (p.primaries p)) (p.arena p))))
             (iff (gets-on x l p)
                  (or (< (car entry) (p.primaries p)) (may-share entry (entries-in l))))))
  :rule-classes nil
  :hints (("Goal" :induct (len l) :do-not-induct t)
          (and stable-under-simplificationp
               '(:in-theory (enable get-on)
                 :use (entry-in-matrix (:instance entry-in-matrix (x (car l)))))))))

(local (defthm fair-is-getting-on
  (implies (are-entries l)
           (iff (secondaries-are-shared-fairly (p.primaries p) (entries-in l)) (all-get-on l p)))
  :rule-classes nil
  :hints (("Goal" :induct (len l) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use (:instance sharing-is-getting-on (x (car l)) (l (cdr l))))))))

(local (defthm member-gets-on
  (implies (and (gets-on x l p) (member y l)) (and (get-on x y p) (get-on y x p)))
  :hints (("Goal" :induct (len l) :in-theory (enable get-on)))))

(local (defthm members-get-on
  (implies (and (all-get-on l p) (member x l) (member y l) (not (equal x y))) (get-on x y p))
  :rule-classes nil
  :hints (("Goal" :induct (len l)))))

(local (defthm getting-on-is-agreeing
  (implies (all-get-on l p) (colours-agree l p))
  :rule-classes nil
  :hints (("Goal" :in-theory '(colours-agree get-on)
           :use (:instance members-get-on (x (mv-nth 0 (colours-agree-witness l p)))
                           (y (mv-nth 1 (colours-agree-witness l p))))))))

(local (defthm agreeing-gets-on
  (implies (and (colours-agree l p) (member x l) (subsetp a l) (not (member x a))) (gets-on x a p))
  :hints (("Goal" :induct (len a) :do-not-induct t)
          (and stable-under-simplificationp
               '(:in-theory (enable get-on) :use (:instance colours-agree-necc (y (car a))))))))

(local (defthm agreeing-is-getting-on
  (implies (and (colours-agree l p) (subsetp a l) (no-duplicatesp a)) (all-get-on a p))
  :rule-classes nil
  :hints (("Goal" :induct (len a)))))

(local (defthm bounds-in-any-order
  (implies (and (within-bounds l p) (no-duplicatesp l) (no-duplicatesp a) (same-set a l))
           (within-bounds a p))
  :rule-classes nil
  :hints ((let ((h '(h (within-bounds-witness a p))))
            `(:in-theory '(same-set) :expand (within-bounds a p)
              :use ((:instance within-bounds-necc ,h) (:instance tally-of-subset ,h (b l))
                    (:instance tally-of-subset ,h (a l) (b a))))))))

; Both ways.

(defmacro lift-solution (places) `(lifted ,places (problem.options problem) (first-entry p)))

(local (in-theory '(is-the-problem solutionp matrix-solution exact-cover has-options-is-a-problem
                    entries-of-lifted lifted-is-distinct lifted-are-entries lifted-is-whole)))

(defthm solution-is-lifted
  (implies (and (is-the-problem problem p) (solutionp places problem))
           (matrix-solution (lift-solution places) p))
  :hints ((let ((l '(l (lift-solution places))))
            `(:use ((:instance met-bounds-are-kept ,l (bounds (problem.bounds problem)))
                    (:instance fair-is-getting-on ,l) (:instance getting-on-is-agreeing ,l))))))

(defthm cover-is-a-solution
  (implies (and (is-the-problem problem p) (exact-cover l p) (same-set (lift-solution places) l)
                (no-duplicatesp places) (all-below places (len (problem.options problem))))
           (solutionp places problem))
  :rule-classes nil
  :hints ((let ((s '(lift-solution places)))
            `(:in-theory (enable same-set)
              :use ((:instance bounds-in-any-order (a ,s))
                    (:instance kept-bounds-are-met (l ,s) (bounds (problem.bounds problem))
                               (count (p.primaries p)))
                    (:instance fair-is-getting-on (l ,s))
                    (:instance agreeing-is-getting-on (a ,s)))))))
