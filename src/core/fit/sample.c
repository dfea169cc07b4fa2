#include "core/fit/sample.h"

#include <gsl/gsl_sort.h>
#include <stdlib.h>

/* A cup that stalls also reads low just above its threshold, and logs strays under it. The more calms, the
 * further that reaches; beyond the lower quartile, too little would be left to fit. */
#define DOUBTFUL_PER_CALM 3.0
#define MOST_DOUBTFUL_SHARE 0.25

static void find_moments(wf_speeds *speeds)
{
    double sum = 0, cubes = 0, squares = 0;
    for (size_t i = 0; i < speeds->size; i++) {
        sum += speeds->count[i] * speeds->speed_ms[i];
        cubes += speeds->count[i] * wf_cube(speeds->speed_ms[i]);
    }
    speeds->n = speeds->below[speeds->size] - speeds->below[0];
    speeds->mean_ms = speeds->size == 1 ? speeds->speed_ms[0] : sum / speeds->n;
    speeds->mean_cube = cubes / speeds->n;
    for (size_t i = 0; i < speeds->size; i++)
        squares += speeds->count[i] * wf_square(speeds->speed_ms[i] - speeds->mean_ms);
    speeds->sd_ms = speeds->n > 1 ? sqrt(squares / (speeds->n - 1)) : NAN;
}

static wf_speeds speeds_from(const double *storage, size_t size, size_t first)
{
    wf_speeds speeds = {.size = size - first,
                        .speed_ms = storage + first,
                        .log_speed = storage + size + first,
                        .count = storage + 2 * size + first,
                        .below = storage + 3 * size + first};
    find_moments(&speeds);
    return speeds;
}

wf_status wf_sample_of_counts(wf_counts counts, wf_scaling scaling, wf_sample *sample, wf_error *error)
{
    size_t size = 0, calms = 0;
    for (size_t i = 0; i < counts.size; i++)
        size += counts.count[i] > 0;
    double *storage = calloc(4 * size + 1, sizeof *storage);
    *sample =
        (wf_sample){.storage = storage, .step_ms = counts.step_ms * scaling.factor, .factor = scaling.factor};
    if (!storage)
        return wf_out_of_memory(error);
    double *below = storage + 3 * size;
    for (size_t i = 0, at = 0; i < counts.size; i++) {
        if (!(counts.count[i] > 0))
            continue;
        calms += wf_is_calm(counts.speed_ms[i], scaling.calm_ms);
        storage[at] = counts.speed_ms[i] * scaling.factor;
        storage[size + at] = log(storage[at]);
        storage[2 * size + at] = counts.count[i];
        below[at + 1] = below[at] + counts.count[i];
        at++;
    }
    sample->all = speeds_from(storage, size, 0);
    sample->windy = speeds_from(storage, size, calms);
    sample->calm_share = below[calms] / sample->all.n;
    return WF_OK;
}

wf_status wf_sample_of_values(double *speed_ms, size_t n, double step_ms, wf_scaling scaling,
                              wf_sample *sample, wf_error *error)
{
    *sample = (wf_sample){0};
    double *count = calloc(n + 1, sizeof *count);
    if (!count)
        return wf_out_of_memory(error);
    gsl_sort(speed_ms, 1, n);
    for (size_t i = 0, first = 0; i < n; i++) {
        if (speed_ms[i] != speed_ms[first])
            first = i;
        count[first]++;
    }
    const wf_counts counts = {.size = n, .speed_ms = speed_ms, .count = count, .step_ms = step_ms};
    const wf_status status = wf_sample_of_counts(counts, scaling, sample, error);
    free(count);
    return status;
}

/* For a few records of a series with very many distinct speeds, sorting beats a table of all of them. */
static wf_status sample_by_sorting(const wf_subset *subset, wf_scaling scaling, wf_sample *sample,
                                   wf_error *error)
{
    double *values = calloc(subset->count + 1, sizeof *values);
    if (!values)
        return wf_out_of_memory(error);
    size_t n = 0;
    WF_EACH_RECORD (subset, i)
        values[n++] = wf_speed_at(subset->series, i);
    const wf_status status =
        wf_sample_of_values(values, n, subset->series->speed->resolution, scaling, sample, error);
    free(values);
    return status;
}

wf_status wf_sample_of_subset(const wf_subset *subset, wf_scaling scaling, wf_sample *sample, wf_error *error)
{
    const wf_series *series = subset->series;
    *sample = (wf_sample){0};
    if (subset->count < series->speed->level_count / 32)
        return sample_by_sorting(subset, scaling, sample, error);
    double *count = calloc(series->speed->level_count + 1, sizeof *count);
    if (!count)
        return wf_out_of_memory(error);
    const uint32_t *level = series->speed->level;
    WF_EACH_RECORD (subset, i)
        count[level[i]]++;
    const wf_counts counts = {.size = series->speed->level_count,
                              .speed_ms = series->speed->level_ms,
                              .count = count,
                              .step_ms = series->speed->resolution};
    const wf_status status = wf_sample_of_counts(counts, scaling, sample, error);
    free(count);
    return status;
}

void wf_sample_free(wf_sample *sample)
{
    free(sample->storage);
    *sample = (wf_sample){0};
}

/* The speed of the record that has `rank` records before it. */
static double ranked(const wf_speeds *speeds, double rank)
{
    size_t low = 0, high = speeds->size - 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (speeds->below[middle + 1] - speeds->below[0] > rank)
            high = middle;
        else
            low = middle + 1;
    }
    return speeds->speed_ms[low];
}

double wf_speeds_quantile(const wf_speeds *speeds, double share)
{
    if (speeds->size == 0)
        return NAN;
    const double position = share * (speeds->n - 1), whole = floor(position);
    const double lower = ranked(speeds, whole);
    return lower + (position - whole) * (ranked(speeds, whole + 1) - lower);
}

double wf_share_at_least(const wf_speeds *speeds, double speed_ms)
{
    size_t first = 0;
    while (first < speeds->size && speeds->speed_ms[first] < speed_ms - 1e-9)
        first++;
    return (speeds->below[speeds->size] - speeds->below[first]) / speeds->n;
}

double wf_mean_log(const wf_speeds *speeds)
{
    double sum = 0;
    for (size_t i = 0; i < speeds->size; i++)
        sum += speeds->count[i] * speeds->log_speed[i];
    return sum / speeds->n;
}

double wf_log_sd(const wf_speeds *speeds)
{
    const double mean = wf_mean_log(speeds);
    double squares = 0;
    for (size_t i = 0; i < speeds->size; i++)
        squares += speeds->count[i] * wf_square(speeds->log_speed[i] - mean);
    return sqrt(squares / speeds->n);
}

size_t wf_lowest_speeds(const wf_speeds *speeds, double records)
{
    size_t count = 0;
    while (count < speeds->size && speeds->below[count + 1] - speeds->below[0] <= records)
        count++;
    return count;
}

size_t wf_doubtful_speeds(const wf_sample *sample)
{
    const double calms = sample->all.n - sample->windy.n;
    return wf_lowest_speeds(&sample->windy,
                            fmin(DOUBTFUL_PER_CALM * calms, MOST_DOUBTFUL_SHARE * sample->windy.n));
}

double wf_energy_median(const wf_speeds *all)
{
    double cubes = 0;
    size_t i = 0;
    while (i + 1 < all->size &&
           (cubes += all->count[i] * wf_cube(all->speed_ms[i])) < all->mean_cube * all->n / 2)
        i++;
    return all->speed_ms[i];
}
