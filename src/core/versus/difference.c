/* Blocks of time are taken as independent. A block that both selections cover gives one term, the difference
 * of its two residuals, so that weather which they share cancels. Residuals are taken within strata of like
 * blocks, as the seasons' cycle is no chance:
 *     e = (sum - records * the stratum's ratio) / all the side's records
 *     variance = Sum (e_now - e_pinned)^2 / (1 - the block's part of its stratum)
 * The degrees of freedom are Satterthwaite's, and the risk is shared out after Bonferroni. */
#include "core/versus/difference.h"

#include <gsl/gsl_cdf.h>

/* A stratum is a season's blocks that are of one side, of the other, or of both. */
enum { MEMBERSHIPS = 4, STRATA = WF_SEASONS * MEMBERSHIPS };

/* A block with more than this part of its stratum has nothing to be measured against there. */
static const double LONE_PART = 0.9;

typedef struct stratum {
    wf_term_sum side[WF_SIDES];
    double variance, squared_parts;
} stratum;

static size_t stratum_of(const wf_block_terms *block)
{
    return (size_t)block->season * MEMBERSHIPS + (block->side[WF_SIDE_NOW].records > 0 ? 1U : 0U) +
           (block->side[WF_SIDE_PINNED].records > 0 ? 2U : 0U);
}

static void pool(wf_term_sum *into, wf_term_sum part)
{
    into->sum += part.sum;
    into->records += part.records;
}

static void add_block(const wf_block_terms *block, const wf_term_sum whole[WF_SIDES], stratum *like)
{
    double part = 0;
    for (wf_side side = 0; side < WF_SIDES; side++)
        if (block->side[side].records > 0)
            part = fmax(part, block->side[side].records / like->side[side].records);
    const bool lone = part > LONE_PART;
    double residual[WF_SIDES] = {0};
    for (wf_side side = 0; side < WF_SIDES; side++) {
        const wf_term_sum own = block->side[side], about = lone ? whole[side] : like->side[side];
        if (own.records > 0)
            residual[side] = (own.sum - own.records * about.sum / about.records) / whole[side].records;
    }
    const double apart = residual[WF_SIDE_NOW] - residual[WF_SIDE_PINNED];
    like->variance += apart * apart / (lone ? 1 : 1 - part);
    like->squared_parts += part * part;
}

wf_difference wf_untested_difference(double now, double pinned)
{
    return (wf_difference){
        .value = {now, pinned}, .change = now - pinned, .standard_error = NAN, .freedom = NAN, .margin = NAN};
}

void wf_test_difference(const wf_block_terms *blocks, size_t count, size_t group, wf_difference *difference)
{
    stratum strata[STRATA] = {0};
    wf_term_sum whole[WF_SIDES] = {0};
    double squares[WF_SIDES] = {0};
    for (const wf_block_terms *block = blocks; block < blocks + count; block++)
        for (wf_side side = 0; side < WF_SIDES; side++) {
            pool(&strata[stratum_of(block)].side[side], block->side[side]);
            pool(&whole[side], block->side[side]);
            squares[side] += block->side[side].records * block->side[side].records;
        }
    for (wf_side side = 0; side < WF_SIDES; side++)
        if (isnan(difference->change) ||
            !(whole[side].records * whole[side].records / squares[side] >= WF_LEAST_VERSUS_BLOCKS))
            return;
    for (const wf_block_terms *block = blocks; block < blocks + count; block++)
        add_block(block, whole, &strata[stratum_of(block)]);
    double variance = 0, spread = 0;
    /* The seasons are pooled here, or one that happens to vary most would take all the others' freedom away.
     */
    for (size_t membership = 1; membership < MEMBERSHIPS; membership++) {
        double own = 0, freedom = 0;
        for (size_t season = 0; season < WF_SEASONS; season++) {
            const stratum *like = &strata[season * MEMBERSHIPS + membership];
            own += like->variance;
            freedom += like->squared_parts > 0 ? fmax(1 / like->squared_parts - 1, 1) : 0;
        }
        variance += own;
        spread += own > 0 ? own * own / freedom : 0;
    }
    if (!isfinite(variance))
        return;
    difference->standard_error = sqrt(variance);
    difference->freedom = spread > 0 ? variance * variance / spread : NAN;
    difference->margin =
        spread > 0
            ? gsl_cdf_tdist_Qinv(WF_VERSUS_RISK / 2 / (double)group, difference->freedom) * sqrt(variance)
            : 0;
    const double rounding = 1e-9 * fabs(difference->value[WF_SIDE_NOW]);
    difference->chance =
        fabs(difference->change) > difference->margin + rounding ? WF_CHANCE_BEYOND : WF_CHANCE_WITHIN;
}
