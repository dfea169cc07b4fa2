/* An OpenDocument spreadsheet: content.xml of an .ods, or a flat .fods. */
#include "read/bytes/xml.h"
#include "read/workbook/values.h"

enum { STYLE_NAME_SIZE = 32, MAX_HIDING_STYLES = 64 };

typedef struct parser {
    wf_xml xml;
    wf_book *book;
    char style[STYLE_NAME_SIZE], hiding_styles[MAX_HIDING_STYLES][STYLE_NAME_SIZE];
    size_t hiding_count;
    size_t skipped_depth; /* within a comment, a drawing or an inner table */
    bool in_sheet, in_cell, in_paragraph;
    size_t column, row_copies, cell_copies;
    wf_gathered_text value, shown;
} parser;

static bool is(const char *element, const char *name)
{
    return strcmp(element, name) == 0;
}

static size_t count_in(const char **attributes, const char *name)
{
    return wf_max_size(wf_min_size(strtoul(wf_xml_attribute(attributes, name), NULL, 10), WF_MAX_SHEET_ROWS),
                       1);
}

static wf_status open_sheet(parser *self, const char **attributes)
{
    bool hidden = false;
    for (size_t i = 0; i < self->hiding_count; i++)
        hidden |= is(self->hiding_styles[i], wf_xml_attribute(attributes, "style-name"));
    WF_TRY(wf_book_list_sheet(self->book, wf_xml_attribute(attributes, "name"), hidden));
    wf_book_start_sheet(self->book);
    self->in_sheet = true;
    return WF_OK;
}

/* The value is in an attribute. The paragraphs only show it, rounded and in the writer's language. */
static void open_cell(parser *self, const char **attributes)
{
    const char *boolean = wf_xml_attribute(attributes, "boolean-value"),
               *date = wf_xml_attribute(attributes, "date-value"),
               *time = *date ? date : wf_xml_attribute(attributes, "time-value"),
               *value = *time ? time : wf_xml_attribute(attributes, "value");
    self->value.size = self->shown.size = 0;
    wf_gather_text(&self->value, value, strlen(value));
    if (*time)
        wf_respell_iso_time(&self->value);
    if (*boolean)
        wf_spell_boolean(is(boolean, "true"), &self->value);
    self->cell_copies = count_in(attributes, "number-columns-repeated");
    self->in_cell = true;
}

static void open_in_cell(parser *self, const char *element)
{
    if (is(element, "p") || is(element, "h")) {
        if (self->shown.size > 0)
            wf_gather_text(&self->shown, " ", 1);
        self->in_paragraph = true;
    } else if (!self->in_paragraph || is(element, "annotation") || is(element, "ruby-text")) {
        self->skipped_depth = 1;
    } else if (is(element, "s") || is(element, "tab") || is(element, "line-break")) {
        wf_gather_text(&self->shown, " ", 1);
    }
}

static bool is_cell(const char *element)
{
    return is(element, "table-cell") || is(element, "covered-table-cell");
}

static wf_status open_element(wf_xml *xml, const char *element, const char **attributes)
{
    parser *self = (parser *)xml;
    if (self->skipped_depth > 0 || is(element, "shapes") || is(element, "dde-links") ||
        (self->in_sheet && is(element, "table"))) {
        self->skipped_depth++;
    } else if (self->in_cell) {
        open_in_cell(self, element);
    } else if (self->in_sheet && is_cell(element)) {
        open_cell(self, attributes);
    } else if (is(element, "table-row")) {
        self->column = 0;
        self->row_copies = count_in(attributes, "number-rows-repeated");
    } else if (is(element, "spreadsheet")) {
        self->book->kind = "ods";
    } else if (is(element, "table") && self->book->kind) {
        return open_sheet(self, attributes);
    } else if (is(element, "style")) {
        wf_copy(self->style, sizeof self->style, wf_xml_attribute(attributes, "name"));
    } else if (is(element, "table-properties") && is(wf_xml_attribute(attributes, "display"), "false") &&
               self->hiding_count < MAX_HIDING_STYLES) {
        wf_copy(self->hiding_styles[self->hiding_count++], STYLE_NAME_SIZE, self->style);
    }
    return WF_OK;
}

static wf_status add_text(wf_xml *xml, const char *text, size_t size)
{
    parser *self = (parser *)xml;
    if (self->in_paragraph && self->skipped_depth == 0)
        wf_gather_text(&self->shown, text, size);
    return WF_OK;
}

/* A formula that failed may have the value 0, and only its text tells. A row of hashes is a narrow column. */
static bool shows_error(const wf_gathered_text *shown)
{
    return shown->size > 2 &&
           ((shown->bytes[0] == '#' && shown->bytes[1] != '#') || strncmp(shown->bytes, "Err:", 4) == 0);
}

static wf_status close_cell(parser *self)
{
    const wf_cell text =
        wf_cell_of_text(self->value.size == 0 || shows_error(&self->shown) ? &self->shown : &self->value);
    for (size_t i = 0; i < self->cell_copies && text.size > 0; i++)
        WF_TRY(wf_book_put(self->book, self->column + i, text));
    self->column += self->cell_copies;
    self->in_cell = self->in_paragraph = false;
    return WF_OK;
}

static wf_status close_element(wf_xml *xml, const char *element)
{
    parser *self = (parser *)xml;
    if (self->skipped_depth > 0) {
        self->skipped_depth--;
    } else if (self->in_cell) {
        self->in_paragraph &= !is(element, "p") && !is(element, "h");
        return is_cell(element) ? close_cell(self) : WF_OK;
    } else if (self->in_sheet && is(element, "table-row")) {
        return wf_book_end_row(self->book, self->row_copies);
    } else if (self->in_sheet && is(element, "table")) {
        self->in_sheet = false;
        return wf_book_end_sheet(self->book, self->book->sheet_count - 1);
    }
    return WF_OK;
}

wf_status wf_read_ods(wf_book *book, wf_span content)
{
    parser self = {.xml = {.open = open_element, .close = close_element, .text = add_text}, .book = book};
    return wf_book_parse_sheets(book, &self.xml, content, &self.in_sheet);
}
