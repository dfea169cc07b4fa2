/* A cell: a stretch of a file's bytes, in the file's own encoding, with no terminator. */
#ifndef WF_READ_TEXT_CELL_H
#define WF_READ_TEXT_CELL_H

#include "read/common.h"

#include <string.h>

typedef struct wf_cell {
    const char *text;
    size_t size;
} wf_cell;

static inline wf_cell wf_cell_of(const char *text)
{
    return (wf_cell){text, strlen(text)};
}

static inline wf_cell wf_cell_between(const char *begin, const char *end)
{
    return (wf_cell){begin, (size_t)(end - begin)};
}

static inline wf_cell wf_cell_after(wf_cell cell, size_t skipped)
{
    return (wf_cell){cell.text + skipped, cell.size - skipped};
}

static inline bool wf_cells_equal(wf_cell a, wf_cell b)
{
    return a.size == b.size && memcmp(a.text, b.text, a.size) == 0;
}

/* Without blanks, no-break spaces, zero bytes and byte-order marks at either end. */
wf_cell wf_trim(wf_cell cell);

/* These two ignore the case of ASCII letters. A list has its items separated by `separator`. */
bool wf_cell_is(wf_cell cell, const char *text);
bool wf_cell_in(wf_cell cell, const char *list, char separator);

/* As memmem, but quicker to start, for a text whose second byte is rare. */
const char *wf_find_by_second(wf_cell cell, const char *text);

/* Takes the next item off the front of a list. False when none is left. */
bool wf_next_item(wf_cell *list, char separator, wf_cell *item);

/* The item at `index`, from 0, or an empty cell. */
wf_cell wf_item_at(wf_cell list, char separator, size_t index);

/* Trimmed, and as UTF-8. */
void wf_cell_copy(char *out, size_t size, wf_cell cell);

#endif
