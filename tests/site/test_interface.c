/* Saving, opening and leaving site files in the interface. */
#include <sys/wait.h>

#include "support/pty.h"

#define MARK "Oexclude" DOWN "\rall@2020-02-01\r" ESC ESC
#define ASKED "are not saved"

static wf_pty *start_in(const char *folder, const char *command)
{
    char line[512];
    wf_shell_ok("mkdir %s && cd %s && printf 'time,speed (m/s)\\n2020-01-01 00:00,1\\n2020-01-02 00:00,2\\n"
                "2020-02-01 00:00,9\\n' >mast.csv && sed s/,9/,12/ mast.csv >other.csv",
                folder, folder);
    wf_format(line, sizeof line, "cd %s && %s", folder, command);
    return wf_pty_start(80, 24, line);
}

static void expect_end(wf_pty *pty, const char *keys)
{
    wf_pty_send(pty, keys);
    const int status = wf_pty_finish(pty);
    assert_true(WIFEXITED(status) && WEXITSTATUS(status) == 0);
    wf_pty_free(pty);
}

TEST(quitting_with_a_new_mark_asks_and_can_save)
{
    wf_pty *pty = start_in("quit", "exec windfit mast.csv");
    expect_shown(pty, "mean 4.00 m/s");
    press(pty, MARK, "mean 1.50 m/s");
    press(pty, "q", ASKED);
    wf_pty_send(pty, ESC);
    expect_gone(pty, ASKED);
    press(pty, "qs", "mast.windfit");
    press(pty, "other.csv\r", "this may be data");
    press(pty, "\025nowhere/x.windfit\r", "Nothing was written");
    press(pty, ESC "q", ASKED);
    expect_end(pty, "s\r");
    assert_near(wf_json_number(wf_json_report("quit/mast.windfit"), "summary/mean"), 1.5, 1e-9);
}

TEST(marks_from_the_command_line_or_just_saved_are_not_unsaved)
{
    wf_pty *pty = start_in("given", "exec windfit --exclude all@2020-02-01 mast.csv");
    expect_shown(pty, "mean 1.50 m/s");
    expect_end(pty, "q");
    pty = start_in("saved", "exec windfit mast.csv");
    press(pty, MARK, "mean 1.50 m/s");
    expect_end(pty, "ws\rq");
    assert_contains(wf_shell_ok("cat saved/mast.windfit"), "exclude = all@2020-02-01\n");
}

TEST(opening_another_file_asks_and_leaves_the_marks_behind)
{
    wf_pty *pty = start_in("next", "exec windfit mast.csv");
    press(pty, MARK, "mean 1.50 m/s");
    press(pty, "oother\r", ASKED);
    press(pty, "s\r", "mean 5.00 m/s");
    press(pty, "omast.w\r", "mean 1.50 m/s");
    press(pty, "h25\rc", "--hub-height 25 --sections summary,fits,rose mast.windfit");
    press(pty, ESC "oother\r", "other  1 Jan to 1 Feb 2020");
    press(pty, "r", "mean 5.00 m/s");
    press(pty, MARK, "mean 1.50 m/s");
    press(pty, "omast.c\rd", "mean 4.00 m/s");
    expect_end(pty, "q");
}

TEST(a_changed_input_is_shown_until_the_site_file_is_saved_over_itself)
{
    wf_pty *pty = start_in("changed", "windfit export --calibrate 2=2,0 mast.csv -o s.windfit && "
                                      "cp other.csv mast.csv && exec windfit s.windfit");
    expect_shown(pty, "An input has changed");
    press(pty, ESC, "! input changed");
    expect_shown(pty, "mean 10.00 m/s");
    press(pty, "ws\r", "Wrote s.windfit");
    press(pty, "1", "height assumed");
    expect_gone(pty, "input changed");
    expect_end(pty, "q");
}

TEST(a_bad_site_file_leaves_the_data_and_a_pipe_cannot_be_saved)
{
    wf_pty *pty =
        start_in("bad", "printf 'windfit-site 1\\noutput = x\\n' >bad.windfit; cat mast.csv | windfit");
    expect_shown(pty, "mean 4.00 m/s");
    press(pty, "obad\r", "line 2: a site file cannot set 'output'");
    press(pty, ESC MARK, "mean 1.50 m/s");
    press(pty, "qs", "No site file can be written");
    expect_end(pty, ESC "qd");
}
