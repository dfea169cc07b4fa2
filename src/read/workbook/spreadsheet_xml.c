/* SpreadsheetML 2003: one XML file, which web sites often name .xls. */
#include "read/bytes/xml.h"
#include "read/workbook/values.h"

typedef struct parser {
    wf_xml xml;
    wf_book *book;
    bool in_sheet, in_data, in_comment, in_visibility, is_time, is_boolean;
    size_t column, next_column;
    wf_gathered_text value;
} parser;

static size_t number_in(const char **attributes, const char *name)
{
    return wf_min_size(strtoul(wf_xml_attribute(attributes, name), NULL, 10), WF_MAX_SHEET_ROWS + 1);
}

/* An Index counts from 1, and is written only after a gap. */
static wf_status open_element(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    const size_t index = number_in(attributes, "Index");
    if (!self->in_sheet) {
        self->in_sheet = strcmp(element, "Worksheet") == 0;
        wf_book_start_sheet(self->book);
        return self->in_sheet ? wf_book_list_sheet(self->book, wf_xml_attribute(attributes, "Name"), false)
                              : WF_OK;
    }
    if (strcmp(element, "Row") == 0) {
        self->next_column = 0;
        return index > 0 ? wf_book_go_to_row(self->book, index - 1) : WF_OK;
    }
    if (strcmp(element, "Cell") == 0) {
        self->column = wf_max_size(self->next_column + 1, index) - 1;
        self->next_column = self->column + 1 + number_in(attributes, "MergeAcross");
    } else if (strcmp(element, "Data") == 0 && !self->in_comment) {
        self->in_data = true;
        self->is_time = strcmp(wf_xml_attribute(attributes, "Type"), "DateTime") == 0;
        self->is_boolean = strcmp(wf_xml_attribute(attributes, "Type"), "Boolean") == 0;
        self->value.size = 0;
    } else if (strcmp(element, "Visible") == 0) {
        self->in_visibility = true;
        self->value.size = 0;
    }
    self->in_comment |= strcmp(element, "Comment") == 0;
    return WF_OK;
}

static wf_status add_text(wf_xml *xml, const char *text, size_t size)
{
    parser *self = (parser *)xml;
    if (self->in_data || self->in_visibility)
        wf_gather_text(&self->value, text, size);
    return WF_OK;
}

static wf_status close_element(wf_xml *xml, const char *element)
{
    parser *self = (parser *)xml;
    wf_book *book = self->book;
    if (!self->in_sheet)
        return WF_OK;
    self->in_comment &= strcmp(element, "Comment") != 0;
    if (self->in_visibility)
        book->sheets[book->sheet_count - 1].hidden =
            wf_cell_in(wf_cell_of_text(&self->value), "SheetHidden SheetVeryHidden", ' ');
    self->in_visibility = false;
    if (self->in_data && strcmp(element, "Data") == 0) {
        self->in_data = false;
        if (self->is_time)
            wf_respell_iso_time(&self->value);
        if (self->is_boolean)
            wf_spell_boolean(wf_cell_is(wf_cell_of_text(&self->value), "1"), &self->value);
        return wf_book_put(book, self->column, wf_cell_of_text(&self->value));
    }
    if (strcmp(element, "Row") == 0)
        return wf_book_end_row(book, 1);
    self->in_sheet = strcmp(element, "Worksheet") != 0;
    return self->in_sheet ? WF_OK : wf_book_end_sheet(book, book->sheet_count - 1);
}

wf_status wf_read_spreadsheet_xml(wf_book *book, wf_span text)
{
    parser self = {.xml = {.open = open_element, .close = close_element, .text = add_text}, .book = book};
    book->kind = "SpreadsheetML";
    return wf_book_parse_sheets(book, &self.xml, text, &self.in_sheet);
}
