; Any calls that start, run and stop the search for cheap solutions keep the matrix and the costs.
(in-package "ACL2")
(include-book "caller")
(include-book "costs")
(include-book "loop")
(local (include-book "../search/start"))
(local (include-book "../search/step-stop"))

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e equal) (:e natp) (:e <)
                                    natp-compound-recognizer (:t nfix) seek-counted-parts
                                    parts-of-respared)
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

; Within a search of the matrix p. Between searches, may-price holds.
(defund-nx cheap-busy (k d c p)
  (and (problemp p) (cheap-searching k d c (seek-counted p)) (counts-passes k)
       (equal (dlx_pricer.features k) (p.features p))))

(defthm idle-is-ready
  (implies (may-price k d c p)
           (and (ready d c (respared c p)) (equal (dlx.phase d) *DLX_READY*) (cdllp c)
                (cdllp (p.arena p)) (problemp p) (equal (dlx.features d) (p.features p))
                (equal (dlx.nodes d) (p.nodes p))
                (ready (!dlx.features 2 d) c (respared c (seek-counted p)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable may-price ready describes same-matrix-is-of-arenas
                                     arena-of-respared with-spare-of-same-matrix
                                     frames-of-!dlx.features frames-read-dlx.features)
           :use (problemp seek-counted-is-a-problem respared-is-a-twin
                 (:instance respared-is-a-twin (p (seek-counted p)))
                 (:instance twins-are-problems (q (respared c p)))
                 (:instance twins-are-problems (p (seek-counted p))
                            (q (respared c (seek-counted p))))))))

(local (defthm checked-prices-fit
  (implies (and (may-price k d c p) (equal (c.check_prices k d) *DLX_OK*))
           (and (natp (dlx_pricer.labels k)) (<= (+ (dlx_pricer.labels k) (p.nodes p)) 8191)
                (<= (+ (p.items p) (p.nodes p)) 8191)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable may-price ready describes c.check_prices c.slots_needed)))))

(local (defthm fitting-search-is-pricing
  (implies (and (seek-searching d c p) (counted) (cdllp c) (equal c (p.arena p))
                (natp (dlx_pricer.labels k)) (<= (+ (dlx_pricer.labels k) (p.nodes p)) 8191)
                (<= (+ (p.items p) (p.nodes p)) 8191))
           (pricing k d c p))
  :rule-classes nil
  :hints (("Goal" :in-theory '(pricing priced taxed tracks describes)
           :use (seek-searching-parts problem-parts)))))

