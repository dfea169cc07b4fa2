#include "core/series/derived/memo.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/machine/crew.h"

/* Fewer records are summed before a thread has started. */
enum { RECORDS_WORTH_SHARING = 200000 };

typedef struct kept {
    wf_sum_key key;
    size_t size;
    void *value; /* NULL for none */
} kept;

/* What is kept of a month holds for these runs alone. */
typedef struct page {
    size_t run_count;
    wf_run *runs;
    kept values[WF_SUMMED_KINDS];
} page;

struct wf_memo {
    const wf_series *series;
    int first_month_index;
    size_t largest_count;
    page largest; /* of the subset with the most records so far, for tables that outsize a month */
    size_t count;
    page pages[];
};

wf_memo *wf_memo_new(const wf_series *series)
{
    if (!series->time_s || series->count == 0)
        return NULL;
    const int first = wf_month_index(series->time_s[0]);
    const size_t count = (size_t)(wf_month_index(series->time_s[series->count - 1]) - first) + 1;
    wf_memo *memo = calloc(1, sizeof *memo + count * sizeof *memo->pages);
    if (memo) {
        memo->series = series;
        memo->first_month_index = first;
        memo->count = count;
    }
    return memo;
}

static void forget(page *month)
{
    for (wf_summed kind = 0; kind < WF_SUMMED_KINDS; kind++)
        free(month->values[kind].value);
    free(month->runs);
    *month = (page){0};
}

void wf_memo_free(wf_memo *memo)
{
    for (size_t i = 0; memo && i < memo->count; i++)
        forget(&memo->pages[i]);
    if (memo)
        forget(&memo->largest);
    free(memo);
}

static bool remembers(const wf_subset *subset)
{
    return subset->memo && subset->memo->series == subset->series;
}

/* The runs from this one on that are of its month. They are not the result's own. */
static wf_subset month_at(const wf_subset *subset, size_t run)
{
    wf_subset month = {.series = subset->series, .runs = subset->runs + run};
    for (; run < subset->run_count && subset->runs[run].month_index == month.runs->month_index; run++) {
        month.run_count++;
        month.count += subset->runs[run].end - subset->runs[run].first;
    }
    return month;
}

static bool has_runs(const page *own, const wf_subset *month)
{
    return own->runs && own->run_count == month->run_count &&
           memcmp(own->runs, month->runs, month->run_count * sizeof *month->runs) == 0;
}

static page *page_of(wf_memo *memo, const wf_subset *month)
{
    return &memo->pages[month->runs->month_index - memo->first_month_index];
}

static size_t size_for(const wf_subset *month, const wf_monthly_sum *sum)
{
    return sum->size + month->count * sum->size_a_record;
}

static bool is_kept(const page *own, const wf_subset *month, const wf_monthly_sum *sum)
{
    const kept *slot = &own->values[sum->kind];
    return slot->value && slot->size == size_for(month, sum) &&
           memcmp(&slot->key, &sum->key, sizeof sum->key) == 0 && has_runs(own, month);
}

/* NULL without memory. */
static const void *kept_value(page *own, const wf_subset *month, const wf_monthly_sum *sum)
{
    const size_t bytes = month->run_count * sizeof *month->runs;
    if (!has_runs(own, month)) {
        forget(own);
        own->runs = malloc(bytes + 1);
        if (!own->runs)
            return NULL;
        memcpy(own->runs, month->runs, bytes);
        own->run_count = month->run_count;
    }
    kept *slot = &own->values[sum->kind];
    if (!is_kept(own, month, sum)) {
        free(slot->value);
        *slot =
            (kept){.key = sum->key, .size = size_for(month, sum), .value = calloc(1, size_for(month, sum))};
        if (slot->value)
            sum->find(sum, month, slot->value);
    }
    return slot->value;
}

/* The months of a subset, whose values are worked out side by side. */
typedef struct month_work {
    wf_shared_work parts;
    const wf_subset *subset;
    const wf_monthly_sum *sum;
    size_t *first_runs;
    char *values; /* NULL where the memo keeps them */
} month_work;

static void find_month(wf_shared_work *self, size_t part)
{
    const month_work *work = (const month_work *)self;
    const wf_subset month = month_at(work->subset, work->first_runs[part]);
    if (work->values)
        work->sum->find(work->sum, &month, work->values + part * work->sum->size);
    else
        kept_value(page_of(work->subset->memo, &month), &month, work->sum);
}

/* Returns the values, month after month, from malloc. NULL where the memo has them now, or they are still to
 * be found. */
