/* Names of files and stations: choosing by them, keeping them whole, and keeping them harmless. */
#include "support/shell.h"

static void make_namesakes(void)
{
    wf_shell_ok("mkdir -p n s");
    wf_put_file("n/wind.csv", "time,speed (m/s)\n2020-01-01 00:00,1\n2020-01-01 01:00,3\n");
    wf_put_file("s/wind.csv", "time,speed (m/s)\n2020-01-01 00:00,7\n2020-01-01 01:00,9\n");
}

TEST(a_file_tells_apart_two_stations_of_one_name)
{
    make_namesakes();
    const json_t *report = wf_json_report("--station wind@s/wind.csv n/wind.csv s/wind.csv");
    assert_int_equal(json_array_size(json_object_get(report, "stations")), 1);
    assert_near(wf_json_number(report, "summary/mean"), 8, 1e-9);
    assert_contains(wf_shell_ok("windfit export --station WIND@s/wind.csv n/wind.csv s/wind.csv"), "00,9\n");
    assert_contains(wf_shell("windfit export --station wind n/wind.csv s/wind.csv").err, "'wind@n/wind.csv'");
}

TEST(a_number_tells_apart_two_stations_of_one_name_in_one_file)
{
    wf_put_file(
        "two.csv",
        "station id,station name,time,speed (m/s)\nA1,Mast,2020-01-01 00:00,1\nA1,Mast,2020-01-01 01:00,3\n"
        "B2,Mast,2020-01-01 00:00,7\nB2,Mast,2020-01-01 01:00,9\n");
    make_namesakes();
    assert_near(
        wf_json_number(wf_json_report("--station 'mast@two.csv#1' n/wind.csv two.csv"), "summary/mean"), 2,
        1e-9);
    assert_near(
        wf_json_number(wf_json_report("--station 'mast@two.csv#2' n/wind.csv two.csv"), "summary/mean"), 8,
        1e-9);
    assert_int_equal(wf_shell("windfit report --station 'mast@two.csv#3' two.csv").status, 1);
}

TEST(every_output_keeps_combining_marks)
{
    wf_put_file("marks.csv",
                "Station: मुंबई\ntime,speed (m/s),direction\n2020-01-01 00:00,1,90\n2020-01-01 01:00,3,180\n");
    make_namesakes();
    static const char *const commands[] = {"report --format csv", "report --sections summary", "export",
                                           "export --format tab"};
    for (size_t i = 0; i < WF_COUNT(commands); i++)
        assert_contains(wf_shell_ok("windfit %s marks.csv", commands[i]), "मुंबई");
    assert_string_equal(wf_json_text(wf_json_report("marks.csv"), "name"), "मुंबई");
    assert_contains(wf_shell_ok("windfit report --format html marks.csv"),
                    "&#2350;&#2369;&#2306;&#2348;&#2312;");
    /* The table that compares stations is drawn on a grid, unlike a heading. */
    assert_contains(
        wf_shell_ok("windfit report --sections stations marks.csv n/wind.csv | grep -m1 'म.*2\\.0'"), "मुंबई");
    wf_shell_ok("windfit export marks.csv -o again.csv");
    assert_int_equal(json_array_size(json_object_get(wf_json_report("marks.csv again.csv"), "stations")), 1);
}

TEST(no_name_or_cell_starts_a_line_or_sends_a_control_code)
{
    wf_put_file("good\nFORGED\033[2J.csv",
                "time,\"speed\nFORGED\033\",direction\n2020-01-01 00:00,1,90\n2020-01-01 01:00,3,180\n");
    wf_put_file("bad\nFORGED\r\033[2J.csv", "nothing of use\n");
    static const char *const commands[] = {"report good* bad*",
                                           "report --format csv good* bad*",
                                           "report --format html good* bad*",
                                           "report --format json good* bad*",
                                           "export good*",
                                           "export --format tab good*",
                                           "export bad*",
                                           "export --station $'x\\nFORGED' good*",
                                           "report $'--x\\nFORGED'",
                                           "report good* -o $'no/x\\nFORGED'"};
    for (size_t i = 0; i < WF_COUNT(commands); i++) {
        const char *all = wf_shell("windfit %s 2>&1", commands[i]).out;
        assert_contains(all, "FORGED");
        assert_lacks(all, "\nFORGED");
        assert_null(strpbrk(all, "\033\r"));
    }
}

TEST(a_misfit_file_is_left_out_of_its_station_whatever_its_name)
{
    wf_put_file("low.csv", "Station: Hill\ntime,speed 10m (m/s)\n2020-01-01 00:00,1\n2020-01-01 01:00,3\n");
    wf_put_file("h\xF6her.csv",
                "Station: Hill\ntime,speed 50m (m/s)\n2020-02-01 00:00,7\n2020-02-01 01:00,9\n");
    const wf_outcome outcome = wf_shell("windfit report --format csv --sections summary low.csv h*her.csv");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "höher.csv: its speeds are at 50 m");
    assert_contains(outcome.out, "\nHill,");
}
