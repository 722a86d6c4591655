; leave_or_take, if it has room, makes of the ring what tally-advanced makes of the list.
(in-package "ACL2")
(include-book "merge")
(local (include-book "../shared/bits"))

(local (in-theory (disable nth update-nth build-gap tally-stopped tally-at tally-whole-gap)))

(defmacro tally-merge-loop (fuel)
  `(c.leave_or_take-loop1 ,fuel tl c option closed (tally-start) size made leaving taking))

(defthm tally-front-is-key
  (implies (and (tally-ringp first base capacity) (build-aligned at) (<= at capacity))
           (equal (c.front_limb c (tally-ref at first base capacity))
                  (tally-key at first base capacity c)))
  :hints (("Goal" :in-theory (enable tally-key))))

(local (defthm loop-by-rounds
  (implies (and (tally-is-merging) (posp fuel))
           (equal (tally-merge-loop fuel)
                  (cond ((not (tally-has-more)) (list nil nil made leaving taking tl c))
                        ((not (tally-would-fit)) (list t nil made leaving taking tl c))
                        (t (tally-after-round (tally-merge-loop (1- fuel)))))))
  :rule-classes nil
  :hints (("Goal" :expand (tally-merge-loop fuel) :do-not-induct t
           :in-theory (enable tally-left tally-taken tally-emit tally-moved-on)))))

(local (defun-nx by-rounds (fuel tl c option closed size made leaving taking)
  (declare (xargs :measure (nfix fuel) :hints (("Goal" :in-theory (theory 'ground-zero)))))
  (if (or (zp fuel) (not (tally-has-more)) (not (tally-would-fit)))
      (list tl c option closed size made leaving taking)
    (tally-after-round (by-rounds (1- fuel) tl c option closed size made leaving taking)))))

(local (defthm merging-ends
  (implies (and (tally-is-merging) (not (tally-has-more)))
           (equal (tally-goal) (tally-new tally-read (0 made size) c)))
  :hints (("Goal" :do-not-induct t :in-theory (enable tally-to-be-made tally-coming)
))))

(defthm tally-merge-keeps-fields
  (implies (and (natp i) (not (equal i *dlx_tally.next_size*)))
           (equal (nth i (mv-nth 5 (c.leave_or_take-loop1 fuel tl c option closed start size made
                                                          leaving taking)))
                  (nth i tl)))
  :hints (("Goal" :in-theory (e/d (c.leave_or_take-loop1) (tally-readers tally-front-is-key)))))

(local (defthm loop-merges
  (implies (and (tally-is-merging) (natp fuel) (< (- 65536 made) fuel)
                (tally-keeps (tally.base tl) old c))
           (seq (goal (tally-goal))
                (base (tally.base tl))
                ((mv full result made leaving taking tl c) (tally-merge-loop fuel))
                (and (tally-keeps base old c) (not result)
                     (implies (not full)
                              (and (tally-is-merging)
                                   (equal (tally-new tally-read (0 made size) c) goal))))))
  :rule-classes nil
  :hints (("Goal" :induct (by-rounds fuel tl c option closed size made leaving taking)
           :do-not-induct t)
          (in-each-case :use (loop-by-rounds tally-round-keeps-merging)))))

(defthm tally-merge-begins
  (implies (and (tally-holds tl c) (tally-choicep option closed))
           (seq (size (tally.next_size tl)) (made 0)
                (leaving (c.next_way tl c 0 closed closed)) (taking (c.next_way tl c 0 option 0))
                (and (tally-is-merging)
                     (equal (tally-goal) (tally-advanced option closed (tally-ways tl c))))))
  :rule-classes nil
  :hints ((let ((from '((at 0) (most (tally-bound (tally.next_size tl))))))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t
                   :in-theory (enable tally-holds tally-merging tally-to-be-made tally-advanced
                                      tally-ways tally-coming tally-at)
                   :use ((:instance tally-next-way-stops ,@from (mask closed) (wanted closed)
                                    (shift (- closed)))
                         (:instance tally-next-way-stops ,@from (mask option) (wanted 0)
                                    (shift (+ (- closed) option)))))))))

(defthm tally-advance-keeps-fields
  (implies (member i (list *dlx_tally.done* *dlx_tally.going* *dlx_tally.base* *dlx_tally.holder*))
           (equal (nth i (mv-nth 1 (c.leave_or_take tl c option closed))) (nth i tl)))
  :hints (("Goal" :in-theory (enable c.leave_or_take))))

(local (defmacro first-round (lemma &rest more)
  `'(:instance ,lemma (size (tally.next_size tl)) (made 0)
               (leaving (c.next_way tl c 0 closed closed)) (taking (c.next_way tl c 0 option 0))
               ,@more)))

(local (defthm merged-ring-holds
  (implies (and (tally-is-merging) (equal start (tally-start)))
           (seq (ways (tally-new tally-read (0 made size) c))
                (tl (update-nth *dlx_tally.visited* visited tl))
                (tl (update-nth *dlx_tally.first* start tl))
                (tl (update-nth *dlx_tally.used* made tl))
                (tl (update-nth *dlx_tally.size* size tl))
                (and (tally-holds tl c) (equal (tally-ways tl c) ways))))
  :hints (("Goal" :in-theory (enable tally-holds tally-ways tally-at) :use tally-merging
           :do-not-induct t))))

(defthm tally-merge-makes-few
  (implies (and (tally-holds tl c) (tally-choicep option closed))
           (seq (size (tally.next_size tl)) (made 0)
                (leaving (c.next_way tl c 0 closed closed)) (taking (c.next_way tl c 0 option 0))
                ((mv full result made leaving taking after new) (tally-merge-loop (fuel)))
                (or full (unsigned-byte-p 16 made))))
  :rule-classes nil
  :hints (`(:in-theory (disable tally-choicep) :do-not-induct t
            :use (tally-merge-begins ,(first-round loop-merges (fuel (fuel)) (old c))))))

(defthm tally-advance-refines
  (implies (and (tally-holds tl c) (tally-choicep option closed)
                (mv-nth 0 (c.leave_or_take tl c option closed)))
           (seq ((mv fits after new) (c.leave_or_take tl c option closed))
                (and (tally-holds after new)
                     (equal (tally-ways after new)
                            (tally-advanced option closed (tally-ways tl c))))))
  :hints (`(:in-theory (e/d (c.leave_or_take) (tally-choicep)) :do-not-induct t
            :use (tally-merge-begins ,(first-round loop-merges (fuel (fuel)) (old c))))))

(defthm tally-advance-visits
  (implies (and (tally-holds tl c) (natp (tally.visited tl)))
           (<= (tally.visited (mv-nth 1 (c.leave_or_take tl c option closed)))
               (+ 65536 (tally.visited tl))))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable c.leave_or_take tally-holds tally-at) :do-not-induct t
           :use (:instance tally-sizes (at 0) (size (tally.size tl))))))

(defthm tally-advance-keeps
  (implies (and (tally-keeps base old c) (equal base (tally.base tl))
                (tally-holds tl c) (tally-choicep option closed))
           (tally-keeps base old (mv-nth 2 (c.leave_or_take tl c option closed))))
  :hints (`(:in-theory (e/d (c.leave_or_take) (tally-choicep)) :do-not-induct t
            :use (tally-merge-begins ,(first-round loop-merges (fuel (fuel)))))))
