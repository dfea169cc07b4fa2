/* Reads a stretch of regular rows column by column, which is quicker than row by row and gives
 * the same records. A stretch with anything out of the way, such as a bad time or another station, is left
 * to the rows. */
#ifndef WF_READ_ROWS_BATCH_H
#define WF_READ_ROWS_BATCH_H

#include "read/rows/block.h"

/* Leaves `batch` NULL if the plan needs its rows one by one. */
wf_status wf_batch_open(wf_row_block *block, wf_error *error);
void wf_batch_close(wf_row_block *block);

/* Reads whole lines from *at on, up to `stop` at most, and moves *at and the block's line past them. Where it
 * does not, *at stays, and the rows that start before *retry are best read one by one. */
wf_status wf_read_batch(wf_row_block *block, const char **at, const char *stop, const char **retry);

/* Learns the codes that these records give to the block's values, so that later blocks come with theirs. */
void wf_batch_learn(wf_row_block *block, const wf_records *all);

#endif
