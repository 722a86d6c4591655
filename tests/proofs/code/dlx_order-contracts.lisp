; The guards of dlx_order.h. Its functions are called between two steps of a search.
(in-package "ACL2")
(include-book "dlx_search-contracts")

; The primary item needs an option, and can do without any one of those that it has.
(defund has-a-choice (h rs p)
  (and (primary-itemp h p) (< 8192 (margin h rs p)) (< (margin h rs p) 16384)))

(defund live-entry-of (h x rs p)
  (and (is-entry x) (equal (item-of x) h) (not (member x (gone rs p)))))

(defun-sk can-pick-entry (h d c)
  (exists (rs p) (and (tracks d c rs p) (has-a-choice h rs p))))

; A walk down the column h has come to x. Columns ascend, so the fuel will last.
(defun-sk can-walk-column (fuel h x d c)
  (exists (rs p) (and (tracks d c rs p) (posp fuel)
                      (or (equal x h) (and (live-entry-of h x rs p) (< (- 65536 x) fuel))))))

; A walk round an option has come to x, and has the entries l to meet before `to`.
(defun-sk can-walk-option (fuel x to d c)
  (exists (l rs p) (and (tracks d c rs p) (pathp x l to (p.layout p)) (apartp l (p.layout p))
                        (< (len l) fuel))))

(defun-sk can-read-option (x d c)
  (exists (rs p) (and (tracks d c rs p) (is-entry x))))

(in-theory (disable can-pick-entry can-pick-entry-suff can-walk-column can-walk-column-suff
                    can-walk-option can-walk-option-suff can-read-option can-read-option-suff))

(defmacro order-assumes (call) `(non-exec (ec-call ,call)))
(defmacro order-in-search () '(order-assumes (in-search dlx cdll)))
(defmacro order-weights-fuelled () '(< (nfix (- *DLX_WEIGHTS* i)) fuel%))

; Those that dlx_seek.c calls.
(contract c.blame (order-in-search))
(contract c.pick_item (order-in-search))
(contract c.pick_entry (order-assumes (can-pick-entry header dlx cdll)))
(contract c.is_end_in_sight (order-in-search))

(contract c.forget-loop1 (order-weights-fuelled))
(contract c.draw (<= count 65536))
(contract c.blame-loop1
          (and (order-in-search) (integerp (* 1/2 at)) (< (nfix (- 512 at)) fuel%)))
(contract c.blame-loop2 (order-weights-fuelled))
(contract c.pick_item-loop1
          (and (order-in-search) (integerp (* 1/8 header)) (< (nfix (- 65536 header)) fuel%)
               (<= best_cost 65536) (< best_weight 256)))
(contract c.count_rivals-loop1
          (and (order-assumes (can-walk-option fuel% other entry dlx cdll)) (< rivals 65536)))
(contract c.count_rivals (order-assumes (can-read-option entry dlx cdll)))
(contract c.pick_entry-loop1 (order-assumes (can-walk-column fuel% header entry dlx cdll)))
