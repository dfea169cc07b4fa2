#include "read/cells/compass.h"

#include "read/text/fold.h"

enum {
    MAX_NAME_BYTES = 128,
    LONGEST_PART = 24,
    MAX_PARTS = 3,
    CARDINALS = 4,
    POINTS = 16,
    MOST_TALLIED = 256
};

/* The parts of a point's name, as north, north and west. Words that only lead up to it are left out. */
typedef struct point_name {
    size_t count;
    const wf_sense *parts[MAX_PARTS];
    unsigned alphabets; /* that know every part */
} point_name;

static unsigned alphabets_of(const wf_sense *sense)
{
    return sense->cardinals[0] | sense->cardinals[1] | sense->cardinals[2] | sense->cardinals[3];
}

/* Tries the longest parts first: "noroeste" is nor and oeste, but "nordost" is nord and ost. */
static bool take_parts(wf_cell key, point_name *name)
{
    if (key.size == 0)
        return name->count > 0;
    for (size_t size = wf_min_size(key.size, LONGEST_PART); size > 0; size--) {
        const wf_sense *sense = wf_look_up((wf_cell){key.text, size});
        point_name longer = *name;
        if (!wf_sense_in(sense, WF_LIST_BESIDE_POINT)) {
            longer.alphabets &= alphabets_of(sense);
            if (!longer.alphabets || longer.count == MAX_PARTS)
                continue;
            longer.parts[longer.count++] = sense;
        }
        if (take_parts(wf_cell_after(key, size), &longer)) {
            *name = longer;
            return true;
        }
    }
    return false;
}

static bool take_name(wf_cell cell, unsigned alphabets, point_name *name)
{
    char text[MAX_NAME_BYTES], key[MAX_NAME_BYTES];
    *name = (point_name){.alphabets = alphabets};
    if (cell.size >= sizeof text)
        return false;
    wf_cell_copy(text, sizeof text, cell);
    return take_parts((wf_cell){key, wf_fold_key(key, sizeof key, text)}, name);
}

/* The order of the parts does not matter, as Chinese says west-north. Returns POINTS if they make none. */
static unsigned point_of(const point_name *name, unsigned alphabet, unsigned *cardinals)
{
    unsigned counts[CARDINALS] = {0};
    for (size_t i = 0; i < name->count; i++)
        for (size_t c = 0; c < CARDINALS; c++)
            counts[c] += name->parts[i]->cardinals[c] >> alphabet & 1U;
    for (unsigned c = 0; c < CARDINALS; c++) {
        const unsigned own = counts[c], next = counts[(c + 1) % CARDINALS];
        *cardinals = 1U << c | (next ? 1U << (c + 1) % CARDINALS : 0);
        if (own > 0 && own + next == name->count && (next > 0 || own == 1))
            return 4 * c + (next == 0 ? 0 : 2 + next - own);
    }
    return POINTS;
}

bool wf_parse_compass(wf_cell cell, unsigned alphabets, double *direction_deg)
{
    point_name name;
    const bool named = take_name(cell, alphabets, &name);
    for (unsigned alphabet = 0, cardinals; named && alphabet < WF_MAX_ALPHABETS; alphabet++) {
        const unsigned point =
            name.alphabets >> alphabet & 1 ? point_of(&name, alphabet, &cardinals) : POINTS;
        *direction_deg = 360.0 / POINTS * point;
        if (point < POINTS)
            return true;
    }
    return false;
}

bool wf_is_compass_point(wf_cell cell)
{
    double direction_deg;
    return wf_parse_compass(cell, ~0U, &direction_deg);
}

bool wf_tally_compass(wf_compass_tally *tally, wf_cell cell)
{
    point_name name;
    if (tally->cells == MOST_TALLIED)
        return wf_is_compass_point(cell);
    const bool named = take_name(cell, ~0U, &name);
    bool found = false;
    for (unsigned alphabet = 0, cardinals; named && alphabet < WF_MAX_ALPHABETS; alphabet++) {
        const unsigned point =
            name.alphabets >> alphabet & 1 ? point_of(&name, alphabet, &cardinals) : POINTS;
        if (point == POINTS)
            continue;
        found = true;
        tally->points[alphabet]++;
        tally->cardinals[alphabet] |= (uint8_t)cardinals;
        tally->readings[alphabet] = tally->readings[alphabet] * 31 + point;
    }
    tally->cells += found;
    if (found && name.count > 1)
        tally->between++;
    return found;
}

/* Of two that read as many cells, the better finds more sides: beside W, O is no second west. */
static unsigned merit_of(const wf_compass_tally *tally, unsigned alphabet)
{
    return tally->points[alphabet] * (CARDINALS + 1U) +
           (unsigned)__builtin_popcount(tally->cardinals[alphabet]);
}

unsigned wf_best_alphabets(const wf_compass_tally *tally)
{
    unsigned best = 0, alphabets = 0;
    for (unsigned alphabet = 0; alphabet < WF_MAX_ALPHABETS; alphabet++) {
        const unsigned merit = merit_of(tally, alphabet);
        alphabets = (merit > best ? 0 : alphabets) | (merit >= best ? 1U << alphabet : 0);
        best = merit > best ? merit : best;
    }
    return alphabets;
}

bool wf_alphabets_agree(const wf_compass_tally *tally, unsigned alphabets)
{
    const uint32_t first = tally->readings[__builtin_ctz(alphabets)];
    for (unsigned alphabet = 0; alphabet < WF_MAX_ALPHABETS; alphabet++)
        if (alphabets >> alphabet & 1 && tally->readings[alphabet] != first)
            return false;
    return true;
}

bool wf_is_calm_word(wf_cell cell)
{
    return wf_is_listed(cell, WF_LIST_CALM);
}
