#include "analysis/analysis.h"

#include "analysis/options/options.h"
#include "core/base/machine/crew.h"
#include "core/fit/judgement/dependence.h"
#include "core/series/derived/average.h"
#include "core/series/derived/memo.h"
#include "core/site/energy.h"

#include <stdlib.h>
#include <string.h>

static void drop_results(wf_analysis *analysis)
{
    wf_cache_drop(analysis);
    wf_subset_free(&analysis->subset);
    wf_evidence_free(&analysis->evidence);
    analysis->has_fits = false;
}

void wf_analysis_clear(wf_analysis *analysis)
{
    drop_results(analysis);
    if (analysis->pinned)
        wf_analysis_clear(analysis->pinned);
    free(analysis->pinned);
    analysis->pinned = NULL;
    wf_memo_free(analysis->memo);
    analysis->memo = NULL;
    wf_subset_free(&analysis->passing.records);
    wf_series_free(analysis->averaged);
    wf_cleaned_free(&analysis->cleaned);
    analysis->averaged = NULL;
    analysis->as_read = analysis->marked = analysis->station = analysis->series = NULL;
}

/* Suspects are left out before they can spoil a mean. The means are not searched for suspects. */
static wf_status average(wf_analysis *analysis, wf_error *error)
{
    const wf_selection usable = {.exclude_suspect = analysis->settings.selection.exclude_suspect};
    wf_subset records;
    wf_status status = wf_select(analysis->station, &usable, &records, error);
    if (status == WF_OK)
        status = wf_average(&records, analysis->settings.average_s, &analysis->averaged, error);
    wf_subset_free(&records);
    return status;
}

/* After a failure the station stands as it was read, and the next start tries again. */
static wf_status clean(wf_analysis *analysis, const wf_series *station, wf_error *error)
{
    const wf_status status = wf_clean(station, &analysis->settings, &analysis->cleaned, error);
    if (status != WF_OK)
        wf_cleaned_free(&analysis->cleaned);
    analysis->as_read = status == WF_OK ? station : NULL;
    analysis->marked = analysis->cleaned.marked ? analysis->cleaned.marked : station;
    analysis->station = analysis->cleaned.blanked ? analysis->cleaned.blanked : analysis->marked;
    return status;
}

static wf_status place(wf_analysis *analysis, wf_error *error)
{
    const wf_site *site = &analysis->settings.site;
    analysis->profile = wf_profile_of(&analysis->subset, site, !isnan(site->hub_height_m));
    analysis->hub_m = wf_or(site->hub_height_m, analysis->profile.height_m);
    analysis->scaling = (wf_scaling){.calm_ms = analysis->settings.selection.calm_ms,
                                     .factor = wf_profile_factor(&analysis->profile, analysis->hub_m)};
    analysis->air = wf_air_of(&analysis->subset, site, NULL);
    if (isnan(analysis->scaling.factor))
        return wf_fail(error, WF_ERR_NO_RESULT,
                       "the log law needs heights above the roughness length of %g m (--roughness)",
                       site->roughness_m);
    if (analysis->scaling.factor > 20 || analysis->scaling.factor < 0.05)
        return wf_fail(error, WF_ERR_NO_RESULT,
                       "going from %g m to %g m would multiply the speeds by %.3g (--hub-height)",
                       analysis->profile.height_m, analysis->hub_m, analysis->scaling.factor);
    return WF_OK;
}

static const wf_turbine *nearest_curve(const wf_extras *extras, double rho_kg_m3)
{
    const wf_turbine *curves = extras->curves.items, *nearest = curves;
    for (size_t i = 1; i < extras->curves.count; i++)
        if (fabs(curves[i].rho_kg_m3 - rho_kg_m3) < fabs(nearest->rho_kg_m3 - rho_kg_m3))
            nearest = &curves[i];
    return nearest;
}

static bool same_atlas_point(const wf_site *one, const wf_site *other)
{
    return wf_or(one->hub_height_m, 0) == wf_or(other->hub_height_m, 0) &&
           wf_or(one->roughness_m, 0) == wf_or(other->roughness_m, 0);
}

/* Whether the evidence can stay: nothing has changed but which methods are chosen, and how they are ranked.
 */
static bool only_methods_differ(const wf_analysis *analysis, const wf_settings *settings,
                                const wf_extras *extras)
{
    if (!analysis->evidence.shares || !extras || analysis->reference != extras->reference)
        return false;
    for (const wf_option *option = wf_options; option < wf_options + wf_option_count; option++)
        if (option->offset != offsetof(wf_settings, fitting.skip_method) &&
            option->offset != offsetof(wf_settings, fitting.rank) &&
            memcmp(wf_option_value(option, &analysis->settings), wf_option_value(option, settings),
                   option->size) != 0)
            return false;
    return true;
}

