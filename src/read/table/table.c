#include "read/table/table.h"

#include "read/bytes/encoding.h"
#include "read/cells/number.h"

void wf_file_table_walk(const wf_file_table *table, wf_sampling sampling, wf_walk *walk, wf_error *error)
{
    wf_walk_open(walk, table->text, table->layout.data_offset, &table->layout.syntax, sampling, error);
}

/* Without a header, a layout is known by what the first row's cells look like. */
static wf_status write_header(wf_file_table *table, wf_error *error)
{
    char *end = table->header = calloc(table->width * WF_NAME_SIZE + 1, 1);
    if (!end)
        return wf_out_of_memory(error);
    const bool nameless = table->layout.header_line == 0 && table->layout.dialect.names.size == 0;
    wf_walk walk;
    wf_file_table_walk(table, WF_TABLE_SAMPLE, &walk, error);
    const bool has_row = nameless && wf_walk_next(&walk);
    for (size_t i = 0; i < table->width; i++) {
        const wf_kind kind = has_row ? wf_kind_of(wf_cell_at(&walk.splitter, i)) : WF_KINDS;
        const char *look = kind == WF_DATE || kind == WF_CLOCK ? "<date>"
                           : kind == WF_TEXT                   ? "<text>"
                                                               : "<number>";
        for (const char *c = nameless ? look : table->columns.items[i].name; *c; c++)
            *end++ = (char)(*c == '|' ? '/' : *c);
        *end++ = '|';
    }
    return wf_walk_close(&walk);
}

static void fill_in(char *option, size_t size, const char *remembered)
{
    if (!option[0])
        wf_copy(option, size, remembered);
}

static wf_status find_dialect(wf_file_table *table, wf_error *error)
{
    WF_TRY(write_header(table, error));
    table->dialect = table->layout.dialect;
    wf_find_dialect(
        &table->own,
        &(wf_signs){.width = table->width, .preamble = table->layout.preamble, .header = table->header},
        &table->dialect);
    if (!table->dialect.name[0])
        wf_copy(table->dialect.name, sizeof table->dialect.name, "table");
    const wf_reading *options = &table->dialect.options;
    wf_reading *reading = &table->reading;
    fill_in(reading->speed, sizeof reading->speed, options->speed);
    fill_in(reading->direction, sizeof reading->direction, options->direction);
    fill_in(reading->time, sizeof reading->time, options->time);
    reading->unit = reading->unit ? reading->unit : options->unit;
    reading->date_order = reading->date_order ? reading->date_order : options->date_order;
    reading->stamps = reading->stamps ? reading->stamps : options->stamps;
    if (options->missing[0])
        wf_append(reading->missing, sizeof reading->missing, "%s%s", reading->missing[0] ? ";" : "",
                  options->missing);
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

static void list_missing_codes(wf_file_table *table)
{
    table->code_count = table->facts.code_count;
    memcpy(table->missing_codes, table->facts.missing_codes, sizeof table->facts.missing_codes);
    for (wf_cell rest = wf_cell_of(table->reading.missing), item;
         table->code_count < WF_COUNT(table->missing_codes) && wf_next_item(&rest, ';', &item);)
        table->code_count += wf_parse_number(item, &table->missing_codes[table->code_count]);
}

/* A small code stays in the profile, since in another column it is an hour or a day. */
void wf_sample_cell(const wf_file_table *table, wf_column *column, wf_cell cell)
{
    enum { LOWEST_SURE_CODE = 100 };
    double number;
    const bool numeric =
        table->code_count > 0 && wf_parse_number(cell, &number) && (number < 0 || number >= LOWEST_SURE_CODE);
    for (size_t i = 0; numeric && i < table->code_count; i++)
        if (number == table->missing_codes[i]) {
            column->profile.rows++;
            column->profile.kinds[WF_NUMBER]++;
            return;
        }
    wf_profile_add(&column->profile, cell);
    column->profile.before_gusts +=
        column->part == WF_SPEED_PART && cell.size > 0 && cell.text[cell.size] == 'G';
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
             column++) {
            wf_sample_cell(table, column, wf_column_cell(&walk.splitter, column->cell, column->part));
            wf_sample_rules(column, &walk.splitter);
        }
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
    const bool stated = wf_short_pattern_order(column->full) != WF_ORDER_AUTO;
    const bool months = wf_most_dates(plain) * 10 >= plain->measured * 9 && plain->high < 210000;
    if (!wf_is_numeric(plain) || plain->fractions > 0 ||
        !(stated ||
          (plain->widest == 6 && !months && wf_meaning_of(column->description).ideas & WF_ON(DATE))))
        return WF_OK;
    wf_column_profile profile = {.short_dates = true};
    wf_walk walk;
    wf_file_table_walk(table, WF_TABLE_SAMPLE, &walk, error);
    while (wf_walk_next(&walk))
        wf_profile_add(&profile, wf_cell_at(&walk.splitter, column->cell));
    if (wf_most_dates(&profile) * 10 >= profile.kinds[WF_NUMBER] * 9)
        column->profile = profile;
    return wf_walk_close(&walk);
}

wf_status wf_file_table_open(wf_file_table *table, wf_span text, const wf_reading *reading, wf_error *error)
{
    *table = (wf_file_table){.text = text, .given = reading, .reading = *reading};
    if (!reading->no_layouts) {
        WF_TRY(wf_load_own_files(&table->own, error));
        WF_TRY(wf_check_own_publishers(&table->own, error));
    }
    WF_TRY(wf_find_layout(text, &table->own, &table->layout, error));
    WF_TRY(wf_name_columns(table, error));
    WF_TRY(find_dialect(table, error));
    WF_TRY(wf_read_facts(&table->layout, &table->dialect, &table->facts, error));
    if (table->dialect.heights_row)
        WF_TRY(take_heights_row(table, error));
    WF_TRY(wf_add_part_columns(table, error));
    wf_column *columns = table->columns.items;
    for (size_t i = 0; i < table->columns.count; i++) {
        wf_find_column_legend(table, &columns[i]);
        wf_bind_rules(table, &columns[i]);
    }
    wf_find_column_levels(table);
    list_missing_codes(table);
    WF_TRY(take_profiles(table, error));
    for (size_t i = 0; i < table->columns.count; i++)
        WF_TRY(try_short_dates(table, &columns[i], error));
    wf_label_columns(&table->columns);
    return WF_OK;
}

void wf_file_table_close(wf_file_table *table)
{
    wf_window_free(&table->layout.top);
    wf_own_files_free(&table->own);
    free(table->header);
    table->header = NULL;
    free(table->columns.items);
    table->columns = (wf_columns){0};
}
