; The agenda is the ascending ring of the root and the primary items that no record is charged to.
(in-package "ACL2")
(include-book "replay-lanes")
(include-book "../shared/hints")
(local (include-book "../shared/lemmas"))

(defund on-agenda (h rs p)
  (or (equal h 0) (and (primary-itemp h p) (not (member h (charged rs p))))))

(local (defthm node-by-size
  (implies (problemp p)
           (and (iff (nodep x (p.layout p)) (and (refp x) (< x (* 8 (p.nodes p)))))
                (implies (nodep x (p.layout p)) (ready-node x p))))
  :hints (("Goal" :in-theory (enable problemp) :use nodes-ready-necc))
  :rule-classes nil))

(defthmd agenda-holds-headers
  (implies (and (problemp p) (or (equal h 0) (primary-itemp h p)))
           (and (nodep h (p.layout p)) (equal (item-of h) h)))
  :hints (("Goal" :in-theory (enable problemp primary-itemp ready-node)
                  :use (:instance node-by-size (x h)))))

(defthm agenda-holds-refs
  (implies (on-agenda h rs p) (refp h))
  :hints (("Goal" :in-theory (enable on-agenda primary-itemp)))
  :rule-classes :forward-chaining)

(local (defund ringed (h rs p c)
  (and (on-agenda (right h c) rs p)
       (on-agenda (lane2 h c) rs p)
       (equal (lane2 (right h c) c) h)
       (equal (right (lane2 h c) c) h)
       (or (equal (right h c) 0) (< h (right h c))))))

(local (defund placed (h g rs p c)
  (and (ringed h rs p c)
       (implies (and (on-agenda g rs p) (< h g))
                (and (not (equal (right h c) 0)) (<= (right h c) g))))))

(local (in-theory (enable ringed)))

(local (defun-sk agenda-ok (rs p c)
  (forall (h g) (implies (on-agenda h rs p) (placed h g rs p c)))
  :rewrite :direct))

(local (in-theory (disable agenda-ok agenda-ok-necc)))

(local (defthm agenda-at-start
  (implies (and (problemp p) (refp h) (<= h (* 8 (p.primaries p))))
           (and (equal (right h (p.arena p)) (if (equal h (* 8 (p.primaries p))) 0 (+ h 8)))
                (equal (lane2 h (p.arena p)) (if (equal h 0) (* 8 (p.primaries p)) (- h 8)))))
  :hints (("Goal" :in-theory (enable ready-node primary-itemp)
                  :use (agenda-holds-headers (:instance node-by-size (x h)))))))

(local (defthm few-primaries
  (implies (problemp p) (< (p.primaries p) 8191))
  :hints (("Goal" :in-theory (enable problemp)))
  :rule-classes :linear))

(local (in-theory (enable fold-factors)))

(local (defthm placed-at-start
  (implies (and (problemp p) (on-agenda h nil p)) (placed h g nil p (p.arena p)))
  :hints (("Goal" :in-theory (enable placed on-agenda primary-itemp refp)
                  :use ((:instance integers-are-apart (a (* 1/8 h)) (b (* 1/8 g)))
                        (:instance integers-are-apart (a 0) (b (* 1/8 h)))
                        (:instance integers-are-apart (a (* 1/8 h)) (b (p.primaries p))))))))

(local (in-theory (disable agenda-at-start)))

(defthm root-is-on-agenda
  (on-agenda 0 rs p)
  :hints (("Goal" :in-theory (enable on-agenda))))

(local (defthm on-agenda-of-cons
  (equal (on-agenda h (cons r rs) p)
         (and (on-agenda h rs p)
              (or (equal h 0) (not (equal h (car (charged (list r) p)))))))
  :hints (("Goal" :in-theory (enable on-agenda)))))

(local (defthm lanes-of-retire
  (implies (and (refp x) (refp (right x c)) (refp (lane2 x c)) (refp y))
           (and (equal (right y (c.retire c x))
                       (if (equal y (lane2 x c)) (right x c) (right y c)))
                (equal (lane2 y (c.retire c x))
                       (if (equal y (right x c)) (lane2 x c) (lane2 y c)))))
  :hints (("Goal" :in-theory (enable c.retire)))))

(local (defthm ringed-after-retire
  (implies (and (ringed h rs p c) (ringed x rs p c) (equal (car (charged (list r) p)) x)
                (refp x) (not (equal x 0)) (on-agenda h rs p) (not (equal h x)))
           (ringed h (cons r rs) p (c.retire c x)))
  :hints (("Goal" :in-theory (disable charged) :do-not-induct t))))

(local (defthm ringed-facts
  (implies (ringed h rs p c)
           (and (refp (right h c)) (refp (lane2 h c)) (equal (right (lane2 h c) c) h)))
  :rule-classes :forward-chaining))

