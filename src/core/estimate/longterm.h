/* Corrects a short record against a long reference, by the variance ratio. */
#ifndef WF_CORE_ESTIMATE_LONGTERM_H
#define WF_CORE_ESTIMATE_LONGTERM_H

#include "core/fit/sample.h"

enum { WF_LEAST_PAIRS = 10 };

/* Site speeds are at hub height. */
typedef struct wf_long_term {
    int64_t step_s; /* the coarser of the two records' */
    size_t pair_count;
    double *reference_ms, *site_ms; /* the concurrent means */
    double slope, intercept_ms, r2;
    double overlap_days, reference_years;
    double site_mean_ms, reference_mean_ms; /* over the overlap */
    double long_reference_mean_ms;          /* with its seasons balanced, like the prediction */
    double reference_unmeasured;            /* the share of the calendar year */
    int best_shift_h; /* of the reference's clock, beyond the one applied; 0 if the step is too coarse to tell
                       */
    double best_r2;
    wf_sample predicted;        /* the site over the whole reference */
    wf_series *reference_means; /* at `step_s`, on the site's clock */
    size_t whole_years;
    double year_spread; /* the deviation of the logarithm of their predicted means; NAN with under three */
    wf_notes doubts;
} wf_long_term;

typedef struct wf_matching {
    int shift_h;          /* added to the reference's times */
    int64_t least_step_s; /* to compare longer means than the records' own; may be 0 */
} wf_matching;

/* The reference's suspects are left out. */
wf_status wf_long_term_of(const wf_subset *site, const wf_series *reference, wf_matching matching,
                          wf_scaling scaling, wf_long_term *result, wf_error *reason);

static inline double wf_predicted_ms(const wf_long_term *relation, double reference_ms)
{
    return fmax(0, relation->intercept_ms + relation->slope * reference_ms);
}

void wf_long_term_free(wf_long_term *result);

#endif
