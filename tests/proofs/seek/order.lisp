; All that the seeker's proofs know of dlx_order.h, and its guards.
(in-package "ACL2")
(include-book "../code/dlx_order-code")
(include-book "fields")
(include-book "../readers/guards")
(local (include-book "../search/choose-effect"))
(local (include-book "../search/sweep-walk"))
(local (include-book "../readers/progress"))
(local (include-book "../dance/lane-types"))
(local (include-book "../shared/bits"))

(local (in-theory (e/d (tracked-parts) (gone claims charged legal open-count holds-records))))

; They write only the fields of the order.

(local (defthm order-fields-are-apart
  (and (seek-fields-kept (!dlx_seeker.random v k)) (seek-fields-kept (!dlx_seeker.weight i v k))
       (seek-fields-kept (!dlx_seeker.behind v k)))
  :hints (`(:in-theory (enable ,@*seek-fields*)))))

(local (defthm random-is-read (equal (dlx_seeker.random (!dlx_seeker.random v k)) v)))

(local (defthm weights-are-bytes
  (implies (and (dlx_seeker.weightp l) (natp i) (< i (len l))) (unsigned-byte-p 8 (nth i l)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (nth) (unsigned-byte-p))))))

(local (defthm weight-is-a-byte
  (implies (and (dlx_seekerp k) (natp i) (< i *DLX_WEIGHTS*))
           (and (natp (dlx_seeker.weight i k)) (<= (dlx_seeker.weight i k) 255)))
  :rule-classes
  ((:type-prescription :corollary (implies (and (dlx_seekerp k) (natp i)
                                                (force (< i *DLX_WEIGHTS*)))
                                           (natp (dlx_seeker.weight i k))))
   (:linear :corollary (implies (and (dlx_seekerp k) (natp i) (< i *DLX_WEIGHTS*))
                                (<= (dlx_seeker.weight i k) 255))))
  :hints (("Goal" :in-theory (enable dlx_seekerp)
           :use (:instance weights-are-bytes (l (nth *dlx_seeker.weight* k)))))))

(local (defthm order-field-types
  (implies (dlx_seekerp k)
           (and (natp (dlx_seeker.random k)) (< (dlx_seeker.random k) (expt 2 32))
                (natp (dlx_seeker.behind k))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable dlx_seekerp)))))

(local (in-theory (disable dlx_seeker.random !dlx_seeker.random dlx_seeker.weight
                           !dlx_seeker.weight dlx_seeker.behind !dlx_seeker.behind)))

(local (defthm draw-keeps-fields
  (seek-fields-kept (mv-nth 1 (c.draw k count)))
  :hints (("Goal" :in-theory (enable c.draw)))))

(local (defmacro loop-keeps-fields (name index call)
  `(defthm ,name (seek-fields-kept (mv-nth ,index ,call))
     :hints (("Goal" :in-theory (enable ,(car call)) :induct ,call)))))

(local (loop-keeps-fields forget-loop-keeps-fields 1 (c.forget-loop1 fuel k i)))
(local (loop-keeps-fields blame-loop-keeps-fields 1 (c.blame-loop2 fuel k i)))
(local (loop-keeps-fields entry-loop-keeps-fields 3 (c.pick_entry-loop1 fuel k d c h best least x)))

(defthm order-keeps-fields
  (and (seek-fields-kept (c.forget k))
       (seek-fields-kept (c.blame k d c))
       (seek-fields-kept (mv-nth 1 (c.pick_entry k d c h)))
       (seek-fields-kept (mv-nth 1 (c.is_end_in_sight k d c))))
  :hints (("Goal" :in-theory (enable c.forget c.blame c.pick_entry c.is_end_in_sight))))

; Numbers.

(local (defthm floor-is-div
  (implies (natp x) (equal (floor x 2) (div x 2)))
  :hints (("Goal" :in-theory (enable div floor)))))

(local (defthm mask-is-a-bound
  (implies (and (natp x) (natp y)) (and (<= 0 (logand x y)) (<= (logand x y) y)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (e/d (binary-logand) (floor)) :induct (logand x y))
          (in-each-case :cases ((equal y (* 2 (div y 2))))))))

(local (defthm remainder-is-less
  (implies (and (natp x) (posp y)) (< (remainder x y) y))
  :rule-classes :linear
  :hints (("Goal" :in-theory (e/d (remainder-by-div) (div-bounds)) :use div-bounds))))

(local (defthm product-is-bounded
  (implies (and (natp a) (natp b) (<= a 65536) (< b 65536))
           (and (<= 0 (* a b)) (< (* a b) 4294967296)))
  :rule-classes (:rewrite (:linear :trigger-terms ((* a b))))
  :hints (("Goal" :nonlinearp t))))

(local (defthm square-is-small
  (implies (and (natp a) (<= a 256)) (and (<= 0 (* a a)) (<= (* a a) 65536)))
  :rule-classes (:rewrite (:linear :trigger-terms ((* a a))))
  :hints (("Goal" :nonlinearp t))))

(defthm round-length-is-a-word
  (and (natp (c.round_length k)) (< (c.round_length k) (expt 2 32)))
  :rule-classes ((:type-prescription :corollary (natp (c.round_length k)))
                 (:linear :corollary (< (c.round_length k) (expt 2 32))))
  :hints (("Goal" :in-theory (enable c.round_length))))

; The item.

(local (defthm primaries-are-few
  (implies (tracks d c rs p)
           (and (equal (dlx.primaries d) (p.primaries p)) (< (p.primaries p) 8191)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tracks describes problemp)))))

