/* Scenes as SVG: a file of its own, or a chart inside an HTML page. That needs no style sheet, and takes the
 * colour of the page's text for its own text and axes. */
#ifndef WF_FIGURE_SVG_H
#define WF_FIGURE_SVG_H

#include <stdio.h>

#include "chart/page.h"
#include "figure/lettering.h"

/* Text for an element or an attribute, in ASCII with character references. */
void wf_write_escaped(FILE *out, const char *text);

/* The page's classes for the inks. A curve has its class, so that the page can colour it like its mark in a
 * table. */
const char *wf_ink_class(wf_ink ink);

void wf_write_svg(FILE *out, const wf_scene *scene);

/* inline.c: a block's chart for an HTML page. `narrow`: it shares the page's width with another block. */
void wf_write_inline_svg(FILE *out, const wf_block *block, bool narrow);

/* The elements alone, for an <svg> that has the attributes WF_SVG_SETTING. */
void wf_write_svg_elements(FILE *out, const wf_scene *scene);

#define WF_SVG_SETTING                                                                                       \
    "font-family=\"" WF_FONTS "\" font-size=\"12\" fill=\"currentColor\" stroke-linejoin=\"round\""

#endif
