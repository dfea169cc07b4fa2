#include "read/workbook/biff.h"

#include "read/bytes/encoding.h"

enum { HEAD_BYTES = 4, IS_WIDE = 1, HAS_PHONETICS = 4, HAS_RUNS = 8, RUN_BYTES = 4 };

bool wf_biff_record_at(const wf_biff *file, size_t offset, wf_biff_record *record)
{
    const wf_bytes *stream = &file->stream;
    if (offset + HEAD_BYTES > stream->size)
        return false;
    *record = (wf_biff_record){.file = file,
                               .type = (wf_biff_type)wf_little_16(stream->data + offset),
                               .at = offset + HEAD_BYTES,
                               .end = offset + HEAD_BYTES + wf_little_16(stream->data + offset + 2)};
    return record->end <= stream->size;
}

bool wf_biff_begins(wf_biff_type type)
{
    return type == WF_BIFF_BEGIN || type == WF_BIFF_BEGIN_2 || type == WF_BIFF_BEGIN_3 ||
           type == WF_BIFF_BEGIN_4;
}

static bool reach_byte(wf_biff_record *record)
{
    for (wf_biff_record next; record->at == record->end; record->end = next.end) {
        if (!wf_biff_record_at(record->file, record->end, &next) || next.type != WF_BIFF_CONTINUE) {
            record->overrun = true;
            return false;
        }
        record->at = next.at;
    }
    return true;
}

bool wf_biff_has_more(const wf_biff_record *record)
{
    wf_biff_record ahead = *record;
    return reach_byte(&ahead);
}

uint64_t wf_biff_take(wf_biff_record *record, size_t size)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size && reach_byte(record); i++)
        value |= (uint64_t)record->file->stream.data[record->at++] << 8 * i;
    return value;
}

void wf_biff_skip(wf_biff_record *record, size_t size)
{
    while (size > 0 && reach_byte(record)) {
        const size_t step = wf_min_size(size, record->end - record->at);
        record->at += step;
        size -= step;
    }
}

/* Half of a surrogate pair becomes a question mark; no name of a column needs such characters. */
static void add_character(wf_gathered_text *text, uint64_t code)
{
    code = code == 0 || (code >= 0xD800 && code <= 0xDFFF) ? '?' : code;
    const size_t size = code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
    char bytes[4] = {(char)(size == 1 ? code : size == 2 ? 0xC0 | code >> 6 : 0xE0 | code >> 12)};
    for (size_t i = 1; i < size; i++)
        bytes[i] = (char)(0x80 | (code >> 6 * (size - 1 - i) & 0x3F));
    wf_gather_text(text, bytes, size);
}

static void take_unicode(wf_biff_record *record, size_t length, wf_gathered_text *text)
{
    if (length == 0 && !wf_biff_has_more(record))
        return;
    uint64_t flags = wf_biff_take(record, 1);
    const size_t runs = flags & HAS_RUNS ? (size_t)wf_biff_take(record, 2) : 0,
                 phonetics = flags & HAS_PHONETICS ? (size_t)wf_biff_take(record, 4) : 0;
    for (size_t i = 0; i < length && !record->overrun; i++) {
        /* A record that continues the characters says anew how wide they are. */
        if (record->at == record->end)
            flags = wf_biff_take(record, 1);
        add_character(text, wf_biff_take(record, flags & IS_WIDE ? 2 : 1));
    }
    wf_biff_skip(record, runs * RUN_BYTES + phonetics);
}

static void take_legacy(wf_biff_record *record, size_t length, wf_gathered_text *text)
{
    char bytes[WF_GATHERED_TEXT_SIZE], *in = bytes, *out = text->bytes;
    const size_t size = wf_min_size(length, sizeof bytes);
    for (size_t i = 0; i < size; i++)
        bytes[i] = (char)wf_biff_take(record, 1);
    size_t in_left = size, out_left = sizeof text->bytes - 1;
    if (record->file->has_code_page &&
        iconv(record->file->code_page, &in, &in_left, &out, &out_left) != (size_t)-1) {
        iconv(record->file->code_page, NULL, NULL, &out, &out_left);
        *out = '\0';
    } else {
        wf_copy_as_utf8(text->bytes, sizeof text->bytes, bytes, size);
    }
    text->size = strlen(text->bytes);
}

void wf_biff_take_text(wf_biff_record *record, size_t length_size, wf_gathered_text *text)
{
    const size_t length = (size_t)wf_biff_take(record, length_size);
    text->size = 0;
    text->bytes[0] = '\0';
    (record->file->version == 8 ? take_unicode : take_legacy)(record, length, text);
}
