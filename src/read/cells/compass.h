/* Compass points. O is west in Spanish, Portuguese, French and Italian, but east in German and Dutch. */
#ifndef WF_READ_CELLS_COMPASS_H
#define WF_READ_CELLS_COMPASS_H

#include "read/cells/cell.h"

/* The letters seen in a column. They tell whether its O is east (Ost) or west (oeste, ouest). */
typedef enum wf_compass_letter { WF_SAW_EAST = 1, WF_SAW_WEST = 2, WF_SAW_O = 4 } wf_compass_letter;

/* One of the 16 points, in letters or in words. Adds to `letters`. */
bool wf_parse_compass(wf_cell cell, bool o_is_east, double *direction_deg, unsigned *letters);

bool wf_is_calm_word(wf_cell cell);

#endif
