/* Weather is an autoregressive normal series, turned into Weibull speeds quantile by quantile. Seasons and
 * days are added to the normal series; the quantiles then come from its ranks, so that the speeds still have
 * the stated k and c. */
#include "core/lab/simulate.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>
#include <stdlib.h>

#include "core/base/random.h"
#include "core/series/derive.h"
#include "core/site/atmosphere.h"

#define TOP_M 40.0
#define LOW_M 10.0

wf_weibull wf_truth_from_seed(unsigned long seed)
{
    /* Multiples of two irrational numbers spread evenly, so that neighbouring seeds differ clearly. */
    const double along_k = fmod((double)seed * 0.7548776662466927, 1),
                 along_c = fmod((double)seed * 0.5698402909980532, 1);
    return (wf_weibull){.k = round(150 + 150 * along_k) / 100, .c = round(400 + 500 * along_c) / 100};
}

/* A standard normal series with a given correlation from step to step. */
typedef struct memory {
    double correlation, value;
} memory;

static memory memory_of(gsl_rng *random, double hourly_correlation, int64_t step_s)
{
    return (memory){.correlation = pow(hourly_correlation, (double)step_s / WF_HOUR_S),
                    .value = gsl_ran_ugaussian(random)};
}

static double advance(memory *series, gsl_rng *random)
{
    series->value = series->correlation * series->value +
                    sqrt(1 - wf_square(series->correlation)) * gsl_ran_gaussian_ziggurat(random, 1);
    return series->value;
}

/* 1 at the peak and -1 half a period later. */
static double yearly(int64_t time_s, double peak_day)
{
    return cos(2 * M_PI * ((double)time_s / WF_DAY_S - peak_day) / 365.2425);
}

static double daily(int64_t time_s, double peak_hour)
{
    return cos(2 * M_PI * ((double)time_s / WF_HOUR_S - peak_hour) / WF_HOURS);
}

static double weibull_above(wf_weibull truth, double share_above)
{
    return truth.c * pow(-log(share_above), 1 / truth.k);
}

static bool true_speeds(const wf_simulation *design, gsl_rng *random, int64_t *time_s, double *speed_ms)
{
    const bool highland = design->terrain == WF_TERRAIN_HIGHLAND;
    memory weather = memory_of(random, design->hourly_correlation, design->step_s);
    for (size_t i = 0; i < design->count; i++) {
        time_s[i] = design->start_s + (int64_t)i * design->step_s;
        const double normal = advance(&weather, random);
        speed_ms[i] = highland ? normal + 0.45 * yearly(time_s[i], 235) + 0.75 * daily(time_s[i], 15.5)
                               : weibull_above(design->truth, gsl_cdf_ugaussian_Q(normal));
    }
    if (!highland)
        return true;
    size_t *order = calloc(design->count + 1, sizeof *order);
    if (!order)
        return false;
    gsl_sort_index(order, speed_ms, 1, design->count);
    for (size_t rank = 0; rank < design->count; rank++)
        speed_ms[order[rank]] =
            weibull_above(design->truth, 1 - ((double)rank + 0.5) / (double)design->count);
    free(order);
    return true;
}

static float rounded(double value, double per_unit)
{
    return (float)(round(value * per_unit) / per_unit);
}

/* Strong afternoon winds come from the west, and light ones from the north-east. Shear is strong at night.
 * The logger fails about five times a year, for two days on average. */
static void record_mast(const wf_simulation *design, gsl_rng *random, wf_series *series, double *speed_ms)
{
    memory regime = memory_of(random, 0.9, design->step_s), veer = memory_of(random, 0.7, design->step_s);
    memory warmth = memory_of(random, 0.97, design->step_s),
           stability = memory_of(random, 0.8, design->step_s);
    const double step_h = (double)design->step_s / WF_HOUR_S;
    bool failed = false;
    for (size_t i = 0; i < design->count; i++) {
        const int64_t time_s = series->time_s[i];
        const double true_ms = speed_ms[i];
        const bool westerly =
            advance(&regime, random) + 0.5 * daily(time_s, 15) + true_ms / design->truth.c > 0.65;
        const double direction_deg =
            (westerly ? 262 : 52) + (20 + 50 / (1 + true_ms)) * advance(&veer, random);
        const double temperature_c =
            7 + 3 * yearly(time_s, 340) + 6 * daily(time_s, 14) + 1.8 * advance(&warmth, random);
        const double alpha =
            (westerly ? 0.15 : 0.19) - 0.06 * daily(time_s, 14) + 0.03 * advance(&stability, random);
        const double deviation_ms = (0.09 * true_ms + 0.25) * gsl_ran_lognormal(random, 0, 0.2);
        failed = failed ? gsl_rng_uniform(random) > step_h / 48 : gsl_rng_uniform(random) < step_h / 1750;
        if (failed && i > 0)
            continue;
        const size_t at = series->count++;
        series->time_s[at] = time_s;
        speed_ms[at] = wf_recorded(design->instrument, true_ms);
        series->anemometers[1].speed_ms[at] =
            (float)wf_recorded(design->instrument, true_ms * wf_power_law(TOP_M, LOW_M, alpha));
        series->direction_deg[at] = speed_ms[at] > 0 ? (float)fmod(round(direction_deg) + 720, 360) : NAN;
        series->deviation_ms[at] = speed_ms[at] > 0 ? rounded(deviation_ms, 100) : 0;
        series->temperature_c[at] = rounded(temperature_c, 10);
    }
    series->anemometers[0].valid = series->anemometers[1].valid = series->count;
}

/* An empty series that shows wf_derive_begin which columns to make. */
static void describe(const wf_simulation *design, float *present, wf_series *pattern)
{
    pattern->source.synthetic = true;
    pattern->height_m = LOW_M;
    wf_format(pattern->name, sizeof pattern->name, "Plain %lu", design->seed);
    if (design->terrain != WF_TERRAIN_HIGHLAND)
        return;
    wf_copy(pattern->name, sizeof pattern->name, "Highland mast");
    if (design->seed != 1)
        wf_append(pattern->name, sizeof pattern->name, " %lu", design->seed);
    pattern->elevation_m = 3900;
    pattern->height_m = TOP_M;
    pattern->direction_deg = pattern->deviation_ms = pattern->temperature_c = present;
    pattern->anemometer_count = 2;
    pattern->anemometers[0] = (wf_anemometer){.height_m = TOP_M};
    pattern->anemometers[1] = (wf_anemometer){.height_m = LOW_M, .speed_ms = present};
}

wf_status wf_simulate(const wf_simulation *design, wf_series **series, wf_error *error)
{
    float present = 0;
    wf_series pattern = {.latitude_deg = NAN, .longitude_deg = NAN, .elevation_m = NAN};
    describe(design, &present, &pattern);
    double *speed_ms;
    const wf_status status = wf_derive_begin(&pattern, design->count, series, &speed_ms, error);
    if (status != WF_OK)
        return status;
    gsl_rng *random = wf_random_new(design->seed);
    if (!random || !true_speeds(design, random, (*series)->time_s, speed_ms)) {
        gsl_rng_free(random);
        free(speed_ms);
        wf_series_free(*series);
        *series = NULL;
        return wf_out_of_memory(error);
    }
    if (design->terrain == WF_TERRAIN_HIGHLAND) {
        record_mast(design, random, *series, speed_ms);
    } else {
        (*series)->count = design->count;
        for (size_t i = 0; i < design->count; i++)
            speed_ms[i] = wf_recorded(design->instrument, speed_ms[i]);
    }
    gsl_rng_free(random);
    return wf_derive_finish(series, speed_ms, error);
}