(local (defthm margin-at-header
  (implies (and (tracks d c rs p) (posp h) (integerp (* 1/8 h)) (<= h (shl (dlx.primaries d) 3)))
           (and (refp h)
                (iff (has-a-choice h rs p) (and (< 8192 (lane0 h c)) (< (lane0 h c) 16384)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable primary-itemp refp has-a-choice shl-is-product)))))

(local (defthm item-loop-has-a-choice
  (implies (and (tracks d c rs p) (posp h) (integerp (* 1/8 h))
                (or (equal best 0) (has-a-choice best rs p)))
           (let ((after (c.pick_item-loop1 fuel k d c weighing best cost weight h)))
             (and (equal (mv-nth 1 after) 0)
                  (implies (not (equal (mv-nth 2 after) 0)) (has-a-choice (mv-nth 2 after) rs p)))))
  :hints (("Goal" :in-theory (enable (:i c.pick_item-loop1))
           :induct (c.pick_item-loop1 fuel k d c weighing best cost weight h)
           :expand ((:free (weighing best)
                           (c.pick_item-loop1 fuel k d c weighing best cost weight h))))
          (in-each-case :use margin-at-header))))

(defthm picked-item-has-a-choice
  (implies (and (tracks d c rs p) (not (equal (c.pick_item k d c) 0)))
           (has-a-choice (c.pick_item k d c) rs p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.pick_item))))

; The entry.

(local (defthm first-entry-is-live
  (implies (and (tracks d c rs p) (has-a-choice h rs p))
           (and (refp h) (refp (next h c)) (live-entry-of h (next h c) rs p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (has-a-choice live-entry-of margin closedp) (column-empty))
           :use (column-empty primary-itemp primary-bounds)))))

(local (defthm next-entry-is-live
  (implies (and (tracks d c rs p) (live-entry-of h x rs p))
           (and (refp x) (refp (next x c)) (is-entry x)
                (or (equal (next x c) h) (and (live-entry-of h (next x c) rs p) (< x (next x c))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable live-entry-of)
           :use (:instance column-ascends (m (p.layout p)))))))

(local (defthm entry-loop-stays-live
  (implies (and (tracks d c rs p) (live-entry-of h best rs p)
                (or (equal x h) (live-entry-of h x rs p)))
           (live-entry-of h (mv-nth 0 (c.pick_entry-loop1 fuel k d c h best least x)) rs p))
  :hints (("Goal" :in-theory (enable c.pick_entry-loop1)
           :induct (c.pick_entry-loop1 fuel k d c h best least x))
          (in-each-case :use next-entry-is-live))))

(defthm picked-entry-is-live
  (implies (and (tracks d c rs p) (has-a-choice h rs p))
           (live-entry-of h (mv-nth 0 (c.pick_entry k d c h)) rs p))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.pick_entry) :use first-entry-is-live)))

; The guards.

(local (defthm hint-is-named
  (implies (and (hints-name-items n hints p) (natp n) (natp i) (< i n)) (refp (nth i hints)))
  :hints (("Goal" :in-theory (enable primary-itemp)))))

(local (defthm search-is-readable
  (implies (in-search d c)
           (and (report-weighable 0 0 d c) (< (dlx.primaries d) 8191) (< (dlx.hints d) 512)
                (implies (and (natp at) (integerp (* 1/2 at)) (< at (dlx.hints d)))
                         (refp (nth (* 1/2 at) (nth *dlx.hint* d))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable in-search searching between-steps hints-ok dance-hintp)
           :do-not-induct t
           :use ((:instance report-progress-is-allowed (rs (mv-nth 0 (in-search-witness d c)))
                            (p (mv-nth 1 (in-search-witness d c))))
                 (:instance solver-ok-parts (p (mv-nth 1 (in-search-witness d c)))))))))

(local (defthm header-is-readable
  (implies (and (in-search d c) (cdllp c) (natp h) (integerp (* 1/8 h)))
           (and (< (dlx.primaries d) 8191) (integerp (* 1/8 (+ 8 h)))
                (implies (<= h (* 8 (dlx.primaries d))) (and (refp h) (natp (lane0 h c))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable refp) :use search-is-readable))))

(local (defthm culprit-is-a-word
  (implies (and (in-search d c) (natp culprit) (natp at) (integerp (* 1/2 at)))
           (natp (mv-nth 0 (c.blame-loop1 fuel d c culprit at))))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable c.blame-loop1) :induct (c.blame-loop1 fuel d c culprit at))
          (in-each-case :use search-is-readable))))

