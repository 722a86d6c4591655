// Problems made to order: random ones, and the extremes of a full arena.
#ifndef DLXFW_TESTS_PROBLEMS_H
#define DLXFW_TESTS_PROBLEMS_H

#include <algorithm>
#include <array>
#include <cstdint>
#include <random>
#include <vector>

struct Entry {
    uint32_t item;
    uint16_t colour = 0;
};

using Option = std::vector<Entry>;

struct Problem {
    uint32_t primaries, secondaries;
    std::vector<Option> options;
};

// The standard fixes mt19937's numbers, but not what its distributions or shuffle make of them.
class Random
{
  public:
    explicit Random(uint32_t seed) : source(seed)
    {
    }

    uint32_t below(size_t bound)
    {
        return static_cast<uint32_t>(source() % bound);
    }
    bool one_in(uint32_t n)
    {
        return below(n) == 0;
    }

    template <typename T> void shuffle(std::vector<T> &things)
    {
        for (size_t i = things.size(); i > 1; i--) {
            std::swap(things[i - 1], things[below(i)]);
        }
    }

  private:
    std::mt19937 source;
};

inline Option span_of(uint32_t first, uint32_t length)
{
    Option option;
    for (uint32_t item = first; item < first + length; item++) {
        option.push_back({item});
    }
    return option;
}

// Cuts the primary items into options, of which one in `keep` is kept, with some secondary items.
inline void add_partition(Problem &p, Random &random, uint32_t width, uint32_t keep)
{
    constexpr std::array<uint16_t, 5> COLOURS{0, 1, 0x41, 0x8001, 0xFFFF};
    const uint32_t colours = 1 + random.below(COLOURS.size());
    const uint32_t rarity = 2 + random.below(p.primaries);
    Option items = span_of(0, p.primaries);
    random.shuffle(items);
    while (!items.empty()) {
        Option option;
        for (uint32_t n = 1 + random.below(width); n > 0 && !items.empty(); n--) {
            option.push_back(items.back());
            items.pop_back();
        }
        for (uint32_t i = 0; i < p.secondaries; i++) {
            if (random.one_in(rarity)) {
                option.push_back({p.primaries + i, COLOURS[random.below(colours)]});
            }
        }
        random.shuffle(option);
        for (uint32_t copies = random.one_in(keep) ? 1 + (random.one_in(12) ? 1 : 0) : 0;
             copies > 0; copies--) {
            p.options.push_back(option);
        }
    }
}

// Up to 12 primary items; or up to 200 with few rival options, so that the hints overflow.
inline Problem random_problem(Random &random)
{
    const bool sparse = random.one_in(16);
    Problem p{random.below(sparse ? 200 : 13), random.one_in(3) ? 0 : random.below(7), {}};
    if (p.primaries == 0) {
        return p;
    }
    const uint32_t width = 1 + random.below(random.one_in(6) ? p.primaries : 4);
    if (sparse) {
        add_partition(p, random, width, 1);
        for (uint32_t n = random.below(7); n > 0; n--) {
            const Option rival = p.options[random.below(p.options.size())];
            p.options.push_back(rival);
        }
        add_partition(p, random, width, 8);
    } else {
        for (uint32_t n = 1 + random.below(width == 1 ? 2 : 6); n > 0; n--) {
            add_partition(p, random, width, 1 + random.below(2));
        }
    }
    random.shuffle(p.options);
    return p;
}

template <typename Make>
Problem tabulated(uint32_t primaries, uint32_t secondaries, uint32_t options, Make make)
{
    Problem p{primaries, secondaries, {}};
    for (uint32_t i = 0; i < options; i++) {
        p.options.push_back(make(i));
    }
    return p;
}

// Each fills the arena, or nearly, and has few enough solutions to count.
inline std::vector<Problem> extreme_problems()
{
    return {
        {8190, 0, {}},
        {0, 8190, {}},
        {4095, 0, {span_of(0, 4095)}},
        {1, 4094, {span_of(0, 4095)}},
        {2730, 0, {span_of(0, 2730), span_of(0, 2730)}},
        tabulated(1, 0, 8189, [](uint32_t) { return span_of(0, 1); }),
        tabulated(4095, 0, 4095, [](uint32_t i) { return span_of(i, 1); }),
        tabulated(4095, 0, 4095, [](uint32_t i) { return span_of(4094 - i, 1); }),
        tabulated(2730, 0, 2730,
                  [](uint32_t i) {
                      return Option{{i}, {(i + 1) % 2730}};
                  }),
        tabulated(90, 0, 90, [](uint32_t) { return span_of(0, 90); }),
        // Every option in one colour's column, which is not to be swept again for each
        tabulated(2729, 1, 2729,
                  [](uint32_t i) {
                      return Option{{i}, {2729, 7}};
                  }),
        // Columns of three, and so whole scans
        tabulated(2046, 0, 6, [](uint32_t i) { return span_of(i / 3 * 1023, 1023); }),
        // One long option forces every other, far more than there are hints
        tabulated(2047, 0, 2049,
                  [](uint32_t i) { return i < 2047 ? span_of(i, 1) : span_of(0, 2047); }),
    };
}

// So many solutions that the search is always stopped, with a long way back.
inline std::vector<Problem> endless_problems()
{
    return {
        tabulated(2, 0, 4094, [](uint32_t) { return span_of(0, 2); }),
        tabulated(2730, 0, 5460, [](uint32_t i) { return span_of(i / 2, 1); }),
        tabulated(2047, 0, 6141, [](uint32_t i) { return span_of(i / 3, 1); }),
        tabulated(1637, 1, 3274,
                  [](uint32_t i) {
                      return Option{{i / 2}, {1637, 7}};
                  }),
    };
}

#endif
