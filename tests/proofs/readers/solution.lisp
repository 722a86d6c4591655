; The readers of dlx_report.c meet just the options of the solution, and keep their contracts.
(in-package "ACL2")
(include-book "trail")
(include-book "../trail/legal")
(include-book "../trail/replay")
(include-book "../builder/layout")
(include-book "../shared/hints")
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(defun-nx report-options (choices d c)
  (and (consp choices)
       (append (report-entries (c.dlx_first_entry d c (car choices)) c)
               (report-options (cdr choices) d c))))

; Every entry of every choice, as the loops in dlx.h read them.
(defund-nx report-solution (d c) (report-options (report-choices 0 d) d c))

; One option, from s up to e.

(local (defun-nx option-from (s e m c)
  (and (build-option s e m) (matrixp m c) (refp s) (build-aligned e) (<= e 65528))))

(local (defthm right-in-option
  (implies (and (option-from s e m c) (build-within x s e))
           (equal (right x c) (if (< (+ 8 x) e) (+ 8 x) s)))))

(local (defthm option-bounds
  (implies (option-from s e m c) (and (refp s) (build-aligned e) (<= e 65528)))
  :rule-classes :forward-chaining))

(local (defthm next-in-option
  (implies (and (option-from s e m c) (refp x) (< (+ 8 x) e)) (refp (+ 8 x)))
  :hints (("Goal" :in-theory (enable refp)))))

(local (in-theory (disable option-from)))

(local (defthm entries-are-a-span
  (implies (and (option-from s e m c) (build-within x s e))
           (and (equal (report-entries x c) (build-span x e)) (report-ends x c)))
  :rule-classes nil
  :hints (("Goal" :induct (build-span x e) :in-theory (enable c.dlx_next_entry)
           :expand ((report-entries x c) (report-ends x c))))))

(local (defthm loop-ends-at-the-last
  (implies (and (option-from s e m c) (build-within x s e) (natp fuel) (< (- e x) fuel))
           (equal (right (c.dlx_first_entry-loop1 fuel c x) c) s))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_first_entry-loop1)
           :induct (c.dlx_first_entry-loop1 fuel c x)))))

(local (defthm span-in-two
  (implies (and (refp s) (build-within x s e))
           (equal (build-span s e) (append (build-span s x) (cons x (build-span (+ 8 x) e)))))
  :rule-classes nil
  :hints (("Goal" :induct (build-span s x))
          (in-each-case :use (:instance build-gap-at-least (x s) (y x))))))

(defun report-times (x l)
  (if (endp l) 0 (+ (if (equal (car l) x) 1 0) (report-times x (cdr l)))))

(local (defthm times-of-append
  (equal (report-times x (append a b)) (+ (report-times x a) (report-times x b)))))

