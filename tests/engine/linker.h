// Checks that the linker builds a Sudoku's matrix as the software does.
#ifndef DLXFW_TESTS_LINKER_H
#define DLXFW_TESTS_LINKER_H

#include "search.h"

extern "C" {
#include "puzzles/sudoku.h"
}

// From empty to full, so that some 16x16 grids are past the arena.
inline sudoku random_grid(Random &random)
{
    const uint32_t box = 2 + random.below(3);
    const uint32_t eighths = random.below(9);
    sudoku grid{box * box, {}};
    for (uint32_t cell = 0; cell < grid.side * grid.side; cell++) {
        const uint32_t row = cell / grid.side;
        const uint32_t value = 1 + (row * box + row / box + cell) % grid.side;
        grid.cell[cell] = static_cast<uint8_t>(random.below(8) < eighths ? value : 0);
    }
    return grid;
}

// The CPU's writes do not reach this engine, so the root goes in first and the agenda is made
// again.
inline void check_linker(Engine &engine, Random &random)
{
    static Engine *linking;
    linking = &engine;
    const sudoku_linker linker{
        [](uint32_t last) { linking->link_items(last); },
        [](uint32_t first, uint32_t cell, uint32_t row, uint32_t column, uint32_t box) {
            linking->link_cell(first, cell, {row, column, box});
        }};
    const sudoku grid = random_grid(random);
    const dlx_status status = sudoku_build(&grid, &solver, &arena, nullptr);
    dlx_begin(&reader, &fetched, 0, 0);
    engine.load(fetched, 1);
    require(sudoku_build(&grid, &reader, &fetched, &linker) == status, "another status");
    require(reader.nodes == solver.nodes && reader.items == solver.items &&
                reader.primaries == solver.primaries && reader.options == solver.options,
            "other sizes");
    if (status == DLX_OK) {
        engine.fetch(fetched, solver.nodes);
        reader.phase = DLX_OPTIONS;
        require(dlx_finish(&reader, &fetched) == DLX_OK && is_as_built(), "another matrix");
    }
}

#endif
