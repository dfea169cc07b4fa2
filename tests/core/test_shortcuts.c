/* Each quick way to a figure against the plain way. */
#include <stdio.h>
#include <stdlib.h>

#include "analysis/results/records/coverage.h"
#include "analysis/results/site/rose.h"
#include "analysis/results/time/periods.h"
#include "core/base/numeral.h"
#include "core/base/random.h"
#include "core/series/checks/habits.h"
#include "core/series/cleaning.h"
#include "core/series/survey.h"
#include "core/site/energy.h"
#include "core/time/breaks/days.h"
#include "support/made.h"

static wf_series *unrounded(double k, size_t count)
{
    wf_simulation design = wf_plain_design(k, 7, count, 0.5, 4);
    design.instrument.threshold_ms = 0.4;
    return wf_make_simulated(design);
}

/* The same evidence with every speed as a node of its own. Free the result afterwards. */
static wf_node *make_exact(wf_evidence *evidence)
{
    wf_sample *sample = &evidence->sample;
    wf_node *items = calloc(sample->all.size, sizeof *items);
    assert_non_null(items);
    const size_t size = wf_make_nodes(sample->all.speed_ms, sample->all.count, sample->all.size, 0, items);
    assert_int_equal(size, sample->all.size);
    sample->all.nodes = (wf_nodes){.size = size, .items = items};
    sample->windy.nodes = (wf_nodes){.size = sample->windy.size, .items = items + size - sample->windy.size};
    sample->doubtful_nodes = wf_doubtful_speeds(sample);
    return items;
}

TEST(fits_on_the_nodes_are_those_on_every_speed)
{
    static const double shapes[] = {1.1, 2, 4, 12};
    for (size_t s = 0; s < WF_COUNT(shapes); s++) {
        wf_series *series = unrounded(shapes[s], 20000);
        wf_analysis *analysis = wf_make_analysis(series, "");
        wf_evidence exact = analysis->evidence;
        assert_true(exact.sample.all.size > 19000 && exact.sample.all.nodes.size < 400);
        wf_node *items = make_exact(&exact);
        for (size_t m = 0; m < WF_METHODS; m++) {
            const wf_fit quick = wf_fit_method(&analysis->evidence, wf_estimators[m]),
                         plain = wf_fit_method(&exact, wf_estimators[m]);
            assert_int_equal(quick.made, plain.made);
            for (size_t p = 0; quick.made && p < quick.model.family->param_count; p++)
                assert_relative(quick.model.params.value[p], plain.model.params.value[p], 1e-6);
            if (quick.made)
                assert_relative(quick.metric[WF_METRIC_AIC], plain.metric[WF_METRIC_AIC], 1e-6);
        }
        free(items);
        wf_unmake(analysis, series);
    }
}

TEST(nodes_keep_five_moments_also_where_speeds_cluster)
{
    static const double speeds_ms[][5] = {{5, 5.1, 5.2, 5.35, 5.5},
                                          {5, 5 + 1e-13, 5 + 2e-13, 5.4, 5.4 + 1e-13},
                                          {5, 5 + 1e-14, 5 + 2e-14, 5 + 3e-14, 5 + 4e-14}};
    static const double counts[] = {1, 5000, 2, 30, 1};
    for (size_t c = 0; c < WF_COUNT(speeds_ms); c++) {
        wf_node nodes[5];
        const size_t size = wf_make_nodes(speeds_ms[c], counts, 5, 0.16, nodes);
        assert_int_equal(size, 3 - c);
        for (int power = 0; power <= 5; power++) {
            double quick = 0, plain = 0;
            for (size_t i = 0; i < 5; i++) {
                plain += counts[i] * pow(speeds_ms[c][i], power);
                quick += i < size ? nodes[i].count * pow(nodes[i].speed_ms, power) : 0;
            }
            assert_relative(quick, plain, 1e-12);
        }
    }
}

