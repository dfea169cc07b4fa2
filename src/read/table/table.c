#include "read/table/table.h"

#include "read/bytes/encoding.h"
#include "read/cells/number.h"

#define LOWEST_HPA 300.0

void wf_file_table_walk(const wf_file_table *table, wf_sampling sampling, wf_walk *walk, wf_error *error)
{
    wf_walk_open(walk, table->text, table->layout.data_offset, &table->layout.syntax, sampling, error);
}

static wf_status find_dialect(wf_file_table *table, wf_error *error)
{
    table->dialect = table->layout.dialect;
    if (table->dialect)
        return WF_OK;
    char *header = malloc(table->width * WF_NAME_SIZE + 1), *end = header;
    if (!header)
        return wf_out_of_memory(error);
    for (size_t i = 0; i < table->width; i++) {
        end = stpcpy(end, table->columns.items[i].name);
        *end++ = '|';
    }
    *end = '\0';
    table->dialect = wf_dialect_by_header(table->layout.preamble, header);
    free(header);
    return WF_OK;
}

static wf_status take_heights_row(wf_file_table *table, wf_error *error)
{
    wf_walk walk;
    wf_file_table_walk(table, WF_TABLE_SAMPLE, &walk, error);
    bool heights = wf_walk_next(&walk) && table->layout.header_count > 1;
    for (size_t i = 0; heights && i < walk.splitter.count; i++) {
        double height_m;
        heights = wf_trim(walk.splitter.cells[i]).size == 0 ||
                  (wf_parse_number(walk.splitter.cells[i], &height_m) && height_m >= 1 && height_m <= 300);
    }
    for (size_t i = 0; heights && i < table->width; i++) {
        char text[WF_NAME_SIZE];
        wf_column *column = &table->columns.items[i];
        wf_cell_copy(text, sizeof text, wf_cell_at(&walk.splitter, i));
        wf_append(column->description, sizeof column->description, " at %s m", text);
    }
    if (heights) {
        table->layout.data_offset = walk.offset;
        table->layout.lines_before_data++;
    }
    return wf_walk_close(&walk);
}

static wf_status add_part_columns(wf_file_table *table, wf_error *error)
{
    for (size_t i = 0; i < table->width && table->dialect->legend && strchr(table->dialect->legend, '#');
         i++) {
        wf_cell legend = wf_cell_of(table->dialect->legend), description;
        for (unsigned part;
             wf_next_legend_entry(&legend, table->columns.items[i].name, &description, &part);) {
            wf_column *column = &table->columns.items[i];
            if (column->part != 0) {
                column = wf_add_column(&table->columns);
                if (!column)
                    return wf_out_of_memory(error);
                *column = table->columns.items[i];
            }
            column->part = part;
        }
    }
    return WF_OK;
}

static wf_status take_profiles(wf_file_table *table, wf_error *error)
{
    const wf_window *top = &table->layout.top;
    table->legacy_encoding =
        !wf_is_utf8(top->bytes, wf_min_size(table->layout.data_offset, (size_t)(top->end - top->bytes)));
    size_t rows = 0, bytes = 0;
    wf_walk walk;
    wf_file_table_walk(table, WF_TABLE_SAMPLE, &walk, error);
    while (wf_walk_next(&walk)) {
        if (wf_is_summary(&walk.splitter) && wf_kind_of(wf_cell_at(&walk.splitter, 1)) != WF_DATE)
            continue;
        for (wf_column *column = table->columns.items; column < table->columns.items + table->columns.count;
             column++)
            wf_profile_add(&column->profile, wf_column_cell(&walk.splitter, column->cell, column->part));
        table->legacy_encoding |= !wf_is_utf8(walk.row.text, walk.row.size);
        bytes += walk.row.size;
        rows++;
    }
    table->row_bytes = rows > 0 ? bytes / rows : 1;
    return wf_walk_close(&walk);
}

