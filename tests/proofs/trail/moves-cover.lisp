; The search meets the contracts of cover, cover_others, purify and uncover.
(in-package "ACL2")
(include-book "moves")
(include-book "../shared/hints")
(local (include-book "moves-claimed"))
(local (include-book "../shared/bits"))
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (moves-round moves-spares)
                       (dance-round dance-column dance-hidden avoided-is-absent
                        (:d gone) (:d claims) (:d charged) (:d legal)))))

; The options of a list of entries.

(local (defun entriesp (l p)
  (or (endp l) (and (is-entry (car l)) (entriesp (cdr l) p)))))

(local (defun mates (l p)
  (if (endp l) nil (append (others-of (car l)) (mates (cdr l) p)))))

(local (defthm append-of-fix
  (equal (append (true-list-fix a) b) (append a b))))

(local (defthm apart-in-arena
  (implies (and (matrixp m c) (apartp l m)) (dance-apart (true-list-fix l) c))))

(local (defthm options-in-arena
  (implies (and (matrixp (p.layout p) c) (entriesp l p))
           (and (equal (dance-mates l c) (mates l p)) (dance-options-apart l c)))
  :hints (("Goal" :induct (len l)))))

(local (defthm tally-in-arena
  (implies (and (matrixp (p.layout p) c) (entriesp l p))
           (equal (dance-tally h l c) (tally h l p)))))

(local (defthm entries-are-subset
  (implies (and (entriesp l p) (problemp p)) (subsetp l (all-entries p)))))

(local (defthm entriesp-of-append
  (equal (entriesp (append a b) p) (and (entriesp a p) (entriesp b p)))))

(local (defthm apart-are-entries
  (implies (apartp l (p.layout p)) (entriesp l p))))

(local (defthm mates-are-entries
  (implies (and (entriesp l p) (problemp p)) (entriesp (mates l p) p))))

(local (defthm header-is-no-entry
  (implies (and (entriesp l p) (equal (item-of h) h))
           (and (not (dance-among h l)) (not (member h l))))))

(local (defthm live-run-facts
  (implies (live-run l h least rs p)
           (and (entriesp l p)
                (implies (< x least) (not (member x l)))
                (implies (not (equal (item-of x) h)) (not (dance-among x l)))))))

(local (defthm live-run-is-distinct
  (implies (live-run l h least rs p) (no-duplicatesp l))))

; The margins afford the moves.

(local (defthm live-and-gone-are-distinct
  (implies (and (problemp p) (legal rs p) (no-duplicatesp l) (none-gone l rs p))
           (no-duplicatesp (append l (gone rs p))))
  :hints (("Goal" :induct (len l)))))

(local (in-theory (enable subsetp-of-append)))

(local (defthm drops-are-afforded
  (implies (and (problemp p) (legal rs p) (primary-itemp h p) (entriesp l p) (no-duplicatesp l)
                (or (not (counted)) (none-gone l rs p)))
           (<= (tally h l p) (margin h rs p)))
  :hints (("Goal" :in-theory (e/d (margin column-length) (column-length-bounds))
                  :do-not-induct t
                  :use (primary-bounds column-length-bounds
                        (:instance len-of-subset (a l) (b (all-entries p)))
                        (:instance tally-of-subset (a (append l (gone rs p)))
                                   (b (all-entries p))))))
  :rule-classes nil))

(local (defthm undrops-are-afforded
  (implies (and (problemp p) (no-duplicatesp l) (subsetp l (gone rs p)))
           (<= (+ (tally h l p) (margin h rs p)) 65535))
  :hints (("Goal" :in-theory (e/d (margin column-length) (tally-at-most-len)) :do-not-induct t
                  :use ((:instance tally-of-subset (a l) (b (gone rs p)))
                        (:instance tally-at-most-len (l (all-entries p))))))
  :rule-classes nil))

