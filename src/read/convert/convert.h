/* Formats that are no table of text, but are written out as one: NetCDF and JSON. */
#ifndef WF_READ_CONVERT_CONVERT_H
#define WF_READ_CONVERT_CONVERT_H

#include "read/bytes/documents.h"

typedef struct wf_conversion {
    wf_input *input;
    wf_document source;   /* with its `format` set */
    wf_notes notes;       /* for every station of the source */
    bool holds_no_series; /* it failed because the source, though sound, is about something else */
    wf_error *error;
} wf_conversion;

typedef struct wf_converter {
    const char *format;
    bool (*recognises)(const char *top, size_t size);
    /* Adds at least one document to the input, or fails. */
    wf_status (*convert)(wf_conversion *conversion);
} wf_converter;

wf_status wf_add_converted(const wf_converter *converter, wf_input *input, const wf_document *source,
                           wf_error *error);

/* Adds what the document's conversion had to say. */
wf_status wf_take_document_notes(const wf_document *document, wf_notes *notes, wf_error *error);

#endif
