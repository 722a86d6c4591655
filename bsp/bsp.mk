# A RISC-V platform is a folder here, a memory map of the same name in linker/, and the parts that it
# takes from the other folders.
PLATFORMS := qemu-virt soc pico2
BSP_SHARED := bsp/shared/serial.c bsp/shared/watchdog.c
BSP_VIRTUAL := bsp/shared/virtual.c bsp/shared/no_engine.c
BSP_PARTS_qemu-virt := bsp/riscv/counters $(BSP_VIRTUAL)
BSP_PARTS_soc := bsp/riscv/counters
BSP_PARTS_pico2 := bsp/riscv/counters bsp/usb bsp/shared/no_engine.c
bsp_sources = $(sort $(foreach part,bsp/riscv bsp/$(1) $(BSP_SHARED) $(BSP_PARTS_$(1)),\
	$(filter %.c,$(part)) $(wildcard $(part)/*.[cS])))

# The firmware as a program for this computer, for dlxctl --native.
NATIVE := $(BUILD)/native/dlxfw
NATIVE_SOURCES := $(FIRMWARE_SOURCES) $(wildcard bsp/native/*.c) $(BSP_SHARED) $(BSP_VIRTUAL)
NATIVE_FLAGS = $(CFLAGS) -flto

$(BUILD)/native/%.o: %.c VERSION bsp/bsp.mk | needs-build
	@mkdir -p $(@D)
	$(call say,CC)$(CC) $(FIRMWARE_FLAGS) -D_GNU_SOURCE $(WARNINGS) $(NATIVE_FLAGS) -MMD -MP -c $< -o $@

$(NATIVE): $(NATIVE_SOURCES:%.c=$(BUILD)/native/%.o)
	$(call say,LINK)$(CC) $(NATIVE_FLAGS) $(LDFLAGS) $^ -o $@
