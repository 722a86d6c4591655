; A problem that is made with dlx_add_four alone also meets the invariant of the dance.
(in-package "ACL2")
(include-book "matrix")

(local (defthm bulk-entry-writes
  (implies (and (refp n) (refp g) (refp (prev g c)) (< g n) (< (prev g c) n))
           (equal (c.dlx_bulk_entry c n g right label)
                  (wr 5 n label
                      (wr 4 n 0 (wr 3 n right (wr 2 g (+ 1 (lane0 g c)) (build-append n g c)))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_bulk_entry build-append wr-sort-fields wr-sort-refs)))))

; The option from s up to n is open.
(local (defund partial (h s n c)
  (and (shapep c) (build-rings h 0 0 n c) (build-options h s c) (build-run s n n c))))

(local (defund room-for (h s n g)
  (and (natp h) (build-aligned s) (refp n) (refp g) (<= g h) (< h s) (<= s n))))

(local (defthm middle-entry
  (implies (and (partial h s n c) (room-for h s n g) (< (prev g c) s) (equal k (+ 8 n)))
           (partial h s k (c.dlx_bulk_entry c n g k label)))
  :hints (("Goal" :in-theory (enable partial room-for) :do-not-induct t
           :use ((:instance bulk-entry-writes (right k))
                 (:instance build-entry-added (v (+ 1 (lane0 g c)))))))))

(local (defthm last-entry-writes
  (implies (refp n)
           (equal (c.dlx_bulk_entry c n g s label) (wr 3 n s (c.dlx_bulk_entry c n g k label))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_bulk_entry wr-sort-fields)))))

(local (defthm last-entry
  (implies (and (partial h s n c) (room-for h s n g) (< (prev g c) s) (equal k (+ 8 n))
                (build-aligned h))
           (build-complete h k (c.dlx_bulk_entry c n g s label)))
  :hints (("Goal" :in-theory (e/d (partial room-for build-complete) (middle-entry))
           :do-not-induct t
           :use (middle-entry last-entry-writes
                 (:instance build-one-more-option (e k) (c (c.dlx_bulk_entry c n g k label)))
                 (:instance build-gap-at-least (x n) (y 65528)))))))

(local (defthm other-column
  (implies (and (refp x) (refp g) (refp n) (not (equal x g)) (not (equal x n)))
           (equal (prev x (c.dlx_bulk_entry c n g right label)) (prev x c)))
  :hints (("Goal" :in-theory (enable c.dlx_bulk_entry)))))

(local (defthm complete-is-partial
  (implies (build-complete h s c)
           (and (partial h s s c) (implies (and (refp g) (<= g h)) (< (prev g c) s))))
  :hints (("Goal" :in-theory (enable partial build-complete)))))

(local (defthm has-room
  (implies (and (natp h) (build-aligned s) (build-aligned n) (< n 65528) (refp g) (<= g h) (< h s)
                (<= s n))
           (room-for h s n g))
  :hints (("Goal" :in-theory (enable room-for)))))

(local (defthm more-steps
  (implies (build-aligned x) (and (build-aligned (+ 16 x)) (build-aligned (+ 24 x))))
  :hints (("Goal" :in-theory (enable build-aligned)))))

; The headers of four different items, out of the first `items`.
(defun build-four-headers (w x y z items)
  (and (refp w) (refp x) (refp y) (refp z) (no-duplicatesp (list 0 w x y z))
       (<= w (* 8 items)) (<= x (* 8 items)) (<= y (* 8 items)) (<= z (* 8 items))))

(local (defthm four-is-finishable
  (implies (and (build-finishable d c) (build-four-headers w x y z (dlx.items d)))
           (seq ((mv d c) (c.dlx_add_four d c label w x y z)) (build-finishable d c)))
  :hints (("Goal" :in-theory (enable c.dlx_add_four build-finishable) :do-not-induct t))))

(local (defthm four-keeps-items
  (equal (dlx.items (mv-nth 0 (c.dlx_add_four d c label w x y z))) (dlx.items d))
  :hints (("Goal" :in-theory (enable c.dlx_add_four)))))

; An option is (label w x y z).
(defun build-all-fours (options items)
  (or (endp options)
      (let ((o (car options)))
        (and (build-four-headers (nth 1 o) (nth 2 o) (nth 3 o) (nth 4 o) items)
             (build-all-fours (cdr options) items)))))

(defun build-fours (options dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (if (endp options)
      (mv dlx cdll)
    (seq (o (car options))
         ((mv dlx cdll)
          (c.dlx_add_four dlx cdll (nth 0 o) (nth 1 o) (nth 2 o) (nth 3 o) (nth 4 o)))
         (build-fours (cdr options) dlx cdll))))

(local (in-theory (disable build-four-headers nth cdllp)))

(defthm build-fours-are-finishable
  (implies (and (build-finishable d c) (build-all-fours options (dlx.items d)))
           (seq ((mv d c) (build-fours options d c)) (build-finishable d c))))

(defthm build-after-begin
  (implies (and (natp items) (< items 8191))
           (let ((d (mv-nth 0 (c.dlx_begin d c items 0))))
             (and (equal (dlx.items d) items) (equal (dlx.phase d) *DLX_ITEMS*)
                  (equal (dlx.features d) 0) (c.is_between_options d))))
  :hints (("Goal" :in-theory (enable c.dlx_begin c.is_between_options))))

; An accepted problem of well-formed dlx_add_fours meets matrixp.
(defthm build-fours-give-matrix
  (implies (and (cdllp c) (natp items) (< items 8191) (build-all-fours options items))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (build-fours options d c))
                (build-finished d c)))
  :rule-classes nil
  :hints ((let ((built '(build-fours options (mv-nth 0 (c.dlx_begin d c items 0))
                                     (mv-nth 1 (c.dlx_begin d c items 0)))))
            `(:in-theory (disable build-fours) :do-not-induct t
              :use (:instance build-finish-gives-matrix
                              (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built)))))))

(defthm build-fours-are-accepted
  (seq (options '((1 8 16 24 32) (2 40 16 8 24)))
       ((mv d c) (c.dlx_begin d c 5 0))
       ((mv d c) (build-fours options d c))
       (and (build-all-fours options 5) (equal (mv-nth 0 (c.dlx_finish d c)) *DLX_OK*)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_begin c.dlx_add_four c.dlx_finish))))
