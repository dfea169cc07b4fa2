/* The estimate's steps and budget, against values worked out by hand. The turbine gives 1 kW for each m/s, so
 * a per cent of wind is a per cent of energy. */
#include "figures/station.h"
#include "support/expect.h"
#include "support/shell.h"

#define Z90 1.2815515655
#define LINE "--turbine line.csv "

static const json_t *estimate(const char *options)
{
    char arguments[512];
    write_line_turbine();
    wf_format(arguments, sizeof arguments, "--sections estimate,assessment " LINE "%s site.csv", options);
    return wf_json_report(arguments);
}

static double step(const json_t *report, const char *id, const char *key)
{
    char path[128];
    wf_format(path, sizeof path, "estimate/steps/step=%s/%s", id, key);
    return wf_json_number(report, path);
}

static double cause(const json_t *report, const char *id)
{
    char path[128];
    wf_format(path, sizeof path, "estimate/budget/cause=%s/energy_pct", id);
    return wf_json_number(report, path);
}

/* 2021 at 6 m/s, but with a January of 10 m/s, and then that January again. */
static void write_two_januaries(void)
{
    start_station("site.csv", SPEED_AT_10_M);
    add_rows("2021-01-01", HOUR, 31 * 24, "9 11");
    add_rows("2021-02-01", HOUR, 334 * 24, "5 7");
    add_rows("2022-01-01", HOUR, 31 * 24, "9 11");
}

TEST(each_step_follows_from_the_one_before)
{
    write_two_januaries();
    const json_t *report = estimate("--hub-height 40 --alpha 0.25 --rho 0.893025 --losses 20");
    const double balanced_ms = 6 + 4 * 31 / 365.25;
    assert_near(step(report, "recorded", "mean"), 6 + 4 * 62 / 396.0, 1e-9);
    assert_near(step(report, "recorded", "energy_kwh"), 8760 * (6 + 4 * 62 / 396.0), 1e-4);
    assert_near(step(report, "seasons", "mean"), balanced_ms, 1e-3);
    assert_near(step(report, "long_term", "mean"), balanced_ms, 1e-3);
    assert_near(step(report, "hub", "mean"), balanced_ms * sqrt(2), 1e-3);
    /* That air is 0.9³ of the standard. */
    assert_relative(step(report, "air", "energy_kwh"), 8760 * balanced_ms * sqrt(2) * 0.9, 1e-4);
    assert_relative(wf_json_number(report, "estimate/p50_net_kwh"), 8760 * balanced_ms * sqrt(2) * 0.9 * 0.8,
                    1e-4);
    assert_relative(wf_json_number(report, "estimate/power_density"),
                    0.5 * 0.893025 * pow(2, 1.5) * (234 + (1030 - 234) * 31 / 365.25), 1e-3);
}

TEST(a_month_of_few_days_weighs_less)
{
    start_station("site.csv", SPEED_AT_10_M);
    add_rows("2021-03-01", HOUR, 31 * 24, "5 7");
    add_rows("2021-04-01", HOUR, 2 * 24, "11 13");
    assert_near(step(estimate(""), "seasons", "mean"), (31 * 6 + 6 * 12) / 37.0, 1e-9);
}

TEST(the_budget_of_half_a_year_adds_up_to_p90)
{
    write_site(HOUR, 181 * 24, "5 7");
    const json_t *report = estimate("--hub-height 30");
    const double seasons = 18 * 184 / 365.25, shear = 12 * log(3), air = 8 / 3.0, losses = 100 / 27.0;
    assert_near(cause(report, "record"), 6, 1e-6);
    assert_near(cause(report, "seasons"), seasons, 1e-6);
    assert_near(cause(report, "years"), 6, 1e-6);
    assert_near(cause(report, "correction"), 0, 0);
    assert_near(cause(report, "shear"), shear, 1e-6);
    assert_near(cause(report, "air"), air, 1e-6);
    assert_near(cause(report, "losses"), losses, 1e-6);
    const double wind = sqrt(72 + seasons * seasons),
                 all = sqrt(wind * wind + 50 + shear * shear + air * air + losses * losses);
    const double p50 = wf_json_number(report, "estimate/p50_net_kwh");
    assert_relative(wf_json_number(report, "estimate/p90_net_kwh"), p50 * exp(-Z90 * all / 100), 1e-7);
    assert_relative(wf_json_number(report, "estimate/high_net_kwh"),
                    p50 * exp(Z90 * sqrt(all * all - 0.9 * 36) / 100), 1e-7);
    assert_string_equal(wf_json_text(report, "estimate/largest_cause"), "shear");
    assert_string_equal(wf_json_text(report, "estimate/trust"), "fair");
    assert_string_equal(wf_json_text(report, "estimate/budget/cause=seasons/advice"),
                        "measure until the end of December");
    assert_contains(wf_json_text(report, "estimate/budget/cause=air/advice"), "give the elevation");

    report = wf_json_report("--sections uncertainty " LINE "--hub-height 30 site.csv");
    assert_relative(wf_json_number(report, "uncertainty/p50_net_kwh"), p50, 1e-9);
    assert_relative(wf_json_number(report, "uncertainty/p90_net_kwh"), p50 * exp(-Z90 * wind / 100), 1e-7);
}

