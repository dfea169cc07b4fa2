/* A table as plain data. Every row gets the same fields in the same order; the first row defines them.
 * The functions that fill one accept NULL, which is what a failed allocation leaves. */
#ifndef WF_CHART_TABLE_H
#define WF_CHART_TABLE_H

#include <limits.h>

#include "chart/arena.h"
#include "chart/ink.h"
#include "chart/strip.h"
#include "core/base/numeral.h"

typedef enum wf_style {
    WF_STYLE_PLAIN,
    WF_STYLE_SIGNED,
    WF_STYLE_SHARE, /* 0 to 1 in data, per cent for people */
    WF_STYLE_COUNT, /* whole, with thousands set apart for people */
    WF_STYLE_WHOLE,
    WF_STYLE_FLAG
} wf_style;

/* For `decimals`: as many as show three or four digits of the column's typical value. */
enum { WF_FITTING_DECIMALS = -1 };

typedef struct wf_field {
    const char *key;   /* in JSON and CSV, where dots nest; NULL: for people only */
    const char *label; /* NULL: in data only */
    const char *unit;
    int decimals;
    wf_style style;
    const char *topic; /* that explains it */
    bool json_only;
    /* Released CSV columns keep their positions, and the first release ended each row with `reason`. So a
     * column that was added since comes after that one, in the order of this number. 0 for the others. */
    unsigned appended;
} wf_field;

/* `appended` for a column that came with this release, counting from 1. Release 0 is the one still to come.
 */
static inline unsigned wf_appended_in(unsigned release)
{
    return release ? release - 1 : UINT_MAX;
}

typedef enum wf_cell_kind { WF_CELL_ABSENT, WF_CELL_NUMBER, WF_CELL_TEXT } wf_cell_kind;

/* An absent cell does not apply to its row. A NAN is a number that does not exist, for the row's reason. */
typedef struct wf_table_cell {
    wf_cell_kind kind;
    wf_ink ink;
    double number;
    const char *text;
} wf_table_cell;

typedef struct wf_row {
    wf_ink mark;        /* the ink of its curve in a chart, or WF_INK_PLAIN */
    bool best, pinned;  /* pinned: a total, which sorting leaves last */
    bool stand_in;      /* in a table without rows: CSV gives it, for its reason, and JSON does not */
    const char *reason; /* for its missing numbers */
    const char *topic;
    const char *action;          /* option items that select it, as "years=2019;months=3" */
    size_t parent;               /* in a nested table, the row that it belongs to */
    size_t subject;              /* the number of what it describes, which sorting does not change */
    const wf_strip_slice *strip; /* in the page's arena; may be NULL */
    wf_table_cell *cells;        /* set by the table */
    size_t cell_count;
} wf_row;

typedef enum wf_shape {
    WF_SHAPE_ROWS,   /* a JSON array */
    WF_SHAPE_RECORD, /* one row: a JSON object, shown as a list of facts */
    WF_SHAPE_NESTED  /* with the path "a.b": an array b in each item of array a */
} wf_shape;

typedef struct wf_table {
    wf_arena *arena;
    const char *path; /* in JSON, and its name for CSV; NULL: for people only */
    wf_shape shape;
    bool in_every_parent;    /* a nested table's array is there also where it is empty */
    wf_strip_key *strip_key; /* NULL unless its rows have strips */
    size_t field_count, row_count;
    wf_field *fields;
    wf_row *rows;
} wf_table;

void wf_add_row(wf_table *table, wf_row row);
void wf_put_cell(wf_table *table, wf_field field, wf_table_cell cell);
void wf_put(wf_table *table, wf_field field, double number);

/* NULL is a text that does not exist. */
void wf_put_text(wf_table *table, wf_field field, const char *text);
void wf_put_words(wf_table *table, wf_field field, const char *format, ...) WF_PRINTF(3, 4);

/* A text that stands for a number, such as a month's name: data gets the number, and so does sorting. */
void wf_put_named(wf_table *table, wf_field field, double number, const char *text);

/* A pinned row with the mean of each measured field over the rows of one topic, or of all for NULL. It keeps
 * the texts that those rows share, and has `label` in the first shown field. */
void wf_add_mean_row(wf_table *table, const char *label, const char *topic);

const wf_table_cell *wf_table_cell_at(const wf_table *table, size_t row, size_t field);

/* Stable. Missing values come last either way. */
void wf_table_sort(wf_table *table, size_t field, bool descending);

enum { WF_CELL_TEXT_SIZE = WF_NUMERAL_SIZE };

/* The field that is shown as this column; field_count if there is none. */
size_t wf_shown_field(const wf_table *table, int column);

/* The field with its decimals settled. */
wf_field wf_settled_field(const wf_table *table, size_t field);

/* A cell for people. Returns `buffer`, or the cell's own text. */
const char *wf_cell_text(const wf_field *field, const wf_table_cell *cell, char buffer[WF_CELL_TEXT_SIZE]);
const char *wf_shown_unit(const wf_field *field);

/* In cells: the widest of a shown field's label, unit and values. */
int wf_field_width(const wf_table *table, size_t field, bool ascii);

/* Whether a field holds words, which stand to the left. */
bool wf_is_textual(const wf_table *table, size_t field);

/* How many shown columns it takes to tell the rows apart; they are repeated when a table is split. */
int wf_naming_columns(const wf_table *table);

enum { WF_FACT_SIZE = 2048 };

/* A record's field with its unit. False if it is not shown. */
bool wf_fact_text(const wf_table *table, size_t field, char out[WF_FACT_SIZE]);

/* The field from which a row has only its reason to show; field_count if there is none. */
size_t wf_reason_starts(const wf_table *table, size_t row);

/* Like wf_numeral, but it also takes WF_FITTING_DECIMALS. */
wf_number_text wf_number(double value, int decimals);
wf_number_text wf_count(double value);

#endif
