/* The records are cut into blocks of time and sorted into the quarters of their distribution. For independent
 * records, Pearson's chi-square of that table equals its degrees of freedom on average; the factor by which
 * it exceeds them is the mean design effect, by which a test of fit must be scaled down. The autocorrelation
 * of the speed itself would overstate it, because a shape is forgotten sooner than a level. */
#include "core/fit/judgement/dependence.h"

/* A block is a week, which outlasts a weather system. It needs enough records to fill the quarters, and a
 * short record is cut finer, so that there are blocks to compare. */
enum { QUARTERS = 4, BLOCK_DAYS = 7, LEAST_BLOCK_RECORDS = 16, LEAST_BLOCKS = 8 };

/* So many records hold some 200 weeks even at ten minutes, which gives the ratio to about 6 %. Of more,
 * evenly spaced blocks are taken, so that the cost has a limit. */
enum { ENOUGH_RECORDS = 200000 };

typedef struct table {
    double total[QUARTERS];
    double squares[QUARTERS]; /* the sum over the blocks of count² / the block's size */
    size_t blocks;
} table;

/* The open block, as the number of its records above the calms and above each quartile. */
typedef struct block {
    size_t records;
    size_t above[QUARTERS];
    int64_t end_s;
} block;

static void close_block(table *sums, const block *open)
{
    if (open->above[0] == 0)
        return;
    for (size_t q = 0; q < QUARTERS; q++) {
        const double count = (double)(open->above[q] - (q + 1 < QUARTERS ? open->above[q + 1] : 0));
        sums->total[q] += count;
        sums->squares[q] += count * count / (double)open->above[0];
    }
    sums->blocks++;
}

static void add_records(block *open, const uint32_t *level, size_t count, const uint32_t limit[QUARTERS])
{
    uint32_t above[QUARTERS] = {0};
    for (size_t i = 0; i < count; i++)
        for (size_t q = 0; q < QUARTERS; q++)
            above[q] += level[i] >= limit[q];
    for (size_t q = 0; q < QUARTERS; q++)
        open->above[q] += above[q];
    open->records += count;
}

static double design_effect(const table *sums)
{
    double n = 0, ratios = 0, filled = 0;
    for (size_t q = 0; q < QUARTERS; q++)
        if (sums->total[q] > 0) {
            n += sums->total[q];
            ratios += sums->squares[q] / sums->total[q];
            filled++;
        }
    const double freedom = (filled - 1) * ((double)sums->blocks - 1);
    return freedom > 0 ? fmax(1, n * (ratios - 1) / freedom) : 1;
}

double wf_dependence_of(const wf_subset *subset, const wf_sample *sample)
{
    const wf_speeds *windy = &sample->windy;
    if (windy->size < 2)
        return 1;
    const wf_series *series = subset->series;
    /* The first level above the calms and above each quartile. The margins keep a speed on its side of a
     * limit that has been to hub height and back. */
    uint32_t limit[QUARTERS];
    for (size_t q = 0; q < QUARTERS; q++) {
        const double limit_ms =
            wf_speeds_quantile(windy, (double)q / QUARTERS) / sample->factor * (q ? 1 + 1e-12 : 1 - 1e-12);
        limit[q] = (uint32_t)wf_speeds_under(series->speed->level_ms, series->speed->level_count, limit_ms);
    }
    const int64_t *time_s = series->time_s;
    /* Without a clock, the order of the records is all there is, and blocks grow with the root of their
     * number. */
    const size_t longest = time_s ? subset->count / LEAST_BLOCKS : (size_t)sqrt((double)subset->count);
    const size_t blocks_skipped = (subset->count - 1) / ENOUGH_RECORDS;
    table sums = {0};
    block open = {0};
    size_t to_skip = 0;
    for (const wf_run *run = subset->runs; run < subset->runs + subset->run_count; run++) {
        size_t i = run->first + to_skip;
        while (i < run->end) {
            if (open.records >= LEAST_BLOCK_RECORDS &&
                (open.records >= longest || (time_s && time_s[i] >= open.end_s))) {
                close_block(&sums, &open);
                i += blocks_skipped * open.records;
                open = (block){0};
                continue;
            }
            if (open.records == 0 && time_s)
                open.end_s = time_s[i] + BLOCK_DAYS * WF_DAY_S;
            /* The records up to the next place where the block may close. */
            size_t end =
                i + (open.records < LEAST_BLOCK_RECORDS ? LEAST_BLOCK_RECORDS : longest) - open.records;
            end = end < run->end ? end : run->end;
            if (open.records >= LEAST_BLOCK_RECORDS && time_s && time_s[end - 1] >= open.end_s)
                end = wf_first_at(series, open.end_s);
            add_records(&open, series->speed->level + i, end - i, limit);
            i = end;
        }
        to_skip = i - run->end;
    }
    close_block(&sums, &open);
    return design_effect(&sums);
}
