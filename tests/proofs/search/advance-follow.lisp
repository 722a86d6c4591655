; The claims of commit and follow_claims keep the search invariant, with their sweeps pending.
(in-package "ACL2")
(include-book "advance")
(include-book "choose-ahead")

(loop-frame frames-of-follow_claims-loop 2 (c.follow_claims-loop1 fuel d c f)
            (dlx.top dlx.trail dlx.suspect dlx.fresh dlx.open))
(call-frame frames-of-follow_claims 1 (c.follow_claims d c f)
            (dlx.top dlx.trail dlx.suspect dlx.fresh dlx.open))

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count avoided-is-absent waiting claim-all with-room
                           fans-are-positive record-effect binary-append claim-effect min)))

(local (defthm tracks-of-claim
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind) (solver-ok d p)
                (equal c (moved kind x p (replay rs p))) (equal f (p.features p))
                (equal (dlx.top d) (+ 2 (* 2 (len rs))))
                (holds-records (cons (cons kind x) rs) (trail d))
                (equal (dlx.open d) (open-count (all-primaries p) rs p)))
           (let ((after (c.claim d c x f)))
             (tracks (mv-nth 1 after) (mv-nth 2 after) (cons (cons kind x) rs) p)))
  :hints (("Goal" :in-theory (enable tracks-by-parts replay-of-cons played open-count-of-choice)
                  :use (choice-facts mirrors-of-moved (:instance claim-effect (m (p.layout p))))))
  :rule-classes nil))

(local (defthm following-by-trail
  (implies (and (tracks d c rs p) (counts-forks d rs p) (equal f (p.features p))
                (tidy (append first (queued n rs p)) 0 0 rs p)
                (waiting (append first (queued n rs p)) rs p)
                (natp n) (<= n (len rs)) (forced-after n rs)
                (integerp spent) (equal (dlx.fresh d) (+ spent (len rs))))
           (following first n spent f d c p))
  :hints (("Goal" :in-theory '(following) :use records-of-tracked))
  :rule-classes nil))

(defthm poised-has-record
  (implies (poised x settled d c rs p)
           (poised x settled d c (cons (cons (top-kind rs) x) (cdr rs)) p))
  :hints (("Goal" :in-theory '(poised cons-car-cdr) :expand (legal rs p)
                  :cases ((equal rs (cons (cons (top-kind rs) x) (cdr rs))))))
  :rule-classes nil)

; The entries of the chosen option whose columns are still to be swept.
(defund unsettled (x settled p)
  (if settled (others-of x) (option-of x)))

(local (defthm choice-is-tidy
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind)
                (implies (equal kind 4) (tidy (others-of x) 0 0 (cons (cons kind x) rs) p)))
           (let ((first (unsettled x (not (is-fan kind)) p)) (rs1 (cons (cons kind x) rs)))
             (and (tidy first 0 0 rs1 p) (waiting first rs1 p))))
  :hints (("Goal" :in-theory (enable unsettled member-equal) :use choice-waits))
  :rule-classes nil))

(defthm first-claim-follows
  (implies (and (poised x settled d c (cons (cons kind x) rs) p) (equal f (p.features p))
                (integerp (dlx.fresh d)))
           (let ((after (c.claim (!dlx.fresh (+ 1 (dlx.fresh d)) d) c x f)))
             (following (unsettled x settled p) (+ 1 (len rs)) (- (dlx.fresh d) (len rs)) f
                        (mv-nth 1 after) (mv-nth 2 after) p)))
  :hints (("Goal" :in-theory (e/d (poised-by-parts counts-forks) (fork-count fan-count))
                  :use (choice-is-tidy
                        (:instance tracks-of-claim (d (!dlx.fresh (+ 1 (dlx.fresh d)) d)))
                        (:instance following-by-trail (first (unsettled x settled p))
                         (n (+ 1 (len rs))) (spent (- (dlx.fresh d) (len rs)))
                         (rs (cons (cons kind x) rs))
                         (d (mv-nth 1 (c.claim (!dlx.fresh (+ 1 (dlx.fresh d)) d) c x f)))
                         (c (mv-nth 2 (c.claim (!dlx.fresh (+ 1 (dlx.fresh d)) d) c x f)))))))
  :rule-classes nil)

(defthm look_ahead-follows
  (implies (following first n spent f d c p)
           (seq ((mv x d1) (c.look_ahead d c f))
                (and (following first n spent f d1 c p)
                     (refp x)
                     (implies (< (shl (dlx.primaries d1) 3) x)
                              (may-record 4 x (records-of d1) p)))))
  :hints (("Goal" :in-theory (e/d (following counts-forks) (queued forced-after))
                  :use ((:instance look_ahead-effect (rs (records-of d))
                                   (pending (append first (queued n (records-of d) p))))
                        (:instance records-of-tracked (rs (records-of d))
                                   (d (mv-nth 1 (c.look_ahead d c f)))))))
  :rule-classes nil)

(defmacro forcing (d x)
  `(!dlx.fresh (+ 1 (dlx.fresh ,d)) (c.record ,d ,x 4)))

(defthm forced-claim-tracks
  (implies (and (tracks d c rs p) (may-record 4 x rs p) (equal f (p.features p)))
           (let ((after (c.claim (forcing d x) c x f)))
             (tracks (mv-nth 1 after) (mv-nth 2 after) (cons (cons 4 x) rs) p)))
  :hints (("Goal" :in-theory (union-theories '(moved) (current-theory :here))
                  :use (tracks-by-parts (:instance record-effect (kind 4))
                        (:instance holds-records-of-record (kind 4))
                        (:instance tracks-of-claim (kind 4) (d (forcing d x))))))
  :rule-classes nil)

(defthm forced-claim-follows
  (implies (and (following first n spent f d c p) (may-record 4 x (records-of d) p))
           (let ((after (c.claim (forcing d x) c x f)))
             (following first n spent f (mv-nth 1 after) (mv-nth 2 after) p)))
  :hints (("Goal" :in-theory (e/d (following counts-forks pending-associates)
                                  (tidy-of-forced waiting-of-forced))
                  :use ((:instance forced-claim-tracks (rs (records-of d)))
                        (:instance records-of-tracked (rs (cons (cons 4 x) (records-of d)))
                                   (d (mv-nth 1 (c.claim (forcing d x) c x f)))
                                   (c (mv-nth 2 (c.claim (forcing d x) c x f))))
                        (:instance tidy-of-forced (rs (records-of d))
                                   (pending (append first (queued n (records-of d) p))))
                        (:instance waiting-of-forced (rs (records-of d))
                                   (pending (append first (queued n (records-of d) p)))))))
  :rule-classes nil)

(local (defthm follow_claims-loop-effect
  (implies (following first n spent f d c p)
           (let ((after (c.follow_claims-loop1 fuel d c f)))
             (following first n spent f (mv-nth 2 after) (mv-nth 3 after) p)))
  :hints (("Goal" :induct (c.follow_claims-loop1 fuel d c f) :do-not-induct t
                  :in-theory (enable c.follow_claims-loop1))
          (and stable-under-simplificationp
               '(:use (look_ahead-follows
                       (:instance forced-claim-follows (x (mv-nth 0 (c.look_ahead d c f)))
                                  (d (mv-nth 1 (c.look_ahead d c f))))))))))

(defthm follow_claims-effect
  (implies (following first n spent f d c p)
           (let ((after (c.follow_claims d c f)))
             (following first n spent f (mv-nth 1 after) (mv-nth 2 after) p)))
  :hints (("Goal" :in-theory (enable c.follow_claims))))
