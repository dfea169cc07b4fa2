/* Cuts many rows into cells at once, if all of them are regular: each is one line with the full number of
 * cells, and quotes do no more than enclose a cell. The cells are then those that a splitter gives, but for
 * the blanks that it trims in a row with quotes. */
#ifndef WF_READ_CELLS_GRID_H
#define WF_READ_CELLS_GRID_H

#include "read/cells/split.h"

enum { WF_GRID_BYTES = 1 << 14 };

typedef struct wf_cell_grid {
    bool is_portable; /* set by the caller, to do without the instructions of newer processors */
    const char *text;
    size_t width, rows;
    bool has_quotes, has_returns;
    /* Cell i, counted through all rows, takes the bytes from starts[i] up to the one before starts[i + 1]. */
    uint16_t starts[WF_GRID_BYTES + WF_CHUNK_BYTES];
} wf_cell_grid;

/* Takes the whole lines among the first `size` bytes, which are at most WF_GRID_BYTES. False if there is
 * none, or if any is not regular. WF_PADDING bytes must be readable after them. */
bool wf_cut_grid(wf_cell_grid *grid, const wf_syntax *syntax, const char *text, size_t size);

static inline const char *wf_grid_row(const wf_cell_grid *grid, size_t row)
{
    return grid->text + grid->starts[row * grid->width];
}

/* Whether the column's cells may have something around them that is not theirs. */
static inline bool wf_is_wrapped(const wf_cell_grid *grid, size_t column)
{
    return grid->has_quotes || (grid->has_returns && column + 1 == grid->width);
}

static inline wf_cell wf_cell_from(const char *text, const uint16_t *start, bool wrapped)
{
    wf_cell cell = {text + start[0], (size_t)start[1] - start[0] - 1};
    if (wrapped) {
        const size_t quoted = cell.text[0] == '"';
        cell.size -= (cell.size > 0 && cell.text[cell.size - 1] == '\r') + 2 * quoted;
        cell.text += quoted;
    }
    return cell;
}

static inline wf_cell wf_grid_cell(const wf_cell_grid *grid, size_t row, size_t column)
{
    return wf_cell_from(grid->text, &grid->starts[row * grid->width + column], wf_is_wrapped(grid, column));
}

#endif
