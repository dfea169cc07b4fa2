/* Everything that can be explained: methods and metrics, whose text is in their descriptors, and figures. */
#ifndef WF_VIEW_EXPLAIN_TOPICS_H
#define WF_VIEW_EXPLAIN_TOPICS_H

#include "analysis/explain/figures.h"
#include "view/view.h"

typedef struct wf_topic {
    const char *id; /* NULL past the last topic */
    const char *name;
    const char *title, *meaning, *formula;
    const wf_estimator *method;
    const wf_metric_info *metric;
    const wf_figure *figure;
    const wf_check *check;
} wf_topic;

/* Figures, then the checks of the sensors, then methods, then metrics. */
wf_topic wf_topic_at(size_t index);

/* Takes "topic" or "topic:method". Past the last topic if there is none such. */
size_t wf_topic_index(const char *text);

#endif
