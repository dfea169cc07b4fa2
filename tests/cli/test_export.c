/* windfit export and windfit simulate, read back by windfit report. */
#include "support/shell.h"

#define COMPARED                                                                                             \
    "--sections summary,fits,rose,by_year,trend --methods weibull-ml,weibull-gp,gamma-mm --bin 1 "

static void expect_round_trip(const char *arguments)
{
    static const char *const keys[] = {"fits",
                                       "rose",
                                       "by_year",
                                       "trend",
                                       "name",
                                       "summary/power_density",
                                       "summary/hub_height_m",
                                       "source/synthetic"};
    char own[256];
    wf_shell_ok("windfit export %s -o exported.csv", arguments);
    wf_format(own, sizeof own, COMPARED "%s", arguments);
    const json_t *before = wf_json_report(own), *after = wf_json_report(COMPARED "exported.csv");
    assert_non_null(wf_json_at(after, "fits"));
    for (size_t i = 0; i < WF_COUNT(keys); i++) {
        /* These two scale their means after summing, and so may differ in the last digit. */
        const bool summed = strcmp(keys[i], "rose") == 0 || strcmp(keys[i], "trend") == 0;
        const bool skipped = summed && strstr(arguments, "--hub-height");
        if (!skipped && !json_equal(wf_json_at(before, keys[i]), wf_json_at(after, keys[i])))
            fail_msg("'%s' differs after the export of %s", keys[i], arguments);
    }
}

TEST(an_exported_series_gives_the_same_results)
{
    expect_round_trip("sample:highland");
    expect_round_trip("sample:valentia --elevation 25");
    expect_round_trip("sample:highland --speed 4 --years 2022");
    expect_round_trip("sample:highland --average 1d");
    expect_round_trip("sample:highland --hub-height 87.5");
}

TEST(filled_records_are_marked)
{
    assert_string_equal(wf_shell_ok("windfit export --impute 1 sample:highland | awk -F, '/^2/ { n[$NF]++ } "
                                    "END { print n[0] + n[1], (n[1] > 100) }'"),
                        "26280 1\n");
    const json_t *report = wf_json_report("--impute 3 --sections summary,imputation sample:highland");
    assert_near(wf_json_number(report, "imputation/measured") + wf_json_number(report, "imputation/filled"),
                26280, 0);
    assert_relative(wf_json_number(report, "imputation/before/mean"), wf_json_number(report, "summary/mean"),
                    1e-12);
}

TEST(a_wasp_climate_opens_as_a_station_and_survives_another_round)
{
    wf_shell_ok("windfit simulate --round 1 -o coarse.csv && windfit export coarse.csv -o first.tab && "
                "windfit export first.tab -o second.tab");
    const json_t *records = wf_json_report("--sections summary,rose --sectors 12 --rho 1 coarse.csv");
    const json_t *climate = wf_json_report("--sections summary,rose --rho 1 first.tab");
    assert_near(wf_json_number(climate, "source/height_m"), 40, 0);
    assert_relative(wf_json_number(climate, "summary/mean"), wf_json_number(records, "summary/mean"), 0.005);
    assert_relative(wf_json_number(climate, "summary/power_density"),
                    wf_json_number(records, "summary/power_density"), 0.015);
    assert_near(wf_json_number(climate, "rose/sectors/9/share"),
                wf_json_number(records, "rose/sectors/9/share") /
                    (1 - wf_json_number(records, "rose/calm_share")),
                1e-4);
    const json_t *again = wf_json_report("--sections summary,rose --rho 1 second.tab");
    assert_relative(wf_json_number(again, "summary/power_density"),
                    wf_json_number(climate, "summary/power_density"), 1e-4);
    assert_near(wf_json_number(again, "rose/sectors/2/share"),
                wf_json_number(climate, "rose/sectors/2/share"), 1e-4);
}

/* A .tab has four lines before its bins. 60.2 m/s is in the 41st bin of 1.5 m/s, and the 61st of 1 m/s. */
TEST(a_climate_keeps_within_50_bins_or_warns)
{
    wf_put_file("gale.csv", "wind speed (m/s),direction\n3.13,90\n7.41,180\n49.27,270\n");
    wf_outcome outcome = wf_shell("windfit export --format tab gale.csv | wc -l");
    assert_string_equal(outcome.out, "54\n");
    assert_lacks(outcome.err, "WAsP");
    wf_put_file("gale.csv", "wind speed (m/s),direction\n3.13,90\n7.41,180\n60.2,270\n");
    outcome = wf_shell("windfit export --format tab gale.csv | wc -l");
    assert_string_equal(outcome.out, "45\n");
    assert_contains(outcome.err, "1.5 m/s wide");
    outcome = wf_shell("windfit export --format tab --bin 1 gale.csv | wc -l");
    assert_string_equal(outcome.out, "65\n");
    assert_contains(outcome.err, "61 bins of 1 m/s, and WAsP reads 50 at most");
}

TEST(a_simulation_is_seeded_and_keeps_its_answer_out_of_the_file)
{
    const wf_outcome outcome = wf_shell("windfit simulate --terrain plain --seed 7 --k 2.35 --c 5.5 --years "
                                        "2001-2010 -o seven.csv && head -4 seven.csv");
    assert_contains(outcome.err, "k = 2.35, c = 5.5");
    assert_contains(outcome.out, "synthetic");
    assert_lacks(outcome.out, "2.35");
    const json_t *report = wf_json_report("--sections fits seven.csv");
    assert_relative(wf_json_number(report, "fits/id=weibull-iml/params/k"), 2.35, 0.03);
    assert_relative(wf_json_number(report, "fits/id=weibull-iml/params/c"), 5.5, 0.03);
    assert_string_equal(
        wf_shell_ok(
            "for seed in 1 2 2 3; do windfit simulate --size 50 --seed $seed | tail -1; done | uniq | wc -l"),
        "3\n");
}

TEST(the_shipped_mast_is_what_simulate_makes)
{
    wf_shell_ok("windfit simulate | cmp - \"$ROOT/data/highland.csv\"");
}
