#include "read/input/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "read/bytes/encoding.h"
#include "read/bytes/gzip.h"
#include "read/input/converters.h"
#include "read/workbook/workbook.h"

enum { CHUNK_BYTES = 1 << 16, SNIFF_BYTES = 64 };

bool wf_is_archive(const char *top, size_t size)
{
    static const struct {
        size_t offset;
        const char *mark;
    } marks[] = {{0, WF_GZIP_MARK},  {0, "PK\x03\x04"},       {0, "PK\x05\x06"}, {4, "1AY&SY"},
                 {0, "\xFD\x37zXZ"}, {0, "\x28\xB5\x2F\xFD"}, {257, "ustar"}};
    for (size_t i = 0; i < WF_COUNT(marks); i++) {
        const size_t length = strlen(marks[i].mark);
        if (size >= marks[i].offset + length && memcmp(top + marks[i].offset, marks[i].mark, length) == 0)
            return true;
    }
    return false;
}

typedef struct unpacker {
    struct archive *archive;
    wf_span packed;
    uint64_t offset;
    wf_gunzip *gunzip; /* stands between the file and libarchive; NULL unless it is gzip */
    wf_status supply_status;
    wf_error supply_error;
    char in[CHUNK_BYTES], out[CHUNK_BYTES];
} unpacker;

static la_ssize_t supply(struct archive *archive, void *context, const void **bytes)
{
    unpacker *self = context;
    size_t size = wf_min_size(sizeof self->in, self->packed.size - self->offset);
    if (self->supply_status == WF_OK)
        self->supply_status =
            self->gunzip ? wf_gunzip_read(self->gunzip, self->in, sizeof self->in, &size, &self->supply_error)
                         : wf_span_read(self->packed, self->offset, self->in, size, &self->supply_error);
    if (self->supply_status != WF_OK) {
        archive_set_error(archive, EIO, "%s", self->supply_error.message);
        return ARCHIVE_FATAL;
    }
    self->offset += self->gunzip ? 0 : size;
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
    if (self->supply_status != WF_OK)
        return wf_fail(error, self->supply_status, "%s", self->supply_error.message);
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
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_filter_zstd(archive);
    archive_read_support_format_zip(archive);
    archive_read_support_format_tar(archive);
    archive_read_support_format_empty(archive);
    archive_read_support_format_raw(archive);
    archive_read_set_read_callback(archive, supply);
    if (!self->gunzip)
        archive_read_set_seek_callback(archive, seek);
    archive_read_set_callback_data(archive, self);
    return archive_read_open1(archive) < ARCHIVE_WARN ? damaged(self, error) : WF_OK;
}

/* Whether a preview may unpack only the top of this member. Inner archives, an .xls, and the parts of an
 * .xlsx other than its sheets are needed whole. */
static bool may_cut(const char *name, const char *top, size_t size)
{
    return !wf_is_archive(top, size) && !wf_is_binary(top, wf_min_size(size, SNIFF_BYTES)) &&
           (strncmp(name, "xl/", 3) != 0 || strstr(name, "/worksheets/"));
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
    return archive_entry_filetype(entry) != AE_IFREG ||
           ((slash ? slash[1] : name[0]) == '.' && strcmp(name, WF_PACKAGE_RELATIONSHIPS) != 0);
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

/* A tar archive ends before the gzip around it does, and the checksum comes last. */
static wf_status finish_gunzip(unpacker *self, wf_input *input, wf_error *error)
{
    for (size_t size = 1; size > 0 && self->supply_status == WF_OK;) {
        WF_TRY(wf_check_cancel(input->progress, error));
        self->supply_status =
            wf_gunzip_read(self->gunzip, self->in, sizeof self->in, &size, &self->supply_error);
    }
    return self->supply_status == WF_OK ? WF_OK : damaged(self, error);
}

wf_status wf_unpack(wf_input *input, const wf_document *packed, wf_documents *members, wf_error *error)
{
    char mark[sizeof WF_GZIP_MARK] = "";
    WF_TRY(wf_span_read(packed->text, 0, mark, wf_min_size(sizeof mark - 1, packed->text.size), error));
    const bool is_gzip = strcmp(mark, WF_GZIP_MARK) == 0;
    unpacker *self = calloc(1, sizeof *self);
    if (!self)
        return wf_out_of_memory(error);
    self->packed = packed->text;
    self->gunzip = is_gzip ? wf_gunzip_new(packed->text) : NULL;
    self->archive = archive_read_new();
    wf_status status = is_gzip && !self->gunzip ? wf_out_of_memory(error) : start(self, error);
    if (status == WF_OK)
        status = extract_all(self, input, packed, members, error);
    if (status == WF_OK && is_gzip && !input->top_only)
        status = finish_gunzip(self, input, error);
    archive_read_free(self->archive);
    wf_gunzip_free(self->gunzip);
    free(self);
    return status;
}
