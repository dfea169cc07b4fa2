/* Blocks are redrawn only among blocks of the same season, so that the seasons, which come every year, do
 * not pass for chance. From a season of m blocks m - 1 are drawn and weighted m/(m - 1) (Rao and Wu), which
 * keeps the variance unbiased however few blocks a season has. The interval is Student's, on a log scale.
 *
 * A block is reduced to its sums. Those for the Weibull fit are the terms of a Taylor series about the
 * sample's own k, so a replicate solves the likelihood equation without a look at the records. */
#include "core/time/bootstrap.h"

#include <gsl/gsl_cdf.h>
#include <stdlib.h>

#include "core/base/random.h"
#include "core/fit/fit.h"
#include "core/time/persistence.h"

enum { TAYLOR_TERMS = 12, MOST_SEASONS = 24, LOOK_AHEAD = 16, DRAWS_AT_ONCE = 256 };
enum { RECORDS, SPEEDS, CUBES, POWERS, WINDY, LOGS, TAYLOR, SUMS = TAYLOR + TAYLOR_TERMS };

typedef struct block {
    double day_of_year;
    double sum[SUMS]; /* with z = ln(v/c): LOGS sums z, and TAYLOR + j sums z^j e^(kz) */
} block;

typedef struct resampler {
    const wf_resampling *rules;
    wf_weibull weibull;
    size_t block_count, season_count;
    block *blocks;
} resampler;

typedef struct level_terms {
    double speed_ms, power_kw, z, tilt; /* tilt is e^(kz), and 0 for a calm */
} level_terms;

static level_terms *terms_by_level(const wf_series *series, const resampler *job)
{
    const wf_resampling *rules = job->rules;
    level_terms *terms = calloc(series->speed->level_count + 1, sizeof *terms);
    double *power_kw = terms ? calloc(series->speed->level_count + 1, sizeof *power_kw) : NULL;
    if (!power_kw) {
        free(terms);
        return NULL;
    }
    if (rules->turbine)
        rules->powers(rules->turbine, series->speed->level_ms, series->speed->level_count,
                      rules->scaling.factor, rules->rho_kg_m3, power_kw);
    for (size_t i = 0; i < series->speed->level_count; i++) {
        terms[i].speed_ms = series->speed->level_ms[i] * rules->scaling.factor;
        terms[i].power_kw = rules->turbine ? power_kw[i] : NAN;
        if (!wf_is_calm(series->speed->level_ms[i], rules->scaling.calm_ms)) {
            terms[i].z = log(terms[i].speed_ms / job->weibull.c);
            terms[i].tilt = exp(job->weibull.k * terms[i].z);
        }
    }
    free(power_kw);
    return terms;
}

static void add_record(block *into, const level_terms *terms)
{
    into->sum[RECORDS]++;
    into->sum[SPEEDS] += terms->speed_ms;
    into->sum[CUBES] += wf_cube(terms->speed_ms);
    into->sum[POWERS] += terms->power_kw;
    into->sum[WINDY] += terms->tilt != 0;
    into->sum[LOGS] += terms->z;
    const double square = terms->z * terms->z;
    double even = terms->tilt, odd = even * terms->z;
#pragma GCC unroll 6
    for (size_t j = 0; j < TAYLOR_TERMS; j += 2) {
        into->sum[TAYLOR + j] += even;
        into->sum[TAYLOR + j + 1] += odd;
        even *= square;
        odd *= square;
    }
}

static int by_day_of_year(const void *left, const void *right)
{
    const double a = ((const block *)left)->day_of_year, b = ((const block *)right)->day_of_year;
    return (a > b) - (a < b);
}

/* Records without times are taken to be hourly, in the file's order. */
static int64_t time_of(const wf_series *series, size_t record)
{
    return series->time_s ? series->time_s[record] : (int64_t)record * WF_HOUR_S;
}

