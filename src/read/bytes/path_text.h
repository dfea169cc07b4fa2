/* A path as people are shown it. */
#ifndef WF_READ_BYTES_PATH_TEXT_H
#define WF_READ_BYTES_PATH_TEXT_H

#include "read/common.h"

/* Puts the path in front of the cause, unless `status` is WF_OK, and returns the status. */
wf_status wf_blame(const char *path, wf_status status, const wf_error *cause, wf_error *error);

/* The file's name without folders and endings. */
void wf_base_name(const char *path, char out[WF_NAME_SIZE]);

#endif
