/* The cells of one sheet of an .xls. They may come in any order, so they are listed and sorted first. */
#include "read/workbook/biff.h"

enum { PACKED_CELL_BYTES = 6 };

typedef struct place {
    uint16_t row, column;
    uint32_t offset; /* of its record */
} place;

typedef struct places {
    size_t count, capacity;
    place *items;
} places;

static bool is_formula(wf_biff_type type)
{
    return type == WF_BIFF_FORMULA || type == WF_BIFF_FORMULA_3 || type == WF_BIFF_FORMULA_4;
}

static size_t count_cells(const wf_biff_record *record)
{
    const wf_biff_type type = record->type;
    const size_t size = record->end - record->at;
    if (type == WF_BIFF_PACKED_NUMBERS)
        return size < PACKED_CELL_BYTES ? 0 : size / PACKED_CELL_BYTES - 1;
    return is_formula(type) || (type >= WF_BIFF_INTEGER_2 && type <= WF_BIFF_BOOLEAN_2) ||
           (type >= WF_BIFF_NUMBER && type <= WF_BIFF_BOOLEAN) || type == WF_BIFF_PACKED_NUMBER ||
           type == WF_BIFF_RICH_LABEL || type == WF_BIFF_SHARED_LABEL;
}

/* A chart on the sheet is a stream within it, with copies of the numbers that it draws. */
static wf_status list_cells(const wf_biff *file, size_t offset, places *list)
{
    size_t depth = 0;
    do {
        wf_biff_record record;
        if (!wf_biff_record_at(file, offset, &record) || (depth == 0 && !wf_biff_begins(record.type)))
            return wf_book_damaged(file->book, "the records of a sheet end early");
        depth += wf_biff_begins(record.type);
        depth -= record.type == WF_BIFF_END;
        const size_t count = depth == 1 ? count_cells(&record) : 0, end = record.end;
        place *items = wf_grown(list->items, &list->capacity, list->count + count, sizeof *items);
        if (!items)
            return wf_out_of_memory(file->book->error);
        list->items = items;
        const uint64_t first = count > 0 ? wf_biff_take(&record, 4) : 0;
        for (size_t i = 0; i < count; i++)
            items[list->count++] = (place){(uint16_t)first, (uint16_t)((first >> 16) + i), (uint32_t)offset};
        offset = end;
    } while (depth > 0);
    return WF_OK;
}

static uint64_t order_of(const place *cell)
{
    return (uint64_t)cell->row << 48 | (uint64_t)cell->column << 32 | cell->offset;
}

static int compare_places(const void *left, const void *right)
{
    return (order_of(left) > order_of(right)) - (order_of(left) < order_of(right));
}

