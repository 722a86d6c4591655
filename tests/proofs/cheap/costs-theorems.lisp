; What dlx_cheapest.h promises of the costs that a caller sets.
(in-package "ACL2")
(include-book "costs-caller")
(include-book "../spare/same")
(local (include-book "costs"))
(local (include-book "../spare/turns"))

(local (in-theory nil))

; Any calls that set costs and taxes keep the matrix. If dlx_costs_finish then finds that the costs
; fit, each label costs what it was last given, or 0.
(defthm costs-are-as-set
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (natp label)
                (costs-have-32-bits pricings))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv k priced) (pricing-calls pricings (c.dlx_costs_begin k) d spare))
                (implies (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) c spare))
                         (and (same-matrix (dlx.nodes d) c priced)
                              (implies (equal (mv-nth 0 (c.dlx_costs_finish k d priced)) *DLX_OK*)
                                       (equal (c.dlx_cost k priced label)
                                              (last-cost-set label pricings 0)))))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun)))
                 (d `(mv-nth 1 (c.dlx_finish (mv-nth 1 ,built) (mv-nth 2 ,built)))))
            `(:in-theory '(poses take-turns endp (:e consp) mv-nth-of-cons (:e zp) (:e binary-+)
                           same-matrix-is-of-arenas same-matrix-is-transitive)
              :use ((:instance calls-pose-their-problem (turns nil))
                    (:instance ready-costs-are-as-set (d ,d) (c spare) (calls pricings)
                               (p (poses-witness (problem-of primaries (mv-nth 0 ,built)) ,d
                                                 spare))))))))
