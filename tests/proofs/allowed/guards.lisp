; Any calls of dlx.h, in any order, meet the guards of the functions that they call.
(in-package "ACL2")
(include-book "driver")
(include-book "fours")
(include-book "searching")
(include-book "reading")
(include-book "../readers/guards")

(verify-guards allowed-counts-last)

(local (in-theory (union-theories '(mv-nth-of-cons allowed-begin-gives-state
                                    allowed-bounds-keep-state allowed-option-keeps-state
                                    allowed-entry-keeps-state allowed-end-keeps-state
                                    allowed-finish-keeps-state allowed-start-keeps-state
                                    allowed-stop-keeps-state allowed-search-keeps-state
                                    allowed-state-meets-contracts allowed-choices-begin
                                    allowed-fours-begin allowed-fours-end allowed-callsp)
                                  (theory 'ground-zero))))
(local (in-theory (disable mv-nth nth)))

(verify-guards allowed-read-entries :hints (("Goal" :use allowed-entries-go-on)))
(verify-guards allowed-read-choices :hints (("Goal" :use allowed-choices-go-on)))

(verify-guards allowed-call :hints (("Goal" :in-theory (enable allowed-callp allowed-counts-last))))

(defthm allowed-call-keeps-state
  (implies (and (dlxp d) (cdllp c) (allowed-callp call) (allowed-state d c))
           (seq ((mv result d c) (allowed-call call d c)) (allowed-state d c)))
  :hints (("Goal" :in-theory (enable allowed-call allowed-callp))))

(verify-guards allowed-calls)

; The result: asking nothing of the state, the driver meets every guard below it.
(verify-guards allowed-run)

(assert-event (eq (symbol-class 'allowed-run (w state)) :common-lisp-compliant))
