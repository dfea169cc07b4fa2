/* What must hold for any sample; each test tries many seeded ones. */
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

#include "analysis/results/site/rose.h"
#include "core/base/random.h"
#include "support/made.h"

enum { SEEDS = 25 };

static wf_series *some_series(unsigned long seed)
{
    static const double steps_ms[] = {0.1, 0, 0.01, 1852.0 / 3600, 1};
    wf_simulation design = wf_plain_design(2, 6, 500 + 97 * seed, 0.9, seed);
    design.terrain = WF_TERRAIN_HIGHLAND;
    design.truth = wf_truth_from_seed(seed);
    design.instrument =
        (wf_instrument){.step_ms = steps_ms[seed % WF_COUNT(steps_ms)], .threshold_ms = seed % 2 ? 0.7 : 0};
    return wf_make_simulated(design);
}

TEST(scaling_the_speeds_scales_c_and_leaves_k)
{
    for (unsigned long seed = 0; seed < SEEDS; seed++) {
        wf_series *series = some_series(seed);
        wf_analysis *low = wf_make_analysis(series, "bin=0.5;height=10"),
                    *high = wf_make_analysis(series, "bin=1;height=10;hub-height=40;alpha=0.5");
        assert_relative(high->evidence.summary.power_density_w_m2,
                        8 * low->evidence.summary.power_density_w_m2, 1e-12);
        for (size_t m = 0; m < WF_METHODS; m++) {
            const wf_fit *before = wf_fit_named(low, wf_estimators[m]->id),
                         *after = wf_fit_named(high, wf_estimators[m]->id);
            /* On one regime the mixture's likelihood is flat, and leaves its parameters loose. */
            if (!before->made || before->model.family == &wf_family_mixture)
                continue;
            const wf_weibull one = before->model.family->shape_and_scale(&before->model.params),
                             other = after->model.family->shape_and_scale(&after->model.params);
            assert_relative(other.k, one.k, 1e-6);
            assert_relative(other.c, 2 * one.c, 1e-6);
            assert_near(after->metric[WF_METRIC_RMSE], before->metric[WF_METRIC_RMSE], 1e-7);
        }
        wf_unmake(low, NULL);
        wf_unmake(high, series);
    }
}

TEST(the_order_of_the_rows_does_not_matter)
{
    gsl_rng *random = wf_random_new(1);
    for (unsigned long seed = 0; seed < SEEDS; seed++) {
        wf_series *series = some_series(seed);
        double *speed_ms = wf_speeds_of(series);
        gsl_ran_shuffle(random, speed_ms, series->count, sizeof *speed_ms);
        wf_series *shuffled = wf_make_series((wf_columns_made){.count = series->count, .speed_ms = speed_ms});
        wf_analysis *one = wf_make_analysis(series, "rho=1"), *other = wf_make_analysis(shuffled, "rho=1");
        for (size_t m = 0; m < WF_METHODS; m++)
            assert_memory_equal(wf_fit_named(one, wf_estimators[m]->id)->metric,
                                wf_fit_named(other, wf_estimators[m]->id)->metric,
                                sizeof(double[WF_METRICS]));
        wf_unmake(one, series);
        wf_unmake(other, shuffled);
        free(speed_ms);
    }
    gsl_rng_free(random);
}

TEST(shares_sum_to_one)
{
    for (unsigned long seed = 0; seed < SEEDS; seed++) {
        wf_series *series = some_series(seed);
        for (size_t i = 0; seed % 3 == 0 && i < series->count; i++)
            series->vane->values.plain[i] =
                fmodf(10 * roundf(wf_real_at(&series->vane->values, i) / 10), 360);
        wf_series_survey(series, 0);
        char options[32];
        wf_format(options, sizeof options, "sectors=%lu", 8 + seed);
        wf_analysis *analysis = wf_make_analysis(series, options);
        const wf_rose *rose = wf_analysis_rose(analysis, NULL);
        assert_non_null(rose);
        double of_bins = 0, of_rose = rose->calm_share, of_energy = 0;
        size_t counted = rose->calms + rose->undirected;
        for (size_t i = 0; i < analysis->evidence.bins.size; i++)
            of_bins += analysis->evidence.shares[i];
        for (size_t s = 0; s < rose->sector_count; s++) {
            of_rose += rose->sectors[s].share;
            of_energy += rose->sectors[s].energy_share;
            counted += rose->sectors[s].count;
        }
        assert_near(of_bins, 1, 1e-12);
        assert_near(of_rose, 1, 1e-12);
        assert_near(of_energy, 1, 1e-12);
        assert_int_equal(counted, series->count);
        assert_between((double)analysis->evidence.bins.size, 11, 31);
        wf_unmake(analysis, series);
    }
}

