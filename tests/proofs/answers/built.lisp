; While the matrix is built, it is the problem that has been given so far.
(in-package "ACL2")
(include-book "stored")
(include-book "../caller")
(include-book "../builder/calls")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (times-minus) (entries-stored options-stored bounds-of nth))))

(defmacro building (d) `(member (dlx.phase ,d) (list *DLX_ITEMS* *DLX_IN_OPTION* *DLX_OPTIONS*)))

; The nodes in use, but for those of an open option.
(defmacro closed-nodes (d)
  `(if (equal (dlx.phase ,d) *DLX_IN_OPTION*) (dlx.option_start ,d) (dlx.nodes ,d)))

; No column reaches 8191 entries, so the header need not tell larger bounds apart.
(defun bounds-stored (item bounds c)
  (let ((header (+ 8 (* 8 item)))
        (lower (min (car (bounds-of item bounds)) 8191))
        (upper (min (cdr (bounds-of item bounds)) 8191)))
    (and (natp lower) (equal (lane3 header c) upper) (equal (lane2 header c) (- upper lower)))))

; `item` is an arbitrary item, and `open` the open option.
(defund-nx holds-problem (item primaries bounds options open d c)
  (let ((k (* 8 (dlx.primaries d))) (s (* 8 (closed-nodes d))) (e (* 8 (dlx.nodes d))))
    (or (not (building d))
        (< 8191 (closed-nodes d))
        (and (equal (dlx.primaries d) primaries)
             (implies (and (natp item) (< item primaries)) (bounds-stored item bounds c))
             (options-stored options (+ 8 (* 8 (dlx.items d))) s k c)
             (implies (equal (dlx.phase d) *DLX_IN_OPTION*)
                      (and (equal (car open) (dlx.option_label d))
                           (or (< 8191 (dlx.nodes d))
                               (entries-stored (cdr open) (car open) s e e k c))))))))

; What these proofs need of build-ordered.
(local (defund-nx sized (d)
  (or (not (building d))
      (and (natp (dlx.primaries d)) (natp (dlx.items d)) (natp (closed-nodes d))
           (natp (dlx.nodes d)) (<= (dlx.primaries d) (dlx.items d))
           (< (dlx.items d) (closed-nodes d)) (<= (closed-nodes d) (dlx.nodes d))
           (or (not (equal (dlx.phase d) *DLX_IN_OPTION*)) (not (dlx.option_has_primary d))
               (< (closed-nodes d) (dlx.nodes d)) (< 8191 (closed-nodes d)))))))

(local (defthm ordered-is-sized
  (implies (build-ordered d c) (sized d))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable build-ordered sized)))))

