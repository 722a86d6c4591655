; The finished matrix is the problem, and so an exact cover of the one solves the other.
(in-package "ACL2")
(include-book "built")
(include-book "read")
(include-book "cover")
(include-book "../builder/ready")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (subset-of-longer subset-of-itself)
                       (options-stored bounds-of legal claims problem.primaries problem.bounds
                        problem.options))))

(defmacro first-entry (p) `(+ 8 (* 8 (p.items ,p))))
(defmacro past-entries (p) `(* 8 (p.nodes ,p)))

; The matrix p has the problem's options, and its bounds for an arbitrary item.
(defund-nx represents (item problem p)
  (and (equal (problem.primaries problem) (p.primaries p))
       (options-stored (problem.options problem) (first-entry p) (past-entries p)
                       (* 8 (p.primaries p)) (p.arena p))
       (implies (and (natp item) (< item (p.primaries p)))
                (has-bounds item (problem.bounds problem) p))))

(local (defthm finish-keeps-entries
  (implies (and (build-finishable d c) (build-laned d c) (c.is_between_options d) (c.fits d))
           (entries-kept (+ 8 (* 8 (dlx.items d))) (* 8 (dlx.nodes d))
                         (p.arena (build-problem d c)) c))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (entries-kept) (c.is_between_options c.fits))
           :use (:instance build-problem-is-as-built
                           (x (entries-kept-witness (+ 8 (* 8 (dlx.items d))) (* 8 (dlx.nodes d))
                                                    (p.arena (build-problem d c)) c)))))))

(defthm finished-matrix-is-the-problem
  (implies (and (holds-given item problem d c) (build-laned d c)
                (or (build-finishable d c) (not (c.is_between_options d)))
                (equal (mv-nth 0 (c.dlx_finish d c)) *DLX_OK*))
           (represents item problem (build-problem d c)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (enable represents holds-given holds-problem has-bounds c.dlx_finish
                              options-stored-when-same)
           :use (finish-keeps-entries build-finishable
                 (:instance build-problem-is-as-built (x (+ 8 (* 8 item))))))))

(local (defthm search-keeps-entry
  (implies (and (tracks d c rs p) (refp x) (<= (first-entry p) x) (< x (past-entries p)))
           (and (equal (lane0 x c) (lane0 x (p.arena p))) (equal (right x c) (right x (p.arena p)))
                (equal (lane2 x c) (lane2 x (p.arena p)))
                (equal (lane3 x c) (lane3 x (p.arena p)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (e/d (tracks) (entry-facts))
           :use (node-by-ref (:instance entry-facts (m (p.layout p)))
                             (:instance entry-facts (m (p.layout p)) (c (p.arena p))))))))

(local (defthm search-keeps-entries
  (implies (tracks d c rs p) (entries-kept (first-entry p) (past-entries p) c (p.arena p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(entries-kept)
           :use (:instance search-keeps-entry
                           (x (entries-kept-witness (first-entry p) (past-entries p) c
                                                    (p.arena p))))))))

(local (defthm subject-is-an-entry
  (implies (and (shows-a-cover d c rs p) (member choice (report-choices 0 d))
                (not (equal choice 0)))
           (build-within (subject choice d) (first-entry p) (past-entries p)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (union-theories '(cover-is-tracked build-within member-equal car-cons cdr-cons
                                        build-ref-is-aligned build-aligned-steps (:t p.items)
                                        natp-compound-recognizer)
                                      (theory 'minimal-theory))
           :use ((:instance report-choice-is-read (dlx d))
                 (:instance subject-is-as-reported (dlx d))
                 (:instance claims-are-entries (x 0)) (:instance node-by-ref (x 0))
                 (:instance claims-are-entries (x (subject choice d)))
                 (:instance node-by-ref (x (subject choice d)))
                 (:instance build-gap-at-least (x (* 8 (p.items p))) (y (subject choice d))))))))

(local (defthm places-are-positive (not (member 0 (report-places rs)))))

(local (defthm choices-are-listed
  (implies (tracks d c rs p)
           (and (true-listp (report-choices 0 d)) (not (member 0 (report-choices 0 d)))))
  :rule-classes nil
  :hints (("Goal" :use report-choices-are-places :in-theory (enable tracks)))))

(local (defthm subjects-are-entries
  (implies (and (shows-a-cover d c rs p) (subsetp choices (report-choices 0 d))
                (true-listp choices) (not (member 0 choices)))
           (subjects-within choices d (first-entry p) (past-entries p)))
  :rule-classes nil
  :hints (("Goal" :induct (len choices))
          (and stable-under-simplificationp
               '(:use (:instance subject-is-an-entry (choice (car choices))))))))

(defmacro shown-places (options) `(chosen-places (report-choices 0 d) d ,options (first-entry p)))

(defthm cover-is-a-set-of-options
  (implies (and (shows-a-cover d c rs p)
                (options-stored options (first-entry p) (past-entries p) (* 8 (p.primaries p))
                                (p.arena p)))
           (let ((places (shown-places options)))
             (and (no-duplicatesp places) (all-below places (len options))
                  (equal (options-at places options) (shown d c))
                  (equal (lifted places options (first-entry p)) (report-solution d c))
                  (equal (entries-of (shown d c)) (items-and-colours (report-solution d c) d c)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (union-theories '(subset-of-itself (:t p.primaries)) (theory 'minimal-theory))
           :use (cover-is-tracked search-keeps-entries choices-are-listed
                 (:instance natp (x (p.primaries p)))
                 (:instance subjects-are-entries (choices (report-choices 0 d)))
                 (:instance options-stored-when-same (from (first-entry p)) (x (first-entry p))
                            (e (past-entries p)) (k (* 8 (p.primaries p))) (old (p.arena p)))
                 (:instance shown-is-a-set-of-options (first (first-entry p))
                            (e (past-entries p)))))))

; The item whose bounds the solution breaks, if there is any.
(defund-nx suspect-item (problem d c)
  (unmet-item (problem.primaries problem) (problem.bounds problem)
              (items-and-colours (report-solution d c) d c)))

(defthm cover-solves-the-problem
  (implies (and (shows-a-cover d c rs p) (represents (suspect-item problem d c) problem p))
           (solves (shown d c) problem))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (union-theories '(represents suspect-item solutionp) (theory 'minimal-theory))
           :use (cover-shares-fairly
                 (:instance cover-meets-bounds (bounds (problem.bounds problem)))
                 (:instance cover-is-a-set-of-options (options (problem.options problem)))
                 (:instance solves-suff (options (shown d c))
                            (places (shown-places (problem.options problem))))))))
