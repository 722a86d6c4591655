; What it is to list the cheap solutions, and to be a cheapest. The costs are those of k and c.
(in-package "ACL2")
(include-book "../specification")
(include-book "caller")

(defmacro cost-of-places (places)
  `(total-cost (options-at ,places (problem.options problem)) k c))

; No solution is twice among `sets`, and each that costs less than every ceiling is there.
(defun-sk has-the-cheap-once (sets slices problem k c)
  (forall (places)
    (implies (solutionp places problem)
             (if (under-every-ceiling (cost-of-places places) slices)
                 (equal (times-among places sets) 1)
               (<= (times-among places sets) 1)))))

(defun-sk lists-the-cheap (answers slices problem k c)
  (exists (sets)
    (and (are-solutions answers sets problem) (has-the-cheap-once sets slices problem k c))))

; `best` is the options of a solution, and none costs less; or it is :none, and there is none.
(defun-sk is-a-cheapest (best problem k c)
  (forall (places)
    (if (equal best :none)
        (not (solutionp places problem))
      (and (solves best problem)
           (implies (solutionp places problem)
                    (<= (total-cost best k c) (cost-of-places places)))))))
