; dlx_tally_start leaves one way, or none if a primary item is in no option.
(in-package "ACL2")
(include-book "option")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (update-nth-twice fold-factors times-minus) (nth update-nth build-gap))))

; A primary item from `item` on has an empty column.
(defun tally-one-is-unused (item k c)
  (declare (xargs :measure (nfix (- k item))))
  (and (natp item) (natp k) (< item k)
       (or (equal (next (tally-header item) c) (tally-header item))
           (tally-one-is-unused (1+ item) k c))))

; What the tally needs of a finished matrix.
(defund-nx tally-is-given (options d c)
  (let ((k (dlx.primaries d)) (items (dlx.items d)) (nodes (dlx.nodes d)))
    (and (natp k) (natp items) (natp nodes) (<= k items) (< items nodes) (<= nodes 8191)
         (tally-all-laid options (+ 8 (* 8 items)) k (* 8 nodes) c)
         (iff (tally-one-is-unused 0 k c) (not (tally-reach k (entries-of options)))))))

(defthm tally-clearing-keeps-fields
  (implies (and (natp i) (not (equal i *dlx_tally.holder*)))
           (equal (nth i (mv-nth 1 (c.dlx_tally_start-loop1 fuel tl bit))) (nth i tl)))
  :hints (("Goal" :in-theory (enable c.dlx_tally_start-loop1))))

(local (defthm clearing-keeps-length
  (implies (and (equal (len (tally.holder tl)) 48) (natp bit))
           (equal (len (tally.holder (mv-nth 1 (c.dlx_tally_start-loop1 fuel tl bit)))) 48))
  :hints (("Goal" :in-theory (enable c.dlx_tally_start-loop1)))))

(defthm tally-header-of-item
  (implies (natp item)
           (and (equal (shl (+ 1 item) 3) (tally-header item))
                (implies (< item 8190) (refp (tally-header item)))))
  :hints (("Goal" :in-theory (enable shl-is-product tally-header refp))))

(local (defthm header-is-before
  (implies (natp item) (<= (tally-header item) (+ 8 (* 8 item))))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable tally-header)))))

(local (defthm unused-are-found
  (implies (and (tally-keeps base old c) (build-aligned base) (natp (dlx.primaries d))
                (< (* 8 (dlx.primaries d)) base) (< (dlx.primaries d) 8191)
                (natp item) (natp fuel) (< (nfix (- 8191 item)) fuel))
           (equal (mv-nth 1 (c.dlx_tally_start-loop2 fuel tl d c item))
                  (if (tally-one-is-unused item (dlx.primaries d) old)
                      (update-nth *dlx_tally.used* 0 tl)
                    tl)))
  :rule-classes nil
  :hints (("Goal" :induct (c.dlx_tally_start-loop2 fuel tl d c item)
           :in-theory (enable c.dlx_tally_start-loop2 tally-kept-is-read-alike)))))

(local (defthm unused-after-first-way
  (implies (and (refp x) (natp (dlx.primaries d)) (< (* 8 (dlx.primaries d)) x))
           (equal (mv-nth 1 (c.dlx_tally_start-loop2 (fuel) tl d (c.put_limbs c x 0 1) 0))
                  (if (tally-one-is-unused 0 (dlx.primaries d) c)
                      (update-nth *dlx_tally.used* 0 tl)
                    tl)))
  :hints (("Goal" :use (:instance unused-are-found (base x) (old c) (c (c.put_limbs c x 0 1))
                                  (item 0) (fuel (fuel)))))))

(local (in-theory (disable (:e fuel))))

(local (defthm first-way
  (implies (and (refp base) (posp capacity))
           (equal (tally-read 0 8 8 0 base capacity (c.put_limbs c base 0 1)) '((0 . 1))))
  :hints (("Goal" :in-theory (enable tally-key tally-count tally-ref tally-wrap)
           :expand ((:free (c) (tally-read 0 8 8 0 base capacity c)))))))

(local (defthm first-ring
  (implies (and (natp nodes) (posp slots) (<= (+ nodes slots) 8191))
           (and (tally-ringp 0 (* 8 nodes) (* 8 slots)) (refp (* 8 nodes))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-ringp)))))

(defthm tally-starts
  (implies (and (tally-is-given options d c) (equal (len (tally.holder tl)) 48) (natp slots))
           (seq ((mv tl new) (c.dlx_tally_start tl d c slots))
                (and (tally-keeps (* 8 (dlx.nodes d)) c new)
                     (implies (tally.going tl)
                              (and (tally-between tl d new options c)
                                   (equal (tally-ways tl new)
                                          (and (tally-reach (dlx.primaries d) (entries-of options))
                                               '((0 . 1)))))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (enable tally-is-given c.dlx_tally_start tally-between tally-holds tally-ways
                              shl-is-product)
           :use (:instance first-ring (nodes (dlx.nodes d))
                           (slots (min slots (- 8191 (dlx.nodes d))))))))

(defthm tally-start-declines
  (implies (or (not (equal (dlx.phase d) *DLX_READY*)) (equal (dlx.features d) 2))
           (equal (c.dlx_tally_start tl d c slots) (list (update-nth *dlx_tally.going* nil tl) c)))
  :hints (("Goal" :in-theory (enable c.dlx_tally_start))))
