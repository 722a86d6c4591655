; The guards of dlx_search.c.
(in-package "ACL2")
(include-book "../trail/state")

(defun-sk in-search (d c)
  (exists (rs p) (searching d c rs p)))

(defun-sk is-ready (d c)
  (exists (p) (ready d c p)))

; Stop needs no count of the forks.
(defun-sk can-stop (d c)
  (exists (rs p) (and (tracks d c rs p) (equal (dlx.fan_count d) (fan-count rs)))))

(defun-sk can-step (advancing d c)
  (exists (rs p) (between-steps advancing d c rs p)))

(in-theory (disable in-search in-search-suff is-ready is-ready-suff can-stop can-stop-suff
                    can-step can-step-suff))

(defmacro invariant-if (phase invariant)
  `(or (not (equal (dlx.phase dlx) ,phase)) (non-exec (ec-call (,invariant dlx cdll)))))

; A step finds at most one solution, and tries at most 8192 options.
(defmacro counts-last (steps tried limit)
  `(and (< (+ (dlx.solutions dlx) ,steps) (expt 2 64)) (< (+ ,tried (* 8192 ,steps)) ,limit)))

(defmacro can-search (advancing features)
  `(and (non-exec (ec-call (can-step ,advancing dlx cdll)))
        (equal ,features (dlx.features dlx))
        (counts-last steps (dlx.fresh dlx) (expt 2 31))))

(contract c.dlx_stop-loop1 (and (non-exec (ec-call (can-stop dlx cdll))) (< (dlx.top dlx) fuel%)))
(contract c.dlx_stop (invariant-if *DLX_SEARCHING* in-search))
(contract c.dlx_start-loop1
          (and (dance-refp header) (< header fuel%) (dance-hintp (dlx.hints dlx))))
(contract c.dlx_start
          (and (invariant-if *DLX_SEARCHING* in-search) (invariant-if *DLX_READY* is-ready)))
(contract c.search-loop1 (and (can-search advancing features) (< steps fuel%)))
(contract c.search (can-search (dlx.advancing dlx) features))
(contract c.search_plain (can-search (dlx.advancing dlx) 0))
(contract c.search_coloured (can-search (dlx.advancing dlx) 1))
(contract c.search_counted (can-search (dlx.advancing dlx) 2))
(contract c.dlx_search-loop1
          (and (non-exec (ec-call (in-search dlx cdll))) (< steps fuel%)
               (counts-last steps (dlx.tried dlx) (expt 2 64))))
(contract c.dlx_search
          (or (not (equal (dlx.phase dlx) *DLX_SEARCHING*))
              (and (non-exec (ec-call (in-search dlx cdll)))
                   (counts-last steps (dlx.tried dlx) (expt 2 64)))))
