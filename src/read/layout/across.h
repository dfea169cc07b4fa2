/* Tables whose columns are the hours of a day, the days of a month or the months of a year. */
#ifndef WF_READ_LAYOUT_ACROSS_H
#define WF_READ_LAYOUT_ACROSS_H

#include "read/cells/split.h"

enum { WF_MAX_ACROSS = 288 };

typedef enum wf_across_kind {
    WF_ACROSS_NONE,
    WF_ACROSS_MONTHS,
    WF_ACROSS_DAYS,
    WF_ACROSS_CLOCKS
} wf_across_kind;

typedef struct wf_across {
    wf_across_kind kind;
    size_t count;
    uint16_t cells[WF_MAX_ACROSS];
    int values[WF_MAX_ACROSS]; /* the month, the day, or the seconds since midnight */
} wf_across;

/* Finds such a run among a header's names. */
void wf_find_across(const wf_cell *names, size_t count, wf_across *across);

/* Whether the row is a header with such a run, though its numbers look like data. */
bool wf_names_run_across(const wf_splitter *splitter);

#endif
