# A RISC-V platform is a folder here, and a memory map of the same name in linker/.
PLATFORMS := qemu-virt soc
BSP_SHARED := bsp/shared/serial.c bsp/shared/watchdog.c
BSP_VIRTUAL := bsp/shared/virtual.c bsp/shared/no_engine.c
BSP_SHARED_qemu-virt := $(BSP_VIRTUAL)
bsp_sources = $(sort $(wildcard bsp/riscv/*.S bsp/riscv/*.c bsp/$(1)/*.c) $(BSP_SHARED) $(BSP_SHARED_$(1)))

# The firmware as a program for this computer, for dlxctl --native.
NATIVE := $(BUILD)/native/dlxfw
NATIVE_SOURCES := $(FIRMWARE_SOURCES) $(wildcard bsp/native/*.c) $(BSP_SHARED) $(BSP_VIRTUAL)
NATIVE_FLAGS = $(CFLAGS) -flto

$(BUILD)/native/%.o: %.c VERSION bsp/bsp.mk | needs-build
	@mkdir -p $(@D)
	$(call say,CC)$(CC) $(FIRMWARE_FLAGS) -D_GNU_SOURCE $(WARNINGS) $(NATIVE_FLAGS) -MMD -MP -c $< -o $@

$(NATIVE): $(NATIVE_SOURCES:%.c=$(BUILD)/native/%.o)
	$(call say,LINK)$(CC) $(NATIVE_FLAGS) $(LDFLAGS) $^ -o $@
