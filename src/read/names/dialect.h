/* What a publisher's files leave unsaid. A dialect is recognised by content and holds only data: above all a
 * legend, which spells out its column names for the general reader. */
#ifndef WF_READ_NAMES_DIALECT_H
#define WF_READ_NAMES_DIALECT_H

#include "read/cells/split.h"

typedef struct wf_dialect {
    const char *name;

    /* The signature: whichever of these are set must all hold. */
    const char *mark;    /* occurs in the preamble */
    const char *shape;   /* the start of the first line; 9 is a digit, ~ a digit, sign or blank, ? anything */
    const char *columns; /* names in the header, separated by '|' */
    size_t width;        /* the number of columns */

    /* Items NAME=DESCRIPTION, separated by '|'. In a name, ? stands for a character and a last * for any. An
     * empty description hides the column. NAME#2 is the second comma-separated part of the cell. */
    const char *legend;
    /* Where one header serves two systems of units: the legend that holds if this column is in hPa. */
    const char *pressure_column, *metric_legend;

    const char *header;           /* for a file that has none, separated by '|' */
    const char *first_line;       /* what the cells of line 1 state, separated by '|' */
    const wf_fixed_field *fields; /* fixed positions, ending with an empty field */
    size_t preamble_lines;        /* lines that look like data but are not */
    wf_date_order order;          /* if the dates do not tell */
    double height_m;              /* of the speed, if the file does not tell; else 0 */
    bool heights_row;             /* the first row of numbers holds the columns' heights */
    bool hour_ending;
    bool zero_is_calm; /* a direction of 0 is no direction */
    bool typical_year;
    bool south_west; /* coordinates come with no sign */
} wf_dialect;

/* The dialect with no header that the top of a file shows; NULL if none. `width` is 0 while unknown. */
const wf_dialect *wf_dialect_by_shape(wf_cell top, size_t width);

/* Never NULL: a file of no known dialect is a "table". `header` is the names, separated by '|'. */
const wf_dialect *wf_dialect_by_header(wf_cell preamble, const char *header);

/* Takes the next entry for the column off the legend. `part` is 0 for the whole cell. */
bool wf_next_legend_entry(wf_cell *legend, const char *column, wf_cell *description, unsigned *part);

#endif
