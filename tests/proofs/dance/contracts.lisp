; The guards of the solver's kernels: what each needs so that no index is out of range or
; misaligned, no value wraps, and every loop ends.
(in-package "ACL2")
(include-book "../code/state")

(defund dance-refp (x)
  (declare (xargs :guard t))
  (and (natp x) (< x 65528) (integerp (* 1/8 x))))

(local (in-theory (e/d (dance-refp) (cdllp))))

(defmacro dance-at (field ref) `(,field (* 1/8 ,ref) cdll))
(defmacro dance-item (entry) `(dance-at cdll.node.lane0 ,entry))

(defun dance-between (low x high)
  (declare (xargs :guard (and (integerp low) (integerp high))))
  (and (integerp x) (<= low x) (<= x high)))

(defund dance-hintp (at)
  (declare (xargs :guard t))
  (and (natp at) (< at 512) (equal (remainder at 2) 0)))

(defun dance-sized (primaries)
  (declare (xargs :guard t))
  (and (natp primaries) (< (shl primaries 3) 65528)))

(defund dance-primaryp (header primaries features)
  (declare (xargs :guard (natp header)))
  (or (equal features 0) (<= header (shl (nfix primaries) 3))))

(defun dance-relief (room slack)
  (declare (xargs :guard (and (integerp room) (integerp slack))))
  (+ (if (equal room 0) 32768 0) (cond ((equal room slack) 16385) ((< room slack) 0) (t 1))))

; The entry's links and item are refs, and the move keeps the item's counts within 16 bits.
(defund dance-entry-ok (move entry primaries features cdll)
  (declare (xargs :stobjs cdll))
  (and (dance-refp entry)
       (dance-refp (dance-at cdll.node.prev entry))
       (dance-refp (dance-at cdll.node.next entry))
       (dance-refp (dance-item entry))
       (or (not (dance-primaryp (dance-item entry) primaries features))
           (let ((margin (dance-at cdll.node.lane0 (dance-item entry)))
                 (room (dance-at cdll.upper.lane3 (dance-item entry)))
                 (slack (dance-at cdll.upper.lane2 entry)))
             (cond ((eq move :drop) (dance-between 1 margin 65535))
                   ((eq move :undrop) (dance-between 0 margin 65534))
                   ((not (equal features 2))
                    (if (eq move :claim)
                        (dance-between 8191 margin 32767)
                      (dance-between 32768 margin 65535)))
                   ((not (dance-between 0 slack 65535)) nil)
                   ((eq move :claim)
                    (and (dance-between 1 room 65535)
                         (dance-between 0 margin (- 65535 (dance-relief (1- room) slack)))))
                   (t (and (dance-between 0 room 65534)
                           (dance-between (dance-relief room slack) margin 65535))))))))

