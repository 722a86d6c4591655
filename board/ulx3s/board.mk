# FPGA=45k for the 45F.
FPGA ?= 85k
FPGA_PACKAGE := CABGA381
LOADER_BOARD := ulx3s
ifeq ($(FPGA),85k)
# Further engines, which fill the block RAM. See board/rtl/engine/team/team.v.
SMALL_HELPERS ?= 10
LARGE_HELPERS ?= 6
endif
# The FT231X's limit.
BOARD_BAUD_MAX := 3000000
