/* Two selections compared, by keys and by the command line. */
#include "support/pty.h"

TEST(a_pinned_selection_stands_beside_the_next_in_every_view)
{
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --months dec-feb sample:highland");
    press(pty, "P", "P lets go");
    press(pty, "r]]]]]]]", "Jul against Dec-Feb");
    expect_shown(pty, "95 % margin");
    expect_shown(pty, "beyond chance");
    press(pty, "3", "Share of time, by sector");
    press(pty, "5", "Jul − Dec-Feb");
    press(pty, "c", "--versus");
    press(pty, ESC "1P", "The best of each family");
    expect_gone(pty, "Dec-Feb");
    wf_pty_quit(pty);
}

TEST(a_station_and_a_height_can_be_pinned)
{
    wf_pty *pty = wf_pty_start(80, 24, "exec windfit --station Dublin sample:dublin sample:valentia");
    press(pty, "P+", "the height law alone makes the difference");
    press(pty, "->", "Valentia against Dublin");
    wf_pty_quit(pty);
}

TEST(a_narrow_screen_keeps_the_verdict_on_the_mean)
{
    wf_pty *pty = wf_pty_start(60, 20, "exec windfit --months jul --versus months=dec-feb sample:highland");
    press(pty, "22", "Jul − Dec-Feb");
    expect_shown(pty, ", beyond chance");
    expect_gone(pty, "pinned power");
    wf_pty_quit(pty);
}

TEST(the_report_gives_each_side_its_own_figures)
{
    const double pinned =
        wf_json_number(wf_json_report("--sections summary --years 1965 sample:valentia"), "summary/mean");
    const json_t *report =
        wf_json_report("--sections summary,versus --station Dublin --versus station=Valentia --versus "
                       "years=1965 sample:dublin sample:valentia");
    const double now = wf_json_number(report, "summary/mean");
    assert_near(wf_json_number(report, "versus/figures/figure=mean/value"), now, 0);
    assert_near(wf_json_number(report, "versus/figures/figure=mean/pinned"), pinned, 0);
    assert_near(wf_json_number(report, "versus/figures/figure=mean/difference"), now - pinned, 1e-12);
    assert_null(wf_json_at(wf_json_report("sample:dublin"), "versus"));
}

TEST(a_pin_that_gives_nothing_is_an_error)
{
    static const struct {
        const char *versus, *message;
        int status;
    } cases[] = {{"colour=red", "is not NAME=VALUE", 2},
                 {"months=13", "--months", 2},
                 {"years=1800", "in the pinned selection", 1},
                 {"station=Nowhere", "no open station", 1},
                 {"speed=gust", "not the full name of an anemometer", 1}};
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        const wf_outcome outcome = wf_shell("windfit report --versus %s sample:highland", cases[i].versus);
        assert_int_equal(outcome.status, cases[i].status);
        assert_contains(outcome.err, cases[i].message);
    }
}

TEST(the_csv_of_a_comparison_is_that_of_the_headline_figures)
{
    assert_contains(
        wf_shell_ok("windfit report --format csv --sections versus --versus months=jul sample:highland"),
        ",power_density,");
}

TEST(a_histogram_whose_bins_are_joined_says_so_in_its_title)
{
    wf_pty *pty =
        wf_pty_start(80, 24, "exec windfit --bin 0.4 --months jul --versus months=dec-feb sample:highland");
    expect_shown(pty, "Share of non-calm time, by 0.8 m/s");
    press(pty, "22", "Share of non-calm time, by 0.4 m/s");
    wf_pty_quit(pty);
}
