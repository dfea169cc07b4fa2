/* The density of the air: as the station's sensors give it, and at a turbine's hub. */
#ifndef WF_CORE_SITE_AIR_H
#define WF_CORE_SITE_AIR_H

#include "core/base/working.h"
#include "core/series/selection.h"

#define WF_STANDARD_RHO_KG_M3 1.225

/* What the user says of the site; NAN where nothing is said. */
typedef struct wf_site {
    double height_m, hub_height_m, alpha, roughness_m;
    double rho_kg_m3, elevation_m, temperature_c;
} wf_site;

typedef enum wf_air_source {
    WF_AIR_GIVEN,
    WF_AIR_MEASURED,
    WF_AIR_ELEVATION,
    WF_AIR_STANDARD,
    WF_AIR_LOGGED
} wf_air_source;

typedef struct wf_air {
    double rho_kg_m3;
    wf_air_source source;
    char origin[96]; /* the source in words */
} wf_air;

/* Dry air where the sensors are, so never WF_AIR_LOGGED. `working` may be NULL. */
wf_air wf_air_of(const wf_subset *subset, const wf_site *site, wf_working *working);

/* From sound values alone, with humidity or a logged density where there is one, and carried up to the hub.
 * A given density and the assumed one stay as they are. `working` may be NULL. */
wf_air wf_air_at_hub(const wf_subset *subset, const wf_site *site, double hub_m, wf_working *working);

/* Warns of a pressure or a logged density that does not suit the site. It takes no pass over the records. */
void wf_note_air(const wf_series *series, const wf_site *site, wf_notes *notes);

double wf_rho_from_elevation(double elevation_m, double temperature_c);

#endif
