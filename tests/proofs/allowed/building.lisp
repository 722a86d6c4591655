; dlx_begin makes allowed-state true, and the builder's other calls keep it, in any phase.
(in-package "ACL2")
(include-book "invariant")
(include-book "../builder/safety")

(defmacro allowed-finished (d) `(member (dlx.phase ,d) (list *DLX_READY* *DLX_SEARCHING*)))

(local (in-theory (enable c.dlx_begin c.dlx_set_bounds c.dlx_begin_option c.dlx_add_entry
                          c.dlx_end_option c.drop_option c.dlx_finish c.is_between_options)))

(local (defthm out-of-order
  (implies (member (dlx.phase d) (list *DLX_BLANK* *DLX_READY* *DLX_SEARCHING*))
           (and (equal (c.dlx_set_bounds d c x y z) (list *DLX_OUT_OF_ORDER* d c))
                (equal (c.dlx_begin_option d x) (list *DLX_OUT_OF_ORDER* d))
                (equal (c.dlx_add_entry d c x y) (list *DLX_OUT_OF_ORDER* d c))
                (equal (c.dlx_end_option d c) (list *DLX_OUT_OF_ORDER* d c))
                (equal (c.dlx_finish d c) (list *DLX_OUT_OF_ORDER* d c))))))

(local (defthm phases
  (and (equal (dlx.phase (mv-nth 0 (c.dlx_begin d c x y))) *DLX_ITEMS*)
       (implies (not (allowed-finished d))
                (and (not (allowed-finished (mv-nth 1 (c.dlx_set_bounds d c x y z))))
                     (not (allowed-finished (mv-nth 1 (c.dlx_begin_option d x))))
                     (not (allowed-finished (mv-nth 1 (c.dlx_add_entry d c x y))))
                     (not (allowed-finished (mv-nth 1 (c.dlx_end_option d c)))))))
  :rule-classes nil))

(defthm allowed-finish-accepts-or-refuses
  (seq ((mv status d1 c1) (c.dlx_finish d c))
       (if (equal status *DLX_OK*)
           (equal (dlx.phase d1) *DLX_READY*)
         (and (equal d1 d) (equal c1 c))))
  :rule-classes nil)

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e natp) (:e nfix) nfix
                                    natp (:e equal) car-cons cdr-cons member-equal out-of-order
                                    unsigned-byte-p integer-range-p (:e expt) (:e <) (:e car)
                                    (:e cdr) (:e consp) (:e unsigned-byte-p) nth endp)
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

(defthm allowed-begin-gives-state
  (implies (and (dlxp d) (cdllp c) (unsigned-byte-p 32 x) (unsigned-byte-p 32 y))
           (seq ((mv d c) (c.dlx_begin d c x y)) (allowed-state d c)))
  :hints ((let ((after '((mv-nth 0 (c.dlx_begin d c x y)) (mv-nth 1 (c.dlx_begin d c x y)))))
            `(:in-theory (enable allowed-state allowed-on-course)
              :use (phases (:instance build-begin-is-safe (p x) (s y))
                    (:instance build-gives-ready (primaries x) (secondaries y)
                               (calls (allowed-on-course-witness ,@after))))))))

; The call leads from d and c to d1 and c1.
(defmacro allowed-builder-keeps (name hypotheses call d1 c1 &rest instance)
  `(progn
     (local (defthm ,(packn (list name '-on-course))
       (implies (and (allowed-on-course d c) ,@hypotheses) (allowed-on-course ,d1 ,c1))
       :hints (("Goal" :expand ((allowed-on-course ,d1 ,c1)
                                (:free (call calls) (build-calls (cons call calls) d c)))
                :use (:instance allowed-on-course-necc
                                (calls (cons ,call (allowed-on-course-witness ,d1 ,c1))))))))
     (defthm ,name
       (implies (and (dlxp d) (cdllp c) (allowed-state d c) ,@hypotheses) (allowed-state ,d1 ,c1))
       :hints (("Goal" :in-theory (enable allowed-state)
                :use (phases (:instance build-stays-safe ,@instance)))))))

(allowed-builder-keeps allowed-bounds-keep-state ((natp x) (natp y) (natp z)) (list :bounds x y z)
  (mv-nth 1 (c.dlx_set_bounds d c x y z)) (mv-nth 2 (c.dlx_set_bounds d c x y z))
  (item x) (lower y) (upper z) (label 0) (colour 0))
(allowed-builder-keeps allowed-option-keeps-state ((unsigned-byte-p 16 x)) (list :option x)
  (mv-nth 1 (c.dlx_begin_option d x)) c
  (item 0) (lower 0) (upper 0) (label x) (colour 0))
(allowed-builder-keeps allowed-entry-keeps-state ((natp x) (unsigned-byte-p 16 y)) (list :entry x y)
  (mv-nth 1 (c.dlx_add_entry d c x y)) (mv-nth 2 (c.dlx_add_entry d c x y))
  (item x) (lower 0) (upper 0) (label 0) (colour y))
(allowed-builder-keeps allowed-end-keeps-state () (list :end)
  (mv-nth 1 (c.dlx_end_option d c)) (mv-nth 2 (c.dlx_end_option d c))
  (item 0) (lower 0) (upper 0) (label 0) (colour 0))

(defthm allowed-accepted-gives-state
  (implies (and (dlxp d) (cdllp c) (build-safe d c) (build-readied d c))
           (seq ((mv status d c) (c.dlx_finish d c))
                (implies (equal status *DLX_OK*) (allowed-state d c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable allowed-state)
           :use (allowed-finish-accepts-or-refuses
                 (:instance build-stays-safe (item 0) (lower 0) (upper 0) (label 0) (colour 0))
                 (:instance allowed-ready-suff (p (build-problem d c))
                            (d (mv-nth 1 (c.dlx_finish d c))) (c (mv-nth 2 (c.dlx_finish d c))))))))

(defthm allowed-finish-keeps-state
  (implies (and (dlxp d) (cdllp c) (allowed-state d c))
           (seq ((mv status d c) (c.dlx_finish d c)) (allowed-state d c)))
  :hints (("Goal" :expand ((allowed-state d c) (build-calls nil d c))
           :use (allowed-finish-accepts-or-refuses allowed-accepted-gives-state
                 (:instance allowed-on-course-necc (calls nil))))))

(local (defthm blank-stays-blank
  (implies (equal (dlx.phase d) *DLX_BLANK*) (equal (build-calls calls d c) (list d c)))
  :hints (("Goal" :in-theory (enable build-calls)))))

; So the calls may also be made on a zeroed dlx, before any dlx_begin.
(defthm allowed-blank-is-state
  (implies (equal (dlx.phase d) *DLX_BLANK*) (allowed-state d c))
  :hints (("Goal" :in-theory (enable allowed-state allowed-on-course build-safe))))
