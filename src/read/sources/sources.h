/* What can be read from a table: its columns, or else the variables of a long form or a matrix. */
#ifndef WF_READ_SOURCES_SOURCES_H
#define WF_READ_SOURCES_SOURCES_H

#include "read/roles/roles.h"
#include "read/times/timing.h"

#define WF_NO_CELL SIZE_MAX

enum { WF_MAX_KEY_CELLS = 4, WF_KEY_SIZE = 256, WF_KEY_JOINT = '\x1F' };

/* Cells whose text, taken together, tells rows apart. */
typedef struct wf_key_cells {
    size_t count;
    size_t cells[WF_MAX_KEY_CELLS];
} wf_key_cells;

/* The trimmed cells, joined. Returns the key's length. */
size_t wf_make_key(const wf_splitter *splitter, const wf_key_cells *cells, char key[WF_KEY_SIZE]);

/* It points into itself, so it must not move. */
typedef struct wf_sources {
    wf_file_table *table;
    const wf_timing *timing;
    wf_columns *columns; /* the table's, or `variables` */
    wf_columns variables;
    wf_key_cells variable; /* the cells that name a row's variable */
    char (*variable_keys)[WF_KEY_SIZE];
    wf_across across;
    wf_across *runs; /* for each variable, where each has columns of its own; else NULL */
} wf_sources;

/* With the table's own columns as the sources. Close it also after a failure. */
wf_sources wf_sources_of(wf_file_table *table, const wf_timing *timing);
/* Puts variables in their place, if the table has some. */
wf_status wf_find_variables(wf_sources *sources, wf_error *error);
void wf_sources_close(wf_sources *sources);

wf_status wf_find_hourly_columns(wf_sources *sources, wf_error *error);
/* May double the number of columns, which `runs` and `variable_keys` must have room for. */
wf_status wf_split_winds(wf_sources *sources, wf_columns *columns, wf_error *error);
/* Takes a source's profile anew, from its own rows, cells and part. */
wf_status wf_profile_source(const wf_sources *sources, wf_column *source, wf_error *error);

static inline bool wf_is_long_form(const wf_sources *sources)
{
    return sources->columns != &sources->table->columns;
}

/* Components in rows of their own find each other by time. */
static inline bool wf_can_pair(const wf_sources *sources)
{
    return !wf_is_long_form(sources) || sources->timing->plan.count > 0;
}

static inline const char *wf_key_of(const wf_sources *sources, const wf_column *source)
{
    return sources->variable_keys ? sources->variable_keys[source - sources->variables.items] : NULL;
}

static inline const wf_across *wf_run_of(const wf_sources *sources, const wf_column *source)
{
    return sources->runs ? &sources->runs[source - sources->variables.items] : &sources->across;
}

#endif
