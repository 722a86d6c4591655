; trim excludes only options whose net is above what can be spared, and keeps within its guards.
(in-package "ACL2")
(include-book "../code/dlx_cheapest-code")
(include-book "state")
(include-book "exclude")
(include-book "bound-reads")
(include-book "bound-guards")
(local (include-book "../trail/tidy"))
(local (include-book "../shared/bits"))

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone cdllp
                           dlx_pricerp dlx_pricer.labels)))

; The trail rs is `base`, and then exclusions of options whose net is above `spare`.
(defun trims (rs base spare costs taxes p)
  (or (equal rs base)
      (and (consp rs) (equal (car rs) (cons *excluded* (top-subject rs)))
           (is-entry (top-subject rs))
           (< spare (option-net (top-subject rs) costs taxes p))
           (trims (cdr rs) base spare costs taxes p))))

(loop-frame trim-column-frame 1 (c.trim-loop2 fuel k d c spare h x)
            (dlx.top dlx.trail dlx.hints dlx.hint dlx.fan_count dlx.fan))
(loop-frame trim-pass-frame 1 (c.trim-loop1 fuel k d c spare h)
            (dlx.top dlx.trail dlx.hints dlx.hint dlx.fan_count dlx.fan))
(call-frame trim-frame 0 (c.trim k d c spare)
            (dlx.top dlx.trail dlx.hints dlx.hint dlx.fan_count dlx.fan))

(local (defthm trimming-parts
  (implies (trimming k d c p)
           (let ((rs (records-of d)))
             (and (pricing k d c p) (seek-searching d c p) (counted) (priced k d c p)
                  (taxed d c p) (problemp p) (legal rs p) (mirrors c rs p) (settled rs)
                  (matrixp (p.layout p) c))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(trimming pricing priced taxed tracked-parts)
           :use seek-searching-parts))))

(local (defmacro is-live-at (x rs)
  `(and (not (closedp h ,rs p)) (is-entry ,x) (equal (item-of ,x) h)
        (not (member ,x (gone ,rs p))))))

(local (defthm live-entry-may-go
  (implies (and (problemp p) (legal rs p) (counted) (settled rs) (primary-itemp h p)
                (is-live-at x rs))
           (may-record 2 x rs p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable may-record reachable takenp) :do-not-induct t
           :use ((:instance tidy-whole (pending nil))
                 (:instance tidy-without-pending (swept 0) (from 0)))))))

(local (defthm next-entry-stays
  (let ((y (next x c)) (rs1 (cons (cons 2 x) rs)))
    (implies (and (mirrors c rs p) (is-live-at x rs) (not (equal y h)))
             (and (< x y) (is-live-at y rs) (is-live-at y rs1))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (closedp uses member-equal) (option-facts avoided-is-absent))
           :do-not-induct t
           :expand ((gone (cons (cons 2 x) rs) p) (claims (cons (cons 2 x) rs) p))
           :use (mirrors (:instance column-ascends (m (p.layout p)))
                 (:instance option-facts (m (p.layout p)))
                 (:instance avoided-is-absent (m (p.layout p)) (x (next x c))
                            (l (others-of x))))))))

(local (defthm walk-goes-on
  (implies (and (trimming-at x h k d c p) (not (equal x h)))
           (seq ((mv d1 c1) (c.dlx_exclude d c x))
                (y (next x c))
                (and (trimming k d c p) (refp x) (is-entry x) (may-exclude-at x d c p)
                     (or (equal y h) (< x y))
                     (trimming-at y h k d c p) (trimming-at y h k d1 c1 p)
                     (equal (records-of d1) (cons (cons 2 x) (records-of d)))
                     (equal (costs-in k c1) (costs-in k c))
                     (equal (taxes-in d c1) (taxes-in d c)))))
  :rule-classes nil
  :hints ((let ((rs '(rs (records-of d)))
                (after '((d1 (mv-nth 0 (c.dlx_exclude d c x)))
                         (c1 (mv-nth 1 (c.dlx_exclude d c x))))))
            `(:in-theory '(trimming-at trimming may-exclude-at node-is-ref cheap-exclude-frame)
              :use (trimming-parts exclude-effect (:instance live-entry-may-go ,rs)
                    (:instance next-entry-stays ,rs) (:instance settled-of-excluded ,rs)
                    (:instance search-is-priced ,@after) (:instance moves-keep-prices ,@after)
                    (:instance seek-searching-parts (d (mv-nth 0 (c.dlx_exclude d c x)))
                               (c (mv-nth 1 (c.dlx_exclude d c x))))))))))

