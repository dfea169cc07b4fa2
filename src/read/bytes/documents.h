/* The documents of text that a path holds: the file itself, an archive's members, or a workbook's sheets. */
#ifndef WF_READ_BYTES_DOCUMENTS_H
#define WF_READ_BYTES_DOCUMENTS_H

#include "read/bytes/store.h"

enum { WF_MEMBER_NAME_SIZE = 256, WF_TOP_BYTES = 1 << 21 };

typedef struct wf_document {
    wf_span text;                     /* after any byte-order mark */
    char member[WF_MEMBER_NAME_SIZE]; /* its name in an archive; else empty */
    char sheet[WF_NAME_SIZE];         /* its name in a workbook; else empty */
    const char *workbook_kind;        /* as "xlsx"; else NULL */
    const char *encoding;             /* what it was converted from; else NULL */
    const char *format;               /* "NetCDF" or "JSON" if the text was written from that; else NULL */
    wf_span notes;                    /* the wf_note items that writing it gave rise to */
} wf_document;

typedef struct wf_documents {
    size_t count, capacity;
    wf_document *items;
} wf_documents;

/* Its documents point into it, so it must not move once it is open. */
typedef struct wf_input {
    /* Set by the caller; the rest starts as zero. */
    const char *sheet;     /* the only sheet wanted, by name or number; NULL or empty for all */
    wf_position at;        /* the only point wanted of a grid */
    bool top_only;         /* unpack no more than WF_TOP_BYTES of each document */
    wf_progress *progress; /* may be NULL */
    wf_streams *streams;   /* may be NULL */

    wf_store file, spool;
    uint64_t file_size;
    wf_documents documents;
    char hidden_sheets[WF_NAME_SIZE]; /* the names of those that were passed over */
} wf_input;

wf_status wf_documents_add(wf_documents *documents, const wf_document *document, wf_error *error);

/* Guards against a decompression bomb: fails once the spool is larger than real data of the file's size would
 * unpack to. */
wf_status wf_check_unpacked_size(const wf_input *input, wf_error *error);

#endif
