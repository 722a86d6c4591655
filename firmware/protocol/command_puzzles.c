/* The puzzles that the device encodes itself. Each reply gives the count and the first solution. */
#include "protocol/commands.h"
#include "protocol/reply.h"
#include "protocol/search.h"
#include "protocol/session.h"
#include "protocol/workspace.h"
#include "puzzles/queens.h"
#include "puzzles/sudoku.h"

static sudoku grid;

static struct {
    uint32_t size;
    uint8_t column[QUEENS_MAX]; /* by row */
} board;

static void add_cell_name(uint32_t cell)
{
    reply_add(" r");
    reply_add_number(cell / grid.side + 1);
    reply_add("c");
    reply_add_number(cell % grid.side + 1);
}

static bool read_grid(span text)
{
    uint32_t first = 0;
    uint32_t second = 0;
    if (sudoku_side(text.length) == 0) {
        reply_begin_error("bad_grid");
        reply_number("cells", text.length);
        reply_finish("a grid has 16, 81 or 256 cells, with no spaces");
    } else if (!sudoku_read(&grid, text, &first)) {
        reply_begin_error("bad_cell");
        add_cell_name(first);
        reply_add_quoted((span){text.at + first, 1});
        reply_finish("is neither a blank ('.' or '0') nor a value of this grid");
    } else if (sudoku_find_clash(&grid, &first, &second)) {
        reply_begin_error("clash");
        add_cell_name(first);
        add_cell_name(second);
        reply_add(" are both");
        reply_add_quoted((span){text.at + first, 1});
        reply_send();
    } else {
        return true;
    }
    return false;
}

static void fill_grid(void)
{
    for (uint32_t c = dlx_next_choice(&solver, 0); c != 0; c = dlx_next_choice(&solver, c)) {
        sudoku_place(&grid, dlx_label(&solver, &arena, c));
    }
}

static dlx_status build_grid(void)
{
    static const sudoku_linker engine = {bsp_engine_link_items, bsp_engine_link_cell};
    const bool by_engine = bsp_has_engine && session_allows_engine();
    const dlx_status status = sudoku_build(&grid, &solver, &arena, by_engine ? &engine : NULL);
    bsp_engine_publish();
    return status;
}

void command_sudoku(span arguments)
{
    search_job job = {.limit = 2, .shown = 1, .on_solution = fill_grid};
    if (!read_grid(span_word(&arguments)) || !search_read_arguments(arguments, &job)) {
        return;
    }
    arena_content = HOLDS_SCRATCH;
    search_meter_on(&job);
    const dlx_status status = build_grid();
    search_meter_off(&job);
    if (status != DLX_OK) {
        reply_too_large(solver.nodes);
        return;
    }
    workspace_seal(); /* the spare slots too would take longer than most searches */
    if (!search_run(&job)) {
        return;
    }
    search_begin_reply(&job);
    if (job.runner.now.solutions > 0) {
        reply_key("grid");
        for (uint32_t cell = 0; cell < grid.side * grid.side; cell++) {
            reply_add_span((span){&SUDOKU_ALPHABET[grid.cell[cell]], 1});
        }
    }
    search_send_reply(&job);
}

static void fill_board(void)
{
    for (uint32_t c = dlx_next_choice(&solver, 0); c != 0; c = dlx_next_choice(&solver, c)) {
        const uint32_t n = board.size;
        const uint32_t k = dlx_label(&solver, &arena, c) % (n * n); /* even if it is damaged */
        board.column[queens_line(n, k / n)] = (uint8_t)queens_line(n, k % n);
    }
}

void command_queens(span arguments)
{
    search_job job = {.limit = SEARCH_ALL, .shown = 1, .on_solution = fill_board};
    uint64_t size = 0;
    if (!span_to_u64(span_word(&arguments), &size) || size == 0 || size > INT32_MAX) {
        reply_error("bad_argument", "give the number of queens, from 1 to " TEXT_OF(QUEENS_MAX));
        return;
    }
    if (size > QUEENS_MAX) {
        reply_too_large(QUEENS_NODES(size));
        return;
    }
    if (!search_read_arguments(arguments, &job)) {
        return;
    }
    arena_content = HOLDS_SCRATCH;
    board.size = (uint32_t)size;
    (void)queens_build(board.size, &solver, &arena); /* it fits */
    workspace_seal();
    workspace_seal_spare_slots();
    if (!search_run(&job)) {
        return;
    }
    search_begin_reply(&job);
    for (uint32_t row = 0; row < board.size && job.runner.now.solutions > 0; row++) {
        reply_add(row == 0 ? " columns=" : ",");
        reply_add_number(board.column[row] + 1U);
    }
    search_send_reply(&job);
}
