# Compiles and links build/PLATFORM/firmware.elf.
CROSS := riscv64-unknown-elf-
FIRMWARE := $(BUILD)/qemu-virt/firmware.elf

# With _zicsr in -march, GCC 12 picks the 64-bit libraries; ISA 2.2 has the CSRs without it.
TARGET_FLAGS := -march=rv32imac -misa-spec=2.2 -mabi=ilp32 --specs=picolibc.specs
# Without jump tables, stack.awk can take each indirect jump for a call.
TARGET_CFLAGS = $(TARGET_FLAGS) $(FIRMWARE_FLAGS) $(WARNINGS) $(OPTIMISE) -g -ffunction-sections \
	-fdata-sections -malign-data=natural -fno-jump-tables -fdebug-prefix-map="$$PWD"=. -MMD -MP

# Speed for what runs once a node or once a byte; size for the rest. picolibc's memset is a byte loop,
# so word loops must not become calls to it. The SPEED flags each spare a hot file from spills.
HOT := firmware/core/dlx% firmware/puzzles/sudoku.c firmware/link/% %/checksum.c bsp/%
OPTIMISE = $(if $(filter $(HOT),$<),-O2 $(SPEED_$(notdir $<)),$(SMALL)) -fno-tree-loop-distribute-patterns
SMALL := -Os -msave-restore -fno-move-loop-invariants
SPEED_dlx_search.c := -fno-ivopts
SPEED_sudoku.c := -fno-schedule-insns

# The SoC's reset vector is the hardware's to define. Its SRAM starts on a 32 KiB boundary.
SOC_RESET_VECTOR := 0x$(shell sed -n "s/.* RESET_VECTOR = 32'h\\(....\\)_\\(....\\);.*/\\1\\2/p" board/rtl/soc.v)
SOC_RESET_OFFSET := $(shell echo $$(($(SOC_RESET_VECTOR) % 0x8000)))

# The simulated SoC's fastest serial rate. A board has its own.
BAUD_MAX := 3000000

image_parts = linker/$(1).ld linker/sections.ld linker/stack.awk $(IMAGE_NEEDS_$(1)) \
	$(patsubst %,$(BUILD)/$(1)/%.o,$(basename $(FIRMWARE_SOURCES) $(call bsp_sources,$(1))))
IMAGE_NEEDS_soc := board/rtl/soc.v

define link_image
$(call say,LINK)$(CROSS)gcc $(TARGET_FLAGS) -nostartfiles -Llinker \
	$(if $(filter linker/soc.ld,$<),-Xlinker --defsym=reset_vector=$(SOC_RESET_VECTOR) -Xlinker --defsym=soc_baud_max=$(BAUD_MAX)) -T$< \
	-Wl,--gc-sections,--no-warn-rwx-segments,-Map=$(@:.elf=.map) $(filter %.o,$^) -o $@
$(call say,STACK){ export LC_ALL=C; $(CROSS)objdump -r $(filter %.o,$^) && $(CROSS)objdump -hdl --no-show-raw-insn $@; } \
	| awk -f linker/stack.awk >$(@:.elf=.stack)
endef

define platform_rules
$(BUILD)/$(1)/%.o: %.c VERSION linker/image.mk | needs-build
	@mkdir -p $$(@D)
	$$(call say,CC)$(CROSS)gcc $$(TARGET_CFLAGS) -c $$< -o $$@

$(BUILD)/$(1)/%.o: %.S linker/image.mk | needs-build
	@mkdir -p $$(@D)
	$$(call say,AS)$(CROSS)gcc $$(TARGET_CFLAGS) -c $$< -o $$@

$(BUILD)/$(1)/firmware.elf: $(call image_parts,$(1))
	$$(link_image)
endef
$(foreach platform,$(PLATFORMS),$(eval $(call platform_rules,$(platform))))

$(BUILD)/%/firmware.bin: $(BUILD)/%/firmware.elf
	$(call say,BIN)$(CROSS)objcopy -O binary $< $@

.PHONY: size
size: $(FIRMWARE) ## the parts of the firmware image and its deepest stack, in bytes
	@$(CROSS)size -A $< | awk '$$1 ~ /^\.(text|rodata|data|bss|solver|arena|stack)$$/ \
		{ printf "%-8s %7d\n", $$1, $$2; if (!start) start = $$3; end = $$3 + $$2 } \
		END { printf "%-8s %7d of %d, with padding\n", "total", end - start, 192 * 1024 }'
	@head -1 $(<:.elf=.stack)
