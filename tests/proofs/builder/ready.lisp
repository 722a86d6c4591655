; Every problem that dlx_finish accepts is `ready`, which is all that the search assumes.
(in-package "ACL2")
(include-book "calls")
(include-book "../trail/state")

; The problem, given the state before dlx_finish.
(defund-nx build-problem (d c)
  (list (build-layout d c) (dlx.primaries d) (dlx.items d) (dlx.nodes d) (dlx.features d)
        (mv-nth 2 (c.dlx_finish d c))))

(local (defthm read-after-agenda
  (implies (and (refp last) (refp y) (refp x) (natp i) (natp fuel) (< (nfix (- last y)) fuel))
           (equal (rd i x (mv-nth 1 (c.dlx_finish-loop1 fuel c last y)))
                  (cond ((and (equal i 3) (<= y x) (< x last)) (+ 8 x))
                        ((and (equal i 4) (< y x) (<= x last)) (+ -8 x))
                        (t (rd i x c)))))
  :hints (("Goal" :in-theory (enable c.dlx_finish-loop1) :induct (c.dlx_finish-loop1 fuel c last y))
          (and (equal (len (access clause-id id :case-lst)) 1)
               '(:use ((:instance build-gap-at-least (x y) (y last))
                       (:instance build-gap-at-least (x y) (y x))))))))

; What dlx_finish makes of the arena c at the node x.
(local (defun-nx finished-at (x k h c p)
  (let ((new (p.arena p)))
    (and (equal (item-of x) (build-col x h c))
         (linked x new)
         (equal (lane0 x new) (lane0 x c))
         (equal (lane3 x new) (lane3 x c))
         (equal (right x new) (if (< x k) (+ 8 x) (right x c)))
         (equal (lane2 x new) (cond ((equal x 0) k) ((<= x k) (+ -8 x)) (t (lane2 x c))))))))

(local (defund-nx accepted (d c)
  (and (build-finishable d c) (build-laned d c) (c.is_between_options d) (c.fits d))))

(local (defthm accepted-sizes
  (implies (accepted d c)
           (and (natp (dlx.primaries d)) (natp (dlx.items d)) (natp (dlx.nodes d))
                (<= (dlx.primaries d) (dlx.items d)) (< (dlx.items d) (dlx.nodes d))
                (<= (dlx.nodes d) 8191)
                (build-lanes (* 8 (dlx.primaries d)) (* 8 (dlx.items d)) (dlx.features d)
                             (* 8 (dlx.nodes d)) c)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable accepted build-laned)))))

(local (defthm sizes-of-problem
  (implies (accepted d c)
           (and (equal (p.primaries (build-problem d c)) (dlx.primaries d))
                (equal (p.items (build-problem d c)) (dlx.items d))
                (equal (p.nodes (build-problem d c)) (dlx.nodes d))
                (equal (p.features (build-problem d c)) (dlx.features d))))
  :hints (("Goal" :in-theory (enable build-problem p.primaries p.items p.nodes p.features)))))

(local (defthmd parts-of-problem
  (and (equal (p.layout (build-problem d c)) (build-layout d c))
       (equal (p.arena (build-problem d c)) (mv-nth 2 (c.dlx_finish d c))))
  :hints (("Goal" :in-theory (enable build-problem p.layout p.arena)))))

(local (defthm matrix-of-problem
  (implies (accepted d c)
           (let ((p (build-problem d c)))
             (and (matrixp (p.layout p) (p.arena p))
                  (build-consecutive (p.layout p))
                  (iff (nodep x (p.layout p)) (and (refp x) (< x (* 8 (dlx.nodes d))))))))
  :hints (("Goal" :in-theory (e/d (accepted parts-of-problem c.dlx_finish build-layout)
                                  (build-complete-of-agenda accepted-sizes))
           :use (build-finish-is-complete accepted-sizes) :do-not-induct t))))

(local (defthm node-of-problem
  (implies (and (accepted d c) (refp x) (< x (* 8 (dlx.nodes d))))
           (finished-at x (* 8 (dlx.primaries d)) (* 8 (dlx.items d)) c (build-problem d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (accepted parts-of-problem c.dlx_finish build-layout build-col)
                                  (build-complete-of-agenda accepted-sizes linked-of-lane))
           :use (build-finish-is-complete accepted-sizes) :do-not-induct t))))

(local (defthm column-of-problem
  (implies (and (accepted d c) (refp x) (< x (* 8 (dlx.nodes d))))
           (equal (column x (p.layout (build-problem d c)))
                  (if (<= x (* 8 (dlx.items d))) x (lane0 x c))))
  :hints (("Goal" :in-theory (enable build-col) :use node-of-problem))))

(local (defthm tally-is-count
  (implies (and (accepted d c) (natp first) (natp count) (< (dlx.items d) first)
                (equal (+ first count) (dlx.nodes d)))
           (equal (tally g (refs first count) (build-problem d c))
                  (build-count g (* 8 first) (* 8 (dlx.nodes d)) c)))
  :hints (("Goal" :induct (refs first count)
           :expand ((:free (n) (build-count g (* 8 first) n c)))))))

(local (defthm length-of-column
  (implies (accepted d c)
           (equal (tally g (all-entries (build-problem d c)) (build-problem d c))
                  (build-count g (+ 8 (* 8 (dlx.items d))) (* 8 (dlx.nodes d)) c)))
  :hints (("Goal" :in-theory (enable all-entries) :do-not-induct t))))

