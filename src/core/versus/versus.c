#include "core/versus/versus.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/machine/crew.h"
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

static void add_terms(wf_term_sum *to, double sum, double records)
{
    to->sum += sum;
    to->records += records;
}

/* Records that all lie in one block. */
static void tally_stretch(const wf_contender *contender, const wf_weibull *pulls, size_t sector_count,
                          wf_run records, wf_term_sum *restrict of)
{
    const wf_series *series = contender->subset->series;
    const wf_sensor cup = *series->speed;
    const wf_reals directions = sector_count > 0 ? series->vane->values : (wf_reals){0};
    const wf_scaling scaling = contender->scaling;
    double speeds = 0, cubes = 0, calms = 0;
    wf_weibull pull = {0};
    for (size_t i = records.first; i < records.end;) {
        const size_t first = i;
        const int64_t hour_end_s = (wf_floor_div(series->time_s[i], WF_HOUR_S) + 1) * WF_HOUR_S;
        double in_hour = 0;
        for (; i < records.end && series->time_s[i] < hour_end_s; i++) {
            const double speed_ms = wf_speed_of(&cup, i) * scaling.factor;
            in_hour += speed_ms;
            cubes += wf_cube(speed_ms);
            if (wf_is_calm(wf_speed_of(&cup, i), scaling.calm_ms)) {
                calms++;
                continue;
            }
            pull.k += pulls[cup.level[i]].k;
            pull.c += pulls[cup.level[i]].c;
            if (sector_count > 0 && !isnan(wf_real_at(&directions, i)))
                add_terms(&of[WF_VERSUS_SECTOR + wf_sector_of(wf_real_at(&directions, i), sector_count)], 1,
                          1);
        }
        add_terms(&of[WF_VERSUS_HOUR + (size_t)wf_hour_of(hour_end_s - 1)], in_hour, (double)(i - first));
        speeds += in_hour;
    }
    const double count = records.end - records.first;
    add_terms(&of[WF_VERSUS_MEAN], speeds, count);
    add_terms(&of[WF_VERSUS_POWER], contender->rho_kg_m3 / 2 * cubes, count);
    add_terms(&of[WF_VERSUS_CALM], calms, count);
    add_terms(&of[WF_VERSUS_K], pull.k, count - calms);
    add_terms(&of[WF_VERSUS_C], pull.c, count - calms);
}

static void tally(const wf_contender *contender, wf_side side, const wf_weibull *pulls, size_t sector_count,
                  const grid *blocks)
{
    const wf_subset *subset = contender->subset;
    const int64_t *time_s = subset->series->time_s;
    wf_term_sum open[WF_VERSUS_FIGURES] = {{0}};
    for (const wf_run *run = subset->runs, *past = run + subset->run_count; run < past; run++)
        for (wf_run part = *run; part.first < run->end; part.first = part.end) {
            const int64_t block = block_of(blocks->length, run->month_index, time_s[part.first]);
            for (part.end = blocks->length.months ? run->end : part.first + 1;
                 part.end < run->end &&
                 block_of(blocks->length, run->month_index, time_s[part.end]) == block;)
                part.end++;
            tally_stretch(contender, pulls, sector_count, part, open);
            if (part.end == run->end && run + 1 < past &&
                block_of(blocks->length, run[1].month_index, time_s[run[1].first]) == block)
                continue;
            for (size_t figure = 0; figure < WF_VERSUS_FIGURES; figure++)
                blocks->terms[figure * blocks->count + (size_t)(block - blocks->first)].side[side] =
                    open[figure];
            memset(open, 0, sizeof open);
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

typedef struct tallying {
    wf_shared_work parts;
    const wf_contender *sides;
    size_t sector_count;
    const grid *blocks;
    bool done[WF_SIDES];
} tallying;

static void tally_side(wf_shared_work *parts, size_t side)
{
    tallying *job = (tallying *)parts;
    const wf_contender *own = &job->sides[side];
    wf_weibull *pulls = calloc(own->subset->series->speed->level_count, sizeof *pulls);
    if (!pulls)
        return;
    find_pulls(own, pulls);
    tally(own, (wf_side)side, pulls, job->sector_count, job->blocks);
    count_directed(job->blocks, (wf_side)side, job->sector_count);
    free(pulls);
    job->done[side] = true;
}

wf_status wf_test_versus(const wf_contender sides[WF_SIDES], size_t sector_count,
                         wf_difference differences[WF_VERSUS_FIGURES], wf_block_length *length,
                         wf_error *error)
{
    grid blocks;
    tallying job = {.parts = {.count = WF_SIDES, .run = tally_side},
                    .sides = sides,
                    .sector_count = sector_count,
                    .blocks = &blocks};
    if (open_grid(sides, &blocks))
        wf_run_parts(&job.parts, wf_threads_for(sides[0].subset->count + sides[1].subset->count));
    const bool whole = job.done[0] && job.done[1];
    if (whole) {
        test_group(&blocks, WF_VERSUS_MEAN, WF_VERSUS_HOUR, false, differences);
        test_group(&blocks, WF_VERSUS_HOUR, WF_HOURS, true, differences);
        test_group(&blocks, WF_VERSUS_SECTOR, sector_count, true, differences);
    }
    *length = blocks.length;
    free(blocks.terms);
    return whole ? WF_OK : wf_out_of_memory(error);
}
