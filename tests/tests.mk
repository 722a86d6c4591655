# Unit tests run on the host under sanitizers; end-to-end tests run the real images.
UNIT_TESTS := $(patsubst %.c,$(BUILD)/sanitized/%,$(wildcard tests/unit/test_*.c))
UNIT_MODEL := $(BUILD)/sanitized/tests/unit/model.o
HOSTED_SOURCES := $(filter-out firmware/main.c,$(FIRMWARE_SOURCES)) bsp/shared/serial.c \
	$(BSP_VIRTUAL) bsp/host/platform.c

$(UNIT_TESTS): %: %.o $(HOSTED_SOURCES:%.c=$(BUILD)/sanitized/%.o)
	$(call say,LINK)$(CC) $(SANITIZE) $^ -lcmocka $(DLXCTL_LIBS) -o $@

.PHONY: test test-unit test-e2e test-toolchain bench lint

test: test-unit test-engine prove-engine test-e2e ## test the firmware, the SoC and dlxctl

test-unit: $(UNIT_TESTS) | needs-test
	@set -e; for program in $^; do $$program; done

test-e2e: all sim prove $(UF2) $(DLXCTL)-sanitized | needs-run needs-test needs-debug needs-flash needs-prove needs-formal
	$(VENV)/bin/pytest -q -n 2 --dist worksteal tests/e2e

test-toolchain: | needs-test needs-translate needs-prove needs-sim needs-formal needs-rust ## test rar2c and c2verilog
	$(VENV)/bin/pytest -q -n 2 --dist worksteal tests/toolchain

$(BUILD)/sanitized/tests/unit/test_ledger: $(BUILD)/sanitized/hosttools/dlxctl/audit/ledger.o
$(BUILD)/sanitized/tests/unit/test_usb: $(patsubst %.c,$(BUILD)/sanitized/%.o,$(wildcard bsp/usb/*.c))
$(addprefix $(BUILD)/sanitized/tests/unit/test_,solver tally seek cheapest): $(UNIT_MODEL)
$(UNIT_TESTS:=.o) $(UNIT_MODEL): | needs-test

# The public Sudoku sets, where they lie beside the project.
SUDOKU ?= $(wildcard $(addprefix ../shared/public/sudoku/,top95.txt 17clue-first1000.txt))
ORLIB ?= $(wildcard ../shared/public/spp)

bench: all sim-team hardware | needs-run needs-bench needs-fpga ## measure; SUDOKU= names files of puzzles
	ORLIB=$(ORLIB) PYTHONPATH=hosttools:tests/e2e/support \
		$(VENV)/bin/python tests/bench/bench.py --sudoku $(SUDOKU) --parts $(PARTS)

sources = $(shell find $(1) -name '$(2)' | sort)
C_FOLDERS := firmware bsp hosttools tests
TARGET_ONLY := $(filter-out $(HOSTED_SOURCES) $(NATIVE_SOURCES) bsp/usb/%,$(call sources,bsp,*.c))
TIDY := xargs -P2 -I{} clang-tidy --quiet {} --

lint: lint-engine | needs-build needs-test needs-lint needs-translate needs-rust ## formatters and static checks
	clang-format --dry-run --Werror $(call sources,$(C_FOLDERS),*.[ch])
	@printf '%s\n' $(filter-out $(TARGET_ONLY),$(call sources,$(C_FOLDERS),*.c)) | \
		$(TIDY) $(HOST_FLAGS) -fno-caret-diagnostics
	@printf '%s\n' $(TARGET_ONLY) | \
		$(TIDY) $(FIRMWARE_FLAGS) --target=riscv32 -march=rv32imac -ffreestanding -fno-caret-diagnostics
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/mypy tests/bench hosttools/c2acl2 hosttools/c2verilog hosttools/rar2c
	shellcheck .ci/run scripts/tools release/install release/dist release/dlxctl.bash board/debug board/ecp5/program board/pico2/flash tests/proofs/certify tests/engine/formal tests/fuzz/run
