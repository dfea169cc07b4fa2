/* The best speed that a mast can give for each record, at the height of the anemometer in use. */
#ifndef WF_CORE_MAST_COMPOSITE_H
#define WF_CORE_MAST_COMPOSITE_H

#include "core/mast/booms.h"
#include "core/series/selection.h"

/* Where a record's speed comes from. */
typedef enum wf_provenance {
    WF_SPEED_NONE,     /* there was none, and is none */
    WF_SPEED_LEFT_OUT, /* it was suspect or excluded, and no other cup can stand in */
    WF_SPEED_OWN,
    WF_SPEED_OF_TWIN, /* the cup was in the tower's shadow */
    WF_SPEED_FILLED,
    WF_PROVENANCES
} wf_provenance;

typedef struct wf_composite {
    wf_series *series; /* borrows from the station; select from it with `exclude_suspect` */
    wf_shadow shadow;
    size_t counts[WF_PROVENANCES]; /* of the whole station's records */
} wf_composite;

/* Leaves out every sensor's faults. Free it also after a failure, and before the station. */
wf_status wf_composite_of(const wf_series *station, wf_composite *composite, wf_error *error);
void wf_composite_free(wf_composite *composite);

#endif
