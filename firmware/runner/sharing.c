/* Every engine walks the top of the tree, and some wait while the last subtrees are searched. A
 * finer cut adds to the first loss and lessens the second. Their sum is least with about the square
 * root of the tree's nodes in subtrees. */
#include "runner/sharing.h"

#include "bsp.h"

#define BITS(n) (4U * (n)) /* logarithms are in quarters of a bit */

#define LEAST_CUT BITS(4U)
#define BLIND_CUT BITS(8U) /* while nothing is known of the tree's size */
#define BELOW_THE_ROOT 4U
#define REFINEMENT BITS(4U)

/* On a skewed tree, the cut was too coarse once so large a part of the nodes fell to stragglers:
 * they have then taken longer than all the engines would to begin again. */
#define STRAGGLING_PART 4U
#define STRAGGLING_LEAST 256U

static uint32_t logarithm(uint32_t n)
{
    uint32_t halvings = 0;
    for (; n >= 8U; n /= 2U) {
        halvings++;
    }
    return BITS(halvings + 1U) + n;
}

static uint32_t first_cut(const attempt *t)
{
    const uint32_t progress = attempt_progress(t);
    if (progress == 0) {
        return BLIND_CUT;
    }
    const uint32_t nodes =
        logarithm((uint32_t)t->spent) + logarithm(DLX_WHOLE) - logarithm(progress);
    return nodes / 2U > LEAST_CUT + BELOW_THE_ROOT ? nodes / 2U - BELOW_THE_ROOT : LEAST_CUT;
}

uint32_t sharing_advice(const attempt *t)
{
    uint32_t cut = t->cut;
    if (cut == 0) {
        cut = first_cut(t);
    } else if (t->straggled > STRAGGLING_LEAST + t->spent / STRAGGLING_PART) {
        cut += REFINEMENT;
    }
    cut = cut < BSP_ENGINE_CUT_MAX ? cut : BSP_ENGINE_CUT_MAX;
    return cut != t->cut ? cut : 0;
}
