/* Turns the rows of one window into records. */
#ifndef WF_READ_ROWS_BLOCK_H
#define WF_READ_ROWS_BLOCK_H

#include "read/rows/records.h"
#include "read/rows/roster.h"
#include "read/rows/times.h"

/* What some rows gave. All zero is empty. */
typedef struct wf_harvest {
    wf_records records;
    wf_roster roster;
    uint32_t lines;
    size_t valid[WF_LANES]; /* valid values by lane, counting also the rows that gave no record */
} wf_harvest;

typedef struct wf_block {
    const wf_plan *plan;
    wf_splitter splitter;
    wf_stamp_memo memo;
    wf_harvest harvest; /* lines count from the window's first row */
    char carried[WF_MAX_KEY_CELLS][WF_NAME_SIZE + WF_PADDING];
    wf_cell row;
    uint32_t line, member;
    wf_error error;
} wf_block;

/* Close the block also after a failure. */
wf_status wf_block_open(wf_block *block, const wf_plan *plan, wf_error *error);
void wf_block_close(wf_block *block);

/* Replaces the harvest, and gives the start of the row after the last. On failure, `line` is where. */
wf_status wf_block_read(wf_block *block, const wf_window *window, const char **end);

wf_lane_set wf_plan_lanes(const wf_plan *plan);
void wf_harvest_free(wf_harvest *harvest);

/* For the row in the splitter: */

/* Fills its empty carried cells from the rows above. */
void wf_carry_cells(wf_block *block);

/* Finds its station, as `member`. */
wf_status wf_find_member(wf_block *block);
void wf_describe_member(wf_block *block);

/* Counts it as missing or rejected, unless it is no data row at all. `cell` may be NULL. */
wf_status wf_count_unusable(wf_block *block, bool missing, const wf_cell *cell, const char *reason);

/* Why its number of cells makes it unusable; NULL if it does not. */
const char *wf_misshapen(const wf_block *block, bool last_and_unended);

#endif
