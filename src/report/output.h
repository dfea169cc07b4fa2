/* Writes a file whole or not at all, and never over an input. */
#ifndef WF_REPORT_OUTPUT_H
#define WF_REPORT_OUTPUT_H

#include <stdio.h>

#include "view/describe.h"

typedef struct wf_output {
    FILE *stream;
    const char *name;  /* for messages */
    char *target;      /* NULL when the stream is written directly: standard output, a device or a pipe */
    char *draft;       /* the name under which it is finished */
    bool draft_exists; /* else the stream has no name yet, and vanishes if the program dies */
} wf_output;

/* Opens settings->output.path, or standard output if that is empty. The inputs are the files, the turbine,
 * the reference and the open site file. A site file may replace a site file, also that one, and nothing else.
 */
wf_status wf_output_open(wf_output *output, const wf_settings *settings, wf_files inputs, wf_error *error);
wf_status wf_output_check(const wf_settings *settings, wf_files inputs, wf_error *error);

/* Each of these closes the output: the first keeps what was written, and the second drops it. */
wf_status wf_output_commit(wf_output *output, wf_error *error);
void wf_output_discard(wf_output *output);

#endif
