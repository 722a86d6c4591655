; The fields of a pricer that its search writes, as independent variables.
(in-package "ACL2")
(include-book "state")

(defconst *cheap-fields*
  '(dlx_pricer.cost dlx_pricer.labels dlx_pricer.features dlx_pricer.passes dlx_pricer.has_turned))

(defun cheap-fields-read (fields after changed)
  (and (consp fields)
       (cons `(equal (,(car fields) ,after) ,(if (eq (car fields) changed) 'v `(,(car fields) k)))
             (cheap-fields-read (cdr fields) after changed))))

(defmacro cheap-field-is-apart (field)
  (let ((after `(,(packn (list '! field)) v k)))
    `(defthm ,(packn (list field '-is-apart))
       (and ,@(cheap-fields-read *cheap-fields* after field)
            (equal (cheap-searching ,after d c p) (cheap-searching k d c p)))
       :hints (("Goal" :in-theory '(cheap-searching pricing priced ,(car after) ,@*cheap-fields*
                                    nth-update-nth (:e nfix) (:e equal)))))))

(cheap-field-is-apart dlx_pricer.cost)
(cheap-field-is-apart dlx_pricer.features)
(cheap-field-is-apart dlx_pricer.passes)
(cheap-field-is-apart dlx_pricer.has_turned)

(defthm cheap-field-types
  (implies (dlx_pricerp k)
           (and (natp (dlx_pricer.passes k)) (< (dlx_pricer.passes k) (expt 2 32))
                (natp (dlx_pricer.features k)) (< (dlx_pricer.features k) (expt 2 32))
                (booleanp (dlx_pricer.has_turned k))))
  :rule-classes :forward-chaining
  :hints (`(:in-theory (enable ,@*cheap-fields*))))

(make-event
 `(in-theory (disable dlx_pricerp ,@*cheap-fields* ,@(frames-named '! *cheap-fields* '||))))
