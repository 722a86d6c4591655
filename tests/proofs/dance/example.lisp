; The hypotheses of the laws hold of a matrix that the translated builder makes from nothing.
(in-package "ACL2")
(include-book "runs")
(include-book "claim")

; The quantifiers of the invariant, as searches that can be run.

(defun check-nodes (l m c)
  (or (endp l)
      (and (laid-out (caar l) m) (node-ok (caar l) m c) (check-nodes (cdr l) m c))))

(defun check-open (l h m c)
  (or (endp l)
      (and (implies (and (entryp (caar l) m) (equal (column (caar l) m) h) (linked (caar l) c))
                    (whole (caar l) m c))
           (check-open (cdr l) h m c))))

(local (defthm checked-node
  (implies (and (check-nodes l m c) (consp (assoc x l)))
           (and (laid-out x m) (node-ok x m c)))))

(local (defthm checked-entry
  (implies (and (check-open l h m c) (consp (assoc x l))
                (entryp x m) (equal (column x m) h) (linked x c))
           (whole x m c))))

(local (defthm node-is-in-layout
  (implies (nodep x m) (consp (assoc x m)))
  :hints (("Goal" :in-theory (enable nodep)))))

(local (defthm matrixp-by-checking
  (implies (and (shapep c) (check-nodes m m c)) (matrixp m c))
  :hints (("Goal" :in-theory (enable matrixp layoutp nodes-ok)))))

(local (defthm openp-by-checking
  (implies (check-open m h m c) (openp h m c))
  :hints (("Goal" :in-theory (enable open-from)))))

(local (in-theory (e/d (trailp) ((:e matrixp) (:e open-from) (:e all-open)))))

; Primary items A, B and C, with headers at 8, 16 and 24, and a secondary item S, at 32. The options
; are A B S:1, A C S:2, B C and C S:1.
(defconst *options*
  '(((0 . 0) (1 . 0) (3 . 1)) ((0 . 0) (2 . 0) (3 . 2)) ((1 . 0) (2 . 0)) ((2 . 0) (3 . 1))))

(defconst *layout*
  '((0 0) (8 8) (16 16) (24 24) (32 32)
    (40 8 48 56) (48 16 56 40) (56 32 40 48)
    (64 8 72 80) (72 24 80 64) (80 32 64 72)
    (88 16 96) (96 24 88)
    (104 24 112) (112 32 104)))

(defun add-entries (entries dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (if (endp entries)
      (mv dlx cdll)
    (seq ((mv status dlx cdll) (c.dlx_add_entry dlx cdll (caar entries) (cdar entries)))
         (add-entries (cdr entries) dlx cdll))))

(defun add-options (options dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (if (endp options)
      (mv dlx cdll)
    (seq ((mv status dlx) (c.dlx_begin_option dlx 0))
         ((mv dlx cdll) (add-entries (car options) dlx cdll))
         ((mv status dlx cdll) (c.dlx_end_option dlx cdll))
         (add-options (cdr options) dlx cdll))))

; C may be covered up to `most` times: 1 makes the problem COLOURED, and 2 makes it COUNTED.
; Of dlx_start, the moves need only the count of open items and the record BOTTOM.
(defun-nx example (most)
  (seq ((mv d c) (c.dlx_begin (create-dlx) (create-cdll) 3 1))
       ((mv status d c) (c.dlx_set_bounds d c 2 1 most))
       ((mv d c) (add-options *options* d c))
       ((mv status d c) (c.dlx_finish d c))
       (mv (!dlx.open 3 (!dlx.trail 0 3 d)) c)))

; Run in a proof, each access to a stobj first checks all of its arrays, which takes far too long.
; So the functions that take a stobj are opened by the rewriter instead.
(local (defun stobj-functions (runes world)
  (declare (xargs :mode :program))
  (cond ((endp runes) nil)
        ((and (eq (caar runes) :executable-counterpart)
              (intersectp '(dlx cdll) (getpropc (cadar runes) 'stobjs-in nil world))
              (not (member (cadar runes) '(dlxp cdllp))))
         (cons (cadar runes) (stobj-functions (cdr runes) world)))
        (t (stobj-functions (cdr runes) world)))))

(local (defun expansions (functions world)
  (declare (xargs :mode :program))
  (and (consp functions)
       (let ((formals (formals (car functions) world)))
         (cons `(:free ,formals (,(car functions) ,@formals))
               (expansions (cdr functions) world))))))

(local (defun by-rewriting (world)
  (declare (xargs :mode :program))
  (let ((functions (stobj-functions (universal-theory :here) world)))
    `(:do-not '(preprocess)
      :expand ,(expansions functions world)
      :in-theory (disable ,@(pairlis-x1 :e (pairlis$ functions nil))
                          trail-slot is_primary-is-primaryp drop-effect undrop-effect
                          hide-effect (:e example))))))

; The loop of cdll_reserve nests 256 deep.
(set-rewrite-stack-limit 10000)

(defmacro of-examples (name &rest claims)
  (let ((claim `(and ,@claims)))
    `(defthm ,name
       (and (seq ((mv d c) (example 1)) (m *layout*) (f (dlx.features d)) (and (= f 1) ,claim))
            (seq ((mv d c) (example 2)) (m *layout*) (f (dlx.features d)) (and (= f 2) ,claim)))
       :hints ((and (equal id *initial-clause-id*) (by-rewriting world)))
       :rule-classes nil)))

; Two small built matrices meet the hypotheses of each dance law.
(of-examples examples-meet-hypotheses
  (cdllp c) (dlxp d) (matrixp m c)
  ; unlink, drop and hide
  (entryp 40 m) (linked 40 c) (whole 40 m c)
  ; retire
  (listed 8 m c)
  ; cover, of two options
  (at-mark d) (coverable 8 m d c)
  (seq ((mv d1 c1) (c.cover d c 8 f))
       (and (trail-fits d1) (equal (dlx.top d1) 4) (not (equal c1 c))))
  ; cover_others, which meets a dead end at the second of three options
  (coverable 32 m d c)
  (seq ((mv alive d1 c1) (c.cover_others d c 32 0 f))
       (and (trail-fits d1) (not alive) (equal (dlx.top d1) 4)))
  ; purify, which hides one option of three
  (seq ((mv alive d1 c1) (c.purify d c 32 1 f))
       (and (trail-fits d1) alive (equal (dlx.top d1) 2)))
  ; a run of moves
  (seq (moves '((:cover 8) (:cover_others 16 48) (:purify 32 1)))
       ((mv d1 c1) (run moves f d c))
       (and (all-open (columns moves) m c) (no-duplicatesp (columns moves))
            (trail-fits d1) (equal (dlx.top d1) 6)))
  ; claim
  (integerp (dlx.open d))
  (own-nothing (option 40 m) m (dlx.primaries d) f c))

; They also meet the guards of hide, unhide, claim and unclaim.
(of-examples examples-meet-guards
  (seq (dlx d) (cdll c) (features f) (entry 40)
       (and (dance-can-go-round :drop)
            (seq ((mv alive dlx cdll) (c.hide dlx cdll entry features))
                 (dance-can-go-round :undrop))
            (dance-can-claim (dance-whole-round (fuel) entry entry cdll) 0 (dlx.open dlx))
            (seq ((mv rivals dlx cdll) (c.claim dlx cdll entry features))
                 (dance-can-unclaim (dance-whole-round (fuel) entry entry cdll) (dlx.open dlx))))))
