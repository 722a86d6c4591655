; Where an arbitrary solution s of the matrix stands to the search. Definitions only.
(in-package "ACL2")
(include-book "../code/dlx_advance-contracts")

(defun some-primary (l p)
  (and (consp l) (or (primary-itemp (item-of (car l)) p) (some-primary (cdr l) p))))

; The entries s make up whole options, each of which has a primary item.
(defun-sk whole-options (s p)
  (forall (x y) (implies (member x s)
                         (and (is-entry x)
                              (some-primary (option-of x) p)
                              (implies (member y (option-of x)) (member y s))))))

(defund matrix-solution (s p) (and (exact-cover s p) (whole-options s p)))

(defund same-set (a b) (and (subsetp a b) (subsetp b a)))

(defun-sk spared (s rs p)
  (forall x (implies (and (member x s) (member x (gone rs p))) (member x (claims rs p)))))

; s is in the trail's subtree: it has the claims, and the rest of it is still linked.
(defund extends (s rs p) (and (subsetp (claims rs p) s) (spared s rs p)))

; s is under a later branch than that of x.
(defun-sk under-later-branch (s x rs p)
  (exists (y) (and (is-entry y) (equal (item-of y) (item-of x)) (< x y)
                   (not (member y (gone rs p)))
                   (extends s (cons (cons *branch* y) rs) p))))

(in-theory (disable whole-options whole-options-necc spared spared-necc under-later-branch
                    under-later-branch-suff))

; s is down a way that the record (kind . x), which follows rs, has yet to take.
(defund waits-at (s kind x rs p)
  (cond ((equal kind *taken*) (extends s (cons (cons *excluded* x) rs) p))
        ((equal kind *branch*) (under-later-branch s x rs p))
        (t nil)))

(defun waits (s rs p)
  (and (consp rs)
       (or (waits-at s (top-kind rs) (top-subject rs) (cdr rs) p) (waits s (cdr rs) p))))

; The search has yet to count s.
(defund ahead (s advancing rs p)
  (if (or (and advancing (extends s rs p)) (waits s rs p)) t nil))

; The trail rs is `base`, and then records of the given kinds.
(defun grown (rs base kinds)
  (or (equal rs base)
      (and (consp rs) (member (top-kind rs) kinds) (grown (cdr rs) base kinds))))

; Lists of solutions.

(defun matrix-solutions (l p)
  (or (endp l) (and (matrix-solution (car l) p) (matrix-solutions (cdr l) p))))

(defun count-ahead (l advancing rs p)
  (if (endp l)
      0
    (+ (if (ahead (car l) advancing rs p) 1 0) (count-ahead (cdr l) advancing rs p))))

(defun times-listed (s l)
  (if (endp l) 0 (+ (if (same-set (car l) s) 1 0) (times-listed s (cdr l)))))

; Whatever cover a search may find, l has it just once.
(defun-sk catalogue (l p)
  (forall (d c rs) (implies (and (tracks d c rs p) (exact-cover (claims rs p) p))
                            (equal (times-listed (claims rs p) l) 1))))

(in-theory (disable catalogue catalogue-necc))
