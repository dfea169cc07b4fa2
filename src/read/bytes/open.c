/* Opens a path as a store. A pipe gives its bytes only once, so they are kept for later reads. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "read/bytes/store.h"

enum { CHUNK_BYTES = 1 << 16, CANCEL_POLL_MS = 100 };

typedef struct kept_stream {
    struct kept_stream *next;
    pthread_mutex_t lock; /* held by the thread that reads it */
    int descriptor;       /* -1 once its end has been read */
    wf_store spool;
    char path[];
} kept_stream;

struct wf_streams {
    pthread_mutex_t lock; /* guards the list */
    kept_stream *first;
};

static wf_status open_descriptor(const char *path, int *descriptor, wf_error *error)
{
    *descriptor = strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    return *descriptor < 0 ? wf_system_failure("cannot open", error) : WF_OK;
}

static void close_descriptor(int *descriptor)
{
    if (*descriptor > STDIN_FILENO)
        close(*descriptor);
    *descriptor = -1;
}

wf_streams *wf_streams_new(void)
{
    wf_streams *streams = calloc(1, sizeof *streams);
    if (streams)
        pthread_mutex_init(&streams->lock, NULL);
    return streams;
}

void wf_streams_free(wf_streams *streams)
{
    if (!streams)
        return;
    while (streams->first) {
        kept_stream *stream = streams->first;
        streams->first = stream->next;
        close_descriptor(&stream->descriptor);
        wf_store_close(&stream->spool);
        pthread_mutex_destroy(&stream->lock);
        free(stream);
    }
    pthread_mutex_destroy(&streams->lock);
    free(streams);
}

/* Reads to the end, and closes the descriptor there. After a cancelled call, the next one resumes. */
static wf_status drain(int *descriptor, wf_store *spool, wf_progress *progress, wf_error *error)
{
    char chunk[CHUNK_BYTES];
    while (*descriptor >= 0) {
        WF_TRY(wf_check_cancel(progress, error));
        struct pollfd waiting = {.fd = *descriptor, .events = POLLIN};
        if (poll(&waiting, 1, CANCEL_POLL_MS) <= 0)
            continue;
        const ssize_t got = read(*descriptor, chunk, sizeof chunk);
        if (got < 0 && errno != EINTR && errno != EAGAIN)
            return wf_system_failure("cannot read", error);
        if (got > 0)
            WF_TRY(wf_store_append(spool, chunk, (size_t)got, error));
        if (got == 0)
            close_descriptor(descriptor);
        if (progress)
            atomic_store(&progress->done_bytes, spool->size);
    }
    return WF_OK;
}

/* Opens the path and adds it to the list, unless it is there already. */
static wf_status find_stream(wf_streams *streams, const char *path, kept_stream **found, wf_error *error)
{
    for (*found = streams->first; *found; *found = (*found)->next)
        if (strcmp((*found)->path, path) == 0)
            return WF_OK;
    const size_t path_size = strlen(path) + 1;
    kept_stream *stream = calloc(1, sizeof *stream + path_size);
    if (!stream)
        return wf_out_of_memory(error);
    const wf_status status = open_descriptor(path, &stream->descriptor, error);
    if (status != WF_OK) {
        free(stream);
        return status;
    }
    pthread_mutex_init(&stream->lock, NULL);
    memcpy(stream->path, path, path_size);
    stream->next = streams->first;
    *found = streams->first = stream;
    return WF_OK;
}

static wf_status read_and_keep(const char *path, wf_streams *streams, wf_progress *progress, wf_span *span,
                               wf_error *error)
{
    kept_stream *stream = NULL;
    pthread_mutex_lock(&streams->lock);
    wf_status status = find_stream(streams, path, &stream, error);
    pthread_mutex_unlock(&streams->lock);
    if (!stream)
        return status;
    pthread_mutex_lock(&stream->lock);
    status = drain(&stream->descriptor, &stream->spool, progress, error);
    if (status == WF_OK)
        *span = wf_span_since(&stream->spool, 0);
    pthread_mutex_unlock(&stream->lock);
    return status;
}

static wf_status read_once(const char *path, wf_progress *progress, wf_store *own, wf_span *span,
                           wf_error *error)
{
    int descriptor;
    WF_TRY(open_descriptor(path, &descriptor, error));
    const wf_status status = drain(&descriptor, own, progress, error);
    close_descriptor(&descriptor);
    *span = wf_span_since(own, 0);
    return status;
}

wf_status wf_store_open(const char *path, wf_streams *streams, wf_progress *progress, wf_store *own,
                        wf_span *span, wf_error *error)
{
    *own = (wf_store){0};
    *span = wf_span_since(own, 0);
    const bool is_standard_input = strcmp(path, "-") == 0;
    struct stat about;
    if (!is_standard_input && stat(path, &about) != 0)
        return wf_system_failure("cannot open", error);
    if (is_standard_input || S_ISFIFO(about.st_mode))
        return streams ? read_and_keep(path, streams, progress, span, error)
                       : read_once(path, progress, own, span, error);
    if (!S_ISREG(about.st_mode))
        return wf_fail(error, WF_ERR_IO, "this is a %s, not a file",
                       S_ISDIR(about.st_mode) ? "folder" : "device");
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return wf_system_failure("cannot open", error);
    *own = (wf_store){.in_file = true, .descriptor = descriptor, .size = (uint64_t)about.st_size};
    *span = wf_span_since(own, 0);
    return WF_OK;
}
