/* --follow tells a corrected file from a rotated one. */
#include "support/pty.h"

#define HEADER "time,speed (m/s)\n"

TEST(a_correction_replaces_the_rows_however_it_is_saved)
{
    wf_put_file("log.csv",
                HEADER "2020-01-01 00:00,1\n2020-01-01 01:00,2\n2020-01-01 02:00,3\n2020-01-01 03:00,30\n");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --follow log.csv");
    expect_shown(pty, "mean 9.00 m/s");
    wf_shell_ok("echo '2020-01-01 04:00,4' >>log.csv");
    expect_shown(pty, "mean 8.00 m/s");
    wf_shell_ok("sed -i 's/,30$/,10/' log.csv");
    expect_shown(pty, "mean 4.00 m/s");
    wf_shell_ok("sed -i.bak '/,10$/d' log.csv");
    expect_shown(pty, "mean 2.50 m/s");
    wf_shell_ok("sed -i 's/^2020/2021/' log.csv");
    expect_shown(pty, "(following)  1 Jan 2021");
    /* An editor may empty the file before it writes the new text. */
    wf_shell_ok("sed 2d log.csv >new; : >log.csv");
    expect_shown(pty, "waiting");
    wf_shell_ok("cat new >>log.csv");
    expect_shown(pty, "mean 3.00 m/s");
    expect_gone(pty, "waiting");
    wf_pty_quit(pty);
}

TEST(a_correction_after_a_rotation_keeps_the_rotated_rows_and_the_chosen_speed)
{
    wf_put_file("mast.csv", "time,ws10m (m/s),ws50m (m/s)\n2020-01-01 00:00,4,11\n2020-01-01 01:00,5,12\n");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --follow mast.csv");
    expect_shown(pty, "mean 11.50 m/s");
    press(pty, "66", "anemometer");
    press(pty, "j\r", "mean 4.50 m/s");
    wf_shell_ok("echo '2020-01-01 02:00,6,13' >>mast.csv");
    expect_shown(pty, "mean 5.00 m/s");
    /* The new file repeats the last row, and the old one is deleted. */
    wf_shell_ok("{ sed 2,3d mast.csv; echo '2020-01-01 03:00,13,20'; } >new; mv new mast.csv");
    expect_shown(pty, "mean 7.00 m/s");
    wf_shell_ok("sed -i 's/,13,/,9,/' mast.csv");
    expect_shown(pty, "mean 6.00 m/s");
    wf_pty_quit(pty);
}

TEST(one_file_of_a_station_is_judged_by_its_own_rows)
{
    wf_put_file("old.csv", HEADER "2020-01-01 00:00,1\n2020-01-01 01:00,2\n2020-01-01 02:00,3\n");
    wf_put_file("now.csv", HEADER "2020-01-01 03:00,6\n");
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --follow --join old.csv now.csv");
    expect_shown(pty, "mean 3.00 m/s");
    wf_shell_ok("echo '2020-01-01 04:00,8' >>now.csv");
    expect_shown(pty, "mean 4.00 m/s");
    wf_shell_ok("{ head -1 now.csv; echo '2020-01-01 05:00,10'; } >new; mv new now.csv");
    expect_shown(pty, "mean 5.00 m/s");
    wf_shell_ok("sed -i 's/,1$/,7/' old.csv");
    expect_shown(pty, "mean 6.00 m/s");
    wf_pty_quit(pty);
}
