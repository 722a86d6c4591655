; (memory-safety) fails if any translated function or loop lacks verified guards.
(in-package "ACL2")
(include-book "dlx_search-code")
(include-book "dlx_report-code")
(include-book "dlx_seek-code")
(include-book "dlx_tally-code")
(include-book "dlx_cheapest-code")
(include-book "../list/guards")
(include-book "../list/checker")
(include-book "../list/edit")
(include-book "../list/remove")
(include-book "../builder/bulk")
(include-book "../search/step-guards")
(include-book "../readers/guards")
(include-book "../seek/guards")
(include-book "../tally/guards")
(include-book "../cheap/guards")

; Those of dlx_guest.h need no contract.
(verify-guards c.dlx_features)
(verify-guards c.dlx_guest_enter)
(verify-guards c.dlx_guest_report)
(verify-guards c.dlx_guest_leave)
(verify-guards c.dlx_has_overrun)

; A tail call, since there are more runes than the stack has room for.
(defun unverified (runes world found)
  (declare (xargs :mode :program))
  (if (endp runes)
      found
    (let ((name (cadar runes)))
      (unverified (cdr runes) world
                  (if (and (eq (caar runes) :definition)
                           (equal (search "C." (symbol-name name)) 0)
                           (not (eq (symbol-class name world) :common-lisp-compliant)))
                      (cons name found)
                    found)))))

(defmacro memory-safety ()
  '(make-event
    (let* ((world (w state)) (left (unverified (universal-theory :here) world nil)))
      (if left
          (er soft 'memory-safety "Guards not verified: ~x0" left)
        (prog2$ (cw "~%Proved: memory-safety~%") (value '(value-triple t)))))))