(local (defthm walk-is-trimming
  (implies (trimming-at x h k d c p) (trimming k d c p))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(trimming-at)))))

(local (defthm walk-starts
  (implies (and (trimming k d c p) (posp h) (integerp (* 1/8 h)) (<= h (shl (dlx.primaries d) 3)))
           (and (refp h) (< h 65528) (trimming-at h h k d c p)
                (implies (< (lane0 h c) 32768) (trimming-at (next h c) h k d c p))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable trimming-at margin items-in-code) :do-not-induct t
           :use (trimming-parts taxed header-in-pass primary-itemp primary-bounds problemp
                 (:instance column-length-bounds (rs (records-of d))))))))

(local (defund-nx trimmed (base spare costs taxes k d c p)
  (and (trimming k d c p) (equal (costs-in k c) costs) (equal (taxes-in d c) taxes)
       (trims (records-of d) base spare costs taxes p))))

(local (defthm exclusion-is-trimmed
  (implies (and (trimmed base spare costs taxes k d c p) (trimming-at x h k d c p)
                (not (equal x h)) (< spare (c.net_of k d c x)))
           (seq ((mv d1 c1) (c.dlx_exclude d c x)) (trimmed base spare costs taxes k d1 c1 p)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(trimmed walk-is-trimming cheap-exclude-frame trims car-cons cdr-cons)
           :use (walk-goes-on trimming-parts
                 (:instance net_of-is-option-net (rs (records-of d))))))))

(local (in-theory (disable trimming-parts net_of-is-option-net)))

(local (defthm column-is-trimmed
  (implies (and (trimming-at x h k d c p) (trimmed base spare costs taxes k d c p))
           (seq ((mv last d1 c1) (c.trim-loop2 fuel k d c spare h x))
                (trimmed base spare costs taxes k d1 c1 p)))
  :hints (("Goal" :in-theory (enable c.trim-loop2) :induct (c.trim-loop2 fuel k d c spare h x))
          (in-each-case :use (walk-goes-on exclusion-is-trimmed)))))

(local (defthm trimmed-is-trimming
  (implies (trimmed base spare costs taxes k d c p) (trimming k d c p))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(trimmed)))))

(local (defthm pass-is-trimmed
  (implies (and (trimmed base spare costs taxes k d c p) (posp h) (integerp (* 1/8 h)))
           (seq ((mv last d1 c1) (c.trim-loop1 fuel k d c spare h))
                (trimmed base spare costs taxes k d1 c1 p)))
  :hints (("Goal" :in-theory (enable c.trim-loop1) :induct (c.trim-loop1 fuel k d c spare h))
          (in-each-case :use walk-starts))))

(local (defmacro from-here ()
  ''((base (records-of d)) (costs (costs-in k c)) (taxes (taxes-in d c)))))

