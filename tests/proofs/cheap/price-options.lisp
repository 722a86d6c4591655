; The price of a set of the problem's options, lifted to the matrix, is the sum of their costs.
(in-package "ACL2")
(include-book "price-sums")
(include-book "../answers/lift")

(local (in-theory (disable entries-stored options-stored place-of start-of nth some-primary stray
                           avoided-is-absent)))

(local (defthm label-of-entry
  (implies (and (has-options options p) (is-entry x))
           (and (< (place-of x options (first-entry p)) (len options))
                (equal (lane3 x (p.arena p))
                       (car (nth (place-of x options (first-entry p)) options)))))
  :rule-classes nil
  :hints ((let* ((place '(place-of x options (first-entry p)))
                 (option `(nth ,place options))
                 (a `(start-of ,place options (first-entry p)))
                 (arena '((k (* 8 (p.primaries p))) (c (p.arena p)))))
            `(:in-theory (enable has-options) :do-not-induct t
              :use (node-by-ref (:instance build-gap-at-least (x (* 8 (p.items p))) (y x))
                    (:instance option-of-entry ,@arena (first (first-entry p)) (e (past-entries p)))
                    (:instance entry-within ,@arena (entries (cdr ,option)) (label (car ,option))
                               (a ,a) (last ,a) (e (past ,option ,a)))))))))

(local (defthm mates-share-label
  (implies (and (has-options options p) (is-entry x) (member y (others-of x)))
           (equal (lane3 y (p.arena p)) (lane3 x (p.arena p))))
  :rule-classes nil
  :hints ((let ((places '(list (place-of x options (first-entry p)))))
            `(:do-not-induct t :in-theory (disable lifted lifted-is-whole)
              :use (label-of-entry (:instance label-of-entry (x y))
                    (:instance lifted-is-whole (places ,places))
                    (:instance whole-options-necc (s (lift ,places)))))))))

(defthm options-are-labelled
  (implies (has-options options p) (labelled p))
  :hints (("Goal" :in-theory '(labelled)
           :use (:instance mates-share-label (x (mv-nth 0 (labelled-witness p)))
                           (y (mv-nth 1 (labelled-witness p)))))))

(local (defthm price-at-place
  (implies (and (has-options options p) (natp place) (< place (len options)))
           (equal (price (option-refs place options (first-entry p)) costs p)
                  (label-cost (car (nth place options)) costs)))
  :hints ((let* ((a '(option-refs place options (first-entry p))) (b `(option-of (car ,a))))
            `(:do-not-induct t :in-theory (e/d (option-cost) (subsetp-equal member-equal))
              :use ((:instance label-of-entry (x (car ,a)))
                    (:instance price-of-same-set (a ,a) (b ,b))
                    (:instance subsetp-by-stray (a ,a) (b ,b))
                    (:instance subsetp-by-stray (a ,b) (b ,a))
                    (:instance refs-are-an-option (y (stray ,a ,b)))
                    (:instance refs-are-an-option (y (stray ,b ,a)))))))))

(defthm price-of-lifted
  (implies (and (has-options options p) (all-below places (len options)))
           (equal (price (lift places) costs p) (labels-cost (options-at places options) costs)))
  :hints (("Goal" :induct (len places) :expand (price nil costs p))))
