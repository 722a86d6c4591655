# `make help` lists the targets. Each folder's rules are in its own fragment.
VERSION := $(shell cat VERSION)
BUILD := build
VENV := .venv
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Werror

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
MAKEFLAGS += --no-builtin-rules

include scripts/setup.mk
include firmware/firmware.mk
include bsp/bsp.mk
include linker/image.mk
include hosttools/hosttools.mk
include board/board.mk
include release/release.mk
include tests/tests.mk
include tests/proofs/proofs.mk
include tests/engine/engine.mk
include tests/netlist/netlist.mk
include tests/fuzz/fuzz.mk

.PHONY: all demo run help clean

all: $(FIRMWARE) $(NATIVE) $(DLXCTL) ## the firmware for QEMU and for this computer, dlxctl and the library

demo: all | needs-run ## solve a Sudoku and an exact-cover file on the firmware in QEMU
	$(DLXCTL) sudoku docs/examples/sudoku.txt
	$(DLXCTL) solve --all docs/examples/rota.dlx

run: all | needs-run ## the firmware's console in QEMU; Ctrl-] leaves
	$(DLXCTL) console

help: ## this list
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' $(MAKEFILE_LIST) | sort | awk -F'|' '{printf "  %-15s %s\n", $$1, $$2}'

clean: ## remove what was built
	rm -rf $(BUILD)

# Verilator's own lists, V*.d, would have every goal build the simulators' sources first.
-include $(shell find $(BUILD) -name '*.d' ! -name 'V*' 2>/dev/null)
