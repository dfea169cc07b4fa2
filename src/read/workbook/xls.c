/* An .xls: the records that its sheets depend on. libfreexl is of no use here, because it drops the results
 * of formulas and the hours of a cell shown as a date, and gives an error cell as the number 1. */
#include "read/workbook/biff.h"

enum { VERSION_8 = 0x0600, WORKBOOK_CONTENT = 0x0005, BUNDLE_CONTENT = 0x0100, LONGEST_BEGINNING = 20 };

typedef struct reader {
    wf_biff file;
    size_t format_count;
    size_t sheet_offsets[WF_MAX_SHEETS]; /* SIZE_MAX for a chart or a macro */
} reader;

static void set_code_page(wf_biff *file, unsigned number)
{
    static const struct {
        unsigned number;
        const char *name;
    } macintosh[] = {
        {10000, "MACINTOSH"}, {32768, "MACINTOSH"}, {10007, "MAC-CYRILLIC"}, {10029, "MAC-CENTRALEUROPE"}};
    char name[24];
    if (file->has_code_page || file->version == 8)
        return;
    wf_format(name, sizeof name, "CP%u", number);
    for (size_t i = 0; i < WF_COUNT(macintosh); i++)
        if (macintosh[i].number == number)
            wf_copy(name, sizeof name, macintosh[i].name);
    file->code_page = iconv_open("UTF-8", name);
    file->has_code_page = (intptr_t)file->code_page != -1;
}

/* Before version 5, formats are numbered as they come. */
static void read_format(reader *self, wf_biff_record *record)
{
    const unsigned version = self->file.version;
    const size_t stated = record->type == WF_BIFF_FORMAT ? (size_t)wf_biff_take(record, 2) : 0;
    wf_gathered_text code;
    wf_biff_take_text(record, version == 8 ? 2 : 1, &code);
    wf_define_format(&self->file.shared, version < 5 ? self->format_count++ : stated, code.bytes);
}

static wf_status read_listing(reader *self, wf_biff_record *record)
{
    wf_book *book = self->file.book;
    const size_t offset = (size_t)wf_biff_take(record, 4);
    const bool hidden = (wf_biff_take(record, 1) & 3) != 0, is_worksheet = wf_biff_take(record, 1) == 0;
    wf_gathered_text name;
    wf_biff_take_text(record, 1, &name);
    WF_TRY(wf_book_list_sheet(book, name.bytes, hidden));
    self->sheet_offsets[book->sheet_count - 1] = is_worksheet ? offset : SIZE_MAX;
    return WF_OK;
}

/* Some writers miscount the strings, so they are read as far as they go. */
static wf_status read_strings(wf_biff *file, wf_biff_record *record)
{
    enum { COUNTS_BYTES = 8 };
    wf_biff_skip(record, COUNTS_BYTES);
    for (wf_gathered_text text; wf_biff_has_more(record);) {
        wf_biff_take_text(record, 2, &text);
        if (!record->overrun)
            WF_TRY(wf_share_string(&file->shared, wf_cell_of_text(&text), file->book->error));
    }
    return WF_OK;
}

static wf_status read_shared(reader *self, wf_biff_record record)
{
    wf_biff *file = &self->file;
    switch (record.type) {
    case WF_BIFF_PASSWORD:
        return wf_book_locked(file->book);
    case WF_BIFF_CODE_PAGE:
        set_code_page(file, (unsigned)wf_biff_take(&record, 2));
        return WF_OK;
    case WF_BIFF_DATE_MODE:
        file->shared.counts_from_1904 = wf_biff_take(&record, 2) == 1;
        return WF_OK;
    case WF_BIFF_FORMAT:
    case WF_BIFF_FORMAT_3:
        read_format(self, &record);
        return WF_OK;
    case WF_BIFF_STYLE:
        return wf_add_style(&file->shared, (size_t)(wf_biff_take(&record, 4) >> 16), file->book->error);
    case WF_BIFF_STYLE_3:
    case WF_BIFF_STYLE_4:
        return wf_add_style(&file->shared, (size_t)(wf_biff_take(&record, 2) >> 8), file->book->error);
    case WF_BIFF_SHEET:
        return read_listing(self, &record);
    case WF_BIFF_STRINGS:
        return read_strings(file, &record);
    default:
        return WF_OK;
    }
}

