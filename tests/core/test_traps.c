/* Mistakes that wind software is known for. Those of reading are in tests/read. */
#include <stdlib.h>

#include "analysis/caveats.h"
#include "analysis/results/site/rose.h"
#include "core/site/energy.h"
#include "core/time/cycles.h"
#include "support/made.h"

static double speeds_ms[20000], directions_deg[20000];

static wf_series *hourly(size_t count, bool with_directions)
{
    return wf_make_series((wf_columns_made){.count = count,
                                            .speed_ms = speeds_ms,
                                            .direction_deg = with_directions ? directions_deg : NULL,
                                            .start_s = wf_day(2021, 3, 1),
                                            .step_s = WF_HOUR_S});
}

static bool warns_of(wf_analysis *analysis, const char *brief)
{
    const wf_notes notes = wf_analysis_caveats(analysis);
    for (size_t i = 0; i < notes.count; i++)
        if (strcmp(notes.items[i].brief, brief) == 0)
            return true;
    return false;
}

TEST(calms_logged_as_north_stay_out_of_the_north_petal_and_the_fit)
{
    for (size_t i = 0; i < 1000; i++) {
        speeds_ms[i] = i % 4 ? 1 + (double)(i % 37) / 5 : 0;
        directions_deg[i] = i % 4 ? 271 : 0;
    }
    wf_series *series = hourly(1000, true);
    wf_analysis *analysis = wf_make_analysis(series, "sectors=12");
    const wf_rose *rose = wf_analysis_rose(analysis, NULL);
    assert_non_null(rose);
    assert_int_equal(rose->sectors[0].count, 0);
    assert_int_equal(rose->sectors[9].count, 750);
    assert_near(rose->calm_share, 0.25, 1e-12);
    assert_between(wf_fit_named(analysis, "weibull-ml")->model.params.weibull.k, 2, 3);
    assert_relative(wf_fit_named(analysis, "weibull-wasp")->power_density_w_m2,
                    analysis->evidence.summary.power_density_w_m2, 1e-8);
    assert_true(warns_of(analysis, "many calms"));
    wf_unmake(analysis, series);
}

TEST(samples_that_cannot_be_fitted_get_a_reason)
{
    static const struct {
        size_t count;
        double speed_ms, rise_ms;
        const char *reason;
    } cases[] = {
        {100, 4.2, 0, "constant"}, {100, 0, 0, "calm"}, {9, 1, 1, "10 non-calm"}, {1, 3, 0, "10 non-calm"}};
    for (size_t c = 0; c < WF_COUNT(cases); c++) {
        for (size_t i = 0; i < cases[c].count; i++)
            speeds_ms[i] = cases[c].speed_ms + cases[c].rise_ms * (double)i;
        wf_series *series = hourly(cases[c].count, false);
        wf_analysis *analysis = wf_make_analysis(series, "");
        for (size_t m = 0; m < WF_METHODS; m++) {
            assert_false(wf_fit_named(analysis, wf_estimators[m]->id)->made);
            assert_contains(wf_fit_named(analysis, wf_estimators[m]->id)->reason, cases[c].reason);
        }
        wf_unmake(analysis, series);
    }
}

TEST(nearly_constant_and_wildly_skewed_speeds_give_numbers_or_a_reason)
{
    for (size_t c = 0; c < 3; c++) {
        for (size_t i = 0; i < 500; i++)
            speeds_ms[i] = c == 0   ? 5 + 1e-7 * (double)(i % 2)
                           : c == 1 ? (i ? 0.001 : 75)
                                    : 75 * pow((double)(i + 1) / 500, 3);
        wf_series *series = hourly(500, false);
        wf_analysis *analysis = wf_make_analysis(series, "");
        for (size_t m = 0; m < WF_METHODS; m++) {
            const wf_fit *fit = wf_fit_named(analysis, wf_estimators[m]->id);
            assert_true(fit->made ? isfinite(fit->model.params.value[0] + fit->model.params.value[1])
                                  : *fit->reason != '\0');
        }
        wf_unmake(analysis, series);
    }
}

