; The guards of dlx_advance.h, and the invariants that hold within a step down the tree.
(in-package "ACL2")
(include-book "../trail/state")

(defun read-records (count records)
  (if (zp count)
      nil
    (let ((kind (remainder (nth count records) 8)))
      (cons (cons kind (- (nth count records) kind)) (read-records (1- count) records)))))

; The ghost rs, read back from the trail.
(defund-nx records-of (d)
  (read-records (* 1/2 (dlx.top d)) (trail d)))

; The item is no dead end, and is not finished with.
(defund advanceable (h rs p)
  (and (primary-itemp h p)
       (not (member h (charged rs p)))
       (<= 8192 (margin h rs p))
       (< (margin h rs p) 32768)
       (not (equal (margin h rs p) 24576))))

; The choice of x is recorded and its links are moved, but it has yet to claim its items.
(defund-nx poised (x settled d c rs p)
  (and (problemp p)
       (describes d p)
       (legal rs p)
       (consp rs)
       (is-choice (top-kind rs))
       (equal x (top-subject rs))
       (equal c (moved (top-kind rs) x p (replay (cdr rs) p)))
       (equal (dlx.top d) (* 2 (len rs)))
       (holds-records rs (trail d))
       (equal (dlx.open d) (open-count (all-primaries p) (cdr rs) p))
       (hints-ok d p)
       (or (equal (dlx.suspect d) 0) (primary-itemp (dlx.suspect d) p))
       (natp (dlx.width d))
       (< (dlx.width d) 8191)
       (counts-forks d rs p)
       (equal settled (not (is-fan (top-kind rs))))
       (implies (equal (top-kind rs) *forced*) (tidy (others-of x) 0 0 rs p))))

; The pending entries are claimed, and no two are the same or have the same primary item.
(defun waiting (pending rs p)
  (or (endp pending)
      (let* ((x (car pending)) (h (item-of x)))
        (and (member x (claims rs p))
             (not (member x (cdr pending)))
             (implies (primary-itemp h p)
                      (and (equal (tally h (cdr pending) p) 0)
                           (or (counted) (not (member h (charged rs p))))))
             (waiting (cdr pending) rs p)))))

; The options of the records after the first n, the earliest first.
(defun queued (n rs p)
  (if (or (endp rs) (<= (len rs) n))
      nil
    (append (queued n (cdr rs) p) (option-of (top-subject rs)))))

(defun forced-after (n rs)
  (or (endp rs)
      (<= (len rs) n)
      (and (equal (top-kind rs) *forced*) (forced-after n (cdr rs)))))

; Within follow_claims. The entries `first` are pending, and so are the options after record n.
(defund-nx following (first n spent f d c p)
  (let* ((rs (records-of d)) (pending (append first (queued n rs p))))
    (and (tracks d c rs p) (counts-forks d rs p) (equal f (p.features p))
         (tidy pending 0 0 rs p) (waiting pending rs p)
         (natp n) (<= n (len rs)) (forced-after n rs)
         (integerp spent) (equal (dlx.fresh d) (+ spent (len rs))))))

; The trail rs is `base` and then some hidden entries: of the column h, unless h is nil.
(defun hides-by (h rs base p)
  (or (equal rs base)
      (and (consp rs)
           (equal (car rs) (cons *hidden* (top-subject rs)))
           (is-entry (top-subject rs))
           (or (null h) (equal (item-of (top-subject rs)) h))
           (hides-by h (cdr rs) base p))))

; Between the turns of two pending entries; or, if not `alive`, at a dead end.
(defund-nx turning (alive pending base f d c p)
  (let ((rs (records-of d)))
    (and (tracks d c rs p) (counts-forks d rs p) (equal f (p.features p))
         (hides-by nil rs base p)
         (implies alive (and (tidy pending 0 0 rs p) (waiting pending rs p))))))

; Commit starts an option at its recorded entry `to`, or just after it.
(defund starts-option (from to p)
  (and (is-entry to) (or (equal from to) (equal from (neighbour to (p.layout p))))))

(defund rest-of-option (from to p)
  (if (equal from to) (option-of to) (others-of to)))

; Within commit's loop.
(defund-nx committing (fuel entry at last from skipping base f d c p)
  (let ((n (* 1/2 at)))
    (and (natp at) (natp n) (<= at last) (equal last (* 2 (len base))) (forced-after n base)
         (natp fuel) (< (- last at) fuel)
         (starts-option from entry p)
         (turning t (append (if skipping nil (rest-of-option from entry p)) (queued n base p))
                  base f d c p))))

(defun-sk can-advance (d c h f)
  (exists (rs p) (and (tracks d c rs p) (counts-forks d rs p) (settled rs) (advanceable h rs p)
                      (equal f (p.features p)))))

(defun-sk can-take (d c x f)
  (exists (rs p) (and (tracks d c rs p) (may-record *taken* x rs p) (equal f (p.features p))
                      (equal (dlx.fan_count d) (fan-count rs)))))

(defun-sk can-follow (d c f)
  (exists (first n spent p) (and (following first n spent f d c p) (<= spent (expt 2 31)))))

(defun-sk can-take-turn (d c x f)
  (exists (pending base p) (turning t (cons x pending) base f d c p)))

(defun-sk can-take-turns (fuel d c x to f)
  (exists (l pending base p)
          (and (turning t (cons x (append l pending)) base f d c p)
               (pathp (neighbour x (p.layout p)) l to (p.layout p))
               (< (len l) fuel))))

(defun-sk can-go-on (fuel d c entry f at last from skipping)
  (exists (base p) (committing fuel entry at last from skipping base f d c p)))

(defun-sk can-commit (d c x settled f)
  (exists (rs p) (and (poised x settled d c rs p) (equal f (p.features p))
                      (< (dlx.fresh d) (expt 2 31)))))

(in-theory (disable can-advance can-follow can-take-turn can-take-turns can-go-on can-commit
                    can-advance-suff can-follow-suff can-take-turn-suff can-take-turns-suff
                    can-go-on-suff can-commit-suff can-take can-take-suff))

(defmacro advance-contract (function call &optional (more 't))
  `(contract ,function (and (non-exec (ec-call ,call)) ,more)))

(advance-contract c.take (can-take dlx cdll entry features))
(advance-contract c.advance (can-advance dlx cdll header features))
(advance-contract c.follow_claims-loop1 (can-follow dlx cdll features)
                  (< 16380 (+ (dlx.top dlx) (* 2 fuel%))))
(advance-contract c.follow_claims (can-follow dlx cdll features))
(advance-contract c.hide_rivals_at (can-take-turn dlx cdll entry features))
(advance-contract c.hide_rivals-loop1 (can-take-turns fuel% dlx cdll entry to features))
(advance-contract c.hide_rivals (can-take-turns (fuel) dlx cdll from to features))
(advance-contract c.commit-loop1 (can-go-on fuel% dlx cdll entry features at last from skipping))
(advance-contract c.commit (can-commit dlx cdll entry settled features))
