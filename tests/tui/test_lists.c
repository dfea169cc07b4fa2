/* The order of the lists of stations and of files, and where they open. */
#include <string.h>

#include "support/pty.h"

static void expect_before(wf_pty *pty, const char *upper, const char *lower)
{
    expect_shown(pty, upper);
    expect_shown(pty, lower);
    const char *screen = strchr(wf_pty_screen(pty), '\n');
    assert_true(strstr(screen, upper) < strstr(screen, lower));
}

static void put_stations(void)
{
    wf_put_file("many.csv",
                "station,time,speed (m/s)\n"
                "Zurich,2020-01-01 00:00,1\n"
                "mast 10,2020-01-01 00:00,4\nmast 10,2020-01-01 01:00,5\nmast 10,2020-01-01 02:00,6\n"
                "Ávila,2020-01-01 00:00,2\nÁvila,2020-01-01 01:00,4\n"
                "Mast 2,2020-01-01 00:00,7\nMast 2,2020-01-01 01:00,9\n");
}

TEST(stations_are_listed_by_name_and_the_fullest_is_open)
{
    put_stations();
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit many.csv");
    expect_shown(pty, "› mast 10");
    expect_shown(pty, "mean 5.00 m/s");
    expect_shown(pty, "1 record ");
    expect_before(pty, "Ávila", "Mast 2");
    expect_before(pty, "Mast 2", "mast 10");
    expect_before(pty, "mast 10", "Zurich");
    press(pty, UP "\r", "mean 8.00 m/s");
    press(pty, "S\t", "most records first");
    expect_before(pty, "mast 10", "Ávila");
    press(pty, DOWN "\r", "mean 3.00 m/s");
    press(pty, "i", "That is Ávila, one of 4 stations.");
    wf_pty_quit(pty);
    assert_string_equal(wf_json_text(wf_json_report("many.csv"), "name"), "Zurich");
}

TEST(of_several_files_the_first_is_open_however_short)
{
    wf_put_file("short.csv", "time,speed (m/s)\n2020-01-01 00:00,1\n");
    wf_put_file("long.csv", "time,speed (m/s)\n2020-01-01 00:00,7\n2020-01-01 01:00,9\n");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit short.csv long.csv");
    expect_shown(pty, "› short");
    expect_shown(pty, "mean 1.00 m/s");
    wf_pty_quit(pty);
}

TEST(the_stations_tab_is_in_order_and_says_why_there_is_no_fit)
{
    put_stations();
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit many.csv");
    expect_shown(pty, "4 stations");
    press(pty, "\r0", "a fit needs 10 non-calm records");
    expect_before(pty, "mast 10", "Zurich");
    press(pty, "00", "No station has a fit to draw");
    wf_pty_quit(pty);
}

TEST(the_browser_puts_data_before_other_files_and_still_opens_those)
{
    wf_shell_ok("mkdir mixed; cd mixed; touch a.PNG b.py z.logger");
    wf_put_file("mixed/c.r", "time,speed (m/s)\n2020-01-01 00:00,7\n");
    wf_pty *pty = wf_pty_start(80, 24, "cd mixed; exec windfit");
    expect_before(pty, "z.logger", "a.PNG");
    expect_before(pty, "a.PNG", "b.py");
    expect_shown(pty, "not data");
    press(pty, END "\r", "mean 7.00 m/s");
    wf_pty_quit(pty);
}
