# dlxctl, and a copy with sanitizers for the tests.
DLXCTL := $(BUILD)/dlxctl
DLXCTL_SOURCES := $(sort $(shell find hosttools/dlxctl -name "*.c"))
DLXCTL_SHARED := $(wildcard $(foreach d,core format link puzzles,firmware/$(d)/*.c))
DLXCTL_PACKAGES := glib-2.0 jansson

CFLAGS ?= -O2 -g
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
HOST_FLAGS = $(FIRMWARE_FLAGS) -D_GNU_SOURCE -Ihosttools/dlxctl \
	$(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(DLXCTL_PACKAGES)))
DLXCTL_LIBS = $(shell pkg-config --libs $(DLXCTL_PACKAGES))

$(BUILD)/host/%.o: %.c VERSION | needs-build
	@mkdir -p $(@D)
	$(call say,CC)$(CC) $(HOST_FLAGS) $(WARNINGS) $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/sanitized/%.o: %.c VERSION | needs-build
	@mkdir -p $(@D)
	$(call say,CC)$(CC) $(HOST_FLAGS) $(WARNINGS) $(SANITIZE) -MMD -MP -c $< -o $@

$(DLXCTL): $(patsubst %.c,$(BUILD)/host/%.o,$(DLXCTL_SOURCES) $(DLXCTL_SHARED))
	$(call say,LINK)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(DLXCTL_LIBS) -o $@

$(DLXCTL)-sanitized: $(patsubst %.c,$(BUILD)/sanitized/%.o,$(DLXCTL_SOURCES) $(DLXCTL_SHARED))
	$(call say,LINK)$(CC) $(SANITIZE) $^ $(DLXCTL_LIBS) -o $@

# The list and the solver as Verilog, from the C that is proved.
HARDWARE := $(BUILD)/hardware/dlx_core.v
HARDWARE_SOURCES := $(addprefix firmware/core/,cdll.c dlx_build.c dlx_search.c dlx_report.c)

.PHONY: hardware lint-hardware
hardware: $(HARDWARE) ## the list and the solver as Verilog, in build/hardware

$(HARDWARE): $(HARDWARE_SOURCES) $(wildcard firmware/core/*.h hosttools/c2acl2/*.py \
		hosttools/c2verilog/*.*) | needs-translate
	$(call say,HDL)PYTHONPATH=hosttools $(VENV)/bin/python -m c2verilog --name dlx_core --out $(@D) \
		$(HARDWARE_SOURCES)

lint: lint-hardware
lint-hardware: $(HARDWARE) | needs-sim
	verilator --lint-only -Wall $(<D)/*.v
