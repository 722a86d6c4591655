; A matrix that the code builds is the same after a write to its first spare slot, and is not after
; a write to the slot before.
(in-package "ACL2")
(include-book "same")
(include-book "../search/example")
(local (include-book "../list/arena"))

(local (defun finish-example (features dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (seq ((mv dlx cdll) (example-build features dlx cdll))
       ((mv status dlx cdll) (c.dlx_finish dlx cdll))
       (nodes (dlx.nodes dlx))
       (mv (and (equal status *DLX_OK*) (cdllp cdll) (posp nodes) (< nodes 8191)
                (equal (cdll.upper.lane3 nodes cdll) 0)
                (equal (cdll.upper.lane3 (1- nodes) cdll) 4))
           dlx cdll))))

; On real arrays, ACL2 can run the code during a proof.
(local (defund run (features)
  (declare (xargs :verify-guards nil))
  (with-local-stobj dlx
    (mv-let (good dlx)
      (with-local-stobj cdll
        (mv-let (good dlx cdll) (finish-example features dlx cdll) (mv good dlx)))
      good))))

(local (defthm run-is-good
  (implies (member f '(0 1 2)) (run f))
  :rule-classes nil))

(local (defthm relabelled
  (implies (and (cdllp c) (posp nodes) (< nodes 8191) (equal (cdll.upper.lane3 nodes c) 0)
                (equal (cdll.upper.lane3 (1- nodes) c) 4))
           (and (same-matrix nodes c (!cdll.upper.lane3 nodes 7 c))
                (not (equal (cdll.upper.lane3 nodes (!cdll.upper.lane3 nodes 7 c)) 0))
                (not (same-matrix nodes c (!cdll.upper.lane3 (1- nodes) 7 c)))))
  :rule-classes nil
  :hints (("Goal" :use (:instance same-matrix-reads-alike (i (1- nodes)) (c1 c)
                                  (c2 (!cdll.upper.lane3 (1- nodes) 7 c)))))))

(defthm example-has-spare-slots
  (implies (member f '(0 1 2))
           (seq ((mv d c) (example-build f (create-dlx) (create-cdll)))
                ((mv status d c) (c.dlx_finish d c))
                (nodes (dlx.nodes d))
                (spare (!cdll.upper.lane3 nodes 7 c))
                (and (equal status *DLX_OK*) (same-matrix nodes c spare) (not (equal spare c))
                     (not (same-matrix nodes c (!cdll.upper.lane3 (1- nodes) 7 c))))))
  :rule-classes nil
  :hints ((let* ((built '(example-build f (create-dlx) (create-cdll)))
                 (finished `(c.dlx_finish (mv-nth 0 ,built) (mv-nth 1 ,built))))
            `(:in-theory (union-theories '(run finish-example) (theory 'minimal-theory))
              :use (run-is-good
                    (:instance relabelled (nodes (dlx.nodes (mv-nth 1 ,finished)))
                               (c (mv-nth 2 ,finished))))))))
