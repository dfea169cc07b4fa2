/* Makes a series from another one's records. */
#ifndef WF_CORE_SERIES_DERIVE_H
#define WF_CORE_SERIES_DERIVE_H

#include "core/series/series.h"

/* A series with the station, source and columns of `from`, with room for `capacity` records and none yet.
 * The caller fills the columns, keeps the speeds in *speed_ms, and calls wf_derive_finish. */
wf_status wf_derive_begin(const wf_series *from, size_t capacity, wf_series **derived, double **speed_ms,
                          wf_error *error);

/* Frees the speeds; on failure also the series. */
wf_status wf_derive_finish(wf_series **derived, double *speed_ms, wf_error *error);

enum { WF_MAX_SCALARS = 3 + WF_MAX_HEIGHTS };

/* The float columns that a plain mean serves: all but the directions. Returns how many there are. */
size_t wf_scalar_columns(const wf_series *series, float *columns[WF_MAX_SCALARS]);

#endif