(local (defthm bounds-of-cons
  (and (equal (bounds-of item nil) '(1 . 1))
       (equal (bounds-of item (cons (cons x range) bounds))
              (if (equal item x) range (bounds-of item bounds))))
  :hints (("Goal" :in-theory (enable bounds-of)))))

(local (defthm nothing-stored
  (and (options-stored nil x x k c) (entries-stored nil label x x last k c))
  :hints (("Goal" :in-theory (enable options-stored entries-stored)))))

(defthm begin-holds-problem
  (implies (and (natp p) (natp s))
           (seq ((mv d c) (c.dlx_begin d c p s)) (holds-problem item p nil nil nil d c)))
  :hints ((let ((begun '(c.dlx_begin d c p s)))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t
                   :in-theory (e/d (holds-problem c.dlx_begin build-laned build-bounded)
                                   (build-begin-is-laned))
                   :use (build-begin-is-laned
                         (:instance build-lanes-necc (x (+ 8 (* 8 item))) (k (* 8 p))
                                    (h (* 8 (+ p s))) (f (if (< 0 s) 1 0))
                                    (n (+ 8 (* 8 (+ p s)))) (c (mv-nth 1 ,begun)))))))))

; If the call is accepted the state holds the problem `new`, and otherwise the old one.
(local (defmacro call-holds-problem (name hypotheses call new &rest more)
  `(defthm ,name
     (implies (and (holds-problem item primaries bounds options open d c) (sized d) ,@hypotheses)
              (seq ,call
                   (if (equal status *DLX_OK*)
                       (holds-problem item primaries ,@new d c)
                     (holds-problem item primaries bounds options open d c))))
     :rule-classes nil
     :hints (("Goal" :in-theory (enable holds-problem sized ,(caadr call) ,@more)
                     :do-not-induct t)))))

(local (call-holds-problem bounds-hold-problem ((natp x) (natp y) (natp z))
  ((mv status d c) (c.dlx_set_bounds d c x y z))
  ((cons (list* x y z) bounds) options open) c.set_header))

(local (call-holds-problem option-holds-problem ()
  ((mv status d) (c.dlx_begin_option d x))
  (bounds options (list x))))

(local (defthm entry-is-stored
  (implies (and (equal e (+ -8 next)) (entries-stored entries label x e e k c) (refp e) (natp next)
                (refp (lane0 e c))
                (equal entry (entry-at e k c)) (equal (lane3 e c) label) (equal (right e c) next))
           (entries-stored (append entries (list entry)) label x next next k c))
  :hints (("Goal" :use one-more-entry :in-theory (disable one-more-entry entry-at)))))

(local (defthm eighth-of-ref
  (implies (natp x) (equal (* 1/8 8 x) x))
  :hints (("Goal" :in-theory (enable fold-factors)))))

(local (call-holds-problem entry-holds-problem ((natp x) (natp y))
  ((mv status d c) (c.dlx_add_entry d c x y))
  (bounds options (cons (car open) (append (cdr open) (list (cons x y)))))))

(local (defthm drop-keeps-lanes
  (implies (member f '(2 3 4 5))
           (equal (rd f x (mv-nth 1 (c.drop_option-loop1 fuel d c slot))) (rd f x c)))
  :hints (("Goal" :in-theory (enable c.drop_option-loop1 build-unlink)))))

(local (defthm drop-keeps-options
  (implies (options-stored options x e k c)
           (options-stored options x e k (mv-nth 1 (c.drop_option-loop1 fuel d c slot))))
  :hints (("Goal" :in-theory (enable c.drop_option-loop1 build-unlink)))))

(local (defthm option-is-stored
  (implies (and (entries-stored (cdr option) label s e e k c) (equal label (car option))
                (options-stored options x s k c) (natp s) (< s e) (equal z (+ -8 e)) (refp z)
                (<= s z))
           (options-stored (append options (list option)) x e k (wr 3 z s c)))
  :hints (("Goal" :use (:instance one-more-option (c (wr 3 z s c))) :do-not-induct t
           :cases ((consp (cdr option))))
          (and stable-under-simplificationp '(:in-theory (enable entries-stored))))))

(local (call-holds-problem end-holds-problem ()
  ((mv status d c) (c.dlx_end_option d c))
  (bounds (append options (list open)) open) c.drop_option))

(local (call-holds-problem finish-holds-problem ()
  ((mv status d c) (c.dlx_finish d c))
  (bounds options open)))

(local (in-theory (disable nfix)))

(defthm build-is-build-calls
  (and (equal (mv-nth 1 (build calls d c)) (mv-nth 0 (build-calls calls d c)))
       (equal (mv-nth 2 (build calls d c)) (mv-nth 1 (build-calls calls d c))))
  :hints (("Goal" :in-theory (enable build-call nth) :induct (build calls d c))))

(local (defthm call-is-ordered
  (implies (build-ordered d c) (seq ((mv status d c) (build-call call d c)) (build-ordered d c)))
  :hints (("Goal" :in-theory (e/d (build-call nth) (build-calls-are-ordered))
           :use (:instance build-calls-are-ordered (calls (list call)))))))

; Between two options the state holds the problem, whatever was open last.
(defund-nx holds-given (item problem d c)
  (or (not (c.is_between_options d))
      (holds-problem item (problem.primaries problem) (problem.bounds problem)
                     (problem.options problem) nil d c)))

(defun-nx given-induction (calls bounds options open d c)
  (if (endp calls)
      (list bounds options open)
    (seq ((mv status d c) (build-call (car calls) d c))
         (kind (and (equal status *DLX_OK*) (first (car calls))))
         (x (nfix (second (car calls))))
         (y (nfix (third (car calls))))
         (z (nfix (fourth (car calls))))
         (given-induction (cdr calls)
                          (if (eq kind :bounds) (cons (list* x y z) bounds) bounds)
                          (if (eq kind :end) (append options (list open)) options)
                          (case kind
                            (:option (list x))
                            (:entry (cons (car open) (append (cdr open) (list (cons x y)))))
                            (otherwise open))
                          d c))))

(local (defthm no-call-holds-given
  (implies (holds-problem item primaries bounds options open d c)
           (holds-given item (list primaries bounds options) d c))
  :hints (("Goal" :in-theory (e/d (holds-given holds-problem) (bounds-stored))))))

(defthm build-holds-given
  (implies (and (holds-problem item primaries bounds options open d c) (build-ordered d c))
           (seq ((mv accepted d c) (build calls d c))
                (holds-given item (given accepted primaries bounds options open) d c)))
  :rule-classes nil
  :hints (("Goal" :induct (given-induction calls bounds options open d c) :do-not-induct t
           :in-theory (disable build-is-build-calls))
          (and stable-under-simplificationp
               (let ((xy '((x (nfix (cadar calls))) (y (nfix (caddar calls))))))
                 `(:in-theory (e/d (build-call) (build-is-build-calls))
                   :use ((:instance bounds-hold-problem ,@xy (z (nfix (cadddr (car calls)))))
                         (:instance option-holds-problem ,(car xy))
                         (:instance entry-holds-problem ,@xy)
                         end-holds-problem finish-holds-problem))))))
