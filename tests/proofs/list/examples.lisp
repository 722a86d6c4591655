; The hypotheses of the list theorems, shown to hold of a concrete arena by running the code.
(in-package "ACL2")
(include-book "guards")

(defun three-values (cdll)
  (declare (xargs :stobjs cdll :verify-guards nil))
  (seq (cdll (c.cdll_init cdll))
       ((mv status cdll) (c.cdll_snc cdll 10))
       ((mv status cdll) (c.cdll_snc cdll -20))
       ((mv status cdll) (c.cdll_snc cdll 9223372036854775807))
       cdll))

; (example name step ... claim): the claim holds after the steps, starting from three-values.
(defmacro example (name &rest steps)
  (let ((run (packn (list name '-run))))
    `(progn (defun ,run ()
              (declare (xargs :verify-guards nil))
              (with-local-stobj cdll
                (mv-let (holds cdll)
                  (seq (cdll (three-values cdll))
                       ,@(butlast steps 1)
                       (mv ,(car (last steps)) cdll))
                  holds)))
            (defthm ,name (,run) :rule-classes nil
              :hints (("Goal" :in-theory '((,run))))))))

; A list of three meets the hypotheses for reading, editing and removing.
(example hypotheses-hold
         (and (cdllp cdll)
              (list-well-formed cdll)
              (equal (list-sequence cdll) '(10 -20 9223372036854775807))
              (has-room cdll)
              (storable -1)
              (<= 3 (cdll.count cdll))
              (member-equal 1 (list-ring cdll))
              (not (equal 1 (cdll.head cdll)))))

; A well-formed list of five accepts a run of three removes.
(example removals-happen
         ((mv status cdll) (c.cdll_snc cdll 40))
         ((mv status cdll) (c.cdll_cns cdll 50))
         (before (and (list-well-formed cdll) (equal (list-ring cdll) '(4 0 1 2 3))))
         ((mv all cdll) (remove-each '(1 2 0) cdll))
         (and before all (equal (list-sequence cdll) '(50 40))))

; A well-formed list accepts a restore after an edit elsewhere.
(example restores-happen
         ((mv status cdll) (c.cdll_remove cdll 1))
         ((mv status cdll) (c.cdll_cns cdll 5))
         (before (list-well-formed cdll))
         ((mv status cdll) (c.cdll_restore cdll 1))
         (and before (equal status *CDLL_OK*)
              (equal (list-sequence cdll) '(5 10 -20 9223372036854775807))))

; A list of three refuses to remove its head.
(example refusals-happen
         ((mv status cdll) (c.cdll_remove cdll 0))
         (equal status *CDLL_IS_HEAD*))

; A list of three with one wrong back link is not well-formed.
(example damage-is-ill-formed
         (cdll (!cdll.node.prev 2 0 cdll))
         (not (list-well-formed cdll)))
