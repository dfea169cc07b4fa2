/* What each figure means, and its working: the steps that lead to the analysis's own result. */
#ifndef WF_ANALYSIS_EXPLAIN_FIGURES_H
#define WF_ANALYSIS_EXPLAIN_FIGURES_H

#include "analysis/analysis.h"
#include "analysis/results/estimate/estimate.h"
#include "core/series/checks/check.h"

typedef struct wf_figure {
    const char *id, *title, *meaning, *formula;
    /* Works the figure out with the selection's numbers. `fit` is the one to use as an example, or NULL. */
    void (*work)(wf_analysis *analysis, const wf_fit *fit, wf_working *working);
} wf_figure;

/* Declares a figure's `work`; few of them need the fit. */
#define WF_WORK(name)                                                                                        \
    static void name(wf_analysis *analysis, __attribute__((unused)) const wf_fit *fit, wf_working *working)

/* The same for a figure of the estimate: the body has `bridge` too, and runs only where there is one. */
#define WF_WORK_OF_ESTIMATE(name)                                                                            \
    static void name##_body(wf_analysis *analysis, const wf_bridge *bridge, wf_working *working);            \
    WF_WORK(name)                                                                                            \
    {                                                                                                        \
        wf_error reason;                                                                                     \
        const wf_bridge *bridge = wf_analysis_estimate(analysis, &reason);                                   \
        if (bridge)                                                                                          \
            name##_body(analysis, bridge, working);                                                          \
        else                                                                                                 \
            wf_step(working, "Not here: %s.", reason.message);                                               \
    }                                                                                                        \
    static void name##_body(__attribute__((unused)) wf_analysis *analysis, const wf_bridge *bridge,          \
                            wf_working *working)

/* What the check found in the whole station. */
void wf_work_check(const wf_analysis *analysis, const wf_check *check, wf_working *working);

/* NULL `id` ends each list. */
extern const wf_figure wf_sample_figures[], wf_fit_figures[], wf_site_figures[], wf_break_figures[],
    wf_estimate_figures[], wf_budget_figures[], wf_versus_figures[];

#endif