/* Tries the column as dates with two-digit years. That needs a hint from its name, because 210314 could also
 * be read as a year and a month, and 2103140900 as seconds since 1970. */
static wf_status try_short_dates(const wf_file_table *table, wf_column *column, wf_error *error)
{
    const wf_column_profile *plain = &column->profile;
    const bool stated = wf_short_pattern_order(column->description) != WF_ORDER_AUTO;
    const bool months = wf_most_dates(plain) * 10 >= plain->measured * 9 && plain->high < 210000;
    if (!wf_is_numeric(plain) || plain->fractions > 0 ||
        !(stated || (column->meaning.ideas & WF_ON(DATE) && plain->widest == 6 && !months)))
        return WF_OK;
    wf_column_profile profile = {.short_dates = true};
    wf_walk walk;
    wf_file_table_walk(table, WF_TABLE_SAMPLE, &walk, error);
    while (wf_walk_next(&walk))
        wf_profile_add(&profile, wf_cell_at(&walk.splitter, column->cell));
    if (wf_most_dates(&profile) * 10 >= profile.kinds[WF_NUMBER] * 9) {
        column->profile = profile;
        column->meaning.role = WF_ROLE_TIME;
    }
    return wf_walk_close(&walk);
}

static const char *dialect_legend(const wf_file_table *table)
{
    const wf_dialect *dialect = table->dialect;
    for (size_t i = 0; dialect->pressure_column && i < table->width; i++)
        if (wf_cell_is(wf_cell_of(table->columns.items[i].name), dialect->pressure_column) &&
            table->columns.items[i].profile.high > LOWEST_HPA)
            return dialect->metric_legend;
    return dialect->legend ? dialect->legend : "";
}

static bool interpret_by_dialect(const wf_file_table *table, wf_column *column)
{
    wf_cell legend = wf_cell_of(dialect_legend(table)), description;
    unsigned part = 0;
    do {
        if (!wf_next_legend_entry(&legend, column->name, &description, &part))
            return false;
    } while (part != column->part);
    const wf_meaning own = wf_meaning_of(column->description);
    wf_cell_copy(column->description, sizeof column->description, description);
    wf_meaning *meaning = &column->meaning;
    *meaning = wf_meaning_of(column->description);
    if (description.size == 0)
        meaning->role = WF_ROLE_OTHER;
    if (own.role == meaning->role && isnan(meaning->height_m) && !own.height_guessed)
        meaning->height_m = own.height_m;
    /* A unit in the column's own name overrides the dialect's. If the dialect says tenths but the values have
     * fractions, they were already converted, so that unit is dropped. */
    if (own.role == meaning->role && wf_is_known(&own.unit))
        meaning->unit = own.unit;
    else if (meaning->unit.over == 10 && column->profile.fractions > 0)
        meaning->unit = (wf_measure){0};
    return true;
}

static void interpret_by_legend(const wf_file_table *table, wf_column *column)
{
    wf_meaning *meaning = &column->meaning;
    const bool measures = wf_role_quantity(meaning->role) != WF_QUANTITIES;
    const bool unsure = meaning->role == WF_ROLE_UNKNOWN || meaning->confidence == WF_HINTED;
    char legend[WF_PHRASE_SIZE], joined[WF_PHRASE_SIZE];
    if (meaning->role == WF_ROLE_STATION ||
        !(unsure || (measures && (!wf_is_known(&meaning->unit) || isnan(meaning->height_m)))) ||
        !wf_find_legend(table->layout.preamble, column->name, legend, sizeof legend))
        return;
    wf_format(joined, sizeof joined, "%s %s", column->description, legend);
    wf_meaning told = wf_meaning_of(joined);
    if (!unsure || wf_role_quantity(told.role) == WF_QUANTITIES) {
        if (unsure && (told.role == WF_ROLE_OTHER || told.role == WF_ROLE_FLAG))
            meaning->role = told.role;
        told = wf_meaning_as(joined, meaning->role);
        told.confidence = meaning->confidence;
        told.ideas = meaning->ideas;
    }
    told.unit = wf_is_known(&meaning->unit) ? meaning->unit : told.unit;
    if (told.height_guessed && !meaning->height_guessed && !(told.ideas & WF_ON(HEIGHT))) {
        told.height_m = meaning->height_m;
        told.height_guessed = false;
    }
    *meaning = told;
    wf_copy(column->description, sizeof column->description, joined);
}

