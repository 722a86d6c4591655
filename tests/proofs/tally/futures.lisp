; The solutions can be counted an option at a time, knowing only which entries are shut out.
; Throughout, k is the number of primary items.
(in-package "ACL2")
(include-book "../specification")
(local (include-book "../shared/lemmas"))

(defun tally-among (item entries)
  (and (consp entries) (or (equal (caar entries) item) (tally-among item (cdr entries)))))

(defun tally-entriesp (entries k)
  (or (endp entries)
      (and (natp (caar entries)) (implies (< (caar entries) k) (equal (cdar entries) 0))
           (tally-entriesp (cdr entries) k))))

(defun tally-distinct (entries)
  (or (endp entries)
      (and (not (tally-among (caar entries) (cdr entries))) (tally-distinct (cdr entries)))))

(defun tally-optionsp (options k)
  (or (endp options)
      (and (tally-entriesp (cdar options) k) (tally-distinct (cdar options))
           (tally-optionsp (cdr options) k))))

; The entries whose items are primary, and in no later option.
(defun tally-closing (entries later k)
  (cond ((endp entries) nil)
        ((and (< (caar entries) k) (not (tally-among (caar entries) later)))
         (cons (car entries) (tally-closing (cdr entries) later k)))
        (t (tally-closing (cdr entries) later k))))

(defun tally-all-free (entries chosen)
  (or (endp entries) (and (may-share (car entries) chosen) (tally-all-free (cdr entries) chosen))))

(defun tally-none-free (entries chosen)
  (or (endp entries)
      (and (not (may-share (car entries) chosen)) (tally-none-free (cdr entries) chosen))))

; In how many ways the options can be left or taken, after the entries `chosen`.
(defun tally-futures (options chosen k)
  (if (endp options)
      1
    (+ (if (tally-none-free (tally-closing (cdar options) (entries-of (cdr options)) k) chosen)
           (tally-futures (cdr options) chosen k)
         0)
       (if (tally-all-free (cdar options) chosen)
           (tally-futures (cdr options) (append chosen (cdar options)) k)
         0))))

; Each of the first `count` items has an entry.
(defun tally-reach (count entries)
  (or (zp count) (and (tally-among (1- count) entries) (tally-reach (1- count) entries))))

