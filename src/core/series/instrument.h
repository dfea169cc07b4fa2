/* What an anemometer makes of the true wind. */
#ifndef WF_CORE_SERIES_INSTRUMENT_H
#define WF_CORE_SERIES_INSTRUMENT_H

#include "core/series/series.h"

/* How a true speed becomes a recorded one: rounded to the step, then 0 if it is under the threshold. */
typedef struct wf_instrument {
    double step_ms; /* 0: not rounded */
    double threshold_ms;
} wf_instrument;

double wf_recorded(wf_instrument instrument, double speed_ms);

#endif
