/* What the keys of a site file mean: its lines to settings, and back. This part opens no file. */
#ifndef WF_ANALYSIS_SITE_FILE_KEYS_H
#define WF_ANALYSIS_SITE_FILE_KEYS_H

#include "analysis/options/options.h"
#include "analysis/site_file/syntax.h"

/* The keys that are no options: a station file, and the fingerprint of the input on the line before. */
#define WF_KEY_OF_FILE "file"
#define WF_KEY_OF_FINGERPRINT "sha256"

/* Whether a site file holds this option. */
bool wf_site_keeps(const wf_option *option);

/* Whether the key's value is a path. */
bool wf_site_key_is_input(const char *key);

/* Checks every line, and gives the defaults with the text's options. Paths stay as they are written. A
 * message starts with "line N: " where one line is to blame. */
wf_status wf_site_text_to_settings(const wf_site_text *text, wf_settings *settings, wf_error *error);

/* Adds a line for each kept option that is not at its default, and for each item of a list. */
wf_status wf_site_text_add_settings(wf_site_text *text, const wf_settings *settings, wf_error *error);

/* For wf_site_text_print: the files are one group, and each subject is another. */
int wf_site_group_of(const char *key);

/* Gives each line the comments that its like has in `earlier`. Those of lines that are gone come last. */
wf_status wf_site_text_take_comments(wf_site_text *text, const wf_site_text *earlier, wf_error *error);

#endif
