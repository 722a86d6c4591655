// The Verilated engine, driven as the CPU drives it.
#ifndef DLXFW_TESTS_ENGINE_H
#define DLXFW_TESTS_ENGINE_H

#include <array>
#include <cstring>

#include "Vengine.h"
#include "Vengine___024root.h"

extern "C" {
#include "core/dlx_matrix.h"
}

class Engine
{
  public:
    struct Slice {
        uint32_t solutions, tried, updates, top;
        uint32_t helpers, helped; // that joined; their solutions
        bool over, lost;
    };

    struct State {
        const char *name;
        const uint8_t *active;
        uint64_t cycles;
    };

    static constexpr uint64_t NEVER = UINT64_MAX;
    static constexpr uint32_t ALONE = UINT32_MAX; // in place of a cut

#define STATE(name)                                                                                \
    State                                                                                          \
    {                                                                                              \
#name, &model.rootp->engine__DOT__dance__DOT__s_##name, 0                                  \
    }
    Vengine model;
    std::array<State, 17> states{
        STATE(begin),  STATE(prepare), STATE(choose), STATE(decide),  STATE(claim), STATE(turn),
        STATE(head),   STATE(option),  STATE(hide),   STATE(spare),   STATE(pop),   STATE(recall),
        STATE(unhide), STATE(unclaim), STATE(retry),  STATE(restore), STATE(drain)};
#undef STATE
    bool profiling = false;
    uint64_t cycles = 0; // while busy

    void reset()
    {
        model.io_access = model.cpu_write = 0;
        model.reset = 1;
        tick();
        tick();
        model.reset = 0;
        tick();
    }

    // Copies the first `nodes` nodes in, or out.
    void load(const cdll &a, uint32_t nodes)
    {
        each_word(nodes, [&](uint32_t word) {
            std::memcpy(&model.cpu_wdata, reinterpret_cast<const char *>(&a) + WORD * word, WORD);
            access(false, FIRST_WORD + word, 0xF);
        });
    }

    void fetch(cdll &a, uint32_t nodes)
    {
        each_word(nodes, [&](uint32_t word) { fetch_word(a, word); });
    }

    void fetch_label(cdll &a, uint32_t entry)
    {
        fetch_word(a, UPPER + CDLL_SLOT(entry));
    }

    void fetch_trail(dlx &s, uint32_t top)
    {
        s.top = top * TRAIL_STEP;
        for (uint32_t at = 0; at <= top; at++) {
            s.trail[at] = static_cast<uint16_t>(access(true, at / 2, 0) >> (at % 2 * 16));
        }
    }

    void start(uint32_t primaries)
    {
        model.cpu_wdata = BOTTOM;
        access(true, 0, 0x3);
        io(START, true, primaries);
    }

    void share(uint32_t nodes, uint32_t cut)
    {
        io(SHARE, true, cut << 16U | nodes);
        wait(NEVER);
    }

    void link_items(uint32_t last)
    {
        io(ITEMS, true, last);
        wait(NEVER);
    }

    void link_cell(uint32_t first, uint32_t cell, const std::array<uint32_t, 3> &units)
    {
        io(FIRST, true, first);
        for (const uint32_t unit : units) {
            io(UNIT, true, unit);
        }
        io(CELL, true, cell);
        wait(NEVER);
    }

    void begin_slice(uint32_t wanted)
    {
        io(RUN, true, wanted);
    }

    // Lets at most so many cycles pass. True if it is still busy.
    bool wait(uint64_t most)
    {
        for (; most > 0 && model.busy != 0; most--) {
            tick();
        }
        return model.busy != 0;
    }

    // As if the slice's time had run out.
    void cut_slice()
    {
        model.rootp->engine__DOT__pausing = 1;
    }

    void stop()
    {
        io(STOP, true, 0);
    }

    Slice end_slice()
    {
        uint32_t status = io(STATUS, false, 0);
        while ((status & BUSY) != 0) {
            wait(NEVER);
            status = io(STATUS, false, 0);
        }
        const uint32_t counts = io(COUNTS, false, 0);
        const uint32_t helped = io(HELPERS_SOLUTIONS, false, 0);
        return {(counts & 0xFFFFU) + helped,    counts >> 16U,
                io(UPDATES, false, 0),          status >> 16U,
                io(TEAM, false, 0) / 32U % 32U, helped,
                (status & OVER) != 0,           (status & LOST) != 0};
    }

  private:
    static constexpr uint8_t START = 0, RUN = 1, STOP = 2, SHARE = 3;
    static constexpr uint8_t FIRST = 4, UNIT = 5, CELL = 6, ITEMS = 7;
    static constexpr uint8_t STATUS = 0, COUNTS = 1, UPDATES = 2, TEAM = 3, HELPERS_SOLUTIONS = 4;
    static constexpr uint32_t BUSY = 1, OVER = 2, LOST = 4;
    static constexpr size_t WORD = 4;
    static constexpr uint32_t FIRST_WORD = 3, UPPER = offsetof(cdll, upper) / WORD;

    void tick()
    {
        model.clk = 0;
        model.eval();
        cycles += model.busy;
        if (profiling) {
            for (State &state : states) {
                state.cycles += *state.active;
            }
        }
        model.clk = 1;
        model.eval();
    }

    uint32_t io(uint8_t index, bool write, uint32_t value)
    {
        model.io_access = 1;
        model.io_index = index;
        model.io_write = write ? 1 : 0;
        model.cpu_wdata = value;
        tick();
        model.io_access = 0;
        const uint32_t result = model.io_rdata;
        tick();
        return result;
    }

    uint32_t access(bool in_trail, uint32_t word, uint8_t bytes)
    {
        model.cpu_in_trail = in_trail ? 1 : 0;
        model.cpu_adr = static_cast<uint16_t>(word);
        model.cpu_write = bytes;
        tick();
        model.cpu_write = 0;
        return model.cpu_rdata;
    }

    void fetch_word(cdll &a, uint32_t word)
    {
        const uint32_t value = access(false, FIRST_WORD + word, 0);
        std::memcpy(reinterpret_cast<char *>(&a) + WORD * word, &value, WORD);
    }

    template <typename Visit> static void each_word(uint32_t nodes, Visit visit)
    {
        for (uint32_t slot = 0; slot < nodes; slot++) {
            visit(2 * slot);
            visit(2 * slot + 1);
            visit(UPPER + slot);
        }
    }
};

#endif
