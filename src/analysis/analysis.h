/* One station under one set of settings: the path from records to fits that every view starts from. */
#ifndef WF_ANALYSIS_ANALYSIS_H
#define WF_ANALYSIS_ANALYSIS_H

#include "analysis/cache.h"
#include "analysis/cleaning.h"
#include "analysis/options/settings.h"
#include "analysis/vicinity.h"
#include "core/site/turbine.h"
#include "core/time/pooling.h"

/* What the settings name beside the station, already read. */
typedef struct wf_extras {
    wf_power_curves curves;     /* at least 1 */
    const wf_series *reference; /* may be NULL */
} wf_extras;

struct wf_analysis {
    wf_settings settings;
    const wf_series *as_read;
    const wf_series *
        marked; /* with the chosen anemometer in use, calibrated, and with the user's marks among its flags */
    const wf_series *station; /* the same, without the directions and air values that are left out */
    const wf_series *series;  /* after averaging */
    wf_subset subset;
    wf_profile profile;
    double hub_m;
    wf_scaling scaling;
    wf_air air;
    wf_evidence evidence;
    const wf_turbine *turbine; /* NULL without extras */
    const wf_series *reference;
    const atomic_bool *cancel; /* may be NULL; once it is set, results may be incomplete */
    wf_vicinity *neighbours;   /* may be NULL; like `cancel`, the caller sets and owns it */
    bool starts_often;         /* the caller sets it, to have sums kept from one start to the next */

    /* Why a result last failed, if not for the records' sake: no memory, say, or cancellation. */
    wf_status fault;

    /* Owned; `marked`, `station` and `series` point to these where they exist. */
    wf_cleaned cleaned;
    wf_series *averaged;
    wf_memo *memo;
    wf_passing passing;
    wf_analysis *pinned; /* of this station's pinned selection, where its sums are kept too; may be NULL */
    bool has_fits;
    wf_fits fits;
    wf_cache_entry *cache; /* every other result; see results/ */
};

/* The struct must be all zero or hold an earlier analysis, whose results are dropped; its averaged records
 * are used again if they still apply. Clear it afterwards, also after a failure. An empty selection is
 * WF_ERR_NO_RESULT. `extras` may be NULL, unless energies are wanted. */
wf_status wf_analysis_start(wf_analysis *analysis, const wf_series *station, const wf_settings *settings,
                            const wf_extras *extras, wf_error *error);
void wf_analysis_clear(wf_analysis *analysis);

/* A copy for another thread, which shares the records and the evidence but has results of its own, and knows
 * no neighbours. End it with wf_cache_drop alone, before the trunk starts again. */
void wf_analysis_branch(const wf_analysis *trunk, wf_analysis *branch);

/* Computed on first use. There are fewer of them while the analysis is cancelled. */
const wf_fits *wf_analysis_fits(wf_analysis *analysis);

/* WF_ERR_NO_RESULT unless the records have times. */
wf_status wf_need_times(const wf_analysis *analysis, wf_error *reason);

/* The evidence of a part of the selection, at its hub height and in its air. */
wf_status wf_analysis_part(const wf_analysis *analysis, const wf_subset *part, wf_evidence *evidence,
                           wf_error *error);
wf_status wf_analysis_period(const wf_analysis *analysis, wf_period period, wf_evidence *evidence,
                             wf_error *error);

wf_resampling wf_analysis_resampling(const wf_analysis *analysis);

/* With five completions, unless the settings give their number. */
wf_pooling wf_analysis_pooling(const wf_analysis *analysis);

static inline bool wf_cancelled(const wf_analysis *analysis)
{
    return analysis->cancel && *analysis->cancel;
}

/* The status to pass on after a result has come back NULL. */
static inline wf_status wf_failure_of(const wf_analysis *analysis)
{
    return analysis->fault != WF_OK ? analysis->fault : WF_ERR_NO_RESULT;
}

#endif
