; The trail within a step down the tree: how it is read back, and what a run of hides leaves alone.
(in-package "ACL2")
(include-book "../trail/tidy-claim")
(include-book "../trail/frames")
(include-book "../shared/hints")
(local (include-book "../shared/bits"))

(local (defthm kind-of-record
  (implies (and (refp x) (natp kind) (< kind 8)) (equal (remainder (+ kind x) 8) kind))
  :hints (("Goal" :in-theory (e/d (refp remainder-by-div) (div-bounds))
                  :use (:instance div-bounds (x (+ x kind)) (y 8))
                  :cases ((< (div (+ x kind) 8) (* 1/8 x)) (< (* 1/8 x) (div (+ x kind) 8)))))))

(local (defthm record-is-small
  (implies (may-record kind x rs p) (and (refp x) (natp kind) (< kind 8)))
  :hints (("Goal" :in-theory (e/d (may-record primary-itemp) (none-gone none-clash))))
  :rule-classes :forward-chaining))

(local (defthm cancel-kind
  (implies (acl2-numberp x) (equal (+ kind (- kind) x) x))))

(local (defthm records-read-back
  (implies (and (legal rs p) (holds-records rs records))
           (equal (read-records (len rs) records) rs))
  :hints (("Goal" :induct (len rs)))))

(defthm records-of-holder
  (implies (and (holds-records rs (trail d)) (equal (dlx.top d) (* 2 (len rs))) (legal rs p))
           (equal (records-of d) rs))
  :hints (("Goal" :in-theory (enable records-of)))
  :rule-classes nil)

