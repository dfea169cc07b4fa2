/* Takes the rows out of each shape of table. */
#include "read/json/table.h"

#include <string.h>

/* NASA POWER gives each year's mean as a thirteenth month. */
static bool is_total(const char *key)
{
    return !wf_is_digit(key[0]) || (strlen(key) == 6 && strcmp(key + 4, "13") == 0 && key[0] <= '2');
}

static const char *value_name(const wf_json_find *find)
{
    return find->label[0] ? find->label : "value";
}

/* A time that the series has had already gets a row of its own, so that it is counted as a duplicate. */
static wf_status add_to_series(wf_json_table *table, const wf_json_find *find, json_t *item)
{
    const bool is_pair = json_is_array(item);
    const json_t *time = is_pair ? json_array_get(item, 0) : wf_json_time_of(item);
    char key[WF_NAME_SIZE], name[WF_NAME_SIZE];
    if (json_is_string(time))
        wf_copy(key, sizeof key, json_string_value(time));
    else
        wf_short_number(wf_json_as_number(time), WF_DOUBLE_DIGITS, key);
    size_t row;
    bool is_new;
    WF_TRY(wf_json_row_for(table, key, &row, &is_new));
    const wf_json_column *column = wf_json_column_named(table, find->label);
    if (!is_new && column && row < column->count && column->cells[row]) {
        row = table->rows++;
        is_new = true;
    }
    if (is_new)
        WF_TRY(wf_json_put(table, row, "time", "", time));
    WF_TRY(wf_json_put(table, row, find->label, find->unit,
                       is_pair ? json_array_get(item, 1) : wf_json_member(item, WF_TERMS_JSON_VALUE)));
    const char *member_key;
    json_t *member;
    json_object_foreach(item, member_key, member)
    {
        if (wf_json_is_quality_key(member_key)) {
            wf_format(name, sizeof name, "%s.%s", find->label, member_key);
            WF_TRY(wf_json_put(table, row, name, "", member));
        }
    }
    return WF_OK;
}

static wf_status add_records(wf_json_table *table, const wf_json_find *find)
{
    const json_t *list = wf_json_node_of(find);
    for (size_t i = 0; i < find->rows; i++) {
        json_t *item = json_array_get(list, i);
        WF_TRY(wf_check_cancel(table->conversion->input->progress, table->conversion->error));
        WF_TRY(find->is_series ? add_to_series(table, find, item)
                               : wf_json_put_record(table, table->rows++, find, item));
    }
    return WF_OK;
}

static bool is_header(const json_t *row)
{
    for (size_t i = 0; i < json_array_size(row); i++) {
        const json_t *cell = json_array_get(row, i);
        if (!json_is_string(cell) || !isnan(wf_json_as_number(cell)) || wf_json_is_time("", cell))
            return false;
    }
    return json_array_size(row) > 0;
}

static wf_status add_cells(wf_json_table *table, const wf_json_find *find, json_t *cells, const json_t *names,
                           const json_t *units)
{
    for (size_t i = 0; i < json_array_size(cells); i++) {
        json_t *named = json_array_get(names, i);
        const char *name = json_is_string(named) ? json_string_value(named)
                                                 : wf_json_member_text(named, WF_TERMS_JSON_COLUMN_NAME);
        const char *unit = json_is_string(json_array_get(units, i))
                               ? json_string_value(json_array_get(units, i))
                               : wf_json_unit(named);
        char numbered[WF_NUMBER_TEXT_SIZE];
        if (!name[0]) {
            wf_format(numbered, sizeof numbered, "column %zu", i + 1);
            name = i == 0 && find->timed && !find->clock && json_array_size(cells) == 2 ? "time" : numbered;
        }
        WF_TRY(wf_json_put(table, table->rows - 1, name, unit, json_array_get(cells, i)));
    }
    return WF_OK;
}

