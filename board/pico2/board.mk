image: $(UF2)

flash: $(UF2)
	@board/pico2/flash $< $(if $(DRIVE),'$(DRIVE)')

bitstream load:
	@echo "the Pico 2 has no FPGA: use 'make image' or 'make flash'" >&2; exit 2
