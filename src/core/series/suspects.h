/* Flags the speeds that look like a stuck sensor or a spike. */
#ifndef WF_CORE_SERIES_SUSPECTS_H
#define WF_CORE_SERIES_SUSPECTS_H

#include "core/series/series.h"

/* On every anemometer of a surveyed series. */
wf_status wf_find_suspects(wf_series *series, wf_error *error);

#endif
