; appraise changes only drifts.
(in-package "ACL2")
(include-book "prices")
(include-book "../trail/replay-columns")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (disable cdllp dlx_pricer.labels dlx.items nth update-nth gone claims legal)))

; An arena with room for its prices.

(defthm priced-is-taxed
  (implies (priced k d c p) (and (taxed d c p) (natp (dlx_pricer.labels k))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(priced))))

(defthm taxed-parts
  (implies (taxed d c p)
           (and (problemp p) (matrixp (p.layout p) c) (cdllp c)
                (<= (+ (p.items p) (p.nodes p)) 8191)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(taxed))))

(defthmd taxed-sizes
  (implies (taxed d c p)
           (and (equal (dlx.primaries d) (p.primaries p)) (equal (dlx.items d) (p.items p))))
  :hints (("Goal" :in-theory '(taxed))))

(defthm item-of-entry-is-taxable
  (implies (and (problemp p) (is-entry x))
           (and (< 0 (item-of x)) (<= (item-of x) (* 8 (p.items p)))))
  :rule-classes (:rewrite :linear)
  :hints (("Goal" :in-theory (disable column-facts)
           :use (node-by-ref (:instance node-by-ref (x (item-of x)))
                 (:instance column-facts (m (p.layout p)))))))

(defthm neighbour-is-an-entry
  (implies (and (layoutp m) (entryp x m))
           (and (nodep (neighbour x m) m) (refp (neighbour x m))
                (not (equal (column (neighbour x m) m) (neighbour x m)))))
  :hints (("Goal" :in-theory (e/d (neighbour) (option-facts)) :use option-facts
           :expand (apartp (others x m) m))))

(defthmd taxable-is-header
  (implies (and (problemp p) (refp h) (<= h (* 8 (p.items p))))
           (and (nodep h (p.layout p)) (equal (item-of h) h)))
  :hints (("Goal" :use (:instance node-by-ref (x h)))))

; Arenas with the same matrix.

(local (defund-nx alike (c0 c p) (and (problemp p) (same-matrix (p.nodes p) c0 c))))

(local (defthm node-is-alike
  (implies (and (alike c0 c p) (nodep x (p.layout p)) (member f '(0 1 2 3 4 5)))
           (equal (rd f x c) (rd f x c0)))
  :hints (("Goal" :in-theory (enable alike)
           :use (node-by-ref (:instance element-at-when-aligned (size 8)) refp
                 (:instance same-matrix-reads-alike (nodes (p.nodes p)) (c1 c0) (c2 c)
                            (i (element-at x 8))))))))

(local (defthm link-is-alike
  (implies (and (alike c0 c p) (matrixp (p.layout p) c0) (nodep x (p.layout p)))
           (equal (linked x c) (linked x c0)))
  :hints (("Goal" :in-theory (enable linked)))))

(local (defthm node-is-ok-alike
  (implies (and (alike c0 c p) (matrixp (p.layout p) c0) (nodep x (p.layout p)))
           (node-ok x (p.layout p) c))
  :hints (("Goal" :in-theory (enable node-ok)
           :use (:instance column-ascends (m (p.layout p)) (c c0))))))

(local (defthm alike-has-shape
  (implies (alike c0 c p) (shapep c))
  :hints (("Goal" :in-theory '(alike same-matrix cdllp shapep length)))))

(local (defthm matrix-is-alike
  (implies (and (alike c0 c p) (matrixp (p.layout p) c0)) (matrixp (p.layout p) c))
  :hints (("Goal" :use (:instance matrixp-by-witness (m (p.layout p)))))))

(local (defthm nodes-show-alike
  (implies (and (alike c0 c p) (matrixp (p.layout p) c0) (nodes-show c0 out in p))
           (nodes-show c out in p))
  :hints (("Goal" :expand (nodes-show c out in p)
           :in-theory '(node-shows node-is-alike link-is-alike (:e member-equal))
           :use (:instance nodes-show-necc (c c0) (x (nodes-show-witness c out in p)))))))

(defthm same-matrix-is-priced
  (implies (same-matrix (p.nodes p) c0 c)
           (and (implies (taxed d c0 p) (taxed d c p))
                (implies (priced k d c0 p) (priced k d c p))
                (implies (mirrors c0 rs p) (mirrors c rs p))))
  :hints (("Goal" :in-theory '(priced taxed mirrors alike same-matrix-is-of-arenas)
           :use (matrix-is-alike
                 (:instance nodes-show-alike (out (gone rs p)) (in (claims rs p)))))))

; The arena c is c0, but for its drifts.

(defund-nx drifted (c0 c p)
  (and (same-matrix (p.nodes p) c0 c)
       (equal (nth 0 c) (nth 0 c0)) (equal (nth 1 c) (nth 1 c0)) (equal (nth 2 c) (nth 2 c0))
       (equal (nth 4 c) (nth 4 c0)) (equal (nth 5 c) (nth 5 c0))))

(defthm drifted-is-reflexive
  (implies (cdllp c) (drifted c c p))
  :hints (("Goal" :in-theory (enable drifted))))

(defthm drift-write-is-drifted
  (implies (and (drifted c0 c p) (refp x) (<= (* 8 (p.nodes p)) x) (unsigned-byte-p 16 v))
           (drifted c0 (wr 3 x v c) p))
  :hints (("Goal" :in-theory (enable drifted))
          (and stable-under-simplificationp '(:in-theory (enable wr)))))

(local (defthm drifted-reads
  (implies (and (drifted c0 c p) (member f '(0 1 2 4 5))) (equal (rd f x c) (rd f x c0)))
  :hints (("Goal" :in-theory (enable drifted rd)))))

(local (defthm drifted-prices
  (implies (drifted c0 c p)
           (and (equal (costs-below count c) (costs-below count c0))
                (equal (taxes-below count c) (taxes-below count c0))))
  :hints (("Goal" :in-theory (enable costs-below taxes-below c.tax_of)
           :induct (costs-below count c)))))

; What stays as it was, when c0 becomes `after`.
(defmacro drifts-keep (after c0)
  `(and (same-matrix (p.nodes p) ,c0 ,after)
        (cdllp ,after)
        (taxed d ,after p)
        (implies (priced other d ,c0 p) (priced other d ,after p))
        (implies (mirrors ,c0 rs p) (mirrors ,after rs p))
        (implies (member f '(0 1 2 4 5)) (equal (rd f y ,after) (rd f y ,c0)))
        (equal (costs-below count ,after) (costs-below count ,c0))
        (equal (taxes-below count ,after) (taxes-below count ,c0))))

(defthm drifted-keeps
  (implies (and (drifted c0 c p) (taxed d c0 p)) (drifts-keep c c0))
  :rule-classes nil
  :hints (("Goal" :in-theory '(drifted-reads drifted-prices same-matrix-is-priced
                               same-matrix-is-of-arenas)
           :use drifted)))

(defmacro only-drifts (name hypothesis after lemma)
  `(defthm ,name
     (implies ,hypothesis (drifts-keep ,after c))
     :hints (("Goal" :in-theory '(priced-is-taxed taxed-parts drifted-is-reflexive)
              :use ((:instance ,lemma (c0 c)) (:instance drifted-keeps (c0 c) (c ,after)))))))

; note_bargain.

(local (in-theory (enable ref-of-tax-in-code prices-field-range)))

(defthm drift-has-room
  (implies (and (natp x) (<= x 65535) (not (equal (remainder x 64) 63)))
           (and (integerp (+ 1 x)) (< (+ 1 x) 65536)))
  :hints (("Goal" :cases ((equal x 65535)))))

(defthm tax-slot-is-spare
  (implies (<= (+ h (* 8 nodes)) 65528) (<= (* 8 nodes) (ref-of-tax h)))
  :hints (("Goal" :in-theory (e/d (ref-of-tax) (ref-of-tax-in-code)))))

(local (defthm drifted-is-taxed
  (implies (and (drifted c0 c p) (taxed d c0 p)) (taxed d c p))
  :rule-classes :forward-chaining
  :hints (("Goal" :use drifted-keeps :in-theory nil))))

(local (in-theory (disable drifted-reads drifted-prices same-matrix-is-priced)))

(defthm drift-of-entry-is-noted
  (let* ((slot (ref-of-tax (item-of x))) (after (wr 3 slot (+ 1 (right slot c)) c)))
    (implies (and (taxed d c p) (is-entry x) (not (equal (remainder (right slot c) 64) 63)))
             (and (implies (drifted c0 c p) (drifted c0 after p))
                  (taxed d after p)
                  (equal (right x after) (neighbour x (p.layout p))))))
  :hints ((let* ((slot '(ref-of-tax (item-of x))) (after `(wr 3 ,slot (+ 1 (right ,slot c)) c)))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t :in-theory (disable rd-of-wr)
                   :use (:instance drifted-is-taxed (c0 c) (c ,after)))))))

(local (defthm noting-drifts
  (implies (and (taxed d c p) (drifted c0 c p) (is-entry x))
           (drifted c0 (mv-nth 1 (c.note_bargain-loop1 fuel d c first x)) p))
  :hints (("Goal" :in-theory (e/d (c.note_bargain-loop1) (rd-of-wr drifted-is-taxed))
           :induct (c.note_bargain-loop1 fuel d c first x)))))

(local (defthm note_bargain-drifts
  (implies (and (taxed d c p) (drifted c0 c p) (is-entry x))
           (drifted c0 (c.note_bargain d c x) p))
  :hints (("Goal" :in-theory (enable c.note_bargain)))))

(only-drifts note_bargain-keeps (and (taxed d c p) (is-entry x))
  (c.note_bargain d c x) note_bargain-drifts)

; appraise.

(local (in-theory (disable drifted-is-taxed)))

(local (defthm column-pass-drifts
  (implies (and (taxed d c p) (drifted c0 c p) (nodep x (p.layout p)) (equal (item-of x) h))
           (drifted c0 (mv-nth 2 (c.appraise-loop2 fuel k d c losses h x)) p))
  :hints (("Goal" :in-theory (enable c.appraise-loop2)
           :induct (c.appraise-loop2 fuel k d c losses h x)))))

(only-drifts column-pass-keeps (and (taxed d c p) (nodep x (p.layout p)) (equal (item-of x) h))
  (mv-nth 2 (c.appraise-loop2 fuel k d c losses h x)) column-pass-drifts)

(defthm header-in-pass
  (implies (and (problemp p) (natp h) (integerp (* 1/8 h)) (<= h (* 8 (p.items p))))
           (and (refp h) (nodep h (p.layout p)) (equal (item-of h) h)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable refp) :use taxable-is-header)))

(defthmd items-in-code
  (and (equal (shl (p.items p) 3) (* 8 (p.items p)))
       (equal (shl (p.primaries p) 3) (* 8 (p.primaries p))))
  :hints (("Goal" :in-theory (enable shl-is-product))))

(local (defthm pass-drifts
  (implies (and (taxed d c p) (drifted c0 c p) (natp h) (integerp (* 1/8 h)))
           (drifted c0 (mv-nth 3 (c.appraise-loop1 fuel k d c gains losses h)) p))
  :hints (("Goal" :in-theory (enable c.appraise-loop1 items-in-code taxed-sizes)
           :induct (c.appraise-loop1 fuel k d c gains losses h))
          (in-each-case :use header-in-pass))))

(defthm appraise-drifts
  (implies (and (taxed d c p) (drifted c0 c p)) (drifted c0 (mv-nth 1 (c.appraise k d c)) p))
  :hints (("Goal" :in-theory (enable c.appraise))))

(only-drifts appraise-keeps (taxed d c p) (mv-nth 1 (c.appraise k d c)) appraise-drifts)
