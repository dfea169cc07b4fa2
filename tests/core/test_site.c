/* Energy, height, shear, turbulence, the long term and the extreme wind. */
#include <gsl/gsl_randist.h>
#include <stdlib.h>

#include "core/base/random.h"
#include "core/estimate/longterm.h"
#include "core/mast/shear.h"
#include "core/site/energy.h"
#include "core/site/turbulence.h"
#include "core/site/years.h"
#include "support/made.h"

TEST(energy_from_the_true_distribution_matches_that_from_its_records)
{
    wf_simulation design = wf_plain_design(2, 7, 200000, 0, 1);
    design.instrument.step_ms = 0.01;
    wf_series *series = wf_make_simulated(design);
    wf_analysis *analysis = wf_make_analysis(series, "");
    const wf_model truth = {.family = &wf_family_weibull, .params.weibull = design.truth};
    for (size_t i = 0; i < WF_GENERIC_TURBINES; i++) {
        static wf_turbine turbine;
        assert_true(wf_turbine_generic(wf_generic_turbines[i].id, &turbine));
        const wf_yield measured = wf_yield_of_speeds(&turbine, &analysis->evidence.sample.all, 1, 1.1),
                       fitted = wf_yield_of_model(&turbine, &truth, 1.1);
        assert_relative(fitted.gross_kwh, measured.gross_kwh, 0.006);
        assert_near(fitted.producing_share, exp(-wf_square(3 / cbrt(1.1 / 1.225) / 7)), 0.003);
        assert_between(fitted.mean_power_kw / turbine.rated_kw, 0.15, 0.4);
        assert_near(wf_turbine_power(&turbine, 20, 1.225), turbine.rated_kw, 1e-9);
    }
    wf_unmake(analysis, series);
}

TEST(height_laws_and_classes)
{
    assert_near(wf_log_law(10, 100, 0.1), 1.5, 1e-12);
    assert_true(isnan(wf_log_law(10, 0.5, 1)));
    const wf_weibull high = wf_justus_mikhail((wf_weibull){.k = 2, .c = 5}, 10, 50);
    assert_near(high.k, 2.33044, 1e-5);
    assert_near(high.c, 7.2191, 1e-4);
    assert_int_equal(wf_power_class(100, WF_CLASS_AT_10_M), 1);
    assert_int_equal(wf_power_class(401, WF_CLASS_AT_50_M), 4);
    assert_int_equal(wf_power_class(5000, WF_CLASS_AT_50_M), 7);
}

TEST(a_masts_shear_is_measured_and_then_used)
{
    wf_simulation design = wf_plain_design(2, 8, 5000, 0.9, 1);
    design.terrain = WF_TERRAIN_HIGHLAND;
    wf_series *series = wf_make_simulated(design);
    double *low_ms = wf_speeds_of(series);
    for (size_t i = 0; i < series->count; i++)
        low_ms[i] *= pow(0.25, wf_hour_of(series->time_s[i]) == 5 ? 0.4 : 0.2);
    assert_ok(wf_sensor_set_speeds(&series->sensors[1], low_ms, series->count, NULL));
    free(low_ms);
    wf_analysis *analysis = wf_make_analysis(series, "hub-height=80;hours=6-23");
    assert_int_equal(analysis->profile.law, WF_LAW_MEASURED_ALPHA);
    assert_near(analysis->scaling.factor, pow(2, 0.2), 1e-6);
    wf_unmake(analysis, NULL);
    analysis = wf_make_analysis(series, "");
    const wf_mast mast = wf_mast_of(&analysis->subset, NAN);
    wf_shear by_hour[WF_HOURS];
    wf_shear_by_hour(&analysis->subset, &mast, by_hour);
    assert_near(by_hour[5].alpha, 0.4, 1e-6);
    assert_near(by_hour[6].alpha, 0.2, 1e-6);

    /* A deviation just under class B's limit, in every record. */
    for (size_t i = 0; i < series->count; i++)
        series->deviation->values.plain[i] =
            (float)(0.97 * wf_speed_at(series, i) * wf_iec_limit(2, fmax(round(wf_speed_at(series, i)), 1)));
    wf_turbulence turbulence;
    assert_ok(wf_turbulence_of(&analysis->subset, &turbulence, NULL));
    assert_string_equal(turbulence.iec_class, "B");
    assert_near(turbulence.bins[10].representative, 0.97 * 0.14 * 1.31, 1e-6);
    wf_unmake(analysis, series);
}

/* Ten years at a reference with strong seasons, and at a site that follows it with noise of its own. */
typedef struct neighbours {
    wf_series *reference, *site;
} neighbours;

