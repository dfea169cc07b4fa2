/* What the suspect values of each sensor do to the headline figures of the selection. */
#ifndef WF_ANALYSIS_RESULTS_RECORDS_FAULTS_H
#define WF_ANALYSIS_RESULTS_RECORDS_FAULTS_H

#include "analysis/analysis.h"
#include "core/series/checks/check.h"

/* The figure with the suspect values, and without them. NANs where it does not apply. */
typedef struct wf_effect {
    double with, without;
} wf_effect;

typedef struct wf_fault {
    const wf_sensor *sensor;                  /* of the marked series */
    size_t count, span_count;                 /* of its suspect values that lie in the selection */
    wf_flagged longest, longest_of[WF_FLAGS]; /* of all its spans, and of each cause; a count of 0 is none */
    double
        factor; /* of the longest span that is off scale: its readings over what they should be; else NAN */

    wf_effect mean_ms, power_density_w_m2, net_kwh, max_ms, extreme_ms; /* of the anemometer in use */
    wf_effect alpha;                                                    /* of any anemometer */
    wf_effect prevailing_deg;                                           /* of the vane in use, */
    double rose_share;   /* and the suspects' share of its values */
    wf_effect rho_kg_m3; /* of the sensors of the air in use */
} wf_fault;

typedef struct wf_faults {
    size_t count;
    wf_fault *items;
} wf_faults;

const wf_faults *wf_analysis_faults(wf_analysis *analysis, wf_error *reason);

/* The effect as a share of the sound figure, in per cent. */
static inline double wf_effect_pct(wf_effect effect)
{
    return 100 * (effect.with - effect.without) / fabs(effect.without);
}

#endif