static char *find_months(const wf_subset *subset, const wf_monthly_sum *sum)
{
    if (subset->count < RECORDS_WORTH_SHARING)
        return NULL;
    month_work work = {.parts.run = find_month,
                       .subset = subset,
                       .sum = sum,
                       .first_runs = malloc(subset->run_count * sizeof *work.first_runs)};
    if (!work.first_runs)
        return NULL;
    for (size_t run = 0; run < subset->run_count;) {
        const wf_subset month = month_at(subset, run);
        if (!remembers(subset) || !is_kept(page_of(subset->memo, &month), &month, sum))
            work.first_runs[work.parts.count++] = run;
        run += month.run_count;
    }
    work.values = remembers(subset) ? NULL : calloc(work.parts.count + 1, sum->size);
    if (work.values || remembers(subset))
        wf_run_parts(&work.parts, wf_core_count());
    free(work.first_runs);
    return work.values;
}

void wf_sum_by_month(const wf_subset *subset, wf_monthly_sum *sum, void *spare)
{
    char *values = find_months(subset, sum);
    for (size_t run = 0, part = 0; run < subset->run_count; part++) {
        const wf_subset month = month_at(subset, run);
        const void *value = values              ? values + part * sum->size
                            : remembers(subset) ? kept_value(page_of(subset->memo, &month), &month, sum)
                                                : NULL;
        if (!value)
            sum->find(sum, &month, memset(spare, 0, sum->size));
        sum->take(sum, &month, value ? value : spare);
        run += month.run_count;
    }
    free(values);
}

bool wf_keep_months(const wf_subset *subset, const wf_monthly_sum *sum)
{
    bool all = remembers(subset);
    if (all)
        free(find_months(subset, sum));
    for (size_t run = 0; all && run < subset->run_count;) {
        const wf_subset month = month_at(subset, run);
        all = kept_value(page_of(subset->memo, &month), &month, sum) != NULL;
        run += month.run_count;
    }
    return all;
}

typedef struct counting_sum {
    wf_monthly_sum sum;
    const wf_counting *counting;
} counting_sum;

static void find_counts(const wf_monthly_sum *self, const wf_subset *month, void *value)
{
    const wf_counting *counting = ((const counting_sum *)self)->counting;
    counting->add(counting, month, value);
}

static void add_counts(uint32_t *restrict into, const uint32_t *restrict from, size_t size)
{
    for (size_t i = 0; i < size; i++)
        into[i] += from[i];
}

static void count_by_month(const wf_subset *subset, const counting_sum *own, uint32_t *counts)
{
    const wf_counting *counting = own->counting;
    for (size_t run = 0; run < subset->run_count;) {
        const wf_subset month = month_at(subset, run);
        /* A month's table is worth keeping only if it is smaller than its records. */
        const uint32_t *known = remembers(subset) && counting->size <= month.count
                                    ? kept_value(page_of(subset->memo, &month), &month, &own->sum)
                                    : NULL;
        if (known)
            add_counts(counts, known, counting->size);
        else
            counting->add(counting, &month, counts);
        run += month.run_count;
    }
}

typedef struct counting_work {
    wf_shared_work parts;
    const wf_subset *subset;
    const wf_counting *counting;
    uint32_t *tables;
} counting_work;

static void count_part(wf_shared_work *self, size_t part)
{
    const counting_work *work = (const counting_work *)self;
    const wf_subset *whole = work->subset;
    const size_t first = whole->run_count * part / self->count;
    const wf_subset some = {.series = whole->series,
                            .runs = whole->runs + first,
                            .run_count = whole->run_count * (part + 1) / self->count - first};
    work->counting->add(work->counting, &some, work->tables + part * work->counting->size);
}

/* Gives each core a table of its own. False where that does not pay, or the memo has a use for the months. */
static bool count_in_parts(const wf_subset *subset, const wf_counting *counting, uint32_t *counts)
{
    enum { RECORDS_A_COUNT = 16 };
    if (remembers(subset) || subset->count < RECORDS_WORTH_SHARING)
        return false;
    const size_t cores = wf_core_count();
    counting_work work = {
        .parts = {.count = cores, .run = count_part}, .subset = subset, .counting = counting};
    if (cores * counting->size * RECORDS_A_COUNT <= subset->count)
        work.tables = calloc(cores * counting->size + 1, sizeof *work.tables);
    if (!work.tables)
        return false;
    wf_run_parts(&work.parts, cores);
    for (size_t part = 0; part < cores; part++)
        add_counts(counts, work.tables + part * counting->size, counting->size);
    free(work.tables);
    return true;
}

const uint32_t *wf_count_records(const wf_subset *subset, const wf_counting *counting, uint32_t **storage)
{
    const counting_sum own = {.sum = {.kind = counting->kind,
                                      .key = counting->key,
                                      .size = (counting->size + 1) * sizeof **storage,
                                      .find = find_counts},
                              .counting = counting};
    wf_memo *memo = remembers(subset) ? subset->memo : NULL;
    *storage = NULL;
    if (memo && subset->run_count > 0 && subset->count >= memo->largest_count &&
        counting->size > subset->series->count / memo->count) {
        memo->largest_count = subset->count;
        return kept_value(&memo->largest, subset, &own.sum);
    }
    *storage = calloc(1, own.sum.size);
    if (*storage && !count_in_parts(subset, counting, *storage))
        count_by_month(subset, &own, *storage);
    return *storage;
}
