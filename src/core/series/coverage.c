#include "core/series/coverage.h"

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

static void add_month(slots *sum, const wf_series *series, const wf_selection *selection, int64_t from_s,
                      int64_t to_s)
{
    const double found =
        (double)usable_records(series, selection, wf_first_at(series, from_s), wf_first_at(series, to_s));
    const double expected =
        wf_step_is_monthly(series->step_s) ? 1 : (double)(to_s - from_s) / (double)series->step_s;
    /* A typical year is whole although its months lie years apart. */
    if (series->source.typical_year && found == 0)
        return;
    sum->filled += fmin(found, expected);
    sum->expected += expected;
}

static double coverage_between(const wf_series *series, const wf_selection *selection, wf_period period,
                               int64_t from_s, int64_t to_s)
{
    slots sum = {0};
    for (int month = wf_month_index(from_s); wf_month_start(month) < to_s; month++) {
        const int64_t start_s = wf_month_start(month), end_s = wf_month_start(month + 1);
        if (wf_in_period(period, month) && wf_month_selected(selection, month))
            add_month(&sum, series, selection, start_s > from_s ? start_s : from_s,
                      end_s < to_s ? end_s : to_s);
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
    return coverage_between(series, selection, period, wf_month_start(from), wf_month_start(to));
}

double wf_span_coverage(const wf_series *series, const wf_selection *selection)
{
    if (series->step_s <= 0)
        return NAN;
    const int64_t last_s = wf_last_time(series);
    return coverage_between(series, selection, (wf_period){0}, wf_first_time(series),
                            last_s + (wf_step_is_monthly(series->step_s) ? 1 : series->step_s));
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
