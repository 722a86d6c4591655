; How a record changes the count of open items, and how its work on the arena is undone.
(in-package "ACL2")
(include-book "replay")
(include-book "legal-cover")
(include-book "../shared/hints")

(local (in-theory (disable gone legal)))

(local (defun open-given (headers in p)
  (if (endp headers)
      0
    (+ (if (<= (upper-bound (car headers) p) (tally (car headers) in p)) 0 1)
       (open-given (cdr headers) in p)))))

(local (defthm open-count-is-given
  (equal (open-count headers rs p) (open-given headers (claims rs p) p))
  :hints (("Goal" :in-theory (enable closedp uses)))))

(local (defthm open-given-of-cons
  (implies (no-duplicatesp headers)
           (equal (open-given headers (cons x in) p)
                  (- (open-given headers in p)
                     (if (and (member (item-of x) headers)
                              (equal (tally (item-of x) in p) (1- (upper-bound (item-of x) p))))
                         1
                       0))))
  :hints (("Goal" :induct (len headers)))))

(local (defthm avoided-has-no-tally
  (implies (avoids h l (p.layout p)) (equal (tally h l p) 0))))

(local (defthm open-given-of-option
  (implies (and (mirrors c rs p) (apartp l (p.layout p)) (none-clash l rs p))
           (equal (open-given (all-primaries p) (append l (claims rs p)) p)
                  (- (open-given (all-primaries p) (claims rs p) p)
                     (with-room 1 l (p.layout p) (p.primaries p) (p.features p) c))))
  :hints (("Goal" :induct (len l) :in-theory (e/d (with-room clashes takenp closedp uses)
                                                  (open-given claims tally)))
          (in-each-case :use (:instance primary-bounds (h (item-of (car l))))))
  :rule-classes nil))

(local (defthm clashes-follow-claims
  (implies (not (is-choice kind))
           (equal (none-clash l (cons (cons kind x) rs) p) (none-clash l rs p)))
  :hints (("Goal" :in-theory (enable clashes takenp closedp uses owner)))))

(defthmd open-count-of-choice
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind))
           (equal (open-count (all-primaries p) (cons (cons kind x) rs) p)
                  (- (open-count (all-primaries p) rs p)
                     (with-room 1 (option-of x) (p.layout p) (p.primaries p) (p.features p)
                                (moved kind x p (replay rs p))))))
  :hints (("Goal" :in-theory (disable none-clash open-given open-given-of-cons)
                  :use (mirrors-of-moved choice-facts
                        (:instance open-given-of-option (l (option-of x))
                                   (c (moved kind x p (replay rs p)))
                                   (rs (if (is-fan kind) (cons (cons 2 x) rs) rs)))))))

(defthm open-count-of-other
  (implies (not (is-choice (car r)))
           (equal (open-count headers (cons r rs) p) (open-count headers rs p))))

(local (defthm newcomers-own-nothing
  (implies (and (mirrors c rs p) (apartp l (p.layout p)) (no-duplicatesp (append l (claims rs p))))
           (own-nothing l (p.layout p) (p.primaries p) (p.features p) c))
  :hints (("Goal" :induct (len l) :in-theory (e/d (own-nothing) (claims)))
          (in-each-case :use ((:instance owner-facts (h (item-of (car l))))
                              (:instance node-by-ref (x 0)))))
  :rule-classes nil))

(defthm legal-of-cons
  (equal (legal (cons r rs) p) (and (consp r) (may-record (car r) (cdr r) rs p) (legal rs p)))
  :hints (("Goal" :in-theory (enable legal))))

(defthm unclaim-undoes-record
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind))
           (let ((m (p.layout p)) (k (p.primaries p)) (f (p.features p))
                 (rs1 (cons (cons kind x) rs)))
             (and (equal (unclaim-all (option-of x) m k f (replay rs1 p))
                         (moved kind x p (replay rs p)))
                  (equal (+ (open-count (all-primaries p) rs1 p)
                            (with-room 0 (option-of x) m k f (replay rs1 p)))
                         (open-count (all-primaries p) rs p)))))
  :hints (("Goal" :in-theory (e/d (replay-of-cons played open-count-of-choice)
                                  (none-clash open-count-is-given claims-distinct no-duplicatesp
                                   claim-all unclaim-all with-room own-nothing apartp))
                  :use (mirrors-of-moved choice-facts
                        (:instance claims-distinct (rs (cons (cons kind x) rs)))
                        (:instance newcomers-own-nothing (l (option-of x))
                                   (c (moved kind x p (replay rs p)))
                                   (rs (if (is-fan kind) (cons (cons 2 x) rs) rs))))))
  :rule-classes nil)

(defthm unhide-undoes-record
  (implies (and (problemp p) (legal rs p) (may-record 0 x rs p))
           (equal (unhidden x (p.primaries p) (p.features p) (moved 0 x p (replay rs p)))
                  (replay rs p)))
  :hints (("Goal" :in-theory (e/d (moved may-record) (drop-all unhidden-of-drop-all))
                  :use ((:instance mirrors-all-linked (c (replay rs p)) (l (others-of x)))
                        (:instance unhidden-of-drop-all (m (p.layout p)) (c (replay rs p))
                                   (k (p.primaries p)) (f (p.features p)))))))

(defthm fan-may-be-hidden
  (implies (and (may-record kind x rs p) (is-fan kind)) (and (may-record 0 x rs p) (counted)))
  :hints (("Goal" :in-theory (e/d (may-record) (none-gone none-clash))))
  :rule-classes nil)

(defthm undrop-undoes-record
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-fan kind))
           (equal (undropped x (p.primaries p) (p.features p) (moved kind x p (replay rs p)))
                  (moved 0 x p (replay rs p))))
  :hints (("Goal" :in-theory (e/d (moved replay-of-cons played gone)
                                  (drop-all undropped-of-dropped mirrors-of-replay))
                  :expand (may-record 0 x rs p)
                  :use (fan-may-be-hidden (:instance mirrors-of-replay (rs (cons (cons 0 x) rs)))
                        (:instance undropped-of-dropped (m (p.layout p))
                                   (c (moved 0 x p (replay rs p)))
                                   (k (p.primaries p)) (f (p.features p))))))
  :rule-classes nil)

(local (defthm retired-keeps-neighbours
  (implies (listed h m c) (and (refp (lane2 h (c.retire c h))) (refp (right h (c.retire c h)))))
  :hints (("Goal" :in-theory (enable listed c.retire)))))

(defthm unretire-undoes-record
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (member kind '(1 5)))
           (let ((h (if (equal kind 1) x (item-of x))) (c (moved kind x p (replay rs p))))
             (and (equal (c.unretire c h) (replay rs p))
                  (refp h) (refp (lane2 h c)) (refp (right h c)))))
  :hints (("Goal" :in-theory (e/d (moved may-record on-agenda primary-itemp)
                                  (unretire-undoes-retire agenda-listed))
                  :use ((:instance agenda-listed (h (if (equal kind 1) x (item-of x))))
                        (:instance unretire-undoes-retire (m (p.layout p)) (c (replay rs p))
                                   (h (if (equal kind 1) x (item-of x)))))))
  :rule-classes nil)