void wf_interpret_by_cells(wf_column *column)
{
    const wf_column_profile *profile = &column->profile;
    wf_meaning *meaning = &column->meaning;
    const bool unsure = meaning->role == WF_ROLE_UNKNOWN ||
                        (meaning->role == WF_ROLE_SPEED && meaning->confidence == WF_HINTED);
    const bool compass =
        wf_mostly(profile, profile->compass_points) && profile->text_varies && !wf_names_region(column->name);
    const bool angle = wf_is_known(&profile->unit) && profile->unit_of == WF_OF_ANGLE;
    const bool speed = wf_is_known(&profile->unit) && profile->unit_of == WF_OF_SPEED;
    if (unsure && (compass || speed || (angle && meaning->ideas & WF_ON(WIND)))) {
        *meaning = wf_meaning_as(column->description, speed ? WF_ROLE_SPEED : WF_ROLE_DIRECTION);
        meaning->confidence = WF_HINTED;
    }
    if (meaning->role == WF_ROLE_VARIABLE && meaning->confidence == WF_HINTED && wf_is_numeric(profile) &&
        profile->fractions > 0)
        meaning->role = WF_ROLE_VALUE; /* "measurement" */
    if (meaning->ideas & WF_ON(UNIT) && wf_mostly(profile, profile->kinds[WF_TEXT]) && !compass)
        meaning->role = WF_ROLE_UNIT;
    if (wf_is_known(&profile->unit) && profile->unit_of == wf_role_quantity(meaning->role))
        meaning->unit = profile->unit;
}

void wf_interpret(const wf_file_table *table, wf_column *column)
{
    if (!interpret_by_dialect(table, column)) {
        column->meaning = wf_meaning_of(column->description);
        interpret_by_legend(table, column);
    }
    wf_interpret_by_cells(column);
}

/* "Avg" or "SD" with nothing more belongs to the speed before it. */
static void inherit_statistic(wf_column *column, const wf_column *speed)
{
    const wf_meaning *own = &column->meaning;
    if (own->role != WF_ROLE_UNKNOWN || own->ideas & ~(WF_ON(DEVIATION) | WF_ON(FILLER)) ||
        !(own->ideas & WF_ON(DEVIATION)))
        return;
    column->meaning = speed->meaning;
    column->meaning.role = WF_ROLE_DEVIATION;
}

wf_status wf_file_table_open(wf_file_table *table, wf_span text, wf_error *error)
{
    *table = (wf_file_table){.text = text};
    WF_TRY(wf_find_layout(text, &table->layout, error));
    WF_TRY(wf_name_columns(table, error));
    WF_TRY(find_dialect(table, error));
    WF_TRY(wf_read_facts(&table->layout, table->dialect, &table->facts, error));
    if (table->dialect->heights_row)
        WF_TRY(take_heights_row(table, error));
    WF_TRY(add_part_columns(table, error));
    WF_TRY(take_profiles(table, error));
    wf_column *columns = table->columns.items;
    for (size_t i = 0; i < table->columns.count; i++) {
        wf_interpret(table, &columns[i]);
        WF_TRY(try_short_dates(table, &columns[i], error));
        if (i > 0 && columns[i - 1].meaning.role == WF_ROLE_SPEED)
            inherit_statistic(&columns[i], &columns[i - 1]);
    }
    wf_label_columns(&table->columns);
    return WF_OK;
}

void wf_file_table_close(wf_file_table *table)
{
    wf_window_free(&table->layout.top);
    free(table->columns.items);
    table->columns = (wf_columns){0};
}
