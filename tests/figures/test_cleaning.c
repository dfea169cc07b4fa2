/* --exclude, --keep and --calibrate, and the warnings on faults, against values worked out by hand. */
#include "figures/station.h"
#include "support/expect.h"
#include "support/shell.h"

#define MAST "speed 40m (m/s),speed 10m (m/s),direction (deg),temperature (C),station pressure (hPa)"

/* Four days, hourly. The top cup averages 6, 8, 10 and 12 m/s on them, and the low one half of that. */
static void write_mast(void)
{
    start_station("mast.csv", MAST);
    add_rows("2021-01-01", HOUR, 24, "5,2.5,355,10,1000 7,3.5,5,10,1000");
    add_rows("2021-01-02", HOUR, 24, "7,3.5,85,10,1000 9,4.5,95,10,1000");
    add_rows("2021-01-03", HOUR, 24, "9,4.5,85,10,1000 11,5.5,95,10,1000");
    add_rows("2021-01-04", HOUR, 24, "11,5.5,85,10,1000 13,6.5,95,10,1000");
}

static double figure(const char *options, const char *path)
{
    char arguments[512];
    wf_format(arguments, sizeof arguments, "--sections summary,shear,rose --sectors 4 %s mast.csv", options);
    return wf_json_number(wf_json_report(arguments), path);
}

TEST(a_barometer_may_end_in_impossible_values)
{
    start_station("mast.csv", MAST);
    add_rows("2021-01-01", HOUR, 24, "5,2.5,355,10,1000 7,3.5,5,10,1001");
    add_rows("2021-01-02", HOUR, 4, "5,2.5,355,10,700 7,3.5,5,10,701");
    assert_near(figure("--elevation 100", "summary/mean"), 6, 1e-12);
}

TEST(a_span_includes_both_ends_and_a_date_is_its_whole_day)
{
    write_mast();
    assert_near(figure("--exclude 2@2021-01-02..2021-01-03", "summary/mean"), (6 + 12) / 2.0, 1e-12);
    assert_near(figure("--exclude 'speed 40m@2021-01-02T03:00..2021-01-02T05:00'", "summary/n"), 96 - 3, 0);
    assert_near(figure("--exclude all@..2021-01-01 --exclude speed@2021-01-04..", "summary/mean"), 9, 1e-12);
    assert_near(figure("--exclude all@2021-01-01", "summary/coverage"), 0.75, 1e-12);
    assert_near(figure("--exclude all@2021-01-01 --average 1d", "summary/mean"), 10, 1e-12);
}

TEST(a_mark_touches_only_its_own_sensor_and_station)
{
    write_mast();
    assert_near(figure("--exclude direction@2021-01-01", "summary/n"), 96, 0);
    assert_near(figure("--exclude direction@2021-01-01", "rose/sectors/1/share"), 1, 1e-12);
    /* The low cup has 3 m/s in 84 records, of which 24 are on the last day. */
    assert_near(figure("--exclude 3@2021-01-04", "shear/n"), 84 - 24, 0);
    assert_near(figure("--exclude all@2021-01-01@elsewhere", "summary/n"), 96, 0);
    assert_near(figure("--exclude all@2021-01-01@mast", "summary/n"), 72, 0);
}

TEST(of_marks_that_overlap_the_shorter_holds)
{
    write_mast();
    assert_near(figure("--exclude all@2021-01 --keep 2@2021-01-03", "summary/mean"), 10, 1e-12);
    assert_near(figure("--exclude 2@2021-01-04 --keep all@2021", "summary/mean"), 8, 1e-12);
}

TEST(a_calibration_applies_to_speeds_vanes_and_the_shear)
{
    write_mast();
    assert_near(figure("--calibrate 2=1.1,0.2", "summary/mean"), 1.1 * 9 + 0.2, 1e-12);
    /* ln 2 / ln 4 as logged, and ln(2 / 1.6) / ln 4 with the low cup corrected. */
    assert_near(figure("", "shear/alpha"), 0.5, 1e-9);
    assert_near(figure("--calibrate 'speed 10m=1.6,0'", "shear/alpha"), log(1.25) / log(4), 1e-9);
    assert_near(figure("--calibrate direction=1,-90", "rose/sectors/3/share"), 0.25, 1e-12);
    assert_near(figure("--calibrate temperature=1,-10", "summary/rho"), 100000 / (287.05 * 273.15), 1e-6);
}

TEST(a_bad_mark_is_refused_with_its_cause_and_an_idle_one_is_told)
{
    write_mast();
    static const struct {
        const char *options, *message;
        int status;
    } cases[] = {{"--exclude 2@2021-02-30..2021-03-01", "ISO dates", 2},
                 {"--keep 2@2021-01-03..2021-01-02", "ends before it begins", 2},
                 {"--calibrate 2=0,1", "slope", 2},
                 {"--calibrate all=1,1", "COL=SLOPE,OFFSET", 2},
                 {"--exclude gust@2021", "no sensor 'gust'; the station has 'speed 40m (m/s)'", 1},
                 {"--exclude all@2021", "every record is excluded", 1}};
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        const wf_outcome outcome = wf_shell("windfit report %s mast.csv", cases[i].options);
        assert_int_equal(outcome.status, cases[i].status);
        assert_contains(outcome.err, cases[i].message);
    }
    assert_contains(warning_of("--exclude 2@2020-01-01 mast.csv", "a mark holds no record"), "2020-01-01");
}

