/* What a channel's short cells were read as. An instrument has few digits, so nearly every cell of a long
 * record has been seen before, and looking it up takes a fraction of the time that reading it does. */
#ifndef WF_READ_ROWS_KNOWN_CELLS_H
#define WF_READ_ROWS_KNOWN_CELLS_H

#include "read/cells/number.h"
#include "read/records/records.h"

enum { WF_LONGEST_KNOWN_CELL = 7 };

typedef struct wf_known_cell {
    uint64_t key; /* 0 while the place is free */
    wf_slot value;
    uint16_t code; /* of a real value among the packed records; 0 while it has none */
} wf_known_cell;

/* All zero before it is opened. */
typedef struct wf_known_cells {
    unsigned shift; /* takes a hash to a place */
    wf_known_cell *places;
    uint16_t *filled; /* the places in use, oldest first */
    size_t count, coded;
} wf_known_cells;

/* Close it also after a failure. */
wf_status wf_known_cells_open(wf_known_cells *known, wf_error *error);
void wf_known_cells_close(wf_known_cells *known);

/* The cell must not be too long. Its key has its bytes and the one that ends it, which is never 0 and so
 * tells the length. */
static inline uint64_t wf_cell_key(wf_cell cell)
{
    static const uint64_t own_bits[WF_LONGEST_KNOWN_CELL + 1] = {
        0xFF, 0xFFFF, 0xFFFFFF, 0xFFFFFFFF, 0xFFFFFFFFFF, 0xFFFFFFFFFFFF, 0xFFFFFFFFFFFFFF, UINT64_MAX};
    return wf_load_word(cell.text) & own_bits[cell.size];
}

/* Where the search for a key begins, and mostly ends. */
static inline wf_known_cell *wf_first_place(wf_known_cell *places, unsigned shift, uint64_t key)
{
    return &places[key * UINT64_C(0x9E3779B97F4A7C15) >> shift];
}

/* The place that has the key, or else the free one that it would get. */
static inline wf_known_cell *wf_place_of(const wf_known_cells *known, uint64_t key)
{
    wf_known_cell *place = wf_first_place(known->places, known->shift, key);
    while (place->key != key && place->key != 0)
        place++;
    return place;
}

/* Adds a new key, unless enough are known. That may move the places. */
void wf_learn_cell(wf_known_cells *known, uint64_t key, wf_slot value);

/* Gives the values that were learnt since the last call their codes. */
void wf_learn_codes(wf_known_cells *known, wf_coder *coder);

#endif
