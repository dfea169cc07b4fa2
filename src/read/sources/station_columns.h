/* Which columns tell a document's stations apart. */
#ifndef WF_READ_SOURCES_STATION_COLUMNS_H
#define WF_READ_SOURCES_STATION_COLUMNS_H

#include "read/sources/sources.h"

typedef struct wf_station_plan {
    wf_key_cells key; /* none if the document is one station */
    size_t code_cell, name_cell, latitude_cell, longitude_cell, elevation_cell;
    double elevation_unit_m;
    const wf_column *doubted; /* named like a station's column, but not taken as one */
} wf_station_plan;

wf_station_plan wf_plan_stations(wf_file_table *table, const wf_timing *timing);

/* Whether the column could be what tells apart rows that have the same time. */
bool wf_may_divide(const wf_sources *sources, const wf_station_plan *plan, const wf_column *column);
bool wf_is_height_column(const wf_column *column);

#endif
