#include "core/fit/fit.h"

#include <stdlib.h>

#include "core/base/machine/crew.h"
#include "core/fit/estimators/weibull.h"
#include "core/fit/judgement/aliasing.h"
#include "core/fit/judgement/ties.h"

wf_status wf_evidence_make(wf_sample *sample, const wf_fit_rules *rules, double rho_kg_m3,
                           wf_evidence *evidence, wf_error *error)
{
    wf_numerics_ready();
    *evidence = (wf_evidence){.sample = *sample,
                              .summary = wf_summarise(sample, rho_kg_m3, rules->exceed_ms),
                              .rules = *rules,
                              .rho_kg_m3 = rho_kg_m3,
                              .bins = wf_bins_for(sample, rules->bin_ms),
                              .power_bins = wf_power_bins_for(sample),
                              .dependence = 1};
    wf_cells_of(sample, &evidence->cells);
    evidence->aliasing_pct = wf_aliasing_pct(sample, &evidence->power_bins);
    evidence->shares = wf_bin_shares(&evidence->bins, &sample->windy);
    evidence->shares_with_calms = wf_bin_shares(&evidence->bins, &sample->all);
    evidence->power_shares = wf_bin_shares(&evidence->power_bins, &sample->windy);
    *sample = (wf_sample){0};
    if (evidence->shares && evidence->shares_with_calms && evidence->power_shares)
        return WF_OK;
    wf_evidence_free(evidence);
    return wf_out_of_memory(error);
}

void wf_evidence_free(wf_evidence *evidence)
{
    wf_sample_free(&evidence->sample);
    free(evidence->shares);
    free(evidence->shares_with_calms);
    free(evidence->power_shares);
    *evidence = (wf_evidence){0};
}

static wf_status check_fittable(const wf_speeds *windy, wf_error *reason)
{
    if (windy->n == 0)
        return wf_fail(reason, WF_ERR_NO_RESULT, "every record is calm");
    if (windy->n < WF_LEAST_FIT_RECORDS)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       wf_plural("a fit needs %d non-calm records, and there is %.0f",
                                 "a fit needs %d non-calm records, and there are %.0f", (size_t)windy->n),
                       WF_LEAST_FIT_RECORDS, windy->n);
    if (windy->size < 2)
        return wf_fail(reason, WF_ERR_NO_RESULT, "the speed is constant, at %.4g m/s", windy->mean_ms);
    return WF_OK;
}

static bool has_sound_params(const wf_model *model)
{
    for (size_t i = 0; i < model->family->param_count; i++) {
        const bool may_be_negative = model->family->may_be_negative[i];
        if (!isfinite(model->params.value[i]) || (model->params.value[i] <= 0 && !may_be_negative))
            return false;
    }
    return true;
}

wf_status wf_estimate(const wf_evidence *evidence, const wf_estimator *method, wf_working *working,
                      wf_model *model, wf_error *reason)
{
    const wf_sample *sample = &evidence->sample;
    wf_status status = check_fittable(&sample->windy, reason);
    if (status != WF_OK)
        return status;
    const bool with_calms = evidence->rules.calms == WF_CALMS_INCLUDE && method->takes_calms;
    const wf_estimation in = {.sample = sample,
                              .speeds = with_calms ? &sample->all : &sample->windy,
                              .bins = &evidence->bins,
                              .shares = with_calms ? evidence->shares_with_calms : evidence->shares,
                              .dependence = evidence->dependence,
                              .working = working};
    wf_step(working, "%.0f %srecords: mean = %.5g m/s, sd = %.5g m/s", in.speeds->n,
            in.speeds->n < sample->all.n ? "non-calm " : "", in.speeds->mean_ms, in.speeds->sd_ms);
    *model = (wf_model){.family = method->family, .calm_share = with_calms ? 0 : sample->calm_share};
    status = method->estimate(&in, model, reason);
    if (status == WF_OK && !has_sound_params(model))
        return wf_fail(reason, WF_ERR_NO_RESULT, "the method gives no usable parameters for these speeds");
    return status;
}

wf_weibull wf_plain_weibull(const wf_sample *sample)
{
    wf_weibull weibull;
    if (check_fittable(&sample->windy, NULL) == WF_OK &&
        wf_weibull_likeliest(&sample->windy, NULL, &weibull, NULL) == WF_OK)
        return weibull;
    return (wf_weibull){.k = NAN, .c = NAN};
}

double wf_fitted_share(const wf_model *model, const wf_bins *bins, size_t bin)
{
    return wf_windy_cdf(model, wf_bin_edge(bins, bin + 1)) -
           (bin ? wf_windy_cdf(model, wf_bin_edge(bins, bin)) : 0);
}

static void fitted_shares(const wf_model *model, const wf_bins *bins, double *shares)
{
    for (size_t i = 0; i < bins->size; i++)
        shares[i] = wf_bin_edge(bins, i + 1);
    wf_shares_between(model, shares, bins->size, shares);
}

