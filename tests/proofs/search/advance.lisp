; Advance records a legal choice, and moves its links.
(in-package "ACL2")
(include-book "sweep")

(call-frame frames-of-take 0 (c.take d c x margin f)
            (dlx.top dlx.trail dlx.hints dlx.hint dlx.fan_count dlx.fan))
(call-frame frames-of-advance 1 (c.advance d c h f)
            (dlx.top dlx.trail dlx.hints dlx.hint dlx.forks dlx.fan_count dlx.fan))

(local (in-theory (e/d (tidy-lists-of-record tidy-member-of-cons)
                       (gone claims charged legal member-equal none-clash none-gone hides-by
                        holds-records open-count avoided-is-absent waiting drop-all
                        record-effect fans-are-positive))))

(defthmd poised-by-parts
  (equal (poised x settled d c (cons (cons kind y) rs) p)
         (and (problemp p) (legal rs p) (may-record kind y rs p) (solver-ok d p)
              (is-choice kind) (equal x y) (equal c (moved kind x p (replay rs p)))
              (equal (dlx.top d) (+ 2 (* 2 (len rs))))
              (holds-records (cons (cons kind y) rs) (trail d))
              (equal (dlx.open d) (open-count (all-primaries p) rs p))
              (counts-forks d (cons (cons kind y) rs) p)
              (equal settled (not (is-fan kind)))
              (implies (equal kind *forced*)
                       (tidy (others-of x) 0 0 (cons (cons kind y) rs) p))
              t))
  :hints (("Goal" :in-theory (enable poised solver-ok))))

