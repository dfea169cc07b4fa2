/* What is said of breaks, in the caveats and the views alike. */
#ifndef WF_ANALYSIS_EXPLAIN_BREAK_WORDS_H
#define WF_ANALYSIS_EXPLAIN_BREAK_WORDS_H

#include "analysis/results/time/breaks.h"

typedef struct wf_month_text {
    char text[16];
} wf_month_text;

/* As "Dec 1968". */
wf_month_text wf_month_words(int month_index);

/* A sentence on how far the break is known to be the station's own. */
const char *wf_break_basis_words(const wf_break *found);

/* Why a record was not searched, without a capital or a full stop. */
void wf_unsearched_reason(const wf_breaks *breaks, wf_error *reason);

/* One caveat for the site's largest break, and one for the reference's. */
void wf_note_breaks(wf_analysis *analysis, wf_notes *notes);

#endif
