; A program that searches a matrix, and between its searches puts the spare slots to other uses.
(in-package "ACL2")
(include-book "../caller")
(include-book "same")

; A turn is (searches . arena). The searches are stopped, and then the arena takes the place of c,
; if it differs only in the spare slots.
(defun-nx take-turns (turns d c)
  (if (endp turns)
      (mv d c)
    (seq ((mv d c) (solve-calls (caar turns) d c))
         ((mv d c) (c.dlx_stop d c))
         (c (if (same-matrix (dlx.nodes d) c (cdar turns)) (cdar turns) c))
         (take-turns (cdr turns) d c))))
