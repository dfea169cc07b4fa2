/* Everything that can be explained: methods and metrics, whose text is in their descriptors, and figures. */
#ifndef WF_VIEW_EXPLAIN_TOPICS_H
#define WF_VIEW_EXPLAIN_TOPICS_H

#include "view/view.h"

typedef struct wf_figure {
    const char *id, *title, *meaning, *formula;
    /* Works the figure out with the selection's numbers. `fit` is the fit in question, or NULL. */
    void (*work)(wf_analysis *analysis, const wf_fit *fit, wf_working *working);
} wf_figure;

/* Declares a figure's `work`; few of them need the fit. */
#define WF_WORK(name)                                                                                        \
    static void name(wf_analysis *analysis, __attribute__((unused)) const wf_fit *fit, wf_working *working)

/* NULL `id` ends each list. */
extern const wf_figure wf_sample_figures[], wf_site_figures[];

typedef struct wf_topic {
    const char *id; /* NULL past the last topic */
    const char *name;
    const char *title, *meaning, *formula;
    const wf_estimator *method;
    const wf_metric_info *metric;
    const wf_figure *figure;
} wf_topic;

/* Figures, then methods, then metrics. */
wf_topic wf_topic_at(size_t index);

/* Takes "topic" or "topic:method". Past the last topic if there is none such. */
size_t wf_topic_index(const char *text);

#endif
