/* Runs the real program through a shell, in a scratch folder that goes when the test program ends. */
#ifndef WF_SUPPORT_SHELL_H
#define WF_SUPPORT_SHELL_H

#include <jansson.h>

#include "support/expect.h"

typedef struct wf_outcome {
    int status;
    const char *out, *err; /* until the next run */
} wf_outcome;

const char *wf_scratch(void);
const char *wf_build_folder(void);

/* `windfit` is on the PATH, and $ROOT is the top of the project. */
wf_outcome wf_shell(const char *format, ...) WF_PRINTF(1, 2);

/* The same for a command that must succeed; returns its output. */
const char *wf_shell_ok(const char *format, ...) WF_PRINTF(1, 2);

/* Writes a file in the scratch folder. */
void wf_put_file(const char *name, const char *text);

/* `windfit report --format json ARGUMENTS`. It lasts until the call after next. */
const json_t *wf_json_report(const char *arguments);

/* In the first station, by a path such as "fits/id=weibull-ml/params/k" or "by_year/0/n". NULL if absent. */
const json_t *wf_json_at(const json_t *report, const char *path);

/* NAN if it is no number. */
double wf_json_number(const json_t *report, const char *path);
const char *wf_json_text(const json_t *report, const char *path);

#endif
