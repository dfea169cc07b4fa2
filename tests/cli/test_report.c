/* windfit report: its formats, its messages and its exit codes. */
#include "support/shell.h"

TEST(json_has_the_documented_keys_and_figures_that_can_be_checked_by_hand)
{
    wf_put_file("small.csv", "time,speed (m/s),direction\n2020-01-01 00:00,0,0\n2020-01-01 "
                             "01:00,2,90\n2020-01-01 01:00,9,90\n2020-01-01 02:00,,\n"
                             "2020-01-01 03:00,4,270\n2020-01-01 04:00,80,10\n2020-01-01 05:00,6,270\n");
    const json_t *report = wf_json_report("--rho 1 --sectors 4 small.csv");
    assert_int_equal(json_integer_value(json_object_get(report, "schema")), 1);
    static const char *const counts[] = {"records/calm", "records/missing", "records/rejected",
                                         "records/duplicates", "rose/sectors/1/count"};
    for (size_t i = 0; i < WF_COUNT(counts); i++)
        assert_int_equal(json_integer_value(wf_json_at(report, counts[i])), 1);
    assert_string_equal(wf_json_text(report, "records/last"), "2020-01-01T05:00:00");
    assert_near(wf_json_number(report, "summary/mean"), 3, 0);
    assert_near(wf_json_number(report, "summary/power_density"), 0.5 * (8 + 64 + 216) / 4, 1e-12);
    assert_near(wf_json_number(report, "rose/sectors/3/share"), 0.5, 0);
    assert_near(wf_json_number(report, "by_hour/hour=3/mean"), 4, 0);
    assert_true(json_is_null(wf_json_at(report, "fits/id=weibull-ml/params")));
    assert_contains(wf_json_text(report, "fits/id=weibull-ml/reason"), "10 non-calm records");
    assert_contains(wf_json_text(report, "reason/extreme"), "7 years");
    assert_null(wf_json_at(report, "uncertainty"));
}

static void expect_reasons(const json_t *node)
{
    const char *key;
    json_t *value;
    for (size_t i = 0; i < json_array_size(node); i++)
        expect_reasons(json_array_get(node, i));
    json_object_foreach((json_t *)node, key, value)
    {
        if (json_is_null(value) && !json_object_get(node, "reason"))
            fail_msg("'%s' is null without a reason", key);
        expect_reasons(value);
    }
}

TEST(sections_are_chosen_by_name_and_every_null_has_a_reason)
{
    expect_reasons(wf_json_report("--years 2021 sample:highland"));
    const json_t *report = wf_json_report(
        "--sections uncertainty,rose,extreme,by_year --methods rayleigh,loglogistic-ml sample:kilkenny");
    expect_reasons(report);
    assert_null(wf_json_at(report, "summary"));
    assert_non_null(wf_json_at(report, "source/unit"));
    assert_true(json_is_null(wf_json_at(report, "rose")));
    assert_true(wf_json_number(report, "uncertainty/mean/low") < 3.244 &&
                3.244 < wf_json_number(report, "uncertainty/mean/high"));
    assert_near(wf_json_number(report, "extreme/averaging_s"), 86400, 0);
    assert_near(wf_json_number(report, "by_year/year=1970/fits/id=rayleigh/params/k"), 2, 0);
    assert_int_equal(json_array_size(wf_json_at(report, "by_year")), 18);
    assert_int_equal(json_array_size(wf_json_at(report, "by_year_fits_average")), 2);
}

TEST(a_period_row_equals_the_selection_of_that_period)
{
    const json_t *whole =
        wf_json_report("--rho 0.8 --hub-height 70 --alpha 0.2 --sections by_month sample:highland");
    const json_t *part =
        wf_json_report("--rho 0.8 --hub-height 70 --alpha 0.2 --sections fits --months aug sample:highland");
    assert_near(wf_json_number(whole, "by_month/month=8/fits/id=weibull-gp/power/rrmse"),
                wf_json_number(part, "fits/id=weibull-gp/power/rrmse"), 0);
}

TEST(of_several_power_curves_the_one_nearest_the_site_density_is_used)
{
    wf_put_file("two.csv", "Wind speed,kW at 1.225,kW at 0.9\n0,100,100\n40,100,100\n");
    wf_put_file("unlike.csv", "Wind speed,kW at 1.225,kW at 0.9\n0,100,50\n40,100,50\n");
    const char *const cases[] = {"--rho 0.95 --turbine two.csv sample:dublin",
                                 "--rho 0.95 --turbine unlike.csv sample:dublin",
                                 "--rho 1.2 --turbine unlike.csv sample:dublin"};
    const double mean_kw[] = {100, 50, 100};
    for (size_t i = 0; i < WF_COUNT(cases); i++)
        assert_near(wf_json_number(wf_json_report(cases[i]), "turbine/annual_energy_kwh"), mean_kw[i] * 8760,
                    1e3);
}

