; A program that uses dlx_tally.h. tl is the dlx_tally.
(in-package "ACL2")
(include-book "../code/dlx_tally-code")

; Calls dlx_tally_step so many times, whatever it returns.
(defun-nx tally-steps (count tl d c)
  (if (zp count)
      (mv tl c)
    (seq ((mv outcome tl c) (c.dlx_tally_step tl d c)) (tally-steps (1- count) tl d c))))

; Starts a tally, takes so many steps, and then one more, whose outcome it gives.
(defund-nx tally-run (slots steps tl d c)
  (seq ((mv tl c) (c.dlx_tally_start tl d c slots))
       ((mv tl c) (tally-steps steps tl d c))
       (c.dlx_tally_step tl d c)))

; `count` is this number, in three limbs of 48 bits.
(defund-nx tally-shows (number tl)
  (let ((low (dlx_tally.count 0 tl)) (middle (dlx_tally.count 1 tl)) (high (dlx_tally.count 2 tl)))
    (and (unsigned-byte-p 48 low) (unsigned-byte-p 48 middle) (unsigned-byte-p 48 high)
         (equal (+ low (* (expt 2 48) middle) (* (expt 2 96) high)) number))))