TEST(months_keep_their_names_when_a_part_year_starts_in_march)
{
    /* Eighteen months, in which each speed is the number of its month. */
    const size_t count = (size_t)(wf_day(2022, 9, 1) - wf_day(2021, 3, 1)) / WF_HOUR_S;
    for (size_t i = 0; i < count; i++)
        speeds_ms[i] = wf_date_of(wf_day(2021, 3, 1) + (int64_t)i * WF_HOUR_S).month;
    wf_series *series = hourly(count, false);
    wf_analysis *analysis = wf_make_analysis(series, "");
    wf_cycles cycles;
    wf_cycles_of(&analysis->subset, 1, &cycles);
    for (int month = 1; month <= WF_MONTHS; month++)
        assert_near(wf_mean_value(cycles.by_month[month - 1]), month, 1e-12);
    assert_near(wf_mean_of_monthly_means(&cycles), 6.523, 0.001);
    assert_between(analysis->evidence.summary.mean_ms, 6.1, 6.25);
    assert_true(warns_of(analysis, "uneven seasons"));
    wf_unmake(analysis, NULL);
    analysis = wf_make_analysis(series, "years=2022");
    assert_true(warns_of(analysis, "part year"));
    wf_unmake(analysis, series);
}

TEST(an_empty_selection_names_what_emptied_it)
{
    static const char *const cases[][2] = {{"years=1999", "--years"},
                                           {"months=12", "--months"},
                                           {"hours=20-23", "--hours"},
                                           {"sector=E", "no directions"},
                                           {"min-coverage=50", "--min-coverage"}};
    for (size_t i = 0; i < 12; i++)
        speeds_ms[i] = (double)i;
    wf_series *series = hourly(12, false);
    for (size_t c = 0; c < WF_COUNT(cases); c++) {
        wf_settings settings;
        wf_settings_init(&settings);
        assert_ok(wf_options_apply(cases[c][0], &settings, NULL));
        wf_analysis analysis = {0};
        wf_error error;
        assert_int_equal(wf_analysis_start(&analysis, series, &settings, NULL, &error), WF_ERR_NO_RESULT);
        assert_contains(error.message, cases[c][1]);
        wf_analysis_clear(&analysis);
    }
    wf_series_free(series);
}

TEST(a_stuck_sensor_and_a_spike_are_counted_in_unless_excluded)
{
    for (size_t i = 0; i < 500; i++)
        speeds_ms[i] = i >= 100 && i < 130 ? 9.9 : i == 300 ? 55 : 2 + (double)(i % 23) / 10;
    wf_series *series = hourly(500, false);
    wf_analysis *all = wf_make_analysis(series, ""), *clean = wf_make_analysis(series, "exclude-suspect=yes");
    assert_true(warns_of(all, "31 suspect"));
    assert_int_equal(all->subset.count, 500);
    assert_int_equal(clean->subset.count, 469);
    assert_near(clean->evidence.summary.max_ms, 4.2, 1e-9);
    wf_unmake(all, NULL);
    wf_unmake(clean, series);
}

TEST(the_lowest_speeds_and_those_on_an_edge_have_their_bins)
{
    const double given_ms[] = {0.001, 0.3, 0.6, 0.7};
    wf_series *series = wf_make_series((wf_columns_made){.count = 4, .speed_ms = given_ms});
    wf_analysis *analysis = wf_make_analysis(series, "bin=0.1");
    const double expected[] = {0.25, 0, 0, 0.25, 0, 0, 0.25, 0.25};
    assert_int_equal(analysis->evidence.bins.size, WF_COUNT(expected));
    assert_memory_equal(analysis->evidence.shares, expected, sizeof expected);
    wf_unmake(analysis, series);
}

/* Every recordable speed occurs equally often, so any comb is false. */
TEST(automatic_bins_show_no_comb)
{
    static const double steps_ms[] = {1852.0 / 3600, 1 / 3.6, 0.44704, 1, 0.1};
    for (size_t s = 0; s < 2 * WF_COUNT(steps_ms); s++) {
        const size_t values = (size_t)(24 / steps_ms[s / 2]);
        for (size_t i = 0; i < 10 * values; i++)
            speeds_ms[i] = (double)(i % values + 1) * steps_ms[s / 2];
        wf_series *series = hourly(10 * values, false);
        wf_analysis *analysis = wf_make_analysis(series, s % 2 ? "hub-height=37" : "");
        for (size_t bin = 2; bin + 1 < analysis->evidence.bins.size; bin++)
            assert_near(analysis->evidence.shares[bin], analysis->evidence.shares[1], 1e-12);
        assert_between((double)analysis->evidence.bins.size, 12, 30);
        wf_unmake(analysis, series);
    }
}

