; The guards of dlx_fork.c, and what holds between two steps of a search that makes its own forks.
(in-package "ACL2")
(include-book "dlx_search-contracts")
(include-book "dlx_advance-contracts")

; The same matrix, to be searched as COUNTED.
(defund seek-counted (p) (update-nth 4 2 p))

; The search invariant, with the trail read back from d.
(defund-nx seek-searching (d c p)
  (and (searching d c (records-of d) p) (natp (dlx.solutions d))))

; The next step may take the option of x, and come back to do without it.
(defund-nx may-fork-at (x d c p)
  (and (seek-searching d c p)
       (dlx.advancing d)
       (may-record *taken* x (records-of d) p)
       (< 8192 (margin (item-of x) (records-of d) p))))

; The next step may do without the option of x, as if it had been tried.
(defund-nx may-exclude-at (x d c p)
  (and (seek-searching d c p) (counted) (may-record *excluded* x (records-of d) p)))

(defun-sk can-fork-at (x d c) (exists (p) (may-fork-at x d c p)))
(defun-sk can-exclude-at (x d c) (exists (p) (may-exclude-at x d c p)))

(in-theory (disable can-fork-at can-fork-at-suff can-exclude-at can-exclude-at-suff))

(defmacro seek-counts-last (steps) `(counts-last ,steps (dlx.tried dlx) (expt 2 64)))

(contract c.dlx_is_at_fork-loop1
          (and (non-exec (ec-call (in-search dlx cdll))) (< (dlx.hints dlx) fuel%)))
(contract c.dlx_is_at_fork (non-exec (ec-call (in-search dlx cdll))))
(contract c.dlx_fork_at
          (and (non-exec (ec-call (can-fork-at entry dlx cdll))) (seek-counts-last 1)))
(contract c.dlx_exclude (non-exec (ec-call (can-exclude-at entry dlx cdll))))
