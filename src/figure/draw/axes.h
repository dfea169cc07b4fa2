/* Axes with round ticks whose labels keep apart. */
#ifndef WF_FIGURE_DRAW_AXES_H
#define WF_FIGURE_DRAW_AXES_H

#include "chart/ticks.h"
#include "figure/lettering.h"

/* What the ticks and labels of a level axis take under it. */
#define WF_TICKS_DEPTH (1.6 * WF_EM)

typedef struct wf_ruler {
    wf_range range;
    wf_ticks ticks;
    double breadth; /* that an upright one takes beside the plot */
} wf_ruler;

static inline double wf_x_in(wf_area area, wf_range range, double value)
{
    return area.left + wf_part_of(range, value) * (area.right - area.left);
}

static inline double wf_y_in(wf_area area, wf_range range, double value)
{
    return area.bottom - wf_part_of(range, value) * (area.bottom - area.top);
}

static inline wf_brush wf_axis_brush(void)
{
    return (wf_brush){.stroke = wf_solid(WF_INK_PLAIN), .width = 0.8};
}

static inline wf_brush wf_grid_brush(void)
{
    return (wf_brush){.stroke = wf_tint(WF_INK_PLAIN, 0.14), .width = 0.6};
}

wf_ruler wf_level_ruler(wf_scale scale, wf_range range, double length);

/* Its range is widened to end on ticks, unless the axis fixes it. */
wf_ruler wf_upright_ruler(const wf_axis *axis, wf_range range, double length);

/* With ticks at 0 and at `reach` on either side. */
wf_ruler wf_signed_ruler(double reach);

/* Along the area's bottom. A label that would leave `bounds` is left out; for none, give an empty range. */
void wf_draw_level_axis(wf_scene *scene, wf_area area, const wf_ruler *ruler, wf_range bounds);

/* An arrow ends an axis that the data runs past. */
void wf_draw_open_end(wf_scene *scene, wf_xy end);

typedef enum wf_upright_place { WF_ON_LEFT, WF_ON_LEFT_BARE, WF_ON_RIGHT } wf_upright_place;

void wf_draw_upright_axis(wf_scene *scene, wf_area area, const wf_ruler *ruler, wf_upright_place place);

/* Level lines at the ticks, which pass round `spared`. */
void wf_draw_grid_lines(wf_scene *scene, wf_area area, const wf_ruler *ruler, wf_area spared);

/* The name of an upright axis that is so long. */
wf_wrapped wf_upright_name(wf_scene *scene, const char *name, double length);

#endif
