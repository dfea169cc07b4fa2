/* An input has two spellings: from the site file's folder, and from the working folder. */
#ifndef WF_ANALYSIS_SITE_FILE_PATHS_H
#define WF_ANALYSIS_SITE_FILE_PATHS_H

#include <limits.h>

#include "core/base/base.h"

/* The real, absolute folder of a site file, which need not exist yet. "" gives the working folder. */
wf_status wf_site_folder(const char *site_path, char folder[PATH_MAX], wf_error *error);

/* Fails unless the path leads to a regular file on a disk: not to a pipe, a device, standard input, or
 * something that the kernel makes up. It opens nothing. */
wf_status wf_check_stored_file(const char *path, wf_error *error);

/* The path of an existing file as seen from `folder`. A shipped sample becomes sample:NAME. */
wf_status wf_path_for_site(const char *path, const char *folder, char out[PATH_MAX], wf_error *error);

/* The reverse. The result is absolute, unless `site_path` is relative and shows the way to it. */
wf_status wf_path_from_site(const char *written, const char *site_path, const char *folder,
                            char out[PATH_MAX], wf_error *error);

bool wf_is_sample_name(const char *written);

#endif
