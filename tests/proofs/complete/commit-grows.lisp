; Commit adds only forced and hidden records to the trail.
(in-package "ACL2")
(include-book "ahead")
(include-book "../search/advance-commit")

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count avoided-is-absent waiting queued forced-after
                           claim-effect record-effect commit-rest)))

(defthm look_ahead-keeps-records
  (equal (records-of (mv-nth 1 (c.look_ahead d c f))) (records-of d))
  :hints (("Goal" :in-theory (enable records-of))))

(defthm first-claim-keeps-records
  (implies (poised x settled d c rs p) (equal (records-of (claimed-first 1)) rs))
  :hints (("Goal" :in-theory (enable poised records-of) :use records-of-holder))
  :rule-classes nil)

(local (defmacro looked (index) `(mv-nth ,index (c.look_ahead d c f))))

(local (defmacro forced (index)
  `(mv-nth ,index (c.claim (forcing (looked 1) (looked 0)) c (looked 0) f))))

; A turn of follow_claims's loop that forces an option.
(defthm forcing-turn
  (seq ((mv x d1) (c.look_ahead d c f))
       ((mv rivals d2 c2) (c.claim (forcing d1 x) c x f))
       (implies (following first n spent f d c p)
                (and (refp x)
                     (implies (< (shl (dlx.primaries d1) 3) x)
                              (and (following first n spent f d2 c2 p)
                                   (equal (records-of d2) (cons (cons 4 x) (records-of d))))))))
  :hints (("Goal" :in-theory '(look_ahead-keeps-records)
                  :use (look_ahead-follows (:instance following-facts (d (looked 1)))
                        (:instance forced-claim-follows (d (looked 1)) (x (looked 0)))
                        (:instance forced-claim-tracks (d (looked 1)) (x (looked 0))
                                   (rs (records-of d)))
                        (:instance records-of-tracked (d (forced 1)) (c (forced 2))
                                   (rs (cons (cons 4 (looked 0)) (records-of d)))))))
  :rule-classes nil)

(local (defthm follow_claims-loop-grows
  (implies (and (following first n spent f d c p) (grown (records-of d) rs '(0 4)))
           (grown (records-of (mv-nth 2 (c.follow_claims-loop1 fuel d c f))) rs '(0 4)))
  :hints (("Goal" :induct (c.follow_claims-loop1 fuel d c f) :do-not-induct t
                  :in-theory (enable c.follow_claims-loop1))
          (and stable-under-simplificationp '(:use forcing-turn)))))

(local (defthm follow_claims-grows
  (implies (and (following first n spent f d c p) (grown (records-of d) rs '(0 4)))
           (grown (records-of (mv-nth 1 (c.follow_claims d c f))) rs '(0 4)))
  :hints (("Goal" :in-theory (enable c.follow_claims)))))

(local (defthm hides-grow
  (implies (and (hides-by nil rs1 base p) (grown base rs '(0 4))) (grown rs1 rs '(0 4)))
  :hints (("Goal" :in-theory (enable hides-by) :induct (hides-by nil rs1 base p)))))

(local (defthm turns-grow
  (implies (and (committing fuel x at last from skipping base f d c p) (grown base rs '(0 4)))
           (grown (records-of (mv-nth 6 (c.commit-loop1 fuel d c x f at last from skipping)))
                  rs '(0 4)))
  :hints (("Goal" :in-theory '(turning hides-grow) :use commit-loop-effect))))

(local (defthm commit-rest-grows
  (implies (and (following (unsettled x settled p) n spent f d c p) (is-entry x) (equal at (* 2 n))
                (grown (records-of d) rs '(0 4)))
           (grown (records-of (mv-nth 1 (commit-rest alive d c x settled f at))) rs '(0 4)))
  :hints (("Goal" :in-theory (e/d (commit-rest) (grown)) :use commit-starts-turns))
  :rule-classes nil))

(local (defthm record-grows
  (let ((rs1 (cons (cons kind x) rs)))
    (implies (and (poised x settled d c rs1 p) (equal f (p.features p)) (natp (dlx.fresh d)))
             (grown (records-of (mv-nth 1 (c.commit d c x settled f))) rs1 '(0 4))))
  :hints (("Goal" :use (commit-in-halves claims-are-followed first-claim-follows poised-facts
                        (:instance first-claim-keeps-records (rs (cons (cons kind x) rs)))
                        (:instance commit-rest-grows (n (+ 1 (len rs))) (at (dlx.top d))
                                   (spent (- (dlx.fresh d) (len rs))) (rs (cons (cons kind x) rs))
                                   (alive (followed 0)) (d (followed 1)) (c (followed 2))))))
  :rule-classes nil))

(defthm poised-trail-has-record
  (implies (poised x settled d c rs p) (equal (cons (cons (top-kind rs) x) (cdr rs)) rs))
  :hints (("Goal" :in-theory '(poised cons-car-cdr) :expand (legal rs p)))
  :rule-classes nil)

(defthm commit-only-grows
  (implies (and (poised x settled d c rs p) (equal f (p.features p)) (natp (dlx.fresh d)))
           (grown (records-of (mv-nth 1 (c.commit d c x settled f))) rs '(0 4)))
  :hints (("Goal" :in-theory nil
                  :use (poised-trail-has-record
                        (:instance record-grows (kind (top-kind rs)) (rs (cdr rs))))))
  :rule-classes nil)
