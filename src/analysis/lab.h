/* The lab's results. They depend on the lab's options, which may change while an analysis lasts, so they take
 * the settings of the moment and are never cached. */
#ifndef WF_ANALYSIS_LAB_H
#define WF_ANALYSIS_LAB_H

#include "analysis/analysis.h"
#include "core/lab/race.h"

/* The settings' k and c for the fit by hand. Where they are not set, a rough guess for the user to improve.
 */
wf_weibull wf_hand_weibull(const wf_settings *settings, double mean_ms);

wf_status wf_hand_fit(const wf_analysis *analysis, const wf_settings *settings, wf_fit *fit,
                      wf_error *reason);

/* The analysis's fits of one Weibull, best first, and how many of them the fit by hand beats in the ranking.
 */
typedef struct wf_rivals {
    size_t count, beaten;
    const wf_fit *fits[WF_METHODS];
} wf_rivals;

wf_rivals wf_rivals_of(wf_analysis *analysis, const wf_fit *hand_fit);

/* Runs the race that the settings describe. `cancel` may be NULL. */
wf_status wf_lab_race(const wf_settings *settings, const atomic_bool *cancel, wf_race *race,
                      wf_standings *standings, wf_error *reason);

#endif
