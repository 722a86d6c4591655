; What a well-formed list is, the sequence that it stands for, and the guards of cdll.c.
; None of it is written in terms of the translated code.
(in-package "ACL2")
(include-book "../code/state")
(local (include-book "arena"))
(local (include-book "../shared/bits"))
(local (in-theory (enable remainder-by-div)))

(defun list-slotp (s)
  (declare (xargs :guard t))
  (and (natp s) (< s 8191)))

(defund list-refp (ref)
  (declare (xargs :guard t))
  (and (natp ref) (equal (remainder ref 8) 0) (< (div ref 8) 8191)))

(defmacro list-next (s cdll) `(div (cdll.node.next ,s ,cdll) 8))
(defmacro list-prev (s cdll) `(div (cdll.node.prev ,s ,cdll) 8))

(defun list-links-ok (s cdll)
  (declare (xargs :stobjs cdll :guard (list-slotp s)))
  (and (list-refp (cdll.node.prev s cdll)) (list-refp (cdll.node.next s cdll))))

(defund list-used (s cdll)
  (declare (xargs :stobjs cdll :guard (list-slotp s)))
  (not (equal (logand (cdll.used (div s 32) cdll) (shl 1 (remainder s 32))) 0)))

(defund list-removed (s cdll)
  (declare (xargs :stobjs cdll :guard (list-slotp s)))
  (not (equal (logand (cdll.removed (div s 32) cdll) (shl 1 (remainder s 32))) 0)))

(defund list-value (s cdll)
  (declare (xargs :stobjs cdll :guard (list-slotp s)))
  (as-signed (+ (cdll.node.lane0 s cdll)
                (* (expt 2 16) (cdll.node.lane1 s cdll))
                (* (expt 2 32) (cdll.upper.lane2 s cdll))
                (* (expt 2 48) (cdll.upper.lane3 s cdll)))
             64))

(defconst *list-no-value* (- (expt 2 63)))

; A *ring* is the linked slots in order, the head first.

(defun list-slots-p (ring)
  (declare (xargs :guard t))
  (if (atom ring) (null ring) (and (list-slotp (car ring)) (list-slots-p (cdr ring)))))

; The element that follows s, or `end` if s is the last.
(defun list-after (s ring end)
  (declare (xargs :guard (true-listp ring)))
  (cond ((endp (cdr ring)) end)
        ((equal s (car ring)) (cadr ring))
        (t (list-after s (cdr ring) end))))

(defund list-successor (s ring)
  (declare (xargs :guard (true-listp ring)))
  (list-after s ring (car ring)))

(local (defthm slots-are-a-list (implies (list-slots-p ring) (true-listp ring))
  :rule-classes :forward-chaining))

(defund list-slot-ok (s ring cdll)
  (declare (xargs :stobjs cdll :guard (and (list-slotp s) (list-slots-p ring))
                  :guard-hints (("Goal" :in-theory (enable list-refp)))))
  (if (list-used s cdll)
      (and (list-links-ok s cdll)
           (not (equal (list-value s cdll) *list-no-value*))
           (not (equal s (cdll.lowest_free cdll)))
           (if (list-removed s cdll)
               (not (member-equal s ring))
             (and (member-equal s ring)
                  (member-equal (list-prev s cdll) ring)
                  (equal (list-next s cdll) (list-successor s ring))
                  (equal (list-prev (list-next s cdll) cdll) s)
                  (equal (list-next (list-prev s cdll) cdll) s))))
    (and (not (list-removed s cdll))
         (not (member-equal s ring))
         (<= (cdll.lowest_free cdll) s))))

(defund list-slots-ok (n ring cdll)
  (declare (xargs :stobjs cdll :guard (and (natp n) (<= n 8191) (list-slots-p ring))))
  (or (zp n) (and (list-slot-ok (1- n) ring cdll) (list-slots-ok (1- n) ring cdll))))

(defund list-has-ring (ring cdll)
  (declare (xargs :stobjs cdll))
  (and (cdllp cdll)
       (list-slots-p ring)
       (no-duplicatesp-equal ring)
       (equal (cdll.count cdll) (len ring))
       (equal (cdll.head cdll) (if (consp ring) (car ring) 0))
       (<= (cdll.lowest_free cdll) 8191)
       (list-slots-ok 8191 ring cdll)))

(defund list-follow (n s cdll)
  (declare (xargs :stobjs cdll :guard (natp n)))
  (and (not (zp n)) (list-slotp s) (cons s (list-follow (1- n) (list-next s cdll) cdll))))

(defund list-ring (cdll)
  (declare (xargs :stobjs cdll))
  (list-follow (cdll.count cdll) (cdll.head cdll) cdll))

