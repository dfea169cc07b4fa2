#include "read/input/unwrap.h"

#include <string.h>

#include "read/bytes/window.h"

enum { SNIFF_BYTES = 1 << 12, STEP_BYTES = 1 << 17 };

/* If the line is one quoted cell, followed at most by empty cells, returns its closing quote; else NULL. */
static const char *closing_quote(const char *at, const char *end)
{
    if (*at != '"')
        return NULL;
    for (at++; at < end && (*at != '"' || at[1] == '"');)
        at += *at == '"' ? 2 : 1;
    return at < end && at + 1 + strspn(at + 1, ",;\t") == end ? at : NULL;
}

/* Whether the quoted text is a whole row. Only separators next to a digit or a quote count, which rules out
 * sentences, and a lone "5,3" is a number with a decimal comma. */
static bool holds_row(const char *at, const char *end)
{
    size_t separators = 0, others = 0;
    for (at++; at < end; at++) {
        const bool separator = *at == ',' || *at == ';' || *at == '\t';
        separators += separator && (wf_is_digit(at[-1]) || wf_is_digit(at[1]) || at[1] == '"');
        others += !wf_is_digit(*at) && *at != ',';
    }
    return separators >= 2 || (separators == 1 && others >= 2);
}

static wf_status is_wrapped(wf_span text, wf_window *window, bool *wrapped, wf_error *error)
{
    const uint64_t from = text.size > 2 * SNIFF_BYTES ? text.size - 2 * SNIFF_BYTES : 0;
    size_t lines = 0, rows = 0;
    *wrapped = false;
    const wf_status status = wf_window_load(window, text, from, from + SNIFF_BYTES, false, error);
    if (status != WF_OK)
        return status == WF_ERR_LIMIT ? WF_OK : status;
    for (const char *at = window->first, *end; at < window->stop; at = wf_next_line(end)) {
        end = wf_line_end(at);
        const char *quote = closing_quote(at, end);
        lines += end > at;
        rows += quote && holds_row(at, quote);
    }
    *wrapped = rows > 0 && rows * 2 >= lines;
    return WF_OK;
}

/* Works in place, and returns the end of what it wrote. Line ends stay as they are. */
static char *unwrap_line(const char *at, const char *next, char *out)
{
    const char *end = wf_line_end(at), *quote = closing_quote(at, end);
    if (quote) {
        for (at++; at < quote; at += *at == '"' ? 2 : 1)
            *out++ = *at;
        at = end;
    }
    for (; at < next; at++) {
        /* Drops the semicolons with which a spreadsheet pads an unquoted line. */
        if (*at == ';' && at + strspn(at, ";") == end && end < next)
            at = end;
        *out++ = *at;
    }
    return out;
}

static wf_status copy_unwrapped(wf_input *input, wf_span text, wf_window *window, wf_error *error)
{
    for (uint64_t offset = 0; offset < text.size && !(input->top_only && offset > WF_TOP_BYTES);) {
        WF_TRY(wf_check_cancel(input->progress, error));
        WF_TRY(wf_window_load(window, text, offset, offset + STEP_BYTES, true, error));
        const char *at = window->first;
        char *out = window->bytes;
        for (const char *next; at < window->stop; at = next) {
            next = wf_next_line(wf_line_end(at));
            next = next < window->end ? next : window->end;
            out = unwrap_line(at, next, out);
        }
        offset = wf_window_offset(window, at);
        WF_TRY(wf_store_append(&input->spool, window->bytes, (size_t)(out - window->bytes), error));
    }
    return WF_OK;
}

wf_status wf_unwrap_rows(wf_input *input, wf_span *text, wf_error *error)
{
    wf_window window = {0};
    bool wrapped;
    wf_status status = is_wrapped(*text, &window, &wrapped, error);
    if (status == WF_OK && wrapped) {
        const uint64_t begin = input->spool.size;
        status = copy_unwrapped(input, *text, &window, error);
        *text = wf_span_since(&input->spool, begin);
    }
    wf_window_free(&window);
    return status;
}
