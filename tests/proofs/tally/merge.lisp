; One round of the merge in leave_or_take keeps its invariant, and the list that it is to make.
(in-package "ACL2")
(include-book "cursor")
(local (include-book "../shared/lemmas"))

(local (in-theory (e/d (append-associates)
                       (nth update-nth build-gap tally-stopped tally-at tally-whole-gap))))

; One round of the merge.

(defund tally-left (leaving closed tl c)
  (if (< leaving (tally.used tl)) (+ (- closed) (tally-old tally-key (leaving) c)) (expt 2 48)))

(defund tally-taken (taking option closed tl c)
  (if (< taking (tally.used tl))
      (+ (- closed) option (tally-old tally-key (taking) c))
    (expt 2 48)))

(defmacro tally-in-round (&rest body)
  `(seq (left (tally-left leaving closed tl c))
        (taken (tally-taken taking option closed tl c))
        (key (if (< left taken) left taken))
        (one (if (<= left taken) leaving (tally.used tl)))
        (other (if (<= taken left) taking (tally.used tl)))
        ,@body))

(defmacro tally-after-round (result)
  `(tally-in-round ((mv tl c) (tally-emit tl c made size key one other))
                   (made (+ made size))
                   (leaving (tally-moved-on (<= left taken) leaving closed closed tl c))
                   (taking (tally-moved-on (<= taken left) taking option 0 tl c))
                   ,result))

