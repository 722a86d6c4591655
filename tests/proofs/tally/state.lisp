; How the options lie in the matrix, and where the tally is among them. Definitions only.
; Throughout, k is the number of primary items, and `old` is the arena before the tally.
(in-package "ACL2")
(include-book "holder")
(include-book "limbs")
(include-book "../builder/fields")

; The entries lie from the ref x on, and end the option that begins at `first`. Those of the options
; after it are `later`.
(defun tally-laid (entries later x first k base old)
  (or (endp entries)
      (let* ((item (caar entries)) (header (tally-header item)))
        (and (refp x) (<= first x) (< x base) (natp item) (refp header)
             (equal (lane0 x old) header)
             (equal (cdar entries) (if (< item k) 0 (lane2 x old)))
             (equal (right x old) (if (consp (cdr entries)) (+ 8 x) first))
             (iff (equal (next x old) header) (not (tally-among item later)))
             (not (tally-among item (cdr entries)))
             (tally-laid (cdr entries) later (+ 8 x) first k base old)))))

(defun tally-all-laid (options x k base old)
  (if (endp options)
      (equal x base)
    (and (consp (cdar options))
         (tally-laid (cdar options) (entries-of (cdr options)) x x k base old)
         (tally-all-laid (cdr options) (+ x (* 8 (len (cdar options)))) k base old))))

(defun-nx tally-sees (tl d c old)
  (and (natp (dlx.primaries d)) (< (dlx.primaries d) 8191) (build-aligned (tally.base tl))
       (tally-keeps (tally.base tl) old c) (equal (len (tally.holder tl)) 48)))

; A loop over an option's entries has come to `entry`.
(defund-nx tally-in-option (tl d c first entry entries later old)
  (and (tally-sees tl d c old) (consp entries) (refp first)
       (tally-laid entries later entry first (dlx.primaries d) (tally.base tl) old)))

(defun-sk tally-can-admit (tl d c first entry)
  (exists (entries later old) (tally-in-option tl d c first entry entries later old)))

(defun-sk tally-has-admitted (tl d c first entry)
  (exists (entries later old)
    (and (tally-in-option tl d c first entry entries later old)
         (tally-held entries (tally.holder tl)))))

; Between two steps, with these options to come.
(defund-nx tally-between (tl d c options old)
  (and (tally-sees tl d c old) (tally-holds tl c) (natp (tally.done tl))
       (natp (dlx.nodes d)) (equal (tally.base tl) (* 8 (dlx.nodes d)))
       (tally-all-laid options (* 8 (tally.done tl)) (dlx.primaries d) (tally.base tl) old)))

(defun-sk tally-can-step (tl d c)
  (exists (options old) (or (not (tally.going tl)) (tally-between tl d c options old))))

(in-theory (disable tally-can-admit tally-can-admit-suff tally-has-admitted tally-has-admitted-suff
                    tally-can-step tally-can-step-suff))