TEST(statistics_on_counts_equal_those_on_the_records)
{
    for (unsigned long seed = 0; seed < SEEDS; seed++) {
        wf_series *series = some_series(seed);
        wf_analysis *analysis = wf_make_analysis(series, "");
        double *speed_ms = wf_speeds_of(series);
        const size_t count = series->count;
        const double n = (double)count;
        gsl_sort(speed_ms, 1, count);
        const wf_summary *summary = &analysis->evidence.summary;
        assert_relative(summary->mean_ms, gsl_stats_mean(speed_ms, 1, count), 1e-12);
        assert_relative(summary->sd_ms, gsl_stats_sd(speed_ms, 1, count), 1e-12);
        assert_relative(summary->median_ms, gsl_stats_median_from_sorted_data(speed_ms, 1, count), 1e-12);
        assert_near(summary->skewness, gsl_stats_skew(speed_ms, 1, count) * n * n / ((n - 1) * (n - 2)),
                    1e-10);
        assert_near(summary->kurtosis,
                    ((gsl_stats_kurtosis(speed_ms, 1, count) + 3) * n * n * (n + 1) / (n - 1) -
                     3 * (n - 1) * (n - 1)) /
                        ((n - 2) * (n - 3)),
                    1e-9);
        /* The Kolmogorov-Smirnov distance, record by record. */
        const wf_fit *fit = wf_fit_named(analysis, "gamma-ml");
        const size_t calms = (size_t)lround(summary->calm_share * n);
        double distance = 0;
        for (size_t i = calms; i < count; i++) {
            const double fitted = wf_windy_cdf(&fit->model, speed_ms[i]),
                         below = (double)(i - calms) / (double)(count - calms);
            distance = fmax(distance, fmax(fitted - below, below + 1 / (double)(count - calms) - fitted));
        }
        assert_near(fit->metric[WF_METRIC_KS], distance, 1e-12);
        free(speed_ms);
        wf_unmake(analysis, series);
    }
}

TEST(likelihood_is_not_beaten_and_every_ranking_is_in_order)
{
    for (unsigned long seed = 0; seed < SEEDS; seed++) {
        wf_series *series = some_series(seed);
        const wf_metric rank = (wf_metric)(seed % WF_METRICS);
        char options[32];
        wf_format(options, sizeof options, "rank=%s", wf_metrics[rank]->id);
        wf_analysis *analysis = wf_make_analysis(series, options);
        const wf_fits *fits = wf_analysis_fits(analysis);
        const double likeliest = wf_fit_named(analysis, "weibull-ml")->metric[WF_METRIC_AIC];
        for (size_t i = 0; i < fits->count; i++) {
            const wf_fit *fit = &fits->items[i];
            assert_true(i == 0 || wf_metric_badness(rank, fit[-1].metric[rank]) <=
                                      wf_metric_badness(rank, fit->metric[rank]));
            if (fit->made && fit->model.family == &wf_family_weibull && fit->method != &wf_weibull_iml)
                assert_true(fit->metric[WF_METRIC_AIC] + 2 * fit->method->fixed_params >= likeliest - 1e-6);
            if (fit->made && fit->model.family == &wf_family_mixture)
                assert_true(fit->metric[WF_METRIC_AIC] - 6 <= likeliest + 0.01);
        }
        wf_unmake(analysis, series);
    }
}
