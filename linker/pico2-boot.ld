/* board/pico2/boot.S, at the start of the flash. */
SECTIONS { .text 0x10000000 : { KEEP(*(.text)) } }
