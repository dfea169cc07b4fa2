/* What the user chose must hold: a station among namesakes, and options set while a file is being read. */
#include "support/pty.h"

TEST(each_of_two_stations_with_one_name_can_be_opened_and_written)
{
    wf_shell_ok("mkdir n s");
    wf_put_file("n/wind.csv", "time,speed (m/s)\n2020-01-01 00:00,1\n2020-01-01 01:00,3\n");
    wf_put_file("s/wind.csv", "time,speed (m/s)\n2020-01-01 00:00,7\n2020-01-01 01:00,9\n");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit n/wind.csv s/wind.csv");
    expect_shown(pty, "s/wind.csv");
    press(pty, DOWN "\r", "mean 8.00 m/s");
    press(pty, ">", "mean 2.00 m/s");
    press(pty, "<", "mean 8.00 m/s");
    press(pty, "0", "Stations, each with its best fit");
    press(pty, "\r", "mean 2.00 m/s");
    press(pty, "0", "Stations, each with its best fit");
    press(pty, "j\r", "mean 8.00 m/s");
    press(pty, "c", "--station wind@s/wind.csv");
    press(pty, ESC "wjj\r\r", "Wrote wind-report.json");
    assert_string_equal(
        wf_shell_ok("grep -o '\"name\": \"wind\"\\|\"mean\": [28]\\.0,' wind-report.json | head -2"),
        "\"name\": \"wind\"\n\"mean\": 8.0,\n");
    assert_string_equal(wf_shell_ok("grep -c '\"name\": \"wind\"' wind-report.json"), "1\n");
    wf_pty_quit(pty);
}

/* The file then becomes a FIFO, so the next read lasts until the test writes to it. */
static wf_pty *start_on_mast(void)
{
    wf_put_file(
        "rows",
        "time,ws10m (m/s),ws50m (m/s)\n2020-01-01 00:00,1,5\n2020-01-01 01:00,3,7\n2020-01-01 02:00,8,12\n");
    wf_shell_ok("rm -f mast.csv; cp rows mast.csv");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit mast.csv");
    expect_shown(pty, "mean 8.00 m/s");
    wf_shell_ok("rm mast.csv; mkfifo mast.csv");
    return pty;
}

static void start_slow_read(wf_pty *pty)
{
    wf_pty_send(pty, "Omissing\r12\r");
}

/* The first Esc clears the search. */
static void close_options(wf_pty *pty)
{
    wf_pty_send(pty, ESC ESC);
}

TEST(an_option_set_during_a_slow_read_holds_after_it)
{
    wf_pty *pty = start_on_mast();
    start_slow_read(pty);
    close_options(pty);
    wf_pty_send(pty, "Omissing\r\1777\r");
    close_options(pty);
    press(pty, "c", "--missing 17");
    wf_shell_ok("{ cat rows; echo '2020-01-01 03:00,17,17'; echo '2020-01-01 04:00,4,4'; } >mast.csv");
    press(pty, ESC, "mean 7.00 m/s");
    press(pty, "c", "--missing 17");
    wf_pty_quit(pty);
}

TEST(the_chosen_speed_survives_a_cancelled_read)
{
    wf_pty *pty = start_on_mast();
    press(pty, "66", "anemometer");
    press(pty, "j\r", "mean 4.00 m/s");
    start_slow_read(pty);
    close_options(pty);
    expect_shown(pty, "Esc cancels");
    press(pty, "\033", "Cancelled");
    press(pty, "c", "--speed");
    assert_lacks(wf_pty_screen(pty), "--missing");
    press(pty, ESC, "mean 4.00 m/s");
    wf_pty_quit(pty);
}

TEST(the_chosen_speed_survives_a_failed_read)
{
    wf_pty *pty = start_on_mast();
    press(pty, "66", "anemometer");
    press(pty, "j\r", "mean 4.00 m/s");
    start_slow_read(pty);
    close_options(pty);
    expect_shown(pty, "Esc cancels");
    wf_shell_ok("echo 'nothing of use' >mast.csv");
    expect_shown(pty, "The data stays as it was");
    press(pty, ESC "c", "--speed");
    assert_lacks(wf_pty_screen(pty), "--missing");
    press(pty, ESC, "mean 4.00 m/s");
    wf_pty_quit(pty);
}
