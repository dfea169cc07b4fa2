/* An .xlsx workbook: each sheet is written out as tab-separated text, a line for a row, and read like any
 * file. */
#ifndef WF_READ_BYTES_WORKBOOK_H
#define WF_READ_BYTES_WORKBOOK_H

#include "read/bytes/input.h"

bool wf_is_workbook(const wf_documents *members);

/* Adds the sheets to the input's documents. */
wf_status wf_add_sheets(wf_input *input, const wf_document *file, const wf_documents *members,
                        wf_error *error);

/* What the sheets of a workbook share. */
typedef struct wf_workbook {
    bool counts_from_1904;
    char *string_bytes; /* the shared strings, end to end */
    size_t string_size, string_capacity;
    size_t *string_ends;
    size_t string_count, end_capacity;
    bool *style_is_time;
    size_t style_count, style_capacity;
} wf_workbook;

/* Appends the sheet's text to the input's spool. */
wf_status wf_write_sheet(wf_input *input, const wf_workbook *workbook, wf_span sheet, wf_error *error);

#endif
