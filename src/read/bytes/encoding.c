#include "read/bytes/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <pthread.h>
#include <string.h>

#define REPLACEMENT "\xEF\xBF\xBD"

enum { CHUNK_BYTES = 1 << 14, FIRST_HIGH_BYTE = 0x80 };

static bool starts_with(const char *top, size_t size, const char *mark, size_t mark_size)
{
    return size >= mark_size && memcmp(top, mark, mark_size) == 0;
}

const char *wf_wide_encoding(const char *top, size_t size)
{
    if (starts_with(top, size, "\xFF\xFE\0\0", 4))
        return "UTF-32LE";
    if (starts_with(top, size, "\0\0\xFE\xFF", 4))
        return "UTF-32BE";
    if (starts_with(top, size, "\xFF\xFE", 2))
        return "UTF-16LE";
    if (starts_with(top, size, "\xFE\xFF", 2))
        return "UTF-16BE";
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < size; i++)
        zeros[i % 2] += top[i] == '\0';
    if (size < 8 || (zeros[0] + zeros[1]) * 5 < size * 2)
        return NULL;
    return zeros[0] == 0 ? "UTF-16LE" : zeros[1] == 0 ? "UTF-16BE" : NULL;
}

static bool is_open(iconv_t converter)
{
    return (intptr_t)converter != -1;
}

static wf_status convert(iconv_t converter, size_t unit_size, wf_span text, wf_store *spool,
                         wf_progress *progress, wf_error *error)
{
    char wide[CHUNK_BYTES], narrow[2 * CHUNK_BYTES];
    for (uint64_t offset = 0; offset + unit_size <= text.size;) {
        WF_TRY(wf_check_cancel(progress, error));
        const size_t size = wf_min_size(sizeof wide, text.size - offset);
        WF_TRY(wf_span_read(text, offset, wide, size, error));
        char *in = wide, *out = narrow;
        size_t in_left = size, out_left = sizeof narrow;
        iconv(converter, &in, &in_left, &out, &out_left);
        const bool stuck = in_left == size;
        WF_TRY(stuck ? wf_store_append(spool, REPLACEMENT, strlen(REPLACEMENT), error)
                     : wf_store_append(spool, narrow, sizeof narrow - out_left, error));
        offset += stuck ? unit_size : size - in_left;
    }
    /* Some converters hold the last letter back, in case an accent follows. */
    char *out = narrow;
    size_t out_left = sizeof narrow;
    iconv(converter, NULL, NULL, &out, &out_left);
    return wf_store_append(spool, narrow, sizeof narrow - out_left, error);
}

wf_status wf_transcode(wf_span text, const char *encoding, wf_store *spool, wf_progress *progress,
                       wf_error *error)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (!is_open(converter))
        return wf_fail(error, WF_ERR_FORMAT, "cannot convert from %s: %s", encoding, strerror(errno));
    const size_t unit_size = strstr(encoding, "UTF-32") ? 4 : strstr(encoding, "UTF-16") ? 2 : 1;
    const wf_status status = convert(converter, unit_size, text, spool, progress, error);
    iconv_close(converter);
    return status;
}

/* The size of the well-formed character that starts here, or 0. */
static size_t character_size(const unsigned char *bytes, size_t left)
{
    const unsigned lead = bytes[0];
    if (lead < FIRST_HIGH_BYTE)
        return 1;
    const size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || size > left)
        return 0;
    const unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (bytes[1] < low || bytes[1] > high)
        return 0;
    for (size_t i = 2; i < size; i++)
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
    return size;
}

bool wf_is_utf8(const char *bytes, size_t size)
{
    for (size_t i = 0; i < size;) {
        const size_t step = character_size((const unsigned char *)bytes + i, size - i);
        if (step == 0)
            return false;
        i += step;
    }
    return true;
}

/* The upper half of Windows-1252 as UTF-8, asked of iconv once. */
static char high_half[FIRST_HIGH_BYTE][4];

