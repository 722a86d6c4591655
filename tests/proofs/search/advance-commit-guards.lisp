; The guards of follow_claims and commit.
(in-package "ACL2")
(include-book "sweep-guards")
(include-book "../trail/moves-claim")
(include-book "../dance/guards-claim")

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count avoided-is-absent waiting queued forced-after
                           claim-effect dance-round dance-whole-round dance-ready dance-closing
                           fork-count fan-count)))

(defthm trail-has-room
  (implies (and (tracks d c rs p) (may-record kind x rs p))
           (and (natp (dlx.top d)) (integerp (* 1/2 (dlx.top d))) (<= (dlx.top d) 16378)))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts) (trail-is-short))
                  :use (:instance trail-is-short (rs (cons (cons kind x) rs)))))
  :rule-classes nil)

(local (defthm forced-can-claim
  (implies (and (tracks d cdll rs p) (may-record 4 first rs p) (equal features (p.features p)))
           (let ((dlx (forcing d first)))
             (dance-can-claim (dance-whole-round (fuel) first first cdll) 0 (dlx.open dlx))))
  :hints (("Goal" :in-theory (enable tracks-by-parts moved)
                  :use (:instance moves-can-claim (kind 4) (dlx (forcing d first)))))
  :rule-classes nil))

(local (defmacro follow-needs ()
  '(seq ((mv first d1) (c.look_ahead d cdll features))
        (dlx (forcing d1 first))
        ((mv rivals d2 c2) (c.claim dlx cdll first features))
        (and (tracked d cdll features) (<= (dlx.top d) 16380) (refp first)
             (< (shl (dlx.primaries d) 3) 65528)
             (implies (< (shl (dlx.primaries d) 3) first)
                      (and (integerp (* 1/2 (dlx.top d))) (<= (dlx.top d) 16378)
                           (< (dlx.fresh d) 4294967295)
                           (dance-can-claim (dance-whole-round (fuel) first first cdll) 0
                                            (dlx.open dlx))
                           (can-follow d2 c2 features)))))))

(local (defthm following-goes-on
  (implies (and (following pending n spent features d cdll p) (<= spent (expt 2 31)))
           (follow-needs))
  :hints (("Goal" :in-theory (enable can-follow-suff tracked-suff)
                  :use ((:instance following-facts (first pending) (f features) (c cdll))
                        (:instance tracks-by-parts (c cdll) (rs (records-of d)))
                        (:instance look_ahead-follows (first pending) (f features) (c cdll))
                        (:instance following-facts (first pending) (f features) (c cdll)
                                   (d (mv-nth 1 (c.look_ahead d cdll features))))
                        (:instance trail-has-room (c cdll) (kind 4)
                                   (x (mv-nth 0 (c.look_ahead d cdll features)))
                                   (d (mv-nth 1 (c.look_ahead d cdll features)))
                                   (rs (records-of (mv-nth 1 (c.look_ahead d cdll features)))))
                        (:instance forced-can-claim
                                   (first (mv-nth 0 (c.look_ahead d cdll features)))
                                   (d (mv-nth 1 (c.look_ahead d cdll features)))
                                   (rs (records-of (mv-nth 1 (c.look_ahead d cdll features)))))
                        (:instance forced-claim-follows (first pending) (f features) (c cdll)
                                   (x (mv-nth 0 (c.look_ahead d cdll features)))
                                   (d (mv-nth 1 (c.look_ahead d cdll features)))))))
  :rule-classes nil))

(local (defthm follow-guards
  (implies (can-follow d cdll features) (follow-needs))
  :hints (("Goal" :in-theory nil
                  :use ((:instance can-follow (c cdll) (f features))
                        (:instance following-goes-on
                                   (pending (ghost-of 0 (can-follow d cdll features)))
                                   (n (ghost-of 1 (can-follow d cdll features)))
                                   (spent (ghost-of 2 (can-follow d cdll features)))
                                   (p (ghost-of 3 (can-follow d cdll features)))))))
  :rule-classes nil))

(verify-guards c.follow_claims-loop1
  :hints (("Goal" :use (:instance follow-guards (d dlx)))))

(verify-guards c.follow_claims)

(local (defthm following-can-go-on
  (implies (and (following (unsettled x settled p) n spent f d c p) (is-entry x) (equal at (* 2 n)))
           (let ((from (if settled (right x c) x)))
             (and (can-go-on (fuel) d c x f at (dlx.top d) from (and settled (equal from x)))
                  (refp from) (natp (dlx.open d)) (natp (dlx.top d)) (<= (dlx.top d) 16380))))
  :hints (("Goal" :in-theory (enable can-go-on-suff tracks-by-parts)
                  :use (commit-starts-turns
                        (:instance following-facts (first (unsettled x settled p))))))
  :rule-classes nil))

(local (defthm product-fits
  (implies (and (natp rivals) (<= rivals 16382) (natp width) (< width 8191))
           (< (* rivals width) 4294967296))
  :hints (("Goal" :nonlinearp t))
  :rule-classes nil))

