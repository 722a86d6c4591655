; Each option that the builder accepts has a primary item.
(in-package "ACL2")
(include-book "built")

(defun has-primary (entries primaries)
  (and (consp entries) (or (< (caar entries) primaries) (has-primary (cdr entries) primaries))))

(defun all-have-primaries (options primaries)
  (or (endp options)
      (and (has-primary (cdar options) primaries) (all-have-primaries (cdr options) primaries))))

(local (defthm primaries-of-append
  (and (equal (has-primary (append a b) k) (or (has-primary a k) (has-primary b k)))
       (equal (all-have-primaries (append a b) k)
              (and (all-have-primaries a k) (all-have-primaries b k))))))

(local (defund-nx flag-is-true (primaries open d)
  (and (<= (dlx.primaries d) primaries)
       (implies (and (equal (dlx.phase d) *DLX_IN_OPTION*) (dlx.option_has_primary d))
                (has-primary (cdr open) primaries)))))

(local (in-theory (disable nfix build-is-build-calls)))

(local (defthm call-keeps-flag
  (implies (flag-is-true primaries open d)
           (seq ((mv status d c) (build-call call d c))
                (kind (and (equal status *DLX_OK*) (first call)))
                (x (nfix (second call)))
                (y (nfix (third call)))
                (and (implies (eq kind :end) (has-primary (cdr open) primaries))
                     (flag-is-true primaries
                                   (case kind
                                     (:option (list x))
                                     (:entry (cons (car open) (append (cdr open) `((,x . ,y)))))
                                     (otherwise open))
                                   d))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (enable flag-is-true build-call c.dlx_set_bounds c.dlx_begin_option
                              c.dlx_add_entry c.dlx_end_option c.drop_option c.dlx_finish)))))

(local (defthm build-keeps-primaries
  (implies (and (flag-is-true primaries open d) (all-have-primaries options primaries))
           (all-have-primaries
            (problem.options (given (mv-nth 0 (build calls d c)) primaries bounds options open))
            primaries))
  :hints (("Goal" :induct (given-induction calls bounds options open d c) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use (:instance call-keeps-flag (call (car calls))))))))

(local (defthm begin-sets-flag
  (implies (natp primaries)
           (flag-is-true primaries nil (mv-nth 0 (c.dlx_begin d c primaries secondaries))))
  :hints (("Goal" :in-theory (enable flag-is-true c.dlx_begin)))))

(defthm given-options-have-primaries
  (implies (natp primaries)
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                (all-have-primaries (problem.options (problem-of primaries accepted)) primaries)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(problem-of build-keeps-primaries begin-sets-flag
                               all-have-primaries))))

(defthm fours-have-primaries
  (implies (all-fours options items) (all-have-primaries options items))
  :rule-classes nil
  :hints (("Goal" :induct (len options) :expand (has-primary (cdar options) items))))