static void learn_high_half(void)
{
    iconv_t converter = iconv_open("UTF-8", "WINDOWS-1252");
    for (size_t i = 0; i < WF_COUNT(high_half); i++) {
        char byte = (char)(FIRST_HIGH_BYTE + i), *in = &byte, *out = high_half[i];
        size_t in_left = 1, out_left = sizeof high_half[i] - 1;
        if (!is_open(converter) || iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1)
            wf_copy(high_half[i], sizeof high_half[i], REPLACEMENT);
    }
    if (is_open(converter))
        iconv_close(converter);
}

void wf_copy_as_utf8(char *out, size_t out_size, const char *bytes, size_t size)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    const bool utf8 = wf_is_utf8(bytes, size);
    if (!utf8)
        pthread_once(&once, learn_high_half);
    size_t used = 0;
    for (size_t i = 0; i < size;) {
        const unsigned char lead = (unsigned char)bytes[i];
        const size_t step = utf8 ? character_size((const unsigned char *)bytes + i, size - i) : 1;
        const bool mapped = !utf8 && lead >= FIRST_HIGH_BYTE;
        const char *character = mapped         ? high_half[lead - FIRST_HIGH_BYTE]
                                : lead == 0    ? "?"
                                : lead == '\n' ? " "
                                               : bytes + i;
        const size_t length = mapped ? strlen(character) : step;
        if (used + length >= out_size)
            break;
        for (size_t j = 0; j < length; j++)
            out[used++] = character[j];
        i += step;
    }
    out[used] = '\0';
}

static const struct {
    const char *mark, *what;
} foreign_formats[] = {
    {"\xD0\xCF\x11\xE0", "an Office document, but no workbook; copy its table into a CSV file"},
    {"%PDF", "a PDF document; copy its table into a CSV file"},
    {"GRIB", "a GRIB file; convert it to NetCDF with ecCodes: grib_to_netcdf -o out.nc in.grib"},
    {"PAR1",
     "a Parquet file; convert it with DuckDB: duckdb -c \"COPY (SELECT * FROM 'in.parquet') TO 'out.csv'\""},
    {"SQLite format", "an SQLite database; export its table as CSV"},
    {"\"TOB", "a binary Campbell table; convert it to TOA5"},
    {"<?xml", "XML, not a table; export it as CSV"},
    {"<!DOCTYPE", "a web page, not a table; a download may have failed"},
    {"<!doctype", "a web page, not a table; a download may have failed"},
    {"<html", "a web page, not a table; a download may have failed"},
    {"version https://git-lfs", "a Git LFS pointer; fetch the data with git lfs pull"},
};

bool wf_is_markup(const char *top, size_t size)
{
    size_t i = 0;
    while (i < size && top[i] && strchr(" \t\r\n", top[i]))
        i++;
    return i + 1 < size && top[i] == '<' &&
           (wf_is_letter(top[i + 1]) || top[i + 1] == '?' || top[i + 1] == '!');
}

bool wf_is_binary(const char *top, size_t size)
{
    /* A logger that loses power pads its file with zero bytes. */
    while (size > 1 && top[size - 1] == '\0')
        size--;
    size_t controls = 0;
    for (size_t i = 0; i < size; i++)
        controls += (unsigned char)top[i] < ' ' && (top[i] < '\t' || top[i] > '\r') && top[i] != '\x1B';
    return controls * 16 > size;
}

wf_status wf_check_text(const char *top, size_t size, wf_error *error)
{
    if (size == 0)
        return wf_fail(error, WF_ERR_FORMAT, "the file is empty");
    for (size_t i = 0; i < WF_COUNT(foreign_formats); i++)
        if (starts_with(top, size, foreign_formats[i].mark, strlen(foreign_formats[i].mark)))
            return wf_fail(error, WF_ERR_FORMAT, "this is %s", foreign_formats[i].what);
    if (wf_is_binary(top, size))
        return wf_fail(error, WF_ERR_FORMAT, "this is a binary file, not a table of text");
    return WF_OK;
}
