; The driver runs: calls out of order are refused, and solutions are found and read.
(in-package "ACL2")
(include-book "guards")

(defun allowed-results (primaries secondaries calls)
  (declare (xargs :guard (and (unsigned-byte-p 32 primaries) (unsigned-byte-p 32 secondaries)
                              (allowed-callsp calls))
                  :guard-hints (("Goal" :in-theory (theory 'minimal-theory)))))
  (with-local-stobj dlx
    (mv-let (results dlx)
      (with-local-stobj cdll
        (mv-let (results dlx cdll)
          (allowed-run primaries secondaries calls dlx cdll)
          (mv results dlx)))
      results)))

(assert-event
 (equal (allowed-results
         1 1 '((:option 7) (:start) (:search 9 1) (:entry 0 0) (:entry 1 5) (:end) (:finish)
               (:unused 0) (:start) (:end) (:search 9 1) (:search 9 1) (:progress) (:stop)
               (:fours 4 ((8 3 2 1 0))) (:start) (:search 9 1)))
        `(,*DLX_OK* ,*DLX_OUT_OF_ORDER* ,*DLX_IDLE* ,*DLX_OK* ,*DLX_OK* ,*DLX_OK* ,*DLX_OK*
          nil ,*DLX_OK* ,*DLX_OUT_OF_ORDER* (:found (7 (0 . 0) (1 . 5))) ,*DLX_COMPLETE*
          #x40000000 nil
          ,*DLX_OK* ,*DLX_OK* (:found (8 (3 . 0) (2 . 0) (1 . 0) (0 . 0))))))
