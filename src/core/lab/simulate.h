/* Synthetic stations with a known truth. */
#ifndef WF_CORE_LAB_SIMULATE_H
#define WF_CORE_LAB_SIMULATE_H

#include "core/fit/distribution.h"
#include "core/series/instrument.h"

typedef enum wf_terrain {
    WF_TERRAIN_HIGHLAND, /* a mast with two heights, seasons, a daily cycle, directions, temperature and gaps
                          */
    WF_TERRAIN_PLAIN,    /* speeds alone, with nothing but autocorrelation */
    WF_TERRAIN_FAULTS    /* the highland mast with paired booms, a third height, and faults */
} wf_terrain;

typedef struct wf_simulation {
    wf_terrain terrain;
    wf_weibull truth; /* of the highest anemometer, before the instrument and the gaps */
    double hourly_correlation;
    wf_instrument instrument;
    int64_t start_s, step_s;
    size_t count;
    unsigned long seed;
} wf_simulation;

wf_status wf_simulate(const wf_simulation *design, wf_series **series, wf_error *error);

/* A plausible truth that the seed settles, rounded to two decimals. */
wf_weibull wf_truth_from_seed(unsigned long seed);

#endif
