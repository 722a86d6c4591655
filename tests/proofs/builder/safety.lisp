; The guards of dlx_build.c: no index is out of range, no arithmetic overflows, no narrowing loses
; bits, and every loop ends. Their one demand, build-safe, holds from dlx_begin on.
(in-package "ACL2")
(include-book "steps")

(verify-guards c.cdll_unlink)
(verify-guards c.cdll_relink)
(verify-guards c.cdll_link_alone)
(verify-guards c.cdll_link_before)
(verify-guards c.mark_bit)
(verify-guards c.cdll_reserve-loop1)
(verify-guards c.cdll_reserve-loop2 :hints (("Goal" :in-theory (enable div-bounds))))
(verify-guards c.cdll_reserve)

(defmacro build-sound (d c) `(and (dlxp ,d) (cdllp ,c) (build-safe ,d ,c)))

(local (in-theory (enable build-safe nfix natp)))

(defmacro build-at-the-last-slot ()
  '(and stable-under-simplificationp '(:expand ((:free (c) (build-links 8191 c))))))

(local (defthm root-links
  (equal (build-links 1 c) (list-links-ok 0 c))
  :hints (("Goal" :expand (build-links 1 c)))))

(verify-guards c.at_most)
(verify-guards c.fits)
(verify-guards c.is_between_options)
(verify-guards c.set_header)
(verify-guards c.dlx_begin-loop1)
(verify-guards c.dlx_begin-loop2)
(verify-guards c.dlx_begin
  :hints (("Goal" :use (:instance build-primary-headers (fuel (fuel)) (item 0) (p primaries)
                                  (c (c.set_header cdll 0 0 0))))))
(verify-guards c.dlx_set_bounds)
(verify-guards c.dlx_begin_option)
(verify-guards c.dlx_add_entry)
(verify-guards c.drop_option-loop1)
(verify-guards c.drop_option)
(verify-guards c.dlx_end_option)
(verify-guards c.dlx_finish-loop1
  :hints (("Goal" :use (:instance build-ref-after (x header)))))
(verify-guards c.dlx_finish)
(verify-guards c.dlx_item_is_unused)

; dlx_begin makes the builder's guard true, from any state and sizes.
(defthm build-begin-is-safe
  (implies (and (dlxp d) (cdllp c) (unsigned-byte-p 32 p) (unsigned-byte-p 32 s))
           (seq ((mv d c) (c.dlx_begin d c p s)) (build-sound d c)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable c.dlx_begin)
           :use ((:instance build-primary-headers (fuel (fuel)) (item 0) (c (c.set_header c 0 0 0)))
                 (:instance build-secondary-headers (fuel (fuel)) (item p)
                            (c (mv-nth 1 (c.dlx_begin-loop1 (fuel) (c.set_header c 0 0 0) p 0))))))
          (build-at-the-last-slot)))

(defmacro build-keeps-safe (name hypotheses call &rest more)
  `(local (defthm ,name
     (implies (and (build-sound d c) ,@hypotheses) (seq ,call (build-sound d c)))
     :rule-classes nil
     :hints (("Goal" :in-theory (enable ,(caadr call) ,@more))
             (build-at-the-last-slot)))))

(build-keeps-safe bounds-safe ((natp item) (natp lower) (natp upper))
  ((mv status d c) (c.dlx_set_bounds d c item lower upper)))
(build-keeps-safe option-safe ((unsigned-byte-p 16 label))
  ((mv status d) (c.dlx_begin_option d label)))
(build-keeps-safe entry-safe ((natp item) (unsigned-byte-p 16 colour))
  ((mv status d c) (c.dlx_add_entry d c item colour)))
(build-keeps-safe end-safe () ((mv status d c) (c.dlx_end_option d c)) c.drop_option)
(build-keeps-safe finish-safe () ((mv status d c) (c.dlx_finish d c)) c.cdll_reserve)

; Each later dlx_build.c call keeps the builder's guard, for any input.
(defthm build-stays-safe
  (implies (and (build-sound d c) (natp item) (natp lower) (natp upper)
                (unsigned-byte-p 16 label) (unsigned-byte-p 16 colour))
           (and (seq ((mv status d c) (c.dlx_set_bounds d c item lower upper)) (build-sound d c))
                (seq ((mv status d) (c.dlx_begin_option d label)) (build-sound d c))
                (seq ((mv status d c) (c.dlx_add_entry d c item colour)) (build-sound d c))
                (seq ((mv status d c) (c.dlx_end_option d c)) (build-sound d c))
                (seq ((mv status d c) (c.dlx_finish d c)) (build-sound d c))))
  :rule-classes nil
  :hints (("Goal" :in-theory nil :use (bounds-safe option-safe entry-safe end-safe finish-safe))))

; With build-begin-is-safe, this shows that there are states that meet the hypotheses above.
(defthm build-zeroed-state-is-typed
  (and (dlxp (create-dlx)) (cdllp (create-cdll)))
  :rule-classes nil
  :hints (("Goal" :in-theory (union-theories '(create-dlx create-cdll (:e make-list-ac) (:e cons)
                                               (:e dlxp) (:e cdllp))
                                             (theory 'minimal-theory)))))
