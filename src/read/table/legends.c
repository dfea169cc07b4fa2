/* What is said of a column beyond its header: by its publisher, or in the preamble. */
#include "read/table/table.h"

#include <math.h>

static bool next_description(wf_dialect_cursor *cursor, const char *name, wf_cell *description,
                             unsigned *part)
{
    for (wf_data_entry entry; wf_dialect_next(cursor, "column", &entry);) {
        *part = wf_take_part_number(&entry.key);
        *description = entry.value;
        if (wf_fits_pattern(wf_cell_of(name), entry.key))
            return true;
    }
    return false;
}

wf_status wf_add_part_columns(wf_file_table *table, wf_error *error)
{
    for (size_t i = 0; i < table->width; i++) {
        wf_dialect_cursor cursor = wf_dialect_start(&table->dialect);
        wf_cell description;
        for (unsigned part;
             next_description(&cursor, table->columns.items[i].name, &description, &part) && part > 0;) {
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

static bool find_in_dialect(const wf_file_table *table, wf_column *column)
{
    wf_dialect_cursor cursor = wf_dialect_start(&table->dialect);
    wf_cell description;
    for (unsigned part; next_description(&cursor, column->name, &description, &part);)
        if (part == column->part) {
            wf_cell_copy(column->full, sizeof column->full, description);
            return true;
        }
    /* Of a format with no header, the columns that the publisher leaves unnamed are of no use. */
    return table->dialect.names.size > 0 && !column->name[0];
}

/* A column with no name takes its legend's words as its own. */
static void find_by_number(const wf_file_table *table, wf_column *column)
{
    size_t place = 0, count = 0;
    if (!wf_find_numbered_legend(table->layout.preamble, column->cell + 1, table->width, column->description,
                                 sizeof column->description, &place, &count))
        return;
    wf_copy(column->name, sizeof column->name, column->description);
    if (count > 0 && count == table->facts.level_count)
        column->level_m = table->facts.levels_m[place];
}

void wf_find_column_legend(const wf_file_table *table, wf_column *column)
{
    char legend[WF_PHRASE_SIZE];
    column->full[0] = '\0';
    if (find_in_dialect(table, column)) {
        column->legend = WF_PUBLISHERS_LEGEND;
        return;
    }
    if (!column->description[0])
        find_by_number(table, column);
    wf_copy(column->full, sizeof column->full, column->description);
    if (!wf_find_legend(table->layout.preamble, column->name, legend, sizeof legend))
        return;
    column->legend = WF_PREAMBLE_LEGEND;
    column->legend_at = strlen(column->full);
    wf_append(column->full, sizeof column->full, " %s", legend);
}

/* The number that ends the name of a column of wind; 0 if there is none. */
static size_t level_number(const wf_column *column)
{
    const char *digits = column->name + strlen(column->name);
    while (digits > column->name && wf_is_digit(digits[-1]))
        digits--;
    return wf_ideas_in(column->full) & WF_WIND_IDEAS ? strtoul(digits, NULL, 10) : 0;
}

void wf_find_column_levels(wf_file_table *table)
{
    const wf_facts *facts = &table->facts;
    wf_column *columns = table->columns.items;
    size_t highest = 0;
    for (size_t i = 0; facts->level_count > 0 && i < table->width; i++)
        highest = wf_max_size(highest, level_number(&columns[i]));
    for (size_t i = 0; highest > 0 && highest == facts->level_count && i < table->width; i++)
        if (level_number(&columns[i]) > 0)
            columns[i].level_m = facts->levels_m[level_number(&columns[i]) - 1];
}
