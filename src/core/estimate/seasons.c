#include "core/estimate/seasons.h"

#include <stdlib.h>

#include "core/series/coverage.h"
#include "core/time/cycles.h"

enum { MOST_DAYS = 31 };

/* Days missing here and there hide nothing of a month's season. */
#define ENOUGH_OF_A_MONTH 0.8

typedef struct calendar {
    double days[WF_MONTHS];
    double seen[WF_MONTHS][MOST_DAYS]; /* 0 to 1 */
} calendar;

/* A day counts in full once it has half of its records. */
static void count_days(const wf_series *series, const wf_run *run, calendar *year)
{
    const int month = run->month_index % WF_MONTHS;
    const int64_t start_s = wf_month_start(run->month_index);
    const bool monthly = wf_step_is_monthly(series->step_s);
    const int64_t length = wf_days_in_month(run->month_index / WF_MONTHS, month + 1);
    const double of_record = (double)series->step_s / WF_DAY_S;
    for (size_t i = run->first; i < run->end;) {
        const int64_t day = (series->time_s[i] - start_s) / WF_DAY_S, next_s = start_s + (day + 1) * WF_DAY_S;
        const size_t first = i;
        while (i < run->end && series->time_s[i] < next_s)
            i++;
        const int64_t last = monthly ? length - 1 : day + (int64_t)fmax(0, round(of_record) - 1);
        for (int64_t d = monthly ? 0 : day; d <= last && d < length; d++)
            year->seen[month][d] += (double)(i - first) * fmin(2 * of_record, 1);
    }
}

/* Runs of one month may share a day, so a month is summed up before it is added. */
static void add_month(calendar *year, calendar *one, int month)
{
    for (size_t d = 0; d < MOST_DAYS; d++) {
        const double seen = fmin(one->seen[month][d], 1);
        year->days[month] += seen;
        year->seen[month][d] = fmin(year->seen[month][d] + seen, 1);
        one->seen[month][d] = 0;
    }
}

static calendar calendar_of(const wf_subset *subset)
{
    calendar year = {0}, one = {0};
    for (const wf_run *run = subset->runs; run < subset->runs + subset->run_count; run++) {
        count_days(subset->series, run, &one);
        if (run + 1 == subset->runs + subset->run_count || run[1].month_index != run->month_index)
            add_month(&year, &one, run->month_index % WF_MONTHS);
    }
    return year;
}

static void survey(const wf_subset *subset, wf_seasons *seasons)
{
    const calendar year = calendar_of(subset);
    const int last = subset->runs[subset->run_count - 1].month_index;
    double total = 0;
    for (int ahead = 1; ahead <= WF_MONTHS; ahead++) {
        const int month = (last + ahead) % WF_MONTHS;
        const double length = wf_mean_month_days(month + 1);
        double distinct = 0;
        for (size_t d = 0; d < MOST_DAYS; d++)
            distinct += year.seen[month][d];
        const double unseen = fmax(0, 1 - distinct / (ENOUGH_OF_A_MONTH * length));
        seasons->days += year.days[month];
        seasons->unmeasured += unseen * length / 365.25;
        /* The month under way is completed first, and one that is half seen is not worth waiting for. */
        if (unseen > 0 && (!seasons->last_to_come || (unseen > 0.5 && ahead < WF_MONTHS)))
            seasons->last_to_come = month + 1;
        seasons->share[month] = length * fmin(year.days[month] / WF_DAYS_FOR_FULL_WEIGHT, 1);
        total += seasons->share[month];
    }
    for (size_t month = 0; month < WF_MONTHS; month++)
        seasons->share[month] /= total;
}

wf_seasons wf_survey_seasons(const wf_subset *subset)
{
    wf_seasons seasons = {0};
    if (subset->series->step_s > 0) {
        survey(subset, &seasons);
    } else {
        seasons.days = subset->series->source.climate ? 365.25 : (double)subset->count / WF_HOURS;
        seasons.unmeasured = fmax(0, 1 - seasons.days / 365);
    }
    return seasons;
}

static wf_status weigh(const wf_subset *subset, wf_scaling scaling, wf_seasons *seasons, wf_sample *sample,
                       wf_error *error)
{
    const wf_sensor *cup = subset->series->speed;
    double *count = calloc(cup->level_count + 1, sizeof *count);
    if (!count)
        return wf_out_of_memory(error);
    for (const wf_run *run = subset->runs; run < subset->runs + subset->run_count; run++) {
        const int month = run->month_index % WF_MONTHS;
        const double weight = seasons->share[month] * (double)subset->count / seasons->records[month];
        double sum = 0;
        for (size_t i = run->first; i < run->end; i++) {
            count[cup->level[i]] += weight;
            sum += wf_speed_of(cup, i);
        }
        seasons->mean_ms[month] += sum / seasons->records[month];
    }
    const wf_counts counts = {.size = cup->level_count, .speed_ms = cup->level_ms, .count = count};
    const wf_status status = wf_sample_of_counts(counts, scaling, sample, error);
    free(count);
    return status;
}

wf_status wf_balance_seasons(const wf_subset *subset, double calm_ms, bool balance, wf_seasons *seasons,
                             wf_sample *sample, wf_error *error)
{
    const wf_scaling scaling = {.calm_ms = calm_ms, .factor = 1};
    if (subset->series->step_s <= 0)
        return wf_sample_of_subset(subset, scaling, sample, error);
    for (const wf_run *run = subset->runs; run < subset->runs + subset->run_count; run++)
        seasons->records[run->month_index % WF_MONTHS] += run->end - run->first;
    double total = 0;
    for (size_t month = 0; month < WF_MONTHS; month++) {
        if (!balance || seasons->records[month] == 0)
            seasons->share[month] = seasons->records[month];
        total += seasons->share[month];
    }
    for (size_t month = 0; month < WF_MONTHS; month++)
        seasons->share[month] /= total;
    return weigh(subset, scaling, seasons, sample, error);
}
