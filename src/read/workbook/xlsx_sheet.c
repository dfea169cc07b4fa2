/* The cells of one worksheet of an .xlsx. */
#include "read/bytes/xml.h"
#include "read/cells/number.h"
#include "read/workbook/xlsx.h"

typedef enum cell_type {
    CELL_AS_WRITTEN,
    CELL_SHARED,
    CELL_SERIAL_TIME,
    CELL_ISO_TIME,
    CELL_BOOLEAN
} cell_type;

typedef struct parser {
    wf_xml xml;
    wf_book *book;
    const wf_shared_values *shared;
    size_t column; /* counts from 1 */
    cell_type type;
    bool in_value, in_phonetics;
    wf_gathered_text value;
} parser;

static void open_cell(parser *self, const char **attributes)
{
    size_t column = 0;
    for (const char *c = wf_xml_attribute(attributes, "r"); wf_is_upper(*c) && column <= WF_MAX_COLUMNS; c++)
        column = column * 26 + (size_t)(*c - 'A' + 1);
    self->column = wf_max_size(column, self->column + 1);
    const char *type = wf_xml_attribute(attributes, "t");
    const unsigned long style = strtoul(wf_xml_attribute(attributes, "s"), NULL, 10);
    if (*type == '\0' || strcmp(type, "n") == 0)
        self->type = wf_is_time_style(self->shared, style) ? CELL_SERIAL_TIME : CELL_AS_WRITTEN;
    else
        self->type = strcmp(type, "s") == 0   ? CELL_SHARED
                     : strcmp(type, "d") == 0 ? CELL_ISO_TIME
                     : strcmp(type, "b") == 0 ? CELL_BOOLEAN
                                              : CELL_AS_WRITTEN;
    self->value.size = 0;
}

static wf_status open_element(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    self->in_value = (element[0] == 'v' || element[0] == 't') && element[1] == '\0' && !self->in_phonetics;
    if (self->in_value)
        return WF_OK;
    if (strcmp(element, "c") == 0) {
        open_cell(self, attributes);
    } else if (strcmp(element, "row") == 0) {
        const unsigned long row = strtoul(wf_xml_attribute(attributes, "r"), NULL, 10);
        self->column = 0;
        return row > 0 ? wf_book_go_to_row(self->book, row - 1) : WF_OK;
    } else {
        self->in_phonetics |= strcmp(element, "rPh") == 0;
    }
    return WF_OK;
}

static wf_status add_text(wf_xml *xml, const char *text, size_t size)
{
    parser *self = (parser *)xml;
    if (self->in_value)
        wf_gather_text(&self->value, text, size);
    return WF_OK;
}

static wf_status close_cell(parser *self)
{
    wf_gathered_text *value = &self->value;
    double days;
    if (value->size == 0)
        return WF_OK;
    if (self->type == CELL_SERIAL_TIME && wf_parse_number(wf_cell_of_text(value), &days))
        wf_spell_serial_time(days, self->shared->counts_from_1904, value);
    else if (self->type == CELL_ISO_TIME)
        wf_respell_iso_time(value);
    else if (self->type == CELL_BOOLEAN)
        wf_spell_boolean(wf_cell_in(wf_cell_of_text(value), "1 true", ' '), value);
    wf_cell text = wf_cell_of_text(value);
    if (self->type == CELL_SHARED && !wf_shared_string(self->shared, strtoul(value->bytes, NULL, 10), &text))
        return self->xml.may_be_cut ? WF_OK : wf_book_damaged(self->book, "the text of a cell is absent");
    return wf_book_put(self->book, self->column - 1, text);
}

static wf_status close_element(wf_xml *xml, const char *element)
{
    parser *self = (parser *)xml;
    self->in_value = false;
    self->in_phonetics = self->in_phonetics && strcmp(element, "rPh") != 0;
    if (strcmp(element, "c") == 0)
        return close_cell(self);
    return strcmp(element, "row") == 0 ? wf_book_end_row(self->book, 1) : WF_OK;
}

wf_status wf_write_xlsx_rows(wf_book *book, const wf_shared_values *shared, wf_span sheet)
{
    parser self = {.xml = {.open = open_element,
                           .close = close_element,
                           .text = add_text,
                           .may_be_cut = book->input->top_only,
                           .error = book->error},
                   .book = book,
                   .shared = shared};
    return wf_xml_parse(&self.xml, sheet);
}
