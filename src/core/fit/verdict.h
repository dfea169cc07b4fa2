/* What the fits say: which to trust for the shape and for the energy, and whether the rule of thumb agrees.
 */
#ifndef WF_CORE_FIT_VERDICT_H
#define WF_CORE_FIT_VERDICT_H

#include "core/fit/fit.h"

/* The fits point into those that were judged, and are NULL where none can be. */
typedef struct wf_verdict {
    const wf_fit *shape;    /* the best by the ranking's metric if that judges the shape, else by RMSE */
    const wf_fit *energy;   /* the best by RRMSE */
    double misplaced_share; /* of the records, those that the fit for the shape puts in the wrong bin */
} wf_verdict;

wf_verdict wf_verdict_of(const wf_evidence *evidence, const wf_fits *fits);
const wf_fit *wf_best_for_energy(const wf_fits *fits);

typedef struct wf_rule_check {
    wf_advice advice;
    const wf_fit *chosen; /* the best fit that is no mixture; may be NULL */
    bool agrees;
} wf_rule_check;

wf_rule_check wf_check_rule_of_thumb(const wf_summary *summary, const wf_fits *fits);

#endif
