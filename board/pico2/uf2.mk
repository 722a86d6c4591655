# The Pico 2's firmware, behind its loader, in the file format that its boot ROM takes.
PICO2 := $(BUILD)/pico2
UF2 := $(PICO2)/dlxfw.uf2

# Assembles $< around the file that is the second prerequisite, and keeps the bare bytes.
wrap = $(CROSS)gcc $(TARGET_FLAGS) -DPAYLOAD='"$(word 2,$^)"' $(1) $< -o $@.o && $(CROSS)objcopy -O binary $@.o $@

$(PICO2)/flash.bin: board/pico2/boot.S $(PICO2)/firmware.bin linker/pico2-boot.ld
	$(call say,BOOT)$(call wrap,-nostdlib -nostartfiles -Tlinker/pico2-boot.ld) && truncate -s %256 $@

$(UF2): board/pico2/uf2.S $(PICO2)/flash.bin
	$(call say,UF2)$(call wrap,-c -DPAGES=$$(($$(wc -c <$(word 2,$^)) / 256)))
