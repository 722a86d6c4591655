; The arena's fields as independent variables: what a read sees after a write, and their types.
(in-package "ACL2")
(include-book "../code/state")
(local (include-book "../shared/lemmas"))

(local (defthm len-of-update-in-range
  (implies (< (nfix i) (len x)) (equal (len (update-nth i v x)) (len x)))))

(local (defthm update-nth-is-true-list
  (implies (true-listp x) (true-listp (update-nth i v x)))))

(local (in-theory (disable len-update-nth)))

(defthm integers-are-closed
  (implies (and (integerp x) (integerp y)) (and (integerp (+ x y)) (integerp (* x y)))))

(defconst *arrays*
  '(cdll.node.prev cdll.node.next cdll.node.lane0 cdll.node.lane1 cdll.upper.lane2 cdll.upper.lane3
    cdll.used cdll.removed))
(defconst *fields* (append *arrays* '(cdll.head cdll.count cdll.lowest_free)))

(defun read-term (field c)
  (if (member field *arrays*) `(,field i ,c) `(,field ,c)))

(defun write-term (field)
  (declare (xargs :mode :program))
  (let ((writer (packn (list '! field))))
    (if (member field *arrays*) `(,writer j v c) `(,writer v c))))

(defun reads-after (written fields)
  (declare (xargs :mode :program))
  (and fields
       (cons `(equal ,(read-term (car fields) (write-term written))
                     ,(cond ((not (eq (car fields) written)) (read-term (car fields) 'c))
                            ((member written *arrays*)
                             `(if (equal (nfix i) (nfix j)) v ,(read-term written 'c)))
                            (t 'v)))
             (reads-after written (cdr fields)))))

(defmacro field-rules (field bits &optional size)
  (let ((type (packn (list field 'p)))
        (typed `(unsigned-byte-p ,bits v))
        (read (read-term field 'c)))
    `(encapsulate ()
       ,@(and size
              `((local (defthm element-type
                  (implies (and (,type x) (< (nfix i) (len x)))
                           (unsigned-byte-p ,bits (nth i x)))
                  :hints (("Goal" :in-theory (e/d (nth) (unsigned-byte-p))))))
                (local (defthm array-type
                  (implies (and (,type x) (< (nfix i) (len x)) ,typed) (,type (update-nth i v x)))
                  :hints (("Goal" :in-theory (enable update-nth)))))))
       (defthm ,(packn (list 'read-after- field)) (and ,@(reads-after field *fields*)))
       (defthm ,(packn (list 'type-of- field))
         (implies (and (cdllp c) ,@(and size `((natp i) (< i ,size))))
                  (unsigned-byte-p ,bits ,read))
         :hints (("Goal" :in-theory ,(if size '(disable unsigned-byte-p) '(enable)))))
       (defthm ,(packn (list 'range-of- field))
         (implies (and (cdllp c) ,@(and size `((natp i) (< i ,size))))
                  (and (integerp ,read) (<= 0 ,read) (< ,read ,(expt 2 bits))))
         :rule-classes
         ((:rewrite :corollary
           (implies (and (cdllp c) ,@(and size `((natp i) (< i ,size))))
                    (and (integerp ,read) (rationalp ,read) (acl2-numberp ,read))))
          (:type-prescription :corollary
           (implies (and (cdllp c) ,@(and size `((natp i) (< i ,size)))) (natp ,read)))
          (:linear :corollary
           (implies (and (cdllp c) ,@(and size `((natp i) (< i ,size))))
                    (and (<= 0 ,read) (<= ,read ,(1- (expt 2 bits)))))))
         :hints (("Goal" :use ,(packn (list 'type-of- field))
                  :in-theory (disable cdllp ,field ,(packn (list 'type-of- field))))))
       (defthm ,(packn (list 'arena-after- field))
         (implies (and (cdllp c) ,typed ,@(and size `((natp j) (< j ,size))))
                  (cdllp ,(write-term field)))))))

(local (in-theory (disable nth update-nth)))

(field-rules cdll.node.prev 16 8191)
(field-rules cdll.node.next 16 8191)
(field-rules cdll.node.lane0 16 8191)
(field-rules cdll.node.lane1 16 8191)
(field-rules cdll.upper.lane2 16 8191)
(field-rules cdll.upper.lane3 16 8191)
(field-rules cdll.used 32 256)
(field-rules cdll.removed 32 256)
(field-rules cdll.head 32)
(field-rules cdll.count 32)
(field-rules cdll.lowest_free 32)

(local (in-theory (enable update-nth-twice)))

(local (defthm writes-commute
  (implies (and (natp i) (natp j) (< j i))
           (equal (update-nth i v (update-nth j w x)) (update-nth j w (update-nth i v x))))
  :rule-classes ((:rewrite :loop-stopper nil))
  :hints (("Goal" :in-theory (enable update-nth)))))

(local (defthm write-what-is-there
  (implies (and (equal v (nth i x)) (< (nfix i) (len x))) (equal (update-nth i v x) x))
  :hints (("Goal" :in-theory (enable nth update-nth)))))

; The writes of a removal, and then the same places written with what they first held.
(defthm writes-undone
  (implies (and (cdllp c) (natp p) (< p 8191) (natp n) (< n 8191) (natp i) (< i 256)
                (equal next (cdll.node.next p c)) (equal prev (cdll.node.prev n c))
                (equal word (cdll.removed i c)) (equal count (cdll.count c)))
           (equal (seq (c (!cdll.node.prev n x (!cdll.node.next p y c)))
                       (c (!cdll.count z (!cdll.removed i w c)))
                       (c (!cdll.node.prev n prev (!cdll.node.next p next c)))
                       (!cdll.count count (!cdll.removed i word c)))
                  c)))

(deftheory list-arena-fields
  (union-theories
   *fields*
   '(cdllp !cdll.node.prev !cdll.node.next !cdll.node.lane0 !cdll.node.lane1 !cdll.upper.lane2
     !cdll.upper.lane3 !cdll.used !cdll.removed !cdll.head !cdll.count !cdll.lowest_free)))

(in-theory (disable list-arena-fields create-cdll (create-cdll)))
