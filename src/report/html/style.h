/* The style sheet of the HTML report. */
#ifndef WF_REPORT_HTML_STYLE_H
#define WF_REPORT_HTML_STYLE_H

#include <stdio.h>

void wf_html_style(FILE *out);

#endif
