; A set of options, lifted to the refs of their entries, is whole options of the matrix.
(in-package "ACL2")
(include-book "matrix")
(include-book "primary")
(include-book "../complete/ahead")
(local (include-book "../shared/lemmas"))

(defun entries-at (l k c) (if (endp l) nil (cons (entry-at (car l) k c) (entries-at (cdr l) k c))))

(local (in-theory (e/d (nth) (entry-at member-of-all-entries))))

; One option.

(local (defthm member-of-entry-refs
  (implies (entries-stored entries label a e last k c)
           (iff (member x (entry-refs entries a)) (build-within x a e)))
  :rule-classes nil
  :hints (("Goal" :induct (entries-stored entries label a e last k c))
          (and stable-under-simplificationp
               '(:use (:instance build-gap-at-least (x a) (y x)))))))

(local (defthm entries-at-entry-refs
  (implies (entries-stored entries label a e last k c)
           (equal (entries-at (entry-refs entries a) k c) entries))
  :rule-classes nil))

(local (defthm entry-refs-rise
  (implies (< x a) (not (member x (entry-refs entries a))))))

(local (defthm option-refs-are-distinct
  (no-duplicatesp (entry-refs entries a))))

(local (defthm option-has-ends
  (implies (and (entries-stored entries label a e last k c) (consp entries))
           (and (refp a) (refp (+ -8 e)) (natp e)))
  :rule-classes nil))

(local (defthm option-at-place
  (implies (and (options-stored options first e k c) (natp first) (natp place)
                (< place (len options)))
           (let ((option (nth place options)) (a (start-of place options first)))
             (and (entries-stored (cdr option) (car option) a (past option a) a k c)
                  (<= first a) (<= (past option a) e)
                  (implies (and (<= a x) (< x (past option a)))
                           (equal (place-of x options first) place)))))
  :rule-classes nil
  :hints (("Goal" :induct (start-of place options first) :in-theory (disable entries-stored)))))

(local (defthm option-has-primary
  (implies (and (all-have-primaries options k) (natp place) (< place (len options)))
           (has-primary (cdr (nth place options)) k))
  :rule-classes nil))

(local (in-theory (disable entries-stored options-stored place-of start-of nth)))

(local (defthm refs-at-place
  (implies (and (options-stored options first e k c) (natp first) (natp place)
                (< place (len options)))
           (and (equal (entries-at (option-refs place options first) k c) (cdr (nth place options)))
                (iff (member x (option-refs place options first))
                     (and (build-within x first e) (equal (place-of x options first) place)))))
  :rule-classes nil
  :hints ((let* ((option '(nth place options))
                 (a '(start-of place options first))
                 (stored `((entries (cdr ,option)) (label (car ,option)) (a ,a) (last ,a)
                           (e (past ,option ,a)))))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t :in-theory (enable option-refs)
                   :use (option-at-place option-of-entry (:instance member-of-entry-refs ,@stored)
                         (:instance entries-at-entry-refs ,@stored))))))))

; The layout's option and the stored one end together, since RIGHT goes back only at the end.

(local (defthm member-of-span
  (implies (build-aligned a) (iff (member x (build-span a b)) (build-within x a b)))))

(local (defthm right-in-layout
  (implies (and (matrixp m c) (build-option s z m) (refp s) (<= z 65528) (build-within x s z))
           (equal (right x c) (if (< (+ 8 x) z) (+ 8 x) s)))
  :rule-classes nil))

(local (defthm last-is-ref
  (implies (and (build-aligned z) (<= z 65528) (refp x) (< x z))
           (and (refp (+ -8 z)) (<= x (+ -8 z))))
  :rule-classes nil
  :hints (("Goal" :use (:instance build-gap-at-least (y z))))))

(local (defthm end-is-aligned
  (implies (and (refp (+ -8 e)) (natp e)) (and (build-aligned e) (<= e 65528)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable refp build-aligned)
           :use (:instance build-gap-at-least (x (+ -8 e)) (y 65528))))))

(local (defthm options-end-together
  (implies (and (matrixp m c) (build-option s z m) (refp s) (build-aligned z) (<= z 65528)
                (build-within x s z) (entries-stored entries label a e a k c) (consp entries)
                (build-within x a e))
           (and (equal z e) (equal s a)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (union-theories '(build-within refp-is-natural natp-compound-recognizer
                                        build-aligned-is-natural)
                                      (theory 'minimal-theory))
           :cases ((< z e) (< e z))
           :use ((:instance option-has-ends (last a)) end-is-aligned
                 last-is-ref (:instance last-is-ref (z e))
                 (:instance right-in-layout (x (+ -8 z))) (:instance right-in-layout (x (+ -8 e)))
                 (:instance entry-within (x (+ -8 z)) (last a))
                 (:instance entry-within (x (+ -8 e)) (last a)))))))

(local (defthm member-of-laid-option
  (implies (and (build-option s z m) (refp s) (build-within x s z))
           (iff (member y (option x m)) (build-within y s z)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable build-rest)))))

(local (defthm option-is-as-stored
  (implies (and (matrixp m c) (build-consecutive m) (entryp x m)
                (entries-stored entries label a e a k c) (consp entries) (build-within x a e))
           (iff (member y (option x m)) (member y (entry-refs entries a))))
  :rule-classes nil
  :hints ((let ((sz '((s (mv-nth 0 (build-in-option-witness x m)))
                      (z (mv-nth 1 (build-in-option-witness x m))))))
            `(:in-theory '(build-in-option)
              :use (build-consecutive-necc (:instance member-of-entry-refs (x y) (last a))
                    (:instance options-end-together ,@sz)
                    (:instance member-of-laid-option ,@sz)))))))

; The matrix p.

(defund-nx has-options (options p)
  (and (problemp p) (build-consecutive (p.layout p)) (all-have-primaries options (p.primaries p))
       (options-stored options (first-entry p) (past-entries p) (* 8 (p.primaries p)) (p.arena p))))

(defthm has-options-is-a-problem
  (implies (has-options options p) (problemp p))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory '(has-options))))

(defmacro lift (places) `(lifted ,places options (first-entry p)))
(defmacro entries-in (l) `(entries-at ,l (* 8 (p.primaries p)) (p.arena p)))
(local (defmacro place-at (x) `(place-of ,x options (first-entry p))))
(local (defmacro refs-at (place) `(option-refs ,place options (first-entry p))))

(local (defmacro in-matrix (name &rest more)
  `'(:instance ,name (first (first-entry p)) (e (past-entries p)) (k (* 8 (p.primaries p)))
               (c (p.arena p)) ,@more)))

(local (defthm entry-is-within
  (implies (problemp p)
           (iff (member x (all-entries p)) (build-within x (first-entry p) (past-entries p))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable member-of-all-entries)
           :use (node-by-ref (:instance build-gap-at-least (x (* 8 (p.items p))) (y x)))))))

(local (defthm refs-in-matrix
  (implies (and (has-options options p) (natp place) (< place (len options)))
           (and (equal (entries-in (refs-at place)) (cdr (nth place options)))
                (iff (member x (refs-at place))
                     (and (member x (all-entries p)) (equal (place-at x) place)))))
  :hints ((and (equal id *initial-clause-id*)
               `(:do-not-induct t :in-theory (e/d (has-options) (build-within))
                 :use (entry-is-within ,(in-matrix refs-at-place)))))))

(local (defthm option-in-matrix
  (implies (and (has-options options p) (member x (all-entries p)))
           (and (< (place-at x) (len options))
                (iff (member y (option-of x)) (member y (refs-at (place-at x))))))
  :rule-classes nil
  :hints ((let* ((option '(nth (place-at x) options))
                 (a '(start-of (place-at x) options (first-entry p))))
            `(:in-theory '(has-options option-refs build-within problem-parts)
              :use (entry-is-within member-of-all-entries ,(in-matrix option-of-entry)
                    (:instance option-is-as-stored (m (p.layout p)) (c (p.arena p))
                               (k (* 8 (p.primaries p))) (entries (cdr ,option))
                               (label (car ,option)) (a ,a) (e (past ,option ,a)))))))))

(defthm entry-in-matrix
  (implies (and (problemp p) (member x (all-entries p)))
           (and (natp (item-of x))
                (iff (primary-itemp (item-of x) p) (<= (item-of x) (* 8 (p.primaries p))))
                (equal (entry-at x (* 8 (p.primaries p)) (p.arena p))
                       (cons (+ -1 (* 1/8 (item-of x)))
                             (if (primary-itemp (item-of x) p) 0 (colour x p))))
                (iff (< (+ -1 (* 1/8 (item-of x))) (p.primaries p)) (primary-itemp (item-of x) p))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (entry-at member-of-all-entries primary-itemp colour)
                           (entry-has-an-item column-facts entry-facts))
           :use (entry-has-an-item (:instance column-facts (m (p.layout p)))
                 (:instance entry-facts (m (p.layout p)) (c (p.arena p)))
                 (:instance build-gap-at-least (x (* 8 (p.primaries p))) (y (item-of x)))))))

; Several options.

(defthm member-of-lifted
  (implies (and (has-options options p) (all-below places (len options)))
           (iff (member x (lift places))
                (and (member x (all-entries p))
                     (member (place-of x options (first-entry p)) places))))
  :hints (("Goal" :induct (len places))))

(local (defthm entries-at-append
  (equal (entries-at (append a b) k c) (append (entries-at a k c) (entries-at b k c)))))

(defthm entries-of-lifted
  (implies (and (has-options options p) (all-below places (len options)))
           (equal (entries-in (lift places)) (entries-of (options-at places options))))
  :hints (("Goal" :induct (len places))))

(local (defthm refs-are-distinct
  (no-duplicatesp (option-refs place options first))
  :hints (("Goal" :in-theory (enable option-refs)))))

(defthm lifted-is-distinct
  (implies (and (has-options options p) (all-below places (len options)) (no-duplicatesp places))
           (no-duplicatesp (lift places)))
  :hints (("Goal" :induct (len places) :in-theory (enable distinct-by-shared))))

(defthm lifted-are-entries
  (implies (and (has-options options p) (all-below places (len options)))
           (subsetp (lift places) (all-entries p)))
  :hints (("Goal" :do-not-induct t :in-theory (enable subsetp-by-stray))))

(local (defthm primary-is-met
  (implies (and (member x l) (primary-itemp (item-of x) p)) (some-primary l p))
  :rule-classes nil))

(local (defthm primary-is-lifted
  (implies (and (problemp p) (subsetp a (all-entries p)) (subsetp a b)
                (has-primary (entries-in a) (p.primaries p)))
           (some-primary b p))
  :rule-classes nil
  :hints (("Goal" :induct (len a))
          (and stable-under-simplificationp
               '(:use ((:instance entry-in-matrix (x (car a)))
                       (:instance primary-is-met (x (car a)) (l b))))))))

(local (defthm entry-has-primary-mate
  (implies (and (has-options options p) (member x (all-entries p))) (some-primary (option-of x) p))
  :rule-classes nil
  :hints ((let ((a '(refs-at (place-at x))))
            `(:in-theory '(has-options refs-in-matrix (:t place-of) natp)
              :use ((:instance primary-is-lifted (a ,a) (b (option-of x)))
                    (:instance option-has-primary (place (place-at x)) (k (p.primaries p)))
                    (:instance subsetp-by-stray (a ,a) (b (option-of x)))
                    (:instance subsetp-by-stray (a ,a) (b (all-entries p)))
                    (:instance option-in-matrix (y (stray ,a (option-of x))))))))))

(defthm lifted-is-whole
  (implies (and (has-options options p) (all-below places (len options)))
           (whole-options (lift places) p))
  :hints ((let ((x '(x (mv-nth 0 (whole-options-witness (lift places) p))))
                (y '(y (mv-nth 1 (whole-options-witness (lift places) p)))))
            `(:in-theory '(whole-options member-of-lifted refs-in-matrix (:t place-of) natp
                           has-options-is-a-problem)
              :use ((:instance entry-has-primary-mate ,x) (:instance member-of-all-entries ,x)
                    (:instance option-in-matrix ,x ,y))))))

; Different sets lift to different sets, since no option is empty.

(local (defthm option-has-a-ref
  (implies (and (has-options options p) (natp place) (< place (len options)))
           (member (car (refs-at place)) (refs-at place)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (enable has-options option-refs)
           :expand (:free (a) (entry-refs (cdr (nth place options)) a))
           :use (:instance option-has-primary (k (p.primaries p)))))))

(defthm member-of-all-below
  (implies (and (all-below places count) (member place places)) (and (natp place) (< place count)))
  :rule-classes nil)

(defthm subset-of-lifted
  (implies (and (has-options options p) (all-below a (len options)) (all-below b (len options)))
           (iff (subsetp (lift a) (lift b)) (subsetp a b)))
  :hints ((let ((x '(stray (lift a) (lift b))))
            `(:in-theory '(member-of-lifted refs-in-matrix)
              :use (subsetp-by-stray (:instance subsetp-by-stray (a (lift a)) (b (lift b)))
                    (:instance member-by-subset (x (place-at ,x)))
                    (:instance member-of-all-below (places a) (count (len options))
                               (place (stray a b)))
                    (:instance option-has-a-ref (place (stray a b)))
                    (:instance member-by-subset (a (lift a)) (b (lift b))
                               (x (car (refs-at (stray a b))))))))))

; The refs at a place are an option of the layout.
(defthm refs-are-an-option
  (let* ((refs (option-refs place options (first-entry p))) (x (car refs)))
    (implies (and (has-options options p) (natp place) (< place (len options)))
             (and (is-entry x) (some-primary (option-of x) p) (no-duplicatesp refs)
                  (equal (place-of x options (first-entry p)) place)
                  (iff (member y (option-of x)) (member y refs)))))
  :rule-classes nil
  :hints ((let ((x '(x (car (refs-at place)))))
            `(:in-theory '(refs-in-matrix refs-are-distinct has-options-is-a-problem)
              :use (option-has-a-ref (:instance member-of-all-entries ,x)
                    (:instance entry-has-primary-mate ,x) (:instance option-in-matrix ,x))))))
