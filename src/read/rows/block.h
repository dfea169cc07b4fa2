/* Turns the rows of one window into records. */
#ifndef WF_READ_ROWS_BLOCK_H
#define WF_READ_ROWS_BLOCK_H

#include "read/records/records.h"
#include "read/rows/offsets.h"
#include "read/rows/station_list.h"
#include "read/rows/times.h"
#include "read/rows/values.h"

/* What some rows gave. All zero is empty. */
typedef struct wf_scanned {
    wf_records records;
    wf_station_list station_list;
    wf_offset_runs offsets;
    uint32_t lines;
} wf_scanned;

typedef struct wf_batch wf_batch;

typedef struct wf_row_block {
    const wf_plan *plan;
    wf_batch *batch; /* may be NULL */
    size_t expected_records;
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

/* Room for so many more records. */
wf_status wf_make_block_room(wf_row_block *block, size_t more);
/* Keeps a valid speed as a count where that is exact, and lists it otherwise. */
wf_status wf_store_speed(wf_row_block *block, const wf_channel *channel, const wf_value *value,
                         wf_slot *slot);

/* For the row in the splitter: */

/* Reads anything but a plain valid speed, and counts it if it is lost. */
wf_status wf_read_odd_speed(wf_row_block *block, const wf_channel *channel, wf_cell cell, wf_slot *slot);

/* Fills its empty carried cells from the rows above. */
void wf_carry_cells(wf_row_block *block);

/* Finds its station, as `member`. */
wf_status wf_find_member(wf_row_block *block);
void wf_describe_member(wf_row_block *block);

static inline wf_status wf_enter_station(wf_row_block *block)
{
    const wf_station_list *station_list = &block->scanned.station_list;
    if (block->plan->station.key.count > 0 || station_list->count == 0)
        WF_TRY(wf_find_member(block));
    if (!station_list->members[block->member].real)
        wf_describe_member(block);
    return WF_OK;
}

/* These count it as rejected for all sensors, or as missing or rejected for one anemometer, unless it is no
 * data row at all. `cell` may be NULL. */
wf_status wf_reject_row(wf_row_block *block, const wf_cell *cell, const char *reason);
wf_status wf_count_lost(wf_row_block *block, size_t sensor, bool missing, const wf_cell *cell,
                        const char *reason);
/* Why its number of cells makes it unusable; NULL if it does not. */
const char *wf_misshapen(const wf_row_block *block, bool last_and_unended);

#endif
