/* The option table, and the public library that rests on it. */
#include "support/made.h"
#include "windfit/windfit.h"

TEST(values_are_read_and_written_back)
{
    /* option, as typed, as written */
    static const char *const cases[][3] = {
        {"years", "2017, 2012-2014", "2012-2014,2017"},
        {"months", "12,1,2", "Dec-Feb"},
        {"months", "june,SEP-november", "Jun,Sep-Nov"},
        {"months", "1-12", ""},
        {"hours", "22-5", "22-5"},
        {"methods", "gamma-ml,weibull-mml,weibull-mm", "weibull-mml,weibull-mm,gamma-ml"},
        {"sector", "n", "348.75-11.25"},
        {"alpha", "1/4", "0.25"},
        {"calm", "0,5", "0.5"},
        {"bin", "auto", ""},
        {"average", "60min", "1h"},
        {"unit", "KM/H", "km/h"},
        {"join", "yes", "yes"}};
    for (size_t c = 0; c < WF_COUNT(cases); c++) {
        const wf_option *option = wf_option_named(cases[c][0]);
        wf_settings first, second;
        wf_settings_init(&first);
        wf_settings_init(&second);
        char text[WF_LIST_SIZE];
        assert_ok(wf_option_set(option, cases[c][1], &first, NULL));
        wf_option_text(option, &first, text, sizeof text);
        assert_string_equal(text, cases[c][2]);
        assert_ok(wf_option_set(option, text, &second, NULL));
        assert_false(wf_option_differs(option, &first, &second));
    }
}

TEST(a_bad_value_is_named_and_changes_nothing)
{
    static const char *const cases[][2] = {
        {"years", "2014-2012"}, {"years", "12"},        {"months", "13"},    {"months", "1,"},
        {"hours", "24"},        {"methods", "weibull"}, {"bin", "0"},        {"rho", "nan"},
        {"rho", "1.2x"},        {"elevation", "3,928"}, {"sectors", "12.5"}, {"average", "7h"},
        {"alpha", "1/0"},       {"sector", "10-400"},   {"rank", "best"}};
    for (size_t c = 0; c < WF_COUNT(cases); c++) {
        wf_settings settings;
        wf_settings_init(&settings);
        wf_error error;
        assert_int_equal(wf_option_set(wf_option_named(cases[c][0]), cases[c][1], &settings, &error),
                         WF_ERR_ARGUMENT);
        assert_contains(error.message, cases[c][0]);
        assert_contains(error.message, cases[c][1]);
        assert_true(wf_option_is_default(wf_option_named(cases[c][0]), &settings));
    }
}

TEST(the_public_library_fits_a_callers_speeds)
{
    double speeds_ms[1000];
    for (size_t i = 0; i < WF_COUNT(speeds_ms); i++)
        speeds_ms[i] = 6 * sqrt(-log(((double)i + 0.5) / 1000));
    wf_settings *settings = wf_settings_new();
    wf_result *result;
    wf_error error;
    assert_ok(wf_settings_set(settings, "methods", "weibull-ml,lognormal-ml", NULL));
    assert_int_equal(wf_settings_set(settings, "colour", "red", &error), WF_ERR_ARGUMENT);
    assert_ok(wf_analyse_speeds(speeds_ms, WF_COUNT(speeds_ms), settings, &result, NULL));
    assert_string_equal(wf_result_method(result, 0), "weibull-ml");
    assert_null(wf_result_method(result, 2));
    assert_near(wf_result_statistic(result, WF_STAT_MEAN), 3 * sqrt(M_PI), 0.002);
    assert_near(wf_result_parameter(result, "weibull-ml", "k"), 2, 0.005);
    assert_near(wf_result_exceedance(result, "weibull-ml", 6), exp(-1), 0.001);
    assert_relative(wf_result_power_density(result, "weibull-ml"),
                    wf_result_statistic(result, WF_STAT_POWER_DENSITY), 0.005);
    assert_between(wf_result_metric(result, "weibull-ml", WF_METRIC_R2), 0.999, 1);
    assert_true(isnan(wf_result_parameter(result, "rayleigh", "k")));
    assert_contains(wf_result_reason(result, "rayleigh"), "chosen");
    assert_contains(wf_result_warning(result, 0), "10 m is assumed");
    wf_result_free(result);
    speeds_ms[3] = -1;
    assert_int_equal(wf_analyse_speeds(speeds_ms, WF_COUNT(speeds_ms), NULL, &result, &error),
                     WF_ERR_ARGUMENT);
    assert_contains(error.message, "speed 3");
    wf_settings_free(settings);
}
