; A ready matrix lies as the tally reads it: its options in order, and an entry's NEXT is its header
; just if no later entry has its item.
(in-package "ACL2")
(include-book "start")
(include-book "../answers/stored")
(include-book "../builder/layout")
(include-book "../trail/legal-options")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (fold-factors) (entry-at build-gap))))

(local (defthm next-ref
  (implies (refp x) (iff (refp (+ 8 x)) (< x 65520)))
  :hints (("Goal" :in-theory (enable refp)))))

; The entries from x to the end of their option, and the options from x up to the ref e.

(defun tally-row (x k c)
  (declare (xargs :measure (nfix (- 65536 (nfix x)))))
  (if (and (refp x) (equal (right x c) (+ 8 x)))
      (cons (entry-at x k c) (tally-row (+ 8 x) k c))
    (list (entry-at x k c))))

(defun tally-rows (x e k c)
  (declare (xargs :measure (nfix (- 65536 (nfix x)))))
  (and (refp x) (< x e)
       (cons (cons (lane3 x c) (tally-row x k c))
             (tally-rows (+ x (* 8 (len (tally-row x k c)))) e k c))))

(defund tally-options (p)
  (tally-rows (+ 8 (* 8 (p.items p))) (* 8 (p.nodes p)) (* 8 (p.primaries p)) (p.arena p)))

(local (defthm row-is-stored
  (implies (and (entries-stored entries label x e last k c) (consp entries) (<= last x))
           (and (equal (tally-row x k c) entries) (equal (lane3 x c) label) (refp x)))
  :rule-classes nil
  :hints (("Goal" :induct (entries-stored entries label x e last k c)))))

(local (defthm some-length (implies (consp l) (< 0 (len l))) :rule-classes :linear))

(local (defthm no-rows
  (equal (tally-rows e e k c) nil)
  :hints (("Goal" :expand (tally-rows e e k c)))))

(defthm tally-rows-are-stored
  (implies (options-stored options x e k c) (equal (tally-rows x e k c) (true-list-fix options)))
  :hints (("Goal" :induct (options-stored options x e k c) :do-not-induct t
           :in-theory (e/d (past) (entries-stored tally-row)))
          (and stable-under-simplificationp
               '(:use (:instance row-is-stored (entries (cdar options)) (label (caar options))
                                 (e (past (car options) x)) (last x))))))