(local (defmacro alike (a b)
  `(and (equal (report-times y ,a) (report-times y ,b)) (equal (tally h ,a p) (tally h ,b p)))))

(local (defthm span-is-a-rotation
  (implies (and (refp s) (build-within x s e)) (alike (build-span s e) (cons x (build-rest x s e))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (e/d (build-rest tally) (build-span))
           :use (span-in-two
                 (:instance times-of-append (x y) (a (build-span s x))
                            (b (cons x (build-span (+ 8 x) e))))
                 (:instance tally-of-append (a (build-span s x))
                            (b (cons x (build-span (+ 8 x) e)))))))))

(local (defund-nx read-from (x c)
  (report-entries (right (c.dlx_first_entry-loop1 (fuel) c x) c) c)))

(local (defthm option-is-read
  (implies (and (option-from s e (p.layout p) c) (build-within x s e))
           (and (alike (read-from x c) (option-of x)) (report-ends x c)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (read-from option-from) (build-span tally report-times))
           :use (span-is-a-rotation
                 (:instance entries-are-a-span (m (p.layout p)))
                 (:instance entries-are-a-span (m (p.layout p)) (x s))
                 (:instance loop-ends-at-the-last (m (p.layout p)) (fuel (fuel))))))))

(local (defthm entry-is-read
  (implies (and (matrixp (p.layout p) c) (build-consecutive (p.layout p)) (is-entry x))
           (and (alike (read-from x c) (option-of x)) (report-ends x c)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (union-theories '(build-in-option option-from) (theory 'minimal-theory))
           :use ((:instance build-consecutive-necc (m (p.layout p)))
                 (:instance option-is-read (s (mv-nth 0 (build-in-option-witness x (p.layout p))))
                            (e (mv-nth 1 (build-in-option-witness x (p.layout p))))))))))

; All the options.

(local (in-theory (enable append-associates)))

(local (defthm options-of-append
  (equal (report-options (append a b) d c)
         (append (report-options a d c) (report-options b d c)))))

(local (defthm first-entry-is-read
  (implies (and (legal rs p) (consp rs) (holds-records rs (trail d)) (equal at (* 2 (len rs))))
           (equal (report-entries (c.dlx_first_entry d c at) c) (read-from (top-subject rs) c)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :use report-latest-record
           :in-theory (e/d (c.dlx_first_entry read-from) (legal holds-records len member-equal))))))

(local (defthm places-are-read
  (implies (and (matrixp (p.layout p) c) (build-consecutive (p.layout p))
                (legal rs p) (holds-records rs (trail d)))
           (alike (report-options (report-places rs) d c) (claims rs p)))
  :rule-classes nil
  :hints (("Goal" :induct (len rs) :in-theory (e/d (legal claims tally) (member-equal)))
          (in-each-case :use ((:instance report-legal-record (kind (top-kind rs))
                                         (x (top-subject rs)) (rs (cdr rs)))
                              (:instance first-entry-is-read (at (* 2 (len rs))))
                              (:instance entry-is-read (x (top-subject rs))))))))

(local (defthm tracked-parts
  (implies (tracks d c rs p)
           (and (problemp p) (legal rs p) (mirrors c rs p) (matrixp (p.layout p) c)
                (holds-records rs (trail d)) (<= (len rs) 8190)
                (equal (dlx.top d) (* 2 (len rs))) (equal (dlx.primaries d) (p.primaries p))
                (equal (report-choices 0 d) (report-places rs))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (tracks describes) (legal mirrors-of-replay)) :do-not-induct t
           :use (mirrors-of-replay report-choices-are-places)))))

; The readers meet each entry of the solution once, and no other.
(defthm report-reads-the-claims
  (implies (and (tracks d c rs p) (build-consecutive (p.layout p)))
           (and (equal (report-times y (report-solution d c)) (report-times y (claims rs p)))
                (equal (tally h (report-solution d c) p) (tally h (claims rs p) p))))
  :hints (("Goal" :in-theory '(report-solution) :use (tracked-parts places-are-read))))

(local (defthmd member-by-times
  (iff (member x l) (not (equal (report-times x l) 0)))))

(defthm report-meets-the-claims
  (implies (and (tracks d c rs p) (build-consecutive (p.layout p)))
           (iff (member x (report-solution d c)) (member x (claims rs p))))
  :hints (("Goal" :in-theory '(member-by-times report-reads-the-claims))))

(local (defun repeated (l)
  (if (or (endp l) (member (car l) (cdr l))) (car l) (repeated (cdr l)))))

(local (defthm distinct-by-times
  (and (implies (no-duplicatesp l) (<= (report-times x l) 1))
       (implies (not (no-duplicatesp l)) (< 1 (report-times (repeated l) l))))
  :rule-classes nil
  :hints (("Goal" :induct (len l) :in-theory (enable member-by-times)))))

; If the claims are an exact cover, so is what the readers meet.
(defthm report-reads-a-cover
  (implies (and (tracks d c rs p) (build-consecutive (p.layout p)) (exact-cover (claims rs p) p))
           (exact-cover (report-solution d c) p))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (union-theories '(exact-cover report-meets-the-claims report-reads-the-claims)
                                      (theory 'minimal-theory))
           :expand ((within-bounds (report-solution d c) p) (colours-agree (report-solution d c) p))
           :use ((:instance distinct-by-times (l (report-solution d c)))
                 (:instance distinct-by-times (l (claims rs p))
                            (x (repeated (report-solution d c))))
                 (:instance within-bounds-necc (l (claims rs p))
                            (h (within-bounds-witness (report-solution d c) p)))
                 (:instance colours-agree-necc (l (claims rs p))
                            (x (mv-nth 0 (colours-agree-witness (report-solution d c) p)))
                            (y (mv-nth 1 (colours-agree-witness (report-solution d c) p))))))))

; What the other readers return, and that each is called within its contract.

(local (defthm place-is-a-choice
  (implies (and (member at (report-places rs)) (legal rs p) (holds-records rs (trail d)))
           (and (natp at) (integerp (* 1/2 at)) (<= at (* 2 (len rs)))
                (natp (nth (* 1/2 at) (trail d)))
                (let ((record (nth (* 1/2 at) (trail d))))
                  (member (- record (remainder record 8)) (claims rs p)))))
  :rule-classes nil
  :hints (("Goal" :induct (len rs) :in-theory (enable legal claims))
          (in-each-case :use report-latest-record))))

; Each choice met is within the readers' contracts, with its label.
(defthm report-choice-is-read
  (implies (and (tracks dlx c rs p) (build-consecutive (p.layout p))
                (member choice (cons 0 (report-choices 0 dlx))))
           (and (report-placep (dlx.top dlx)) (report-placep choice)
                (implies (not (equal choice 0))
                         (let ((x (report-subject choice)))
                           (and (report-choicep choice dlx) (report-ends x c)
                                (member x (claims rs p))
                                (equal (c.dlx_label dlx c choice) (lane3 x (p.arena p))))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (report-placep c.dlx_label) (legal holds-records claims report-places))
           :use ((:instance tracked-parts (d dlx)) (:instance place-is-a-choice (at choice) (d dlx))
                 (:instance claims-are-entries (x (report-subject choice)))
                 (:instance entry-is-read (x (report-subject choice)))))))

(local (defthm slot-of-header
  (implies (refp h) (equal (div h 8) (* 1/8 h)))
  :hints (("Goal" :in-theory (enable refp element-at)
           :use (:instance element-at-when-aligned (x h) (size 8))))))

; Each entry met is within the contracts, with its item and colour.
(defthm report-entry-is-read
  (implies (and (tracks d cdll rs p) (build-consecutive (p.layout p))
                (member x (report-solution d cdll)))
           (and (dance-refp x) (dance-between 8 (dance-item x) 65535)
                (dance-between 0 (dlx.primaries d) 8190)
                (equal (c.dlx_entry_item cdll x) (1- (/ (item-of x) 8)))
                (equal (c.dlx_entry_colour d cdll x)
                       (if (primary-itemp (item-of x) p) 0 (colour x p)))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (e/d (c.dlx_entry_item c.dlx_entry_colour primary-itemp colour)
                           (legal holds-records claims report-places entry-has-an-item))
           :use ((:instance tracked-parts (c cdll)) claims-are-entries entry-has-an-item
                 (:instance build-gap-at-least (x 0) (y (item-of x)))
                 (:instance column-facts (m (p.layout p)))))))
