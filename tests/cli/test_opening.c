/* How the HTML report opens. The stations that the tests make are synthetic. */
#include <string.h>

#include "support/shell.h"

/* What stands before the first section that can be folded. */
static const char *opening_of(const char *arguments)
{
    return wf_shell_ok(
        "windfit report --format html %s >page.html && sed '1,/<body/d; /<details/,$d' page.html", arguments);
}

TEST(the_figures_the_trust_and_both_charts_come_before_any_table)
{
    const json_t *report = wf_json_report("--hub-height 80 sample:highland-faults");
    const char *page = opening_of("--hub-height 80 sample:highland-faults");
    char words[128];
    wf_format(words, sizeof words, "<strong>%.2f</strong> m/s<small>estimated; records %.2f</small>",
              wf_json_number(report, "estimate/mean"), wf_json_number(report, "summary/mean"));
    assert_contains(page, words);
    wf_format(words, sizeof words, ">Trust</dt><dd><span>%s. ", wf_json_text(report, "estimate/trust"));
    assert_contains(page, words);
    assert_contains(page, "(P50)");
    assert_contains(page, ">Shape</dt>");
    assert_contains(page, "aria-label=\"Share of non-calm time");
    assert_contains(page, "aria-label=\"Share of time, by direction");
    assert_lacks(page, "<table");
}

TEST(every_warning_stays_in_sight_and_is_told_in_full_once)
{
    const json_t *warnings = wf_json_at(wf_json_report("sample:dublin"), "warnings");
    const char *page = opening_of("sample:dublin");
    assert_true(json_array_size(warnings) > 2);
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        const char *brief =
            strstr(page, json_string_value(json_object_get(json_array_get(warnings, i), "brief")));
        assert_true(brief && brief < strstr(page, "<svg"));
    }
    assert_contains(page, "10 m is assumed (--height)");
    assert_contains(page, "There is no rose: ");
    assert_string_equal(wf_shell_ok("grep -c '10 m is assumed' page.html"), "1\n");
}

TEST(sections_are_folded_unless_they_are_named_and_unfold_in_print)
{
    const char *page = wf_shell_ok("windfit report --format html sample:highland");
    assert_contains(page, "<details class=\"fits\"");
    assert_contains(page, "<details class=\"methods\"");
    assert_lacks(page, " open>");
    assert_contains(strstr(page, "@media print"), "details::details-content{content-visibility:visible");
    assert_lacks(page, "<nav");
    page = wf_shell_ok("windfit report --format html --sections fits sample:highland");
    assert_contains(page, " open><summary><h2>Fits</h2>");
    assert_lacks(page, "class=\"opening\"");
}

TEST(a_short_or_calm_record_opens_without_figures_for_a_year)
{
    wf_put_file("calm.csv", "time,speed (m/s)\n2020-01-01 00:00,0\n2020-01-01 01:00,0\n");
    const char *page = opening_of("calm.csv");
    assert_contains(page, "of these records alone");
    assert_contains(page, "Every selected record is calm");
    assert_contains(page, "<span>none. ");
    assert_lacks(page, "P50");
    assert_lacks(page, "Weibull ML k");
}

TEST(several_stations_each_open_so_and_every_link_leads_somewhere)
{
    const wf_outcome outcome =
        wf_shell("windfit report --years 1961 sample:dublin sample:valentia absent.csv -o all.html");
    assert_int_equal(outcome.status, 1);
    assert_string_equal(wf_shell_ok("grep -c 'class=\"opening\"' all.html"), "2\n");
    const char *index = wf_shell_ok("sed -n '/<nav/,/<.nav>/p' all.html");
    assert_contains(index, ">Valentia</a>");
    assert_contains(index, "All 2 stations side by side");
    assert_contains(index, "left out");
    assert_string_equal(
        wf_shell_ok("grep -o ' id=\"[^\"]*' all.html | cut -c6- | sort >ids; uniq -d ids; "
                    "grep -o 'href=\"#[^\"]*' all.html | cut -c8- | sort -u | comm -23 - ids"),
        "");
}
