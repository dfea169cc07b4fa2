/* The grade, the ties and the refusals of weibull-iml, on samples whose answers can be worked out apart. */
#include <stdlib.h>

#include "core/fit/judgement/ties.h"
#include "core/fit/verdict.h"
#include "support/made.h"

#define KNOT_MS (1852.0 / 3600)

enum { LEVELS = 400 };

/* The counts that endless records of a Weibull would have, scaled to `n`. */
typedef struct ideal {
    wf_weibull truth;
    double n, step_ms;
    double threshold_ms; /* speeds that round to less are logged as 0 */
    double dead_share;   /* of all records, logged as 0 whatever the wind */
    double strays;       /* more records, at the lowest step */
    double factor;       /* 0 for 1 */
} ideal;

static wf_evidence evidence_of_counts(wf_counts counts, double factor)
{
    wf_sample sample;
    wf_evidence evidence;
    assert_ok(wf_sample_of_counts(counts, (wf_scaling){.factor = factor}, &sample, NULL));
    assert_ok(wf_evidence_make(&sample, &(wf_fit_rules){0}, 1.225, &evidence, NULL));
    return evidence;
}

static wf_evidence evidence_of(ideal design)
{
    double speed_ms[LEVELS], count[LEVELS] = {design.n * design.dead_share, design.strays}, below = 0;
    for (size_t i = 0; i < LEVELS; i++) {
        speed_ms[i] = (double)i * design.step_ms;
        const double through =
            round(design.n * (1 - design.dead_share) *
                  -expm1(-pow((speed_ms[i] + design.step_ms / 2) / design.truth.c, design.truth.k)));
        count[speed_ms[i] < design.threshold_ms ? 0 : i] += through - below;
        below = through;
    }
    return evidence_of_counts(
        (wf_counts){.size = LEVELS, .speed_ms = speed_ms, .count = count, .step_ms = design.step_ms},
        design.factor > 0 ? design.factor : 1);
}

static wf_fit fit_of_weibull(const wf_evidence *evidence, double k, double c_ms)
{
    const wf_model model = {.family = &wf_family_weibull, .params.weibull = {.k = k, .c = c_ms}};
    return wf_fit_of_model(evidence, &wf_weibull_ml, &model);
}

static double dependence_of(size_t spell, int64_t step_s)
{
    double speed_ms[128];
    for (size_t i = 0; i < WF_COUNT(speed_ms); i++)
        speed_ms[i] = 2 + 2 * (double)(i / spell % 4);
    wf_series *series = wf_make_series((wf_columns_made){
        .count = WF_COUNT(speed_ms), .speed_ms = speed_ms, .start_s = wf_day(2021, 1, 1), .step_s = step_s});
    wf_analysis *analysis = wf_make_analysis(series, "hub-height=37");
    const double dependence = analysis->evidence.dependence;
    wf_unmake(analysis, series);
    return dependence;
}

/* Eight blocks of 16, each all in one quarter: chi-square is 128 · 3, on 7 · 3 degrees of freedom. Spells of
 * 8 put each block in two quarters, for a third of that. */
TEST(long_spells_make_records_worth_less)
{
    assert_relative(dependence_of(16, 3600), 384.0 / 21, 1e-12);
    assert_relative(dependence_of(16, 0), 384.0 / 21, 1e-12);
    assert_relative(dependence_of(8, 3600), 128.0 / 21, 1e-12);
    assert_relative(dependence_of(1, 3600), 1.0, 1e-12);
}

/* Past 200,000 records only some of the blocks are read. */
TEST(a_long_record_has_the_dependence_of_its_weather)
{
    double dependence[2];
    for (size_t i = 0; i < 2; i++) {
        wf_series *series = wf_make_simulated(wf_plain_design(2, 7, i ? 700000 : 150000, 0.93, 5));
        wf_analysis *analysis = wf_make_analysis(series, "");
        dependence[i] = analysis->evidence.dependence;
        wf_unmake(analysis, series);
    }
    assert_between(dependence[0], 6, 14);
    assert_relative(dependence[1], dependence[0], 0.1);
}

/* G(1.5), G(2.5) and G(3.5) are 0.2212, 0.5006 and 0.7436, against 0.1, 0.4 and 0.8; the mean cube is 26.1.
 */
TEST(the_gaps_of_four_speeds_by_hand)
{
    wf_evidence evidence = evidence_of_counts(
        (wf_counts){
            .size = 4, .speed_ms = (double[]){1, 2, 3, 4}, .count = (double[]){10, 30, 40, 20}, .step_ms = 1},
        1);
    const wf_fit fit = fit_of_weibull(&evidence, 2, 3);
    assert_near(fit.grading.time_gap_pct, 12.120, 0.001);
    assert_near(fit.grading.power_gap_pct, 16.409, 0.001);
    assert_int_equal(fit.grading.grade, WF_RATING_POOR);
    wf_evidence_free(&evidence);
}

/* A scale that is too high by 0.5, 1.2, 2.4 and 4 % gives 1.5, 3.6, 7.4 and 12.5 % too much power. */
TEST(the_grade_falls_with_the_power_error)
{
    static const double scales[] = {1.005, 1.012, 1.024, 1.04};
    wf_evidence evidence = evidence_of((ideal){.truth = {2, 7}, .n = 1e6, .step_ms = 0.1});
    for (size_t i = 0; i < WF_COUNT(scales); i++)
        assert_int_equal(fit_of_weibull(&evidence, 2, 7 * scales[i]).grading.grade, i);
    wf_evidence_free(&evidence);
}

