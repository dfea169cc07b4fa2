#include "read/input/input.h"

#include <string.h>

#include "read/bytes/encoding.h"
#include "read/input/archive.h"
#include "read/input/converters.h"
#include "read/input/unwrap.h"
#include "read/workbook/workbook.h"

enum { MAX_NESTING = 3, SNIFF_BYTES = 512, ENCODING_SAMPLE_BYTES = 1 << 15 };

static wf_status add_or_convert(wf_input *input, const wf_document *document, wf_error *error)
{
    char top[SNIFF_BYTES];
    const size_t size = wf_min_size(sizeof top, document->text.size);
    WF_TRY(wf_span_read(document->text, 0, top, size, error));
    const wf_converter *converter = wf_converter_for(top, size);
    return converter ? wf_add_converted(converter, input, document, error)
                     : wf_documents_add(&input->documents, document, error);
}

static wf_status find_legacy_encoding(wf_span text, const char **encoding, wf_error *error)
{
    char top[ENCODING_SAMPLE_BYTES];
    const size_t size = wf_min_size(sizeof top, text.size);
    WF_TRY(wf_span_read(text, 0, top, size, error));
    const bool marked_as_utf8 = size >= 3 && memcmp(top, "\xEF\xBB\xBF", 3) == 0;
    *encoding = marked_as_utf8 ? NULL : wf_legacy_encoding(top, size);
    return WF_OK;
}

/* `encoding` is a wide one, or NULL. */
static wf_status add_text(wf_input *input, wf_document document, const char *encoding, wf_error *error)
{
    if (!encoding)
        WF_TRY(find_legacy_encoding(document.text, &encoding, error));
    if (encoding) {
        const uint64_t begin = input->spool.size;
        if (input->top_only)
            document.text.size = wf_min_size(document.text.size, 4 * WF_TOP_BYTES);
        WF_TRY(wf_transcode(document.text, encoding, &input->spool, input->progress, error));
        document.text = wf_span_since(&input->spool, begin);
        document.encoding = encoding;
    }
    char mark[3] = "";
    WF_TRY(wf_span_read(document.text, 0, mark, wf_min_size(sizeof mark, document.text.size), error));
    if (memcmp(mark, "\xEF\xBB\xBF", sizeof mark) == 0) {
        document.text.begin += sizeof mark;
        document.text.size -= sizeof mark;
    }
    bool is_workbook;
    WF_TRY(wf_add_markup_workbook(input, &document, &is_workbook, error));
    return is_workbook ? WF_OK : add_or_convert(input, &document, error);
}

static wf_status add_document(wf_input *input, const wf_document *document, int depth, wf_error *error)
{
    char top[SNIFF_BYTES];
    const size_t size = wf_min_size(sizeof top, document->text.size);
    WF_TRY(wf_span_read(document->text, 0, top, size, error));
    bool is_workbook;
    WF_TRY(wf_add_binary_workbook(input, document, &is_workbook, error));
    if (is_workbook)
        return WF_OK;
    if (wf_converter_for(top, size))
        return add_or_convert(input, document, error);
    if (!wf_is_archive(top, size))
        return add_text(input, *document, wf_wide_encoding(top, size), error);
    if (depth == MAX_NESTING)
        return wf_fail(error, WF_ERR_LIMIT, "archives are nested past the limit of %d deep", MAX_NESTING);
    wf_documents members = {0};
    wf_status status = wf_unpack(input, document, &members, error);
    if (status == WF_OK)
        status = wf_add_packed_workbook(input, document, &members, &is_workbook, error);
    for (size_t i = 0; i < members.count && status == WF_OK && !is_workbook; i++)
        status = add_document(input, &members.items[i], depth + 1, error);
    free(members.items);
    return status;
}

wf_status wf_input_open(wf_input *input, const char *path, wf_error *error)
{
    wf_document whole = {0};
    WF_TRY(wf_store_open(path, input->streams, input->progress, &input->file, &whole.text, error));
    input->file_size = whole.text.size;
    WF_TRY(add_document(input, &whole, 0, error));
    if (input->documents.count == 0)
        return wf_fail(error, WF_ERR_FORMAT, "the archive is empty");
    for (size_t i = 0; i < input->documents.count; i++)
        WF_TRY(wf_unwrap_rows(input, &input->documents.items[i].text, error));
    return WF_OK;
}

void wf_input_close(wf_input *input)
{
    wf_store_close(&input->file);
    wf_store_close(&input->spool);
    free(input->documents.items);
    input->documents = (wf_documents){0};
}