(local (defthm stocked-to-drop
  (implies (and (mirrors c rs p) (live-run column h 0 rs p) (entriesp l p) (no-duplicatesp l)
                (avoids h l (p.layout p)) (or (not (counted)) (none-gone l rs p)))
           (dance-stocked :drop l column (p.primaries p) (p.features p) c))
  :hints (("Goal" :induct (len l) :in-theory (disable live-run dance-tally tally))
          (in-each-case :use (:instance drops-are-afforded (h (item-of (car l))))))
  :rule-classes nil))

(local (defthm stocked-to-undrop
  (implies (and (mirrors c rs p) (entriesp l p) (no-duplicatesp l) (subsetp l (gone rs p)))
           (dance-stocked :undrop l nil (p.primaries p) (p.features p) c))
  :hints (("Goal" :induct (len l) :in-theory (disable dance-tally tally))
          (in-each-case :use (:instance undrops-are-afforded (h (item-of (car l))))))))

; Uncover.

(local (defun hidden-run (rs)
  (and (consp rs) (equal (top-kind rs) *hidden*) (cons (top-subject rs) (hidden-run (cdr rs))))))

(local (defthm kind-of-sum
  (implies (and (refp x) (natp kind) (< kind 8)) (equal (remainder (+ kind x) 8) kind))
  :hints (("Goal" :in-theory (enable refp remainder-by-div)
                  :cases ((< (div (+ kind x) 8) (* 1/8 x)) (< (* 1/8 x) (div (+ kind x) 8)))))))

(local (defthm record-facts
  (implies (may-record kind x rs p)
           (and (refp x) (natp kind) (< kind 8) (implies (equal kind 0) (is-entry x))))
  :hints (("Goal" :in-theory (e/d (may-record primary-itemp) (none-gone none-clash))))
  :rule-classes :forward-chaining))

(local (defun trail-induction (fuel rs)
  (if (endp rs) fuel (trail-induction (1- fuel) (cdr rs)))))

(local (defthm hidden-on-trail
  (implies (and (legal rs p) (holds-records rs (trail d)) (<= (len rs) 8190)
                (natp fuel) (< (len rs) fuel))
           (equal (dance-hidden fuel (* 2 (len rs)) d) (hidden-run rs)))
  :hints (("Goal" :induct (trail-induction fuel rs)
                  :expand ((legal rs p) (:free (top) (dance-hidden fuel top d)))))
  :rule-classes nil))

(local (defthm hidden-run-is-entries
  (implies (legal rs p) (entriesp (hidden-run rs) p))
  :hints (("Goal" :induct (hidden-run rs) :expand (legal rs p)))))

(local (defun under-hidden (rs)
  (if (and (consp rs) (equal (top-kind rs) *hidden*)) (under-hidden (cdr rs)) rs)))

(local (in-theory (enable append-associates)))

(local (defthm hidden-mates-went-last
  (equal (append (mates (hidden-run rs) p) (gone (under-hidden rs) p)) (gone rs p))
  :hints (("Goal" :induct (hidden-run rs) :expand (gone rs p)))
  :rule-classes nil))

(local (in-theory (enable subset-of-itself)))

(local (defthm distinct-prefix
  (implies (no-duplicatesp (append a b)) (no-duplicatesp a))
  :rule-classes nil))

(local (defthm prefix-facts
  (implies (and (equal (append a b) l) (no-duplicatesp l)) (and (no-duplicatesp a) (subsetp a l)))
  :hints (("Goal" :use (distinct-prefix (:instance subsetp-by-stray (b l)))))
  :rule-classes nil))

; Between any two moves, uncover meets its contract.
(defthm moves-can-uncover
  (implies (and (tracks dlx cdll rs p) (equal features (p.features p)))
           (dance-can-uncover (fuel) (dlx.top dlx) features dlx cdll))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts dance-can-uncover) (mirrors-of-replay))
                  :do-not-induct t
                  :use (mirrors-of-replay hidden-mates-went-last
                        (:instance hidden-on-trail (d dlx) (fuel (fuel)))
                        (:instance prefix-facts (a (mates (hidden-run rs) p)) (l (gone rs p))
                                   (b (gone (under-hidden rs) p))))))
  :rule-classes nil)

; Cover. The column's options do not overlap.

