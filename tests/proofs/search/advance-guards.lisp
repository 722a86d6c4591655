; The guards of advance, the last of those of dlx_advance.h.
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
                (<= (dlx.forks d) 8190) (<= (dlx.fan_count d) 8190)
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

(local (defmacro can-unlink (d)
  `(seq (dlx ,d) (cdll c) (features f) (entry (next h c))
        (and (dance-can-go-round :drop)
             (seq ((mv alive dlx cdll) (c.hide dlx cdll entry features))
                  (dance-can :drop (list entry)))))))

(local (defthm advance-can-unlink
  (implies (may-advance) (can-unlink d))
  :hints (("Goal" :in-theory (enable tracks-by-parts may-record)
                  :use (first-option-facts
                        (:instance moves-can-hide (dlx d) (cdll c) (features f) (entry (next h c)))
                        (:instance moves-can-hide (features f) (entry (next h c))
                                   (dlx (mv-nth 1 (c.hide d c (next h c) f)))
                                   (cdll (mv-nth 2 (c.hide d c (next h c) f)))
                                   (rs (cons (cons 0 (next h c)) rs))))))
  :rule-classes nil))

(local (defthm tracks-ignores-fans
  (and (equal (tracks (!dlx.fan_count v d) c rs p) (tracks d c rs p))
       (equal (tracks (!dlx.fan i v d) c rs p) (tracks d c rs p)))
  :hints (("Goal" :in-theory (enable tracks-by-parts)))))

; What holds of any state d that differs from `start` only in its counts of forks and fans.
(local (defthm advance-can-move
  (implies (and (can-advance start c h f)
                (tracks d c (ghost-of 0 (can-advance start c h f))
                        (ghost-of 1 (can-advance start c h f))))
           (seq ((mv d1 c1) (c.cover d c h f))
                (and (dance-can-cover (fuel) (next h c) h f d c)
                     (refp (lane2 h c1)) (refp (right h c1))
                     (natp (dlx.top d1)) (integerp (* 1/2 (dlx.top d1)))
                     (can-unlink d))))
  :hints (("Goal" :in-theory nil
                  :use ((:instance can-advance (d start))
                        (:instance advance-can-cover (rs (ghost-of 0 (can-advance start c h f)))
                                   (p (ghost-of 1 (can-advance start c h f))))
                        (:instance advance-can-unlink (rs (ghost-of 0 (can-advance start c h f)))
                                   (p (ghost-of 1 (can-advance start c h f)))))))
  :rule-classes nil))

(local (defthm advance-can-start
  (implies (can-advance d c h f)
           (and (tracks d c (ghost-of 0 (can-advance d c h f)) (ghost-of 1 (can-advance d c h f)))
                (refp h) (refp (next h c)) (acl2-numberp (lane3 h c)) (integerp (* 1/2 (dlx.top d)))
                (dance-hintp (dlx.hints d)) (<= (dlx.forks d) 8190) (<= (dlx.fan_count d) 8190)
                (<= (dlx.top (mv-nth 1 (c.advance d c h f))) 16380)))
  :hints (("Goal" :in-theory nil
                  :use (can-advance
                        (:instance advance-basics (rs (ghost-of 0 (can-advance d c h f)))
                                   (p (ghost-of 1 (can-advance d c h f)))))))
  :rule-classes nil))

(local (defmacro counted-up ()
  '(let* ((margin (lane0 h c))
          (d1 (!dlx.forks (+ (dlx.forks d) (if (< 8192 margin) 1 0)) d)))
     (if (or (not (equal f 2)) (and (< margin 16384) (equal (lane3 h c) 1)))
         d1
       (!dlx.fan_count (+ 1 (dlx.fan_count d))
                       (if (< (dlx.fan_count d) 256)
                           (!dlx.fan (dlx.fan_count d) (+ 1 (remainder margin 8192)) d1)
                         d1))))))

; The guards of advance: on an item that is no dead end, it stays in range and ends.
(verify-guards c.advance
  :hints (("Goal" :in-theory (e/d (c.advance) (sweep-tracks-parts))
                  :use ((:instance advance-can-start (d dlx) (c cdll) (h header) (f features))
                        (:instance advance-can-move (start dlx) (c cdll) (h header) (f features)
                                   (d (let ((d dlx) (c cdll) (h header) (f features))
                                        (counted-up))))))))
