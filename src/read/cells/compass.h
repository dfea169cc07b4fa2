/* Compass points. Their letters differ by language: O is west in Spanish and French, but east in German and
 * Swedish. So a column's cells are read in the alphabet that makes sense of most of them. */
#ifndef WF_READ_CELLS_COMPASS_H
#define WF_READ_CELLS_COMPASS_H

#include "read/words/vocabulary.h"

/* How a column's cells fare in each alphabet. All zero is empty. */
typedef struct wf_compass_tally {
    uint16_t cells, between; /* that are points, and of those the ones between two of the four */
    uint16_t points[WF_MAX_ALPHABETS];
    uint8_t cardinals[WF_MAX_ALPHABETS]; /* a bit for each of the four that it found */
    uint32_t readings[WF_MAX_ALPHABETS]; /* a hash of the points, which is equal where alphabets agree */
} wf_compass_tally;

/* Returns whether the cell is a point in any alphabet. */
bool wf_tally_compass(wf_compass_tally *tally, wf_cell cell);
bool wf_is_compass_point(wf_cell cell);

/* A bit for each alphabet that fits the tally best; all of them if it has no point. */
unsigned wf_best_alphabets(const wf_compass_tally *tally);
/* Whether these alphabets all gave the same points. */
bool wf_alphabets_agree(const wf_compass_tally *tally, unsigned alphabets);

/* One of the 16 points, in letters or in words, in the first of the alphabets that can read it. */
bool wf_parse_compass(wf_cell cell, unsigned alphabets, double *direction_deg);

bool wf_is_calm_word(wf_cell cell);

#endif
