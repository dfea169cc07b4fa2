/* Tables whose quantities are not columns: the long form, where a cell in each row names the variable, and
 * the matrix with time across. Their variables are made to look like columns, so that one chooser serves all.
 */
#include "read/sources/sources.h"

size_t wf_make_key(const wf_splitter *splitter, const wf_key_cells *cells, char key[WF_KEY_SIZE])
{
    size_t size = 0;
    for (size_t i = 0; i < cells->count; i++) {
        const wf_cell text = wf_trim(wf_cell_at(splitter, cells->cells[i]));
        const size_t room = WF_KEY_SIZE - size - (cells->count - i);
        const size_t length = strnlen(text.text, wf_min_size(text.size, room));
        memcpy(key + size, text.text, length);
        size += length;
        if (i + 1 < cells->count)
            key[size++] = WF_KEY_JOINT;
    }
    key[size] = '\0';
    return size;
}

static bool is_value_column(const wf_column *column)
{
    const wf_meaning *meaning = &column->meaning;
    const bool bare = !(meaning->ideas & WF_QUANTITY_IDEAS) && meaning->role != WF_ROLE_IGNORE &&
                      meaning->role != WF_ROLE_FLAG;
    const bool words = wf_mostly(&column->profile, column->profile.kinds[WF_TEXT]) &&
                       column->profile.compass_points == 0 && column->profile.kinds[WF_NUMBER] == 0;
    return (meaning->role == WF_ROLE_VALUE && (!words || meaning->confidence == WF_GIVEN)) ||
           (wf_may_be_value(column) && bare && wf_is_numeric(&column->profile));
}

static bool is_variable_column(const wf_column *column)
{
    const wf_meaning *meaning = &column->meaning;
    const bool just_name = meaning->role == WF_ROLE_NAME && meaning->ideas == WF_ON(NAME);
    if (meaning->role != WF_ROLE_UNKNOWN && !just_name)
        return meaning->role == WF_ROLE_VARIABLE && wf_filled(&column->profile) > 0;
    wf_phrase text;
    wf_phrase_parse(&text, column->profile.first_text);
    return wf_mostly(&column->profile, column->profile.kinds[WF_TEXT]) && text.ideas & WF_QUANTITY_IDEAS &&
           wf_count_strangers(&text) == 0;
}

static bool is_unit_column(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_UNIT && column->profile.kinds[WF_TEXT] > 0;
}

static wf_column *first_that(wf_columns *columns, wf_column_test *test)
{
    for (size_t i = 0; i < columns->count; i++)
        if (test(&columns->items[i]))
            return &columns->items[i];
    return NULL;
}

static bool is_named_speed(const wf_column *column)
{
    return column->meaning.role == WF_ROLE_SPEED && !is_value_column(column);
}

/* Returns whether the sample shows more than one variable. */
static bool find_key_cells(wf_sources *sources)
{
    wf_columns *columns = &sources->table->columns;
    wf_key_cells *key = &sources->variable;
    bool several = false;
    for (wf_column *column = columns->items; column < columns->items + sources->table->width; column++)
        if (is_variable_column(column) && key->count + 1 < WF_MAX_KEY_CELLS) {
            key->cells[key->count++] = column->cell;
            wf_argue(column, WF_ROLE_VARIABLE, WF_CLAIM, WF_LIKELY, "It names the variable of each row.");
            several |= column->profile.text_varies;
        }
    const wf_column *unit = first_that(&sources->table->columns, is_unit_column);
    if (unit)
        key->cells[key->count++] = unit->cell;
    return several;
}

static wf_status add_variable(wf_sources *sources, const char *key, const wf_column *value, wf_error *error)
{
    if (sources->variables.count == WF_MAX_VARIABLES)
        return wf_fail(error, WF_ERR_LIMIT, "the rows name more than the limit of %d variables",
                       WF_MAX_VARIABLES);
    wf_column *variable = wf_add_column(&sources->variables);
    if (!variable)
        return wf_out_of_memory(error);
    memcpy(sources->variable_keys[sources->variables.count - 1], key, strlen(key) + 1);
    variable->cell = value->cell;
    for (wf_cell rest = wf_cell_of(key), part; wf_next_item(&rest, WF_KEY_JOINT, &part);) {
        char text[WF_NAME_SIZE];
        wf_cell_copy(text, sizeof text, part);
        wf_append(variable->description, sizeof variable->description, "%s; ", text);
        if (!variable->name[0])
            wf_copy(variable->name, sizeof variable->name, text);
    }
    /* The names of a run across are times, but one such as "WS 01" also tells the quantity. */
    const bool across = sources->across.count > 0;
    if (!across || value->meaning.ideas & WF_WIND_IDEAS)
        wf_append(variable->description, sizeof variable->description, "%s", value->description);
    if (!variable->name[0])
        wf_copy(variable->name, sizeof variable->name, across ? "the table's values" : value->name);
    wf_find_column_legend(sources->table, variable);
    wf_bind_rules(sources->table, variable);
    return WF_OK;
}

