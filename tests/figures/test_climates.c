/* Files that give a distribution and no records: a generalised climate, and tables of counts. */
#include <string.h>

#include "figures/station.h"

#define LIB "$ROOT/tests/read/files/generalised.lib"

/* Its shape is 2 everywhere, so the mean gives the scale. */
static const json_t *assert_scale(const char *options, double scale_ms)
{
    char arguments[256];
    wf_format(arguments, sizeof arguments, "--sections summary,rose,estimate %s " LIB, options);
    const json_t *report = wf_json_report(arguments);
    assert_near(wf_json_number(report, "summary/mean") / tgamma(1.5), scale_ms, 0.002);
    return report;
}

TEST(a_generalised_climate_opens_at_its_highest_level_over_farmland)
{
    const json_t *report = assert_scale("", 8);
    assert_near(wf_json_number(report, "source/height_m"), 100, 0);
    assert_contains(warning(report, "highest level taken"), "100 m");
    assert_contains(warning(report, "roughness assumed"), "0.02 m");
    assert_non_null(warning(assert_scale("--height 10", 8), "--height has no effect"));
}

TEST(hub_height_and_roughness_choose_within_it)
{
    assert_null(warning(assert_scale("--hub-height 25 --roughness 0.0002", 8), "height interpolated"));
    assert_contains(warning(assert_scale("--hub-height 50", 6), "height interpolated"), "25 m and 100 m");
    const json_t *between = assert_scale("--roughness 0.002 --sectors 4", 9);
    assert_contains(warning(between, "roughness interpolated"), "0.0002 m and 0.02 m");
    assert_near(wf_json_number(between, "rose/sectors/0/count"), 25000, 0);
    assert_non_null(warning(assert_scale("--roughness 1", 8), "roughness beyond the classes"));
    assert_non_null(warning(assert_scale("--hub-height 144", 9.6), "hub beyond the levels"));
    assert_scale("--hub-height 144 --alpha 0", 8);
}

TEST(a_generalised_climate_gives_no_range)
{
    const json_t *report = assert_scale("", 8);
    assert_true(wf_json_number(report, "estimate/p50_net_kwh") > 0);
    assert_true(json_is_null(wf_json_at(report, "estimate/p90_net_kwh")));
    assert_true(json_is_null(wf_json_at(report, "estimate/uncertainty_pct")));
    assert_contains(wf_json_text(report, "estimate/reason"), "terrain");
    assert_null(strstr(prose("--sections assessment " LIB), "Nine years in ten"));
}

TEST(a_damaged_generalised_climate_is_refused)
{
    assert_contains(wf_shell("head -n 12 " LIB " | windfit report -").err, "damaged or cut off");
    assert_contains(wf_shell("sed '7s/2/200/' " LIB " | windfit report -").err, "line 7:");
    assert_contains(wf_shell("sed '5s/40/4/' " LIB " | windfit report -").err, "make no whole");
    assert_contains(wf_shell("windfit report --join " LIB " " LIB).err, "without --join");
}

static const json_t *report_of(const char *text, const char *options)
{
    char arguments[256];
    wf_put_file("table.csv", text);
    wf_format(arguments, sizeof arguments, "--sections summary %s table.csv", options);
    return wf_json_report(arguments);
}

static const json_t *assert_counts(const char *text, const char *options, double records, double mean_ms)
{
    const json_t *report = report_of(text, options);
    assert_string_equal(wf_json_text(report, "source/format"), "table of counts");
    assert_near(wf_json_number(report, "records/valid"), records, 0);
    assert_near(wf_json_number(report, "summary/mean"), mean_ms, 1e-4);
    return report;
}

#define BY_NUMBER "1,20\n2,40\n3,25\n4,10\n5,5\n"

