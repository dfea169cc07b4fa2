/* Text in a scene: how long it is, and how it is made to fit. Lengths are Helvetica's, which Arial and
 * Liberation Sans share, so that a layout needs no font and is the same in every format. */
#ifndef WF_FIGURE_LETTERING_H
#define WF_FIGURE_LETTERING_H

#include "figure/scene.h"

#define WF_FONTS "Helvetica,Arial,Liberation Sans,sans-serif"

/* In parts of the type's size: from one line to the next, and from a baseline to the top and the middle of a
 * digit. */
#define WF_LEADING 1.25
#define WF_ASCENT 0.9
#define WF_HALF_DIGIT 0.35

static inline wf_type wf_plain_type(wf_anchor anchor)
{
    return (wf_type){.size = WF_EM, .tone = wf_solid(WF_INK_PLAIN), .anchor = anchor};
}

/* For notes. It is 6 points in the smallest figure, which is the least that journals take. */
static inline wf_type wf_small_type(wf_anchor anchor)
{
    return (wf_type){.size = WF_EM * 6 / 7, .tone = wf_solid(WF_INK_PLAIN), .anchor = anchor};
}

/* A copy in the scene that any format can hold: on one line, with single spaces, and '?' for what is no
 * character. NULL gives "". */
const char *wf_fair_copy(wf_scene *scene, const char *text);

double wf_length_of(wf_type type, const char *text);

/* A fair copy that loses its middle if it is longer than `room`. */
const char *wf_shortened(wf_scene *scene, wf_type type, const char *text, double room);

void wf_letter(wf_scene *scene, wf_type type, wf_xy at, const char *text);

enum { WF_MOST_LINES = 4 };

typedef struct wf_wrapped {
    wf_type type;
    size_t count;
    const char *lines[WF_MOST_LINES];
    double depth; /* of all its lines */
} wf_wrapped;

/* Broken at spaces. What is left for the last line is shortened. */
wf_wrapped wf_wrapped_to(wf_scene *scene, wf_type type, const char *text, double room);

/* `corner` has the anchor and the top of the first line, which for upright text is its left side. */
void wf_letter_lines(wf_scene *scene, const wf_wrapped *wrapped, wf_xy corner);

#endif
