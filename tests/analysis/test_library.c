/* The library's figures, through its public header, against the program's report of the same station. */
#include <pthread.h>

#include "support/shell.h"
#include "windfit/windfit.h"

typedef struct opened {
    wf_dataset *dataset;
    wf_result *result;
    wf_status status;
    wf_error error;
} opened;

/* `options` holds names and values in turn, and NULL ends it. */
static opened analyse(const char *path, const char *const *options)
{
    opened own = {0};
    wf_settings *settings = wf_settings_new();
    for (; *options; options += 2)
        assert_ok(wf_settings_set(settings, options[0], options[1], NULL));
    assert_ok(wf_dataset_read(&path, 1, settings, &own.dataset, NULL));
    own.status = wf_analyse(own.dataset, 0, settings, &own.result, &own.error);
    wf_settings_free(settings);
    return own;
}

static void finish(opened *own)
{
    wf_result_free(own->result);
    wf_dataset_close(own->dataset);
}

static void expect_interval(const wf_result *result, wf_statistic statistic, double want_low,
                            double want_high)
{
    double low, high;
    assert_ok(wf_result_interval(result, statistic, &low, &high, NULL));
    assert_relative(low, want_low, 1e-12);
    assert_relative(high, want_high, 1e-12);
}

TEST(the_figures_of_a_mast_are_those_of_the_report)
{
    static const struct {
        wf_statistic statistic;
        const char *path;
    } figures[] = {
        {WF_STAT_COVERAGE, "summary/coverage"},
        {WF_STAT_WEIBULL_K, "fits/id=weibull-ml/params/k"},
        {WF_STAT_WEIBULL_C, "fits/id=weibull-ml/params/c"},
        {WF_STAT_MISPLACED_SHARE, "verdict/misplaced_share"},
        {WF_STAT_POWER_CLASS_10_M, "height/class_10m"},
        {WF_STAT_POWER_CLASS_50_M, "height/class_50m"},
        {WF_STAT_GROSS_ENERGY, "turbine/annual_energy_kwh"},
        {WF_STAT_NET_ENERGY, "turbine/net_energy_kwh"},
        {WF_STAT_GROSS_CAPACITY_FACTOR, "turbine/capacity_factor"},
        {WF_STAT_NET_CAPACITY_FACTOR, "turbine/net_capacity_factor"},
        {WF_STAT_P50, "uncertainty/p50_net_kwh"},
        {WF_STAT_P90, "uncertainty/p90_net_kwh"},
        {WF_STAT_SHEAR_ALPHA, "shear/alpha"},
        {WF_STAT_LONG_TERM_MEAN, "long_term/mean"},
        {WF_STAT_LONG_TERM_K, "long_term/k"},
        {WF_STAT_LONG_TERM_C, "long_term/c"},
        {WF_STAT_LONG_TERM_POWER_DENSITY, "long_term/power_density"},
        {WF_STAT_LONG_TERM_GROSS_ENERGY, "long_term/annual_energy_kwh"},
        {WF_STAT_LONG_TERM_NET_ENERGY, "long_term/net_energy_kwh"},
        {WF_STAT_LONG_TERM_R2, "long_term/r2"},
    };
    const json_t *report = wf_json_report(
        "--sections summary,fits,height,shear,turbulence,estimate,turbine,uncertainty,long_term --hub-height "
        "60 "
        "--losses 20 --turbine generic:40,500,3 --reference sample:highland --years 2021 sample:highland");
    opened own = analyse("data/highland.csv",
                         (const char *[]){"hub-height", "60", "losses", "20", "turbine", "generic:40,500,3",
                                          "reference", "data/highland.csv", "years", "2021", NULL});
    assert_ok(own.status);
    for (size_t i = 0; i < WF_COUNT(figures); i++)
        assert_relative(wf_result_statistic(own.result, figures[i].statistic),
                        wf_json_number(report, figures[i].path), 1e-12);
    expect_interval(own.result, WF_STAT_MEAN, wf_json_number(report, "uncertainty/mean/low"),
                    wf_json_number(report, "uncertainty/mean/high"));
    expect_interval(own.result, WF_STAT_NET_ENERGY,
                    0.8 * wf_json_number(report, "uncertainty/annual_energy_kwh/low"),
                    0.8 * wf_json_number(report, "uncertainty/annual_energy_kwh/high"));
    assert_string_equal(wf_result_verdict(own.result, WF_PURPOSE_SHAPE),
                        wf_json_text(report, "verdict/shape"));
    assert_string_equal(wf_result_verdict(own.result, WF_PURPOSE_ENERGY),
                        wf_json_text(report, "verdict/energy"));
    assert_string_equal(wf_result_tie(own.result, WF_PURPOSE_SHAPE, 0),
                        wf_json_text(report, "verdict/shape_ties/0/id"));
    assert_null(wf_result_tie(own.result, WF_PURPOSE_ENERGY,
                              json_array_size(wf_json_at(report, "verdict/energy_ties"))));
    assert_relative(wf_result_statistic(own.result, WF_STAT_ESTIMATE_MEAN),
                    wf_json_number(report, "estimate/mean"), 1e-9);
    assert_relative(wf_result_statistic(own.result, WF_STAT_ESTIMATE_P90),
                    wf_json_number(report, "estimate/p90_net_kwh"), 1e-9);
    double mean_ms, figure;
    bool assumed;
    assert_string_equal(wf_result_step(own.result, 4, &mean_ms, &figure), "hub");
    assert_relative(figure, wf_json_number(report, "estimate/steps/4/energy_kwh"), 1e-9);
    assert_null(wf_result_step(own.result, 9, &mean_ms, &figure));
    assert_string_equal(wf_result_cause(own.result, 7, &figure, &assumed), "curve");
    assert_true(assumed && figure == wf_json_number(report, "estimate/budget/7/energy_pct"));
    assert_null(wf_result_cause(own.result, 9, &figure, &assumed));
    assert_string_equal(wf_result_grade(own.result, "rayleigh"),
                        wf_json_text(report, "fits/id=rayleigh/grade"));
    assert_null(wf_result_grade(own.result, "no-such-method"));
    assert_string_equal(wf_result_turbulence_class(own.result), wf_json_text(report, "turbulence/iec_class"));
    size_t count = 0;
    while (wf_result_caveat(own.result, count))
        count++;
    assert_contains(wf_result_caveat(own.result, count - 1), "The turbine is generic");
    finish(&own);
}