(local (defthmd poised-is-readable
  (implies (poised x settled d c rs p) (poised x settled d c (records-of d) p))
  :hints (("Goal" :in-theory '(poised) :use records-of-holder))))

; The item has room for just one more option, and needs it.
(defund needs-one (h rs p)
  (or (not (counted))
      (and (< (margin h rs p) 16384) (equal (- (upper-bound h p) (uses h rs p)) 1))))

(defthm advanceable-counts
  (implies (and (advanceable h rs p) (problemp p) (legal rs p))
           (and (primary-itemp h p) (not (member h (charged rs p))) (not (closedp h rs p))
                (< 0 (column-length h rs p))
                (implies (needs-one h rs p)
                         (and (equal (uses h rs p) (1- (upper-bound h p)))
                              (equal (margin h rs p) (+ 8191 (column-length h rs p)))))))
  :hints (("Goal" :in-theory (enable advanceable needs-one margin closedp) :use primary-bounds))
  :rule-classes nil)

(defmacro may-advance ()
  '(and (tracks d c rs p) (settled rs) (advanceable h rs p) (equal f (p.features p))))

(defthm first-option-facts
  (implies (may-advance)
           (let ((x (next h c)))
             (and (primary-itemp h p) (not (closedp h rs p)) (not (member h (charged rs p)))
                  (is-entry x) (equal (item-of x) h)
                  (not (member x (gone rs p))) (not (member x (claims rs p)))
                  (not (member x (charged rs p)))
                  (none-gone (option-of x) rs p) (none-clash (option-of x) rs p))))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts reachable takenp) (column-empty))
                  :expand (primary-itemp 0 p)
                  :use (advanceable-counts column-empty
                        (:instance next-ends-gap (x h) (from 0))
                        (:instance tidy-whole (pending nil) (x (next h c)))
                        (:instance tidy-without-pending (swept 0) (from 0) (x (next h c))))))
  :rule-classes nil)

(defthm advance-by-cases
  (implies (and (tracks d c rs p) (primary-itemp h p))
           (and (refp h)
                (equal (lane0 h c) (margin h rs p))
                (iff (needs-one h rs p)
                     (or (not (counted)) (and (< (margin h rs p) 16384) (equal (lane3 h c) 1))))))
  :hints (("Goal" :in-theory (enable tracks-by-parts needs-one primary-itemp)))
  :rule-classes nil)

; FORCED: the column has no other entry to sweep.

(local (keeps-tidy lone-entry-is-swept
  ((problemp p) (legal rs p) (is-entry x) (not (member x (gone rs p))) (member x (claims rs p))
   (equal (column-length (item-of x) rs p) 1))
  (pending 0 0 rs) (pending (item-of x) 65536 rs)
  (("Goal" :in-theory (theory 'tidy-rules)
           :use (live-entries-count (:instance live-entries-count (y z))
                 (:instance mate-facts (x z) (m (p.layout p))) (:instance claims-are-whole (x z)))))
  :rule-classes nil))

(local (defthm forced-is-tidy
  (implies (and (problemp p) (legal rs p) (settled rs) (may-record 4 x rs p) (not (counted))
                (equal (column-length (item-of x) rs p) 1))
           (tidy (others-of x) 0 0 (cons (cons 4 x) rs) p))
  :hints (("Goal" :in-theory (e/d (column-length sweeps closedp uses-of-record) (tidy-of-forced))
                  :use ((:instance tidy-of-forced (pending nil))
                        (:instance choice-facts (kind 4)) (:instance choice-waits (kind 4))
                        (:instance primary-bounds (h (item-of x)))
                        (:instance lone-entry-is-swept (pending (option-of x))
                                   (rs (cons (cons 4 x) rs)))
                        (:instance turn-ends (pending (others-of x)) (rs (cons (cons 4 x) rs))))))))

(defthm first-option-is-legal
  (implies (may-advance)
           (if (counted)
               (and (may-record 6 (next h c) rs p) (may-record 7 (next h c) rs p))
             (may-record 4 (next h c) rs p)))
  :hints (("Goal" :in-theory (enable may-record) :use first-option-facts))
  :rule-classes nil)

(local (defthm top-of-record
  (equal (dlx.top (c.record d x kind)) (+ 2 (dlx.top d)))
  :hints (("Goal" :use record-effect))))

(local (defthm forced-is-poised
  (implies (and (may-advance) (counts-forks d rs p) (not (counted)) (equal (margin h rs p) 8192))
           (poised (next h c) t (c.record d (next h c) 4) c (cons (cons 4 (next h c)) rs) p))
  :hints (("Goal" :in-theory (enable poised-by-parts tracks-by-parts counts-forks moved needs-one)
                  :use (first-option-is-legal first-option-facts advanceable-counts)))
  :rule-classes nil))

; BRANCH.

(local (defthm first-stays-first
  (implies (and (hides-by h rs1 rs p) (problemp p) (legal rs p) (legal rs1 p)
                (headerp h (p.layout p)))
           (equal (next h (replay rs1 p)) (next h (replay rs p))))
  :hints (("Goal" :in-theory (union-theories '(sweep-place header-is-not-gone) (theory 'tidy-rules))
                  :use ((:instance next-ends-gap (x h) (from 0))
                        (:instance next-ends-gap (x h) (from 0) (rs rs1))
                        (:instance hides-keep-column (x (next h (replay rs p))) (rs rs1) (base rs))
                        (:instance hides-keep-column (x (next h (replay rs1 p))) (rs rs1) (base rs))
                        (:instance gap-necc (from 0) (to (sweep-place (next h (replay rs p)) h))
                                   (x (next h (replay rs1 p))))
                        (:instance gap-necc (from 0) (to (sweep-place (next h (replay rs1 p)) h))
                                   (x (next h (replay rs p))) (rs rs1)))))
  :rule-classes nil))

(local (defthm branch-is-legal
  (implies (and (may-advance) (needs-one h rs p) (hides-by h rs1 rs p) (legal rs1 p)
                (tidy nil h 65536 rs1 p) (covered h rs1 p))
           (let ((rs2 (cons (cons 5 (next h c)) rs1)))
             (and (may-record 5 (next h c) rs1 p)
                  (equal (item-of (next h c)) h)
                  (equal (fork-count rs2 p) (+ (fork-count rs p) (if (< 8192 (margin h rs p)) 1 0)))
                  (equal (fan-count rs2) (fan-count rs)))))
  :hints (("Goal" :in-theory (e/d (tracks-by-parts may-record column-length)
                                  (column-single column-empty column-length-bounds))
                  :use (first-option-facts advanceable-counts first-stays-first
                        (:instance column-single (c (replay rs1 p)) (rs rs1))
                        (:instance hides-keep-column (x (next h c)) (rs rs1) (base rs))
                        (:instance hides-keep-claims (rs rs1) (base rs))
                        (:instance hides-keep-items (g h) (rs rs1) (base rs)))))
  :rule-classes nil))

(defthm tracks-ignores-counters
  (and (equal (tracks (!dlx.forks v d) c rs p) (tracks d c rs p))
       (equal (tracks (!dlx.fresh v d) c rs p) (tracks d c rs p)))
  :hints (("Goal" :in-theory (enable tracks-by-parts))))

(defmacro forked (d)
  `(!dlx.forks (+ (dlx.forks ,d) (if (< 8192 (margin h rs p)) 1 0)) ,d))

(local (defthm branch-is-poised
  (implies (and (may-advance) (counts-forks d rs p) (needs-one h rs p)
                (equal d0 (forked d)))
           (seq ((mv d1 c1) (c.cover d0 c h f))
                (poised (next h c) t (c.record d1 (next h c) 5) (c.retire c1 h)
                        (cons (cons 5 (next h c)) (records-of d1)) p)))
  :hints (("Goal" :in-theory (e/d (poised-by-parts tracks-by-parts counts-forks moved)
                                  (fork-count fan-count min problem-parts))
                  :use ((:instance cover-keeps-search (d d0)) advanceable-counts
                        (:instance branch-is-legal
                                   (rs1 (records-of (mv-nth 0 (c.cover d0 c h f))))))))
  :rule-classes nil))

; TAKEN and NEEDED.

(local (defthm fans-stay-positive
  (implies (and (fans-are-positive n fans) (posp v)) (fans-are-positive n (update-nth i v fans)))
  :hints (("Goal" :in-theory (enable fans-are-positive)))))

(local (defthm one-more-fan
  (implies (and (fans-are-positive n fans) (posp v) (natp n))
           (fans-are-positive (+ 1 n) (update-nth n v fans)))
  :hints (("Goal" :expand (fans-are-positive (+ 1 n) (update-nth n v fans))))))

(defthm hide-is-replayed
  (implies (and (problemp p) (legal rs p) (solver-ok d p) (is-entry x) (equal f (p.features p)))
           (equal (mv-nth 2 (c.hide d (replay rs p) x f)) (replay (cons (cons 0 x) rs) p)))
  :hints (("Goal" :in-theory (enable replay-of-cons played moved)
                  :use (:instance hide-effect (m (p.layout p)) (c (replay rs p))))))

(local (defthm fan-is-poised
  (implies (and (tracks d c rs p) (counted) (member kind '(6 7)) (may-record kind x rs p)
                (counts-forks d (cons (cons kind x) rs) p))
           (seq ((mv alive d1 c1) (c.hide d c x 2))
                ((mv alive d2 c2) (c.drop d1 c1 x 2))
                (poised x nil (c.record (!dlx.hints (dlx.hints d) d2) x kind) c2
                        (cons (cons kind x) rs) p)))
  :hints (("Goal" :in-theory (e/d (poised-by-parts tracks-by-parts counts-forks)
                                  (fork-count fan-count min))
                  :expand ((:free (kind c) (moved kind x p c)) (:free (c) (played 0 x p c)))
                  :use (fan-may-be-hidden may-exclude
                        (:instance replay-matrix (rs (cons (cons 0 x) rs)))
                        (:instance replay-of-cons (r (cons 0 x))))))
  :rule-classes nil))

(local (defmacro fanned (d)
  `(!dlx.fan_count (1+ (dlx.fan_count ,d))
                   (if (< (dlx.fan_count ,d) 256)
                       (!dlx.fan (dlx.fan_count ,d) (1+ (remainder margin 8192)) ,d)
                     ,d))))