(local (defthm mate-of-one
  (implies (and (member z (others-of x)) (member z (others-of y)) (problemp p)
                (is-entry x) (is-entry y) (equal (item-of x) (item-of y)))
           (equal x y))
  :hints (("Goal" :use ((:instance mates-go-together (y z) (z y) (m (p.layout p)))
                        (:instance mate-facts (m (p.layout p))))))
  :rule-classes nil))

(local (defthm mate-of-no-later-entry
  (implies (and (live-run l (item-of x) least rs p) (< x least) (problemp p) (is-entry x)
                (member z (others-of x)))
           (not (member z (mates l p))))
  :hints (("Goal" :induct (live-run l (item-of x) least rs p))
          (in-each-case :use (:instance mate-of-one (y (car l)))))))

(local (defthm avoids-of-append
  (equal (avoids h (append a b) m) (and (avoids h a m) (avoids h b m)))))

(local (defthm mates-of-column
  (implies (and (live-run l h least rs p) (problemp p))
           (and (no-duplicatesp (mates l p)) (avoids h (mates l p) (p.layout p))))
  :hints (("Goal" :induct (live-run l h least rs p) :in-theory (enable distinct-by-shared))
          (in-each-case :use (:instance mate-of-no-later-entry (x (car l)) (l (cdr l))
                              (least (1+ (car l)))
                              (z (shared (others-of (car l)) (mates (cdr l) p))))))))

; The entry x of the column h is uncharged, unless it took the item; and its option affords a hide.
(local (defund hideable (x h rs p)
  (and (implies (member x (charged rs p))
                (and (not (counted)) (primary-itemp h p) (member x (claims rs p))))
       (implies (counted) (none-gone (others-of x) rs p)))))

(local (defun all-hideable (l h rs p)
  (or (endp l) (and (hideable (car l) h rs p) (all-hideable (cdr l) h rs p)))))

(local (defthm tidy-is-hideable
  (implies (and (tidy pending 0 0 rs p) (problemp p) (legal rs p) (is-entry x)
                (equal (item-of x) h) (not (member x (gone rs p)))
                (or (not (takenp h rs p)) (duep h pending rs p)))
           (hideable x h rs p))
  :hints (("Goal" :in-theory (e/d (hideable reachable) (clashes-are-reachable))
                  :use (charged-claim-is-primary live-counted-claim-is-primary
                        (:instance tidy-necc (swept 0) (from 0)))))))

(local (defthm column-is-hideable
  (implies (and (live-run l h least rs p) (tidy pending 0 0 rs p) (problemp p) (legal rs p)
                (or (not (takenp h rs p)) (duep h pending rs p)))
           (all-hideable l h rs p))
  :hints (("Goal" :induct (live-run l h least rs p)))
  :rule-classes nil))

(local (defthm none-gone-of-append
  (equal (none-gone (append a b) rs p) (and (none-gone a rs p) (none-gone b rs p)))))

(local (defthm counted-mates-are-live
  (implies (and (all-hideable l h rs p) (counted)) (none-gone (mates l p) rs p))
  :hints (("Goal" :in-theory (enable hideable) :induct (len l)))))

; The trail has room: a column's entries are uncharged, but for one, in whose place stands h.

(local (defun nodesp (l p)
  (or (endp l) (and (nodep (car l) (p.layout p)) (not (equal (car l) 0)) (nodesp (cdr l) p)))))

(local (defthm nodes-have-slots
  (implies (and (nodesp l p) (problemp p)) (subsetp l (refs 1 (1- (p.nodes p)))))
  :hints (("Goal" :induct (len l) :in-theory (e/d (refp) (refs)))
          (in-each-case :use (:instance node-by-ref (x (car l)))
                        :cases ((< 0 (* 1/8 (car l))))))))

(local (defthm charged-are-all-nodes
  (implies (and (subsetp l (charged rs p)) (problemp p) (legal rs p)) (nodesp l p))
  :hints (("Goal" :in-theory (enable charged-are-nodes) :induct (len l)))
  :rule-classes nil))

