; A program that uses dlx.h. c.NAME is the C function NAME; d is the dlx, and c the arena.
(in-package "ACL2")
(include-book "code/dlx_search-code")
(include-book "code/dlx_report-code")

; Building. A call is as the specification has it.

(defund-nx build-call (call d c)
  (let ((x (nfix (second call))) (y (nfix (third call))) (z (nfix (fourth call))))
    (case (first call)
      (:bounds (c.dlx_set_bounds d c x y z))
      (:option (seq ((mv status d) (c.dlx_begin_option d x)) (mv status d c)))
      (:entry (c.dlx_add_entry d c x y))
      (:end (c.dlx_end_option d c))
      (otherwise (c.dlx_finish d c)))))

; Makes the calls, and returns those that were accepted.
(defun-nx build (calls d c)
  (if (endp calls)
      (mv nil d c)
    (seq ((mv status d c) (build-call (car calls) d c))
         ((mv accepted d c) (build (cdr calls) d c))
         (mv (if (equal status *DLX_OK*) (cons (car calls) accepted) accepted) d c))))

; The other way to build, of dlx_bulk.h, is for options of four different items and no colour.

(defun all-fours (options items)
  (or (endp options)
      (let ((w (car (second (car options)))) (x (car (third (car options))))
            (y (car (fourth (car options)))) (z (car (fifth (car options)))))
        (and (equal (cdar options) (list (cons w 0) (cons x 0) (cons y 0) (cons z 0)))
             (natp w) (natp x) (natp y) (natp z) (no-duplicatesp (list w x y z))
             (< w items) (< x items) (< y items) (< z items)
             (all-fours (cdr options) items)))))

(defmacro header-of (entry) `(+ 8 (* 8 (car ,entry))))

(defun-nx add-fours (options d c)
  (if (endp options)
      (mv d c)
    (seq (o (car options))
         ((mv d c) (c.dlx_add_four d c (first o) (header-of (second o)) (header-of (third o))
                                   (header-of (fourth o)) (header-of (fifth o))))
         (add-fours (cdr options) d c))))

; Searching. A call is (:start), (:stop) or (:search steps wanted).

(defund-nx solve-call (call d c)
  (case (car call)
    (:start (seq ((mv status d c) (c.dlx_start d c)) (mv d c)))
    (:stop (seq ((mv d c) (c.dlx_stop d c)) (mv d c)))
    (otherwise (seq ((mv outcome d c) (c.dlx_search d c (nfix (nth 1 call)) (nfix (nth 2 call))))
                    (mv d c)))))

(defun-nx solve-calls (calls d c)
  (if (endp calls)
      (mv d c)
    (seq ((mv d c) (solve-call (car calls) d c)) (solve-calls (cdr calls) d c))))

; A slice is the (steps . wanted) of one call of dlx_search.
(defun all-slices (slices)
  (or (endp slices)
      (and (posp (caar slices)) (< (caar slices) (expt 2 32))
           (natp (cdar slices)) (< (cdar slices) (expt 2 32))
           (all-slices (cdr slices)))))

; Calls dlx_search until it returns DLX_COMPLETE, or the slices run out.
(defun-nx search-in-slices (slices d c)
  (if (endp slices)
      (mv *DLX_PAUSED* d c)
    (seq ((mv outcome d c) (c.dlx_search d c (caar slices) (cdar slices)))
         (if (equal outcome *DLX_COMPLETE*)
             (mv outcome d c)
           (search-in-slices (cdr slices) d c)))))

; No search takes more calls than this.
(defund-nx enough-calls () (expt 2 150000))

(in-theory (disable (:e enough-calls)))

; Reading, with the loops that dlx.h gives. A loop that might not end gives :stuck.

; The choices after `choice`.
(defund-nx report-choices (choice d)
  (declare (xargs :measure (nfix (- 16384 (nfix choice)))))
  (let ((next (c.dlx_next_choice d choice)))
    (cond ((equal next 0) nil)
          ((and (natp choice) (natp next) (< choice next) (< next 16384))
           (cons next (report-choices next d)))
          (t :stuck))))

; An option's entries, from `entry` on.
(defund-nx report-entries (entry c)
  (declare (xargs :measure (nfix (- 65536 (nfix entry)))))
  (let ((next (c.dlx_next_entry c entry)))
    (cond ((equal next 0) (list entry))
          ((and (natp entry) (natp next) (< entry next) (< next 65536))
           (cons entry (report-entries next c)))
          (t :stuck))))

(defun-nx items-and-colours (entries d c)
  (if (atom entries)
      entries
    (cons (cons (c.dlx_entry_item c (car entries)) (c.dlx_entry_colour d c (car entries)))
          (items-and-colours (cdr entries) d c))))

(defun-nx chosen-options (choices d c)
  (if (atom choices)
      choices
    (cons (cons (c.dlx_label d c (car choices))
                (items-and-colours (report-entries (c.dlx_first_entry d c (car choices)) c) d c))
          (chosen-options (cdr choices) d c))))

; The solution as the caller sees it: a list of (label . entries).
(defund-nx shown (d c) (chosen-options (report-choices 0 d) d c))

; Asks for one solution at a time, with each budget of steps in turn, and keeps what is shown.
; Returns whether it came to DLX_COMPLETE, and what it kept.
(defun-nx collect (budgets d c)
  (if (endp budgets)
      (mv nil nil)
    (seq ((mv outcome d c) (c.dlx_search d c (nfix (car budgets)) 1))
         (if (equal outcome *DLX_COMPLETE*)
             (mv t nil)
           (seq ((mv complete kept) (collect (cdr budgets) d c))
                (mv complete (if (equal outcome *DLX_FOUND*) (cons (shown d c) kept) kept)))))))
