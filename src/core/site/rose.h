/* The wind rose. Sector i of n is centred on i * 360/n; calms belong to none. */
#ifndef WF_CORE_SITE_ROSE_H
#define WF_CORE_SITE_ROSE_H

#include "core/fit/sample.h"

enum { WF_SPEED_CLASSES = 4, WF_PREVAILING = 3 };

typedef struct wf_sector {
    double centre_deg;
    size_t count; /* raw: never corrected */
    double share; /* of the records that have a direction or are calm */
    double class_share[WF_SPEED_CLASSES];
    double mean_ms;
    double energy_share;
} wf_sector;

typedef struct wf_rose {
    size_t sector_count;
    wf_sector sectors[WF_MAX_SECTORS];
    double class_width_ms; /* the last class is open */
    size_t directed, calms, undirected;
    double calm_share;
    bool corrected; /* the recorded directions fall unevenly into the sectors, and were spread */
    size_t prevailing_count;
    size_t prevailing[WF_PREVAILING]; /* sector numbers, commonest first */
} wf_rose;

/* A count that the recorded directions fall into evenly. */
size_t wf_default_sectors(const wf_series *series);

/* WF_ERR_NO_RESULT if no selected record has a direction. */
wf_status wf_rose_of(const wf_subset *subset, const wf_sample *sample, double calm_ms, size_t sector_count,
                     wf_rose *rose, wf_error *error);

wf_arc wf_sector_arc(size_t sector, size_t sector_count);

/* The nearest of the 16 points, as "WSW". */
const char *wf_compass_point(double direction_deg);

#endif
