# FPGA=45k for the 45F.
FPGA ?= 85k
FPGA_PACKAGE := CABGA381
LOADER_BOARD := ulx3s
CONFIG_FILTER := awk -f board/ulx3s/pull-ups.awk
# The FT231X's limit.
BOARD_BAUD_MAX := 3000000
