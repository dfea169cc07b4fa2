/* The intervals of an analysis, which several views quote. */
#ifndef WF_VIEW_ENERGY_UNCERTAINTY_H
#define WF_VIEW_ENERGY_UNCERTAINTY_H

#include "core/site/years.h"
#include "view/parts.h"

typedef struct wf_intervals {
    wf_uncertainty uncertainty;
    wf_exceeded net; /* after losses */
    wf_whole_years years;
} wf_intervals;

/* WF_ERR_NO_RESULT, with the reason, on too short a record. */
wf_status wf_intervals_of(const wf_analysis *analysis, wf_intervals *intervals, wf_error *reason);

/* The field of a quantity's estimate. */
wf_field wf_quantity_field(wf_resampled quantity);

/* One of a quantity's figures, written as that quantity is; tables that have a row for each quantity use it.
 */
void wf_put_quantity(wf_table *table, wf_resampled quantity, const char *label, double value);
void wf_start_quantity_row(wf_table *table, wf_page *page, wf_resampled quantity);

#endif
