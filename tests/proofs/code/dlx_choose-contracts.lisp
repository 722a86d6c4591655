; The guards of dlx_choose.h.
(in-package "ACL2")
(include-book "../trail/replay-agenda")

(defun-sk tracked (d c features)
  (exists (rs p) (and (tracks d c rs p) (equal features (p.features p)))))

; The same, with the header h on the agenda.
(defun-sk tracked-at (h d c features)
  (exists (rs p) (and (tracks d c rs p) (equal features (p.features p)) (on-agenda h rs p))))

(in-theory (disable tracked tracked-suff tracked-at tracked-at-suff))

; The agenda ascends, so a walk from h reaches the root within the fuel.
(defund choose-fuelled (fuel h)
  (declare (xargs :guard (and (natp fuel) (natp h))))
  (and (posp fuel) (or (equal h 0) (< (- 65528 h) fuel))))

(defmacro choose-assumes (call) `(non-exec (ec-call ,call)))

(contract c.choose-loop1
          (and (< (dlx.hints dlx) fuel%) (choose-assumes (tracked dlx cdll (dlx.features dlx)))))
(contract c.choose-loop2
          (and (choose-fuelled fuel% header)
               (choose-assumes (tracked-at header dlx cdll features))))
(contract c.choose (choose-assumes (tracked dlx cdll features)))
(contract c.look_ahead-loop1
          (and (dance-refp header) (<= header (* 8 (dlx.primaries dlx)))
               (choose-fuelled fuel% next)
               (choose-assumes (tracked-at next dlx cdll features))))
(contract c.look_ahead (choose-assumes (tracked dlx cdll features)))