static wf_status make_blocks(const wf_subset *subset, int64_t block_s, resampler *job, wf_error *error)
{
    const wf_series *series = subset->series;
    const int64_t span_s =
        time_of(series, subset->runs[subset->run_count - 1].end - 1) - time_of(series, subset->runs[0].first);
    level_terms *terms = terms_by_level(series, job);
    job->blocks = terms ? calloc((size_t)(span_s / block_s) + 2, sizeof *job->blocks) : NULL;
    if (!job->blocks) {
        free(terms);
        return wf_out_of_memory(error);
    }
    int64_t end_s = INT64_MIN;
    WF_EACH_RECORD (subset, i) {
        const int64_t time_s = time_of(series, i);
        if (job->block_count == 0 || time_s >= end_s) {
            end_s = time_s + block_s;
            const double years = (double)time_s / WF_DAY_S / 365.2425;
            job->blocks[job->block_count++].day_of_year = (years - floor(years)) * 365.2425;
        }
        /* Unrounded speeds have too many terms for the processor's cache. */
        if (i + LOOK_AHEAD < series->count)
            __builtin_prefetch(&terms[series->speed->level[i + LOOK_AHEAD]]);
        add_record(&job->blocks[job->block_count - 1], &terms[series->speed->level[i]]);
    }
    free(terms);
    qsort(job->blocks, job->block_count, sizeof *job->blocks, by_day_of_year);
    job->season_count =
        job->block_count / WF_LEAST_BLOCKS < MOST_SEASONS ? job->block_count / WF_LEAST_BLOCKS : MOST_SEASONS;
    return WF_OK;
}

/* The sum of z^order e^((k + shift) z). */
static double shifted_sum(const double *sum, size_t order, double shift)
{
    double total = 0;
    for (size_t j = TAYLOR_TERMS - order; j-- > 0;)
        total = sum[TAYLOR + order + j] + total * shift / (double)(j + 1);
    return total;
}

static wf_weibull refit(const double *sum, wf_weibull around)
{
    double shift = 0;
    for (int i = 0; i < 6; i++) {
        const double k = around.k + shift, weights = shifted_sum(sum, 0, shift);
        const double tilted = shifted_sum(sum, 1, shift) / weights;
        const double slope = shifted_sum(sum, 2, shift) / weights - tilted * tilted + 1 / (k * k);
        shift = fmin(fmax(shift - (tilted - 1 / k - sum[LOGS] / sum[WINDY]) / slope, -around.k / 2),
                     around.k / 2);
    }
    const double k = around.k + shift;
    return (wf_weibull){.k = k, .c = around.c * pow(shifted_sum(sum, 0, shift) / sum[WINDY], 1 / k)};
}

static void quantities_of(const resampler *job, const double *sum, double value[WF_RESAMPLED_COUNT])
{
    const wf_weibull weibull = isnan(job->weibull.k) ? job->weibull : refit(sum, job->weibull);
    value[WF_RESAMPLED_MEAN] = sum[SPEEDS] / sum[RECORDS];
    value[WF_RESAMPLED_K] = weibull.k;
    value[WF_RESAMPLED_C] = weibull.c;
    value[WF_RESAMPLED_POWER_DENSITY] = 0.5 * job->rules->rho_kg_m3 * sum[CUBES] / sum[RECORDS];
    value[WF_RESAMPLED_ENERGY] = WF_YEAR_H * sum[POWERS] / sum[RECORDS];
}

static void add_block(double *restrict sum, const block *restrict from, double weight)
{
    for (size_t s = 0; s < SUMS; s++)
        sum[s] += weight * from->sum[s];
}

static void add_drawn(block *into, const block *blocks, const uint32_t *draws, size_t count)
{
    block sums = *into;
    for (size_t i = 0; i < count; i++)
#pragma GCC unroll 18
        for (size_t s = 0; s < SUMS; s++)
            sums.sum[s] += blocks[draws[i]].sum[s];
    *into = sums;
}

