; dlx_seek keeps the seeker's invariant, and what it finds is an exact cover.
(in-package "ACL2")
(include-book "turn")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (times-minus) (claims))))

(defmacro seek-renewed (n) `(mv-nth ,n (seek-renew k d c)))
(defmacro seek-moved (n)
  `(mv-nth ,n (seek-move (seek-renewed 0) (seek-renewed 1) (seek-renewed 2) steps wanted)))

(defmacro seek-next-turn (function)
  `(,function (1- fuel) (seek-moved 1) (seek-moved 2) (seek-moved 3)
              (- steps (seek-stride (seek-renewed 0) steps))
              (still-wanted wanted (- (dlx.solutions (seek-moved 2))
                                      (dlx.solutions (seek-renewed 1))))
              (seek-moved 0)))

(defthm seek-loop-goes-on
  (implies (and (not (zp fuel)) (equal outcome *DLX_PAUSED*) (posp steps) (natp wanted))
           (equal (c.dlx_seek-loop1 fuel k d c steps wanted outcome)
                  (seek-next-turn c.dlx_seek-loop1)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable seek-renew seek-move seek-stride still-wanted)
           :expand (c.dlx_seek-loop1 fuel k d c steps wanted *DLX_PAUSED*))))

(defthm seek-loop-stops
  (implies (or (zp fuel) (not (equal outcome *DLX_PAUSED*)) (<= steps 0))
           (equal (c.dlx_seek-loop1 fuel k d c steps wanted outcome)
                  (list steps wanted outcome k d c)))
  :hints (("Goal" :in-theory (enable c.dlx_seek-loop1))))

(defun-nx seek-induction (fuel k d c steps wanted outcome)
  (declare (xargs :measure (nfix fuel)))
  (if (or (zp fuel) (not (equal outcome *DLX_PAUSED*)) (<= steps 0))
      (list k d c wanted)
    (seek-next-turn seek-induction)))

; The instances that tell what a turn does, and then those of some lemmas about seek-moves.
(defun seek-turn-facts (lemmas)
  (if (endp lemmas)
      '(seek-renew-effect
        (:instance seek-move-effect (k (seek-renewed 0)) (d (seek-renewed 1)) (c (seek-renewed 2))))
    (cons (seek-of-move (car lemmas) '(seek-renewed 0) '(seek-renewed 1) '(seek-renewed 2))
          (seek-turn-facts (cdr lemmas)))))

(defthm seeking-parts
  (implies (seeking k d c p)
           (and (problemp p) (seek-searching d c (seek-matrix k p)) (in-search d c)
                (tracks d c (records-of d) (seek-matrix k p)) (<= (len (records-of d)) 8190)
                (equal (dlx.phase d) *DLX_SEARCHING*) (natp (dlx.solutions d))
                (natp (dlx_seeker.rounds k)) (<= (dlx_seeker.rounds k) *ROUNDS_MAX*)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(seeking)
           :use (:instance seek-searching-parts (p (seek-matrix k p))))))

(defthm seeking-counts
  (implies (seeking k d c p) (natp (dlx.solutions d)))
  :rule-classes :forward-chaining
  :hints (("Goal" :use seeking-parts :in-theory nil)))

; Proves a claim about dlx_seek, from a state (k d c) to (k1 d1 c1), by induction on its turns.
; `turn` is the lemma that tells what one turn does. The claim may ask whether it `has-a-step`.
(defmacro defthm-of-seek (name hypothesis claim turn)
  `(encapsulate ()
     (local (defthm of-the-loop
       (implies (and (seeking k d c p) (natp steps) (natp wanted) ,hypothesis
                     (equal was *DLX_PAUSED*))
                (seq ((mv left wanted1 outcome k1 d1 c1)
                      (c.dlx_seek-loop1 fuel k d c steps wanted was))
                     (has-a-step (and (not (zp fuel)) (< 0 steps)))
                     ,claim))
       :rule-classes nil
       :hints (("Goal" :induct (seek-induction fuel k d c steps wanted was) :do-not-induct t)
               (in-each-case :in-theory (enable still-wanted)
                             :use (,turn (:instance seek-loop-goes-on (outcome was)))))))
     (defthm ,name
       (implies (and (seeking k d c p) (natp steps) (natp wanted) ,hypothesis)
                (seq ((mv outcome k1 d1 c1) (c.dlx_seek k d c steps wanted))
                     (has-a-step (< 0 steps))
                     ,claim))
       :rule-classes nil
       :hints (("Goal" :in-theory (enable c.dlx_seek) :do-not-induct t
                :use (seeking-parts (:instance of-the-loop (fuel (fuel)) (was *DLX_PAUSED*))))))))

; The hypotheses of a turn, and what the loop needs in order to take another.
(defmacro seek-may-turn () '(and (seeking k d c p) (posp steps) (natp wanted)))
(defmacro seek-has-turned ()
  '(and (seeking (seek-moved 1) (seek-moved 2) (seek-moved 3) p)
        (posp (seek-stride (seek-renewed 0) steps)) (<= (seek-stride (seek-renewed 0) steps) steps)
        (equal (dlx.solutions (seek-renewed 1)) (dlx.solutions d))
        (<= (dlx.solutions d) (dlx.solutions (seek-moved 2)))
        (or (equal wanted 0) (<= (dlx.solutions (seek-moved 2)) (+ (dlx.solutions d) wanted)))))

(defmacro seek-found-a-cover (outcome k d)
  `(implies (equal ,outcome *DLX_FOUND*)
            (exact-cover (claims (records-of ,d) (seek-matrix ,k p)) (seek-matrix ,k p))))

(local (defthm turn-keeps-seeking
  (implies (seek-may-turn)
           (and (seek-has-turned)
                (seek-found-a-cover (seek-moved 0) (seek-moved 1) (seek-moved 2))))
  :rule-classes nil
  :hints (`(:use ,(seek-turn-facts nil)))))

(defthm-of-seek seek-keeps-seeking t
  (and (seeking k1 d1 c1 p) (seek-found-a-cover outcome k1 d1))
  turn-keeps-seeking)
