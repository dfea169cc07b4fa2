/* Tells whether a file still holds the same bytes. */
#ifndef WF_ANALYSIS_SITE_FILE_FINGERPRINT_H
#define WF_ANALYSIS_SITE_FILE_FINGERPRINT_H

#include "read/read.h"

enum { WF_FINGERPRINT_SIZE = 65 };

/* The SHA-256 of a regular file, in hexadecimal. `progress` may be NULL. */
wf_status wf_fingerprint(const char *path, wf_progress *progress, char out[WF_FINGERPRINT_SIZE],
                         wf_error *error);

#endif
