; The arena stands for a list: cons is cons, rest is cdr and nth is nth, and the invariant holds.
(in-package "ACL2")
(include-book "code")

(in-theory (e/d (c.slist_walk c.slist_walk-loop1 c.slist_nth c.slist_cons c.slist_rest)
                (nth update-nth)))

(defun values-at (slots values)
  (if (endp slots) nil (cons (nth (car slots) values) (values-at (cdr slots) values))))

(defun-nx contents (slist)
  (values-at (chain (slist.head slist) (slist.length slist) (nexts slist))
             (nth *slist.link.value* slist)))

; Chains

(defthm chain-opens
  (implies (and (syntaxp (and (consp n) (eq (car n) 'binary-+) (equal (cadr n) ''1))) (posp n))
           (equal (chain slot n nexts) (cons slot (chain (nth slot nexts) (1- n) nexts)))))

(defthm chain-ignores-other-slots
  (implies (and (natp other) (not (member other (chain slot n nexts)))
                (all-below (chain slot n nexts) 16))
           (equal (chain slot n (update-nth other next nexts)) (chain slot n nexts))))

(defthm values-ignore-other-slots
  (implies (and (natp other) (not (member other slots)) (all-below slots 16))
           (equal (values-at slots (update-nth other value values)) (values-at slots values))))

(defthm below-a-lower-limit
  (implies (and (all-below slots lower) (<= lower limit))
           (and (all-below slots limit) (not (member limit slots)))))

(defthm intersects-a-cons
  (iff (intersectp-equal slots (cons slot others))
       (or (member slot slots) (intersectp-equal slots others))))

(defthm intersects-nothing
  (not (intersectp-equal slots nil)))

(defthm a-shorter-chain-is-below
  (implies (and (all-below (chain slot n nexts) lower) (natp n) (<= m n) (<= lower limit))
           (all-below (chain slot m nexts) limit))
  :hints (("Goal" :in-theory (disable chain-opens))))

(defthm nth-of-cons
  (equal (nth i (cons first rest)) (if (zp i) first (nth (1- i) rest)))
  :hints (("Goal" :in-theory (enable nth))))

(defun follow (slot steps nexts)
  (if (zp steps) slot (follow (nth slot nexts) (1- steps) nexts)))

(defthm walking-follows-the-links
  (implies (and (natp left) (natp fuel) (< left fuel))
           (equal (car (c.slist_walk-loop1 fuel slist slot left)) (follow slot left (nexts slist)))))

(defun along (slot i n nexts)
  (if (zp i) (list slot n) (along (nth slot nexts) (1- i) (1- n) nexts)))

(defthm following-stays-in-the-chain
  (implies (and (all-below (chain slot n nexts) used) (<= used 16) (natp i) (natp n) (< i n))
           (and (integerp (follow slot i nexts))
                (<= 0 (follow slot i nexts))
                (< (follow slot i nexts) 16)))
  :hints (("Goal" :induct (along slot i n nexts) :expand (chain slot n nexts))))

(defthm nth-of-the-values
  (implies (and (natp i) (natp n) (< i n))
           (equal (nth i (values-at (chain slot n nexts) values))
                  (nth (follow slot i nexts) values)))
  :hints (("Goal" :induct (along slot i n nexts) :expand (chain slot n nexts))))

(defun open-the-held-chain ()
  '(:expand (chain (nth *slist.head* slist) (nth *slist.length* slist)
                   (nth *slist.link.next* slist))))

(defun open-the-free-chain ()
  '(:expand (chain (nth *slist.free* slist)
                   (+ (- (nth *slist.length* slist)) (nth *slist.used* slist))
                   (nth *slist.link.next* slist))))

; The laws

(defthm zeros-are-an-empty-list
  (implies (and (equal (slist.length slist) 0) (equal (slist.used slist) 0))
           (and (slist-ok slist) (equal (contents slist) nil)))
  :rule-classes nil)

(defthm cons-is-cons
  (implies (and (slistp slist) (slist-ok slist))
           (and (slist-ok (c.slist_cons slist value))
                (equal (contents (c.slist_cons slist value))
                       (if (< (slist.length slist) 16)
                           (cons value (contents slist))
                         (contents slist)))))
  :hints ((open-the-free-chain))
  :rule-classes nil)

(defthm rest-is-cdr
  (implies (and (slistp slist) (slist-ok slist))
           (and (slist-ok (c.slist_rest slist))
                (equal (contents (c.slist_rest slist)) (cdr (contents slist)))))
  :hints ((open-the-held-chain))
  :rule-classes nil)

(defthm nth-is-nth
  (implies (and (slistp slist) (natp i))
           (equal (c.slist_nth slist i otherwise)
                  (if (< i (slist.length slist)) (nth i (contents slist)) otherwise)))
  :rule-classes nil)

; Nothing panics, and the loop ends.

(defthm nexts-are-slots
  (implies (and (slist.link.nextp nexts) (natp i) (< i (len nexts)))
           (and (integerp (nth i nexts)) (<= 0 (nth i nexts)) (< (nth i nexts) 4294967296)))
  :hints (("Goal" :in-theory (enable nth))))

(verify-guards c.slist_walk-loop1)
(verify-guards c.slist_walk)
(verify-guards c.slist_nth :hints (("Goal" :in-theory (disable chain chain-opens))))
(verify-guards c.slist_cons :hints ((open-the-free-chain)))
(verify-guards c.slist_rest :hints ((open-the-held-chain)))