; The entries from `from` round to just before `to`; with a last of nil if the way is lost.
(defun dance-round (fuel from to cdll)
  (declare (xargs :stobjs cdll :guard (natp fuel) :measure (nfix fuel)))
  (cond ((or (zp fuel) (not (dance-refp from))) '(nil))
        ((equal from to) nil)
        (t (cons from (dance-round (1- fuel) (dance-at cdll.node.lane1 from) to cdll)))))

; The same for a loop that tests at its end, and so may go all the way round.
(defun dance-whole-round (fuel from to cdll)
  (declare (xargs :stobjs cdll :guard (natp fuel)))
  (if (or (zp fuel) (not (dance-refp from)))
      '(nil)
    (cons from (dance-round (1- fuel) (dance-at cdll.node.lane1 from) to cdll))))

; No entry is this header, or is in its column.
(defun dance-spares (header entries cdll)
  (declare (xargs :stobjs cdll))
  (or (atom entries)
      (and (dance-refp (car entries))
           (not (equal (car entries) header))
           (not (equal (dance-item (car entries)) header))
           (dance-spares header (cdr entries) cdll))))

(defun dance-ready (move entries primaries features cdll)
  (declare (xargs :stobjs cdll))
  (or (atom entries)
      (and (dance-refp (car entries))
           (dance-entry-ok move (car entries) primaries features cdll)
           (dance-spares (dance-item (car entries)) (cdr entries) cdll)
           (dance-ready move (cdr entries) primaries features cdll))))

; How many of the entries' items a claim would close.
(defun dance-closing (entries primaries features cdll)
  (declare (xargs :stobjs cdll))
  (if (atom entries)
      0
    (+ (if (and (dance-refp (car entries))
                (dance-refp (dance-item (car entries)))
                (dance-primaryp (dance-item (car entries)) primaries features)
                (or (not (equal features 2))
                    (equal (dance-at cdll.upper.lane3 (dance-item (car entries))) 1)))
           1
         0)
       (dance-closing (cdr entries) primaries features cdll))))

(defun dance-neighbours-ok (header cdll)
  (declare (xargs :stobjs cdll))
  (and (dance-refp header)
       (dance-refp (dance-at cdll.upper.lane2 header))
       (dance-refp (dance-at cdll.node.lane1 header))))

(defmacro dance-can (move entries)
  `(and (dance-sized (dlx.primaries dlx))
        (dance-hintp (dlx.hints dlx))
        (dance-ready ,move ,entries (dlx.primaries dlx) features cdll)))

(defmacro dance-can-go-round (move)
  `(and (dance-refp entry)
        (dance-can ,move (dance-round (fuel) (dance-at cdll.node.lane1 entry) entry cdll))))

(defmacro dance-can-claim (entries rivals open)
  `(let ((entries ,entries))
     (and (dance-can :claim entries)
          (dance-between 0 ,rivals (- (expt 2 31) (* 32768 (len entries))))
          (dance-between (dance-closing entries (dlx.primaries dlx) features cdll) ,open 8191))))

(defmacro dance-can-unclaim (entries open)
  `(let ((entries ,entries))
     (and (dance-can :unclaim entries) (dance-between 0 ,open (- 65535 (len entries))))))

; The entries from `from` down to just before the header; with a last of nil if the way is lost.
(defun dance-column (fuel from header cdll)
  (declare (xargs :stobjs cdll :guard (natp fuel) :measure (nfix fuel)))
  (cond ((or (zp fuel) (not (dance-refp from))) '(nil))
        ((equal from header) nil)
        (t (cons from (dance-column (1- fuel) (dance-at cdll.node.next from) header cdll)))))

; The hidden entries from `top` down to a record of another kind; likewise.
(defun dance-hidden (fuel top dlx)
  (declare (xargs :stobjs dlx :guard (natp fuel) :measure (nfix fuel)))
  (if (or (zp fuel) (not (dance-between 0 top 16380)) (not (integerp (* 1/2 top))))
      '(nil)
    (let ((record (dlx.trail (* 1/2 top) dlx)))
      (cond ((not (natp record)) '(nil))
            ((equal (remainder record 8) 0) (cons record (dance-hidden (1- fuel) (- top 2) dlx)))
            (t nil)))))

(defmacro dance-others (entry) `(dance-round (fuel) (dance-at cdll.node.lane1 ,entry) ,entry cdll))

; The other entries of all these entries' options, in the order in which they are moved.
(defun dance-mates (entries cdll)
  (declare (xargs :stobjs cdll))
  (and (consp entries)
       (dance-refp (car entries))
       (append (dance-others (car entries)) (dance-mates (cdr entries) cdll))))

(defun dance-among (x l)
  (declare (xargs :guard t))
  (and (consp l) (or (equal x (car l)) (dance-among x (cdr l)))))

; How many of the entries are in this header's column.
(defun dance-tally (header entries cdll)
  (declare (xargs :stobjs cdll))
  (if (atom entries)
      0
    (+ (if (and (dance-refp (car entries)) (equal (dance-item (car entries)) header)) 1 0)
       (dance-tally header (cdr entries) cdll))))

(defun dance-affords (move margin count)
  (declare (xargs :guard (integerp count)))
  (if (eq move :drop) (dance-between count margin 65535) (dance-between 0 margin (- 65535 count))))

; The entries' links are refs outside `column`, so that moving them leaves that column whole, and
; each primary item's margin stays within 16 bits when all of its entries have moved.
(defun dance-stocked (move entries column primaries features cdll)
  (declare (xargs :stobjs cdll))
  (or (atom entries)
      (and (dance-refp (car entries))
           (let ((prev (dance-at cdll.node.prev (car entries)))
                 (next (dance-at cdll.node.next (car entries)))
                 (item (dance-item (car entries))))
             (and (dance-refp prev) (not (dance-among prev column))
                  (dance-refp next) (not (dance-among next column))
                  (dance-refp item) (not (dance-among item entries))
                  (or (not (dance-primaryp item primaries features))
                      (dance-affords move (dance-at cdll.node.lane0 item)
                                     (dance-tally item entries cdll)))))
           (dance-stocked move (cdr entries) column primaries features cdll))))

(defun dance-apart (entries cdll)
  (declare (xargs :stobjs cdll))
  (or (atom entries)
      (and (dance-refp (car entries))
           (dance-spares (dance-item (car entries)) (cdr entries) cdll)
           (dance-apart (cdr entries) cdll))))

; Each entry's option is a ring, and the rest of it lies in different columns.
(defun dance-options-apart (entries cdll)
  (declare (xargs :stobjs cdll))
  (or (atom entries)
      (and (dance-refp (car entries))
           (dance-apart (dance-others (car entries)) cdll)
           (dance-options-apart (cdr entries) cdll))))

(defmacro dance-can-move-options (move entries column)
  `(and (dance-sized (dlx.primaries dlx))
        (dance-hintp (dlx.hints dlx))
        (dance-options-apart ,entries cdll)
        (dance-stocked ,move (dance-mates ,entries cdll) ,column
                       (dlx.primaries dlx) features cdll)))

; There is room to record and hide every option from `entry` on, whether or not some are skipped.
(defund dance-can-cover (fuel entry header features dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :guard (natp fuel)))
  (let ((column (dance-column fuel entry header cdll)))
    (and (dance-between 0 (dlx.top dlx) (- 16380 (* 2 (len column))))
         (integerp (* 1/2 (dlx.top dlx)))
         (dance-can-move-options :drop column column))))

(defmacro dance-can-cover-all ()
  '(and (dance-refp header)
        (dance-can-cover (fuel) (dance-at cdll.node.next header) header features dlx cdll)))

(defund dance-can-uncover (fuel top features dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :guard (natp fuel)))
  (dance-can-move-options :undrop (dance-hidden fuel top dlx) nil))

