; dlx_exclude records a legal exclusion, and keeps within its guards.
(in-package "ACL2")
(include-book "../seek/fork")
(include-book "../search/advance-guards")
(local (include-book "../trail/tidy"))

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone holds-records
                           open-count avoided-is-absent drop-all record-effect fans-are-positive
                           fork-count fan-count)))

(local (defthm fans-stay-positive
  (implies (and (fans-are-positive n fans) (posp v)) (fans-are-positive n (update-nth i v fans)))
  :hints (("Goal" :in-theory (enable fans-are-positive)))))

(local (defthm one-more-fan
  (implies (and (fans-are-positive n fans) (posp v) (natp n))
           (fans-are-positive (+ 1 n) (update-nth n v fans)))
  :hints (("Goal" :expand (fans-are-positive (+ 1 n) (update-nth n v fans))))))

(local (defmacro excluding () '(cons (cons *excluded* x) rs)))

(local (defund-nx fanned (d)
  (!dlx.fan_count (1+ (dlx.fan_count d))
                  (if (< (dlx.fan_count d) 256) (!dlx.fan (dlx.fan_count d) 65535 d) d))))

(local (defthm fan-is-counted
  (implies (and (tracks d c rs p) (counts-forks d rs p))
           (and (tracks (fanned d) c rs p) (counts-forks (fanned d) (excluding) p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable fanned tracks-by-parts counts-forks fork-count fan-count)))))

(local (defthm exclusion-closes-nothing
  (equal (open-count l (excluding) p) (open-count l rs p))
  :hints (("Goal" :in-theory (enable open-count closedp uses claims)))))

(local (defthm top-of-record
  (equal (dlx.top (c.record d x kind)) (+ 2 (dlx.top d)))
  :hints (("Goal" :use record-effect))))

(local (defthm exclusion-is-tracked
  (implies (and (tracks d c rs p) (may-record 2 x rs p) (counts-forks d (excluding) p))
           (seq ((mv alive d1 c1) (c.hide d c x 2))
                ((mv alive d2 c2) (c.drop d1 c1 x 2))
                (between-steps advancing (c.record d2 x 2) c2 (excluding) p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (between-steps tracks-by-parts counts-forks) (min))
           :do-not-induct t
           :expand ((:free (kind c) (moved kind x p c)) (:free (kind c) (played kind x p c))
                    (legal (excluding) p))
           :use ((:instance fan-may-be-hidden (kind 2)) (:instance may-exclude (kind 2))
                 settled-of-excluded (:instance replay-matrix (rs (cons (cons 0 x) rs)))
                 (:instance replay-of-cons (r (cons 0 x)))
                 (:instance replay-of-cons (r (cons 2 x))))))))

(call-frame cheap-exclude-frame 0 (c.dlx_exclude d c x)
            (dlx.top dlx.trail dlx.hints dlx.hint dlx.fan_count dlx.fan))

(local (defthm exclude-keeps-steps
  (implies (and (between-steps advancing d c rs p) (may-record 2 x rs p))
           (seq ((mv d1 c1) (c.dlx_exclude d c x)) (between-steps advancing d1 c1 (excluding) p)))
  :rule-classes nil
  :hints (("Goal" :in-theory (union-theories '(c.dlx_exclude fanned mv-nth-of-cons (:e zp)
                                               frames-of-!dlx.fan commutativity-of-+)
                                             (theory 'minimal-theory))
           :use (between-steps fan-is-counted (:instance exclusion-is-tracked (d (fanned d))))))))

(defthm exclude-effect
  (implies (may-exclude-at x d c p)
           (seq ((mv d1 c1) (c.dlx_exclude d c x))
                (and (seek-searching d1 c1 p)
                     (equal (records-of d1) (cons (cons *excluded* x) (records-of d))))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(may-exclude-at searching cheap-exclude-frame)
           :use (seek-searching-parts
                 (:instance exclude-keeps-steps (advancing (dlx.advancing d)) (rs (records-of d)))
                 (:instance searching-is-seek-searching (d (mv-nth 0 (c.dlx_exclude d c x)))
                            (c (mv-nth 1 (c.dlx_exclude d c x)))
                            (rs (cons (cons 2 x) (records-of d))))))))

; The guards.

(local (defthm exclude-can-unlink
  (implies (and (tracks dlx cdll rs p) (may-record 2 entry rs p) (equal features (p.features p)))
           (and (dance-can-go-round :drop)
                (seq ((mv alive dlx cdll) (c.hide dlx cdll entry features))
                     (dance-can :drop (list entry)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable tracks-by-parts may-record)
           :use (moves-can-hide
                 (:instance moves-can-hide (rs (cons (cons 0 entry) rs))
                            (dlx (mv-nth 1 (c.hide dlx cdll entry features)))
                            (cdll (mv-nth 2 (c.hide dlx cdll entry features)))))))))

(local (defthm fans-are-few
  (<= (fan-count rs) (len rs))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable fan-count)))))

(local (defthm exclude-has-room
  (implies (may-exclude-at x d c p)
           (and (refp x) (integerp (* 1/2 (dlx.top d))) (<= (dlx.top d) 16378) (counted)
                (<= (dlx.fan_count d) 8190) (tracks (fanned d) c (records-of d) p)
                (may-record 2 x (records-of d) p)))
  :rule-classes nil
  :hints ((let ((rs '(rs (records-of d))))
            `(:in-theory '(may-exclude-at node-is-ref searching between-steps counts-forks
                           (:e member-equal))
              :use (seek-searching-parts (:instance fans-are-few ,rs) (:instance fan-is-counted ,rs)
                    (:instance may-exclude (kind 2) ,rs)
                    (:instance trail-has-room (kind 2) ,rs)))))))

(verify-guards c.dlx_exclude
  :hints ((let ((p '(p (can-exclude-at-witness entry dlx cdll))))
            `(:in-theory (e/d (can-exclude-at fanned)
                              (sweep-tracks-parts claim-effect dance-round dance-whole-round
                               dance-ready dance-closing))
              :do-not-induct t
              :use ((:instance exclude-has-room ,p (d dlx) (c cdll) (x entry))
                    (:instance exclude-can-unlink ,p (rs (records-of dlx)) (features 2)
                               (dlx (fanned dlx))))))))
