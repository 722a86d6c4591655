; The guards of dlx_report.c. The books in readers/ show that a search meets them.
(in-package "ACL2")
(include-book "../dance/contracts")

(local (in-theory (e/d (dance-refp) (cdllp dlxp nth))))

; A place in the trail.
(defund report-placep (at)
  (declare (xargs :guard t))
  (and (natp at) (< at 16382) (integerp (* 1/2 at))))

(defun report-record (at dlx)
  (declare (xargs :stobjs dlx :guard (report-placep at)
                  :guard-hints (("Goal" :in-theory (enable report-placep)))))
  (nfix (dlx.trail (* 1/2 at) dlx)))

(defmacro report-kind (at) `(remainder (report-record ,at dlx) 8))
(defmacro report-subject (at) `(- (report-record ,at dlx) (report-kind ,at)))

(defun report-choicep (at dlx)
  (declare (xargs :stobjs dlx))
  (and (report-placep at) (dance-refp (report-subject at))))

; RIGHT leads by refs to the last entry of the option.
(defund report-ends (entry cdll)
  (declare (xargs :stobjs cdll :measure (nfix (- 65536 (nfix entry)))))
  (and (dance-refp entry)
       (let ((right (dance-at cdll.node.lane1 entry)))
         (and (natp right) (or (<= right entry) (report-ends right cdll))))))

; NEXT leads by refs from `ref` to `to`, in at most n steps.
(defund report-reaches (n ref to cdll)
  (declare (xargs :stobjs cdll :measure (nfix n)))
  (or (equal ref to)
      (and (posp n) (dance-refp ref)
           (report-reaches (1- n) (dance-at cdll.node.next ref) to cdll))))

(defund report-measurable (from to cdll)
  (declare (xargs :stobjs cdll))
  (and (dance-refp from) (report-reaches 65535 (dance-at cdll.node.next from) to cdll)))

(defund report-in-column (entry cdll)
  (declare (xargs :stobjs cdll))
  (and (dance-refp entry)
       (report-measurable (dance-item entry) entry cdll)
       (report-measurable entry (dance-item entry) cdll)))

; From the place `at` up, each BRANCH's entry is in its column and no fan is empty.
(defund report-weighable (at fans dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :guard (and (natp at) (natp fans))
                  :measure (nfix (- 16384 (nfix at)))
                  :hints (("Goal" :in-theory (enable report-placep)))))
  (or (< (nfix (dlx.top dlx)) at)
      (<= 256 fans)
      (and (report-placep at)
           (let* ((kind (report-kind at))
                  (entry (report-subject at))
                  (fan (member kind '(2 6 7))))
             (and (or (not (equal kind 5)) (report-in-column entry cdll))
                  (or (not fan) (posp (dlx.fan fans dlx)))
                  (report-weighable (+ 2 at) (if fan (1+ fans) fans) dlx cdll))))))

(contract c.dlx_next_choice-loop1
          (and (report-placep (dlx.top dlx)) (integerp (* 1/2 at))
               (< (nfix (- 16384 at)) fuel%)))
(contract c.dlx_next_choice (and (report-placep (dlx.top dlx)) (report-placep choice)))
(contract c.dlx_label (report-choicep choice dlx))
(contract c.dlx_first_entry-loop1 (and (report-ends entry cdll) (< (- 65536 entry) fuel%)))
(contract c.dlx_first_entry
          (and (report-choicep choice dlx) (report-ends (report-subject choice) cdll)))
(contract c.dlx_next_entry (dance-refp entry))
(contract c.dlx_entry_item (and (dance-refp entry) (dance-between 8 (dance-item entry) 65535)))
(contract c.dlx_entry_colour (and (dance-refp entry) (dance-between 0 (dlx.primaries dlx) 8190)))
(contract c.distance-loop1
          (and (report-reaches (- 65536 steps) ref to cdll) (< (nfix (- 65536 steps)) fuel%)))
(contract c.distance (report-measurable from to cdll))
(contract c.dlx_progress-loop1
          (and (report-weighable at fans dlx cdll) (<= (+ behind share) #x40000000)
               (< (nfix (- 16384 at)) fuel%)))
(contract c.dlx_progress
          (or (not (equal (dlx.phase dlx) *DLX_SEARCHING*)) (report-weighable 0 0 dlx cdll)))
