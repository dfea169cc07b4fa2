/* A station reduced to its daily means, and from those to the monthly track in which steps are sought. */
#ifndef WF_CORE_TIME_BREAKS_DAYS_H
#define WF_CORE_TIME_BREAKS_DAYS_H

#include "core/series/selection.h"

/* The usable months in time order, each with the logarithm of a mean speed or of a ratio of two. */
typedef struct wf_track {
    size_t count;
    int *month_index;
    double *value;
    bool is_ratio;
} wf_track;

typedef struct wf_days {
    const char *name;  /* the station's, which must outlive this */
    int64_t first_day; /* counted from 1970 */
    size_t count;
    float *mean_ms; /* NAN on a day without records */
    wf_track track; /* of the station alone */
} wf_days;

/* A record that stands for more than a day gives its speed to each. Without times there are no days. To be
 * freed also after a failure. */
wf_status wf_days_of(const wf_subset *subset, wf_days *days, wf_error *error);
void wf_days_free(wf_days *days);

/* The station over `other`, on the days that both have; with `other` NULL, the station alone. A month needs
 * half of its days, and a freak month is pulled in. To be freed also after a failure. */
wf_status wf_track_of(const wf_days *station, const wf_days *other, wf_track *track, wf_error *error);
void wf_track_free(wf_track *track);

/* The first month of the track at or after this one; `count` if there is none. */
size_t wf_track_place(const wf_track *track, int month_index);

/* The correlation of two tracks' changes from one shared month to the next, less the seasons. A step spoils
 * only one change, so it does not hide a likeness. NAN if they share too little. */
double wf_track_likeness(const wf_track *one, const wf_track *other);

#endif