(defun tally-once-each (count bounds)
  (or (zp count)
      (and (equal (bounds-of (1- count) bounds) '(1 . 1)) (tally-once-each (1- count) bounds))))

(defthm tally-lists-append
  (and (equal (tally-among item (append a b)) (or (tally-among item a) (tally-among item b)))
       (equal (may-share entry (append a b)) (and (may-share entry a) (may-share entry b)))
       (equal (tally-entriesp (append a b) k) (and (tally-entriesp a k) (tally-entriesp b k)))))

(defthm tally-entries-of-options
  (implies (tally-optionsp options k) (tally-entriesp (entries-of options) k)))

(defthm tally-among-closing
  (equal (tally-among item (tally-closing entries later k))
         (and (tally-among item entries) (< item k) (not (tally-among item later)))))

(local (in-theory (e/d (append-associates) (bounds-of))))

; The futures depend only on which of the options' entries are shut out.

(defun tally-alike (entries a b)
  (or (endp entries)
      (and (equal (may-share (car entries) a) (may-share (car entries) b))
           (tally-alike (cdr entries) a b))))

(local (defthm alike-of-append
  (equal (tally-alike (append x y) a b) (and (tally-alike x a b) (tally-alike y a b)))))

(local (defthm alike-stay-alike
  (implies (tally-alike entries a b) (tally-alike entries (append a x) (append b x)))))

(local (defthm alike-are-as-free
  (implies (tally-alike entries a b)
           (and (equal (tally-all-free entries a) (tally-all-free entries b))
                (equal (tally-none-free (tally-closing entries later k) a)
                       (tally-none-free (tally-closing entries later k) b))))))

(local (defun both-grow (options a b)
  (if (endp options)
      (list a b)
    (list (both-grow (cdr options) a b)
          (both-grow (cdr options) (append a (cdar options)) (append b (cdar options)))))))

(defthm tally-alike-have-the-same-futures
  (implies (tally-alike (entries-of options) a b)
           (equal (tally-futures options a k) (tally-futures options b k)))
  :rule-classes nil
  :hints (("Goal" :induct (both-grow options a b))))

; `extensions` decides the last option first, and `covers` the first.

(local (defund solved (entries k bounds)
  (and (bounds-are-met k bounds entries) (secondaries-are-shared-fairly k entries))))

(local (defun covers (options before after k bounds)
  (if (endp options)
      (if (solved (append before after) k bounds) 1 0)
    (+ (covers (cdr options) before after k bounds)
       (covers (cdr options) (append before (cdar options)) after k bounds)))))

(local (defthm covers-of-one-more
  (equal (covers (append options (list option)) before after k bounds)
         (+ (covers options before after k bounds)
            (covers options before (append (cdr option) after) k bounds)))))

(local (defthm take-one-more
  (implies (posp count)
           (equal (take count l) (append (take (1- count) l) (list (nth (1- count) l)))))
  :rule-classes nil))

(local (defun all-from (places count)
  (or (endp places) (and (<= count (car places)) (all-from (cdr places) count)))))

(local (defthm all-from-less
  (implies (all-from places count)
           (and (all-from places (+ -1 count)) (not (member (+ -1 count) places))))))

(local (defthm extensions-are-covers
  (let ((options (problem.options problem)))
    (implies (and (all-from places count) (no-duplicatesp places) (all-below places (len options))
                  (natp count) (<= count (len options)))
             (equal (len (extensions count places problem))
                    (covers (take count options) nil (entries-of (options-at places options))
                            (problem.primaries problem) (problem.bounds problem)))))
  :rule-classes nil
  :hints (("Goal" :induct (extensions count places problem) :do-not-induct t
           :in-theory (e/d (length-of-append solved)
                           (problem.options problem.primaries problem.bounds (:d take) nth))
           :expand ((:free (l) (take 0 l))))
          (and stable-under-simplificationp
               '(:use (:instance take-one-more (l (problem.options problem))))))))

(local (defthm covers-of-all
  (equal (covers (take (len options) options) before after k bounds)
         (covers options before after k bounds))))

; Without bounds, a solution is entries that get on and reach each primary item.

(local (defun get-on (entries)
  (or (endp entries) (and (may-share (car entries) (cdr entries)) (get-on (cdr entries))))))

(local (defthm sharing-without-colour
  (implies (equal (cdr entry) 0)
           (equal (may-share entry entries) (not (tally-among (car entry) entries))))))

(local (defthm never-covered
  (equal (equal (times-covered item entries) 0) (not (tally-among item entries)))))

(local (defun down (count) (if (zp count) 0 (down (1- count)))))

(local (defthm covered-once
  (implies (and (get-on entries) (tally-entriesp entries k) (< item k))
           (equal (times-covered item entries) (if (tally-among item entries) 1 0)))))

(local (defthm getting-on-is-fair
  (implies (get-on entries) (secondaries-are-shared-fairly k entries))))

(local (defthm met-when-reached
  (implies (and (get-on entries) (tally-entriesp entries k) (<= count k)
                (tally-once-each count bounds))
           (equal (bounds-are-met count bounds entries) (tally-reach count entries)))
  :hints (("Goal" :induct (tally-reach count entries)))))

(local (defun repeated (entries k)
  (cond ((endp entries) nil)
        ((and (< (caar entries) k) (tally-among (caar entries) (cdr entries))) (caar entries))
        (t (repeated (cdr entries) k)))))

(local (defthm fair-gets-on
  (let ((item (repeated entries k)))
    (implies (and (secondaries-are-shared-fairly k entries) (tally-entriesp entries k)
                  (not (get-on entries)))
             (and (natp item) (< item k) (< 1 (times-covered item entries)))))
  :rule-classes nil
  :hints (("Goal" :induct (len entries))
          (and stable-under-simplificationp
               '(:use (:instance never-covered (item (caar entries)) (entries (cdr entries)))
                 :in-theory (disable never-covered))))))

(local (defthm met-is-once
  (implies (and (bounds-are-met count bounds entries) (tally-once-each count bounds)
                (natp count) (natp item) (< item count))
           (equal (times-covered item entries) 1))
  :rule-classes nil
  :hints (("Goal" :induct (down count)))))

(local (defthm solved-without-bounds
  (implies (and (tally-entriesp entries k) (tally-once-each k bounds) (natp k))
           (equal (solved entries k bounds) (and (get-on entries) (tally-reach k entries))))
  :hints (("Goal" :in-theory (enable solved) :do-not-induct t :cases ((get-on entries))
           :use (fair-gets-on (:instance met-is-once (count k) (item (repeated entries k))))))))

(local (defthm free-of-one-more
  (implies (consp chosen)
           (equal (tally-all-free entries chosen)
                  (and (may-share (car chosen) entries) (tally-all-free entries (cdr chosen)))))
  :hints (("Goal" :induct (len entries) :in-theory (disable sharing-without-colour)))))

(local (defthm free-of-none (implies (atom chosen) (tally-all-free entries chosen))))

(local (defthm distinct-share
  (implies (not (tally-among (car entry) entries)) (may-share entry entries))))

(local (defthm distinct-get-on (implies (tally-distinct entries) (get-on entries))))

(local (defthm get-on-of-append
  (equal (get-on (append chosen entries))
         (and (get-on chosen) (get-on entries) (tally-all-free entries chosen)))
  :hints (("Goal" :induct (len chosen)))))

(local (in-theory (disable free-of-one-more)))

(local (defthm reached-item
  (implies (and (tally-reach count entries) (natp count) (natp item) (< item count))
           (tally-among item entries))
  :rule-classes nil
  :hints (("Goal" :induct (tally-reach count entries)))))

(local (defthm reached-is-closed
  (implies (and (tally-reach k (append chosen later)) (natp k) (tally-entriesp entries k))
           (tally-none-free (tally-closing entries later k) chosen))
  :hints (("Goal" :induct (len entries))
          (and stable-under-simplificationp
               '(:use (:instance reached-item (count k) (item (caar entries))
                                 (entries (append chosen later))))))))

(local (defthm closed-is-chosen
  (implies (and (tally-none-free (tally-closing entries later k) chosen) (tally-among item entries)
                (< item k) (not (tally-among item later)))
           (tally-among item chosen))))

(local (defthm reach-below-without-option
  (implies (and (tally-none-free (tally-closing entries later k) chosen) (<= count k))
           (equal (tally-reach count (append chosen entries later))
                  (tally-reach count (append chosen later))))
  :hints (("Goal" :induct (down count)))))

(local (defthm reach-without-option
  (implies (tally-none-free (tally-closing entries later k) chosen)
           (equal (tally-reach k (append chosen entries later))
                  (tally-reach k (append chosen later))))))

(local (defthm covers-are-futures
  (implies (and (tally-optionsp options k) (tally-entriesp chosen k) (tally-once-each k bounds)
                (natp k))
           (equal (covers options chosen nil k bounds)
                  (if (and (get-on chosen) (tally-reach k (append chosen (entries-of options))))
                      (tally-futures options chosen k)
                    0)))
  :hints (("Goal" :induct (covers options chosen nil k bounds) :do-not-induct t))))

(defthm tally-solutions-are-futures
  (let ((options (problem.options problem)) (k (problem.primaries problem)))
    (implies (and (tally-optionsp options k) (tally-once-each k (problem.bounds problem)) (natp k))
             (equal (len (all-solutions problem))
                    (if (tally-reach k (entries-of options)) (tally-futures options nil k) 0))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable problem.options problem.primaries problem.bounds)
           :use (:instance extensions-are-covers (places nil)
                           (count (len (problem.options problem)))))))
