/* A spreadsheet that opens a table with the wrong separator has each row in one cell, and saves it quoted. */
#ifndef WF_READ_BYTES_UNWRAP_H
#define WF_READ_BYTES_UNWRAP_H

#include "read/bytes/input.h"

/* If the text is such a one, replaces it with a copy in the spool that has the rows as they were. */
wf_status wf_unwrap_rows(wf_input *input, wf_span *text, wf_error *error);

#endif
