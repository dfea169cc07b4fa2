/* The test of a difference between two selections, on synthetic records whose truth is known. */
#include <gsl/gsl_cdf.h>
#include <stdlib.h>

#include "analysis/results/versus/versus.h"
#include "support/made.h"

TEST(with_blocks_apart_it_is_welchs_test_and_with_shared_blocks_the_paired_one)
{
    static const double one[] = {5, 7, 6, 9, 8}, other[] = {4, 5, 6, 7, 5};
    wf_block_terms apart[10] = {0}, shared[5] = {0};
    for (size_t i = 0; i < 5; i++) {
        apart[i].side[0] = shared[i].side[0] = (wf_term_sum){.sum = 3 * one[i], .records = 3};
        apart[5 + i].side[1] = shared[i].side[1] = (wf_term_sum){.sum = 3 * other[i], .records = 3};
    }
    /* The variances are 2.5 and 1.3, and that of the five differences is 1.3. */
    wf_difference welch = wf_untested_difference(7, 5.4), paired = welch, one_of_many = welch;
    wf_test_difference(apart, 10, 1, &welch);
    assert_near(welch.standard_error, sqrt(3.8 / 5), 1e-12);
    assert_near(welch.freedom, 4 * 3.8 * 3.8 / (2.5 * 2.5 + 1.3 * 1.3), 1e-9);
    assert_int_equal(welch.chance, WF_CHANCE_WITHIN);
    wf_test_difference(shared, 5, 1, &paired);
    assert_near(paired.margin, 2.776445 * sqrt(1.3 / 5), 1e-5);
    assert_int_equal(paired.chance, WF_CHANCE_BEYOND);
    wf_test_difference(shared, 5, 24, &one_of_many);
    assert_int_equal(one_of_many.chance, WF_CHANCE_WITHIN);
    wf_difference few = wf_untested_difference(7, 5.4);
    wf_test_difference(shared, 3, 1, &few);
    assert_int_equal(few.chance, WF_CHANCE_UNTESTED);
}

static wf_analysis *compared(const wf_series *series, const char *options, const char *versus)
{
    wf_analysis *analysis = wf_make_analysis(series, options);
    wf_copy(analysis->settings.versus, sizeof analysis->settings.versus, versus);
    return analysis;
}

TEST(standard_errors_match_the_spread_between_like_years)
{
    enum { TRIALS = 120 };
    double changes[WF_VERSUS_CALM] = {0}, errors[WF_VERSUS_CALM] = {0}, alarms[WF_VERSUS_CALM] = {0},
           hours = 0;
    for (unsigned long seed = 1; seed <= TRIALS; seed++) {
        wf_simulation design = wf_plain_design(2, 7, 2 * 2920, 0.95, seed);
        design.step_s = 3 * WF_HOUR_S;
        design.instrument.step_ms = 0.1;
        wf_series *series = wf_make_simulated(design);
        wf_analysis *analysis = compared(series, "years=2021", "years=2022");
        const wf_versus *versus = wf_analysis_versus(analysis, &(wf_error){0});
        assert_non_null(versus);
        for (size_t f = 0; f < WF_VERSUS_CALM; f++) {
            changes[f] += pow(versus->differences[f].change, 2);
            errors[f] += pow(versus->differences[f].standard_error, 2);
            alarms[f] += versus->differences[f].chance == WF_CHANCE_BEYOND;
        }
        bool any = false;
        for (size_t hour = 0; hour < WF_HOURS; hour++)
            any = any || versus->differences[WF_VERSUS_HOUR + hour].chance == WF_CHANCE_BEYOND;
        hours += any;
        wf_unmake(analysis, series);
    }
    for (size_t f = 0; f < WF_VERSUS_CALM; f++) {
        assert_between(sqrt(errors[f] / changes[f]), 0.8, 1.25);
        assert_between(alarms[f] / TRIALS, 0, 0.1);
    }
    assert_between(hours / TRIALS, 0, 0.1);
}

TEST(a_planted_change_of_speed_and_of_direction_is_found)
{
    enum { COUNT = 2 * 8760 };
    wf_series *plain = wf_make_simulated(wf_plain_design(2, 7, COUNT, 0.9, 5));
    double *speed_ms = wf_speeds_of(plain), *direction_deg = calloc(COUNT, sizeof *direction_deg);
    assert_non_null(direction_deg);
    for (size_t i = 0; i < COUNT; i++) {
        speed_ms[i] *= i < COUNT / 2 ? 1.15 : 1;
        direction_deg[i] = i < COUNT / 2 && i % 5 == 0 ? 90 : (double)(i * 37 % 360);
    }
    wf_series *series = wf_make_series((wf_columns_made){
        .count = COUNT, .speed_ms = speed_ms, .direction_deg = direction_deg, .time_s = plain->time_s});
    wf_analysis *analysis = compared(series, "years=2021;sectors=12", "years=2022");
    const wf_versus *versus = wf_analysis_versus(analysis, &(wf_error){0});
    assert_non_null(versus);
    const wf_difference *of = versus->differences;
    assert_int_equal(of[WF_VERSUS_MEAN].chance, WF_CHANCE_BEYOND);
    assert_int_equal(of[WF_VERSUS_C].chance, WF_CHANCE_BEYOND);
    assert_int_equal(of[WF_VERSUS_K].chance, WF_CHANCE_WITHIN);
    assert_near(of[WF_VERSUS_SECTOR + 3].change, 0.2 * 11 / 12, 0.005);
    assert_int_equal(of[WF_VERSUS_SECTOR + 3].chance, WF_CHANCE_BEYOND);
    wf_unmake(analysis, series);
    wf_series_free(plain);
    free(speed_ms);
    free(direction_deg);
}

TEST(another_height_is_not_tested_and_its_bars_show_no_comb)
{
    wf_simulation design = wf_plain_design(2, 7, 40000, 0, 1);
    design.instrument.step_ms = 1;
    wf_series *series = wf_make_simulated(design);
    wf_analysis *analysis = compared(series, "height=10", "hub-height=50");
    const wf_versus *versus = wf_analysis_versus(analysis, &(wf_error){0});
    assert_non_null(versus);
    assert_int_equal(versus->basis, WF_VERSUS_RESCALED);
    assert_int_equal(versus->differences[WF_VERSUS_MEAN].chance, WF_CHANCE_UNTESTED);
    const double c_ms = 7 * pow(5, 1 / 7.0);
    double sum = 0;
    for (size_t i = 0; i < versus->bins.size; i++) {
        const double truth = gsl_cdf_weibull_P(wf_bin_edge(&versus->bins, i + 1), c_ms, 2) -
                             gsl_cdf_weibull_P(wf_bin_edge(&versus->bins, i), c_ms, 2);
        assert_near(versus->shares[WF_SIDE_PINNED][i], truth, 0.015);
        sum += versus->shares[WF_SIDE_PINNED][i];
    }
    assert_near(sum, 1, 1e-9);
    wf_unmake(analysis, series);
}
