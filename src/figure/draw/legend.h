/* Legends, and the symbols that tell traces apart without colour. */
#ifndef WF_FIGURE_DRAW_LEGEND_H
#define WF_FIGURE_DRAW_LEGEND_H

#include "figure/lettering.h"

/* The first WF_CURVES are those of the screen's curves. */
typedef enum wf_symbol {
    WF_SYMBOL_NONE,
    WF_SYMBOL_DISC,
    WF_SYMBOL_DIAMOND,
    WF_SYMBOL_TRIANGLE,
    WF_SYMBOL_SQUARE,
    WF_SYMBOL_WEDGE,
    WF_SYMBOL_RING,
    WF_SYMBOL_CROSS,
    WF_SYMBOL_PLUS,
    WF_SYMBOL_DASH,
    WF_SYMBOL_SLASH,
    WF_SYMBOL_STROKE,
    WF_SYMBOL_DOT
} wf_symbol;

typedef struct wf_marker {
    wf_symbol symbol;
    wf_tone tone;
    double radius;
    bool hollow;
} wf_marker;

/* Begins a shape for any number of the one marker. */
void wf_begin_markers(wf_scene *scene, wf_marker marker);
void wf_add_marker(wf_scene *scene, wf_marker marker, wf_xy at);

/* With no patch, line or marker it is a remark. */
typedef struct wf_legend_entry {
    const char *name;
    wf_brush patch, line;
    double patch_part; /* of its full height, from the bottom; 0 for no patch */
    wf_marker marker;
    char letter; /* on the patch */
} wf_legend_entry;

enum { WF_MOST_ENTRIES = 24 };

typedef struct wf_legend {
    size_t count;
    wf_legend_entry entries[WF_MOST_ENTRIES];
} wf_legend;

void wf_add_entry(wf_legend *legend, wf_legend_entry entry);

/* The width and height of its entries, one under another. */
wf_xy wf_size_of_column(const wf_legend *legend);
void wf_draw_legend_column(wf_scene *scene, const wf_legend *legend, wf_xy corner);

/* In rows of at most this width. */
double wf_depth_of_rows(const wf_legend *legend, double width);
void wf_draw_legend_rows(wf_scene *scene, const wf_legend *legend, wf_xy corner, double width);

#endif
