; The options while the matrix is built: runs of consecutive entries, in different columns.
(in-package "ACL2")
(include-book "rings")

(defun build-within (x s e) (and (refp x) (<= s x) (< x e)))

; The entries from s up to e. RIGHT of the final one is `last`: s once the option is closed.
(defun-sk build-run (s e last c)
  (forall (x y)
    (implies (build-within x s e)
             (and (equal (right x c) (if (< (+ 8 x) e) (+ 8 x) last))
                  (implies (and (build-within y s e) (not (equal x y)))
                           (not (equal (lane0 x c) (lane0 y c))))))))

(in-theory (disable build-run build-run-necc))

(defmacro build-run-law (name hypotheses old new &rest uses)
  `(encapsulate ()
     (local (defthm at-pair
       (implies (and (build-run ,@old) ,@hypotheses (build-within x ,(car new) ,(cadr new)))
                (and (equal (right x ,(cadddr new))
                            (if (< (+ 8 x) ,(cadr new)) (+ 8 x) ,(caddr new)))
                     (implies (and (build-within y ,(car new) ,(cadr new)) (not (equal x y)))
                              (not (equal (lane0 x ,(cadddr new)) (lane0 y ,(cadddr new)))))))
       :rule-classes nil
       :hints (("Goal" :do-not-induct t
                :use ((:instance build-run-necc ,@(pairlis$ '(s e last c) (pairlis$ old nil)))
                      ,@uses)))))
     (defthm ,name
       (implies (and (build-run ,@old) ,@hypotheses) (build-run ,@new))
       :hints (("Goal" :in-theory nil :expand ((build-run ,@new))
                :use (:instance at-pair (x (mv-nth 0 (build-run-witness ,@new)))
                                (y (mv-nth 1 (build-run-witness ,@new)))))))))

(defthm build-read-elsewhere
  (implies (and (refp x) (refp z) (not (equal x z)) (natp f) (natp g))
           (equal (rd f x (wr g z v c)) (rd f x c)))
  :hints (("Goal" :cases ((equal f g)))))

(build-run-law build-run-of-wr
  ((natp f) (or (not (member f '(2 3))) (and (refp z) (or (< z s) (<= e z)))))
  (s e last c) (s e last (wr f z v c)))

(defthm build-empty-run (build-run s s last c) :hints (("Goal" :in-theory (enable build-run))))

(build-run-law build-run-closed ((build-aligned e) (build-aligned s) (< s e) (<= e 65528))
  (s e e c) (s e s (wr 3 (+ -8 e) s c))
  (:instance build-gap-at-least (y e)))

(defthm build-new-column
  (implies (and (build-rings h 0 0 e c) (natp e) (< h s) (< (prev g c) s) (build-within x s e))
           (not (equal (lane0 x c) g)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable build-col) :use (:instance build-last-is-greatest (n e)))))

(local (in-theory (enable build-append)))

(build-run-law build-run-extended
  ((build-rings h 0 0 e c) (refp e) (refp g) (<= g h) (< h s) (<= s e) (< (prev g c) s))
  (s e e c) (s (+ 8 e) (+ 8 e) (wr 3 e (+ 8 e) (wr 2 g v (build-append e g c))))
  build-new-column (:instance build-new-column (x y))
  (:instance build-gap-at-least (y e)) (:instance build-gap-at-least (x e)))

; Closed options fill the refs between the headers and e. Each is found from its final entry.
(defun build-start (e c) (right (+ -8 e) c))

(defund build-options (h e c)
  (declare (xargs :measure (nfix e)))
  (let ((s (build-start e c)))
    (if (and (natp e) (< (+ 8 h) e))
        (and (refp s) (< h s) (< s e) (build-run s e s c) (build-options h s c))
      t)))

(defthm build-options-of-wr
  (implies (and (build-options h e c) (build-aligned e) (<= e 65528) (natp h) (natp f)
                (or (not (member f '(2 3))) (and (refp z) (or (<= z h) (<= e z)))))
           (build-options h e (wr f z v c)))
  :hints (("Goal" :in-theory (enable (:i build-options)) :induct (build-options h e c)
           :expand ((:free (c) (build-options h e c))))))

(defthm build-one-more-option
  (implies (and (build-options h s c) (build-run s e e c) (natp h) (< h s) (< s e)
                (build-aligned s) (build-aligned e) (<= e 65528))
           (build-options h e (wr 3 (+ -8 e) s c)))
  :hints (("Goal" :expand ((:free (c) (build-options h e c)))
           :use (:instance build-gap-at-least (x s) (y e)))))

(defthm build-no-options
  (implies (<= e (+ 8 h)) (build-options h e c))
  :hints (("Goal" :in-theory (enable build-options))))

; Where the option of entry x ends.
(defun build-end (x e c)
  (declare (xargs :measure (nfix e)))
  (let ((s (build-start e c)))
    (if (and (natp e) (natp s) (< s e) (< x s)) (build-end x s c) e)))

(local (defthm room-for-an-entry
  (implies (and (< h x) (< x n) (build-aligned h) (build-aligned x)) (< (+ 8 h) n))
  :hints (("Goal" :use (:instance build-gap-at-least (x h) (y x))))))

(defthm build-option-of-entry
  (implies (and (build-options h n c) (build-aligned h) (build-aligned n) (refp x) (< h x) (< x n))
           (let* ((e (build-end x n c)) (s (build-start e c)))
             (and (build-run s e s c) (refp s) (build-aligned e) (< h s) (<= s x) (< x e) (<= e n)
                  (implies (build-within y s e) (equal (build-end y n c) e)))))
  :rule-classes nil
  :hints (("Goal" :induct (build-end x n c) :expand ((build-options h n c) (build-end y n c)))))
