/* The library's figures of the selection and the site. */
#include "analysis/caveats.h"
#include "analysis/explain/break_words.h"
#include "analysis/results/energy/intervals.h"
#include "analysis/results/energy/years.h"
#include "analysis/results/energy/yield.h"
#include "analysis/results/estimate/estimate.h"
#include "analysis/results/estimate/long_term.h"
#include "analysis/results/fit/verdict.h"
#include "analysis/results/fit/weibull.h"
#include "analysis/results/records/coverage.h"
#include "analysis/results/site/shear.h"
#include "analysis/results/site/turbulence.h"
#include "api/result.h"
#include "core/series/derived/atlas.h"

/* To the caller a result is constant. It comes from malloc, so its cache may change behind that. */
static wf_result *lock(const wf_result *result)
{
    wf_result *locked = (wf_result *)result;
    pthread_mutex_lock(&locked->lock);
    locked->analysis.fault = WF_OK;
    return locked;
}

static void unlock(wf_result *result)
{
    pthread_mutex_unlock(&result->lock);
}

static double long_term_figure(const wf_correction *correction, wf_statistic statistic)
{
    switch (statistic) {
    case WF_STAT_LONG_TERM_MEAN:
        return correction->mean_ms;
    case WF_STAT_LONG_TERM_K:
        return correction->weibull.k;
    case WF_STAT_LONG_TERM_C:
        return correction->weibull.c;
    case WF_STAT_LONG_TERM_POWER_DENSITY:
        return correction->power_density_w_m2;
    case WF_STAT_LONG_TERM_GROSS_ENERGY:
        return correction->production.gross_kwh;
    case WF_STAT_LONG_TERM_NET_ENERGY:
        return correction->production.net_kwh;
    case WF_STAT_LONG_TERM_R2:
        return correction->relation.r2;
    default:
        return NAN;
    }
}

static double estimate_figure(const wf_bridge *bridge, wf_statistic statistic, wf_error *reason)
{
    if (bridge->too_short)
        wf_error_set(reason, "%s", WF_TOO_SHORT);
    else if (bridge->no_range)
        wf_error_set(reason, "%s", WF_NO_RANGE);
    switch (statistic) {
    case WF_STAT_ESTIMATE_MEAN:
        return bridge->wind.mean_ms;
    case WF_STAT_ESTIMATE_POWER_DENSITY:
        return bridge->wind.w_m2;
    case WF_STAT_ESTIMATE_AIR_DENSITY:
        return bridge->sound->air.rho_kg_m3;
    case WF_STAT_ESTIMATE_P50:
        return bridge->stages[WF_STAGE_P50].energy_kwh;
    case WF_STAT_ESTIMATE_P90:
        return bridge->stages[WF_STAGE_P90].energy_kwh;
    case WF_STAT_ESTIMATE_UNCERTAINTY:
        return bridge->too_short || bridge->no_range ? NAN : bridge->budget.total_pct;
    default:
        return NAN;
    }
}

