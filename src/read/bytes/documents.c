#include "read/bytes/documents.h"

wf_status wf_documents_add(wf_documents *documents, const wf_document *document, wf_error *error)
{
    if (documents->count == WF_MAX_MEMBERS)
        return wf_fail(error, WF_ERR_LIMIT, "the archive is past the limit of %d members", WF_MAX_MEMBERS);
    wf_document *items =
        wf_grown(documents->items, &documents->capacity, documents->count + 1, sizeof *items);
    if (!items)
        return wf_out_of_memory(error);
    documents->items = items;
    items[documents->count++] = *document;
    return WF_OK;
}

wf_status wf_check_unpacked_size(const wf_input *input, wf_error *error)
{
    if (input->spool.size > WF_UNPACKED_ALLOWANCE_BYTES + input->file_size * WF_MAX_PACKING_RATIO)
        return wf_fail(error, WF_ERR_LIMIT,
                       "the archive unpacks past the limit of %d MB plus %d times its size; unpack it first",
                       WF_UNPACKED_ALLOWANCE_BYTES >> 20, WF_MAX_PACKING_RATIO);
    return wf_check_cancel(input->progress, error);
}
