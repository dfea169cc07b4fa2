/* Charts as plain data. The functions that fill one accept NULL, which is what a failed allocation leaves. */
#ifndef WF_CHART_PLOT_H
#define WF_CHART_PLOT_H

#include "chart/arena.h"
#include "chart/ink.h"
#include "core/series/selection.h"

typedef enum wf_scale {
    WF_SCALE_NUMBER,
    WF_SCALE_WHOLE,
    WF_SCALE_MONTH, /* 1 to 12 */
    WF_SCALE_TIME   /* seconds, as in calendar.h */
} wf_scale;

/* With low equal to high the axis fits the data. */
typedef struct wf_axis {
    const char *label; /* with its unit */
    wf_scale scale;
    double low, high;
    bool from_zero;
} wf_axis;

typedef enum wf_trace_kind {
    WF_TRACE_LINE, /* a NAN breaks it */
    WF_TRACE_BARS, /* from 0 to y, and `extent` wide about x */
    WF_TRACE_DOTS,
    WF_TRACE_MARKS,
    WF_TRACE_SPANS, /* upright strokes from y to `extent` */
    WF_TRACE_STEPS  /* the tops of bars that are not filled: level at y, and `extent` wide about x */
} wf_trace_kind;

typedef struct wf_point {
    double x, y, extent;
} wf_point;

typedef struct wf_trace {
    wf_arena *arena;
    const char *name; /* NULL: not in the legend */
    wf_trace_kind kind;
    wf_ink ink;
    char mark;      /* of marks, in place of the glyph of their ink; 0 for none */
    bool on_right;  /* it is read against the right-hand axis */
    bool unmarked;  /* a line without its glyph along it */
    bool may_leave; /* the axes need not hold all of it */
    size_t count;
    wf_point *points;
} wf_trace;

static inline bool wf_in_legend(const wf_trace *trace)
{
    return trace->name && trace->count > 0;
}

/* Whether each point covers `extent` about its x. */
static inline bool wf_is_binned(const wf_trace *trace)
{
    return trace->kind == WF_TRACE_BARS || trace->kind == WF_TRACE_STEPS;
}

enum { WF_MAX_TRACES = 16 };

typedef struct wf_range {
    double low, high;
} wf_range;

/* Where a value lies, from 0 at the low end to 1 at the high. */
static inline double wf_part_of(wf_range range, double value)
{
    return (value - range.low) / (range.high - range.low);
}

/* A cursor that the view itself places on the x axis, and a chosen part of that axis. */
typedef struct wf_pointer {
    bool shown, has_span;
    double x;
    wf_range span;
} wf_pointer;

typedef struct wf_plot {
    wf_arena *arena;
    const char *caption; /* of one of several small plots */
    /* The format of a title that states the bins' width, as its one double; static. Such a plot starts with
     * its bars, and all its traces are amounts in a bin. NULL for any other. */
    const char *binned_title;
    wf_axis x, y, right;
    wf_pointer pointer;
    const char *beyond; /* says what lies past the end of the x axis; NULL if nothing does */
    bool has_tail;      /* a narrow screen may leave out the last bars, if they are very low */
    wf_trace misses;    /* bars for a strip under the plot, where there is room; on the scale of y */
    size_t trace_count;
    wf_trace traces[WF_MAX_TRACES]; /* where they meet, the earlier is on top; bars lie under all */
} wf_plot;

wf_trace *wf_add_trace(wf_plot *plot, wf_trace trace);
wf_trace *wf_add_misses(wf_plot *plot, const char *name, wf_ink ink);
void wf_add_point(wf_trace *trace, double x, double y);
void wf_add_extent(wf_trace *trace, double x, double y, double extent);

/* A copy of a plot that has a `binned_title`, with bins `joined` times as wide. Its points are in `arena`. */
wf_plot wf_join_bins(const wf_plot *plot, size_t joined, wf_arena *arena);

typedef struct wf_ranges {
    wf_range x, y, right;
} wf_ranges;

/* What the axes must span to hold `count` plots on one scale; never empty. */
wf_ranges wf_ranges_of(const wf_plot *plots, size_t count);

/* The strip of misses spans this much above 0 and below. It is a round number. */
double wf_reach_of_misses(const wf_plot *plot);

/* Of several small plots, the one whose legend serves them all. */
const wf_plot *wf_fullest_plot(const wf_plot *plots, size_t count);

/* The trace's y at x, or NAN: interpolated along a line, else that of the point which covers x. */
double wf_trace_at(const wf_trace *trace, double x);

enum { WF_PETAL_LAYERS = 4, WF_ROSE_LINES = 6, WF_LABEL_SIZE = 24 };

/* A rose: sector i of n is centred on i * 360/n, clockwise from north. */
typedef struct wf_petals {
    size_t sector_count, layer_count;
    double length[WF_MAX_SECTORS][WF_PETAL_LAYERS]; /* of each layer, from the centre out */
    const char *unit;                               /* of the lengths; static */
    char layer_names[WF_PETAL_LAYERS][WF_LABEL_SIZE];
    char lines[WF_ROSE_LINES][WF_LABEL_SIZE]; /* shown beside it */
    double outline[WF_MAX_SECTORS];           /* the petals of another selection, which are not filled */
    char outline_name[WF_LABEL_SIZE];         /* empty without one */
} wf_petals;

double wf_longest_petal(const wf_petals *petals);
wf_ink wf_layer_ink(const wf_petals *petals, size_t layer);

/* A map of values, shaded from low to high. NAN is a blank. */
typedef struct wf_heat {
    size_t row_count, column_count;
    char (*row_names)[WF_LABEL_SIZE], (*column_names)[WF_LABEL_SIZE];
    double *values; /* row by row */
    wf_range range; /* with low equal to high: that of the values */
    int decimals;
    bool low_is_warm;          /* low values call for attention */
    const char *unit, *across; /* static; `across` names the columns */
} wf_heat;

wf_range wf_heat_range(const wf_heat *heat);
size_t wf_heat_step(wf_range range, double value);

#endif
