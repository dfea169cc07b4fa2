/* Draws each kind of block in a rectangle of a grid. */
#ifndef WF_CHART_DRAW_DRAW_H
#define WF_CHART_DRAW_DRAW_H

#include "chart/draw/grid.h"
#include "chart/page.h"

/* Where a person is in the focused block. Drawing keeps it in range and in sight. */
typedef struct wf_cursor {
    int row, top;     /* of a table */
    int column, left; /* among its shown columns */
    int sorted;       /* 1 + the column that it is sorted by; 0 for the view's own order */
    bool descending;
    int point;          /* 1 + the point of a plot's first trace; 0 for none */
    int scroll;         /* of a page that is taller than its place */
    wf_rect rows_shown; /* set by drawing */
    char status[256];   /* set by drawing: the values at the point, or the position in the table */
} wf_cursor;

/* `cursor` is NULL for a block without the focus. A plot with a `binned_title` has its bins joined until each
 * bar gets a column. Returns the bins to a bar, which is 1 for any other plot. */
size_t wf_draw_plot(wf_grid *grid, wf_rect rect, const wf_plot *plot, wf_cursor *cursor);

void wf_draw_panels(wf_grid *grid, wf_rect rect, const wf_plot *plots, size_t count);
void wf_draw_rose(wf_grid *grid, wf_rect rect, const wf_petals *petals);
void wf_draw_heat(wf_grid *grid, wf_rect rect, const wf_heat *heat);
void wf_draw_table(wf_grid *grid, wf_rect rect, const wf_table *table, wf_cursor *cursor);

void wf_draw_strip(wf_grid *grid, wf_rect line, const wf_strip_key *key, const wf_strip_slice *strip);
void wf_draw_strip_dates(wf_grid *grid, wf_rect rect, const wf_strip_key *key);
/* Returns its lines, which are none for a NULL key. */
int wf_draw_strip_legend(wf_grid *grid, wf_rect rect, const wf_strip_key *key, bool draw);

/* The whole table, with the columns that don't fit repeated below. Returns its lines. */
int wf_draw_folded_table(wf_grid *grid, wf_rect rect, const wf_table *table, bool draw);

/* Paragraphs, or a record's facts. Returns the lines; with `draw` false it only counts. */
int wf_draw_prose(wf_grid *grid, wf_rect rect, const wf_block *block, bool draw);

/* The widths at which nothing is cut or wrapped. */
int wf_table_width(const wf_grid *grid, const wf_table *table);
int wf_prose_width(const wf_grid *grid, const wf_block *block);

int wf_table_header_lines(const wf_table *table);

#endif
