/* Deals the columns of a wide table into parts that a page can hold. */
#ifndef WF_REPORT_COLUMNS_H
#define WF_REPORT_COLUMNS_H

#include "chart/table.h"

enum { WF_MOST_COLUMNS = 26 };

typedef struct wf_printed_column {
    size_t index;   /* of its field */
    wf_field field; /* with its decimals settled */
    bool textual;
    double width;
} wf_printed_column;

typedef struct wf_printed_columns {
    size_t count;
    wf_printed_column items[WF_MOST_COLUMNS];
} wf_printed_columns;

/* A page's width, and that of a column with its gap, in any one unit. */
typedef struct wf_table_measure {
    double page;
    double (*column)(const wf_table *table, size_t field);
} wf_table_measure;

/* No view's table has more; any beyond are measured anew each time. */
enum { WF_MOST_KEPT_WIDTHS = 64 };

/* A table whose columns have been measured, which takes a pass over its rows for each. */
typedef struct wf_table_parts {
    size_t count; /* as few as fit the page; at least 1 */
    const wf_table *table;
    wf_table_measure measure;
    double part_width;
    int naming, column_count;
    double widths[WF_MOST_KEPT_WIDTHS];
} wf_table_parts;

wf_table_parts wf_split_table(const wf_table *table, wf_table_measure measure);

/* Each part starts with the columns that name the rows, and the parts are about equally wide. */
wf_printed_columns wf_table_part(const wf_table_parts *parts, size_t part);

/* For a measure in characters. */
double wf_column_characters(const wf_table *table, size_t field);

#endif
