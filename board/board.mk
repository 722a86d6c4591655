# The SoC and its simulator; each board's image, and getting it onto the board.
BOARDS := $(patsubst board/%/board.mk,%,$(wildcard board/*/board.mk))
FPGA_BOARDS := $(patsubst board/%/top.v,%,$(wildcard board/*/top.v))
SOC_FIRMWARE := $(BUILD)/soc/firmware
SIM := $(BUILD)/dlxsim
CORE := $(BUILD)/soc/vexriscv.v
CORE_SHA256 := 1c9b88c9713125bcbc154d10204d32e9eb4e1f0d62dd9100290fa91f49a22e8d
CORE_SOURCE := $(VENV)/lib/python3*/site-packages/luna_soc/gateware/cpu/verilog/vexriscv/vexriscv_cynthion+jtag.v
RTL := $(sort $(wildcard board/rtl/*.v board/rtl/engine/*.v board/rtl/engine/*/*.v)) board/ecp5/ecp5_dtm.v $(CORE)

.PHONY: sim image bitstream load flash debug lint-verilog

# The core's debug transport becomes ours. Its public signals become read-only, or Verilator would
# evaluate most of the pipeline three times a cycle in case they had been written.
$(CORE): board/board.mk | needs-core
	@mkdir -p $(@D)
	@echo $(CORE_SHA256) '' $(CORE_SOURCE) | sha256sum --check --quiet
	$(call say,CORE)sed -e 's/^  DebugTransportModuleJtagTap /  ecp5_dtm /' \
		-e '/inWfi/s/verilator public/verilator public_flat_rd/' -e 's|/\* verilator public \*/||' $(CORE_SOURCE) >$@

# SYNTHESIS leaves out the core's strings for waveform viewers.
VERILATOR := verilator -Wall -DSYNTHESIS --timescale 1ns/1ps board/sim/verilator.vlt board/sim/JTAGG.v
SIM_FLAGS := -std=c++17 -DSOC_RESET_OFFSET=$(SOC_RESET_OFFSET) -I$(CURDIR)/hosttools/dlxctl

# The simulator's copies of two files, in which three modules take their clocks from clock_gates.v.
GATED := $(BUILD)/gated/soc.v $(BUILD)/gated/vexriscv.v
SIM_RTL := board/sim/clock_gates.v $(GATED) $(filter-out board/rtl/soc.v $(CORE),$(RTL))
gate = -e '/^ *($(1)) .*\($$/,/\);/s/\(clk *\)/(soc.gates.$(2))/'

$(BUILD)/gated/soc.v: board/rtl/soc.v board/board.mk
$(BUILD)/gated/vexriscv.v: $(CORE)
$(GATED):
	@mkdir -p $(@D)
	$(call say,GATE)sed -E $(call gate,engine,engine_clk) $(call gate,DebugModule|ecp5_dtm,debug_clk) $(filter %.v,$^) >$@

sim: $(SIM) $(SOC_FIRMWARE).bin ## the Verilated SoC, which dlxctl --sim starts; with BOARD=, that board's too

verilate = MAKEFLAGS= $(VERILATOR) $(SIM_RTL) --top-module soc $(SIM_PARAMETERS) --cc --exe --build -j 2 -O3 \
	--x-assign fast --x-initial fast --Mdir $(@D)/verilated -o $(abspath $@) -CFLAGS '$(SIM_FLAGS) $(1) $(2)' \
	-LDFLAGS $(1) -MAKEFLAGS OPT_FAST=-O3 $(abspath $(filter %.cpp %.o,$^)) >$(@D)/verilated.log

# Built twice: a search each way profiles the first build, to guide the second.
define build_simulator
@rm -rf $(@D)/verilated
$(call say,SIM)$(call verilate,-fprofile-generate)
@printf '%s\n' 'queens 9' 'engine off' 'queens 7' | $@ --stdio $(SOC_FIRMWARE).bin >/dev/null && rm $(@D)/verilated/*.o
$(call say,SIM)$(call verilate,-fprofile-use,-Wno-missing-profile)
endef

SIM_PARTS := $(SIM_RTL) $(wildcard board/sim/*) $(BUILD)/host/hosttools/dlxctl/device/baud.o
$(SIM): $(SIM_PARTS) | $(SOC_FIRMWARE).bin needs-sim
	$(build_simulator)

lint: lint-verilog
lint-verilog: $(SIM)
	$(VERILATOR) $(RTL) --lint-only --top-module soc -GSMALL_HELPERS=2 -GLARGE_HELPERS=1
	$(foreach b,$(FPGA_BOARDS),$(VERILATOR) $(RTL) --lint-only --top-module top board/sim/EHXPLLL.v \
		board/ecp5/ecp5_system.v board/$(b)/top.v &&) true
	clang-format --dry-run --Werror board/sim/*.cpp board/sim/*.h
	clang-tidy --quiet board/sim/main.cpp -- $(SIM_FLAGS) $(WARNINGS) -fno-caret-diagnostics -isystem $(BUILD)/verilated \
		$(addprefix -isystem $(shell verilator --getenv VERILATOR_ROOT)/,include include/vltstd)

include board/pico2/uf2.mk

ifneq ($(filter $(BOARD),$(BOARDS)),)
include board/$(BOARD)/board.mk $(if $(filter $(BOARD),$(FPGA_BOARDS)),board/ecp5/ecp5.mk)
else
image bitstream load flash:
	@echo "give BOARD=, one of: $(BOARDS)" >&2; exit 2
endif

image: ## with BOARD=, build what is flashed: build/pico2/dlxfw.uf2, or a bitstream
bitstream: ## with BOARD=, build build/BOARD/dlxfw.bit
load: ## with BOARD=, load it into the FPGA until power-off
flash: ## with BOARD=, write it to the board's flash

DEBUG_NEEDS_qemu-virt := $(FIRMWARE) needs-run
DEBUG_NEEDS_sim := sim

debug: $(or $(DEBUG_NEEDS_$(BOARD)),$(IMAGE:=.elf)) | needs-debug ## with BOARD= (or sim, qemu-virt), GDB
	@board/debug '$(BOARD)' $(GDB_FLAGS)
