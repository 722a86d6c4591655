; The solver ends: any calls that build a problem, dlx_start, and then enough slices.
(in-package "ACL2")
(include-book "../caller")
(local (include-book "search"))
(local (include-book "../search/start"))
(local (include-book "../answers/fours"))
(local (include-book "../builder/ready"))

(local (in-theory (union-theories '(mv-nth-of-cons (:e zp) (:e binary-+) (:e natp))
                                  (theory 'minimal-theory))))
(local (in-theory (disable mv-nth)))

(local (defthm built-problem-ends
  (implies (and (build-readied d c) (all-slices slices) (<= (enough-calls) (len slices)))
           (seq ((mv status d c) (c.dlx_finish d c))
                ((mv started d c) (c.dlx_start d c))
                ((mv outcome d c) (search-in-slices slices d c))
                (implies (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))))
  :rule-classes nil
  :hints ((let* ((finished '(c.dlx_finish d c))
                 (started `(c.dlx_start (mv-nth 1 ,finished) (mv-nth 2 ,finished))))
            `(:use ((:instance start-gives-searching (p (build-problem d c))
                               (d (mv-nth 1 ,finished)) (c (mv-nth 2 ,finished)))
                    (:instance search-ends (p (build-problem d c)) (rs nil)
                               (d (mv-nth 1 ,started)) (c (mv-nth 2 ,started)))))))))

(defthm calls-end
  (implies (and (cdllp c) (natp primaries) (natp secondaries)
                (all-slices slices) (<= (enough-calls) (len slices)))
           (seq ((mv d c) (c.dlx_begin d c primaries secondaries))
                ((mv accepted d c) (build calls d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv started d c) (c.dlx_start d c))
                ((mv outcome d c) (search-in-slices slices d c))
                (implies (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c primaries secondaries))
                 (built `(build calls (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory (enable build-is-build-calls)
              :use (build-gives-ready
                    (:instance built-problem-ends (d (mv-nth 1 ,built)) (c (mv-nth 2 ,built))))))))

(defthm fours-end
  (implies (and (cdllp c) (natp items) (< items 8191) (all-fours options items)
                (all-slices slices) (<= (enough-calls) (len slices)))
           (seq ((mv d c) (c.dlx_begin d c items 0))
                ((mv d c) (add-fours options d c))
                ((mv status d c) (c.dlx_finish d c))
                ((mv started d c) (c.dlx_start d c))
                ((mv outcome d c) (search-in-slices slices d c))
                (implies (equal status *DLX_OK*) (equal outcome *DLX_COMPLETE*))))
  :rule-classes nil
  :hints ((let* ((begun '(c.dlx_begin d c items 0))
                 (built `(add-fours options (mv-nth 0 ,begun) (mv-nth 1 ,begun))))
            `(:in-theory (enable fours-have-headers)
              :use ((:instance add-fours-is-build-fours (d (mv-nth 0 ,begun)) (c (mv-nth 1 ,begun)))
                    (:instance build-fours-give-ready (options (as-headers options)))
                    (:instance built-problem-ends (d (mv-nth 0 ,built)) (c (mv-nth 1 ,built))))))))
