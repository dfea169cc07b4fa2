/* Fills a series' gaps by predictive mean matching, and long ones with measured weeks of their season. */
#ifndef WF_CORE_TIME_IMPUTE_H
#define WF_CORE_TIME_IMPUTE_H

#include "core/series/selection.h"

/* A longer gap is left open: nothing near it says what the wind did. */
enum { WF_LONGEST_FILLED_DAYS = 31 };

/* One completion: the subset's records, and a record flagged WF_FLAG_IMPUTED in each gap between them. */
wf_status wf_impute(const wf_subset *measured, unsigned long seed, wf_series **completed, wf_error *error);

#endif
