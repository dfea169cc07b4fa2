/* Cleaning a mast from the keyboard. */
#include "support/pty.h"

#define HOME "\033OH"

/* A key that only clears the message, which lies over the figures. */
#define IDLE "\001"

/* Synthetic: hourly through 1 and 2 January 2020. The upper cup reads the hour's number, 1 to 48, over 4. */
static void write_mast(const char *name, const char *upper)
{
    wf_shell_ok(
        "awk 'BEGIN { print \"time,\\\"%s\\\",ws10m (m/s)\"; for (i = 0; i < 48; i++) "
        "printf \"2020-01-%%02d %%02d:00,%%g,%%g\\n\", 1 + i / 24, i %% 24, (i + 1) / 4, (i + 1) / 5 }' > %s",
        upper, name);
}

/* It ends on the time series, with the cursor at 23:00 or midnight, and stepping record by record. */
static wf_pty *start_on_series(const char *command)
{
    wf_pty *pty = wf_pty_start(160, 30, command);
    expect_shown(pty, "Verdict");
    press(pty, "88888", "cursor  2020-01-02 00:00  6.25 m/s");
    return pty;
}

static void discard_and_quit(wf_pty *pty)
{
    press(pty, "q", "Discard");
    wf_pty_send(pty, "d");
    assert_int_equal(wf_pty_finish(pty), 0);
    wf_pty_free(pty);
}

TEST(a_span_is_excluded_split_by_a_later_mark_and_undone_step_by_step)
{
    write_mast("mast.csv", "ws50m (m/s)");
    wf_pty *pty = start_on_series("exec windfit mast.csv");
    press(pty, "d", "Choose a span first");
    press(pty, " " RIGHT RIGHT RIGHT RIGHT, "2020-01-02 00:00 to 2020-01-02 04:00  5 values");
    press(pty, "d" IDLE, "n 43");
    expect_shown(pty, "x excluded");
    press(pty, LEFT LEFT LEFT, "02:00  6.75 m/s (excluded)");
    press(pty, " g" IDLE, "n 44");
    press(pty, "r", "3 marks");
    press(pty, "c",
          "--exclude 'ws50m (m/s)@2020-01-02..2020-01-02T01:59;ws50m "
          "(m/s)@2020-01-02T02:01..2020-01-02T04:00'");
    press(pty, ESC "888", "of them excluded");
    press(pty, "u" IDLE, "n 43");
    press(pty, "u" IDLE, "n 48");
    expect_gone(pty, "of them excluded");
    press(pty, "u", "no change of the marks to undo");
    wf_pty_quit(pty);
}

TEST(the_views_and_keys_work_when_every_speed_is_excluded)
{
    write_mast("mast.csv", "ws50m (m/s)");
    wf_pty *pty = start_on_series("exec windfit mast.csv");
    press(pty, ",,, ......", "48 values");
    wf_pty_send(pty, "D" IDLE);
    expect_gone(pty, "n 48");
    press(pty, "888", "Where its");
    press(pty, "8j", "ws10m (m/s) ─");
    expect_shown(pty, "excluded  2020-01-01 00:00 to 2020-01-02 23:00  48 values");
    press(pty, "fgp" IDLE, "mean 4.90 m/s");
    discard_and_quit(pty);
}

TEST(flagged_spans_are_found_in_turn_and_explained)
{
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --ascii --exclude-suspect sample:highland-faults");
    expect_shown(pty, "Verdict");
    press(pty, "88jjjj", "stuck vane   2023");
    press(pty, "x", "[Stuck vane]");
    press(pty, ESC HOME "f", "0.00 m/s (iced)");
    press(pty, "f", "52.00 m/s (spike)");
    press(pty, "F", "0.00 m/s (iced)");
    press(pty, "gf", "52.00 m/s (spike)");
    press(pty, "F", "no earlier flagged span");
    press(pty, ESC "J", "wind_speed_40m_SW (m/s) as logged");
    discard_and_quit(pty);
}

TEST(a_mark_names_an_awkward_column_by_number_and_stays_with_its_station)
{
    write_mast("north.csv", "ws50m; top (m/s)");
    write_mast("south.csv", "ws50m; top (m/s)");
    wf_pty *pty = start_on_series("exec windfit --station north north.csv south.csv");
    press(pty, " d" IDLE, "n 47");
    press(pty, "c", "--exclude 2@2020-01-02..2020-01-02T00:00@north");
    press(pty, ESC ">", "n 48");
    expect_gone(pty, "1 mark");
    discard_and_quit(pty);
}

TEST(a_long_list_survives_the_options_dialog)
{
    write_mast("mast.csv", "ws50m (m/s)");
    wf_pty *pty = start_on_series(
        "exec windfit mast.csv --exclude \"$(yes '2@2020-01-01T05:00;' | head -500 | tr -d '\\n')\"");
    expect_shown(pty, "500 marks");
    press(pty, "Oexclude" DOWN "\r2@2020-01-01T06:00\r" ESC ESC, "501 marks");
    expect_shown(pty, "n 46");
    press(pty, "u", "500 marks");
    wf_pty_quit(pty);
}

TEST(marks_are_saved_in_a_site_file_and_hold_when_it_is_opened)
{
    write_mast("mast.csv", "ws50m (m/s)");
    wf_pty *pty = start_on_series("exec windfit mast.csv");
    press(pty, " " RIGHT "D" IDLE, "n 46");
    press(pty, "qs", "mast.windfit");
    wf_pty_send(pty, "\r");
    assert_int_equal(wf_pty_finish(pty), 0);
    wf_pty_free(pty);
    pty = start_on_series("exec windfit mast.windfit");
    expect_shown(pty, "6.25 m/s (excluded)");
    press(pty, "J", "5.00 m/s (excluded)");
    wf_pty_quit(pty);
}
