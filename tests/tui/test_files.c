/* Opening, importing and following files in the interface. */
#include "support/pty.h"

TEST(the_browser_opens_files_and_a_bad_one_leaves_the_data)
{
    wf_shell_ok("mkdir -p browse/inner && cp \"$ROOT\"/data/{dublin,valentia}.csv browse/inner && head -c "
                "3000 /bin/ls >browse/inner/program");
    wf_pty *pty = wf_pty_start(80, 24, "cd browse && exec windfit");
    expect_shown(pty, "inner/");
    press(pty, "inn\r", "valentia.csv");
    press(pty, "dub\r", "Dublin  1961-1978");
    press(pty, "oprog\r", "This file cannot be used");
    expect_shown(pty, "binary");
    press(pty, ESC, "n 6,574");
    press(pty, "oj j \r", "2 stations");
    press(pty, "val\r", "Valentia  1961-1978");
    press(pty, "0", "Stations, each with its best fit");
    press(pty, "\r", "Dublin  1961-1978");
    wf_pty_quit(pty);
}

TEST(an_ambiguous_file_opens_the_import_dialog_which_shows_each_change)
{
    wf_put_file("odd.csv", "date,alpha,beta\n01/02/2020,3,36\n05/03/2020,4,72\n11/07/2020,5,18\n");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit odd.csv");
    expect_shown(pty, "Import odd.csv");
    expect_shown(pty, "36  72  18");
    press(pty, "jj d", "3 valid records");
    expect_shown(pty, "2020-02-01 to 2020-07-11");
    press(pty, "u", "mean 11.67 m/s");
    press(pty, "h25\r", "25 m");
    press(pty, "\r", "hub 25 m");
    press(pty, "c", "--speed 3 --date-order dmy --column 3=speed:km/h@25");
    press(pty, ESC "Ospeed\r9\r", "The data stays as it was");
    press(pty, ESC ESC ESC, "mean 11.67 m/s");
    wf_pty_quit(pty);
}

TEST(a_large_grid_asks_for_a_point)
{
    wf_shell_ok(
        "echo \"netcdf g { dimensions: time = 1; lat = 40; lon = 40; variables: float lat(lat), lon(lon), "
        "ws(time, lat, lon); data: lat = $(seq -s, 40); lon = $(seq -s, 40); ws = 7; }\" | ncgen -o grid.nc");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit grid.nc");
    expect_shown(pty, "a Choose a point");
    press(pty, "a1,1\r", "mean 7.00 m/s");
    press(pty, "\r", "1N 1E");
    wf_pty_quit(pty);
}

TEST(piped_data_leaves_the_keyboard_working_and_can_be_read_again)
{
    wf_pty *pty = wf_pty_start(80, 24, "cat \"$ROOT/data/highland.csv\" | windfit");
    expect_shown(pty, "hub 40 m");
    press(pty, "66", "anemometer");
    press(pty, "j\r", "hub 10 m");
    wf_pty_quit(pty);
}

TEST(a_load_shows_progress_and_escape_cancels_it)
{
    wf_shell_ok("mkfifo slow.csv");
    wf_pty *pty = wf_pty_start(80, 24, "exec 3<>slow.csv; echo time,speed >&3; exec windfit sample:dublin");
    expect_shown(pty, "Dublin");
    press(pty, "oslow\r", "Esc cancels");
    press(pty, "\033", "Cancelled");
    press(pty, "]", "1961-1978, Jan");
    wf_pty_quit(pty);
}

TEST(a_followed_file_grows_is_half_written_and_rotates)
{
    wf_put_file("log.csv", "time,speed (m/s)\n2020-01-01 00:00,1\n2020-01-01 01:00,2\n2020-02-01 00:00,9\n");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --follow --months 1 log.csv");
    expect_shown(pty, "mean 1.50 m/s");
    wf_shell_ok("printf '2020-01-01 02:00,6\\n2020-01-01 03:00,1' >>log.csv");
    expect_shown(pty, "mean 3.00 m/s");
    wf_shell_ok(
        "printf '1\\n2020-01-01 04:00,10\\n' >>log.csv; mv log.csv log.1; echo 'time,speed (m/s)' >log.csv");
    expect_shown(pty, "mean 6.00 m/s");
    wf_shell_ok("echo '2020-01-01 05:00,12' >>log.csv");
    expect_shown(pty, "mean 7.00 m/s");
    /* Rotation by copying and emptying. */
    wf_shell_ok("printf 'time,speed (m/s)\\n2020-01-01 06:00,0\\n' >log.csv");
    expect_shown(pty, "mean 6.00 m/s");
    expect_shown(pty, "log (following)  2020, Jan");
    wf_pty_quit(pty);
}