TEST(the_yield_by_stretches_is_that_of_every_speed)
{
    static const wf_turbine turbine = {.point_count = 6,
                                       .speed_ms = {1, 3, 4, 11, 14, 15},
                                       .power_kw = {-0.2, -0.1, 1, 10, 9, 0},
                                       .rho_kg_m3 = 1.225};
    wf_series *series = unrounded(2, 5000);
    wf_analysis *analysis = wf_make_analysis(series, "");
    const wf_speeds *all = &analysis->evidence.sample.all;
    double *power_kw = calloc(all->size, sizeof *power_kw);
    assert_non_null(power_kw);
    for (int air = 0; air < 3; air++) {
        const double rho_kg_m3 = 0.9 + 0.25 * air;
        double mean_kw = 0, producing = 0;
        wf_turbine_powers(&turbine, all->speed_ms, all->size, 1.2, rho_kg_m3, power_kw);
        for (size_t i = 0; i < all->size; i++) {
            const double own_kw = wf_turbine_power(&turbine, 1.2 * all->speed_ms[i], rho_kg_m3);
            assert_near(power_kw[i], own_kw, 1e-11);
            mean_kw += all->count[i] / all->n * own_kw;
            producing += own_kw > 0 ? all->count[i] / all->n : 0;
        }
        const wf_yield yield = wf_yield_of_speeds(&turbine, all, 1.2, rho_kg_m3);
        assert_relative(yield.mean_power_kw, mean_kw, 1e-12);
        assert_near(yield.producing_share, producing, 1e-12);
    }
    free(power_kw);
    wf_unmake(analysis, series);
}

static void expect_same_figures(wf_analysis *kept, wf_analysis *fresh)
{
    const wf_rose *one = wf_analysis_rose(kept, NULL), *other = wf_analysis_rose(fresh, NULL);
    /* The lower anemometer has no vane. */
    assert_int_equal(one && other, kept->series->height_m > 20);
    assert_near(kept->series->height_m, fresh->series->height_m, 0);
    if (one && other)
        assert_memory_equal(one->sectors, other->sectors, one->sector_count * sizeof *one->sectors);
    assert_memory_equal(&kept->evidence.summary, &fresh->evidence.summary, sizeof(wf_summary));
    assert_int_equal(wf_analysis_fits(kept)->count, wf_analysis_fits(fresh)->count);
    assert_ptr_equal(kept->fits.items[0].method, fresh->fits.items[0].method);
    assert_near(wf_analysis_coverage(kept), wf_analysis_coverage(fresh), 0);
    wf_days days[2];
    assert_ok(wf_days_of(&kept->subset, &days[0], NULL));
    assert_ok(wf_days_of(&fresh->subset, &days[1], NULL));
    assert_memory_equal(days[0].mean_ms, days[1].mean_ms, days[0].count * sizeof *days[0].mean_ms);
    wf_days_free(&days[0]);
    wf_days_free(&days[1]);
}

/* Takes the speed from a few records, and marks some others. */
static void spoil(wf_series *series)
{
    wf_sensor *cup = &series->sensors[wf_sensor_index(series, series->speed)];
    double *speed_ms = malloc(series->count * sizeof *speed_ms);
    assert_non_null(speed_ms);
    for (size_t i = 0; i < series->count; i++)
        speed_ms[i] = i % 1013 < i % 7 ? NAN : wf_value_at(cup, i);
    assert_ok(wf_sensor_set_speeds(cup, speed_ms, series->count, NULL));
    free(speed_ms);
    wf_series_survey(series, wf_sensor_index(series, cup));
    for (size_t first = 500; first + 40 < series->count; first += 3001)
        assert_ok(wf_raise_flag(series, cup, first, first + 40, first % 2 ? WF_FLAG_STUCK : WF_FLAG_EXCLUDED,
                                NULL));
    wf_count_flags(series, cup);
}

static void expect_the_plain_selection(const wf_analysis *analysis)
{
    const wf_series *series = analysis->series;
    const wf_selection *selection = &analysis->settings.selection;
    size_t wanted = 0, got = 0;
    for (size_t i = 0; i < series->count; i++)
        if (wf_is_usable(series, selection, i) && !selection->skip_hour[wf_hour_of(series->time_s[i])] &&
            wf_month_selected(selection, wf_month_index(series->time_s[i])))
            wanted += i * i + 1;
    WF_EACH_RECORD (&analysis->subset, i)
        got += i * i + 1;
    assert_true(selection->arc.set ? got < wanted : got == wanted);
}

