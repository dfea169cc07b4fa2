/* The stations that are open beside the one under analysis. Each is reduced to its daily means only once. */
#ifndef WF_ANALYSIS_VICINITY_H
#define WF_ANALYSIS_VICINITY_H

#include "core/time/breaks/days.h"

/* Its owner sets the first two members, and lets one thread at a time use it. */
typedef struct wf_vicinity {
    size_t count;
    wf_series *const *stations; /* they may include the one under analysis */
    wf_days *days;              /* of each; NULL until they are prepared */
} wf_vicinity;

wf_status wf_vicinity_prepare(wf_vicinity *neighbours, wf_error *error);
void wf_vicinity_free(wf_vicinity *neighbours);

/* Of a whole station, less its suspect records. To be freed also after a failure. */
wf_status wf_sound_days_of(const wf_series *station, wf_days *days, wf_error *error);

#endif
