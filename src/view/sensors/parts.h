/* What the views of the sensors share. */
#ifndef WF_VIEW_SENSORS_PARTS_H
#define WF_VIEW_SENSORS_PARTS_H

#include "core/series/checks/check.h"
#include "view/parts.h"

/* The name, mark and ink of a suspect or excluded value. */
static inline wf_shade wf_shade_of(wf_flag flag)
{
    const wf_check *check = wf_check_of(flag);
    return check ? (wf_shade){check->name, check->mark, WF_INK_WARN}
                 : (wf_shade){"excluded", 'x', wf_curve_ink(2)};
}

/* As "2021-03-04 12:00", with the seconds if it has any. */
static inline const char *wf_moment_words(wf_page *page, int64_t time_s)
{
    char text[WF_TIME_TEXT_SIZE];
    wf_time_text(time_s, text);
    return wf_words(page, "%.10s %.*s", text, time_s % WF_MINUTE_S ? 8 : 5, text + 11);
}

/* A sensor's label, short enough for a legend. */
const char *wf_brief_label(wf_page *page, const wf_sensor *sensor);

/* The viewed sensor over time, beside as many as `neighbours` of its neighbours. */
wf_status wf_add_history(const wf_request *request, size_t neighbours, wf_page *page, wf_error *reason);

#endif