(local (defmacro arena () '(p.arena p)))
(local (defmacro headers-end () '(+ 8 (* 8 (p.items p)))))
(local (defmacro matrix-end () '(* 8 (p.nodes p))))
(local (defmacro entry-of (x) `(entry-at ,x (* 8 (p.primaries p)) (arena))))

; The entries from x up to e.
(local (defun flat (x e p)
  (declare (xargs :measure (nfix (- 65536 (nfix x)))))
  (and (refp x) (< x e) (cons (entry-of x) (flat (+ 8 x) e p)))))

; Columns.

(local (defthm sizes
  (implies (problemp p)
           (and (matrixp (p.layout p) (arena)) (<= (p.primaries p) (p.items p))
                (< (p.items p) (p.nodes p)) (<= (p.nodes p) 8191)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable problemp)))))

(local (defthm nodes-are-linked
  (implies (and (problemp p) (nodep x (p.layout p))) (equal (prev (next x (arena)) (arena)) x))
  :rule-classes nil
  :hints (("Goal" :in-theory '(problemp ready-node linked) :use nodes-ready-necc))))

(local (defthm node-in-column
  (implies (and (problemp p) (refp x) (< x (matrix-end)))
           (let ((y (next x (arena))))
             (and (refp y) (< y (matrix-end)) (equal (prev y (arena)) x)
                  (equal (item-of y) (item-of x)) (refp (item-of x)) (< (item-of x) (headers-end))
                  (or (equal y (item-of x)) (and (< x y) (<= (headers-end) y)))
                  (if (< x (headers-end))
                      (equal (item-of x) x)
                    (and (not (equal (item-of x) 0)) (equal (lane0 x (arena)) (item-of x)))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (union-theories '(sizes matrix-parts column-facts links-stay-in-column
                                        entry-facts build-gap build-ref-is-aligned (:t p.items)
                                        build-aligned-steps natp-compound-recognizer)
                                      (theory 'minimal-theory))
           :use (node-by-ref nodes-are-linked (:instance node-by-ref (x (next x (arena))))
                 (:instance node-by-ref (x (item-of x)))
                 (:instance build-ref-is-aligned (x (next x (arena))))
                 (:instance build-gap-at-least (x (* 8 (p.items p))) (y (next x (arena))))
                 (:instance column-ascends (m (p.layout p)) (c (arena))))))))

(local (defun down-column (y p)
  (declare (xargs :measure (nfix (- 65536 (nfix y)))))
  (if (and (refp y) (refp (next y (arena))) (< y (next y (arena))))
      (down-column (next y (arena)) p)
    y)))

(local (defthm last-is-greatest
  (implies (and (problemp p) (refp y) (< y (matrix-end))) (<= y (prev (item-of y) (arena))))
  :rule-classes nil
  :hints (("Goal" :induct (down-column y p) :do-not-induct t)
          (and stable-under-simplificationp '(:use (:instance node-in-column (x y)))))))

(local (defthm entry-of-ref
  (implies (and (problemp p) (refp x) (<= (headers-end) x) (< x (matrix-end)))
           (let ((item (car (entry-of x))))
             (and (natp item) (equal (tally-header item) (item-of x))
                  (equal (cdr (entry-of x)) (if (< item (p.primaries p)) 0 (lane2 x (arena)))))))
  :rule-classes nil
  :hints (("Goal" :use node-in-column :do-not-induct t
           :in-theory (enable entry-at tally-header refp)))))

(local (defthm item-by-header
  (implies (and (problemp p) (natp item) (refp x) (<= (headers-end) x) (< x (matrix-end)))
           (equal (equal (car (entry-of x)) item) (equal (item-of x) (tally-header item))))
  :hints (("Goal" :use (entry-of-ref (:instance tally-headers-differ (a (car (entry-of x)))
                                                (b item)))
           :in-theory (disable tally-headers-differ) :do-not-induct t))))

(local (defthm none-after-the-last
  (implies (and (problemp p) (natp item) (<= (headers-end) x)
                (< (prev (tally-header item) (arena)) x))
           (not (tally-among item (flat x (matrix-end) p))))
  :hints (("Goal" :induct (flat x (matrix-end) p) :do-not-induct t)
          (and stable-under-simplificationp '(:use (:instance last-is-greatest (y x)))))))

(local (defthm entry-is-among
  (implies (and (problemp p) (natp item) (build-aligned x) (<= (headers-end) x) (<= x y) (refp y)
                (< y (matrix-end)) (equal (item-of y) (tally-header item)))
           (tally-among item (flat x (matrix-end) p)))
  :rule-classes nil
  :hints (("Goal" :induct (flat x (matrix-end) p) :do-not-induct t)
          (and stable-under-simplificationp '(:use build-gap-at-least)))))

; No node of x's column lies between x and e.
(local (defthm next-is-header
  (implies (and (problemp p) (natp item) (refp x) (< x (matrix-end))
                (equal (item-of x) (tally-header item))
                (build-aligned e) (<= (headers-end) e) (< x e)
                (or (<= (next x (arena)) x) (< (next x (arena)) (headers-end))
                    (<= e (next x (arena)))))
           (iff (equal (next x (arena)) (tally-header item))
                (not (tally-among item (flat e (matrix-end) p)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable flat)
           :use (node-in-column (:instance entry-is-among (x e) (y (next x (arena)))))))))

; One option, from s up to e.

(local (defmacro is-option ()
  '(and (problemp p) (build-option s e (p.layout p)) (refp s) (build-aligned e) (< s e)
        (<= (headers-end) s) (<= e (matrix-end)) (<= e 65528))))

(local (defthm right-in-option
  (implies (and (build-option s e (p.layout p)) (problemp p) (refp s) (<= e 65528)
                (build-within x s e))
           (equal (right x (arena)) (if (< (+ 8 x) e) (+ 8 x) s)))
  :hints (("Goal" :do-not-induct t :use (:instance entry-facts (m (p.layout p)) (c (arena)))
           :in-theory (disable entry-facts)))))

(local (defthm row-is-flat
  (implies (and (is-option) (build-within x s e))
           (equal (tally-row x (* 8 (p.primaries p)) (arena)) (flat x e p)))
  :hints (("Goal" :induct (flat x e p) :do-not-induct t))))

(local (defthm length-of-flat
  (implies (and (build-aligned x) (build-aligned e) (<= x e) (<= e 65528))
           (equal (+ x (* 8 (len (flat x e p)))) e))
  :hints (("Goal" :induct (flat x e p))
          (and stable-under-simplificationp '(:use (:instance build-gap-at-least (y e)))))))

(local (defthm flat-in-two
  (implies (and (build-aligned x) (build-aligned e) (<= x e) (<= e end) (<= end 65528))
           (equal (append (flat x e p) (flat e end p)) (flat x end p)))
  :hints (("Goal" :induct (flat x e p))
          (and stable-under-simplificationp '(:use (:instance build-gap-at-least (y e)))))))

(local (defthm item-is-not-repeated
  (implies (and (is-option) (build-within x s e) (< x y) (natp item)
                (equal (item-of x) (tally-header item)))
           (not (tally-among item (flat y e p))))
  :rule-classes nil
  :hints (("Goal" :induct (flat y e p) :do-not-induct t)
          (and stable-under-simplificationp
               '(:use (:instance build-option-necc (m (p.layout p))))))))

(local (defthm flat-is-not-empty (equal (consp (flat x e p)) (and (refp x) (< x e)))))

(local (defthm option-is-laid
  (implies (and (is-option) (build-aligned x) (<= s x))
           (tally-laid (flat x e p) (flat e (matrix-end) p) x s (p.primaries p) (matrix-end)
                       (arena)))
  :hints (("Goal" :induct (flat x e p) :do-not-induct t :in-theory (disable item-by-header))
          (and stable-under-simplificationp
               '(:use (entry-of-ref node-in-column
                       (:instance next-is-header (item (car (entry-of x))))
                       (:instance item-is-not-repeated (item (car (entry-of x))) (y (+ 8 x)))
                       (:instance build-option-necc (m (p.layout p)) (y (next x (arena))))))))))

; All the options.

(local (defund begins-option (x p)
  (and (build-aligned x) (<= (headers-end) x) (<= x (matrix-end))
       (or (equal x (headers-end)) (not (equal (right (+ -8 x) (arena)) x))))))

(local (defund-nx end-of (x p) (mv-nth 1 (build-in-option-witness x (p.layout p)))))

(local (defthm option-is-of-entries
  (implies (and (problemp p) (build-option s e (p.layout p)) (build-within x s e))
           (and (<= (headers-end) x) (< x (matrix-end))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable build-gap)
           :use (node-by-ref (:instance build-option-necc (m (p.layout p))))))))

(local (defthm option-begins-here
  (implies (and (problemp p) (build-option s e (p.layout p)) (refp s) (build-aligned e)
                (<= e 65528) (build-within x s e) (begins-option x p))
           (and (equal s x) (begins-option e p)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable begins-option)
           :use ((:instance option-is-of-entries (x s))
                 (:instance option-is-of-entries (x (+ -8 e)))
                 (:instance build-gap-at-least (x s) (y x)) (:instance build-gap-at-least (y e))
                 (:instance build-gap-at-least (x (+ -8 e)) (y (matrix-end))))))))

(local (defthm option-from-here
  (implies (and (problemp p) (build-consecutive (p.layout p)) (begins-option s p)
                (< s (matrix-end)))
           (let ((e (end-of s p))) (and (is-option) (begins-option e p))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable end-of build-in-option begins-option)
           :use ((:instance build-consecutive-necc (x s) (m (p.layout p)))
                 (:instance node-by-ref (x s))
                 (:instance option-begins-here (x s) (e (end-of s p))
                            (s (mv-nth 0 (build-in-option-witness s (p.layout p))))))))))

(local (defthm options-end
  (implies (and (begins-option x p) (problemp p))
           (and (build-aligned x) (<= x (matrix-end)) (<= x 65528)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable begins-option)))))

(local (defthm flat-is-empty (implies (<= e x) (equal (flat x e p) nil))))

(local (defthm rows-are-laid
  (let ((rows (tally-rows s (matrix-end) (* 8 (p.primaries p)) (arena))))
    (implies (and (problemp p) (build-consecutive (p.layout p)) (begins-option s p))
             (and (equal (entries-of rows) (flat s (matrix-end) p))
                  (tally-all-laid rows s (p.primaries p) (matrix-end) (arena)))))
  :hints (("Goal" :induct (tally-rows s (matrix-end) (* 8 (p.primaries p)) (arena))
           :do-not-induct t :in-theory (disable tally-row tally-laid (:d flat)))
          (and stable-under-simplificationp
               '(:use option-from-here)))))

(local (defthm first-option-begins
  (implies (problemp p) (begins-option (headers-end) p))
  :hints (("Goal" :in-theory (enable begins-option)))))

; Items that are in no option.

(local (defthm header-is-alone
  (implies (and (problemp p) (natp item) (< item (p.primaries p)))
           (equal (equal (next (tally-header item) (arena)) (tally-header item))
                  (not (tally-among item (flat (headers-end) (matrix-end) p)))))
  :hints (("Goal" :do-not-induct t :in-theory (disable flat)
           :use (tally-header (:instance node-in-column (x (tally-header item)))
                 (:instance next-is-header (x (tally-header item)) (e (headers-end))))))))

(local (defun up-to (item k)
  (declare (xargs :measure (nfix (- k item))))
  (if (and (natp item) (natp k) (< item k)) (up-to (1+ item) k) item)))

(local (defthm unused-is-not-reached
  (let ((entries (flat (headers-end) (matrix-end) p)))
    (implies (and (problemp p) (natp item) (<= item (p.primaries p)))
             (equal (tally-reach (p.primaries p) entries)
                    (and (tally-reach item entries)
                         (not (tally-one-is-unused item (p.primaries p) (arena)))))))
  :rule-classes nil
  :hints (("Goal" :induct (up-to item (p.primaries p))
           :do-not-induct t :in-theory (disable flat)
           :expand ((:free (entries) (tally-reach (+ 1 item) entries)))))))

(defthm tally-is-given-when-ready
  (implies (and (ready d c p) (build-consecutive (p.layout p)))
           (tally-is-given (tally-options p) d c))
  :hints (("Goal" :do-not-induct t
           :use ((:instance unused-is-not-reached (item 0))
                 (:instance rows-are-laid (s (headers-end))) first-option-begins)
           :in-theory (e/d (ready describes tally-is-given tally-options)
                           (flat tally-rows rows-are-laid first-option-begins)))))
