/* Where the fit by hand stands. */
#ifndef WF_VIEW_LAB_HAND_FIT_H
#define WF_VIEW_LAB_HAND_FIT_H

#include "analysis/analysis.h"

/* The settings' k and c, or a rough start that leaves something to do. */
wf_weibull wf_hand_weibull(const wf_settings *settings, double mean_ms);

#endif
