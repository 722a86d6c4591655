; The invariant of slist.rs, and what each function may assume.
(in-package "ACL2")
(include-book "state")

(defun chain (slot n nexts)
  (if (zp n) nil (cons slot (chain (nth slot nexts) (1- n) nexts))))

(defun all-below (slots limit)
  (or (endp slots)
      (and (natp (car slots)) (< (car slots) limit) (all-below (cdr slots) limit))))

(defun-nx nexts (slist)
  (nth *slist.link.next* slist))

(defun-nx slist-ok (slist)
  (let* ((length (slist.length slist))
         (used (slist.used slist))
         (held (chain (slist.head slist) length (nexts slist)))
         (free (chain (slist.free slist) (- used length) (nexts slist))))
    (and (<= length used)
         (<= used 16)
         (all-below held used)
         (all-below free used)
         (no-duplicatesp-equal held)
         (no-duplicatesp-equal free)
         (not (intersectp-equal held free)))))

(defun-nx can-walk (slot steps slist)
  (all-below (chain slot (1+ steps) (nexts slist)) 16))

(contract c.slist_walk (ec-call (can-walk slot steps slist)))
(contract c.slist_walk-loop1 (and (ec-call (can-walk slot left slist)) (< left fuel%)))
(contract c.slist_nth (ec-call (slist-ok slist)))
(contract c.slist_cons (ec-call (slist-ok slist)))
(contract c.slist_rest (ec-call (slist-ok slist)))
