#include "core/time/breaks/days.h"

#include <stdlib.h>

#include "core/base/mean.h"
#include "core/series/coverage.h"
#include "core/series/derived/memo.h"

enum { MOST_DAYS = 31 };

/* A running median of this reach follows a step, but no fault that lasts under half a year. */
enum { MEDIAN_REACH = 6 };

/* A month further than this many mean deviations from the running median is a fault or a freak; that is
 * about 3.2 standard deviations. */
static const double FREAK_DEVIATIONS = 4;

/* Changes beyond those that fix the seasons; fewer than this correlate well by chance. */
enum { LEAST_FREE_CHANGES = 8 };

static int64_t day_of(int64_t time_s)
{
    return wf_floor_div(time_s, WF_DAY_S);
}

/* The first record of the run from `end_s` on. On a regular clock the guess is right, and saves the walk. */
static size_t first_from(const int64_t *time_s, size_t first, size_t end, size_t usual_count, int64_t end_s)
{
    size_t i = first + usual_count <= end && time_s[first + usual_count - 1] < end_s ? first + usual_count
                                                                                     : first + 1;
    while (i < end && time_s[i] < end_s)
        i++;
    return i;
}

typedef struct month_of_days {
    wf_mean days[MOST_DAYS];
} month_of_days;

typedef struct day_sum {
    wf_monthly_sum sum;
    wf_days *days;
} day_sum;

static void find_days(const wf_monthly_sum *self, const wf_subset *month, void *value)
{
    (void)self;
    const wf_series *series = month->series;
    const size_t usual_count = series->step_s > 0 ? (size_t)(WF_DAY_S / series->step_s) : 1;
    const int64_t first_day = day_of(wf_month_start(month->runs->month_index));
    for (const wf_run *run = month->runs; run < month->runs + month->run_count; run++)
        for (size_t i = run->first; i < run->end;) {
            const int64_t day = day_of(series->time_s[i]);
            const size_t stop = first_from(series->time_s, i, run->end, usual_count, (day + 1) * WF_DAY_S);
            wf_mean *mean = &((month_of_days *)value)->days[day - first_day];
            double sum = mean->sum;
            mean->n += stop - i;
            for (; i < stop; i++)
                sum += wf_speed_at(series, i);
            mean->sum = sum;
        }
}

static void take_days(wf_monthly_sum *self, const wf_subset *month, const void *value)
{
    wf_days *days = ((day_sum *)self)->days;
    const month_of_days *found = value;
    const int64_t first_day = day_of(wf_month_start(month->runs->month_index));
    for (int64_t day = 0; day < MOST_DAYS; day++)
        if (found->days[day].n > 0)
            days->mean_ms[first_day + day - days->first_day] = (float)wf_mean_value(found->days[day]);
}

static void average_days(const wf_subset *subset, wf_days *days)
{
    day_sum own = {
        .sum = {.kind = WF_SUMMED_DAYS, .size = sizeof(month_of_days), .find = find_days, .take = take_days},
        .days = days};
    wf_sum_by_month(subset, &own.sum, &(month_of_days){0});
}

/* Each record fills its step, but not beyond its month. */
static void spread_over_days(const wf_subset *subset, wf_days *days)
{
    const wf_series *series = subset->series;
    const bool monthly = wf_step_is_monthly(series->step_s);
    for (size_t r = 0; r < subset->run_count; r++) {
        const wf_run *run = &subset->runs[r];
        const int64_t start = day_of(wf_month_start(run->month_index));
        const int64_t end = day_of(wf_month_start(run->month_index + 1));
        for (size_t i = run->first; i < run->end; i++) {
            const int64_t from = monthly ? start : day_of(series->time_s[i]);
            const int64_t to = monthly ? end : from + series->step_s / WF_DAY_S;
            for (int64_t day = from; day < to && day < end; day++)
                days->mean_ms[day - days->first_day] = (float)wf_speed_at(series, i);
        }
    }
}

wf_status wf_days_of(const wf_subset *subset, wf_days *days, wf_error *error)
{
    *days = (wf_days){.name = subset->series->name};
    if (!subset->series->time_s || subset->run_count == 0)
        return WF_OK;
    days->first_day = day_of(wf_month_start(subset->runs[0].month_index));
    const int64_t end_day = day_of(wf_month_start(subset->runs[subset->run_count - 1].month_index + 1));
    const size_t count = (size_t)(end_day - days->first_day);
    days->mean_ms = malloc(count * sizeof *days->mean_ms);
    if (!days->mean_ms)
        return wf_out_of_memory(error);
    days->count = count;
    for (size_t i = 0; i < count; i++)
        days->mean_ms[i] = NAN;
    if (subset->series->step_s > WF_DAY_S)
        spread_over_days(subset, days);
    else
        average_days(subset, days);
    return wf_track_of(days, NULL, &days->track, error);
}

void wf_days_free(wf_days *days)
{
    free(days->mean_ms);
    wf_track_free(&days->track);
    *days = (wf_days){0};
}

static double speed_on(const wf_days *days, int64_t day)
{
    const int64_t at = day - days->first_day;
    return at >= 0 && at < (int64_t)days->count ? days->mean_ms[at] : NAN;
}