(local (defthm start-is-searching
  (implies (and (may-price k d c p) (equal (c.check_prices k d) *DLX_OK*))
           (seq ((mv status d1 c1) (c.dlx_start (!dlx.features 2 d) c))
                (and (equal status *DLX_OK*) (equal c1 c) (cheap-searching k d1 c (seek-counted p))
                     (seek-is-at-top d1))))
  :rule-classes nil
  :hints ((let ((q '(p (respared c (seek-counted p))))
                (d1 '(d (mv-nth 1 (c.dlx_start (!dlx.features 2 d) c)))))
            `(:in-theory (enable cheap-searching ready seek-counted-is-a-problem)
              :use (idle-is-ready checked-prices-fit
                    (:instance start-gives-searching ,q (d (!dlx.features 2 d)))
                    (:instance searching-is-seek-searching ,q ,d1 (rs nil))
                    (:instance fitting-search-is-pricing ,q ,d1)))))))

(defthm cheapest_start-effect
  (implies (may-price k d c p)
           (seq ((mv status k1 d1 c1) (c.dlx_cheapest_start k d c))
                (and (equal c1 c) (equal (dlx_pricer.labels k1) (dlx_pricer.labels k))
                     (if (equal status *DLX_OK*)
                         (and (cheap-busy k1 d1 c p) (seek-is-at-top d1))
                       (and (equal k1 k) (equal d1 d))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_cheapest_start cheap-busy dlx_pricer.passes-is-apart
                                     dlx_pricer.has_turned-is-apart dlx_pricer.features-is-apart
                                     (:e unsigned-byte-p))
           :use (idle-is-ready start-is-searching))))

(local (defthm spare-slots-are-kept
  (implies (natp nodes) (spare-slots-agree nodes c (with-spare nodes c0 c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable spare-slots-agree rd-of-with-spare)))))

(defthm cheapest_stop-effect
  (implies (cheap-busy k d c p)
           (seq ((mv d1 c1) (c.dlx_cheapest_stop k d c))
                (and (may-price k d1 c1 p) (equal (costs-in k c1) (costs-in k c)))))
  :rule-classes nil
  :hints ((let ((c1 '(with-spare (p.nodes p) (p.arena p) c)))
            `(:in-theory (enable c.dlx_cheapest_stop cheap-busy may-price ready describes priced
                                 arena-of-respared with-spare-has-the-matrix seek-searching posp
                                 frames-of-!dlx.features frames-read-dlx.features (:t p.nodes)
                                 (:t p.items))
              :use (problemp (:instance cheap-searching (p (seek-counted p)))
                    (:instance cheap-searching-parts (p (seek-counted p)))
                    (:instance cheap-searching-as-respared (p (seek-counted p)))
                    (:instance stop-restores-arena (rs (records-of d))
                               (p (respared c (seek-counted p))))
                    (:instance spare-slots-are-kept (nodes (p.nodes p)) (c0 (p.arena p)))
                    (:instance prices-lie-in-spare-slots (nodes (p.nodes p)) (c1 c) (c2 ,c1)
                               (count (dlx_pricer.labels k))))))))

(defthm cheapest-keeps-busy
  (implies (and (cheap-busy k d c p) (natp ceiling))
           (seq ((mv outcome k1 d1 c1) (c.dlx_cheapest k d c steps ceiling))
                (and (cheap-busy k1 d1 c1 p) (equal (dlx_pricer.labels k1) (dlx_pricer.labels k))
                     (equal (costs-in k c1) (costs-in k c)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-busy cheap-ran cheap-goes-on cheap-advances)
           :use (:instance dlx_cheapest-runs (p (seek-counted p))))))

(defthm cheap-calls-out-of-order
  (and (implies (may-price k d c p)
                (and (equal (c.dlx_cheapest_stop k d c) (list d c))
                     (equal (c.dlx_cheapest k d c steps ceiling) (list *DLX_IDLE* k d c))))
       (implies (cheap-busy k d c p)
                (equal (c.dlx_cheapest_start k d c) (list *DLX_OUT_OF_ORDER* k d c))))
  :hints (("Goal" :in-theory (enable c.dlx_cheapest_stop c.dlx_cheapest c.dlx_cheapest_start
                                     c.check_prices cheap-busy)
           :use (idle-is-ready (:instance cheap-searching-parts (p (seek-counted p)))))))

; The state is one of the two, with the costs of k0 and c0.
(defund-nx cheap-in-order (k0 c0 k d c p)
  (and (or (may-price k d c p) (cheap-busy k d c p))
       (equal (dlx_pricer.labels k) (dlx_pricer.labels k0))
       (equal (costs-in k0 c) (costs-in k0 c0))))

(defthm stop-leaves-it-idle
  (implies (cheap-in-order k0 c0 k d c p)
           (seq ((mv d1 c1) (c.dlx_cheapest_stop k d c))
                (and (may-price k d1 c1 p) (cheap-in-order k0 c0 k d1 c1 p))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-in-order) :use cheapest_stop-effect)))

(defthm cheapest_start-keeps-order
  (implies (cheap-in-order k0 c0 k d c p)
           (seq ((mv status k d c) (c.dlx_cheapest_start k d c))
                (and (cheap-in-order k0 c0 k d c p)
                     (implies (equal status *DLX_OK*)
                              (and (cheap-busy k d c p) (seek-is-at-top d))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-in-order) :use cheapest_start-effect)))

(defthm cheapest-keeps-order
  (implies (and (cheap-in-order k0 c0 k d c p) (natp ceiling))
           (seq ((mv outcome k d c) (c.dlx_cheapest k d c steps ceiling))
                (cheap-in-order k0 c0 k d c p)))
  :hints (("Goal" :in-theory (enable cheap-in-order) :use cheapest-keeps-busy)))

(local (defthm call-keeps-order
  (implies (cheap-in-order k0 c0 k d c p)
           (seq ((mv k d c) (cheapest-call call k d c)) (cheap-in-order k0 c0 k d c p)))
  :hints (("Goal" :in-theory (enable cheapest-call)
           :use (stop-leaves-it-idle cheapest_start-keeps-order)))))

(defthm cheapest-calls-keep-order
  (implies (cheap-in-order k0 c0 k d c p)
           (seq ((mv k d c) (cheapest-calls calls k d c)) (cheap-in-order k0 c0 k d c p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheapest-calls))))
