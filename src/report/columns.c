#include "report/columns.h"

enum { NARROWINGS = 20 };

static double width_of(const wf_table_parts *parts, int column)
{
    return column < WF_MOST_KEPT_WIDTHS
               ? parts->widths[column]
               : parts->measure.column(parts->table, wf_shown_field(parts->table, column));
}

/* The column after the part that starts at `first`. A part takes one column, however wide. */
static int end_of_part(const wf_table_parts *parts, int first, double page)
{
    double used = 0;
    for (int column = 0; column < parts->naming; column++)
        used += width_of(parts, column);
    int end = first;
    while (end < parts->column_count && parts->naming + end - first < WF_MOST_COLUMNS &&
           (end == first || used + width_of(parts, end) <= page))
        used += width_of(parts, end++);
    return end;
}

static size_t parts_within(const wf_table_parts *parts, double page)
{
    size_t count = 1;
    for (int first = parts->naming; (first = end_of_part(parts, first, page)) < parts->column_count;)
        count++;
    return count;
}

/* About the narrowest page that needs no more parts, so that the last is not left with a single column. */
static double even_page(const wf_table_parts *parts)
{
    const double page = parts->measure.page, step = page / NARROWINGS;
    int steps = 0;
    while (steps + 1 < NARROWINGS && parts_within(parts, page - (steps + 1) * step) == parts->count)
        steps++;
    return page - steps * step;
}

wf_table_parts wf_split_table(const wf_table *table, wf_table_measure measure)
{
    wf_table_parts parts = {.table = table, .measure = measure, .naming = wf_naming_columns(table)};
    for (size_t field; (field = wf_shown_field(table, parts.column_count)) < table->field_count;
         parts.column_count++)
        if (parts.column_count < WF_MOST_KEPT_WIDTHS)
            parts.widths[parts.column_count] = measure.column(table, field);
    parts.naming = parts.naming < parts.column_count ? parts.naming : parts.column_count;
    parts.count = parts_within(&parts, measure.page);
    parts.part_width = even_page(&parts);
    return parts;
}

static void add_column(wf_printed_columns *columns, const wf_table_parts *parts, int column)
{
    const size_t field = wf_shown_field(parts->table, column);
    columns->items[columns->count++] = (wf_printed_column){.index = field,
                                                           .field = wf_settled_field(parts->table, field),
                                                           .textual = wf_is_textual(parts->table, field),
                                                           .width = width_of(parts, column)};
}

wf_printed_columns wf_table_part(const wf_table_parts *parts, size_t part)
{
    int first = parts->naming;
    for (size_t p = 0; p < part; p++)
        first = end_of_part(parts, first, parts->part_width);
    wf_printed_columns columns = {0};
    for (int column = 0; column < parts->naming; column++)
        add_column(&columns, parts, column);
    for (int column = first, end = end_of_part(parts, first, parts->part_width); column < end; column++)
        add_column(&columns, parts, column);
    return columns;
}

double wf_column_characters(const wf_table *table, size_t field)
{
    return wf_field_width(table, field, false) + 2;
}
