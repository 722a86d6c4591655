; dlx_stop undoes the whole trail, and so gives back the arena that dlx_finish left.
(in-package "ACL2")
(include-book "../code/dlx_search-code")
(include-book "backtrack-guards")
(include-book "../shared/hints")

(local (in-theory (disable gone claims charged open-count shed legal len holds-records fan-count
                           fork-count)))

(local (defund-nx stopping (d c rs p)
  (and (tracks d c rs p) (equal (dlx.fan_count d) (fan-count rs)))))

(local (defthm features-are-tracked
  (implies (tracks d c rs p) (equal (dlx.features d) (p.features p)))
  :hints (("Goal" :use tracks-top))
  :rule-classes nil))

(local (defthm uncover-keeps-stopping
  (implies (stopping d c rs p)
           (seq ((mv d1 c1) (c.uncover d c (dlx.features d))) (stopping d1 c1 (shed rs) p)))
  :hints (("Goal" :in-theory (enable stopping) :use features-are-tracked))
  :rule-classes nil))

(local (defmacro top-entry (d) `(nth (element-at (dlx.top ,d) 2) (trail ,d))))

(local (defthm undo-keeps-stopping
  (implies (and (stopping d c rs p) (not (equal (top-kind rs) 0)) (not (equal (dlx.top d) 0)))
           (let* ((kind (remainder (top-entry d) 8)) (x (- (top-entry d) kind)))
             (seq ((mv d1 c1) (c.undo d c kind x (dlx.features d)))
                  (and (stopping d1 c1 (cdr rs) p) (consp rs)
                       (can-undo d c kind x (dlx.features d))
                       (natp (top-entry d)) (refp x) (< kind 8)))))
  :hints (("Goal" :in-theory (enable stopping) :do-not-induct t :expand ((len rs) (fan-count rs))
                  :use (features-are-tracked tracks-top record-in-hand
                        (:instance may-undo (f (p.features p)))
                        (:instance undo-pops (kind (caar rs)) (x (cdar rs)) (rs (cdr rs))
                                   (f (p.features p))))))
  :rule-classes nil))

(local (defthm stopped
  (implies (and (stopping d c rs p) (equal (dlx.top d) 0))
           (ready (!dlx.phase *DLX_READY* d) c p))
  :hints (("Goal" :in-theory (enable stopping tracks ready describes replay) :expand (len rs)))
  :rule-classes nil))

(local (defun-nx stop-induction (fuel d c rs)
  (declare (xargs :measure (nfix fuel)))
  (if (zp fuel)
      (list d c rs)
    (seq ((mv d c) (c.uncover d c (dlx.features d)))
         (kind (remainder (top-entry d) 8))
         ((mv d c) (c.undo d c kind (- (top-entry d) kind) (dlx.features d)))
         (stop-induction (1- fuel) d c (cdr (shed rs)))))))

(local (defmacro uncovered (n d c) `(mv-nth ,n (c.uncover ,d ,c (dlx.features ,d)))))

(local (defthm stop-loop-empties
  (implies (and (stopping d c rs p) (natp fuel) (< (len rs) fuel))
           (seq ((mv d1 c1) (c.dlx_stop-loop1 fuel d c)) (ready (!dlx.phase *DLX_READY* d1) c1 p)))
  :hints (("Goal" :induct (stop-induction fuel d c rs))
          (in-each-case
           :expand ((c.dlx_stop-loop1 fuel d c) (len (shed rs)))
           :use (uncover-keeps-stopping shed-is-shorter
                 (:instance stopped (d (uncovered 0 d c)) (c (uncovered 1 d c)) (rs (shed rs)))
                 (:instance undo-keeps-stopping (d (uncovered 0 d c)) (c (uncovered 1 d c))
                            (rs (shed rs))))))
  :rule-classes nil))

(local (defthm searching-is-stopping
  (implies (searching d c rs p)
           (and (stopping d c rs p) (equal (dlx.phase d) *DLX_SEARCHING*) (<= (len rs) 8190)
                (equal (dlx.top d) (* 2 (len rs)))))
  :hints (("Goal" :in-theory (enable searching between-steps stopping counts-forks)
                  :use tracks-top))
  :rule-classes nil))

; dlx_stop, anywhere in a search, gives back the identical arena.
(defthm stop-restores-arena
  (implies (searching d c rs p)
           (seq ((mv d1 c1) (c.dlx_stop d c)) (and (ready d1 c1 p) (equal c1 (p.arena p)))))
  :hints (("Goal" :in-theory (enable c.dlx_stop ready)
                  :use (searching-is-stopping (:instance stop-loop-empties (fuel (fuel))))))
  :rule-classes nil)

(local (defthm may-stop
  (implies (stopping d c rs p) (can-stop d c))
  :hints (("Goal" :in-theory (enable stopping) :use can-stop-suff))))

(local (defthm stop-has-its-needs
  (implies (stopping dlx cdll rs p)
           (seq ((mv d c) (c.uncover dlx cdll (dlx.features dlx)))
                (kind (remainder (top-entry d) 8))
                (x (- (top-entry d) kind))
                (and (dance-can-uncover (fuel) (dlx.top dlx) (dlx.features dlx) dlx cdll)
                     (natp (dlx.top d)) (<= (dlx.top d) (dlx.top dlx))
                     (equal (remainder (dlx.top d) 2) 0) (< (element-at (dlx.top d) 2) 8191)
                     (or (equal (dlx.top d) 0)
                         (seq ((mv d1 c1) (c.undo d c kind x (dlx.features d)))
                              (and (can-stop d1 c1) (can-undo d c kind x (dlx.features d))
                                   (natp (top-entry d)) (refp x) (< kind 8)))))))
  :hints (("Goal" :do-not-induct t
           :use ((:instance stopping (d dlx) (c cdll))
                 (:instance features-are-tracked (d dlx) (c cdll))
                 (:instance uncover-is-allowed (features (p.features p)))
                 (:instance uncover-keeps-stopping (d dlx) (c cdll))
                 (:instance top-is-in-range (d (uncovered 0 dlx cdll)) (c (uncovered 1 dlx cdll))
                            (rs (shed rs)))
                 (:instance undo-keeps-stopping (d (uncovered 0 dlx cdll))
                            (c (uncovered 1 dlx cdll)) (rs (shed rs))))))
  :rule-classes nil))

; The guards of dlx_stop: under the search invariant it stays in range, and ends.
(verify-guards c.dlx_stop-loop1
  :hints (("Goal" :do-not-induct t :in-theory (enable stopping) :expand (can-stop dlx cdll)
                  :use (:instance stop-has-its-needs (rs (mv-nth 0 (can-stop-witness dlx cdll)))
                                  (p (mv-nth 1 (can-stop-witness dlx cdll)))))))

(verify-guards c.dlx_stop
  :hints (("Goal" :in-theory (enable in-search)
                  :use (:instance searching-is-stopping (d dlx) (c cdll)
                                  (rs (mv-nth 0 (in-search-witness dlx cdll)))
                                  (p (mv-nth 1 (in-search-witness dlx cdll)))))))
