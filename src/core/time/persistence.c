#include "core/time/persistence.h"

#include "core/time/cycles.h"

enum { WEEK_DAYS = 7, LONGEST_DAYS = 60 };

/* Running sums over the daily means, each less the mean of its calendar month. */
typedef struct days {
    int64_t day, previous_day;
    wf_mean anomaly;
    double previous;
    double products, squares; /* over pairs of consecutive days */
} days;

static void close_day(days *sums)
{
    if (sums->anomaly.n == 0)
        return;
    const double value = wf_mean_value(sums->anomaly);
    if (sums->previous_day + 1 == sums->day) {
        sums->products += value * sums->previous;
        sums->squares += (value * value + sums->previous * sums->previous) / 2;
    }
    sums->previous = value;
    sums->previous_day = sums->day;
    sums->anomaly = (wf_mean){0};
}

int wf_block_days(const wf_subset *subset)
{
    const wf_series *series = subset->series;
    if (!series->time_s)
        return WEEK_DAYS;
    /* Means of a week or more are pooled three to a block. */
    if (series->step_s >= WEEK_DAYS * WF_DAY_S)
        return (int)(5 * series->step_s / 2 / WF_DAY_S);
    wf_cycles cycles;
    wf_cycles_of(subset, 1, &cycles);
    days sums = {.previous_day = INT64_MIN};
    for (size_t r = 0; r < subset->run_count; r++) {
        const double usual_ms = wf_mean_value(cycles.by_month[subset->runs[r].month_index % WF_MONTHS]);
        for (size_t i = subset->runs[r].first; i < subset->runs[r].end; i++) {
            const int64_t day = wf_floor_div(series->time_s[i], WF_DAY_S);
            if (day != sums.day)
                close_day(&sums);
            sums.day = day;
            wf_mean_add(&sums.anomaly, wf_speed_at(series, i) - usual_ms);
        }
    }
    close_day(&sums);
    if (!(sums.products > 0))
        return WEEK_DAYS;
    /* Six times the time in which the correlation falls to 1/e. */
    const double wanted = -6 / log(fmin(sums.products / sums.squares, 0.99));
    return (int)fmin(fmax(round(wanted), WEEK_DAYS), LONGEST_DAYS);
}
