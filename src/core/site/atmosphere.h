/* The wind at another height. */
#ifndef WF_CORE_SITE_ATMOSPHERE_H
#define WF_CORE_SITE_ATMOSPHERE_H

#include "core/fit/distribution.h"
#include "core/site/air.h"

#define WF_ASSUMED_HEIGHT_M 10.0
#define WF_DEFAULT_ALPHA (1.0 / 7)

typedef enum wf_law {
    WF_LAW_GIVEN_ALPHA,
    WF_LAW_LOG,
    WF_LAW_MEASURED_ALPHA,
    WF_LAW_DEFAULT_ALPHA,
    WF_LAW_ATLAS_ALPHA
} wf_law;

/* How speeds are carried from the measurement height to another. */
typedef struct wf_profile {
    double height_m;
    bool height_assumed;
    wf_law law;
    double alpha;       /* for the power law, also where the log law is in force */
    double roughness_m; /* NAN unless given */
} wf_profile;

/* The measured shear takes a pass over the records; `with_shear` false leaves it out. */
wf_profile wf_profile_of(const wf_subset *subset, const wf_site *site, bool with_shear);
double wf_profile_factor(const wf_profile *profile, double to_m);
void wf_profile_text(const wf_profile *profile, char *out, size_t size);

double wf_power_law(double from_m, double to_m, double alpha);
double wf_log_law(double from_m, double to_m, double roughness_m);
wf_weibull wf_justus_mikhail(wf_weibull measured, double from_m, double to_m);

/* Classes 1 to 7, from the power density at 10 m or at 50 m. */
typedef enum wf_class_height { WF_CLASS_AT_10_M, WF_CLASS_AT_50_M } wf_class_height;

int wf_power_class(double w_m2, wf_class_height height);
const char *wf_power_class_name(int power_class);

#endif
