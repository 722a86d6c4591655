/* Trap entry for a core without minstret and mcycle. */
#include "riscv/entry.inc"

    begin_trap_entry
    addi sp, sp, -64
    on_stack sw, 0, SCRATCH, OTHERS
    call platform_interrupt
    on_stack lw, 0, SCRATCH, OTHERS
    addi sp, sp, 64
    end_trap_entry
