/* The shape of a document's usual row: how it is cut, and which of its cells hold values. */
#ifndef WF_READ_LAYOUT_SHAPE_H
#define WF_READ_LAYOUT_SHAPE_H

#include "read/cells/split.h"

typedef struct wf_row_shape {
    wf_syntax syntax;
    size_t value_count;
    size_t used_width; /* up to the last cell that holds anything */
    size_t date_cell;  /* SIZE_MAX if no cell holds a date */
    bool holds_value[WF_MAX_COLUMNS];
} wf_row_shape;

/* Judges by rows from all over the document, so that no preamble misleads it. */
wf_status wf_find_shape(wf_span text, wf_row_shape *shape, wf_error *error);

/* For a table cut at blanks: finds its fields, if its rows from `data_offset` on are aligned. */
wf_status wf_find_fields(wf_span text, uint64_t data_offset, wf_syntax *syntax, wf_error *error);

#endif
