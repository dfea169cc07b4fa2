/* The energy, its range, P50 and P90, on the assessment and in their own sections. */
#include <stdio.h>

#include "figures/station.h"

#define LINE_TURBINE "--turbine line.csv --rho 1.225 --losses 20 "
#define EVERY_SECTION "--sections assessment,turbine,uncertainty " LINE_TURBINE

TEST(the_energy_is_net_of_losses)
{
    write_line_turbine();
    write_site(HOUR, 28 * 24, "4 8");
    /* 8760 h * 6 kW = 52,560 kWh, less a fifth is 42,048; over 8760 h * 20 kW that is 24 %. */
    const json_t *report = wf_json_report(EVERY_SECTION "site.csv");
    assert_string_equal(
        assessed(report, "Energy"),
        "42.0 MWh a year after 20 % losses (P50), a capacity factor of 24 %, from the turbine \"line\".");
    assert_near(wf_json_number(report, "turbine/annual_energy_kwh"), 52560, 1e-6);
    assert_near(wf_json_number(report, "turbine/net_energy_kwh"), 42048, 1e-6);
    assert_near(wf_json_number(report, "turbine/capacity_factor"), 0.3, 1e-9);
    assert_near(wf_json_number(report, "turbine/net_capacity_factor"), 0.24, 1e-9);
}

TEST(the_energy_follows_the_hub_the_air_and_the_cut_out)
{
    write_line_turbine();
    write_site(HOUR, 28 * 24, "4 11");
    /* At 40 m the speeds double to 8 and 22, which is past the curve. Air of 0.9^3 * 1.225 makes the 8 act as
     * 7.2. So 8760 * 3.6 * 0.9 = 28,382 kWh, and 3.6 * 0.9/20 = 16 %. */
    const json_t *report = wf_json_report("--sections assessment,turbine --turbine line.csv --hub-height 40 "
                                          "--alpha 0.5 --rho 0.893025 site.csv");
    assert_contains(assessed(report, "Energy"),
                    "28.4 MWh a year after 10 % losses (P50), a capacity factor of 16 %");
    assert_near(wf_json_number(report, "turbine/producing_share"), 0.5, 1e-9);
}

TEST(the_unit_of_energy_changes_at_a_thousand)
{
    /* A flat curve gives 8760 h times its power. */
    static const struct {
        const char *power_kw, *words;
    } cases[] = {{"0.01", "87.6 kWh "}, {"0.114", "999 kWh "}, {"0.115", "1.01 MWh "},
                 {"20", "175 MWh "},    {"114", "999 MWh "},   {"1150", "10.1 GWh "}};
    write_site(HOUR, 28 * 24, "4 8");
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        char curve[128];
        snprintf(curve, sizeof curve, "Speed (m/s),Power (kW)\n1,%s\n10,%s\n20,%s\n", cases[i].power_kw,
                 cases[i].power_kw, cases[i].power_kw);
        wf_put_file("flat.csv", curve);
        assert_contains(
            assessed(wf_json_report("--sections assessment --turbine flat.csv --losses 0 site.csv"),
                     "Energy"),
            cases[i].words);
    }
}

/* Weeks with means of 5, 6, 7 and 8 m/s. The days alternate, so the weather has no memory and a block is a
 * week. */
#define FOUR_WEEKS "8 2 8 2 8 2 5 9 3 9 3 9 3 6 10 4 10 4 10 4 7 11 5 11 5 11 5 8"

/* Four blocks are one season, where the bootstrap's deviation is the usual s/sqrt(4) = 1.2910/2 = 0.6455 m/s;
 * 1000 replicates find it to about 2 %. With 3 degrees of freedom, t is 3.182 for 97.5 %.
 * The interval is 6.5 exp(+-3.182 * 0.6455/6.5) = 4.74 to 8.92 m/s, and P50 6.5 * 8760 * 0.8 = 45,552 kWh. */
