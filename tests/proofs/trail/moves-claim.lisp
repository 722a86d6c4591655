; The search meets the contracts of claim and unclaim, and claim counts few rivals.
(in-package "ACL2")
(include-book "moves")
(local (include-book "replay-undo"))
(local (include-book "../shared/bits"))

(local (in-theory (e/d (moves-spares)
                       (dance-round dance-whole-round gone claims charged legal
                        avoided-is-absent))))

(local (defthm whole-round-is-option
  (implies (and (matrixp m c) (entryp x m))
           (equal (dance-whole-round 8589934592 x x c) (true-list-fix (option x m))))
  :hints (("Goal" :in-theory (e/d (dance-whole-round) (option-facts))
                  :use (option-facts
                        (:instance round-is-path (fuel (1- (fuel))) (from (neighbour x m))
                                   (l (others x m)) (to x)))))))

(local (defthm slack-of-entry
  (implies (and (problemp p) (is-entry x) (counted) (primary-itemp (item-of x) p))
           (equal (lane2 x (p.arena p))
                  (- (upper-bound (item-of x) p) (lower-bound (item-of x) p))))
  :hints (("Goal" :in-theory '(problemp ready-node primary-itemp)
                  :use (nodes-ready-necc node-by-ref (:instance node-by-ref (x (item-of x)))))
          (and stable-under-simplificationp '(:in-theory (enable ready-node))))))

(local (defthm length-is-integer
  (integerp (column-length h rs p))
  :hints (("Goal" :in-theory (enable column-length)))
  :rule-classes :type-prescription))

(local (defthm entry-can-claim
  (implies (and (mirrors c rs p) (is-entry x) (not (clashes x rs p)))
           (dance-entry-ok :claim x (p.primaries p) (p.features p) c))
  :hints (("Goal" :in-theory (enable dance-entry-ok clashes takenp closedp margin)
                  :use ((:instance primary-bounds (h (item-of x)))
                        (:instance column-length-bounds (h (item-of x))))))))

(local (defthm entry-can-unclaim
  (implies (and (mirrors c rs p) (is-entry x) (member x (claims rs p)))
           (dance-entry-ok :unclaim x (p.primaries p) (p.features p) c))
  :hints (("Goal" :in-theory (enable dance-entry-ok closedp margin)
                  :use ((:instance primary-bounds (h (item-of x)))
                        (:instance uses (h (item-of x)))
                        (:instance uses-within-bound (h (item-of x)))
                        (:instance tally-of-member (l (claims rs p)))
                        (:instance column-length-bounds (h (item-of x))))))))

(local (defthm entries-can-claim
  (implies (and (mirrors c rs p) (apartp l (p.layout p)) (none-clash l rs p)
                (equal f (p.features p)))
           (dance-ready :claim (true-list-fix l) (p.primaries p) f c))
  :hints (("Goal" :induct (len l)))))

(local (defthm entries-can-unclaim
  (implies (and (mirrors c rs p) (apartp l (p.layout p)) (subsetp l (claims rs p)))
           (dance-ready :unclaim (true-list-fix l) (p.primaries p) (p.features p) c))
  :hints (("Goal" :induct (len l)))))

(local (defthm closing-is-with-room
  (implies (and (matrixp m c) (apartp l m) (natp k))
           (equal (dance-closing (true-list-fix l) k f c) (with-room 1 l m k f c)))
  :hints (("Goal" :induct (len l) :in-theory (enable with-room)))))

(local (defthm few-are-open
  (<= (open-count l rs p) (len l))
  :rule-classes :linear))

(local (defthm len-of-fix
  (equal (len (true-list-fix l)) (len l))))

(local (defthm option-is-short
  (implies (and (layoutp m) (entryp x m)) (< (len (others x m)) 8191))
  :rule-classes :linear))

; The rivals that claim counts for these entries.
(local (defun rivals-of (l k f c)
  (if (endp l)
      0
    (+ (let ((h (lane0 (car l) c)))
         (cond ((not (primaryp h k f)) 0)
               ((not (equal f 2)) (- (lane0 h c) 8191))
               ((equal (lane3 h c) 1) (remainder (1+ (lane0 h c)) 8192))
               (t 0)))
       (rivals-of (cdr l) k f c)))))

(local (defthm rivals-of-header
  (implies (and (member field '(2 5)) (refp h) (dance-spares h l c) (dance-ready :claim l k f c))
           (equal (rivals-of l k f (wr field h v c)) (rivals-of l k f c)))
  :hints (("Goal" :induct (len l) :in-theory (e/d (dance-entry-ok) (dance-between dance-relief))))))

(local (defthm round-goes-on
  (implies (not (equal from to))
           (equal (dance-round fuel from to c) (dance-whole-round fuel from to c)))
  :hints (("Goal" :in-theory (enable dance-whole-round) :expand (dance-round fuel from to c)))))

(local (defthm whole-round-of-wr
  (implies (member field '(2 5))
           (equal (dance-whole-round fuel from to (wr field x v c))
                  (dance-whole-round fuel from to c)))
  :hints (("Goal" :in-theory (e/d (dance-whole-round) (round-goes-on))))))

(local (defthm claim-loop-counts-rivals
  (let ((l (dance-whole-round fuel x first c)) (k (dlx.primaries d)))
    (implies (and (dance-ready :claim l k f c) (natp k) (integerp rivals))
             (equal (mv-nth 0 (c.claim-loop1 fuel d c first f rivals open x))
                    (+ rivals (rivals-of l k f c)))))
  :hints (("Goal" :induct (c.claim-loop1 fuel d c first f rivals open x)
                  :in-theory (e/d ((:i c.claim-loop1) dance-entry-ok) (dance-relief wr-unchanged))
                  :expand ((:free (first) (dance-whole-round fuel x first c))
                           (:free (fuel x) (dance-round fuel x x c))
                           (:free (first f) (c.claim-loop1 fuel d c first f rivals open x)))))))

; How many of the entries `all` share a column with one of l.
(local (defun spread (l all p)
  (if (endp l) 0 (+ (tally (item-of (car l)) all p) (spread (cdr l) all p)))))

(local (defthm spread-by-entries
  (equal (spread l all p)
         (if (consp all) (+ (tally (item-of (car all)) l p) (spread l (cdr all) p)) 0))
  :hints (("Goal" :induct (len l)))
  :rule-classes nil))

(local (defthm spread-of-option
  (implies (and (problemp p) (is-entry x)) (<= (spread (option-of x) all p) (len all)))
  :hints (("Goal" :induct (len all) :in-theory (disable spread tally))
          (and stable-under-simplificationp
               '(:use (:instance spread-by-entries (l (option-of x))))))
  :rule-classes nil))

(local (defthm remainder-of-block
  (implies (and (natp n) (member block '(8192 24576)) (<= block n) (< n (+ block 8192)))
           (equal (remainder n 8192) (- n block)))
  :hints (("Goal" :in-theory (enable remainder-by-div)
                  :cases ((< (div n 8192) (/ block 8192)) (< (/ block 8192) (div n 8192)))))
  :rule-classes nil))

(local (defthm rivals-of-entry
  (implies (and (mirrors c rs p) (is-entry x) (not (clashes x rs p)))
           (let ((n (rivals-of (list x) (p.primaries p) (p.features p) c)))
             (and (natp n) (<= n (1+ (column-length (item-of x) rs p))))))
  :hints (("Goal" :in-theory (enable clashes takenp closedp margin)
                  :use ((:instance primary-bounds (h (item-of x)))
                        (:instance column-length-bounds (h (item-of x)))
                        (:instance remainder-of-block (block 8192)
                                   (n (1+ (margin (item-of x) rs p))))
                        (:instance remainder-of-block (block 24576)
                                   (n (1+ (margin (item-of x) rs p)))))))
  :rule-classes nil))

(local (defthm rivals-by-entries
  (equal (rivals-of (true-list-fix l) k f c)
         (if (consp l)
             (+ (rivals-of (list (car l)) k f c) (rivals-of (true-list-fix (cdr l)) k f c))
           0))
  :rule-classes nil))

(local (defthm rivals-are-few
  (implies (and (mirrors c rs p) (apartp l (p.layout p)) (none-clash l rs p))
           (let ((n (rivals-of (true-list-fix l) (p.primaries p) (p.features p) c)))
             (and (natp n) (<= n (+ (len l) (spread l (all-entries p) p))))))
  :hints (("Goal" :induct (len l) :in-theory (e/d (column-length) (rivals-of true-list-fix tally)))
          (and stable-under-simplificationp
               '(:use ((:instance rivals-of-entry (x (car l)))
                       (:instance rivals-by-entries (k (p.primaries p)) (f (p.features p)))))))
  :rule-classes nil))

(local (defthm exclusion-adds-no-clash
  (equal (none-clash l (cons (cons 2 x) rs) p) (none-clash l rs p))
  :hints (("Goal" :in-theory (enable clashes takenp closedp uses owner claims)))))

(local (in-theory (disable true-list-fix none-clash apartp rivals-of spread open-count with-room)))

; Before a legal choice, claim meets its contract and counts few rivals.
(defthm moves-can-claim
  (implies (and (problemp p) (legal rs p) (solver-ok dlx p) (equal features (p.features p))
                (is-choice kind) (may-record kind first rs p)
                (equal cdll (moved kind first p (replay rs p)))
                (equal (dlx.open dlx) (open-count (all-primaries p) rs p)))
           (and (dance-can-claim (dance-whole-round (fuel) first first cdll) 0 (dlx.open dlx))
                (natp (mv-nth 0 (c.claim dlx cdll first features)))
                (<= (mv-nth 0 (c.claim dlx cdll first features)) 16382)))
  :hints (("Goal" :in-theory (e/d (c.claim) (few-are-open)) :do-not-induct t
                  :use ((:instance mirrors-of-moved (x first))
                        (:instance choice-facts (x first))
                        (:instance open-count-of-choice (x first))
                        (:instance few-are-open (l (all-primaries p)))
                        (:instance spread-of-option (x first) (all (all-entries p)))
                        (:instance rivals-are-few (c cdll) (l (option-of first))
                                   (rs (if (is-fan kind) (cons (cons 2 first) rs) rs))))))
  :rule-classes nil)

(local (defthm prefix-is-subset
  (subsetp a (append a b))
  :hints (("Goal" :use (:instance subsetp-by-stray (b (append a b)))))))

; With a choice at the top of the trail, unclaim meets its contract.
(defthm moves-can-unclaim
  (implies (and (problemp p) (legal rs p) (solver-ok dlx p) (equal features (p.features p))
                (is-choice (top-kind rs)) (equal first (top-subject rs))
                (equal cdll (replay rs p))
                (equal (dlx.open dlx) (open-count (all-primaries p) rs p)))
           (dance-can-unclaim (dance-whole-round (fuel) first first cdll) (dlx.open dlx)))
  :hints (("Goal" :in-theory (disable mirrors-of-replay few-are-open binary-append subsetp-equal)
                  :do-not-induct t :expand ((legal rs p) (claims rs p))
                  :use (mirrors-of-replay
                        (:instance few-are-open (l (all-primaries p)))
                        (:instance choice-facts (kind (top-kind rs)) (x first) (rs (cdr rs))))))
  :rule-classes nil)
