; The search invariant: the arena is what the trail makes of the matrix that dlx_finish left, and
; each record of the trail was legal when it was made. Definitions only.
(in-package "ACL2")
(include-book "../dance/hide")
(include-book "../dance/claim")

; The ghost p is the problem: its layout, sizes and features, and the arena before the search.

(defund p.layout (p) (nth 0 p))
(defund p.primaries (p) (nfix (nth 1 p)))
(defund p.items (p) (nfix (nth 2 p)))
(defund p.nodes (p) (nfix (nth 3 p)))
(defund p.features (p) (nth 4 p))
(defund p.arena (p) (nth 5 p))

(defmacro item-of (x) `(column ,x (p.layout p)))
(defmacro option-of (x) `(option ,x (p.layout p)))
(defmacro others-of (x) `(others ,x (p.layout p)))
(defmacro is-entry (x) `(entryp ,x (p.layout p)))
(defmacro counted () '(equal (p.features p) 2))

(defund primary-itemp (h p) (and (refp h) (< 0 h) (<= h (* 8 (p.primaries p)))))
(defund colour (x p) (lane2 x (p.arena p)))

; The refs of `count` slots, from the slot `first` up.
(defun refs (first count)
  (if (zp count) nil (cons (* 8 first) (refs (1+ first) (1- count)))))

(defund all-primaries (p) (refs 1 (p.primaries p)))
(defund all-entries (p) (refs (1+ (p.items p)) (- (p.nodes p) (1+ (p.items p)))))

; How many of the entries l are in the column h.
(defun tally (h l p)
  (if (endp l) 0 (+ (if (equal (item-of (car l)) h) 1 0) (tally h (cdr l) p))))

; A primary item's bounds, as its header holds them before the search.
(defund upper-bound (h p) (nfix (lane3 h (p.arena p))))
(defund lower-bound (h p)
  (let ((margin (nfix (lane0 h (p.arena p)))))
    (if (< margin 16384) (nfix (- (+ 8192 (tally h (all-entries p) p)) margin)) 0)))

; The ghost rs is the trail above BOTTOM, latest first. A record is (kind . ref).

(defconst *hidden* 0)
(defconst *retired* 1)
(defconst *excluded* 2)
(defconst *forced* 4)
(defconst *branch* 5)
(defconst *taken* 6)
(defconst *needed* 7)

(defmacro top-kind (rs) `(caar ,rs))
(defmacro top-subject (rs) `(cdar ,rs))
(defmacro is-choice (kind) `(member ,kind '(4 5 6 7)))
(defmacro is-fan (kind) `(member ,kind '(2 6 7)))

; The entries that are out of their columns.
(defun gone (rs p)
  (cond ((endp rs) nil)
        ((equal (top-kind rs) *hidden*) (append (others-of (top-subject rs)) (gone (cdr rs) p)))
        ((is-fan (top-kind rs)) (append (option-of (top-subject rs)) (gone (cdr rs) p)))
        (t (gone (cdr rs) p))))

; The entries of the options in the solution, the latest option first.
(defun claims (rs p)
  (cond ((endp rs) nil)
        ((is-choice (top-kind rs)) (append (option-of (top-subject rs)) (claims (cdr rs) p)))
        (t (claims (cdr rs) p))))

; The node that each record is charged to. No two share one, which bounds the trail. The headers
; among them are the items that are off the agenda.
(defun charged (rs p)
  (if (endp rs)
      nil
    (cons (if (equal (top-kind rs) *branch*) (item-of (top-subject rs)) (top-subject rs))
          (charged (cdr rs) p))))

(defund uses (h rs p) (tally h (claims rs p) p))
(defund closedp (h rs p) (<= (upper-bound h p) (uses h rs p)))
(defund column-length (h rs p) (- (tally h (all-entries p) p) (tally h (gone rs p) p)))

; The item has no room, or no option left.
(defund spent (h rs p) (or (closedp h rs p) (<= (column-length h rs p) 0)))

(defund margin (h rs p)
  (let ((need (nfix (- (lower-bound h p) (uses h rs p)))))
    (+ 8192
       (column-length h rs p)
       (cond ((not (counted)) -1) ((equal need 0) 16384) (t (- need)))
       (if (closedp h rs p) 32768 0))))

; The last of the entries l that is in the column h; or 0.
(defun last-in (h l p)
  (cond ((endp l) 0)
        ((and (equal (item-of (car l)) h) (equal (tally h (cdr l) p) 0)) (car l))
        (t (last-in h (cdr l) p))))

(defund owner (h rs p) (last-in h (claims rs p) p))

; The item takes no more options, or only those of its owner's colour.
(defund takenp (h rs p)
  (if (primary-itemp h p) (closedp h rs p) (not (equal (owner h rs p) 0))))

(defund clashes (x rs p)
  (and (takenp (item-of x) rs p)
       (or (primary-itemp (item-of x) p)
           (equal (colour x p) 0)
           (not (equal (colour x p) (colour (owner (item-of x) rs p) p))))))

(defun none-clash (l rs p)
  (or (endp l) (and (not (clashes (car l) rs p)) (none-clash (cdr l) rs p))))

(defun none-gone (l rs p)
  (or (endp l) (and (not (member (car l) (gone rs p))) (none-gone (cdr l) rs p))))

; An option's rivals are hidden after its claim, by a *sweep* of each column that it takes. `pending`
; lists the claimed entries whose turn is still to come.

(defund duep (h pending rs p)
  (if (primary-itemp h p) (< 0 (tally h pending p)) (member (owner h rs p) pending)))

; A walk may yet meet the entry. That of the column `swept` has passed the refs below `from`.
(defund reachable (x pending swept from rs p)
  (and (not (member x (gone rs p)))
       (or (not (takenp (item-of x) rs p)) (duep (item-of x) pending rs p))
       (not (and (equal (item-of x) swept) (< x from)))))

(defun clashes-are-reachable (l pending swept from rs p)
  (or (endp l)
      (and (or (not (clashes (car l) rs p)) (reachable (car l) pending swept from rs p))
           (clashes-are-reachable (cdr l) pending swept from rs p))))

; What a walk meets is in the solution, or is a whole option whose clashes a sweep will find.
(defun-sk tidy (pending swept from rs p)
  (forall x (implies (and (is-entry x) (reachable x pending swept from rs p))
                     (if (member x (claims rs p))
                         (not (and (counted) (primary-itemp (item-of x) p)))
                       (and (not (member x (charged rs p)))
                            (none-gone (option-of x) rs p)
                            (clashes-are-reachable (option-of x) pending swept from rs p))))))

(defmacro settled (rs) `(tidy nil 0 0 ,rs p))

; Each option in the column is hidden by way of it, and could join the solution.
(defun-sk covered (h rs p)
  (forall x (implies (and (is-entry x) (equal (item-of x) h) (not (member x (gone rs p))))
                     (and (member (cons *hidden* x) rs)
                          (not (member x (claims rs p)))
                          (none-clash (option-of x) rs p)))))

(in-theory (disable tidy tidy-necc covered covered-necc))

; The record (kind . x) may follow rs. A fork holds what its other branches will need.
(defund may-record (kind x rs p)
  (cond ((equal kind *retired*)
         (and (primary-itemp x p)
              (not (member x (charged rs p)))
              (<= (lower-bound x p) (uses x rs p))
              (spent x rs p)))
        ((not (is-entry x)) nil)
        ((equal kind *branch*)
         (and (primary-itemp (item-of x) p)
              (not (member (item-of x) (charged rs p)))
              (not (member x (gone rs p)))
              (equal (uses (item-of x) rs p) (1- (upper-bound (item-of x) p)))
              (covered (item-of x) rs p)
              (tidy nil (item-of x) 65536 rs p)))
        ((or (member x (charged rs p)) (member x (claims rs p))
             (not (none-gone (option-of x) rs p)))
         nil)
        ((equal kind *hidden*) t)
        ((not (and (primary-itemp (item-of x) p) (none-clash (option-of x) rs p))) nil)
        ((equal kind *forced*) (not (counted)))
        (t (and (is-fan kind) (counted) (settled rs)))))

(defun legal (rs p)
  (if (atom rs)
      (null rs)
    (and (consp (car rs))
         (may-record (top-kind rs) (top-subject rs) (cdr rs) p)
         (legal (cdr rs) p))))

; What a record does to the arena: the links first, and then the claim, if it is a choice.

(defund-nx moved (kind x p c)
  (let ((k (p.primaries p)) (f (p.features p)))
    (cond ((equal kind *hidden*) (drop-all (others-of x) k f c))
          ((equal kind *retired*) (c.retire c x))
          ((equal kind *branch*) (c.retire c (item-of x)))
          ((is-fan kind) (dropped x k f (drop-all (others-of x) k f c)))
          (t c))))

(defund-nx played (kind x p c)
  (if (is-choice kind)
      (claim-all (option-of x) (p.layout p) (p.primaries p) (p.features p) (moved kind x p c))
    (moved kind x p c)))

(defund-nx replay (rs p)
  (if (endp rs)
      (p.arena p)
    (played (top-kind rs) (top-subject rs) p (replay (cdr rs) p))))

; What dlx_finish leaves.

(defund-nx ready-node (x p)
  (let ((c (p.arena p)) (last (* 8 (p.primaries p))))
    (and (linked x c)
         (iff (equal (item-of x) x) (<= x (* 8 (p.items p))))
         (implies (<= x last)
                  (and (equal (right x c) (if (equal x last) 0 (+ x 8)))
                       (equal (lane2 x c) (if (equal x 0) last (- x 8)))))
         (cond ((equal x 0) (equal (lane0 x c) (+ 8192 16384)))
               ((<= x last)
                (and (equal (lane0 x c) (margin x nil p))
                     (equal (lane3 x c) (upper-bound x p))
                     (<= (lower-bound x p) (upper-bound x p))
                     (<= 1 (upper-bound x p))
                     (<= (upper-bound x p) 8191)
                     (or (counted)
                         (and (equal (lower-bound x p) 1) (equal (upper-bound x p) 1)))))
               ((<= x (* 8 (p.items p))) (equal (lane0 x c) 0))
               (t (and (not (equal (item-of x) 0))
                       (implies (primary-itemp (item-of x) p)
                                (equal (lane2 x c) (- (upper-bound (item-of x) p)
                                                      (lower-bound (item-of x) p))))))))))

(defun-sk nodes-ready (p)
  (forall x (and (iff (nodep x (p.layout p)) (and (refp x) (< x (* 8 (p.nodes p)))))
                 (implies (nodep x (p.layout p)) (ready-node x p))))
  :rewrite :default)

(in-theory (disable nodes-ready nodes-ready-necc))

(defund-nx problemp (p)
  (and (matrixp (p.layout p) (p.arena p))
       (<= (p.primaries p) (p.items p))
       (< (p.items p) (p.nodes p))
       (<= (p.nodes p) 8191)
       (member (p.features p) '(0 1 2))
       (implies (equal (p.features p) 0) (equal (p.items p) (p.primaries p)))
       (nodes-ready p)))

; The solver's own state d.

(defund-nx describes (d p)
  (and (equal (dlx.primaries d) (p.primaries p))
       (equal (dlx.items d) (p.items p))
       (equal (dlx.nodes d) (p.nodes p))
       (equal (dlx.features d) (p.features p))
       (natp (dlx.options d))
       (<= (dlx.options d) (- (p.nodes p) (1+ (p.items p))))))

(defund-nx ready (d c p)
  (and (equal (dlx.phase d) *DLX_READY*) (problemp p) (describes d p) (equal c (p.arena p))))

; The array `records` holds BOTTOM, and then rs.
(defun holds-records (rs records)
  (if (endp rs)
      (equal (nth 0 records) 3)
    (and (equal (nth (len rs) records) (+ (top-subject rs) (top-kind rs)))
         (holds-records (cdr rs) records))))

(defun open-count (headers rs p)
  (if (endp headers)
      0
    (+ (if (closedp (car headers) rs p) 0 1) (open-count (cdr headers) rs p))))

; The first `count` hints name primary items.
(defun hints-name-items (count hints p)
  (or (zp count)
      (and (primary-itemp (nth (1- count) hints) p) (hints-name-items (1- count) hints p))))

(defund-nx hints-ok (d p)
  (and (dance-hintp (dlx.hints d))
       (hints-name-items (* 1/2 (dlx.hints d)) (nth *dlx.hint* d) p)))

; What holds between any two moves.
(defund-nx tracks (d c rs p)
  (and (problemp p)
       (describes d p)
       (legal rs p)
       (equal c (replay rs p))
       (equal (dlx.top d) (* 2 (len rs)))
       (holds-records rs (trail d))
       (equal (dlx.open d) (open-count (all-primaries p) rs p))
       (hints-ok d p)
       (or (equal (dlx.suspect d) 0) (primary-itemp (dlx.suspect d) p))
       (natp (dlx.width d))
       (< (dlx.width d) 8191)))

(defun-nx fork-count (rs p)
  (if (endp rs)
      0
    (+ (if (or (equal (top-kind rs) *taken*)
               (and (equal (top-kind rs) *branch*)
                    (not (equal (next (top-subject rs) (replay (cdr rs) p))
                                (item-of (top-subject rs))))))
           1
         0)
       (fork-count (cdr rs) p))))

(defun fan-count (rs)
  (if (endp rs) 0 (+ (if (is-fan (top-kind rs)) 1 0) (fan-count (cdr rs)))))

(defun fans-are-positive (count fans)
  (or (zp count) (and (posp (nth (1- count) fans)) (fans-are-positive (1- count) fans))))

(defund-nx counts-forks (d rs p)
  (and (equal (dlx.forks d) (fork-count rs p))
       (equal (dlx.fan_count d) (fan-count rs))
       (fans-are-positive (min (fan-count rs) 256) (nth *dlx.fan* d))))

; What holds between two steps. Nothing is swept for the option that closes the last item.
(defund-nx between-steps (advancing d c rs p)
  (and (tracks d c rs p)
       (counts-forks d rs p)
       (implies advancing (or (equal (dlx.open d) 0) (settled rs)))))

(defund-nx searching (d c rs p)
  (and (equal (dlx.phase d) *DLX_SEARCHING*) (between-steps (dlx.advancing d) d c rs p)))

; The claims are an exact cover: no entry twice, each primary item within its bounds, and a
; secondary item shared only by entries of one colour.

(defun-sk within-bounds (l p)
  (forall h (implies (primary-itemp h p)
                     (and (<= (lower-bound h p) (tally h l p))
                          (<= (tally h l p) (upper-bound h p))))))

(defun-sk colours-agree (l p)
  (forall (x y) (implies (and (member x l) (member y l) (not (equal x y))
                              (equal (item-of x) (item-of y)) (not (primary-itemp (item-of x) p)))
                         (and (equal (colour x p) (colour y p)) (not (equal (colour x p) 0))))))

(in-theory (disable within-bounds within-bounds-necc colours-agree colours-agree-necc))

(defund exact-cover (l p)
  (and (no-duplicatesp l) (within-bounds l p) (colours-agree l p)))
