# `make setup` installs tools by group; every other target only checks for its groups.
GROUPS_demo := run
GROUPS_run := run
GROUPS_install := run
GROUPS_sim := core sim
GROUPS_bitstream := core fpga
GROUPS_load := $(GROUPS_bitstream) debug
ifneq ($(BOARD),pico2)
GROUPS_image := $(GROUPS_bitstream)
GROUPS_flash := $(GROUPS_bitstream) flash
endif
GROUPS_debug := $(GROUPS_sim) run debug
GROUPS_test-unit := test
GROUPS_test-engine := sim
GROUPS_test-team := $(GROUPS_sim) test
GROUPS_test-netlist := $(GROUPS_bitstream) sim test
GROUPS_prove := translate prove
GROUPS_hardware := translate
GROUPS_test-toolchain := $(GROUPS_prove) sim test formal rust
GROUPS_test-e2e := $(GROUPS_debug) $(GROUPS_prove) flash test formal
GROUPS_test := $(GROUPS_test-e2e)
GROUPS_fuzz := fuzz
GROUPS_prove-engine := formal
GROUPS_bench := $(GROUPS_sim) run bench translate fpga
GROUPS_lint := $(GROUPS_sim) test lint translate rust

TOOL_GROUPS := $(sort $(shell sed -n 's/^\([a-z]*\) .*/\1/p' scripts/packages.txt))
OTHER_GOALS := $(filter-out setup,$(MAKECMDGOALS))
SETUP_GROUPS := $(if $(OTHER_GOALS),$(sort build $(foreach g,$(OTHER_GOALS),$(GROUPS_$(g)))),$(TOOL_GROUPS))

.PHONY: setup
setup: ## install what the other goals need, or everything when alone
	@scripts/tools install $(SETUP_GROUPS)

needs-%: $(filter setup,$(MAKECMDGOALS))
	@scripts/tools check $*

# Starts a recipe: a short line in place of the command, unless V=1.
say = $(if $(V),,@printf '  %-6s %s\n' $(1) $@; )
