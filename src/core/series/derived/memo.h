/* Sums over a subset, month by month. A memo keeps each month's, so that a change of months, years or hub
 * height need not pass over the records again. */
#ifndef WF_CORE_SERIES_DERIVED_MEMO_H
#define WF_CORE_SERIES_DERIVED_MEMO_H

#include "core/series/selection.h"

typedef enum wf_summed {
    WF_SUMMED_LEVELS,
    WF_SUMMED_USABLE,
    WF_SUMMED_AIR,
    WF_SUMMED_DAYS,
    WF_SUMMED_HOURS,
    WF_SUMMED_SECTORS,
    WF_SUMMED_BEARINGS,
    WF_SUMMED_KINDS
} wf_summed;

/* Whatever else than the records a sum depends on. */
typedef struct wf_sum_key {
    size_t parts[5];
} wf_sum_key;

/* The file that defines a sum defines its context, and the type of a month's value. */
typedef struct wf_monthly_sum {
    wf_summed kind;
    wf_sum_key key;       /* a kept value is used only for the same key, kind and records */
    size_t size;          /* of a month's value */
    size_t size_a_record; /* what it takes besides; then it needs wf_keep_months */
    /* Works a month's value out, starting from zeros. Several months may be at work at once. */
    void (*find)(const struct wf_monthly_sum *self, const wf_subset *month, void *value);
    /* Takes it in; the months come in order. */
    void (*take)(struct wf_monthly_sum *self, const wf_subset *month, const void *value);
} wf_monthly_sum;

/* `spare` is room for one value, which serves where the subset has no memo or memory is short. */
void wf_sum_by_month(const wf_subset *subset, wf_monthly_sum *sum, void *spare);

/* Has the memo keep the value of every month, so that summing needs no spare. False without a memo, or
 * memory. */
bool wf_keep_months(const wf_subset *subset, const wf_monthly_sum *sum);

/* For the subsets of one series, which must outlive it, on one thread at a time. NULL without memory or
 * times. */
wf_memo *wf_memo_new(const wf_series *series);
void wf_memo_free(wf_memo *memo);

/* Fills a table of `size` counts, which starts from zeros, by a function that adds a subset's records to one.
 */
typedef struct wf_counting {
    wf_summed kind;
    wf_sum_key key;
    size_t size;
    void (*add)(const struct wf_counting *self, const wf_subset *records, uint32_t *counts);
} wf_counting;

/* The table stands until the memo is next used. Free *storage afterwards. NULL without memory. */
const uint32_t *wf_count_records(const wf_subset *subset, const wf_counting *counting, uint32_t **storage);

#endif
