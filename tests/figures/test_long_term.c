/* The long-term correction, and the doubts that it raises. */
#include <stdio.h>

#include "figures/station.h"

static const json_t *corrected(const char *options)
{
    char arguments[256];
    snprintf(arguments, sizeof arguments, "--sections assessment,long_term --reference long.csv %s site.csv",
             options);
    return wf_json_report(arguments);
}

static const char *doubt(const char *options, const char *brief)
{
    char path[128];
    snprintf(path, sizeof path, "long_term/warnings/brief=%s/text", brief);
    const json_t *report = corrected(options);
    assert_true(wf_json_number(report, "long_term/pairs") > 0);
    return wf_json_text(report, path);
}

static void write_reference(int step_s, int count, const char *cycle)
{
    start_station("long.csv", SPEED_AT_10_M);
    add_rows("2021-01-01", step_s, count, cycle);
}

/* In 2020 the site is 1 + 1.5 * reference. The reference's mean is (1826 * 4 + 366 * 6)/2192 = 4.333942, so
 * the site's is 7.500912, and its energy 8760 * 7.500912 * 0.8 = 52,566.4 kWh. The predicted speeds are 5.5
 * and 8.5 on 913 days each, and 7 and 13 on 183 each: 1.225/2 * 537.1428 = 329.000 W/m². */
TEST(the_site_is_predicted_for_all_of_the_reference)
{
    write_line_turbine();
    start_station("long.csv", SPEED_AT_10_M);
    add_rows("2015-01-01", DAY, 1826, "3 5");
    add_rows("2020-01-01", DAY, 366, "4 8");
    start_station("site.csv", SPEED_AT_10_M);
    add_rows("2020-01-01", DAY, 366, "7 13");
    const json_t *report = corrected("--turbine line.csv --losses 20");
    assert_string_equal(assessed(report, "Long term"),
                        "These figures are corrected to 6.0 years of the reference (R² 1.00).");
    assert_contains(assessed(report, "Energy"), "52.6 MWh a year");
    assert_near(wf_json_number(report, "long_term/slope"), 1.5, 1e-9);
    assert_near(wf_json_number(report, "long_term/intercept"), 1, 1e-9);
    assert_near(wf_json_number(report, "long_term/overlap_mean"), 10, 1e-9);
    assert_near(wf_json_number(report, "long_term/mean"), 7.500912, 1e-6);
    assert_near(wf_json_number(report, "long_term/net_energy_kwh"), 52566.4, 0.1);
    assert_near(wf_json_number(report, "long_term/power_density"), 329.000, 0.01);
    /* At 40 m with this shear every speed doubles. */
    assert_contains(assessed(corrected("--hub-height 40 --alpha 0.5"), "Wind"), "is 15.00 m/s");
}

/* The site is the reference's +-1 and an unrelated +-b, so R² = 1/(1 + b²) and the slope sqrt(1 + b²). */
TEST(a_correlation_under_0_6_is_doubted)
{
    write_reference(DAY, 400, "7 5");
    write_site(DAY, 200, "7.8 5.8 6.2 4.2");
    const json_t *report = corrected("");
    assert_contains(assessed(report, "Long term"), "(R² 0.61)");
    assert_near(wf_json_number(report, "long_term/r2"), 1 / 1.64, 1e-9);
    assert_near(wf_json_number(report, "long_term/slope"), sqrt(1.64), 1e-9);
    assert_null(doubt("", "poor correlation"));
    write_site(DAY, 200, "7.83 5.83 6.17 4.17");
    assert_contains(doubt("", "poor correlation"), "R² is only 0.59");
    assert_lacks(doubt("", "poor correlation"), "--average");
    assert_contains(prose("--sections assessment --reference long.csv site.csv"), "! R² is only 0.59");
}

TEST(an_overlap_under_180_days_is_doubted)
{
    write_reference(DAY, 400, "4 8");
    write_site(DAY, 180, "5 9");
    assert_null(doubt("", "short overlap"));
    write_site(DAY, 179, "5 9");
    assert_contains(doubt("", "short overlap"), "only 179 days");
}

TEST(a_reference_under_five_years_is_doubted)
{
    write_site(DAY, 200, "5 9");
    write_reference(DAY, 1830, "4 8");
    assert_null(doubt("", "short reference"));
    write_reference(DAY, 1800, "4 8");
    assert_contains(doubt("", "short reference"), "only 4.9 years");
}

TEST(only_a_sites_own_daily_means_are_said_to_understate_the_energy)
{
    write_site(DAY / 2, 400, "5 9 6");
    write_reference(DAY / 2, 400, "4 8 5");
    assert_null(doubt("", "coarse step"));
    assert_null(doubt("--average 1d", "coarse step"));
    write_site(DAY, 200, "7 5.5 7.5");
    assert_contains(doubt("", "coarse step"), "understate");
}

/* A sine wave, which the reference's clock shows an hour before the site's does. */
static void write_waves(int period_h)
{
    char cycle[512];
    size_t used = 0;
    for (int hour = 0; hour < period_h; hour++)
        used += (size_t)snprintf(cycle + used, sizeof cycle - used, "%s%.3f", hour ? " " : "",
                                 8 + 4 * sin(2 * M_PI * hour / period_h));
    write_reference(HOUR, 12 * period_h, cycle);
    start_station("site.csv", SPEED_AT_10_M);
    add_rows("2021-01-01T01:00", HOUR, 10 * period_h, cycle);
}

/* An hour's lag costs R² sin²(360/period degrees): 0.0245 at a period of 40 h, and 0.0170 at 48 h. */
TEST(clocks_are_doubted_where_a_shift_gains_0_02)
{
    write_waves(40);
    assert_contains(doubt("", "clocks differ"), "(R² 1.00) with the reference's clock moved by +1 h");
    assert_contains(doubt("--reference-shift -2", "clocks differ"), "moved by +3 h");
    assert_contains(doubt("--reference-shift -2", "clocks differ"), "--reference-shift 1 does that");
    assert_null(doubt("--reference-shift 1", "clocks differ"));
    write_waves(48);
    assert_null(doubt("", "clocks differ"));
}

TEST(the_references_own_warnings_are_passed_on)
{
    write_site(DAY, 200, "5 9");
    start_station("long.csv", "wind_speed");
    add_rows("2021-01-01", DAY, 200, "4 8");
    assert_contains(prose("--sections long_term --reference long.csv site.csv"),
                    "In the reference: The file gives no unit");
}

TEST(no_correction_is_made_from_a_reference_that_cannot_predict)
{
    write_site(DAY, 200, "5 9");
    write_reference(DAY, 200, "8 4");
    assert_contains(assessed(corrected(""), "Long term"), "No correction: the site's wind does not rise");
    write_reference(DAY, 5, "4 8");
    assert_contains(assessed(corrected(""), "Long term"), "have 5 times in common");
}
