#include "core/time/cycles.h"

#include <stdlib.h>

#include "core/series/derived/memo.h"

static void pool_margins(wf_cycles *cycles)
{
    for (size_t month = 0; month < WF_MONTHS; month++)
        for (size_t hour = 0; hour < WF_HOURS; hour++) {
            wf_mean_pool(&cycles->by_month[month], cycles->by_month_and_hour[month][hour]);
            wf_mean_pool(&cycles->by_hour[hour], cycles->by_month_and_hour[month][hour]);
        }
}

typedef struct hour_sum {
    wf_monthly_sum sum;
    double factor;
    wf_cycles *cycles;
} hour_sum;

static void find_hours(const wf_monthly_sum *self, const wf_subset *month, void *value)
{
    (void)self;
    const wf_sensor cup = *month->series->speed;
    const int64_t *time_s = month->series->time_s;
    for (const wf_run *run = month->runs; run < month->runs + month->run_count; run++)
        for (size_t i = run->first; i < run->end;) {
            const int64_t end_s = (wf_floor_div(time_s[i], WF_HOUR_S) + 1) * WF_HOUR_S;
            wf_mean hour = {0};
            for (; i < run->end && time_s[i] < end_s; i++)
                wf_mean_add(&hour, wf_speed_of(&cup, i));
            wf_mean_pool((wf_mean *)value + wf_hour_of(end_s - 1), hour);
        }
}

static void take_hours(wf_monthly_sum *self, const wf_subset *month, const void *value)
{
    const hour_sum *own = (const hour_sum *)self;
    const wf_mean *from = value;
    for (size_t hour = 0; hour < WF_HOURS; hour++)
        wf_mean_pool(&own->cycles->by_month_and_hour[month->runs->month_index % WF_MONTHS][hour],
                     (wf_mean){.n = from[hour].n,
                               .sum = own->factor * from[hour].sum,
                               .cubes = wf_cube(own->factor) * from[hour].cubes});
}

void wf_cycles_of(const wf_subset *subset, double factor, wf_cycles *cycles)
{
    wf_mean spare[WF_HOURS];
    hour_sum own = {
        .sum = {.kind = WF_SUMMED_HOURS, .size = sizeof spare, .find = find_hours, .take = take_hours},
        .factor = factor,
        .cycles = cycles};
    *cycles = (wf_cycles){0};
    wf_sum_by_month(subset, &own.sum, spare);
    pool_margins(cycles);
}

void wf_cycles_of_values(const int64_t *time_s, const double *speed_ms, size_t count, wf_cycles *cycles)
{
    *cycles = (wf_cycles){0};
    for (size_t i = 0; i < count;) {
        const int month_index = wf_month_index(time_s[i]);
        for (const int64_t end_s = wf_month_start(month_index + 1); i < count && time_s[i] < end_s; i++)
            wf_mean_add(&cycles->by_month_and_hour[month_index % WF_MONTHS][wf_hour_of(time_s[i])],
                        speed_ms[i]);
    }
    pool_margins(cycles);
}

double wf_mean_month_days(int month)
{
    return wf_days_in_month(2001, month) + (month == 2 ? 0.25 : 0);
}

double wf_mean_of_monthly_means(const wf_cycles *cycles)
{
    double sum = 0;
    for (int month = 1; month <= WF_MONTHS; month++)
        sum += wf_mean_month_days(month) * wf_mean_value(cycles->by_month[month - 1]);
    return sum / 365.25;
}

wf_status wf_monthly_of(const wf_subset *subset, double factor, wf_monthly *monthly, wf_error *error)
{
    *monthly = (wf_monthly){0};
    if (subset->run_count == 0)
        return WF_OK;
    const int first = subset->runs[0].month_index;
    const size_t span = (size_t)(subset->runs[subset->run_count - 1].month_index - first) + 1;
    double *storage = calloc(2 * span, sizeof *storage);
    if (!storage)
        return wf_out_of_memory(error);
    *monthly = (wf_monthly){.month_number = storage, .mean_ms = storage + span, .first_month_index = first};
    wf_mean mean = {0};
    for (size_t r = 0; r < subset->run_count; r++) {
        const wf_run *run = &subset->runs[r];
        for (size_t i = run->first; i < run->end; i++)
            wf_mean_add(&mean, wf_speed_at(subset->series, i));
        if (r + 1 < subset->run_count && run[1].month_index == run->month_index)
            continue;
        monthly->month_number[monthly->count] = run->month_index - first;
        monthly->mean_ms[monthly->count++] = factor * wf_mean_value(mean);
        mean = (wf_mean){0};
    }
    return WF_OK;
}

void wf_monthly_free(wf_monthly *monthly)
{
    free(monthly->month_number);
    *monthly = (wf_monthly){0};
}

double wf_month_part(double yearly, int month)
{
    return yearly * wf_mean_month_days(month) / 365.25;
}

int wf_windiest_hour(const wf_cycles *cycles)
{
    int windiest = -1;
    for (int hour = 0; hour < WF_HOURS; hour++)
        if (cycles->by_hour[hour].n &&
            (windiest < 0 || wf_mean_value(cycles->by_hour[hour]) > wf_mean_value(cycles->by_hour[windiest])))
            windiest = hour;
    return windiest;
}

double wf_mean_power_density(wf_mean mean, double rho_kg_m3)
{
    return mean.n ? 0.5 * rho_kg_m3 * mean.cubes / (double)mean.n : NAN;
}
