/* The warnings about a record and what was assumed of it, on both sides of each threshold. */
#include "figures/station.h"

TEST(a_whole_and_well_described_year_has_no_warning)
{
    write_site(DAY / 2, 730, "4 8");
    const json_t *warnings = wf_json_at(wf_json_report("--sections records --rho 1.2 site.csv"), "warnings");
    assert_true(json_is_array(warnings));
    assert_int_equal(json_array_size(warnings), 0);
    assert_string_equal(wf_shell("windfit export --rho 1.2 site.csv").err, "");
}

TEST(an_unknown_height_is_assumed)
{
    start_station("site.csv", "wind_speed (m/s)");
    add_rows("2021-01-01", HOUR, 48, "4 8");
    assert_contains(warning_of("site.csv", "height assumed 10 m"), "--height");
    assert_null(warning_of("--height 10 site.csv", "height assumed 10 m"));
}

TEST(the_air_density_is_assumed_or_overrules_the_options)
{
    write_site(HOUR, 48, "4 8");
    assert_contains(warning_of("site.csv", "air density assumed"), "1.225 kg/m³");
    assert_non_null(warning_of("--temperature 5 site.csv", "air density assumed"));
    assert_null(warning_of("--elevation 0 site.csv", "air density assumed"));
    assert_null(warning_of("--elevation 0 site.csv", "density is measured"));

    start_station("site.csv", SPEED_AT_10_M ",temperature (C),station_pressure (hPa)");
    add_rows("2021-01-01", HOUR, 48, "4,0,900 8,20,880");
    assert_null(warning_of("site.csv", "air density assumed"));
    assert_null(warning_of("site.csv", "density is measured"));
    assert_non_null(warning_of("--elevation 1000 site.csv", "density is measured"));
    assert_non_null(warning_of("--temperature 5 site.csv", "density is measured"));
    assert_null(warning_of("--elevation 100 --rho 1 site.csv", "density is measured"));
}

TEST(the_shear_is_assumed_only_where_it_is_used_and_unknown)
{
    write_site(HOUR, 48, "4 8");
    assert_contains(warning_of("--hub-height 30 site.csv", "shear assumed 1/7"), "from 10 m to 30 m");
    assert_contains(warning_of("--hub-height 5 site.csv", "shear assumed 1/7"), "from 10 m to 5 m");
    assert_null(warning_of("--hub-height 10 site.csv", "shear assumed 1/7"));
    assert_null(warning_of("--hub-height 30 --alpha 0.2 site.csv", "shear assumed 1/7"));
    assert_null(warning_of("--hub-height 30 --roughness 0.1 site.csv", "shear assumed 1/7"));
}

TEST(a_curve_without_a_unit_is_taken_in_kw)
{
    write_site(HOUR, 48, "4 8");
    write_line_turbine();
    wf_put_file("bare.csv", "Speed,Power\n0,0\n10,10\n20,20\n");
    assert_null(warning_of("--turbine line.csv site.csv", "power unit assumed kW"));
    const json_t *report = wf_json_report("--sections turbine --turbine bare.csv site.csv");
    assert_non_null(warning(report, "power unit assumed kW"));
    assert_near(wf_json_number(report, "turbine/annual_energy_kwh"), 8760 * 6, 1e-6);
}

TEST(a_missing_calendar_month_makes_a_part_year)
{
    /* January to November have 334 days. */
    write_site(DAY, 334, "4 8");
    assert_contains(warning_of("site.csv", "part year"), "Only 11 of the 12 calendar months");
    assert_contains(warning_of("--months 10-12 site.csv", "part year"), "Only 2 of the 3 calendar months");
    assert_null(warning_of("--months 1-11 site.csv", "part year"));
    write_site(DAY, 335, "4 8");
    assert_null(warning_of("site.csv", "part year"));
}

/* December has 19/31 = 0.61 or 18/31 = 0.58 of the others' records for its length; 31/18 = 1.7. */
TEST(a_month_with_under_0_6_of_the_records_of_another_is_uneven)
{
    write_site(DAY, 334 + 19, "4 8");
    assert_null(warning_of("site.csv", "uneven seasons"));
    start_station("site.csv", SPEED_AT_10_M ",wind_direction (deg)");
    add_rows("2021-01-01", DAY, 334 + 18, "4,91 8,273");
    assert_contains(warning_of("site.csv", "uneven seasons"), "1.7 times");
    /* A direction's wind may well be seasonal. */
    assert_null(warning_of("--sector 0-180 site.csv", "uneven seasons"));
}

TEST(records_a_day_or_more_apart_may_be_means)
{
    write_site(DAY / 2, 200, "4 8 5");
    assert_null(warning_of("site.csv", "daily means"));
    assert_contains(warning_of("--average 1d site.csv", "daily means"), "1 day apart");
    wf_put_file("months.csv",
                "date,wind_speed (m/s)\n2021-01-01,4\n2021-02-01,5\n2021-03-01,6\n2021-04-01,4\n");
    assert_contains(warning_of("months.csv", "monthly means"), "1 month apart");
    assert_null(warning_of("months.csv", "daily means"));
}

