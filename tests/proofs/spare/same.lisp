; Two arenas that differ only in their spare slots: those at or past `nodes`.
(in-package "ACL2")
(include-book "../code/state")
(local (include-book "../list/arena"))

; An arena is six arrays with an element a slot, and then the marks and the list's three numbers.
(defund all-but-spare-slots (nodes c)
  (list* (take nodes (nth 0 c)) (take nodes (nth 1 c)) (take nodes (nth 2 c))
         (take nodes (nth 3 c)) (take nodes (nth 4 c)) (take nodes (nth 5 c))
         (nthcdr 6 c)))

(defund-nx same-matrix (nodes c1 c2)
  (and (cdllp c1) (cdllp c2)
       (equal (all-but-spare-slots nodes c1) (all-but-spare-slots nodes c2))))

(local (in-theory (enable same-matrix)))

(defthm same-matrix-is-of-arenas
  (implies (same-matrix nodes c1 c2) (and (cdllp c1) (cdllp c2)))
  :rule-classes :forward-chaining)

(defthm same-matrix-is-reflexive
  (implies (cdllp c) (same-matrix nodes c c)))

(defthmd same-matrix-is-symmetric
  (implies (same-matrix nodes c1 c2) (same-matrix nodes c2 c1)))

(defthm same-matrix-is-transitive
  (implies (and (same-matrix nodes c1 c2) (same-matrix nodes c2 c3)) (same-matrix nodes c1 c3)))

(local (defthm take-before-update
  (implies (and (natp i) (<= n i)) (equal (take n (update-nth i v l)) (take n l)))))

(local (defthm nthcdr-after-update
  (implies (and (natp i) (natp n) (< i n)) (equal (nthcdr n (update-nth i v l)) (nthcdr n l)))))

(local (defthm same-below
  (implies (and (equal (take n a) (take n b)) (natp n) (natp i) (< i n))
           (equal (nth i a) (nth i b)))
  :rule-classes nil
  :hints (("Goal" :induct (list (nth i a) (nth i b) (take n a))))))

(local (in-theory (disable nth update-nth nthcdr take)))

(local (defthm write-is-to-a-spare-slot
  (implies (and (natp i) (<= nodes i))
           (let ((rest (all-but-spare-slots nodes c)))
             (and (equal (all-but-spare-slots nodes (!cdll.node.prev i v c)) rest)
                  (equal (all-but-spare-slots nodes (!cdll.node.next i v c)) rest)
                  (equal (all-but-spare-slots nodes (!cdll.node.lane0 i v c)) rest)
                  (equal (all-but-spare-slots nodes (!cdll.node.lane1 i v c)) rest)
                  (equal (all-but-spare-slots nodes (!cdll.upper.lane2 i v c)) rest)
                  (equal (all-but-spare-slots nodes (!cdll.upper.lane3 i v c)) rest))))
  :hints (("Goal" :in-theory (enable all-but-spare-slots list-arena-fields)))))

(defthm same-matrix-after-spare-write
  (implies (and (same-matrix nodes c1 c2) (natp i) (<= nodes i) (< i 8191) (unsigned-byte-p 16 v))
           (and (same-matrix nodes c1 (!cdll.node.prev i v c2))
                (same-matrix nodes c1 (!cdll.node.next i v c2))
                (same-matrix nodes c1 (!cdll.node.lane0 i v c2))
                (same-matrix nodes c1 (!cdll.node.lane1 i v c2))
                (same-matrix nodes c1 (!cdll.upper.lane2 i v c2))
                (same-matrix nodes c1 (!cdll.upper.lane3 i v c2)))))

(defthmd same-matrix-reads-alike
  (implies (and (same-matrix nodes c1 c2) (natp nodes) (natp i) (< i nodes))
           (and (equal (cdll.node.prev i c2) (cdll.node.prev i c1))
                (equal (cdll.node.next i c2) (cdll.node.next i c1))
                (equal (cdll.node.lane0 i c2) (cdll.node.lane0 i c1))
                (equal (cdll.node.lane1 i c2) (cdll.node.lane1 i c1))
                (equal (cdll.upper.lane2 i c2) (cdll.upper.lane2 i c1))
                (equal (cdll.upper.lane3 i c2) (cdll.upper.lane3 i c1))))
  :hints (("Goal" :in-theory (e/d (all-but-spare-slots list-arena-fields) (cdllp))
           :use ((:instance same-below (n nodes) (a (nth 0 c1)) (b (nth 0 c2)))
                 (:instance same-below (n nodes) (a (nth 1 c1)) (b (nth 1 c2)))
                 (:instance same-below (n nodes) (a (nth 2 c1)) (b (nth 2 c2)))
                 (:instance same-below (n nodes) (a (nth 3 c1)) (b (nth 3 c2)))
                 (:instance same-below (n nodes) (a (nth 4 c1)) (b (nth 4 c2)))
                 (:instance same-below (n nodes) (a (nth 5 c1)) (b (nth 5 c2)))))))
