/* Compressed files and archives, through libarchive. */
#ifndef WF_READ_BYTES_ARCHIVE_H
#define WF_READ_BYTES_ARCHIVE_H

#include "read/bytes/input.h"

/* The one member with a hidden name that is no litter: it leads to the main part of an .xlsx. */
#define WF_PACKAGE_RELATIONSHIPS "_rels/.rels"

bool wf_is_archive(const char *top, size_t size);

/* Unpacks each member into the input's spool. A plain compressed file is one member with the name of
 * `packed`. */
wf_status wf_unpack(wf_input *input, const wf_document *packed, wf_documents *members, wf_error *error);

/* Guards against a decompression bomb: fails once the spool is larger than real data of the file's size would
 * unpack to. */
wf_status wf_check_unpacked_size(const wf_input *input, wf_error *error);

#endif
