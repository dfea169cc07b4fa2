/* Reads all of a table's rows by a plan, in blocks shared among threads. Any number of threads gives one
 * result. */
#ifndef WF_READ_ROWS_SCAN_H
#define WF_READ_ROWS_SCAN_H

#include "read/rows/block.h"

typedef struct wf_pace {
    unsigned threads;             /* 0: one for each core, if the text is long enough to pay for them */
    wf_progress *progress;        /* may be NULL */
    uint64_t bytes_before, bytes; /* the stretch of the progress that this text stands for */
} wf_pace;

/* `scanned` starts empty; free it also after a failure. Its lines count from the document's first. */
wf_status wf_scan(const wf_plan *plan, const wf_pace *pace, wf_scanned *scanned, wf_error *error);

#endif
