// The problem in hand, as the software and the engines search it.
#ifndef DLXFW_TESTS_SEARCH_H
#define DLXFW_TESTS_SEARCH_H

#include <stdexcept>

#include "engine.h"
#include "problems.h"

constexpr uint64_t STOP_CYCLES = 50000; // 1 ms
constexpr uint64_t WATCHDOG_CYCLES = 1U << 17U;
constexpr uint64_t HOPELESS_CYCLES = 1000000000;

using Solutions = std::vector<uint64_t>; // a hash each

inline cdll arena, fetched; // as built; as the engine has it
inline dlx solver, reader;  // of the software's search; of the engine's
inline uint64_t collisions, longest_stop;

inline void require(bool holds, const char *complaint)
{
    if (!holds) {
        throw std::runtime_error(complaint);
    }
}

inline void build(const Problem &p)
{
    dlx_begin(&solver, &arena, p.primaries, p.secondaries);
    uint16_t label = 0;
    for (const Option &option : p.options) {
        (void)dlx_begin_option(&solver, label++);
        for (const Entry &entry : option) {
            require(dlx_add_entry(&solver, &arena, entry.item, entry.colour) == DLX_OK,
                    "bad entry");
        }
        require(dlx_end_option(&solver, &arena) == DLX_OK, "bad option");
    }
    require(dlx_finish(&solver, &arena) == DLX_OK, "too large");
}

inline bool is_as_built()
{
    return std::memcmp(fetched.node, arena.node, solver.nodes * sizeof(cdll_node)) == 0 &&
           std::memcmp(fetched.upper, arena.upper, solver.nodes * sizeof(cdll_upper)) == 0;
}

// The same whatever the order of the choices.
template <typename Label> uint64_t hash_choices(const dlx &s, Label label)
{
    uint64_t sum = 0;
    for (uint32_t c = dlx_next_choice(&s, 0); c != 0; c = dlx_next_choice(&s, c)) {
        uint64_t mixed = label(c) + 1U;
        for (int round = 0; round < 3; round++) {
            mixed = (mixed ^ (mixed >> 29U)) * 0x9E3779B97F4A7C15U;
        }
        sum += mixed;
    }
    return sum;
}

inline Solutions software_solutions()
{
    Solutions found;
    (void)dlx_start(&solver, &arena);
    while (dlx_search(&solver, &arena, UINT32_MAX, 1) == DLX_FOUND) {
        found.push_back(
            hash_choices(solver, [](uint32_t c) { return dlx_label(&solver, &arena, c); }));
    }
    dlx_stop(&solver, &arena);
    std::sort(found.begin(), found.end());
    return found;
}

// One search of the arena that the engine holds, alone or shared at a cut.
class Search
{
  public:
    uint64_t solutions = 0, tried = 0, updates = 0;
    Engine::Slice last{};

    explicit Search(Engine &searcher, uint32_t cut = Engine::ALONE)
        : engine(searcher), shared(cut != Engine::ALONE)
    {
        reader.phase = DLX_SEARCHING;
        reader.advancing = true;
        engine.cycles = 0;
        engine.start(solver.primaries);
        if (shared) {
            engine.share(solver.nodes, cut);
        }
    }

    // False once the search is over.
    bool slice(uint32_t wanted, uint64_t cut_after = Engine::NEVER)
    {
        engine.begin_slice(wanted);
        if (engine.wait(cut_after)) {
            engine.cut_slice();
        }
        end_slice();
        require(wanted == 0 || shared || last.solutions <= wanted,
                "more solutions than were wanted");
        require(engine.cycles < HOPELESS_CYCLES, "the search does not end");
        return !last.over;
    }

    uint64_t solution()
    {
        engine.fetch_trail(reader, last.top);
        return hash_choices(reader, [&](uint32_t c) {
            engine.fetch_label(fetched, SUBJECT(TRAIL(&reader, c)));
            return dlx_label(&reader, &fetched, c);
        });
    }

    void check_progress()
    {
        engine.fetch_trail(reader, last.top);
        engine.fetch(fetched, solver.nodes);
        const uint32_t now = dlx_progress(&reader, &fetched);
        require(progress <= now && now <= DLX_WHOLE, "the progress fell");
        progress = now;
    }

    void stop()
    {
        const uint64_t before = engine.cycles;
        engine.stop();
        end_slice();
        longest_stop = std::max(longest_stop, engine.cycles - before);
        require(last.over, "a stop did not end the search");
        require(engine.cycles - before < STOP_CYCLES, "a stop took too long");
        check_restored();
    }

    void check_restored()
    {
        engine.fetch(fetched, solver.nodes);
        require(is_as_built(), "the arena is not restored");
    }

  private:
    Engine &engine;
    bool shared;
    uint32_t progress = 0;

    void end_slice()
    {
        last = engine.end_slice();
        solutions += last.solutions;
        tried += last.tried;
        updates += last.updates;
        require(collisions == 0, "a block RAM read a word as it was written");
        require(!last.lost, "it found damage");
    }
};

// Returns the cycles of the search.
inline uint64_t check_count(Engine &engine, uint32_t wanted, size_t expected,
                            uint32_t cut = Engine::ALONE)
{
    Search search(engine, cut);
    while (search.slice(wanted)) {
    }
    require(search.solutions == expected, "another count");
    const uint64_t cycles = engine.cycles;
    search.stop();
    return cycles;
}

// At a given cycle, or else at the end of the slice that has it.
inline void check_stop(Engine &engine, uint64_t cycle, bool while_busy,
                       uint32_t cut = Engine::ALONE)
{
    Search search(engine, cut);
    while (engine.cycles < cycle && !search.last.over) {
        engine.begin_slice(0);
        if (engine.wait(cycle - std::min(cycle, engine.cycles)) && while_busy) {
            break;
        }
        engine.cut_slice();
        search.last = engine.end_slice();
        require(!search.last.lost, "the watchdog fired");
    }
    search.stop();
}

#endif
