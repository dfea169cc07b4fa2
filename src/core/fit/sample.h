/* A sample is its distinct speeds with their counts; every statistic and fit runs on that. */
#ifndef WF_CORE_FIT_SAMPLE_H
#define WF_CORE_FIT_SAMPLE_H

#include "core/fit/nodes.h"
#include "core/series/selection.h"

/* Ascending distinct speeds, with the moments that most estimators start from. */
typedef struct wf_speeds {
    size_t size;
    const double *speed_ms;
    const double *count;
    const double *below; /* size + 1 running totals; below[i] - below[0] records lie under speed_ms[i] */
    wf_nodes nodes; /* for sums of smooth functions; whatever counts or ranks uses the speeds themselves */
    double n, mean_ms, sd_ms, mean_cube;
} wf_speeds;

typedef struct wf_sample {
    wf_speeds all;
    wf_speeds windy;       /* without the calms */
    double calm_share;     /* p0 */
    double step_ms;        /* the instrument's step, scaled like the speeds; 0 if none is seen */
    double factor;         /* from measurement height to hub height */
    size_t doubtful_nodes; /* of `windy`, those that stand for its wf_doubtful_speeds */
    double *storage;
    wf_node *node_storage;
} wf_sample;

/* How recorded speeds become a sample's: calms are judged first, then everything is scaled. */
typedef struct wf_scaling {
    double calm_ms;
    double factor;
} wf_scaling;

/* `size` ascending speeds and their counts; those with a count of 0 are left out. */
typedef struct wf_counts {
    size_t size;
    const double *speed_ms;
    const double *count;
    double step_ms;
} wf_counts;

wf_status wf_sample_of_counts(wf_counts counts, wf_scaling scaling, wf_sample *sample, wf_error *error);
wf_status wf_sample_of_subset(const wf_subset *subset, wf_scaling scaling, wf_sample *sample,
                              wf_error *error);

/* From speeds in any order, which it sorts in place. */
wf_status wf_sample_of_values(double *speed_ms, size_t n, double step_ms, wf_scaling scaling,
                              wf_sample *sample, wf_error *error);
void wf_sample_free(wf_sample *sample);

/* Nodes that are fine enough for a Weibull of this shape. Free *storage afterwards; it is NULL where the
 * speeds' own nodes serve. False without memory. */
bool wf_nodes_for_shape(const wf_speeds *speeds, double shape, wf_nodes *nodes, wf_node **storage);

/* Interpolated between records, so that share 0.5 is the usual median. */
double wf_speeds_quantile(const wf_speeds *speeds, double share);
double wf_share_at_least(const wf_speeds *speeds, double speed_ms);
double wf_mean_log(const wf_speeds *speeds);
double wf_log_sd(const wf_speeds *speeds); /* of ln v, dividing by n */

/* How many of the lowest distinct speeds hold no more than this number of records. */
size_t wf_lowest_speeds(const wf_speeds *speeds, double records);

/* How many of the lowest distinct non-calm speeds are too near the calms to be taken at their value. */
size_t wf_doubtful_speeds(const wf_sample *sample);

/* The speed above which half of the energy lies. */
double wf_energy_median(const wf_speeds *all);

#endif
