/* A document understood as far as its top and a sample of its rows allow: its columns and what they hold. */
#ifndef WF_READ_TABLE_TABLE_H
#define WF_READ_TABLE_TABLE_H

#include "read/cells/part.h"
#include "read/layout/profile.h"
#include "read/layout/walk.h"
#include "read/names/evidence.h"
#include "read/names/rule.h"
#include "read/preamble/facts.h"

typedef enum wf_legend_kind { WF_NO_LEGEND, WF_PREAMBLE_LEGEND, WF_PUBLISHERS_LEGEND } wf_legend_kind;

typedef struct wf_column {
    char name[WF_NAME_SIZE];          /* as the file has it; empty if it has none */
    char label[WF_NAME_SIZE];         /* for messages and options; never empty, and unique */
    char description[WF_PHRASE_SIZE]; /* the name with its units row and group */
    /* All that is said of it: the description, with the preamble's legend from `legend_at` on; or else the
     * publisher's legend alone. */
    char full[WF_PHRASE_SIZE];
    size_t legend_at;
    wf_legend_kind legend;
    double level_m; /* the height that its number stands for in the preamble; NAN if there is none */
    size_t number;  /* by which options name it, from 1 */
    size_t cell;
    unsigned part; /* as wf_cell_part takes it; 0 for all of it */
    wf_rules rules;
    wf_column_profile profile;

    /* The table leaves these empty. Later stages add reasons, and only wf_decide writes the meaning. */
    wf_reasons evidence;
    wf_meaning meaning;
} wf_column;

typedef struct wf_columns {
    size_t count, capacity;
    size_t numbered_after; /* variables go on from the table's columns, so that no number names two */
    wf_column *items;
} wf_columns;

typedef struct wf_file_table {
    wf_span text;
    const wf_reading *given; /* what the person said */
    wf_reading reading;    /* the same, over what a remembered layout says; `columns` is the person's alone */
    wf_progress *progress; /* for those who read it all; may be NULL */
    wf_own_files own;
    char *header; /* the names, separated by '|', as a publisher's sign has them */
    wf_layout layout;
    wf_dialect dialect;
    wf_facts facts;
    size_t code_count;
    double missing_codes[2 * WF_MAX_CODES]; /* the preamble's, the publisher's and the person's */
    wf_columns columns;                     /* one for each cell, in order, then any for parts of cells */
    size_t width;                           /* cells that the header or the rows have */
    size_t header_width;                    /* cells that the header has */
    size_t row_bytes;                       /* the sampled rows' mean */
    bool legacy_encoding;
} wf_file_table;

/* Close the table also after a failure. */
wf_status wf_file_table_open(wf_file_table *table, wf_span text, const wf_reading *reading, wf_error *error);
void wf_file_table_close(wf_file_table *table);

/* The sample from the top covers two days of hourly rows; about as many rows again come from all over the
 * file. */
#define WF_TABLE_SAMPLE ((wf_sampling){.top_rows = WF_ROWS_IN_A_ROW, .places = 25, .rows_per_place = 3})

void wf_file_table_walk(const wf_file_table *table, wf_sampling sampling, wf_walk *walk, wf_error *error);

/* Makes the columns, with names and descriptions, from the layout's header or the dialect's. */
wf_status wf_name_columns(wf_file_table *table, wf_error *error);

/* Adds an empty column; NULL without memory. */
wf_column *wf_add_column(wf_columns *columns);

/* Finds what the publisher or the preamble says of a column, or of a variable whose values it holds. */
void wf_find_column_legend(const wf_file_table *table, wf_column *column);
/* Gives the columns of a lidar or sodar the heights that their numbers stand for. */
void wf_find_column_levels(wf_file_table *table);
/* Adds a column for each further part of a cell that the publisher describes. */
wf_status wf_add_part_columns(wf_file_table *table, wf_error *error);
/* Gives a column or a variable the publisher's rules that bear on it. */
void wf_bind_rules(const wf_file_table *table, wf_column *column);
/* Adds a cell to the column's profile. */
void wf_sample_cell(const wf_file_table *table, wf_column *column, wf_cell cell);
/* Counts the rules that hold in the row. */
void wf_sample_rules(wf_column *column, const wf_splitter *row);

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
