/* Reset, and the ways back to an empty stack. */
#include "riscv/stack.h"

#define MSTATUS_MIE 8

    .section .reset, "ax"
    .globl _start
_start:
    .option push
    .option norelax
    csrci mstatus, MSTATUS_MIE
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

    .text
    .globl exception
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
