; The guards of the kernels that have no loop and move no link of a column.
(in-package "ACL2")
(include-book "memory")

(in-theory (e/d (ref-is-in-range) (cdllp dlxp dlx.hints)))

(defthm dance-refp-is-refp
  (equal (dance-refp x) (refp x))
  :hints (("Goal" :in-theory (enable dance-refp refp))))

(defthm dance-primaryp-is-primaryp
  (implies (natp k) (equal (dance-primaryp h k f) (primaryp h k f)))
  :hints (("Goal" :in-theory (enable dance-primaryp primaryp))))

(defthm ref-is-small
  (implies (refp x) (< x 65528))
  :rule-classes (:forward-chaining (:rewrite :corollary (implies (and (syntaxp (quotep n))
                                                                      (<= 65528 n) (refp x))
                                                                 (< x n)))))

(defthm accessors-by-slot
  (implies (refp x)
           (and (equal (cdll.node.prev (* 1/8 x) c) (prev x c))
                (equal (cdll.node.next (* 1/8 x) c) (next x c))
                (equal (cdll.node.lane0 (* 1/8 x) c) (lane0 x c))
                (equal (cdll.node.lane1 (* 1/8 x) c) (right x c))
                (equal (cdll.upper.lane2 (* 1/8 x) c) (lane2 x c))
                (equal (cdll.upper.lane3 (* 1/8 x) c) (lane3 x c))))
  :hints (("Goal" :in-theory (e/d (refp element-at-when-aligned) (accessors-by-ref))
                  :use accessors-by-ref)))

; The places among the hints are few enough to try them all.

(local (defund hint-steps (at)
  (implies (dance-hintp at)
           (and (< (element-at at 2) 256) (dance-hintp (remainder (+ 2 at) 512))))))

(local (defun all-hints-step (n)
  (or (zp n) (and (hint-steps (1- n)) (all-hints-step (1- n))))))

(local (defthmd each-hint-steps
  (implies (and (all-hints-step n) (natp n) (natp at) (< at n)) (hint-steps at))))

(defthm hintp-facts
  (implies (dance-hintp at) (and (natp at) (< at 512) (equal (remainder at 2) 0)))
  :hints (("Goal" :in-theory (enable dance-hintp)))
  :rule-classes :forward-chaining)

(defthm next-hint
  (implies (dance-hintp at)
           (and (< (element-at at 2) 256) (dance-hintp (remainder (+ 2 at) 512))))
  :hints (("Goal" :in-theory (enable hint-steps) :use (:instance each-hint-steps (n 512)))))

(defthm hintp-of-hint
  (implies (dance-hintp (dlx.hints d)) (dance-hintp (dlx.hints (c.hint d h))))
  :hints (("Goal" :in-theory (enable c.hint dlx.hints))))

; The guards of record, hint, retire, unretire: under their contracts they stay in range.
(verify-guards c.is_primary)
(verify-guards c.relief)
(verify-guards c.retire)
(verify-guards c.unretire)

(verify-guards c.record
  :hints (("Goal" :in-theory (enable element-at-when-aligned remainder-when-even))))

(verify-guards c.hint
  :hints (("Goal" :in-theory (e/d (dlx.hints) (next-hint))
                  :use ((:instance next-hint (at (dlx.hints dlx)))))))

; What the loops over an option share: the work on one entry leaves the later entries ready.

(defthm round-of-wr
  (implies (member field '(0 1 2 5))
           (equal (dance-round fuel from to (wr field x v c)) (dance-round fuel from to c)))
  :hints (("Goal" :induct (dance-round fuel from to c))))

(defthm spares-of-wr
  (implies (member field '(0 1 5))
           (equal (dance-spares h l (wr field x v c)) (dance-spares h l c))))

(defthm spares-of-margin
  (implies (and (refp g) (dance-spares g l c))
           (equal (dance-spares h l (wr 2 g v c)) (dance-spares h l c))))

(defthm ready-of-link
  (implies (and (dance-ready move l k f c) (member field '(0 1)) (refp x) (refp v))
           (dance-ready move l k f (wr field x v c)))
  :hints (("Goal" :in-theory (e/d (dance-entry-ok) (dance-between dance-relief)))))

(defthm ready-of-header
  (implies (and (dance-ready move l k f c) (member field '(2 5)) (refp h) (dance-spares h l c))
           (dance-ready move l k f (wr field h v c)))
  :hints (("Goal" :in-theory (e/d (dance-entry-ok) (dance-between dance-relief))
                  :induct (len l))))

(defthm round-starts-at-a-ref
  (implies (dance-ready move (dance-round fuel from to c) k f c)
           (and (refp from) (posp fuel)))
  :hints (("Goal" :expand (dance-round fuel from to c)))
  :rule-classes :forward-chaining)
