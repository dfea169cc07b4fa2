/* The estimator race: how far each method lands from a known truth, over many seeded samples. */
#ifndef WF_CORE_LAB_RACE_H
#define WF_CORE_LAB_RACE_H

#include "core/fit/fit.h"
#include "core/lab/simulate.h"

typedef struct wf_race {
    wf_weibull truth;
    wf_instrument instrument;
    size_t size; /* of a sample */
    int trials;
    unsigned long seed;
    wf_fit_rules rules;
    double calm_ms;
} wf_race;

/* In per cent of the truth; NAN where the method has no such figure. */
typedef struct wf_aim {
    double bias_pct, spread_pct;
} wf_aim;

typedef struct wf_entrant {
    const wf_estimator *method;
    int made; /* of the trials */
    wf_aim k, c, power_density;
    double miss_pct; /* the root mean square error of k and c together */
} wf_entrant;

/* Least miss first. */
typedef struct wf_standings {
    size_t count;
    wf_entrant entrants[WF_METHODS];
} wf_standings;

/* The chosen methods that fit one Weibull take part. `cancel` may be NULL. */
wf_status wf_race_run(const wf_race *race, const atomic_bool *cancel, wf_standings *standings,
                      wf_error *error);

#endif
