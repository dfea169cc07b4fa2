/* What the reader makes of the top of a file, for the import dialog. */
#ifndef WF_READ_PREVIEW_H
#define WF_READ_PREVIEW_H

#include "read/names/order.h"
#include "read/read.h"

enum { WF_PREVIEW_ROWS = 5, WF_PREVIEW_CELL_SIZE = 40 };

typedef struct wf_preview_column {
    char name[WF_NAME_SIZE];
    const char *role; /* one of wf_role_names, or a static word for what else it is, as "gust" */
    char reasons[2 * WF_NAME_SIZE]; /* for the role, as sentences */
    char unit[16];                  /* empty if unknown */
    double height_m;                /* NAN if unknown */
    bool used;                      /* its values go into the series */
    char cells[WF_PREVIEW_ROWS][WF_PREVIEW_CELL_SIZE];
} wf_preview_column;

typedef struct wf_preview {
    size_t row_count, column_count;
    wf_preview_column *columns;
    char *header; /* by which a remembered layout knows the file */

} wf_preview;

/* Succeeds whenever the file holds a table, also one that wf_read would refuse. Reads only its top. */
wf_status wf_read_preview(const char *path, wf_streams *streams, const wf_reading *reading,
                          wf_preview *preview, wf_error *error);
void wf_preview_free(wf_preview *preview);

#endif
