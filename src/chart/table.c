#include "chart/table.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "chart/draw/glyphs.h"

void wf_add_row(wf_table *table, wf_row row)
{
    wf_row *rows = table ? wf_arena_grow(table->arena, table->rows, table->row_count, sizeof *rows) : NULL;
    if (!rows)
        return;
    row.reason = wf_arena_copy(table->arena, row.reason && *row.reason ? row.reason : NULL);
    row.topic = wf_arena_copy(table->arena, row.topic);
    row.action = wf_arena_copy(table->arena, row.action);
    row.cells = table->row_count ? wf_arena_take(table->arena, table->field_count * sizeof *row.cells) : NULL;
    row.cell_count = 0;
    table->rows = rows;
    table->rows[table->row_count++] = row;
}

static bool add_field(wf_table *table, wf_field field)
{
    wf_arena *arena = table->arena;
    wf_field *fields = wf_arena_grow(arena, table->fields, table->field_count, sizeof *fields);
    wf_table_cell *cells = wf_arena_grow(arena, table->rows[0].cells, table->field_count, sizeof *cells);
    if (!fields || !cells)
        return false;
    field.key = wf_arena_copy(arena, field.key);
    field.label = wf_arena_copy(arena, field.label);
    field.unit = wf_arena_copy(arena, field.unit);
    table->fields = fields;
    table->rows[0].cells = cells;
    table->fields[table->field_count++] = field;
    return true;
}

void wf_put_cell(wf_table *table, wf_field field, wf_table_cell cell)
{
    if (table && table->shape == WF_SHAPE_RECORD && table->row_count == 0)
        wf_add_row(table, (wf_row){0});
    if (!table || table->arena->failed || table->row_count == 0 ||
        (table->row_count == 1 && !add_field(table, field)))
        return;
    wf_row *row = &table->rows[table->row_count - 1];
    cell.text = wf_arena_copy(table->arena, cell.text);
    if (row->cell_count < table->field_count)
        row->cells[row->cell_count++] = cell;
}

void wf_put(wf_table *table, wf_field field, double number)
{
    wf_put_cell(table, field,
                (wf_table_cell){.kind = WF_CELL_NUMBER, .number = isfinite(number) ? number : NAN});
}

void wf_put_text(wf_table *table, wf_field field, const char *text)
{
    wf_put_cell(table, field,
                (wf_table_cell){.kind = text ? WF_CELL_TEXT : WF_CELL_NUMBER, .number = NAN, .text = text});
}

