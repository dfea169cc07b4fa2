/* What people read must agree with itself, and claim no more than the record holds. */
#include <stdlib.h>
#include <string.h>

#include "support/pty.h"
#include "view/parts.h"

/* A record a day, from the date on. */
static void put_days(const char *name, const char *first, int days)
{
    wf_shell_ok("{ echo 'date,speed (m/s)'; seq 0 %d | sed 's/.*/%s + & days/' | date -u -f - +%%F | "
                "awk '{ print $0 \",\" 2 + NR * 7 %% 11 }'; } >%s",
                days - 1, first, name);
}

static const char *period_of(const char *arguments)
{
    return wf_shell_ok("windfit report --sections summary %s | sed -n '3s/;.*//p' | tr -d '\\n'", arguments);
}

TEST(a_record_is_described_by_what_it_holds)
{
    static const struct {
        const char *first;
        int days;
        const char *options, *period;
    } cases[] = {
        {"2016-01-09", 1, "", "9 Jan 2016"},
        {"2016-01-09", 2, "", "9 to 10 Jan 2016"},
        {"2016-01-30", 5, "", "30 Jan to 3 Feb 2016"},
        {"2015-12-31", 2, "", "31 Dec 2015 to 1 Jan 2016"},
        {"2016-03-01", 200, "", "Mar to Sep 2016"},
        {"2016-07-01", 365, "", "Jul 2016 to Jun 2017"},
        {"2016-07-01", 365, "--years 2017", "Jan to Jun 2017"},
        {"2016-07-01", 365, "--months 2", "2017, Feb"},
        {"2016-03-01", 200, "--months jan-apr", "2016, Mar-Apr"},
        {"2016-01-01", 731, "", "2016-2017, all months"},
        {"2016-07-01", 1000, "--years 2016,2018", "2016,2018, all months"},
    };
    for (size_t i = 0; i < WF_COUNT(cases); i++) {
        char arguments[WF_NAME_SIZE];
        put_days("days.csv", cases[i].first, cases[i].days);
        wf_format(arguments, sizeof arguments, "%s days.csv", cases[i].options);
        assert_string_equal(period_of(arguments), cases[i].period);
    }
}

TEST(months_without_a_speed_are_not_claimed)
{
    put_days("year.csv", "2016-01-01", 366);
    wf_shell_ok("sed '/^2016-0[4-9]/s/,.*/,/' year.csv >gap.csv");
    assert_string_equal(period_of("gap.csv"), "2016, Oct-Mar");
}

TEST(a_single_record_is_never_spoken_of_in_the_plural)
{
    wf_put_file("one.csv", "time,speed (m/s),direction\n2020-03-01 10:00,4.2,90\n");
    const char *text = wf_shell_ok("windfit report one.csv");
    assert_contains(text, "1 usable record at 10 m.");
    assert_contains(text, "Where its 1 row went");
    assert_contains(text, "and there is 1");
    assert_string_equal(wf_shell("windfit report one.csv 2>&1 | grep -E '(^| )1 ([a-z]+ "
                                 ")?(records|rows|months|values|days)|are 1$'")
                            .out,
                        "");
}

TEST(energies_read_together_share_a_unit_and_their_decimals)
{
    wf_page page = {0};
    assert_string_equal(wf_energy_words(&page, 10.6e6, 10.6e6), "10.6 GWh");
    assert_string_equal(wf_energy_words(&page, 9.8e6, 10.6e6), "9.8 GWh");
    assert_string_equal(wf_energy_words(&page, 3030, 20507), "3.0 MWh");
    assert_string_equal(wf_energy_words(&page, 1.2e6, 950e3), "1,200 MWh");
    assert_string_equal(wf_energy_words(&page, 999.7e3, 999.7e3), "1.00 GWh");
    assert_string_equal(wf_energy_words(&page, 0.04, 0.8), "0.04 kWh");
    wf_page_free(&page);
}

TEST(a_class_or_a_yield_from_a_few_days_says_so)
{
    static const char warning[] = "Under a month of data shows the weather";
    put_days("week.csv", "2016-01-09", 14);
    put_days("year.csv", "2016-01-01", 366);
    assert_contains(wf_shell_ok("windfit report --sections height week.csv"), warning);
    assert_contains(wf_shell_ok("windfit report --sections turbine week.csv"), warning);
    assert_null(strstr(wf_shell_ok("windfit report --sections height,turbine year.csv"), warning));
}

TEST(the_usual_race_does_not_hand_rayleigh_the_answer)
{
    const char *first = "| sed -n 2p | grep -c rayleigh";
    assert_string_equal(wf_shell("windfit race --trials 20 --format csv --table race.methods %s", first).out,
                        "0\n");
    assert_string_equal(
        wf_shell("windfit race --k 2 --trials 20 --format csv --table race.methods %s", first).out, "1\n");
    assert_contains(wf_shell_ok("windfit race --k 2 --trials 2"), "hands it the answer");
    assert_null(strstr(wf_shell_ok("windfit race --trials 2"), "hands it the answer"));
}

static int warnings_on_terminal(const char *arguments)
{
    char command[WF_MESSAGE_SIZE];
    wf_format(command, sizeof command, "windfit report %s; echo finished", arguments);
    wf_pty *pty = wf_pty_start(200, 50, command);
    expect_shown(pty, "finished");
    assert_true(pty->byte_count < sizeof pty->bytes);
    int count = 0;
    static const char warning[] = "does not state the anemometer's height";
    for (const char *at = pty->bytes, *end = at + pty->byte_count;
         (at = memmem(at, (size_t)(end - at), warning, strlen(warning))); at++)
        count++;
    wf_pty_free(pty);
    return count;
}

TEST(a_terminal_shows_each_warning_once)
{
    put_days("days.csv", "2016-01-09", 14);
    assert_int_equal(warnings_on_terminal("days.csv"), 1);
    assert_int_equal(warnings_on_terminal("--sections records days.csv"), 1);
    assert_int_equal(warnings_on_terminal("--sections assessment days.csv"), 1);
    assert_int_equal(warnings_on_terminal("--sections assessment,records days.csv"), 1);
    assert_int_equal(warnings_on_terminal("--sections summary days.csv"), 1);
    assert_int_equal(warnings_on_terminal("--format csv days.csv"), 1);
    assert_int_equal(warnings_on_terminal("days.csv >report.txt"), 1);
}
