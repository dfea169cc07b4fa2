/* Finds and reads what the settings name beside the station files. */
#ifndef WF_ANALYSIS_INPUTS_H
#define WF_ANALYSIS_INPUTS_H

#include "analysis/analysis.h"
#include "read/read.h"

typedef struct wf_loaded_extras {
    wf_extras extras; /* owns its curves; its reference is one of the following */
    wf_dataset *references;
} wf_loaded_extras;

/* `streams` and `progress` may be NULL. To be freed also after a failure. */
wf_status wf_extras_load(const wf_settings *settings, wf_streams *streams, wf_progress *progress,
                         wf_loaded_extras *loaded, wf_error *error);
void wf_extras_free(wf_loaded_extras *loaded);

/* The folder of the shipped samples, found from the program's own place. False if there is none. */
bool wf_samples_folder(char *out, size_t size);

/* For "sample:NAME", where no file has that name, the sample's path; else `path` itself. */
void wf_resolve_path(const char *path, char *out, size_t size);

#endif
