#include "runner/podium.h"
#include "unit.h"

#define OFFERS 3000U
#define FIRST_CEILING 1000000U

/* Offers random costs, and returns how many got under the ceiling. After each, the ceiling is held
 * against the k-th cheapest of all. */
static uint32_t admitted(uint32_t k, uint32_t range)
{
    static uint64_t sorted[OFFERS];
    podium p;
    uint32_t count = 0;
    podium_open(&p, k, FIRST_CEILING);
    for (uint32_t offered = 1; offered <= OFFERS; offered++) {
        const uint64_t cost = random_below(range);
        const uint64_t before = p.ceiling;
        if (cost < p.ceiling) {
            podium_add(&p, cost);
            count++;
        }
        uint32_t at = offered - 1U;
        for (; at > 0 && sorted[at - 1U] > cost; at--) {
            sorted[at] = sorted[at - 1U];
        }
        sorted[at] = cost;
        const uint64_t exact = offered < k ? FIRST_CEILING : sorted[k - 1U];
        assert_in_range(p.ceiling, exact, k <= PODIUM_STEPS ? exact : before);
    }
    return count;
}

TEST(for_a_small_k_the_ceiling_is_the_kth_cost)
{
    for (uint32_t k = 1; k <= PODIUM_STEPS; k++) {
        assert_in_range(admitted(k, k % 2U == 0 ? 5 : FIRST_CEILING), k, OFFERS / 10U);
    }
}

TEST(for_a_large_k_the_ceiling_falls_but_never_below_the_kth_cost)
{
    for (uint32_t k = PODIUM_STEPS + 1U; k < 300; k += 37) {
        assert_in_range(admitted(k, FIRST_CEILING), k, 6U * k);
    }
}

TEST(for_all_the_ceiling_stays)
{
    assert_int_equal(admitted(UINT32_MAX, FIRST_CEILING), OFFERS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(for_a_small_k_the_ceiling_is_the_kth_cost),
        cmocka_unit_test(for_a_large_k_the_ceiling_falls_but_never_below_the_kth_cost),
        cmocka_unit_test(for_all_the_ceiling_stays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
