/* What the readers of all kinds of workbook share: the list of sheets, and their writing as text. Row n
 * becomes line n, so that messages name the spreadsheet's own rows. */
#ifndef WF_READ_WORKBOOK_BOOK_H
#define WF_READ_WORKBOOK_BOOK_H

#include "read/bytes/documents.h"
#include "read/bytes/xml.h"
#include "read/text/cell.h"

enum { WF_MAX_SHEETS = 1024, WF_MAX_SHEET_ROWS = 1 << 24, WF_GATHERED_TEXT_SIZE = 1024 };

typedef struct wf_sheet {
    char name[WF_NAME_SIZE];
    bool hidden, wanted;
    wf_span text;
} wf_sheet;

typedef struct wf_book {
    wf_input *input;
    wf_error *error;
    const char *kind; /* as "xlsx"; NULL until the file proves to be a workbook */
    size_t sheet_count, sheet_capacity;
    wf_sheet *sheets;

    /* The sheet that is being written. Empty rows are written only once a full one follows. */
    uint64_t begin;
    size_t row, rows_written, tabs_written;
    char *buffer;
    size_t size, capacity, row_begin;
} wf_book;

/* A cell's text, gathered piece by piece. What does not fit is dropped. */
typedef struct wf_gathered_text {
    size_t size;
    char bytes[WF_GATHERED_TEXT_SIZE];
} wf_gathered_text;

void wf_gather_text(wf_gathered_text *text, const char *bytes, size_t size);

static inline wf_cell wf_cell_of_text(const wf_gathered_text *text)
{
    return (wf_cell){text->bytes, text->size};
}

wf_status wf_book_list_sheet(wf_book *book, const char *name, bool hidden);

/* Marks as wanted the sheet that the input names, or else the visible ones. Only those need be written. */
wf_status wf_book_choose(wf_book *book);

/* Rows and columns count from 0, and must rise. */
void wf_book_start_sheet(wf_book *book);
wf_status wf_book_go_to_row(wf_book *book, size_t row);
wf_status wf_book_put(wf_book *book, size_t column, wf_cell text);
wf_status wf_book_end_row(wf_book *book, size_t copies);
wf_status wf_book_end_sheet(wf_book *book, size_t index);

/* Parses XML in UTF-8 that holds all the sheets. The handlers keep `in_sheet`, so that a sheet that is cut
 * short is ended too. */
wf_status wf_book_parse_sheets(wf_book *book, wf_xml *handlers, wf_span text, const bool *in_sheet);

wf_status wf_book_damaged(const wf_book *book, const char *cause);
wf_status wf_book_locked(const wf_book *book);

/* If `status` is WF_OK and the book has a kind, adds the wanted sheets to the input's documents. Frees the
 * book, and returns the status. */
wf_status wf_book_close(wf_book *book, const wf_document *file, wf_status status);

/* The readers. Each sets the book's kind if the file is its own. */
wf_status wf_read_xlsx(wf_book *book, const wf_documents *members);
wf_status wf_read_ods(wf_book *book, wf_span content);
wf_status wf_read_xls(wf_book *book, wf_span file);
wf_status wf_read_spreadsheet_xml(wf_book *book, wf_span text);
wf_status wf_read_html(wf_book *book, wf_span text);

/* Whatever the case of its name; NULL if there is none. */
const wf_document *wf_find_part(const wf_documents *members, const char *name);

#endif
