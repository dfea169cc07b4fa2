/* Bytes that can be read at any offset by any thread: an input file, or a spool that the reader fills. */
#ifndef WF_READ_BYTES_STORE_H
#define WF_READ_BYTES_STORE_H

#include "read/common.h"

/* All zero is an empty spool. A spool stays in memory while it is small, then moves to a nameless file. */
typedef struct wf_store {
    bool in_file;
    int descriptor;
    char *memory;
    size_t capacity;
    uint64_t size;
} wf_store;

typedef struct wf_span {
    const wf_store *store;
    uint64_t begin, size;
} wf_span;

/* Opens a path for reading, and sets `span` to all its bytes. A regular file is held by `own`. Standard input
 * and pipes are read to their end into a spool, which `streams` keeps; if that is NULL, `own` holds it. */
wf_status wf_store_open(const char *path, wf_streams *streams, wf_progress *progress, wf_store *own,
                        wf_span *span, wf_error *error);
wf_status wf_store_append(wf_store *spool, const char *bytes, size_t size, wf_error *error);
void wf_store_close(wf_store *store);

/* Fails with the action and the reason that errno gives. */
wf_status wf_system_failure(const char *action, wf_error *error);

/* Fails if the file has shrunk. */
wf_status wf_span_read(wf_span span, uint64_t offset, char *out, size_t size, wf_error *error);

/* What has been appended to the spool since its size was `begin`. */
static inline wf_span wf_span_since(const wf_store *spool, uint64_t begin)
{
    return (wf_span){.store = spool, .begin = begin, .size = spool->size - begin};
}

#endif
