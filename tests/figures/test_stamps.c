/* Which moment a written time stands for, and the step between such moments. */
#include "figures/station.h"

static const json_t *assert_span(const char *arguments, int valid, const char *first, const char *last)
{
    char all[256];
    wf_format(all, sizeof all, "--sections records %s", arguments);
    const json_t *report = wf_json_report(all);
    assert_near(wf_json_number(report, "records/valid"), valid, 0);
    assert_contains(wf_json_text(report, "records/first"), first);
    assert_contains(wf_json_text(report, "records/last"), last);
    return report;
}

TEST(end_stamps_go_back_one_step_and_a_site_file_keeps_that)
{
    write_site(10 * MINUTE, 6, "4 8");
    assert_span("--stamps start site.csv", 6, "2021-01-01T00:00", "2021-01-01T00:50");
    wf_shell_ok("windfit export --stamps end site.csv -o site.windfit");
    assert_span("site.windfit", 6, "2020-12-31T23:50", "2021-01-01T00:40");
    wf_put_file("months.csv", "date,speed\n2021-02-01,4\n2021-03-01,5\n2021-04-01,6\n");
    assert_span("--stamps end months.csv", 3, "2021-01-01", "2021-03-01");
    write_site(HOUR, 1, "4");
    assert_non_null(warning_of("--stamps end site.csv", "times not moved"));
}

TEST(hours_from_one_to_24_are_moved_once_or_not_at_all)
{
    wf_shell_ok("(echo date,hour,speed; seq 24 | sed 's/.*/2021-05-01,&,4/') >hours.csv");
    assert_span("hours.csv", 24, "05-01T00:00", "05-01T23:00");
    assert_span("--stamps end hours.csv", 24, "05-01T00:00", "05-01T23:00");
    assert_span("--stamps start hours.csv", 24, "05-01T01:00", "05-02T00:00");
}

TEST(changing_offsets_go_to_the_smallest)
{
    wf_put_file("fall.csv",
                "time,speed\n2021-11-07T00:00-04:00,4\n2021-11-07T01:00-04:00,5\n2021-11-07T01:00-05:00,6\n");
    assert_contains(warning(assert_span("fall.csv", 3, "06T23:00", "07T01:00"), "offset from UTC changes"),
                    "-05:00");
    wf_put_file("spring.csv", "date,time,speed\n2021-03-28,00:00:00Z,4\n2021-03-28,02:00:00+0100,5\n");
    assert_span("spring.csv", 2, "T00:00", "T01:00");
    wf_put_file("summer.csv", "time,speed\n2021-11-06T22:00-04:00,4\n2021-11-06T23:00-04:00,5\n");
    assert_null(warning(assert_span("summer.csv", 2, "T22:00", "T23:00"), "offset from UTC changes"));
    assert_span("--join summer.csv fall.csv", 5, "06T21:00", "07T01:00");
}

TEST(other_stations_and_spans_are_no_change_of_offset)
{
    wf_put_file("two.csv", "station,time,speed\nA,2021-01-01T05:00+05:30,4\nB,2021-01-01T05:00-03:00,5\n"
                           "A,2021-01-01T06:00+05:30,4\nB,2021-01-01T06:00-03:00,5\n");
    assert_span("--station A two.csv", 2, "T05:00", "T06:00");
    wf_put_file("spans.csv",
                "time,speed\n2021-01-01 05:00-06:00,4\n2021-01-01 06:00-07:00,5\n2021-01-01 07:00-08:00,5\n");
    assert_span("spans.csv", 3, "T05:00", "T07:00");
}

TEST(years_of_clock_changes_lose_no_hour)
{
    wf_shell_ok("(echo time,speed; seq 1609459200 3600 1735686000 | sed 's/^/@/' | "
                "TZ=CET-1CEST,M3.5.0,M10.5.0/3 date -f - '+%%F %%T%%:z,5') >years.csv");
    const json_t *report = assert_span("years.csv", 35064, "2021-01-01T01:00", "2025-01-01T00:00");
    assert_near(wf_json_number(report, "records/duplicates"), 0, 0);
}

static double step_of(int step_s, int count, const char *cycle)
{
    write_site(step_s, count, cycle);
    return wf_json_number(wf_json_report("--sections records site.csv"), "records/step_s");
}

TEST(sparse_rows_show_the_step_that_divides_their_gaps)
{
    assert_near(step_of(10 * MINUTE, 300, "4 - - 5 - - 6 - 7 - - - 8 - - - - 9 - - - - - -"), 10 * MINUTE, 0);
    /* Three observations a day are a schedule, and no hourly record with gaps. */
    assert_true(step_of(HOUR, 240, "4 - - - - - 5 - - - - 6 - - - - - - - - - - - -") >= 5 * HOUR);
}
