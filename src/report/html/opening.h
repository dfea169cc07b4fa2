/* A station's first screen. */
#ifndef WF_REPORT_HTML_OPENING_H
#define WF_REPORT_HTML_OPENING_H

#include <stdio.h>

#include "chart/page.h"

/* `page` is that of wf_view_opening. */
void wf_html_opening(FILE *out, const wf_page *page, uint32_t anchor);

#endif
