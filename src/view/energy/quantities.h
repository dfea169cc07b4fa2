/* For tables that have a row for each resampled quantity, each with its own unit and decimals. */
#ifndef WF_VIEW_ENERGY_QUANTITIES_H
#define WF_VIEW_ENERGY_QUANTITIES_H

#include "view/parts.h"

wf_field wf_quantity_field(wf_resampled quantity);
void wf_start_quantity_row(wf_table *table, wf_page *page, wf_resampled quantity);

/* Puts a value in the column `label`, with the decimals of its quantity. */
void wf_put_quantity(wf_table *table, wf_resampled quantity, const char *label, double value);

#endif
