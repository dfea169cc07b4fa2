#include "chart/strip.h"

/* Nearly every record has a few gaps, which would mottle every strip. */
#define LEAST_PATCHY_SHARE 0.05
#define LEAST_MISSING_SHARE 0.95

wf_strip_key *wf_new_strip_key(wf_arena *arena, wf_range time_s, size_t slice_count)
{
    wf_strip_key *key = wf_arena_take(arena, sizeof *key);
    if (key)
        *key = (wf_strip_key){.time_s = time_s,
                              .slice_count = slice_count,
                              .shade_count = WF_FIRST_MARKED_SHADE,
                              .shades = {[WF_SHADE_GOOD] = {"good", '=', WF_INK_BAR},
                                         [WF_SHADE_PATCHY] = {"gaps", '-', WF_INK_BAR},
                                         [WF_SHADE_MISSING] = {"missing", '.', WF_INK_FAINT}}};
    return key;
}

uint8_t wf_shade_number(wf_strip_key *key, wf_shade shade)
{
    size_t at = WF_FIRST_MARKED_SHADE;
    while (at < key->shade_count && key->shades[at].mark != shade.mark)
        at++;
    if (at == key->shade_count && at < WF_MAX_SHADES)
        key->shades[key->shade_count++] = shade;
    return (uint8_t)(at < WF_MAX_SHADES ? at : 0);
}

static size_t count_slices(const wf_strip_key *key, const wf_strip_slice *strip, size_t shade)
{
    size_t count = 0;
    for (size_t s = 0; s < key->slice_count; s++)
        count += strip[s].shade == shade;
    return count;
}

size_t wf_strip_shade(const wf_strip_key *key, const wf_strip_slice *strip, size_t column, size_t columns)
{
    const size_t first = column * key->slice_count / columns,
                 next = (column + 1) * key->slice_count / columns;
    const size_t end = next > first ? next : first + 1;
    size_t marked = 0;
    double missing = 0;
    for (size_t s = first; s < end; s++) {
        missing += strip[s].missing / (double)(end - first);
        if (strip[s].shade && strip[s].shade != marked &&
            (!marked || count_slices(key, strip, strip[s].shade) < count_slices(key, strip, marked)))
            marked = strip[s].shade;
    }
    return marked                           ? marked
           : missing >= LEAST_MISSING_SHARE ? WF_SHADE_MISSING
           : missing >= LEAST_PATCHY_SHARE  ? WF_SHADE_PATCHY
                                            : WF_SHADE_GOOD;
}