void wf_put_words(wf_table *table, wf_field field, const char *format, ...)
{
    char text[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    wf_put_text(table, field, text);
}

void wf_put_named(wf_table *table, wf_field field, double number, const char *text)
{
    wf_put_cell(table, field, (wf_table_cell){.kind = WF_CELL_TEXT, .number = number, .text = text});
}

static wf_table_cell mean_cell(const wf_table *table, size_t field, const char *topic)
{
    const wf_style style = table->fields[field].style;
    wf_table_cell mean = {.kind = WF_CELL_ABSENT};
    double count = 0;
    for (size_t r = 0;
         r < table->row_count && !table->rows[r].pinned && style != WF_STYLE_WHOLE && style != WF_STYLE_FLAG;
         r++) {
        const wf_table_cell *cell = wf_table_cell_at(table, r, field);
        if (topic && strcmp(table->rows[r].topic, topic) != 0)
            continue;
        if (cell->kind == WF_CELL_TEXT) {
            if (count > 0 || (mean.text && strcmp(mean.text, cell->text) != 0))
                return (wf_table_cell){.kind = WF_CELL_ABSENT};
            mean = (wf_table_cell){.kind = WF_CELL_TEXT, .number = NAN, .text = cell->text};
        } else if (cell->kind == WF_CELL_NUMBER && !isnan(cell->number) && !mean.text) {
            mean.kind = WF_CELL_NUMBER;
            mean.number += (cell->number - mean.number) / ++count;
        }
    }
    return mean;
}

void wf_add_mean_row(wf_table *table, const char *label, const char *topic)
{
    if (!table || table->row_count < 2)
        return;
    wf_add_row(table, (wf_row){.pinned = true, .topic = topic});
    for (size_t field = 0; field < table->field_count; field++)
        if (field == wf_shown_field(table, 0))
            wf_put_text(table, table->fields[field], label);
        else
            wf_put_cell(table, table->fields[field], mean_cell(table, field, topic));
}

size_t wf_shown_field(const wf_table *table, int column)
{
    size_t field = 0;
    while (field < table->field_count && !(table->fields[field].label && column-- == 0))
        field++;
    return field;
}

const wf_table_cell *wf_table_cell_at(const wf_table *table, size_t row, size_t field)
{
    static const wf_table_cell absent = {.kind = WF_CELL_ABSENT};
    return field < table->rows[row].cell_count ? &table->rows[row].cells[field] : &absent;
}

static bool has_value(const wf_table_cell *cell)
{
    return cell->kind == WF_CELL_TEXT || (cell->kind == WF_CELL_NUMBER && !isnan(cell->number));
}

static int compare_names(const char *one, const char *other)
{
    char plain_one[WF_NAME_SIZE], plain_other[WF_NAME_SIZE];
    wf_fold_name(one, plain_one);
    wf_fold_name(other, plain_other);
    const int order = strcmp(plain_one, plain_other);
    return order ? order : strcasecmp(one, other);
}

/* A text that stands for a number, such as a month's name, sorts by the number. */
static bool goes_before(const wf_row *one, const wf_row *other, size_t field, bool descending)
{
    if (one->pinned || other->pinned)
        return !one->pinned;
    if (field >= one->cell_count || !has_value(&one->cells[field]))
        return false;
    if (field >= other->cell_count || !has_value(&other->cells[field]))
        return true;
    const wf_table_cell *a = &one->cells[field], *b = &other->cells[field];
    double order = a->number - b->number;
    if (isnan(order) && a->text && b->text)
        order = compare_names(a->text, b->text);
    return descending ? order > 0 : order < 0;
}

void wf_table_sort(wf_table *table, size_t field, bool descending)
{
    for (size_t i = 1; i < table->row_count; i++) {
        const wf_row row = table->rows[i];
        size_t low = 0, high = i;
        while (low < high) {
            const size_t middle = (low + high) / 2;
            if (goes_before(&row, &table->rows[middle], field, descending))
                high = middle;
            else
                low = middle + 1;
        }
        memmove(&table->rows[low + 1], &table->rows[low], (i - low) * sizeof row);
        table->rows[low] = row;
    }
}

static int fitting_decimals(double typical)
{
    return typical >= 100 ? 0 : typical >= 10 ? 1 : typical >= 0.5 || !(typical > 0) ? 2 : 3;
}

wf_field wf_settled_field(const wf_table *table, size_t field)
{
    wf_field settled = table->fields[field];
    if (settled.decimals != WF_FITTING_DECIMALS)
        return settled;
    double logs = 0, count = 0;
    for (size_t row = 0; row < table->row_count; row++) {
        const wf_table_cell *cell = wf_table_cell_at(table, row, field);
        if (cell->kind == WF_CELL_NUMBER && fabs(cell->number) > 0) {
            logs += log(fabs(cell->number));
            count++;
        }
    }
    settled.decimals = fitting_decimals(exp(logs / count));
    return settled;
}

wf_number_text wf_number(double value, int decimals)
{
    return wf_numeral(value, decimals == WF_FITTING_DECIMALS ? fitting_decimals(fabs(value)) : decimals);
}

wf_number_text wf_count(double value)
{
    const wf_number_text plain = wf_number(value, 0);
    if (!(fabs(value) < 1e10))
        return plain;
    wf_number_text out = {{0}};
    const size_t length = strlen(plain.text);
    for (size_t i = 0, at = 0; i < length; i++) {
        out.text[at++] = plain.text[i];
        if (plain.text[i] != '-' && i + 1 < length && (length - i) % 3 == 1)
            out.text[at++] = ',';
    }
    return out;
}

const char *wf_cell_text(const wf_field *field, const wf_table_cell *cell, char buffer[WF_CELL_TEXT_SIZE])
{
    if (cell->kind != WF_CELL_NUMBER)
        return cell->text ? cell->text : "";
    if (field->style == WF_STYLE_FLAG && !isnan(cell->number))
        return cell->number != 0 ? "yes" : "no";
    const double value = field->style == WF_STYLE_SHARE ? 100 * cell->number : cell->number;
    const wf_number_text number =
        field->style == WF_STYLE_COUNT ? wf_count(value) : wf_number(value, field->decimals);
    const bool plus = field->style == WF_STYLE_SIGNED && value > 0 && strpbrk(number.text, "123456789");
    wf_format(buffer, WF_CELL_TEXT_SIZE, "%s%s", plus ? "+" : "", number.text);
    return buffer;
}

const char *wf_shown_unit(const wf_field *field)
{
    return field->unit ? field->unit : field->style == WF_STYLE_SHARE ? "%" : "";
}

int wf_field_width(const wf_table *table, size_t field, bool ascii)
{
    const wf_field settled = wf_settled_field(table, field);
    const int label = wf_text_width(settled.label, ascii),
              unit = wf_text_width(wf_shown_unit(&settled), ascii);
    int widest = label > unit ? label : unit;
    for (size_t row = 0; row < table->row_count; row++) {
        char buffer[WF_CELL_TEXT_SIZE];
        const int width =
            wf_text_width(wf_cell_text(&settled, wf_table_cell_at(table, row, field), buffer), ascii);
        widest = width > widest ? width : widest;
    }
    return widest;
}

bool wf_is_textual(const wf_table *table, size_t field)
{
    const bool first = field == wf_shown_field(table, 0);
    for (size_t row = 0; row < table->row_count; row++) {
        const wf_table_cell *cell = wf_table_cell_at(table, row, field);
        if (cell->kind == WF_CELL_TEXT && (first || isnan(cell->number)))
            return true;
    }
    return false;
}

int wf_naming_columns(const wf_table *table)
{
    const size_t first = wf_shown_field(table, 0);
    for (size_t row = 1; row < table->row_count; row++) {
        const char *name = wf_table_cell_at(table, row, first)->text,
                   *above = wf_table_cell_at(table, row - 1, first)->text;
        if (name && above && strcmp(name, above) == 0)
            return 2;
    }
    return table->shape == WF_SHAPE_NESTED ? 2 : 1;
}

bool wf_fact_text(const wf_table *table, size_t field, char out[WF_FACT_SIZE])
{
    const wf_field settled = wf_settled_field(table, field);
    const wf_table_cell *cell = wf_table_cell_at(table, 0, field);
    char value[WF_CELL_TEXT_SIZE];
    const char *unit = cell->kind == WF_CELL_NUMBER && !isnan(cell->number) ? wf_shown_unit(&settled) : "";
    wf_format(out, WF_FACT_SIZE, "%s%s%s", wf_cell_text(&settled, cell, value), *unit ? " " : "", unit);
    return settled.label && cell->kind != WF_CELL_ABSENT;
}

size_t wf_reason_starts(const wf_table *table, size_t row)
{
    size_t start = table->field_count, empty = 0;
    for (size_t field = table->field_count; table->rows[row].reason && field-- > 0;) {
        if (!table->fields[field].label)
            continue;
        if (has_value(wf_table_cell_at(table, row, field)))
            break;
        start = field;
        empty++;
    }
    return empty >= 3 ? start : table->field_count;
}
