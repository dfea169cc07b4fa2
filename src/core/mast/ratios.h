/* How two anemometers of a mast compare, by the direction of the wind. */
#ifndef WF_CORE_MAST_RATIOS_H
#define WF_CORE_MAST_RATIOS_H

#include "core/series/series.h"

/* A tower's wake is about 40 degrees wide, so these sectors resolve it. */
enum { WF_MAST_SECTORS = 36, WF_UNDIRECTED = WF_MAST_SECTORS };

/* One's mean over the other's, from records in which both are sound and the other reads 2 m/s or more. */
typedef struct wf_ratios {
    size_t n;
    double overall, correlation;
    double of[WF_MAST_SECTORS + 1]; /* NAN where the records are too few, and for WF_UNDIRECTED */
    size_t records[WF_MAST_SECTORS + 1];
} wf_ratios;

/* By the vane in use. A long record is sampled evenly. */
wf_ratios wf_ratios_of(const wf_series *series, const wf_sensor *one, const wf_sensor *other);

/* The deviation of the ratio's logarithm between sectors; NAN without any. */
double wf_ratio_spread(const wf_ratios *ratios);

/* WF_UNDIRECTED without a sound direction. */
static inline size_t wf_mast_sector(const wf_series *series, size_t record)
{
    const double direction_deg = series->vane ? wf_sound_value(series->vane, record) : NAN;
    return isnan(direction_deg) ? WF_UNDIRECTED
                                : (size_t)(direction_deg * WF_MAST_SECTORS / 360 + 0.5) % WF_MAST_SECTORS;
}

#endif