static void replicate(const resampler *job, gsl_rng *random, double value[WF_RESAMPLED_COUNT])
{
    block all = {0};
    for (size_t season = 0; season < job->season_count; season++) {
        const size_t first = season * job->block_count / job->season_count;
        const size_t size = (season + 1) * job->block_count / job->season_count - first;
        block drawn = {0};
        for (size_t left = size - 1, count; size > 1 && left > 0; left -= count) {
            uint32_t draws[DRAWS_AT_ONCE];
            count = left < DRAWS_AT_ONCE ? left : DRAWS_AT_ONCE;
            wf_draw_below(random, (uint32_t)size, draws, count);
            add_drawn(&drawn, &job->blocks[first], draws, count);
        }
        add_block(all.sum, &drawn, (double)size / (double)(size - 1));
    }
    quantities_of(job, all.sum, value);
}

static wf_interval interval_about(double estimate, double standard_error, double freedom)
{
    const double margin = isnan(freedom) ? NAN : gsl_cdf_tdist_Pinv(0.975, freedom) * standard_error;
    /* Standby power can make the energy small or negative, where a log scale has no meaning. */
    const bool logarithmic = estimate > margin;
    return (wf_interval){.estimate = estimate,
                         .standard_error = standard_error,
                         .low = logarithmic ? estimate * exp(-margin / estimate) : estimate - margin,
                         .high = logarithmic ? estimate * exp(margin / estimate) : estimate + margin};
}

static void resample(const resampler *job, gsl_rng *random, wf_uncertainty *uncertainty)
{
    double sum[SUMS] = {0}, estimate[WF_RESAMPLED_COUNT], squares[WF_RESAMPLED_COUNT] = {0},
           counted[WF_RESAMPLED_COUNT] = {0};
    for (size_t b = 0; b < job->block_count; b++)
        add_block(sum, &job->blocks[b], 1);
    quantities_of(job, sum, estimate);
    for (int r = 0; job->season_count > 0 && r < job->rules->replicates; r++) {
        double value[WF_RESAMPLED_COUNT];
        replicate(job, random, value);
        for (size_t q = 0; q < WF_RESAMPLED_COUNT; q++)
            if (isfinite(value[q])) {
                squares[q] += wf_square(value[q] - estimate[q]);
                counted[q]++;
            }
    }
    uncertainty->block_count = job->block_count;
    uncertainty->freedom = job->season_count ? (double)(job->block_count - job->season_count) : NAN;
    for (size_t q = 0; q < WF_RESAMPLED_COUNT; q++)
        uncertainty->of[q] = interval_about(estimate[q], counted[q] > 0 ? sqrt(squares[q] / counted[q]) : NAN,
                                            uncertainty->freedom);
}

wf_status wf_bootstrap(const wf_subset *subset, const wf_resampling *rules, wf_uncertainty *uncertainty,
                       wf_error *error)
{
    if (subset->series->source.climate)
        return wf_fail(error, WF_ERR_NO_RESULT, "a frequency table has no records to resample");
    if (subset->count == 0)
        return wf_fail(error, WF_ERR_NO_RESULT, "the selection is empty");
    wf_sample sample;
    wf_status status = wf_sample_of_subset(subset, rules->scaling, &sample, error);
    if (status != WF_OK)
        return status;
    resampler job = {.rules = rules, .weibull = wf_plain_weibull(&sample)};
    wf_sample_free(&sample);
    const int block_days = wf_block_days(subset);
    uncertainty->block_days = block_days;
    gsl_rng *random = wf_random_new(rules->seed);
    status =
        random ? make_blocks(subset, (int64_t)block_days * WF_DAY_S, &job, error) : wf_out_of_memory(error);
    if (status == WF_OK)
        resample(&job, random, uncertainty);
    gsl_rng_free(random);
    free(job.blocks);
    return status;
}
