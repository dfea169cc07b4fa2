/* What a person sees and does in the interface. */
#include "support/pty.h"
#include "view/view.h"

static wf_pty *open_highland(void)
{
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit sample:highland");
    expect_shown(pty, "Verdict");
    return pty;
}

/* The screen must show what the report gives for the same options. */
static void expect_mean_of(wf_pty *pty, const char *options)
{
    char arguments[256], shown[64];
    wf_format(arguments, sizeof arguments, "--sections summary %s sample:highland", options);
    const json_t *report = wf_json_report(arguments);
    wf_format(shown, sizeof shown, "mean %.2f m/s  %s W/m²", wf_json_number(report, "summary/mean"),
              wf_number(wf_json_number(report, "summary/power_density"), WF_FITTING_DECIMALS).text);
    expect_shown(pty, shown);
}

TEST(the_first_screen_answers_with_no_key_pressed)
{
    wf_pty *pty = open_highland();
    static const char *const parts[] = {"Highland mast (synthetic)",
                                        "hub 40 m",
                                        "Wind rose",
                                        "from W",
                                        "◆ Weibull int. ML",
                                        "Shape ",
                                        "Energy ",
                                        "The best of each family by RMSE",
                                        "■ Rayleigh",
                                        "Weibull ML k 1.97 c 7.63",
                                        "coverage 98%",
                                        "? Help",
                                        "q Quit"};
    for (size_t i = 0; i < WF_COUNT(parts); i++)
        expect_shown(pty, parts[i]);
    expect_mean_of(pty, "");
    wf_pty_quit(pty);
}

TEST(every_panel_follows_the_selection)
{
    wf_pty *pty = open_highland();
    press(pty, "]]", "2021-2023, Feb");
    expect_mean_of(pty, "--months 2");
    press(pty, "{+", "hub 50 m");
    expect_mean_of(pty, "--months 2 --years 2023 --hub-height 50");
    press(pty, "m ", "2023, Jan-Feb");
    expect_mean_of(pty, "--months 1,2 --years 2023 --hub-height 50");
    press(pty, "n", "The selection is empty");
    press(pty, "a\rh72.5\r", "hub 72.5 m");
    expect_mean_of(pty, "--years 2023 --hub-height 72.5");
    press(pty, "h-3\r", "is not a number from");
    press(pty, ESC "r", "2021-2023, all months");
    expect_mean_of(pty, "");
    wf_pty_quit(pty);
}

TEST(a_newcomer_compares_two_methods_for_a_winter_and_saves_a_report)
{
    wf_pty *pty = open_highland();
    press(pty, "ejjjjo" UP UP UP UP " \r", "◆ Weibull Justus");
    expect_gone(pty, "Weibull EPF");
    press(pty, "moj " END " \ryjo\rh50\r", "2022, Dec-Feb");
    press(pty, "c", "windfit report --years 2022 --months Dec-Feb --methods weibull-ml,weibull-emj");
    press(pty, ESC "w\r", "highland-mast-report.html");
    press(pty, "\r", "Wrote highland-mast-report.html");
    assert_contains(wf_shell_ok("cat highland-mast-report.html; echo old >highland-mast-report.html"),
                    "2022, Dec-Feb; at 50 m");
    press(pty, "w\r\r", "Overwrite it?");
    wf_pty_send(pty, "n");
    expect_gone(pty, "Overwrite");
    assert_string_equal(wf_shell_ok("cat highland-mast-report.html"), "old\n");
    press(pty, "w\r\ry", "Wrote");
    assert_contains(wf_shell_ok("cat highland-mast-report.html"), "<svg");
    press(pty, "4v", "By month and method");
    press(pty, "wjjj\r\r", "Wrote highland-mast-table.csv");
    assert_string_equal(wf_shell_ok("wc -l <highland-mast-table.csv"), "7\n");
    press(pty, "w\rno/such/folder.html\r", "Nothing was written");
    wf_pty_quit(pty);
}

TEST(tab_reaches_every_view_and_the_help_names_them)
{
    wf_pty *pty = open_highland();
    for (size_t tab = 1; tab + 1 < WF_TABS; tab++)
        for (const wf_view *const *view = wf_tabs[tab].views; *view; view++) {
            char chosen[64];
            wf_format(chosen, sizeof chosen, "[%s]", (*view)->name);
            press(pty, "\t", chosen);
        }
    press(pty, "\t", "[1 Overview]");
    press(pty, "?", "step through the months");
    press(pty, END, wf_view_station_densities.about);
    wf_pty_quit(pty);
}

TEST(tables_sort_scroll_and_select)
{
    wf_pty *pty = open_highland();
    press(pty, "2", "[Table]");
    press(pty, RIGHT RIGHT RIGHT RIGHT RIGHT RIGHT "s", "best first by R²");
    press(pty, END, "18 of 18");
    press(pty, "4", "By month");
    press(pty, RIGHT RIGHT RIGHT "s", "mean↓");
    press(pty, "\r", "2021-2023, Sep");
    press(pty, ESC, "[Months]");
    expect_shown(pty, "all months");
    press(pty, "3", "Sectors");
    press(pty, "jjjj\r", "from 78.75");
    wf_pty_quit(pty);
}

TEST(the_lab_explains_steers_and_reads_values)
{
    wf_pty *pty = open_highland();
    press(pty, "x", "With these numbers");
    press(pty, "/justus\r", "k = (3.6038 / 6.7466)^−1.086 = 1.975");
    press(pty, ESC "9", "k = 1.50");
    press(pty, UP UP RIGHT, "k = 1.60 (↑↓ shape)   c = 6.60");
    press(pty, "v", "your fit beats 0 of the 12");
    press(pty, "22" RIGHT RIGHT RIGHT, "at 2.5 m/s:  measured 8.295");
    press(pty, "88888" UP UP, "as logged, 2022-02-15 to 2022-11-16");
    press(pty, ".", "as logged, 2022-04-25");
    press(pty, "9\t\t\t\t\t\rthreshold\r2\r" ESC ESC, "logs 0 under 2 m/s");
    wf_pty_quit(pty);
}

TEST(a_file_without_directions_says_so_and_assumptions_are_on_screen)
{
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit sample:dublin");
    expect_shown(pty, "wind directions");
    expect_shown(pty, "height assumed 10 m, air density assumed, break in Nov 1967, daily means");
    press(pty, "3", "This file has no wind directions");
    wf_pty_quit(pty);
}

TEST(the_mouse_picks_tabs_rows_and_items_and_scrolls)
{
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --mouse sample:highland");
    expect_shown(pty, "Verdict");
    press(pty, "\033[<0;17;2M\033[<0;17;2m", "[2 Fits]");
    press(pty, "\033[<65;10;10M", "2 of 18");
    press(pty, "\033[<0;10;12M\033[<0;10;12m", "6 of 18");
    press(pty, "\033[<0;14;3M\033[<0;14;3m", "[Histogram]");
    press(pty, "m", "Months, and records");
    press(pty, "\033[<0;66;4M\033[<0;66;4m", "Feb-Dec");
    wf_pty_quit(pty);
}