TEST(an_export_leaves_excluded_values_out)
{
    write_mast();
    const char *rows =
        wf_shell_ok("windfit export --exclude 3@2021-01-01T00:00 --exclude 2@2021-01-01T01:00 mast.csv");
    assert_contains(rows, "2021-01-01T00:00:00,5,,355,10,100000\n2021-01-01T02:00:00,5,2.5,");
}

/* A day stuck at 4 m/s, between two days of 6 and 10 m/s in turn. */
static void write_faults(const char *middle_day)
{
    start_station("mast.csv", MAST);
    add_rows("2021-01-01", HOUR, 24, "6,3,265,10,1000 10,5,275,10,1000");
    add_rows("2021-01-02", HOUR, 72, middle_day);
    add_rows("2021-01-05", HOUR, 24, "6,3,265,10,1000 10,5,275,10,1000");
}

TEST(a_stuck_cup_is_told_with_its_dates_and_its_effect_until_it_is_kept)
{
    write_faults("4,3,265,10,1000 4,5,275,10,1000");
    /* The mean is (48 * 8 + 72 * 4) / 120 = 5.6 for 8; the mean cube (48 * 608 + 72 * 64) / 120 = 281.6 for
     * 608. */
    const char *said = warning_of("mast.csv", "72 suspect");
    assert_contains(said, "'speed 40m (m/s)' is suspect: stuck from 2021-01-02 00:00 to 2021-01-04 23:00.");
    assert_contains(said, "the mean by -30.0 %, the power density by -53.7 %");
    assert_near(figure("", "shear/alpha"), 0.5, 1e-9);
    assert_near(figure("--exclude-suspect", "summary/mean"), 8, 1e-12);
    assert_near(figure("--exclude-suspect --keep 2@2021-01", "summary/mean"), 5.6, 1e-12);
    assert_null(warning_of("--keep 2@2021-01 mast.csv", "72 suspect"));
}

TEST(the_shear_leaves_out_a_stuck_lower_cup_also_after_averaging)
{
    write_faults("6,3.4,265,10,1000 10,3.4,275,10,1000");
    assert_near(figure("", "shear/alpha"), 0.5, 1e-9);
    assert_near(figure("--average 2h", "shear/alpha"), 0.5, 1e-9);
    /* With it, the low mean is (48 * 4 + 72 * 3.4) / 120 = 3.64, and ln(8 / 3.64) / ln 4 = 0.568. */
    assert_contains(warning_of("mast.csv", "10 m: stuck"), "would be 0.568 and not 0.500");
}

TEST(a_height_that_is_mostly_dead_does_not_take_the_others_with_it)
{
    start_station("mast.csv", "speed 40m (m/s),speed 20m (m/s),speed 10m (m/s)");
    add_rows("2021-01-01", HOUR, 24, "8,4,3 12,6,4");
    add_rows("2021-01-02", HOUR, 72, "8,4,0 12,6,0");
    assert_near(figure("", "shear/n"), 96, 0);
    assert_near(figure("", "shear/alpha"), 1, 1e-9);
}

TEST(a_stuck_vane_is_told_with_the_wind_that_it_hides)
{
    write_faults("6,3,90.5,10,1000 10,5,90.5,10,1000");
    const char *said = warning_of("mast.csv", "vane: stuck vane");
    assert_contains(said, "60.0 % of the rose");
    assert_contains(said, "makes E the prevailing wind in place of W");
    assert_near(figure("--exclude-suspect", "rose/sectors/3/share"), 1, 1e-12);
}

TEST(impossible_air_is_left_out_of_the_density)
{
    write_faults("6,3,265,10,1000 10,5,275,10,1000 6,3,265,10,1000 10,5,275,10,600");
    assert_near(figure("", "summary/rho"), 100000 / (287.05 * 283.15), 1e-6);
    /* 18 of 120 records at 60 % of the pressure. */
    assert_contains(warning_of("mast.csv", "pressure: impossible"), "by -6.0 %");
}

TEST(a_spike_is_told_with_what_it_does_to_the_extreme_wind)
{
    /* Eight years of days, of which the first of each reaches 20, 21, ... 27 m/s. */
    start_station("long.csv", SPEED_AT_10_M);
    for (int year = 0; year < 8; year++) {
        char date[16], top[16];
        wf_format(date, sizeof date, "%d-01-01", 2001 + year);
        wf_format(top, sizeof top, "%d", 20 + year);
        add_rows(date, DAY, 1, top);
        wf_format(date, sizeof date, "%d-01-02", 2001 + year);
        add_rows(date, DAY, 3, year == 3 ? "12 60 12" : "12");
        wf_format(date, sizeof date, "%d-01-05", 2001 + year);
        add_rows(date, DAY, 360, "5 9 14 7");
    }
    /* The sound maxima have the mean 23.5 and L2 = 1.5: 23.5 + (3.902 - 0.577) * 1.5 / ln 2 = 30.7. */
    assert_contains(warning_of("long.csv", "1 suspect"), "lifts the 50-year wind from 30.7 to");
}
