FPGA := 45k
FPGA_PACKAGE := CABGA381
LOADER_BOARD := colorlight-i9
# The carrier's STM32F103 has a UART clock of 36 MHz, and takes 16 cycles for a bit at least.
BOARD_BAUD_MAX := 2250000
