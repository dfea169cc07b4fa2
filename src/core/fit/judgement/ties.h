/* Which fits the records cannot tell from the best, and which of those is named. */
#ifndef WF_CORE_FIT_JUDGEMENT_TIES_H
#define WF_CORE_FIT_JUDGEMENT_TIES_H

#include "core/fit/fit.h"

/* Sets the standing of every fit in every contest. `working` may be NULL. */
void wf_find_ties(const wf_evidence *evidence, wf_fits *fits, wf_working *working);

#endif
