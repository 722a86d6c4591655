; The invariant of the search for cheap solutions, of a matrix p that stays fixed while the taxes in
; its spare slots move. Both a move of the search and a write to those slots keep it.
(in-package "ACL2")
(include-book "../code/dlx_cheapest-contracts")
(include-book "../seek/fork")
(include-book "spare")
(include-book "bound-drift")

(local (in-theory (union-theories '(respared-twice parts-of-respared) (theory 'minimal-theory))))

(defund-nx cheap-searching (k d c p)
  (and (problemp p) (cdllp (p.arena p)) (cdllp c) (pricing k d c (respared c p))))

(defthm pricing-is-cheap-searching
  (implies (pricing k d c p) (cheap-searching k d c p))
  :rule-classes nil
  :hints (("Goal" :in-theory '(cheap-searching pricing tracked-arena-is-typed)
           :use (seek-searching-parts (:instance respared-by-tracked (rs (records-of d)))))))

(local (defthm problem-fits
  (implies (problemp p) (and (posp (p.nodes p)) (<= (p.nodes p) 8191)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(problemp posp (:t p.nodes) (:t p.items))))))

(local (defthm twin-is-mirrored
  (implies (and (twins p q) (tracks d c rs q)) (and (legal rs p) (mirrors c rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(tracks twins-legal twins-are-problems twins-replay replay-is-typed
                               with-spare-has-the-matrix mirrors-of-replay)
           :use (problem-fits
                 (:instance same-matrix-is-priced (c0 (replay rs p))))))))

; What the lemmas of the search ask of the matrix with the spare slots of c.
(defthm cheap-searching-as-respared
  (let ((q (respared c p)))
    (implies (cheap-searching k d c p)
             (and (twins p q) (pricing k d c q) (seek-searching d c q) (equal (p.features q) 2)
                  (tracks d c (records-of d) q))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(cheap-searching pricing respared-is-a-twin)
           :use (:instance seek-searching-parts (p (respared c p))))))

; What the lemmas of the bound ask of p itself.
(defthm cheap-searching-parts
  (implies (cheap-searching k d c p)
           (and (problemp p) (counted) (cdllp c) (priced k d c p) (taxed d c p)
                (legal (records-of d) p) (mirrors c (records-of d) p)
                (<= (len (records-of d)) 8190) (equal (dlx.phase d) *DLX_SEARCHING*)
                (natp (dlx.solutions d)) (in-search d c) (in-pricing k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable pricing priced taxed twins-are-problems mirrors)
           :use (cheap-searching-as-respared (:instance in-pricing-suff (p (respared c p)))
                 (:instance seek-searching-parts (p (respared c p)))
                 (:instance twin-is-mirrored (q (respared c p)) (rs (records-of d)))))))

(defthm cheap-searching-by-labels
  (implies (and (cheap-searching k d c p) (equal (dlx_pricer.labels k1) (dlx_pricer.labels k)))
           (cheap-searching k1 d c p))
  :rule-classes nil
  :hints (("Goal" :in-theory '(cheap-searching pricing priced))))

(defthm search-is-priced
  (implies (and (pricing k d c p) (seek-searching d1 c1 p)) (pricing k d1 c1 p))
  :rule-classes nil
  :hints (("Goal" :in-theory '(pricing priced taxed describes tracks replay-matrix replay-is-typed)
           :use ((:instance seek-searching-parts (d d1) (c c1))
                 (:instance replay-matrix (rs (records-of d1)))))))

(local (defthm moves-keep-spare-slots
  (implies (and (tracks d c rs p) (tracks d1 c1 rs1 p) (cdllp (p.arena p)))
           (spare-slots-agree (p.nodes p) c c1))
  :rule-classes nil
  :hints ((let ((at '((f (mv-nth 0 (spare-slots-agree-witness (p.nodes p) c c1)))
                      (x (mv-nth 1 (spare-slots-agree-witness (p.nodes p) c c1))))))
            `(:in-theory '(spare-slots-agree)
              :use ((:instance tracked-spare-slot ,@at)
                    (:instance tracked-spare-slot ,@at (d d1) (c c1) (rs rs1))))))))

(defthm moves-keep-prices
  (implies (and (pricing k d c p) (seek-searching d1 c1 p))
           (and (equal (costs-in k c1) (costs-in k c)) (equal (taxes-in d1 c1) (taxes-in d c))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(pricing priced taxed)
           :use (search-is-priced seek-searching-parts problem-fits
                 (:instance seek-searching-parts (d d1) (c c1))
                 (:instance moves-keep-spare-slots (rs (records-of d)) (rs1 (records-of d1)))
                 (:instance prices-lie-in-spare-slots (nodes (p.nodes p)) (c1 c) (c2 c1)
                            (count (dlx_pricer.labels k)))
                 (:instance prices-lie-in-spare-slots (nodes (p.nodes p)) (c1 c) (c2 c1)
                            (count (p.items p)))))))

(defthm move-keeps-cheap-searching
  (implies (and (cheap-searching k d c p) (seek-searching d1 c1 (respared c p)))
           (and (cheap-searching k d1 c1 p)
                (equal (costs-in k c1) (costs-in k c)) (equal (taxes-in d1 c1) (taxes-in d c))))
  :rule-classes nil
  :hints ((let ((q '(p (respared c p))))
            `(:in-theory (enable cheap-searching)
              :use ((:instance search-is-priced ,q) (:instance moves-keep-prices ,q)
                    (:instance pricing-is-cheap-searching ,q (d d1) (c c1)))))))

(defthm write-keeps-cheap-searching
  (implies (and (cheap-searching k d c p) (same-matrix (p.nodes p) c c1))
           (cheap-searching k d c1 p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable cheap-searching pricing seek-searching priced taxed
                                     same-matrix-is-of-arenas)
           :use ((:instance spare-write-keeps-search (p (respared c p)) (rs (records-of d)))
                 (:instance same-matrix-is-priced (p (respared c p)) (c0 c) (c c1))
                 (:instance respared-is-a-twin (c c1))
                 (:instance twins-are-problems (q (respared c1 p)))))))