static neighbours make_neighbours(unsigned long seed, double noise_ms, int late_h)
{
    enum { HOURS = 87648 };
    wf_series *weather = wf_make_simulated(wf_plain_design(2.2, 6, HOURS, 0.95, seed));
    double *reference_ms = wf_speeds_of(weather), *site_ms = wf_speeds_of(weather);
    gsl_rng *random = wf_random_new(seed);
    for (size_t i = 0; i < HOURS; i++) {
        reference_ms[i] = round(100 * reference_ms[i] * (1 + 0.3 * sin(2 * M_PI * (double)i / 8766))) / 100;
        site_ms[i] =
            round(100 * fmax(0, 1 + 1.2 * reference_ms[i] + gsl_ran_gaussian(random, noise_ms))) / 100;
    }
    const int64_t start_s = wf_first_time(weather);
    const neighbours made = {
        .reference = wf_make_series((wf_columns_made){.count = HOURS,
                                                      .speed_ms = reference_ms,
                                                      .start_s = start_s + late_h * WF_HOUR_S,
                                                      .step_s = WF_HOUR_S}),
        .site = wf_make_series(
            (wf_columns_made){.count = HOURS, .speed_ms = site_ms, .start_s = start_s, .step_s = WF_HOUR_S})};
    gsl_rng_free(random);
    free(reference_ms);
    free(site_ms);
    wf_series_free(weather);
    return made;
}

static wf_long_term correct(neighbours made, const char *options, int shift_h)
{
    wf_analysis *cut = wf_make_analysis(made.site, options);
    wf_long_term result;
    assert_ok(wf_long_term_of(&cut->subset, made.reference, (wf_matching){.shift_h = shift_h}, cut->scaling,
                              &result, NULL));
    wf_unmake(cut, NULL);
    return result;
}

TEST(six_windy_months_predict_ten_years)
{
    for (unsigned long seed = 1; seed <= 3; seed++) {
        const neighbours made = make_neighbours(seed, 1, 0);
        wf_analysis *whole = wf_make_analysis(made.site, "");
        wf_long_term result = correct(made, "years=2023;months=1-6", 0);
        const wf_speeds *truth = &whole->evidence.sample.all;
        print_message("six months are off by %+.1f %% in the mean; corrected, by %+.1f %%, and by %+.1f %% "
                      "in power density\n",
                      100 * (result.site_mean_ms / truth->mean_ms - 1),
                      100 * (result.predicted.all.mean_ms / truth->mean_ms - 1),
                      100 * (result.predicted.all.mean_cube / truth->mean_cube - 1));
        assert_true(result.site_mean_ms > 1.08 * truth->mean_ms);
        assert_relative(result.predicted.all.mean_ms, truth->mean_ms, 0.015);
        assert_relative(result.predicted.all.mean_cube, truth->mean_cube, 0.03);
        assert_int_equal(result.doubts.count, 0);
        wf_long_term_free(&result);
        wf_unmake(whole, made.site);
        wf_series_free(made.reference);
    }
}

TEST(a_shifted_clock_a_short_overlap_and_a_poor_correlation_are_told)
{
    const neighbours made = make_neighbours(1, 4, 5);
    wf_long_term result = correct(made, "years=2023;months=1-2", 0);
    assert_int_equal(result.best_shift_h, -5);
    assert_int_equal(result.doubts.count, 3);
    assert_contains(result.doubts.items[2].text, "--reference-shift -5");
    wf_long_term_free(&result);
    result = correct(made, "years=2023;months=1-2", -5);
    assert_int_equal(result.best_shift_h, 0);
    wf_long_term_free(&result);
    wf_series_free(made.site);
    wf_series_free(made.reference);
}

TEST(a_reference_of_yearly_means_is_refused)
{
    wf_series *site = wf_make_simulated(wf_plain_design(2, 6, 20000, 0.9, 1));
    wf_series *yearly = wf_make_series((wf_columns_made){.count = 4,
                                                         .speed_ms = (const double[]){5, 6, 7, 5},
                                                         .start_s = wf_day(2021, 1, 1),
                                                         .step_s = 365 * WF_DAY_S});
    wf_analysis *analysis = wf_make_analysis(site, "");
    wf_long_term result;
    wf_error reason;
    assert_int_equal(
        wf_long_term_of(&analysis->subset, yearly, (wf_matching){0}, analysis->scaling, &result, &reason),
        WF_ERR_NO_RESULT);
    assert_contains(reason.message, "more than a month apart");
    wf_series_free(yearly);
    wf_unmake(analysis, site);
}

TEST(the_fifty_year_wind_is_unbiased_and_needs_seven_years)
{
    enum { TRIALS = 2000 };
    const double truth_ms = 22 - 2 * log(-log(0.98));
    static wf_whole_years years = {.count = 15};
    gsl_rng *random = wf_random_new(1);
    double mean_ms = 0, held = 0;
    wf_gumbel gumbel;
    for (int trial = 0; trial < TRIALS; trial++) {
        for (size_t i = 0; i < years.count; i++)
            years.max_ms[i] = 22 - 2 * log(-log(gsl_rng_uniform_pos(random)));
        assert_ok(wf_gumbel_of(&years, &gumbel, NULL));
        const wf_interval level = wf_return_level(&gumbel, 50);
        mean_ms += level.estimate / TRIALS;
        held += level.low <= truth_ms && truth_ms <= level.high;
    }
    assert_relative(mean_ms, truth_ms, 0.005);
    assert_between(held / TRIALS, 0.9, 0.98);
    years.count = 6;
    wf_error reason;
    assert_int_equal(wf_gumbel_of(&years, &gumbel, &reason), WF_ERR_NO_RESULT);
    assert_contains(reason.message, "7 years");
    gsl_rng_free(random);
}
