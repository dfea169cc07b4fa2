/* The line of the file that each record came from. Mostly that is the line after the last, so runs suffice.
 */
#ifndef WF_CORE_SERIES_COLUMNS_LINES_H
#define WF_CORE_SERIES_COLUMNS_LINES_H

#include "core/base/base.h"

/* From this record on, each has the next line. */
typedef struct wf_line_run {
    uint32_t record, line;
} wf_line_run;

/* All zero where the lines are unknown. The arrays are from malloc. */
typedef struct wf_record_lines {
    uint32_t *plain;
    wf_line_run *runs; /* in place of `plain`; the first starts at record 0 */
    size_t run_count;
} wf_record_lines;

static inline bool wf_has_lines(const wf_record_lines *lines)
{
    return lines->plain || lines->run_count > 0;
}

/* 0 if it is unknown. */
uint32_t wf_line_of(const wf_record_lines *lines, size_t record);

/* The lines must be known. */
void wf_copy_lines(const wf_record_lines *lines, size_t count, uint32_t *out);

#endif
