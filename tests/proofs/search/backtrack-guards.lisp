; The guards of dlx_backtrack.h.
(in-package "ACL2")
(include-book "backtrack")
(include-book "../dance/guards-claim")
(include-book "../dance/guards-cover")
(local (include-book "../trail/moves-claim"))
(local (include-book "../trail/moves-cover"))

(local (in-theory (disable gone claims charged none-clash none-gone open-count shed legal len
                           dance-round dance-whole-round dance-ready dance-sized dance-between
                           holds-records fork-count fan-count)))

(local (defthm len-of-cons
  (equal (len (cons r rs)) (+ 1 (len rs)))
  :hints (("Goal" :in-theory (enable len)))))

(local (defthm counts-are-small
  (and (<= (fork-count rs p) (len rs)) (<= (fan-count rs) (len rs)))
  :hints (("Goal" :in-theory (enable fork-count fan-count len)))
  :rule-classes nil))

(defthm top-is-in-range
  (implies (tracks d c rs p)
           (and (natp (dlx.top d)) (< (dlx.top d) 16382) (equal (remainder (dlx.top d) 2) 0)
                (< (element-at (dlx.top d) 2) 8191)))
  :hints (("Goal" :in-theory (enable remainder-when-even) :use tracks-top))
  :rule-classes nil)

(local (defthm may-unclaim
  (implies (and (tracks d c (cons (cons kind x) rs) p) (is-choice kind)
                (equal features (p.features p)))
           (let ((dlx d) (cdll c))
             (dance-can-unclaim (dance-whole-round (fuel) x x cdll) (dlx.open dlx))))
  :hints (("Goal" :in-theory '(tracks-by-parts car-cons cdr-cons)
                  :use (:instance moves-can-unclaim (dlx d) (cdll c) (first x)
                                  (rs (cons (cons kind x) rs)))))
  :rule-classes nil))

(local (defthm may-relink-fan
  (implies (and (problemp p) (legal rs p) (may-record kind entry rs p) (is-fan kind)
                (solver-ok dlx p) (equal features (p.features p)))
           (and (let ((cdll (moved kind entry p (replay rs p)))) (dance-can :undrop (list entry)))
                (let ((cdll (moved 0 entry p (replay rs p)))) (dance-can-go-round :undrop))))
  :hints (("Goal" :in-theory (enable replay-of-cons played fans-are-alike)
                  :use ((:instance fan-may-be-hidden (x entry))
                        (:instance removal-facts (x entry))
                        (:instance moves-can-hide (rs (cons (cons 2 entry) rs))
                                   (cdll (replay (cons (cons 2 entry) rs) p)))
                        (:instance moves-can-hide (rs (cons (cons 0 entry) rs))
                                   (cdll (replay (cons (cons 0 entry) rs) p))))))
  :rule-classes nil))

(local (defthm undo-has-its-needs
  (implies (and (tracks dlx cdll (cons (cons kind ref) rs) p) (equal features (p.features p))
                (not (equal kind 0))
                (equal (dlx.fan_count dlx) (fan-count (cons (cons kind ref) rs))))
           (and (refp ref) (<= 2 (dlx.top dlx))
                (implies (<= 4 kind)
                         (dance-can-unclaim (dance-whole-round (fuel) ref ref cdll) (dlx.open dlx)))
                (seq ((mv dlx cdll)
                      (if (<= 4 kind) (c.unclaim dlx cdll ref nil features) (mv dlx cdll)))
                     (cond ((equal kind 1) (dance-neighbours-ok ref cdll))
                           ((equal kind 5) (dance-neighbours-ok (lane0 ref cdll) cdll))
                           ((equal kind 4) t)
                           (t (and (<= 1 (dlx.fan_count dlx))
                                   (dance-can :undrop (list ref))
                                   (let ((cdll (c.undrop dlx cdll ref features)) (entry ref))
                                     (dance-can-go-round :undrop))))))))
  :hints (("Goal" :do-not-induct t
                  :in-theory (enable tracks-by-parts replay-of-cons played fan-count)
                  :use ((:instance record-parts (rs (cons (cons kind ref) rs)))
                        (:instance may-unclaim (d dlx) (c cdll) (x ref))
                        (:instance unclaim-from-trail (d dlx) (c cdll) (x ref) (f features)
                                   (hinting nil))
                        (:instance undrop-undoes-record (x ref))
                        (:instance unretire-undoes-record (x ref))
                        (:instance may-relink-fan (entry ref)))))
  :rule-classes nil))

; The guards of undo and backtrack: under the search invariant they stay in range, and end.
(verify-guards c.undo
  :hints (("Goal" :do-not-induct t :in-theory (enable can-undo)
                  :use (:instance undo-has-its-needs
                                  (rs (mv-nth 0 (can-undo-witness dlx cdll kind ref features)))
                                  (p (mv-nth 1 (can-undo-witness dlx cdll kind ref features)))))))

(defthm may-undo
  (implies (and (tracks d c rs p) (consp rs) (not (equal (top-kind rs) 0))
                (equal (dlx.fan_count d) (fan-count rs)) (equal f (p.features p)))
           (and (can-undo d c (top-kind rs) (top-subject rs) f)
                (refp (top-subject rs)) (natp (top-kind rs)) (< (top-kind rs) 8)))
  :hints (("Goal" :use (tracks-top record-parts
                        (:instance can-undo-suff (kind (caar rs)) (ref (cdar rs)) (rs (cdr rs))
                                   (features f)))))
  :rule-classes nil)

