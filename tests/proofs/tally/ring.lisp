; How the ways lie in the arena's spare slots, and what the tally keeps true of them. Definitions
; only. A *place* is a distance, in refs, from the ring's slot `first`.
(in-package "ACL2")
(include-book "ways")
(include-book "../builder/rings")

(defmacro tally.visited (tl) `(nth *dlx_tally.visited* ,tl))
(defmacro tally.done (tl) `(nth *dlx_tally.done* ,tl))
(defmacro tally.going (tl) `(nth *dlx_tally.going* ,tl))
(defmacro tally.base (tl) `(nth *dlx_tally.base* ,tl))
(defmacro tally.capacity (tl) `(nth *dlx_tally.capacity* ,tl))
(defmacro tally.first (tl) `(nth *dlx_tally.first* ,tl))
(defmacro tally.used (tl) `(nth *dlx_tally.used* ,tl))
(defmacro tally.size (tl) `(nth *dlx_tally.size* ,tl))
(defmacro tally.next_size (tl) `(nth *dlx_tally.next_size* ,tl))
(defmacro tally.holder (tl) `(nth *dlx_tally.holder* ,tl))

; A contract, which is a fact for the prover and is not to be run.
(defmacro tally-given (fact) `(non-exec (ec-call ,fact)))

(defund tally-wrap (place capacity) (if (< place capacity) place (- place capacity)))
(defund tally-ref (at first base capacity) (+ base (tally-wrap (+ first at) capacity)))

(defund tally-ringp (first base capacity)
  (and (build-aligned first) (build-aligned base) (build-aligned capacity)
       (< first capacity) (<= (+ base capacity) 65528)))

; `at` is a whole number of ways of this size.
(defund tally-whole (at size)
  (and (natp at) (or (equal size 8) (equal size 16)) (integerp (/ at size))))

(defund tally-limb (lane0 lane1 lane2) (logior (shl lane2 32) (logior lane0 (shl lane1 16))))
(defund tally-front (x c) (tally-limb (prev x c) (next x c) (lane0 x c)))
(defund tally-back (x c) (tally-limb (right x c) (lane2 x c) (lane3 x c)))

(defund tally-key (at first base capacity c) (tally-front (tally-ref at first base capacity) c))

; nil if the slots do not hold limbs.
(defund tally-count (at size first base capacity c)
  (let* ((low (tally-back (tally-ref at first base capacity) c))
         (second (tally-ref (+ 8 at) first base capacity))
         (middle (if (equal size 16) (tally-front second c) 0))
         (high (if (equal size 16) (tally-back second c) 0)))
    (and (tally-limbp low) (tally-limbp middle) (tally-limbp high)
         (+ low (* (expt 2 48) middle) (* (expt 2 96) high)))))

(defund tally-read (at used size first base capacity c)
  (declare (xargs :measure (nfix (- used at))))
  (and (natp at) (natp used) (posp size) (< at used)
       (cons (cons (tally-key at first base capacity c) (tally-count at size first base capacity c))
             (tally-read (+ at size) used size first base capacity c))))

; A function of the ring of tl, and of the ring in which leave_or_take makes the new ways.
(defmacro tally-old (f args &rest more)
  `(,f ,@args (tally.first tl) (tally.base tl) (tally.capacity tl) ,@more))
(defmacro tally-start () '(tally-wrap (+ (tally.first tl) (tally.used tl)) (tally.capacity tl)))
(defmacro tally-new (f args &rest more)
  `(,f ,@args (tally-start) (tally.base tl) (tally.capacity tl) ,@more))

(defmacro tally-ways-from (at) `(tally-old tally-read (,at (tally.used tl) (tally.size tl)) c))

; The most that a count may be, if the sum of two is to fit a way of this size.
(defund tally-bound (size) (if (equal size 8) (1- (expt 2 47)) *tally-most*))

(defun tally-sized (tl)
  (and (tally-old tally-ringp ())
       (tally-whole (tally.used tl) (tally.size tl))
       (<= (tally.used tl) (tally.capacity tl))))

; From the place `at` on, the ring holds ways.
(defun tally-at (at most tl c)
  (and (tally-sized tl) (tally-whole at (tally.size tl)) (<= at (tally.used tl))
       (tally-waysp (tally-ways-from at) most)))

(defund tally-ways (tl c) (tally-ways-from 0))

; What holds between two calls of leave_or_take.
(defund tally-holds (tl c)
  (and (tally-at 0 (tally-bound (tally.next_size tl)) tl c)
       (member (tally.next_size tl) '(8 16)) (<= (tally.size tl) (tally.next_size tl))))

; What put_sum may be given for `one` or `other`, and what that stands for.
(defund tally-addend (at tl c)
  (if (< at (tally.used tl)) (tally-old tally-count (at (tally.size tl)) c) 0))

(defun tally-addendp (at tl c)
  (and (tally-whole at (tally.size tl)) (natp (tally-addend at tl c))))

(defun tally-can-sum (place one other tl c)
  (and (tally-sized tl) (build-aligned place) (< place (tally.capacity tl))
       (tally-addendp one tl c) (tally-addendp other tl c)))

; next_way has stopped at `at`.
(defun tally-stopped (at mask wanted most tl c)
  (and (tally-at at most tl c)
       (implies (< at (tally.used tl)) (equal (logand (tally-old tally-key (at) c) mask) wanted))))

(defun tally-starts-at (start tl) (equal start (tally-start)))

; The invariant of the merge. The new ways have not reached an old one that is still to be read.
(defund tally-merging (tl c option closed size made leaving taking)
  (and (tally-choicep option closed)
       (tally-stopped leaving closed closed (tally-bound size) tl c)
       (tally-stopped taking option 0 (tally-bound size) tl c)
       (tally-whole made size)
       (member (tally.next_size tl) '(8 16))
       (<= (tally.size tl) size) (<= size (tally.next_size tl))
       (<= (+ (tally.used tl) made) (+ (tally.capacity tl) leaving))
       (<= (+ (tally.used tl) made) (+ (tally.capacity tl) taking))
       (tally-waysp (tally-new tally-read (0 made size) c) (tally-bound (tally.next_size tl)))))
