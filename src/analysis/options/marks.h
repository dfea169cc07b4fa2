/* The items of --exclude, --keep and --calibrate. */
#ifndef WF_ANALYSIS_OPTIONS_MARKS_H
#define WF_ANALYSIS_OPTIONS_MARKS_H

#include "analysis/options/settings.h"
#include "core/series/cleaning.h"

/* Which sensors an item is for. */
typedef struct wf_target {
    char column[WF_NAME_SIZE];  /* a name or a number; empty for every sensor */
    char station[WF_PATH_SIZE]; /* as --station takes it; empty for every station */
} wf_target;

/* COL@FROM..TO[@STATION]. An end that is left open is INT64_MIN or INT64_MAX. */
typedef struct wf_mark {
    wf_target target;
    wf_time_span span;
} wf_mark;

/* COL=SLOPE,OFFSET[@STATION] */
typedef struct wf_calibration_item {
    wf_target target;
    wf_calibration calibration;
} wf_calibration_item;

/* These take the next item off the front of a list that the option has accepted. False at its end. */
bool wf_next_mark(const char **list, wf_mark *mark);
bool wf_next_calibration(const char **list, wf_calibration_item *item);

/* Appends the item to a list. False, with the list as it was, if there is no room. */
bool wf_append_mark(char *list, size_t size, const wf_mark *mark);

#endif
