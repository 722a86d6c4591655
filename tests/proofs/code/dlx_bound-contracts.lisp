; The guards of dlx_bound.h.
(in-package "ACL2")
(include-book "../trail/state")
(include-book "../dance/contracts")

; The arena c holds the matrix of p, at any stage of a search, and has room for its taxes.
(defund-nx taxed (d c p)
  (and (problemp p)
       (matrixp (p.layout p) c)
       (cdllp c)
       (equal (dlx.primaries d) (p.primaries p))
       (equal (dlx.items d) (p.items p))
       (<= (+ (p.items p) (p.nodes p)) 8191)))

; It also has room for the costs of the pricer k.
(defund-nx priced (k d c p)
  (and (taxed d c p)
       (natp (dlx_pricer.labels k))
       (<= (+ (dlx_pricer.labels k) (p.nodes p)) 8191)))

(defun-sk can-appraise (k d c) (exists (p) (priced k d c p)))
(defun-sk is-taxed-entry (x d c) (exists (p) (and (taxed d c p) (is-entry x))))
(defun-sk is-priced-entry (x k d c) (exists (p) (and (priced k d c p) (is-entry x))))

; A walk down the column of `header` is at x.
(defun-sk is-in-priced-column (x header k d c)
  (exists (p) (and (priced k d c p) (nodep x (p.layout p)) (equal (item-of x) header))))

; A walk round an option is at x, and will come to `first` by way of the entries l. Each takes one
; unit of the fuel, and may move the net by a tax.
(defun-sk can-go-round-taxes (fuel net x first d c)
  (exists (p l) (and (taxed d c p) (is-entry x)
                     (pathp (neighbour x (p.layout p)) l first (p.layout p))
                     (< (len l) fuel)
                     (< (+ (abs net) (* (expt 2 42) (len l))) (expt 2 56)))))

(in-theory (disable can-appraise can-appraise-suff is-taxed-entry is-taxed-entry-suff
                    is-priced-entry is-priced-entry-suff is-in-priced-column
                    is-in-priced-column-suff can-go-round-taxes can-go-round-taxes-suff))

(defmacro bound-assumes (call) `(non-exec (ec-call ,call)))
(defmacro bound-can-read (ref) `(and (dance-refp ,ref) (< (dlx.primaries dlx) 8191)))

(contract c.is_taxed (bound-can-read entry))
(contract c.net_of-loop1 (bound-assumes (can-go-round-taxes fuel% net entry first dlx cdll)))
(contract c.net_of (bound-assumes (is-priced-entry first dlx_pricer dlx cdll)))
(contract c.is_last_primary-loop1
          (and (bound-assumes (is-taxed-entry entry dlx cdll)) (< (- 65536 entry) fuel%)))
(contract c.is_last_primary (bound-assumes (is-taxed-entry entry dlx cdll)))
(contract c.is_open (bound-can-read header))
(contract c.most_uses (bound-can-read header))
(contract c.fewest_uses (and (bound-can-read header) (dance-refp (dance-at cdll.node.next header))))
(contract c.note_bargain-loop1 (bound-assumes (can-go-round-taxes fuel% 0 entry first dlx cdll)))
(contract c.note_bargain (bound-assumes (is-taxed-entry first dlx cdll)))
(contract c.appraise-loop2
          (and (bound-assumes (is-in-priced-column entry header dlx_pricer dlx cdll))
               (dance-between 0 losses *LOSSES_MAX*)
               (< (if (equal entry header) 0 (- 65536 entry)) fuel%)))
(contract c.appraise-loop1
          (and (bound-assumes (can-appraise dlx_pricer dlx cdll))
               (dance-between 0 gains *GAINS_MAX*) (dance-between 0 losses *LOSSES_MAX*)
               (dance-between 8 header 65528) (integerp (* 1/8 header))
               (< (- 65536 header) fuel%)))
(contract c.appraise (bound-assumes (can-appraise dlx_pricer dlx cdll)))
