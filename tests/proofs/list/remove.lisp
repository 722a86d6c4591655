; cdll_remove and cdll_restore.
(in-package "ACL2")
(include-book "invariant")

(defmacro status (call) `(mv-nth 0 ,call))
(defmacro arena (call) `(mv-nth 1 ,call))
(defmacro accepted (call) `(equal (status ,call) *CDLL_OK*))

(defthm count-is-word
  (implies (and (integerp n) (<= 0 n) (<= n 8192)) (unsigned-byte-p 32 n))
  :hints (("Goal" :in-theory (enable unsigned-byte-p))))

(in-theory (enable c.cdll_unlink c.cdll_relink c.check_dancer c.is_linked c.cdll_is_empty))
(in-theory (disable remove1-equal member-equal len nth no-duplicatesp-equal list-slots-p))

(defthm member-makes-nonempty
  (implies (member-equal s x) (and (consp x) (< 0 (len x))))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable member-equal))))

(defthm slot-by-bounds
  (implies (and (natp s) (< s 8191)) (list-slotp s))
  :rule-classes ((:rewrite :backchain-limit-lst 0))
  :hints (("Goal" :in-theory (enable list-slotp))))

(defthm linked-is-slot
  (implies (and (member-equal s x) (list-slots-p x)) (list-slotp s))
  :rule-classes :forward-chaining)

; If well-formed, remove succeeds iff linked, not head and length >= 3.
(defthm remove-accepts
  (implies (and (list-well-formed c) (natp s))
           (iff (accepted (c.cdll_remove c s))
                (and (<= 3 (cdll.count c)) (member-equal s (list-ring c))
                     (not (equal s (cdll.head c))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.cdll_remove)
           :use (:instance marks-say-linked (x (list-ring c))))))

(local (defthm slot-ok-after-remove
  (implies (and (list-has-ring x c) (member-equal s x) (not (equal s (car x))) (<= 3 (len x))
                (list-slotp u))
           (list-slot-ok u (remove1-equal s x) (arena (c.cdll_remove c s))))
  :hints (("Goal" :use (:instance slot-of-ring-ok (s u)) :do-not-induct t
           :in-theory (enable c.cdll_remove list-slot-ok ring-links-agree)))))

(defthm remove-has-ring
  (implies (and (list-has-ring x c) (member-equal s x) (not (equal s (car x))) (<= 3 (len x)))
           (and (list-has-ring (remove1-equal s x) (arena (c.cdll_remove c s)))
                (equal (list-values y (arena (c.cdll_remove c s))) (list-values y c))))
  :hints (("Goal" :in-theory (enable has-ring-by-parts c.cdll_remove) :do-not-induct t
           :cases ((equal (len x) 1))
           :use (:instance slot-ok-after-remove
                           (u (bad-slot 8191 (remove1-equal s x) (arena (c.cdll_remove c s))))))))

; A successful remove keeps a list well-formed, less that one element.
(defthm remove-refines
  (implies (and (list-well-formed c) (natp s) (accepted (c.cdll_remove c s)))
           (let ((new (arena (c.cdll_remove c s))))
             (and (list-well-formed new)
                  (equal (list-ring new) (remove1-equal s (list-ring c)))
                  (equal (list-sequence new)
                         (remove-at (index-of s (list-ring c)) (list-sequence c))))))
  :hints (("Goal" :do-not-induct t
           :use (remove-accepts
                 (:instance remove-has-ring (x (list-ring c)) (y (list-ring c)))
                 (:instance ring-is-unique (x (remove1-equal s (list-ring c)))
                            (c (arena (c.cdll_remove c s)))))
           :in-theory (e/d (list-sequence) (remove-has-ring has-ring-is-well-formed))
           :expand (list-well-formed (arena (c.cdll_remove c s))))))

(local (defthm unmarked-bit
  (implies (not (list-removed s c))
           (equal (logand (cdll.removed (div s 32) c) (shl 1 (remainder s 32))) 0))
  :hints (("Goal" :in-theory (enable list-removed)))))

(defthm link-by-slot
  (implies (and (list-refp ref) (natp s)) (equal (equal (shl s 3) ref) (equal s (div ref 8)))))

(local (defthm not-after-itself
  (implies (and (no-duplicatesp-equal x) (not (equal s end))) (not (equal (list-after s x end) s)))
  :hints (("Goal" :in-theory (enable member-equal no-duplicatesp-equal)))))

(local (defthm neighbours-differ
  (implies (and (list-has-ring x c) (member-equal s x) (not (equal s (car x))))
           (and (not (equal (list-next s c) s)) (not (equal (list-prev s c) s))))
  :hints (("Goal" :use linked-slot :do-not-induct t
           :in-theory (e/d (list-successor) (linked-slot))))))

(local (defthm restore-undoes-remove
  (implies (and (list-has-ring x c) (member-equal s x) (not (equal s (car x))) (<= 3 (len x)))
           (equal (c.cdll_restore (arena (c.cdll_remove c s)) s) (list *CDLL_OK* c)))
  :hints (("Goal" :in-theory (enable c.cdll_remove c.cdll_restore) :do-not-induct t
           :use ((:instance ref-of-slot (ref (cdll.node.next (list-prev s c) c))))))))

; On a well-formed list, restore undoes a valid remove.
(defthm restore-after-remove-is-identity
  (implies (and (list-well-formed c) (<= 3 (cdll.count c))
                (member-equal s (list-ring c)) (not (equal s (cdll.head c))))
           (let* ((removal (c.cdll_remove c s))
                  (restoral (c.cdll_restore (arena removal) s)))
             (and (accepted removal) (accepted restoral) (equal (arena restoral) c))))
  :hints (("Goal" :use remove-accepts :do-not-induct t)))

; Each of these is true if every call succeeds, and stops at the first that does not.
(defun remove-each (slots cdll)
  (declare (xargs :stobjs cdll :verify-guards nil))
  (if (endp slots)
      (mv t cdll)
    (mv-let (status cdll) (c.cdll_remove cdll (car slots))
      (if (equal status *CDLL_OK*) (remove-each (cdr slots) cdll) (mv nil cdll)))))

(defun restore-each (slots cdll)
  (declare (xargs :stobjs cdll :verify-guards nil))
  (if (endp slots)
      (mv t cdll)
    (mv-let (status cdll) (c.cdll_restore cdll (car slots))
      (if (equal status *CDLL_OK*) (restore-each (cdr slots) cdll) (mv nil cdll)))))

(local (defun pushing (slots done cdll)
  (declare (xargs :stobjs cdll :verify-guards nil))
  (if (endp slots)
      (mv done cdll)
    (mv-let (status cdll) (c.cdll_remove cdll (car slots))
      (declare (ignore status))
      (pushing (cdr slots) (cons (car slots) done) cdll)))))

(local (defthm accepted-removal-is-undone
  (implies (and (list-well-formed c) (natp s) (accepted (c.cdll_remove c s)))
           (equal (c.cdll_restore (arena (c.cdll_remove c s)) s) (list *CDLL_OK* c)))
  :hints (("Goal" :use remove-accepts :do-not-induct t))))

(local (defthm restoring-retraces
  (implies (and (list-well-formed c) (nat-listp slots) (mv-nth 0 (remove-each slots c)))
           (equal (restore-each (revappend slots done) (arena (remove-each slots c)))
                  (restore-each done c)))
  :hints (("Goal" :induct (pushing slots done c)))))

; On a well-formed list, reversed restores undo valid removes.
(defthm removals-undone-in-reverse
  (implies (and (list-well-formed c) (nat-listp slots) (mv-nth 0 (remove-each slots c)))
           (equal (restore-each (reverse slots) (arena (remove-each slots c))) (list t c))))

; A restore need not mirror a remove: the list may have changed in between.

(defthm restore-needs
  (implies (and (list-has-ring x c) (natp s) (accepted (c.cdll_restore c s)))
           (and (list-slotp s) (list-removed s c) (member-equal (list-prev s c) x)
                (not (equal s (car x))) (<= 2 (len x))
                (equal (cdll.node.next s c) (cdll.node.next (list-prev s c) c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.cdll_restore) :do-not-induct t
           :use (:instance marks-say-linked (s (list-prev s c))))))

(defthm links-avoid-outsiders
  (implies (and (list-has-ring x c) (member-equal u x) (not (member-equal s x)))
           (and (not (equal (list-next u c) s)) (not (equal (list-prev u c) s)))))

(local (defthm next-of-shared-prev
  (implies (and (list-has-ring x c) (member-equal u x) (equal ref (cdll.node.prev u c)))
           (equal (list-next (div ref 8) c) u))))

(local (defthm slot-ok-after-restore
  (implies (and (list-has-ring x c) (list-slotp s) (list-removed s c) (member-equal p x)
                (not (equal s (car x))) (<= 2 (len x))
                (equal (cdll.node.prev s c) (shl p 3))
                (equal (cdll.node.next s c) (cdll.node.next p c))
                (list-slotp u))
           (list-slot-ok u (insert-after p s x) (arena (c.cdll_restore c s))))
  :hints (("Goal" :use ((:instance slot-of-ring-ok (s u)) removed-slot) :do-not-induct t
           :in-theory (e/d (c.cdll_restore list-slot-ok ring-links-agree)
                           (removed-slot link-by-slot))))))

(local (defthm restore-has-ring
  (implies (and (list-has-ring x c) (natp s) (accepted (c.cdll_restore c s)))
           (let ((new (arena (c.cdll_restore c s))))
             (and (list-has-ring (insert-after (list-prev s c) s x) new)
                  (equal (list-values x new) (list-values x c))
                  (equal (list-value s new) (list-value s c)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (has-ring-by-parts c.cdll_restore) (slot-ok-after-restore))
           :do-not-induct t
           :use (restore-needs
                 (:instance slot-ok-after-restore
                            (p (list-prev s c))
                            (u (bad-slot 8191 (insert-after (list-prev s c) s x)
                                         (arena (c.cdll_restore c s))))))))))

; A successful restore keeps a list well-formed, plus that one element.
(defthm restore-refines
  (implies (and (list-well-formed c) (natp s) (accepted (c.cdll_restore c s)))
           (let ((new (arena (c.cdll_restore c s))))
             (and (list-well-formed new)
                  (equal (list-sequence new)
                         (insert-at (1+ (index-of (list-prev s c) (list-ring c)))
                                    (list-value s c) (list-sequence c))))))
  :hints (("Goal" :do-not-induct t :in-theory (disable insert-at)
           :use ((:instance restore-has-ring (x (list-ring c)))
                 (:instance restore-needs (x (list-ring c)))))))
