; What is proved of the search for cheap solutions. It runs in any arena `priced` that has the
; finished matrix, and so with any costs and taxes. Any calls, in or out of order, may come first.
(in-package "ACL2")
(include-book "specification")
(include-book "../spare/same")
(local (include-book "solver"))

(local (in-theory nil))

; After DLX_FOUND the readers show a solution, `cost` is its cost, and that is below the ceiling.
; dlx_cheapest_stop gives back the matrix, the costs and the features.
(defthm cheapest-is-sound
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (has-labels k0)
                (natp ceiling) (natp label))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d finished) (c.dlx_finish d c))
                (posed (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) finished priced)))
                (features (dlx.features d))
                ((mv k d c) (cheapest-calls searches k0 d priced))
                ((mv outcome k d c) (c.dlx_cheapest k d c steps ceiling))
                ((mv stopped arena) (c.dlx_cheapest_stop k d c))
                (cost (dlx_pricer.cost k))
                (implies posed
                         (and (implies (equal outcome *DLX_FOUND*)
                                       (and (solves (shown d c) (problem-of primaries accepted))
                                            (equal cost (total-cost (shown d c) k0 priced))
                                            (< cost ceiling)))
                              (same-matrix (dlx.nodes stopped) finished arena)
                              (equal (c.dlx_cost k arena label) (c.dlx_cost k0 priced label))
                              (equal (dlx.features stopped) features)))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-answered-cheaply)))

; A caller who goes on until DLX_COMPLETE is shown only solutions, and none twice. Each that costs
; less than all the ceilings is shown.
(defthm cheapest-misses-none
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (has-labels k0))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d finished) (c.dlx_finish d c))
                (posed (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) finished priced)))
                ((mv k d c) (cheapest-calls searches k0 d priced))
                ((mv started k d c) (c.dlx_cheapest_start k d c))
                ((mv complete kept) (cheapest-collect slices k d c))
                (implies (and posed (equal started *DLX_OK*) complete)
                         (lists-the-cheap kept slices (problem-of primaries accepted) k0 priced))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-answered-cheaply)))

; One who starts with DLX_NO_CEILING, and lowers it to each cost found, is last shown a cheapest.
(defthm cheapest-is-cheapest
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (has-labels k0))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d finished) (c.dlx_finish d c))
                (posed (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) finished priced)))
                ((mv k d c) (cheapest-calls searches k0 d priced))
                ((mv started k d c) (c.dlx_cheapest_start k d c))
                ((mv complete best) (minimise budgets *DLX_NO_CEILING* :none k d c))
                (implies (and posed (equal started *DLX_OK*) complete)
                         (is-a-cheapest best (problem-of primaries accepted) k0 priced))))
  :rule-classes nil
  :hints (("Goal" :use calls-are-answered-cheaply)))

; Given enough calls, of at least a step each, it comes to DLX_COMPLETE.
(defthm cheapest-ends
  (implies (and (cdllp c) (natp primaries) (natp secondaries) (has-labels k0)
                (all-take-steps slices) (<= (enough-calls) (len slices)))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d finished) (c.dlx_finish d c))
                (posed (and (equal status *DLX_OK*) (same-matrix (dlx.nodes d) finished priced)))
                ((mv k d c) (cheapest-calls searches k0 d priced))
                ((mv started k d c) (c.dlx_cheapest_start k d c))
                ((mv complete kept) (cheapest-collect slices k d c))
                (implies (and posed (equal started *DLX_OK*)) complete)))
  :rule-classes nil
  :hints (("Goal" :use calls-are-answered-cheaply)))
