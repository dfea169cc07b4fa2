/* A layout that is corrected once in the import dialog serves every later file with that header. */
#include <limits.h>
#include <stdlib.h>

#include "support/pty.h"

#define HEADER "date,alpha,beta\n"

/* The folder need not exist. */
static void use_config(const char *parent, const char *name)
{
    char path[PATH_MAX];
    wf_format(path, sizeof path, "%s/%s", parent, name);
    assert_int_equal(setenv("XDG_CONFIG_HOME", path, 1), 0);
    wf_put_file("first.csv", HEADER "01/02/2020,3,36\n05/03/2020,4,72\n11/07/2020,5,18\n");
    wf_put_file("later.csv", HEADER "02/01/2021,9,18\n06/04/2021,8,54\n10/08/2021,7,36\n");
}

/* Says that beta is the speed, in km/h at 25 m, and that the day comes first. */
static wf_pty *correct_the_dialog(void)
{
    wf_pty *pty = wf_pty_start(100, 24, "exec windfit first.csv");
    expect_shown(pty, "36  72  18");
    expect_gone(pty, "remembers the layout");
    press(pty, "jj d", "3 valid records");
    press(pty, "u", "mean 11.67 m/s");
    press(pty, "h25\r", "25 m");
    expect_shown(pty, "remembers the layout");
    return pty;
}

static void remember_the_layout(void)
{
    wf_pty *pty = correct_the_dialog();
    press(pty, "R", "hub 25 m");
    wf_pty_quit(pty);
}

static void assert_later_file_opens(const char *layout)
{
    const json_t *report = wf_json_report("later.csv");
    assert_near(wf_json_number(report, "summary/mean"), 10, 1e-9);
    assert_near(wf_json_number(report, "source/height_m"), 25, 0);
    assert_contains(wf_json_text(report, "records/first"), "2021-01-02");
    assert_contains(wf_json_text(report, "warnings/brief=remembered layout used/text"), layout);
}

TEST(a_remembered_layout_opens_other_files_with_that_header)
{
    use_config(wf_scratch(), "taught");
    remember_the_layout();
    assert_later_file_opens("taught/windfit/layout-1.txt");

    const wf_outcome afresh = wf_shell("windfit report --no-layouts later.csv");
    assert_int_not_equal(afresh.status, 0);
    assert_contains(afresh.err, "no wind speed column was found");

    wf_put_file("other.csv", "date,alpha,gamma\n2021-01-02,9,18\n2021-01-03,8,54\n");
    assert_contains(wf_shell("windfit report other.csv").err, "no wind speed column was found");
}

TEST(enter_opens_the_file_and_remembers_nothing)
{
    use_config(wf_scratch(), "untaught");
    wf_pty *pty = correct_the_dialog();
    press(pty, "\r", "hub 25 m");
    wf_pty_quit(pty);
    assert_int_not_equal(wf_shell("test -e untaught").status, 0);
}

TEST(a_second_correction_changes_the_layout_and_keeps_the_rest)
{
    use_config(wf_scratch(), "retaught");
    remember_the_layout();
    wf_pty *pty = wf_pty_start(100, 24, "exec windfit later.csv");
    expect_shown(pty, "hub 25 m");
    press(pty, "i", "18  54  36");
    press(pty, "jjh40\r", "40 m");
    press(pty, "R", "hub 40 m");
    wf_pty_quit(pty);
    assert_string_equal(wf_shell_ok("ls retaught/windfit"), "layout-1.txt\n");
    const json_t *report = wf_json_report("later.csv");
    assert_near(wf_json_number(report, "source/height_m"), 40, 0);
    assert_near(wf_json_number(report, "summary/mean"), 10, 1e-9);
    assert_contains(wf_json_text(report, "records/first"), "2021-01-02");
}

TEST(a_folder_that_cannot_be_made_is_named_and_the_file_still_opens)
{
    use_config(wf_scratch(), "first.csv/config");
    wf_pty *pty = correct_the_dialog();
    press(pty, "R", "The layout was not remembered");
    expect_shown(pty, "cannot write");
    press(pty, ESC, "hub 25 m");
    wf_pty_quit(pty);
}

TEST(a_damaged_layout_is_named_with_its_line)
{
    static const struct {
        const char *text, *message;
    } cases[] = {
        {"[publisher A]\nheader is = date\noption unit = furlongs\n", "line 3: "},
        {"[publisher A]\nheader is = date\n\noption column = 3=sped\n", "line 4: "},
        {"[publisher A]\nheader is = date\noption spe", "line 3: "},
        {"[publisher A]\nformat = 2\nheader is = date\n", "line 2: "},
        {"# No heading.\nheader is = date\n", "line 2: a section must start with"},
        {"[publisher A]\noption speed = 3\n", "needs a sign"},
    };
    use_config(wf_scratch(), "damaged");
    wf_shell_ok("mkdir -p damaged/windfit");
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        wf_put_file("damaged/windfit/layout-1.txt", cases[i].text);
        const wf_outcome outcome = wf_shell("windfit report later.csv");
        assert_int_equal(outcome.status, 1);
        assert_contains(outcome.err, "damaged/windfit/layout-1.txt: line ");
        assert_contains(outcome.err, cases[i].message);
        assert_contains(outcome.err, "ignore it with --no-layouts");
    }
}

/* The file is as the dialog wrote it in format 1, and must never be changed. */
TEST(a_layout_of_format_1_still_opens)
{
    char root[PATH_MAX];
    assert_non_null(realpath("tests/read", root));
    use_config(root, "layouts-1");
    assert_later_file_opens("layouts-1/windfit/layout-1.txt");
}