TEST(the_truth_grades_excellent_at_any_step_and_height)
{
    static const double steps_ms[] = {0.1, 1 / 3.6, 0.44704, KNOT_MS, 1}, factors[] = {1, 1.17, 1.35, 0.8};
    for (size_t s = 0; s < WF_COUNT(steps_ms); s++)
        for (size_t f = 0; f < WF_COUNT(factors); f++) {
            wf_evidence evidence = evidence_of(
                (ideal){.truth = {2.3, 6}, .n = 1e5, .step_ms = steps_ms[s], .factor = factors[f]});
            const wf_grading grading = wf_fit_method(&evidence, &wf_weibull_iml).grading;
            assert_int_equal(grading.grade, WF_RATING_EXCELLENT);
            assert_between(fmax(grading.time_gap_pct, grading.power_gap_pct), 0, 0.1);
            wf_evidence_free(&evidence);
        }
}

/* Summing the rounded Weibull knot by knot into the 26 bins gives an RRMSE of 7.639. */
TEST(aliasing_is_the_rrmse_that_the_truth_gets)
{
    wf_evidence knots = evidence_of((ideal){.truth = {2, 5}, .n = 1e6, .step_ms = KNOT_MS});
    const wf_fit truth = fit_of_weibull(&knots, 2, 5);
    assert_relative(truth.metric[WF_METRIC_RRMSE], 7.639, 0.02);
    assert_relative(knots.aliasing_pct, 7.639, 0.05);
    assert_true(truth.aliased);
    wf_evidence_free(&knots);
    wf_evidence whole = evidence_of((ideal){.truth = {2, 5}, .n = 1e6, .step_ms = 1});
    assert_near(whole.aliasing_pct, 0, 1e-9);
    assert_false(fit_of_weibull(&whole, 2, 5).aliased);
    wf_evidence_free(&whole);
}

/* The standard error of ln k is 0.78/√n, so k = 2.2 gains (ln 1.1/0.78)²·n = 0.015·n over Rayleigh. That
 * passes 6.6 at about 450 records. */
TEST(rayleigh_is_named_until_the_effective_records_can_tell)
{
    wf_evidence evidence = evidence_of((ideal){.truth = {2.2, 7}, .n = 1e5, .step_ms = 0.1});
    wf_fits fits;
    evidence.dependence = 1e5 / 350;
    wf_fit_all(&evidence, NULL, &fits);
    assert_ptr_equal(wf_choice_in(&fits, WF_CONTEST_SHAPE).named->method, &wf_rayleigh);
    assert_int_equal(wf_fit_by(&fits, &wf_weibull_ml)->standing[WF_CONTEST_SHAPE], WF_STANDING_TIED);
    /* It is 9 % high, so it cannot stand for the energy. */
    assert_int_equal(wf_fit_by(&fits, &wf_rayleigh)->standing[WF_CONTEST_ENERGY], WF_STANDING_OUT);
    evidence.dependence = 1e5 / 550;
    wf_find_ties(&evidence, &fits, NULL);
    assert_int_equal(wf_fit_by(&fits, &wf_rayleigh)->standing[WF_CONTEST_SHAPE], WF_STANDING_OUT);
    assert_ptr_equal(wf_choice_in(&fits, WF_CONTEST_SHAPE).named->model.family, &wf_family_weibull);
    wf_evidence_free(&evidence);
}

TEST(strays_do_not_move_the_threshold)
{
    for (int strays = 0; strays <= 40; strays += 20) {
        wf_evidence evidence = evidence_of(
            (ideal){.truth = {2.6, 4}, .n = 1e4, .step_ms = 0.1, .threshold_ms = 1.45, .strays = strays});
        const wf_fit fit = wf_fit_method(&evidence, &wf_weibull_iml);
        assert_relative(fit.model.params.weibull.k, 2.6, 0.01);
        assert_near(fit.model.calm_below_ms, 1.45, 0.03);
        assert_int_equal(fit.grading.grade, WF_RATING_EXCELLENT);
        wf_evidence_free(&evidence);
    }
}

TEST(a_stiff_cup_is_fitted_and_a_dead_one_refused)
{
    wf_evidence stiff =
        evidence_of((ideal){.truth = {1.7, 3}, .n = 1e4, .step_ms = KNOT_MS, .threshold_ms = 2});
    assert_between(stiff.sample.calm_share, 0.3, 0.4);
    assert_relative(wf_fit_method(&stiff, &wf_weibull_iml).model.params.weibull.k, 1.7, 0.005);
    wf_evidence_free(&stiff);
    wf_evidence dead = evidence_of((ideal){.truth = {2, 6}, .n = 1e4, .step_ms = 0.1, .dead_share = 0.2});
    const wf_fit refused = wf_fit_method(&dead, &wf_weibull_iml);
    assert_false(refused.made);
    assert_contains(refused.reason, "the calms are not a Weibull's tail");
    assert_int_equal(refused.grading.grade, WF_RATING_NONE);
    wf_evidence_free(&dead);
}