(local (defthm fan-is-counted
  (implies (and (tracks d c rs p) (counts-forks d rs p) (member kind '(6 7))
                (equal d0 (!dlx.forks (+ (dlx.forks d) (if (equal kind 6) 1 0)) d)))
           (and (tracks (fanned d0) c rs p) (counts-forks (fanned d0) (cons (cons kind x) rs) p)))
  :hints (("Goal" :in-theory (enable tracks-by-parts counts-forks)))
  :rule-classes nil))

; take records any option that the rules allow, once its caller has counted the fork.
(defthm take-effect
  (implies (and (tracks d c rs p) (counts-forks d rs p) (may-record kind x rs p)
                (equal kind (if (< 8192 margin) *taken* *needed*))
                (equal d0 (!dlx.forks (+ (dlx.forks d) (if (< 8192 margin) 1 0)) d)))
           (seq ((mv d1 c1) (c.take d0 c x margin 2))
                (poised x nil d1 c1 (cons (cons kind x) rs) p)))
  :hints (("Goal" :in-theory (e/d (c.take) (drop-effect hide-is-replayed sweep-tracks-parts))
                  :use (fan-is-counted may-exclude (:instance fan-is-poised (d (fanned d0))))))
  :rule-classes nil)

; advance leaves a legal choice on the trail, ready for commit.
(defthm advance-effect
  (implies (and (may-advance) (counts-forks d rs p))
           (seq ((mv settled d1 c1) (c.advance d c h f))
                (poised (next h c) settled d1 c1 (records-of d1) p)))
  :hints (("Goal" :in-theory (e/d (c.advance poised-is-readable)
                                  (drop-effect hide-is-replayed sweep-tracks-parts))
                  :use (advance-by-cases advanceable first-option-is-legal forced-is-poised
                        (:instance branch-is-poised (d0 (forked d)))
                        (:instance take-effect (x (next h c)) (d0 (forked d))
                                   (margin (margin h rs p))
                                   (kind (if (< 8192 (margin h rs p)) 6 7))))))
  :rule-classes nil)

; The trail rs1 is what advance makes of rs, when it takes the first entry x of the item h.
(defund advanced (rs1 x h rs p)
  (let ((tight (equal (margin h rs p) 8192)))
    (cond ((and tight (not (counted))) (equal rs1 (cons (cons *forced* x) rs)))
          ((needs-one h rs p)
           (and (consp rs1) (equal (car rs1) (cons *branch* x)) (hides-by h (cdr rs1) rs p)))
          (t (equal rs1 (cons (cons (if tight *needed* *taken*) x) rs))))))

(local (defthmd records-of-poised
  (implies (poised x settled d c rs p) (equal (records-of d) rs))
  :hints (("Goal" :in-theory '(poised) :use records-of-holder))))

(defthm advance-records
  (implies (and (may-advance) (counts-forks d rs p))
           (advanced (records-of (mv-nth 1 (c.advance d c h f))) (next h c) h rs p))
  :hints ((let ((kind '(if (< 8192 (margin h rs p)) 6 7))
                (after '(c.advance d c h f))
                (covered '(records-of (mv-nth 0 (c.cover (forked d) c h f)))))
            (and (equal id *initial-clause-id*)
                 `(:in-theory (e/d (c.advance advanced)
                                   (drop-effect hide-is-replayed sweep-tracks-parts))
                   :do-not-induct t
                   :use (advance-by-cases advanceable first-option-is-legal forced-is-poised
                         (:instance branch-is-poised (d0 (forked d)))
                         (:instance cover-keeps-search (d (forked d)))
                         first-option-facts
                         (:instance take-effect (x (next h c)) (d0 (forked d))
                                    (margin (margin h rs p)) (kind ,kind))
                         (:instance records-of-poised (x (next h c)) (settled (mv-nth 0 ,after))
                                    (d (mv-nth 1 ,after)) (c (mv-nth 2 ,after))
                                    (rs (cond ((and (equal (margin h rs p) 8192) (not (counted)))
                                               (cons (cons 4 (next h c)) rs))
                                              ((needs-one h rs p)
                                               (cons (cons 5 (next h c)) ,covered))
                                              (t (cons (cons ,kind (next h c)) rs))))))))))
  :rule-classes nil)
