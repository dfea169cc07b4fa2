/* The intervals of an analysis, which several views quote. */
#ifndef WF_VIEW_UNCERTAINTY_H
#define WF_VIEW_UNCERTAINTY_H

#include "core/years.h"
#include "view/parts.h"

typedef struct wf_assurance {
    wf_uncertainty uncertainty;
    wf_exceeded net; /* after losses */
    wf_whole_years years;
} wf_assurance;

/* WF_ERR_NO_RESULT, with the reason, on too short a record. */
wf_status wf_assurance_of(const wf_analysis *analysis, wf_assurance *assurance, wf_error *reason);

/* The field of a quantity's estimate. */
wf_field wf_quantity_field(wf_quantity quantity);

/* One of a quantity's figures, written as that quantity is; tables that have a row for each quantity use it.
 */
void wf_put_quantity(wf_table *table, wf_quantity quantity, const char *label, double value);
void wf_start_quantity_row(wf_table *table, wf_page *page, wf_quantity quantity);

#endif
