; The guards of dlx_tally.c hold.
(in-package "ACL2")
(include-book "step")
(include-book "start")
(include-book "ways-guards")
(local (include-book "../dance/lane-types"))
(local (include-book "../list/arena"))
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (ref-is-in-range)
                       (nth update-nth build-gap cdllp tally-choicep tally-dismissed
                        tally-dismissed-holder tally-admits tally-admitted tally-closing))))

(local (defthm fields-have-their-size
  (implies (dlx_tallyp tl)
           (and (natp (tally.visited tl)) (natp (tally.done tl)) (natp (tally.used tl))
                (equal (len (tally.holder tl)) 48)))
  :rule-classes :forward-chaining))

(local (defthm element-of-holder
  (implies (and (dlx_tally.holderp holder) (natp i) (< i (len holder)))
           (acl2-numberp (nth i holder)))
  :hints (("Goal" :in-theory (enable nth)))))

(local (defthm holder-holds-numbers
  (implies (and (dlx_tallyp tl) (natp i) (< i 48)) (acl2-numberp (nth i (tally.holder tl))))))

(local (in-theory (disable dlx_tallyp)))

(verify-guards c.bit_held_by-loop1)
(verify-guards c.bit_held_by)
(verify-guards c.dlx_tally_start-loop1)
(verify-guards c.dlx_tally_start-loop2
  :hints (("Goal" :do-not-induct t :use (:instance ref-is-in-range (x (tally-header item))))))
(verify-guards c.dlx_tally_start :hints (("Goal" :in-theory (enable shl-is-product times-minus))))

(local (defthm ref-of-slot-is-near
  (implies (natp x) (and (<= x (shl x 3)) (<= (shl x 3) (* 8 x))))
  :rule-classes ((:linear :trigger-terms ((shl x 3))))
  :hints (("Goal" :in-theory (enable shl-is-product)))))

(local (defthm can-admit
  (implies (tally-is-in-option) (tally-can-admit tl d c first entry))
  :hints (("Goal" :use tally-can-admit-suff))))

(local (defthm entry-is-read
  (implies (and (tally-is-in-option) (tally-keeps (tally.base tl) old new))
           (let ((header (tally-header (caar entries))))
             (and (equal (lane0 entry new) header)
                  (equal (right entry new) (if (consp (cdr entries)) (+ 8 entry) first))
                  (equal (equal (next entry new) header)
                         (not (tally-among (caar entries) later)))
                  (implies (not (tally-among (caar entries) later))
                           (equal (next entry new) header)))))
  :hints (("Goal" :use (:instance tally-reads-an-entry (c new))))))

; Verifies the guards of a loop by what holds of the entries that its contract says there are.
(defmacro tally-verify-loop (name relation &key use enable)
  (let* ((witness `(,(packn (list relation '-witness)) dlx_tally dlx cdll first entry))
         (here `((tl dlx_tally) (d dlx) (c cdll) (entries (mv-nth 0 ,witness))
                 (later (mv-nth 1 ,witness)) (old (mv-nth 2 ,witness)))))
    `(verify-guards ,name
       :hints (("Goal" :do-not-induct t :in-theory (enable ,@enable)
                :use ((:instance ,relation ,@(take 3 here))
                      ,@(pairlis-x1 :instance (pairlis-x2 use here))))))))

(local (defthm admit-goes-on
  (implies (and (tally-is-in-option) (consp (cdr entries))
                (< (tally-seat (caar entries) (tally.holder tl)) 48))
           (tally-can-admit (update-nth *dlx_tally.holder*
                                        (tally-seated (caar entries) (tally.holder tl)) tl)
                            d c first (+ 8 entry)))
  :rule-classes nil
  :hints (("Goal" :use (:instance can-admit (entry (+ 8 entry)) (entries (cdr entries))
                                  (tl (update-nth *dlx_tally.holder*
                                                  (tally-seated (caar entries) (tally.holder tl))
                                                  tl)))))))

(local (defthm seat-of-entry
  (implies (tally-is-in-option)
           (let ((bit (tally-bit-of (caar entries) (tally.holder tl))))
             (equal (tally-seat (caar entries) (tally.holder tl))
                    (if (equal bit 48) (tally-place 0 (tally.holder tl)) bit))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tally-seat)))))

(local (defthm mask-stays-small
  (implies (and (natp x) (< x (expt 2 48)) (natp n) (< n 48))
           (and (<= 0 (logior x (shl 1 n))) (< (logior x (shl 1 n)) 281474976710656)
                (< (logior x (shl 1 n)) 18446744073709551616)))
  :hints (("Goal" :use (:instance tally-limb-after-set (k n))
           :in-theory (e/d (tally-limbp) (tally-limb-after-set))))))

(local (defthm bit-is-small
  (implies (and (natp n) (< n 48)) (< (shl 1 n) 18446744073709551616))))

(local (defthm place-is-a-bit
  (implies (and (equal (len holder) 48) (not (equal (tally-place header holder) 48)))
           (< (tally-place header holder) 48))))

(tally-verify-loop c.admit-loop1 tally-can-admit
  :use (admit-goes-on seat-of-entry))
(verify-guards c.admit)

(local (defthm closing-goes-on
  (implies (and (tally-is-in-option) (consp (cdr entries)) (tally-held entries (tally.holder tl)))
           (tally-has-admitted tl d c first (+ 8 entry)))
  :rule-classes nil
  :hints (("Goal" :use (:instance tally-has-admitted-suff (entry (+ 8 entry))
                                  (entries (cdr entries)))))))

(tally-verify-loop c.closed_by-loop1 tally-has-admitted
  :use (closing-goes-on))
(verify-guards c.closed_by)

(local (defthm first-is-held
  (implies (and (tally-held entries holder) (consp entries))
           (and (< (tally-bit-of (caar entries) holder) 48) (tally-held (cdr entries) holder)))
  :rule-classes :forward-chaining))

(local (defthm dismissing-goes-on
  (implies (tally-can-dismiss-here)
           (seq ((mv fits after new)
                 (tally-dismiss-one (caar entries) later (dlx.primaries d) tl c))
                (implies (and fits (consp (cdr entries)))
                         (tally-has-admitted after d new first (+ 8 entry)))))
  :rule-classes nil
  :hints ((let ((one '(tally-dismiss-one (caar entries) later (dlx.primaries d) tl c)))
            `(:do-not-induct t :in-theory (disable tally-bits)
              :use (tally-one-is-dismissed
                    (:instance tally-has-admitted-suff (entry (+ 8 entry)) (entries (cdr entries))
                               (tl (mv-nth 1 ,one)) (c (mv-nth 2 ,one)))))))))

