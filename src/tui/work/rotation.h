/* Tells a log that was rotated from one that was corrected, and keeps the records of the first kind. */
#ifndef WF_TUI_WORK_ROTATION_H
#define WF_TUI_WORK_ROTATION_H

#include "read/read.h"

/* Whether the file at `path` holds other records in `newer` than it did in `older`, rather than the same ones
 * with corrections. `path` is NULL if both were read from that file alone. */
bool wf_was_rotated(const wf_dataset *older, const wf_dataset *newer, const char *path);

/* Merges into `dataset` a copy of each station of `older` that has records from `path`, or of all if that is
 * NULL. Where both have a record of one time, the dataset's own stays. */
wf_status wf_add_older(wf_dataset *dataset, const wf_dataset *older, const char *path, wf_error *error);

#endif
