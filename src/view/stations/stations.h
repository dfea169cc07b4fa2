/* What the views of stations side by side share. Each station adds its rows, or its curve, to one page. */
#ifndef WF_VIEW_STATIONS_STATIONS_H
#define WF_VIEW_STATIONS_STATIONS_H

#include "view/parts.h"

/* The page's table, which the first station starts. */
wf_table *wf_gathered_table(wf_page *page, const char *title, const char *path);

void wf_put_station_name(wf_table *table, const wf_series *station);
void wf_put_best_fit(wf_table *table, const wf_fits *fits, const wf_fit_rules *rules);

/* The action of a row that goes to this station. */
const char *wf_station_action(wf_page *page, const wf_request *request);

#endif
