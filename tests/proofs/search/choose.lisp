; The guards of choose.
(in-package "ACL2")
(include-book "choose-effect")
(include-book "../dance/guards-cover")

(local (in-theory (e/d (tracked-parts)
                       ((:d gone) (:d claims) (:d charged) (:d legal) (:d open-count)
                        (:d holds-records)))))

(local (defthm features-when-tracked
  (implies (tracks d c rs p) (equal (dlx.features d) (p.features p)))))

(local (defthm hint-guards
  (implies (and (tracks d c rs p) (< 0 (dlx.hints d)))
           (let ((at (+ -2 (dlx.hints d))))
             (and (dance-hintp at) (< (element-at at 2) 256)
                  (refp (nth (element-at at 2) (nth *dlx.hint* d)))
                  (tracked (!dlx.hints at d) c (dlx.features d)))))
  :hints (("Goal" :in-theory (enable primary-itemp)
                  :use (choose-takes-hint (:instance choose-hint-before (at (dlx.hints d)))
                        (:instance tracked-suff (d (!dlx.hints (+ -2 (dlx.hints d)) d))
                                   (features (p.features p))))))
  :rule-classes nil))

(verify-guards c.choose-loop1
  :hints (("Goal" :expand (tracked dlx cdll (dlx.features dlx))
                  :in-theory (disable features-when-tracked solver-ok-sizes)
                  :use (:instance hint-guards (d dlx) (c cdll)
                        (rs (mv-nth 0 (tracked-witness dlx cdll (dlx.features dlx))))
                        (p (mv-nth 1 (tracked-witness dlx cdll (dlx.features dlx))))))))

(local (defthm scan-guards
  (implies (and (tracks d c rs p) (on-agenda h rs p) (equal f (p.features p))
                (choose-fuelled fuel h) (not (equal h 0)))
           (and (refp h) (refp (right h c)) (refp (lane2 h c))
                (choose-fuelled (1- fuel) (right h c))
                (tracked-at (right h c) d c f)
                (implies (or (<= 32768 (lane0 h c)) (and (equal f 2) (equal (lane0 h c) 24576)))
                         (and (tracked-at (right h c) (c.record d h 1) (c.retire c h) f)
                              (natp (dlx.top d)) (<= (dlx.top d) 16378)
                              (integerp (* 1/2 (dlx.top d)))))))
  :hints (("Goal" :in-theory (e/d (finished retiring-keeps-others) (trail-is-short tracked-parts))
                  :use (agenda-step retiring-is-tracked tracks-by-parts tracked-parts
                        (:instance trail-is-short (rs (cons (cons 1 h) rs)))
                        (:instance tracked-parts (d (c.record d h 1)) (c (c.retire c h))
                                   (rs (cons (cons 1 h) rs)))
                        (:instance tracked-at-suff (h (right h c)) (features f))
                        (:instance tracked-at-suff (h (right h c)) (features f)
                                   (rs (cons (cons 1 h) rs))
                                   (d (c.record d h 1)) (c (c.retire c h))))))
  :rule-classes nil))

(local (defthm lanes-are-16-bits
  (implies (and (cdll.node.lane0p l) (natp i) (< i (len l))) (unsigned-byte-p 16 (nth i l)))
  :hints (("Goal" :in-theory (enable nth)))
  :rule-classes nil))

(local (defthm lane0-is-16-bits
  (implies (and (cdllp c) (refp x)) (unsigned-byte-p 16 (lane0 x c)))
  :hints (("Goal" :in-theory (enable cdllp rd)
                  :use (:instance lanes-are-16-bits (l (nth 2 c)) (i (element-at x 8)))))
  :rule-classes nil))

(verify-guards c.choose-loop2
  :hints (("Goal" :expand (tracked-at header dlx cdll features)
                  :use ((:instance lane0-is-16-bits (x header) (c cdll))
                        (:instance scan-guards (d dlx) (c cdll) (h header) (f features) (fuel fuel%)
                         (rs (mv-nth 0 (tracked-at-witness header dlx cdll features)))
                         (p (mv-nth 1 (tracked-at-witness header dlx cdll features))))))))

(local (defmacro hinted () '(mv-nth 2 (c.choose-loop1 (fuel) d c))))

(local (defthm choose-guards
  (implies (and (tracks d c rs p) (equal f (p.features p)))
           (and (refp (right 0 c)) (dance-hintp (dlx.hints d)) (equal (dlx.features d) f)
                (tracked-at (right 0 c) (hinted) c f)))
  :hints (("Goal" :use ((:instance agenda-step (h 0)) (:instance choose-hints-effect (fuel (fuel)))
                        (:instance tracked-at-suff (h (right 0 c)) (d (hinted)) (features f)))))
  :rule-classes nil))

; The guards of choose: between any two moves it stays in range and ends.
(verify-guards c.choose
  :hints (("Goal" :in-theory (disable features-when-tracked solver-ok-sizes)
                  :use ((:instance tracked (d dlx) (c cdll))
                        (:instance choose-guards (d dlx) (c cdll) (f features)
                                   (rs (mv-nth 0 (tracked-witness dlx cdll features)))
                                   (p (mv-nth 1 (tracked-witness dlx cdll features))))))))
