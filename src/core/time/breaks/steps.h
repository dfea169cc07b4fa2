/* Finds the steps in one track. Sizes are differences of logarithms. */
#ifndef WF_CORE_TIME_BREAKS_STEPS_H
#define WF_CORE_TIME_BREAKS_STEPS_H

#include "core/time/breaks/regression.h"

/* The shortest tracks that are searched. Alone, the spread of the years must be learnt from the years; in a
 * ratio the weather cancels, and it is enough to see each season twice. */
enum { WF_LEAST_YEARS_ALONE = 5, WF_LEAST_YEARS_SHARED = 2 };

typedef struct wf_shift {
    double size, error;
} wf_shift;

typedef struct wf_track_step {
    int month_index;                  /* the first at the new level */
    int earliest_month, latest_month; /* its 95 % interval */
    wf_shift shift;
    double needed_errors; /* how many times its error the size had to be */
    double freedom;       /* of the error, for Student's t */
    bool may_be_trend;    /* a steady change would do nearly as well */
} wf_track_step;

typedef struct wf_steps {
    bool searched;     /* else the track is too short */
    bool sloped;       /* a steady change fits better than some steps, which it has replaced */
    double least_size; /* of a further step in the middle that would be found one time in two */
    size_t count;
    wf_track_step items[WF_MAX_STEPS]; /* in time order */
} wf_steps;

/* Steps whose dates may lie this close are taken for one. */
enum { WF_SAME_STEP_MONTHS = 6 };

void wf_find_steps(wf_regression *regression, wf_steps *steps);

bool wf_same_step(const wf_track_step *one, const wf_track_step *other);

/* What the track does at the date of a step that was found in another, beside its own `steps`. The error is
 * infinite if it has too few months on either side. */
wf_shift wf_shift_at(wf_regression *regression, const wf_steps *steps, const wf_track_step *step);

#endif
