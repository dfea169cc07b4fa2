/* What each figure means, and its working: the steps that lead to the analysis's own result. */
#ifndef WF_ANALYSIS_EXPLAIN_FIGURES_H
#define WF_ANALYSIS_EXPLAIN_FIGURES_H

#include "analysis/analysis.h"
#include "core/series/checks/check.h"

typedef struct wf_figure {
    const char *id, *title, *meaning, *formula;
    /* Works the figure out with the selection's numbers. `fit` is the one to use as an example, or NULL. */
    void (*work)(wf_analysis *analysis, const wf_fit *fit, wf_working *working);
} wf_figure;

/* Declares a figure's `work`; few of them need the fit. */
#define WF_WORK(name)                                                                                        \
    static void name(wf_analysis *analysis, __attribute__((unused)) const wf_fit *fit, wf_working *working)

/* What the check found in the whole station. */
void wf_work_check(const wf_analysis *analysis, const wf_check *check, wf_working *working);

/* NULL `id` ends each list. */
extern const wf_figure wf_sample_figures[], wf_fit_figures[], wf_site_figures[], wf_break_figures[];

#endif
