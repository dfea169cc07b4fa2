#include "core/versus/versus.h"

#include <stdlib.h>

#include "core/site/rose.h"
#include "core/time/persistence.h"

/* Longer blocks hold more of the wind's slow swings, but a side needs so many to measure their spread. */
enum { ENOUGH_BLOCKS = 8 };

typedef struct grid {
    wf_block_length length;
    int64_t first;
    size_t count;
    wf_block_terms *terms; /* figure by figure */
} grid;

static int64_t block_of(wf_block_length length, int month_index, int64_t time_s)
{
    return length.months ? month_index / length.months
                         : wf_floor_div(time_s, (int64_t)length.days * WF_DAY_S);
}

/* The number of equal blocks that a selection's blocks of so many months are worth. */
static double worth_in_blocks(const wf_subset *subset, int months)
{
    double records = 0, squares = 0;
    for (size_t r = 0; r < subset->run_count; r++) {
        records += subset->runs[r].end - subset->runs[r].first;
        if (r + 1 == subset->run_count ||
            subset->runs[r + 1].month_index / months != subset->runs[r].month_index / months) {
            squares += records * records;
            records = 0;
        }
    }
    return (double)subset->count * (double)subset->count / squares;
}

static wf_block_length length_for(const wf_subset *one, const wf_subset *other)
{
    static const int months[] = {WF_MONTHS, 3, 1};
    for (size_t i = 0; i < WF_COUNT(months); i++)
        if (round(fmin(worth_in_blocks(one, months[i]), worth_in_blocks(other, months[i]))) >= ENOUGH_BLOCKS)
            return (wf_block_length){.months = months[i]};
    return (wf_block_length){.days = (int)fmax(wf_block_days(one), wf_block_days(other))};
}

static bool open_grid(const wf_contender sides[WF_SIDES], grid *blocks)
{
    *blocks = (grid){.length = length_for(sides[0].subset, sides[1].subset), .first = INT64_MAX};
    int64_t last = INT64_MIN;
    for (const wf_contender *side = sides; side < sides + WF_SIDES; side++) {
        const wf_run *start = side->subset->runs, *end = start + side->subset->run_count - 1;
        const int64_t *time_s = side->subset->series->time_s;
        const int64_t from = block_of(blocks->length, start->month_index, time_s[start->first]),
                      to = block_of(blocks->length, end->month_index, time_s[end->end - 1]);
        blocks->first = from < blocks->first ? from : blocks->first;
        last = to > last ? to : last;
    }
    blocks->count = (size_t)(last - blocks->first) + 1;
    blocks->terms = calloc(blocks->count * WF_VERSUS_FIGURES, sizeof *blocks->terms);
    return blocks->terms != NULL;
}

static int season_of(const grid *blocks, size_t block)
{
    const int64_t number = blocks->first + (int64_t)block;
    const int month_index = blocks->length.months
                                ? (int)number * blocks->length.months
                                : wf_month_index((2 * number + 1) * blocks->length.days * WF_DAY_S / 2);
    return month_index % WF_MONTHS / (WF_MONTHS / WF_SEASONS);
}

/* How far one record moves the likeliest k and c, times the number of records: the scores of k and ln c, over
 * the information. With z = (v/c)^k and L = ln z, the scores are (1 + L - zL)/k and k(z - 1). */
static void find_pulls(const wf_contender *side, wf_weibull *pulls)
{
    const wf_speeds *windy = &side->sample->windy;
    const wf_sensor *speed = side->subset->series->speed;
    const double k = side->weibull.k, log_c = log(side->weibull.c);
    double of_k = 1 / (k * k), across = 0;
    WF_EACH_NODE (windy->nodes, node) {
        const double log_z = k * (node->log_speed - log_c),
                     part = node->count / windy->n * exp(log_z) * log_z;
        of_k += part * log_z / (k * k);
        across -= part;
    }
    const double of_log_c = k * k, determinant = of_k * of_log_c - across * across;
    for (size_t level = 0; level < speed->level_count; level++) {
        const double log_z = k * (log(speed->level_ms[level] * side->scaling.factor) - log_c), z = exp(log_z);
        const double score_k = (1 + log_z - z * log_z) / k, score_c = k * (z - 1);
        pulls[level] = (wf_weibull){.k = (of_log_c * score_k - across * score_c) / determinant,
                                    .c = side->weibull.c * (of_k * score_c - across * score_k) / determinant};
    }
}

