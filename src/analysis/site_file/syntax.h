/* The text of a site file: a line with the format's version, then comments and lines of KEY = VALUE. This
 * part knows no key, and opens no file. */
#ifndef WF_ANALYSIS_SITE_FILE_SYNTAX_H
#define WF_ANALYSIS_SITE_FILE_SYNTAX_H

#include <stdio.h>

#include "core/base/base.h"

enum { WF_SITE_VERSION = 1 };

typedef struct wf_site_line {
    char *key, *value;
    char *comment; /* the comment lines above it, each with its line end; NULL for none */
    size_t number;
} wf_site_line;

/* Owns its strings. All zero is an empty one. */
typedef struct wf_site_text {
    char *heading; /* the comments above the version; NULL for none */
    size_t count, capacity;
    wf_site_line *lines;
    char *ending; /* the comments after the last line; NULL for none */
} wf_site_text;

/* Whether the first line that is no comment names the format, in any version. */
bool wf_site_text_begins(const char *bytes, size_t size);

/* A message starts with "line N: ". The text is to be freed also after a failure. */
wf_status wf_site_text_parse(const char *bytes, size_t size, wf_site_text *text, wf_error *error);

/* Copies the key and the value to a new last line. */
wf_status wf_site_text_add(wf_site_text *text, const char *key, const char *value, wf_error *error);

/* Adds lines to a comment, which may be NULL before. */
wf_status wf_site_comment_add(char **comment, const char *lines, size_t size, wf_error *error);

/* Writes UTF-8 with no control codes but line ends. A blank line parts the groups of `group_of`, which may be
 * NULL; a key of the group -1 stays with the line above. */
void wf_site_text_print(FILE *out, const wf_site_text *text, int (*group_of)(const char *key));

void wf_site_text_free(wf_site_text *text);

#endif
