/* The 192 KiB of board/rtl/soc.v. The arena's fields and the solver's trail must lie exactly on the
 * engine's block RAMs, which are at either end. The build takes reset_vector from that file. */
MEMORY {
    ARENA (rw) : ORIGIN = 0x1000000C, LENGTH = 100352
    SRAM (rwx) : ORIGIN = reset_vector, LENGTH = 0x1002BBB0 - reset_vector
    SOLVER (rw) : ORIGIN = 0x1002BBB0, LENGTH = 0x10030000 - 0x1002BBB0
}
INCLUDE sections.ld

ASSERT(arena == ORIGIN(ARENA) && SIZEOF(.arena) == LENGTH(ARENA), "the engine cannot find the arena")
ASSERT(solver + SIZEOF(.solver) == 0x10030000, "the engine cannot find the trail")
