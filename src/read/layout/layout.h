/* Where a document's preamble, header and data lie. */
#ifndef WF_READ_LAYOUT_LAYOUT_H
#define WF_READ_LAYOUT_LAYOUT_H

#include "read/names/publishers.h"

enum { WF_MAX_HEADER_ROWS = 8 };

typedef struct wf_layout {
    wf_window top; /* what the pointers below point into */
    wf_syntax syntax;
    wf_cell preamble;
    const char *group_row; /* a row just above the names that may belong to them; else NULL */
    size_t header_count;
    const char *header_rows[WF_MAX_HEADER_ROWS]; /* the names, then rows of units and the like */
    uint32_t header_line;                        /* of the names; 0 if there are none */
    uint64_t data_offset;
    uint32_t lines_before_data;
    wf_dialect dialect; /* has names if the first line shows one */
} wf_layout;

/* Free the window also after a failure. */
wf_status wf_find_layout(wf_span text, const wf_own_files *own, wf_layout *layout, wf_error *error);

/* Cuts a row of the header, without the # that may stand before it. */
void wf_split_header_row(wf_splitter *splitter, const char *row, const char *end);

#endif
