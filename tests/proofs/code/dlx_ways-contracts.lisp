; The guards of dlx_ways.h. The books in tally/ show that a tally meets them.
(in-package "ACL2")
(include-book "../tally/ring")

(contract c.limb_of (< lane1 65536))
(contract c.front_limb (tally-given (refp ref)))
(contract c.back_limb (tally-given (refp ref)))
(contract c.put_limbs (tally-given (refp ref)))
(contract c.way (and (tally-given (tally-sized dlx_tally)) (< at 65536)))
(contract c.next_way-loop1
          (and (tally-given (tally-at at *tally-most* dlx_tally cdll)) (< (- 65536 at) fuel%)))
(contract c.next_way (tally-given (tally-at at *tally-most* dlx_tally cdll)))
(contract c.put_sum (tally-given (tally-can-sum place one other dlx_tally cdll)))
(contract c.leave_or_take-loop1
          (and (tally-given (tally-merging dlx_tally cdll option closed size made leaving taking))
               (tally-given (tally-starts-at start dlx_tally))
               (< (- 65536 made) fuel%)))
(contract c.leave_or_take
          (and (tally-given (tally-holds dlx_tally cdll))
               (tally-given (tally-choicep option closed))
               (< (dlx_tally.visited dlx_tally) (expt 2 31))))
