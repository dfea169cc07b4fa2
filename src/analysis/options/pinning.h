/* The option "versus": what sets a pinned selection apart from the present one, as "months=jun-aug;hours=12".
 */
#ifndef WF_ANALYSIS_OPTIONS_PINNING_H
#define WF_ANALYSIS_OPTIONS_PINNING_H

#include "analysis/options/options.h"

extern const wf_option_kind wf_kind_versus;

/* The settings of the pinned selection, which itself has none pinned. */
wf_status wf_pinned_settings(const wf_settings *settings, wf_settings *pinned, wf_error *error);

/* Pins the present selection, so that it stays as it is whichever of its options changes. */
wf_status wf_pin(wf_settings *settings, wf_error *error);

/* Whether the pinned selection is of a station that it names. */
bool wf_pins_station(const wf_settings *settings);

#endif
