/* The tower's shadow, found from a second anemometer at the height of the one in use. */
#ifndef WF_CORE_MAST_BOOMS_H
#define WF_CORE_MAST_BOOMS_H

#include "core/mast/ratios.h"

/* A sector is in shadow where the cup reads this much less than it usually does beside its twin. */
#define WF_LEAST_SHADOW 0.04

typedef struct wf_shadow {
    const wf_sensor *twin;            /* NULL where no shadow shows, and the rest is then all zero */
    double usual;                     /* the ratio to the twin, out of the shadow */
    double loss[WF_MAST_SECTORS + 1]; /* the share of the speed; 0 out of the shadow */
    double deepest, share;            /* the greatest loss, and the share of the records in shadow */
    double from_deg, to_deg;          /* of the run of sectors around the deepest */
} wf_shadow;

wf_shadow wf_shadow_of(const wf_series *series);

#endif
