; A write to the spare slots in mid-search leaves a search of a twin problem, with the same trail.
; The search itself leaves them alone.
(in-package "ACL2")
(include-book "spare-twins")
(include-book "spare-replay")
(include-book "../spare/ready")
(local (include-book "../trail/legal-cover"))

; The problem p, with the spare slots of c.
(defund respared (c p) (moved-to (with-spare (p.nodes p) (p.arena p) c) p))

(local (in-theory (disable cdllp gone claims charged)))

(defthm parts-of-respared
  (let ((q (respared c p)))
    (and (equal (p.layout q) (p.layout p)) (equal (p.primaries q) (p.primaries p))
         (equal (p.items q) (p.items p)) (equal (p.nodes q) (p.nodes p))
         (equal (p.features q) (p.features p))))
  :hints (("Goal" :in-theory '(respared parts-of-moved))))

(defthmd arena-of-respared
  (equal (p.arena (respared c p)) (with-spare (p.nodes p) (p.arena p) c))
  :hints (("Goal" :in-theory '(respared parts-of-moved))))

(local (defthm moved-twice
  (equal (moved-to c2 (moved-to c1 p)) (moved-to c2 p))
  :hints (("Goal" :in-theory (enable moved-to) :expand ((:free (n v l) (update-nth n v l)))))))

(defthm respared-twice
  (equal (respared c2 (respared c1 p)) (respared c2 p))
  :hints (("Goal" :in-theory '(respared parts-of-moved with-spare-twice moved-twice))))

(defthm respared-is-a-twin
  (implies (and (problemp p) (cdllp (p.arena p)) (cdllp c))
           (and (twins p (respared c p))
                (implies (is-the-problem problem p) (is-the-problem problem (respared c p)))))
  :hints (("Goal" :in-theory (enable twins respared)
           :use (:instance moved-is-the-same-problem (c (with-spare (p.nodes p) (p.arena p) c))))))

(local (defthm tracked-is-replayed
  (implies (tracks d c rs p) (and (problemp p) (legal rs p) (equal c (replay rs p))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(tracks)))))

(defthm tracked-arena-is-typed
  (implies (and (tracks d c rs p) (cdllp (p.arena p))) (cdllp c))
  :hints (("Goal" :use tracked-is-replayed)))

; So no move of the search changes a spare slot.
(defthm tracked-spare-slot
  (implies (and (tracks d c rs p) (cdllp (p.arena p)) (refp x) (<= (* 8 (p.nodes p)) x)
                (member f '(0 1 2 3 4 5)))
           (equal (rd f x c) (rd f x (p.arena p))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable rd-of-with-spare member-equal)
           :use (tracked-is-replayed replay-keeps-spare-slots
                 (:instance rd-of-with-spare (n (p.nodes p)) (spare (p.arena p)))))))

(local (defthm moved-nowhere
  (implies (problemp p) (equal (moved-to (p.arena p) p) p))
  :hints (("Goal" :in-theory (e/d (moved-to p.arena matrixp shapep) (problem-parts))
           :use problem-parts
           :expand ((:free (n v l) (update-nth n v l)) (:free (n) (nth n p))
                    (:free (n l) (nth n (cdr l))))))))

(defthm respared-by-tracked
  (implies (and (tracks d c rs p) (cdllp (p.arena p))) (equal (respared c p) p))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (respared with-spare-of-same-matrix) (with-spare-twice))
           :use (tracked-is-replayed replay-keeps-spare-slots
                 (:instance with-spare-twice (n (p.nodes p)) (a (p.arena p)) (b c)
                            (c (p.arena p)))))))

; The search invariant.

(defthmd twins-replay
  (implies (and (twins p q) (legal rs p))
           (equal (replay rs q) (with-spare (p.nodes p) (replay rs p) (p.arena q))))
  :hints (("Goal" :in-theory '(twins) :use replay-ignores-spare-slots)))

(twins-agree twins-replayed-nodes ((legal rs p) (nodep x (p.layout p)) (member f '(0 1 2 3 4 5)))
  ((rd f x (replay rs p)))
  :in-theory (e/d (twins-replay) (member-equal)) :use node-by-ref)

(local (twins-agree twins-fork-count ((legal rs p)) ((fork-count rs p))
  :induct (len rs) :in-theory (e/d (may-record) (none-gone none-clash))))

(local (twins-agree twins-open-among ((subsetp l (all-primaries p))) ((open-count l rs p))
  :induct (len l)))

(local (defthm list-is-its-subset
  (subsetp l l)
  :hints (("Goal" :use (:instance subsetp-by-stray (a l) (b l))))))

(local (twins-agree twins-hints () ((hints-name-items count hints p))))

(local (defthm twin-is-searched
  (implies (and (twins p q) (searching d c rs p)) (searching d (replay rs q) rs q))
  :rule-classes nil
  :hints (("Goal" :in-theory '(searching between-steps tracks counts-forks hints-ok describes
                               twins-parts twins-items twins-legal twins-tidy twins-fork-count
                               twins-open-among twins-hints list-is-its-subset
                               twins-are-problems)))))

(defthm spare-write-keeps-search
  (implies (and (searching d c rs p) (cdllp (p.arena p)) (same-matrix (p.nodes p) c c1))
           (searching d c1 rs (respared c1 p)))
  :hints (("Goal" :in-theory (e/d (arena-of-respared with-spare-of-same-matrix)
                                  (respared-is-a-twin))
           :do-not-induct t
           :use (tracked-is-replayed searching
                 (:instance between-steps (advancing (dlx.advancing d)))
                 (:instance respared-is-a-twin (c c1))
                 (:instance twins-replay (q (respared c1 p)))
                 (:instance twin-is-searched (q (respared c1 p)))))))
