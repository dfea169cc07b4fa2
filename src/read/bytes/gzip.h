/* gzip through zlib, which checks each member's checksum and length. libarchive checks neither. */
#ifndef WF_READ_BYTES_GZIP_H
#define WF_READ_BYTES_GZIP_H

#include "read/bytes/store.h"

#define WF_GZIP_MARK "\x1F\x8B"

typedef struct wf_gunzip wf_gunzip;

/* NULL without memory. */
wf_gunzip *wf_gunzip_new(wf_span packed);
void wf_gunzip_free(wf_gunzip *gunzip);

/* Fills the buffer, or gives less at the end of the last member. */
wf_status wf_gunzip_read(wf_gunzip *gunzip, char *out, size_t capacity, size_t *size, wf_error *error);

#endif
