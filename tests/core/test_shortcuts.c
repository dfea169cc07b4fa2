/* Each quick way to a figure against the plain way. */
#include <stdio.h>
#include <stdlib.h>

#include "analysis/results/site/rose.h"
#include "analysis/results/time/periods.h"
#include "core/base/numeral.h"
#include "core/base/random.h"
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
    wf_days days[2];
    assert_ok(wf_days_of(&kept->subset, &days[0], NULL));
    assert_ok(wf_days_of(&fresh->subset, &days[1], NULL));
    assert_memory_equal(days[0].mean_ms, days[1].mean_ms, days[0].count * sizeof *days[0].mean_ms);
    wf_days_free(&days[0]);
    wf_days_free(&days[1]);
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
    wf_simulation design = wf_plain_design(2, 7, 60000, 0.9, 2);
    design.terrain = WF_TERRAIN_HIGHLAND;
    design.step_s = 600;
    design.instrument.step_ms = step_ms;
    wf_series *series = wf_make_simulated(design);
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
