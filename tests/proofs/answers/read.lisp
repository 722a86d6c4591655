; The readers show options that the arena holds, whole and in order, and none of them twice.
; Throughout, the options lie at the refs from `first` up to e.
(in-package "ACL2")
(include-book "stored")
(include-book "../readers/solution")
(local (include-book "../shared/bits"))

; One option, from a up to e.

(defthm entry-within
  (implies (and (entries-stored entries label a e last k c) (refp x) (<= a x) (< x e))
           (and (equal (lane3 x c) label)
                (equal (right x c) (if (< (+ 8 x) e) (+ 8 x) last))
                (implies (< (+ 8 x) e) (refp (+ 8 x)))))
  :rule-classes nil
  :hints (("Goal" :induct (entries-stored entries label a e last k c) :in-theory (disable entry-at))
          (and stable-under-simplificationp
               '(:use (:instance build-gap-at-least (x a) (y x))))))

(local (defthm loop-comes-round
  (implies (and (entries-stored entries label a e a k c) (refp x) (<= a x) (< x e)
                (natp fuel) (< (- 65536 x) fuel))
           (equal (right (c.dlx_first_entry-loop1 fuel c x) c) a))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (c.dlx_first_entry-loop1) (entries-stored))
           :induct (c.dlx_first_entry-loop1 fuel c x))
          (and stable-under-simplificationp '(:use (:instance entry-within (last a)))))))

(local (defthm slot-of-ref
  (implies (refp h) (equal (div h 8) (* 1/8 h)))
  :hints (("Goal" :in-theory (enable refp element-at)
           :use (:instance element-at-when-aligned (x h) (size 8))))))

(defun entry-refs (entries a) (if (endp entries) nil (cons a (entry-refs (cdr entries) (+ 8 a)))))

(local (defthm entries-are-read
  (implies (and (entries-stored entries label a e last (* 8 (dlx.primaries d)) c) (consp entries)
                (natp (dlx.primaries d)) (<= last a))
           (and (equal (items-and-colours (report-entries a c) d c) entries)
                (equal (report-entries a c) (entry-refs entries a))
                (member a (report-entries a c))))
  :rule-classes nil
  :hints (("Goal" :induct (entries-stored entries label a e last (* 8 (dlx.primaries d)) c)
           :in-theory (enable c.dlx_next_entry c.dlx_entry_item c.dlx_entry_colour shl-is-product)
           :expand ((report-entries a c))))))

; The place of the option that has the entry x, and where the option at a place starts.

(defun place-of (x options first)
  (if (or (endp options) (< x (past (car options) first)))
      0
    (1+ (place-of x (cdr options) (past (car options) first)))))

(defun start-of (place options first)
  (if (zp place) first (start-of (1- place) (cdr options) (past (car options) first))))

; The refs of the entries of the option at a place, and of those at several.

(defund option-refs (place options first)
  (entry-refs (cdr (nth place options)) (start-of place options first)))

(defun lifted (places options first)
  (if (endp places)
      nil
    (append (option-refs (car places) options first) (lifted (cdr places) options first))))

(defthm option-of-entry
  (implies (and (options-stored options first e k c) (<= first x) (< x e))
           (let* ((place (place-of x options first))
                  (option (nth place options))
                  (a (start-of place options first)))
             (and (< place (len options)) (consp (cdr option)) (<= a x) (< x (past option a))
                  (entries-stored (cdr option) (car option) a (past option a) a k c))))
  :rule-classes nil
  :hints (("Goal" :induct (place-of x options first) :in-theory (disable entries-stored))))

; All the choices.

(defund-nx subject (choice d)
  (let ((record (nth (element-at choice 2) (trail d)))) (- record (remainder record 8))))

(defthm subject-is-as-reported
  (implies (and (report-placep choice) (not (equal (report-subject choice) 0)))
           (equal (subject choice dlx) (report-subject choice)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable subject report-placep element-at-when-aligned))))

(defun-nx subjects-within (choices d first e)
  (if (atom choices)
      (null choices)
    (and (build-within (subject (car choices) d) first e)
         (subjects-within (cdr choices) d first e))))

(defun-nx chosen-places (choices d options first)
  (if (endp choices)
      nil
    (cons (place-of (subject (car choices) d) options first)
          (chosen-places (cdr choices) d options first))))

(local (defthm readers-by-subject
  (implies (refp (subject choice d))
           (and (equal (c.dlx_label d c choice) (lane3 (subject choice d) c))
                (equal (c.dlx_first_entry d c choice)
                       (right (c.dlx_first_entry-loop1 (fuel) c (subject choice d)) c))))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable subject c.dlx_label c.dlx_first_entry)))))

