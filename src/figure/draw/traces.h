/* A plot's traces, each in a style that does not rest on colour. */
#ifndef WF_FIGURE_DRAW_TRACES_H
#define WF_FIGURE_DRAW_TRACES_H

#include "figure/draw/axes.h"
#include "figure/draw/legend.h"

/* Where a plot lies, and what its axes span. */
typedef struct wf_plotting {
    wf_area area;
    wf_ranges ranges;
    bool small; /* one of several panels */
} wf_plotting;

void wf_paint_traces(wf_scene *scene, const wf_plotting *frame, const wf_plot *plot);
void wf_paint_misses(wf_scene *scene, const wf_plotting *frame, const wf_trace *misses);

/* Where the upright axis has both signs. */
void wf_paint_zero_line(wf_scene *scene, const wf_plotting *frame);

wf_legend wf_legend_of(const wf_plotting *frame, const wf_plot *plot);

/* Whether no trace enters this part of the plot. */
bool wf_is_clear_of_traces(const wf_plotting *frame, const wf_plot *plot, wf_area part);

#endif
