/* Turbulence intensity, the deviation over the mean of each record, at measurement height. */
#ifndef WF_CORE_SITE_TURBULENCE_H
#define WF_CORE_SITE_TURBULENCE_H

#include "core/series/selection.h"

/* Bin i is 1 m/s wide and centred on i. */
enum { WF_TURBULENCE_BINS = 76, WF_IEC_CLASSES = 4 };

typedef struct wf_turbulence_bin {
    size_t n;
    double mean, sd, representative;
} wf_turbulence_bin;

typedef struct wf_turbulence {
    wf_turbulence_bin bins[WF_TURBULENCE_BINS];
    /* The mildest class whose limit no bin of 10 records from 5 m/s up exceeds: "C", "B", "A", "A+" or "above
     * A+". NULL unless there is such a bin at 14, 15 or 16 m/s. */
    const char *iec_class;
} wf_turbulence;

/* The records must not be averaged. Flagged ones are left out. */
wf_status wf_turbulence_of(const wf_subset *subset, wf_turbulence *turbulence, wf_error *reason);

typedef struct wf_iec_class {
    const char *name;
    double reference; /* the intensity expected at 15 m/s */
} wf_iec_class;

/* Of IEC 61400-1, edition 4, from the most turbulent down. */
extern const wf_iec_class wf_iec_classes[WF_IEC_CLASSES];

double wf_iec_limit(size_t iec_class, double speed_ms);

#endif
