; What an exact-cover problem is, and what solves it. This book knows nothing of the code.
(in-package "ACL2")

; Items are numbered from 0, and those below `primaries` are primary.
; `bounds` is a list of (item lower . upper), of which the first for an item counts.
; An option is (label . entries), and an entry is (item . colour). Colour 0 is no colour.
(defun problem (primaries bounds options) (list primaries bounds options))
(defun problem.primaries (problem) (first problem))
(defun problem.bounds (problem) (second problem))
(defun problem.options (problem) (third problem))

; An item's (lower . upper). Without bounds it is covered exactly once.
(defun bounds-of (item bounds)
  (if (assoc item bounds) (cdr (assoc item bounds)) '(1 . 1)))

; The problem that a caller gave, from the builder calls that returned DLX_OK, in order. A call is
; (:bounds item lower upper), (:option label), (:entry item colour), (:end) or (:finish).
; `open` is the option that was begun last, and counts only if it is ended.
(defun given (calls primaries bounds options open)
  (if (endp calls)
      (problem primaries bounds options)
    (let* ((kind (first (car calls)))
           (x (nfix (second (car calls))))
           (y (nfix (third (car calls))))
           (z (nfix (fourth (car calls)))))
      (given (cdr calls)
             primaries
             (if (eq kind :bounds) (cons (list* x y z) bounds) bounds)
             (if (eq kind :end) (append options (list open)) options)
             (case kind
               (:option (list x))
               (:entry (cons (car open) (append (cdr open) (list (cons x y)))))
               (otherwise open))))))

(defun problem-of (primaries calls) (given calls primaries nil nil nil))

; A set of options is a list of their places among the problem's, since two options may be alike.

(defun all-below (places count)
  (or (endp places)
      (and (natp (car places)) (< (car places) count) (all-below (cdr places) count))))

(defun options-at (places options)
  (if (endp places) nil (cons (nth (car places) options) (options-at (cdr places) options))))

(defun entries-of (options)
  (if (endp options) nil (append (cdar options) (entries-of (cdr options)))))

(defun times-covered (item entries)
  (if (endp entries)
      0
    (+ (if (equal (caar entries) item) 1 0) (times-covered item (cdr entries)))))

; Each of the first `count` items is covered within its bounds.
(defun bounds-are-met (count bounds entries)
  (or (zp count)
      (let ((times (times-covered (1- count) entries)) (range (bounds-of (1- count) bounds)))
        (and (<= (car range) times)
             (<= times (cdr range))
             (bounds-are-met (1- count) bounds entries)))))

; Each of the entries that has the item of `entry` has its colour too, and that is not 0.
(defun may-share (entry entries)
  (or (endp entries)
      (and (implies (equal (caar entries) (car entry))
                    (and (equal (cdar entries) (cdr entry)) (not (equal (cdr entry) 0))))
           (may-share entry (cdr entries)))))

(defun secondaries-are-shared-fairly (primaries entries)
  (or (endp entries)
      (and (or (< (caar entries) primaries) (may-share (car entries) (cdr entries)))
           (secondaries-are-shared-fairly primaries (cdr entries)))))

(defun solutionp (places problem)
  (let ((entries (entries-of (options-at places (problem.options problem)))))
    (and (no-duplicatesp places)
         (all-below places (len (problem.options problem)))
         (bounds-are-met (problem.primaries problem) (problem.bounds problem) entries)
         (secondaries-are-shared-fairly (problem.primaries problem) entries))))

; `options`, with their labels, items and colours, are those of a solution.
(defun-sk solves (options problem)
  (exists (places)
    (and (solutionp places problem)
         (equal options (options-at places (problem.options problem))))))

; The solutions that are `places` and any of the first `count` places.
(defun extensions (count places problem)
  (cond ((not (zp count))
         (append (extensions (1- count) places problem)
                 (extensions (1- count) (cons (1- count) places) problem)))
        ((solutionp places problem) (list places))
        (t nil)))

; Every set of options is tried, once.
(defun all-solutions (problem) (extensions (len (problem.options problem)) nil problem))

; Each of `sets` is a solution, and the same element of `answers` is its options.
(defun are-solutions (answers sets problem)
  (if (endp sets)
      (null answers)
    (and (consp answers)
         (solutionp (car sets) problem)
         (equal (car answers) (options-at (car sets) (problem.options problem)))
         (are-solutions (cdr answers) (cdr sets) problem))))

; How many of `sets` are `places`, in any order.
(defun times-among (places sets)
  (if (endp sets)
      0
    (+ (if (and (subsetp (car sets) places) (subsetp places (car sets))) 1 0)
       (times-among places (cdr sets)))))

(defun-sk has-each-solution-once (sets problem)
  (forall (places) (implies (solutionp places problem) (equal (times-among places sets) 1))))

; `answers` are the options of all the solutions, each once.
(defun-sk lists-the-solutions (answers problem)
  (exists (sets) (and (are-solutions answers sets problem) (has-each-solution-once sets problem))))