TEST(a_lone_speed_is_a_centre_unless_its_name_says_otherwise)
{
    assert_contains(
        warning(assert_counts("speed (m/s),count\n" BY_NUMBER, "", 100, 2.4), "speeds taken as centres"),
        "off by 0.5 m/s");
    assert_counts("upper speed (m/s),hours\n" BY_NUMBER, "", 100, 1.9);
    assert_counts("lower speed (m/s),%\n" BY_NUMBER, "--speed 1", 100000, 2.9);
    assert_non_null(warning(assert_counts("speed,banyaknya\n" BY_NUMBER, "", 100, 2.4), "unit assumed m/s"));
    assert_counts("speed,count\n" BY_NUMBER, "--unit km/h", 100, 2.4 / 3.6);
    assert_near(
        wf_json_number(assert_counts("speed,count\n" BY_NUMBER, "--column 1=speed:km/h@30", 100, 2.4 / 3.6),
                       "source/height_m"),
        30, 0);
    assert_counts("No,speed (m/s),count\n1,1,20\n2,2,40\n3,3,25\n4,4,10\n5,5,5\n", "", 100, 2.4);
    assert_counts("0.5 200\n1.5 400\n2.5 250\n3.5 100\n4.5 50\n", "", 1000, 1.9);
}

TEST(classes_may_be_ranges_or_two_edges)
{
    assert_counts("bin,n\n0-1,20\n1-2,40\n2-3,25\n3-4,10\n4-5,5\nTotal,100\n", "", 100, 1.9);
    assert_counts("m/s;f\n<1;20%\n1 a 2;40%\n2 a 3;25%\n3 a 4;10%\n4+;5%\n", "", 100000, 1.9);
    assert_counts("v,n\n\"[0,1)\",20\n\"[1,2)\",40\n\"[2,3)\",25\n\"[3,4)\",10\n\"[4,5)\",5\n", "", 100, 1.9);
    assert_counts(
        "from (m/s),to (m/s),mean speed,count,share,cumulative\n0,1,0.6,20,0.2,20\n1,2,1.5,40,0.4,60\n"
        "2,3,2.4,25,0.25,85\n3,4,3.4,10,0.1,95\n4,5,4.3,5,0.05,100\n",
        "", 100, 1.9);
    assert_non_null(
        warning(assert_counts("m/s,%\n0-1,20\n1-3,40\n3-6,25\n6-10,10\n10-16,5\n", "", 100000, 3.475),
                "uneven classes"));
}

TEST(columns_of_counts_are_sectors_or_stations)
{
    const json_t *report =
        wf_json_report("--sections summary,rose --sectors 4 $ROOT/tests/read/files/counts-by-sector.csv");
    assert_near(wf_json_number(report, "summary/mean"), (20 + 40 * 3 + 20 * 5 + 10 * 7 + 6 * 9) / 100.0,
                1e-9);
    assert_near(wf_json_number(report, "rose/sectors/3/count"), 39, 0);
    report = assert_counts("speed (m/s),Hill,Vale\n1,20,50\n2,40,30\n3,25,15\n4,10,4\n5,5,1\n", "", 100, 2.4);
    assert_int_equal(json_array_size(json_object_get(report, "stations")), 2);
}

TEST(records_are_never_taken_for_counts)
{
    static const char *const tables[][2] = {
        {"n,speed (m/s)\n" BY_NUMBER, ""},
        {"class,wind speed\n" BY_NUMBER, ""},
        {"hour,value\n" BY_NUMBER, "--speed 2 --time none"},
        {"1;20\n2;40\n3;25\n4;10\n5;5\n", "--speed 2"},
        {"speed (m/s),direction\n" BY_NUMBER, ""},
        {"speed (m/s),power (kW)\n" BY_NUMBER, "--speed 1"},
        {"speed (m/s),samples\n1,20\n2,40\n3,25\n4,10\n5,5\n4,9\n", ""},
        {"time,speed "
         "(m/s),count\n2020-01-01,1,20\n2020-01-02,2,40\n2020-01-03,3,25\n2020-01-04,4,10\n2020-01-05,5,5\n",
         ""},
        {"date,speed (m/s),count\n2020-01,1,20\n2020-02,2,40\n2020-03,3,25\n2020-04,4,10\n2020-05,5,5\n", ""},
        {"year,speed (m/s),count\n2001,1,20\n2002,2,40\n2003,3,25\n2004,4,10\n2005,5,5\n", ""}};
    for (size_t i = 0; i < WF_COUNT(tables); i++)
        assert_string_not_equal(wf_json_text(report_of(tables[i][0], tables[i][1]), "source/format"),
                                "table of counts");
}