static wf_status read_stream(reader *self)
{
    wf_biff *file = &self->file;
    wf_book *book = file->book;
    wf_biff_record record;
    book->kind = "xls";
    if (!wf_biff_record_at(file, 0, &record) || !wf_biff_begins(record.type))
        return wf_book_damaged(book, "its first record is unsound");
    const uint64_t stated = wf_biff_take(&record, 2), content = wf_biff_take(&record, 2);
    file->version = record.type == WF_BIFF_BEGIN_2   ? 2
                    : record.type == WF_BIFF_BEGIN_3 ? 3
                    : record.type == WF_BIFF_BEGIN_4 ? 4
                    : stated == VERSION_8            ? 8
                                                     : 5;
    if (content == BUNDLE_CONTENT)
        return wf_fail(book->error, WF_ERR_FORMAT,
                       "this is an Excel workspace; save its sheet as .xlsx or CSV");
    while (record.type != WF_BIFF_END) {
        if (!wf_biff_record_at(file, record.end, &record))
            return wf_book_damaged(book, "its records end early");
        WF_TRY(read_shared(self, record));
    }
    /* An old file is one sheet, with its formats among its cells. */
    if (content != WORKBOOK_CONTENT && book->sheet_count == 0)
        WF_TRY(wf_book_list_sheet(book, "1", false));
    WF_TRY(wf_book_choose(book));
    for (size_t i = 0; i < book->sheet_count; i++) {
        if (!book->sheets[i].wanted || self->sheet_offsets[i] == SIZE_MAX)
            continue;
        wf_book_start_sheet(book);
        WF_TRY(wf_write_biff_rows(file, self->sheet_offsets[i]));
        WF_TRY(wf_book_end_sheet(book, i));
    }
    return WF_OK;
}

static wf_status load_bare_stream(const wf_book *book, wf_span file, wf_bytes *stream)
{
    *stream = (wf_bytes){malloc((size_t)file.size), (size_t)file.size};
    return stream->data ? wf_span_read(file, 0, (char *)stream->data, stream->size, book->error)
                        : wf_out_of_memory(book->error);
}

/* Text cannot begin so: even a tab in UTF-16 is followed by a printable character or by another tab. */
static bool is_bare_stream(const uint8_t *top)
{
    const uint32_t size = wf_little_16(top + 2);
    return wf_biff_begins((wf_biff_type)wf_little_16(top)) && size >= 4 && size <= LONGEST_BEGINNING &&
           (size < '\t' || size > '\r');
}

wf_status wf_read_xls(wf_book *book, wf_span file)
{
    uint8_t top[4] = {0};
    WF_TRY(wf_span_read(file, 0, (char *)top, wf_min_size(sizeof top, file.size), book->error));
    const bool compound = memcmp(top, WF_COMPOUND_MARK, sizeof top) == 0;
    if (!compound && !is_bare_stream(top))
        return WF_OK;
    if (file.size > WF_MAX_XLS_BYTES)
        return wf_fail(book->error, WF_ERR_LIMIT, "the workbook is past the limit of %d MB",
                       WF_MAX_XLS_BYTES >> 20);
    reader *self = calloc(1, sizeof *self);
    if (!self)
        return wf_out_of_memory(book->error);
    self->file.book = book;
    wf_status status =
        (compound ? wf_load_workbook_stream : load_bare_stream)(book, file, &self->file.stream);
    if (status == WF_OK && self->file.stream.data)
        status = read_stream(self);
    if (self->file.has_code_page)
        iconv_close(self->file.code_page);
    wf_shared_values_free(&self->file.shared);
    free(self->file.stream.data);
    free(self);
    return status;
}