(defund list-well-formed (cdll)
  (declare (xargs :stobjs cdll))
  (list-has-ring (list-ring cdll) cdll))

(defun list-values (ring cdll)
  (declare (xargs :stobjs cdll :guard (list-slots-p ring)))
  (and (consp ring) (cons (list-value (car ring) cdll) (list-values (cdr ring) cdll))))

(local (defthm follow-gives-slots (list-slots-p (list-follow n s cdll))
  :hints (("Goal" :in-theory (enable list-follow)))))

(defund list-sequence (cdll)
  (declare (xargs :stobjs cdll :guard-hints (("Goal" :in-theory (enable list-ring)))))
  (list-values (list-ring cdll) cdll))

; Guards

(defun list-linked-ref (ref cdll)
  (declare (xargs :stobjs cdll :guard-hints (("Goal" :in-theory (enable list-refp)))))
  (and (list-refp ref) (member-equal (div ref 8) (list-ring cdll)) t))

(defun list-sound-ref (ref cdll)
  (declare (xargs :stobjs cdll :guard-hints (("Goal" :in-theory (enable list-refp)))))
  (and (list-refp ref) (list-links-ok (div ref 8) cdll)))

(defund list-used-links-ok (from cdll)
  (declare (xargs :stobjs cdll :guard (natp from) :measure (nfix (- 8191 (nfix from)))))
  (or (not (list-slotp from))
      (and (or (not (list-used from cdll)) (list-links-ok from cdll))
           (list-used-links-ok (1+ from) cdll))))

; A loop that counts up to a limit has fuel to get there.
(defmacro list-counts (i limit) `(and (<= ,i ,limit) (< (- ,limit ,i) fuel%)))

(contract c.cdll_unlink (list-sound-ref ref cdll))
(contract c.cdll_relink (list-sound-ref ref cdll))
(contract c.cdll_link_alone (list-refp ref))
(contract c.cdll_link_before (and (list-refp ref) (list-sound-ref successor cdll)))
(contract c.cdll_reserve (<= slots 8191))
(contract c.cdll_reserve-loop1 (list-counts word 256))
(contract c.cdll_reserve-loop2 (and (<= slots 8191) (list-counts word 256)))

(contract c.is_used (list-slotp slot))
(contract c.is_removed (list-slotp slot))
(contract c.is_linked (list-slotp slot))
(contract c.value_at (list-refp ref))
(contract c.set_value (list-refp ref))
(contract c.step (list-refp ref))
(contract c.has_links_in_range (list-refp ref))

(contract c.walk-loop1
          (and (list-well-formed cdll) (list-linked-ref ref cdll) (list-counts i steps)))
(contract c.walk (and (list-well-formed cdll) (< 0 (cdll.count cdll))))
(contract c.cdll_depth_of-loop1
          (and (list-well-formed cdll)
               (or (equal (cdll.count cdll) 0) (list-linked-ref ref cdll))
               (list-counts depth (cdll.count cdll))))
(contract c.cdll_ln_count-loop1
          (and (list-well-formed cdll) (list-linked-ref ref cdll) (list-counts length 8191)))
(contract c.add_before-loop1 (list-counts (cdll.lowest_free cdll) 8191))
(contract c.add_before
          (and (list-well-formed cdll)
               (or (equal (cdll.count cdll) 0) (list-linked-ref successor cdll))))
(contract c.delete_node (and (list-well-formed cdll) (list-linked-ref ref cdll)))

; cdll_is_well_formed, like cdll_init, has no contract: it may be given any arena.
(contract c.slots_are_sound-loop1 (and (<= linked slot) (list-counts slot 8191)))
(contract c.is_one_ring-loop1
          (and (list-used-links-ok 0 cdll) (list-refp ref) (< left fuel%)))
(contract c.is_one_ring (and (list-used-links-ok 0 cdll) (list-slotp (cdll.head cdll))))

(contract c.cdll_hd (list-well-formed cdll))
(contract c.cdll_tl (list-well-formed cdll))
(contract c.cdll_nth (list-well-formed cdll))
(contract c.cdll_nth_prev (list-well-formed cdll))
(contract c.cdll_depth_of (list-well-formed cdll))
(contract c.cdll_find (list-well-formed cdll))
(contract c.cdll_ln_count (list-well-formed cdll))
(contract c.cdll_snc (list-well-formed cdll))
(contract c.cdll_cns (list-well-formed cdll))
(contract c.cdll_cns1 (list-well-formed cdll))
(contract c.cdll_ins (list-well-formed cdll))
(contract c.cdll_del (list-well-formed cdll))
(contract c.cdll_rst (list-well-formed cdll))
(contract c.cdll_tsr (list-well-formed cdll))
(contract c.cdll_remove (list-well-formed cdll))
(contract c.cdll_restore (list-well-formed cdll))
