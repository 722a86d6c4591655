; A program that uses dlx_seek.h. k is the seeker.
(in-package "ACL2")
(include-book "../caller")
(include-book "../code/dlx_seek-code")

; A call is (:start patience), (:stop) or (:seek steps wanted).
(defund-nx seek-call (call k d c)
  (let ((x (nfix (second call))) (y (nfix (third call))))
    (case (first call)
      (:start (seq ((mv status k d c) (c.dlx_seek_start k d c x)) (mv k d c)))
      (:stop (seq ((mv d c) (c.dlx_seek_stop k d c)) (mv k d c)))
      (otherwise (seq ((mv outcome k d c) (c.dlx_seek k d c x y)) (mv k d c))))))

(defun-nx seek-calls (calls k d c)
  (if (endp calls)
      (mv k d c)
    (seq ((mv k d c) (seek-call (car calls) k d c)) (seek-calls (cdr calls) k d c))))

; Calls dlx_seek until it returns DLX_COMPLETE, or the slices run out.
(defun-nx seek-in-slices (slices k d c)
  (if (endp slices)
      (mv *DLX_PAUSED* k d c)
    (seq ((mv outcome k d c) (c.dlx_seek k d c (caar slices) (cdar slices)))
         (if (equal outcome *DLX_COMPLETE*)
             (mv outcome k d c)
           (seek-in-slices (cdr slices) k d c)))))

; Asks for one solution at a time, with each budget of steps in turn, and keeps what is shown.
; Returns whether it came to DLX_COMPLETE, and what it kept.
(defun-nx seek-collect (budgets k d c)
  (if (endp budgets)
      (mv nil nil)
    (seq ((mv outcome k d c) (c.dlx_seek k d c (nfix (car budgets)) 1))
         (if (equal outcome *DLX_COMPLETE*)
             (mv t nil)
           (seq ((mv complete kept) (seek-collect (cdr budgets) k d c))
                (mv complete (if (equal outcome *DLX_FOUND*) (cons (shown d c) kept) kept)))))))
