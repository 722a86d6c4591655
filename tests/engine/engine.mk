# The search engines alone, Verilated, against firmware/core.
COSIM := $(BUILD)/cosim
COSIM_SOURCES := $(wildcard tests/engine/*.cpp)
COSIM_RTL := $(sort $(wildcard board/rtl/engine/*.v board/rtl/engine/*/*.v)) board/rtl/block_ram.v
COSIM_OBJECTS := $(patsubst %.c,$(BUILD)/host/%.o,tests/engine/files.c $(DLXCTL_SHARED) \
	$(filter-out %/main.c,$(DLXCTL_SOURCES)))
COSIM_FLAGS := -std=c++17 -D_Static_assert=static_assert -I$(CURDIR)/firmware
COSIM_VERILATOR := verilator -Wall --assert -DCHECK_COLLISIONS --top-module engine -GSMALL_HELPERS=2 -GLARGE_HELPERS=1 \
	tests/engine/cosim.vlt $(COSIM_RTL)

# Those without multiplicities that fit the arena. LARGE=1 adds some minutes' worth.
COSIM_PROBLEMS := dominoes-6x6 edges-3x3 langford-8 queens-10 \
	$(if $(LARGE),colourings-4x5 dominoes-6x8 edges-4x4 langford-11 latin-6-reduced \
	partitions-9 pentominoes-3x20 queens-12 soma)

.PHONY: sim-team test-team test-engine prove-engine lint-engine

$(COSIM): $(COSIM_RTL) $(COSIM_SOURCES) $(wildcard tests/engine/*.h) tests/engine/cosim.vlt \
		$(COSIM_OBJECTS) | needs-sim
	@rm -f $@
	$(call say,SIM)MAKEFLAGS= $(COSIM_VERILATOR) --cc --exe --build -j 2 -O3 --x-initial unique \
		--Mdir $@.verilated -o $(abspath $@) -CFLAGS '$(COSIM_FLAGS)' \
		-LDFLAGS '$(abspath $(COSIM_OBJECTS)) $(DLXCTL_LIBS)' \
		-MAKEFLAGS 'OPT_FAST=-O1 OPT_GLOBAL=-O0' $(abspath $(COSIM_SOURCES)) >$@.log

test-engine: $(COSIM)
	@$(COSIM) $(COSIM_PROBLEMS:%=tests/bench/problems/%.dlx)

sim-team: sim
	@$(MAKE) --no-print-directory sim BOARD=ulx3s FPGA=85k

test-team: sim-team $(DLXCTL)-sanitized | needs-test ## test the firmware on the ULX3S's 17 engines
	$(VENV)/bin/pytest -q tests/team

prove-engine: | needs-formal
	@tests/engine/formal board/rtl/engine

lint-engine: $(COSIM)
	verilator -Wall --lint-only -Wno-DECLFILENAME --top-module formal tests/engine/formal*.v \
		board/rtl/engine/arena.v board/rtl/engine/dance/*.v
	$(COSIM_VERILATOR) --lint-only
	clang-format --dry-run --Werror $(COSIM_SOURCES) tests/engine/*.h
	clang-tidy --quiet $(COSIM_SOURCES) -- $(COSIM_FLAGS) $(WARNINGS) -fno-caret-diagnostics \
		-isystem $(COSIM).verilated \
		$(addprefix -isystem $(shell verilator --getenv VERILATOR_ROOT)/,include include/vltstd)
