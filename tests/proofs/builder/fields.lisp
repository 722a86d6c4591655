; The fields of a dlx that the builder uses, as independent variables.
(in-package "ACL2")
(include-book "../code/state")

(defconst *build-fields*
  '(dlx.primaries dlx.items dlx.options dlx.nodes dlx.phase dlx.option_start dlx.option_label
    dlx.features dlx.option_has_primary))

(defun build-reads (written writer fields)
  (and (consp fields)
       (cons `(equal (,(car fields) (,writer v d))
                     ,(if (eq (car fields) written) 'v `(,(car fields) d)))
             (build-reads written writer (cdr fields)))))

(defmacro build-field (field &optional (bits '32))
  (let ((writer (packn (list '! field))) (flag (equal bits 1)))
    `(progn
       (defthm ,(packn (list 'build-read-after- field))
         (and ,@(build-reads field writer *build-fields*)))
       (defthm ,(packn (list 'build-dlxp-after- field))
         (implies (and (dlxp d) ,(if flag '(booleanp v) `(unsigned-byte-p ,bits v)))
                  (dlxp (,writer v d))))
       ,@(and (not flag)
              `((defthm ,(packn (list 'build-type-of- field))
                  (implies (dlxp d) (natp (,field d)))
                  :rule-classes :type-prescription)
                (defthm ,(packn (list 'build-range-of- field))
                  (implies (dlxp d) (< (,field d) ,(expt 2 bits)))
                  :rule-classes :linear))))))

(local (in-theory (disable nth update-nth)))

(build-field dlx.primaries)
(build-field dlx.items)
(build-field dlx.options)
(build-field dlx.nodes)
(build-field dlx.phase)
(build-field dlx.option_start)
(build-field dlx.option_label 16)
(build-field dlx.features)
(build-field dlx.option_has_primary 1)

(in-theory (set-difference-theories
            (disable dlxp !dlx.primaries !dlx.items !dlx.options !dlx.nodes !dlx.phase
                     !dlx.option_start !dlx.option_label !dlx.features !dlx.option_has_primary)
            *build-fields*))
