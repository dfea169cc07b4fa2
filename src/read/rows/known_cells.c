#include "read/rows/known_cells.h"

/* A table with more places would no longer stay in a core's own cache. It grows when a quarter of them are
 * filled, and the largest may be half filled. */
enum { FEWEST_BITS = 8, MOST_BITS = 14, MOST_KNOWN = 1 << (MOST_BITS - 1) };

static size_t most_in(unsigned bits)
{
    return bits < MOST_BITS ? ((size_t)1 << bits) / 4 : MOST_KNOWN;
}

/* Room for all keys follows the last place, so that no search needs to wrap. */
static wf_known_cell *new_places(unsigned bits)
{
    return calloc(((size_t)1 << bits) + most_in(bits), sizeof(wf_known_cell));
}

wf_status wf_known_cells_open(wf_known_cells *known, wf_error *error)
{
    *known = (wf_known_cells){.shift = 64 - FEWEST_BITS,
                              .places = new_places(FEWEST_BITS),
                              .filled = malloc(MOST_KNOWN * sizeof *known->filled)};
    return known->places && known->filled ? WF_OK : wf_out_of_memory(error);
}

void wf_known_cells_close(wf_known_cells *known)
{
    free(known->places);
    free(known->filled);
    *known = (wf_known_cells){0};
}

static uint16_t put_in_place(const wf_known_cells *known, wf_known_cell cell)
{
    wf_known_cell *place = wf_place_of(known, cell.key);
    *place = cell;
    return (uint16_t)(place - known->places);
}

static bool grow(wf_known_cells *known, unsigned bits)
{
    wf_known_cell *old = known->places, *places = bits <= MOST_BITS ? new_places(bits) : NULL;
    if (!places)
        return false;
    known->places = places;
    known->shift = 64 - bits;
    for (size_t i = 0; i < known->count; i++)
        known->filled[i] = put_in_place(known, old[known->filled[i]]);
    free(old);
    return true;
}

void wf_learn_cell(wf_known_cells *known, uint64_t key, wf_slot value)
{
    const unsigned bits = 64 - known->shift;
    if (known->count < most_in(bits) || grow(known, bits + 1))
        known->filled[known->count++] = put_in_place(known, (wf_known_cell){.key = key, .value = value});
}

void wf_learn_codes(wf_known_cells *known, wf_coder *coder)
{
    for (; known->coded < known->count; known->coded++) {
        wf_known_cell *place = &known->places[known->filled[known->coded]];
        place->code = wf_code_of(coder, place->value.real);
    }
}
