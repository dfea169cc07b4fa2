/* A table whose cells point into a JSON tree. */
#ifndef WF_READ_JSON_TABLE_H
#define WF_READ_JSON_TABLE_H

#include "read/convert/csv_text.h"
#include "read/json/finds.h"

typedef struct wf_json_column {
    char name[WF_NAME_SIZE];
    const char *unit, *description; /* may be empty */
    size_t count, capacity;
    const json_t **cells; /* NULL where a row has none */
} wf_json_column;

/* Starts as zero, but for `conversion`. */
typedef struct wf_json_table {
    wf_conversion *conversion;
    size_t rows, count, capacity;
    wf_json_column *columns;
    json_t *column_places, *row_places; /* objects from names, and from the rows' keys, to indices */
    json_t *keys;                       /* an array that owns the cells which were made from keys */
} wf_json_table;

/* NULL if there is none of that name. */
wf_json_column *wf_json_column_named(const wf_json_table *table, const char *name);

/* Values of one name in another unit, or a second one in a row, get a column of their own. */
wf_status wf_json_put(wf_json_table *table, size_t row, const char *name, const char *unit,
                      const json_t *value);

/* The row that has the key, or a new one; `is_new` tells which. */
wf_status wf_json_row_for(wf_json_table *table, const char *key, size_t *row, bool *is_new);

/* Puts the key in the column of times. */
wf_status wf_json_put_time_key(wf_json_table *table, size_t row, const char *key);

/* The legend, the header and the rows. A cell that equals `fill` is left empty. */
wf_status wf_json_table_write(const wf_json_table *table, double fill, wf_csv_text *csv);
void wf_json_table_free(wf_json_table *table);

/* record.c: spreads an object over the row's columns. */
wf_status wf_json_put_record(wf_json_table *table, size_t row, const wf_json_find *find, json_t *record);

/* shapes.c: adds the rows of a find. */
wf_status wf_json_add_rows(wf_json_table *table, const wf_json_find *find);

#endif
