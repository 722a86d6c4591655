/* The RP2350's main SRAM, to which board/pico2/boot.S copies the image. */
MEMORY { SRAM (rwx) : ORIGIN = 0x20000000, LENGTH = 512K }
REGION_ALIAS("ARENA", SRAM)
REGION_ALIAS("SOLVER", SRAM)
INCLUDE sections.ld

ASSERT(_start == ORIGIN(SRAM), "boot.S enters the image at its first byte")