(local (defthm few-nodes
  (implies (and (nodesp l p) (no-duplicatesp l) (problemp p)) (<= (len l) 8190))
  :hints (("Goal" :in-theory (disable refs)
                  :use (:instance len-of-subset (a l) (b (refs 1 (1- (p.nodes p)))))))
  :rule-classes nil))

(local (defthm member-of-parts
  (and (iff (member x (set-difference-equal a b)) (and (member x a) (not (member x b))))
       (iff (member x (intersection-equal a b)) (and (member x a) (member x b))))))

(local (defthm root-is-no-entry
  (implies (problemp p) (equal (item-of 0) 0))
  :hints (("Goal" :use (:instance node-by-ref (x 0))))))

(local (defthm uncharged-part
  (let ((both (append (set-difference-equal l b) b)))
    (implies (and (entriesp l p) (no-duplicatesp l) (problemp p) (nodesp b p) (no-duplicatesp b))
             (and (nodesp both p) (no-duplicatesp both)
                  (equal (len both) (- (+ (len l) (len b)) (len (intersection-equal l b)))))))
  :hints (("Goal" :induct (len l)))
  :rule-classes nil))

(local (defthm charged-part
  (let ((part (intersection-equal l (charged rs p))))
    (implies (and (live-run l h least rs p) (all-hideable l h rs p))
             (and (no-duplicatesp part) (subsetp part (claims rs p))
                  (equal (tally h part p) (len part))
                  (implies (or (counted) (not (primary-itemp h p))) (equal (len part) 0)))))
  :hints (("Goal" :induct (live-run l h least rs p) :in-theory (enable hideable)))
  :rule-classes nil))

(local (defthm len-of-charged
  (equal (len (charged rs p)) (len rs))
  :hints (("Goal" :in-theory (enable charged)))))

(local (defthm column-fits-on-trail
  (implies (and (live-run l h 0 rs p) (all-hideable l h rs p) (problemp p) (legal rs p)
                (or (counted) (not (primary-itemp h p)) (not (member h (charged rs p)))))
           (<= (+ (len rs) (len l)) 8190))
  :hints (("Goal" :do-not-induct t
                  :in-theory (e/d (uses) (uses-within-bound live-run all-hideable tally
                                          set-difference-equal intersection-equal binary-append))
                  :use (primary-bounds uses-within-bound (:instance primary-itemp (h 0))
                        (:instance charged-are-all-nodes (l (charged rs p)))
                        header-is-no-entry primary-item-is-header
                        (:instance charged-part (least 0))
                        (:instance uncharged-part (b (charged rs p)))
                        (:instance tally-of-subset (a (intersection-equal l (charged rs p)))
                                   (b (claims rs p)))
                        (:instance few-nodes
                         (l (append (if (and (primary-itemp h p) (not (counted))) (list h) nil)
                                    (set-difference-equal l (charged rs p)) (charged rs p)))))
                  :expand ((:free (l) (append (list h) l)) (:free (l) (append nil l)))))
  :rule-classes nil))

(local (defmacro the-column () '(dance-column (fuel) (next header cdll) header cdll)))

; On a column that a walk may meet, the three covers meet their contract.
(defthm moves-can-cover
  (implies (and (tracks dlx cdll rs p) (equal features (p.features p)) (tidy pending 0 0 rs p)
                (headerp header (p.layout p))
                (or (not (takenp header rs p)) (duep header pending rs p))
                (or (counted) (not (primary-itemp header p)) (not (member header (charged rs p)))))
           (dance-can-cover-all))
  :hints (("Goal" :do-not-induct t
                  :in-theory (e/d (tracks-by-parts dance-can-cover)
                                  (mirrors-of-replay mirrors-linked replay-linked live-run))
                  :use (mirrors-of-replay
                        (:instance column-is-live-run (c cdll) (x header) (h header))
                        (:instance column-is-hideable (h header) (least 0) (l (the-column)))
                        (:instance column-fits-on-trail (h header) (l (the-column)))
                        (:instance stocked-to-drop (c cdll) (h header) (column (the-column))
                                   (l (mates (the-column) p))))))
  :rule-classes nil)
