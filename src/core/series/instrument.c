#include "core/series/instrument.h"

#include <math.h>

double wf_recorded(wf_instrument instrument, double speed_ms)
{
    if (instrument.step_ms > 0)
        speed_ms = round(round(speed_ms / instrument.step_ms) * instrument.step_ms * 1e9) / 1e9;
    return speed_ms < instrument.threshold_ms ? 0 : fmin(speed_ms, WF_MAX_SPEED_MS);
}
