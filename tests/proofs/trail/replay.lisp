; What the arena holds after a legal trail: which entries are linked, and each header's counts.
(in-package "ACL2")
(include-book "replay-agenda")
(include-book "../shared/hints")
(local (include-book "legal-cover"))
(local (include-book "../shared/bits"))

(local (in-theory (disable drop-all claim-all primary-item-is-header)))

; The margin of h, when the entries `out` are gone and the entries `in` are claimed.
(defund margin-given (h out in p)
  (let ((need (nfix (- (lower-bound h p) (tally h in p)))))
    (+ 8192
       (- (tally h (all-entries p) p) (tally h out p))
       (cond ((not (counted)) -1) ((equal need 0) 16384) (t (- need)))
       (if (<= (upper-bound h p) (tally h in p)) 32768 0))))

(defund node-shows (x c out in p)
  (and (equal (linked x c) (not (member x out)))
       (cond ((not (equal (item-of x) x))
              (and (equal (lane2 x c) (lane2 x (p.arena p)))
                   (equal (lane3 x c) (lane3 x (p.arena p)))))
             ((equal x 0) (equal (lane0 x c) 24576))
             ((primary-itemp x p)
              (and (equal (lane0 x c) (margin-given x out in p))
                   (equal (lane3 x c) (if (counted) (- (upper-bound x p) (tally x in p)) 1))))
             (t (equal (lane0 x c) (last-in x in p))))))

(defun-sk nodes-show (c out in p)
  (forall x (implies (nodep x (p.layout p)) (node-shows x c out in p)))
  :rewrite :direct)

(in-theory (disable nodes-show nodes-show-necc))

; The arena c shows the trail rs, but perhaps for the agenda.
(defund-nx mirrors (c rs p)
  (and (problemp p)
       (legal rs p)
       (matrixp (p.layout p) c)
       (nodes-show c (gone rs p) (claims rs p) p)))

(local (defthm margin-is-given
  (equal (margin h rs p) (margin-given h (gone rs p) (claims rs p) p))
  :hints (("Goal" :in-theory (enable margin margin-given uses closedp column-length)))))

(local (defthm node-by-size
  (implies (and (problemp p) (nodep x (p.layout p))) (ready-node x p))
  :hints (("Goal" :in-theory (enable problemp) :use nodes-ready-necc))
  :rule-classes nil))

(defthm replay-primaryp
  (implies (and (equal f (p.features p)) (problemp p) (headerp h (p.layout p)) (not (equal h 0)))
           (equal (primaryp h (p.primaries p) f) (primary-itemp h p)))
  :hints (("Goal" :in-theory (enable problemp primaryp primary-itemp ready-node shl-is-product)
                  :use (:instance node-by-size (x h)))))

(local (defthm entry-at-start
  (implies (and (problemp p) (is-entry x))
           (and (not (equal (item-of x) 0))
                (implies (and (counted) (primary-itemp (item-of x) p))
                         (equal (lane2 x (p.arena p))
                                (- (upper-bound (item-of x) p) (lower-bound (item-of x) p))))))
  :hints (("Goal" :in-theory (enable problemp ready-node) :use node-by-size))))

(local (defthm node-shows-at-start
  (implies (and (problemp p) (nodep x (p.layout p))) (node-shows x (p.arena p) nil nil p))
  :hints (("Goal" :in-theory (enable node-shows ready-node primary-itemp) :use node-by-size))))

(local (defthm last-in-of-none
  (implies (equal (tally h l p) 0) (equal (last-in h l p) 0))))

(local (defthm only-items-have-a-tally
  (implies (and (apartp l (p.layout p)) (problemp p) (or (equal x 0) (not (equal (item-of x) x))))
           (equal (tally x l p) 0))
  :hints (("Goal" :induct (len l)))))

(local (defthm margin-after-drops
  (equal (margin-given h (append l out) in p) (- (margin-given h out in p) (tally h l p)))
  :hints (("Goal" :in-theory (e/d (margin-given) (nfix))))))

