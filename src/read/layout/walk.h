/* Goes through a document's rows in order: all of them, or a sample from the top and from evenly spaced
 * places. */
#ifndef WF_READ_LAYOUT_WALK_H
#define WF_READ_LAYOUT_WALK_H

#include "read/cells/split.h"

/* All zero means every row. */
typedef struct wf_sampling {
    size_t top_rows, places, rows_per_place;
} wf_sampling;

typedef struct wf_walk {
    wf_splitter splitter; /* holds the row's cells */
    wf_cell row;          /* its bytes, with the line end */

    wf_span text;
    wf_sampling sampling;
    wf_window window;
    const char *at;
    uint64_t from, offset;
    size_t place, rows_left;
    wf_progress *progress;
    wf_status status;
    wf_error *error;
} wf_walk;

/* A failure here or later ends the walk, and wf_walk_close returns it. */
void wf_walk_open(wf_walk *walk, wf_span text, uint64_t from, const wf_syntax *syntax, wf_sampling sampling,
                  wf_error *error);

/* Passes over blank rows and comments. */
bool wf_walk_next(wf_walk *walk);
wf_status wf_walk_close(wf_walk *walk);

/* Whether the splitter's row is blank, only separators, a comment or a rule. */
bool wf_is_idle_row(const wf_splitter *splitter);

/* Whether it sums up the rows above it. */
bool wf_is_summary(const wf_splitter *row);

#endif
