; What holds between any two calls of dlx.h, and what the reading loops keep. Definitions only.
(in-package "ACL2")
(include-book "../builder/ready")
(include-book "../readers/solution")

; Whatever the builder is told from here on, what dlx_finish accepts will be ready.
(defun-sk allowed-on-course (d c)
  (forall calls (non-exec (seq ((mv d c) (build-calls calls d c)) (build-readied d c)))))

(defun-sk allowed-ready (d c)
  (exists (p) (and (ready d c p) (build-consecutive (p.layout p)))))

(defun-sk allowed-searching (d c)
  (exists (rs p) (and (searching d c rs p) (build-consecutive (p.layout p)))))

(in-theory (disable allowed-on-course allowed-on-course-necc allowed-ready allowed-ready-suff
                    allowed-searching allowed-searching-suff))

(defund-nx allowed-state (d c)
  (and (build-safe d c)
       (cond ((equal (dlx.phase d) *DLX_READY*) (allowed-ready d c))
             ((equal (dlx.phase d) *DLX_SEARCHING*) (allowed-searching d c))
             (t (allowed-on-course d c)))))

; The loop over the choices has come to `choice`.
(defund-nx allowed-at-choice (fuel choice d c)
  (and (allowed-searching d c)
       (natp fuel) (natp choice) (< (nfix (- 16384 choice)) fuel)
       (member choice (cons 0 (report-choices 0 d)))
       (true-listp (report-choices choice d))
       (subsetp (report-choices choice d) (report-choices 0 d))))

; The loop over an option's entries has come to `entry`.
(defund-nx allowed-at-entry (fuel entry d c)
  (or (equal entry 0)
      (and (allowed-searching d c)
           (natp fuel) (natp entry) (< entry 65536) (< (- 65536 entry) fuel)
           (subsetp (report-entries entry c) (report-solution d c)))))

; There are n calls of dlx_add_four to come.
(defund-nx allowed-at-four (n d c)
  (and (build-safe d c) (equal (dlx.phase d) *DLX_ITEMS*) (< (dlx.primaries d) 8191)
       (< (+ (dlx.nodes d) (* 4 n)) (expt 2 29)) (< (+ (dlx.options d) n) (expt 2 29))))

(defmacro allowed-given (invariant) `(non-exec (ec-call ,invariant)))
