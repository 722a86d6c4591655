/* Reset and trap entry. */
#include "riscv/stack.h"

#define MSTATUS_MIE 8

    .section .reset, "ax"
    .globl _start
_start:
    .option push
    .option norelax
    csrci mstatus, MSTATUS_MIE
    csrw mie, zero /* a reset need not clear it */
    csrr t0, mhartid
    bnez t0, park
    la t0, trap_entry
    csrw mtvec, t0
    la gp, __global_pointer$
    .option pop
    la sp, stack_top

    /* Nothing is in .data (the linker script checks), so a reset needs no fresh image. */
    la a0, bss_start
    la a1, bss_end
    li a2, 0
    call fill
    la a0, stack_bottom
    la a1, stack_top
    li a2, STACK_PAINT
    call fill
    tail riscv_start

/* Every hart starts here, and only the first runs the firmware. */
park:
    wfi
    j park

/* Fills a0 up to a1, a multiple of 16 bytes, with the word a2. */
fill:
    sw a2, 0(a0)
    sw a2, 4(a0)
    sw a2, 8(a0)
    sw a2, 12(a0)
    addi a0, a0, 16
    bltu a0, a1, fill
    ret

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

.macro caller_saved op
    .set offset, 0
    .irp register, ra, t3, t4, t5, t6, a1, a2, a3, a4, a5, a6, a7
    \op \register, offset(sp)
    .set offset, offset + 4
    .endr
.endm

    .text
    .balign 4
trap_entry:
    csrw mscratch, t0
    csrr t0, mcause
    bgez t0, exception /* sp may be the cause, so it is not touched yet */
    csrr t0, minstret
    addi sp, sp, -80
    sw t0, 48(sp)
    csrr t0, mcycle
    sw t0, 52(sp)
    sw t1, 56(sp)
    sw t2, 60(sp)
    sw a0, 64(sp)
    caller_saved sw
    call platform_interrupt
    caller_saved lw
    la a0, interrupt_cost
    charge mcycle, 52, 4, 0
    charge minstret, 48, 0, 13 /* 3 instructions before the first reading, 10 from this one on */
    lw t1, 56(sp)
    lw t2, 60(sp)
    lw a0, 64(sp)
    addi sp, sp, 80
    csrr t0, mscratch
    mret

exception:
    .option push
    .option norelax
    la gp, __global_pointer$
    .option pop
    la sp, stack_top
    tail trap_exception

/* trap_abandon(cause, address): calls trap_resume(cause, address) on an empty stack. */
    .globl trap_abandon
trap_abandon:
    la sp, stack_top
    tail trap_resume
