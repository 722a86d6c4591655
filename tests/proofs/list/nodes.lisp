; Refs, marks and values: the bit-level code of cdll.c, restated a slot at a time.
(in-package "ACL2")
(include-book "../code/code")
(include-book "arena")
(include-book "../shared/bits")
(local (include-book "../shared/lemmas"))

(in-theory (e/d (element-at c.mark_bit) (mv-nth)))

; Refs

(defthm slot-of-ref
  (implies (natp s) (equal (div (shl s 3) 8) s))
  :hints (("Goal" :in-theory (enable shl-is-product) :cases ((< (div (* 8 s) 8) s)))))

(defthm upper-slot-of-ref
  (implies (natp ref) (equal (div (div ref 2) 4) (div ref 8)))
  :hints (("Goal" :cases ((< (div (div ref 2) 4) (div ref 8))))))

(defthm ref-of-slot
  (implies (list-refp ref) (equal (shl (div ref 8) 3) ref))
  :hints (("Goal" :in-theory (enable list-refp shl-is-product remainder-by-div))))

(defthm slot-gives-ref
  (implies (list-slotp s) (list-refp (shl s 3)))
  :hints (("Goal" :in-theory (enable list-refp remainder-by-div))
          (and stable-under-simplificationp '(:in-theory (enable shl-is-product)))))

(defthm ref-gives-slot
  (implies (list-refp ref) (list-slotp (div ref 8)))
  :hints (("Goal" :in-theory (enable list-refp))))

(defthm ref-is-natural (implies (list-refp ref) (natp ref))
  :rule-classes :compound-recognizer
  :hints (("Goal" :in-theory (enable list-refp))))

(defthm slot-ref-fits
  (implies (list-refp ref) (and (unsigned-byte-p 16 ref) (unsigned-byte-p 32 ref)))
  :hints (("Goal" :in-theory (enable list-refp))))

(defthm slot-is-natural (implies (list-slotp s) (natp s)) :rule-classes :compound-recognizer)
(defthm slot-bound (implies (list-slotp s) (< s 8191)) :rule-classes :forward-chaining)

(defthm slot-is-index
  (implies (list-slotp s)
           (and (equal (nfix s) s) (natp s) (< s 8191) (< (div s 32) 256) (unsigned-byte-p 32 s))))

(defthm nfix-of-natural (implies (natp n) (equal (nfix n) n)))

; Marks

(defthm bit-number-bound
  (implies (natp s) (< (remainder s 32) 32))
  :rule-classes (:rewrite :linear)
  :hints (("Goal" :in-theory (enable remainder-by-div))))

(local (defthm same-word-and-bit
  (implies (and (natp s) (natp u) (equal (div s 32) (div u 32)))
           (equal (equal (remainder s 32) (remainder u 32)) (equal s u)))
  :hints (("Goal" :in-theory (enable remainder-by-div)))))

(defthm masks-are-words
  (implies (natp s)
           (and (unsigned-byte-p 32 (shl 1 (remainder s 32)))
                (unsigned-byte-p 32 (+ 4294967295 (- (shl 1 (remainder s 32))))))))

(defthm marks-of-code
  (and (equal (c.is_used c s) (list-used s c)) (equal (c.is_removed c s) (list-removed s c)))
  :hints (("Goal" :in-theory (enable c.is_used c.is_removed list-used list-removed))))

(defmacro mark-rules (name mark read write)
  `(defthm ,name
     (implies (and (equal w (,read (div s 32) c)) (integerp w) (list-slotp s) (list-slotp u))
              (and (equal (,mark u (,write (div s 32) (logior w (shl 1 (remainder s 32))) c))
                          (or (equal u s) (,mark u c)))
                   (equal (,mark u (,write (div s 32)
                                           (logand w (+ 4294967295 (- (shl 1 (remainder s 32)))))
                                           c))
                          (and (not (equal u s)) (,mark u c)))))
     :hints (("Goal" :in-theory (enable ,mark)))))

(mark-rules used-after-marking list-used cdll.used !cdll.used)
(mark-rules removed-after-marking list-removed cdll.removed !cdll.removed)

; (unchanged name (read ...) (write ...) hint ...): no read, a term in c, can tell any write from c.
(defun unchanged-by (reads write)
  (and (consp reads)
       (cons `(equal ,(subst write 'c (car reads)) ,(car reads)) (unchanged-by (cdr reads) write))))

(defun unchanged-by-each (reads writes)
  (and (consp writes)
       (append (unchanged-by reads (car writes)) (unchanged-by-each reads (cdr writes)))))

(defmacro unchanged (name reads writes &rest hint)
  `(defthm ,name (and ,@(unchanged-by-each reads writes)) :hints (("Goal" ,@hint))))

(unchanged links-and-counters-are-apart
           ((list-used u c) (list-removed u c) (list-value u c))
           ((!cdll.node.prev i v c) (!cdll.node.next i v c)
            (!cdll.head v c) (!cdll.count v c) (!cdll.lowest_free v c))
           :in-theory (enable list-used list-removed list-value))

(unchanged used-is-apart ((list-removed u c) (list-value u c)) ((!cdll.used i v c))
           :in-theory (enable list-removed list-value))

(unchanged removed-is-apart ((list-used u c) (list-value u c)) ((!cdll.removed i v c))
           :in-theory (enable list-used list-value))

(unchanged values-are-apart
           ((list-values x c))
           ((!cdll.node.prev i v c) (!cdll.node.next i v c) (!cdll.used i v c) (!cdll.removed i v c)
            (!cdll.head v c) (!cdll.count v c) (!cdll.lowest_free v c))
           :induct (len x))

; Values

(unchanged set-value-writes-only-lanes
           ((cdll.node.prev i c) (cdll.node.next i c) (cdll.used i c) (cdll.removed i c)
            (cdll.head c) (cdll.count c) (cdll.lowest_free c) (list-used u c) (list-removed u c))
           ((c.set_value c ref v))
           :in-theory (enable c.set_value list-used list-removed))

(defthm shift-of-lane
  (implies (natp x) (and (equal (shl x 16) (* 65536 x)) (equal (shl x 32) (* 4294967296 x))))
  :hints (("Goal" :in-theory (enable shl-is-product))))

(defthm join-lanes
  (implies (and (natp x) (natp y))
           (and (implies (< x 65536) (equal (logior x (* 65536 y)) (+ x (* 65536 y))))
                (implies (< x 4294967296) (equal (logior (shl y 32) x) (+ x (* 4294967296 y))))))
  :hints (("Goal" :use ((:instance logior-of-lanes (n 16)) (:instance logior-of-lanes (n 32))))))

(local (in-theory (enable fold-factors)))

(defthm value-of-code
  (implies (and (cdllp c) (list-refp ref)) (equal (c.value_at c ref) (list-value (div ref 8) c)))
  :hints (("Goal" :in-theory (e/d (c.value_at list-value list-refp) (shift-of-lane))
           :use ((:instance shift-of-lane (x (cdll.node.lane1 (div ref 8) c)))
                 (:instance shift-of-lane (x (cdll.upper.lane3 (div ref 8) c)))))))

(defthm next-lane
  (implies (natp x)
           (and (equal (div (div x 65536) 65536) (div x 4294967296))
                (equal (div (div x 4294967296) 65536) (div x 281474976710656))))
  :rule-classes nil
  :hints (("Goal" :cases ((< (div (div x 65536) 65536) (div x 4294967296))
                          (< (div (div x 4294967296) 65536) (div x 281474976710656))))))

(defthm unsigned-value
  (implies (signed-byte-p 64 v)
           (and (natp (as-unsigned v 64)) (< (as-unsigned v 64) 18446744073709551616)
                (equal (as-signed (as-unsigned v 64) 64) v)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable as-signed as-unsigned))))

(local (defthm minus-is-product (equal (- (* 65536 x)) (* -65536 x))))

(local (defthm lanes-add-up
  (implies (and (natp x) (equal a (div x 65536)) (equal b (div x 4294967296))
                (equal d (div x 281474976710656)))
           (equal (+ (logand x 65535) (* 65536 (logand a 65535)) (* 4294967296 (logand b 65535))
                     (* 281474976710656 d))
                  x))
  :hints (("Goal" :use next-lane))))

(defthm value-after-set-value
  (implies (and (list-slotp s) (list-slotp u) (signed-byte-p 64 v))
           (equal (list-value u (c.set_value c (shl s 3) v)) (if (equal u s) v (list-value u c))))
  :hints (("Goal" :in-theory (e/d (c.set_value list-value) (lowest-lane commutativity-of-+))
           :use unsigned-value)))

(defthm values-after-set-value
  (implies (and (list-slotp s) (list-slots-p x) (not (member-equal s x)) (signed-byte-p 64 v))
           (equal (list-values x (c.set_value c (shl s 3) v)) (list-values x c))))

(defthm arena-after-set-value
  (implies (and (cdllp c) (list-slotp s) (signed-byte-p 64 v)) (cdllp (c.set_value c (shl s 3) v)))
  :hints (("Goal" :in-theory (enable c.set_value) :use unsigned-value)))

; The search for the lowest free slot

(unchanged search-writes-only-lowest-free
           ((cdll.node.prev i c) (cdll.node.next i c) (cdll.head c) (cdll.count c)
            (list-used u c) (list-removed u c) (list-value u c) (list-values x c))
           ((c.add_before-loop1 fuel c))
           :induct (c.add_before-loop1 fuel c) :in-theory (enable c.add_before-loop1))

(defthm arena-after-search
  (implies (cdllp c) (cdllp (c.add_before-loop1 fuel c)))
  :hints (("Goal" :in-theory (enable c.add_before-loop1))))

(defthm search-stays-in-range
  (implies (and (cdllp c) (<= (cdll.lowest_free c) 8191))
           (<= (cdll.lowest_free (c.add_before-loop1 fuel c)) 8191))
  :hints (("Goal" :in-theory (enable c.add_before-loop1))))

(defthm search-stops-at-free
  (implies (and (list-used u c) (list-slotp u) (cdllp c)
                (natp fuel) (< (- 8191 (cdll.lowest_free c)) fuel))
           (not (equal u (cdll.lowest_free (c.add_before-loop1 fuel c)))))
  :hints (("Goal" :in-theory (enable c.add_before-loop1))))

(defthm search-passes-no-free
  (implies (and (not (list-used u c)) (list-slotp u) (cdllp c) (<= (cdll.lowest_free c) u))
           (<= (cdll.lowest_free (c.add_before-loop1 fuel c)) u))
  :hints (("Goal" :in-theory (enable c.add_before-loop1))))

(in-theory (disable list-slotp nfix natp unsigned-byte-p signed-byte-p div-bounds))
