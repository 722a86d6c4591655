; The guards of take and advance, the last of those of dlx_advance.h.
(in-package "ACL2")
(include-book "advance-commit-guards")
(local (include-book "../shared/bits"))

(local (in-theory (disable gone claims charged legal member-equal none-clash none-gone hides-by
                           holds-records open-count avoided-is-absent waiting queued forced-after
                           claim-effect dance-round dance-whole-round dance-ready dance-closing
                           fork-count fan-count)))

(local (defthm counts-are-small
  (and (<= (fork-count rs p) (len rs)) (<= (fan-count rs) (len rs)))
  :hints (("Goal" :in-theory (enable fork-count fan-count)))
  :rule-classes nil))

(local (defthm fan-is-small
  (implies (natp margin) (< (remainder margin 8192) 8192))
  :hints (("Goal" :in-theory (enable remainder-by-div)))
  :rule-classes :linear))

(local (defthm poised-top
  (implies (poised x settled d c rs p) (<= (dlx.top d) 16380))
  :hints (("Goal" :in-theory '(poised) :use trail-is-short))
  :rule-classes nil))

(local (defthm tracked-places
  (implies (and (tracks d c rs p) (primary-itemp h p))
           (and (refp h) (acl2-numberp (lane3 h c)) (dance-hintp (dlx.hints d))
                (natp (dlx.top d)) (integerp (* 1/2 (dlx.top d)))
                (implies (not (member h (charged rs p)))
                         (and (refp (lane2 h c)) (refp (right h c))))))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts on-agenda) (agenda-right))
                  :use (agenda-right primary-itemp)))
  :rule-classes nil))

(local (defthm advance-basics
  (implies (and (may-advance) (counts-forks d rs p))
           (and (refp h) (refp (next h c)) (acl2-numberp (lane3 h c))
                (integerp (* 1/2 (dlx.top d))) (dance-hintp (dlx.hints d))
                (<= (dlx.forks d) 8190)
                (<= (dlx.top (mv-nth 1 (c.advance d c h f))) 16380)))
  :hints (("Goal" :in-theory '(counts-forks node-is-ref sweep-tracks-parts trail-is-short)
                  :use (first-option-facts advance-effect counts-are-small tracked-places
                        (:instance poised-top (x (next h c))
                                   (settled (mv-nth 0 (c.advance d c h f)))
                                   (d (mv-nth 1 (c.advance d c h f)))
                                   (c (mv-nth 2 (c.advance d c h f)))
                                   (rs (records-of (mv-nth 1 (c.advance d c h f))))))))
  :rule-classes nil))

(local (defthm advance-can-cover
  (implies (may-advance)
           (seq ((mv d1 c1) (c.cover d c h f))
                (and (dance-can-cover (fuel) (next h c) h f d c)
                     (refp (lane2 h c1)) (refp (right h c1))
                     (natp (dlx.top d1)) (integerp (* 1/2 (dlx.top d1))))))
  :hints (("Goal" :in-theory '(takenp sweep-tracks-parts primary-item-is-header
                               dance-refp-is-refp accessors-by-slot)
                  :use (first-option-facts cover-keeps-search
                        (:instance moves-can-cover (dlx d) (cdll c) (header h) (features f)
                                   (pending nil))
                        (:instance hides-keep-column (base rs)
                                   (rs (records-of (mv-nth 0 (c.cover d c h f)))))
                        (:instance tracked-places (d (mv-nth 0 (c.cover d c h f)))
                                   (c (mv-nth 1 (c.cover d c h f)))
                                   (rs (records-of (mv-nth 0 (c.cover d c h f))))))))
  :rule-classes nil))

(local (defthm tracks-ignores-fans
  (and (equal (tracks (!dlx.fan_count v d) c rs p) (tracks d c rs p))
       (equal (tracks (!dlx.fan i v d) c rs p) (tracks d c rs p)))
  :hints (("Goal" :in-theory (enable tracks-by-parts)))))

(local (defthm take-can-unlink
  (implies (and (tracks dlx cdll rs p) (may-record 6 entry rs p) (equal features (p.features p)))
           (and (dance-can-go-round :drop)
                (seq ((mv alive dlx cdll) (c.hide dlx cdll entry features))
                     (dance-can :drop (list entry)))))
  :hints (("Goal" :in-theory (enable tracks-by-parts may-record)
                  :use (moves-can-hide
                        (:instance moves-can-hide (rs (cons (cons 0 entry) rs))
                                   (dlx (mv-nth 1 (c.hide dlx cdll entry features)))
                                   (cdll (mv-nth 2 (c.hide dlx cdll entry features)))))))
  :rule-classes nil))

