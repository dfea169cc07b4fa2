#include "read/workbook/book.h"

#include "read/bytes/encoding.h"
#include "read/bytes/window.h"

enum { FLUSH_BYTES = 1 << 16 };

void wf_gather_text(wf_gathered_text *text, const char *bytes, size_t size)
{
    const size_t room = sizeof text->bytes - 1 - text->size;
    if (size > room)
        for (size = room; size > 0 && (bytes[size] & 0xC0) == 0x80;)
            size--;
    memcpy(text->bytes + text->size, bytes, size);
    text->size += size;
    text->bytes[text->size] = '\0';
}

wf_status wf_book_damaged(const wf_book *book, const char *cause)
{
    return wf_fail(book->error, WF_ERR_FORMAT, "the workbook is damaged or cut off (%s)", cause);
}

wf_status wf_book_locked(const wf_book *book)
{
    return wf_fail(book->error, WF_ERR_FORMAT, "the workbook is encrypted; save it without a password");
}

const wf_document *wf_find_part(const wf_documents *members, const char *name)
{
    for (size_t i = 0; i < members->count; i++)
        if (wf_cell_is(wf_cell_of(members->items[i].member), name))
            return &members->items[i];
    return NULL;
}

wf_status wf_book_list_sheet(wf_book *book, const char *name, bool hidden)
{
    if (book->sheet_count == WF_MAX_SHEETS)
        return wf_fail(book->error, WF_ERR_LIMIT, "the workbook is past the limit of %d sheets",
                       WF_MAX_SHEETS);
    wf_sheet *sheets = wf_grown(book->sheets, &book->sheet_capacity, book->sheet_count + 1, sizeof *sheets);
    if (!sheets)
        return wf_out_of_memory(book->error);
    book->sheets = sheets;
    wf_sheet *added = &sheets[book->sheet_count++];
    *added = (wf_sheet){.hidden = hidden, .text = {.store = &book->input->spool}};
    name = *name ? name : "?";
    wf_copy_as_utf8(added->name, sizeof added->name, name, strlen(name));
    return WF_OK;
}

/* A name comes before a number, since sheets are often named after years. */
static wf_status find_sheet(const wf_book *book, const char *wanted, size_t *index)
{
    char names[WF_MESSAGE_SIZE / 2] = "";
    for (*index = 0; *index < book->sheet_count; ++*index) {
        if (wf_cell_is(wf_cell_of(book->sheets[*index].name), wanted))
            return WF_OK;
        wf_append(names, sizeof names, "%s'%s'", *index ? ", " : "", book->sheets[*index].name);
    }
    char *end;
    *index = strtoul(wanted, &end, 10) - 1;
    if (*end == '\0' && *index < book->sheet_count)
        return WF_OK;
    return wf_fail(book->error, WF_ERR_AMBIGUOUS, "--sheet: there is no sheet '%s'; the sheets are %s",
                   wanted, names);
}

static bool names_sheet(const wf_input *input)
{
    return input->sheet && *input->sheet;
}

wf_status wf_book_choose(wf_book *book)
{
    if (book->sheet_count == 0)
        return wf_fail(book->error, WF_ERR_FORMAT, "the workbook has no sheet");
    if (names_sheet(book->input)) {
        size_t index;
        WF_TRY(find_sheet(book, book->input->sheet, &index));
        book->sheets[index].wanted = true;
        return WF_OK;
    }
    bool all_hidden = true;
    for (size_t i = 0; i < book->sheet_count; i++)
        all_hidden &= book->sheets[i].hidden;
    for (size_t i = 0; i < book->sheet_count; i++)
        book->sheets[i].wanted = all_hidden || !book->sheets[i].hidden;
    return WF_OK;
}

void wf_book_start_sheet(wf_book *book)
{
    book->begin = book->input->spool.size;
    book->row = book->rows_written = book->tabs_written = book->size = book->row_begin = 0;
}

static wf_status reserve(wf_book *book, size_t more)
{
    char *buffer = wf_grown(book->buffer, &book->capacity, book->size + more, 1);
    if (!buffer)
        return wf_out_of_memory(book->error);
    book->buffer = buffer;
    return WF_OK;
}

static wf_status write_out(wf_book *book, size_t begin, size_t end)
{
    if (end > begin)
        WF_TRY(wf_store_append(&book->input->spool, book->buffer + begin, end - begin, book->error));
    return wf_check_unpacked_size(book->input, book->error);
}

