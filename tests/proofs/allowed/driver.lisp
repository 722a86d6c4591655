; A program that makes any calls of dlx.h in any order; the book "guards" verifies its guards.
(in-package "ACL2")
(include-book "invariant")

(set-verify-guards-eagerness 0)

; The reading loops of dlx.h. As in the translated C, running out of fuel cannot be justified.

(defun allowed-read-entries (fuel entry dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :measure (nfix fuel)
                  :guard (allowed-given (allowed-at-entry fuel entry dlx cdll))))
  (cond ((equal entry 0) nil)
        ((zp fuel) (out-of-fuel))
        (t (cons (cons (c.dlx_entry_item cdll entry) (c.dlx_entry_colour dlx cdll entry))
                 (allowed-read-entries (1- fuel) (c.dlx_next_entry cdll entry) dlx cdll)))))

(defun allowed-read-choices (fuel choice dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :measure (nfix fuel)
                  :guard (allowed-given (allowed-at-choice fuel choice dlx cdll))))
  (if (zp fuel)
      (out-of-fuel)
    (let ((next (c.dlx_next_choice dlx choice)))
      (and (not (equal next 0))
           (cons (cons (c.dlx_label dlx cdll next)
                       (allowed-read-entries (fuel) (c.dlx_first_entry dlx cdll next) dlx cdll))
                 (allowed-read-choices (1- fuel) next dlx cdll))))))

; dlx_add_four checks nothing, so an option (label w x y z) has to have four different items.

(defun allowed-foursp (options items)
  (declare (xargs :guard (natp items) :verify-guards t))
  (or (atom options)
      (and (true-listp (car options))
           (seq (o (car options)) (w (nth 1 o)) (x (nth 2 o)) (y (nth 3 o)) (z (nth 4 o))
                (and (unsigned-byte-p 16 (nth 0 o)) (natp w) (natp x) (natp y) (natp z)
                     (< w items) (< x items) (< y items) (< z items)
                     (no-duplicatesp (list w x y z))))
           (allowed-foursp (cdr options) items))))

(defmacro allowed-header (item) `(+ 8 (* 8 ,item)))

(defun allowed-add-fours (options dlx cdll)
  (declare (xargs :stobjs (dlx cdll)
                  :guard (and (allowed-foursp options (dlx.primaries dlx))
                              (allowed-given (allowed-at-four (len options) dlx cdll)))))
  (if (atom options)
      (mv dlx cdll)
    (seq (o (car options))
         ((mv dlx cdll)
          (c.dlx_add_four dlx cdll (nth 0 o) (allowed-header (nth 1 o)) (allowed-header (nth 2 o))
                          (allowed-header (nth 3 o)) (allowed-header (nth 4 o))))
         (allowed-add-fours (cdr options) dlx cdll))))

; A call is a name and its arguments. Those of dlx.h need only have their C types.
; (:fours items options) builds a whole problem with dlx_bulk.h, from dlx_begin to dlx_finish.

(defun allowed-callp (call)
  (declare (xargs :guard t :verify-guards t))
  (and (true-listp call)
       (let ((x (nth 1 call)) (y (nth 2 call)) (z (nth 3 call)))
         (case (car call)
           ((:begin :search) (and (unsigned-byte-p 32 x) (unsigned-byte-p 32 y)))
           (:bounds (and (unsigned-byte-p 32 x) (unsigned-byte-p 32 y) (unsigned-byte-p 32 z)))
           (:option (unsigned-byte-p 16 x))
           (:entry (and (unsigned-byte-p 32 x) (unsigned-byte-p 16 y)))
           (:unused (unsigned-byte-p 32 x))
           (:fours (and (natp x) (< x 8191) (allowed-foursp y x) (< (len y) (expt 2 26))))
           ((:end :finish :start :stop :progress) t)))))

(defun allowed-callsp (calls)
  (declare (xargs :guard t :verify-guards t))
  (if (atom calls) (null calls) (and (allowed-callp (car calls)) (allowed-callsp (cdr calls)))))

; The one limit: a dlx_search is declined if its steps might take a 64-bit count past its end.
(defun allowed-counts-last (steps dlx)
  (declare (xargs :stobjs dlx :guard (natp steps)))
  (and (< (+ (dlx.solutions dlx) steps) (expt 2 64))
       (< (+ (dlx.tried dlx) (* 8192 steps)) (expt 2 64))))

; Gives what the C function returns; but for DLX_FOUND, (:found . the solution as it is read).
(defun allowed-call (call dlx cdll)
  (declare (xargs :stobjs (dlx cdll)
                  :guard (and (allowed-callp call) (allowed-given (allowed-state dlx cdll)))))
  (let ((x (nth 1 call)) (y (nth 2 call)) (z (nth 3 call)))
    (case (car call)
      (:begin (seq ((mv dlx cdll) (c.dlx_begin dlx cdll x y)) (mv nil dlx cdll)))
      (:bounds (c.dlx_set_bounds dlx cdll x y z))
      (:option (seq ((mv status dlx) (c.dlx_begin_option dlx x)) (mv status dlx cdll)))
      (:entry (c.dlx_add_entry dlx cdll x y))
      (:end (c.dlx_end_option dlx cdll))
      (:finish (c.dlx_finish dlx cdll))
      (:fours (seq ((mv dlx cdll) (c.dlx_begin dlx cdll x 0))
                   ((mv dlx cdll) (allowed-add-fours y dlx cdll))
                   (c.dlx_finish dlx cdll)))
      (:unused (mv (c.dlx_item_is_unused dlx cdll x) dlx cdll))
      (:start (c.dlx_start dlx cdll))
      (:stop (seq ((mv dlx cdll) (c.dlx_stop dlx cdll)) (mv nil dlx cdll)))
      (:progress (mv (c.dlx_progress dlx cdll) dlx cdll))
      (otherwise
       (if (allowed-counts-last x dlx)
           (seq ((mv outcome dlx cdll) (c.dlx_search dlx cdll x y))
                (if (equal outcome *DLX_FOUND*)
                    (mv (cons :found (allowed-read-choices (fuel) 0 dlx cdll)) dlx cdll)
                  (mv outcome dlx cdll)))
         (mv :declined dlx cdll))))))

(defun allowed-calls (calls dlx cdll)
  (declare (xargs :stobjs (dlx cdll)
                  :guard (and (allowed-callsp calls) (allowed-given (allowed-state dlx cdll)))
                  :hints (("Goal" :in-theory (disable allowed-call)))))
  (if (endp calls)
      (mv nil dlx cdll)
    (seq ((mv result dlx cdll) (allowed-call (car calls) dlx cdll))
         ((mv results dlx cdll) (allowed-calls (cdr calls) dlx cdll))
         (mv (cons result results) dlx cdll))))

; The whole program. Its guard speaks only of the arguments: the stobjs may hold anything.
(defun allowed-run (primaries secondaries calls dlx cdll)
  (declare (xargs :stobjs (dlx cdll)
                  :guard (and (unsigned-byte-p 32 primaries) (unsigned-byte-p 32 secondaries)
                              (allowed-callsp calls))))
  (seq ((mv dlx cdll) (c.dlx_begin dlx cdll primaries secondaries))
       (allowed-calls calls dlx cdll)))
