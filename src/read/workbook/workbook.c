/* Tells the kinds of workbook apart. */
#include "read/workbook/workbook.h"

#include "read/bytes/encoding.h"
#include "read/workbook/book.h"

enum { SNIFF_BYTES = 4096, MANIFEST_BYTES = 1 << 14 };

static wf_status read_top(wf_span text, char *top, size_t size, wf_error *error)
{
    size = wf_min_size(size - 1, text.size);
    top[size] = '\0';
    return wf_span_read(text, 0, top, size, error);
}

static wf_status read_packed(wf_book *book, const wf_documents *members)
{
    const wf_document *content = wf_find_part(members, "content.xml"),
                      *manifest = wf_find_part(members, "META-INF/manifest.xml");
    if (wf_find_part(members, "xl/workbook.bin"))
        return wf_fail(book->error, WF_ERR_FORMAT, "this is an .xlsb workbook; save it as .xlsx or CSV");
    char top[MANIFEST_BYTES] = "";
    if (manifest)
        WF_TRY(read_top(manifest->text, top, sizeof top, book->error));
    if (strstr(top, "encryption-data"))
        return wf_book_locked(book);
    return content && (manifest || wf_find_part(members, "mimetype")) ? wf_read_ods(book, content->text)
                                                                      : wf_read_xlsx(book, members);
}

wf_status wf_add_packed_workbook(wf_input *input, const wf_document *file, const wf_documents *members,
                                 bool *is_workbook, wf_error *error)
{
    wf_book book = {.input = input, .error = error};
    const wf_status status = read_packed(&book, members);
    *is_workbook = book.kind != NULL;
    return wf_book_close(&book, file, status);
}

wf_status wf_add_binary_workbook(wf_input *input, const wf_document *file, bool *is_workbook, wf_error *error)
{
    wf_book book = {.input = input, .error = error};
    const wf_status status = wf_read_xls(&book, file->text);
    *is_workbook = book.kind != NULL;
    return wf_book_close(&book, file, status);
}

/* Programs that export tables often write only a fragment of a page. */
static bool is_html(const char *top)
{
    static const char *const tags[] = {"<!doctype html", "<html", "<head",  "<meta", "<style",
                                       "<body",          "<div",  "<table", "<tr"};
    for (size_t i = 0; i < WF_COUNT(tags); i++)
        for (const char *at = top; (at = strcasestr(at, tags[i])); at++)
            if (!wf_is_letter(at[strlen(tags[i])]))
                return true;
    return false;
}

static wf_status read_markup(wf_book *book, wf_span text)
{
    char top[SNIFF_BYTES];
    WF_TRY(read_top(text, top, sizeof top, book->error));
    if (!wf_is_markup(top, strlen(top)))
        return WF_OK;
    /* XML allows nothing before its declaration, but scripts print blank lines there. */
    const size_t blanks = strcspn(top, "<");
    text.begin += blanks;
    text.size -= blanks;
    if (strstr(top, "urn:schemas-microsoft-com:office:spreadsheet") && !strcasestr(top, "<html"))
        return wf_read_spreadsheet_xml(book, text);
    if (strstr(top, "<office:document"))
        return wf_read_ods(book, text);
    return is_html(top) ? wf_read_html(book, text) : WF_OK;
}

wf_status wf_add_markup_workbook(wf_input *input, const wf_document *file, bool *is_workbook, wf_error *error)
{
    wf_book book = {.input = input, .error = error};
    const wf_status status = read_markup(&book, file->text);
    *is_workbook = book.kind != NULL;
    return wf_book_close(&book, file, status);
}
