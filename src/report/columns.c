#include "report/columns.h"

/* No view's table has more; any beyond are measured anew each time. */
enum { MOST_KEPT_WIDTHS = 64, NARROWINGS = 20 };

/* A table whose columns have been measured, which takes a pass over its rows for each. */
typedef struct measured {
    const wf_table *table;
    wf_table_measure measure;
    int naming, count;
    double widths[MOST_KEPT_WIDTHS];
} measured;

static measured measure_all(const wf_table *table, wf_table_measure measure)
{
    measured all = {.table = table, .measure = measure, .naming = wf_naming_columns(table)};
    for (size_t field; (field = wf_shown_field(table, all.count)) < table->field_count; all.count++)
        if (all.count < MOST_KEPT_WIDTHS)
            all.widths[all.count] = measure.column(table, field);
    all.naming = all.naming < all.count ? all.naming : all.count;
    return all;
}

static double width_of(const measured *all, int column)
{
    return column < MOST_KEPT_WIDTHS ? all->widths[column]
                                     : all->measure.column(all->table, wf_shown_field(all->table, column));
}

/* The column after the part that starts at `first`. A part takes one column, however wide. */
static int end_of_part(const measured *all, int first, double page)
{
    double used = 0;
    for (int column = 0; column < all->naming; column++)
        used += width_of(all, column);
    int end = first;
    while (end < all->count && all->naming + end - first < WF_MOST_COLUMNS &&
           (end == first || used + width_of(all, end) <= page))
        used += width_of(all, end++);
    return end;
}

static size_t parts_within(const measured *all, double page)
{
    size_t count = 1;
    for (int first = all->naming; (first = end_of_part(all, first, page)) < all->count;)
        count++;
    return count;
}

size_t wf_count_parts(const wf_table *table, wf_table_measure measure)
{
    const measured all = measure_all(table, measure);
    return parts_within(&all, measure.page);
}

/* About the narrowest page that needs no more parts, so that the last is not left with a single column. */
static double even_page(const measured *all)
{
    const double page = all->measure.page, step = page / NARROWINGS;
    const size_t count = parts_within(all, page);
    int steps = 0;
    while (steps + 1 < NARROWINGS && parts_within(all, page - (steps + 1) * step) == count)
        steps++;
    return page - steps * step;
}

static void add_column(wf_printed_columns *columns, const measured *all, int column)
{
    const size_t field = wf_shown_field(all->table, column);
    columns->items[columns->count++] = (wf_printed_column){.index = field,
                                                           .field = wf_settled_field(all->table, field),
                                                           .textual = wf_is_textual(all->table, field),
                                                           .width = width_of(all, column)};
}

wf_printed_columns wf_table_part(const wf_table *table, wf_table_measure measure, size_t part)
{
    const measured all = measure_all(table, measure);
    const double page = even_page(&all);
    int first = all.naming;
    for (size_t p = 0; p < part; p++)
        first = end_of_part(&all, first, page);
    wf_printed_columns columns = {0};
    for (int column = 0; column < all.naming; column++)
        add_column(&columns, &all, column);
    for (int column = first, end = end_of_part(&all, first, page); column < end; column++)
        add_column(&columns, &all, column);
    return columns;
}

double wf_column_characters(const wf_table *table, size_t field)
{
    return wf_field_width(table, field, false) + 2;
}
