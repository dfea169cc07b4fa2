/* What was read from files. It never changes, so threads share it; the last holder to release it frees it. */
#ifndef WF_TUI_WORK_LOADED_H
#define WF_TUI_WORK_LOADED_H

#include "analysis/inputs.h"
#include "analysis/station_choice.h"
#include "view/describe.h"

typedef struct wf_loaded {
    atomic_int holders;
    wf_settings settings;    /* with which it was read */
    wf_files files;          /* its own copies */
    wf_dataset *dataset;     /* of station files; else NULL */
    wf_loaded_extras extras; /* of a turbine and a reference; else empty */
} wf_loaded;

/* The caller is its one holder, and fills in `dataset` or `extras`. NULL without memory. */
wf_loaded *wf_loaded_new(const wf_settings *settings, wf_files files);

/* Both accept NULL. */
wf_loaded *wf_hold(wf_loaded *loaded);
void wf_release(wf_loaded *loaded);

/* The station that the settings name, else the one of the first file that has the most records. */
size_t wf_station_index(const wf_dataset *dataset, const wf_settings *settings);

#endif
