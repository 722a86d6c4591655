; The guards of dlx_backtrack.h.
(in-package "ACL2")
(include-book "../trail/state")

; The record (kind . ref) is the latest, and is one that uncover leaves.
(defun-sk can-undo (d c kind ref features)
  (exists (rs p) (and (tracks d c (cons (cons kind ref) rs) p)
                      (equal features (p.features p))
                      (not (equal kind *hidden*))
                      (equal (dlx.fan_count d) (fan-count (cons (cons kind ref) rs))))))

; The trail holds a fork.
(defun-sk can-backtrack (d c features)
  (exists (rs p) (and (tracks d c rs p)
                      (equal features (p.features p))
                      (counts-forks d rs p)
                      (not (equal (dlx.forks d) 0)))))

(in-theory (disable can-undo can-undo-suff can-backtrack can-backtrack-suff))

(contract c.undo (non-exec (ec-call (can-undo dlx cdll kind ref features))))
(contract c.backtrack-loop1
          (and (non-exec (ec-call (can-backtrack dlx cdll features))) (< (dlx.top dlx) fuel%)))
(contract c.backtrack (non-exec (ec-call (can-backtrack dlx cdll features))))
