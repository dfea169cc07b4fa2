#include "core/series/derived/memo.h"

#include <stdlib.h>
#include <string.h>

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

/* NULL without memory. */
static const void *kept_value(wf_memo *memo, const wf_subset *month, const wf_monthly_sum *sum)
{
    page *own = &memo->pages[month->runs->month_index - memo->first_month_index];
    const size_t bytes = month->run_count * sizeof *month->runs;
    if (!own->runs || own->run_count != month->run_count || memcmp(own->runs, month->runs, bytes) != 0) {
        forget(own);
        own->runs = malloc(bytes + 1);
        if (!own->runs)
            return NULL;
        memcpy(own->runs, month->runs, bytes);
        own->run_count = month->run_count;
    }
    kept *slot = &own->values[sum->kind];
    if (!slot->value || memcmp(&slot->key, &sum->key, sizeof sum->key) != 0 || slot->size != sum->size) {
        free(slot->value);
        *slot = (kept){.key = sum->key, .size = sum->size, .value = calloc(1, sum->size)};
        if (slot->value)
            sum->find(sum, month, slot->value);
    }
    return slot->value;
}

void wf_sum_by_month(const wf_subset *subset, wf_monthly_sum *sum, void *spare)
{
    for (size_t run = 0; run < subset->run_count;) {
        const wf_subset month = month_at(subset, run);
        const void *value = remembers(subset) ? kept_value(subset->memo, &month, sum) : NULL;
        if (!value)
            sum->find(sum, &month, memset(spare, 0, sum->size));
        sum->take(sum, &month, value ? value : spare);
        run += month.run_count;
    }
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
    enum { RUN = 16 }; /* at -O2, only a loop of a fixed length becomes vector code */
    size_t done = 0;
    for (; done + RUN <= size; done += RUN)
        for (size_t i = 0; i < RUN; i++)
            into[done + i] += from[done + i];
    for (; done < size; done++)
        into[done] += from[done];
}

/* A month's table is worth keeping only if it is smaller than its records. */
void wf_count_records(const wf_subset *subset, const wf_counting *counting, uint32_t *counts)
{
    const counting_sum own = {.sum = {.kind = counting->kind,
                                      .key = counting->key,
                                      .size = counting->size * sizeof *counts,
                                      .find = find_counts},
                              .counting = counting};
    for (size_t run = 0; run < subset->run_count;) {
        const wf_subset month = month_at(subset, run);
        const uint32_t *known = remembers(subset) && counting->size <= month.count
                                    ? kept_value(subset->memo, &month, &own.sum)
                                    : NULL;
        if (known)
            add_counts(counts, known, counting->size);
        else
            counting->add(counting, &month, counts);
        run += month.run_count;
    }
}
