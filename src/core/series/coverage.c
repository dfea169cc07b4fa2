#include "core/series/coverage.h"

#include <stdlib.h>

#include "core/series/derived/memo.h"

typedef struct slots {
    double filled, expected;
} slots;

static size_t usable_records(const wf_series *series, const wf_selection *selection, size_t first, size_t end)
{
    if (!wf_passes_over_flags(series, selection) && series->speed->regular_share > 0.99)
        return wf_speeds_between(series, first, end);
    if (series->speed->regular_share > 0.99) {
        size_t usable = 0;
        for (size_t i = first; i < end; i++)
            usable += wf_is_usable(series, selection, i);
        return usable;
    }
    /* Extra reports inside one step (airport specials) must not hide a gap elsewhere. */
    size_t count = 0;
    int64_t last_slot = INT64_MIN;
    for (size_t i = first; i < end; i++) {
        const int64_t slot = wf_floor_div(series->time_s[i], series->step_s);
        if (slot == last_slot || !wf_is_usable(series, selection, i))
            continue;
        last_slot = slot;
        count++;
    }
    return count;
}

/* `known` has the usable records of each month from the first with a speed; NULL to count them. */
static void add_month(slots *sum, const wf_series *series, const wf_selection *selection, int64_t from_s,
                      int64_t to_s, const size_t *known)
{
    const double found =
        (double)(known ? known[wf_month_index(from_s) - wf_month_index(wf_first_time(series))]
                       : usable_records(series, selection, wf_first_at(series, from_s),
                                        wf_first_at(series, to_s)));
    const double expected =
        wf_step_is_monthly(series->step_s) ? 1 : (double)(to_s - from_s) / (double)series->step_s;
    /* A typical year is whole although its months lie years apart. */
    if (series->source.typical_year && found == 0)
        return;
    sum->filled += fmin(found, expected);
    sum->expected += expected;
}

static double coverage_between(const wf_series *series, const wf_selection *selection, wf_period period,
                               int64_t from_s, int64_t to_s, const size_t *known)
{
    slots sum = {0};
    for (int month = wf_month_index(from_s); wf_month_start(month) < to_s; month++) {
        const int64_t start_s = wf_month_start(month), end_s = wf_month_start(month + 1);
        if (wf_in_period(period, month) && wf_month_selected(selection, month))
            add_month(&sum, series, selection, start_s > from_s ? start_s : from_s,
                      end_s < to_s ? end_s : to_s, known);
    }
    return sum.expected > 0 ? sum.filled / sum.expected : NAN;
}

double wf_coverage(const wf_series *series, const wf_selection *selection, wf_period period)
{
    if (series->step_s <= 0)
        return NAN;
    const int first = wf_month_index(wf_first_time(series)), last = wf_month_index(wf_last_time(series));
    const int from = period.year ? period.year * WF_MONTHS : first;
    const int to = period.year ? from + WF_MONTHS : last + 1;
    return coverage_between(series, selection, period, wf_month_start(from), wf_month_start(to), NULL);
}

static int64_t end_of_span(const wf_series *series)
{
    return wf_last_time(series) + (wf_step_is_monthly(series->step_s) ? 1 : series->step_s);
}

double wf_span_coverage(const wf_series *series, const wf_selection *selection)
{
    return series->step_s > 0 ? coverage_between(series, selection, (wf_period){0}, wf_first_time(series),
                                                 end_of_span(series), NULL)
                              : NAN;
}

typedef struct usable_sum {
    wf_monthly_sum sum;
    const wf_selection *selection;
    size_t *known;
} usable_sum;

static void find_usable(const wf_monthly_sum *self, const wf_subset *month, void *value)
{
    *(size_t *)value = usable_records(month->series, ((const usable_sum *)self)->selection,
                                      month->runs->first, month->runs[month->run_count - 1].end);
}

static void take_usable(wf_monthly_sum *self, const wf_subset *month, const void *value)
{
    ((usable_sum *)self)->known[month->runs->month_index - wf_month_index(wf_first_time(month->series))] =
        *(const size_t *)value;
}

double wf_subset_coverage(const wf_subset *subset, const wf_selection *selection)
{
    const wf_series *series = subset->series;
    const bool has_all_usable =
        !wf_any(selection->skip_hour, WF_HOURS) && !selection->arc.set && subset->thin_months == 0;
    if (!subset->memo || !has_all_usable || series->step_s <= 0)
        return wf_span_coverage(series, selection);
    const int months = wf_month_index(end_of_span(series)) - wf_month_index(wf_first_time(series)) + 1;
    usable_sum own = {
        .sum = {.kind = WF_SUMMED_USABLE, .size = sizeof(size_t), .find = find_usable, .take = take_usable},
        .selection = selection,
        .known = calloc((size_t)months, sizeof *own.known)};
    if (own.known)
        wf_sum_by_month(subset, &own.sum, &(size_t){0});
    const double coverage = coverage_between(series, selection, (wf_period){0}, wf_first_time(series),
                                             end_of_span(series), own.known);
    free(own.known);
    return coverage;
}

void wf_step_text(int64_t step_s, char *out, size_t size)
{
    const double seconds = (double)step_s;
    if (step_s <= 0)
        wf_copy(out, size, "none");
    else if (wf_step_is_monthly(step_s) && step_s <= 31 * WF_DAY_S)
        wf_copy(out, size, "1 month");
    else if (step_s % WF_DAY_S == 0)
        wf_format(out, size, wf_plural("%g day", "%g days", (size_t)(step_s / WF_DAY_S)), seconds / WF_DAY_S);
    else if (step_s % WF_HOUR_S == 0)
        wf_format(out, size, "%g h", seconds / WF_HOUR_S);
    else if (step_s % WF_MINUTE_S == 0)
        wf_format(out, size, "%g min", seconds / WF_MINUTE_S);
    else
        wf_format(out, size, "%g s", seconds);
}
