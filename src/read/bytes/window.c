#include "read/bytes/window.h"

#include <string.h>

enum { USUAL_LINE_BYTES = 2048 };

wf_status wf_line_too_long(wf_error *error)
{
    return wf_fail(error, WF_ERR_LIMIT, "a line is longer than the limit of %d MB", WF_MAX_LINE_BYTES >> 20);
}

static wf_status fill(wf_window *window, wf_span text, uint64_t to, size_t beyond, wf_error *error)
{
    const size_t size = wf_min_size(text.size - window->offset, to - window->offset + beyond);
    char *bytes = wf_grown(window->bytes, &window->capacity, size + WF_PADDING, 1);
    if (!bytes)
        return wf_out_of_memory(error);
    window->bytes = bytes;
    memset(bytes + size, '\n', WF_PADDING);
    window->stop = bytes + (to - window->offset);
    window->end = bytes + size;
    return wf_span_read(text, window->offset, bytes, size, error);
}

static size_t overhang(const wf_window *window)
{
    return (size_t)(wf_line_end(window->stop) - window->stop);
}

wf_status wf_window_load(wf_window *window, wf_span text, uint64_t from, uint64_t to, bool at_row,
                         wf_error *error)
{
    const size_t lookahead = WF_MAX_QUOTE_BYTES + 2;
    const bool look_back = !at_row && from > 0;
    to = to < text.size ? to : text.size;
    window->offset = from - look_back;
    WF_TRY(fill(window, text, to, USUAL_LINE_BYTES + lookahead, error));
    if (overhang(window) > USUAL_LINE_BYTES)
        WF_TRY(fill(window, text, to, WF_MAX_LINE_BYTES + lookahead, error));
    if (overhang(window) > WF_MAX_LINE_BYTES)
        return wf_line_too_long(error);
    window->first = look_back ? wf_next_line(wf_line_end(window->bytes)) : window->bytes;
    return WF_OK;
}

void wf_window_free(wf_window *window)
{
    free(window->bytes);
    *window = (wf_window){0};
}
