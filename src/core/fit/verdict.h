/* What the fits say: which to trust for the shape and for the energy, and whether the rule of thumb agrees.
 */
#ifndef WF_CORE_FIT_VERDICT_H
#define WF_CORE_FIT_VERDICT_H

#include "core/fit/fit.h"

/* The simplest of the fits that the records cannot tell from the best, and the others of them. They point
 * into the fits that were judged, and keep their order. */
typedef struct wf_choice_of_fit {
    const wf_fit *named; /* NULL if there is none */
    size_t tie_count;
    const wf_fit *ties[WF_METHODS];
} wf_choice_of_fit;

wf_choice_of_fit wf_choice_in(const wf_fits *fits, wf_contest contest);

/* For a table with room for one fit: the energy if the ranking's metric judges the power, else the shape. */
wf_contest wf_contest_of_rank(wf_metric rank);

/* One fit of each family that has any, best first: the one that the verdict names, or else the best. The
 * first WF_FOREMOST include that named fit and a Weibull, which is what other studies give. */
enum { WF_FOREMOST = 3 };

typedef struct wf_leaders {
    size_t count;
    const wf_fit *fits[WF_METHODS];
    const wf_fit *named; /* by the verdict, or else the best of all; NULL if no fit was made */
} wf_leaders;

wf_leaders wf_leaders_of(const wf_fits *fits, wf_metric rank);

typedef struct wf_verdict {
    wf_choice_of_fit shape, energy;
    double misplaced_share; /* of the records, those that the fit for the shape puts in the wrong bin */
    double effective_records;
} wf_verdict;

wf_verdict wf_verdict_of(const wf_evidence *evidence, const wf_fits *fits);

typedef struct wf_rule_check {
    wf_advice advice;
    const wf_fit *chosen; /* the fit that would be named for the shape without the mixtures; may be NULL */
    bool agrees;
    const wf_fit *expected_tie; /* where it does not: a fit that ties with it and does; may be NULL */
} wf_rule_check;

wf_rule_check wf_check_rule_of_thumb(const wf_summary *summary, const wf_fits *fits);

#endif
