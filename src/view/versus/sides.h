/* What several views show of the selection beside the pinned one. */
#ifndef WF_VIEW_VERSUS_SIDES_H
#define WF_VIEW_VERSUS_SIDES_H

#include "analysis/results/versus/versus.h"
#include "view/parts.h"

/* Each side is named by what sets it apart, as "Dec-Feb, 80 m". A brief name fits a column or a rose. */
typedef struct wf_sides {
    const wf_versus *versus; /* NULL where there is nothing to compare with */
    char names[WF_SIDES][WF_NAME_SIZE], brief[WF_SIDES][WF_LABEL_SIZE];
} wf_sides;

/* `versus` is NULL, with the reason, if the pinned selection gives nothing. */
wf_sides wf_sides_of(wf_analysis *analysis, wf_error *reason);

/* For a chart: `versus` is also NULL while the pinned selection is the present one. */
wf_sides wf_sides_to_draw(const wf_request *request);

/* "beyond chance", "within chance" or "untested". */
const char *wf_chance_words(wf_chance chance);

/* One line for every screen: the pinned headline figures and their differences. Empty without a pin. */
void wf_describe_pin(wf_analysis *analysis, char *out, size_t size);

/* versus/charts.c */
void wf_add_versus_histogram(const wf_sides *pair, wf_page *page, wf_placing placing);
void wf_add_versus_hours(const wf_sides *pair, wf_page *page);

/* Makes the pinned selection's petals the outline of a rose of one layer. */
void wf_outline_pinned(const wf_sides *pair, double (*length)(const wf_sector *sector), wf_petals *petals);

/* versus/tables.c. On screen the tables of hours and sectors go beside their charts. */
void wf_add_versus_figures(const wf_request *request, const wf_sides *pair, wf_page *page);
void wf_add_versus_hour_table(const wf_request *request, const wf_sides *pair, wf_page *page);
void wf_add_versus_sector_table(const wf_request *request, const wf_sides *pair, wf_page *page);

#endif