static double as_double(uint64_t bits)
{
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* Thirty bits of a whole number or of a double's top, and two that say which and whether in hundredths. */
static double unpack_number(uint64_t bits)
{
    const uint64_t body = bits & ~UINT64_C(3);
    const double value = bits & 2 ? (int32_t)(uint32_t)body / 4.0 : as_double(body << 32);
    return bits & 1 ? value / 100 : value;
}

static void spell(wf_gathered_text *text, const char *words)
{
    wf_gather_text(text, words, strlen(words));
}

/* With the 15 digits that a spreadsheet keeps, and a point whatever the locale. */
static void spell_number(const wf_biff *file, double value, bool is_time, wf_gathered_text *text)
{
    if (is_time && wf_spell_serial_time(value, file->shared.counts_from_1904, text))
        return;
    wf_format(text->bytes, sizeof text->bytes, "%.15g", value);
    char *comma = strchr(text->bytes, ',');
    if (comma)
        *comma = '.';
    text->size = strlen(text->bytes);
}

static void spell_error(uint64_t code, wf_gathered_text *text)
{
    enum { DIVISION_BY_ZERO = 0x07, NOT_AVAILABLE = 0x2A };
    spell(text, code == NOT_AVAILABLE ? "#N/A" : code == DIVISION_BY_ZERO ? "#DIV/0!" : "#VALUE!");
}

/* A result that is text stands in a record of its own, after at most a few that define the formula. */
static void spell_text_result(const wf_biff_record *formula, wf_gathered_text *text)
{
    enum { MOST_BETWEEN = 4 };
    wf_biff_record next = *formula;
    for (int i = 0; i <= MOST_BETWEEN && wf_biff_record_at(next.file, next.end, &next) && !count_cells(&next);
         i++)
        if (next.type == WF_BIFF_RESULT || next.type == WF_BIFF_RESULT_2) {
            wf_biff_take_text(&next, next.type == WF_BIFF_RESULT ? 2 : 1, text);
            return;
        }
}

static void spell_result(wf_biff_record *record, bool is_time, wf_gathered_text *text)
{
    enum { NO_NUMBER = 0xFFFF, TEXT = 0, BOOLEAN = 1, ERROR = 2 };
    const uint64_t bits = wf_biff_take(record, 8), kind = bits & 0xFF, value = bits >> 16 & 0xFF;
    if (bits >> 48 != NO_NUMBER)
        spell_number(record->file, as_double(bits), is_time, text);
    else if (kind == TEXT)
        spell_text_result(record, text);
    else if (kind == BOOLEAN)
        wf_spell_boolean(value != 0, text);
    else if (kind == ERROR)
        spell_error(value, text);
}

/* Version 2 has three bytes with the format itself, and later ones two with a style. */
static bool take_is_time(wf_biff_record *record)
{
    const wf_biff *file = record->file;
    if (record->type <= WF_BIFF_BOOLEAN_2 || (record->type == WF_BIFF_FORMULA && file->version == 2))
        return wf_is_time_format(&file->shared, wf_biff_take(record, 3) >> 8 & 0x3F);
    return wf_is_time_style(&file->shared, (size_t)wf_biff_take(record, 2));
}

static void spell_value(wf_biff_record *record, wf_gathered_text *text)
{
    const wf_biff *file = record->file;
    const wf_biff_type type = record->type;
    const bool is_time = take_is_time(record);
    if (is_formula(type)) {
        spell_result(record, is_time, text);
    } else if (type == WF_BIFF_NUMBER || type == WF_BIFF_NUMBER_2) {
        spell_number(file, as_double(wf_biff_take(record, 8)), is_time, text);
    } else if (type == WF_BIFF_PACKED_NUMBER || type == WF_BIFF_PACKED_NUMBERS) {
        spell_number(file, unpack_number(wf_biff_take(record, 4)), is_time, text);
    } else if (type == WF_BIFF_INTEGER_2) {
        spell_number(file, (double)wf_biff_take(record, 2), is_time, text);
    } else if (type == WF_BIFF_BOOLEAN || type == WF_BIFF_BOOLEAN_2) {
        const uint64_t value = wf_biff_take(record, 1);
        if (wf_biff_take(record, 1))
            spell_error(value, text);
        else
            wf_spell_boolean(value != 0, text);
    } else if (type == WF_BIFF_SHARED_LABEL) {
        wf_cell shared = {"", 0};
        const size_t index = (size_t)wf_biff_take(record, 4);
        record->overrun |= !wf_shared_string(&file->shared, index, &shared);
        wf_gather_text(text, shared.text, shared.size);
    } else {
        wf_biff_take_text(record, type == WF_BIFF_LABEL_2 ? 1 : 2, text);
    }
}

static wf_status write_cell(const wf_biff *file, const place *cell)
{
    wf_biff_record record = {.file = file};
    wf_gathered_text text;
    text.size = 0;
    wf_biff_record_at(file, cell->offset, &record);
    const size_t first_column = (size_t)(wf_biff_take(&record, 4) >> 16);
    wf_biff_skip(&record, (size_t)(uint16_t)(cell->column - first_column) * PACKED_CELL_BYTES);
    spell_value(&record, &text);
    if (record.overrun)
        return wf_book_damaged(file->book, "the value of a cell is absent");
    WF_TRY(wf_book_go_to_row(file->book, cell->row));
    return wf_book_put(file->book, cell->column, wf_cell_of_text(&text));
}

wf_status wf_write_biff_rows(const wf_biff *file, size_t offset)
{
    places list = {0};
    wf_status status = list_cells(file, offset, &list);
    if (status == WF_OK && list.count > 0)
        qsort(list.items, list.count, sizeof *list.items, compare_places);
    /* Of two records for one cell, the later holds. */
    for (size_t i = 0; i < list.count && status == WF_OK; i++)
        if (i + 1 == list.count || order_of(&list.items[i]) >> 32 != order_of(&list.items[i + 1]) >> 32)
            status = write_cell(file, &list.items[i]);
    free(list.items);
    return status;
}