bool wf_compare(const wf_evidence *evidence, const wf_fit *fit, wf_comparison *comparison)
{
    const size_t size = evidence->bins.size, power_size = evidence->power_bins.size;
    double *storage = calloc(size + 2 * power_size, sizeof *storage);
    if (!storage)
        return false;
    const wf_model *model = &fit->model;
    *comparison = (wf_comparison){
        .model = model,
        .param_count = wf_free_params(fit->method),
        .windy = &evidence->sample.windy,
        .bins = &evidence->bins,
        .shares = {.size = size, .measured = evidence->shares, .fitted = storage},
        .power = {.size = power_size, .measured = storage + size, .fitted = storage + size + power_size},
        .measured_w_m2 = evidence->summary.power_density_w_m2,
        .fitted_w_m2 = fit->power_density_w_m2,
    };
    fitted_shares(model, &evidence->bins, comparison->shares.fitted);
    if (evidence->only_to_name && wf_metrics[evidence->rules.rank]->pairing != WF_PAIRING_POWER)
        return true;
    fitted_shares(model, &evidence->power_bins, comparison->power.fitted);
    const double windy_share = 1 - evidence->sample.calm_share;
    const double fitted_windy_share = model->calm_below_ms > 0 ? windy_share : 1 - model->calm_share;
    for (size_t i = 0; i < power_size; i++) {
        const double w_m2 = 0.5 * evidence->rho_kg_m3 * wf_cube((double)i);
        comparison->power.measured[i] = w_m2 * windy_share * evidence->power_shares[i];
        comparison->power.fitted[i] *= w_m2 * fitted_windy_share;
    }
    return true;
}

void wf_comparison_free(wf_comparison *comparison)
{
    free(comparison->shares.fitted);
    *comparison = (wf_comparison){0};
}

static wf_fit no_fit(const wf_estimator *method, const char *reason)
{
    wf_fit fit = {.method = method,
                  .power_density_w_m2 = NAN,
                  .exceedance = NAN,
                  .grading = {.time_gap_pct = NAN, .power_gap_pct = NAN, .grade = WF_RATING_NONE}};
    for (size_t m = 0; m < WF_METRICS; m++)
        fit.metric[m] = NAN;
    wf_copy(fit.reason, sizeof fit.reason, reason);
    return fit;
}

static double finite_or_nan(double value)
{
    return isfinite(value) ? value : NAN;
}

wf_fit wf_fit_of_model(const wf_evidence *evidence, const wf_estimator *method, const wf_model *model)
{
    wf_fit fit = {.method = method,
                  .made = true,
                  .model = *model,
                  .power_density_w_m2 = finite_or_nan(wf_model_power_density(model, evidence->rho_kg_m3)),
                  .exceedance = wf_model_exceedance(model, evidence->rules.exceed_ms)};
    if (isnan(fit.power_density_w_m2))
        wf_copy(fit.reason, sizeof fit.reason, model->family->no_mean_cube);
    wf_comparison comparison;
    if (!wf_compare(evidence, &fit, &comparison))
        return no_fit(method, "not enough memory");
    for (size_t m = 0; m < WF_METRICS; m++) {
        const bool has_say = m == evidence->rules.rank || m == WF_METRIC_RMSE || m == WF_METRIC_POWER_ERROR;
        fit.metric[m] =
            has_say || !evidence->only_to_name ? finite_or_nan(wf_metrics[m]->measure(&comparison)) : NAN;
    }
    wf_comparison_free(&comparison);
    fit.aliased = evidence->aliasing_pct >= WF_ALIASING_LIMIT_PCT;
    fit.grading =
        wf_grade(&evidence->sample, &evidence->cells, model, fit.metric[WF_METRIC_POWER_ERROR], NULL);
    return fit;
}

wf_fit wf_fit_method(const wf_evidence *evidence, const wf_estimator *method)
{
    wf_model model;
    wf_error reason;
    if (wf_estimate(evidence, method, NULL, &model, &reason) != WF_OK)
        return no_fit(method, reason.message);
    return wf_fit_of_model(evidence, method, &model);
}

static bool ranks_before(const wf_fit *one, const wf_fit *other, wf_metric metric)
{
    if (one->made != other->made)
        return one->made;
    return wf_metric_badness(metric, one->metric[metric]) < wf_metric_badness(metric, other->metric[metric]);
}

typedef struct fitting {
    wf_shared_work parts;
    const wf_evidence *evidence;
    const atomic_bool *cancel;
    wf_fit by_method[WF_METHODS]; /* without a method where it was not tried */
} fitting;

/* The last methods take longest, and so go first. */
static void fit_one(wf_shared_work *parts, size_t part)
{
    fitting *job = (fitting *)parts;
    const size_t m = WF_METHODS - 1 - part;
    if (!job->evidence->rules.skip_method[m] && !(job->cancel && *job->cancel))
        job->by_method[m] = wf_fit_method(job->evidence, wf_estimators[m]);
}

void wf_fit_all(const wf_evidence *evidence, const atomic_bool *cancel, wf_fits *fits)
{
    fitting job = {.parts = {.count = WF_METHODS, .run = fit_one}, .evidence = evidence, .cancel = cancel};
    wf_run_parts(&job.parts, evidence->threads);
    fits->count = 0;
    for (const wf_fit *fit = job.by_method; fit < job.by_method + WF_METHODS; fit++) {
        if (!fit->method)
            continue;
        size_t at = fits->count++;
        for (; at > 0 && ranks_before(fit, &fits->items[at - 1], evidence->rules.rank); at--)
            fits->items[at] = fits->items[at - 1];
        fits->items[at] = *fit;
    }
    wf_find_ties(evidence, fits, NULL);
}

const wf_fit *wf_fit_by(const wf_fits *fits, const wf_estimator *method)
{
    for (size_t i = 0; i < fits->count; i++)
        if (fits->items[i].method == method)
            return &fits->items[i];
    return NULL;
}
