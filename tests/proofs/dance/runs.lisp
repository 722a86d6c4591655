; One call of uncover undoes a run of covers and purifies, however long.
(in-package "ACL2")
(include-book "cover")

; A move is (:cover header), (:cover_others header chosen) or (:purify header colour).
(defund make-move (move f dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (case (first move)
    (:cover (c.cover dlx cdll (second move) f))
    (:cover_others
     (seq ((mv alive dlx cdll) (c.cover_others dlx cdll (second move) (third move) f))
          (mv dlx cdll)))
    (otherwise
     (seq ((mv alive dlx cdll) (c.purify dlx cdll (second move) (third move) f))
          (mv dlx cdll)))))

(defun run (moves f dlx cdll)
  (declare (xargs :stobjs (dlx cdll) :verify-guards nil))
  (if (endp moves)
      (mv dlx cdll)
    (seq ((mv dlx cdll) (make-move (car moves) f dlx cdll))
         (run (cdr moves) f dlx cdll))))

(defun columns (moves)
  (if (endp moves) nil (cons (second (car moves)) (columns (cdr moves)))))

(defun all-open (headers m c)
  (or (endp headers)
      (and (headerp (car headers) m) (openp (car headers) m c) (all-open (cdr headers) m c))))

(local (in-theory (disable unwound nothing-to-unwind)))

(local (defthmd move-extends
  (implies (coverable (second move) m d c)
           (seq ((mv d1 c1) (make-move move f d c))
                (extends d c d1 c1 m f (second move) g i)))
  :hints (("Goal" :in-theory (enable make-move)
                  :use ((:instance cover-extends (h (second move)))
                        (:instance cover_others-extends (h (second move)) (chosen (third move)))
                        (:instance purify-extends (h (second move)) (colour (third move))))))))

(local (defthm move-keeps
  (implies (coverable (second move) m d c)
           (let ((d1 (mv-nth 0 (make-move move f d c))) (c1 (mv-nth 1 (make-move move f d c))))
             (and (matrixp m c1)
                  (trailp d1)
                  (implies (and (openp g m c) (not (equal g (second move)))) (openp g m c1))
                  (equal (unwinding d1 c1 f) (unwinding d c f)))))
  :hints (("Goal" :use move-extends :in-theory (enable extends)))))

(local (defthm move-keeps-the-rest-open
  (implies (and (coverable (second move) m d c) (all-open l m c) (not (member (second move) l)))
           (all-open l m (mv-nth 1 (make-move move f d c))))))

(local (defthm run-keeps
  (implies (and (matrixp m c) (trailp d)
                (all-open (columns moves) m c) (no-duplicatesp (columns moves)))
           (seq ((mv d1 c1) (run moves f d c))
                (and (matrixp m c1) (trailp d1) (equal (unwinding d1 c1 f) (unwinding d c f)))))
  :hints (("Goal" :induct (run moves f d c)))
  :rule-classes nil))

; One uncover undoes any run of these moves on distinct open columns.
(defthm uncover-undoes-run
  (seq ((mv d1 c1) (run moves f d c))
       (implies (and (matrixp m c) (trailp d) (at-mark d) (trail-fits d1)
                     (all-open (columns moves) m c) (no-duplicatesp (columns moves)))
                (and (matrixp m c1) (uncover-restores d c d1 c1 f))))
  :hints (("Goal" :use (run-keeps nothing-to-unwind) :in-theory (disable run)))
  :rule-classes nil)
