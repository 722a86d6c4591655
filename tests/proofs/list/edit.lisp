; Adding and deleting.
(in-package "ACL2")
(include-book "read")

(in-theory (e/d (c.cdll_link_before c.cdll_link_alone c.check_position) (link-by-slot)))
(local (in-theory (disable neighbours-of-head)))

; Deleting

(local (defthm only-member
  (implies (and (equal (len x) 1) (member-equal s x) (member-equal u x)) (equal u s))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable len member-equal)))))

(local (defthm slot-ok-after-delete
  (implies (and (list-has-ring x c) (member-equal s x) (list-slotp u))
           (list-slot-ok u (remove1-equal s x) (c.delete_node c (shl s 3))))
  :rule-classes nil
  :hints (("Goal" :use (only-member (:instance slot-of-ring-ok (s u))) :do-not-induct t
           :in-theory (enable c.delete_node list-slot-ok ring-links-agree)))))

(defthm delete-has-ring
  (implies (and (list-has-ring x c) (member-equal s x))
           (and (list-has-ring (remove1-equal s x) (c.delete_node c (shl s 3)))
                (equal (list-values x (c.delete_node c (shl s 3))) (list-values x c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable has-ring-by-parts c.delete_node) :do-not-induct t
           :cases ((equal (len x) 1))
           :use ((:instance only-member (u (car x)))
                 (:instance slot-ok-after-delete
                            (u (bad-slot 8191 (remove1-equal s x) (c.delete_node c (shl s 3)))))))))

(local (defthm delete-refines
  (implies (and (list-has-ring x c) (natp j) (< j (len x)))
           (let ((new (c.delete_node c (shl (nth j x) 3))))
             (and (list-well-formed new)
                  (equal (list-sequence new) (remove-at j (list-values x c))))))
  :hints (("Goal" :use (:instance delete-has-ring (s (nth j x))) :do-not-induct t))))

; del at a valid position drops it and keeps a well-formed list so.
(defthm del-refines
  (implies (and (list-well-formed c) (natp j) (< j (len (list-sequence c))))
           (let ((call (c.cdll_del c j)))
             (and (accepted call) (list-well-formed (arena call))
                  (equal (list-sequence (arena call)) (remove-at j (list-sequence c))))))
  :hints (("Goal" :in-theory (e/d (c.cdll_del slot-after) (remove-at delete-refines))
           :do-not-induct t :use (:instance delete-refines (x (list-ring c))))))

; On a nonempty well-formed list, rst is cdr and keeps it well-formed.
(defthm rst-refines
  (implies (and (list-well-formed c) (consp (list-sequence c)))
           (let ((call (c.cdll_rst c)))
             (and (accepted call) (list-well-formed (arena call))
                  (equal (list-sequence (arena call)) (cdr (list-sequence c))))))
  :hints (("Goal" :in-theory (enable c.cdll_rst) :do-not-induct t)))

; On a nonempty well-formed list, tsr drops the last and keeps it well-formed.
(defthm tsr-refines
  (implies (and (list-well-formed c) (consp (list-sequence c)))
           (let ((call (c.cdll_tsr c)))
             (and (accepted call) (list-well-formed (arena call))
                  (equal (list-sequence (arena call)) (butlast (list-sequence c) 1)))))
  :hints (("Goal" :in-theory (e/d (c.cdll_tsr slot-after) (remove-at delete-refines))
           :do-not-induct t :cases ((equal (len (list-ring c)) 1))
           :use (:instance delete-refines (x (list-ring c)) (j (1- (len (list-ring c))))))))

; Adding

(defun storable (v) (and (signed-byte-p 64 v) (not (equal v *list-no-value*))))
(defmacro has-room (c) `(not (equal (cdll.lowest_free ,c) 8191)))

(local (defun ring-with (s q x cdll)
  (declare (xargs :stobjs cdll :verify-guards nil))
  (if (consp x) (insert-after (list-prev q cdll) s x) (list s))))

(local (defthm ring-of-one
  (and (iff (member-equal u (list s)) (equal u s))
       (equal (list-slots-p (list s)) (list-slotp s))
       (no-duplicatesp-equal (list s))
       (equal (len (list s)) 1)
       (implies (atom x) (and (not (member-equal u x)) (equal (len x) 0))))
  :hints (("Goal" :in-theory (enable member-equal list-slots-p no-duplicatesp-equal len)))))

(local (defthm slot-ok-after-add
  (implies (and (list-has-ring x c) (or (atom x) (member-equal q x)) (storable v)
                (equal s (cdll.lowest_free c)) (list-slotp s) (not (member-equal s x))
                (not (list-removed s c)) (list-slotp u))
           (list-slot-ok u (ring-with s q x c) (arena (c.add_before c (shl q 3) v))))
  :rule-classes nil
  :hints (("Goal" :use (:instance slot-of-ring-ok (s u)) :do-not-induct t
           :cases ((equal u s) (list-used u c))
           :in-theory (e/d (c.add_before) (lowest-free-slot)))
          (and stable-under-simplificationp
               '(:in-theory (e/d (list-slot-ok ring-links-agree) (lowest-free-slot)))))))

(local (defthm add-has-ring
  (implies (and (list-has-ring x c) (or (atom x) (member-equal q x)) (storable v) (has-room c))
           (let ((call (c.add_before c (shl q 3) v)) (s (cdll.lowest_free c)))
             (and (accepted call)
                  (list-has-ring (ring-with s q x c) (arena call))
                  (equal (list-values x (arena call)) (list-values x c))
                  (equal (list-value s (arena call)) v))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (has-ring-by-parts c.add_before) (lowest-free-slot))
           :do-not-induct t
           :use (lowest-free-slot
                 (:instance slot-ok-after-add
                            (s (cdll.lowest_free c))
                            (u (bad-slot 8191 (ring-with (cdll.lowest_free c) q x c)
                                         (arena (c.add_before c (shl q 3) v))))))))))

(local (defthm snc-has-ring
  (implies (and (list-has-ring x c) (storable v) (has-room c))
           (let ((call (c.cdll_snc c v)) (s (cdll.lowest_free c)))
             (and (accepted call)
                  (list-has-ring (append x (list s)) (arena call))
                  (equal (list-values x (arena call)) (list-values x c))
                  (equal (list-value s (arena call)) v))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.cdll_snc neighbours-of-head) :do-not-induct t
           :use (:instance add-has-ring (q (cdll.head c)))))))

; With a free slot, snc appends a storable value and keeps a list well-formed.
(defthm snc-refines
  (implies (and (list-well-formed c) (storable v) (has-room c))
           (let ((call (c.cdll_snc c v)))
             (and (accepted call) (list-well-formed (arena call))
                  (equal (list-sequence (arena call)) (append (list-sequence c) (list v))))))
  :hints (("Goal" :use (:instance snc-has-ring (x (list-ring c))) :do-not-induct t)))

(local (defthm slot-ok-after-turn
  (implies (and (list-has-ring (append x (list s)) c) (list-slotp u) (not (member-equal s x)))
           (list-slot-ok u (cons s x) (!cdll.head s c)))
  :hints (("Goal" :use (:instance slot-of-ring-ok (s u) (x (append x (list s)))) :do-not-induct t
           :in-theory (e/d (list-slot-ok member-equal) (linked-slot removed-slot))))))

(local (defthm turn-has-ring
  (implies (and (list-has-ring (append x (list s)) c) (true-listp x))
           (list-has-ring (cons s x) (!cdll.head s c)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :use (:instance ring-shape (x (append x (list s))))
           :in-theory (e/d (has-ring-by-parts len list-slots-p no-duplicatesp-equal)
                           (ring-shape))))))

; With a free slot, cns conses a storable value and keeps a list well-formed.
(defthm cns-refines
  (implies (and (list-well-formed c) (storable v) (has-room c))
           (let ((call (c.cdll_cns c v)))
             (and (accepted call) (list-well-formed (arena call))
                  (equal (list-sequence (arena call)) (cons v (list-sequence c))))))
  :hints (("Goal" :in-theory (e/d (c.cdll_cns) (snc-refines)) :do-not-induct t
           :use ((:instance snc-has-ring (x (list-ring c)))
                 (:instance turn-has-ring (x (list-ring c)) (s (cdll.lowest_free c))
                            (c (arena (c.cdll_snc c v))))))))

(local (defthm prev-of-following
  (implies (and (list-has-ring x c) (natp j) (< j (len x)))
           (equal (list-prev (slot-after (1+ j) x 0) c) (nth j x)))
  :hints (("Goal" :in-theory (enable slot-after neighbours-of-head) :do-not-induct t
           :cases ((equal j (1- (len x))))))))

; With room, ins puts a storable value after a valid j of a well-formed list.
(defthm ins-refines
  (implies (and (list-well-formed c) (storable v) (has-room c)
                (natp j) (< j (len (list-sequence c))))
           (let ((call (c.cdll_ins c j v)))
             (and (accepted call) (list-well-formed (arena call))
                  (equal (list-sequence (arena call)) (insert-at (1+ j) v (list-sequence c))))))
  :hints (("Goal" :in-theory (e/d (c.cdll_ins) (insert-at insert-after-last)) :do-not-induct t
           :use (:instance add-has-ring
                           (x (list-ring c)) (q (slot-after (1+ j) (list-ring c) 0))))))

; With room, cns1 puts a storable value after the head of a well-formed list.
(defthm cns1-refines
  (implies (and (list-well-formed c) (storable v) (has-room c) (consp (list-sequence c)))
           (let ((call (c.cdll_cns1 c v)) (x (list-sequence c)))
             (and (accepted call) (list-well-formed (arena call))
                  (equal (list-sequence (arena call)) (list* (car x) v (cdr x))))))
  :hints (("Goal" :in-theory (e/d (c.cdll_cns1) (insert-at-end)) :do-not-induct t
           :expand (:free (n x) (insert-at n v x)))))

; Refusals

(defmacro harmless-if-refused (call) `(or (accepted ,call) (equal (arena ,call) c)))

; On any arena, a call that is refused leaves it identical.
(defthm refusal-changes-nothing
  (and (harmless-if-refused (c.cdll_cns c v)) (harmless-if-refused (c.cdll_cns1 c v))
       (harmless-if-refused (c.cdll_snc c v)) (harmless-if-refused (c.cdll_ins c j v))
       (harmless-if-refused (c.cdll_rst c)) (harmless-if-refused (c.cdll_tsr c))
       (harmless-if-refused (c.cdll_del c j))
       (harmless-if-refused (c.cdll_remove c s)) (harmless-if-refused (c.cdll_restore c s)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.cdll_cns c.cdll_cns1 c.cdll_snc c.cdll_ins c.add_before
                                     c.cdll_rst c.cdll_tsr c.cdll_del c.cdll_remove
                                     c.cdll_restore))))

