/* The bootstrap's intervals hold the truth about as often as they claim. */
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

#include "core/site/energy.h"
#include "core/site/years.h"
#include "support/made.h"

enum { YEAR = 8760 };

static wf_series *weather(size_t hours, double correlation, unsigned long seed)
{
    wf_simulation design = wf_plain_design(2, 7, hours, correlation, seed);
    design.instrument.step_ms = 0.01;
    return wf_make_simulated(design);
}

static wf_uncertainty intervals_of(const wf_series *series, const wf_turbine *turbine, unsigned long seed)
{
    wf_analysis *analysis = wf_make_analysis(series, "");
    wf_resampling rules = wf_analysis_resampling(analysis);
    rules.turbine = turbine;
    rules.powers = wf_turbine_powers;
    rules.seed = seed;
    wf_uncertainty uncertainty;
    assert_ok(wf_bootstrap(&analysis->subset, &rules, &uncertainty, NULL));
    assert_relative(uncertainty.of[WF_RESAMPLED_K].estimate, wf_plain_weibull(&analysis->evidence.sample).k,
                    1e-8);
    wf_unmake(analysis, NULL);
    return uncertainty;
}

/* The speeds, and not only the normal series behind them, have a lag-one correlation of 0.95. */
TEST(coverage_on_a_thousand_hourly_years)
{
    enum { YEARS = 1000 };
    static const char *const names[WF_RESAMPLED_COUNT] = {"mean", "k", "c", "power density", "energy"};
    static wf_turbine turbine;
    assert_true(wf_turbine_generic("generic-2mw", &turbine));
    const wf_model model = {.family = &wf_family_weibull, .params.weibull = {.k = 2, .c = 7}};
    const double truth[WF_RESAMPLED_COUNT] = {7 * tgamma(1.5), 2, 7, wf_model_power_density(&model, 1.225),
                                              wf_yield_of_model(&turbine, &model, 1.225).gross_kwh};
    double held_pct[WF_RESAMPLED_COUNT] = {0}, correlation = 0;
    for (unsigned long seed = 0; seed < YEARS; seed++) {
        wf_series *series = weather(YEAR, 0.952, seed);
        double *speed_ms = wf_speeds_of(series);
        correlation += gsl_stats_lag1_autocorrelation(speed_ms, 1, YEAR) / YEARS;
        const wf_uncertainty found = intervals_of(series, &turbine, seed);
        for (size_t q = 0; q < WF_RESAMPLED_COUNT; q++)
            held_pct[q] += found.of[q].low <= truth[q] && truth[q] <= found.of[q].high ? 100.0 / YEARS : 0;
        free(speed_ms);
        wf_series_free(series);
    }
    assert_near(correlation, 0.95, 0.002);
    for (size_t q = 0; q < WF_RESAMPLED_COUNT; q++) {
        print_message("%s: %.1f %% of the 95 %% intervals held the truth\n", names[q], held_pct[q]);
        assert_between(held_pct[q], q == WF_RESAMPLED_MEAN ? 90 : 88, 98);
    }
}

TEST(seasons_do_not_widen_the_interval)
{
    double plain = 0, seasonal = 0;
    for (unsigned long seed = 0; seed < 40; seed++) {
        wf_series *series = weather(YEAR, 0.95, seed);
        double *speed_ms = wf_speeds_of(series);
        for (size_t i = 0; i < YEAR; i++)
            speed_ms[i] += 2 + 2 * cos(2 * M_PI * (double)i / YEAR);
        wf_series *with_seasons =
            wf_make_series((wf_columns_made){.count = YEAR, .speed_ms = speed_ms, .time_s = series->time_s});
        plain += intervals_of(series, NULL, 1).of[WF_RESAMPLED_MEAN].standard_error;
        seasonal += intervals_of(with_seasons, NULL, 1).of[WF_RESAMPLED_MEAN].standard_error;
        free(speed_ms);
        wf_series_free(series);
        wf_series_free(with_seasons);
    }
    print_message("a seasonal swing of 4 m/s widens the interval by %.1f %%\n", 100 * (seasonal / plain - 1));
    assert_between(seasonal / plain, 0.95, 1.05);
}

TEST(the_seed_settles_the_result_and_blocks_grow_with_the_weathers_memory)
{
    wf_series *quick = weather(3 * YEAR, 0.9, 1), *slow = weather(3 * YEAR, 0.99, 1);
    const wf_uncertainty one = intervals_of(quick, NULL, 5);
    assert_true(one.of[WF_RESAMPLED_MEAN].low == intervals_of(quick, NULL, 5).of[WF_RESAMPLED_MEAN].low);
    assert_true(one.of[WF_RESAMPLED_MEAN].low != intervals_of(quick, NULL, 6).of[WF_RESAMPLED_MEAN].low);
    assert_near(one.block_days, 7, 0);
    assert_between(intervals_of(slow, NULL, 5).block_days, 20, 60);
    wf_series_free(quick);
    wf_series_free(slow);
}
