; The search for cheap solutions ends, however it is sliced.
(in-package "ACL2")
(include-book "caller")
(include-book "loop")

(local (defthm calls-outlast-the-passes
  (< (* (expt 2 32) (1+ (measure-place 0))) (enough-calls))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable enough-calls (:e measure-place))))))

(local (in-theory (union-theories '(mv-nth-of-cons) (theory 'ground-zero))))
(local (in-theory (disable mv-nth unsigned-byte-p)))

(local (defthm call-lowers-measure
  (implies (and (cheap-searching k d c p) (counts-passes k) (natp ceiling) (posp steps))
           (seq ((mv outcome k1 d1 c1) (c.dlx_cheapest k d c steps ceiling))
                (and (cheap-searching k1 d1 c1 p) (counts-passes k1)
                     (or (equal outcome *DLX_COMPLETE*)
                         (<= (1+ (cheap-measure k1 d1)) (cheap-measure k d))))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(cheap-ran cheap-goes-on cheap-advances posp)
           :use dlx_cheapest-runs))))

(local (defthm slices-outlast-the-measure
  (implies (and (cheap-searching k d c p) (counts-passes k) (all-take-steps slices)
                (< (cheap-measure k d) (len slices)))
           (mv-nth 0 (cheapest-collect slices k d c)))
  :rule-classes nil
  :hints (("Goal" :induct (cheapest-collect slices k d c) :do-not-induct t
           :in-theory (enable cheapest-collect all-take-steps))
          (in-each-case
           :use (cheap-measure-is-natural
                 (:instance call-lowers-measure (steps (caar slices))
                            (ceiling (nfix (cdar slices)))))))))

(defthm cheap-search-ends
  (implies (and (cheap-searching k d c p) (counts-passes k) (all-take-steps slices)
                (<= (enough-calls) (len slices)))
           (mv-nth 0 (cheapest-collect slices k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-measure measure-left unsigned-byte-p) :do-not-induct t
           :use (slices-outlast-the-measure calls-outlast-the-passes cheap-searching-parts
                 (:instance measure-is-bounded (advancing (dlx.advancing d))
                            (rs (records-of d)))))))