(local (defthm placed-after-retire
  (implies (and (agenda-ok rs p c) (equal (car (charged (list r) p)) x)
                (on-agenda x rs p) (not (equal x 0)) (on-agenda h (cons r rs) p))
           (placed h g (cons r rs) p (c.retire c x)))
  :hints (("Goal" :in-theory (e/d (placed) (charged ringed)) :do-not-induct t
                  :use (agenda-ok-necc (:instance agenda-ok-necc (h x))
                        (:instance ringed-facts (h x)))))))

(local (defthm placed-after-others
  (implies (and (agenda-ok rs p c) (not (primary-itemp (car (charged (list r) p)) p))
                (on-agenda h (cons r rs) p))
           (placed h g (cons r rs) p c))
  :hints (("Goal" :in-theory (e/d (placed on-agenda) (charged on-agenda-of-cons))
                  :expand ((charged (cons r rs) p) (charged (list r) p))
                  :use agenda-ok-necc))))

(local (defthm placed-after-moves
  (and (equal (placed h g rs p (dropped x k f c)) (placed h g rs p c))
       (equal (placed h g rs p (drop-all l k f c)) (placed h g rs p c))
       (equal (placed h g rs p (claim-all l m k f c)) (placed h g rs p c)))
  :hints (("Goal" :in-theory (e/d (placed) (drop-all claim-all))))))

(local (defthm root-is-no-item
  (not (primary-itemp 0 p))
  :hints (("Goal" :in-theory (enable primary-itemp)))))

(local (defthm uncharged-is-on-agenda
  (implies (and (primary-itemp h p) (not (member h (charged rs p)))) (on-agenda h rs p))
  :hints (("Goal" :in-theory (enable on-agenda)))))

(local (defthm placed-after-record
  (implies (and (agenda-ok rs p c) (problemp p) (may-record kind x rs p)
                (on-agenda h (cons (cons kind x) rs) p))
           (placed h g (cons (cons kind x) rs) p (played kind x p c)))
  :hints (("Goal" :in-theory (e/d (played moved may-record)
                                  (drop-all claim-all on-agenda-of-cons none-gone none-clash))
                  :cases ((equal x 0) (equal (item-of x) 0))
                  :use (:instance agenda-holds-headers (h x))))))

(local (defthm agenda-after-record
  (implies (and (agenda-ok rs p c) (problemp p) (may-record (car r) (cdr r) rs p) (consp r))
           (agenda-ok (cons r rs) p (played (car r) (cdr r) p c)))
  :hints (("Goal" :in-theory (disable on-agenda-of-cons)
                  :expand ((:free (r kind x) (agenda-ok (cons r rs) p (played kind x p c))))))))

(local (defthm agenda-of-replay
  (implies (and (problemp p) (legal rs p)) (agenda-ok rs p (replay rs p)))
  :hints (("Goal" :induct (len rs) :in-theory (enable replay))
          (in-each-case
           :expand (agenda-ok nil p (p.arena p))
           :use (:instance agenda-after-record (r (car rs)) (rs (cdr rs))
                           (c (replay (cdr rs) p)))))))

(local (defthm placed-in-replay
  (implies (and (problemp p) (legal rs p) (on-agenda h rs p)) (placed h g rs p (replay rs p)))
  :hints (("Goal" :use (:instance agenda-ok-necc (c (replay rs p)))))
  :rule-classes nil))

(defthm agenda-right
  (implies (and (problemp p) (legal rs p) (on-agenda h rs p))
           (let ((c (replay rs p)))
             (and (on-agenda (right h c) rs p) (refp (right h c))
                  (on-agenda (lane2 h c) rs p) (refp (lane2 h c))
                  (implies (not (equal (right h c) 0)) (< h (right h c))))))
  :hints (("Goal" :in-theory (enable placed) :use placed-in-replay)))

(defthm agenda-skips-none
  (implies (and (problemp p) (legal rs p) (on-agenda h rs p) (on-agenda g rs p) (< h g))
           (and (not (equal (right h (replay rs p)) 0)) (<= (right h (replay rs p)) g)))
  :hints (("Goal" :in-theory (enable placed) :use placed-in-replay))
  :rule-classes nil)

(local (defthm agenda-header
  (implies (and (on-agenda h rs p) (problemp p))
           (and (nodep h (p.layout p)) (equal (item-of h) h)))
  :hints (("Goal" :in-theory (enable on-agenda) :use agenda-holds-headers))))

(defthm agenda-listed
  (implies (and (problemp p) (legal rs p) (on-agenda h rs p))
           (listed h (p.layout p) (replay rs p)))
  :hints (("Goal" :in-theory (e/d (placed listed) (agenda-right)) :use placed-in-replay)))
