/* What the reports say of the verdict, the grade and aliasing. */
#include "figures/station.h"

static void simulate(const char *options)
{
    wf_shell_ok("windfit simulate --terrain plain %s -o site.csv", options);
}

TEST(ties_are_listed_and_counted)
{
    simulate("--k 2.6 --c 7 --size 8760");
    const json_t *report =
        wf_json_report("--sections fits --methods weibull-ml,weibull-mm,rayleigh site.csv");
    assert_int_equal(json_array_size(wf_json_at(report, "verdict/shape_ties")), 1);
    assert_string_not_equal(wf_json_text(report, "verdict/shape_ties/0/id"),
                            wf_json_text(report, "verdict/shape"));
    assert_string_equal(wf_json_text(report, "fits/id=rayleigh/for_shape"), "no");
    assert_between(wf_json_number(report, "verdict/effective_records"), 500, 1500);
    assert_contains(prose("--sections fits --methods weibull-ml,weibull-mm,rayleigh site.csv"),
                    "ties with Weibull");
    report = wf_json_report("--sections fits --methods weibull-ml,rayleigh site.csv");
    assert_true(json_is_array(wf_json_at(report, "verdict/shape_ties")));
    assert_int_equal(json_array_size(wf_json_at(report, "verdict/shape_ties")), 0);
}

/* At k = 3, Rayleigh has 1.91/1.40 of the power. */
TEST(no_fit_is_named_for_an_energy_that_it_has_wrong)
{
    simulate("--k 3 --c 7 --size 8760");
    const json_t *report = wf_json_report("--sections fits,by_year --rank rrmse --methods rayleigh site.csv");
    assert_true(json_is_null(wf_json_at(report, "verdict/energy")));
    assert_contains(wf_json_text(report, "verdict/reason"), "the right total power");
    assert_true(json_is_null(wf_json_at(report, "by_year/0/best")));
    assert_string_equal(wf_json_text(report, "fits/0/grade"), "poor");
    assert_contains(prose("--sections fits --methods rayleigh site.csv"),
                    "No fit can be trusted for the energy");
}

TEST(periods_and_stations_name_the_fit_of_the_verdict)
{
    const json_t *report = wf_json_report("--sections fits,by_year,comparison --years 1970 sample:dublin");
    assert_string_equal(wf_json_text(report, "fits/0/id"), "weibull-mix");
    assert_string_not_equal(wf_json_text(report, "verdict/shape"), "weibull-mix");
    assert_string_equal(wf_json_text(report, "by_year/0/best"), wf_json_text(report, "verdict/shape"));
    assert_near(wf_json_number(report, "by_year/0/ties"),
                (double)json_array_size(wf_json_at(report, "verdict/shape_ties")), 0);
    assert_string_equal(wf_json_text(report, "comparison/0/best"), wf_json_text(report, "verdict/shape"));
}

TEST(an_aliased_rating_stays_as_published_and_is_marked)
{
    simulate("--k 2 --c 5 --size 26280 --round 1");
    const char *const options = "--sections fits --methods weibull-iml --height 10 --hub-height 50 site.csv";
    const json_t *report = wf_json_report(options);
    assert_string_equal(wf_json_text(report, "fits/0/power/rating"), "poor");
    assert_true(json_is_true(wf_json_at(report, "fits/0/power/aliased")));
    assert_string_equal(wf_json_text(report, "fits/0/grade"), "excellent");
    assert_contains(prose(options), "poor*");
    assert_lacks(prose("--sections fits --methods weibull-iml site.csv"), "*");
}

TEST(many_calms_advise_weibull_iml_only_where_it_fits)
{
    simulate("--k 2 --c 3 --size 8760 --threshold 1.5");
    assert_contains(warning_of("site.csv", "many calms"), "weibull-iml");
    write_site(HOUR, 2000, "0 0 0 0 1.2 2.6 3.4 4.1 4.7 5.3 6.2 6.8 7.4 8.5 9.9");
    assert_lacks(warning_of("site.csv", "many calms"), "weibull-iml");
    assert_contains(wf_json_text(wf_json_report("site.csv"), "fits/id=weibull-iml/reason"), "calms");
}