(defmacro tally-is-merging () '(tally-merging tl c option closed size made leaving taking))
(defmacro tally-has-more () '(or (< leaving (tally.used tl)) (< taking (tally.used tl))))
(defmacro tally-would-fit ()
  '(<= (+ (tally.used tl) made size) (+ (tally.capacity tl) (min leaving taking))))

(local (defmacro leavers () '(tally-coming leaving closed closed (- closed) tl c)))
(local (defmacro takers () '(tally-coming taking option 0 (+ (- closed) option) tl c)))
(local (defmacro new-ways () '(tally-new tally-read (0 made size) c)))

(local (defconst *leaving*
  '((at leaving) (mask closed) (wanted closed) (shift (- closed)) (most (tally-bound size)))))
(local (defconst *taking*
  '((at taking) (mask option) (wanted 0) (shift (+ (- closed) option)) (most (tally-bound size)))))

(defthm tally-merging-parts
  (implies (tally-is-merging)
           (and (tally-old tally-ringp ()) (tally-whole (tally.used tl) (tally.size tl))
                (<= (tally.used tl) (tally.capacity tl)) (tally-whole made size)
                (tally-whole leaving (tally.size tl)) (<= leaving (tally.used tl))
                (tally-whole taking (tally.size tl)) (<= taking (tally.used tl))
                (<= made (tally.capacity tl))
                (tally-limbp option) (natp closed) (equal (logand option closed) closed)
                (tally-stopped leaving closed closed (tally-bound size) tl c)
                (tally-stopped taking option 0 (tally-bound size) tl c)
                (<= (tally.size tl) size)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-merging tally-stopped tally-at))))

(defthm tally-keys-of-round
  (implies (tally-is-merging)
           (and (implies (< leaving (tally.used tl))
                         (and (tally-limbp (tally-left leaving closed tl c))
                              (tally-limbp (tally-old tally-key (leaving) c))))
                (implies (< taking (tally.used tl))
                         (and (tally-limbp (tally-taken taking option closed tl c))
                              (tally-limbp (tally-old tally-key (taking) c))))))
  :rule-classes nil
  :hints (`(:in-theory (enable tally-left tally-taken) :do-not-induct t
            :use ((:instance tally-cursor-gives ,@*leaving*)
                  (:instance tally-cursor-gives ,@*taking*)))))

(local (defthm no-key
  (and (implies (<= (tally.used tl) at) (equal (tally-left at closed tl c) (expt 2 48)))
       (implies (<= (tally.used tl) at) (equal (tally-taken at option closed tl c) (expt 2 48))))
  :hints (("Goal" :in-theory (enable tally-left tally-taken)))))

(defthm tally-round-is-of-ways
  (implies (and (tally-is-merging) (tally-has-more))
           (tally-in-round
            (and (tally-limbp key)
                 (implies (<= left taken) (< leaving (tally.used tl)))
                 (implies (<= taken left) (< taking (tally.used tl))))))
  :rule-classes nil
  :hints (("Goal" :use tally-keys-of-round :do-not-induct t)))

(local (defthm bounds
  (implies (tally-whole made size)
           (and (<= 0 (tally-bound size)) (<= (tally-bound size) *tally-most*)))
  :rule-classes :forward-chaining
  :hints (("Goal" :in-theory (enable tally-bound)))))

(local (defthm merged-by-least-key
  (implies (and (if leaves
                    (and (equal a (cons (cons left m) x)) (tally-limbp left)
                         (natp m) (<= m *tally-most*))
                  (and (equal a nil) (equal left (expt 2 48))))
                (if takes
                    (and (equal b (cons (cons taken n) y)) (tally-limbp taken)
                         (natp n) (<= n *tally-most*))
                  (and (equal b nil) (equal taken (expt 2 48))))
                (or leaves takes))
           (equal (tally-merged a b)
                  (cons (cons (if (< left taken) left taken)
                              (tally-capped (+ (if (<= left taken) m 0) (if (<= taken left) n 0))))
                        (tally-merged (if (<= left taken) (cdr a) a)
                                      (if (<= taken left) (cdr b) b)))))
  :rule-classes nil))

(defthm tally-round-takes-the-least
  (implies (and (tally-is-merging) (tally-has-more))
           (tally-in-round
            (sum (+ (tally-addend one tl c) (tally-addend other tl c)))
            (a (tally-coming leaving closed closed (- closed) tl c))
            (b (tally-coming taking option 0 (+ (- closed) option) tl c))
            (and (tally-addendp one tl c) (tally-addendp other tl c)
                 (<= sum (* 2 (tally-bound size)))
                 (equal (tally-merged a b)
                        (cons (cons key (tally-capped sum))
                              (tally-merged (if (<= left taken) (cdr a) a)
                                            (if (<= taken left) (cdr b) b)))))))
  :rule-classes nil
  :hints (`(:in-theory (e/d (tally-left tally-taken) (tally-merged tally-capped))
            :do-not-induct t
            :use (tally-keys-of-round
                  (:instance merged-by-least-key (a (leavers)) (b (takers))
                             (leaves (< leaving (tally.used tl))) (takes (< taking (tally.used tl)))
                             (left (tally-left leaving closed tl c)) (x (cdr (leavers)))
                             (taken (tally-taken taking option closed tl c)) (y (cdr (takers)))
                             (m (tally-addend leaving tl c)) (n (tally-addend taking tl c)))
                  (:instance tally-cursor-gives ,@*leaving*)
                  (:instance tally-cursor-gives ,@*taking*)))))

(local (defthm ways-of-append
  (implies (true-listp a)
           (equal (tally-waysp (append a b) most)
                  (and (tally-waysp a most) (tally-waysp b most))))))

(local (defthm new-ways-after-emit
  (let ((sum (+ (tally-addend one tl c) (tally-addend other tl c))))
    (implies (and (tally-is-merging) (tally-would-fit) (tally-limbp key)
                  (tally-addendp one tl c) (tally-addendp other tl c)
                  (<= sum (* 2 (tally-bound size))))
             (seq (old (new-ways))
                  ((mv tl c) (tally-emit tl c made size key one other))
                  (made (+ made size))
                  (and (equal (new-ways) (append old (list (cons key (tally-capped sum)))))
                       (member (tally.next_size tl) '(8 16)) (<= size (tally.next_size tl))
                       (tally-waysp (new-ways) (tally-bound (tally.next_size tl)))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (tally-merging tally-merging-parts tally-emit-writes-a-way
                 (:instance tally-sizes (at made))
                 (:instance tally-emit-appends (at 0)))
           :in-theory (disable tally-emit-appends)))))

; The ways that the merge will have made when it ends.
(defund tally-to-be-made (tl c option closed size made leaving taking)
  (append (tally-new tally-read (0 made size) c)
          (tally-merged (tally-coming leaving closed closed (- closed) tl c)
                        (tally-coming taking option 0 (+ (- closed) option) tl c))))

(defmacro tally-goal () '(tally-to-be-made tl c option closed size made leaving taking))

(local (defthm merging-again
  (implies (and (tally-is-merging) (tally-would-fit))
           (seq ((mv tl c) (tally-emit tl c made size key one other))
                (made (+ made size))
                (implies (and (<= leaving x) (tally-stopped x closed closed (tally-bound size) tl c)
                              (<= taking y) (tally-stopped y option 0 (tally-bound size) tl c)
                              (member (tally.next_size tl) '(8 16)) (<= size (tally.next_size tl))
                              (tally-waysp (new-ways) (tally-bound (tally.next_size tl))))
                         (tally-merging tl c option closed size made x y))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t :in-theory (disable member-equal tally-emit-appends)
           :expand ((tally-merging (tally-emitted 0) (tally-emitted 1) option closed size
                                   (+ made size) x y))))))

(local (defthm round-is-clear
  (implies (and (tally-is-merging) (tally-would-fit))
           (and (tally-is-clear leaving) (tally-is-clear taking)))
  :rule-classes nil))

(local (defthm round-in-general
  (implies (and (tally-is-merging) (tally-would-fit) (tally-limbp key)
                (tally-addendp one tl c) (tally-addendp other tl c)
                (equal sum (+ (tally-addend one tl c) (tally-addend other tl c)))
                (<= sum (* 2 (tally-bound size)))
                (implies leaves (< leaving (tally.used tl)))
                (implies takes (< taking (tally.used tl)))
                (equal (tally-merged (leavers) (takers))
                       (cons (cons key (tally-capped sum))
                             (tally-merged (if leaves (cdr (leavers)) (leavers))
                                           (if takes (cdr (takers)) (takers))))))
           (seq (goal (tally-goal))
                (width (tally.size tl))
                ((mv tl c) (tally-emit tl c made size key one other))
                (made (+ made size))
                (and (implies leaves (tally-at (+ leaving width) (tally-bound size) tl c))
                     (implies takes (tally-at (+ taking width) (tally-bound size) tl c))
                     (seq (leaving (tally-moved-on leaves leaving closed closed tl c))
                          (taking (tally-moved-on takes taking option 0 tl c))
                          (and (tally-is-merging) (equal (tally-goal) goal))))))
  :rule-classes nil
  :hints (`(:do-not-induct t
            :in-theory (e/d (tally-to-be-made)
                            (tally-addendp tally-capped tally-emit-appends tally-merged min natp
                             tally-waysp member-equal tally-choicep tally-has-room))
            :use (new-ways-after-emit round-is-clear
                  (:instance merging-again
                             (x (tally-moved-on leaves leaving closed closed (tally-emitted 0)
                                                (tally-emitted 1)))
                             (y (tally-moved-on takes taking option 0 (tally-emitted 0)
                                                (tally-emitted 1))))
                  (:instance tally-cursor-moves-on ,@*leaving* (moves leaves))
                  (:instance tally-cursor-moves-on ,@*taking* (moves takes)))))))

(defthm tally-round-keeps-merging
  (implies (and (tally-is-merging) (tally-has-more) (tally-would-fit))
           (seq (goal (tally-goal))
                (width (tally.size tl))
                (and (tally-in-round
                      ((mv tl c) (tally-emit tl c made size key one other))
                      (and (implies (<= left taken)
                                    (tally-at (+ leaving width) (tally-bound size) tl c))
                           (implies (<= taken left)
                                    (tally-at (+ taking width) (tally-bound size) tl c))))
                     (tally-after-round (and (tally-is-merging) (equal (tally-goal) goal))))))
  :rule-classes nil
  :hints ((let* ((left '(tally-left leaving closed tl c))
                 (taken '(tally-taken taking option closed tl c))
                 (one `(if (<= ,left ,taken) leaving (tally.used tl)))
                 (other `(if (<= ,taken ,left) taking (tally.used tl))))
            `(:in-theory '(not)
              :use (tally-round-is-of-ways tally-round-takes-the-least
                    (:instance round-in-general (key (if (< ,left ,taken) ,left ,taken))
                               (one ,one) (other ,other)
                               (sum (+ (tally-addend ,one tl c) (tally-addend ,other tl c)))
                               (leaves (<= ,left ,taken)) (takes (<= ,taken ,left))))))))
