/* The selection beside the pinned one. */
#ifndef WF_ANALYSIS_RESULTS_VERSUS_VERSUS_H
#define WF_ANALYSIS_RESULTS_VERSUS_VERSUS_H

#include "analysis/analysis.h"
#include "core/site/rose.h"
#include "core/versus/versus.h"

/* Whether chance has a part in the differences, and can be measured. */
typedef enum wf_versus_basis {
    WF_VERSUS_TESTED,
    WF_VERSUS_SAME,     /* nothing sets the two apart */
    WF_VERSUS_RESCALED, /* the same records, carried to two heights */
    WF_VERSUS_NO_TIMES,
    WF_VERSUS_TOO_SHORT
} wf_versus_basis;

typedef struct wf_versus {
    const wf_analysis *sides[WF_SIDES];
    wf_versus_basis basis;
    wf_block_length blocks;
    wf_difference differences[WF_VERSUS_FIGURES];
    wf_bins bins;                   /* that hold both sides */
    double *shares[WF_SIDES];       /* of the non-calm records, on them */
    const wf_rose *roses[WF_SIDES]; /* with the same sectors; NULL for a side without directions */
    wf_analysis *pinned;
    bool is_lent; /* `pinned` belongs to the analysis, and not to this */
} wf_versus;

static inline bool wf_has_pin(const wf_analysis *analysis)
{
    return analysis->settings.versus[0] != '\0';
}

/* A pinned station must be among the analysis's neighbours. */
const wf_versus *wf_analysis_versus(wf_analysis *analysis, wf_error *reason);

#endif