(local (in-theory (disable entries-stored options-stored place-of start-of nth)))

(local (defthm option-by-parts
  (implies (and (consp (cdr option)) (equal label (car option)))
           (equal (cons label (cdr option)) option))))

(local (defthm choice-is-read
  (implies (and (options-stored options first e (* 8 (dlx.primaries d)) c) (natp (dlx.primaries d))
                (build-within (subject choice d) first e))
           (let* ((place (place-of (subject choice d) options first))
                  (a (c.dlx_first_entry d c choice)))
             (and (< place (len options))
                  (equal a (start-of place options first))
                  (member a (report-entries a c))
                  (equal (report-entries a c) (option-refs place options first))
                  (equal (cons (c.dlx_label d c choice)
                               (items-and-colours (report-entries a c) d c))
                         (nth place options)))))
  :rule-classes nil
  :hints ((let* ((x '(x (subject choice d)))
                 (k '(k (* 8 (dlx.primaries d))))
                 (place '(place-of (subject choice d) options first))
                 (option `(nth ,place options))
                 (a `(start-of ,place options first))
                 (stored `((entries (cdr ,option)) (label (car ,option)) (a ,a)
                           (e (past ,option ,a)))))
            (and (equal id *initial-clause-id*)
                 `(:do-not-induct t
                   :use (readers-by-subject (:instance option-of-entry ,x ,k)
                         (:instance option-refs (place ,place))
                         (:instance entry-within ,x ,k ,@stored (last ,a))
                         (:instance loop-comes-round ,x ,k ,@stored (fuel (fuel)))
                         (:instance entries-are-read ,@stored (last ,a)))))))))

(local (defmacro defthm-of-choices (name claim &rest instances)
  `(defthm ,name
     (implies (and (options-stored options first e (* 8 (dlx.primaries d)) c)
                   (natp (dlx.primaries d)) (subjects-within choices d first e))
              (let ((places (chosen-places choices d options first))) ,claim))
     :rule-classes nil
     :hints (("Goal" :induct (len choices) :do-not-induct t)
             (and stable-under-simplificationp
                  '(:use ((:instance choice-is-read (choice (car choices))) ,@instances)))))))

(local (defthm-of-choices choices-are-options
  (and (all-below places (len options))
       (equal (report-options choices d c) (lifted places options first))
       (equal (chosen-options choices d c) (options-at places options)))))

(local (defthm-of-choices chosen-option-is-met
  (implies (member place places)
           (member (start-of place options first) (report-options choices d c)))))

(local (defthm distinct-parts
  (implies (no-duplicatesp (append a b))
           (and (no-duplicatesp b) (not (and (member x a) (member x b)))))
  :rule-classes nil))

(local (defthm-of-choices choices-are-distinct
  (implies (no-duplicatesp (report-options choices d c)) (no-duplicatesp places))
  (:instance chosen-option-is-met (choices (cdr choices))
             (place (place-of (subject (car choices) d) options first)))
  (:instance distinct-parts (x (c.dlx_first_entry d c (car choices)))
             (a (report-entries (c.dlx_first_entry d c (car choices)) c))
             (b (report-options (cdr choices) d c)))))

(local (defthm items-and-colours-of-append
  (equal (items-and-colours (append a b) d c)
         (append (items-and-colours a d c) (items-and-colours b d c)))))

(local (defthm entries-of-chosen
  (equal (entries-of (chosen-options choices d c))
         (items-and-colours (report-options choices d c) d c))))

(defthm shown-is-a-set-of-options
  (implies (and (options-stored options first e (* 8 (dlx.primaries d)) c) (natp (dlx.primaries d))
                (subjects-within (report-choices 0 d) d first e)
                (no-duplicatesp (report-solution d c)))
           (let ((places (chosen-places (report-choices 0 d) d options first)))
             (and (no-duplicatesp places) (all-below places (len options))
                  (equal (options-at places options) (shown d c))
                  (equal (lifted places options first) (report-solution d c))
                  (equal (entries-of (shown d c)) (items-and-colours (report-solution d c) d c)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(shown report-solution entries-of-chosen)
           :use ((:instance choices-are-options (choices (report-choices 0 d)))
                 (:instance choices-are-distinct (choices (report-choices 0 d)))))))
