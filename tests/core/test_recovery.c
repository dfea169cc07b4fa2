/* Each method finds the parameters that its samples were drawn from. */
#include <gsl/gsl_randist.h>

#include "core/base/random.h"
#include "core/lab/race.h"
#include "support/made.h"

enum { DRAWS = 100000 };

static void expect_params(double (*draw)(const gsl_rng *random), const char *id, wf_params truth,
                          double share)
{
    static double speeds_ms[DRAWS];
    gsl_rng *random = wf_random_new(7);
    for (size_t i = 0; i < DRAWS; i++)
        speeds_ms[i] = fmin(draw(random), WF_MAX_SPEED_MS);
    gsl_rng_free(random);
    wf_series *series = wf_make_series((wf_columns_made){.count = DRAWS, .speed_ms = speeds_ms});
    char text[WF_NAME_SIZE];
    wf_format(text, sizeof text, "bin=0.25;methods=%s", id);
    wf_analysis *analysis = wf_make_analysis(series, text);
    const wf_fit *fit = wf_fit_named(analysis, id);
    assert_true(fit->made);
    wf_model_text(&fit->model, 3, text, sizeof text);
    print_message("%s: %s\n", id, text);
    for (size_t i = 0; i < fit->model.family->param_count; i++)
        assert_relative(fit->model.params.value[i], truth.value[i], share);
    wf_unmake(analysis, series);
}

static double weibull(const gsl_rng *random)
{
    return gsl_ran_weibull(random, 7, 2);
}

static double gamma_variate(const gsl_rng *random)
{
    return gsl_ran_gamma(random, 3, 1 / 0.8);
}

static double loglogistic(const gsl_rng *random)
{
    return 4 * exp(gsl_ran_logistic(random, 1 / 5.0));
}

static double lognormal(const gsl_rng *random)
{
    return gsl_ran_lognormal(random, 1.2, 0.5);
}

static double two_regimes(const gsl_rng *random)
{
    return round(10 * (gsl_rng_uniform(random) < 0.4 ? gsl_ran_weibull(random, 3, 2.5)
                                                     : gsl_ran_weibull(random, 10, 4))) /
           10;
}

/* Rounded to whole knots, and 0 to 2 knots logged as 0. */
static double airport(const gsl_rng *random)
{
    const double knot_ms = 1852.0 / 3600, knots = round(gsl_ran_weibull(random, 3.5, 2) / knot_ms);
    return knots <= 2 ? 0 : knots * knot_ms;
}

static double airport_in_tenths(const gsl_rng *random)
{
    return round(10 * airport(random)) / 10;
}

TEST(every_weibull_method_recovers_k_and_c)
{
    for (size_t m = 0; m < WF_METHODS; m++)
        if (wf_estimators[m]->family == &wf_family_weibull)
            expect_params(weibull, wf_estimators[m]->id, (wf_params){.weibull = {.k = 2, .c = 7}}, 0.02);
}

TEST(the_other_families_recover_their_parameters)
{
    expect_params(gamma_variate, "gamma-mm", (wf_params){.gamma = {.shape = 3, .rate = 0.8}}, 0.015);
    expect_params(gamma_variate, "gamma-ml", (wf_params){.gamma = {.shape = 3, .rate = 0.8}}, 0.015);
    expect_params(loglogistic, "loglogistic-mm", (wf_params){.loglogistic = {.alpha = 4, .beta = 5}}, 0.02);
    expect_params(loglogistic, "loglogistic-ml", (wf_params){.loglogistic = {.alpha = 4, .beta = 5}}, 0.01);
    expect_params(lognormal, "lognormal-ml", (wf_params){.lognormal = {.mu = 1.2, .sigma = 0.5}}, 0.01);
}

TEST(interval_likelihood_sees_through_an_airport_anemometer)
{
    expect_params(airport, "weibull-iml", (wf_params){.weibull = {.k = 2, .c = 3.5}}, 0.015);
    expect_params(airport_in_tenths, "weibull-iml", (wf_params){.weibull = {.k = 2, .c = 3.5}}, 0.03);
    expect_params(airport, "weibull-ml", (wf_params){.weibull = {.k = 2.48, .c = 3.88}}, 0.01);
}

TEST(the_mixture_recovers_two_regimes)
{
    expect_params(
        two_regimes, "weibull-mix",
        (wf_params){.mixture = {.weight = 0.4, .first = {.k = 2.5, .c = 3}, .second = {.k = 4, .c = 10}}},
        0.02);
}

TEST(the_race_shows_the_bias_of_a_threshold_and_the_spread_of_theory)
{
    wf_race race = {.truth = {.k = 2, .c = 5},
                    .instrument = {.step_ms = 0.5, .threshold_ms = 1.4},
                    .size = 2000,
                    .trials = 100};
    race.rules.skip_method[wf_estimator_index("rayleigh")] = true;
    wf_standings standings;
    assert_ok(wf_race_run(&race, NULL, &standings, NULL));
    assert_ptr_equal(standings.entrants[0].method, &wf_weibull_iml);
    assert_near(standings.entrants[0].k.bias_pct, 0, 0.7);
    assert_relative(standings.entrants[0].k.spread_pct, 78 / sqrt(2000), 0.25);
    for (size_t i = 1; i < standings.count; i++)
        assert_between(standings.entrants[i].k.bias_pct, 4, 25);
}
