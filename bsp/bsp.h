/* All that the firmware asks of its hardware. A platform is a folder that implements this. */
#ifndef DLXFW_BSP_H
#define DLXFW_BSP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

extern const char bsp_board_name[];

/* Serial input waits in a ring of this many bytes, which holds a window of the checked mode. */
#define BSP_SERIAL_RING 4096U

#define BSP_CTRL_C 3
#define BSP_SERIAL_EMPTY (-1)
#define BSP_SERIAL_OVERRUN (-2) /* bytes were lost at this point in the stream */

/* The next byte (0 to 255), or one of the two values above. Never waits. */
int bsp_serial_read(void);

/* How many reads would not be BSP_SERIAL_EMPTY, and what the one at `offset` would give. */
size_t bsp_serial_waiting(void);
int bsp_serial_peek(size_t offset);

/* Says that losses will now be made good, so the UART may be set up for speed at the risk of a
 * byte. */
void bsp_serial_favour_speed(void);

/* The rates, above its first, that the line can carry; both 0 if there are none.
 * bsp_serial_set_baud changes to one once all is sent. The platform goes back by itself when the
 * host talks at the first rate. */
typedef struct {
    uint32_t least, most;
} bsp_rates;

bsp_rates bsp_serial_rates(void);
void bsp_serial_set_baud(uint32_t baud);

/* Output waits in a ring too, so that a reply can go out during the next search. bsp_serial_write
 * waits only for room there. bsp_serial_push gives the UART what it will take, and says whether any
 * is left. */
void bsp_serial_write(const char *bytes, size_t length);
bool bsp_serial_push(void);

static inline void bsp_serial_flush(void)
{
    while (bsp_serial_push()) {
    }
}

/* Sleeps until serial input is waiting. It may return sooner, and does while output is left. */
void bsp_wait(void);

/* Work done outside interrupt handlers. Only differences mean anything, and none across a wait.
 * Each stays 0 where there is no true count of it. */
typedef struct {
    uint64_t instructions, cycles;
} bsp_counters;

bsp_counters bsp_read_counters(void);

/* A search engine in hardware, which works on the firmware's arena and writes its solver's trail.
 */
extern const bool bsp_has_engine;

#define BSP_ENGINE_TRAIL_BYTES 16384U

typedef struct {
    uint32_t solutions, tried, updates; /* in this slice, by all the engines */
    uint32_t work;                      /* their cycles of search, but for what several repeat */
    uint32_t helpers, searching;        /* that share the search; and that have not finished */
    uint32_t top;                       /* the number of the trail's last record */
    bool over;                          /* the search is complete, and the arena restored */
    bool lost;                          /* it met a damaged arena */
} bsp_engine_slice;

/* Further engines, each with an arena of its own, which can help it count: how many the
 * platform has, if any of them takes a matrix of so many nodes; or else 0. */
uint32_t bsp_engine_helpers(uint32_t nodes);

/* Begins a search. With a `cut`, the helpers that the matrix fits share it, in some 2^(cut / 4)
 * subtrees. Its solutions cannot then be read, and a slice may find more than are wanted. */
#define BSP_ENGINE_CUT_MAX 63U
void bsp_engine_start(uint32_t primaries, uint32_t nodes, uint32_t cut);

/* Searches for under a millisecond, or an eighth as long if `brief`, or until it has `wanted`
 * solutions (0: any number). */
bsp_engine_slice bsp_engine_run(uint16_t wanted, bool brief);

/* A sudoku_linker (puzzles/sudoku.h). The CPU sees its work after bsp_engine_publish. */
void bsp_engine_link_items(uint32_t last);
void bsp_engine_link_cell(uint32_t first, uint32_t cell, uint32_t row, uint32_t column,
                          uint32_t box);

/* Lets the CPU see what the engine has written. */
void bsp_engine_publish(void);

/* Restores the arena. False if it is damaged, or a helper's copy is. */
bool bsp_engine_stop(void);

/* While this is on, a Ctrl-C that finds it on for BSP_STUCK_MS without a new call abandons the
 * work, as a trap would. That is twice what the slowest platform takes to hide a whole arena 64
 * times. */
#define BSP_STUCK_MS 1000U
void bsp_watch(bool on);

/* A clock that wraps. */
uint32_t bsp_milliseconds(void);

typedef enum {
    BSP_IDLE,
    BSP_SEARCHING,
    BSP_FAULTED,
} bsp_activity;

/* On the LED. */
void bsp_show(bsp_activity activity);

/* How many bytes of the stack have never been used. */
size_t bsp_stack_headroom(void);

typedef enum {
    BSP_FAULT_INSTRUCTION,
    BSP_FAULT_ACCESS,
} bsp_fault;

/* Traps on purpose, to show that the trap path works. */
_Noreturn void bsp_provoke(bsp_fault fault);

/* Sends what is left to send, and restarts the device. */
_Noreturn void bsp_reset(void);

/* The firmware's two entry points. firmware_recover is entered on an empty stack after a trap. */
_Noreturn void firmware_main(void);
_Noreturn void firmware_recover(const char *cause, uint32_t pc, uint32_t address);

#endif
