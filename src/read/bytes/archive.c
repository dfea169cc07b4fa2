#include "read/bytes/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "read/bytes/encoding.h"
#include "read/convert/convert.h"

enum { CHUNK_BYTES = 1 << 16 };

bool wf_is_archive(const char *top, size_t size)
{
    static const struct {
        size_t offset;
        const char *mark;
    } marks[] = {{0, "\x1F\x8B"},    {0, "PK\x03\x04"},       {0, "PK\x05\x06"}, {4, "1AY&SY"},
                 {0, "\xFD\x37zXZ"}, {0, "\x28\xB5\x2F\xFD"}, {257, "ustar"}};
    for (size_t i = 0; i < WF_COUNT(marks); i++) {
        const size_t length = strlen(marks[i].mark);
        if (size >= marks[i].offset + length && memcmp(top + marks[i].offset, marks[i].mark, length) == 0)
            return true;
    }
    return false;
}

wf_status wf_check_unpacked_size(const wf_input *input, wf_error *error)
{
    if (input->spool.size > WF_UNPACKED_ALLOWANCE_BYTES + input->file_size * WF_MAX_PACKING_RATIO)
        return wf_fail(error, WF_ERR_LIMIT,
                       "the archive unpacks past the limit of %d MB plus %d times its size; unpack it first",
                       WF_UNPACKED_ALLOWANCE_BYTES >> 20, WF_MAX_PACKING_RATIO);
    return wf_check_cancel(input->progress, error);
}

typedef struct unpacker {
    struct archive *archive;
    wf_span packed;
    uint64_t offset;
    char in[CHUNK_BYTES], out[CHUNK_BYTES];
} unpacker;

static la_ssize_t supply(struct archive *archive, void *context, const void **bytes)
{
    unpacker *self = context;
    const size_t size = wf_min_size(sizeof self->in, self->packed.size - self->offset);
    wf_error error;
    if (wf_span_read(self->packed, self->offset, self->in, size, &error) != WF_OK) {
        archive_set_error(archive, EIO, "%s", error.message);
        return ARCHIVE_FATAL;
    }
    self->offset += size;
    *bytes = self->in;
    return (la_ssize_t)size;
}

static la_int64_t seek(struct archive *archive, void *context, la_int64_t offset, int whence)
{
    (void)archive;
    unpacker *self = context;
    const uint64_t base = whence == SEEK_END ? self->packed.size : whence == SEEK_CUR ? self->offset : 0;
    const uint64_t target = base + (uint64_t)offset;
    if (target > self->packed.size)
        return ARCHIVE_FATAL;
    self->offset = target;
    return (la_int64_t)target;
}

static wf_status damaged(const unpacker *self, wf_error *error)
{
    if (archive_errno(self->archive) == ENOMEM)
        return wf_out_of_memory(error);
    const char *cause = archive_error_string(self->archive);
    char text[WF_NAME_SIZE];
    wf_copy_as_utf8(text, sizeof text, cause ? cause : "unreadable", cause ? strcspn(cause, "\n") : 10);
    return wf_fail(error, WF_ERR_FORMAT, "the archive is damaged or cut off (%s)", text);
}

static wf_status start(unpacker *self, wf_error *error)
{
    struct archive *archive = self->archive;
    if (!archive)
        return wf_out_of_memory(error);
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_filter_zstd(archive);
    archive_read_support_format_zip(archive);
    archive_read_support_format_tar(archive);
    archive_read_support_format_empty(archive);
    archive_read_support_format_raw(archive);
    archive_read_set_read_callback(archive, supply);
    archive_read_set_seek_callback(archive, seek);
    archive_read_set_callback_data(archive, self);
    return archive_read_open1(archive) < ARCHIVE_WARN ? damaged(self, error) : WF_OK;
}

/* Whether a preview may unpack only the top of this member. Inner archives, and a workbook's parts other than
 * its sheets, are needed whole. */
static bool may_cut(const char *name, const char *top, size_t size)
{
    return !wf_is_archive(top, size) && (strncmp(name, "xl/", 3) != 0 || strstr(name, "/worksheets/"));
}

static wf_status extract(unpacker *self, wf_input *input, wf_document *member, wf_error *error)
{
    const uint64_t begin = input->spool.size;
    bool cut = false;
    while (!cut || input->spool.size - begin <= WF_TOP_BYTES) {
        const la_ssize_t size = archive_read_data(self->archive, self->out, sizeof self->out);
        if (size < 0)
            return damaged(self, error);
        if (size == 0)
            break;
        if (input->spool.size == begin)
            cut = input->top_only && !wf_converter_for(self->out, (size_t)size) &&
                  may_cut(member->member, self->out, (size_t)size);
        WF_TRY(wf_store_append(&input->spool, self->out, (size_t)size, error));
        WF_TRY(wf_check_unpacked_size(input, error));
    }
    member->text = wf_span_since(&input->spool, begin);
    return WF_OK;
}

/* Folders, and the hidden files that desktops add. */
static bool is_litter(struct archive_entry *entry, const char *name)
{
    const char *slash = strrchr(name, '/');
    return archive_entry_filetype(entry) != AE_IFREG || (slash ? slash[1] : name[0]) == '.';
}

static wf_status extract_all(unpacker *self, wf_input *input, const wf_document *packed,
                             wf_documents *members, wf_error *error)
{
    for (;;) {
        struct archive_entry *entry;
        const int result = archive_read_next_header(self->archive, &entry);
        if (result == ARCHIVE_EOF)
            return WF_OK;
        if (result < ARCHIVE_WARN || result == ARCHIVE_RETRY)
            return damaged(self, error);
        if (archive_entry_is_encrypted(entry))
            return wf_fail(error, WF_ERR_FORMAT, "the archive needs a password; unpack it first");
        wf_document member = *packed;
        if (archive_format(self->archive) != ARCHIVE_FORMAT_RAW) {
            /* libarchive withholds a name that the locale cannot spell. */
            const char *name = archive_entry_pathname(entry);
            if (name)
                wf_copy_as_utf8(member.member, sizeof member.member, name, strlen(name));
            else
                wf_format(member.member, sizeof member.member, "member %zu", members->count + 1);
            if (is_litter(entry, member.member))
                continue;
        }
        WF_TRY(extract(self, input, &member, error));
        WF_TRY(wf_documents_add(members, &member, error));
        if (archive_format(self->archive) == ARCHIVE_FORMAT_RAW)
            return WF_OK;
    }
}

wf_status wf_unpack(wf_input *input, const wf_document *packed, wf_documents *members, wf_error *error)
{
    unpacker *self = malloc(sizeof *self);
    if (!self)
        return wf_out_of_memory(error);
    self->packed = packed->text;
    self->offset = 0;
    self->archive = archive_read_new();
    wf_status status = start(self, error);
    if (status == WF_OK)
        status = extract_all(self, input, packed, members, error);
    archive_read_free(self->archive);
    free(self);
    return status;
}
