/* Dots finer than a cell: 2 by 4 in braille, 2 by 2 in blocks, and the cell itself in ASCII. */
#ifndef WF_CHART_DRAW_CANVAS_H
#define WF_CHART_DRAW_CANVAS_H

#include "chart/draw/grid.h"

typedef struct wf_canvas_cell {
    uint8_t dots;
    wf_ink ink;
    wf_rune mark;  /* takes the place of the dots; 0 for none */
    bool lettered; /* the mark is a trace's own letter, which the glyph of a line must not hide */
} wf_canvas_cell;

typedef struct wf_canvas {
    wf_grid *grid;
    wf_rect rect;
    int across, down;  /* dots in a cell */
    int width, height; /* in dots */
    wf_canvas_cell *cells;
} wf_canvas;

/* False for an empty rectangle, or without memory. */
bool wf_canvas_open(wf_canvas *canvas, wf_grid *grid, wf_rect rect);

/* Draws the canvas on its grid, over any bars that are there, and frees it. */
void wf_canvas_close(wf_canvas *canvas);

/* Positions are in dots from the top left corner. The last ink in a cell wins. */
void wf_canvas_dot(wf_canvas *canvas, double x, double y, wf_ink ink);
void wf_canvas_line(wf_canvas *canvas, double x, double y, double to_x, double to_y, wf_ink ink);
void wf_canvas_mark(wf_canvas *canvas, double x, double y, wf_ink ink);

/* NULL off the canvas. */
wf_canvas_cell *wf_canvas_cell_at(const wf_canvas *canvas, double x, double y);

/* The glyph of an ink's curve on this grid. */
wf_rune wf_mark_rune(const wf_grid *grid, wf_ink ink);

/* A full block but for a hairline on its right. */
enum { WF_PARTED_BLOCK = 0x2589 };

/* A cell of a bar that is `eighths` full from below, or with negative `eighths` from above. */
wf_rune wf_bar_rune(const wf_grid *grid, int eighths);

/* Darker for a higher step of the ramp, so that it reads without colour. */
wf_rune wf_shade_rune(const wf_grid *grid, size_t step);

#endif
