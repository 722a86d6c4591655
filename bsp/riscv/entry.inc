/* The two ends of trap_entry, which counters/ and no_counters/ each put together. */

/* Sends an exception on its way. For an interrupt, frees t0. */
.macro begin_trap_entry
    .text
    .balign 4
    .globl trap_entry
trap_entry:
    csrw mscratch, t0
    csrr t0, mcause
    bltz t0, 1f
    j exception /* sp may be the cause, so it is not touched yet */
1:
.endm

.macro end_trap_entry
    csrr t0, mscratch
    mret
.endm

/* Stores or loads each register, a word apart from `first`(sp) up. */
.macro on_stack op, first, registers:vararg
    .set offset, \first
    .irp register, \registers
    \op \register, offset(sp)
    .set offset, offset + 4
    .endr
.endm

/* With t0, these are all that a C function may change. */
#define SCRATCH t1, t2, a0
#define OTHERS ra, t3, t4, t5, t6, a1, a2, a3, a4, a5, a6, a7
