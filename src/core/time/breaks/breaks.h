/* A station's breaks: the steps in its mean speed that are its own, and not a neighbour's. */
#ifndef WF_CORE_TIME_BREAKS_BREAKS_H
#define WF_CORE_TIME_BREAKS_BREAKS_H

#include "core/time/breaks/steps.h"
#include "core/time/cycles.h"

/* More neighbours add little to a vote, and each is a further chance of a false alarm. */
enum { WF_MAX_WITNESSES = 5 };

/* Under a correlation of 0.5 a ratio is noisier than the station alone; at 0.7 it has 60 % of the variance.
 */
#define WF_LEAST_LIKENESS 0.7

typedef enum wf_break_basis {
    WF_BREAK_ALONE,    /* seen in the station's own means, and no neighbour settles it */
    WF_BREAK_SHARED,   /* the same, but the neighbours show most of it too */
    WF_BREAK_LIKELIER, /* seen against neighbours, which may be the ones that changed */
    WF_BREAK_CONFIRMED /* seen against neighbours, and the station's own */
} wf_break_basis;

typedef struct wf_break {
    wf_track_step step; /* in the track that shows it most clearly */
    double size;        /* of the logarithm: the step's, or the median over the neighbours */
    wf_break_basis basis;
    size_t witness_count;                 /* the neighbours against which it shows */
    char witness[WF_NAME_SIZE];           /* the one that dates it; empty if none does */
    double change_pct, low_pct, high_pct; /* of the speed, with a 95 % interval */
    double power_change_pct;              /* of the power in the wind, if all speeds changed alike */
} wf_break;

typedef struct wf_witness {
    char name[WF_NAME_SIZE];
    double likeness;
    size_t months; /* shared */
} wf_witness;

typedef struct wf_breaks {
    bool searched;           /* else the record is too short, alone and beside each neighbour */
    bool drifts;             /* alone, a steady change fits better than some steps */
    size_t months, years;    /* usable */
    double least_change_pct; /* a drop in mid-record that would be found one time in two */
    size_t witness_count;
    wf_witness witnesses[WF_MAX_WITNESSES]; /* the most alike first */
    size_t count;
    wf_break items[WF_MAX_STEPS]; /* in time order */
} wf_breaks;

/* Of the neighbours, those serve that are most like the station. */
wf_status wf_breaks_of(const wf_days *station, const wf_days *const *neighbours, size_t neighbour_count,
                       wf_breaks *breaks, wf_error *error);

/* The largest; NULL if there is none. */
const wf_break *wf_largest_break(const wf_breaks *breaks);

/* The mean of the monthly means, less their seasons, before each break and after the last; NAN for a level
 * without months. */
void wf_break_levels(const wf_breaks *breaks, const wf_monthly *monthly, double level_ms[WF_MAX_STEPS + 1]);

#endif