(local (defthm bounds-of-problem
  (implies (and (accepted d c) (refp x) (< 0 x) (<= x (* 8 (dlx.primaries d))))
           (and (equal (upper-bound x (build-problem d c)) (lane3 x c))
                (equal (lower-bound x (build-problem d c)) (- (lane3 x c) (lane2 x c)))))
  :hints (("Goal" :in-theory (enable upper-bound lower-bound build-bounded) :do-not-induct t
           :use (node-of-problem
                 (:instance build-count-is-small (g x) (a (+ 8 (* 8 (dlx.items d))))
                            (n (* 8 (dlx.nodes d))))
                 (:instance build-lanes-necc (k (* 8 (dlx.primaries d))) (h (* 8 (dlx.items d)))
                            (f (dlx.features d)) (n (* 8 (dlx.nodes d)))))))))

(local (defthm node-is-ready
  (implies (and (accepted d c) (refp x) (< x (* 8 (dlx.nodes d))))
           (ready-node x (build-problem d c)))
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (ready-node margin uses closedp column-length primary-itemp
                            build-bounded)
                           (accepted-sizes))
           :use (node-of-problem accepted-sizes
                 (:instance build-lanes-necc (k (* 8 (dlx.primaries d))) (h (* 8 (dlx.items d)))
                            (f (dlx.features d)) (n (* 8 (dlx.nodes d))))
                 (:instance build-lanes-necc (k (* 8 (dlx.primaries d))) (h (* 8 (dlx.items d)))
                            (f (dlx.features d)) (n (* 8 (dlx.nodes d))) (x (lane0 x c))))))))

(local (defthm nodes-are-ready
  (implies (accepted d c) (nodes-ready (build-problem d c)))
  :hints (("Goal" :in-theory (enable nodes-ready)))))

(local (defthm accepted-is-a-problem
  (implies (accepted d c) (problemp (build-problem d c)))
  :hints (("Goal" :in-theory (enable problemp) :do-not-induct t)
          (and stable-under-simplificationp '(:in-theory (enable accepted build-laned))))))

(local (defthm accepted-is-ready
  (implies (accepted d c)
           (seq (p (build-problem d c)) ((mv status d c) (c.dlx_finish d c)) (ready d c p)))
  :hints (("Goal" :in-theory (enable ready describes parts-of-problem) :do-not-induct t)
          (and stable-under-simplificationp
               '(:in-theory (enable accepted build-laned c.dlx_finish))))))

; The finished matrix has the sizes, the bounds and the entries that the builder left.
(defthm build-problem-is-as-built
  (implies (and (build-finishable d c) (build-laned d c) (c.is_between_options d) (c.fits d))
           (let* ((p (build-problem d c)) (new (p.arena p)))
             (and (equal (p.primaries p) (dlx.primaries d))
                  (equal (p.items p) (dlx.items d))
                  (equal (p.nodes p) (dlx.nodes d))
                  (implies (and (refp x) (< 0 x) (<= x (* 8 (dlx.primaries d))))
                           (and (equal (upper-bound x p) (lane3 x c))
                                (equal (lower-bound x p) (- (lane3 x c) (lane2 x c)))))
                  (implies (and (refp x) (< (* 8 (dlx.items d)) x) (< x (* 8 (dlx.nodes d))))
                           (and (equal (lane0 x new) (lane0 x c)) (equal (right x new) (right x c))
                                (equal (lane2 x new) (lane2 x c))
                                (equal (lane3 x new) (lane3 x c)))))))
  :rule-classes nil
  :hints (("Goal" :use (accepted node-of-problem) :do-not-induct t
           :in-theory (disable c.is_between_options c.fits))))

; If dlx_finish accepts, the state is ready, and each option lies in consecutive slots.
(defmacro build-readied (d c)
  `(seq (p (build-problem ,d ,c))
        ((mv status d c) (c.dlx_finish ,d ,c))
        (implies (equal status *DLX_OK*) (and (ready d c p) (build-consecutive (p.layout p))))))

(local (defthm finish-gives-ready
  (implies (and (build-laned d c) (or (build-finishable d c) (not (c.is_between_options d))))
           (build-readied d c))
  :rule-classes nil
  :hints (("Goal" :cases ((accepted d c)) :do-not-induct t)
          ("Subgoal 2" :in-theory (enable accepted c.dlx_finish)))))

(local (in-theory (disable cdllp build-calls build-fours c.is_between_options)))

; What dlx_finish accepts, after any dlx_build.c calls, is ready.
(defthm build-gives-ready
  (implies (and (cdllp c) (natp primaries) (natp secondaries))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv d c) (build-calls calls d c))
                (build-readied d c)))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build-calls calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:do-not-induct t
              :use (:instance finish-gives-ready (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built)))))))

; An accepted problem of well-formed dlx_add_fours is ready.
(defthm build-fours-give-ready
  (implies (and (cdllp c) (natp items) (< items 8191) (build-all-fours options items))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (build-fours options d c))
                (build-readied d c)))
  :rule-classes nil
  :hints ((let ((built '(build-fours options (mv-nth 0 (c.dlx_begin d c items 0))
                                     (mv-nth 1 (c.dlx_begin d c items 0)))))
            `(:do-not-induct t
              :use (:instance finish-gives-ready (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built)))))))
