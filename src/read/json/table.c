#include "read/json/table.h"

#include <string.h>

enum {
    MAX_CELLS = 100000000, /* with the empty ones, which few bytes of JSON can make many of */
    FLUSH_BYTES = 1 << 18
};

static bool remember(json_t **places, const char *key, size_t index)
{
    *places = *places ? *places : json_object();
    return json_object_set_new_nocheck(*places, key, json_integer((json_int_t)index)) == 0;
}

wf_json_column *wf_json_column_named(const wf_json_table *table, const char *name)
{
    const json_t *place = json_object_get(table->column_places, name);
    return place ? &table->columns[json_integer_value(place)] : NULL;
}

static wf_status add_column(wf_json_table *table, const char *name, wf_json_column **column)
{
    wf_error *error = table->conversion->error;
    if (table->count == WF_MAX_COLUMNS)
        return wf_fail(error, WF_ERR_LIMIT, "the JSON's records are past the limit of %d columns",
                       WF_MAX_COLUMNS);
    wf_json_column *columns = wf_grown(table->columns, &table->capacity, table->count + 1, sizeof *columns);
    if (!columns)
        return wf_out_of_memory(error);
    table->columns = columns;
    *column = &columns[table->count];
    **column = (wf_json_column){.unit = "", .description = ""};
    wf_copy((*column)->name, WF_NAME_SIZE, name);
    return remember(&table->column_places, name, table->count++) ? WF_OK : wf_out_of_memory(error);
}

static wf_status reach_row(wf_json_table *table, wf_json_column *column, size_t row)
{
    if (row < column->count)
        return WF_OK;
    if ((double)table->rows * (double)table->count > MAX_CELLS)
        return wf_fail(table->conversion->error, WF_ERR_LIMIT, "the JSON is past the limit of %d cells",
                       MAX_CELLS);
    const json_t **cells = wf_grown(column->cells, &column->capacity, row + 1, sizeof(json_t *));
    if (!cells)
        return wf_out_of_memory(table->conversion->error);
    column->cells = cells;
    while (column->count <= row)
        cells[column->count++] = NULL;
    return WF_OK;
}

static bool takes(const wf_json_column *column, size_t row, const char *unit)
{
    return (row >= column->count || !column->cells[row]) &&
           (!unit[0] || !column->unit[0] || strcmp(column->unit, unit) == 0);
}

wf_status wf_json_put(wf_json_table *table, size_t row, const char *name, const char *unit,
                      const json_t *value)
{
    enum { MOST_NAMESAKES = 64, SUFFIX_ROOM = 8 };
    char own[WF_NAME_SIZE];
    wf_copy(own, sizeof own - SUFFIX_ROOM, name);
    const size_t length = strlen(own);
    wf_json_column *column = wf_json_column_named(table, own);
    for (int number = 2; column && !takes(column, row, unit); number++) {
        if (number > MOST_NAMESAKES)
            return wf_fail(table->conversion->error, WF_ERR_LIMIT,
                           "a record is past the limit of %d values called '%.*s'", MOST_NAMESAKES,
                           (int)length, own);
        wf_format(own + length, SUFFIX_ROOM, " [%d]", number);
        column = wf_json_column_named(table, own);
    }
    if (!column)
        WF_TRY(add_column(table, own, &column));
    WF_TRY(reach_row(table, column, row));
    column->unit = unit[0] ? unit : column->unit;
    column->cells[row] = value;
    return WF_OK;
}

wf_status wf_json_row_for(wf_json_table *table, const char *key, size_t *row, bool *is_new)
{
    const json_t *place = json_object_get(table->row_places, key);
    *is_new = !place;
    *row = place ? (size_t)json_integer_value(place) : table->rows++;
    return place || remember(&table->row_places, key, *row) ? WF_OK
                                                            : wf_out_of_memory(table->conversion->error);
}

wf_status wf_json_put_time_key(wf_json_table *table, size_t row, const char *key)
{
    json_t *cell = json_string_nocheck(key);
    table->keys = table->keys ? table->keys : json_array();
    if (json_array_append_new(table->keys, cell) != 0)
        return wf_out_of_memory(table->conversion->error);
    return wf_json_put(table, row, "time", "", cell);
}

static void write_cell(const json_t *cell, double fill, wf_csv_text *csv)
{
    if (!isnan(fill) && wf_json_as_number(cell) == fill)
        wf_csv_cell(csv, "");
    else if (json_is_number(cell))
        wf_csv_number(csv, json_number_value(cell), WF_DOUBLE_DIGITS);
    else if (json_is_boolean(cell))
        wf_csv_cell(csv, json_is_true(cell) ? "true" : "false");
    else
        wf_csv_cell(csv, json_is_string(cell) ? json_string_value(cell) : "");
}

wf_status wf_json_table_write(const wf_json_table *table, double fill, wf_csv_text *csv)
{
    const wf_json_column *const first = table->columns, *const end = first + table->count;
    for (const wf_json_column *column = first; column < end; column++)
        wf_csv_legend(csv, column->name, column->description, column->unit);
    for (const wf_json_column *column = first; column < end; column++)
        wf_csv_cell(csv, column->name);
    wf_csv_end_row(csv);
    for (size_t row = 0; row < table->rows; row++) {
        for (const wf_json_column *column = first; column < end; column++)
            write_cell(row < column->count ? column->cells[row] : NULL, fill, csv);
        wf_csv_end_row(csv);
        if (csv->size > FLUSH_BYTES)
            WF_TRY(wf_csv_flush(csv, table->conversion->input, table->conversion->error));
    }
    return WF_OK;
}

void wf_json_table_free(wf_json_table *table)
{
    for (size_t i = 0; i < table->count; i++)
        free(table->columns[i].cells);
    free(table->columns);
    json_decref(table->column_places);
    json_decref(table->row_places);
    json_decref(table->keys);
    *table = (wf_json_table){0};
}
