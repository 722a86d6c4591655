; The list of all solutions, lifted to the matrix, has each cover that a search may find just once.
(in-package "ACL2")
(include-book "exact")
(local (include-book "../shared/lemmas"))

(local (in-theory (disable solutionp problem.options member-of-all-entries legal claims)))

; `extensions` tries each set once.

(local (defun picked (count set places)
  (if (zp count)
      places
    (picked (1- count) set (if (member (1- count) set) (cons (1- count) places) places)))))

(local (defthm member-of-picked
  (implies (natp count)
           (iff (member x (picked count set places))
                (or (member x places) (and (natp x) (< x count) (member x set)))))))

(local (defun none-below (places count)
  (or (endp places) (and (<= count (car places)) (none-below (cdr places) count)))))

(local (defthm none-further-below
  (implies (none-below places count)
           (and (none-below places (+ -1 count)) (not (member (+ -1 count) places))))))

(local (defthm picked-is-a-set
  (implies (and (none-below places count) (no-duplicatesp places) (all-below places n) (<= count n))
           (and (no-duplicatesp (picked count set places)) (all-below (picked count set places) n)))
  :rule-classes nil
  :hints (("Goal" :induct (picked count set places)))))

(local (defthm picked-is-the-set
  (implies (and (all-below set count) (natp count)) (same-set (picked count set nil) set))
  :rule-classes nil
  :hints ((let ((picked '(picked count set nil)))
            `(:in-theory '(same-set member-of-picked member-equal)
              :use ((:instance subsetp-by-stray (a ,picked) (b set))
                    (:instance subsetp-by-stray (a set) (b ,picked))
                    (:instance member-of-all-below (places set) (place (stray set ,picked)))))))))

(local (defthm times-listed-of-append
  (equal (times-listed s (append a b)) (+ (times-listed s a) (times-listed s b)))))

(local (defthm wrong-turn
  (implies (and (not (iff (member x places) (member x set))) (<= count x))
           (equal (times-listed set (extensions count places problem)) 0))
  :rule-classes nil
  :hints (("Goal" :induct (extensions count places problem)
           :in-theory (enable same-set member-by-subset)))))

(local (defthm right-turns
  (implies (and (none-below places count) (solutionp (picked count set places) problem)
                (same-set (picked count set places) set))
           (equal (times-listed set (extensions count places problem)) 1))
  :rule-classes nil
  :hints (("Goal" :induct (picked count set places) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use ((:instance wrong-turn (x (1- count)) (count (1- count)))
                       (:instance wrong-turn (x (1- count)) (count (1- count))
                                  (places (cons (1- count) places)))))))))

; Sets of places, and their entries.

(defun lift-all (sets problem p)
  (if (endp sets) nil (cons (lift-solution (car sets)) (lift-all (cdr sets) problem p))))

(defthm len-of-lift-all (equal (len (lift-all sets problem p)) (len sets)))

(local (defun all-solve (sets problem)
  (or (endp sets) (and (solutionp (car sets) problem) (all-solve (cdr sets) problem)))))

(local (defthm all-solve-of-append
  (equal (all-solve (append a b) problem) (and (all-solve a problem) (all-solve b problem)))))

(local (defthm extensions-solve (all-solve (extensions count places problem) problem)))

(local (defthm solutions-are-lifted
  (implies (and (is-the-problem problem p) (all-solve sets problem))
           (matrix-solutions (lift-all sets problem p) p))))

(defthm all-solutions-are-lifted
  (implies (is-the-problem problem p)
           (matrix-solutions (lift-all (all-solutions problem) problem p) p)))

(local (defthm subset-of-subset
  (implies (and (subsetp a b) (subsetp b c)) (subsetp a c))
  :rule-classes nil
  :hints (("Goal" :induct (len a) :in-theory (enable member-by-subset)))))

(local (defthm same-as-the-same
  (implies (same-set b c) (iff (same-set a b) (same-set a c)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(same-set)
           :use (subset-of-subset (:instance subset-of-subset (b c) (c b))
                 (:instance subset-of-subset (a c) (c a))
                 (:instance subset-of-subset (a b) (b c) (c a)))))))

(local (defthm report-is-the-claims
  (implies (and (tracks d c rs p) (build-consecutive (p.layout p)))
           (same-set (report-solution d c) (claims rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(same-set report-meets-the-claims)
           :use ((:instance subsetp-by-stray (a (report-solution d c)) (b (claims rs p)))
                 (:instance subsetp-by-stray (b (report-solution d c)) (a (claims rs p))))))))

; The claims are an exact cover of the matrix p, which is the problem.
(defund-nx at-cover (problem d c rs p)
  (and (is-the-problem problem p) (tracks d c rs p) (exact-cover (claims rs p) p)))

(defund-nx found-places (problem d p) (shown-places (problem.options problem)))

(local (defthm found-is-a-set
  (implies (at-cover problem d c rs p)
           (let ((places (found-places problem d p)) (options (problem.options problem)))
             (and (has-options options p) (no-duplicatesp places) (all-below places (len options))
                  (equal (options-at places options) (shown d c))
                  (same-set (lift places) (claims rs p)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(at-cover found-places is-the-problem has-options shows-a-cover)
           :use (report-reads-a-cover report-is-the-claims
                 (:instance cover-is-a-set-of-options (options (problem.options problem))))))))

(defthm found-is-a-solution
  (implies (at-cover problem d c rs p)
           (and (solutionp (found-places problem d p) problem)
                (equal (options-at (found-places problem d p) (problem.options problem))
                       (shown d c))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(at-cover)
           :use (found-is-a-set
                 (:instance cover-is-a-solution (places (found-places problem d p))
                            (l (claims rs p)))))))

(defthm claims-are-the-found
  (implies (and (at-cover problem d c rs p) (all-below places (len (problem.options problem))))
           (iff (same-set (lift-solution places) (claims rs p))
                (same-set places (found-places problem d p))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(same-set subset-of-lifted)
           :use (found-is-a-set
                 (:instance same-as-the-same (a (lift-solution places)) (c (claims rs p))
                            (b (lift-solution (found-places problem d p))))))))

(defthm solution-is-below
  (implies (solutionp places problem) (all-below places (len (problem.options problem))))
  :hints (("Goal" :in-theory '(solutionp))))

(local (defthm claims-are-listed
  (implies (and (at-cover problem d c rs p) (all-solve sets problem))
           (equal (times-listed (claims rs p) (lift-all sets problem p))
                  (times-listed (found-places problem d p) sets)))
  :hints (("Goal" :induct (len sets) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use (:instance claims-are-the-found (places (car sets))))))))

(local (defthm cover-is-listed-once
  (implies (at-cover problem d c rs p)
           (equal (times-listed (claims rs p) (lift-all (all-solutions problem) problem p)) 1))
  :rule-classes nil
  :hints ((let* ((n '(len (problem.options problem)))
                 (found '(found-places problem d p))
                 (picked `(picked ,n ,found nil)))
            `(:in-theory '(all-solutions claims-are-listed extensions-solve none-below all-below
                           (:e no-duplicatesp-equal) (:t len) natp)
              :use (found-is-a-set at-cover
                    (:instance picked-is-a-set (count ,n) (n ,n) (set ,found) (places nil))
                    (:instance picked-is-the-set (count ,n) (set ,found))
                    (:instance right-turns (count ,n) (set ,found) (places nil))
                    (:instance claims-are-the-found (places ,picked))
                    (:instance cover-is-a-solution (places ,picked) (l (claims rs p)))))))))

(defthm all-solutions-are-a-catalogue
  (implies (is-the-problem problem p) (catalogue (lift-all (all-solutions problem) problem p) p))
  :hints ((let ((witness '(catalogue-witness (lift-all (all-solutions problem) problem p) p)))
            `(:in-theory '(catalogue at-cover)
              :use (:instance cover-is-listed-once (d (mv-nth 0 ,witness)) (c (mv-nth 1 ,witness))
                              (rs (mv-nth 2 ,witness)))))))