(local (defthm node-shows-drops
  (implies (and (problemp p) (matrixp (p.layout p) c) (apartp l (p.layout p)) (all-linked l c)
                (nodep x (p.layout p)) (node-shows x c out in p))
           (node-shows x (drop-all l (p.primaries p) (p.features p) c) (append l out) in p))
  :hints (("Goal" :in-theory (e/d (node-shows) (tally last-in member-equal)) :do-not-induct t
                  :use ((:instance margin-of-drop-all (h x) (k (p.primaries p)) (f (p.features p)))
                        (:instance linked-of-drop-all (y x) (m (p.layout p))
                                   (k (p.primaries p)) (f (p.features p))))))))

(local (defthm nodes-show-drops
  (implies (and (problemp p) (matrixp (p.layout p) c) (apartp l (p.layout p)) (all-linked l c)
                (nodes-show c out in p))
           (nodes-show (drop-all l (p.primaries p) (p.features p) c) (append l out) in p))
  :hints (("Goal" :in-theory (enable nodes-show-necc) :do-not-induct t
                  :expand ((:free (k f) (nodes-show (drop-all l k f c) (append l out) in p)))))))

(local (defthm node-shows-retire
  (implies (and (listed h (p.layout p) c) (nodep x (p.layout p)))
           (equal (node-shows x (c.retire c h) out in p) (node-shows x c out in p)))
  :hints (("Goal" :in-theory (enable node-shows listed c.retire)))))

(local (defthm nodes-show-retire
  (implies (and (listed h (p.layout p) c) (nodes-show c out in p))
           (nodes-show (c.retire c h) out in p))
  :hints (("Goal" :in-theory (enable nodes-show-necc)
                  :expand (nodes-show (c.retire c h) out in p)))))

(local (defthm matrixp-of-retire
  (implies (and (matrixp m c) (listed h m c)) (matrixp m (c.retire c h)))
  :hints (("Goal" :use retire-keeps-matrix))))

(local (defthm member-is-entry
  (implies (and (member x l) (apartp l m)) (entryp x m))
  :rule-classes nil))

(local (defthm root-is-header
  (implies (problemp p) (equal (item-of 0) 0))
  :hints (("Goal" :use (:instance agenda-holds-headers (h 0))))))

(local (defthm margin-after-claims
  (implies (and (problemp p) (primary-itemp h p) (apartp l (p.layout p)) (none-clash l rs p))
           (equal (margin-given h out (append l (claims rs p)) p)
                  (+ (margin-given h out (claims rs p) p)
                     (cond ((equal (tally h l p) 0) 0)
                           ((not (counted)) 32768)
                           (t (c.relief (1- (- (upper-bound h p) (tally h (claims rs p) p)))
                                        (- (upper-bound h p) (lower-bound h p))))))))
  :hints (("Goal" :in-theory (e/d (margin-given c.relief closedp uses)
                                  (tally claims apartp none-clash))
                  :use (none-clash-spares-closed apart-tally primary-bounds)))))

(local (defthm slack-of-last
  (implies (and (nodes-show c out in p) (problemp p) (apartp l (p.layout p)) (counted)
                (primary-itemp h p) (not (equal (tally h l p) 0)))
           (equal (lane2 (last-in h l p) c) (- (upper-bound h p) (lower-bound h p))))
  :hints (("Goal" :in-theory (e/d (node-shows) (tally last-in apartp member-equal))
                  :use (last-in-is-in (:instance nodes-show-necc (x (last-in h l p)))
                        (:instance member-is-entry (x (last-in h l p)) (m (p.layout p))))))))

(local (defthm last-in-is-not-root
  (implies (and (problemp p) (not (equal h 0)))
           (equal (equal (last-in h l p) 0) (equal (tally h l p) 0)))))

(local (defthm node-shows-claims
  (implies (and (problemp p) (apartp l (p.layout p)) (none-clash l rs p)
                (nodes-show c out (claims rs p) p) (nodep x (p.layout p)))
           (node-shows x (claim-all l (p.layout p) (p.primaries p) (p.features p) c)
                       out (append l (claims rs p)) p))
  :hints (("Goal" :in-theory (e/d (node-shows headers-of-claim-all)
                                  (tally last-in apartp none-clash claims member-equal))
                  :do-not-induct t
                  :use ((:instance nodes-show-necc (in (claims rs p)))
                        (:instance apart-tally (h x)))))))

