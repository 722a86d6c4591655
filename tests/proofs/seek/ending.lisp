; The seeker ends, however it is sliced: each move lowers the measure, and the rounds run out.
(in-package "ACL2")
(include-book "caller")
(include-book "loop")
(include-book "../ending/search")

(local (in-theory (disable claims gone charged legal member-equal)))

(local (defthm fork-lowers
  (implies (may-fork-at x d c p) (< (measure-now (mv-nth 0 (c.dlx_fork_at d c x))) (measure-now d)))
  :rule-classes nil
  :hints ((let ((d1 '(mv-nth 0 (c.dlx_fork_at d c x))))
            `(:in-theory '(measure-left may-fork-at cdr-cons)
              :expand (search-measure (dlx.advancing d) (records-of d))
              :use (fork-is-poised fork-is-committed
                    (:instance search-measure (advancing t) (rs (records-of d)))
                    (:instance poised (d (seek-taken 0)) (c (seek-taken 1)) (settled nil)
                               (rs (seek-fork-trail)))
                    (:instance trail-is-short (rs (seek-fork-trail)))
                    (:instance seek-searching-parts (d ,d1) (c (mv-nth 1 (c.dlx_fork_at d c x))))
                    (:instance measure-falls-by-record (advancing t) (rs (seek-fork-trail)))
                    (:instance measure-of-grown (advancing (dlx.advancing ,d1))
                               (rs (records-of ,d1)) (base (seek-fork-trail)) (kinds '(0 4)))))))))

(defthm move-lowers
  (implies (seek-moves outcome steps wanted d c d1 c1 p)
           (and (<= (measure-now d1) (measure-now d))
                (or (equal outcome *DLX_COMPLETE*) (< (measure-now d1) (measure-now d)))))
  :rule-classes nil
  :hints (`(:in-theory '(seek-moves seek-searching posp natp measure-left)
            :use ((:instance search-lowers-measure ,(car *seek-move*) (rs (records-of d)))
                  (:instance fork-lowers ,@*seek-move*)))))

; Each round that is left may start the search over.
(local (defund rounds-measure (rounds) (* (nfix (- *ROUNDS_MAX* rounds)) (measure-place 0))))

(local (in-theory (disable (:e rounds-measure))))

(local (defthm fewer-weigh-less
  (implies (and (natp a) (natp b) (natp w) (< a b)) (<= (+ w (* a w)) (* b w)))
  :rule-classes nil
  :hints (("Goal" :nonlinearp t))))

(local (defthm rounds-lower
  (implies (and (natp was) (natp now) (<= was now) (<= now *ROUNDS_MAX*))
           (and (<= (rounds-measure now) (rounds-measure was))
                (implies (< was now)
                         (<= (+ (measure-place 0) (rounds-measure now)) (rounds-measure was)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable rounds-measure) :cases ((equal was now))
           :use (:instance fewer-weigh-less (a (- *ROUNDS_MAX* now)) (b (- *ROUNDS_MAX* was))
                           (w (measure-place 0)))))))

(local (defund-nx seek-measure (k d) (+ (rounds-measure (dlx_seeker.rounds k)) (measure-now d))))

(local (defthm measure-is-within-a-round
  (implies (seeking k d c p) (<= (measure-now d) (measure-place 0)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(measure-left)
           :use (seeking-parts
                 (:instance measure-is-bounded (advancing (dlx.advancing d))
                            (rs (records-of d))))))))

(local (defthm renewing-adds-nothing
  (implies (seeking k d c p)
           (<= (seek-measure (seek-renewed 0) (seek-renewed 1)) (seek-measure k d)))
  :rule-classes nil
  :hints ((let ((renewed '((k (seek-renewed 0)) (d (seek-renewed 1)) (c (seek-renewed 2)))))
            `(:in-theory '(seek-measure measure-left-is-natural natp)
              :use (seek-renew-effect seeking-parts (:instance seeking-parts ,@renewed)
                    (:instance measure-is-within-a-round ,@renewed)
                    (:instance rounds-lower (was (dlx_seeker.rounds k))
                               (now (dlx_seeker.rounds (seek-renewed 0))))))))))

(local (defmacro lowers (stepped outcome k1 d1)
  `(and (<= (seek-measure ,k1 ,d1) (seek-measure k d))
        (implies (and ,stepped (not (equal ,outcome *DLX_COMPLETE*)))
                 (< (seek-measure ,k1 ,d1) (seek-measure k d))))))

(local (defthm turn-lowers
  (implies (seek-may-turn)
           (and (seek-has-turned) (lowers t (seek-moved 0) (seek-moved 1) (seek-moved 2))))
  :rule-classes nil
  :hints (`(:in-theory (enable seek-measure) :do-not-induct t
            :use (renewing-adds-nothing ,@(seek-turn-facts '(move-lowers)))))))

(local (defthm-of-seek seek-lowers-measure t (lowers has-a-step outcome k1 d1) turn-lowers))

(local (defthm slices-outlast-the-measure
  (implies (and (seeking k d c p) (all-slices slices) (< (seek-measure k d) (len slices)))
           (equal (mv-nth 0 (seek-in-slices slices k d c)) *DLX_COMPLETE*))
  :rule-classes nil
  :hints (("Goal" :induct (seek-in-slices slices k d c) :do-not-induct t)
          (in-each-case
           :use ((:instance seek-lowers-measure (steps (caar slices)) (wanted (cdar slices)))
                 (:instance seek-keeps-seeking (steps (caar slices)) (wanted (cdar slices))))))))

(local (defthm calls-outlast-the-rounds
  (< (+ (rounds-measure 0) (measure-place 0)) (enough-calls))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable enough-calls rounds-measure (:e measure-place))))))

(defthm seek-ends
  (implies (and (seeking k d c p) (all-slices slices) (<= (enough-calls) (len slices)))
           (equal (mv-nth 0 (seek-in-slices slices k d c)) *DLX_COMPLETE*))
  :rule-classes nil
  :hints (("Goal" :in-theory '(seek-measure natp)
           :use (slices-outlast-the-measure calls-outlast-the-rounds measure-is-within-a-round
                 seeking-parts (:instance rounds-lower (was 0) (now (dlx_seeker.rounds k)))))))
