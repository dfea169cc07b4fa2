/* Arranges a page's blocks on a grid. */
#ifndef WF_CHART_DRAW_LAYOUT_H
#define WF_CHART_DRAW_LAYOUT_H

#include "chart/draw/draw.h"

/* In frames that share the rectangle; what is too tall for it scrolls. */
void wf_layout_screen(wf_grid *grid, wf_rect rect, const wf_page *page, wf_cursor *cursor);

/* One under another, each whole. It makes the grid as tall as that needs; false without memory. */
bool wf_layout_sheet(wf_grid *grid, int width, const wf_page *page);

#endif
