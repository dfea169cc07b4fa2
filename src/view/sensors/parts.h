/* What the views of the sensors share. */
#ifndef WF_VIEW_SENSORS_PARTS_H
#define WF_VIEW_SENSORS_PARTS_H

#include "core/series/checks/check.h"
#include "view/parts.h"

/* The name, mark and ink of a suspect or excluded value. */
wf_shade wf_shade_of(wf_flag flag);

/* As "2021-03-04 12:00", with the seconds if it has any. */
const char *wf_moment_words(wf_page *page, int64_t time_s);

/* A sensor's label without the unit at its end, unless another sensor's starts the same. */
const char *wf_bare_label(wf_page *page, const wf_series *series, const wf_sensor *sensor);
/* The same, short enough for a legend. One that had to be cut still gives its height. */
const char *wf_brief_label(wf_page *page, const wf_series *series, const wf_sensor *sensor);

/* The viewed sensor over time, beside as many as `neighbours` of its neighbours. */
wf_status wf_add_history(const wf_request *request, size_t neighbours, wf_page *page, wf_error *reason);

#endif
