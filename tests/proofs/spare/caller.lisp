; A program that searches a matrix, and between its searches puts the spare slots to other uses.
(in-package "ACL2")
(include-book "../seek/caller")
(include-book "same")

; A turn is (searches k seeks arena): calls of the solver, and then of a seeker that may hold
; anything, each stopped. Then the arena takes the place of c, if it differs only in spare slots.
(defun-nx take-turns (turns d c)
  (if (endp turns)
      (mv d c)
    (seq (turn (car turns))
         ((mv d c) (solve-calls (first turn) d c))
         ((mv d c) (c.dlx_stop d c))
         ((mv k d c) (seek-calls (third turn) (second turn) d c))
         ((mv d c) (c.dlx_seek_stop k d c))
         (c (if (same-matrix (dlx.nodes d) c (fourth turn)) (fourth turn) c))
         (take-turns (cdr turns) d c))))
