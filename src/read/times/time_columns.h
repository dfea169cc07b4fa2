/* Finds the columns that make up a record's time, and what each contributes. */
#ifndef WF_READ_TIMES_TIME_COLUMNS_H
#define WF_READ_TIMES_TIME_COLUMNS_H

#include "read/times/timing.h"

typedef struct wf_time_columns {
    const wf_file_table *table;
    wf_timing *timing;
    wf_notes *notes;
    wf_column *first, *end;
    bool given; /* only the columns that options name take part */
    wf_column *found[WF_TIME_KINDS];
} wf_time_columns;

/* Fills `found`. */
void wf_find_time_columns(wf_time_columns *self);

wf_status wf_avoid_clock_change(wf_time_columns *self, wf_error *error);

bool wf_may_be_time(const wf_time_columns *self, const wf_column *column);
bool wf_has_date(const wf_time_columns *self);

/* The column with the time of day, in whichever form; NULL if there is none. */
const wf_column *wf_clock_column(const wf_time_columns *self);

/* Whether a column of whole dates also has times of day. */
bool wf_has_clock(const wf_column *column, wf_time_kind kind);

#endif
