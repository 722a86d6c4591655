; The guards of dlx_seek.c, and the invariant that holds between two steps of a seeker.
(in-package "ACL2")
(include-book "dlx_fork-contracts")

; What the seeker k is searching, when the problem is p.
(defund-nx seek-matrix (k p)
  (if (< 0 (dlx_seeker.runs k)) (seek-counted p) p))

(defund-nx seeking (k d c p)
  (and (problemp p)
       (seek-searching d c (seek-matrix k p))
       (equal (dlx_seeker.features k) (p.features p))
       (natp (dlx_seeker.left k))
       (natp (dlx_seeker.runs k))
       (natp (dlx_seeker.rounds k))
       (<= (dlx_seeker.runs k) (dlx_seeker.rounds k))
       (<= (dlx_seeker.rounds k) *ROUNDS_MAX*)))

(defun-sk in-seek (k d c) (exists (p) (seeking k d c p)))

(in-theory (disable in-seek in-seek-suff))

(defmacro seek-invariant () '(non-exec (ec-call (in-seek dlx_seeker dlx cdll))))
(defmacro seek-has-rounds () '(< (dlx_seeker.rounds dlx_seeker) *ROUNDS_MAX*))

(contract c.dlx_seek_start (invariant-if *DLX_READY* is-ready))
(contract c.dlx_seek_stop (or (not (equal (dlx.phase dlx) *DLX_SEARCHING*)) (seek-invariant)))
(contract c.start_over (and (seek-invariant) (seek-has-rounds)))
(contract c.end_round (and (seek-invariant) (seek-has-rounds)))
(contract c.run_step (and (seek-invariant) (< 0 (dlx_seeker.runs dlx_seeker)) (seek-counts-last 1)))
(contract c.dlx_seek-loop1 (and (seek-invariant) (< steps fuel%) (seek-counts-last steps)))
(contract c.dlx_seek
          (or (not (equal (dlx.phase dlx) *DLX_SEARCHING*))
              (and (seek-invariant) (seek-counts-last steps))))