/* NAN where it does not exist; `reason` is then set if the analysis has one. */
static double figure_of(wf_analysis *analysis, wf_statistic statistic, wf_error *reason)
{
    const wf_summary *summary = &analysis->evidence.summary;
    switch (statistic) {
    case WF_STAT_COUNT:
        return summary->n;
    case WF_STAT_MEAN:
        return summary->mean_ms;
    case WF_STAT_MEDIAN:
        return summary->median_ms;
    case WF_STAT_MAX:
        return summary->max_ms;
    case WF_STAT_SD:
        return summary->sd_ms;
    case WF_STAT_SKEWNESS:
        return summary->skewness;
    case WF_STAT_KURTOSIS:
        return summary->kurtosis;
    case WF_STAT_CALM_SHARE:
        return summary->calm_share;
    case WF_STAT_POWER_DENSITY:
        return summary->power_density_w_m2;
    case WF_STAT_EXCEEDANCE:
        return summary->exceedance;
    case WF_STAT_AIR_DENSITY:
        return analysis->air.rho_kg_m3;
    case WF_STAT_COVERAGE:
        return wf_analysis_coverage(analysis);
    case WF_STAT_WEIBULL_K:
        return wf_analysis_weibull(analysis).k;
    case WF_STAT_WEIBULL_C:
        return wf_analysis_weibull(analysis).c;
    case WF_STAT_MISPLACED_SHARE:
        return wf_analysis_verdict(analysis).misplaced_share;
    case WF_STAT_POWER_CLASS_10_M:
        return wf_analysis_classes(analysis).at_10;
    case WF_STAT_POWER_CLASS_50_M:
        return wf_analysis_classes(analysis).at_50;
    case WF_STAT_GROSS_ENERGY:
        return wf_analysis_yield(analysis).gross_kwh;
    case WF_STAT_NET_ENERGY:
        return wf_analysis_yield(analysis).net_kwh;
    case WF_STAT_GROSS_CAPACITY_FACTOR:
        return wf_analysis_yield(analysis).gross_capacity_factor;
    case WF_STAT_NET_CAPACITY_FACTOR:
        return wf_analysis_yield(analysis).net_capacity_factor;
    case WF_STAT_P50:
    case WF_STAT_P90: {
        const wf_bridge *bridge =
            wf_analysis_intervals(analysis, reason) ? wf_analysis_estimate(analysis, reason) : NULL;
        return !bridge ? NAN : statistic == WF_STAT_P50 ? bridge->wind_p50_kwh : bridge->wind_p90_kwh;
    }
    case WF_STAT_SHEAR_ALPHA: {
        const wf_mast_shear *shear = wf_analysis_shear(analysis, reason);
        return shear ? shear->overall.alpha : NAN;
    }
    case WF_STAT_WIND_50_YEARS: {
        const wf_extreme *extreme = wf_analysis_extreme(analysis, reason);
        return extreme ? extreme->level_ms.estimate : NAN;
    }
    case WF_STAT_LONG_TERM_MEAN:
    case WF_STAT_LONG_TERM_K:
    case WF_STAT_LONG_TERM_C:
    case WF_STAT_LONG_TERM_POWER_DENSITY:
    case WF_STAT_LONG_TERM_GROSS_ENERGY:
    case WF_STAT_LONG_TERM_NET_ENERGY:
    case WF_STAT_LONG_TERM_R2: {
        const wf_correction *correction = wf_analysis_long_term(analysis, reason);
        return correction ? long_term_figure(correction, statistic) : NAN;
    }
    case WF_STAT_ESTIMATE_MEAN:
    case WF_STAT_ESTIMATE_POWER_DENSITY:
    case WF_STAT_ESTIMATE_AIR_DENSITY:
    case WF_STAT_ESTIMATE_P50:
    case WF_STAT_ESTIMATE_P90:
    case WF_STAT_ESTIMATE_UNCERTAINTY: {
        const wf_bridge *bridge = wf_analysis_estimate(analysis, reason);
        return bridge ? estimate_figure(bridge, statistic, reason) : NAN;
    }
    }
    return NAN;
}

wf_status wf_result_figure(const wf_result *result, wf_statistic statistic, double *value, wf_error *error)
{
    wf_error reason = {"it does not exist for these records"};
    wf_result *locked = lock(result);
    *value = figure_of(&locked->analysis, statistic, &reason);
    const wf_status status =
        isnan(*value) ? wf_fail(error, wf_failure_of(&locked->analysis), "%s", reason.message) : WF_OK;
    unlock(locked);
    return status;
}

double wf_result_statistic(const wf_result *result, wf_statistic statistic)
{
    double value;
    wf_result_figure(result, statistic, &value, NULL);
    return value;
}

/* WF_RESAMPLED_COUNT for a statistic that the bootstrap does not follow. */
static wf_resampled resampled_of(wf_statistic statistic)
{
    switch (statistic) {
    case WF_STAT_MEAN:
        return WF_RESAMPLED_MEAN;
    case WF_STAT_WEIBULL_K:
        return WF_RESAMPLED_K;
    case WF_STAT_WEIBULL_C:
        return WF_RESAMPLED_C;
    case WF_STAT_POWER_DENSITY:
        return WF_RESAMPLED_POWER_DENSITY;
    case WF_STAT_GROSS_ENERGY:
    case WF_STAT_NET_ENERGY:
        return WF_RESAMPLED_ENERGY;
    default:
        return WF_RESAMPLED_COUNT;
    }
}

static wf_status find_interval(wf_analysis *analysis, wf_statistic statistic, wf_interval *interval,
                               wf_error *error)
{
    if (statistic == WF_STAT_WIND_50_YEARS) {
        const wf_extreme *extreme = wf_analysis_extreme(analysis, error);
        if (!extreme)
            return wf_failure_of(analysis);
        *interval = extreme->level_ms;
        return WF_OK;
    }
    const wf_resampled quantity = resampled_of(statistic);
    if (quantity == WF_RESAMPLED_COUNT)
        return wf_fail(error, WF_ERR_ARGUMENT, "this statistic has no interval");
    const wf_intervals *intervals = wf_analysis_intervals(analysis, error);
    if (!intervals)
        return wf_failure_of(analysis);
    *interval = statistic == WF_STAT_NET_ENERGY ? intervals->net_kwh : intervals->uncertainty.of[quantity];
    return isnan(interval->low) ? wf_fail(error, WF_ERR_NO_RESULT, "it does not exist for these records")
                                : WF_OK;
}

wf_status wf_result_interval(const wf_result *result, wf_statistic statistic, double *low, double *high,
                             wf_error *error)
{
    wf_interval interval = {.low = NAN, .high = NAN};
    wf_result *locked = lock(result);
    const wf_status status = find_interval(&locked->analysis, statistic, &interval, error);
    unlock(locked);
    *low = interval.low;
    *high = interval.high;
    return status;
}

