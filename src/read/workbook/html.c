/* The tables of a web page, through libxml2, which forgives the tags that such pages leave open. A sheet ends
 * with each table of numbers, so the headings and small tables above one become its preamble. */
#include <libxml/HTMLparser.h>
#include <pthread.h>

#include "read/workbook/book.h"

enum {
    /* A table of a station's particulars has a row or two of numbers. */
    FEWEST_DATA_ROWS = 3,
    TAIL_BYTES = 1 << 14
};

typedef struct parser {
    wf_book *book;
    wf_span text;
    uint64_t offset;
    wf_status status;
    bool in_cell, in_code, in_row;
    size_t column, cell_columns, cell_rows;
    size_t numbers_in_row, cells_in_row, data_rows;
    size_t free_from_row[WF_MAX_COLUMNS]; /* below the cell that spans down into the column */
    wf_gathered_text value;
} parser;

static bool is(const xmlChar *element, const char *names)
{
    return wf_cell_in(wf_cell_of((const char *)element), names, ' ');
}

static size_t span_in(const xmlChar **attributes, const char *name)
{
    for (; attributes && attributes[0]; attributes += 2)
        if (is(attributes[0], name) && attributes[1])
            return wf_max_size(wf_min_size(strtoul((const char *)attributes[1], NULL, 10), UINT16_MAX), 1);
    return 1;
}

static wf_status end_cell(parser *self)
{
    const wf_cell text = wf_trim(wf_cell_of_text(&self->value));
    const size_t column = self->column;
    self->value.size = 0;
    if (!self->in_cell) {
        if (text.size == 0 || self->in_row)
            return WF_OK;
        WF_TRY(wf_book_put(self->book, 0, text));
        return wf_book_end_row(self->book, 1);
    }
    self->in_cell = false;
    self->column += self->cell_columns;
    for (size_t i = column; i < wf_min_size(self->column, WF_MAX_COLUMNS); i++)
        self->free_from_row[i] = self->book->row + self->cell_rows;
    self->cells_in_row += text.size > 0;
    self->numbers_in_row += text.size > 0 && wf_is_digit(text.text[0]);
    return wf_book_put(self->book, column, text);
}

static wf_status end_row(parser *self)
{
    WF_TRY(end_cell(self));
    const bool ended = self->in_row;
    self->data_rows += self->numbers_in_row > 1 || (self->numbers_in_row == 1 && self->cells_in_row == 1);
    self->in_row = false;
    self->column = self->numbers_in_row = self->cells_in_row = 0;
    return ended ? wf_book_end_row(self->book, 1) : WF_OK;
}

static wf_status end_sheet(parser *self)
{
    wf_book *book = self->book;
    char name[WF_NAME_SIZE];
    wf_format(name, sizeof name, "%zu", book->sheet_count + 1);
    book->kind = "HTML";
    self->data_rows = 0;
    WF_TRY(wf_book_list_sheet(book, name, false));
    return wf_book_end_sheet(book, book->sheet_count - 1);
}

/* At either end of a table. */
static wf_status cross_table_edge(parser *self)
{
    WF_TRY(end_row(self));
    memset(self->free_from_row, 0, sizeof self->free_from_row);
    return self->data_rows >= FEWEST_DATA_ROWS ? end_sheet(self) : WF_OK;
}

/* As in a browser, any run of white space is one space. */
static void add_space(wf_gathered_text *value)
{
    if (value->size > 0 && value->bytes[value->size - 1] != ' ')
        wf_gather_text(value, " ", 1);
}

/* What either tag of an element does. */
static wf_status cross_tag(parser *self, const xmlChar *element)
{
    if (is(element, "td th"))
        return end_cell(self);
    if (is(element, "tr"))
        return end_row(self);
    if (is(element, "table"))
        return cross_table_edge(self);
    if (!is(element, "br p div li caption h1 h2 h3 h4 h5 h6"))
        return WF_OK;
    if (!self->in_cell)
        return end_cell(self);
    add_space(&self->value);
    return WF_OK;
}

