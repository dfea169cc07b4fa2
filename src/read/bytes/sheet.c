/* Writes one worksheet as text. Row n becomes line n, so that messages name the spreadsheet's own rows. */
#include <string.h>

#include "read/bytes/archive.h"
#include "read/bytes/workbook.h"
#include "read/bytes/xml.h"
#include "read/cells/number.h"
#include "read/cells/stamp.h"

enum { VALUE_SIZE = 1024, BUFFER_BYTES = 1 << 16, MAX_SHEET_ROWS = 1 << 20, DAYS_FROM_1900_TO_1904 = 1462 };

typedef enum cell_type { CELL_TEXT, CELL_SHARED, CELL_NUMBER, CELL_TIME } cell_type;

typedef struct writer {
    wf_xml xml;
    wf_input *input;
    const wf_workbook *workbook;
    size_t rows_written, tabs_written, column; /* `column` counts from 1 */
    cell_type type;
    bool in_value;
    size_t value_size, buffered;
    char value[VALUE_SIZE], buffer[BUFFER_BYTES];
} writer;

static wf_status flush(writer *self)
{
    WF_TRY(wf_store_append(&self->input->spool, self->buffer, self->buffered, self->xml.error));
    self->buffered = 0;
    return wf_check_unpacked_size(self->input, self->xml.error);
}

static wf_status put(writer *self, char c)
{
    self->buffer[self->buffered++] = c;
    return self->buffered == sizeof self->buffer ? flush(self) : WF_OK;
}

static wf_status open_row(writer *self, const char **attributes)
{
    const unsigned long row = strtoul(wf_xml_attribute(attributes, "r"), NULL, 10);
    for (; row <= MAX_SHEET_ROWS && self->rows_written + 1 < row; self->rows_written++)
        WF_TRY(put(self, '\n'));
    self->tabs_written = self->column = 0;
    return WF_OK;
}

static void open_cell(writer *self, const char **attributes)
{
    size_t column = 0;
    for (const char *c = wf_xml_attribute(attributes, "r"); wf_is_upper(*c) && column <= WF_MAX_COLUMNS; c++)
        column = column * 26 + (size_t)(*c - 'A' + 1);
    self->column = wf_max_size(column, self->column + 1);
    const char *type = wf_xml_attribute(attributes, "t");
    const unsigned long style = strtoul(wf_xml_attribute(attributes, "s"), NULL, 10);
    const bool time = style < self->workbook->style_count && self->workbook->style_is_time[style];
    if (*type == '\0' || strcmp(type, "n") == 0)
        self->type = time ? CELL_TIME : CELL_NUMBER;
    else
        self->type = strcmp(type, "s") == 0 ? CELL_SHARED : CELL_TEXT;
    self->value_size = 0;
}

static wf_status open_element(wf_xml *xml, const char *element, const char **attributes)
{
    writer *self = (writer *)xml;
    self->in_value = (element[0] == 'v' || element[0] == 't') && element[1] == '\0';
    if (strcmp(element, "c") == 0)
        open_cell(self, attributes);
    return strcmp(element, "row") == 0 ? open_row(self, attributes) : WF_OK;
}

static wf_status add_text(wf_xml *xml, const char *text, size_t size)
{
    writer *self = (writer *)xml;
    size = self->in_value ? wf_min_size(size, sizeof self->value - 1 - self->value_size) : 0;
    memcpy(self->value + self->value_size, text, size);
    self->value_size += size;
    return WF_OK;
}

static wf_cell shared_string(const wf_workbook *workbook, const char *index_text)
{
    const unsigned long index = strtoul(index_text, NULL, 10);
    if (index >= workbook->string_count || !workbook->string_bytes)
        return wf_cell_of("");
    const size_t begin = index > 0 ? workbook->string_ends[index - 1] : 0;
    return (wf_cell){workbook->string_bytes + begin,
                     wf_min_size(workbook->string_ends[index] - begin, VALUE_SIZE)};
}

/* Rewrites a serial number as a time of day if it is within the first day, else as an ISO date. */
static void spell_time(writer *self)
{
    double days;
    if (!wf_parse_number(wf_cell_of(self->value), &days) || days < 0 || days > WF_LAST_SERIAL_DAY)
        return;
    if (days <= 1) {
        const int clock_s = (int)lround(days * WF_DAY_S);
        wf_format(self->value, sizeof self->value, "%02d:%02d:%02d", clock_s / WF_HOUR_S,
                  clock_s % WF_HOUR_S / WF_MINUTE_S, clock_s % WF_MINUTE_S);
    } else {
        wf_time_text(wf_serial_time(days + (self->workbook->counts_from_1904 ? DAYS_FROM_1900_TO_1904 : 0)),
                     self->value);
    }
}

static wf_status close_cell(writer *self)
{
    if (self->value_size == 0)
        return WF_OK;
    if (self->column > WF_MAX_COLUMNS)
        return wf_fail(self->xml.error, WF_ERR_LIMIT, "a sheet is past the limit of %d columns",
                       WF_MAX_COLUMNS);
    self->value[self->value_size] = '\0';
    if (self->type == CELL_TIME)
        spell_time(self);
    const wf_cell text =
        self->type == CELL_SHARED ? shared_string(self->workbook, self->value) : wf_cell_of(self->value);
    for (; self->tabs_written + 1 < self->column; self->tabs_written++)
        WF_TRY(put(self, '\t'));
    /* Tabs and line ends become spaces, and double quotes single ones, so that no cell needs quoting. */
    for (size_t i = 0; i < text.size; i++) {
        const char c = text.text[i];
        WF_TRY(put(self, (char)(c == '\t' || c == '\n' || c == '\r' ? ' ' : c == '"' ? '\'' : c)));
    }
    return WF_OK;
}

static wf_status close_element(wf_xml *xml, const char *element)
{
    writer *self = (writer *)xml;
    self->in_value = false;
    if (strcmp(element, "c") == 0)
        return close_cell(self);
    if (strcmp(element, "row") != 0)
        return WF_OK;
    self->rows_written++;
    return put(self, '\n');
}

wf_status wf_write_sheet(wf_input *input, const wf_workbook *workbook, wf_span sheet, wf_error *error)
{
    writer *self = calloc(1, sizeof *self);
    if (!self)
        return wf_out_of_memory(error);
    self->xml = (wf_xml){.open = open_element,
                         .close = close_element,
                         .text = add_text,
                         .may_be_cut = input->top_only,
                         .error = error};
    self->input = input;
    self->workbook = workbook;
    wf_status status = wf_xml_parse(&self->xml, sheet);
    if (status == WF_OK)
        status = flush(self);
    free(self);
    return status;
}
