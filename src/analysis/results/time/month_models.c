#include "analysis/results/time/month_models.h"

#include <stdlib.h>

static size_t followed_methods(const wf_fit_rules *rules, const wf_estimator *methods[WF_MOST_FOLLOWED])
{
    size_t count = 0;
    for (size_t m = 0; m < WF_METHODS; m++) {
        if (rules->skip_method[m])
            continue;
        if (count == WF_MOST_FOLLOWED)
            return 1;
        methods[count++] = wf_estimators[m];
    }
    return count;
}

static wf_month_model model_of(const wf_evidence *evidence, const wf_estimator *method)
{
    wf_model model;
    if (!evidence || wf_estimate(evidence, method, NULL, &model, NULL) != WF_OK)
        return (wf_month_model){.shape_and_scale = {.k = NAN, .c = NAN}, .power_density_w_m2 = NAN};
    return (wf_month_model){.made = true,
                            .model = model,
                            .shape_and_scale = model.family->shape_and_scale(&model.params),
                            .power_density_w_m2 = wf_model_power_density(&model, evidence->rho_kg_m3)};
}

static wf_status add_month(const wf_analysis *analysis, wf_period period, wf_month_models *all,
                           wf_error *reason)
{
    wf_evidence evidence = {0};
    const wf_status status = wf_analysis_period(analysis, period, &evidence, reason);
    if (status != WF_OK && status != WF_ERR_NO_RESULT)
        return status;
    const bool has_records = status == WF_OK, with_shares = has_records && period.year == 0;
    wf_modelled_month *month = &all->months[all->count++];
    month->measured_w_m2 = has_records ? evidence.summary.power_density_w_m2 : NAN;
    month->shares = with_shares ? wf_bin_shares(&analysis->evidence.bins, &evidence.sample.windy) : NULL;
    for (size_t m = 0; m < all->method_count; m++)
        month->models[m] = model_of(has_records ? &evidence : NULL, all->methods[m]);
    wf_evidence_free(&evidence);
    return with_shares && !month->shares ? wf_out_of_memory(reason) : WF_OK;
}

/* `first` and `last` are month indexes. Those of year 0 stand for the calendar months of any year. */
static wf_status find_models(const wf_analysis *analysis, int first, int last, wf_month_models *all,
                             wf_error *reason)
{
    all->method_count = followed_methods(&analysis->settings.fitting, all->methods);
    all->first_month_index = first;
    all->months = calloc((size_t)(last - first) + 1, sizeof *all->months);
    if (!all->months)
        return wf_out_of_memory(reason);
    wf_status status = WF_OK;
    for (int index = first; index <= last && status == WF_OK && !wf_cancelled(analysis); index++)
        status = add_month(analysis, (wf_period){.year = index / WF_MONTHS, .month = index % WF_MONTHS + 1},
                           all, reason);
    return status;
}

static void free_models(wf_month_models *all)
{
    for (size_t i = 0; i < all->count; i++)
        free(all->months[i].shares);
    free(all->months);
}

static wf_status find_calendar(wf_analysis *analysis, wf_month_models *all, wf_error *reason)
{
    const wf_status status = wf_need_times(analysis, reason);
    return status == WF_OK ? find_models(analysis, 0, WF_MONTHS - 1, all, reason) : status;
}

WF_RESULT(wf_month_models, wf_analysis_calendar_models, find_calendar, free_models)

static wf_status find_over_time(wf_analysis *analysis, wf_month_models *all, wf_error *reason)
{
    if (wf_need_times(analysis, reason) != WF_OK)
        return WF_ERR_NO_RESULT;
    const wf_subset *subset = &analysis->subset;
    const int first = subset->runs[0].month_index, last = subset->runs[subset->run_count - 1].month_index;
    if (first == last)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "the selection holds a single month, so nothing can be charted over time");
    return find_models(analysis, first, last, all, reason);
}

WF_RESULT(wf_month_models, wf_analysis_models_over_time, find_over_time, free_models)
