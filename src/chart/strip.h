/* Strips of time beside the rows of a table, which show when each has values, and what marks them. */
#ifndef WF_CHART_STRIP_H
#define WF_CHART_STRIP_H

#include "chart/plot.h"

typedef struct wf_shade {
    const char *name; /* static */
    char mark;        /* in ASCII; those after WF_SHADE_MISSING show it in every look */
    wf_ink ink;
} wf_shade;

enum { WF_SHADE_GOOD, WF_SHADE_PATCHY, WF_SHADE_MISSING, WF_FIRST_MARKED_SHADE, WF_MAX_SHADES = 20 };

/* What the strips of a table have in common. */
typedef struct wf_strip_key {
    wf_range time_s;
    size_t slice_count, shade_count;
    wf_shade shades[WF_MAX_SHADES]; /* the legend */
} wf_strip_key;

typedef struct wf_strip_slice {
    float missing; /* the share of it without values */
    uint8_t shade; /* a marked one, or 0 */
} wf_strip_slice;

/* With the shades of good and missing values. NULL without memory. */
wf_strip_key *wf_new_strip_key(wf_arena *arena, wf_range time_s, size_t slice_count);

/* Its number in the legend, to which it is added unless its mark is there. */
uint8_t wf_shade_number(wf_strip_key *key, wf_shade shade);

/* What one of `columns` equal parts of a strip shows. Any marked slice shows, however short; of several
 * shades, the one that is rarest in the strip. */
size_t wf_strip_shade(const wf_strip_key *key, const wf_strip_slice *strip, size_t column, size_t columns);

#endif
