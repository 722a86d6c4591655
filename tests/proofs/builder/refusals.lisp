; A refused call changes nothing. This needs no invariant: it holds of any state.
(in-package "ACL2")
(include-book "../code/code")
(include-book "fields")

(local (in-theory (enable c.dlx_set_bounds c.dlx_begin_option c.dlx_add_entry c.dlx_end_option
                          c.dlx_finish c.is_between_options c.fits)))

(defmacro build-refusal (call &rest unchanged)
  `(let ((result ,call))
     (implies (not (member (car result) (list *DLX_OK* *DLX_NO_PRIMARY*)))
              (equal (cdr result) (list ,@unchanged)))))

; A builder call that returns neither OK nor NO_PRIMARY changes nothing.
(defthm build-refusals
  (and (build-refusal (c.dlx_set_bounds d c item lower upper) d c)
       (build-refusal (c.dlx_begin_option d label) d)
       (build-refusal (c.dlx_add_entry d c item colour) d c)
       (build-refusal (c.dlx_end_option d c) d c)
       (build-refusal (c.dlx_finish d c) d c))
  :rule-classes nil)

(defthm build-refusals-happen
  (let ((d (!dlx.phase *DLX_BLANK* d)))
    (and (equal (car (c.dlx_set_bounds d c item lower upper)) *DLX_OUT_OF_ORDER*)
         (equal (car (c.dlx_begin_option d label)) *DLX_OUT_OF_ORDER*)
         (equal (car (c.dlx_add_entry d c item colour)) *DLX_OUT_OF_ORDER*)
         (equal (car (c.dlx_end_option d c)) *DLX_OUT_OF_ORDER*)
         (equal (car (c.dlx_finish d c)) *DLX_OUT_OF_ORDER*)))
  :rule-classes nil)
