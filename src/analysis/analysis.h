/* One station under one set of settings: the path from records to fits that every view starts from. */
#ifndef WF_ANALYSIS_ANALYSIS_H
#define WF_ANALYSIS_ANALYSIS_H

#include "analysis/options/settings.h"
#include "core/site/rose.h"
#include "core/site/turbine.h"
#include "core/time/pooling.h"

/* What the settings name beside the station, already read. */
typedef struct wf_extras {
    wf_power_curves curves;     /* at least 1 */
    const wf_series *reference; /* may be NULL */
} wf_extras;

typedef struct wf_analysis {
    wf_settings settings;
    const wf_series *as_read;
    const wf_series *station; /* with the anemometer that the settings name in use */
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

    /* Kept for the functions below. */
    wf_series *adjusted, *averaged;
    bool has_fits, has_rose;
    wf_fits fits;
    wf_rose rose;
    wf_status rose_status;
    wf_error no_rose;
} wf_analysis;

/* Starts an analysis in a struct that is all zero or holds an earlier one, whose averaging it uses again if
 * it can. It is to be cleared also after a failure. An empty selection is WF_ERR_NO_RESULT. `extras` may be
 * NULL. */
wf_status wf_analysis_start(wf_analysis *analysis, const wf_series *station, const wf_settings *settings,
                            const wf_extras *extras, wf_error *error);
void wf_analysis_clear(wf_analysis *analysis);

/* Whether --speed with this value needs no new reading: it is the label of an anemometer with records. */
bool wf_can_choose_speed(const wf_series *station, const char *column);

/* These compute on first use. The rose is NULL, with a reason, without directions. */
const wf_fits *wf_analysis_fits(wf_analysis *analysis);
const wf_rose *wf_analysis_rose(wf_analysis *analysis, wf_error *reason);

/* The evidence of a part of the selection, at its hub height and in its air. */
wf_status wf_analysis_part(const wf_analysis *analysis, const wf_subset *part, wf_evidence *evidence,
                           wf_error *error);
wf_status wf_analysis_period(const wf_analysis *analysis, wf_period period, wf_evidence *evidence,
                             wf_error *error);

/* The profile with the measured shear, which the analysis itself needs only away from measurement height. */
wf_profile wf_analysis_profile(const wf_analysis *analysis);
wf_resampling wf_analysis_resampling(const wf_analysis *analysis);

/* With five completions, unless the settings give their number. */
wf_pooling wf_analysis_pooling(const wf_analysis *analysis);

static inline bool wf_cancelled(const wf_analysis *analysis)
{
    return analysis->cancel && *analysis->cancel;
}

#endif
