/* Turns the rows of one window into records. */
#ifndef WF_READ_ROWS_BLOCK_H
#define WF_READ_ROWS_BLOCK_H

#include "read/rows/offsets.h"
#include "read/rows/records.h"
#include "read/rows/station_list.h"
#include "read/rows/times.h"

/* What some rows gave. All zero is empty. */
typedef struct wf_scanned {
    wf_records records;
    wf_station_list station_list;
    wf_offset_runs offsets;
    uint32_t lines;
} wf_scanned;

typedef struct wf_row_block {
    const wf_plan *plan;
    wf_splitter splitter;
    wf_stamp_memo memo;
    wf_scanned scanned; /* lines count from the window's first row */
    char carried[WF_MAX_KEY_CELLS][WF_NAME_SIZE + WF_PADDING];
    wf_cell row;
    uint32_t line, member;
    wf_error error;
} wf_row_block;

/* Close the block also after a failure. */
wf_status wf_row_block_open(wf_row_block *block, const wf_plan *plan, wf_error *error);
void wf_row_block_close(wf_row_block *block);

/* Replaces what the block holds, and gives the start of the row after the last. On failure, `line` is where.
 */
wf_status wf_row_block_read(wf_row_block *block, const wf_window *window, const char **end);

wf_array_set wf_plan_arrays(const wf_plan *plan);
void wf_scanned_free(wf_scanned *scanned);

/* For the row in the splitter: */

/* Fills its empty carried cells from the rows above. */
void wf_carry_cells(wf_row_block *block);

/* Finds its station, as `member`. */
wf_status wf_find_member(wf_row_block *block);
void wf_describe_member(wf_row_block *block);

/* These count it as rejected for all sensors, or as missing or rejected for one anemometer, unless it is no
 * data row at all. `cell` may be NULL. */
wf_status wf_reject_row(wf_row_block *block, const wf_cell *cell, const char *reason);
wf_status wf_count_lost(wf_row_block *block, size_t sensor, bool missing, const wf_cell *cell,
                        const char *reason);
/* Why its number of cells makes it unusable; NULL if it does not. */
const char *wf_misshapen(const wf_row_block *block, bool last_and_unended);

#endif
