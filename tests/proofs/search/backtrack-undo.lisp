; Uncover and undo take records off the trail, and leave the state that the rest of it stands for.
(in-package "ACL2")
(include-book "../code/dlx_backtrack-code")
(include-book "../trail/replay-undo")
(include-book "../trail/frames")
(include-book "../shared/hints")
(local (include-book "../shared/bits"))

(local (in-theory (disable gone claims charged none-clash none-gone open-count)))

(defthm record-parts
  (implies (and (legal rs p) (consp rs))
           (and (refp (top-subject rs)) (member (top-kind rs) '(0 1 2 4 5 6 7))))
  :hints (("Goal" :in-theory (enable may-record primary-itemp)))
  :rule-classes nil)

(local (defthm kind-of-record
  (implies (and (refp x) (natp kind) (< kind 8)) (equal (remainder (+ x kind) 8) kind))
  :hints (("Goal" :in-theory (e/d (refp remainder-by-div) (div-bounds))
                  :use (:instance div-bounds (x (+ x kind)) (y 8))
                  :cases ((< (div (+ x kind) 8) (* 1/8 x)) (< (* 1/8 x) (div (+ x kind) 8)))))
  :rule-classes nil))

(defthm record-at-top
  (implies (and (holds-records rs records) (legal rs p))
           (let ((record (nth (len rs) records)))
             (and (natp record)
                  (equal (remainder record 8) (if (consp rs) (top-kind rs) 3))
                  (implies (consp rs) (equal (- record (remainder record 8)) (top-subject rs))))))
  :hints (("Goal" :in-theory (disable legal) :do-not-induct t
                  :use (record-parts (:instance kind-of-record (x (cdar rs)) (kind (caar rs))))))
  :rule-classes nil)

; The trail without the HIDDEN records at its top.
(defun shed (rs)
  (if (and (consp rs) (equal (top-kind rs) *hidden*)) (shed (cdr rs)) rs))

(defthm shed-is-shorter
  (<= (len (shed rs)) (len rs))
  :rule-classes :linear)

(defthm shed-facts
  (and (equal (fork-count (shed rs) p) (fork-count rs p))
       (equal (fan-count (shed rs)) (fan-count rs))
       (equal (open-count headers (shed rs) p) (open-count headers rs p))
       (implies (legal rs p) (legal (shed rs) p))
       (implies (holds-records rs records) (holds-records (shed rs) records))
       (not (equal (top-kind (shed rs)) 0)))
  :hints (("Goal" :induct (shed rs))
          (in-each-case :use (:instance open-count-of-other (r (car rs)) (rs (cdr rs))))))

(local (defun shed-induction (fuel rs)
  (if (endp rs) fuel (shed-induction (1- fuel) (cdr rs)))))

(local (defthm uncover-loop-sheds
  (implies (and (problemp p) (legal rs p) (holds-records rs (trail d))
                (equal (dlx.primaries d) (p.primaries p)) (natp fuel) (< (len rs) fuel))
           (equal (c.uncover-loop1 fuel d (replay rs p) (p.features p) (* 2 (len rs)))
                  (list (* 2 (len (shed rs))) (replay (shed rs) p))))
  :hints (("Goal" :induct (shed-induction fuel rs)
                  :expand ((:free (c top) (c.uncover-loop1 fuel d c (p.features p) top))))
          (in-each-case :use ((:instance record-at-top (records (trail d))) record-parts)
                        :expand ((:free (c top) (c.uncover-loop1 fuel d c (p.features p) top))
                                 (replay rs p))
                        :in-theory (enable played)))))

(defthm uncover-sheds
  (implies (and (tracks d c rs p) (equal f (p.features p)))
           (tracks (mv-nth 0 (c.uncover d c f)) (mv-nth 1 (c.uncover d c f)) (shed rs) p))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts c.uncover) (shed legal holds-records))
                  :do-not-induct t)))

(frame frames-of-undo (mv-nth 0 (c.undo d c kind x f))
       (dlx.open dlx.hints dlx.hint dlx.top dlx.fan_count)
       :in-theory (enable c.undo))

(defthm top-of-undo
  (equal (dlx.top (mv-nth 0 (c.undo d c kind x f))) (- (dlx.top d) 2))
  :hints (("Goal" :in-theory (enable c.undo))))

(defthm unclaim-from-trail
  (implies (and (tracks d c (cons (cons kind x) rs) p) (is-choice kind) (equal f (p.features p)))
           (let ((after (c.unclaim d c x hinting f)))
             (and (equal (mv-nth 1 after) (moved kind x p (replay rs p)))
                  (equal (dlx.open (mv-nth 0 after)) (open-count (all-primaries p) rs p))
                  (solver-ok (mv-nth 0 after) p))))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts) (member-equal holds-records))
                  :use (choice-facts unclaim-undoes-record
                        (:instance replay-matrix (rs (cons (cons kind x) rs)))
                        (:instance unclaim-effect (m (p.layout p))))))
  :rule-classes nil)

(defthm item-after-record
  (implies (and (problemp p) (legal rs p) (may-record kind x rs p) (is-choice kind))
           (equal (lane0 x (moved kind x p (replay rs p))) (item-of x)))
  :hints (("Goal" :use (mirrors-of-moved choice-facts))))

(local (defthm forced-moves-nothing
  (equal (moved 4 x p c) c)
  :hints (("Goal" :in-theory (enable moved)))))

(defthm undo-pops
  (implies (and (tracks d c (cons (cons kind x) rs) p) (not (equal kind 0))
                (equal f (p.features p)))
           (let ((after (c.undo d c kind x f)))
             (and (tracks (mv-nth 0 after) (mv-nth 1 after) rs p)
                  (equal (dlx.fan_count (mv-nth 0 after))
                         (if (is-fan kind) (1- (dlx.fan_count d)) (dlx.fan_count d))))))
  :hints (("Goal" :in-theory (enable tracks-by-parts c.undo replay-of-cons played)
                  :do-not-induct t
                  :use ((:instance record-parts (rs (cons (cons kind x) rs)))
                        (:instance unclaim-from-trail (hinting nil))
                        fan-may-be-hidden undrop-undoes-record unretire-undoes-record
                        unhide-undoes-record)))
  :rule-classes nil)
