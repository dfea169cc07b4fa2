/* Cells that hold more than one value. */
#ifndef WF_READ_CELLS_PART_H
#define WF_READ_CELLS_PART_H

#include "read/cells/cell.h"

/* The halves of a wind written as "NE 12", "12 km/h NE", "270/05" or "27005KT". Lower numbers count the items
 * between commas, from 1. */
enum { WF_SPEED_PART = 100, WF_DIRECTION_PART };

/* False if the cell is no such wind. */
bool wf_split_wind(wf_cell cell, wf_cell *speed, wf_cell *direction);

/* `part` is not 0. A wind that has no halves, such as "calm", stands for both. */
wf_cell wf_cell_part(wf_cell cell, unsigned part);

#endif
