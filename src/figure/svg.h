/* Charts as SVG inside an HTML page, whose style sheet gives them their colours. */
#ifndef WF_FIGURE_SVG_H
#define WF_FIGURE_SVG_H

#include <stdio.h>

#include "chart/page.h"

/* Text for an element or an attribute, in ASCII with character references. */
void wf_write_escaped(FILE *out, const char *text);

/* The page's classes for the inks. */
const char *wf_ink_class(wf_ink ink);

/* `narrow`: it shares the page's width with another block. */
void wf_svg_plot(FILE *out, const wf_plot *plot, const char *title, bool narrow);
void wf_svg_panels(FILE *out, const wf_plot *plots, size_t count, const char *title);
void wf_svg_rose(FILE *out, const wf_petals *petals, const char *title);
void wf_svg_heat(FILE *out, const wf_heat *heat, const char *title);
void wf_svg_strips(FILE *out, const wf_table *table, const char *title);

void wf_svg_open(FILE *out, double width, double height, const char *title);

/* `anchor` is "start", "middle" or "end". */
void wf_svg_text(FILE *out, double x, double y, const char *anchor, const char *text);

#endif
