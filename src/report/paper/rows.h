/* Lists of facts and maps of values, recast as tables of rows, which is all that a markup has to print. */
#ifndef WF_REPORT_PAPER_ROWS_H
#define WF_REPORT_PAPER_ROWS_H

#include "chart/page.h"

/* The block's own table, or a new one in `scratch`. NULL for a block that makes none, and without memory. */
const wf_table *wf_rows_of(const wf_block *block, wf_page *scratch);

/* The name under which --table finds the block; may be NULL. */
const char *wf_path_of(const wf_block *block);

#endif
