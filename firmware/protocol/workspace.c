#include "protocol/workspace.h"

#include "core/dlx_guest.h"
#include "runner/checksum.h"

cdll arena;
dlx solver;
workspace_prices prices;
workspace_content arena_content;

bool workspace_has_problem(void)
{
    return arena_content == HOLDS_NAMED || arena_content == HOLDS_NUMBERED;
}

uint32_t workspace_cost_slots(void)
{
    return workspace_has_problem() && prices.nodes <= CDLL_SLOTS ? prices.pricer.labels : 0U;
}

void workspace_clear(void)
{
    cdll_init(&arena);
    arena_content = HOLDS_LIST;
}

static uint64_t matrix_seal, spare_seal;
static bool spare_is_sealed;

static uint64_t checksum_matrix(void)
{
    uint64_t shape = (uint64_t)solver.primaries << 32U | dlx_features(&solver);
    for (uint32_t label = workspace_cost_slots(); label > 0; label--) {
        shape += dlx_cost(&prices.pricer, &arena, (uint16_t)(label - 1U));
    }
    return checksum_arena(&arena, solver.nodes) ^ shape;
}

void workspace_seal(void)
{
    matrix_seal = checksum_matrix();
    spare_is_sealed = false;
}

void workspace_seal_spare_slots(void)
{
    spare_seal = checksum_spare_slots(&arena, solver.nodes);
    spare_is_sealed = true;
}

bool workspace_is_intact(void)
{
    return checksum_matrix() == matrix_seal &&
           (!spare_is_sealed || checksum_spare_slots(&arena, solver.nodes) == spare_seal);
}
