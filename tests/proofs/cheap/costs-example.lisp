; The hypotheses of costs-are-as-set hold of a matrix that the code builds, and calls of each kind.
(in-package "ACL2")
(include-book "costs-caller")
(include-book "../spare/same")
(include-book "../search/example")

(defconst *example-pricings* '((:cost 3 9) (:finish) (:tax 0 -700) (:levy) (:cost 3 4294967295)))

(local (defun price-example (dlx_pricer dlx cdll)
  (declare (xargs :stobjs (dlx_pricer dlx cdll) :verify-guards nil))
  (seq ((mv dlx cdll) (example-build 2 dlx cdll))
       ((mv finished dlx cdll) (c.dlx_finish dlx cdll))
       (typed (cdllp cdll))
       (dlx_pricer (c.dlx_costs_begin dlx_pricer))
       ((mv status dlx_pricer cdll) (c.dlx_set_cost dlx_pricer dlx cdll 3 9))
       ((mv status dlx_pricer cdll) (c.dlx_costs_finish dlx_pricer dlx cdll))
       ((mv status cdll) (c.dlx_set_tax dlx_pricer dlx cdll 0 -700))
       ((mv more dlx_pricer cdll) (c.dlx_levy dlx_pricer dlx cdll))
       ((mv status dlx_pricer cdll) (c.dlx_set_cost dlx_pricer dlx cdll 3 4294967295))
       ((mv status dlx_pricer cdll) (c.dlx_costs_finish dlx_pricer dlx cdll))
       (mv (and typed (equal finished *DLX_OK*) (equal status *DLX_OK*)) dlx_pricer dlx cdll))))

; On real arrays, ACL2 can run the code during a proof.
(local (defund run ()
  (declare (xargs :verify-guards nil))
  (with-local-stobj dlx_pricer
    (mv-let (good dlx_pricer)
      (with-local-stobj dlx
        (mv-let (good dlx_pricer dlx)
          (with-local-stobj cdll
            (mv-let (good dlx_pricer dlx cdll) (price-example dlx_pricer dlx cdll)
              (mv good dlx_pricer dlx)))
          (mv good dlx_pricer)))
      good))))

(local (defthm run-is-good (run) :rule-classes nil))

(local (defthm pricings-one-by-one
  (equal (pricing-calls *example-pricings* k d c)
         (seq ((mv status k c) (c.dlx_set_cost k d c 3 9))
              ((mv status k c) (c.dlx_costs_finish k d c))
              ((mv status c) (c.dlx_set_tax k d c 0 -700))
              ((mv more k c) (c.dlx_levy k d c))
              ((mv status k c) (c.dlx_set_cost k d c 3 4294967295))
              (mv k c)))
  :hints (("Goal" :in-theory (e/d (pricing-call) ((:e pricing-calls)))
           :expand ((:free (calls k c) (pricing-calls calls k d c)))))))

(defthm example-costs-fit
  (seq ((mv d c) (example-build 2 (create-dlx) (create-cdll)))
       ((mv status d c) (c.dlx_finish d c))
       (k (c.dlx_costs_begin (create-dlx_pricer)))
       ((mv k priced) (pricing-calls *example-pricings* k d c))
       (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c c)
            (costs-have-32-bits *example-pricings*)
            (equal (mv-nth 0 (c.dlx_costs_finish k d priced)) *DLX_OK*)))
  :rule-classes nil
  :hints (("Goal" :use run-is-good
           :in-theory (union-theories '(run price-example pricings-one-by-one
                                        same-matrix-is-reflexive (:e costs-have-32-bits))
                                      (theory 'minimal-theory)))))
