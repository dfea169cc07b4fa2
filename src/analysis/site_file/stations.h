/* A station may be chosen as NAME@FILE, also in a mark, so such a choice must follow the file's spelling. */
#ifndef WF_ANALYSIS_SITE_FILE_STATIONS_H
#define WF_ANALYSIS_SITE_FILE_STATIONS_H

#include "analysis/site_file/syntax.h"

/* In every choice of a station, a file that is spelt as from[i] becomes to[i]. */
wf_status wf_respell_stations(wf_site_text *text, const char *const *from, const char *const *to,
                              size_t count, wf_error *error);

#endif
