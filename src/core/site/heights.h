/* The wind at other heights than the measured one, by each law, and its power class. */
#ifndef WF_CORE_SITE_HEIGHTS_H
#define WF_CORE_SITE_HEIGHTS_H

#include "core/site/atmosphere.h"

/* For the log law where no roughness is given: open farmland. */
#define WF_USUAL_ROUGHNESS_M 0.03

typedef enum wf_height_law {
    WF_BY_POWER_LAW,
    WF_BY_LOG_LAW,
    WF_BY_JUSTUS_MIKHAIL,
    WF_HEIGHT_LAWS
} wf_height_law;

typedef struct wf_wind {
    double mean_ms, w_m2;
    wf_weibull weibull;
} wf_wind;

/* The wind at measurement height, and what the laws need to carry it to another. */
typedef struct wf_measured_wind {
    wf_wind wind;
    wf_profile profile;
    double roughness_m, calm_share, rho_kg_m3;
} wf_measured_wind;

/* With every speed multiplied by `factor`. */
wf_wind wf_wind_scaled(wf_wind from, double factor);
wf_wind wf_wind_at(const wf_measured_wind *site, wf_height_law by, double height_m);

/* The power densities at 10 and 50 m, and their classes. */
typedef struct wf_classes {
    double at_10_w_m2, at_50_w_m2;
    int at_10, at_50;
} wf_classes;

/* From the power density of speeds that are `factor` times those at the profile's height. */
wf_classes wf_classes_of(const wf_profile *profile, double w_m2, double factor);

#endif