TEST(directions_in_tens_give_an_even_rose_with_any_sectors)
{
    for (size_t i = 0; i < 3600; i++) {
        speeds_ms[i] = 1 + (double)(i % 7);
        directions_deg[i] = 10 * (double)(i % 36);
    }
    wf_series *series = hourly(3600, true);
    assert_int_equal(wf_default_sectors(series), 12);
    wf_analysis *analysis = wf_make_analysis(series, "sectors=16");
    const wf_rose *rose = wf_analysis_rose(analysis, NULL);
    assert_non_null(rose);
    assert_true(rose->corrected);
    assert_int_equal(rose->sectors[0].count, 300);
    assert_int_equal(rose->sectors[1].count, 200);
    for (size_t s = 0; s < 16; s++)
        assert_near(rose->sectors[s].share, 1.0 / 16, 1e-12);
    wf_unmake(analysis, series);
}

TEST(power_stops_past_cut_out_and_thin_air_yields_less)
{
    wf_turbine turbine = {
        .rho_kg_m3 = 1.225, .point_count = 3, .speed_ms = {3, 13, 25}, .power_kw = {-1, 99, 99}};
    assert_near(wf_turbine_power(&turbine, 2.9, 1.225), 0, 0);
    assert_near(wf_turbine_power(&turbine, 3, 1.225), -1, 1e-12);
    assert_near(wf_turbine_power(&turbine, 8, 1.225), 49, 1e-12);
    assert_near(wf_turbine_power(&turbine, 10, 1.225 * 0.512), 49, 1e-9);
    assert_near(wf_turbine_power(&turbine, 24.9, 1.4), 99, 1e-12);
    assert_near(wf_turbine_power(&turbine, 25.1, 0.8), 0, 0);
}

TEST(the_cut_out_does_not_move_with_the_density_where_a_curve_ends_in_zeros)
{
    const wf_turbine turbine = {.rho_kg_m3 = 1.225,
                                .point_count = 5,
                                .speed_ms = {3, 13, 25, 26, 30},
                                .power_kw = {0, 100, 100, 0, -1}};
    static const double densities[] = {0.8, 1.225, 1.4};
    for (size_t i = 0; i < WF_COUNT(densities); i++) {
        assert_near(wf_turbine_power(&turbine, 25, densities[i]), 100, 1e-12);
        assert_near(wf_turbine_power(&turbine, 25.1, densities[i]), 0, 0);
    }
}

TEST(air_density_takes_each_source_in_its_turn)
{
    const double given_ms[] = {1, 2};
    wf_series *series = wf_make_series((wf_columns_made){.count = 2, .speed_ms = given_ms});
    wf_analysis *analysis = wf_make_analysis(series, "");
    wf_site site = analysis->settings.site;
    assert_near(wf_air_of(&analysis->subset, &site, NULL).rho_kg_m3, 1.225, 0);
    series->elevation_m = 2000;
    assert_near(wf_air_of(&analysis->subset, &site, NULL).rho_kg_m3, 1.225 * 288 / 275 * exp(-2000 / 8435.0),
                1e-12);
    wf_add_made_sensor(series, WF_SENSOR_TEMPERATURE, NAN, (double[]){0, 0});
    assert_near(wf_air_of(&analysis->subset, &site, NULL).rho_kg_m3, 1.225 * 288 / 273 * exp(-2000 / 8435.0),
                1e-12);
    wf_add_made_sensor(series, WF_SENSOR_PRESSURE, NAN, (double[]){80000, NAN});
    assert_near(wf_air_of(&analysis->subset, &site, NULL).rho_kg_m3, 80000 / (287.05 * 273.15), 1e-12);
    site.rho_kg_m3 = 0.9;
    assert_near(wf_air_of(&analysis->subset, &site, NULL).rho_kg_m3, 0.9, 0);
    wf_unmake(analysis, series);
}

TEST(even_knots_alone_have_a_step_of_two_knots)
{
    for (int knots = 1; knots <= 2; knots++) {
        double speed_ms[600];
        for (size_t i = 0; i < WF_COUNT(speed_ms); i++)
            speed_ms[i] = round(10 * (double)(i * 7 % 12) * knots * 1852 / 3600) / 10;
        wf_series *series =
            wf_make_series((wf_columns_made){.count = WF_COUNT(speed_ms), .speed_ms = speed_ms});
        assert_near(series->speed->resolution, knots * 1852.0 / 3600, 1e-9);
        wf_series_free(series);
    }
}
