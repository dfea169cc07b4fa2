/* One sensor against another of its role, over the records in which both have a value. */
#ifndef WF_CORE_SERIES_HEALTH_PAIR_H
#define WF_CORE_SERIES_HEALTH_PAIR_H

#include "core/series/series.h"

typedef struct wf_pair {
    const wf_series *series;
    const wf_sensor *own, *other;
} wf_pair;

enum { WF_SCATTER_CELLS = 128 };

/* Which cells of a square grid hold a pair of values. Both axes run from `low` to `high`. */
typedef struct wf_scatter {
    size_t count;
    double low, high;
    uint16_t flags[WF_SCATTER_CELLS][WF_SCATTER_CELLS]; /* [other][own]; a bit for each flag of the pairs */
} wf_scatter;

/* A pair has the flag of its own value, else that of the other. */
void wf_scatter_of(wf_pair pair, wf_scatter *scatter);

static inline double wf_scatter_value(const wf_scatter *scatter, size_t cell)
{
    return scatter->low + ((double)cell + 0.5) / WF_SCATTER_CELLS * (scatter->high - scatter->low);
}

/* In lighter wind, cups and vanes differ by their friction more than by their place. */
#define WF_LEAST_COMPARED_MS 3.0

enum { WF_CONTRAST_SECTORS = 36, WF_LEAST_COMPARED = 5 };

/* Of anemometers the ratio of the mean speeds, own over other; else the mean difference, own less other. */
typedef struct wf_contrast {
    size_t count;
    double overall;
    double by_sector[WF_CONTRAST_SECTORS]; /* from north; NAN with fewer than WF_LEAST_COMPARED records */
    size_t lowest, highest;                /* sectors */
} wf_contrast;

/* From sound values alone. Anemometers and vanes are compared in winds of WF_LEAST_COMPARED_MS or more. */
wf_contrast wf_contrast_of(wf_pair pair, const wf_sensor *vane);

static inline double wf_contrast_centre_deg(size_t sector)
{
    return (double)sector * 360 / WF_CONTRAST_SECTORS;
}

#endif
