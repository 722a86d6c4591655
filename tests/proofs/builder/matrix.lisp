; Every problem that dlx_finish accepts meets the invariant that the laws of the dance assume.
(in-package "ACL2")
(include-book "effects")
(local (include-book "../shared/lemmas"))

; The builder's full invariant. Once the closed options overflow the arena, it says nothing of it.
(defund-nx build-ordered (d c)
  (let* ((phase (dlx.phase d))
         (nodes (dlx.nodes d))
         (items (dlx.items d))
         (closed (if (equal phase *DLX_IN_OPTION*) (dlx.option_start d) nodes))
         (h (* 8 items))
         (n (* 8 (min nodes 8191))))
    (or (not (member phase (list *DLX_ITEMS* *DLX_IN_OPTION* *DLX_OPTIONS*)))
        (and (natp (dlx.primaries d)) (natp items) (natp closed) (natp nodes)
             (<= (dlx.primaries d) items) (< items closed) (<= closed nodes)
             (or (not (equal phase *DLX_IN_OPTION*)) (not (dlx.option_has_primary d))
                 (< closed nodes) (< 8191 closed))
             (or (< 8191 closed)
                 (and (shapep c)
                      (if (equal phase *DLX_ITEMS*)
                          (and (equal nodes (+ 1 items)) (build-alone (+ 8 h) c))
                        (and (build-rings h 0 0 n c) (build-options h (* 8 closed) c)
                             (or (equal phase *DLX_OPTIONS*)
                                 (build-run (* 8 closed) n n c))))))))))

(local (in-theory (enable build-ordered times-minus)))

(defthm build-one-more-is-integer (implies (integerp x) (integerp (+ 1 x))))

(local (defthm first-rings
  (implies (and (build-alone k c) (equal k (+ 8 h)) (equal n k) (build-aligned h))
           (build-rings h 0 0 n c))))

(defthm build-begin-is-ordered
  (implies (and (shapep c) (natp p) (natp s))
           (seq ((mv d c) (c.dlx_begin d c p s)) (build-ordered d c)))
  :hints (("Goal" :in-theory (enable c.dlx_begin) :do-not-induct t
           :use ((:instance build-secondaries-alone (fuel (fuel)) (item p) (n (+ 8 (* 8 (+ p s))))
                            (c (mv-nth 1 (c.dlx_begin-loop1 (fuel) (c.set_header c 0 0 0)
                                                            p 0))))))))

(local (defthm bounds-are-ordered
  (implies (and (build-ordered d c) (natp item) (natp lower) (natp upper))
           (seq ((mv status d c) (c.dlx_set_bounds d c item lower upper)) (build-ordered d c)))
  :hints (("Goal" :in-theory (enable c.dlx_set_bounds) :do-not-induct t))))

(local (defthm option-is-ordered
  (implies (build-ordered d c)
           (seq ((mv status d) (c.dlx_begin_option d label)) (build-ordered d c)))
  :hints (("Goal" :in-theory (enable c.dlx_begin_option) :do-not-induct t))))

(local (defthm entry-writes
  (implies (and (refp n) (refp g) (not (equal n g)))
           (equal (wr 2 n g (wr 2 g v (wr 0 g n (wr 1 (prev g c) n
                                                    (wr 1 n g (wr 0 n (prev g c) c))))))
                  (wr 2 g v (build-append n g c))))
  :hints (("Goal" :in-theory (enable build-append)
           :use (:instance wr-sort-refs (f 2) (x n) (v g) (y g) (w v)
                           (c (wr 0 g n (wr 1 (prev g c) n (wr 1 n g (wr 0 n (prev g c) c))))))))))

