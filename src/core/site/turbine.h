/* A turbine's power curve. */
#ifndef WF_CORE_SITE_TURBINE_H
#define WF_CORE_SITE_TURBINE_H

#include "core/base/base.h"

enum { WF_MAX_CURVE_POINTS = 1024 };

typedef struct wf_turbine {
    char name[WF_NAME_SIZE];
    double rotor_m;                       /* NAN if unknown */
    double rho_kg_m3;                     /* for which the curve holds */
    double rated_kw;                      /* the nameplate if it is stated, else the curve's peak */
    bool generic;                         /* computed from rotor, rating and cut-in: no real machine */
    bool unit_assumed;                    /* the file does not state the unit of power; kW was taken */
    size_t point_count;                   /* at least 2 */
    double speed_ms[WF_MAX_CURVE_POINTS]; /* strictly ascending */
    double power_kw[WF_MAX_CURVE_POINTS]; /* negative on standby */
} wf_turbine;

/* One turbine in air of one or more densities. */
typedef struct wf_power_curves {
    size_t count;
    wf_turbine *items; /* from malloc */
} wf_power_curves;

#endif
