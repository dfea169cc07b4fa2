/* Classes of speed that cannot alias: each edge lies midway between two speeds that the instrument can
 * record. They do not depend on the histogram's bins, and hub height stretches them with the speeds. */
#ifndef WF_CORE_FIT_JUDGEMENT_CELLS_H
#define WF_CORE_FIT_JUDGEMENT_CELLS_H

#include "core/fit/distribution.h"
#include "core/fit/sample.h"

enum { WF_MOST_CELLS = 48 };

/* Of the non-calm records. The first cell starts at 0, and the last has no end. */
typedef struct wf_cells {
    size_t size;
    double upper_ms[WF_MOST_CELLS];
    double share[WF_MOST_CELLS];
    double mean_cube[WF_MOST_CELLS];
} wf_cells;

void wf_cells_of(const wf_sample *sample, wf_cells *cells);

/* The share that the model gives to each cell, given that it is not calm. */
void wf_cell_shares(const wf_cells *cells, const wf_model *model, double shares[WF_MOST_CELLS]);

#endif
