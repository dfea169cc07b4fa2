/* A site file names station files and holds the options for them. windfit-formats(5) describes it. */
#ifndef WF_ANALYSIS_SITE_FILE_SITE_FILE_H
#define WF_ANALYSIS_SITE_FILE_SITE_FILE_H

#include "analysis/site_file/keys.h"
#include "read/read.h"

#define WF_SITE_ENDING ".windfit"

/* Whether this is a regular file that begins as a site file does. */
bool wf_holds_site(const char *path);

/* The same, or it has the name of one, so that a damaged one is refused for the right reason. */
bool wf_is_site_file(const char *path);

/* Whether the paths are one site file. Fails if there is one among others. */
wf_status wf_find_site_file(const char *const *paths, size_t count, bool *found, wf_error *error);

/* The file's lines. They are to be freed also after a failure. */
wf_status wf_site_text_read(const char *path, wf_site_text *text, wf_error *error);

typedef struct wf_site_request {
    const char *path;
    const wf_settings *overrides; /* an input that these name is not looked for; may be NULL */
    bool trusts_inputs;           /* their fingerprints are not compared */
    wf_progress *progress;        /* may be NULL */
} wf_site_request;

typedef struct wf_site_file {
    wf_settings settings; /* with their origin */
    size_t count;
    char **paths; /* of the station files, from the working folder */
} wf_site_file;

/* Every input must be a stored file, and no site file. The site is to be freed also after a failure. */
wf_status wf_site_file_load(const wf_site_request *request, wf_site_file *site, wf_error *error);
void wf_site_file_free(wf_site_file *site);

/* Copies the options that a site file holds, and the origin. */
void wf_copy_site_settings(const wf_settings *from, wf_settings *to);

/* Reduces the settings to the options that a command line must give beside the site file of their origin, to
 * mean them and these files. False, with the settings as they were, if no command line can. */
bool wf_reduce_to_site(wf_settings *settings, const char *const *paths, size_t count);

typedef struct wf_site_job {
    const char *path; /* where the text will lie; "" for the working folder */
    const wf_settings *settings;
    const char *const *paths;
    size_t path_count;
    wf_progress *progress; /* may be NULL */
} wf_site_job;

/* Fails if a site file could not name one of the job's inputs. */
wf_status wf_site_check_inputs(const wf_site_job *job, wf_error *error);

/* Writes nothing if it fails. The comments are those of the settings' origin. */
wf_status wf_site_file_write(FILE *out, const wf_site_job *job, wf_error *error);

#endif