(local (defthm draw-is-small
  (implies (and (natp (dlx_seeker.random k)) (natp count) (<= count 65536))
           (< (mv-nth 0 (c.draw k count)) 65536))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable c.draw)))))

(local (defthm draw-is-natural
  (natp (mv-nth 0 (c.draw k count)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable c.draw)))))

(local (defthm shift-is-small
  (implies (and (natp x) (< x (expt 2 32)) (natp n) (< n 32)) (< (shl x n) (expt 2 64)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (e/d (shl-is-product) (mask-bounds)) :nonlinearp t
           :use (:instance mask-bounds (k n))))))

(verify-guards c.forget-loop1)
(verify-guards c.forget)
(verify-guards c.draw)
(verify-guards c.round_length)
(verify-guards c.blame-loop2)

(verify-guards c.blame-loop1
  :hints (("Goal" :in-theory (enable remainder-when-even)
           :use (:instance search-is-readable (d dlx) (c cdll)))))

(verify-guards c.blame)

(verify-guards c.pick_item-loop1
  :hints (("Goal" :in-theory (e/d (shl-is-product)
                                  (lane-is-16-bits distributivity associativity-of-*
                                   commutativity-of-*))
           :use (:instance header-is-readable (d dlx) (c cdll) (h header)))))

(verify-guards c.pick_item)

(local (defmacro ghost (n call) `(mv-nth ,n (,(packn (list (car call) '-witness)) ,@(cdr call)))))

(local (defthm option-walk-goes-on
  (implies (and (tracks d c rs p) (pathp x l to (p.layout p)) (apartp l (p.layout p))
                (< (len l) fuel) (not (equal x to)))
           (and (refp x) (refp (lane0 x c)) (< (dlx.primaries d) 8191)
                (can-walk-option (1- fuel) (right x c) to d c)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :expand ((pathp x l to (p.layout p)) (apartp l (p.layout p)))
           :use (:instance can-walk-option-suff (fuel (1- fuel)) (x (right x c)) (l (cdr l)))))))

(verify-guards c.count_rivals-loop1
  :hints ((let ((call '(can-walk-option fuel% other entry dlx cdll)))
            `(:in-theory (enable shl-is-product can-walk-option) :do-not-induct t
              :use (:instance option-walk-goes-on (fuel fuel%) (x other) (to entry) (d dlx) (c cdll)
                              (l (ghost 0 ,call)) (rs (ghost 1 ,call)) (p (ghost 2 ,call)))))))

(local (defthm option-walk-starts
  (implies (and (tracks d c rs p) (is-entry x))
           (and (refp x) (can-walk-option (fuel) (right x c) x d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable option-facts)
           :use ((:instance option-facts (m (p.layout p)))
                 (:instance can-walk-option-suff (fuel (fuel)) (x (right x c)) (to x)
                            (l (others-of x))))))))

(verify-guards c.count_rivals
  :hints ((let ((call '(can-read-option entry dlx cdll)))
            `(:expand ,call
              :use (:instance option-walk-starts (x entry) (d dlx) (c cdll)
                              (rs (ghost 0 ,call)) (p (ghost 1 ,call)))))))

(local (defthm rival-loop-is-small
  (implies (and (natp rivals) (< rivals 65536))
           (let ((all (mv-nth 0 (c.count_rivals-loop1 fuel d c to rivals x))))
             (and (natp all) (< all 65536))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.count_rivals-loop1)))))

(local (defthm rivals-are-few
  (and (natp (c.count_rivals d c x)) (< (c.count_rivals d c x) 65536))
  :rule-classes ((:type-prescription :corollary (natp (c.count_rivals d c x)))
                 (:linear :corollary (< (c.count_rivals d c x) 65536)))
  :hints (("Goal" :in-theory (enable c.count_rivals)
           :use (:instance rival-loop-is-small (fuel (fuel)) (to x) (rivals 0)
                           (x (cdll.node.lane1 (element-at x 8) c)))))))

(verify-guards c.pick_entry-loop1
  :hints ((let* ((call '(can-walk-column fuel% header entry dlx cdll))
                 (now `((d dlx) (c cdll) (rs (ghost 0 ,call)) (p (ghost 1 ,call)))))
            `(:expand ,call :do-not-induct t
              :use ((:instance next-entry-is-live ,@now (h header) (x entry))
                    (:instance can-read-option-suff ,@now (x entry))
                    (:instance can-walk-column-suff ,@now (fuel (1- fuel%)) (h header)
                               (x (next entry cdll))))))))

(verify-guards c.pick_entry
  :hints ((let* ((call '(can-pick-entry header dlx cdll))
                 (now `((h header) (d dlx) (c cdll) (rs (ghost 0 ,call)) (p (ghost 1 ,call)))))
            `(:expand ,call
              :use ((:instance first-entry-is-live ,@now)
                    (:instance can-walk-column-suff ,@now (fuel (fuel)) (x (next header cdll))))))))

(verify-guards c.is_end_in_sight
  :hints (("Goal" :use (progress-is-within-the-whole
                        (:instance search-is-readable (d dlx) (c cdll))))))
