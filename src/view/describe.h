/* Settings in words, and as a command line. */
#ifndef WF_VIEW_DESCRIBE_H
#define WF_VIEW_DESCRIBE_H

#include "analysis/options/options.h"

/* What is both selected and recorded, as "2019-2021, Dec-Feb, hours 13-18" or "9 to 10 Jan 2016". */
void wf_describe_selection(const wf_settings *settings, const wf_series *series, char *out, size_t size);

typedef struct wf_files {
    size_t count;
    const char *const *paths;
} wf_files;

/* `command` with every option that is not at its default, and the files, quoted for a shell. From malloc;
 * NULL without memory. */
char *wf_command_line(const char *command, const wf_settings *settings, wf_files files);

#endif