TEST(whole_years_shorten_the_error_of_the_record_and_show_their_own_spread)
{
    start_station("site.csv", SPEED_AT_10_M);
    add_rows("2021-01-01", 6 * HOUR, 365 * 4, "7 9");
    add_rows("2022-01-01", 6 * HOUR, 365 * 4, "9 11");
    add_rows("2023-01-01", 6 * HOUR, 365 * 4, "11 13");
    const json_t *report = estimate("");
    const double years = sqrt((6 * 36 + 2 * 400) / 8.0);
    assert_near(cause(report, "years"), years, 1e-6);
    assert_near(cause(report, "record"), years / sqrt(1095 / 365.25), 1e-6);
    assert_near(cause(report, "seasons"), 0, 0);
    assert_contains(assessed(report, "Largest"), "no measuring shrinks. Then length of record");
}

TEST(a_given_budget_replaces_the_default_and_a_wrong_one_is_refused)
{
    write_two_januaries();
    const json_t *report = estimate("--budget 'years=0,instrument=3,air=0,curve=4%,losses=0'");
    assert_near(wf_json_number(report, "estimate/uncertainty_pct"), 5, 1e-9);
    assert_true(json_is_false(wf_json_at(report, "estimate/budget/cause=curve/assumed")));
    assert_true(json_is_true(wf_json_at(estimate(""), "estimate/budget/cause=curve/assumed")));
    const char *const wrong[] = {"wakes=3", "curve", "curve=-1", "curve=101", "curve=3 air=1"};
    for (size_t i = 0; i < WF_COUNT(wrong); i++) {
        const wf_outcome outcome = wf_shell("windfit report --budget '%s' site.csv", wrong[i]);
        assert_int_equal(outcome.status, 2);
        assert_contains(outcome.err, "record, seasons, years");
    }
}

TEST(under_a_month_gives_no_class_and_no_yearly_figure)
{
    write_site(HOUR, 27 * 24, "9 11");
    const json_t *report = estimate("");
    assert_true(json_is_null(wf_json_at(report, "estimate/p50_net_kwh")));
    assert_near(wf_json_number(report, "estimate/mean"), 10, 1e-9);
    assert_contains(assessed(report, "Trust"), "27 days are too little");
    const char *page = prose("--sections assessment,estimate site.csv");
    assert_lacks(page, "Wh");
    assert_lacks(page, "of 7");
    assert_true(json_is_null(
        wf_json_at(wf_json_report("--sections uncertainty site.csv"), "uncertainty/p90_net_kwh")));
    write_site(HOUR, 28 * 24, "9 11");
    assert_contains(assessed(estimate(""), "Class"), "7 of 7");
}

TEST(what_the_budget_cannot_hold_lowers_the_trust)
{
    write_site(HOUR, 730 * 24, "5 7");
    assert_string_equal(wf_json_text(estimate(""), "estimate/trust"), "good");
    const json_t *report = estimate("--hours 13");
    assert_contains(assessed(report, "Trust"), "only some hours");
    assert_near(cause(report, "seasons"), 0, 0);
    assert_lacks(assessed(estimate("--losses 100"), "Trust"), "hardly turn");
    write_site(DAY, 730, "5 7");
    assert_string_equal(wf_json_text(estimate(""), "estimate/trust"), "rough");
}

/* The site has 4 and 8 m/s by turns on odd days and twice that on even ones. The reference has its daily
 * means in that year, and 6 m/s throughout the three before. */
static void write_site_and_daily_reference(void)
{
    start_station("reference.csv", SPEED_AT_10_M);
    add_rows("2018-01-01", DAY, 1096, "5 7");
    add_rows("2021-01-01", DAY, 364, "6 12");
    write_site(12 * HOUR, 728, "4 8 8 16");
}