static wf_choice_of_fit choice_for(const wf_result *result, wf_purpose purpose)
{
    wf_result *locked = lock(result);
    const wf_verdict verdict = wf_analysis_verdict(&locked->analysis);
    unlock(locked);
    return purpose == WF_PURPOSE_SHAPE    ? verdict.shape
           : purpose == WF_PURPOSE_ENERGY ? verdict.energy
                                          : (wf_choice_of_fit){0};
}

const char *wf_result_verdict(const wf_result *result, wf_purpose purpose)
{
    const wf_fit *fit = choice_for(result, purpose).named;
    return fit ? fit->method->id : NULL;
}

const char *wf_result_tie(const wf_result *result, wf_purpose purpose, size_t index)
{
    const wf_choice_of_fit choice = choice_for(result, purpose);
    return index < choice.tie_count ? choice.ties[index]->method->id : NULL;
}

const char *wf_result_step(const wf_result *result, size_t index, double *mean_ms, double *energy_kwh)
{
    wf_result *locked = lock(result);
    const wf_bridge *bridge = index < WF_STAGES ? wf_analysis_estimate(&locked->analysis, NULL) : NULL;
    *mean_ms = bridge ? bridge->stages[index].mean_ms : NAN;
    *energy_kwh = bridge ? bridge->stages[index].energy_kwh : NAN;
    unlock(locked);
    return bridge ? wf_stage_id((wf_stage)index) : NULL;
}

const char *wf_result_cause(const wf_result *result, size_t index, double *energy_pct, bool *assumed)
{
    wf_result *locked = lock(result);
    const wf_bridge *bridge = index < WF_CAUSES ? wf_analysis_estimate(&locked->analysis, NULL) : NULL;
    *energy_pct = bridge ? bridge->budget.of[index].energy_pct : NAN;
    *assumed = bridge && bridge->budget.of[index].basis == WF_BASIS_ASSUMED;
    unlock(locked);
    return bridge ? wf_cause_id((wf_cause)index) : NULL;
}

const char *wf_result_turbulence_class(const wf_result *result)
{
    wf_result *locked = lock(result);
    const wf_turbulence *turbulence = wf_analysis_turbulence(&locked->analysis, NULL);
    unlock(locked);
    return turbulence ? turbulence->iec_class : NULL;
}

static wf_status copy_breaks(const wf_result *result, wf_record record, wf_breaks *breaks, wf_error *error)
{
    if (record != WF_RECORD_STATION && record != WF_RECORD_REFERENCE)
        return wf_fail(error, WF_ERR_ARGUMENT, "there is no such record");
    if (record == WF_RECORD_REFERENCE && !result->analysis.reference)
        return wf_fail(error, WF_ERR_NO_RESULT, "no reference is given (--reference)");
    wf_result *locked = lock(result);
    const wf_found_breaks *found = wf_analysis_breaks(&locked->analysis, error);
    const wf_status status = found ? WF_OK : wf_failure_of(&locked->analysis);
    if (found)
        *breaks = record == WF_RECORD_STATION ? found->site : found->reference;
    unlock(locked);
    if (status != WF_OK || breaks->searched)
        return status;
    wf_unsearched_reason(breaks, error);
    return WF_ERR_NO_RESULT;
}

wf_status wf_result_breaks(const wf_result *result, wf_record record, size_t *count, wf_error *error)
{
    wf_breaks breaks = {0};
    const wf_status status = copy_breaks(result, record, &breaks, error);
    *count = breaks.count;
    return status;
}

double wf_result_break(const wf_result *result, wf_record record, size_t index, wf_break_figure figure)
{
    wf_breaks breaks = {0};
    if (copy_breaks(result, record, &breaks, NULL) != WF_OK || index >= breaks.count)
        return NAN;
    const wf_break *found = &breaks.items[index];
    const double figures[] = {[WF_BREAK_TIME] = (double)wf_month_start(found->step.month_index),
                              [WF_BREAK_EARLIEST] = (double)wf_month_start(found->step.earliest_month),
                              [WF_BREAK_LATEST] = (double)wf_month_start(found->step.latest_month),
                              [WF_BREAK_CHANGE] = found->change_pct,
                              [WF_BREAK_CHANGE_LOW] = found->low_pct,
                              [WF_BREAK_CHANGE_HIGH] = found->high_pct,
                              [WF_BREAK_POWER_CHANGE] = found->power_change_pct};
    return (size_t)figure < WF_COUNT(figures) ? figures[figure] : NAN;
}

const char *wf_result_caveat(const wf_result *result, size_t index)
{
    wf_result *locked = lock(result);
    if (!locked->has_caveats)
        locked->caveats = wf_analysis_energy_caveats(&locked->analysis);
    locked->has_caveats = true;
    unlock(locked);
    return index < result->caveats.count ? result->caveats.items[index].text : NULL;
}
