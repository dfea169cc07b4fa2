/* A stretch of a document in memory, extended so that every row that starts in it is whole. */
#ifndef WF_READ_BYTES_WINDOW_H
#define WF_READ_BYTES_WINDOW_H

#include "read/bytes/store.h"

/* Text that is to be split is followed by this many readable bytes, the first a line end, so that the
 * splitter can load whole words past its end. */
enum { WF_PADDING = 72 };

/* All zero before the first load. */
typedef struct wf_window {
    char *bytes;
    size_t capacity;
    uint64_t offset;   /* of bytes[0] in the document */
    const char *first; /* the first row */
    const char *stop;  /* rows that start before this belong to the window */
    const char *end;
} wf_window;

/* Loads the rows that start in [from, to). Unless `at_row`, `from` may fall inside a line, which is skipped.
 */
wf_status wf_window_load(wf_window *window, wf_span text, uint64_t from, uint64_t to, bool at_row,
                         wf_error *error);
void wf_window_free(wf_window *window);

static inline uint64_t wf_window_offset(const wf_window *window, const char *at)
{
    return window->offset + (uint64_t)((at < window->end ? at : window->end) - window->bytes);
}

/* A line ends with LF, CR or CR LF. */
static inline const char *wf_line_end(const char *at)
{
    while (*at != '\n' && *at != '\r')
        at++;
    return at;
}

static inline const char *wf_next_line(const char *line_end)
{
    return line_end + 1 + (line_end[0] == '\r' && line_end[1] == '\n');
}

wf_status wf_line_too_long(wf_error *error);

#endif