(local (defthm trim-is-trimmed
  (implies (trimming k d c p)
           (seq ((mv d1 c1) (c.trim k d c spare))
                (and (seek-searching d1 c1 p)
                     (trims (records-of d1) (records-of d) spare (costs-in k c) (taxes-in d c) p))))
  :rule-classes nil
  :hints (`(:in-theory (e/d (c.trim trimmed trimming-parts) (pass-is-trimmed)) :do-not-induct t
            :use (:instance pass-is-trimmed ,@(from-here) (fuel (fuel)) (h 8))))))

; The same of a matrix with any spare slots.

(local (twins-agree twins-taxes-on ((apartp l (p.layout p))) ((taxes-on l taxes p))
  :in-theory (enable taxes-on pays-tax) :induct (len l)))

(local (twins-agree twins-net ((is-entry x)) ((option-net x costs taxes p))
  :in-theory (enable option-net option-cost) :do-not-induct t))

(local (twins-agree twins-trims () ((trims rs base spare costs taxes p)) :induct (len rs)))

(defthm settled-search-can-trim
  (implies (and (cheap-searching k d c p) (settled (records-of d)))
           (and (trimming k d c (respared c p)) (can-trim k d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(trimming twins-tidy)
           :use (cheap-searching-as-respared cheap-searching-parts
                 (:instance can-trim-suff (p (respared c p)))))))

(defthm trim-effect
  (implies (and (cheap-searching k d c p) (settled (records-of d)))
           (seq ((mv d1 c1) (c.trim k d c spare))
                (and (cheap-searching k d1 c1 p) (equal (costs-in k c1) (costs-in k c))
                     (trims (records-of d1) (records-of d) spare (costs-in k c) (taxes-in d c) p))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(twins-trims)
           :use (cheap-searching-as-respared settled-search-can-trim
                 (:instance trim-is-trimmed (p (respared c p)))
                 (:instance move-keeps-cheap-searching (d1 (mv-nth 0 (c.trim k d c spare)))
                            (c1 (mv-nth 1 (c.trim k d c spare))))))))

; The guards.

(local (defthm column-has-its-needs
  (implies (and (can-trim-at x h k d c) (not (equal x h)))
           (seq ((mv d1 c1) (c.dlx_exclude d c x))
                (y (next x c))
                (and (refp x) (refp y) (is-taxed-entry x d c) (is-priced-entry x k d c)
                     (integerp (c.net_of k d c x)) (can-exclude-at x d c) (or (equal y h) (< x y))
                     (can-trim-at y h k d c) (can-trim-at y h k d1 c1))))
  :rule-classes nil
  :hints ((let ((p '(p (can-trim-at-witness x h k d c))))
            `(:in-theory '(priced-meets-contracts taxed-meets-contracts links-stay-in-column)
              :use (can-trim-at (:instance walk-goes-on ,p) (:instance trimming-parts ,p)
                    (:instance net_of-is-small ,p) (:instance can-exclude-at-suff ,p)
                    (:instance can-trim-at-suff ,p (x (next x c)))
                    (:instance can-trim-at-suff ,p (x (next x c))
                               (d (mv-nth 0 (c.dlx_exclude d c x)))
                               (c (mv-nth 1 (c.dlx_exclude d c x))))))))))

(verify-guards c.trim-loop2
  :hints (("Goal" :do-not-induct t
           :use (:instance column-has-its-needs (x entry) (h header) (k dlx_pricer) (d dlx)
                           (c cdll)))))

(local (defthm column-leaves-it-trimming
  (implies (trimming-at x h k d c p)
           (seq ((mv last d1 c1) (c.trim-loop2 fuel k d c spare h x)) (can-trim k d1 c1)))
  :hints (`(:in-theory '(trimmed trims walk-is-trimming)
            :use ((:instance column-is-trimmed ,@(from-here))
                  (:instance can-trim-suff (d (mv-nth 1 (c.trim-loop2 fuel k d c spare h x)))
                             (c (mv-nth 2 (c.trim-loop2 fuel k d c spare h x)))))))))

(local (defthm trimming-has-few-primaries
  (implies (trimming k d c p) (< (dlx.primaries d) 8191))
  :rule-classes nil
  :hints (("Goal" :in-theory '(taxed problemp) :use trimming-parts))))

(verify-guards c.trim-loop1
  :hints ((let ((now '((k dlx_pricer) (d dlx) (c cdll) (p (can-trim-witness dlx_pricer dlx cdll)))))
            `(:do-not-induct t :in-theory (enable shl-is-product prices-field-range)
              :use ((:instance can-trim ,@(butlast now 1))
                    (:instance trimming-has-few-primaries ,@now)
                    (:instance walk-starts ,@now (h header))
                    (:instance can-trim-at-suff ,@now (h header) (x header))
                    (:instance can-trim-at-suff ,@now (h header) (x (next header cdll))))))))

(verify-guards c.trim)
