; The seeker's own fields, but for those of its order, as independent variables.
(in-package "ACL2")
(include-book "../trail/fields")

(defconst *seek-fields* '(dlx_seeker.rounds dlx_seeker.left dlx_seeker.runs dlx_seeker.features))

(defun seek-fields-read (fields after changed)
  (and (consp fields)
       (cons `(equal (,(car fields) ,after) ,(if (eq (car fields) changed) 'v `(,(car fields) k)))
             (seek-fields-read (cdr fields) after changed))))

; The seeker `after` has the fields of k; but `changed`, if it is given, is v.
(defmacro seek-fields-kept (after &optional changed)
  (cons 'and (seek-fields-read *seek-fields* after changed)))

(defthm seek-fields-of-updates
  (and (seek-fields-kept (!dlx_seeker.rounds v k) dlx_seeker.rounds)
       (seek-fields-kept (!dlx_seeker.left v k) dlx_seeker.left)
       (seek-fields-kept (!dlx_seeker.runs v k) dlx_seeker.runs)
       (seek-fields-kept (!dlx_seeker.features v k) dlx_seeker.features)))

(defthm seek-field-types
  (implies (dlx_seekerp k)
           (and (natp (dlx_seeker.rounds k)) (natp (dlx_seeker.runs k))
                (natp (dlx_seeker.left k)) (< (dlx_seeker.left k) (expt 2 32))
                (natp (dlx_seeker.features k)) (< (dlx_seeker.features k) (expt 2 32))))
  :rule-classes :forward-chaining)

(make-event
 `(in-theory (disable dlx_seekerp ,@*seek-fields* ,@(frames-named '! *seek-fields* '||))))
