; The reading loops of dlx.h keep their invariants, which meet the readers' contracts.
(in-package "ACL2")
(include-book "invariant")
(local (include-book "../dance/lane-types"))
(local (include-book "../search/backtrack"))

(local (defthm ends-at-a-ref
  (implies (report-ends entry c) (refp entry))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable report-ends)))))

(local (defthm last-entry-is-a-ref
  (implies (report-ends entry c) (refp (c.dlx_first_entry-loop1 fuel c entry)))
  :hints (("Goal" :in-theory (enable c.dlx_first_entry-loop1)
           :induct (c.dlx_first_entry-loop1 fuel c entry) :expand (report-ends entry c)))))

(local (defthm first-entry-has-16-bits
  (implies (and (cdllp c) (report-choicep choice dlx) (report-ends (report-subject choice) c)
                (natp (nth (* 1/2 choice) (trail dlx))))
           (and (natp (c.dlx_first_entry dlx c choice)) (< (c.dlx_first_entry dlx c choice) 65536)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.dlx_first_entry report-placep element-at-when-aligned)
                                  (cdllp))))))

(local (defthm typed-element
  (implies (and (cdll.node.lane1p l) (nth i l)) (unsigned-byte-p 16 (nth i l)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (nth) (unsigned-byte-p))))))

(local (defthm typed-trail
  (implies (and (dlx.trailp l) (natp i) (< i (len l))) (natp (nth i l)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable nth)))))

(local (defthm place-is-typed
  (implies (and (dlxp d) (report-placep at)) (natp (nth (* 1/2 at) (trail d))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable report-placep dlxp trail)
           :use (:instance typed-trail (l (trail d)) (i (* 1/2 at)))))))

(local (defthm next-entry-ascends
  (implies (and (cdllp c) (natp x))
           (let ((next (c.dlx_next_entry c x)))
             (and (natp next) (< next 65536) (or (equal next 0) (< x next)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (union-theories '(c.dlx_next_entry cdll.node.lane1 cdllp natp
                                               unsigned-byte-p integer-range-p (:e expt))
                                             (theory 'ground-zero))
           :use (:instance typed-element (l (nth 3 c)) (i (element-at x 8)))))))

(local (defthm searching-parts
  (implies (searching d c rs p) (and (tracks d c rs p) (true-listp (report-choices 0 d))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (searching between-steps) (legal holds-records))
           :expand (tracks d c rs p) :do-not-induct t
           :use (report-choices-are-places tracks-top)))))

(local (in-theory (union-theories '(report-options) (theory 'ground-zero))))
(local (in-theory (disable mv-nth)))

(local (defthm subset-of-more
  (implies (subsetp a b) (and (subsetp a (cons x b)) (subsetp a (append l b))))))

(local (defthm subset-of-same (and (subsetp a a) (subsetp a (append a b)))))

(local (defthm option-is-in-solution
  (implies (member choice choices)
           (subsetp (report-entries (c.dlx_first_entry d c choice) c)
                    (report-options choices d c)))))

(local (defmacro its (n) `(mv-nth ,n (allowed-searching-witness dlx cdll))))

(local (defthm choice-is-readable
  (implies (and (allowed-searching dlx cdll) (member choice (cons 0 (report-choices 0 dlx))))
           (and (report-placep (dlx.top dlx)) (report-placep choice)
                (true-listp (report-choices 0 dlx))
                (implies (not (equal choice 0))
                         (and (report-choicep choice dlx)
                              (report-ends (report-subject choice) cdll)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(allowed-searching)
           :use ((:instance searching-parts (d dlx) (c cdll) (rs (its 0)) (p (its 1)))
                 (:instance report-choice-is-read (c cdll) (rs (its 0)) (p (its 1))))))))

(local (defthm entry-is-readable
  (implies (and (allowed-searching dlx cdll) (member x (report-solution dlx cdll)))
           (and (dance-refp x) (dance-between 8 (dance-item x) 65535)
                (dance-between 0 (dlx.primaries dlx) 8190)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(allowed-searching)
           :use ((:instance searching-parts (d dlx) (c cdll) (rs (its 0)) (p (its 1)))
                 (:instance report-entry-is-read (d dlx) (rs (its 0)) (p (its 1))))))))

(local (defthm one-choice-on
  (let ((next (c.dlx_next_choice d choice)))
    (implies (and (true-listp (report-choices choice d)) (subsetp (report-choices choice d) all)
                  (not (equal next 0)))
             (and (natp next) (< choice next) (< next 16384) (member next all)
                  (true-listp (report-choices next d)) (subsetp (report-choices next d) all))))
  :rule-classes nil
  :hints (("Goal" :expand (report-choices choice d)))))

(defthm allowed-choices-begin
  (implies (allowed-searching dlx cdll) (allowed-at-choice (fuel) 0 dlx cdll))
  :hints (("Goal" :in-theory (enable allowed-at-choice (:e fuel))
           :use (:instance choice-is-readable (choice 0)))))

(defthm allowed-choices-go-on
  (implies (and (dlxp dlx) (cdllp cdll) (allowed-at-choice fuel choice dlx cdll))
           (let ((next (c.dlx_next_choice dlx choice)))
             (and (posp fuel) (unsigned-byte-p 32 choice)
                  (report-placep (dlx.top dlx)) (report-placep choice)
                  (implies (not (equal next 0))
                           (and (unsigned-byte-p 32 next) (report-choicep next dlx)
                                (report-ends (report-subject next) cdll)
                                (allowed-at-entry (fuel) (c.dlx_first_entry dlx cdll next) dlx cdll)
                                (allowed-at-choice (1- fuel) next dlx cdll))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :expand (report-placep choice)
           :in-theory (enable allowed-at-choice allowed-at-entry report-solution (:e fuel)
                              (:e report-placep))
           :use (choice-is-readable (:instance one-choice-on (d dlx) (all (report-choices 0 dlx)))
                 (:instance choice-is-readable (choice (c.dlx_next_choice dlx choice)))
                 (:instance place-is-typed (d dlx) (at (c.dlx_next_choice dlx choice)))
                 (:instance first-entry-has-16-bits (c cdll)
                            (choice (c.dlx_next_choice dlx choice)))))))

(defthm allowed-entries-go-on
  (implies (and (cdllp cdll) (allowed-at-entry fuel entry dlx cdll) (not (equal entry 0)))
           (and (posp fuel) (unsigned-byte-p 32 entry)
                (dance-refp entry) (dance-between 8 (dance-item entry) 65535)
                (dance-between 0 (dlx.primaries dlx) 8190)
                (allowed-at-entry (1- fuel) (c.dlx_next_entry cdll entry) dlx cdll)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :expand (report-entries entry cdll)
           :in-theory (enable allowed-at-entry)
           :use ((:instance entry-is-readable (x entry))
                 (:instance next-entry-ascends (c cdll) (x entry))))))