static void step_through_changes(double step_ms)
{
    static const char *const changes[] = {"",
                                          "months=2",
                                          "months=",
                                          "hours=3-20",
                                          "hub-height=70",
                                          "hub-height=15",
                                          "hub-height=45",
                                          "sectors=8",
                                          "methods=gamma-ml,rayleigh",
                                          "rank=aic",
                                          "hours=",
                                          "calm=2",
                                          "years=2021;exclude-suspect=yes",
                                          "average=1h",
                                          "sector=200-330"};
    wf_simulation design = wf_plain_design(2, 7, 75000, 0.9, 2);
    design.terrain = WF_TERRAIN_HIGHLAND;
    design.step_s = 600;
    design.instrument.step_ms = step_ms;
    wf_series *series = wf_make_simulated(design);
    spoil(series);
    assert_int_equal(series->speed->speed_ms != NULL, step_ms == 0);
    static wf_turbine turbine;
    static wf_settings settings;
    static wf_analysis kept = {.starts_often = true}, fresh;
    assert_true(wf_turbine_generic(WF_DEFAULT_TURBINE, &turbine));
    const wf_extras extras = {.curves = {.count = 1, .items = &turbine}};
    wf_error error;
    wf_settings_init(&settings);
    for (size_t c = 0; c < WF_COUNT(changes); c++) {
        if (*changes[c])
            assert_ok(wf_options_apply(changes[c], &settings, &error));
        assert_ok(wf_analysis_start(&kept, series, &settings, &extras, &error));
        assert_ok(wf_analysis_start(&fresh, series, &settings, &extras, &error));
        assert_non_null(kept.subset.memo);
        expect_the_plain_selection(&kept);
        expect_same_figures(&kept, &fresh);
        wf_analysis_clear(&fresh);
    }
    wf_analysis_clear(&kept);
    wf_series_free(series);
}

TEST(sums_kept_from_key_to_key_are_those_of_a_fresh_start)
{
    step_through_changes(0.5);
    step_through_changes(0);
}

TEST(periods_worked_out_at_once_keep_their_order_and_leave_out_the_empty)
{
    wf_series *series = unrounded(2, 5 * 8766);
    wf_analysis *analysis = wf_make_analysis(series, "months=2,7;years=2021,2023-2025;methods=weibull-ml");
    const wf_periods *periods = wf_analysis_each_month(analysis, WF_ALL_METRICS, NULL);
    assert_non_null(periods);
    assert_int_equal(periods->count, 8);
    for (size_t i = 0; i < periods->count; i++) {
        const wf_period period = {.year = 2021 + (int)(i / 2) + (i >= 2), .month = i % 2 ? 7 : 2};
        wf_evidence evidence;
        assert_memory_equal(&periods->items[i].period, &period, sizeof period);
        assert_ok(wf_analysis_period(analysis, period, &evidence, NULL));
        assert_near(periods->items[i].weibull.k, wf_plain_weibull(&evidence.sample).k, 0);
        wf_evidence_free(&evidence);
    }
    wf_unmake(analysis, series);
}

TEST(numerals_are_rounded_as_printf_rounds_them)
{
    gsl_rng *random = wf_random_new(1);
    assert_non_null(random);
    for (int round = 0; round < 100000; round++) {
        const int decimals = round % 6;
        const double value = ((double)gsl_rng_uniform_int(random, 2000000) - 1e6) / pow(10, 2 + round % 5);
        char wanted[WF_NUMERAL_SIZE];
        snprintf(wanted, sizeof wanted, "%.*f", decimals, value);
        if (strtod(wanted, NULL) != 0)
            assert_string_equal(wf_numeral(value, decimals).text, wanted);
    }
    assert_string_equal(wf_numeral(-0.004, 2).text, "0.00");
    gsl_rng_free(random);
}