(defthm records-of-tracked
  (implies (tracks d c rs p) (equal (records-of d) rs))
  :hints (("Goal" :in-theory '(tracks) :use records-of-holder))
  :rule-classes nil)

(defthm sweep-tracks-parts
  (implies (tracks d c rs p) (and (problemp p) (legal rs p) (solver-ok d p)))
  :hints (("Goal" :in-theory '(tracks-by-parts)))
  :rule-classes :forward-chaining)

; Runs of hides.

(defthm hides-by-nothing
  (hides-by h rs rs p))

(defthm hides-by-one-more
  (implies (and (hides-by h rs base p) (is-entry x) (equal (item-of x) h))
           (hides-by h (cons (cons 0 x) rs) base p)))

(defthm hides-by-transitive
  (implies (and (hides-by h rs1 rs p) (hides-by nil rs base p)) (hides-by nil rs1 base p))
  :hints (("Goal" :induct (hides-by h rs1 rs p)))
  :rule-classes nil)

(local (in-theory (disable tally binary-append avoided-is-absent)))

(local (defthm hides-induct
  (implies (and (hides-by h rs base p) (not (equal rs base)))
           (and (consp rs) (equal (top-kind rs) 0) (is-entry (top-subject rs))
                (or (null h) (equal (item-of (top-subject rs)) h))
                (hides-by h (cdr rs) base p)))
  :rule-classes nil))

(defthm hides-keep-claims
  (implies (hides-by h rs base p)
           (and (equal (claims rs p) (claims base p))
                (equal (fork-count rs p) (fork-count base p))
                (equal (fan-count rs) (fan-count base))
                (<= (len base) (len rs))))
  :hints (("Goal" :induct (len rs) :in-theory (disable hides-by)
                  :expand ((claims rs p) (fork-count rs p) (fan-count rs)))
          (and stable-under-simplificationp '(:use hides-induct)))
  :rule-classes nil)

(defthm hides-keep-items
  (implies (hides-by h rs base p)
           (and (equal (uses g rs p) (uses g base p))
                (equal (takenp g rs p) (takenp g base p))
                (equal (sweeps x rs p) (sweeps x base p))))
  :hints (("Goal" :in-theory '(uses takenp closedp owner sweeps) :use hides-keep-claims))
  :rule-classes nil)

(defthm hides-keep-column
  (implies (and (hides-by h rs base p) (problemp p) (headerp h (p.layout p)))
           (and (equal (tally h (gone rs p) p) (tally h (gone base p) p))
                (iff (member h (charged rs p)) (member h (charged base p)))
                (implies (equal (item-of x) h)
                         (iff (member x (gone rs p)) (member x (gone base p))))))
  :hints (("Goal" :induct (len rs)
                  :in-theory (union-theories '((:i len) tally-of-append) (theory 'tidy-rules)))
          (in-each-case
           :expand ((gone rs p) (charged rs p))
           :use (hides-induct
                 (:instance tally-of-others (x (cdar rs)))
                 (:instance mate-facts (y x) (x (cdar rs)) (m (p.layout p))))))
  :rule-classes nil)

(defthm hides-keep-waiting
  (implies (and (hides-by h rs base p) (problemp p) (waiting pending base p))
           (waiting pending rs p))
  :hints (("Goal" :induct (len rs) :in-theory (disable waiting))
          (in-each-case :use (:instance waiting-of-hidden (x (cdar rs)) (rs (cdr rs)))))
  :rule-classes nil)

(defthm hides-keep-records
  (implies (and (hides-by h rs base p) (holds-records rs records) (legal rs p))
           (and (holds-records base records) (legal base p)))
  :hints (("Goal" :induct (hides-by h rs base p)))
  :rule-classes nil)

; The options that follow_claims records.

(defthm nothing-queued
  (implies (<= (len rs) n) (and (equal (queued n rs p) nil) (forced-after n rs))))

(defthmd pending-associates
  (equal (append (append a b) c) (append a (append b c)))
  :hints (("Goal" :in-theory (enable binary-append))))

; The layout does not say how its lists end, and nothing depends on it.
(defund same-entries (a b)
  (equal (true-list-fix a) (true-list-fix b)))

(defequiv same-entries :hints (("Goal" :in-theory (enable same-entries))))

(local (in-theory (enable binary-append tally)))

(local (defthm ending-is-unread
  (and (iff (member x (true-list-fix l)) (member x l))
       (equal (tally h (true-list-fix l) p) (tally h l p))
       (equal (true-list-fix (append a l)) (append a (true-list-fix l)))
       (equal (append (true-list-fix a) l) (append a l)))))

(local (defthm waiting-ignores-ending
  (iff (waiting (true-list-fix l) rs p) (waiting l rs p))
  :hints (("Goal" :in-theory (disable claims charged)))
  :rule-classes nil))

(local (defthm same-are-due
  (implies (same-entries a b) (iff (duep h a rs p) (duep h b rs p)))
  :hints (("Goal" :in-theory '(same-entries duep)
                  :use ((:instance ending-is-unread (l a) (x (owner h rs p)))
                        (:instance ending-is-unread (l b) (x (owner h rs p))))))
  :rule-classes nil))

(local (keeps-tidy same-are-tidy ((same-entries a b)) (a swept from rs) (b swept from rs)
  (("Goal" :in-theory '(tidy-at reachable)
           :use ((:instance same-are-due (h (item-of y)))
                 (:instance same-are-due (h (item-of z))))))
  :rule-classes nil))

(defcong same-entries iff (tidy a swept from rs p) 1
  :hints (("Goal" :use ((:instance same-are-tidy (b a-equiv))
                        (:instance same-are-tidy (a a-equiv) (b a))))))

(defcong same-entries iff (waiting l rs p) 1
  :hints (("Goal" :in-theory '(same-entries)
                  :use (waiting-ignores-ending (:instance waiting-ignores-ending (l l-equiv))))))

(defcong same-entries iff (turning alive pending base f d c p) 2
  :hints (("Goal" :in-theory (enable turning))))

(defcong same-entries same-entries (append a b) 2
  :hints (("Goal" :in-theory (enable same-entries))))

(defcong same-entries same-entries (cons a b) 2
  :hints (("Goal" :in-theory (enable same-entries))))

(defthm nothing-more-pending
  (same-entries (append a nil) a)
  :hints (("Goal" :in-theory (enable same-entries))))

(local (defun queue-induction (rs more p)
  (if (endp rs) more (queue-induction (cdr rs) (append (option-of (top-subject rs)) more) p))))

(local (in-theory (disable none-clash gone claims charged ending-is-unread)))

(local (defthm queue-moves-on
  (implies (and (natp n) (< n (len rs)) (forced-after n rs) (legal rs p) (holds-records rs records))
           (let ((x (- (nth (1+ n) records) 4)))
             (and (is-entry x)
                  (equal (nth (1+ n) records) (+ 4 x))
                  (forced-after (1+ n) rs)
                  (equal (append (queued n rs p) more)
                         (append (option-of x) (queued (1+ n) rs p) more)))))
  :hints (("Goal" :induct (queue-induction rs more p) :in-theory (enable pending-associates))
          (in-each-case :cases ((equal n (len (cdr rs))))
                        :use (:instance choice-facts (kind 4) (x (cdar rs)) (rs (cdr rs)))))
  :rule-classes nil))

(defthm next-in-queue
  (implies (and (natp n) (< n (len rs)) (forced-after n rs) (legal rs p) (holds-records rs records))
           (let* ((record (nth (1+ n) records)) (x (- record (remainder record 8))))
             (and (natp record) (is-entry x) (forced-after (1+ n) rs)
                  (same-entries (queued n rs p) (append (option-of x) (queued (1+ n) rs p))))))
  :hints (("Goal" :in-theory (disable queued forced-after legal holds-records nothing-more-pending)
                  :use ((:instance queue-moves-on (more nil))
                        (:instance nothing-more-pending (a (queued n rs p)))
                        (:instance nothing-more-pending (a (queued (1+ n) rs p)))
                        (:instance kind-of-record (kind 4) (x (- (nth (1+ n) records) 4))))))
  :rule-classes nil)
