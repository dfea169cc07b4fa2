/* The caveats and verdicts that a page adds of its own. They have no key in JSON. */
#include <stdio.h>

#include "figures/station.h"

#define ASSESS "--sections assessment "
#define WITH_DIRECTIONS SPEED_AT_10_M ",wind_direction (deg)"

TEST(the_assessment_repeats_the_warnings_and_owns_to_synthetic_data)
{
    write_site(HOUR, 48, "4 8");
    const char *text = prose(ASSESS "site.csv");
    assert_contains(text, "! Only 1 of the 12 calendar months");
    assert_lacks(text, "synthetic");
    wf_shell_ok("sed -i '1i # Source: synthetic data' site.csv");
    text = prose(ASSESS "site.csv");
    assert_contains(text, "48 usable synthetic records");
    assert_contains(text, "! The data is synthetic");
}

TEST(a_generic_turbine_is_called_so)
{
    write_site(HOUR, 48, "4 8");
    write_line_turbine();
    assert_contains(prose(ASSESS "site.csv"), "! The turbine is generic");
    assert_lacks(prose(ASSESS "--turbine line.csv site.csv"), "generic");
}

TEST(the_blades_must_clear_the_ground)
{
    write_site(HOUR, 48, "4 8");
    assert_contains(prose(ASSESS "--turbine generic:40,500,3 --hub-height 20 site.csv"),
                    "! A rotor of 40 m cannot turn on a hub of 20 m");
    assert_lacks(prose(ASSESS "--turbine generic:40,500,3 --hub-height 20.5 site.csv"), "cannot turn");
    assert_near(wf_json_number(wf_json_report("--sections turbine --turbine generic:40,500,3 site.csv"),
                               "turbine/by_hub_height/0/hub_height_m"),
                30, 0);
}

TEST(the_energy_of_a_part_of_the_year_is_called_so)
{
    const char *const caveat = "always blew as it does in the selection";
    start_station("site.csv", WITH_DIRECTIONS);
    add_rows("2021-01-01", HOUR, 48, "4,91 8,273");
    assert_lacks(prose(ASSESS "--years 2021 site.csv"), caveat);
    assert_contains(prose(ASSESS "--months 1-11 site.csv"), caveat);
    assert_contains(prose(ASSESS "--hours 0-22 site.csv"), caveat);
    assert_contains(prose(ASSESS "--sector 0-180 site.csv"), caveat);
}

/* 36 recordable directions divide into 12 sectors, and not into 16. */
TEST(a_rose_says_when_its_shares_are_evened_out)
{
    start_station("site.csv", WITH_DIRECTIONS);
    add_rows("2021-01-01", HOUR, 48, "4,10 8,70 5,200");
    assert_contains(prose("--sections rose --sectors 16 site.csv"),
                    "steps of 10°, which fall unevenly into 16");
    assert_lacks(prose("--sections rose --sectors 12 site.csv"), "unevenly");
}

TEST(measured_shear_says_when_it_is_overruled)
{
    start_station("site.csv", "wind_speed_40m (m/s)," SPEED_AT_10_M);
    add_rows("2021-01-01", HOUR, 48, "5,4 10,8");
    assert_lacks(prose("--sections shear site.csv"), "does not use this α");
    assert_contains(prose("--sections shear --alpha 0.2 site.csv"), "does not use this α");
    assert_contains(prose("--sections shear --roughness 0.1 site.csv"), "does not use this α");
}

/* Monthly means from 2021 that gain so much each month, with 0.1 m/s of scatter. */
static const char *trend_of(int months, double gain_ms)
{
    start_station("site.csv", SPEED_AT_10_M);
    for (int i = 0; i < months; i++) {
        char date[32], speed[32];
        snprintf(date, sizeof date, "%d-%02d-01", 2021 + i / 12, 1 + i % 12);
        snprintf(speed, sizeof speed, "%.2f", 8 + gain_ms * i + ((i + i / 12) % 2 ? 0.1 : -0.1));
        add_rows(date, DAY, 1, speed);
    }
    return prose("--sections trend site.csv");
}

/* Each calendar month has the same scatter in the first and the third year, so it adds nothing to the slope.
 */
TEST(a_trend_is_believed_only_with_an_interval_that_excludes_zero)
{
    const char *text = trend_of(36, 0.05);
    assert_contains(text, "+6.00 m/s a decade");
    assert_contains(text, "The wind rose");
    assert_contains(trend_of(36, -0.05), "The wind fell");
    assert_contains(trend_of(36, 0), "no trend is shown");
    assert_contains(trend_of(29, 0.05), "mostly shows the seasons");
    assert_contains(trend_of(30, 0.05), "seasons removed (95 %: ");
}

/* Its interval is from 0 to 0. */
TEST(a_steady_wind_has_no_trend)
{
    write_site(DAY, 1095, "6");
    assert_contains(prose("--sections trend site.csv"), "no trend is shown");
}

/* 0.6 * (4³ + 8³)/2 = 172.8, and 0.6 * 6³ = 129.6. */
TEST(the_power_density_is_explained_beside_the_cube_of_the_mean)
{
    write_site(HOUR, 48, "4 8");
    const char *working = wf_json_text(
        wf_json_report("--sections explain --explain power_density --rho 1.2 site.csv"), "explain/working");
    assert_contains(working, "· 288 = 172.8 W/m²");
    assert_contains(working, "· 6³ = 129.6 W/m²");
}

TEST(a_comparison_names_the_blocks_that_measure_chance)
{
    const char *const options = "--sections versus --months 1-3 --versus months=4-6 site.csv";
    write_site(HOUR, 181 * 24, "4 8 5 9 3");
    assert_near(wf_json_number(wf_json_report(options), "versus/block_days"), 7, 0);
    assert_contains(prose(options), "from week to week");
    write_site(7 * DAY, 26, "4 8 5 9 3");
    assert_near(wf_json_number(wf_json_report(options), "versus/block_days"), 17, 0);
    assert_contains(prose(options), "between blocks of 17 days");
}

/* February alone is windy, and has fewer than a twelfth of the days. */
TEST(the_mean_of_monthly_means_says_why_it_is_not_the_average)
{
    write_site(DAY, 31, "4 5 6 5");
    add_rows("2021-02-01", DAY, 28, "16 17 18 17");
    add_rows("2021-03-01", DAY, 306, "4 5 6 5");
    const json_t *report = wf_json_report("--sections by_month site.csv");
    assert_near(wf_json_number(report, "by_month_average/0/mean"), 6, 0.01);
    assert_contains(prose("--sections by_month site.csv"),
                    "Mean of monthly means 5.93 m/s, weighted by days, unlike the average");
}