static void profile_row(const wf_sources *sources, const wf_splitter *row, wf_column *source)
{
    const wf_across *run = wf_run_of(sources, source);
    for (size_t i = 0; i < wf_max_size(run->count, 1); i++)
        wf_sample_cell(sources->table, source,
                       wf_column_cell(row, run->count > 0 ? run->cells[i] : source->cell, source->part));
    wf_sample_rules(source, row);
}

wf_status wf_profile_source(const wf_sources *sources, wf_column *source, wf_error *error)
{
    const wf_key_cells *cells = &sources->variable;
    source->profile = (wf_column_profile){0};
    wf_walk walk;
    wf_file_table_walk(sources->table, cells->count > 0 ? (wf_sampling){0} : WF_TABLE_SAMPLE, &walk, error);
    walk.progress = sources->table->progress;
    while (wf_walk_next(&walk)) {
        char key[WF_KEY_SIZE];
        wf_make_key(&walk.splitter, cells, key);
        if (cells->count == 0 || strcmp(key, wf_key_of(sources, source)) == 0)
            profile_row(sources, &walk.splitter, source);
    }
    return wf_walk_close(&walk);
}

static wf_status add_row(wf_sources *sources, const wf_splitter *row, const wf_column *value, size_t *index,
                         wf_error *error)
{
    char key[WF_KEY_SIZE];
    wf_make_key(row, &sources->variable, key);
    /* Variables come in runs or in turn, so the search starts from the last one. */
    const size_t count = sources->variables.count;
    size_t tried = 0;
    for (; tried < count && strcmp(sources->variable_keys[*index], key) != 0; tried++)
        *index = (*index + 1) % count;
    if (tried == count) {
        const size_t time_cell = sources->timing->plan.fields[0].cell;
        if (sources->timing->plan.count > 0 && !wf_is_value(wf_kind_of(wf_cell_at(row, time_cell))))
            return WF_OK; /* a footer, or the header again */
        WF_TRY(add_variable(sources, key, value, error));
        *index = count;
    }
    profile_row(sources, row, &sources->variables.items[*index]);
    return WF_OK;
}

static wf_status gather_variables(wf_sources *sources, const wf_column *value, wf_error *error)
{
    sources->variable_keys = malloc(sizeof *sources->variable_keys * 2 * WF_MAX_VARIABLES);
    if (!sources->variable_keys)
        return wf_out_of_memory(error);
    const wf_sampling few = {.top_rows = 32, .places = 16, .rows_per_place = 2}, all = {0};
    size_t index = 0;
    wf_walk walk;
    wf_file_table_walk(sources->table, sources->variable.count > 0 ? all : few, &walk, error);
    walk.progress = sources->table->progress;
    while (wf_walk_next(&walk))
        walk.status = add_row(sources, &walk.splitter, value, &index, error);
    WF_TRY(wf_walk_close(&walk));
    if (sources->variables.count == 0)
        return wf_fail(error, WF_ERR_FORMAT, "no row has a time that can be read");
    for (size_t i = 0; i < sources->variables.count; i++)
        wf_hear_column(sources->table, &sources->variables.items[i]);
    wf_label_columns(&sources->variables);
    sources->columns = &sources->variables;
    return wf_split_winds(sources, sources->columns, error);
}

wf_sources wf_sources_of(wf_file_table *table, const wf_timing *timing)
{
    return (wf_sources){.table = table, .timing = timing, .columns = &table->columns};
}

void wf_sources_close(wf_sources *sources)
{
    free(sources->variables.items);
    free(sources->variable_keys);
    free(sources->runs);
}

wf_status wf_find_variables(wf_sources *sources, wf_error *error)
{
    sources->across = sources->timing->across;
    sources->variables.numbered_after = sources->table->columns.count;
    if (sources->timing->daily)
        WF_TRY(wf_find_hourly_columns(sources, error));
    wf_columns *columns = &sources->table->columns;
    const wf_across *across = &sources->across;
    const wf_column *value =
        across->count > 0 ? &columns->items[across->cells[0]] : first_that(columns, is_value_column);
    if (sources->runs)
        return WF_OK;
    if (!value || (across->count == 0 && first_that(columns, is_named_speed)))
        return WF_OK;
    const bool several = find_key_cells(sources);
    const bool overruled =
        value->meaning.confidence == WF_GIVEN && value->meaning.role != WF_ROLE_VALUE && !several;
    if (across->count > 0 || (sources->variable.count > 0 && !overruled))
        return gather_variables(sources, value, error);
    sources->variable.count = 0;
    return WF_OK;
}