TEST(naming_alone_names_and_ties_the_same_fits)
{
    static const char *const ranks[] = {"rank=rmse", "rank=ks", "rank=rrmse"};
    wf_series *series = unrounded(1.7, 8766);
    for (size_t r = 0; r < WF_COUNT(ranks); r++) {
        wf_analysis *analysis = wf_make_analysis(series, ranks[r]);
        const wf_periods *named = wf_analysis_months(analysis, WF_NAMED_FITS, NULL),
                         *full = wf_analysis_months(analysis, WF_ALL_METRICS, NULL);
        assert_true(named && full && named->count == WF_MONTHS);
        for (size_t month = 0; month < WF_MONTHS; month++)
            for (size_t i = 0; i < WF_METHODS; i++) {
                const wf_fit *one = &named->items[month].fits.items[i],
                             *other = &full->items[month].fits.items[i];
                assert_ptr_equal(one->method, other->method);
                assert_memory_equal(one->standing, other->standing, sizeof one->standing);
                assert_true(isnan(one->metric[WF_METRIC_AIC]) &&
                            isfinite(other->metric[WF_METRIC_AIC]) == other->made);
            }
        wf_unmake(analysis, NULL);
    }
    wf_series_free(series);
}

TEST(the_search_for_ks_finds_the_widest_gap_of_all_speeds)
{
    wf_series *series = unrounded(2, 30000);
    wf_analysis *analysis = wf_make_analysis(series, "");
    const wf_speeds *windy = &analysis->evidence.sample.windy;
    const wf_fits *fits = wf_analysis_fits(analysis);
    for (const wf_fit *fit = fits->items; fit < fits->items + fits->count && fit->made; fit++) {
        double widest = 0;
        for (size_t i = 0; i < 2 * windy->size; i++)
            widest = fmax(widest, fabs((windy->below[(i + 1) / 2] - windy->below[0]) / windy->n -
                                       wf_windy_cdf(&fit->model, windy->speed_ms[i / 2])));
        assert_near(fit->metric[WF_METRIC_KS], widest, 1e-14);
    }
    assert_true(fits->items[WF_METHODS - 2].made);
    wf_unmake(analysis, series);
}

TEST(a_calibration_reaches_the_speeds_that_are_spelt_out)
{
    wf_series *series = unrounded(2, 70000), *borrowed = wf_series_borrow(series);
    assert_true(borrowed && series->speed->speed_ms);
    assert_ok(
        wf_calibrate(borrowed, wf_sensor_index(series, series->speed), (wf_calibration){.slope = 0.5}, NULL));
    for (size_t i = 0; i < series->count; i++)
        assert_near(wf_speed_at(borrowed, i), wf_speed_at(series, i) / 2, 0);
    wf_series_free(borrowed);
    wf_series_free(series);
}

TEST(the_coarse_look_misses_no_plateau)
{
    enum { COUNT = 600, LEAST = 36 };
    gsl_rng *random = wf_random_new(3);
    assert_non_null(random);
    for (int round = 0; round < 500; round++) {
        double speed_ms[COUNT];
        const size_t first = gsl_rng_uniform_int(random, COUNT - 100), length = round % 2 ? LEAST : 0;
        for (size_t i = 0, flat = 0; i < COUNT; i++) {
            const bool missing = gsl_rng_uniform(random) < 0.2, still = i >= first && flat < length;
            speed_ms[i] = missing ? NAN : 5 + gsl_rng_uniform(random) * (still ? 0.1 : 9);
            flat += still && !missing;
        }
        wf_sensor cup = wf_sensor_new(WF_SENSOR_SPEED, "speed");
        assert_ok(wf_sensor_set_speeds(&cup, speed_ms, COUNT, NULL));
        wf_survey_sensor(&cup, NULL, COUNT);
        cup.step_s = 600;
        assert_int_equal(wf_may_stand_still(&cup, 0.1, LEAST * cup.step_s), length > 0);
        wf_sensor_free(&cup);
    }
    gsl_rng_free(random);
}

TEST(many_draws_at_once_are_those_of_gsl)
{
    gsl_rng *quick = wf_random_new(9), *plain = wf_random_new(9);
    assert_true(quick && plain);
    for (uint64_t bound = 1; bound < UINT32_MAX; bound = 3 * bound + 1) {
        uint32_t draws[200];
        wf_draw_below(quick, (uint32_t)bound, draws, WF_COUNT(draws));
        for (size_t i = 0; i < WF_COUNT(draws); i++)
            assert_int_equal(draws[i], gsl_rng_uniform_int(plain, bound));
    }
    gsl_rng_free(quick);
    gsl_rng_free(plain);
}
