; At any point of a search, dlx_progress may be called.
(in-package "ACL2")
(include-book "trail")
(include-book "../trail/replay-columns")
(include-book "../shared/hints")
(local (include-book "../shared/lemmas"))

(local (defun-nx down-the-column (n y c)
  (declare (xargs :measure (nfix n)))
  (if (zp n) y (down-the-column (1- n) (next y c) c))))

(local (defthm reaches-itself
  (report-reaches n x x c)
  :hints (("Goal" :in-theory (enable report-reaches)))))

(local (defthm next-ascends
  (implies (and (matrixp m c) (nodep y m))
           (and (natp (next y c)) (or (equal (next y c) (column y m)) (< y (next y c)))))
  :hints (("Goal" :in-theory (disable links-stay-in-column)
           :use ((:instance column-ascends (x y)) (:instance links-stay-in-column (x y)))))
  :rule-classes nil))

(local (defthm reaches-header
  (implies (and (matrixp m c) (nodep y m) (equal h (column y m)) (natp n) (<= 65528 (+ n y)))
           (report-reaches n y h c))
  :hints (("Goal" :induct (down-the-column n y c))
          (in-each-case :use next-ascends :expand ((:free (h) (report-reaches n y h c)))))
  :rule-classes nil))

(local (defthm reaches-entry
  (implies (and (matrixp m c) (entryp x m) (linked x c) (nodep y m) (linked y c)
                (equal (column y m) (column x m)) (<= y x) (natp n) (<= 65528 (+ n y)))
           (report-reaches n y x c))
  :hints (("Goal" :induct (down-the-column n y c))
          (in-each-case :use (next-ascends (:instance column-skips-none (x y) (y x)))
                        :expand (report-reaches n y x c)))
  :rule-classes nil))

(local (defthm live-entry-is-measurable
  (implies (and (matrixp m c) (entryp x m) (linked x c)) (report-in-column x c))
  :hints (("Goal" :in-theory (enable report-in-column report-measurable) :do-not-induct t
           :use ((:instance next-ascends (y x)) (:instance next-ascends (y (column x m)))
                 (:instance reaches-header (n 65535) (y (next x c)) (h (column x m)))
                 (:instance reaches-entry (n 65535) (y (next (column x m) c)))
                 (:instance column-skips-none (x (column x m)) (y x)))))
  :rule-classes nil))

(local (defun-nx branches-are-measurable (rs c)
  (or (endp rs)
      (and (implies (equal (top-kind rs) *branch*) (report-in-column (top-subject rs) c))
           (branches-are-measurable (cdr rs) c)))))

(local (defthm branch-is-measurable
  (implies (and (mirrors c rs p) (member r rs) (equal (car r) *branch*))
           (report-in-column (cdr r) c))
  :hints (("Goal" :do-not-induct t :in-theory (disable legal gone branch-is-not-gone)
           :use ((:instance live-entry-is-measurable (x (cdr r)) (m (p.layout p)))
                 (:instance branch-is-entry (x (cdr r)))
                 (:instance branch-is-not-gone (x (cdr r))))))))

(local (defthm all-branches-are-measurable
  (implies (and (mirrors c rs p) (subsetp l rs)) (branches-are-measurable l c))
  :hints (("Goal" :induct (len l)))))

(local (defthm fan-is-positive
  (implies (and (fans-are-positive n fans) (natp n) (natp i) (< i n)) (posp (nth i fans)))
  :rule-classes nil))

(local (defthm one-record-earlier
  (implies (and (legal rs p) (consp rs) (holds-records rs (trail d)) (<= (len rs) 8190)
                (branches-are-measurable rs c)
                (fans-are-positive (min all 256) (nth *dlx.fan* d))
                (natp all) (<= (fan-count rs) all)
                (report-weighable (+ 2 (* 2 (len rs))) (fan-count rs) d c))
           (report-weighable (* 2 (len rs)) (fan-count (cdr rs)) d c))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (report-placep) (legal holds-records len fans-are-positive))
           :expand ((:free (fans) (report-weighable (* 2 (len rs)) fans d c)) (fan-count rs))
           :use (report-latest-record
                 (:instance fan-is-positive (n (min all 256)) (fans (nth *dlx.fan* d))
                            (i (fan-count (cdr rs)))))))))

(local (defthm weighable-from-the-bottom
  (implies (and (legal rs p) (holds-records rs (trail d)) (<= (len rs) 8190)
                (branches-are-measurable rs c)
                (fans-are-positive (min all 256) (nth *dlx.fan* d))
                (natp all) (<= (fan-count rs) all)
                (report-weighable (+ 2 (* 2 (len rs))) (fan-count rs) d c))
           (report-weighable 0 0 d c))
  :rule-classes nil
  :hints (("Goal" :induct (len rs) :in-theory (e/d (legal) (min fans-are-positive)))
          (in-each-case :expand (report-weighable 0 0 d c) :use one-record-earlier))))

(local (in-theory (enable subset-of-itself)))

; The contract of dlx_progress holds throughout a search.
(defthm report-progress-is-allowed
  (implies (searching d c rs p) (report-weighable 0 0 d c))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (searching between-steps tracks counts-forks)
                           (min legal fan-count fork-count fans-are-positive mirrors-of-replay))
           :expand ((:free (x fans c) (report-weighable (+ 2 x) fans d c)))
           :use (mirrors-of-replay (:instance weighable-from-the-bottom (all (fan-count rs)))))))
