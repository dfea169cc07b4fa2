/* What a column's sampled numbers look like: speeds are skewed and persistent, directions go round a circle.
 */
#ifndef WF_READ_ROLES_TRAITS_H
#define WF_READ_ROLES_TRAITS_H

#include "read/layout/profile.h"

/* An extreme that recurs is left out of these, since it may be a code or a calm. */
typedef struct wf_traits {
    size_t count;
    float sorted[WF_KEPT_NUMBERS];
    double mean, deviation;
    double persistence; /* the correlation of each number with the one before; NAN from too few */
    double steadiness;  /* the share of steps that do not go against the usual way, up or down */
    bool fractions;
} wf_traits;

wf_traits wf_traits_of(const wf_column_profile *profile);

/* NAN without numbers. */
double wf_trait_quantile(const wf_traits *traits, double share);

/* Whether a tenth of the numbers or more, and several distinct ones, lie outside the bounds. */
bool wf_often_outside(const wf_traits *traits, double low, double high);

bool wf_goes_round(const wf_traits *traits);
/* In any usual unit. */
bool wf_looks_like_speed(const wf_traits *traits);

#endif