(defmacro status-of-adding (v c)
  `(cond ((equal ,v *list-no-value*) *CDLL_RESERVED*) ((has-room ,c) *CDLL_OK*) (t *CDLL_FULL*)))

(defmacro status-at (j c otherwise)
  `(cond ((equal (cdll.count ,c) 0) *CDLL_EMPTY*)
         ((< ,j (cdll.count ,c)) ,otherwise)
         (t *CDLL_BAD_POSITION*)))

; Each add and delete returns the status that its case calls for.
(defthmd edit-statuses
  (and (equal (status (c.cdll_snc c v)) (status-of-adding v c))
       (equal (status (c.cdll_cns c v)) (status-of-adding v c))
       (equal (status (c.cdll_ins c j v)) (status-at j c (status-of-adding v c)))
       (equal (status (c.cdll_cns1 c v)) (status-at 0 c (status-of-adding v c)))
       (equal (status (c.cdll_del c j)) (status-at j c *CDLL_OK*))
       (equal (status (c.cdll_rst c)) (status-at 0 c *CDLL_OK*))
       (equal (status (c.cdll_tsr c)) (if (equal (cdll.count c) 0) *CDLL_EMPTY* *CDLL_OK*)))
  :hints (("Goal" :in-theory (enable c.cdll_cns c.cdll_cns1 c.cdll_snc c.cdll_ins c.add_before
                                     c.cdll_rst c.cdll_tsr c.cdll_del))))

(defmacro stays-well-formed (call) `(list-well-formed (arena ,call)))

; Each of the nine mutators keeps a list well-formed, on any argument.
(defthm always-well-formed
  (implies (and (list-well-formed c) (signed-byte-p 64 v) (natp j) (natp s))
           (and (stays-well-formed (c.cdll_cns c v)) (stays-well-formed (c.cdll_cns1 c v))
                (stays-well-formed (c.cdll_snc c v)) (stays-well-formed (c.cdll_ins c j v))
                (stays-well-formed (c.cdll_rst c)) (stays-well-formed (c.cdll_tsr c))
                (stays-well-formed (c.cdll_del c j))
                (stays-well-formed (c.cdll_remove c s)) (stays-well-formed (c.cdll_restore c s))))
  :rule-classes nil
  :hints (("Goal" :use refusal-changes-nothing :in-theory (enable edit-statuses)
           :do-not-induct t)))