static void on_open(void *context, const xmlChar *element, const xmlChar **attributes)
{
    parser *self = context;
    if (self->status == WF_OK)
        self->status = cross_tag(self, element);
    if (is(element, "td th")) {
        while (self->column < WF_MAX_COLUMNS && self->free_from_row[self->column] > self->book->row)
            self->column++;
        self->in_cell = self->in_row = true;
        self->cell_columns = span_in(attributes, "colspan");
        self->cell_rows = span_in(attributes, "rowspan");
    } else {
        self->in_row |= is(element, "tr");
        self->in_code |= is(element, "script style title select xml");
    }
}

static void on_close(void *context, const xmlChar *element)
{
    parser *self = context;
    if (self->status == WF_OK)
        self->status = cross_tag(self, element);
    self->in_code = self->in_code && !is(element, "script style title select xml");
}

static void on_text(void *context, const xmlChar *characters, int size)
{
    parser *self = context;
    wf_gathered_text *value = &self->value;
    const char *text = (const char *)characters, *end = text + size;
    while (text < end && !self->in_code) {
        const char *word = text;
        while (text < end && (unsigned char)*text > ' ')
            text++;
        wf_gather_text(value, word, (size_t)(text - word));
        if (text < end)
            add_space(value);
        text += text < end;
    }
}

static int supply(void *context, char *buffer, int wanted)
{
    parser *self = context;
    const size_t size = wf_min_size((size_t)wanted, self->text.size - self->offset);
    if (self->status == WF_OK)
        self->status = wf_span_read(self->text, self->offset, buffer, size, self->book->error);
    if (self->status != WF_OK)
        return 0;
    self->offset += size;
    return (int)size;
}

/* The parser closes what is open, so a download that broke off within a number would give a wrong one. */
static wf_status check_end(const parser *self)
{
    char tail[TAIL_BYTES];
    const size_t size = wf_min_size(sizeof tail - 1, self->text.size);
    WF_TRY(wf_span_read(self->text, self->text.size - size, tail, size, self->book->error));
    tail[size] = '\0';
    const char *last_cell = NULL;
    for (const char *at = tail; *at; at++)
        last_cell = strncasecmp(at, "<td", 3) == 0 ? at : last_cell;
    if (self->offset < self->text.size)
        return wf_book_damaged(self->book, "its HTML cannot be read to the end");
    if (last_cell && !strcasestr(last_cell, "</tr") && !strcasestr(last_cell, "</table"))
        return wf_book_damaged(self->book, "its last table ends within a row");
    return WF_OK;
}

static wf_status parse(parser *self)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, xmlInitParser);
    htmlSAXHandler handlers = {.startElement = on_open,
                               .endElement = on_close,
                               .characters = on_text,
                               .ignorableWhitespace = on_text};
    htmlParserCtxtPtr context = htmlNewParserCtxt();
    if (!context)
        return wf_out_of_memory(self->book->error);
    *context->sax = handlers;
    context->userData = self;
    wf_book_start_sheet(self->book);
    xmlFreeDoc(
        htmlCtxtReadIO(context, supply, NULL, self, NULL, "UTF-8",
                       HTML_PARSE_NONET | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING | HTML_PARSE_IGNORE_ENC));
    htmlFreeParserCtxt(context);
    WF_TRY(self->status);
    WF_TRY(end_row(self));
    if (self->data_rows > 0)
        WF_TRY(end_sheet(self));
    return self->book->kind && !self->book->input->top_only ? check_end(self) : WF_OK;
}

wf_status wf_read_html(wf_book *book, wf_span text)
{
    parser *self = calloc(1, sizeof *self);
    if (!self)
        return wf_out_of_memory(book->error);
    self->book = book;
    self->text = text;
    const wf_status status = parse(self);
    free(self);
    return status;
}
