/* Whether two selections differ by more than the weather's chance. */
#ifndef WF_CORE_VERSUS_DIFFERENCE_H
#define WF_CORE_VERSUS_DIFFERENCE_H

#include "core/base/base.h"

typedef enum wf_side { WF_SIDE_NOW, WF_SIDE_PINNED, WF_SIDES } wf_side;

typedef enum wf_chance { WF_CHANCE_UNTESTED, WF_CHANCE_WITHIN, WF_CHANCE_BEYOND } wf_chance;

typedef struct wf_difference {
    double value[WF_SIDES]; /* NAN where a side has none */
    double change;          /* now less pinned */
    wf_chance chance;
    double standard_error, freedom, margin; /* of the change; NAN if it is untested */
} wf_difference;

/* A figure is the sum of its records' terms over their number. This is one block's part of both. */
typedef struct wf_term_sum {
    double sum, records;
} wf_term_sum;

enum { WF_SEASONS = 4 };

/* One figure in one block of time. */
typedef struct wf_block_terms {
    wf_term_sum side[WF_SIDES];
    int season; /* blocks are measured against those of their season */
} wf_block_terms;

/* With fewer blocks on a side, counted by their worth, the spread is not known well enough for a test. */
#define WF_LEAST_VERSUS_BLOCKS 3.5

/* The chance that any of a group of figures is said to differ when none does. */
#define WF_VERSUS_RISK 0.05

wf_difference wf_untested_difference(double now, double pinned);

/* Tests a difference that is one of `group` looked at together. It stays untested with too few blocks. */
void wf_test_difference(const wf_block_terms *blocks, size_t count, size_t group, wf_difference *difference);

#endif