; The entries' items are refs, and so are the owners of those that are secondary.
(defun dance-legible (entries primaries features cdll)
  (declare (xargs :stobjs cdll))
  (or (atom entries)
      (and (dance-refp (car entries))
           (dance-refp (dance-item (car entries)))
           (or (dance-primaryp (dance-item (car entries)) primaries features)
               (dance-refp (dance-at cdll.node.lane0 (dance-item (car entries)))))
           (dance-legible (cdr entries) primaries features cdll))))

(defun dance-options-legible (entries primaries features cdll)
  (declare (xargs :stobjs cdll))
  (or (atom entries)
      (and (dance-refp (car entries))
           (dance-legible (dance-others (car entries)) primaries features cdll)
           (dance-options-legible (cdr entries) primaries features cdll))))

(defmacro dance-can-read (legible entries)
  `(and (dance-sized (dlx.primaries dlx)) (,legible ,entries (dlx.primaries dlx) features cdll)))

(defmacro dance-can-seek (fuel entry)
  `(dance-can-read dance-options-legible (dance-column ,fuel ,entry header cdll)))

(contract c.is_primary (dance-sized (dlx.primaries dlx)))
(contract c.record (and (dance-between 0 (dlx.top dlx) 16378) (integerp (* 1/2 (dlx.top dlx)))
                        (dance-refp ref) (< kind 8)))
(contract c.hint (and (dance-hintp (dlx.hints dlx)) (dance-refp header)))
(contract c.retire (dance-neighbours-ok header cdll))
(contract c.unretire (dance-neighbours-ok header cdll))
(contract c.drop (dance-can :drop (list entry)))
(contract c.undrop (dance-can :undrop (list entry)))
(contract c.hide-loop1 (dance-can :drop (dance-round fuel% other entry cdll)))
(contract c.hide (dance-can-go-round :drop))
(contract c.unhide-loop1 (dance-can :undrop (dance-round fuel% other entry cdll)))
(contract c.unhide (dance-can-go-round :undrop))
(contract c.claim-loop1 (dance-can-claim (dance-whole-round fuel% entry first cdll) rivals open))
(contract c.claim (dance-can-claim (dance-whole-round (fuel) first first cdll) 0 (dlx.open dlx)))
(contract c.unclaim-loop1 (dance-can-unclaim (dance-whole-round fuel% entry first cdll) open))
(contract c.unclaim (dance-can-unclaim (dance-whole-round (fuel) first first cdll) (dlx.open dlx)))
(contract c.cover-loop1 (dance-can-cover fuel% entry header features dlx cdll))
(contract c.cover (dance-can-cover-all))
(contract c.cover_others-loop1 (dance-can-cover fuel% entry header features dlx cdll))
(contract c.cover_others (dance-can-cover-all))
(contract c.purify-loop1 (dance-can-cover fuel% entry header features dlx cdll))
(contract c.purify (dance-can-cover-all))
(contract c.uncover-loop1 (dance-can-uncover fuel% top features dlx cdll))
(contract c.uncover (dance-can-uncover (fuel) (dlx.top dlx) features dlx cdll))
(contract c.survives-loop1 (dance-can-read dance-legible (dance-round fuel% other entry cdll)))
(contract c.survives (and (dance-refp entry) (dance-can-read dance-legible (dance-others entry))))
(contract c.next_survivor-loop1 (dance-can-seek fuel% entry))
(contract c.next_survivor
          (and (dance-refp from) (dance-can-seek (fuel) (dance-at cdll.node.next from))))
