; (certified NAME...) prints the lines that `make prove` shows. It fails unless each name is a
; theorem, or a function whose guards are verified.
(in-package "ACL2")

(defun list-certified (names state)
  (declare (xargs :mode :program :stobjs state))
  (if (endp names)
      (value '(value-triple t))
    (let ((name (car names)))
      (if (or (getpropc name 'theorem)
              (and (function-symbolp name (w state))
                   (eq (symbol-class name (w state)) :common-lisp-compliant)))
          (prog2$ (cw "~%Proved: ~s0~s1~%" (if (getpropc name 'theorem) "" "guards of ")
                      (string-downcase (symbol-name name)))
                  (list-certified (cdr names) state))
        (er soft 'certified "~x0 is not proved." name)))))

(defmacro certified (&rest names) `(local (make-event (list-certified ',names state))))
