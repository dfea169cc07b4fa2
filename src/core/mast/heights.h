/* Which of a mast's anemometers to start from, and which measure its shear. */
#ifndef WF_CORE_MAST_HEIGHTS_H
#define WF_CORE_MAST_HEIGHTS_H

#include "core/series/selection.h"

typedef struct wf_mast {
    size_t height_count;                     /* under 2: no shear can be measured */
    const wf_sensor *levels[WF_MAX_HEIGHTS]; /* ascending; one for each height */
    const wf_sensor *trusted;                /* the one whose suspect speeds count; usually NULL */
    size_t too_low;                          /* heights left out for lying far below the hub */
} wf_mast;

/* The heights that are sound for much of the subset, on the side of the tower that the anemometer in use is
 * on. `hub_m` is NAN where no hub is given. */
wf_mast wf_mast_of(const wf_subset *subset, double hub_m);

/* The same as if one anemometer had no suspects, which shows what they would do. */
wf_mast wf_mast_trusting(const wf_subset *subset, double hub_m, const wf_sensor *trusted);

/* The anemometer nearest the hub among those with few suspects and enough speeds; else the one in use. */
size_t wf_nearest_sound(const wf_series *series, double hub_m);

/* NAN where it is left out. */
static inline double wf_mast_speed(const wf_mast *mast, const wf_sensor *anemometer, size_t record)
{
    const wf_flag flag = wf_flag_at(anemometer, record);
    const bool left_out = flag == WF_FLAG_EXCLUDED || (wf_is_suspect(flag) && anemometer != mast->trusted);
    return left_out ? NAN : wf_speed_of(anemometer, record);
}

#endif
