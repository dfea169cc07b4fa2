/* What the objects around a table state about its station and its columns. The nearest statement counts. */
#ifndef WF_READ_JSON_CONTEXT_H
#define WF_READ_JSON_CONTEXT_H

#include "read/json/table.h"

typedef struct wf_json_facts {
    wf_stated_site site;
    double fill;            /* NAN if there is none */
    const char *speed_unit; /* one for all speeds; may be empty */
} wf_json_facts;

/* The set of the nodes on the way to any table. What such a node states is about its own table only.
 * NULL without memory; the caller releases it. */
json_t *wf_json_table_nodes(const wf_json_finds *finds);

wf_json_facts wf_json_facts_of(const wf_json_find *find, const json_t *table_nodes);

/* Gives units and descriptions to the columns that have none. */
void wf_json_describe_columns(const wf_json_find *find, const json_t *table_nodes, wf_json_table *table);

#endif
