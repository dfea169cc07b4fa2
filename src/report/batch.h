/* Reports on any number of files. Each core reads and frees one group of files at a time, so memory stays
 * flat. */
#ifndef WF_REPORT_BATCH_H
#define WF_REPORT_BATCH_H

#include "analysis/inputs.h"
#include "report/report.h"

typedef struct wf_batch {
    wf_report *report;
    const wf_extras *extras;
    const wf_dataset *dataset; /* the report's files, if they are read already */
    wf_streams *streams;       /* needed if a file is a pipe, because files may be read twice */
    const atomic_bool *cancel; /* may be NULL */
    bool shares_terminal;      /* `tell` and the report write to one terminal */
    /* These may be NULL. They are called one at a time, in the order of the files. */
    void (*tell)(const char *message);
    void (*advance)(size_t files_done, size_t file_count);
} wf_batch;

/* A file or station that fails is reported and counted in *failures, and the rest go on. The status is not
 * WF_OK only if the whole run had to stop. */
wf_status wf_batch_run(const wf_batch *batch, size_t *failures, wf_error *error);

#endif
