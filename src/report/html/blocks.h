/* A page's text, tables and charts as HTML. */
#ifndef WF_REPORT_HTML_BLOCKS_H
#define WF_REPORT_HTML_BLOCKS_H

#include <stdio.h>

#include "chart/page.h"

/* `class_name` may be empty. */
void wf_html_element(FILE *out, const char *tag, const char *class_name, const char *text);

void wf_html_text(FILE *out, const wf_text *text);

/* `narrow`: it shares the page's width with another block. */
void wf_html_block(FILE *out, const wf_block *block, bool narrow);

#endif