(local (defthm entry-added
  (implies (and (build-rings h 0 0 n c) (build-run s n n c) (shapep c) (build-options h s c)
                (natp h) (build-aligned s) (refp n) (refp g) (<= g h) (< h s) (<= s n)
                (< (prev g c) s) (integerp v) (equal r (+ 8 n)))
           (let ((new (wr 3 n r (wr 2 g v (build-append n g c)))))
             (and (shapep new) (build-options h s new)
                  (implies (equal k r) (and (build-rings h 0 0 k new) (build-run s k k new))))))
  :hints (("Goal" :use build-entry-added :in-theory (theory 'minimal-theory)))))

(local (defthm entry-is-ordered
  (implies (and (build-ordered d c) (natp item))
           (seq ((mv status d c) (c.dlx_add_entry d c item colour)) (build-ordered d c)))
  :hints (("Goal" :in-theory (enable c.dlx_add_entry) :do-not-induct t))))

(local (defthm option-dropped
  (implies (and (build-rings h 0 0 n c) (shapep c) (build-options h s c)
                (equal n (* 8 (min (dlx.nodes d) 8191))) (equal s (* 8 slot))
                (natp (dlx.nodes d)) (natp h) (natp slot) (< h s) (<= s n))
           (let ((new (mv-nth 1 (c.drop_option-loop1 8589934592 d c slot))))
             (and (shapep new) (build-rings h 0 0 s new) (build-options h s new))))
  :hints (("Goal" :do-not-induct t
           :use ((:instance build-option-dropped (end (min (dlx.nodes d) 8191)) (fuel (fuel)))
                 build-rings-before-drop
                 (:instance build-rings-after-drop
                            (c (mv-nth 1 (c.drop_option-loop1 (fuel) d c slot)))))))))

(local (defthm option-closed
  (implies (and (equal z (+ -8 e)) (build-options h s c) (build-run s e e c) (natp h) (< h s)
                (< s e) (build-aligned s) (build-aligned e) (<= e 65528))
           (build-options h e (wr 3 z s c)))))

(local (defthm end-is-ordered
  (implies (build-ordered d c)
           (seq ((mv status d c) (c.dlx_end_option d c)) (build-ordered d c)))
  :hints (("Goal" :in-theory (enable c.dlx_end_option c.drop_option) :do-not-induct t))))

(local (defthm finish-is-ordered
  (implies (build-ordered d c)
           (seq ((mv status d c) (c.dlx_finish d c)) (build-ordered d c)))
  :hints (("Goal" :in-theory (enable c.dlx_finish) :do-not-induct t))))

; The layout of a finished problem. It is read before cdll_reserve, which leaves the nodes alone.
(defund-nx build-layout (d c)
  (let ((last (* 8 (dlx.primaries d))))
    (build-table (* 8 (dlx.items d)) (* 8 (dlx.nodes d))
                 (wr 4 0 last (mv-nth 1 (c.dlx_finish-loop1 (fuel) c last 0))))))

(defund-nx build-finishable (d c)
  (and (natp (dlx.primaries d)) (natp (dlx.items d)) (natp (dlx.nodes d))
       (<= (dlx.primaries d) (dlx.items d))
       (or (< 8191 (dlx.nodes d)) (build-complete (* 8 (dlx.items d)) (* 8 (dlx.nodes d)) c))))

(defthm build-ordered-is-finishable
  (implies (and (build-ordered d c) (c.is_between_options d)) (build-finishable d c))
  :hints (("Goal" :in-theory (enable build-complete build-finishable) :do-not-induct t)))

(defthm build-complete-bounds
  (implies (build-complete h n c) (and (< h n) (<= n 65528)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable build-complete))))

(defthm build-finish-is-complete
  (implies (and (build-finishable d c) (c.fits d))
           (let ((last (* 8 (dlx.primaries d))))
             (build-complete (* 8 (dlx.items d)) (* 8 (dlx.nodes d))
                             (wr 4 0 last (mv-nth 1 (c.dlx_finish-loop1 (fuel) c last 0))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable build-finishable))))

; If dlx_finish accepts: the matrix invariant holds, of just the nodes in use, and all are live.
(defmacro build-finished (d c)
  `(seq (m (build-layout ,d ,c))
        ((mv status d c) (c.dlx_finish ,d ,c))
        (implies (equal status *DLX_OK*)
                 (and (matrixp m c)
                      (iff (nodep x m) (and (refp x) (< x (* 8 (dlx.nodes d)))))
                      (implies (nodep x m) (linked x c))))))

(defthm build-finish-gives-matrix
  (implies (or (build-finishable d c) (not (c.is_between_options d))) (build-finished d c))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.dlx_finish build-layout build-finishable)
                                  (linked-of-lane build-complete-of-agenda))
           :use build-finish-is-complete :do-not-induct t)))

(local (defthm finish-gives-matrix
  (implies (build-ordered d c) (build-finished d c))
  :rule-classes nil
  :hints (("Goal" :in-theory nil :use (build-finish-gives-matrix build-ordered-is-finishable)))))

; A call is (:bounds item lower upper), (:option label), (:entry item colour), (:end) or (:finish).
(defun build-calls (calls dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (if (endp calls)
      (mv dlx cdll)
    (seq (x (nfix (nth 1 (car calls))))
         (y (nfix (nth 2 (car calls))))
         ((mv status dlx cdll)
          (case (caar calls)
            (:bounds (c.dlx_set_bounds dlx cdll x y (nfix (nth 3 (car calls)))))
            (:option (seq ((mv status dlx) (c.dlx_begin_option dlx x)) (mv status dlx cdll)))
            (:entry (c.dlx_add_entry dlx cdll x y))
            (:end (c.dlx_end_option dlx cdll))
            (otherwise (c.dlx_finish dlx cdll))))
         (build-calls (cdr calls) dlx cdll))))

(defthm build-arena-has-shape
  (implies (cdllp c) (shapep c))
  :hints (("Goal" :in-theory (e/d (shapep) (nth)))))

(local (in-theory (disable build-ordered nfix nth)))

(defthm build-calls-are-ordered
  (implies (build-ordered d c) (seq ((mv d c) (build-calls calls d c)) (build-ordered d c))))

; What dlx_finish accepts, after any dlx_build.c calls, meets matrixp.
(defthm build-gives-matrix
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv d c) (build-calls calls d c))
                (build-finished d c)))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build-calls calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory (disable cdllp build-calls) :do-not-induct t
              :use (:instance finish-gives-matrix (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built)))))))

; Opens the builder's functions on a small problem, whatever the pair held before.
(defmacro build-by-running (&rest more)
  `'(:do-not-induct t
     :expand ((:free (f c p i) (c.dlx_begin-loop1 f c p i))
              (:free (f c p s i) (c.dlx_begin-loop2 f c p s i))
              (:free (f d c slot) (c.drop_option-loop1 f d c slot)))
     :in-theory (e/d (c.dlx_begin c.set_header c.dlx_set_bounds c.dlx_begin_option c.dlx_add_entry
                      c.dlx_end_option c.drop_option c.dlx_finish build-append build-unlink ,@more)
                     ((:e element-at) (:e div)))))

; Three options, of which the second has no primary item and the third repeats an item.
(defthm build-example-is-accepted
  (seq ((mv d c) (c.dlx_begin d c 2 1))
       ((mv d c) (build-calls '((:bounds 1 0 2) (:option 7) (:entry 0 0) (:entry 2 5) (:end)
                                (:option 8) (:entry 2 6) (:end)
                                (:option 9) (:entry 1 0) (:entry 1 0) (:entry 0 0) (:end))
                              d c))
       ((mv status d c) (c.dlx_finish d c))
       (and (equal status *DLX_OK*) (equal (dlx.options d) 2) (equal (dlx.nodes d) 8)))
  :rule-classes nil
  :hints ((and (equal id *initial-clause-id*) (build-by-running))))
