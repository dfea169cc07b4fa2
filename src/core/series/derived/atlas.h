/* A generalised wind climate: a Weibull distribution for each sector, at some heights over flat land of some
 * roughnesses. One choice of both becomes pseudo-records, so that every view applies. */
#ifndef WF_CORE_SERIES_DERIVED_ATLAS_H
#define WF_CORE_SERIES_DERIVED_ATLAS_H

#include "core/series/series.h"

enum { WF_MAX_ATLAS_LEVELS = 16, WF_MAX_ATLAS_SECTORS = 72 };

#define WF_NO_RANGE                                                                                          \
    "a generalised climate knows nothing of a site's terrain, so its uncertainty cannot be told"

/* An atlas writes the roughness of water as 0, and means this. */
#define WF_WATER_ROUGHNESS_M 0.0002

typedef struct wf_atlas_axis {
    size_t count;
    double levels_m[WF_MAX_ATLAS_LEVELS]; /* positive and rising */
} wf_atlas_axis;

typedef struct wf_atlas_class {
    double shares[WF_MAX_ATLAS_SECTORS]; /* they sum to 1 */
    double scales_ms[WF_MAX_ATLAS_LEVELS][WF_MAX_ATLAS_SECTORS],
        shapes[WF_MAX_ATLAS_LEVELS][WF_MAX_ATLAS_SECTORS];
} wf_atlas_class;

struct wf_atlas {
    wf_atlas_axis roughnesses, heights;
    size_t sector_count;
    wf_atlas_class classes[]; /* by roughness */
};

typedef struct wf_atlas_point {
    double height_m, roughness_m;
} wf_atlas_point;

/* The nearest point that the atlas covers. For NAN, that is its highest level, or its class nearest to open
 * farmland. */
wf_atlas_point wf_atlas_nearest(const wf_atlas *atlas, wf_atlas_point wanted);

/* Fills both arrays with `count` pseudo-records for a point that the atlas covers. */
void wf_atlas_spread(const wf_atlas *atlas, wf_atlas_point point, size_t count, double *speeds_ms,
                     float *directions_deg);

/* Borrows a station that has an atlas, with the records for the point and notes that say which it is. Free
 * the result also after a failure. */
wf_status wf_choose_in_atlas(const wf_series *station, wf_atlas_point wanted, wf_series **chosen,
                             wf_error *error);

#endif
