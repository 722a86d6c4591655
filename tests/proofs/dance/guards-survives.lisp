; The guards of survives and next_survivor.
(in-package "ACL2")
(include-book "guards-cover")

(local (defthm ref-has-a-slot
  (implies (refp x) (and (integerp (* 1/8 x)) (<= 0 (* 1/8 x)) (< (* 1/8 x) 8191)))
  :hints (("Goal" :in-theory (enable refp)))))

(local (defthm legible-round-starts-at-a-ref
  (implies (dance-legible (dance-round fuel from to c) k f c) (and (refp from) (posp fuel)))
  :hints (("Goal" :expand (dance-round fuel from to c)))
  :rule-classes :forward-chaining))

(local (defthm legible-column-starts-at-a-ref
  (implies (dance-options-legible (dance-column fuel from h c) k f c) (and (refp from) (posp fuel)))
  :hints (("Goal" :expand (dance-column fuel from h c)))
  :rule-classes :forward-chaining))

(local (in-theory (disable dance-round dance-column)))

; The guards of survives, next_survivor: under their contracts they stay in range and end.
(verify-guards c.survives-loop1
  :hints (("Goal" :expand (dance-round fuel% other entry cdll) :do-not-induct t)))

(verify-guards c.survives)

(verify-guards c.next_survivor-loop1
  :hints (("Goal" :expand (dance-column fuel% entry header cdll) :do-not-induct t)))

(verify-guards c.next_survivor)
