; The fields of a dlx as independent variables, and which of them each kernel leaves alone.
(in-package "ACL2")
(include-book "../dance/memory")

(in-theory (disable nth update-nth))

(defconst *frames-scalars*
  '(dlx.solutions dlx.tried dlx.primaries dlx.items dlx.options dlx.nodes dlx.phase dlx.advancing
    dlx.features dlx.width dlx.top dlx.forks dlx.open dlx.suspect dlx.fresh dlx.hints
    dlx.fan_count))

(defconst *frames-readers* (cons 'trail *frames-scalars*))

(defun frames-named (prefix fields suffix)
  (declare (xargs :mode :program))
  (and (consp fields)
       (cons (packn (list prefix (car fields) suffix)) (frames-named prefix (cdr fields) suffix))))

(defun frames-kept (readers after)
  (and (consp readers)
       (cons `(equal (,(car readers) ,after) (,(car readers) d))
             (frames-kept (cdr readers) after))))

(defun frames-differ (indices)
  (and (consp indices) (cons `(not (equal n ,(car indices))) (frames-differ (cdr indices)))))

; The state `after` differs from d in at most the fields `changed`. The hints prove NAME-by-index.
(defmacro frame (name after changed &rest hints)
  (let ((by-index (packn (list name '-by-index)))
        (readers (set-difference-eq *frames-readers* (substitute 'trail 'dlx.trail changed))))
    `(progn
       (defthm ,by-index
         (implies (and (natp n) ,@(frames-differ (frames-named '* changed '*)))
                  (equal (nth n ,after) (nth n d)))
         :hints (("Goal" ,@hints)))
       (defthm ,name
         (and ,@(frames-kept readers after))
         :hints (("Goal" :in-theory '(,by-index ,@readers (:e natp))))))))

(defun frames-of-writers (fields)
  (declare (xargs :mode :program))
  (and (consp fields)
       (let ((field (car fields)) (writer (packn (list '! (car fields)))))
         (list* `(frame ,(packn (list 'frames-of- writer)) (,writer v d) (,field)
                        :in-theory (enable ,writer))
                `(defthm ,(packn (list 'frames-read- field))
                   (equal (,field (,writer v d)) v)
                   :hints (("Goal" :in-theory (enable ,field ,writer))))
                (frames-of-writers (cdr fields))))))

(make-event (cons 'progn (frames-of-writers *frames-scalars*)))

(frame frames-of-!dlx.hint (!dlx.hint i v d) (dlx.hint))
(frame frames-of-!dlx.fan (!dlx.fan i v d) (dlx.fan))
(frame frames-of-!dlx.trail (!dlx.trail i v d) (dlx.trail))

(defthm frames-read-arrays
  (and (equal (dlx.hint i d) (nth i (nth *dlx.hint* d)))
       (equal (dlx.fan i d) (nth i (nth *dlx.fan* d)))
       (equal (nth *dlx.hint* (!dlx.hint i v d)) (update-nth i v (nth *dlx.hint* d)))
       (equal (nth *dlx.fan* (!dlx.fan i v d)) (update-nth i v (nth *dlx.fan* d)))
       (equal (trail (!dlx.trail i v d)) (update-nth i v (trail d))))
  :hints (("Goal" :in-theory (enable trail))))

(defun frames-in-range (fields)
  (and (consp fields)
       (list* `(natp (,(car fields) d))
              `(< (,(car fields) d)
                  ,(expt 2 (if (member (car fields) '(dlx.solutions dlx.tried)) 64 32)))
              (frames-in-range (cdr fields)))))

(make-event
 `(defthm frames-field-types
    (implies (dlxp d)
             (and (booleanp (dlx.advancing d))
                  ,@(frames-in-range (remove 'dlx.advancing *frames-scalars*))))
    :hints (("Goal" :in-theory (enable dlxp ,@*frames-scalars*)))
    :rule-classes :forward-chaining))

(make-event
 `(in-theory (disable dlxp dlx.hint dlx.fan !dlx.hint !dlx.fan !dlx.trail
                      ,@*frames-scalars* ,@(frames-named '! *frames-scalars* '||))))

; The same for a call, by opening it; and for a loop, by induction.
(defmacro call-frame (name index call changed)
  `(frame ,name (mv-nth ,index ,call) ,changed :in-theory (enable ,(car call))))

(defmacro loop-frame (name index call changed)
  `(frame ,name (mv-nth ,index ,call) ,changed :in-theory (enable ,(car call)) :induct ,call))

(frame frames-of-record (c.record d x kind) (dlx.top dlx.trail) :in-theory (enable c.record))
(frame frames-of-hint (c.hint d h) (dlx.hints dlx.hint) :in-theory (enable c.hint))

(call-frame frames-of-drop 1 (c.drop d c x f) (dlx.hints dlx.hint))
(loop-frame frames-of-hide-loop 2 (c.hide-loop1 fuel d c x f alive y) (dlx.hints dlx.hint))
(call-frame frames-of-hide 1 (c.hide d c x f) (dlx.hints dlx.hint))
(call-frame frames-of-claim 1 (c.claim d c x f) (dlx.open))
(loop-frame frames-of-unclaim-loop 2 (c.unclaim-loop1 fuel d c x hinting f open y)
            (dlx.hints dlx.hint))
(call-frame frames-of-unclaim 0 (c.unclaim d c x hinting f) (dlx.open dlx.hints dlx.hint))
(call-frame frames-of-uncover 0 (c.uncover d c f) (dlx.top))

(loop-frame frames-of-cover-loop 1 (c.cover-loop1 fuel d c h f x)
            (dlx.top dlx.trail dlx.hints dlx.hint))
(call-frame frames-of-cover 0 (c.cover d c h f) (dlx.top dlx.trail dlx.hints dlx.hint))
(loop-frame frames-of-cover_others-loop 3 (c.cover_others-loop1 fuel d c h chosen f x)
            (dlx.top dlx.trail dlx.hints dlx.hint))
(call-frame frames-of-cover_others 1 (c.cover_others d c h chosen f)
            (dlx.top dlx.trail dlx.hints dlx.hint))
(loop-frame frames-of-purify-loop 3 (c.purify-loop1 fuel d c h colour f x)
            (dlx.top dlx.trail dlx.hints dlx.hint))
(call-frame frames-of-purify 1 (c.purify d c h colour f) (dlx.top dlx.trail dlx.hints dlx.hint))
