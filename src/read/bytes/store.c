#include "read/bytes/store.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

enum { SPOOL_MEMORY_BYTES = 4 << 20 };

wf_status wf_system_failure(const char *action, wf_error *error)
{
    const int cause = errno;
    return wf_fail(error, cause == ENOMEM ? WF_ERR_MEMORY : WF_ERR_IO, "%s: %s", action, strerror(cause));
}

static wf_status write_at(int descriptor, uint64_t offset, const char *bytes, size_t size, wf_error *error)
{
    for (size_t done = 0; done < size;) {
        const ssize_t written = pwrite(descriptor, bytes + done, size - done, (off_t)(offset + done));
        if (written < 0 && errno != EINTR)
            return wf_system_failure("cannot write a temporary file (TMPDIR says where)", error);
        done += written > 0 ? (size_t)written : 0;
    }
    return WF_OK;
}

/* Where no temporary file can be made, the spool stays in memory. */
static void move_to_file(wf_store *spool)
{
    const char *folder = getenv("TMPDIR");
    char path[PATH_MAX];
    wf_format(path, sizeof path, "%s/windfit-XXXXXX", folder && *folder ? folder : "/tmp");
    const int descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor < 0)
        return;
    unlink(path);
    if (write_at(descriptor, 0, spool->memory, (size_t)spool->size, NULL) != WF_OK) {
        close(descriptor);
        return;
    }
    free(spool->memory);
    *spool = (wf_store){.in_file = true, .descriptor = descriptor, .size = spool->size};
}

wf_status wf_store_append(wf_store *spool, const char *bytes, size_t size, wf_error *error)
{
    if (spool->size + size > WF_MAX_UNPACKED_BYTES)
        return wf_fail(error, WF_ERR_LIMIT, "unpacked or piped data is past the limit of %d GB",
                       (int)(WF_MAX_UNPACKED_BYTES >> 30));
    if (spool->size <= SPOOL_MEMORY_BYTES && spool->size + size > SPOOL_MEMORY_BYTES)
        move_to_file(spool);
    if (spool->in_file) {
        WF_TRY(write_at(spool->descriptor, spool->size, bytes, size, error));
    } else if (size > 0) {
        char *memory = wf_grown(spool->memory, &spool->capacity, (size_t)spool->size + size, 1);
        if (!memory)
            return wf_out_of_memory(error);
        spool->memory = memory;
        memcpy(memory + spool->size, bytes, size);
    }
    spool->size += size;
    return WF_OK;
}

void wf_store_close(wf_store *store)
{
    if (store->in_file)
        close(store->descriptor);
    free(store->memory);
    *store = (wf_store){0};
}

/* Files are read, never mapped: a mapped file that is truncated kills the process. */
wf_status wf_span_read(wf_span span, uint64_t offset, char *out, size_t size, wf_error *error)
{
    offset += span.begin;
    if (!span.store->in_file) {
        if (size > 0)
            memcpy(out, span.store->memory + offset, size);
        return WF_OK;
    }
    for (size_t done = 0; done < size;) {
        const ssize_t got = pread(span.store->descriptor, out + done, size - done, (off_t)(offset + done));
        if (got == 0)
            return wf_fail(error, WF_ERR_IO, "the file was cut short while it was being read");
        if (got < 0 && errno != EINTR)
            return wf_system_failure("cannot read", error);
        done += got > 0 ? (size_t)got : 0;
    }
    return WF_OK;
}
