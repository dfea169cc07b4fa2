/* Text encodings. UTF-8 and Windows-1252 are split as they are, and only the cells that are kept as text are
 * converted. Others are converted up front. */
#ifndef WF_READ_BYTES_ENCODING_H
#define WF_READ_BYTES_ENCODING_H

#include "read/bytes/store.h"

#define WF_WESTERN_ENCODING "Windows-1252"

/* "UTF-16LE" or the like, by the byte-order mark or the pattern of zero bytes; else NULL. */
const char *wf_wide_encoding(const char *top, size_t size);

/* The older encoding that text with this top must be converted from, or NULL. Windows-1252 needs that only in
 * XML and HTML. */
const char *wf_legacy_encoding(const char *top, size_t size);

/* Appends the text to the spool as UTF-8. */
wf_status wf_transcode(wf_span text, const char *encoding, wf_store *spool, wf_progress *progress,
                       wf_error *error);

bool wf_is_utf8(const char *bytes, size_t size);

/* Valid UTF-8 is copied; anything else is taken as Windows-1252. A newline becomes a space, so that a
 * name from a file cannot start a line of a report. */
void wf_copy_as_utf8(char *out, size_t out_size, const char *bytes, size_t size);

/* Whether it starts with a tag. */
bool wf_is_markup(const char *top, size_t size);
bool wf_is_binary(const char *top, size_t size);

/* Fails, saying what the bytes are, unless they can begin a table of text. */
wf_status wf_check_text(const char *top, size_t size, wf_error *error);

#endif
