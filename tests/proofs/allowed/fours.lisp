; A problem that is built with dlx_add_four meets its contract, and ends in allowed-state.
(in-package "ACL2")
(include-book "driver")
(include-book "building")
(include-book "../builder/bulk")
(local (include-book "../shared/lemmas"))

(local (in-theory (disable nth cdllp dlxp)))

(local (defthm numerator-of-integer
  (implies (integerp x) (equal (numerator x) x))
  :hints (("Goal" :use rational-implies2
           :in-theory (e/d (denominator-of-integer) (rational-implies2))))))

(local (defthm item-header
  (implies (and (natp item) (< item 8190))
           (and (refp (allowed-header item)) (list-refp (allowed-header item))
                (equal (div (allowed-header item) 8) (+ 1 item))))
  :hints (("Goal" :in-theory (union-theories '(refp list-refp div remainder numerator-of-integer
                                               fold-factors)
                                             (theory 'ground-zero))))))

(local (defthm four-counts
  (let ((d1 (mv-nth 0 (c.dlx_add_four d c label w x y z))))
    (and (equal (dlx.phase d1) (dlx.phase d)) (equal (dlx.primaries d1) (dlx.primaries d))
         (equal (dlx.nodes d1) (+ 4 (dlx.nodes d))) (equal (dlx.options d1) (+ 1 (dlx.options d)))))
  :hints (("Goal" :in-theory (enable c.dlx_add_four)))))

(local (defthm begin-counts
  (implies (and (natp items) (< items 8191))
           (let ((d1 (mv-nth 0 (c.dlx_begin d c items 0))))
             (and (equal (dlx.phase d1) *DLX_ITEMS*) (equal (dlx.primaries d1) items)
                  (equal (dlx.nodes d1) (+ 1 items)) (equal (dlx.options d1) 0))))
  :hints (("Goal" :in-theory (enable c.dlx_begin)))))

; Once the closed options overflow the arena, dlx_finish accepts nothing.
(local (defund-nx overflowed (d)
  (and (not (allowed-finished d)) (< 8191 (dlx.nodes d))
       (implies (equal (dlx.phase d) *DLX_IN_OPTION*) (< 8191 (dlx.option_start d))))))

(local (defthm overflow-lasts
  (implies (overflowed d)
           (and (overflowed (mv-nth 1 (c.dlx_set_bounds d c x y z)))
                (overflowed (mv-nth 1 (c.dlx_begin_option d x)))
                (overflowed (mv-nth 1 (c.dlx_add_entry d c x y)))
                (overflowed (mv-nth 1 (c.dlx_end_option d c)))
                (overflowed (mv-nth 1 (c.dlx_finish d c)))
                (not (equal (mv-nth 0 (c.dlx_finish d c)) *DLX_OK*))))
  :hints (("Goal" :in-theory (enable overflowed c.dlx_set_bounds c.dlx_begin_option c.dlx_add_entry
                                     c.dlx_end_option c.drop_option c.dlx_finish c.fits)))))

(local (defthm refusal-is-overflow
  (implies (and (equal (dlx.phase d) *DLX_ITEMS*)
                (not (equal (mv-nth 0 (c.dlx_finish d c)) *DLX_OK*)))
           (overflowed d))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable overflowed c.dlx_finish c.fits c.is_between_options)))))

(local (defthm primaries-are-natural
  (implies (dlxp d) (natp (dlx.primaries d)))
  :rule-classes :forward-chaining))

(local (in-theory (union-theories '(mv-nth-of-cons item-header four-counts begin-counts
                                    overflow-lasts primaries-are-natural build-calls build-fours
                                    allowed-add-fours allowed-foursp)
                                  (theory 'ground-zero))))
(local (in-theory (disable mv-nth nth)))

(local (defthm calls-stay-overflowed
  (implies (overflowed d) (overflowed (mv-nth 0 (build-calls calls d c))))
  :hints (("Goal" :in-theory (disable nfix)))))

(local (defthm overflowed-is-on-course
  (implies (overflowed d) (allowed-on-course d c))
  :hints (("Goal" :in-theory (enable allowed-on-course)))))

(local (defmacro with-first-four (body)
  `(seq (o (car options)) (label (nth 0 o))
        (w (allowed-header (nth 1 o))) (x (allowed-header (nth 2 o)))
        (y (allowed-header (nth 3 o))) (z (allowed-header (nth 4 o)))
        ,body)))

(local (defthm four-goes-on
  (implies (and (dlxp d) (cdllp c) (consp options) (allowed-foursp options (dlx.primaries d))
                (allowed-at-four (len options) d c))
           (with-first-four
            (and (build-safe d c) (build-four-allowed w x y z d) (< (dlx.primaries d) 8191)
                 (seq ((mv d c) (c.dlx_add_four d c label w x y z))
                      (and (dlxp d) (cdllp c) (allowed-at-four (len (cdr options)) d c))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :in-theory (enable allowed-at-four build-four-allowed build-primary-header)
           :use (:instance build-four-stays-safe (label (nth 0 (car options)))
                           (w (allowed-header (nth 1 (car options))))
                           (x (allowed-header (nth 2 (car options))))
                           (y (allowed-header (nth 3 (car options))))
                           (z (allowed-header (nth 4 (car options)))))))))

(verify-guards allowed-add-fours
  :hints (("Goal" :do-not-induct t :use (:instance four-goes-on (d dlx) (c cdll)))))

(local (defthm fours-stay-safe
  (implies (and (dlxp d) (cdllp c) (allowed-foursp options (dlx.primaries d))
                (allowed-at-four (len options) d c))
           (seq ((mv d c) (allowed-add-fours options d c))
                (and (dlxp d) (cdllp c) (allowed-at-four 0 d c))))
  :rule-classes nil
  :hints (("Goal" :induct (allowed-add-fours options d c))
          (and stable-under-simplificationp '(:use four-goes-on)))))

(local (defun with-headers (options)
  (and (consp options)
       (cons (with-first-four (list label w x y z)) (with-headers (cdr options))))))

(local (defthm nth-of-a-cons
  (implies (syntaxp (quotep n)) (equal (nth n (cons x l)) (if (zp n) x (nth (1- n) l))))
  :hints (("Goal" :in-theory (enable nth)))))

(local (defthm as-build-fours
  (equal (build-fours (with-headers options) d c) (allowed-add-fours options d c))))

(local (defthm headers-are-fours
  (implies (and (allowed-foursp options items) (natp items) (< items 8191))
           (build-all-fours (with-headers options) items))
  :hints (("Goal" :in-theory (enable build-all-fours build-four-headers)))))

(defthm allowed-fours-begin
  (implies (and (dlxp d) (cdllp c) (natp items) (< items 8191))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                (and (equal (dlx.primaries d) items)
                     (implies (< n (expt 2 26)) (allowed-at-four n d c)))))
  :hints (("Goal" :in-theory (enable allowed-at-four)
           :use (:instance build-begin-is-safe (p items) (s 0)))))

(local (defthm finish-gives-state
  (implies (and (dlxp d) (cdllp c) (allowed-at-four 0 d c) (build-readied d c))
           (and (build-safe d c) (seq ((mv status d c) (c.dlx_finish d c)) (allowed-state d c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable allowed-at-four) :expand (allowed-state d c)
           :use (allowed-accepted-gives-state allowed-finish-keeps-state refusal-is-overflow)))))

(defthm allowed-fours-end
  (implies (and (dlxp d) (cdllp c) (natp items) (< items 8191) (allowed-foursp options items)
                (< (len options) (expt 2 26)))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (allowed-add-fours options d c))
                (and (build-safe d c)
                     (seq ((mv status d c) (c.dlx_finish d c)) (allowed-state d c)))))
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (built `(allowed-add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:do-not-induct t :in-theory (disable allowed-add-fours allowed-foursp)
              :use ((:instance build-begin-is-safe (p items) (s 0))
                    (:instance build-fours-give-ready (options (with-headers options)))
                    (:instance fours-stay-safe (d (mv-nth 0 ,begun)) (c (mv-nth 1 ,begun)))
                    (:instance finish-gives-state (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built))))))))
