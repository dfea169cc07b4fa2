/* How far each method's k and c lie from the mean of the methods that estimate both. */
#ifndef WF_CORE_FIT_JUDGEMENT_AGREEMENT_H
#define WF_CORE_FIT_JUDGEMENT_AGREEMENT_H

#include "core/fit/fit.h"

typedef struct wf_departure {
    const wf_fit *fit;
    double k_pct, c_pct;
} wf_departure;

/* In the order of the fits. */
typedef struct wf_agreement {
    size_t count;
    wf_departure items[WF_METHODS];
} wf_agreement;

wf_status wf_agreement_of(const wf_fits *fits, wf_agreement *agreement, wf_error *reason);

#endif
