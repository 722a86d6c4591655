/* The layout on every platform. A platform's script defines the regions SRAM, ARENA and
 * SOLVER, which may be one, and includes this. */
ENTRY(_start)

STACK_SIZE = 3K;

SECTIONS
{
    .text : { KEEP(*(.reset)) *(.text .text.*) } > SRAM
    .rodata : { *(.rodata .rodata.* .srodata .srodata.*) . = ALIGN(4); } > SRAM
    .data : { *(.data .data.* .sdata .sdata.* .tdata .tbss) } > SRAM

    /* QEMU is slow to store into a page that also holds code; the constants keep them apart. */
    .bss (NOLOAD) : ALIGN(16) {
        bss_start = .;
        __global_pointer$ = . + 0x800;
        *(.sbss .sbss.*)
        *(.bss.prices EXCLUDE_FILE(*workspace.o) .bss EXCLUDE_FILE(*workspace.o) .bss.*) *(COMMON)
        . = ALIGN(16);
        bss_end = .;
    } > SRAM

    .stack (NOLOAD) : ALIGN(16) {
        stack_bottom = .;
        . += STACK_SIZE;
        stack_top = .;
    } > SRAM

    /* Not cleared at start-up: dlx_begin and cdll_init take any bytes. The solver is last, so that
     * a trail which a damaged arena makes overflow runs over nothing. */
    .arena (NOLOAD) : { *(.bss.arena) } > ARENA
    .solver (NOLOAD) : { *(.bss.solver) } > SOLVER

    /DISCARD/ : { *(.eh_frame .eh_frame_hdr) }
}

ASSERT(SIZEOF(.data) == 0, "initialised data would not survive a reset: make it const or zero")
ASSERT(SIZEOF(.arena) > 0 && SIZEOF(.arena) <= 100K, "the arena must take at most 100 KiB")
ASSERT(!DEFINED(malloc) && !DEFINED(calloc) && !DEFINED(realloc) && !DEFINED(free)
       && !DEFINED(sbrk) && !DEFINED(_sbrk), "the firmware has no heap: do not link an allocator")