TEST(a_long_record_has_an_extreme_wind_and_says_what_it_lacks)
{
    const json_t *report = wf_json_report("--sections extreme sample:dublin");
    opened own = analyse("data/dublin.csv", (const char *[]){NULL});
    assert_ok(own.status);
    assert_relative(wf_result_statistic(own.result, WF_STAT_WIND_50_YEARS),
                    wf_json_number(report, "extreme/speed_50_years"), 1e-12);
    expect_interval(own.result, WF_STAT_WIND_50_YEARS, wf_json_number(report, "extreme/low"),
                    wf_json_number(report, "extreme/high"));
    double value, high;
    assert_int_equal(wf_result_figure(own.result, WF_STAT_SHEAR_ALPHA, &value, &own.error), WF_ERR_NO_RESULT);
    assert_contains(own.error.message, "two known heights");
    assert_true(isnan(value));
    assert_true(isnan(wf_result_statistic(own.result, WF_STAT_LONG_TERM_MEAN)));
    assert_null(wf_result_turbulence_class(own.result));
    assert_int_equal(wf_result_interval(own.result, WF_STAT_MEDIAN, &value, &high, NULL), WF_ERR_ARGUMENT);
    finish(&own);
}

TEST(settings_that_the_program_refuses_are_refused)
{
    static const char *const cases[][6] = {{"no-such.wtg", "turbine", "no-such.wtg"},
                                           {"is not one of", "turbine", "generic-7kw"},
                                           {"--reference", "reference", "no-such.csv"},
                                           {"give one of them", "alpha", "0.2", "roughness", "0.1"}};
    for (size_t c = 0; c < WF_COUNT(cases); c++) {
        opened own = analyse("data/dublin.csv", cases[c] + 1);
        assert_int_not_equal(own.status, WF_OK);
        assert_null(own.result);
        assert_contains(own.error.message, cases[c][0]);
        finish(&own);
    }
}

typedef struct question {
    const wf_result *result;
    double p90_kwh;
} question;

static void *ask(void *context)
{
    question *own = context;
    own->p90_kwh = wf_result_statistic(own->result, WF_STAT_P90);
    return NULL;
}

TEST(threads_may_share_a_result)
{
    opened own = analyse("data/dublin.csv", (const char *[]){NULL});
    assert_ok(own.status);
    question questions[4];
    pthread_t threads[WF_COUNT(questions)];
    for (size_t i = 0; i < WF_COUNT(questions); i++) {
        questions[i].result = own.result;
        assert_int_equal(pthread_create(&threads[i], NULL, ask, &questions[i]), 0);
    }
    for (size_t i = 0; i < WF_COUNT(questions); i++) {
        pthread_join(threads[i], NULL);
        assert_near(questions[i].p90_kwh, wf_result_statistic(own.result, WF_STAT_P90), 0);
    }
    finish(&own);
}
