; The hypotheses of the search's theorems hold of states that the code makes from zeroed memory.
(in-package "ACL2")
(include-book "../builder/ready")
(include-book "start")

; Primary items A, B and C, and a secondary item S. The options are A B S:1, A C S:2, B C and C S:1.
; C may be covered up to `most` times: 1 makes the problem COLOURED, and 2 makes it COUNTED.
(defun example-calls (most)
  `((:bounds 2 1 ,most)
    (:option 1) (:entry 0 0) (:entry 1 0) (:entry 3 1) (:end)
    (:option 2) (:entry 0 0) (:entry 2 0) (:entry 3 2) (:end)
    (:option 3) (:entry 1 0) (:entry 2 0) (:end)
    (:option 4) (:entry 2 0) (:entry 3 1) (:end)))

; A PLAIN problem of eight items, whose first option is in no solution.
(defconst *example-fours* '((1 8 16 24 40) (2 8 16 24 32) (3 40 48 56 64) (4 16 32 48 64)))

(defund example-build (features dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (if (equal features 0)
      (seq ((mv dlx cdll) (c.dlx_begin dlx cdll 8 0)) (build-fours *example-fours* dlx cdll))
    (seq ((mv dlx cdll) (c.dlx_begin dlx cdll 3 1))
         (build-calls (example-calls features) dlx cdll))))

(defun example-steps (features dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (seq ((mv dlx cdll) (example-build features dlx cdll))
       ((mv finished dlx cdll) (c.dlx_finish dlx cdll))
       (used (dlx.features dlx))
       ((mv started dlx cdll) (c.dlx_start dlx cdll))
       ((mv outcome dlx cdll) (c.dlx_search dlx cdll 100 1))
       (mv (list finished used outcome) dlx cdll)))

; On real arrays, ACL2 can run the code during a proof.
(local (defund run (features)
  (declare (xargs :verify-guards nil))
  (with-local-stobj dlx
    (mv-let (results dlx)
      (with-local-stobj cdll
        (mv-let (results dlx cdll) (example-steps features dlx cdll) (mv results dlx)))
      results))))

(local (defthm results-of-run
  (implies (member f '(0 1 2)) (equal (run f) (list *DLX_OK* f *DLX_FOUND*)))
  :rule-classes nil))

(local (defthm zeroed-arena-is-typed
  (cdllp (create-cdll))
  :hints (("Goal" :in-theory (union-theories '(create-cdll (:e make-list-ac) (:e cons) (:e cdllp))
                                             (theory 'minimal-theory))))))

(local (defthm example-is-readied
  (implies (cdllp c) (seq ((mv d c) (example-build f d c)) (build-readied d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (union-theories '(example-build (:e natp) (:e <) (:e build-all-fours))
                                             (theory 'minimal-theory))
           :use ((:instance build-gives-ready (primaries 3) (secondaries 1)
                            (calls (example-calls f)))
                 (:instance build-fours-give-ready (items 8) (options *example-fours*)))))))

; For each set of features, a real problem is ready, and is searched.
(defthm example-is-searched
  (implies (member f '(0 1 2))
           (seq ((mv d c) (example-build f (create-dlx) (create-cdll)))
                (p (build-problem d c))
                ((mv finished d c) (c.dlx_finish d c))
                ((mv started d1 c1) (c.dlx_start d c))
                ((mv outcome d2 c2) (c.dlx_search d1 c1 100 1))
                (and (equal finished *DLX_OK*) (equal (dlx.features d) f)
                     (ready d c p) (build-consecutive (p.layout p))
                     (searching d1 c1 nil p)
                     (equal outcome *DLX_FOUND*))))
  :rule-classes nil
  :hints ((let* ((built '(example-build f (create-dlx) (create-cdll)))
                 (finished `(c.dlx_finish (mv-nth 0 ,built) (mv-nth 1 ,built))))
            `(:in-theory (union-theories '(run example-steps zeroed-arena-is-typed cons-equal)
                                         (theory 'minimal-theory))
              :use (results-of-run
                    (:instance example-is-readied (d (create-dlx)) (c (create-cdll)))
                    (:instance start-gives-searching
                               (d (mv-nth 1 ,finished)) (c (mv-nth 2 ,finished))
                               (p (build-problem (mv-nth 0 ,built) (mv-nth 1 ,built)))))))))
