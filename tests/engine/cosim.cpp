// Checks the engines against firmware/core, on made problems and on the files named.
//
//     cosim FILE...
//     cosim --profile FILE...    where the cycles go; a .txt file holds Sudokus
#include <cinttypes>
#include <cstdio>
#include <functional>
#include <string>

#include "Vengine__Dpi.h"
#include "linker.h"
#include "team.h"

extern "C" {
#include "files.h"
}

namespace
{

constexpr uint32_t RANDOM_PROBLEMS = 3000;
constexpr uint32_t RANDOM_GRIDS = 60;
constexpr uint32_t RANDOM_STEPS = 300;
// Draws until the software soon finishes one.
void build_random(Random &random)
{
    dlx_outcome outcome = DLX_PAUSED;
    while (outcome != DLX_COMPLETE) {
        build(random_problem(random));
        (void)dlx_start(&solver, &arena);
        outcome = dlx_search(&solver, &arena, RANDOM_STEPS, 0);
        dlx_stop(&solver, &arena);
    }
}

// Slices of any length, with the progress read often enough to cost about as much as the search.
void check_solutions(Engine &engine, Random &random, const Solutions &expected)
{
    const uint32_t longest = 2U << random.below(8);
    Solutions found;
    Search search(engine);
    while (search.slice(1, random.below(longest))) {
        if (search.last.solutions == 1) {
            found.push_back(search.solution());
            require(found.size() <= expected.size(), "too many solutions");
        }
        if (random.one_in(1 + solver.nodes / 8)) {
            search.check_progress();
        }
    }
    std::sort(found.begin(), found.end());
    require(search.solutions == expected.size() && found == expected, "other solutions");
    search.check_restored();
}

void check_problem(Engine &engine, Random &random, uint32_t stops)
{
    const Solutions expected = software_solutions();
    engine.load(arena, solver.nodes);
    const uint64_t cycles = check_count(engine, 0, expected.size());
    check_solutions(engine, random, expected);
    if (cycles < STOP_CYCLES) {
        check_count(engine, 2 + random.below(3), expected.size());
    }
    for (; stops > 0; stops--) {
        check_stop(engine, random.below(std::min(cycles, 2 * STOP_CYCLES)), !random.one_in(3));
    }
    check_team(engine, random, expected.size());
}

void check_endless(Engine &engine, Random &random)
{
    engine.load(arena, solver.nodes);
    for (uint32_t stops = 0; stops < 4; stops++) {
        check_stop(engine, random.below(4 * STOP_CYCLES), stops != 0);
    }
    Search deepest(engine);
    while (deepest.slice(1) && deepest.solutions == 0) {
    }
    require(deepest.solutions == 1, "no solution");
    deepest.stop();
}

// Runs two options of three entries, with some damage done. Says whether the watchdog fired.
bool is_lost_after(Engine &engine, const std::function<void(uint32_t first_entry)> &damage)
{
    build({3, 0, {span_of(0, 3), span_of(0, 3)}});
    damage(HEADER(3));
    engine.load(arena, solver.nodes);
    engine.start(solver.primaries);
    engine.begin_slice(0);
    Verilated::assertOn(false);
    const bool hangs = engine.wait(WATCHDOG_CYCLES + 16);
    Verilated::assertOn(true);
    require(!hangs, "it hangs");
    const Engine::Slice slice = engine.end_slice();
    require(slice.over, "the search is not over");
    return slice.lost;
}

void check_watchdog(Engine &engine)
{
    const auto loop = [](uint32_t entry) {
        RIGHT(&arena, entry + 2 * CDLL_STRIDE) = static_cast<uint16_t>(entry + CDLL_STRIDE);
    };
    require(is_lost_after(engine, loop), "the watchdog slept");
    collisions = 0;
    require(!is_lost_after(engine, [](uint32_t) {}), "the watchdog's verdict outlived its search");
}

void check_collisions_are_seen(Engine &engine)
{
    is_lost_after(engine, [](uint32_t entry) { ITEM(&arena, entry + CDLL_STRIDE) = HEADER(2); });
    require(collisions > 0, "an option with an item twice made no collision");
}

int test(Engine &engine, const std::vector<std::string> &paths)
{
    uint32_t passed = 0;
    uint32_t failed = 0;
    const auto run = [&](const std::string &name, const std::function<void(Random &)> &check) {
        Random random(passed + failed);
        collisions = 0;
        try {
            check(random);
            passed++;
        } catch (const std::runtime_error &error) {
            std::printf("case %u, %s: %s\n", passed + failed, name.c_str(), error.what());
            failed++;
            engine.reset();
        }
    };
    for (uint32_t i = 0; i < RANDOM_PROBLEMS && failed < 10; i++) {
        run("random", [&](Random &r) { build_random(r), check_problem(engine, r, 3); });
    }
    for (const Problem &p : extreme_problems()) {
        run("extreme", [&](Random &r) { build(p), check_problem(engine, r, 6); });
    }
    for (const Problem &p : endless_problems()) {
        run("endless", [&](Random &r) { build(p), check_endless(engine, r); });
    }
    for (const Fitting &f : fitting_problems()) {
        run("fitting", [&](Random &r) { check_fitting(engine, r, f); });
    }
    run("helper's damage", [&](Random &) { check_damage_to_a_helper(engine); });
    for (uint32_t i = 0; i < RANDOM_GRIDS; i++) {
        run("linker", [&](Random &r) { check_linker(engine, r); });
    }
    run("watchdog", [&](Random &) { check_watchdog(engine); });
    run("collision", [&](Random &) { check_collisions_are_seen(engine); });
    for (const std::string &path : paths) {
        run(path, [&](Random &random) {
            require(build_cover_file(path.c_str(), &solver, &arena), "bad or too large");
            require(solver.features != COUNTED, "has multiplicities");
            check_problem(engine, random, 2);
        });
    }
    std::printf("engine: the longest stop took %" PRIu64 " cycles\n", longest_stop);
    std::printf("engine: %u passed, %u failed\n", passed, failed);
    return failed == 0 ? 0 : 1;
}

void profile(Engine &engine, const std::string &path)
{
    const bool sudokus = path.size() > 4 && path.substr(path.size() - 4) == ".txt";
    uint64_t solutions = 0, cycles = 0, tried = 0, updates = 0;
    unsigned place = 0;
    for (; sudokus ? build_sudoku_file(path.c_str(), place, &solver, &arena)
                   : place == 0 && build_cover_file(path.c_str(), &solver, &arena);
         place++) {
        require(solver.features != COUNTED, "the engine takes no multiplicities");
        engine.load(arena, solver.nodes);
        Search search(engine);
        while (search.slice(0)) {
        }
        solutions += search.solutions;
        cycles += engine.cycles;
        tried += search.tried;
        updates += search.updates;
    }
    require(place > 0, "a file is bad or too large");
    std::printf("%s: %" PRIu64 " solutions, %" PRIu64 " cycles, %" PRIu64 " tried, %" PRIu64
                " updates\n ",
                path.c_str(), solutions, cycles, tried, updates);
    for (Engine::State &state : engine.states) {
        std::printf(" %s %" PRIu64, state.name, state.cycles);
        state.cycles = 0;
    }
    std::printf("\n");
}

} // namespace

void block_ram_collision()
{
    collisions++;
}

int main(int argc, char **argv)
try {
    Verilated::randReset(2); // registers and memories start with seeded noise
    Verilated::randSeed(1);
    Engine engine;
    engine.reset();
    collisions = 0;
    engine.profiling = argc > 1 && std::strcmp(argv[1], "--profile") == 0;
    if (!engine.profiling) {
        return test(engine, {argv + 1, argv + argc});
    }
    for (int i = 2; i < argc; i++) {
        profile(engine, argv[i]);
    }
    return 0;
} catch (const std::exception &error) {
    std::fprintf(stderr, "cosim: %s\n", error.what());
    return 2;
}
