; The guards of dlx_tally.c. The books in tally/ show that a caller meets them.
(in-package "ACL2")
(include-book "../tally/state")

(defmacro tally-loops (from) `(< (nfix (- 65536 ,from)) fuel%))
(defmacro tally-from (relation entry) `(tally-given (,relation dlx_tally dlx cdll first ,entry)))

; dismiss counts each entry in `done`, and may go through the ways once for each.
(defmacro tally-can-dismiss (entry)
  `(and (tally-from tally-has-admitted ,entry)
        (tally-given (tally-holds dlx_tally cdll))
        (<= (dlx_tally.done dlx_tally) ,entry)
        (<= (dlx_tally.visited dlx_tally) (+ 65536 (* 8192 ,entry)))))

(contract c.bit_held_by-loop1 (tally-loops bit))
(contract c.dlx_tally_start-loop1 (tally-loops bit))
(contract c.dlx_tally_start-loop2 (and (< (dlx.primaries dlx) 8191) (tally-loops item)))
(contract c.dlx_tally_start
          (or (not (equal (dlx.phase dlx) *DLX_READY*))
              (and (<= (dlx.primaries dlx) (dlx.items dlx)) (< (dlx.items dlx) 8191))))
(contract c.admit-loop1
          (and (tally-from tally-can-admit entry) (< option (expt 2 48)) (tally-loops entry)))
(contract c.admit (tally-from tally-can-admit first))
(contract c.closed_by-loop1
          (and (tally-from tally-has-admitted entry) (< closed (expt 2 48)) (tally-loops entry)))
(contract c.closed_by (tally-from tally-has-admitted first))
(contract c.dismiss-loop1 (and (tally-can-dismiss entry) (tally-loops entry)))
(contract c.dismiss (tally-can-dismiss first))
(contract c.read_count (tally-given (tally-holds dlx_tally cdll)))
(contract c.dlx_tally_step (tally-given (tally-can-step dlx_tally dlx cdll)))
