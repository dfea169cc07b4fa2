/* Keeps a person's corrections as a layout, so that files with the same header open right from then on. */
#ifndef WF_READ_REMEMBER_H
#define WF_READ_REMEMBER_H

#include "read/preview.h"

#include <limits.h>

/* Whether the reading holds anything that a layout can keep. */
bool wf_corrects_layout(const wf_reading *reading);

/* Writes the reading, over what was remembered of this header before, to a file in the user's folder. That is
 * replaced whole or not at all, and keeps whatever else the user wrote in it. `name` is for people. */
wf_status wf_remember_layout(const char *header, const char *name, const wf_reading *reading,
                             char path[PATH_MAX], wf_error *error);

#endif
