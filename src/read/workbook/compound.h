/* Microsoft's compound file, a small file system in which an .xls keeps its records. */
#ifndef WF_READ_WORKBOOK_COMPOUND_H
#define WF_READ_WORKBOOK_COMPOUND_H

#include "read/workbook/book.h"

#define WF_COMPOUND_MARK "\xD0\xCF\x11\xE0"

/* The records are held in memory. */
enum { WF_MAX_XLS_BYTES = 1 << 29 };

typedef struct wf_bytes {
    uint8_t *data;
    size_t size;
} wf_bytes;

/* Gives the workbook's stream; its data stays NULL if the file has none. Free it also after a failure. */
wf_status wf_load_workbook_stream(const wf_book *book, wf_span file, wf_bytes *stream);

static inline uint32_t wf_little_16(const uint8_t *at)
{
    return (uint32_t)at[0] | (uint32_t)at[1] << 8;
}

static inline uint32_t wf_little_32(const uint8_t *at)
{
    return wf_little_16(at) | wf_little_16(at + 2) << 16;
}

#endif
