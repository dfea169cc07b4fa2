/* A path as one or more documents of text: the file itself, an archive's members, or a workbook's sheets. */
#ifndef WF_READ_BYTES_INPUT_H
#define WF_READ_BYTES_INPUT_H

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

/* Close the input also after a failure. */
wf_status wf_input_open(wf_input *input, const char *path, wf_error *error);
void wf_input_close(wf_input *input);

wf_status wf_documents_add(wf_documents *documents, const wf_document *document, wf_error *error);

/* Puts the path in front of the cause, unless `status` is WF_OK, and returns the status. */
wf_status wf_blame(const char *path, wf_status status, const wf_error *cause, wf_error *error);

/* The file's name without folders and endings. */
void wf_base_name(const char *path, char out[WF_NAME_SIZE]);

#endif
