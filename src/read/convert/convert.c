#include "read/convert/convert.h"

#include "read/bytes/path_text.h"
#include "read/convert/csv_text.h"

/* The notes lie in the spool beside the text, so that a document owns nothing. */
static wf_status attach_notes(const wf_conversion *conversion, size_t first_document)
{
    wf_input *input = conversion->input;
    const uint64_t begin = input->spool.size;
    WF_TRY(wf_store_append(&input->spool, (const char *)conversion->notes.items,
                           conversion->notes.count * sizeof(wf_note), conversion->error));
    for (size_t i = first_document; i < input->documents.count; i++)
        input->documents.items[i].notes = wf_span_since(&input->spool, begin);
    return WF_OK;
}

wf_status wf_take_document_notes(const wf_document *document, wf_notes *notes, wf_error *error)
{
    for (uint64_t offset = 0; offset < document->notes.size; offset += sizeof(wf_note)) {
        wf_note note;
        WF_TRY(wf_span_read(document->notes, offset, (char *)&note, sizeof note, error));
        wf_notes_put(notes, &note);
    }
    return WF_OK;
}

/* An archive's other members may have the wind. This one stays as a document with no table, so that it is
 * named among those that were left out. */
static wf_status add_placeholder(const wf_conversion *conversion, wf_error *error)
{
    wf_csv_text csv = {0};
    wf_csv_fact(&csv, "format", conversion->source.format);
    const wf_status status = wf_csv_finish(&csv, conversion->input, &conversion->source, error);
    wf_csv_free(&csv);
    return status;
}

wf_status wf_add_converted(const wf_converter *converter, wf_input *input, const wf_document *source,
                           wf_error *error)
{
    wf_error cause = {""};
    wf_conversion conversion = {.input = input, .source = *source, .error = &cause};
    conversion.source.format = converter->format;
    const size_t first_document = input->documents.count;
    wf_status status = converter->convert(&conversion);
    if (status == WF_OK)
        status = attach_notes(&conversion, first_document);
    if (status == WF_OK)
        return WF_OK;
    if (!source->member[0])
        return wf_fail(error, status, "%s", cause.message);
    return conversion.holds_no_series ? add_placeholder(&conversion, error)
                                      : wf_blame(source->member, status, &cause, error);
}
