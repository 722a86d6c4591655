; What translated C is written in. Arithmetic is exact, and wherever C's would not be (overflow,
; narrowing, a bad shift, a misaligned offset) there is a guard obligation instead.
(in-package "ACL2")

; Each means its argument, and obliges it to be in range.
(defmacro u8 (x) `(the (unsigned-byte 8) ,x))
(defmacro u16 (x) `(the (unsigned-byte 16) ,x))
(defmacro u32 (x) `(the (unsigned-byte 32) ,x))
(defmacro u64 (x) `(the (unsigned-byte 64) ,x))
(defmacro s8 (x) `(the (signed-byte 8) ,x))
(defmacro s16 (x) `(the (signed-byte 16) ,x))
(defmacro s32 (x) `(the (signed-byte 32) ,x))
(defmacro s64 (x) `(the (signed-byte 64) ,x))
(defmacro below (x limit) `(the (integer 0 ,(1- limit)) ,x))

; Division and shifts are of natural numbers only.
(defund div (x y)
  (declare (xargs :guard (and (natp x) (posp y))))
  (nfix (floor x y)))

(defund remainder (x y)
  (declare (xargs :guard (and (natp x) (posp y))))
  (nfix (mod x y)))

(defund shl (x count)
  (declare (xargs :guard (and (natp x) (natp count))))
  (nfix (ash x count)))

(defund shr (x count)
  (declare (xargs :guard (and (natp x) (natp count))))
  (nfix (ash x (- count))))

; The index of the element at a byte offset.
(defund element-at (offset size)
  (declare (xargs :guard (and (natp offset) (posp size) (equal (remainder offset size) 0))))
  (div offset size))

; Two's complement.
(defund as-unsigned (x bits)
  (declare (xargs :guard (and (integerp x) (posp bits))))
  (if (< x 0) (+ x (expt 2 bits)) x))

(defund as-signed (x bits)
  (declare (xargs :guard (and (integerp x) (posp bits))))
  (if (< x (expt 2 (1- bits))) x (- x (expt 2 bits))))

; A loop is a recursion on its fuel, and running out is an obligation that cannot be met. So a loop
; whose guards are verified ends.
(defund fuel ()
  (declare (xargs :guard t))
  (expt 2 33))

(defun out-of-fuel ()
  (declare (xargs :guard nil))
  nil)

; (seq (target term) ... result), where a target is a variable or (mv variable ...).
(defmacro seq (first &rest more)
  (cond ((endp more) first)
        ((consp (car first))
         `(mv-let ,(cdar first) ,(cadr first)
            (declare (ignorable ,@(cdar first)))
            (seq ,@more)))
        (t `(let (,first) (declare (ignorable ,(car first))) (seq ,@more)))))

; (contract function term) adds to the guard of a function that is defined later. The term is over
; its formals: its C parameters, or for a loop fuel% and the variables that the loop mentions.
(defmacro contract (function term)
  `(table contracts ',function ',term))

; A translated function. It starts out disabled, and with its guards unverified.
(defmacro defun-c (name formals declaration body)
  `(make-event
    (list 'defund ',name ',formals ',declaration
          (list 'declare
                '(ignorable ,@formals)
                (list 'xargs :normalize nil :verify-guards nil
                      :guard (or (cdr (assoc ',name (table-alist 'contracts (w state)))) t)))
          ',body)))
