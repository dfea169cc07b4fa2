/* A drawing as plain data: shapes and lines of text, which svg.c and print.c each put on their own surface.
 * Lengths are in twelfths of the type size, and y runs down. A failed allocation is left in the arena. */
#ifndef WF_FIGURE_SCENE_H
#define WF_FIGURE_SCENE_H

#include "chart/arena.h"
#include "chart/ink.h"

#define WF_EM 12.0
#define WF_POINT_MM (25.4 / 72)

typedef struct wf_xy {
    double x, y;
} wf_xy;

typedef struct wf_area {
    double left, top, right, bottom;
} wf_area;

/* All zero paints nothing. */
typedef struct wf_tone {
    wf_ink ink;
    double strength; /* from 0 to 1 */
    bool blank;      /* the white of the paper; nothing on a web page, whose ground is not known */
} wf_tone;

enum { WF_MOST_DASHES = 6 };

typedef struct wf_brush {
    wf_tone fill, stroke;
    double width;
    bool round_ends;
    double dashes[WF_MOST_DASHES]; /* drawn and skipped in turn, up to the first 0 */
} wf_brush;

typedef enum wf_verb { WF_MOVE, WF_LINE, WF_CURVE, WF_CLOSE } wf_verb;

typedef struct wf_path_step {
    wf_verb verb;
    wf_xy to, controls[2]; /* a curve is a cubic */
} wf_path_step;

typedef enum wf_anchor { WF_AT_START, WF_AT_MIDDLE, WF_AT_END } wf_anchor;

typedef struct wf_type {
    double size;
    wf_tone tone;
    wf_anchor anchor;
    bool bold, upright; /* upright text reads from the bottom up */
} wf_type;

/* A line of text if it has any, else a shape. */
typedef struct wf_element {
    const char *text; /* valid UTF-8, without control codes */
    wf_type type;
    wf_xy at;      /* on the baseline */
    double length; /* that the text was given */
    wf_brush brush;
    size_t step_count;
    wf_path_step *steps;
} wf_element;

typedef struct wf_scene {
    wf_arena arena;
    bool on_paper; /* else it is part of a web page, which may be light or dark */
    bool cramped;  /* the chart did not fit the size that was asked for */
    double width, height;
    double unit_pt;
    const char *title, *description; /* for the file's own record; may be NULL */
    size_t count;
    wf_element *elements; /* the later is on top */
} wf_scene;

void wf_scene_free(wf_scene *scene);
void wf_add_element(wf_scene *scene, wf_element element);

/* The other functions add to the shape that was begun last. */
void wf_begin_shape(wf_scene *scene, wf_brush brush);
void wf_move_to(wf_scene *scene, double x, double y);
void wf_line_to(wf_scene *scene, double x, double y);
void wf_close_path(wf_scene *scene);
void wf_add_segment(wf_scene *scene, wf_xy from, wf_xy to);
void wf_add_rectangle(wf_scene *scene, wf_area area);
void wf_add_circle(wf_scene *scene, wf_xy centre, double radius);

/* Bearings are in radians, clockwise from the top. An arc starts where the path stands. */
wf_xy wf_spot_toward(wf_xy centre, double radius, double bearing);
void wf_arc_to(wf_scene *scene, wf_xy centre, double radius, double from, double to);

static inline wf_tone wf_tint(wf_ink ink, double strength)
{
    return (wf_tone){.ink = ink, .strength = strength};
}

static inline wf_tone wf_solid(wf_ink ink)
{
    return wf_tint(ink, 1);
}

typedef struct wf_colour {
    uint32_t rgb;
    double opacity; /* 0 or 1 on paper, as printers ask */
    bool of_text;   /* on a web page: that of the text around, in place of `rgb` */
} wf_colour;

wf_colour wf_colour_of(const wf_scene *scene, wf_tone tone);
size_t wf_count_dashes(const wf_brush *brush);

#endif
