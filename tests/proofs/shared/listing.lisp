; (certified NAME...) prints the line that `make prove` shows for each theorem. It fails if ACL2 has
; no theorem of that name.
(in-package "ACL2")

(defun list-theorems (names state)
  (declare (xargs :mode :program :stobjs state))
  (cond ((endp names) (value '(value-triple t)))
        ((getpropc (car names) 'theorem)
         (prog2$ (cw "~%Proved: ~s0~%" (string-downcase (symbol-name (car names))))
                 (list-theorems (cdr names) state)))
        (t (er soft 'certified "~x0 is not a theorem." (car names)))))

(defmacro certified (&rest names) `(local (make-event (list-theorems ',names state))))
