/* Offsets from UTC that change within a record, as at the end of summer time. All times go to the smallest,
 * so that no hour is lost or doubled. Rows only note where the offset changes, which costs the others
 * nothing. */
#ifndef WF_READ_ROWS_OFFSETS_H
#define WF_READ_ROWS_OFFSETS_H

#include "read/cells/stamp.h"
#include "read/records/records.h"
#include "read/rows/station_list.h"

/* The records from `first` up to the next run's were written with this offset. */
typedef struct wf_offset_run {
    size_t first;
    int offset_s;
    bool is_written, may_be_span;
} wf_offset_run;

/* All zero is empty. */
typedef struct wf_offset_runs {
    size_t count, capacity;
    wf_offset_run *items;
} wf_offset_runs;

wf_status wf_note_offset(wf_offset_runs *runs, size_t record, const wf_stamp *stamp, wf_error *error);
wf_status wf_append_offsets(wf_offset_runs *to, const wf_offset_runs *from, size_t records_before,
                            wf_error *error);

/* Moves each station's times to its smallest offset, and sets its zone. */
void wf_level_offsets(const wf_offset_runs *runs, wf_records *records, wf_station_list *stations);

#endif
