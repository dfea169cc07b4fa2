/* A spreadsheet that opens a table with the wrong separator has each row in one cell, and saves it quoted. */
#ifndef WF_READ_INPUT_UNWRAP_H
#define WF_READ_INPUT_UNWRAP_H

#include "read/bytes/documents.h"

/* If the text's rows are each wrapped in quotes, replaces it with an unwrapped copy in the spool. */
wf_status wf_unwrap_rows(wf_input *input, wf_span *text, wf_error *error);

#endif
