/* How often the verdict is right on seeded hourly records with a known truth. windfit-methods(7) quotes it.
 */
#include <stdlib.h>

#include "analysis/results/fit/verdict.h"
#include "support/made.h"

enum { MONTH = 744, YEAR = 8760, SAMPLES = 200, QUANTILES = 2000 };

#define CORRELATION 0.93

typedef struct tally {
    int mixtures, weibulls_tied, energies, iml_refused;
} tally;

static void judge(wf_series *series, tally *counts)
{
    wf_analysis *analysis = wf_make_analysis(series, "");
    const wf_verdict verdict = wf_analysis_verdict(analysis);
    const wf_fit *interval = wf_fit_named(analysis, "weibull-iml");
    counts->mixtures += verdict.shape.named->method == &wf_weibull_mix;
    counts->weibulls_tied += interval->standing[WF_CONTEST_SHAPE] != WF_STANDING_OUT;
    counts->iml_refused += !interval->made;
    counts->energies += verdict.energy.named != NULL;
    if (verdict.energy.named)
        assert_near(verdict.energy.named->metric[WF_METRIC_POWER_ERROR], 0, 5);
    wf_unmake(analysis, series);
}

/* k runs from 1.5 to 3.1, and the instruments take turns. */
static tally judge_weibulls(size_t count, double correlation)
{
    static const wf_instrument instruments[] = {{.step_ms = 0.1},
                                                {.step_ms = 1 / 3.6},
                                                {.step_ms = 1},
                                                {.step_ms = 1852.0 / 3600, .threshold_ms = 1.5}};
    tally counts = {0};
    for (unsigned long seed = 0; seed < SAMPLES; seed++) {
        wf_simulation design =
            wf_plain_design(1.5 + 0.4 * (double)(seed % 5), 6, count, correlation, 7000 + seed);
        design.instrument = instruments[seed % WF_COUNT(instruments)];
        judge(wf_make_simulated(design), &counts);
    }
    print_message("%d samples of one Weibull, %zu hours, correlation %g: two named in %d, weibull-iml named "
                  "or tied in %d "
                  "and refused in %d, a fit for the energy in %d\n",
                  SAMPLES, count, correlation, counts.mixtures, counts.weibulls_tied, counts.iml_refused,
                  counts.energies);
    return counts;
}

TEST(one_weibull_is_seldom_taken_for_two)
{
    const tally counts[] = {judge_weibulls(MONTH, 0), judge_weibulls(MONTH, CORRELATION),
                            judge_weibulls(YEAR, CORRELATION)};
    for (size_t i = 0; i < WF_COUNT(counts); i++) {
        assert_between(counts[i].mixtures, 0, 0.05 * SAMPLES);
        assert_between(counts[i].weibulls_tied, 0.9 * SAMPLES, SAMPLES);
        assert_between(counts[i].iml_refused, 0, 0.02 * SAMPLES);
    }
}

/* The simulated weather keeps its order, and takes the mixture's speeds quantile by quantile. */
static int mixtures_named(wf_params truth, size_t count)
{
    const wf_model model = {.family = &wf_family_mixture, .params = truth};
    double quantile_ms[QUANTILES];
    for (size_t q = 0; q < QUANTILES; q++)
        quantile_ms[q] = round(10 * wf_windy_quantile(&model, ((double)q + 0.5) / QUANTILES)) / 10;
    tally counts = {0};
    for (unsigned long seed = 0; seed < SAMPLES; seed++) {
        wf_series *weather = wf_make_simulated(wf_plain_design(2, 6, count, CORRELATION, 9000 + seed));
        double *speed_ms = wf_speeds_of(weather);
        for (size_t i = 0; i < count; i++)
            speed_ms[i] =
                quantile_ms[(size_t)fmin(-expm1(-wf_square(speed_ms[i] / 6)) * QUANTILES, QUANTILES - 1)];
        judge(wf_make_series(
                  (wf_columns_made){.count = count, .speed_ms = speed_ms, .time_s = weather->time_s}),
              &counts);
        free(speed_ms);
        wf_series_free(weather);
    }
    print_message("%d samples of two regimes with c = %g and %g, %zu hours: two named in %d\n", SAMPLES,
                  truth.mixture.first.c, truth.mixture.second.c, count, counts.mixtures);
    return counts.mixtures;
}

TEST(two_regimes_are_named_as_two)
{
    const wf_params apart = {
        .mixture = {.weight = 0.4, .first = {.k = 2.5, .c = 3}, .second = {.k = 4, .c = 10}}};
    const wf_params close = {
        .mixture = {.weight = 0.5, .first = {.k = 2.5, .c = 4}, .second = {.k = 3.5, .c = 9}}};
    assert_between(mixtures_named(apart, YEAR), 0.98 * SAMPLES, SAMPLES);
    assert_between(mixtures_named(close, YEAR), 0.8 * SAMPLES, SAMPLES);
    assert_between(mixtures_named(apart, MONTH), 0.3 * SAMPLES, SAMPLES);
}
