/* How long the weather remembers. */
#ifndef WF_CORE_TIME_PERSISTENCE_H
#define WF_CORE_TIME_PERSISTENCE_H

#include "core/series/selection.h"

/* The length of a block of time that is nearly independent of the next: a week, or longer where the daily
 * means stay correlated. */
int wf_block_days(const wf_subset *subset);

#endif
