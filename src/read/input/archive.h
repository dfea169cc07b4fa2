/* Compressed files and archives, through libarchive. */
#ifndef WF_READ_INPUT_ARCHIVE_H
#define WF_READ_INPUT_ARCHIVE_H

#include "read/bytes/documents.h"

bool wf_is_archive(const char *top, size_t size);

/* Unpacks each member into the input's spool. A plain compressed file is one member with the name of
 * `packed`. */
wf_status wf_unpack(wf_input *input, const wf_document *packed, wf_documents *members, wf_error *error);

#endif