(local (defthm take-basics
  (implies (and (tracks d c rs p) (may-record 6 x rs p))
           (and (refp x) (integerp (* 1/2 (dlx.top d))) (<= (dlx.top d) 16378)
                (dance-hintp (dlx.hints d)) (<= (fan-count rs) 8190)))
  :hints (("Goal" :in-theory '(node-is-ref sweep-tracks-parts solver-ok-parts (:e member-equal))
                  :use (counts-are-small trail-is-short (:instance choice-facts (kind 6))
                        (:instance trail-has-room (kind 6)))))
  :rule-classes nil))

(verify-guards c.take
  :hints ((let ((ghosts '((rs (ghost-of 0 (can-take dlx cdll entry features)))
                          (p (ghost-of 1 (can-take dlx cdll entry features))))))
            `(:in-theory (e/d (can-take) (sweep-tracks-parts))
              :use ((:instance take-basics ,@ghosts (d dlx) (c cdll) (x entry))
                    (:instance take-can-unlink ,@ghosts
                               (dlx (!dlx.fan_count
                                     (1+ (dlx.fan_count dlx))
                                     (if (< (dlx.fan_count dlx) 256)
                                         (!dlx.fan (dlx.fan_count dlx)
                                                   (1+ (remainder margin 8192)) dlx)
                                       dlx)))))))))

(local (defthm advance-can-take
  (implies (and (may-advance) (equal (dlx.fan_count d) (fan-count rs)) (equal f 2))
           (can-take d c (next h c) f))
  :hints (("Goal" :in-theory nil
                  :use (first-option-is-legal (:instance can-take-suff (x (next h c))))))
  :rule-classes nil))

; What holds of any state d that differs from `start` only in its count of forks.
(local (defthm advance-can-move
  (implies (and (can-advance start c h f) (equal (dlx.fan_count d) (dlx.fan_count start))
                (tracks d c (ghost-of 0 (can-advance start c h f))
                        (ghost-of 1 (can-advance start c h f))))
           (seq ((mv d1 c1) (c.cover d c h f))
                (and (dance-can-cover (fuel) (next h c) h f d c)
                     (refp (lane2 h c1)) (refp (right h c1))
                     (natp (dlx.top d1)) (integerp (* 1/2 (dlx.top d1)))
                     (implies (equal f 2) (can-take d c (next h c) f)))))
  :hints (("Goal" :in-theory '(counts-forks)
                  :use ((:instance can-advance (d start))
                        (:instance advance-can-cover (rs (ghost-of 0 (can-advance start c h f)))
                                   (p (ghost-of 1 (can-advance start c h f))))
                        (:instance advance-can-take (rs (ghost-of 0 (can-advance start c h f)))
                                   (p (ghost-of 1 (can-advance start c h f)))))))
  :rule-classes nil))

(local (defthm advance-can-start
  (implies (can-advance d c h f)
           (and (tracks d c (ghost-of 0 (can-advance d c h f)) (ghost-of 1 (can-advance d c h f)))
                (refp h) (refp (next h c)) (acl2-numberp (lane3 h c)) (integerp (* 1/2 (dlx.top d)))
                (dance-hintp (dlx.hints d)) (<= (dlx.forks d) 8190)
                (<= (dlx.top (mv-nth 1 (c.advance d c h f))) 16380)))
  :hints (("Goal" :in-theory nil
                  :use (can-advance
                        (:instance advance-basics (rs (ghost-of 0 (can-advance d c h f)))
                                   (p (ghost-of 1 (can-advance d c h f)))))))
  :rule-classes nil))

; The guards of advance: on an item that is no dead end, it stays in range and ends.
(verify-guards c.advance
  :hints (("Goal" :in-theory (e/d (c.advance) (sweep-tracks-parts))
                  :use ((:instance advance-can-start (d dlx) (c cdll) (h header) (f features))
                        (:instance advance-can-move (start dlx) (c cdll) (h header) (f features)
                                   (d (!dlx.forks (+ (dlx.forks dlx)
                                                     (if (< 8192 (lane0 header cdll)) 1 0))
                                                  dlx)))))))
