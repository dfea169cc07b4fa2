#include "read/bytes/store.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { SPOOL_MEMORY_BYTES = 4 << 20, CHUNK_BYTES = 1 << 16, CANCEL_POLL_MS = 100 };

static wf_status system_failure(const char *action, wf_error *error)
{
    const int cause = errno;
    return wf_fail(error, cause == ENOMEM ? WF_ERR_MEMORY : WF_ERR_IO, "%s: %s", action, strerror(cause));
}

static wf_status write_at(int descriptor, uint64_t offset, const char *bytes, size_t size, wf_error *error)
{
    for (size_t done = 0; done < size;) {
        const ssize_t written = pwrite(descriptor, bytes + done, size - done, (off_t)(offset + done));
        if (written < 0 && errno != EINTR)
            return system_failure("cannot write a temporary file (TMPDIR says where)", error);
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
            return system_failure("cannot read", error);
        done += got > 0 ? (size_t)got : 0;
    }
    return WF_OK;
}

typedef struct kept_stream {
    struct kept_stream *next;
    int descriptor; /* -1 once its end has been read */
    wf_store spool;
    char path[];
} kept_stream;

static kept_stream *kept_streams;
static pthread_mutex_t kept_lock = PTHREAD_MUTEX_INITIALIZER;

/* A cancelled read keeps what came, and the next one goes on from there. */
static wf_status drain(kept_stream *stream, wf_progress *progress, wf_error *error)
{
    char chunk[CHUNK_BYTES];
    while (stream->descriptor >= 0) {
        WF_TRY(wf_check_cancel(progress, error));
        struct pollfd waiting = {.fd = stream->descriptor, .events = POLLIN};
        if (poll(&waiting, 1, CANCEL_POLL_MS) <= 0)
            continue;
        const ssize_t got = read(stream->descriptor, chunk, sizeof chunk);
        if (got < 0 && errno != EINTR && errno != EAGAIN)
            return system_failure("cannot read", error);
        if (got > 0)
            WF_TRY(wf_store_append(&stream->spool, chunk, (size_t)got, error));
        if (got == 0 && stream->descriptor != STDIN_FILENO)
            close(stream->descriptor);
        if (got == 0)
            stream->descriptor = -1;
        if (progress)
            atomic_store(&progress->done_bytes, stream->spool.size);
    }
    return WF_OK;
}

static wf_status find_stream(const char *path, kept_stream **found, wf_error *error)
{
    for (*found = kept_streams; *found; *found = (*found)->next)
        if (strcmp((*found)->path, path) == 0)
            return WF_OK;
    const size_t path_size = strlen(path) + 1;
    kept_stream *stream = calloc(1, sizeof *stream + path_size);
    if (!stream)
        return wf_out_of_memory(error);
    stream->descriptor =
        strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (stream->descriptor < 0) {
        const wf_status status = system_failure("cannot open", error);
        free(stream);
        return status;
    }
    memcpy(stream->path, path, path_size);
    stream->next = kept_streams;
    *found = kept_streams = stream;
    return WF_OK;
}

static wf_status open_stream(const char *path, wf_progress *progress, wf_span *span, wf_error *error)
{
    pthread_mutex_lock(&kept_lock);
    kept_stream *stream = NULL;
    wf_status status = find_stream(path, &stream, error);
    if (status == WF_OK && stream)
        status = drain(stream, progress, error);
    if (status == WF_OK && stream)
        *span = wf_span_since(&stream->spool, 0);
    pthread_mutex_unlock(&kept_lock);
    return status;
}

wf_status wf_store_open(const char *path, wf_progress *progress, wf_store *own, wf_span *span,
                        wf_error *error)
{
    *own = (wf_store){0};
    *span = wf_span_since(own, 0);
    if (strcmp(path, "-") == 0)
        return open_stream(path, progress, span, error);
    struct stat about;
    if (stat(path, &about) != 0)
        return system_failure("cannot open", error);
    if (S_ISFIFO(about.st_mode))
        return open_stream(path, progress, span, error);
    if (!S_ISREG(about.st_mode))
        return wf_fail(error, WF_ERR_IO, "this is a %s, not a file",
                       S_ISDIR(about.st_mode) ? "folder" : "device");
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return system_failure("cannot open", error);
    *own = (wf_store){.in_file = true, .descriptor = descriptor, .size = (uint64_t)about.st_size};
    *span = wf_span_since(own, 0);
    return WF_OK;
}