static void add_term(const grid *blocks, size_t figure, size_t block, wf_side side, double term)
{
    wf_term_sum *terms = &blocks->terms[figure * blocks->count + block].side[side];
    terms->sum += term;
    terms->records++;
}

static void tally(const wf_contender *contender, wf_side side, const wf_weibull *pulls, size_t sector_count,
                  const grid *blocks)
{
    const wf_series *series = contender->subset->series;
    for (const wf_run *run = contender->subset->runs;
         run < contender->subset->runs + contender->subset->run_count; run++)
        for (size_t i = run->first; i < run->end; i++) {
            const size_t block =
                (size_t)(block_of(blocks->length, run->month_index, series->time_s[i]) - blocks->first);
            const bool calm = wf_is_calm(wf_speed_at(series, i), contender->scaling.calm_ms);
            const double speed_ms = wf_speed_at(series, i) * contender->scaling.factor;
            add_term(blocks, WF_VERSUS_MEAN, block, side, speed_ms);
            add_term(blocks, WF_VERSUS_POWER, block, side, contender->rho_kg_m3 / 2 * wf_cube(speed_ms));
            add_term(blocks, WF_VERSUS_CALM, block, side, calm);
            add_term(blocks, WF_VERSUS_HOUR + (size_t)wf_hour_of(series->time_s[i]), block, side, speed_ms);
            if (!calm) {
                add_term(blocks, WF_VERSUS_K, block, side, pulls[series->speed->level[i]].k);
                add_term(blocks, WF_VERSUS_C, block, side, pulls[series->speed->level[i]].c);
            }
            if (sector_count > 0 && !calm && !isnan(wf_real_at(&series->vane->values, i)))
                add_term(blocks,
                         WF_VERSUS_SECTOR + wf_sector_of(wf_real_at(&series->vane->values, i), sector_count),
                         block, side, 1);
        }
}

/* A sector's share is of all the records that are calm or have a direction. */
static void count_directed(const grid *blocks, wf_side side, size_t sector_count)
{
    for (size_t block = 0; block < blocks->count; block++) {
        wf_block_terms *first = &blocks->terms[WF_VERSUS_SECTOR * blocks->count + block];
        double records = blocks->terms[WF_VERSUS_CALM * blocks->count + block].side[side].sum;
        for (size_t s = 0; s < sector_count; s++)
            records += first[s * blocks->count].side[side].sum;
        for (size_t s = 0; s < sector_count; s++)
            first[s * blocks->count].side[side].records = records;
    }
}

static void test_group(const grid *blocks, size_t first, size_t count, bool together,
                       wf_difference *differences)
{
    size_t paired = 0;
    for (size_t figure = first; figure < first + count; figure++)
        paired += isnan(differences[figure].change) ? 0U : 1U;
    for (size_t figure = first; figure < first + count; figure++) {
        wf_block_terms *terms = &blocks->terms[figure * blocks->count];
        for (size_t block = 0; block < blocks->count; block++)
            terms[block].season = season_of(blocks, block);
        wf_test_difference(terms, blocks->count, together ? paired : 1, &differences[figure]);
    }
}

wf_status wf_test_versus(const wf_contender sides[WF_SIDES], size_t sector_count,
                         wf_difference differences[WF_VERSUS_FIGURES], wf_block_length *length,
                         wf_error *error)
{
    grid blocks;
    bool whole = open_grid(sides, &blocks);
    for (wf_side side = 0; whole && side < WF_SIDES; side++) {
        wf_weibull *pulls = calloc(sides[side].subset->series->speed->level_count, sizeof *pulls);
        whole = pulls != NULL;
        if (whole) {
            find_pulls(&sides[side], pulls);
            tally(&sides[side], side, pulls, sector_count, &blocks);
            count_directed(&blocks, side, sector_count);
        }
        free(pulls);
    }
    if (whole) {
        test_group(&blocks, WF_VERSUS_MEAN, WF_VERSUS_HOUR, false, differences);
        test_group(&blocks, WF_VERSUS_HOUR, WF_HOURS, true, differences);
        test_group(&blocks, WF_VERSUS_SECTOR, sector_count, true, differences);
    }
    *length = blocks.length;
    free(blocks.terms);
    return whole ? WF_OK : wf_out_of_memory(error);
}