(tally-verify-loop c.dismiss-loop1 tally-has-admitted
  :use (dismissing-goes-on) :enable (tally-dismiss-one))
(verify-guards c.dismiss)

(local (defthm limb-has-its-size
  (implies (and (unsigned-byte-p 16 x) (unsigned-byte-p 16 y) (unsigned-byte-p 16 z))
           (unsigned-byte-p 64 (c.limb_of x y z)))
  :hints (("Goal" :in-theory (e/d (c.limb_of shl-is-product) (logior-of-lanes))
           :use ((:instance logior-of-lanes (n 16))
                 (:instance logior-of-lanes (n 32) (x (+ x (* 65536 y))) (y z)))))))

(local (defthm limbs-have-their-size
  (implies (and (cdllp c) (refp x))
           (and (unsigned-byte-p 64 (c.front_limb c x)) (unsigned-byte-p 64 (c.back_limb c x))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.front_limb c.back_limb ref-is-in-range)
                                  (tally-readers accessors-by-ref unsigned-byte-p))))))

(verify-guards c.read_count
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (tally-holds) (tally-readers tally-front-is-key))
           :use ((:instance limbs-have-their-size (c cdll) (x (c.way dlx_tally 0)))
                 (:instance limbs-have-their-size (c cdll) (x (c.way dlx_tally 8)))))))

(local (defthm early-result-is-false
  (not (mv-nth 1 (c.dismiss-loop1 fuel tl d c first entry)))
  :hints (("Goal" :in-theory (enable c.dismiss-loop1)))))

(local (defthm dismiss-is-boolean
  (booleanp (mv-nth 0 (c.dismiss tl d c first)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable c.dismiss)))))

(local (defthm step-meets-contracts
  (implies (and (tally-is-between) (consp options))
           (seq (first (shl (tally.done tl) 3))
                (begun (update-nth *dlx_tally.visited* 0 tl))
                ((mv option tl) (c.admit begun d c first))
                (closed (c.closed_by tl d c first))
                ((mv fits after new) (c.leave_or_take tl c option closed))
                (and (refp first) (tally-can-admit begun d c first first)
                     (implies (not (equal option 0))
                              (and (tally-has-admitted tl d c first first) (tally-holds tl c)
                                   (tally-choicep option closed) (tally-limbp option)
                                   (tally-limbp closed) (equal (tally.visited tl) 0)
                                   (equal (tally.done tl) (tally.done begun))
                                   (tally-has-admitted after d new first first))))))
  :rule-classes nil
  :hints ((let ((in '((entries (cdar options)) (later (entries-of (cdr options)))
                      (first (shl (tally.done tl) 3)) (entry (shl (tally.done tl) 3)))))
            `(:do-not-induct t :in-theory (disable tally-bits tally-in-option-goes-on)
              :use (tally-has-options tally-step-admits
                    (:instance tally-has-admitted-suff ,@in (tl (tally-in-step admitted)))
                    (:instance tally-has-admitted-suff ,@in (tl (tally-in-step advanced))
                               (c (tally-in-step new)))))))))

(verify-guards c.dlx_tally_step
  :hints ((let* ((witness '(tally-can-step-witness dlx_tally dlx cdll))
                 (here `((tl dlx_tally) (d dlx) (c cdll) (options (mv-nth 0 ,witness))
                         (old (mv-nth 1 ,witness)))))
            `(:do-not-induct t :in-theory (disable tally-bits)
              :use ((:instance tally-can-step ,@(take 3 here)) (:instance tally-has-options ,@here)
                    (:instance step-meets-contracts ,@here))))))
