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

/* At 15 m/s the limits are 0.12, 0.14 and 0.16 times 0.75 + 5.6/15: 0.13480, 0.15727 and 0.17973. */
TEST(each_class_ends_at_its_limit)
{
    assert_string_equal(class_of(15, 0.1345, 10), "C");
    assert_string_equal(class_of(15, 0.1351, 10), "B");
    assert_string_equal(class_of(15, 0.1570, 10), "B");
    assert_string_equal(class_of(15, 0.1576, 10), "A");
    assert_string_equal(class_of(15, 0.1794, 10), "A");
    assert_string_equal(class_of(15, 0.1800, 10), "above A");
}

/* At 5 m/s class C ends at 0.12 * (0.75 + 5.6/5) = 0.2244. */
TEST(a_class_is_judged_on_bins_from_5_m_s_with_ten_records)
{
    assert_string_equal(class_of(5, 0.2240, 10), "C");
    assert_string_equal(class_of(5, 0.2248, 10), "B");
    assert_string_equal(class_of(4, 0.2, 10), "none");
    assert_string_equal(class_of(15, 0.1, 9), "none");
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
