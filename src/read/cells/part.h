/* Cells that hold more than one value. */
#ifndef WF_READ_CELLS_PART_H
#define WF_READ_CELLS_PART_H

#include "read/text/cell.h"

/* Part numbers for the speed and the direction of a wind in one cell, as "NE 12", "12 km/h NE", "270/05" or
 * "27005KT". A lower part number means the item at that place between commas, from 1. */
enum { WF_SPEED_PART = 100, WF_DIRECTION_PART };

/* False if the cell is no such wind. */
bool wf_split_wind(wf_cell cell, wf_cell *speed, wf_cell *direction);

/* `part` must not be 0. A wind that cannot be split, such as "calm", is returned whole for both speed and
 * direction. */
wf_cell wf_cell_part(wf_cell cell, unsigned part);

#endif
