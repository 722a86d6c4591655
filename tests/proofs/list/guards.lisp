; The guards of cdll.c and cdll_link.h: under the contracts, no index is out of range, no arithmetic
; overflows, no narrowing loses bits, and every loop ends.
(in-package "ACL2")
(include-book "edit")

(local (in-theory (enable unsigned-byte-p signed-byte-p)))

(local (defthm ref-facts
  (implies (list-refp ref)
           (and (equal (remainder ref 8) 0) (equal (remainder (div ref 2) 4) 0)
                (< (div ref 8) 8191) (< ref 65536) (< ref 4294967296)))
  :hints (("Goal" :in-theory (enable list-refp remainder-by-div div-bounds)
           :cases ((< (* 4 (div ref 8)) (div ref 2)))))))

(local (defthm word-index
  (implies (and (natp s) (<= s 8191)) (< (div s 32) 256))
  :rule-classes (:rewrite :linear)
  :hints (("Goal" :in-theory (enable div-bounds)))))

(local (defthm slot-by-any-bounds (implies (and (natp s) (< s 8191)) (list-slotp s))
  :hints (("Goal" :in-theory (enable list-slotp)))))

(verify-guards c.cdll_unlink)
(verify-guards c.cdll_relink)
(verify-guards c.cdll_link_alone)
(verify-guards c.cdll_link_before)
(verify-guards c.mark_bit)
(verify-guards c.is_used)
(verify-guards c.is_removed)
(verify-guards c.is_linked)

(verify-guards c.value_at
  :hints (("Goal" :in-theory (disable shift-of-lane)
           :use ((:instance shift-of-lane (x (cdll.node.lane1 (div ref 8) cdll)))
                 (:instance shift-of-lane (x (cdll.upper.lane3 (div ref 8) cdll)))))
          (and stable-under-simplificationp '(:in-theory (enable shift-of-lane)))))

(verify-guards c.set_value
  :hints (("Goal" :in-theory (enable div-bounds) :use (:instance unsigned-value (v value)))))

(verify-guards c.cdll_reserve-loop1)
(verify-guards c.cdll_reserve-loop2)

(local (defthm arena-after-filling
  (implies (and (cdllp c) (natp word) (natp slots) (<= slots 8191))
           (cdllp (mv-nth 1 (c.cdll_reserve-loop2 fuel c slots word))))
  :hints (("Goal" :in-theory (enable c.cdll_reserve-loop2)))))

(verify-guards c.cdll_reserve)
(verify-guards c.cdll_init)

; Reading

(local (defthm linked-value-type
  (implies (and (cdllp c) (list-slotp s)) (integerp (list-value s c)))
  :rule-classes (:rewrite (:rewrite :corollary (implies (and (cdllp c) (list-slotp s))
                                                        (acl2-numberp (list-value s c)))))
  :hints (("Goal" :in-theory (enable list-value as-signed)))))

(verify-guards c.step)

(local (defthm step-stays-linked
  (implies (and (list-has-ring x c) (list-refp ref) (member-equal (div ref 8) x))
           (and (list-refp (c.step c ref direction))
                (member-equal (div (c.step c ref direction) 8) x)))
  :hints (("Goal" :in-theory (enable c.step)))))

(local (defthm ref-is-number
  (implies (list-refp ref) (and (integerp ref) (acl2-numberp ref) (<= 0 ref)))))

(verify-guards c.walk-loop1)
(verify-guards c.walk)
(verify-guards c.cdll_is_empty)
(verify-guards c.cdll_is_full)
(verify-guards c.cdll_ln)
(verify-guards c.cdll_nth)
(verify-guards c.cdll_nth_prev)
(verify-guards c.cdll_hd)
(verify-guards c.cdll_tl)
(verify-guards c.cdll_depth_of-loop1)
(verify-guards c.cdll_depth_of)

(verify-guards c.cdll_find
  :hints (("Goal" :in-theory (disable depth-from)
           :use (:instance depth-is-in-range (n 0) (v value) (x (list-sequence cdll))))))

(verify-guards c.cdll_ln_count-loop1)
(verify-guards c.cdll_ln_count)

; Changing

(verify-guards c.add_before-loop1)

(verify-guards c.add_before
  :hints (("Goal" :in-theory (disable lowest-free-slot)
           :use (:instance lowest-free-slot (c cdll) (x (list-ring cdll))))))

(verify-guards c.cdll_snc)

(local (defthm arena-after-snc
  (implies (and (list-well-formed c) (signed-byte-p 64 v)) (cdllp (arena (c.cdll_snc c v))))
  :hints (("Goal" :use (:instance always-well-formed (j 0) (s 0))))))

(verify-guards c.cdll_cns :hints (("Goal" :in-theory (enable edit-statuses))))
(verify-guards c.check_position)
(verify-guards c.cdll_ins)
(verify-guards c.cdll_cns1)

(local (defthm slot-is-number
  (implies (list-slotp s) (and (acl2-numberp s) (< s 4294967296)))))

(verify-guards c.delete_node)
(verify-guards c.cdll_del)
(verify-guards c.cdll_rst)
(verify-guards c.cdll_tsr)
(verify-guards c.check_dancer)

(verify-guards c.cdll_remove
  :hints (("Goal" :use (:instance marks-say-linked (c cdll) (s slot) (x (list-ring cdll))))))

(verify-guards c.cdll_restore)

; Checking

(verify-guards c.has_links_in_range)

(local (defthm links-check-is-exact
  (implies (and (cdllp c) (list-slotp s))
           (equal (c.has_links_in_range c (shl s 3)) (list-links-ok s c)))
  :hints (("Goal" :in-theory (enable c.has_links_in_range list-refp)))))

(verify-guards c.slots_are_sound-loop1)

(local (defthm slots-loop-gives-numbers
  (implies (and (natp linked) (natp free) (natp slot))
           (let ((result (c.slots_are_sound-loop1 fuel c linked free slot)))
             (and (acl2-numberp (mv-nth 2 result)) (acl2-numberp (mv-nth 3 result))
                  (not (mv-nth 1 result)))))
  :hints (("Goal" :in-theory (enable c.slots_are_sound-loop1)))))

(verify-guards c.slots_are_sound)

(local (defthm slots-loop-checks-links
  (implies (and (cdllp c) (natp slot) (natp fuel) (< (- 8191 slot) fuel)
                (not (mv-nth 0 (c.slots_are_sound-loop1 fuel c linked free slot))))
           (list-used-links-ok slot c))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.slots_are_sound-loop1 list-used-links-ok)
           :induct (c.slots_are_sound-loop1 fuel c linked free slot)))))

(local (defthm sound-slots-have-links
  (implies (and (cdllp c) (c.slots_are_sound c)) (list-used-links-ok 0 c))
  :hints (("Goal" :in-theory (enable c.slots_are_sound)
           :use (:instance slots-loop-checks-links
                           (fuel (fuel)) (linked 0) (free 8191) (slot 0))))))

(local (defthm used-slot-has-links
  (implies (and (list-used-links-ok from c) (natp from) (<= from s) (list-slotp s) (list-used s c))
           (list-refp (cdll.node.next s c)))
  :hints (("Goal" :in-theory (enable list-used-links-ok) :induct (list-used-links-ok from c)))))

(verify-guards c.is_one_ring-loop1)
(verify-guards c.is_one_ring)
(verify-guards c.cdll_is_well_formed)