wf_status wf_analysis_start(wf_analysis *analysis, const wf_series *station, const wf_settings *settings,
                            const wf_extras *extras, wf_error *error)
{
    if (analysis->as_read != station || analysis->settings.average_s != settings->average_s ||
        wf_cleaning_differs(station, &analysis->settings, settings) ||
        (station->atlas && !same_atlas_point(&analysis->settings.site, &settings->site)))
        wf_analysis_clear(analysis);
    const bool evidence_stays = only_methods_differ(analysis, settings, extras);
    analysis->settings = *settings;
    if (evidence_stays) {
        wf_cache_drop(analysis);
        analysis->has_fits = false;
        analysis->evidence.rules = settings->fitting;
        analysis->turbine = nearest_curve(extras, analysis->air.rho_kg_m3);
        return WF_OK;
    }
    drop_results(analysis);

    wf_status status = analysis->as_read ? WF_OK : clean(analysis, station, error);
    analysis->series = analysis->station;
    if (status == WF_OK && settings->average_s > 0 && !analysis->averaged)
        status = average(analysis, error);
    if (analysis->averaged)
        analysis->series = analysis->averaged;
    if (status == WF_OK)
        status = analysis->starts_often
                     ? wf_select_again(analysis->series, &settings->selection, &analysis->passing,
                                       &analysis->subset, error)
                     : wf_select(analysis->series, &settings->selection, &analysis->subset, error);
    if (status != WF_OK)
        return status;
    if (analysis->starts_often && !analysis->memo)
        analysis->memo = wf_memo_new(analysis->series);
    analysis->subset.memo = analysis->memo;
    if (analysis->subset.count == 0) {
        wf_explain_empty(analysis->series, &settings->selection, error);
        return WF_ERR_NO_RESULT;
    }
    status = place(analysis, error);
    analysis->turbine = extras ? nearest_curve(extras, analysis->air.rho_kg_m3) : NULL;
    analysis->reference = extras ? extras->reference : NULL;
    return status == WF_OK ? wf_analysis_part(analysis, &analysis->subset, &analysis->evidence, error)
                           : status;
}

wf_status wf_analysis_part(const wf_analysis *analysis, const wf_subset *part, wf_evidence *evidence,
                           wf_error *error)
{
    wf_sample sample;
    wf_status status = wf_sample_of_subset(part, analysis->scaling, &sample, error);
    if (status == WF_OK)
        status =
            wf_evidence_make(&sample, &analysis->settings.fitting, analysis->air.rho_kg_m3, evidence, error);
    if (status == WF_OK)
        evidence->dependence = wf_dependence_of(part, &evidence->sample);
    return status;
}

wf_status wf_analysis_period(const wf_analysis *analysis, wf_period period, wf_evidence *evidence,
                             wf_error *error)
{
    wf_subset part;
    wf_status status = wf_subset_of_period(&analysis->subset, period, &part, error);
    if (status == WF_OK)
        status = part.count ? wf_analysis_part(analysis, &part, evidence, error)
                            : wf_fail(error, WF_ERR_NO_RESULT, "no records");
    wf_subset_free(&part);
    return status;
}

const wf_fits *wf_analysis_fits(wf_analysis *analysis)
{
    if (!analysis->has_fits) {
        analysis->evidence.threads = wf_threads_for(analysis->subset.count);
        wf_fit_all(&analysis->evidence, analysis->cancel, &analysis->fits);
        analysis->has_fits = !wf_cancelled(analysis);
    }
    return &analysis->fits;
}

wf_status wf_need_times(const wf_analysis *analysis, wf_error *reason)
{
    return analysis->series->time_s ? WF_OK
                                    : wf_fail(reason, WF_ERR_NO_RESULT, "these records have no times");
}

wf_resampling wf_analysis_resampling(const wf_analysis *analysis)
{
    return (wf_resampling){.scaling = analysis->scaling,
                           .rho_kg_m3 = analysis->air.rho_kg_m3,
                           .turbine = analysis->turbine,
                           .powers = wf_turbine_powers,
                           .seed = (unsigned long)analysis->settings.seed,
                           .replicates = WF_REPLICATES};
}

wf_pooling wf_analysis_pooling(const wf_analysis *analysis)
{
    return (wf_pooling){.subset = &analysis->subset,
                        .selection = &analysis->settings.selection,
                        .resampling = wf_analysis_resampling(analysis),
                        .completions = (int)wf_or(analysis->settings.impute, 5),
                        .cancel = analysis->cancel};
}

void wf_analysis_branch(const wf_analysis *trunk, wf_analysis *branch)
{
    *branch = *trunk;
    branch->cache = NULL;
    branch->neighbours = NULL;
    branch->pinned = NULL;
    branch->starts_often = false;
    branch->subset.memo = NULL;
}
