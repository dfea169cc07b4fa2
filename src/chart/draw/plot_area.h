/* The inside of a plot, which whole plots and small panels share. */
#ifndef WF_CHART_DRAW_PLOT_AREA_H
#define WF_CHART_DRAW_PLOT_AREA_H

#include "chart/draw/draw.h"

/* An upright axis whose ticks fall on whole rows. */
typedef struct wf_ladder {
    wf_range range;
    double step;
    int rows_per_step;
    const char *suffix; /* of each tick's label */
    int label_width;
} wf_ladder;

/* An axis whose whole label is a per cent sign carries it on its ticks. */
wf_ladder wf_ladder_for(wf_range range, int rows, const char *label);

typedef struct wf_plot_area {
    wf_rect rect; /* the axes run just left of it and just under it */
    wf_range x;
    bool open;   /* the data runs on past the end of x */
    bool binned; /* x is that of bars, which may reach under 0 where no value does */
    bool abuts;  /* another area's axis follows at once, whose first label needs room */
    wf_ladder y, right;
} wf_plot_area;

static inline bool wf_is_marked_line(const wf_trace *trace)
{
    return trace->kind == WF_TRACE_LINE && !trace->unmarked;
}

void wf_draw_traces(wf_grid *grid, const wf_plot_area *area, const wf_plot *plot);
void wf_draw_left_axis(wf_grid *grid, const wf_plot_area *area, bool labelled);
void wf_draw_right_axis(wf_grid *grid, const wf_plot_area *area);

/* The axis's own label takes the right end of the ticks' row; `label` NULL leaves the row out. */
void wf_draw_bottom_axis(wf_grid *grid, const wf_plot_area *area, wf_scale scale, const char *label);

int wf_column_of(const wf_plot_area *area, double x);

/* plot_bars.c. Columns and rows count from the area's top left corner. */
void wf_draw_bars(wf_grid *grid, const wf_plot_area *area, const wf_trace *bars);
bool wf_is_gap_column(const wf_plot_area *area, const wf_trace *bars, int column);

/* For these two `bars` may be NULL. The columns are whole ones; the row is -1 where no bar stands. */
int wf_columns_a_bar(const wf_plot_area *area, const wf_trace *bars);
int wf_tip_row(const wf_plot_area *area, const wf_trace *bars, int column);

/* A line of caption, then an even number of rows, in line with the area above. */
void wf_draw_misses(wf_grid *grid, wf_rect rect, const wf_plot_area *above, const wf_plot *plot);

/* plot_legend.c. The legend's entries one after another, from `x` on the first line. Returns the lines. */
int wf_draw_legend_lines(wf_grid *grid, wf_rect rect, int x, const wf_plot *plot, bool draw);

/* The entries one under another in a free corner. False if there is none. */
bool wf_draw_legend_box(wf_grid *grid, wf_rect rect, const wf_plot *plot);

#endif