(local (defmacro can-start-turns (d c)
  `(let ((from (if settled (right first ,c) first)))
     (and (can-go-on (fuel) ,d ,c first features (dlx.top d) (dlx.top ,d) from
                     (and settled (equal from first)))
          (refp from) (natp (dlx.open ,d)) (natp (dlx.top ,d)) (<= (dlx.top ,d) 16380)))))

(local (defmacro commit-needs ()
  '(seq (dlx (!dlx.fresh (+ 1 (dlx.fresh d)) d))
        ((mv rivals d1 c1) (c.claim dlx cdll first features))
        ((mv alive d2 c2) (c.follow_claims d1 c1 features))
        (and (refp first) (< (dlx.fresh d) (expt 2 31))
             (dance-can-claim (dance-whole-round (fuel) first first cdll) 0 (dlx.open dlx))
             (natp rivals) (< (* rivals (dlx.width d)) 4294967296)
             (natp (dlx.open d1)) (<= (dlx.open d1) 8191)
             (can-follow d1 c1 features) (can-start-turns d1 c1) (can-start-turns d2 c2)))))

(local (defthm open-is-counted
  (<= (open-count l rs p) (len l))
  :hints (("Goal" :in-theory (enable open-count)))))

(local (defthm open-is-small
  (implies (tracks d c rs p) (and (natp (dlx.open d)) (<= (dlx.open d) 8191)))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts) (open-is-counted))
                  :use (:instance open-is-counted (l (all-primaries p)))))
  :rule-classes nil))

(local (defthm claim-can-go-on
  (implies (and (following (unsettled first settled p) n spent features d1 c1 p) (is-entry first)
                (equal (dlx.top d) (* 2 n)) (<= spent (expt 2 31)))
           (seq ((mv alive d2 c2) (c.follow_claims d1 c1 features))
                (and (natp (dlx.open d1)) (<= (dlx.open d1) 8191) (can-follow d1 c1 features)
                     (can-start-turns d1 c1) (can-start-turns d2 c2))))
  :hints (("Goal" :in-theory '(follow_claims-effect)
                  :use ((:instance can-follow-suff (first (unsettled first settled p))
                                   (f features) (d d1) (c c1))
                        (:instance following (first (unsettled first settled p))
                                   (f features) (d d1) (c c1))
                        (:instance open-is-small (d d1) (c c1) (rs (records-of d1)))
                        (:instance following-can-go-on (x first) (f features) (at (dlx.top d))
                                   (d d1) (c c1))
                        (:instance following-can-go-on (x first) (f features) (at (dlx.top d))
                                   (d (mv-nth 1 (c.follow_claims d1 c1 features)))
                                   (c (mv-nth 2 (c.follow_claims d1 c1 features)))))))
  :rule-classes nil))

(local (defmacro first-claim (index)
  `(mv-nth ,index (c.claim (!dlx.fresh (+ 1 (dlx.fresh d)) d) cdll first features))))

(local (defthm poised-can-claim
  (implies (and (poised first settled d cdll (cons (cons kind first) rs) p)
                (equal features (p.features p)))
           (let ((dlx (!dlx.fresh (+ 1 (dlx.fresh d)) d)))
             (and (dance-can-claim (dance-whole-round (fuel) first first cdll) 0 (dlx.open dlx))
                  (natp (first-claim 0)) (< (* (first-claim 0) (dlx.width d)) 4294967296))))
  :hints (("Goal" :in-theory (enable poised-by-parts)
                  :use ((:instance moves-can-claim (dlx (!dlx.fresh (+ 1 (dlx.fresh d)) d)))
                        (:instance product-fits (rivals (first-claim 0)) (width (dlx.width d))))))
  :rule-classes nil))

(local (defthm poised-can-commit
  (implies (and (poised first settled d cdll (cons (cons kind first) rs) p)
                (equal features (p.features p)) (integerp (dlx.fresh d))
                (< (dlx.fresh d) (expt 2 31)))
           (commit-needs))
  :hints (("Goal" :in-theory (union-theories '(node-is-ref (:t len) (:e expt))
                                             (theory 'minimal-theory))
                  :use (poised-can-claim (:instance poised-facts (x first) (c cdll))
                        (:instance first-claim-follows (x first) (c cdll) (f features))
                        (:instance claim-can-go-on (n (+ 1 (len rs))) (d1 (first-claim 1))
                                   (c1 (first-claim 2)) (spent (- (dlx.fresh d) (len rs)))))))
  :rule-classes nil))

(local (defmacro commit-witness (index)
  `(ghost-of ,index (can-commit d cdll first settled features))))

(local (defthm commit-guards
  (implies (and (can-commit d cdll first settled features) (integerp (dlx.fresh d)))
           (commit-needs))
  :hints (("Goal" :in-theory nil
                  :use ((:instance can-commit (c cdll) (x first) (f features))
                        (:instance poised-has-record (x first) (c cdll) (rs (commit-witness 0))
                                   (p (commit-witness 1)))
                        (:instance poised-can-commit (kind (top-kind (commit-witness 0)))
                                   (rs (cdr (commit-witness 0))) (p (commit-witness 1))))))
  :rule-classes nil))

; The guards of commit: given a legal choice, each move that it makes stays in range and ends.
(verify-guards c.commit
  :hints (("Goal" :in-theory (enable member-equal)
                  :use (:instance commit-guards (d dlx) (first entry)))))