TEST(exit_codes_and_messages)
{
    static const struct {
        const char *command;
        int status;
        const char *said;
    } cases[] = {
        {"windfit report nowhere.csv", 1, "nowhere.csv"},
        {"windfit report .", 1, "folder"},
        {"windfit report", 2, "needs a station file"},
        {"windfit report --month 3 sample:dublin", 2, "no option '--month'"},
        {"windfit report sample:dublin --years", 2, "needs a value"},
        {"windfit report --months 13 sample:dublin", 2, "--months"},
        {"windfit report --sections sumary sample:dublin", 2, "summary"},
        {"windfit report --years 1999 sample:dublin", 1, "1961-01-01 to 1978-12-31"},
        {"windfit report --station Cork sample:dublin", 1, "'Dublin'"},
        {"windfit report --alpha 0.2 --roughness 0.1 sample:dublin", 2, "one of them"},
        {"windfit report --turbine generic-3 sample:dublin", 2, "generic-5mw"},
        {"windfit report --average 1h sample:dublin", 1, "1 day apart"},
        {"windfit report sample:dublin >/dev/full", 1, "No space"},
        {"windfit report --format csv --sections fits,by_year sample:dublin", 2, "one table"},
        {"windfit export --format tab sample:dublin", 1, "directions"},
        {"windfit report --sections summary sample:dublin", 0, "warning: The records are 1 day apart"}};
    for (size_t c = 0; c < WF_COUNT(cases); c++) {
        const wf_outcome outcome = wf_shell("%s", cases[c].command);
        assert_contains(outcome.err, cases[c].said);
        assert_int_equal(outcome.status, cases[c].status);
        assert_true(cases[c].status == 0 || !*outcome.out);
    }
}

TEST(without_a_terminal_it_reports_and_a_closed_pipe_ends_quietly)
{
    const char *text = wf_shell_ok("windfit --ascii <\"$ROOT/data/highland.csv\"");
    assert_contains(text, "Assessment");
    assert_true(strstr(text, "Assessment") < strstr(text, "Statistics"));
    assert_contains(text, "synthetic");
    assert_contains(text, "Weibull ML");
    for (const char *at = text; *at; at++)
        assert_true(*at == '\n' || (*at >= ' ' && *at < 127));
    assert_string_equal(wf_shell("windfit report --format json sample:highland | head -c 1").err, "");
}

TEST(csv_is_tidy_and_joins_records_to_rows)
{
    assert_string_equal(
        wf_shell_ok("windfit report --format csv sample:dublin sample:valentia --methods weibull-ml,gamma-ml "
                    "| cut -d, -f1,3 | sort"),
        "Dublin,gamma-ml\nDublin,weibull-ml\nValentia,gamma-ml\nValentia,weibull-ml\nstation,id\n");
    assert_string_equal(
        wf_shell_ok("windfit report --format csv --table by_month.fits --methods rayleigh,weibull-mm "
                    "sample:highland | awk -F, '{ n[NF]++ } END { for (w in n) print n[w] }'"),
        "25\n");
    assert_contains(
        wf_shell_ok("windfit report --format csv --sections summary,fits sample:dublin | sed -n 1p"),
        "summary.mean,");
    assert_string_equal(wf_shell_ok("windfit report --format csv --sections stations sample:dublin "
                                    "sample:highland sample:kilkenny | wc -l"),
                        "4\n");
}

TEST(text_from_a_file_stays_text)
{
    wf_put_file("hostile.csv",
                "# Station: =cmd()<script>\"x\"&\033[31m\ntime,<b>speed (m/s)\n2020-01-01 "
                "00:00,1\n2020-01-01 01:00,2\n2020-01-01 02:00,\033[2J\a\n2020-01-01 03:00,6\n");
    static const char *const commands[] = {"report --format html", "report --format json",
                                           "report --format text", "report --format csv", "export"};
    for (size_t c = 0; c < WF_COUNT(commands); c++) {
        const wf_outcome outcome = wf_shell("windfit %s hostile.csv", commands[c]);
        assert_contains(outcome.err, "rejected");
        assert_contains(outcome.out, "cmd()");
        assert_null(strpbrk(outcome.out, "\033\a"));
        assert_null(strpbrk(outcome.err, "\033\a"));
    }
    const char *page = wf_shell_ok("windfit report --format html hostile.csv");
    assert_lacks(page, "<script");
    assert_lacks(page, "<b>");
    wf_shell_ok("cp \"$ROOT/data/dublin.csv\" =1+1.csv && sed -i 1,2d =1+1.csv");
    assert_contains(wf_shell_ok("windfit report --format csv =1+1.csv"), "\n'=1+1,");
}

TEST(html_stands_alone_and_its_command_makes_it_again)
{
    const char *page =
        wf_shell_ok("windfit report --months dec-feb --hub-height 50 --methods weibull-ml,gamma-mm "
                    "sample:dublin sample:valentia -o 'my report.html' && cat my*.html");
    assert_contains(page, "<svg");
    assert_contains(page, "10 m is assumed");
    assert_contains(page, "Stations side by side");
    assert_lacks(page, "http");
    assert_lacks(page, "nan");
    wf_shell_ok("mv my*.html first && eval \"$(sed -n \"s/&#39;/'/g; s/^<pre>\\(windfit .*\\)<.pre>/\\1/p\" "
                "first)\" && cmp first my*.html");
}

TEST(a_file_is_written_whole_or_not_at_all_and_never_over_an_input)
{
    wf_shell_ok("mkdir safe && cd safe && echo old >report.html && cp \"$ROOT/data/dublin.csv\" in.csv && ln "
                "-s in.csv link.csv");
    wf_outcome outcome = wf_shell("cd safe && (ulimit -f 4 && windfit report in.csv -o report.html)");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "report.html: cannot write");
    assert_int_equal(wf_shell("cd safe && windfit report --years 1999 in.csv -o report.html").status, 1);
    outcome = wf_shell("cd safe && windfit export in.csv -o link.csv");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "one of the inputs");
    assert_string_equal(
        wf_shell_ok("cd safe && cmp in.csv \"$ROOT/data/dublin.csv\" && cat report.html && ls -A"),
        "old\nin.csv\nlink.csv\nreport.html\n");
}
