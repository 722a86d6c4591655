/* Trap entry that measures what each interrupt costs, so that counters.c can take it off. */
#include "riscv/entry.inc"

/* Adds the growth of a counter since trap entry to one word of interrupt_cost. */
.macro charge csr, saved, offset, unseen
    lw t1, \saved(sp)
    lw t2, \offset(a0)
    sub t2, t2, t1
    csrr t0, \csr
    addi t0, t0, \unseen
    add t2, t2, t0
    sw t2, \offset(a0)
.endm

    begin_trap_entry
    csrr t0, minstret
    addi sp, sp, -80
    sw t0, 48(sp)
    csrr t0, mcycle
    sw t0, 52(sp)
    on_stack sw, 56, SCRATCH
    on_stack sw, 0, OTHERS
    call platform_interrupt
    on_stack lw, 0, OTHERS
    la a0, interrupt_cost
    charge mcycle, 52, 4, 0
    charge minstret, 48, 0, 13 /* 3 instructions before the first reading, 10 from this one on */
    on_stack lw, 56, SCRATCH
    addi sp, sp, 80
    end_trap_entry
