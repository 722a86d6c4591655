; What dlx_report.c sees in the trail: its records, and the choices among them, oldest first.
(in-package "ACL2")
(include-book "../caller")
(include-book "../trail/frames")
(include-book "../shared/hints")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(defthm report-kind-of-record
  (implies (and (refp x) (natp kind) (< kind 8)) (equal (remainder (+ x kind) 8) kind))
  :hints (("Goal" :in-theory (e/d (refp remainder-by-div) (div-bounds))
           :use (:instance div-bounds (x (+ x kind)) (y 8))
           :cases ((< (div (+ x kind) 8) (* 1/8 x)) (< (* 1/8 x) (div (+ x kind) 8))))))

(defthm report-legal-record
  (implies (may-record kind x rs p)
           (and (refp x) (member kind '(0 1 2 4 5 6 7)) (implies (is-choice kind) (is-entry x))))
  :rule-classes nil
  :hints (("Goal" :in-theory (union-theories '(may-record primary-itemp node-is-ref member-equal)
                                             (theory 'ground-zero)))))

(defthm report-latest-record
  (implies (and (legal rs p) (consp rs) (holds-records rs (trail d)))
           (let ((record (nth (len rs) (trail d))))
             (and (natp record) (equal (remainder record 8) (top-kind rs))
                  (equal (- record (top-kind rs)) (top-subject rs))
                  (refp (top-subject rs)) (member (top-kind rs) '(0 1 2 4 5 6 7))
                  (implies (is-choice (top-kind rs)) (is-entry (top-subject rs))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :expand ((legal rs p) (holds-records rs (trail d)))
           :in-theory (disable legal holds-records commutativity-of-+)
           :use ((:instance report-legal-record (kind (top-kind rs)) (x (top-subject rs))
                            (rs (cdr rs)))
                 (:instance report-kind-of-record (kind (top-kind rs)) (x (top-subject rs)))))))

; The places of the choices among the records rs.
(defun report-places (rs)
  (cond ((endp rs) nil)
        ((is-choice (top-kind rs)) (append (report-places (cdr rs)) (list (* 2 (len rs)))))
        (t (report-places (cdr rs)))))

(local (defund-nx seek (at d)
  (declare (xargs :measure (nfix (- 16384 (nfix at)))))
  (cond ((not (and (natp at) (< at 16384) (<= at (dlx.top d)))) 0)
        ((<= 4 (remainder (nth (element-at at 2) (trail d)) 8)) at)
        (t (seek (+ 2 at) d)))))

(local (defthm loop-is-seek
  (implies (and (natp at) (natp fuel) (< (nfix (- 16384 at)) fuel) (< (dlx.top d) 16384))
           (equal (seek at d)
                  (seq ((mv returned result at) (c.dlx_next_choice-loop1 fuel d at))
                       (if returned result 0))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_next_choice-loop1) :expand (seek at d)
           :induct (c.dlx_next_choice-loop1 fuel d at)))))

(local (defthm next-choice-is-seek
  (implies (and (natp choice) (< (dlx.top d) 16384))
           (equal (c.dlx_next_choice d choice) (seek (+ 2 choice) d)))
  :hints (("Goal" :in-theory (enable c.dlx_next_choice)
           :use (:instance loop-is-seek (fuel (fuel)) (at (+ 2 choice)))))))

(local (defthm seek-ascends
  (or (equal (seek at d) 0) (and (natp (seek at d)) (<= at (seek at d)) (< (seek at d) 16384)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seek)))))

(local (defthm choices-by-one
  (implies (and (natp choice) (equal at (+ 2 choice)) (<= at (dlx.top d)) (< (dlx.top d) 16384))
           (equal (report-choices choice d)
                  (if (<= 4 (remainder (nth (element-at at 2) (trail d)) 8))
                      (cons at (report-choices at d))
                    (report-choices at d))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :use (:instance seek-ascends (at (+ 2 at)))
           :expand ((report-choices choice d) (seek (+ 2 choice) d)))
          (and stable-under-simplificationp '(:expand (report-choices (+ 2 choice) d))))))

(local (in-theory (enable append-associates)))

(local (defthm choices-up-to
  (implies (and (legal rs p) (holds-records rs (trail d))
                (<= (* 2 (len rs)) (dlx.top d)) (< (dlx.top d) 16384))
           (equal (append (report-places rs) (report-choices (* 2 (len rs)) d))
                  (report-choices 0 d)))
  :rule-classes nil
  :hints (("Goal" :induct (len rs))
          (in-each-case :use (report-latest-record
                              (:instance choices-by-one (choice (* 2 (len (cdr rs))))
                                         (at (* 2 (len rs)))))))))

(local (defthm append-nothing (implies (true-listp l) (equal (append l nil) l))))

(defthm report-choices-are-places
  (implies (and (legal rs p) (holds-records rs (trail d))
                (equal (dlx.top d) (* 2 (len rs))) (<= (len rs) 8190))
           (equal (report-choices 0 d) (report-places rs)))
  :rule-classes nil
  :hints (("Goal" :use choices-up-to :do-not-induct t
           :expand ((report-choices (* 2 (len rs)) d) (report-choices (dlx.top d) d)
                    (:free (x) (seek (+ 2 x) d))))))