static wf_status check_row(const wf_book *book, size_t row)
{
    return row < WF_MAX_SHEET_ROWS ? WF_OK
                                   : wf_fail(book->error, WF_ERR_LIMIT,
                                             "a sheet is past the limit of %d rows", WF_MAX_SHEET_ROWS);
}

wf_status wf_book_go_to_row(wf_book *book, size_t row)
{
    if (row > book->row)
        WF_TRY(wf_book_end_row(book, 1));
    book->row = wf_max_size(book->row, wf_min_size(row, WF_MAX_SHEET_ROWS));
    return WF_OK;
}

wf_status wf_book_put(wf_book *book, size_t column, wf_cell text)
{
    if (text.size == 0)
        return WF_OK;
    if (column >= WF_MAX_COLUMNS)
        return wf_fail(book->error, WF_ERR_LIMIT, "a sheet is past the limit of %d columns", WF_MAX_COLUMNS);
    WF_TRY(check_row(book, book->row));
    WF_TRY(reserve(book, book->row - book->rows_written + column + text.size + 1));
    for (; book->rows_written < book->row; book->rows_written++) {
        book->buffer[book->size++] = '\n';
        book->row_begin = book->size;
    }
    for (; book->tabs_written < column; book->tabs_written++)
        book->buffer[book->size++] = '\t';
    /* Tabs and line ends become spaces, and double quotes single ones, so that no cell needs quoting. */
    for (size_t i = 0; i < text.size; i++) {
        const char c = text.text[i];
        book->buffer[book->size++] = (char)((unsigned char)c < ' ' ? ' ' : c == '"' ? '\'' : c);
    }
    return book->size - book->row_begin > WF_MAX_LINE_BYTES ? wf_line_too_long(book->error) : WF_OK;
}

wf_status wf_book_end_row(wf_book *book, size_t copies)
{
    book->row += wf_min_size(copies, WF_MAX_SHEET_ROWS);
    if (book->size == book->row_begin)
        return WF_OK;
    WF_TRY(check_row(book, book->row - 1));
    book->buffer[book->size++] = '\n';
    if (copies > 1 || book->size >= FLUSH_BYTES) {
        WF_TRY(write_out(book, 0, book->size));
        for (size_t i = 1; i < copies; i++)
            WF_TRY(write_out(book, book->row_begin, book->size));
        book->size = 0;
    }
    book->row_begin = book->size;
    book->rows_written = book->row;
    book->tabs_written = 0;
    return WF_OK;
}

wf_status wf_book_end_sheet(wf_book *book, size_t index)
{
    WF_TRY(wf_book_end_row(book, 1));
    WF_TRY(write_out(book, 0, book->size));
    book->sheets[index].text = wf_span_since(&book->input->spool, book->begin);
    wf_book_start_sheet(book);
    return WF_OK;
}

static wf_status add_documents(wf_book *book, wf_document document)
{
    wf_input *input = book->input;
    WF_TRY(wf_book_choose(book));
    document.workbook_kind = book->kind;
    for (const wf_sheet *sheet = book->sheets; sheet < book->sheets + book->sheet_count; sheet++) {
        document.text = sheet->text;
        wf_copy(document.sheet, sizeof document.sheet, sheet->name);
        if (sheet->wanted)
            WF_TRY(wf_documents_add(&input->documents, &document, book->error));
        else if (!names_sheet(input))
            wf_append(input->hidden_sheets, sizeof input->hidden_sheets, "%s'%s'",
                      input->hidden_sheets[0] ? ", " : "", sheet->name);
    }
    return WF_OK;
}

wf_status wf_book_parse_sheets(wf_book *book, wf_xml *handlers, wf_span text, const bool *in_sheet)
{
    handlers->may_be_cut = book->input->top_only;
    handlers->is_utf8 = true;
    handlers->error = book->error;
    WF_TRY(wf_xml_parse(handlers, text));
    return *in_sheet ? wf_book_end_sheet(book, book->sheet_count - 1) : WF_OK;
}

wf_status wf_book_close(wf_book *book, const wf_document *file, wf_status status)
{
    if (status == WF_OK && book->kind)
        status = add_documents(book, *file);
    free(book->sheets);
    free(book->buffer);
    return status;
}
