; The specification, run on a small problem: it accepts the solutions, and nothing else.
(in-package "ACL2")
(include-book "../specification")

; Items 0 and 1 are primary, and item 1 is to be covered once or twice. Item 2 is secondary. The
; option with the label 9 is never ended.
(defconst *example*
  (problem-of 2 '((:bounds 1 1 2)
                  (:option 10) (:entry 0 0) (:entry 2 300) (:end)
                  (:option 11) (:entry 1 0) (:entry 2 300) (:end)
                  (:option 9) (:entry 2 0)
                  (:option 12) (:entry 1 0) (:entry 2 44) (:end)
                  (:option 13) (:entry 1 0) (:end)
                  (:option 13) (:entry 1 0) (:end)
                  (:option 14) (:entry 0 0) (:entry 1 0) (:entry 2 0) (:end))))

(defthm example-has-just-these-solutions
  (equal (all-solutions *example*)
         '((0 1) (0 3) (0 1 3) (0 4) (0 1 4) (0 3 4) (5) (3 5) (4 5)))
  :rule-classes nil)

(defthm example-has-no-false-solutions
  (and (not (solutionp '(0 3 3) *example*)) (not (solutionp '(5 6) *example*)))
  :rule-classes nil)
