# Translates firmware/core afresh, and certifies the books of this folder against the result.
PROOFS := $(BUILD)/proofs
PROVED_SOURCES := $(sort $(wildcard firmware/core/*.c)) firmware/core/dlx_bulk.h firmware/core/dlx_guest.h
# These files' contracts speak of the code below them, so each has a book of its own.
PROVED_APART := dlx_choose dlx_advance dlx_backtrack dlx_search dlx_report dlx_fork dlx_order \
	dlx_seek dlx_ways dlx_tally dlx_prices dlx_bound dlx_levy dlx_cheapest
# The books know these by name, so that they can be tuned.
PROVED_CONSTANTS := LONG_COLUMN LOOK_AHEAD_BASE LOOK_AHEAD_RATIO ROUNDS_MAX DLX_WEIGHTS \
	DLX_NO_CEILING DLX_TAX_UNIT DLX_TAX_MAX GAINS_MAX LOSSES_MAX PASSES_A_FORK
C2ACL2 := PYTHONPATH=hosttools $(VENV)/bin/python -m c2acl2

.PHONY: translate prove
translate: | needs-translate
	@rm -rf $(PROOFS)
	$(C2ACL2) --out $(PROOFS)/code --contracts contracts $(PROVED_APART:%=--apart %) \
		$(PROVED_CONSTANTS:%=--constant %) $(PROVED_SOURCES)

prove: translate | needs-prove ## prove the theorems about firmware/core in ACL2
	@cd tests/proofs && cp --parents *.lisp */*.lisp $(abspath $(PROOFS))
	@MAKEFLAGS=-j$$(nproc) tests/proofs/certify $(PROOFS)
	@sed -n 's/^Proved: /&/p' $(PROOFS)/theorems.log