/* 100 steps, of which the first few are of 20 minutes and the rest of an hour. */
static void write_odd_steps(int odd)
{
    start_station("site.csv", SPEED_AT_10_M);
    add_rows("2021-01-01T02:00", -20 * MINUTE, odd + 1, "4 8");
    add_rows("2021-01-01T03:00", HOUR, 100 - odd, "4 8");
}

TEST(over_5_per_cent_of_odd_steps_are_uneven)
{
    write_odd_steps(4);
    assert_null(warning_of("site.csv", "uneven time steps"));
    write_odd_steps(6);
    assert_contains(warning_of("site.csv", "uneven time steps"),
                    "6 % of the time steps differ from the usual 1 h");
    /* A gap is no odd step. */
    write_site(HOUR, 100, "4 8 - 4 8");
    assert_null(warning_of("site.csv", "uneven time steps"));
}

/* So many of 100 hours, with the gap before the last. */
static void write_covered(int hours)
{
    write_site(HOUR, hours - 1, "4 8");
    add_rows("2021-01-05T03:00", HOUR, 1, "6");
}

TEST(coverage_under_80_per_cent_is_told)
{
    write_covered(79);
    assert_contains(warning_of("site.csv", "coverage 79%"), "Only 79 % of the expected records");
    write_covered(80);
    assert_lacks(prose("--sections records site.csv"), "of the expected records");
}

TEST(dropped_months_are_told_in_place_of_the_coverage)
{
    /* January has 31 of 31 days, February 14 of 28 and March 15 of 31: 60 of 90. */
    write_site(DAY, 31 + 14, "4 8");
    add_rows("2021-03-17", DAY, 15, "4 8");
    assert_non_null(warning_of("--min-coverage 48 site.csv", "coverage 67%"));
    assert_non_null(warning_of("--min-coverage 49 site.csv", "1 thin month dropped"));
    assert_contains(warning_of("--min-coverage 51 site.csv", "2 thin months dropped"),
                    "2 months are left out");
    assert_lacks(prose("--sections records --min-coverage 49 site.csv"), "of the expected records");
}

static void write_calms(int calms_of_1000)
{
    write_site(MINUTE, calms_of_1000, "0");
    add_rows("2021-01-01T03:00", MINUTE, 1000 - calms_of_1000, "4 8");
}

TEST(over_15_per_cent_of_calms_are_many)
{
    write_calms(149);
    assert_null(warning_of("site.csv", "many calms"));
    assert_non_null(warning_of("--calm 4 site.csv", "many calms"));
    write_calms(151);
    assert_contains(warning_of("site.csv", "many calms"), "15 % of the records are calm");
}

TEST(rejected_rows_are_counted_and_the_first_is_shown)
{
    write_site(HOUR, 40, "4 8");
    add_rows("2021-01-03", HOUR, 1, "75");
    assert_null(warning_of("site.csv", "1 rejected"));
    /* The header and 41 rows come before it. */
    add_rows("2021-01-04", HOUR, 1, "75.1");
    assert_contains(warning_of("site.csv", "1 rejected"), "1 row is rejected; it is line 43");
    add_rows("2021-01-05", HOUR, 1, "-0.5");
    assert_contains(warning_of("site.csv", "2 rejected"), "2 rows are rejected; the first is line 43");
}

TEST(suspect_records_are_told_while_they_count)
{
    write_site(HOUR, 9, "4 5 4 5 30 5 4 5 4");
    assert_contains(warning_of("site.csv", "1 suspect"), "spike at 2021-01-01 04:00");
    assert_null(warning_of("--exclude-suspect site.csv", "1 suspect"));
}

TEST(a_report_and_an_export_warn_on_standard_error)
{
    write_covered(79);
    static const char *const commands[] = {"report --format csv", "export"};
    for (size_t i = 0; i < WF_COUNT(commands); i++) {
        const wf_outcome outcome = wf_shell("windfit %s site.csv", commands[i]);
        assert_int_equal(outcome.status, 0);
        assert_contains(outcome.err, "windfit: site.csv: warning: Only 79 % of the expected records");
        assert_lacks(outcome.out, "expected records");
    }
}

TEST(the_stations_of_one_file_tell_a_warning_once)
{
    start_station("site.csv", "station," SPEED_AT_10_M);
    add_rows("2021-01-01", HOUR, 20, "North,4 North,8");
    add_rows("2021-01-01", HOUR, 20, "South,5 South,9");
    assert_string_equal(wf_shell_ok("windfit report --format csv site.csv 2>&1 | grep -c 'air density is'"),
                        "1\n");
    assert_string_equal(
        wf_shell_ok(
            "windfit report --format json --sections records site.csv | grep -c 'air density assumed'"),
        "2\n");
}