static wf_status add_arrays_of_cells(wf_json_table *table, const wf_json_find *find)
{
    json_t *list = wf_json_node_of(find), *parent = wf_json_parent_of(find);
    const json_t *names = wf_json_member(parent, WF_TERMS_JSON_HEADER),
                 *units = wf_json_member(parent, WF_TERMS_JSON_HEADER_UNITS);
    const bool headed = !json_is_array(names) && is_header(wf_json_first(list));
    for (size_t i = headed; i < find->rows; i++) {
        json_t *item = json_array_get(list, i);
        table->rows++;
        if (find->clock)
            WF_TRY(wf_json_put(table, table->rows - 1, "time", "", json_array_get(find->clock, i)));
        WF_TRY(json_is_array(item) ? add_cells(table, find, item, headed ? wf_json_first(list) : names, units)
                                   : wf_json_put(table, table->rows - 1, value_name(find), "", item));
    }
    return WF_OK;
}

/* With no name, each member of the object is a record. */
static wf_status add_keyed(wf_json_table *table, const wf_json_find *find, json_t *object, const char *name,
                           const char *unit)
{
    const bool dated = wf_json_has_time_keys(object);
    const char *key;
    json_t *member;
    json_object_foreach(object, key, member)
    {
        size_t row;
        bool is_new;
        if (dated && is_total(key))
            continue;
        WF_TRY(wf_json_row_for(table, key, &row, &is_new));
        if (is_new && dated)
            WF_TRY(wf_json_put_time_key(table, row, key));
        if (!name)
            WF_TRY(wf_json_put_record(table, row, find, member));
        else
            WF_TRY(wf_json_put(table, row, name, unit, member));
    }
    return WF_OK;
}

static wf_status add_keyed_columns(wf_json_table *table, const wf_json_find *find)
{
    const char *key;
    json_t *member;
    json_object_foreach(wf_json_node_of(find), key, member)
    {
        const bool unnamed = wf_json_key_in(key, WF_TERMS_JSON_UNNAMED_COLUMN);
        if (wf_json_is_keyed_column(member))
            WF_TRY(
                add_keyed(table, find, member, unnamed ? value_name(find) : key, unnamed ? find->unit : ""));
    }
    return WF_OK;
}

static wf_status add_array(wf_json_table *table, size_t first_row, const char *name, const char *unit,
                           const json_t *array)
{
    for (size_t i = 0; i < json_array_size(array); i++)
        WF_TRY(wf_json_put(table, first_row + i, name, unit, json_array_get(array, i)));
    return WF_OK;
}

static wf_status add_parallel_arrays(wf_json_table *table, const wf_json_find *find)
{
    const size_t first_row = table->rows;
    const char *key;
    json_t *member;
    table->rows += find->rows;
    WF_TRY(add_array(table, first_row, "time", "", find->clock));
    json_object_foreach(wf_json_node_of(find), key, member)
    {
        const json_t *array = wf_json_column_in(key, member);
        const size_t count = json_array_size(array);
        const bool unnamed = wf_json_key_in(key, WF_TERMS_JSON_UNNAMED_COLUMN);
        const char *name = unnamed                                                   ? value_name(find)
                           : wf_json_key_in(key, WF_TERMS_JSON_INDEX) && find->timed ? "time"
                                                                                     : key;
        if (count == find->rows)
            WF_TRY(add_array(table, first_row, name, unnamed ? find->unit : "", array));
        else if (count * 2 > find->rows && find->timed)
            return wf_fail(table->conversion->error, WF_ERR_FORMAT,
                           wf_plural("the JSON is damaged: '%.60s' has %zu values for %zu time",
                                     "the JSON is damaged: '%.60s' has %zu values for %zu times", find->rows),
                           key, count, find->rows);
    }
    return WF_OK;
}

wf_status wf_json_add_rows(wf_json_table *table, const wf_json_find *find)
{
    /* Only series share rows. Other tables follow one another, and each may number its rows from 0. */
    if (!find->is_series)
        json_object_clear(table->row_places);
    switch (find->shape) {
    case WF_JSON_RECORDS:
        return add_records(table, find);
    case WF_JSON_ROWS:
        return find->is_series ? add_records(table, find) : add_arrays_of_cells(table, find);
    case WF_JSON_KEYED_RECORDS:
        return add_keyed(table, find, wf_json_node_of(find), NULL, "");
    case WF_JSON_KEYED_VALUES:
        return add_keyed(table, find, wf_json_node_of(find), value_name(find), find->unit);
    case WF_JSON_KEYED_COLUMNS:
        return add_keyed_columns(table, find);
    default:
        return add_parallel_arrays(table, find);
    }
}
