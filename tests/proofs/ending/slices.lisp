; A caller that searches in slices. A slice is the (steps . wanted) of one call of dlx_search.
(in-package "ACL2")
(include-book "../code/dlx_search-code")

(defun all-slices (slices)
  (or (endp slices)
      (and (posp (caar slices)) (< (caar slices) (expt 2 32))
           (natp (cdar slices)) (< (cdar slices) (expt 2 32))
           (all-slices (cdr slices)))))

; Calls dlx_search until it returns DLX_COMPLETE, or the slices run out.
(defun-nx search-in-slices (slices d c)
  (if (endp slices)
      (mv *DLX_PAUSED* d c)
    (seq ((mv outcome d c) (c.dlx_search d c (caar slices) (cdar slices)))
         (if (equal outcome *DLX_COMPLETE*)
             (mv outcome d c)
           (search-in-slices (cdr slices) d c)))))

; No search takes more calls than this.
(defund-nx enough-calls () (expt 2 150000))

(in-theory (disable (:e enough-calls)))
