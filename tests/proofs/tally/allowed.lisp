; A program that makes any calls of dlx.h, and then tallies, meets the guards of what it calls.
(in-package "ACL2")
(include-book "guards")
(include-book "run")
(include-book "matrix")
(include-book "../allowed/guards")

(set-verify-guards-eagerness 0)

; Calls dlx_tally_step so many times, whatever it returns, and gives the outcomes.
(defun allowed-tally-steps (steps dlx_tally dlx cdll)
  (declare (xargs :stobjs (dlx_tally dlx cdll)
                  :guard (and (natp steps) (tally-given (tally-can-step dlx_tally dlx cdll)))))
  (if (zp steps)
      (mv nil dlx_tally cdll)
    (seq ((mv outcome dlx_tally cdll) (c.dlx_tally_step dlx_tally dlx cdll))
         ((mv outcomes dlx_tally cdll) (allowed-tally-steps (1- steps) dlx_tally dlx cdll))
         (mv (cons outcome outcomes) dlx_tally cdll))))

(defun allowed-calls-and-tally (calls slots steps dlx_tally dlx cdll)
  (declare (xargs :stobjs (dlx_tally dlx cdll)
                  :guard (and (allowed-callsp calls) (unsigned-byte-p 32 slots) (natp steps)
                              (allowed-given (allowed-state dlx cdll)))
                  :hints (("Goal" :in-theory (disable allowed-call)))))
  (if (endp calls)
      (seq ((mv dlx_tally cdll) (c.dlx_tally_start dlx_tally dlx cdll slots))
           ((mv outcomes dlx_tally cdll) (allowed-tally-steps steps dlx_tally dlx cdll))
           (mv outcomes dlx_tally dlx cdll))
    (seq ((mv result dlx cdll) (allowed-call (car calls) dlx cdll))
         (allowed-calls-and-tally (cdr calls) slots steps dlx_tally dlx cdll))))

; The whole program. Its guard speaks only of the arguments: the stobjs may hold anything.
(defun allowed-tally (primaries secondaries calls slots steps dlx_tally dlx cdll)
  (declare (xargs :stobjs (dlx_tally dlx cdll)
                  :guard (and (unsigned-byte-p 32 primaries) (unsigned-byte-p 32 secondaries)
                              (allowed-callsp calls) (unsigned-byte-p 32 slots) (natp steps))))
  (seq ((mv dlx cdll) (c.dlx_begin dlx cdll primaries secondaries))
       (allowed-calls-and-tally calls slots steps dlx_tally dlx cdll)))

(local (defthm step-may-follow-step
  (implies (tally-can-step tl d c)
           (seq ((mv outcome tl c) (c.dlx_tally_step tl d c)) (tally-can-step tl d c)))
  :hints ((let* ((options '(mv-nth 0 (tally-can-step-witness tl d c)))
                 (old '(old (mv-nth 1 (tally-can-step-witness tl d c))))
                 (step '(c.dlx_tally_step tl d c)))
            `(:do-not-induct t :in-theory (e/d (tally-is-over) (nth update-nth))
              :use (tally-can-step (:instance tally-step-takes-an-option (options ,options) ,old)
                    (:instance tally-can-step-suff (tl (mv-nth 1 ,step)) (c (mv-nth 2 ,step)) ,old
                               (options (if (tally-is-over tl d) ,options (cdr ,options))))))))))

(local (defthm start-is-allowed
  (implies (and (allowed-state d c) (equal (dlx.phase d) *DLX_READY*))
           (and (tally-is-given (tally-options (allowed-ready-witness d c)) d c)
                (<= (dlx.primaries d) (dlx.items d)) (< (dlx.items d) 8191)))
  :rule-classes nil
  :hints (("Goal" :in-theory '(allowed-state allowed-ready tally-is-given)
           :use (:instance tally-is-given-when-ready (p (allowed-ready-witness d c)))))))

(local (defthm step-may-follow-start
  (implies (and (allowed-state d c) (dlx_tallyp tl) (natp slots))
           (seq ((mv tl c) (c.dlx_tally_start tl d c slots)) (tally-can-step tl d c)))
  :hints ((let ((options '(options (tally-options (allowed-ready-witness d c))))
                (start '(c.dlx_tally_start tl d c slots)))
            `(:do-not-induct t :in-theory (disable nth update-nth)
              :use (start-is-allowed (:instance tally-starts ,options)
                    (:instance tally-can-step-suff ,options (old c)
                               (tl (mv-nth 0 ,start)) (c (mv-nth 1 ,start)))))))))

(local (in-theory (union-theories '(mv-nth-of-cons step-may-follow-step step-may-follow-start
                                    allowed-begin-gives-state allowed-call-keeps-state
                                    allowed-callsp)
                                  (theory 'ground-zero))))
(local (in-theory (disable mv-nth nth)))

(verify-guards allowed-tally-steps)

(verify-guards allowed-calls-and-tally
  :hints (("Goal" :use (:instance start-is-allowed (d dlx) (c cdll)))))

(verify-guards allowed-tally)