(defthm may-backtrack
  (implies (and (has-fork d c rs p) (equal f (p.features p))) (can-backtrack d c f))
  :hints (("Goal" :in-theory (enable has-fork) :use (:instance can-backtrack-suff (features f))))
  :rule-classes nil)

(local (defthm fork-has-its-needs
  (implies (and (tracks d c (cons (cons kind x) rs) p) (equal features (p.features p))
                (member kind '(5 6)))
           (let* ((dlx (!dlx.hints 0 d)) (cdll c)
                  (c1 (mv-nth 1 (c.unclaim dlx cdll x t features))))
             (and (dance-can-unclaim (dance-whole-round (fuel) x x cdll) (dlx.open dlx))
                  (refp (next x c)) (refp (lane0 x c))
                  (refp (next (next x c) c1)) (refp (lane0 x c1)))))
  :hints (("Goal" :do-not-induct t :in-theory (disable links-stay-in-column replay-matrix)
                  :use ((:instance tracks-by-parts (rs (cons (cons kind x) rs)))
                        choice-facts mirrors-of-moved
                        (:instance replay-matrix (rs (cons (cons kind x) rs)))
                        (:instance may-unclaim (d (!dlx.hints 0 d)))
                        (:instance unclaim-from-trail (d (!dlx.hints 0 d)) (f features) (hinting t))
                        (:instance links-stay-in-column (m (p.layout p)))
                        (:instance links-stay-in-column (m (p.layout p)) (x (next x c))
                                   (c (moved kind x p (replay rs p)))))))
  :rule-classes nil))

; What the loop of backtrack needs once it has uncovered.
(local (defthm turn-has-its-needs
  (implies (and (has-fork d c rs p) (equal features (p.features p)) (not (equal (top-kind rs) 0)))
           (let* ((record (nth (element-at (dlx.top d) 2) (trail d)))
                  (kind (remainder record 8)) (x (- record kind)) (dlx (!dlx.hints 0 d)) (cdll c)
                  (c1 (mv-nth 1 (c.unclaim dlx cdll x t features))))
             (and (natp (dlx.top d)) (equal (remainder (dlx.top d) 2) 0)
                  (< (element-at (dlx.top d) 2) 8191)
                  (natp record) (refp x) (<= kind record) (< kind 8)
                  (posp (dlx.forks d)) (< (dlx.forks d) 8191)
                  (implies (member kind '(5 6))
                           (and (dance-can-unclaim (dance-whole-round (fuel) x x cdll) (dlx.open d))
                                (refp (next x c)) (refp (lane0 x c))
                                (refp (next (next x c) c1)) (refp (lane0 x c1))))
                  (or (and (equal features 2) (equal kind 6))
                      (and (equal kind 5) (not (equal (next x c) (lane0 x c))))
                      (seq ((mv d2 c2) (c.undo d c kind x features))
                           (and (can-undo d c kind x features) (can-backtrack d2 c2 features)
                                (< (dlx.top d2) (dlx.top d))))))))
  :hints (("Goal" :do-not-induct t
                  :in-theory (e/d (counts-forks) (undo-keeps-fork min fans-are-positive))
                  :expand (len rs)
                  :use (has-fork has-fork-parts top-is-in-range record-in-hand fork-is-seen
                        counts-are-small (:instance may-undo (f features))
                        (:instance undo-keeps-fork (f features))
                        (:instance fork-has-its-needs (kind (caar rs)) (x (cdar rs)) (rs (cdr rs)))
                        (:instance may-backtrack (f features) (rs (cdr rs))
                                   (d (mv-nth 0 (c.undo d c (caar rs) (cdar rs) features)))
                                   (c (mv-nth 1 (c.undo d c (caar rs) (cdar rs) features)))))))
  :rule-classes nil))

(defthm uncover-is-allowed
  (implies (and (tracks dlx cdll rs p) (equal features (p.features p)))
           (and (dance-can-uncover (fuel) (dlx.top dlx) features dlx cdll)
                (natp (dlx.top dlx)) (< (dlx.top dlx) 16382)
                (<= (dlx.top (mv-nth 0 (c.uncover dlx cdll features))) (dlx.top dlx))))
  :hints (("Goal" :use (moves-can-uncover (:instance tracks-top (d dlx) (c cdll))
                        (:instance tracks-top (d (mv-nth 0 (c.uncover dlx cdll features)))
                                   (c (mv-nth 1 (c.uncover dlx cdll features))) (rs (shed rs))))))
  :rule-classes nil)

(local (defmacro its (n) `(mv-nth ,n (can-backtrack-witness dlx cdll features))))

(local (defthm backtrack-has-fork
  (implies (can-backtrack dlx cdll features)
           (and (has-fork dlx cdll (its 0) (its 1)) (tracks dlx cdll (its 0) (its 1))
                (equal features (p.features (its 1)))))
  :hints (("Goal" :in-theory (enable has-fork can-backtrack)))
  :rule-classes nil))

(verify-guards c.backtrack-loop1
  :hints (("Goal" :do-not-induct t
                  :use (backtrack-has-fork (:instance uncover-is-allowed (rs (its 0)) (p (its 1)))
                        (:instance turn-has-its-needs (rs (shed (its 0))) (p (its 1))
                                   (d (mv-nth 0 (c.uncover dlx cdll features)))
                                   (c (mv-nth 1 (c.uncover dlx cdll features))))))))

(verify-guards c.backtrack
  :hints (("Goal" :use (backtrack-has-fork
                        (:instance uncover-is-allowed (rs (its 0)) (p (its 1)))))))
