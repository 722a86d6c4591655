; `leaving` and `taking` are cursors: each goes through the old ways that pass its test.
(in-package "ACL2")
(include-book "sum")

(local (in-theory (disable nth update-nth build-gap)))

; The ways that a cursor has still to give.
(defund tally-coming (at mask wanted shift tl c)
  (tally-moved mask wanted shift (tally-ways-from at)))

(local (defthm seeking
  (implies (and (tally-at at most tl c) (natp fuel) (< (- 65536 at) fuel))
           (let ((next (c.next_way-loop1 fuel tl c at mask wanted)))
             (and (tally-stopped next mask wanted most tl c) (<= at next)
                  (equal (tally-coming next mask wanted shift tl c)
                         (tally-coming at mask wanted shift tl c)))))
  :rule-classes nil
  :hints (("Goal" :induct (c.next_way-loop1 fuel tl c at mask wanted) :do-not-induct t
           :expand ((tally-ways-from at))
           :in-theory (enable c.next_way-loop1 tally-coming tally-key)))))

(defthm tally-next-way-stops
  (implies (tally-at at most tl c)
           (let ((next (c.next_way tl c at mask wanted)))
             (and (tally-stopped next mask wanted most tl c) (<= at next)
                  (equal (tally-coming next mask wanted shift tl c)
                         (tally-coming at mask wanted shift tl c)))))
  :rule-classes nil
  :hints (("Goal" :use (:instance seeking (fuel (fuel)))
           :in-theory (e/d (c.next_way) (tally-stopped)))))

(defthm tally-cursor-gives
  (implies (tally-stopped at mask wanted most tl c)
           (let ((key (tally-old tally-key (at) c)) (count (tally-addend at tl c))
                 (next (+ at (tally.size tl))))
             (and (tally-sized tl) (tally-whole at (tally.size tl)) (<= at (tally.used tl))
                  (if (< at (tally.used tl))
                      (and (tally-limbp key) (equal (logand key mask) wanted)
                           (natp count) (<= count most) (tally-at next most tl c)
                           (equal (tally-coming at mask wanted shift tl c)
                                  (cons (cons (+ shift key) count)
                                        (tally-coming next mask wanted shift tl c))))
                    (equal (tally-coming at mask wanted shift tl c) nil)))))
  :rule-classes nil
  :hints (("Goal" :expand ((tally-ways-from at)) :do-not-induct t
           :in-theory (enable tally-coming tally-addend))))

(defmacro tally-is-clear (at)
  `(and (tally-has-room made size tl)
        (<= (+ (tally.used tl) made size) (+ (tally.capacity tl) ,at))))

(defthm tally-cursor-outlasts-emit
  (implies (and (tally-at at most tl c) (tally-is-clear at))
           (seq ((mv after new) (tally-emit tl c made size key one other))
                (and (tally-at at most after new)
                     (implies (tally-stopped at mask wanted most tl c)
                              (tally-stopped at mask wanted most after new))
                     (equal (tally-coming at mask wanted shift after new)
                            (tally-coming at mask wanted shift tl c)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (tally-coming) (tally-emit-keeps-old-ways)) :do-not-induct t
           :use tally-emit-keeps-old-ways)
          (and stable-under-simplificationp
               '(:expand ((:free (c) (tally-ways-from at)))))))

(local (defthm cursor-is-natural
  (implies (tally-stopped at mask wanted most tl c) (natp at))
  :rule-classes :forward-chaining))

(defund-nx tally-moved-on (moves at mask wanted tl c)
  (if moves (c.next_way tl c (+ at (tally.size tl)) mask wanted) at))

(defthm tally-cursor-moves-on
  (implies (and (tally-stopped at mask wanted most tl c) (tally-is-clear at)
                (implies moves (< at (tally.used tl))))
           (seq ((mv after new) (tally-emit tl c made size key one other))
                (next (tally-moved-on moves at mask wanted after new))
                (coming (tally-coming at mask wanted shift tl c))
                (and (tally-stopped next mask wanted most after new) (<= at next) (natp next)
                     (implies moves (tally-at (+ at (tally.size tl)) most after new))
                     (equal (tally-coming next mask wanted shift after new)
                            (if moves (cdr coming) coming)))))
  :rule-classes nil
  :hints ((let ((next '(at (+ at (tally.size tl))))
                (after '((tl (tally-emitted 0)) (c (tally-emitted 1)))))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t
                   :in-theory (e/d (tally-moved-on) (tally-stopped tally-at tally-has-room))
                   :use (tally-cursor-gives tally-stopped tally-cursor-outlasts-emit
                         (:instance tally-cursor-outlasts-emit ,next)
                         (:instance tally-next-way-stops ,next ,@after)))))))
