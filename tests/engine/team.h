// Checks of searches that the leader shares with two small helpers and a large one.
#ifndef DLXFW_TESTS_TEAM_H
#define DLXFW_TESTS_TEAM_H

#include <functional>

#include "search.h"

// In slices of any length, which must not change the count; and then stopped in any cycle. Each
// stop also has the helpers compare what they restored with the arena.
inline void check_team(Engine &engine, Random &random, size_t expected)
{
    const uint32_t cut = random.below(random.one_in(8) ? 64 : 16);
    const uint64_t cycles = check_count(engine, 0, expected, cut);
    if (random.one_in(4)) {
        require(check_count(engine, 0, expected, cut) == cycles, "the cycles do not repeat");
    }
    const uint32_t longest = 2U << random.below(10);
    Search search(engine, cut);
    while (search.slice(random.below(3), random.below(longest))) {
        if (search.last.top > 0 && random.one_in(1 + solver.nodes / 8)) {
            search.check_progress();
        }
    }
    require(search.solutions == expected, "another count, in short slices");
    search.stop();
    for (int stops = 0; stops < 2; stops++) {
        check_stop(engine, random.below(std::min(cycles, STOP_CYCLES)), !random.one_in(3), cut);
    }
}

struct Fitting {
    Problem problem;
    uint32_t helpers; // that it fits
};

// To either side of each of the helpers' limits.
inline std::vector<Fitting> fitting_problems()
{
    const auto of_nodes = [](uint32_t nodes) {
        return tabulated(2, 0, nodes - 3, [](uint32_t i) { return span_of(i < 3 ? 0 : 1, 1); });
    };
    const auto of_items = [](uint32_t primaries, uint32_t secondaries) {
        const uint32_t items = primaries + secondaries;
        return tabulated(primaries, secondaries, 6, [=](uint32_t i) {
            return i < 3 ? span_of(0, 1) : i < 4 ? span_of(1, items - 1) : span_of(0, 1);
        });
    };
    const auto of_colour = [](uint16_t colour) {
        return Problem{2, 1, {{{0}, {2, colour}}, {{0}}, {{1}, {2, colour}}, {{1}, {2}}}};
    };
    const auto of_pairs = [](uint32_t options) {
        return tabulated(2, 0, options, [](uint32_t) { return span_of(0, 2); });
    };
    return {
        {of_nodes(1024), 3},   {of_nodes(1025), 1},   {of_nodes(2048), 1},   {of_nodes(2049), 0},
        {of_items(255, 0), 3}, {of_items(256, 0), 1}, {of_items(2, 253), 3}, {of_items(2, 254), 1},
        {of_items(511, 0), 1}, {of_items(512, 0), 0}, {of_colour(0), 3},     {of_colour(1), 1},
        {of_colour(127), 1},   {of_colour(128), 0},   {of_pairs(1020), 1},   {of_pairs(1021), 0}};
}

inline void check_fitting(Engine &engine, Random &random, const Fitting &f)
{
    build(f.problem);
    const size_t expected = software_solutions().size();
    engine.load(arena, solver.nodes);
    Search search(engine, 0);
    while (search.slice(0)) {
    }
    require(search.last.helpers == f.helpers, "other helpers joined");
    require((search.last.helped > 0) == (f.helpers > 0), "the helpers did not help");
    require(search.solutions == expected, "another count");
    search.stop();
    check_team(engine, random, expected);
}

// A bit flips in each of a helper's memories, where no search looks.
inline void check_damage_to_a_helper(Engine &engine)
{
#define WORD(ram, slot)                                                                                                 \
    engine.model.rootp                                                                                                  \
        ->engine__DOT__helped__DOT__team__DOT__helpers__BRA__1__KET____DOT__helper__DOT__arena__DOT__##ram##__DOT__word \
            [slot]
    const std::vector<std::function<void()>> flips{
        [&] { WORD(prev, 0) ^= 0x200U; }, [&] { WORD(next, 3) ^= 1U; },
        [&] { WORD(lanes, 3) ^= 0x20000U; }, [&] { WORD(tally, 3) ^= 0x400U; }};
#undef WORD
    build({2, 1, {span_of(0, 2), span_of(0, 2)}});
    engine.load(arena, solver.nodes);
    for (const auto &flip : flips) {
        Search search(engine, 0);
        flip();
        require(!search.slice(0), "the search is not over");
        engine.stop();
        require(engine.end_slice().lost, "a flipped bit went unseen");
        check_count(engine, 0, 2, 0);
    }
}

#endif