/* NAN for a month that is too thin, or wholly calm. */
static double log_mean(const wf_days *station, const wf_days *other, int64_t first_day, int64_t end_day)
{
    double sum = 0, divisor = 0;
    int64_t shared = 0;
    for (int64_t day = first_day; day < end_day; day++) {
        const double speed_ms = speed_on(station, day), other_ms = other ? speed_on(other, day) : 1;
        if (isnan(speed_ms + other_ms))
            continue;
        sum += speed_ms;
        divisor += other_ms;
        shared++;
    }
    return 2 * shared >= end_day - first_day && sum > 0 && divisor > 0 ? log(sum / divisor) : NAN;
}

static double median_about(const double *values, size_t count, size_t centre)
{
    double sorted[2 * MEDIAN_REACH + 1] = {0};
    size_t size = 0;
    for (size_t i = centre > MEDIAN_REACH ? centre - MEDIAN_REACH : 0;
         i < count && i <= centre + MEDIAN_REACH; i++) {
        size_t at = size++;
        for (; at > 0 && sorted[at - 1] > values[i]; at--)
            sorted[at] = sorted[at - 1];
        sorted[at] = values[i];
    }
    return (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
}

/* `anomaly` and `excess` are room for one number a month. */
static void pull_in_freaks(wf_track *track, double *anomaly, double *excess)
{
    wf_mean seasons[WF_MONTHS] = {0}, deviation = {0};
    for (size_t i = 0; i < track->count; i++)
        wf_mean_add(&seasons[track->month_index[i] % WF_MONTHS], track->value[i]);
    for (size_t i = 0; i < track->count; i++)
        anomaly[i] = track->value[i] - wf_mean_value(seasons[track->month_index[i] % WF_MONTHS]);
    for (size_t i = 0; i < track->count; i++) {
        excess[i] = anomaly[i] - median_about(anomaly, track->count, i);
        wf_mean_add(&deviation, fabs(excess[i]));
    }
    const double limit = FREAK_DEVIATIONS * wf_mean_value(deviation);
    for (size_t i = 0; i < track->count; i++)
        if (fabs(excess[i]) > limit)
            track->value[i] -= excess[i] - copysign(limit, excess[i]);
}

wf_status wf_track_of(const wf_days *station, const wf_days *other, wf_track *track, wf_error *error)
{
    *track = (wf_track){.is_ratio = other != NULL};
    const size_t most = station->count / 28 + 1;
    track->month_index = calloc(most, sizeof *track->month_index);
    track->value = calloc(3 * most, sizeof *track->value);
    if (!track->month_index || !track->value)
        return wf_out_of_memory(error);
    int month = wf_month_index(station->first_day * WF_DAY_S);
    for (int64_t day = station->first_day; day < station->first_day + (int64_t)station->count; month++) {
        const int64_t end_day = day + wf_days_in_month(month / WF_MONTHS, month % WF_MONTHS + 1);
        track->month_index[track->count] = month;
        track->value[track->count] = log_mean(station, other, day, end_day);
        if (!isnan(track->value[track->count]))
            track->count++;
        day = end_day;
    }
    pull_in_freaks(track, track->value + most, track->value + 2 * most);
    return WF_OK;
}

void wf_track_free(wf_track *track)
{
    free(track->month_index);
    free(track->value);
    *track = (wf_track){0};
}

size_t wf_track_place(const wf_track *track, int month_index)
{
    size_t at = 0;
    while (at < track->count && track->month_index[at] < month_index)
        at++;
    return at;
}

double wf_track_likeness(const wf_track *one, const wf_track *other)
{
    /* The changes are grouped by the calendar months that they lead from and to. */
    struct {
        double count, x, y;
    } groups[WF_MONTHS * WF_MONTHS] = {0};
    double xx = 0, yy = 0, xy = 0, free_changes = 0;
    size_t last_i = SIZE_MAX, last_j = 0;
    for (size_t i = 0, j = 0; i < one->count; i++) {
        while (j < other->count && other->month_index[j] < one->month_index[i])
            j++;
        if (j == other->count || other->month_index[j] != one->month_index[i])
            continue;
        if (last_i != SIZE_MAX) {
            const double x = one->value[i] - one->value[last_i], y = other->value[j] - other->value[last_j];
            const int g = one->month_index[last_i] % WF_MONTHS * WF_MONTHS + one->month_index[i] % WF_MONTHS;
            free_changes += groups[g].count > 0;
            groups[g].count++;
            groups[g].x += x;
            groups[g].y += y;
            xx += x * x;
            yy += y * y;
            xy += x * y;
        }
        last_i = i;
        last_j = j;
    }
    for (size_t g = 0; g < WF_COUNT(groups); g++)
        if (groups[g].count > 0) {
            xx -= groups[g].x * groups[g].x / groups[g].count;
            yy -= groups[g].y * groups[g].y / groups[g].count;
            xy -= groups[g].x * groups[g].y / groups[g].count;
        }
    return free_changes >= LEAST_FREE_CHANGES && xx > 0 && yy > 0 ? xy / sqrt(xx * yy) : NAN;
}
