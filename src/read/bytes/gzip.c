#include "read/bytes/gzip.h"

#include <zlib.h>

enum { CHUNK_BYTES = 1 << 16, WITH_GZIP_WRAPPER = 16 };

struct wf_gunzip {
    z_stream stream;
    wf_span packed;
    uint64_t offset;
    bool between_members;
    unsigned char in[CHUNK_BYTES];
};

wf_gunzip *wf_gunzip_new(wf_span packed)
{
    wf_gunzip *self = calloc(1, sizeof *self);
    if (!self || inflateInit2(&self->stream, MAX_WBITS + WITH_GZIP_WRAPPER) != Z_OK) {
        free(self);
        return NULL;
    }
    self->packed = packed;
    return self;
}

void wf_gunzip_free(wf_gunzip *gunzip)
{
    if (gunzip)
        inflateEnd(&gunzip->stream);
    free(gunzip);
}

static wf_status refill(wf_gunzip *self, wf_error *error)
{
    const size_t size = wf_min_size(sizeof self->in, self->packed.size - self->offset);
    WF_TRY(wf_span_read(self->packed, self->offset, (char *)self->in, size, error));
    self->offset += size;
    self->stream.next_in = self->in;
    self->stream.avail_in = (uInt)size;
    return WF_OK;
}

/* Tapes pad a file with zeros, and web servers add line ends. Anything else may be a member that is lost. */
static void skip_padding(z_stream *stream)
{
    for (; stream->avail_in > 0 &&
           (*stream->next_in == 0 || *stream->next_in == '\n' || *stream->next_in == '\r');
         stream->avail_in--)
        stream->next_in++;
}

wf_status wf_gunzip_read(wf_gunzip *gunzip, char *out, size_t capacity, size_t *size, wf_error *error)
{
    z_stream *stream = &gunzip->stream;
    stream->next_out = (unsigned char *)out;
    stream->avail_out = (uInt)capacity;
    while (stream->avail_out > 0) {
        if (stream->avail_in == 0)
            WF_TRY(refill(gunzip, error));
        if (gunzip->between_members) {
            if (stream->avail_in == 0)
                break;
            skip_padding(stream);
            gunzip->between_members = stream->avail_in == 0;
            continue;
        }
        const int result = inflate(stream, Z_NO_FLUSH);
        if (result == Z_MEM_ERROR)
            return wf_out_of_memory(error);
        if (result == Z_BUF_ERROR)
            return wf_fail(error, WF_ERR_FORMAT, "the gzip file is cut off before its checksum");
        if (result != Z_OK && result != Z_STREAM_END)
            return wf_fail(error, WF_ERR_FORMAT, "the gzip file is damaged (%s)",
                           stream->msg ? stream->msg : "unreadable");
        gunzip->between_members = result == Z_STREAM_END;
        if (gunzip->between_members)
            inflateReset(stream);
    }
    *size = capacity - stream->avail_out;
    return WF_OK;
}