(local (defthm nodes-show-claims
  (implies (and (problemp p) (apartp l (p.layout p)) (none-clash l rs p)
                (nodes-show c out (claims rs p) p))
           (nodes-show (claim-all l (p.layout p) (p.primaries p) (p.features p) c)
                       out (append l (claims rs p)) p))
  :hints (("Goal" :do-not-induct t
                  :expand ((:free (m k f in) (nodes-show (claim-all l m k f c) out in p)))))))

(defthm mirrors-matrix
  (implies (mirrors c rs p) (and (matrixp (p.layout p) c) (problemp p) (legal rs p)))
  :hints (("Goal" :in-theory (enable mirrors)))
  :rule-classes :forward-chaining)

(local (defthm mirrors-node
  (implies (and (mirrors c rs p) (nodep x (p.layout p)))
           (node-shows x c (gone rs p) (claims rs p) p))
  :hints (("Goal" :in-theory (enable mirrors nodes-show-necc)))
  :rule-classes nil))

(defmacro mirrors-fact (name x hypothesis fact)
  `(defthm ,name
     (implies (and (mirrors c rs p) ,hypothesis) ,fact)
     :hints (("Goal" :in-theory (e/d (node-shows uses owner) (gone claims tally member-equal))
                     :use ((:instance mirrors-node (x ,x)) (:instance agenda-holds-headers (h ,x)))
                     :expand (primary-itemp 0 p)))))

(mirrors-fact mirrors-linked x (nodep x (p.layout p))
  (equal (linked x c) (not (member x (gone rs p)))))

(mirrors-fact mirrors-entry x (is-entry x)
  (and (equal (lane2 x c) (lane2 x (p.arena p))) (equal (lane3 x c) (lane3 x (p.arena p)))))

(mirrors-fact mirrors-margin h (primary-itemp h p)
  (equal (lane0 h c) (margin h rs p)))

(mirrors-fact mirrors-room h (primary-itemp h p)
  (equal (lane3 h c) (if (counted) (- (upper-bound h p) (uses h rs p)) 1)))

(mirrors-fact mirrors-owner h
  (and (headerp h (p.layout p)) (not (primary-itemp h p)) (not (equal h 0)))
  (equal (lane0 h c) (owner h rs p)))

(mirrors-fact mirrors-root 0 t
  (equal (lane0 0 c) 24576))

(defthmd mirrors-all-linked
  (implies (and (mirrors c rs p) (apartp l (p.layout p)) (none-gone l rs p)) (all-linked l c))
  :hints (("Goal" :induct (len l))))

(local (defthm mirrors-after-retire
  (implies (and (mirrors c rs p) (listed h (p.layout p) c)) (mirrors (c.retire c h) rs p))
  :hints (("Goal" :in-theory (enable mirrors)))))

(local (defthm mirrors-after-hide
  (implies (and (mirrors c rs p) (may-record 0 x rs p))
           (mirrors (moved 0 x p c) (cons (cons 0 x) rs) p))
  :hints (("Goal" :in-theory (enable mirrors moved) :expand (may-record 0 x rs p)
                  :use (:instance mirrors-all-linked (l (others-of x)))))))

(defthmd fans-are-alike
  (implies (and (syntaxp (not (equal kind ''2))) (is-fan kind))
           (and (equal (may-record kind x rs p) (may-record 2 x rs p))
                (equal (moved kind x p c) (moved 2 x p c))))
  :hints (("Goal" :in-theory (e/d (may-record moved) (none-gone none-clash charged claims)))))

(local (defthm mirrors-after-fan
  (implies (and (mirrors c rs p) (may-record 2 x rs p))
           (mirrors (moved 2 x p c) (cons (cons 2 x) rs) p))
  :hints (("Goal" :in-theory (e/d (mirrors moved) (mirrors-linked none-clash))
                  :expand ((may-record 2 x rs p) (:free (k f c) (drop-all (list x) k f c))
                           (:free (k f c) (drop-all nil k f c)))
                  :use ((:instance mirrors-all-linked (l (option-of x)))
                        (:instance avoided-is-absent (l (others-of x)) (m (p.layout p)))
                        (:instance linked-of-drop-all (y x) (l (others-of x)) (m (p.layout p))
                                   (k (p.primaries p)) (f (p.features p)))
                        (:instance nodes-show-drops (l (list x)) (in (claims rs p))
                                   (out (append (others-of x) (gone rs p)))
                                   (c (moved 0 x p c))))))))

(local (defthm mirrors-before-claim
  (implies (and (mirrors (replay rs p) rs p) (may-record kind x rs p))
           (mirrors (moved kind x p (replay rs p))
                    (cond ((is-fan kind) (cons (cons 2 x) rs))
                          ((equal kind 0) (cons (cons 0 x) rs))
                          (t rs))
                    p))
  :hints (("Goal" :in-theory (e/d (fans-are-alike on-agenda) (none-gone none-clash))
                  :cases ((equal kind 1) (equal kind 5)))
          (and stable-under-simplificationp '(:in-theory (enable moved may-record on-agenda))))
  :rule-classes nil))

(local (defthm mirrors-after-record
  (implies (and (mirrors (replay rs p) rs p) (may-record kind x rs p))
           (mirrors (played kind x p (replay rs p)) (cons (cons kind x) rs) p))
  :hints (("Goal" :in-theory (e/d (mirrors played) (none-clash nodes-show-claims))
                  :do-not-induct t
                  :use (mirrors-before-claim choice-facts
                        (:instance nodes-show-claims (l (option-of x))
                                   (c (moved kind x p (replay rs p)))
                                   (out (gone (cons (cons kind x) rs) p))))))
  :rule-classes nil))

(defthmd replay-of-cons
  (equal (replay (cons r rs) p) (played (car r) (cdr r) p (replay rs p)))
  :hints (("Goal" :in-theory (enable replay))))

; After a legal trail, the links and counts say what the trail says.
(defthm mirrors-of-replay
  (implies (and (problemp p) (legal rs p)) (mirrors (replay rs p) rs p))
  :hints (("Goal" :induct (len rs) :in-theory (enable replay))
          (in-each-case
           :in-theory (enable replay mirrors nodes-show)
           :use (:instance mirrors-after-record (kind (caar rs)) (x (cdar rs)) (rs (cdr rs))))))

(defthm mirrors-of-moved
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind))
           (mirrors (moved kind x p (replay rs p)) (if (is-fan kind) (cons (cons 2 x) rs) rs) p))
  :hints (("Goal" :use mirrors-before-claim))
  :rule-classes nil)

(defmacro replay-fact (name hypothesis fact)
  `(defthm ,name
     (implies (and (problemp p) (legal rs p) ,hypothesis) ,(subst '(replay rs p) 'c fact))
     :hints (("Goal" :in-theory (disable mirrors-of-replay margin-is-given gone legal)
                     :use mirrors-of-replay))))

(replay-fact replay-matrix t
  (matrixp (p.layout p) c))

(replay-fact replay-linked (nodep x (p.layout p))
  (equal (linked x c) (not (member x (gone rs p)))))

(replay-fact replay-entry (is-entry x)
  (and (equal (lane2 x c) (lane2 x (p.arena p))) (equal (lane3 x c) (lane3 x (p.arena p)))))

(replay-fact replay-margin (primary-itemp h p)
  (equal (lane0 h c) (margin h rs p)))

(replay-fact replay-room (primary-itemp h p)
  (equal (lane3 h c) (if (counted) (- (upper-bound h p) (uses h rs p)) 1)))

(replay-fact replay-owner (and (headerp h (p.layout p)) (not (primary-itemp h p)) (not (equal h 0)))
  (equal (lane0 h c) (owner h rs p)))

(replay-fact replay-root t
  (equal (lane0 0 c) 24576))
