/* Finds the dialect of a file among the built-in publishers and the user's own. */
#ifndef WF_READ_NAMES_PUBLISHERS_H
#define WF_READ_NAMES_PUBLISHERS_H

#include "read/names/dialect.h"
#include "read/words/own_files.h"

/* What a file shows of itself. */
typedef struct wf_signs {
    wf_cell top;  /* its first bytes */
    size_t width; /* 0 while unknown */
    wf_cell preamble;
    const char *header; /* the names, separated by '|'; NULL asks for a format that has none */
} wf_signs;

/* Lays the sections that fit over the dialect, and returns whether there was one. */
bool wf_find_dialect(const wf_own_files *own, const wf_signs *signs, wf_dialect *dialect);

bool wf_find_own_dialect(const wf_own_files *own, const wf_signs *signs, wf_dialect *dialect);

/* Fails, with the file and line, if a section has a fault. */
wf_status wf_check_own_publishers(const wf_own_files *own, wf_error *error);
wf_status wf_check_built_in_publishers(wf_error *error);

#endif
