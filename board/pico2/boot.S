/* What the flash holds: a loader, the block that makes the boot ROM run it, and the firmware, whose
 * file is PAYLOAD. */
#define SRAM 0x20000000

    .option norelax
    .globl _start
_start: /* with no other entry point named, the boot ROM jumps to the first byte */
    la a0, payload
    la a1, payload_end
    li a2, SRAM
    mv a3, a2
copy:
    lw a4, 0(a0)
    sw a4, 0(a3)
    addi a0, a0, 4
    addi a3, a3, 4
    bltu a0, a1, copy
    fence.i
    jr a2

    .balign 4 /* and within the first 4 KiB */
    .word 0xFFFFDED3 /* a block starts */
    .word 0x11010142 /* an executable image, for RISC-V, on the RP2350 */
    .word 0x000001FF /* that was the last item, of one word in all */
    .word 0          /* the next block is this one */
    .word 0xAB123579 /* it ends */

payload:
    .incbin PAYLOAD
    .balign 4
payload_end:
