/* Representative turbulence, and the IEC class. */
#include <stdio.h>

#include "figures/station.h"

#define COLUMNS SPEED_AT_10_M ",wind_speed_sd_10m (m/s)"

/* Intensities of 0.1, 0.2 and 0.3 have the mean 0.2 and the deviation 0.1. */
TEST(the_representative_value_is_the_mean_and_1_28_deviations)
{
    start_station("site.csv", COLUMNS);
    /* The bin of 10 m/s holds 9.5 and not 10.5, and a hub's height does not move it. */
    add_rows("2021-01-01", 10 * MINUTE, 4, "9.5,0.95 10,2 10.4,3.12 10.5,1");
    const json_t *report = wf_json_report("--sections turbulence --hub-height 80 site.csv");
    assert_near(wf_json_number(report, "turbulence/bins/speed=10/n"), 3, 0);
    assert_near(wf_json_number(report, "turbulence/bins/speed=10/mean"), 0.2, 1e-6);
    assert_near(wf_json_number(report, "turbulence/bins/speed=10/sd"), 0.1, 1e-6);
    assert_near(wf_json_number(report, "turbulence/bins/speed=10/representative"), 0.328, 1e-6);
    assert_true(json_is_null(wf_json_at(report, "turbulence/bins/speed=11/representative")));
}

/* Ten intensities 0.01 to either side of their mean have the deviation 0.01 sqrt(10/9), and 1.28 of those
 * are 0.013492. */
static const char *class_of(double speed_ms, double representative, int count)
{
    const double mean = representative - 0.013492;
    char cycle[64];
    snprintf(cycle, sizeof cycle, "%g,%.4f %g,%.4f", speed_ms, speed_ms * (mean - 0.01), speed_ms,
             speed_ms * (mean + 0.01));
    start_station("site.csv", COLUMNS);
    add_rows("2021-01-01", 10 * MINUTE, count, cycle);
    const json_t *report = wf_json_report("--sections turbulence site.csv");
    assert_non_null(wf_json_at(report, "turbulence/bins/0"));
    const char *name = wf_json_text(report, "turbulence/iec_class");
    return name ? name : "none";
}

/* At 15 m/s the limits are 0.12, 0.14, 0.16 and 0.18 times 0.75 + 5.6/15: 0.13480, 0.15727, 0.17973 and
 * 0.20220. */
TEST(each_class_ends_at_its_limit)
{
    assert_string_equal(class_of(15, 0.1345, 10), "C");
    assert_string_equal(class_of(15, 0.1351, 10), "B");
    assert_string_equal(class_of(15, 0.1570, 10), "B");
    assert_string_equal(class_of(15, 0.1576, 10), "A");
    assert_string_equal(class_of(15, 0.1794, 10), "A");
    assert_string_equal(class_of(15, 0.1800, 10), "A+");
    assert_string_equal(class_of(15, 0.2019, 10), "A+");
    assert_string_equal(class_of(15, 0.2025, 10), "above A+");
}

static const char *class_with(const char *options)
{
    char arguments[128];
    snprintf(arguments, sizeof arguments, "--sections turbulence %s site.csv", options);
    const char *name = wf_json_text(wf_json_report(arguments), "turbulence/iec_class");
    return name ? name : "none";
}

TEST(a_class_needs_ten_records_in_a_bin_near_15_m_s)
{
    assert_string_equal(class_of(13, 0.1, 10), "none");
    assert_string_equal(class_of(14, 0.1, 10), "C");
    assert_string_equal(class_of(15, 0.1, 9), "none");
    assert_contains(prose("--sections turbulence site.csv"), "None can be given");
}

/* At 5 m/s class C ends at 0.12 * (0.75 + 5.6/5) = 0.2244, and at 4 m/s at 0.258. */
TEST(every_bin_from_5_m_s_is_judged)
{
    assert_string_equal(class_of(15, 0.1, 10), "C");
    add_rows("2021-01-02", 10 * MINUTE, 10, "3.9,1.6 4.1,1.6");
    assert_string_equal(class_with(""), "C");
    add_rows("2021-01-03", 10 * MINUTE, 10, "4.9,1.127 5.1,1.173");
    assert_string_equal(class_with(""), "B");
}

/* Intensities of 0.08 and 0.16 in turn give 0.12 + 1.28 * 0.04 = 0.172, but hourly means all have 0.12. */
TEST(averaging_does_not_soften_the_class)
{
    start_station("site.csv", COLUMNS);
    add_rows("2021-01-01", 10 * MINUTE, 120, "14.8,1.184 15.2,2.432");
    assert_string_equal(class_with("--average 1h"), "A");
    assert_lacks(prose("--sections turbulence --average 1h site.csv"), "The limits are for");
}

TEST(suspect_and_excluded_records_and_unlogged_deviations_are_left_out)
{
    start_station("site.csv", COLUMNS);
    add_rows("2021-01-01", 10 * MINUTE, 144, "14.6,1.46 15.4,1.54");
    add_rows("2021-01-02", 10 * MINUTE, 288, "15,4");
    add_rows("2021-01-04", 10 * MINUTE, 144, "14.6,0 15.4,0");
    add_rows("2021-01-05", 10 * MINUTE, 144, "14.6,4 15.4,4");
    const json_t *report =
        wf_json_report("--sections turbulence --exclude all@2021-01-05..2021-01-06 site.csv");
    assert_near(wf_json_number(report, "turbulence/bins/speed=15/n"), 144, 0);
    assert_near(wf_json_number(report, "turbulence/bins/speed=15/mean"), 0.1, 1e-6);
}

/* NAN if the anemometer has no turbulence. */
static double mean_intensity(const char *columns, const char *cycle, const char *options)
{
    char arguments[128];
    snprintf(arguments, sizeof arguments, "--sections turbulence %s site.csv", options);
    start_station("site.csv", columns);
    add_rows("2021-01-01", 10 * MINUTE, 20, cycle);
    return wf_json_number(wf_json_report(arguments), "turbulence/bins/0/mean");
}

TEST(an_intensity_is_read_as_a_fraction_or_in_per_cent)
{
    assert_near(mean_intensity("speed 80m,turbulence intensity 80m", "9.9,0.1 10.1,0.14", ""), 0.12, 1e-6);
    assert_near(mean_intensity("speed 80m,TI (%)", "9.9,10 10.1,14", ""), 0.12, 1e-6);
    assert_null(warning_of("site.csv", "unit of intensity assumed"));
    assert_near(mean_intensity("speed 80m,TI (%)", "9.9,0.1 10.1,0.14", ""), 0.12, 1e-6);
    assert_non_null(warning_of("site.csv", "unit of intensity assumed"));
    assert_near(mean_intensity("speed 80m,Turbulenzintensität", "9.9,10 10.1,14", ""), 0.12, 1e-6);
    assert_non_null(warning_of("site.csv", "unit of intensity assumed"));
    assert_near(mean_intensity("speed 80m,x", "9.9,1 10.1,1.4", "--column x=intensity:%"), 0.012, 1e-6);
    /* An indoor temperature, and an energy. */
    assert_true(isnan(mean_intensity("speed 80m,Ti", "9.9,20.5 10.1,21", "")));
    assert_true(isnan(mean_intensity("speed 80m,turbulence kinetic energy", "9.9,0.2 10.1,0.3", "")));
}

TEST(an_intensity_goes_with_its_own_anemometer_and_is_never_one)
{
    const char *booms = "Speed_80m_N,Speed_80m_S,Speed_40m,TI_80m_N,TI_80m_S",
               *rows = "9.9,9.8,7.9,0.1,0.2 10.1,10.2,8.1,0.1,0.2";
    assert_near(mean_intensity(booms, rows, "--speed 2"), 0.1, 1e-6);
    assert_near(mean_intensity(booms, rows, "--speed 3"), 0.2, 1e-6);
    assert_true(isnan(mean_intensity(booms, rows, "--speed 4")));
    assert_near(mean_intensity("WindSpeed_80m_Turb,WindSpeed_80m", "0.1,9.9 0.14,10.1", ""), 0.12, 1e-6);
    assert_string_equal(wf_json_text(wf_json_report("site.csv"), "source/speed_column"), "WindSpeed_80m");
}

TEST(records_that_are_not_of_ten_minutes_get_a_caution)
{
    static const int steps_s[] = {MINUTE, 10 * MINUTE, HOUR};
    for (size_t i = 0; i < WF_COUNT(steps_s); i++) {
        start_station("site.csv", COLUMNS);
        add_rows("2021-01-01", steps_s[i], 20, "9,1 10,2");
        const char *text = prose("--sections turbulence site.csv");
        assert_int_equal(strstr(text, "The limits are for ten-minute records") != NULL,
                         steps_s[i] != 10 * MINUTE);
    }
}
