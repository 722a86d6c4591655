; A matrix that is built with dlx_add_four is the problem of its options.
(in-package "ACL2")
(include-book "built")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (append-associates fold-factors) (bounds-stored options-stored))))

; The options as build-fours takes them.
(defun as-headers (options)
  (if (endp options)
      nil
    (let ((o (car options)))
      (cons (list (first o) (header-of (second o)) (header-of (third o)) (header-of (fourth o))
                  (header-of (fifth o)))
            (as-headers (cdr options))))))

(defthm add-fours-is-build-fours
  (equal (add-fours options d c) (build-fours (as-headers options) d c))
  :rule-classes nil)

(local (defthm header-is-ref
  (implies (and (natp item) (< item 8190)) (refp (+ 8 (* 8 item))))
  :hints (("Goal" :in-theory (enable refp)))))

(defthm fours-have-headers
  (implies (and (all-fours options items) (natp items) (< items 8191))
           (build-all-fours (as-headers options) items)))

(local (defthm read-after-bulk-entry
  (implies (and (refp x) (refp n) (refp g) (member f '(2 3 4 5)))
           (equal (rd f x (c.dlx_bulk_entry c n g r label))
                  (cond ((and (equal x n) (equal f 2)) g)
                        ((and (equal x n) (equal f 3)) r)
                        ((and (equal x n) (equal f 4)) 0)
                        ((and (equal x n) (equal f 5)) label)
                        ((and (equal x g) (equal f 2)) (+ 1 (rd f x c)))
                        (t (rd f x c)))))
  :hints (("Goal" :in-theory (enable c.dlx_bulk_entry)))))

(local (defthm bulk-entry-keeps-options
  (implies (and (options-stored options x e k c) (refp n) (refp g) (< g x) (<= e n))
           (options-stored options x e k (c.dlx_bulk_entry c n g r label)))
  :hints (("Goal" :in-theory (enable c.dlx_bulk_entry)))))

(local (defthm bulk-entry-keeps-bounds
  (implies (and (bounds-stored item nil c) (natp item) (refp n) (refp g) (< (+ 8 (* 8 item)) n))
           (bounds-stored item nil (c.dlx_bulk_entry c n g r label)))
  :hints (("Goal" :in-theory (enable bounds-stored)))))

(local (defthm slot-is-ref
  (implies (and (natp n) (< (+ n 3) 8191))
           (and (refp (* 8 n)) (refp (+ 8 (* 8 n))) (refp (+ 16 (* 8 n))) (refp (+ 24 (* 8 n)))))
  :hints (("Goal" :in-theory (enable refp)))))

(local (defund-nx holds-fours (item items options d c)
  (and (holds-problem item items nil options nil d c)
       (equal (dlx.phase d) *DLX_ITEMS*) (equal (dlx.items d) items)
       (natp items) (natp (dlx.nodes d)) (< items (dlx.nodes d)))))

(local (defthm four-is-held
  (implies (and (holds-fours item items options d c)
                (equal option (list label (cons w 0) (cons x 0) (cons y 0) (cons z 0)))
                (natp w) (natp x) (natp y) (natp z)
                (< w items) (< x items) (< y items) (< z items))
           (seq ((mv d c) (c.dlx_add_four d c label (+ 8 (* 8 w)) (+ 8 (* 8 x)) (+ 8 (* 8 y))
                                          (+ 8 (* 8 z))))
                (holds-fours item items (append options (list option)) d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable holds-fours holds-problem c.dlx_add_four) :do-not-induct t
           :use (:instance one-more-option (x (+ 8 (* 8 items))) (k (* 8 items))
                           (s (* 8 (dlx.nodes d))) (e (+ 32 (* 8 (dlx.nodes d))))
                           (c (mv-nth 1 (c.dlx_add_four d c label (+ 8 (* 8 w)) (+ 8 (* 8 x))
                                                        (+ 8 (* 8 y)) (+ 8 (* 8 z))))))))))

(local (defun-nx fours-induction (options done d c)
  (if (endp options)
      (list done d c)
    (seq ((mv d c) (add-fours (list (car options)) d c))
         (fours-induction (cdr options) (append done (list (car options))) d c)))))

(local (defthm fours-are-held
  (implies (and (holds-fours item items done d c) (all-fours options items)
                (true-listp done) (true-listp options))
           (seq ((mv d c) (add-fours options d c))
                (holds-fours item items (append done options) d c)))
  :rule-classes nil
  :hints (("Goal" :induct (fours-induction options done d c) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use (:instance four-is-held (options done) (option (car options))
                                 (label (caar options))
                                 (w (car (second (car options)))) (x (car (third (car options))))
                                 (y (car (fourth (car options))))
                                 (z (car (fifth (car options))))))))))

(local (defthm begin-holds-fours
  (implies (and (natp items) (< items 8191))
           (seq ((mv d c) (c.dlx_begin d c items 0)) (holds-fours item items nil d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable holds-fours))
          (and stable-under-simplificationp '(:in-theory (enable c.dlx_begin))))))

(defthm fours-hold-given
  (implies (and (natp items) (< items 8191) (all-fours options items) (true-listp options))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                (holds-given item (problem items nil options) d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable holds-given holds-fours) :do-not-induct t
           :use (begin-holds-fours
                 (:instance fours-are-held (done nil) (d (mv-nth 0 (c.dlx_begin d c items 0)))
                            (c (mv-nth 1 (c.dlx_begin d c items 0))))))))