TEST(a_coarser_reference_gives_the_mean_and_the_site_keeps_its_own_spread)
{
    write_site_and_daily_reference();
    const json_t *report = estimate("--reference reference.csv --losses 0");
    const double mean_ms = (1096 * 6 + 364 * 9) / 1460.0;
    assert_near(wf_json_number(report, "estimate/mean"), mean_ms, 1e-9);
    assert_relative(wf_json_number(report, "estimate/power_density"),
                    0.5 * 1.225 * 1296 * pow(mean_ms / 9, 3), 1e-3);
    assert_near(cause(report, "correction"), 3, 0.01);
    assert_contains(assessed(report, "Energy"), "59.1 MWh");
    report = wf_json_report("--sections long_term,uncertainty --reference reference.csv --losses 0 " LINE
                            "site.csv");
    assert_relative(wf_json_number(report, "long_term/net_energy_kwh"), 8760 * mean_ms, 1e-9);
    assert_relative(wf_json_number(report, "uncertainty/p50_net_kwh"), 8760 * mean_ms, 1e-9);
}

TEST(a_reference_with_two_januaries_counts_one)
{
    write_two_januaries();
    wf_shell_ok("mv site.csv reference.csv");
    start_station("site.csv", SPEED_AT_10_M);
    add_rows("2021-03-01", HOUR, 60 * 24, "10 14");
    assert_near(wf_json_number(estimate("--reference reference.csv"), "estimate/mean"),
                2 * (6 + 4 * 31 / 365.25), 1e-3);
    /* Too short a record keeps its own mean. */
    const json_t *report = estimate("--reference reference.csv --exclude all@2021-03-20..");
    assert_contains(assessed(report, "Wind"), "of these days was 12.00 m/s");
}

TEST(a_reference_that_would_add_error_is_not_used)
{
    start_station("reference.csv", SPEED_AT_10_M);
    add_rows("2019-01-01", DAY, 1095, "2 3 12 13");
    write_site(DAY, 364, "8 4");
    assert_contains(assessed(estimate("--reference reference.csv"), "Long term"),
                    "add more error than it removes");
    start_station("reference.csv", SPEED_AT_10_M);
    add_rows("2021-01-01", DAY, 100, "9 5");
    const json_t *report = estimate("--reference reference.csv");
    assert_contains(assessed(report, "Long term"), "more than the record itself");
    assert_near(wf_json_number(report, "estimate/mean"), 6, 0.01);
}

TEST(the_exported_climate_has_the_estimates_figures)
{
    write_site_and_daily_reference();
    wf_shell_ok(
        "windfit export --long-term --reference reference.csv --hub-height 20 -o climate.csv site.csv");
    const double w_m2 =
        wf_json_number(estimate("--reference reference.csv --hub-height 20"), "estimate/power_density");
    const json_t *report = wf_json_report("--sections summary climate.csv");
    assert_relative(wf_json_number(report, "summary/power_density"), w_m2, 0.005);
    assert_near(wf_json_number(report, "source/height_m"), 20, 0);
    assert_contains(wf_shell_ok("cat climate.csv"), "modelled by windfit");
    assert_contains(wf_shell("windfit export --long-term site.csv").err, "Without a reference");
    assert_contains(
        wf_shell("windfit export --long-term --months 1 --hours 0 --exclude all@2021-01-09.. site.csv").err,
        "under a month");
    assert_int_equal(wf_shell("windfit report --long-term site.csv").status, 2);
}

TEST(a_reference_as_fine_as_the_site_gives_its_times_and_its_turned_directions)
{
    start_station("reference.csv", SPEED_AT_10_M ",direction (deg)");
    add_rows("2019-01-01", DAY, 731, "2,170 4,170");
    add_rows("2021-01-01", DAY, 100, "3,350 5,80");
    start_station("site.csv", SPEED_AT_10_M ",direction (deg)");
    add_rows("2021-01-01", DAY, 100, "6,0 10,90");
    assert_contains(wf_shell_ok("windfit export --long-term --reference reference.csv site.csv"),
                    "2019-01-02T00:00:00,8,180\n");
    wf_shell_ok("windfit export --long-term --reference reference.csv --sectors 4 -o climate.tab site.csv");
    assert_near(
        wf_json_number(wf_json_report("--sections rose --sectors 4 climate.tab"), "rose/sectors/2/share"),
        731 / 831.0, 0.002);
}

TEST(without_a_reference_the_command_to_fetch_one_has_the_stations_place_and_dates)
{
    write_site(HOUR, 40 * 24, "5 7");
    wf_shell_ok("sed -i '1i # Latitude: -15.5\\n# Longitude: -70.25' site.csv");
    assert_contains(prose("--sections estimate site.csv"),
                    "latitude=-15.5000&longitude=-70.2500&start=20010201&end=20210209");
    assert_lacks(prose("--sections estimate sample:dublin"), "curl");
}
