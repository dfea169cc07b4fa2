/* A document understood as far as its top and a sample of its rows allow: its columns and what they hold. */
#ifndef WF_READ_TABLE_TABLE_H
#define WF_READ_TABLE_TABLE_H

#include "read/cells/part.h"
#include "read/table/facts.h"
#include "read/table/profile.h"
#include "read/table/walk.h"

typedef struct wf_column {
    char name[WF_NAME_SIZE];          /* as the file has it; empty if it has none */
    char label[WF_NAME_SIZE];         /* for messages and options; never empty, and unique */
    char description[WF_PHRASE_SIZE]; /* the name with its units row, group and legend */
    size_t cell;
    unsigned part; /* as wf_cell_part takes it; 0 for all of it */
    wf_meaning meaning;
    wf_column_profile profile;
} wf_column;

typedef struct wf_columns {
    size_t count, capacity;
    wf_column *items;
} wf_columns;

typedef struct wf_file_table {
    wf_span text;
    wf_layout layout;
    const wf_dialect *dialect;
    wf_facts facts;
    wf_columns columns;  /* one for each cell, in order, then any for parts of cells */
    size_t width;        /* cells that the header or the rows have */
    size_t header_width; /* cells that the header has */
    size_t row_bytes;    /* the sampled rows' mean */
    bool legacy_encoding;
} wf_file_table;

/* Close the table also after a failure. */
wf_status wf_file_table_open(wf_file_table *table, wf_span text, wf_error *error);
void wf_file_table_close(wf_file_table *table);

/* The sample from the top covers two days of hourly rows; about as many rows again come from all over the
 * file. */
#define WF_TABLE_SAMPLE ((wf_sampling){.top_rows = 50, .places = 25, .rows_per_place = 3})

void wf_file_table_walk(const wf_file_table *table, wf_sampling sampling, wf_walk *walk, wf_error *error);

/* Makes the columns, with names and descriptions, from the layout's header or the dialect's. */
wf_status wf_name_columns(wf_file_table *table, wf_error *error);

/* Adds an empty column; NULL without memory. */
wf_column *wf_add_column(wf_columns *columns);

/* Gives a column its meaning, from its name, the legends and its profile. */
void wf_interpret(const wf_file_table *table, wf_column *column);

/* The last step of wf_interpret: the cells can settle what the name leaves open. */
void wf_interpret_by_cells(wf_column *column);

/* By label, by name with or without its unit, or by number from 1; NULL if there is none. */
wf_column *wf_find_column(const wf_columns *columns, const char *wanted);

/* Makes the labels from the names. */
void wf_label_columns(wf_columns *columns);

/* The labels of the columns that pass the test, or of all, as "'a', 'b' and 3 more". Returns their count. */
typedef bool wf_column_test(const wf_column *column);
size_t wf_list_columns(const wf_columns *columns, wf_column_test *test, char *out, size_t size);

static inline wf_cell wf_column_cell(const wf_splitter *splitter, size_t cell, unsigned part)
{
    const wf_cell whole = wf_cell_at(splitter, cell);
    return part == 0 ? whole : wf_cell_part(whole, part);
}

#endif
