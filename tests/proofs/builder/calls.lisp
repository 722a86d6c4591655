; Each call of the builder keeps the lanes and the counts that the search will rely on.
(in-package "ACL2")
(include-book "lanes")
(include-book "fours")
(local (include-book "../shared/lemmas"))

; An option with no primary entry yet has changed no margin, so that it may still be dropped.
(defund-nx build-laned (d c)
  (let* ((phase (dlx.phase d))
         (nodes (dlx.nodes d))
         (items (dlx.items d))
         (f (dlx.features d))
         (open (equal phase *DLX_IN_OPTION*))
         (closed (if open (dlx.option_start d) nodes))
         (k (* 8 (dlx.primaries d))))
    (or (not (member phase (list *DLX_ITEMS* *DLX_IN_OPTION* *DLX_OPTIONS*)))
        (and (natp (dlx.primaries d)) (natp items) (natp closed) (natp nodes)
             (<= (dlx.primaries d) items) (< items closed) (<= closed nodes)
             (or (< 8191 closed)
                 (and (natp f) (<= f 2) (implies (equal f 0) (equal items (dlx.primaries d)))
                      (natp (dlx.options d)) (< (+ (dlx.options d) items) closed)
                      (build-lanes k (* 8 items) f (* 8 (min nodes 8191)) c)
                      (implies open
                               (if (dlx.option_has_primary d)
                                   (< closed nodes)
                                 (build-lanes k (* 8 items) f (* 8 closed) c)))))))))

(local (in-theory (enable build-laned times-minus)))

(local (defthm headers-are-laned
  (implies (and (natp p) (natp s) (< (+ p s) 8191))
           (seq ((mv item c) (c.dlx_begin-loop1 (fuel) (c.set_header c 0 0 0) p 0))
                ((mv item c) (c.dlx_begin-loop2 (fuel) c p s p))
                (build-lanes (* 8 p) (* 8 (+ p s)) f (+ 8 (* 8 (+ p s))) c)))
  :rule-classes nil))

(defthm build-begin-is-laned
  (implies (and (natp p) (natp s))
           (seq ((mv d c) (c.dlx_begin d c p s))
                (and (build-laned d c)
                     (equal (dlx.nodes d) (+ 1 (dlx.items d))))))
  :hints (("Goal" :in-theory (enable c.dlx_begin) :do-not-induct t
           :use (:instance headers-are-laned (f (if (< 0 s) 1 0))))))

; Bounds are set before the first option. dlx_add_four does not keep this.
(local (defund-nx laned (d c)
  (and (build-laned d c)
       (implies (equal (dlx.phase d) *DLX_ITEMS*) (equal (dlx.nodes d) (+ 1 (dlx.items d)))))))

(defmacro build-keeps-lanes (name hypotheses call &rest more)
  `(local (defthm ,name
     (implies (and (laned d c) ,@hypotheses) (seq ,call (laned d c)))
     :hints (("Goal" :in-theory (enable laned ,(caadr call) ,@more) :do-not-induct t)))))

(build-keeps-lanes bounds-are-laned ((natp item) (natp lower) (natp upper))
  ((mv status d c) (c.dlx_set_bounds d c item lower upper)))
(build-keeps-lanes option-is-laned () ((mv status d) (c.dlx_begin_option d label)))
(build-keeps-lanes entry-is-laned ((natp item))
  ((mv status d c) (c.dlx_add_entry d c item colour)))
(build-keeps-lanes end-is-laned () ((mv status d c) (c.dlx_end_option d c)) c.drop_option)
(build-keeps-lanes finish-is-laned () ((mv status d c) (c.dlx_finish d c)))

(local (in-theory (disable build-laned nth)))

(local (defthm calls-are-laned
  (implies (laned d c) (seq ((mv d c) (build-calls calls d c)) (laned d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable nfix)))))

(defthm build-calls-are-laned
  (implies (and (build-laned d c) (equal (dlx.nodes d) (+ 1 (dlx.items d))))
           (seq ((mv d c) (build-calls calls d c)) (build-laned d c)))
  :hints (("Goal" :in-theory '(laned) :use calls-are-laned)))

(local (defthm more-steps
  (implies (build-aligned x) (and (build-aligned (+ 16 x)) (build-aligned (+ 24 x))))
  :hints (("Goal" :in-theory (enable build-aligned)))))

(local (defthm bulk-entry-is-laned
  (implies (and (build-lanes k h 0 n c) (natp k) (build-aligned h) (<= k h) (refp n) (< h n)
                (refp g) (< 0 g) (<= g k) (equal e (+ 8 n)))
           (build-lanes k h 0 e (c.dlx_bulk_entry c n g r label)))))

(local (defund-nx plain (d c)
  (and (build-laned d c) (equal (dlx.phase d) *DLX_ITEMS*) (equal (dlx.features d) 0))))

(local (defthm four-is-laned
  (implies (and (plain d c) (build-four-headers w x y z (dlx.items d)))
           (seq ((mv d c) (c.dlx_add_four d c label w x y z)) (plain d c)))
  :hints (("Goal" :in-theory (enable c.dlx_add_four build-laned plain) :do-not-induct t))))

(local (defthm four-keeps-items
  (equal (dlx.items (mv-nth 0 (c.dlx_add_four d c label w x y z))) (dlx.items d))
  :hints (("Goal" :in-theory (enable c.dlx_add_four)))))

(local (defthm fours-are-laned
  (implies (and (plain d c) (build-all-fours options (dlx.items d)))
           (seq ((mv d c) (build-fours options d c)) (plain d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable build-four-headers)))))

(defthm build-fours-are-laned
  (implies (and (build-laned d c) (equal (dlx.phase d) *DLX_ITEMS*) (equal (dlx.features d) 0)
                (build-all-fours options (dlx.items d)))
           (seq ((mv d c) (build-fours options d c)) (build-laned d c)))
  :hints (("Goal" :in-theory '(plain) :use fours-are-laned)))
