/* Weather is an autoregressive normal series, turned into Weibull speeds quantile by quantile. Seasons and
 * days are added to the normal series; the quantiles then come from its ranks, so that the speeds still have
 * the stated k and c. */
#include "core/lab/simulate.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>
#include <stdlib.h>

#include "core/base/random.h"
#include "core/lab/faults.h"
#include "core/series/derived/derive.h"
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

/* The sensors of a highland mast; a plain station has only the first. */
enum { TOP_CUP, LOW_CUP, VANE, DEVIATION, THERMOMETER, MAST_SENSORS };

/* Strong afternoon winds come from the west, and light ones from the north-east. Shear is strong at night.
 * The logger fails about five times a year, for two days on average. */
static void record_mast(const wf_simulation *design, gsl_rng *random, const wf_draft *draft)
{
    wf_series *series = draft->series;
    double *speed_ms = draft->speed_ms[TOP_CUP];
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
        wf_draft_put(draft, LOW_CUP, at,
                     wf_recorded(design->instrument, true_ms * wf_power_law(TOP_M, LOW_M, alpha)));
        wf_draft_put(draft, VANE, at, speed_ms[at] > 0 ? fmod(round(direction_deg) + 720, 360) : NAN);
        wf_draft_put(draft, DEVIATION, at, speed_ms[at] > 0 ? rounded(deviation_ms, 100) : 0);
        wf_draft_put(draft, THERMOMETER, at, rounded(temperature_c, 10));
    }
}

/* A series without records, whose sensors are the caller's, as a model for the draft. */
static void describe(const wf_simulation *design, wf_sensor sensors[MAST_SENSORS], wf_series *pattern)
{
    pattern->speed = pattern->sensors = sensors;
    pattern->sensor_count = 1;
    sensors[TOP_CUP] = wf_sensor_new(WF_SENSOR_SPEED, "speed");
    pattern->source.synthetic = true;
    sensors[TOP_CUP].height_m = LOW_M;
    wf_format(pattern->name, sizeof pattern->name, "Plain %lu", design->seed);
    if (design->terrain != WF_TERRAIN_HIGHLAND)
        return;
    wf_copy(pattern->name, sizeof pattern->name, "Highland mast");
    if (design->seed != 1)
        wf_append(pattern->name, sizeof pattern->name, " %lu", design->seed);
    pattern->elevation_m = 3900;
    pattern->sensor_count = MAST_SENSORS;
    sensors[LOW_CUP] = wf_sensor_new(WF_SENSOR_SPEED, "lower speed");
    sensors[VANE] = wf_sensor_new(WF_SENSOR_DIRECTION, "direction");
    sensors[DEVIATION] = wf_sensor_new(WF_SENSOR_DEVIATION, "deviation");
    sensors[THERMOMETER] = wf_sensor_new(WF_SENSOR_TEMPERATURE, "temperature");
    sensors[TOP_CUP].height_m = TOP_M;
    sensors[LOW_CUP].height_m = LOW_M;
    for (size_t s = VANE; s < MAST_SENSORS; s++)
        sensors[TOP_CUP].partners[sensors[s].role] = s;
}

static wf_status simulate_sound(const wf_simulation *design, wf_series **series, wf_error *error)
{
    wf_sensor sensors[MAST_SENSORS];
    wf_series pattern = {
        .latitude_deg = NAN, .longitude_deg = NAN, .elevation_m = NAN, .usual_height_m = NAN};
    describe(design, sensors, &pattern);
    wf_draft draft;
    const wf_status status = wf_draft_begin(&pattern, design->count, &draft, error);
    if (status != WF_OK)
        return status;

    double *speed_ms = draft.speed_ms[TOP_CUP];
    gsl_rng *random = wf_random_new(design->seed);
    if (!random || !true_speeds(design, random, draft.series->time_s, speed_ms)) {
        gsl_rng_free(random);
        wf_draft_discard(&draft);
        return wf_out_of_memory(error);
    }
    if (design->terrain == WF_TERRAIN_HIGHLAND) {
        record_mast(design, random, &draft);
    } else {
        draft.series->count = design->count;
        for (size_t i = 0; i < design->count; i++)
            speed_ms[i] = wf_recorded(design->instrument, speed_ms[i]);
    }
    gsl_rng_free(random);
    return wf_draft_finish(&draft, series, error);
}

wf_status wf_simulate(const wf_simulation *design, wf_series **series, wf_error *error)
{
    if (design->terrain != WF_TERRAIN_FAULTS)
        return simulate_sound(design, series, error);
    wf_simulation highland = *design;
    highland.terrain = WF_TERRAIN_HIGHLAND;
    wf_series *sound = NULL;
    wf_status status = simulate_sound(&highland, &sound, error);
    if (status == WF_OK)
        status = wf_make_faulty_twin(sound, design->instrument, series, error);
    wf_series_free(sound);
    return status;
}
