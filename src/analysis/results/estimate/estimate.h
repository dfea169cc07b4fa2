/* One path from the logger to the answer, and how far that answer may be off. */
#ifndef WF_ANALYSIS_RESULTS_ESTIMATE_ESTIMATE_H
#define WF_ANALYSIS_RESULTS_ESTIMATE_ESTIMATE_H

#include "analysis/results/estimate/long_term.h"
#include "analysis/results/estimate/sound.h"
#include "core/estimate/budget.h"
#include "core/site/heights.h"

typedef enum wf_stage {
    WF_STAGE_RECORDED,
    WF_STAGE_FAULTS,
    WF_STAGE_SEASONS,
    WF_STAGE_LONG_TERM,
    WF_STAGE_HUB,
    WF_STAGE_AIR,
    WF_STAGE_LOSSES,
    WF_STAGE_P50,
    WF_STAGE_P90,
    WF_STAGES
} wf_stage;

/* Its name in data. */
const char *wf_stage_id(wf_stage stage);

/* Until WF_STAGE_HUB at the anemometer's height, until WF_STAGE_AIR in standard air, and until
 * WF_STAGE_LOSSES gross. */
typedef struct wf_stage_figures {
    double mean_ms, energy_kwh;
    double change_pct; /* of the energy, from the stage before */
} wf_stage_figures;

typedef struct wf_bridge {
    const wf_sound_records *sound;
    const wf_correction *correction; /* NULL if none is made */
    wf_error uncorrected;            /* why not */
    size_t recorded_count;

    const wf_sample *climate;
    double factor; /* takes the climate's speeds to the hub */
    wf_wind wind;  /* at the hub */

    wf_knowledge known;
    wf_budget budget;
    bool idle; /* the turbine would hardly turn */

    /* If the record is too short, the energies, shares and ranges among the rest are NAN, and the classes 0.
     */
    bool too_short;
    double wind_p50_kwh, wind_p90_kwh; /* net, with the wind's variation alone */
    wf_stage_figures stages[WF_STAGES];
    double capacity_factor; /* net */
    wf_classes classes;
    double low_kwh, high_kwh; /* a decade's mean lies between them four times in five */
    double low_ms, high_ms;   /* the same for the wind at the hub */
    bool no_range;            /* the station is a generalised climate, so P90 and the ranges are NAN */
} wf_bridge;

const wf_bridge *wf_analysis_estimate(wf_analysis *analysis, wf_error *reason);

#endif
