; The builder's invariant for memory safety, and the guards of dlx_build.c and dlx_bulk.h.
(in-package "ACL2")
(include-book "../list/contracts")
(local (include-book "../list/arena"))
(local (include-book "fields"))

; The links of slots 0 to n - 1 are refs.
(defund build-links (n cdll)
  (declare (xargs :stobjs cdll :guard (and (natp n) (<= n 8191))))
  (or (zp n) (and (list-links-ok (1- n) cdll) (build-links (1- n) cdll))))

; The margins of slots 1 to n are at most `most`.
(defund build-margins (n most cdll)
  (declare (xargs :stobjs cdll :guard (and (natp n) (< n 8191) (natp most))))
  (or (zp n) (and (<= (cdll.node.lane0 n cdll) most) (build-margins (1- n) most cdll))))

; A margin starts at no more than TIGHT + SATISFIED, and gains at most 1 for each node that is kept.
; Once the closed options overflow the arena it is not touched again, so nothing is asked of it.
(defund build-safe (dlx cdll)
  (declare (xargs :stobjs (dlx cdll)))
  (let* ((phase (dlx.phase dlx))
         (nodes (nfix (dlx.nodes dlx)))
         (items (nfix (dlx.items dlx)))
         (primaries (nfix (dlx.primaries dlx)))
         (closed (if (equal phase *DLX_IN_OPTION*) (nfix (dlx.option_start dlx)) nodes))
         (kept (if (dlx.option_has_primary dlx) (min nodes 8191) closed)))
    (if (or (equal phase *DLX_ITEMS*) (equal phase *DLX_IN_OPTION*) (equal phase *DLX_OPTIONS*))
        (and (<= primaries items) (< items closed) (<= closed nodes)
             (<= (dlx.options dlx) #x3FFFFFFF)
             (or (not (equal phase *DLX_IN_OPTION*)) (< (dlx.option_label dlx) 65536))
             (or (< 8191 closed)
                 (and (build-links (min nodes 8191) cdll)
                      (build-margins primaries (+ #x6000 kept) cdll))))
      (or (not (equal phase *DLX_READY*)) (< items 8191)))))

(defun build-primary-header (header dlx)
  (declare (xargs :stobjs dlx :guard-hints (("Goal" :in-theory (enable list-refp)))))
  (and (list-refp header) (< 0 (div header 8)) (<= (div header 8) (dlx.primaries dlx))))

; dlx_add_four checks nothing, and its counts do not saturate.
(defun build-four-allowed (w x y z dlx)
  (declare (xargs :stobjs dlx))
  (and (or (equal (dlx.phase dlx) *DLX_ITEMS*) (equal (dlx.phase dlx) *DLX_OPTIONS*))
       (< (dlx.nodes dlx) (expt 2 29))
       (< (dlx.options dlx) #x3FFFFFFF)
       (build-primary-header w dlx) (build-primary-header x dlx)
       (build-primary-header y dlx) (build-primary-header z dlx)))

; dlx_begin and dlx_begin_option have no contract: they may be given any state.
(contract c.set_header (and (list-refp header) (<= lower upper) (<= upper 8191)))
(contract c.dlx_begin-loop1 (and (< primaries 8191) (list-counts item primaries)))
(contract c.dlx_begin-loop2
          (and (< (+ primaries secondaries) 8191) (list-counts item (+ primaries secondaries))))
(contract c.dlx_set_bounds (build-safe dlx cdll))
(contract c.dlx_add_entry (build-safe dlx cdll))
(contract c.drop_option-loop1
          (and (< (nfix (- 8191 slot)) fuel%)
               (or (< 8191 slot) (build-links (min (dlx.nodes dlx) 8191) cdll))))
(contract c.drop_option
          (or (< 8191 (dlx.option_start dlx)) (build-links (min (dlx.nodes dlx) 8191) cdll)))
(contract c.dlx_end_option (build-safe dlx cdll))
(contract c.dlx_finish-loop1
          (and (list-refp last) (list-refp header) (list-counts header last)))
(contract c.dlx_finish (build-safe dlx cdll))
(contract c.dlx_item_is_unused (build-safe dlx cdll))
(contract c.dlx_bulk_entry
          (and (list-refp entry) (list-sound-ref header cdll) (< right 65536)
               (< (cdll.node.lane0 (div header 8) cdll) 65535)))
(contract c.dlx_add_four (and (build-safe dlx cdll) (build-four-allowed w x y z dlx)))
