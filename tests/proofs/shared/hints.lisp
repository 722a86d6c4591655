; Hints that do not name a subgoal by its number, which a change to the C may alter.
(in-package "ACL2")

; For each case of the induction, before it is simplified.
(defmacro in-each-case (&rest hint)
  `(and (equal (car id) '(0 1)) (equal (len (cadr id)) 1) (equal (cddr id) 0) ',hint))