TEST(a_short_record_has_the_range_of_its_blocks)
{
    write_line_turbine();
    write_site(DAY, 28, FOUR_WEEKS);
    const json_t *report = wf_json_report(EVERY_SECTION "site.csv");
    assert_near(wf_json_number(report, "uncertainty/blocks"), 4, 0);
    assert_near(wf_json_number(report, "uncertainty/block_days"), 7, 0);
    assert_near(wf_json_number(report, "uncertainty/p50_net_kwh"), 45552, 1e-6);
    /* The weather of 28 days, the usual year, and eleven months unmeasured. */
    const double deviation = sqrt(0.49 / 28 + 0.0036 + pow(0.18 * 334.25 / 365.25, 2));
    assert_relative(wf_json_number(report, "uncertainty/p90_net_kwh"), 45552 * exp(-1.2815516 * deviation),
                    1e-6);
    assert_true(json_is_null(wf_json_at(report, "uncertainty/year_sd_net_kwh")));

    assert_near(wf_json_number(report, "uncertainty/mean/low"), 4.74, 0.1);
    assert_near(wf_json_number(report, "uncertainty/mean/high"), 8.92, 0.2);
}

TEST(an_interval_needs_four_blocks)
{
    write_site(DAY, 21, FOUR_WEEKS);
    assert_contains(prose("--sections uncertainty,summary site.csv"),
                    "needs 4 blocks of 7 days, and the selection has 3");
    write_site(DAY, 22, FOUR_WEEKS);
    assert_contains(prose("--sections uncertainty site.csv"), "from 4 blocks");
}

/* Years with means of 6, 7 and 8 m/s, the last of them cut off after so many days. */
static void write_three_years(int last_days)
{
    write_line_turbine();
    write_site(DAY / 2, 2 * 365, "4 8");
    add_rows("2022-01-01", DAY / 2, 2 * 365, "5 9");
    add_rows("2023-01-01", DAY / 2, 2 * last_days, "6 10");
}

/* The years give 52,560, 61,320 and 70,080 kWh, a spread of a seventh. With the usual 6 % that makes
 * sqrt((6 * 0.06² + 2/49)/8) = 8.833 %, and with the error of their mean 10.200 %. So P90 is
 * 49,056 exp(-1.2816 * 0.102) = 43,045 kWh. */
TEST(p90_allows_for_the_years_and_for_losses)
{
    write_three_years(365);
    const json_t *report = wf_json_report(EVERY_SECTION "site.csv");
    assert_near(wf_json_number(report, "uncertainty/p50_net_kwh"), 49056, 1e-6);
    assert_near(wf_json_number(report, "uncertainty/year_sd_net_kwh"), 7008, 1e-6);
    assert_near(wf_json_number(report, "uncertainty/p90_net_kwh"), 43045, 1);
    const char *text = prose("--sections uncertainty " LINE_TURBINE "site.csv");
    assert_contains(text, "P50 49.1 MWh");
    assert_contains(text, "P90 43.0 MWh");
    assert_contains(text, "sd 7.0 MWh over the 3 whole years");
}

/* 80 % of a year is 292 days. */
TEST(the_spread_of_years_needs_three_that_are_well_covered)
{
    write_three_years(293);
    assert_near(wf_json_number(wf_json_report(EVERY_SECTION "site.csv"), "uncertainty/year_sd_net_kwh"), 7008,
                1e-6);
    write_three_years(291);
    const json_t *report = wf_json_report("--sections uncertainty,estimate " LINE_TURBINE "site.csv");
    assert_true(json_is_null(wf_json_at(report, "uncertainty/year_sd_net_kwh")));
    assert_near(wf_json_number(report, "estimate/budget/cause=years/energy_pct"), 6, 1e-6);
}

TEST(records_without_times_are_said_to_be_taken_as_hourly)
{
    write_site(HOUR, 28 * 24, "4 8 5");
    assert_lacks(prose("--sections uncertainty site.csv"), "hourly and in order");
    wf_shell_ok("cut -d, -f2 site.csv >bare.csv");
    const char *text = prose("--sections uncertainty bare.csv");
    assert_contains(text, "from 4 blocks of 7 days");
    assert_contains(text, "are hourly and in order");
}
